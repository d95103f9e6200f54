/* A turbine alone, which has no state. */
#ifndef VOLUTE_MACHINE_TURBINE_H
#define VOLUTE_MACHINE_TURBINE_H

#include <stdbool.h>

#include "exhaust.h"
#include "fmu_data.h"
#include "instance.h"
#include "machine_contract.h"
#include "turbine.h"
#include "variables.h"

static bool open_alone(Instance *instance, const char *folder) {
  (void)folder;
  return open_turbine(instance, data_tables(&instance->data));
}

static bool evaluate_alone(Instance *instance, bool from_steady) {
  (void)from_steady;
  evaluate_turbine(&instance->turbine, &instance->state.exhaust, instance->state.value, true);
  return true;
}

static inline bool step_alone(Instance *instance, double step) {
  begin_turbine_step(instance, step);
  FlowPoint point =
      evaluate_turbine(&instance->turbine, &instance->state.exhaust, instance->state.value, false);
  end_turbine_step(instance, point, step);
  return true;
}

static const Machine MACHINE = {.has_model_exchange = true,
                                .puts_off_locals = true,
                                .open = open_alone,
                                .configure = configure_turbine,
                                .evaluate = evaluate_alone,
                                .step = step_alone,
                                .advise = advise_on_turbine,
                                .memory_is_sound = turbine_is_sound};

#endif
