/* Moves an instance through its phases and its time. */
#ifndef VOLUTE_STEPPING_H
#define VOLUTE_STEPPING_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#include "inputs.h"
#include "instance.h"
#include "machine.h"
#include "outputs.h"
#include "report.h"
#include "start.h"
#include "variables.h"

static Status enter_phase(Instance *instance, const char *call, unsigned from, unsigned to) {
  if (!allows(instance, call, from)) return STATUS_ERROR;
  instance->state.phase = to;
  instance->state.can_skip_checks = false;
  return STATUS_OK;
}

static Status exit_initialization(Instance *instance, const char *call) {
  if (!allows(instance, call, INITIALIZING)) return STATUS_ERROR;
  State *state = &instance->state;
  state->phase = instance->model_exchange ? EVENT_MODE : STEPPING;
  state->stale = true;
  Status status = refresh(instance);
  state->start.start_changed = false;
  state->held_nominal = nominal_sum(instance);
  return status;
}

static Status set_time(Instance *instance, const char *call, unsigned phases, double time) {
  if (!allows(instance, call, phases)) return STATUS_ERROR;
  if (!isfinite(time)) return refuse(instance, call, "needs a finite time");
  State *state = &instance->state;
  state->start.time_has_moved |= state->phase == CONTINUOUS_TIME && time > state->value[VAR_TIME];
  state->value[VAR_TIME] = time;
  return STATUS_OK;
}

/* The model does not depend on time, so no start time or rounding of it can reject a step. */
static inline Status do_step(Instance *instance, const char *call, double time, double step) {
  if (!allows(instance, call, STEPPING)) return STATUS_ERROR;
  if (!(step >= 0 && isfinite(time + step))) {
    return refuse(instance, call, "needs a finite time, and a step size of zero or more");
  }
  State *state = &instance->state;
  double *value = state->value;
  if (state->start.stage == START_DUE && refresh(instance) != STATUS_OK) return STATUS_ERROR;
  bool usable = state->can_skip_checks || inputs_are_usable(value);
  if (usable && !MACHINE.step(instance, step)) return fail(instance);
  value[VAR_TIME] = time + step;
  state->start.time_has_moved |= step > 0;
  state->can_skip_checks = usable && state->start.time_has_moved && state->held_inputs == 0;
  if (!usable) return warn_of_unusable_inputs(instance);

  state->start.stage = START_TAKEN;
  state->stale = false;
  state->stale_locals = MACHINE.puts_off_locals;
  MACHINE.advise(instance);
  return STATUS_OK;
}

#endif
