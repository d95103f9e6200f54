/* The turbine in an instance: what it does alone and in a turbocharger alike. */
#ifndef VOLUTE_TURBINE_H
#define VOLUTE_TURBINE_H

#include <stdbool.h>

#include "instance.h"
#include "report.h"
#include "turbine_table.h"
#include "variables.h"

static bool open_turbine(Instance *instance, const double *numbers) {
  return turbine_at(&instance->turbine, numbers, instance->data.numbers + instance->data.count) ||
         explain(&instance->problem,
                 "The FMU's table is missing or damaged. Export the FMU again.");
}

static inline void advise_on_turbine(Instance *instance) {
  const double *value = instance->state.value;
  const TurbineTable *table = &instance->turbine;
  if (value[VAR_TURBINE_P_IN] < LOWEST_LIKELY_PRESSURE) {
    warn_once(instance, WARNED_UNIT,
              "The turbine's inlet is below 1500 Pa. If its pressures are in bar or kPa, convert "
              "them to Pa.");
  }
  if (value[VAR_WASTEGATE] > 1 ||
      (table->positions > 1 && (value[VAR_VANE] < table->position[0] ||
                                value[VAR_VANE] > table->position[table->positions - 1]))) {
    warn_once(
        instance, WARNED_ACTUATOR,
        "wastegate is above 1, or vane is outside the map's positions, and stays at its end.");
  }
}

#endif
