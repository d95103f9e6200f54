/*
 * A child process on Linux and macOS. Its standard input is one end of a socket pair, since a
 * socket, unlike a pipe, can be written to without SIGPIPE and read with a time limit.
 */
#ifndef VOLUTE_PROCESS_POSIX_H
#define VOLUTE_PROCESS_POSIX_H

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "jvm_options.h"

#define PATH_LIST_SEPARATOR ":"
#define JAVA_PROGRAM "java"

#ifdef __APPLE__
#include <crt_externs.h>
#define HOST_ENVIRONMENT (*_NSGetEnviron())
#define SOCKET_TYPE SOCK_STREAM
#define SEND_FLAGS 0
#else
#define HOST_ENVIRONMENT environ
#define SOCKET_TYPE (SOCK_STREAM | SOCK_CLOEXEC)
#define SEND_FLAGS MSG_NOSIGNAL
#endif

typedef struct {
  pid_t id; /* 0 while none runs */
  int channel;
  FILE *output; /* all that the child prints; may be null */
} Process;

/* Gives an empty text for a variable that is not set. */
static void read_environment(const char *name, char *value, size_t size) {
  snprintf(value, size, "%s", getenv(name) ? getenv(name) : "");
}

static bool is_program(const char *path) { return access(path, X_OK) == 0; }

/* The host's environment, less its JVM options. The caller frees the array. */
static char **child_environment(void) {
  char **host = HOST_ENVIRONMENT;
  size_t count = 0, kept = 0;
  while (host && host[count]) count++;
  char **environment = calloc(count + 2, sizeof *environment);
  if (!environment) return NULL;
  const char *locale = getenv("LC_ALL");
  if (!locale || !*locale) locale = getenv("LC_CTYPE");
  if (!locale || !*locale) locale = getenv("LANG");
  /* In another locale, a JVM cannot open a path with accents. */
  bool force_utf8 = !locale || !(strstr(locale, "UTF-8") || strstr(locale, "utf8"));
  if (force_utf8) environment[kept++] = "LC_ALL=C.UTF-8";
  for (size_t i = 0; i < count; i++) {
    bool replaced = force_utf8 && strncmp(host[i], "LC_ALL=", 7) == 0;
    if (!replaced && !is_jvm_option_variable(host[i])) environment[kept++] = host[i];
  }
  return environment;
}

static bool spawn(Process *process, const char *const *arguments, int child_end) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, child_end, STDIN_FILENO);
  if (process->output) {
    posix_spawn_file_actions_adddup2(&files, fileno(process->output), STDOUT_FILENO);
  } else {
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  }
  posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);

  /* In a group of its own, the child is spared the Ctrl-C that is meant for the host. */
  posix_spawnattr_t attributes;
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);

  char **environment = child_environment();
  bool spawned = environment && posix_spawn(&process->id, arguments[0], &files, &attributes,
                                            (char *const *)arguments, environment) == 0;
  free(environment);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return spawned;
}

static bool process_start(Process *process, const char *const *arguments, int patience_s) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCKET_TYPE, 0, ends) != 0) return false;
#ifdef __APPLE__
  int on = 1;
  setsockopt(ends[0], SOL_SOCKET, SO_NOSIGPIPE, &on, sizeof on);
  fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
#endif
  struct timeval patience = {patience_s, 0};
  setsockopt(ends[0], SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
  process->channel = ends[0];
  process->output = tmpfile();
  if (process->output) fcntl(fileno(process->output), F_SETFD, FD_CLOEXEC);
  bool spawned = spawn(process, arguments, ends[1]);
  close(ends[1]);
  if (!spawned) {
    process->id = 0;
    close(process->channel);
    if (process->output) fclose(process->output);
  }
  return spawned;
}

static bool process_is_started(const Process *process) { return process->id != 0; }

static bool process_send(Process *process, const void *data, size_t size) {
  ssize_t sent;
  do {
    sent = send(process->channel, data, size, SEND_FLAGS);
  } while (sent < 0 && errno == EINTR);
  return sent == (ssize_t)size;
}

static bool process_receive(Process *process, void *data, size_t size) {
  /* The reply is mostly a few microseconds away, which is less than a sleep and a wake-up cost. */
  int polls_left = 100;
  for (size_t done = 0; done < size;) {
    ssize_t got =
        recv(process->channel, (char *)data + done, size - done, polls_left ? MSG_DONTWAIT : 0);
    if (got > 0) {
      done += (size_t)got;
    } else if (got < 0 && errno == EAGAIN && polls_left) {
      polls_left--;
      sched_yield();
    } else if (got == 0 || errno != EINTR) {
      return false;
    }
  }
  return true;
}

/* Ends the child, and gives the start of what it printed. */
static void process_stop(Process *process, char *printed, size_t size) {
  printed[0] = '\0';
  if (!process_is_started(process)) return;
  /* If the host has reaped the child already, its id may belong to another process by now. */
  if (waitpid(process->id, NULL, WNOHANG) == 0) {
    kill(process->id, SIGKILL);
    while (waitpid(process->id, NULL, 0) < 0 && errno == EINTR) {
    }
  }
  close(process->channel);
  if (process->output) {
    rewind(process->output);
    printed[fread(printed, 1, size - 1, process->output)] = '\0';
    fclose(process->output);
  }
  process->id = 0;
}

#endif
