/* The turbine in an instance: what it does alone and in a turbocharger alike. */
#ifndef VOLUTE_TURBINE_H
#define VOLUTE_TURBINE_H

#include <stdbool.h>

#include "arithmetic.h"
#include "coupling.h"
#include "exhaust.h"
#include "expansion.h"
#include "fmu_data.h"
#include "gas_change.h"
#include "instance.h"
#include "report.h"
#include "turbine_table.h"
#include "variables.h"

/* Finds a turbine's table. Returns the number after it, or null if it does not fit. */
static const double *find_turbine(Instance *instance, int turbine) {
  const double *next = instance->turbine_tables;
  for (int i = 0; i < turbine && next; i++)
    next =
        turbine_at(&instance->turbine.table, next, instance->data.numbers + instance->data.count);
  return next;
}

/* The turbines' tables are the last of the FMU's numbers. */
static bool open_turbine(Instance *instance, const double *tables) {
  const FmuData *data = &instance->data;
  instance->turbine_tables = tables;
  return find_turbine(instance, data_choices(data, CHOICE_COUNT - 1)) ==
             data->numbers + data->count ||
         explain(&instance->problem,
                 "The FMU's table is missing or damaged. Export the FMU again.");
}

static void configure_turbine(Instance *instance) {
  double *value = instance->state.value;
  find_turbine(instance, (int)value[VAR_TURBINE]);
  instance->turbine.change =
      change_gas(&value[VAR_CP_TURBINE], &value[VAR_GAMMA_TURBINE], value[VAR_GAS_CONSTANT_TURBINE],
                 value[VAR_GAS_GAMMA_TURBINE]);
  instance->turbine.wastegate_area = in_use(instance, VAR_WASTEGATE_AREA);
  instance->turbine.conductance = in_use(instance, VAR_HEAT_CONDUCTANCE);
}

static inline void begin_turbine_step(Instance *instance, double step) {
  State *state = &instance->state;
  if (step == 0 || state->value[VAR_INLET_VOLUME_TURBINE] == 0) return;
  if (state->exhaust.coupling.last_step == 0)
    state->exhaust.last =
        evaluate_turbine(&instance->turbine, &state->exhaust, state->value, false);
  look_upstream(&state->exhaust, state->value, step);
}

/* Takes the point at the end of the step. */
static inline void end_turbine_step(Instance *instance, FlowPoint point, double step) {
  Exhaust *exhaust = &instance->state.exhaust;
  if (step == 0) return;
  if (instance->state.value[VAR_INLET_VOLUME_TURBINE] > 0) {
    follow_step(&exhaust->coupling, -point.flow);
    exhaust->shift = point.pressure - instance->state.value[VAR_P_IN_TURBINE];
  } else if (note_exhaust(exhaust, point.flow) && !(instance->state.warned & WARNED_EXHAUST)) {
    Problem message = {""};
    explain(&message,
            "The turbine's flow swings from step to step, which gives it false power. The step is "
            "too coarse for the volume ahead of it: set %s to that, in m3, or take shorter steps.",
            VARIABLES[VAR_INLET_VOLUME_TURBINE].name);
    warn_once(instance, WARNED_EXHAUST, message.text);
  }
  exhaust->last = point;
}

static bool turbine_is_sound(const State *state) { return exhaust_is_sound(&state->exhaust); }

static inline void advise_on_turbine(Instance *instance) {
  const double *value = instance->state.value;
  const TurbineTable *table = &instance->turbine.table;
  if (value[VAR_N] < 0) warn_once(instance, WARNED_BACKWARD, "N is negative, and counts as zero.");
  if (smaller(value[VAR_P_IN_TURBINE], value[VAR_P_OUT_TURBINE]) < LOWEST_LIKELY_PRESSURE) {
    warn_once(instance, WARNED_UNIT,
              "The turbine's inlet or outlet is below 1500 Pa. If its pressures are in bar or kPa, "
              "convert "
              "them to Pa.");
  }
  if (value[VAR_WASTEGATE] > 1 || !has_position(table, value[VAR_VANE])) {
    warn_once(
        instance, WARNED_ACTUATOR,
        "wastegate is above 1, or vane is outside the map's positions, and stays at its end.");
  }
  if (instance->turbine.is_far_off) {
    warn_once(
        instance, WARNED_TURBINE_OFF_MAP,
        "The turbine runs far off its map, where its results are a rough extrapolation: past 1.25 "
        "of the highest speed parameter, or at over twice the highest fall in pressure.");
  }
  if (instance->turbine.change.is_far) {
    warn_once(instance, WARNED_TURBINE_GAS,
              "The turbine's gas is far from the one that it was exported with. The map is carried "
              "over by Mach similarity, which is rough there.");
  }
}

#endif
