/* Model exchange, in which the importer integrates W. With static flow there is no state. */
#ifndef VOLUTE_MODEL_EXCHANGE_H
#define VOLUTE_MODEL_EXCHANGE_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#include "access.h"
#include "backend.h"
#include "fmu_data.h"
#include "instance.h"
#include "report.h"
#include "request.h"
#include "stepping.h"
#include "variables.h"

static size_t state_count(const Instance *instance) {
  return data_is_static(&instance->data) ? 0 : 1;
}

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

static Status set_states(Instance *instance, const char *call, const double *values, size_t count) {
  if (!fits_states(instance, call, EVENT_MODE | CONTINUOUS_TIME, values, count))
    return STATUS_ERROR;
  if (count == 0 || !instance->state.started) return STATUS_OK;
  if (!(fabs(values[0]) < LARGEST_INPUT)) {
    return refuse(
        instance, call,
        "got a W that is not finite or is absurdly large. Use a solver for stiff systems");
  }
  instance->state.value[VAR_W] = values[0];
  instance->state.stale = true;
  return STATUS_OK;
}

/* The only event is a steady start that had to wait for usable inputs. */
static bool start_is_due(const Instance *instance) {
  return !instance->state.started && inputs_are_usable(instance->state.value);
}

static Status complete_integrator_step(Instance *instance, const char *call, bool *needs_event) {
  *needs_event = false;
  if (!allows(instance, call, CONTINUOUS_TIME) || refresh(instance) != STATUS_OK)
    return STATUS_ERROR;
  *needs_event = start_is_due(instance);
  return warn_of_inputs(instance, inputs_are_usable(instance->state.value));
}

static Status handle_event(Instance *instance, const char *call, bool *state_changed) {
  *state_changed = false;
  if (!allows(instance, call, EVENT_MODE) || refresh(instance) != STATUS_OK) return STATUS_ERROR;
  if (start_is_due(instance)) {
    instance->state.started = true;
    *state_changed = state_count(instance) > 0;
  }
  return STATUS_OK;
}

/* The change of the unknowns with one input or the state, by a central difference. */
static void add_partial(Instance *instance, unsigned known, double seed, const unsigned *unknowns,
                        size_t count, double *result) {
  const double *value = instance->state.value;
  double size = known == VAR_W ? value[VAR_W_MAX] : known == VAR_N ? value[VAR_N_MAX] : 0;
  double nudge = 1e-8 * (fabs(value[known]) + size);
  bool from_steady = known != VAR_W && !instance->state.started;
  double moved[2][VARIABLE_END];
  for (int side = 0; side < 2; side++) {
    memcpy(moved[side], value, sizeof moved[side]);
    moved[side][known] += side ? nudge : -nudge;
    backend_step(&instance->backend, moved[side],
                 (Request){0, from_steady, true, &instance->state.coupling}, &instance->problem);
  }
  for (size_t i = 0; i < count; i++) {
    result[i] += seed * (moved[1][unknowns[i]] - moved[0][unknowns[i]]) /
                 (moved[1][known] - moved[0][known]);
  }
}

static Status directional_derivative(Instance *instance, const char *call, const unsigned *unknowns,
                                     size_t unknown_count, const unsigned *knowns,
                                     size_t known_count, const double *seed, double *result) {
  if (!HAS_MODEL_EXCHANGE) return refuse(instance, call, "is supported only by the native FMU");
  if (!allows(instance, call, ANY_PHASE & ~INSTANTIATED) || refresh(instance) != STATUS_OK)
    return STATUS_ERROR;
  if ((unknown_count > 0 && (!unknowns || !result)) || (known_count > 0 && (!knowns || !seed))) {
    return refuse(instance, call, "got a null array");
  }
  for (size_t i = 0; i < unknown_count; i++) {
    if (!is_of_type(instance, unknowns[i], TYPE_REAL))
      return refuse_reference(instance, call, unknowns[i]);
    result[i] = 0;
  }
  for (size_t i = 0; i < known_count; i++) {
    bool is_state = knowns[i] == VAR_W && state_count(instance) > 0;
    if (!is_state &&
        !(is_of_type(instance, knowns[i], TYPE_REAL) && VARIABLES[knowns[i]].role == ROLE_INPUT)) {
      return refuse(instance, call, "takes only the inputs and the state W as knowns");
    }
    if (inputs_are_usable(instance->state.value))
      add_partial(instance, knowns[i], seed[i], unknowns, unknown_count, result);
  }
  return STATUS_OK;
}

#endif
