/* Directional derivatives, by central differences. At a limit, the side that moves counts alone. */
#ifndef VOLUTE_DERIVATIVES_H
#define VOLUTE_DERIVATIVES_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#include "access.h"
#include "arithmetic.h"
#include "inputs.h"
#include "instance.h"
#include "machine.h"
#include "outputs.h"
#include "report.h"
#include "start.h"
#include "variables.h"

/* A known moves by this share of its size. */
#define NUDGE 1e-8

/* Adds the change of the unknowns with one input, one parameter or the state. */
static void add_partial(Instance *instance, unsigned known, double seed, const unsigned *unknowns,
                        size_t count, double *result) {
  const State before = instance->state;
  double middle = shown_value(instance, known);
  int state = state_index(instance, known);
  double size = state >= 0                            ? before.value[MACHINE.nominals[state]]
                : VARIABLES[known].role == ROLE_INPUT ? larger(instance->defaults[known], 1)
                                                      : 0;
#if HAS_COMPRESSOR
  if (known == VAR_W_START) size = before.value[VAR_W_MAX];
  if (known == VAR_GAS_CONSTANT) middle = before.value[VAR_CP] * (1 - 1 / before.value[VAR_GAMMA]);
  if (known == VAR_GAS_GAMMA) middle = before.value[VAR_GAMMA];
#endif
  if (middle == 0 && size == 0) size = 1;

  double nudge = NUDGE * (fabs(middle) + size), moved[2][VARIABLE_END];

  for (int side = 0; side < 2; side++) {
    instance->state.value[known] = side ? middle + nudge : middle - nudge;
    instance->state.stale = true;
    if (state >= 0) instance->state.start.stage = START_IMPORTERS;
    if (VARIABLES[known].role == ROLE_PARAMETER) configure(instance);
    refresh(instance);
    memcpy(moved[side], instance->state.value, sizeof moved[side]);
    instance->state = before;
  }
  if (VARIABLES[known].role == ROLE_PARAMETER) configure(instance);
  for (size_t i = 0; i < count; i++) {
    double low = moved[0][unknowns[i]], high = moved[1][unknowns[i]],
           now = before.value[unknowns[i]];
    double sides = (low == now) != (high == now) ? 2 : 1;
    result[i] += seed * sides * (high - low) / (moved[1][known] - moved[0][known]);
  }
}

static Status directional_derivative(Instance *instance, const char *call, const unsigned *unknowns,
                                     size_t unknown_count, const unsigned *knowns,
                                     size_t known_count, const double *seed, double *result) {
  if (!MACHINE.has_model_exchange)
    return refuse(instance, call, "is supported only by the native FMU");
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
    bool is_state = state_index(instance, knowns[i]) >= 0;
    bool is_settable =
        is_of_type(instance, knowns[i], TYPE_REAL) &&
        (VARIABLES[knowns[i]].role == ROLE_INPUT || VARIABLES[knowns[i]].role == ROLE_PARAMETER);
    if (!is_state && !is_settable) {
      return refuse(instance, call,
                    "takes only the inputs, the real parameters and the states as knowns");
    }
    if (instance->model_exchange || inputs_are_usable(instance->state.value))
      add_partial(instance, knowns[i], seed[i], unknowns, unknown_count, result);
  }
  return STATUS_OK;
}

#endif
