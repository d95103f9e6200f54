/*
 * Notices a flow that swings on and on although its mean is on the stable side of the line. That is
 * false surge, which the step's delay feeds. The numbers here are choices.
 */
#ifndef VOLUTE_OSCILLATION_H
#define VOLUTE_OSCILLATION_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "variables.h"

/* A swing goes from one turning point of W to the next. This many in a row are judged together. */
#define SWINGS_JUDGED 8
/* A step cannot feed a swing that takes this many of them. */
#define MOST_STEPS_PER_SWING 250
/* A swing counts from this share of W_max. */
#define LEAST_SWING 0.01
/* The swings die away by themselves if the last is below this share of the first. */
#define DYING_AWAY 0.95

typedef struct {
  double last_change;                         /* of W, in the last step that changed it */
  double turn_flow, turn_pressure, turn_time; /* at the last turning point */
  double swings, first_swing;                 /* of the present row */
  double flow_integral, start_time;           /* over that row */
} Oscillation;

/* A swing is the duct's own if its inertia, and not a change in p_out, explains it. */
static bool is_resonant(const Oscillation *seen, const double *value, double flow, double step) {
  double swing = fabs(flow - seen->turn_flow), time = value[VAR_TIME] - seen->turn_time;
  double area_over_length = PI * value[VAR_DUCT_DIAMETER_USED] * value[VAR_DUCT_DIAMETER_USED] /
                            (4 * value[VAR_DUCT_LENGTH_USED]);
  double forced = fabs(value[VAR_P_OUT] - seen->turn_pressure) * time * area_over_length;
  return swing > LEAST_SWING * value[VAR_W_MAX] && time < MOST_STEPS_PER_SWING * step &&
         (forced < PI * swing || smaller(flow, seen->turn_flow) < 0);
}

/* Takes a turning point. Returns the mean flow over a row of swings that go on, or else zero. */
static double note_turn(Oscillation *seen, const double *value, double flow, double step) {
  double swing = fabs(flow - seen->turn_flow), mean = 0;
  seen->swings = is_resonant(seen, value, flow, step) ? seen->swings + 1 : 0;
  if (seen->swings == 2) seen->first_swing = swing; /* It runs the same way as the last. */
  if (seen->swings >= SWINGS_JUDGED) {
    if (swing >= DYING_AWAY * seen->first_swing)
      mean = seen->flow_integral / (value[VAR_TIME] - seen->start_time);
    seen->swings = 0;
  }
  if (seen->swings == 0) {
    seen->flow_integral = 0;
    seen->start_time = value[VAR_TIME];
  }
  seen->turn_flow = flow;
  seen->turn_pressure = value[VAR_P_OUT];
  seen->turn_time = value[VAR_TIME];
  return mean;
}

/* Takes every step, with the flow before it. Returns what note_turn does, or zero. */
static inline double note_step(Oscillation *seen, const double *value, double before, double step) {
  double change = value[VAR_W] - before;
  bool has_turned = change * seen->last_change < 0;
  if (change != 0) seen->last_change = change;
  double mean = has_turned ? note_turn(seen, value, before, step) : 0;
  seen->flow_integral += value[VAR_W] * step;
  return mean;
}

#endif
