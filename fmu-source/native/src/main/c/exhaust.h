/*
 * The volume ahead of a turbine, at a coarse step. Near a ratio of 1 the flow is so steep in the
 * pressure that a held flow overshoots. Once that volume is known, the turbine therefore runs at
 * the pressure that its own flow will leave there. Otherwise it can only notice the swing.
 */
#ifndef VOLUTE_EXHAUST_H
#define VOLUTE_EXHAUST_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "coupling.h"
#include "expansion.h"
#include "variables.h"

/* They were set by trial, for parts that step in turn or side by side and a volume that is 40 %
 * off. */
static const Gains EXHAUST_GAINS = {.level = 1.0 / 3, .draw = 0.08, .leash = 1};

/* The pressure is found to this share of itself, in at most so many trials. One mostly does. */
#define PRESSURE_TOLERANCE 1e-4
enum { MOST_PRESSURE_TRIALS = 20 };

/* A swing by the step turns within so many steps, and changes the flow by this share or more. */
enum { MOST_SWING_STEPS = 6, SWINGS_IN_A_ROW = 20 };
#define LEAST_EXHAUST_SWING 0.1

/* A point of the turbine's flow over its inlet pressure, and the slope there. */
typedef struct {
  double pressure, flow, slope;
} FlowPoint;

typedef struct {
  Coupling coupling;
  FlowPoint last;                          /* of the last step */
  double shift;                            /* of that pressure from the input */
  double change, turn_flow, steps, swings; /* for noticing a swing */
} Exhaust;

/*
 * Solves p = p_in + offset - slope * flow(p), from a guess in the point. The miss rises at least as
 * fast as p, so each one bounds the answer. Secant steps go on within those bounds.
 */
static ALWAYS_INLINE Passage tilted_passage(const Turbine *turbine, const double *value, Tilt tilt,
                                            double per_root, FlowPoint *point) {
  double aim = value[VAR_P_IN_TURBINE] + tilt.offset, low = 1 / LARGEST_INPUT, high = LARGEST_INPUT;
  FlowPoint before = *point;
  for (int trial = 1;; trial++) {
    double pressure = point->pressure = smaller(larger(point->pressure, low), high);
    Passage passage = passage_at(turbine, value, pressure, per_root);
    point->flow = passage.wheel + passage.wastegate;
    if (trial > 1 && pressure != before.pressure)
      point->slope = larger((point->flow - before.flow) / (pressure - before.pressure), 0);
    double miss = pressure + tilt.slope * point->flow - aim;
    if (tilt.slope == 0 || fabs(miss) < PRESSURE_TOLERANCE * pressure ||
        trial == MOST_PRESSURE_TRIALS)
      return passage;
    low = larger(low, pressure - larger(miss, 0));
    high = smaller(high, pressure - smaller(miss, 0));
    before = *point;
    double next = pressure - miss / (1 + tilt.slope * point->slope);
    point->pressure = next >= low && next <= high && trial % 4 != 0 ? next : (low + high) / 2;
  }
}

/* Prepares the help for a step of more than zero. Flow out of the volume counts as negative. */
static inline void look_upstream(Exhaust *exhaust, const double *value, double step) {
  double rate = (value[VAR_GAMMA_TURBINE] - 1) * value[VAR_CP_TURBINE] * value[VAR_T_IN_TURBINE] *
                (1 / value[VAR_INLET_VOLUME_TURBINE]);
  FlowPoint last = exhaust->last;
  predict(&exhaust->coupling, value[VAR_P_IN_TURBINE], rate, -last.flow, EXHAUST_GAINS, step, step);
  /* The first guess takes the flow as straight from the last step's point. */
  Tilt tilt = exhaust->coupling.tilt;
  double miss = last.pressure + tilt.slope * last.flow - value[VAR_P_IN_TURBINE] - tilt.offset;
  exhaust->shift = tilt.slope > 0 ? last.pressure - miss / (1 + tilt.slope * last.slope) -
                                        value[VAR_P_IN_TURBINE]
                                  : 0;
}

/* Writes the outputs for the present inputs, with the last prediction. Returns the point it found.
 */
static inline FlowPoint evaluate_turbine(Turbine *turbine, const Exhaust *exhaust, double *value,
                                         bool with_locals) {
  double root = sqrt(value[VAR_T_IN_TURBINE]), per_root = root * (1 / value[VAR_T_IN_TURBINE]);
  FlowPoint point = {value[VAR_P_IN_TURBINE] + exhaust->shift, 0, exhaust->last.slope};
  write_expansion(turbine, value,
                  tilted_passage(turbine, value, exhaust->coupling.tilt, per_root, &point), root,
                  with_locals);
  return point;
}

/* Takes the flow of a step without help. Returns whether it has been swinging for long. */
static inline bool note_exhaust(Exhaust *exhaust, double flow) {
  double before = exhaust->last.flow, change = flow - before;
  exhaust->steps++;
  if (change * exhaust->change < 0) {
    bool is_swing = exhaust->steps <= MOST_SWING_STEPS &&
                    fabs(before - exhaust->turn_flow) >
                        LEAST_EXHAUST_SWING * larger(before, exhaust->turn_flow);
    exhaust->swings = is_swing ? exhaust->swings + 1 : 0;
    exhaust->turn_flow = before;
    exhaust->steps = 0;
  }
  /* A manifold that was emptied takes a while to fill, with no flow. That is part of the swing. */
  if (change == 0 && flow == 0 && exhaust->steps > 1) exhaust->steps--;
  if (change != 0) exhaust->change = change;
  return exhaust->swings >= SWINGS_IN_A_ROW;
}

static bool exhaust_is_sound(const Exhaust *exhaust) {
  return coupling_is_sound(&exhaust->coupling) && exhaust->last.slope >= 0 &&
         isfinite(exhaust->last.pressure + exhaust->last.flow + exhaust->last.slope +
                  exhaust->shift);
}

#endif
