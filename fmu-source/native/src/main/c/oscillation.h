/*
 * Notices a flow that swings on and on although its mean is on the stable side of the line. That is
 * false surge, which the step's delay feeds. The limits were set so that real surge and fast inputs
 * draw no warning.
 */
#ifndef VOLUTE_OSCILLATION_H
#define VOLUTE_OSCILLATION_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "fmu_data.h"
#include "variables.h"

/* A swing goes from one turning point of W to the next. This many in a row are judged together. */
#define SWINGS_JUDGED 4
/* A step cannot feed a swing that takes this many of them. */
#define MOST_STEPS_PER_SWING 250
/* Static flow has no resonance. The step's delay alone makes it turn within this many steps. */
#define MOST_STATIC_STEPS 8
/* A swing counts from this share of W_max. */
#define LEAST_SWING 0.001
/* The swings die away by themselves if the last is below this share of the first. */
#define DYING_AWAY 0.95

typedef struct {
  double clock;       /* the sum of the steps, whatever times the importer gives */
  double last_change; /* of W, in the last step that changed it */
  double turn_flow, turn_pressure, turn_time;          /* at the last turning point */
  double swings, first_swing;                          /* of the present row */
  double flow_integral, pressure_integral, start_time; /* over that row */
} Oscillation;

/* A swing is the duct's own if its inertia, and not a change in p_out, explains it. */
static bool is_resonant(const Oscillation *seen, const double *value, double flow, double step,
                        bool is_static) {
  double swing = fabs(flow - seen->turn_flow), time = seen->clock - seen->turn_time;
  if (is_static) return swing > LEAST_SWING * value[VAR_W_MAX] && time < MOST_STATIC_STEPS * step;
  double forced = fabs(value[VAR_P_OUT] - seen->turn_pressure) * time * area_over_length(value);
  return swing > LEAST_SWING * value[VAR_W_MAX] && time < MOST_STEPS_PER_SWING * step &&
         (forced < PI * swing || smaller(flow, seen->turn_flow) < 0);
}

/* Takes a turning point. Returns whether it ends a row of swings that go on. */
static bool note_turn(Oscillation *seen, const double *value, double flow, double step,
                      bool is_static) {
  double swing = fabs(flow - seen->turn_flow);
  bool was_judged = seen->swings >= SWINGS_JUDGED;
  seen->swings =
      !was_judged && is_resonant(seen, value, flow, step, is_static) ? seen->swings + 1 : 0;
  if (seen->swings == 2) seen->first_swing = swing; /* It runs the same way as the last. */
  if (seen->swings == 0) {
    seen->flow_integral = seen->pressure_integral = 0;
    seen->start_time = seen->clock;
  }
  seen->turn_flow = flow;
  seen->turn_pressure = value[VAR_P_OUT];
  seen->turn_time = seen->clock;
  return seen->swings >= SWINGS_JUDGED && swing >= DYING_AWAY * seen->first_swing;
}

/* Takes every step, with the flow before it. Returns what note_turn does, or false. */
static inline bool note_step(Oscillation *seen, const double *value, double before, double step,
                             const FmuData *data) {
  double change = value[VAR_W] - before;
  bool has_turned = change * seen->last_change < 0;
  if (change != 0) seen->last_change = change;
  bool goes_on = has_turned && note_turn(seen, value, before, step, data_is_static(data));
  seen->clock += step;
  seen->flow_integral += value[VAR_W] * step;
  seen->pressure_integral += value[VAR_P_OUT] * step;
  return goes_on;
}

#endif
