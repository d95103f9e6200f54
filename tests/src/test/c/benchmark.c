/*
 * Times an FMU, and prints name=value lines, with times in ns. A cycle is four sets, a step of 1 ms
 * and four gets. It takes: LIBRARY GUID RESOURCE_URI CYCLES FIRST_VALUE_REFERENCE [INSTANCES].
 * With INSTANCES, it times only that many instances, stepped in turn.
 */
#define _GNU_SOURCE
#include <math.h>
#include <time.h>
#include <unistd.h>

#include "host.h"

enum { PATTERN = 1024, ROUNDS = 15, MOST_INSTANCES = 8 };

static Fmu fmu;
static void *instance, *instances[MOST_INSTANCES];
static int instance_count;
static unsigned inputs[4], outputs[4];
static double pattern[PATTERN][4];
static volatile double sink;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

static double resident_bytes(void) {
  FILE *file = fopen("/proc/self/statm", "r");
  double pages;
  CHECK(fscanf(file, "%*f %lf", &pages) == 1);
  fclose(file);
  return pages * (double)sysconf(_SC_PAGESIZE);
}

static void cycle_by_arrays(int i) {
  double values[4];
  fmu.set(instance, inputs, 4, pattern[i % PATTERN]);
  fmu.step(instance, 0, 1e-3, 1);
  fmu.get(instance, outputs, 4, values);
  sink = values[0];
}

static void cycle_in_turn(int i) {
  instance = instances[i % instance_count];
  cycle_by_arrays(i / instance_count);
}

static void cycle_of_first(int i) {
  instance = instances[0];
  cycle_by_arrays(i);
}

static void cycle_of_second(int i) {
  instance = instances[1];
  cycle_by_arrays(i);
}

static void cycle_by_single_calls(int i) {
  double values[4];
  for (int k = 0; k < 4; k++) fmu.set(instance, inputs + k, 1, pattern[i % PATTERN] + k);
  fmu.step(instance, 0, 1e-3, 1);
  for (int k = 0; k < 4; k++) fmu.get(instance, outputs + k, 1, values + k);
  sink = values[0];
}

/* These calls do not wait for each other, which is the quickest that they can be. */
static void eight_pows(int i) {
  double base = pattern[i % PATTERN][1] * 1e-5;
  for (int k = 0; k < 8; k++) sink = pow(base + k, 0.3 + 0.1 * k);
}

/* Throws the flow from one end of the line to the other, across all of its segments. */
static void worst_cycle(int i) {
  double values[4] = {pattern[0][0], i % 2 ? 1e3 : 1e8, pattern[0][2], pattern[0][3]};
  fmu.set(instance, inputs, 4, values);
  fmu.step(instance, 0, 100, 1);
  fmu.get(instance, outputs, 4, values);
}

/* All four inputs move, and the outlet pressure swings by a share of itself. */
static void set_pattern(const double *middle, double swing, int swings) {
  for (int i = 0; i < PATTERN; i++) {
    double angle = 2 * M_PI * i / PATTERN;
    for (int k = 0; k < 4; k++)
      pattern[i][k] =
          middle[k] * (1 + (k == 1 ? swing * sin(swings * angle) : 0.01 * sin(angle + k)));
  }
}

static double time_of(void (*cycle)(int), int count) {
  double begin = now();
  for (int i = 0; i < count; i++) cycle(i);
  return (now() - begin) / count;
}

static int compare(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Rounds take turns, so that a busy machine slows all of them alike. */
static void print_medians(const char **names, void (**cycles)(int), int kinds, int count) {
  double times[4][ROUNDS];
  for (int round = 0; round < ROUNDS; round++) {
    for (int kind = 0; kind < kinds; kind++) times[kind][round] = time_of(cycles[kind], count);
  }
  for (int kind = 0; kind < kinds; kind++) {
    qsort(times[kind], ROUNDS, sizeof(double), compare);
    printf("%s=%.1f\n", names[kind], times[kind][ROUNDS / 2]);
  }
}

static void print_percentile(const char *name, int count) {
  double *times = malloc((size_t)count * sizeof *times);
  for (int i = 0; i < count; i++) {
    double begin = now();
    cycle_by_arrays(i);
    times[i] = now() - begin;
  }
  qsort(times, (size_t)count, sizeof *times, compare);
  printf("%s=%.1f\n", name, times[(int)(0.999 * count)]);
  free(times);
}

int main(int count, char **arguments) {
  CHECK(count == 6 || count == 7);
  int cycles = atoi(arguments[4]);
  for (unsigned k = 0; k < 4; k++) outputs[k] = (inputs[k] = (unsigned)atoi(arguments[5]) + k) + 4;
  double memory = resident_bytes(), begin = now(), middle[4];
  fmu = load(arguments + 1);
  instance = start(&fmu);
  CHECK(fmu.step(instance, 0, 1e-3, 1) == fmi2OK);
  printf("first_step=%.0f\nbytes=%.0f\n", now() - begin, resident_bytes() - memory);
  CHECK(fmu.get(instance, inputs, 4, middle) == fmi2OK);

  set_pattern(middle, 0.02, 2);
  if (count == 7) {
    instance_count = atoi(arguments[6]);
    CHECK(instance_count >= 1 && instance_count <= MOST_INSTANCES);
    for (int i = 0; i < instance_count; i++) instances[i] = i == 0 ? instance : start(&fmu);
    print_medians((const char *[]){"in_turn"}, (void (*[])(int)){cycle_in_turn}, 1, cycles);
    for (int i = 0; i < instance_count; i++) fmu.free(instances[i]);
    return 0;
  }
  print_medians((const char *[]){"arrays", "single_calls", "eight_pows"},
                (void (*[])(int)){cycle_by_arrays, cycle_by_single_calls, eight_pows}, 3, cycles);
  print_percentile("percentile", cycles);
  set_pattern(middle, 0.35, 12);
  print_medians((const char *[]){"surge"}, (void (*[])(int)){cycle_by_arrays}, 1, cycles / 4);
  print_percentile("surge_percentile", cycles);
  print_medians((const char *[]){"worst"}, (void (*[])(int)){worst_cycle}, 1, cycles / 100);

  /* The first value reference tells a Volute FMU from the PythonFMU, which has no volumes. */
  if (inputs[0] == 1) {
    void *plain = instance;
    instance = start(&fmu);
    CHECK(fmu.set(instance, (unsigned[]){33, 38}, 2, (double[]){0.005, 0.01}) == fmi2OK);
    set_pattern(middle, 0.02, 2);
    instances[0] = plain;
    instances[1] = instance;
    print_medians((const char *[]){"no_volumes", "volumes"},
                  (void (*[])(int)){cycle_of_first, cycle_of_second}, 2, cycles);
    fmu.free(instances[1]);
    instance = plain;
  }

  /* The caller may now look at the child process, and ends the run by closing the input. */
  puts("end=0");
  fflush(stdout);
  (void)getchar();
  fmu.free(instance);
  return 0;
}
