/* Forks with a running instance. Each side must get its own results. */
#define _GNU_SOURCE
#include <sys/wait.h>
#include <unistd.h>

#include "host.h"

static double settle(const Fmu *fmu, void *instance, double pressure) {
  set(fmu, instance, P_OUT, pressure);
  CHECK(fmu->step(instance, 0, 100, 1) == fmi2OK);
  return get(fmu, instance, FLOW);
}

int main(int count, char **arguments) {
  CHECK(count == 4);
  /* If the child JVM inherited this pipe, its end would never be seen. */
  int ends[2];
  char byte;
  CHECK(pipe(ends) == 0);
  Fmu fmu = load(arguments + 1);
  void *instance = start(&fmu);
  close(ends[1]);
  CHECK(read(ends[0], &byte, 1) == 0);

  double pressures[] = {1.3e5, 1.8e5}, flows[2];
  for (int side = 0; side < 2; side++) flows[side] = settle(&fmu, instance, pressures[side]);
  int side = fork() == 0, status = 0;
  for (int i = 0; i < 20000; i++) {
    double error = settle(&fmu, instance, pressures[side]) - flows[side];
    CHECK(error < 1e-9 && error > -1e-9);
  }
  if (side == 0)
    CHECK(wait(&status) > 0 && status == 0 && settle(&fmu, instance, pressures[0]) > 0);
  fmu.free(instance);
  return 0;
}
