/* Model exchange, in which the importer integrates the states. */
#ifndef VOLUTE_MODEL_EXCHANGE_H
#define VOLUTE_MODEL_EXCHANGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "access.h"
#include "inputs.h"
#include "instance.h"
#include "machine.h"
#include "outputs.h"
#include "report.h"
#include "start.h"
#include "variables.h"

static bool fits_states(Instance *instance, const char *call, unsigned phases, const double *array,
                        size_t count) {
  if (!allows(instance, call, phases)) return false;
  if (count == instance->state_count && (array || count == 0)) return true;
  refuse(instance, call, "got an array that does not fit the FMU's states");
  return false;
}

/* Gets the states, their derivatives or their nominal values, as variables. */
static Status get_for_state(Instance *instance, const char *call, const unsigned *references,
                            double *values, size_t count) {
  if (!fits_states(instance, call, ANY_PHASE, values, count)) return STATUS_ERROR;
  return get_values(instance, (Call){call, TYPE_REAL, AS_DOUBLE}, references, count, values);
}

static Status get_states(Instance *instance, const char *call, double *values, size_t count) {
  if (get_for_state(instance, call, MACHINE.states, values, count) != STATUS_OK)
    return STATUS_ERROR;
  instance->state.start.start_changed = false;
  return STATUS_OK;
}

static Status set_states(Instance *instance, const char *call, const double *values, size_t count) {
  if (!fits_states(instance, call, EVENT_MODE | CONTINUOUS_TIME, values, count))
    return STATUS_ERROR;
  return set_values(instance, (Call){call, TYPE_REAL, AS_DOUBLE}, MACHINE.states, count, values);
}

static Status enter_continuous_time(Instance *instance, const char *call) {
  if (!allows(instance, call, EVENT_MODE) || refresh(instance) != STATUS_OK) return STATUS_ERROR;
  for (unsigned reference = 1; reference < VARIABLE_END; reference++) {
    if (is_discrete(reference))
      instance->state.held_discrete[reference] = (uint8_t)present_value(instance, reference);
  }
  instance->state.phase = CONTINUOUS_TIME;
  return STATUS_OK;
}

static bool discretes_have_changed(const Instance *instance) {
  for (unsigned reference = 1; reference < VARIABLE_END; reference++) {
    if (is_discrete(reference) &&
        instance->state.held_discrete[reference] != present_value(instance, reference))
      return true;
  }
  return false;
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
  *needs_event = wait_is_over(state) || state->start.start_changed ||
                 discretes_have_changed(instance) || state->held_nominal != nominal_sum(instance);
  if (!inputs_are_usable(state->value)) return warn_of_unusable_inputs(instance);
  MACHINE.advise(instance);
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
  if (instance->state_count > 0)
    *changed = (Changes){state->start.start_changed, state->held_nominal != nominal_sum(instance)};
  state->start.start_changed = false;
  state->held_nominal = nominal_sum(instance);
  return status;
}

#endif
