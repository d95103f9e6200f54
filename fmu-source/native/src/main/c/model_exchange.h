/* Model exchange, in which the importer integrates W. */
#ifndef VOLUTE_MODEL_EXCHANGE_H
#define VOLUTE_MODEL_EXCHANGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "access.h"
#include "advice.h"
#include "inputs.h"
#include "instance.h"
#include "outputs.h"
#include "report.h"
#include "start.h"
#include "variables.h"

static bool fits_states(Instance *instance, const char *call, unsigned phases, const double *array,
                        size_t count) {
  if (!allows(instance, call, phases)) return false;
  if (count == state_count(instance) && (array || count == 0)) return true;
  refuse(instance, call, "got an array that does not fit the FMU's states");
  return false;
}

/* Gets the state, its derivative or its nominal value, as one of the variables. */
static Status get_for_state(Instance *instance, const char *call, unsigned reference,
                            double *values, size_t count) {
  if (!fits_states(instance, call, ANY_PHASE, values, count)) return STATUS_ERROR;
  return get_values(instance, (Call){call, TYPE_REAL, AS_DOUBLE}, &reference, count, values);
}

static Status get_states(Instance *instance, const char *call, double *values, size_t count) {
  if (get_for_state(instance, call, VAR_W, values, count) != STATUS_OK) return STATUS_ERROR;
  instance->state.start.is_news = false;
  return STATUS_OK;
}

static Status set_states(Instance *instance, const char *call, const double *values, size_t count) {
  if (!fits_states(instance, call, EVENT_MODE | CONTINUOUS_TIME, values, count))
    return STATUS_ERROR;
  unsigned reference = VAR_W;
  return set_values(instance, (Call){call, TYPE_REAL, AS_DOUBLE}, &reference, count, values);
}

static Status enter_continuous_time(Instance *instance, const char *call) {
  if (!allows(instance, call, EVENT_MODE) || refresh(instance) != STATUS_OK) return STATUS_ERROR;
  State *state = &instance->state;
  state->held_region = (uint32_t)state->value[VAR_REGION];
  state->held_on_map = (uint32_t)state->value[VAR_ON_MAP];
  state->phase = CONTINUOUS_TIME;
  return STATUS_OK;
}

static bool wait_is_over(const State *state) {
  return state->start.stage == START_WAITING && inputs_are_usable(state->value);
}

/* A new start is an event, and so is a change of region, on_map or the state's nominal value. */
static Status complete_integrator_step(Instance *instance, const char *call, bool *needs_event) {
  *needs_event = false;
  if (!allows(instance, call, CONTINUOUS_TIME) || refresh(instance) != STATUS_OK)
    return STATUS_ERROR;
  const State *state = &instance->state;
  *needs_event = wait_is_over(state) || state->start.is_news ||
                 state->held_region != state->value[VAR_REGION] ||
                 state->held_on_map != state->value[VAR_ON_MAP] ||
                 state->held_nominal != state->value[VAR_W_MAX];
  if (!inputs_are_usable(state->value)) return warn_of_unusable_inputs(instance);
  advise_on_inputs(instance);
  return STATUS_OK;
}

/* What an event has changed of the state. */
typedef struct {
  bool value, nominal;
} Changes;

static Status handle_event(Instance *instance, const char *call, Changes *changed) {
  *changed = (Changes){false, false};
  if (!allows(instance, call, EVENT_MODE)) return STATUS_ERROR;
  State *state = &instance->state;
  if (wait_is_over(state)) {
    state->start.stage = START_DUE;
    state->stale = true;
  }
  Status status = refresh(instance);
  if (state_count(instance) > 0)
    *changed = (Changes){state->start.is_news, state->held_nominal != state->value[VAR_W_MAX]};
  state->start.is_news = false;
  state->held_nominal = state->value[VAR_W_MAX];
  return status;
}

#endif
