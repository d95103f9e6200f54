/* Checks that an FMU leaves its host process as it found it. For Linux. */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fenv.h>
#include <locale.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host.h"

static int open_files(void) {
  DIR *folder = opendir("/proc/self/fd");
  int count = 0;
  while (readdir(folder)) count++;
  closedir(folder);
  return count;
}

typedef struct {
  char folder[4096], locale[512];
  void (*handlers[32])(int);
  int rounding, files;
} Surroundings;

static void look_around(Surroundings *found) {
  memset(found, 0, sizeof *found);
  CHECK(getcwd(found->folder, sizeof found->folder));
  snprintf(found->locale, sizeof found->locale, "%s", setlocale(LC_ALL, NULL));
  for (int number = 1; number < 32; number++) {
    struct sigaction action = {0};
    sigaction(number, NULL, &action);
    found->handlers[number] = action.sa_handler;
  }
  found->rounding = fegetround();
  found->files = open_files();
}

int main(int count, char **arguments) {
  CHECK(count == 4);
  setlocale(LC_ALL, "");
  Surroundings before, after;
  look_around(&before);
  double flows[3];
  for (int run = 0; run < 3; run++) {
    Fmu fmu = load(arguments + 1);
    void *instance = start(&fmu);
    CHECK(fmu.step(instance, 0, 1e-3, 1) == fmi2OK);
    flows[run] = get(&fmu, instance, FLOW);
    fmu.free(instance);
    CHECK(dlclose(fmu.library) == 0);
  }
  look_around(&after);
  CHECK(memcmp(&before, &after, sizeof before) == 0);
  CHECK(flows[0] > 0 && flows[1] == flows[0] && flows[2] == flows[0]);
  CHECK(waitpid(-1, NULL, WNOHANG) < 0 && errno == ECHILD);
  volatile double tiny = 1e-308;
  CHECK(tiny / 100 > 0); /* Subnormal numbers are not flushed to zero. */
  return 0;
}
