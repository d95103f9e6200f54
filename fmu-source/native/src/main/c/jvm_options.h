#ifndef VOLUTE_JVM_OPTIONS_H
#define VOLUTE_JVM_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

/*
 * Tells whether an environment entry holds options for the host's own JVMs. The child does not get
 * these: a second garbage collector or a debugger's port would keep it from starting.
 */
static bool is_jvm_option_variable(const char *entry) {
  const char *names[] = {"JAVA_TOOL_OPTIONS=", "_JAVA_OPTIONS=", "JDK_JAVA_OPTIONS="};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    if (strncmp(entry, names[i], strlen(names[i])) == 0) return true;
  }
  return false;
}

#endif
