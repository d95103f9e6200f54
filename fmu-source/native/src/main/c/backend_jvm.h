/* The java runtime: the JavaFMI slave in a child JVM. SlaveProcess.java describes the protocol. */
#ifndef VOLUTE_BACKEND_JVM_H
#define VOLUTE_BACKEND_JVM_H

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fmu_data.h"
#include "gas.h"
#include "gas_change.h"
#include "process.h"
#include "report.h"
#include "request.h"
#include "shared_page.h"
#include "variables.h"

#define HAS_MODEL_EXCHANGE false
#define PUTS_OFF_LOCALS false

enum { PATIENCE_S = 30, PATH_LIST_SIZE = 65536 };

typedef struct {
  Process process;
  char folder[PATH_SIZE];
  int crowded;
} Backend;

/* Ends the child, and adds the first line that it printed to the problem. */
static void explain_exit(Backend *backend, Problem *problem) {
  char printed[512];
  process_stop(&backend->process, printed, sizeof printed);
  if (strstr(printed, "UnsupportedClassVersionError")) {
    explain(problem, " is older than Java 17.");
  } else {
    printed[strcspn(printed, "\r\n")] = '\0';
    explain(problem, " ended or did not answer%s%s.", *printed ? ": " : "", printed);
  }
}

/* Starts the slave on one Java program, or says in `tried` why that failed. */
static bool try_java(Backend *backend, const char *program, Problem *tried) {
  /* The child runs in the resources folder, since a JVM would garble some paths as arguments. */
  const char *arguments[] = {program,
                             "-XX:+IgnoreUnrecognizedVMOptions",
                             "-XX:+UseSerialGC",

                             "-XX:-UsePerfData",
                             "-Xmn4m",
                             "-Xmx256m",
                             "-cp",
                             "lib/*",
                             "dev.volute.slave.SlaveProcess",

                             NULL};

  if (!process_start(&backend->process, arguments, backend->folder, PATIENCE_S)) {
    return explain(tried, " %s cannot be run.", program);
  }
  if (page_open(&backend->process)) return true;
  explain(tried, " %s", program);
  explain_exit(backend, tried);
  return false;
}

/* A setting may name a Java home or the program itself. */
static bool try_setting(Backend *backend, const char *name, Problem *tried) {
  char value[PATH_SIZE], program[PATH_SIZE + 16];
  read_environment(name, value, sizeof value);
  if (!*value) return explain(tried, " %s is not set.", name);
  snprintf(program, sizeof program, "%s/bin/" JAVA_PROGRAM, value);
  explain(tried, " %s:", name);
  return try_java(backend, is_program(program) ? program : value, tried);
}

static bool try_path(Backend *backend, Problem *tried) {
  char *list = malloc(PATH_LIST_SIZE), program[PATH_SIZE];
  if (!list) return false;
  read_environment("PATH", list, PATH_LIST_SIZE);
  bool started = false, found = false;
  for (const char *entry = list; *entry && !started; entry += strspn(entry, PATH_LIST_SEPARATOR)) {
    int length = (int)strcspn(entry, PATH_LIST_SEPARATOR);
    snprintf(program, sizeof program, "%.*s/" JAVA_PROGRAM, length, entry);
    if (length > 0 && is_program(program)) {
      found = true;
      started = try_java(backend, program, tried);
    }
    entry += length;
  }
  free(list);
  if (!found) explain(tried, " The PATH has no " JAVA_PROGRAM ".");
  return started;
}

/* Starts the child unless it runs, so that a reset mends an instance whose child was killed. */
static bool backend_reset(Backend *backend, Problem *problem) {
  Problem tried = {""};
  process_leave_if_inherited(&backend->process);
  return process_is_started(&backend->process) || try_setting(backend, "VOLUTE_JAVA", &tried) ||
         try_setting(backend, "JAVA_HOME", &tried) || try_path(backend, &tried) ||
         explain(
             problem,
             "This FMU needs Java 17 or newer. Install it and set VOLUTE_JAVA to its folder, or "
             "use the native FMU, which needs no Java.%s",
             tried.text);
}

static bool backend_open(Backend *backend, const FmuData *data, const char *folder,
                         Problem *problem) {
  snprintf(backend->folder, sizeof backend->folder, "%s", folder);
  (void)data;
  return backend_reset(backend, problem);
}

static void backend_close(Backend *backend) {
  char unread[1];
  process_leave_if_inherited(&backend->process);
  process_stop(&backend->process, unread, sizeof unread);
}

/* The slave gets the parameters with every request. */
static void backend_configure(Backend *backend, const Gas *gas, GasChange change,
                              const double *value) {
  (void)backend, (void)gas, (void)change, (void)value;
}

static bool explain_lost_child(Backend *backend, Problem *problem) {
  explain(problem, "The FMU's Java process");
  explain_exit(backend, problem);
  return explain(problem, " If it was killed, reset the FMU or run the simulation again.");
}

static bool backend_step(Backend *backend, double *value, Request request, Problem *problem) {
  Process *process = &backend->process;
  /* A forked host gets a child of its own, which it can since a child keeps no history. */
  if (process_leave_if_inherited(process) && !backend_reset(backend, problem)) return false;
  if (!process_is_started(process)) return explain_lost_child(backend, problem);
  double *message = ((Page *)process->page)->message;
  memcpy(message, value, VARIABLE_END * sizeof *value);
  memcpy(message + VARIABLE_END, request.tilt ? request.tilt : &(Tilt){0, 0}, sizeof(Tilt));
  message[0] = request.step;
  if (request.from_steady) message[VAR_W] = NAN;
  if (!page_exchange(process, &backend->crowded)) return explain_lost_child(backend, problem);
  if (message[0] != STATUS_OK) return explain(problem, "The JavaFMI slave refused the step.");
  copy_results(value, message);
  return true;
}

#endif
