/*
 * Times a cycle of two FMUs in turn, and prints first= and second= in ns. A cycle sets all inputs,
 * takes a step of 1 ms and gets all outputs. For each FMU it takes: LIBRARY GUID RESOURCE_URI
 * INPUTS OUTPUTS. The inputs' references count from 1, and the outputs' follow them. Any further
 * arguments are the references of volumes, which the second FMU gets as 5 litres.
 */
#define _GNU_SOURCE
#include <math.h>
#include <time.h>

#include "host.h"

enum { PATTERN = 1024, CYCLES = 200 * PATTERN, ROUNDS = 31, MOST_PORTS = 32 };

typedef struct {
  Fmu fmu;
  void *instance;
  size_t inputs, outputs;
  double pattern[PATTERN][MOST_PORTS];
} Unit;

static unsigned references[MOST_PORTS];

/* Returns the mean time of a cycle. */
static double time_of(const Unit *unit) {
  double values[MOST_PORTS];
  clock_t begin = clock();
  for (int i = 0; i < CYCLES; i++) {
    unit->fmu.set(unit->instance, references, unit->inputs, unit->pattern[i % PATTERN]);
    unit->fmu.step(unit->instance, 0, 1e-3, 1);
    unit->fmu.get(unit->instance, references + unit->inputs, unit->outputs, values);
  }
  return 1e9 * (double)(clock() - begin) / CLOCKS_PER_SEC / CYCLES;
}

int main(int count, char **arguments) {
  static Unit units[2];
  double least[2] = {INFINITY, INFINITY};
  CHECK(count >= 11);
  for (unsigned k = 0; k < MOST_PORTS; k++) references[k] = k + 1;
  for (int u = 0; u < 2; u++) {
    Unit *unit = units + u;
    char **own = arguments + 1 + 5 * u;
    unit->fmu = load(own);
    unit->instance = start(&unit->fmu);
    for (int k = 11; u == 1 && k < count; k++) {
      unsigned volume = (unsigned)atoi(arguments[k]);
      CHECK(unit->fmu.set(unit->instance, &volume, 1, &(double){0.005}) == 0);
    }
    unit->inputs = (size_t)atoi(own[3]);
    unit->outputs = (size_t)atoi(own[4]);
    CHECK(unit->inputs + unit->outputs <= MOST_PORTS);
    for (unsigned k = 0; k < unit->inputs; k++) {
      /* An input that starts at 0 is a wastegate or a vane, and moves about half way. */
      double middle = fmax(get(&unit->fmu, unit->instance, k + 1), 0.5);
      for (int i = 0; i < PATTERN; i++)
        unit->pattern[i][k] = middle * (1 + 0.01 * sin(2 * M_PI * i / PATTERN + k));
    }
  }
  for (int round = 0; round < 2 * ROUNDS; round++)
    least[round % 2] = fmin(least[round % 2], time_of(units + round % 2));
  printf("first=%.1f\nsecond=%.1f\n", least[0], least[1]);
  return 0;
}
