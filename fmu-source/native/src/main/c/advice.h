/*
 * Logs what looks like a mistake, once each. The step still returns OK, since some importers stop
 * at any other status.
 */
#ifndef VOLUTE_ADVICE_H
#define VOLUTE_ADVICE_H

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "backend.h"
#include "fmu_data.h"
#include "instance.h"
#include "oscillation.h"
#include "report.h"
#include "request.h"
#include "variables.h"

/* A line counts as stable if it does not rise over this share of the flow. That is wide enough to
 * pass over a table's corners. */
#define CLEARLY_STABLE 0.01

/* Judges the usable inputs of a step that has been taken. */
static inline void advise_on_compressor(Instance *instance) {
  const double *value = instance->state.value;
  if (value[VAR_N] < 0) warn_once(instance, WARNED_BACKWARD, "N is negative, and counts as zero.");
  if (value[VAR_N_CORRECTED] > OVERSPEED * (1 + 1e-12) * value[VAR_N_MAX]) {
    warn_once(instance, WARNED_OVERSPEED,
              HAS_TURBINE ? "The corrected speed is past 1.25 N_max, and the speed line stays that "
                            "of 1.25 N_max. The turbine drives the shaft too hard: open the "
                            "wastegate or the vanes, or take a larger turbine."
                          : "The corrected speed is past 1.25 N_max, and the speed line stays that "
                            "of 1.25 N_max. Check that N is in rpm and T_in in K.");
  }
  if (instance->gas_change.is_far) {
    warn_once(instance, WARNED_FAR_GAS,
              "The gas is far from the one that the map was measured in. The map is carried over "
              "by Mach similarity, which is rough there.");
  }
  if (value[VAR_P_IN] < LOWEST_LIKELY_PRESSURE) {
    warn_once(instance, WARNED_UNIT,
              "p_in is below 1500 Pa. If it is in bar or kPa, convert p_in and p_out to Pa.");
  }
}

/* Returns NaN if the back end fails. The next step then meets that failure too. */
static double acceleration_at(Instance *instance, double flow) {
  double value[VARIABLE_END];
  memcpy(value, instance->state.value, sizeof value);
  value[VAR_W] = flow;
  Problem ignored = {""};
  Request request = {.with_locals = true};
  return backend_step(&instance->backend, value, request, &ignored) ? value[VAR_DER_W] : NAN;
}

/* Tells whether a swinging flow would settle where the speed line does not rise. */
static bool should_settle(Instance *instance) {
  /* Swings lower the mean pressure, and an engine or a throttle draws flow in proportion to it. */
  const State *state = &instance->state;
  const Oscillation *seen = &state->oscillation;
  double mean_flow = seen->flow_integral / (seen->clock - seen->start_time);
  double line_pressure = state->value[VAR_P_OUT] +
                         acceleration_at(instance, mean_flow) / area_over_length(state->value);
  double settled = line_pressure * seen->flow_integral / seen->pressure_integral;
  return mean_flow > 0 && acceleration_at(instance, settled) <=
                              acceleration_at(instance, (1 - CLEARLY_STABLE) * settled);
}

/* Judges a row of swings that do not die away. Static flow has no surge of its own. */
static void advise_on_oscillation(Instance *instance) {
  if (!(instance->state.warned & WARNED_OSCILLATION) &&
      (data_is_static(&instance->data) || should_settle(instance))) {
    warn_once(instance, WARNED_OSCILLATION,
              "W oscillates although it should settle. The step is too coarse for the volumes "
              "beside the compressor: set outlet_volume and inlet_volume to them, in m3, or take "
              "shorter steps.");
  }
}

#endif
