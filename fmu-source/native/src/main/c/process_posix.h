/*
 * A child process on Linux and macOS. Its standard input is one end of a socket pair, since a
 * socket, unlike a pipe, can be written to without SIGPIPE and read with a time limit.
 */
#ifndef VOLUTE_PROCESS_POSIX_H
#define VOLUTE_PROCESS_POSIX_H

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <sched.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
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
#define SPAWN_FLAGS POSIX_SPAWN_CLOEXEC_DEFAULT
#else
#include <sys/syscall.h>
#define HOST_ENVIRONMENT environ
#define SOCKET_TYPE (SOCK_STREAM | SOCK_CLOEXEC)
#define SEND_FLAGS MSG_NOSIGNAL
#define SPAWN_FLAGS 0
#endif

enum { PAGE_BYTES = 4096, PAGE_DESCRIPTOR = 3 };

typedef struct {
  pid_t id; /* 0 while none runs */
  pid_t parent;
  int channel;
  FILE *output; /* all that the child prints; may be null */
  void *page;
  const char *page_path; /* as the child opens it */
} Process;

static void give_way(void) { sched_yield(); }

/* Gives an empty text for a variable that is not set. */
static void read_environment(const char *name, char *value, size_t size) {
  snprintf(value, size, "%s", getenv(name) ? getenv(name) : "");
}

static bool is_program(const char *path) { return access(path, X_OK) == 0; }

/* A JVM cannot work in a folder with accents unless its locale is an installed UTF-8 one. */
static char *utf8_locale_setting(void) {
#ifndef __APPLE__
  static char *const settings[] = {"LC_ALL=C.UTF-8", "LC_ALL=en_US.UTF-8"};
  for (size_t i = 0; i < sizeof settings / sizeof *settings; i++) {
    locale_t locale = newlocale(LC_ALL_MASK, strchr(settings[i], '=') + 1, (locale_t)0);
    if (locale) {
      freelocale(locale);
      return settings[i];
    }
  }
#endif
  return NULL;
}

/* The host's environment, less its JVM options. The caller frees the array. */
static char **child_environment(void) {
  char **host = HOST_ENVIRONMENT;
  size_t count = 0, kept = 0;
  while (host && host[count]) count++;
  char **environment = calloc(count + 2, sizeof *environment);
  if (!environment) return NULL;
  char *locale = utf8_locale_setting();
  if (locale) environment[kept++] = locale;
  for (size_t i = 0; i < count; i++) {
    bool replaced = locale && strncmp(host[i], "LC_ALL=", 7) == 0;
    if (!replaced && !is_jvm_option_variable(host[i])) environment[kept++] = host[i];
  }
  return environment;
}

/* The child would keep the host's files, locks and sockets open. macOS has a flag for this. */
static void close_inherited(posix_spawn_file_actions_t *files) {
  DIR *open_files = opendir("/proc/self/fd");
  if (!open_files) return;
  for (struct dirent *entry; (entry = readdir(open_files));) {
    int descriptor = atoi(entry->d_name);
    if (descriptor > PAGE_DESCRIPTOR && fcntl(descriptor, F_GETFD) == 0)
      posix_spawn_file_actions_addclose(files, descriptor);
  }
  closedir(open_files);
}

/* Returns a descriptor of a file that has no name, and that only its owner may open. */
static int open_page(void) {
  int memory = -1;
#ifdef SYS_memfd_create
  memory = (int)syscall(SYS_memfd_create, "volute", 1 /* close on exec */);
#endif
  FILE *file = memory < 0 ? tmpfile() : NULL;
  int page = fcntl(file ? fileno(file) : memory, F_DUPFD_CLOEXEC, PAGE_DESCRIPTOR + 1);
  if (file) fclose(file);
  if (memory >= 0) close(memory);
  if (page < 0 || (fchmod(page, S_IRUSR | S_IWUSR) == 0 && ftruncate(page, PAGE_BYTES) == 0))
    return page;
  close(page);
  return -1;
}

static bool spawn(Process *process, const char *const *arguments, const char *folder, int child_end,
                  int page) {
  /* An old C library cannot spawn in another folder, so a shell goes there first. */
  const char *command[32] = {"/bin/sh", "-c",
                             "case $1 in /*) java=$1 ;; *) java=$PWD/$1 ;; esac; shift; cd -- "
                             "\"$0\" && exec \"$java\" \"$@\"",
                             folder};
  for (size_t i = 0; arguments[i]; i++) command[4 + i] = arguments[i];
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, child_end, STDIN_FILENO);
  if (process->output) {
    posix_spawn_file_actions_adddup2(&files, fileno(process->output), STDOUT_FILENO);
  } else {
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  }
  posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
  posix_spawn_file_actions_adddup2(&files, page, PAGE_DESCRIPTOR);
  close_inherited(&files);

  /* In a group of its own, the child is spared the Ctrl-C that is meant for the host. */
  posix_spawnattr_t attributes;
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | SPAWN_FLAGS);

  char **environment = child_environment();
  bool spawned = environment && posix_spawn(&process->id, command[0], &files, &attributes,
                                            (char *const *)command, environment) == 0;
  free(environment);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return spawned;
}

static void release(Process *process) {
  close(process->channel);
  if (process->output) fclose(process->output);
  if (process->page != MAP_FAILED) munmap(process->page, PAGE_BYTES);
  process->id = 0;
}

static bool process_start(Process *process, const char *const *arguments, const char *folder,
                          int patience_s) {
  int ends[2];
  if (!is_program(arguments[0]) || socketpair(AF_UNIX, SOCKET_TYPE, 0, ends) != 0) return false;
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
  process->parent = getpid();
  int page = open_page();
  process->page = mmap(NULL, PAGE_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, page, 0);
  process->page_path = "/dev/fd/3";
  bool spawned = process->page != MAP_FAILED && spawn(process, arguments, folder, ends[1], page);
  close(ends[1]);
  if (page >= 0) close(page);
  if (!spawned) release(process);
  return spawned;
}

static bool process_is_started(const Process *process) { return process->id != 0; }

/* After a fork, the child is still the first host's. Returns whether that was so. */
static bool process_leave_if_inherited(Process *process) {
  if (!process_is_started(process) || process->parent == getpid()) return false;
  release(process);
  return true;
}

static bool process_send(Process *process, const void *data, size_t size) {
  ssize_t sent;
  do {
    sent = send(process->channel, data, size, SEND_FLAGS);
  } while (sent < 0 && errno == EINTR);
  return sent == (ssize_t)size;
}

static bool process_receive(Process *process, void *data, size_t size) {
  for (size_t done = 0; done < size;) {
    ssize_t got = recv(process->channel, (char *)data + done, size - done, 0);
    if (got > 0) {
      done += (size_t)got;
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
  if (process->output) {
    rewind(process->output);
    printed[fread(printed, 1, size - 1, process->output)] = '\0';
  }
  release(process);
}

#endif
