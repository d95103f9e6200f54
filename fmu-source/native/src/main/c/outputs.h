/* Brings the outputs up to date between steps. */
#ifndef VOLUTE_OUTPUTS_H
#define VOLUTE_OUTPUTS_H

#include <stdbool.h>
#include <string.h>

#include "backend.h"
#include "fmu_data.h"
#include "inputs.h"
#include "instance.h"
#include "report.h"
#include "request.h"
#include "start.h"
#include "variables.h"

/*
 * On unusable inputs a co-simulation holds. In model exchange a solver may only be guessing, and
 * would take that for a steady state. So there the nearest inputs that have an answer stand in.
 */
static bool evaluate(Instance *instance, bool from_steady) {
  double *value = instance->state.value, given[VAR_N + 1];
  Request request = {0, from_steady, true, &instance->state.coupling.tilt};
  if (inputs_are_usable(value))
    return backend_step(&instance->backend, value, request, &instance->problem);
  value[VAR_DER_W] = 0;
  if (!instance->model_exchange) return true;
  memcpy(given, value, sizeof given);
  limit_inputs(value);
  bool done = backend_step(&instance->backend, value, request, &instance->problem);
  memcpy(value, given, sizeof given);
  return done;
}

/* Takes the start if it is due, and recomputes the outputs and locals unless they are fresh. */
static Status refresh(Instance *instance) {
  State *state = &instance->state;
  double *value = state->value;
  if (!state->stale && !state->stale_locals) return STATUS_OK;
  bool is_due = state->start.stage == START_DUE, is_steady = value[VAR_STEADY_START] != 0;
  bool usable = inputs_are_usable(value);
  if (is_due) value[VAR_W] = is_steady || data_is_static(&instance->data) ? 0 : value[VAR_W_START];
  if (!evaluate(instance, is_due && is_steady && usable)) return fail(instance);
  if (is_due && !(state->phase & BEFORE_START)) {
    state->start.stage = is_steady && !usable ? START_WAITING : START_TAKEN;
    state->start.is_news = true;
  }
  state->stale = state->stale_locals = false;
  return STATUS_OK;
}

#endif
