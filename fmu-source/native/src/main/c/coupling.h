/*
 * Predicts how a machine's own flow will move the volume beside it during a coarse step. It serves
 * both machines. Coupling.java has the same equations, with their reasons.
 */
#ifndef VOLUTE_COUPLING_H
#define VOLUTE_COUPLING_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "request.h"
#include "variables.h"

/* The level is a compressor's pressure ratio, or a turbine's inlet pressure. Flows raise it. */
typedef struct {
  double level;        /* its estimate */
  double draw;         /* the estimate of the flow that the engine takes from the volume, in kg/s */
  double last_step;    /* in s, or 0 before the first */
  double longest_step; /* of the recent ones */
  double rate;         /* of the level, for each kg/s that the flow exceeds the draw */
  double sample;       /* the last level that was believed */
  double jumped;       /* 1 if the last sample was passed over */
  Tilt tilt;           /* of the last step */
} Coupling;

/* The shares of a surprise that go into the two estimates, and how far the level's may lag. */
typedef struct {
  double level, draw, leash;
} Gains;

static inline bool is_jump(double value, double before) {
  return value > JUMP * before || before > JUMP * value;
}

static inline double longest_step(const Coupling *coupling, double step) {
  return larger(step, STEP_MEMORY * coupling->longest_step);
}

/* Corrects the estimates by a sample, and works out the tilt that looks ahead by the lead, in s. */
static inline void predict(Coupling *coupling, double sample, double rate, double flow, Gains gains,
                           double lead, double step) {
  bool jumps = coupling->last_step > 0 &&
               (is_jump(sample, coupling->sample) || is_jump(rate, coupling->rate));
  bool passes_over = jumps && coupling->jumped == 0;
  if (passes_over) sample = coupling->sample, rate = coupling->rate;
  double level = sample, draw = flow;
  if (coupling->last_step > 0 && jumps == passes_over) {
    double per_longest = 1 / coupling->longest_step;
    double surprise = (sample - coupling->level) * (coupling->last_step * per_longest);
    level = larger(coupling->level + gains.level * surprise, (1 - gains.leash) * sample);
    draw = coupling->draw - gains.draw * surprise * (per_longest * (1 / rate));
  }
  Tilt tilt = {level - sample - lead * rate * draw, lead * rate};
  /* Absurd volumes, steps or inputs get no help, and leave nothing behind. */
  bool is_sane = fabs(tilt.offset) + fabs(level) + tilt.slope < LARGEST_INPUT;
  *coupling = is_sane ? (Coupling){level, draw,   step,        longest_step(coupling, step),
                                   rate,  sample, passes_over, tilt}
                      : (Coupling){.last_step = 0};
}

/* Takes the flow at the end of that step. */
static inline void follow_step(Coupling *coupling, double flow) {
  coupling->level += coupling->last_step * coupling->rate * (flow - coupling->draw);
}

static bool coupling_is_sound(const Coupling *coupling) {
  return coupling->last_step >= 0 && coupling->longest_step >= coupling->last_step &&
         isfinite(coupling->level + coupling->draw + coupling->longest_step + coupling->rate +
                  coupling->sample + coupling->tilt.offset) &&
         coupling->tilt.slope >= 0 && coupling->tilt.slope <= LARGEST_INPUT;
}

#endif
