/* A turbine alone, which has no state. machine.h says what each function is for. */
#ifndef VOLUTE_MACHINE_TURBINE_H
#define VOLUTE_MACHINE_TURBINE_H

#include <stdbool.h>
#include <stddef.h>

#include "fmu_data.h"
#include "instance.h"
#include "turbine.h"
#include "turbine_table.h"
#include "variables.h"

#define HAS_MODEL_EXCHANGE true
#define PUTS_OFF_LOCALS false

/* C has no empty arrays. */
static const unsigned STATES[] = {0}, DERIVATIVES[] = {0}, NOMINALS[] = {0};

static size_t state_count(const Instance *instance) {
  (void)instance;
  return 0;
}

static bool machine_open(Instance *instance, const char *folder) {
  (void)folder;
  return open_turbine(instance,
                      data_defaults(&instance->data, data_compressors(&instance->data) + 1));
}

static bool machine_reset(Instance *instance) {
  (void)instance;
  return true;
}

static void machine_close(Instance *instance) { (void)instance; }

static void configure(Instance *instance) { (void)instance; }

static bool machine_start(Instance *instance) {
  (void)instance;
  return false;
}

static bool machine_evaluate(Instance *instance, bool from_steady) {
  (void)from_steady;
  evaluate_turbine(&instance->turbine, instance->state.value);
  return true;
}

static inline bool machine_step(Instance *instance, double step) {
  (void)step;
  return machine_evaluate(instance, false);
}

static inline void machine_advise(Instance *instance) {
  if (instance->state.value[VAR_N] < 0)
    warn_once(instance, WARNED_BACKWARD, "N is negative, and counts as zero.");
  advise_on_turbine(instance);
}

static double shown_value(const State *state, unsigned reference) {
  return state->value[reference];
}

static void hold_discretes(State *state) { (void)state; }

static bool discretes_have_changed(const State *state) {
  (void)state;
  return false;
}

static bool memory_is_sound(const State *state) {
  (void)state;
  return true;
}

#endif
