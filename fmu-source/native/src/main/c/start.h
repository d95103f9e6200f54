/*
 * Gives W its start value, and brings the outputs up to date between steps. CompressorSlave.java
 * follows the same rules.
 *
 * The start is open during initialisation. Until the first step, it opens again when a parameter
 * changes, or when an importer that set no input in time has set all four. If the inputs are not
 * usable then, W holds at zero until a step or an event finds usable ones.
 */
#ifndef VOLUTE_START_H
#define VOLUTE_START_H

#include <stdbool.h>

#include "backend.h"
#include "fmu_data.h"
#include "inputs.h"
#include "instance.h"
#include "report.h"
#include "request.h"
#include "variables.h"

enum { ALL_INPUTS = 1 << VAR_P_IN | 1 << VAR_P_OUT | 1 << VAR_T_IN | 1 << VAR_N };

static void reopen_start(State *state) {
  if (!state->has_stepped) state->start_is_open = state->stale = true;
}

static void note_input(State *state, unsigned reference) {
  if (state->phase & BEFORE_START) state->has_early_input = true;
  if (state->has_early_input) return;
  state->late_inputs |= 1u << reference;
  if (state->late_inputs == ALL_INPUTS) {
    state->late_inputs = 0;
    reopen_start(state);
  }
}

/* Recomputes the outputs and locals, unless they are fresh. On unusable inputs they hold. */
static Status refresh(Instance *instance) {
  State *state = &instance->state;
  double *value = state->value;
  if (!state->stale && !state->stale_locals) return STATUS_OK;
  bool usable = inputs_are_usable(value);
  Request request = {.with_locals = true, .coupling = &state->coupling};
  if (state->start_is_open) {
    state->started = value[VAR_STEADY_START] == 0;
    value[VAR_W] = state->started && !data_is_static(&instance->data) ? value[VAR_W_START] : 0;
    request.from_steady = !state->started;
  }
  if (usable && !backend_step(&instance->backend, value, request, &instance->problem))
    return fail(instance);
  if (state->start_is_open && !(state->phase & BEFORE_START)) {
    state->start_is_open = false;
    state->started |= usable;
    state->is_unannounced = instance->model_exchange;
  }
  if (!usable || !(state->started || state->start_is_open)) value[VAR_DER_W] = 0;
  state->stale = state->stale_locals = false;
  return STATUS_OK;
}

static Status exit_initialization(Instance *instance, const char *call) {
  if (!allows(instance, call, INITIALIZING)) return STATUS_ERROR;
  State *state = &instance->state;
  state->phase = instance->model_exchange ? EVENT_MODE : STEPPING;
  state->stale = true;
  Status status = refresh(instance);
  state->is_unannounced = false;
  state->announced_flow = state->value[VAR_W];
  return status;
}

#endif
