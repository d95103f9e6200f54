/*
 * Keeps a coarse step right, once the volumes beside the compressor are known. Coupling.java has
 * the same equations, and docs/surge.md gives their reasons.
 */
#ifndef VOLUTE_COUPLING_H
#define VOLUTE_COUPLING_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "fmu_data.h"
#include "gas.h"
#include "request.h"
#include "variables.h"

typedef struct {
  double ratio;        /* the estimate of p_out/p_in */
  double draw;         /* the estimate of the flow that the engine draws, in kg/s */
  double last_step;    /* in s, or 0 before the first */
  double longest_step; /* of the recent ones */
  double rate;         /* of the ratio, for each kg/s that the flow exceeds the draw */
  Tilt tilt;           /* of the last step */
} Coupling;

/*
 * Corrects the estimates by the inputs, and works out the tilt for a step of more than zero. The
 * gas's table only saves time, and is null where the gas in use has none.
 */
static inline void look_ahead(Coupling *coupling, const Gas *gas, const double *value, double step,
                              bool is_static) {
  double per_p_in = 1 / value[VAR_P_IN], ratio = value[VAR_P_OUT] * per_p_in, per_volume = 0;
  if (value[VAR_OUTLET_VOLUME] > 0) {
    double heating = gas ? 1 + ideal_rise(gas, larger(ratio, 1))
                         : pow(larger(ratio, 1), 1 - 1 / value[VAR_GAMMA]);
    per_volume = heating * (1 / value[VAR_OUTLET_VOLUME]);
  }
  if (value[VAR_INLET_VOLUME] > 0) per_volume += ratio * (1 / value[VAR_INLET_VOLUME]);
  double stiffness = (value[VAR_GAMMA] - 1) * value[VAR_CP] * value[VAR_T_IN] * per_volume;
  double rate = stiffness * per_p_in, resonance_squared = stiffness * area_over_length(value);
  double longest = larger(step, STEP_MEMORY * coupling->longest_step);
  double coarseness = resonance_squared * longest * longest * (1 / (FINE_ANGLE * FINE_ANGLE));
  double fineness = is_static ? 0 : 1 / (1 + coarseness * coarseness);

  double estimate = ratio, draw = value[VAR_W];
  if (coupling->last_step > 0) {
    double per_longest = 1 / coupling->longest_step;
    double surprise = (ratio - coupling->ratio) * (coupling->last_step * per_longest);
    estimate =
        larger(coupling->ratio + between(RATIO_GAIN, 1, fineness) * surprise, (1 - LEASH) * ratio);
    draw = coupling->draw -
           between(DRAW_GAIN, FINE_DRAW_GAIN, fineness) * surprise * (per_longest * (1 / rate));
  }
  double lead = step;
  if (!is_static) {
    lead =
        LEAST_LEAD * step + smaller((MOST_LEAD - fineness) * longest, 1 / sqrt(resonance_squared));
    if (value[VAR_W] < 0) lead *= REVERSE_LEAD;
  }
  Tilt tilt = {estimate - ratio - lead * rate * draw, lead * rate};
  /* Absurd volumes, steps or inputs get no help, and leave nothing behind. */
  bool is_sane = fabs(tilt.offset) + fabs(estimate) + tilt.slope < LARGEST_INPUT;
  *coupling =
      is_sane ? (Coupling){estimate, draw, step, longest, rate, tilt} : (Coupling){.last_step = 0};
}

/* Takes the flow at the end of that step. */
static inline void follow_step(Coupling *coupling, double flow) {
  coupling->ratio += coupling->last_step * coupling->rate * (flow - coupling->draw);
}

#endif
