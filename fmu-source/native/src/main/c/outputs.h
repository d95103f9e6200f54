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

/*
 * On unusable inputs a co-simulation holds. In model exchange a solver may only be guessing, and
 * would take that for a steady state. So there the nearest inputs that have an answer stand in.
 */
static bool evaluate(Instance *instance, bool from_steady) {
  double *value = instance->state.value, given[LAST_INPUT + 1];
  if (inputs_are_usable(value)) return machine_evaluate(instance, from_steady);
  for (size_t i = 0; i < state_count(instance); i++) value[DERIVATIVES[i]] = 0;
  if (!instance->model_exchange) return true;
  memcpy(given, value, sizeof given);
  limit_inputs(value);
  bool done = machine_evaluate(instance, from_steady);
  memcpy(value, given, sizeof given);
  return done;
}

/* Changes whenever a state's nominal value does. */
static double nominal_sum(const Instance *instance) {
  double sum = 0;
  for (size_t i = 0; i < state_count(instance); i++) sum += instance->state.value[NOMINALS[i]];
  return sum;
}

/* Takes the start if it is due, and recomputes the outputs and locals unless they are fresh. */
static Status refresh(Instance *instance) {
  State *state = &instance->state;
  double *value = state->value;
  if (!state->stale && !state->stale_locals) return STATUS_OK;
  bool is_due = state->start.stage == START_DUE, is_steady = is_due && machine_start(instance);
  bool usable = inputs_are_usable(value);
  if (!evaluate(instance, is_steady && usable)) return fail(instance);
  if (is_due && !(state->phase & BEFORE_START)) {
    state->start.stage = is_steady && !usable ? START_WAITING : START_TAKEN;
    state->start.is_news = true;
  }
  state->stale = state->stale_locals = false;
  return STATUS_OK;
}

#endif
