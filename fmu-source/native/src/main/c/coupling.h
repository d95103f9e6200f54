/* Keeps a coarse step stable once outlet_volume is known. Coupling.java gives the reasons. */
#ifndef VOLUTE_COUPLING_H
#define VOLUTE_COUPLING_H

#include "arithmetic.h"
#include "gas.h"
#include "variables.h"

typedef struct {
  double last_pressure, last_step, longest_step;
} Coupling;

static inline void remember_step(Coupling *coupling, double outlet_pressure, double step) {
  *coupling = (Coupling){outlet_pressure, step, larger(step, STEP_MEMORY * coupling->longest_step)};
}

static inline double pressure_ahead(const Coupling *coupling, double pressure, double step) {
  double lead =
      coupling->last_step > 0 ? smaller(1 + step / (2 * coupling->last_step), MOST_LEAD) : 0;
  return larger(pressure + lead * (pressure - coupling->last_pressure), pressure / 2);
}

/* Returns the least length over area of a duct whose resonance the step resolves, in 1/m. */
static inline double least_inertia(const Coupling *coupling, const Gas *gas, const double *value,
                                   double step) {
  double ratio = larger(value[VAR_P_OUT] / value[VAR_P_IN], 1);
  double temperature = value[VAR_T_IN] * (1 + ideal_rise(gas, ratio));
  double longest = larger(step, coupling->longest_step);
  return LEAST_INERTIA * longest * longest * (value[VAR_GAMMA] - 1) * value[VAR_CP] * temperature /
         value[VAR_OUTLET_VOLUME];
}

#endif
