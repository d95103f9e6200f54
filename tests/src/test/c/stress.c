/*
 * Stresses the native runtime's FMI 2 front and core. Build it with sanitizers.
 * It takes: GUID RESOURCE_FOLDER.
 */
#define _GNU_SOURCE
#include <pthread.h>
#include <stdlib.h>

static __thread int allocations;
#define malloc(size) (allocations++, malloc(size))
#define calloc(count, size) (allocations++, calloc(count, size))

#include "check.h"
#include "library.c"

static const char *guid, *folder;

static Instance *create(fmi2Type type) {
  Instance *instance = fmi2Instantiate(NULL, type, guid, folder, NULL, 0, 0);
  CHECK(instance);
  return instance;
}

/* Returns the sum of the flows over a seeded run, in which no step may allocate. */
static double run(uint64_t seed, int steps) {
  Instance *c = create(fmi2CoSimulation);
  CHECK(fmi2EnterInitializationMode(c) == fmi2OK && fmi2ExitInitializationMode(c) == fmi2OK);
  int allocations_before = allocations;
  double sum = 0;
  for (int i = 0; i < steps; i++) {
    unsigned inputs[] = {VAR_P_OUT, VAR_N}, output = VAR_W;
    double values[] = {uniform(&seed, 3e4, 5e5), uniform(&seed, -1e4, 2.5e5)}, flow;
    CHECK(fmi2SetReal(c, inputs, 2, values) == fmi2OK);
    CHECK(fmi2DoStep(c, 0, pow(10, uniform(&seed, -6, 2)), 1) <= fmi2Warning);
    CHECK(fmi2GetReal(c, &output, 1, &flow) == fmi2OK && isfinite(flow));
    sum += flow;
  }
  CHECK(allocations == allocations_before);
  fmi2FreeInstance(c);
  return sum;
}

static void *run_on_thread(void *sum) {
  *(double *)sum = run(7, 50000);
  return NULL;
}

static double any_number(uint64_t *seed) {
  const double odd[] = {0, -1, 1, 2, 1e-300, 1e300, -1e300, 9e14, 2e-15, NAN, INFINITY, 1e5, 298};
  size_t pick = next_random(seed) % (2 * sizeof odd / sizeof *odd);
  return pick < sizeof odd / sizeof *odd ? odd[pick] : pow(10, uniform(seed, -4, 6));
}

static fmi2Status call_at_random(Instance *c, uint64_t *seed, fmi2FMUstate *state) {
  unsigned vr[] = {next_random(seed) % (VARIABLE_END + 2), 1 + next_random(seed) % 4};
  double numbers[] = {any_number(seed), any_number(seed)}, results[2];
  int integers[] = {(int)(next_random(seed) % 5) - 1, 1}, flag;
  size_t count = next_random(seed) % 3;
  fmi2EventInfo info;
  switch (next_random(seed) % 26) {
    case 0:
      return next_random(seed) % 8 ? fmi2OK : fmi2Reset(c);
    case 1:
      return next_random(seed) % 8 ? fmi2OK : fmi2Terminate(c);
    case 2:
      return fmi2SetupExperiment(c, 0, 0, numbers[0], 0, 0);
    case 3:
      return fmi2EnterInitializationMode(c);
    case 4:
      return fmi2ExitInitializationMode(c);
    case 5:
      return fmi2SetInteger(c, vr, count, integers);
    case 6:
      return fmi2SetBoolean(c, vr, count, integers);
    case 7:
      return fmi2GetInteger(c, vr, count, integers);
    case 8:
      return fmi2GetReal(c, vr, count, results);
    case 9:
      return fmi2GetReal(c, NULL, count, NULL);
    case 10:
      return fmi2GetFMUstate(c, state);
    case 11:
      return fmi2SetFMUstate(c, *state);
    case 12:
      return fmi2FreeFMUstate(c, state);
    case 13:
      return fmi2EnterEventMode(c);
    case 14:
      return fmi2NewDiscreteStates(c, &info);
    case 15:
      return fmi2EnterContinuousTimeMode(c);
    case 16:
      return fmi2CompletedIntegratorStep(c, 1, &flag, NULL);
    case 17:
      return fmi2SetContinuousStates(c, numbers, count);
    case 18:
      return fmi2GetDerivatives(c, results, count);
    case 19:
      return fmi2GetDirectionalDerivative(c, vr, count, vr + 1, 1, numbers, results);
    case 20:
    case 21:
      return fmi2DoStep(c, numbers[0], numbers[1], 1);
    case 22:
      return fmi2SetReal(c, vr + 1, 1, numbers);
    default:
      return fmi2SetReal(c, vr, count, numbers);
  }
}

int main(int count, char **arguments) {
  CHECK(count == 3);
  guid = arguments[1];
  folder = arguments[2];

  double first = run(1, 5);
  for (int cycle = 0; cycle < 10000; cycle++) CHECK(run(1, 5) == first);

  pthread_t threads[8];
  double sums[8], alone = run(7, 50000);
  for (int i = 0; i < 8; i++)
    CHECK(pthread_create(&threads[i], NULL, run_on_thread, &sums[i]) == 0);
  for (int i = 0; i < 8; i++) CHECK(pthread_join(threads[i], NULL) == 0 && sums[i] == alone);

  for (uint64_t sequence = 1; sequence <= 100; sequence++) {
    uint64_t seed = sequence * 0x9E3779B97F4A7C15u;
    Instance *c = create(sequence % 2 ? fmi2CoSimulation : fmi2ModelExchange);
    fmi2FMUstate state = NULL;
    for (int i = 0; i < 20000; i++) {
      CHECK(call_at_random(c, &seed, &state) <= fmi2Error);
      CHECK(data_allows(&c->data, c->state.value)); /* So every value is finite, too. */
      CHECK(c->state.value[VAR_ETA] >= 0.2 && c->state.value[VAR_ETA] <= 1);
    }
    fmi2FreeFMUstate(c, &state);
    fmi2FreeInstance(c);
  }
  return 0;
}
