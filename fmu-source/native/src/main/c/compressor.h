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

/* Prepares the help for a step of more than zero. */
static inline void look_ahead(Instance *instance, double step) {
  const double *value = instance->state.value;
  Coupling *coupling = &instance->state.coupling;
  double per_p_in = 1 / value[VAR_P_IN], ratio = value[VAR_P_OUT] * per_p_in, per_volume = 0;
  if (value[VAR_OUTLET_VOLUME] > 0) {
    /* The gas's table only saves time, and holds the map's own gas alone. */
    double heating = instance->gas_change.is_active
                         ? pow(larger(ratio, 1), 1 - 1 / value[VAR_GAMMA])
                         : 1 + ideal_rise(&instance->gas, larger(ratio, 1));
    per_volume = heating * (1 / value[VAR_OUTLET_VOLUME]);
  }
  if (value[VAR_INLET_VOLUME] > 0) per_volume += ratio * (1 / value[VAR_INLET_VOLUME]);
  double stiffness = (value[VAR_GAMMA] - 1) * value[VAR_CP] * value[VAR_T_IN] * per_volume;
  double fineness = 0, lead = step;
  if (!data_is_static(&instance->data)) {
    double resonance_squared = stiffness * area_over_length(value),
           longest = longest_step(coupling, step);
    double coarseness = resonance_squared * longest * longest * (1 / (FINE_ANGLE * FINE_ANGLE));
    fineness = 1 / (1 + coarseness * coarseness);
    lead =
        LEAST_LEAD * step + smaller((MOST_LEAD - fineness) * longest, 1 / sqrt(resonance_squared));
    if (value[VAR_W] < 0) lead *= REVERSE_LEAD;
  }
  Gains gains = {between(RATIO_GAIN, 1, fineness), between(DRAW_GAIN, FINE_DRAW_GAIN, fineness),
                 LEASH};
  predict(coupling, ratio, stiffness * per_p_in, value[VAR_W], gains, lead, step);
}

/* Judges a step without help, given the flow before it. */
static inline void watch_flow(Instance *instance, double before, double step) {
  if (note_step(&instance->state.oscillation, instance->state.value, before, step, &instance->data))
    advise_on_oscillation(instance);
}

static bool compressor_is_sound(const State *state) { return coupling_is_sound(&state->coupling); }

#endif
