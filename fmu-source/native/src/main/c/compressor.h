/* The compressor in an instance: what it does alone and in a turbocharger alike. */
#ifndef VOLUTE_COMPRESSOR_H
#define VOLUTE_COMPRESSOR_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "advice.h"
#include "backend.h"
#include "coupling.h"
#include "fmu_data.h"
#include "gas.h"
#include "gas_change.h"
#include "instance.h"
#include "oscillation.h"
#include "request.h"
#include "start.h"
#include "variables.h"

static bool open_compressor(Instance *instance, const char *folder) {
  instance->state_count = data_is_static(&instance->data) ? 0 : 1;
  return backend_open(&instance->backend, &instance->data, folder, &instance->problem);
}

static void configure_compressor(Instance *instance) {
  double *value = instance->state.value;
  value[VAR_DUCT_DIAMETER_USED] = in_use(instance, VAR_DUCT_DIAMETER);
  value[VAR_DUCT_LENGTH_USED] = in_use(instance, VAR_DUCT_LENGTH);
  value[VAR_N_MAX] *= value[VAR_SPEED_SCALE];
  value[VAR_W_MAX] *= value[VAR_FLOW_SCALE];
  value[VAR_PRESSURE_RATIO_MAX] =
      1 + value[VAR_PRESSURE_SCALE] * (value[VAR_PRESSURE_RATIO_MAX] - 1);
  instance->has_volume = value[VAR_OUTLET_VOLUME] > 0 || value[VAR_INLET_VOLUME] > 0;
  gas_set(&instance->gas, value[VAR_GAMMA], value[VAR_CP] * value[VAR_T_REF]);
  instance->gas_change =
      change_gas(&value[VAR_CP], &value[VAR_GAMMA], value[VAR_GAS_CONSTANT], value[VAR_GAS_GAMMA]);
  backend_configure(&instance->backend, &instance->gas, instance->gas_change, value);
}

static bool reset_compressor(Instance *instance) {
  return backend_reset(&instance->backend, &instance->problem);
}

static void close_compressor(Instance *instance) { backend_close(&instance->backend); }

/* Returns whether the flow is to start steady. */
static bool start_flow_state(Instance *instance) {
  double *value = instance->state.value;
  bool is_steady = value[VAR_STEADY_START] != 0;
  value[VAR_W] = is_steady || data_is_static(&instance->data) ? 0 : value[VAR_W_START];
  return is_steady;
}

static bool evaluate_compressor(Instance *instance, bool from_steady) {
  Request request = {0, from_steady, true, &instance->state.coupling.tilt};
  return backend_step(&instance->backend, instance->state.value, request, &instance->problem);
}

static bool step_between_volumes(Instance *instance, Request request) {
  Coupling *coupling = &instance->state.coupling;
  double *value = instance->state.value;
  bool moves = request.step > 0 && !request.from_steady;
  if (moves)
    look_ahead(coupling, instance->gas_change.is_active ? NULL : &instance->gas, value,
               request.step, data_is_static(&instance->data));
  request.tilt = &coupling->tilt;
  if (!backend_step(&instance->backend, value, request, &instance->problem)) return false;
  if (moves) follow_step(coupling, value[VAR_W]);
  return true;
}

static inline bool step_compressor(Instance *instance, double step, bool from_steady) {
  State *state = &instance->state;
  double before = state->value[VAR_W];
  Request request = {step, from_steady, false, NULL};
  if (instance->has_volume) return step_between_volumes(instance, request);
  if (!backend_step(&instance->backend, state->value, request, &instance->problem)) return false;
  if (note_step(&state->oscillation, state->value, before, step, &instance->data))
    advise_on_oscillation(instance);
  return true;
}

static bool compressor_is_sound(const State *state) {
  const Coupling *coupling = &state->coupling;
  return coupling->last_step >= 0 && coupling->longest_step >= coupling->last_step &&
         isfinite(coupling->ratio + coupling->draw + coupling->longest_step +
                  coupling->tilt.offset) &&
         coupling->tilt.slope >= 0 && coupling->tilt.slope <= LARGEST_INPUT;
}

#endif
