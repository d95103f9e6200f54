/* Brings the outputs up to date between steps. */
#ifndef VOLUTE_OUTPUTS_H
#define VOLUTE_OUTPUTS_H

#include <stdbool.h>
#include <string.h>

#include "inputs.h"
#include "instance.h"
#include "machine.h"
#include "report.h"
#include "start.h"
#include "variables.h"

/* Derives what depends on the parameters. */
static void configure(Instance *instance) {
  double *value = instance->state.value;
  instance->defaults = data_defaults(&instance->data, value);
  for (int reference = 1; reference < VARIABLE_END; reference++) {
    if (VARIABLES[reference].role == ROLE_CALCULATED_PARAMETER)
      value[reference] = instance->defaults[reference];
  }
  MACHINE.configure(instance);
}

static bool is_discrete(unsigned reference) {
  return VARIABLES[reference].type != TYPE_REAL && VARIABLES[reference].role == ROLE_LOCAL;
}

static double present_value(const Instance *instance, unsigned reference) {
  const State *state = &instance->state;
  return reference == VAR_INPUTS_HELD ? state->held_inputs > 0 || !inputs_are_usable(state->value)
                                      : in_use(instance, reference);
}

/* Returns what an importer reads. In model exchange, a discrete value waits for an event. */
static double shown_value(const Instance *instance, unsigned reference) {
  const State *state = &instance->state;
  return state->phase == CONTINUOUS_TIME && is_discrete(reference)
             ? state->held_discrete[reference]
             : present_value(instance, reference);
}

/*
 * On unusable inputs a co-simulation holds. In model exchange a solver may only be guessing, and
 * would take that for a steady state. So there the nearest inputs that have an answer stand in.
 */
static bool evaluate(Instance *instance, bool from_steady) {
  double *value = instance->state.value, given[LAST_INPUT + 1];
  if (inputs_are_usable(value)) return MACHINE.evaluate(instance, from_steady);
  for (size_t i = 0; i < instance->state_count; i++) value[MACHINE.derivatives[i]] = 0;
  if (!instance->model_exchange) return true;
  memcpy(given, value, sizeof given);
  limit_inputs(value);
  bool done = MACHINE.evaluate(instance, from_steady);
  memcpy(value, given, sizeof given);
  return done;
}

/* Changes whenever a state's nominal value does. */
static double nominal_sum(const Instance *instance) {
  double sum = 0;
  for (size_t i = 0; i < instance->state_count; i++)
    sum += instance->state.value[MACHINE.nominals[i]];
  return sum;
}

/* Takes the start if it is due, and recomputes the outputs and locals unless they are fresh. */
static Status refresh(Instance *instance) {
  State *state = &instance->state;
  double *value = state->value;
  if (!state->stale && !state->stale_locals) return STATUS_OK;
  bool is_due = state->start.stage == START_DUE,
       is_steady = is_due && MACHINE.start && MACHINE.start(instance);
  bool usable = inputs_are_usable(value);
  if (!evaluate(instance, is_steady && usable)) return fail(instance);
  if (is_due && !(state->phase & BEFORE_START)) {
    state->start.stage = is_steady && !usable ? START_WAITING : START_TAKEN;
    state->start.start_changed = true;
  }
  state->stale = state->stale_locals = false;
  return STATUS_OK;
}

#endif
