/* A compressor and a turbine on one shaft.  */
#ifndef VOLUTE_MACHINE_TURBOCHARGER_H
#define VOLUTE_MACHINE_TURBOCHARGER_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#include "advice.h"
#include "arithmetic.h"
#include "backend.h"
#include "compressor.h"
#include "coupling.h"
#include "exhaust.h"
#include "fmu_data.h"
#include "instance.h"
#include "machine_contract.h"
#include "request.h"
#include "start.h"
#include "turbine.h"

#include "variables.h"

/* The balance is looked for at this many speeds, and then closed in on by as many halvings. */
enum { BALANCE_TRIALS = 50 };

/* A long step lasts so many turns of the shaft at N_max, which for a car is 15 ms. */
#define LONG_TURNS 40
/* For a light rotor, it lasts this share of the time constant, or the second after an overshoot. */
#define LONG_SHARE 0.3
#define LONG_AFTER_OVERSHOOT 0.05

/* It goes in at most so many parts. They last so many turns, until the torque holds within a share.
 */
enum { MOST_PARTS = 1000, PART_TURNS = 3 };
#define QUIET_TORQUE 0.003
/* No part changes the speed by more than this share of N_max, however light the rotor. */
#define MOST_CHANGE 0.03

static bool open_turbocharger(Instance *instance, const char *folder) {
  if (!open_compressor(instance, folder)) return false;
  instance->state_count++;
  Table last;
  return open_turbine(instance,
                      find_table(&last, &instance->data, data_compressors(&instance->data)));
}

static void configure_turbocharger(Instance *instance) {
  configure_compressor(instance);
  configure_turbine(instance);
  instance->inertia = in_use(instance, VAR_INERTIA);
  instance->friction = in_use(instance, VAR_BEARING_FRICTION);
}

static bool start_turbocharger(Instance *instance) {
  double *value = instance->state.value;
  value[VAR_N] = in_use(instance, VAR_N_START);
  return start_flow_state(instance) || value[VAR_BALANCED_START] != 0;
}

/* Returns the torque that the wheels and the bearings leave, once they have been evaluated. */
static inline double own_torque(const Instance *instance) {
  const double *value = instance->state.value;
  return value[VAR_TORQUE_TURBINE] - value[VAR_TORQUE] -
         instance->friction * value[VAR_N] * RAD_S_PER_RPM;
}

/* Keeps what the next step needs. A wheel's torque changes by about twice itself over its speed. */
static inline void remember_shaft(Instance *instance) {
  State *state = &instance->state;
  const double *value = state->value;
  double omega = larger(value[VAR_N], 0.05 * value[VAR_N_MAX]) * RAD_S_PER_RPM;
  state->net_torque = own_torque(instance);
  state->damping =
      2 * (fabs(value[VAR_TORQUE]) + fabs(value[VAR_TORQUE_TURBINE])) / omega + instance->friction;
}

static bool speeds_up_at(Instance *instance, double speed) {
  State *state = &instance->state;
  state->value[VAR_N] = speed;
  evaluate_turbine(&instance->turbine, &state->exhaust, state->value, false);
  return evaluate_compressor(instance, true) &&
         own_torque(instance) + state->value[VAR_TORQUE_EXTERNAL] > 0;
}

/* At given pressures, a slow wheel may balance in surge too. The fastest balance is the one meant.
 */
static void find_balance(Instance *instance) {
  double *value = instance->state.value;
  double top = OVERSPEED * value[VAR_N_MAX] * sqrt(value[VAR_T_IN] / value[VAR_T_REF]);
  if (instance->gas_change.is_active) top *= instance->gas_change.speed;
  int trial = BALANCE_TRIALS;
  while (trial > 0 && !speeds_up_at(instance, top * trial / BALANCE_TRIALS)) trial--;
  double low = top * trial / BALANCE_TRIALS,
         width = trial < BALANCE_TRIALS ? top / BALANCE_TRIALS : 0;
  for (int i = 0; i < BALANCE_TRIALS; i++) {
    width /= 2;
    if (speeds_up_at(instance, low + width)) low += width;
  }
  value[VAR_N] = low;
}

static bool evaluate_turbocharger(Instance *instance, bool from_steady) {
  State *state = &instance->state;
  double *value = state->value;
  if (from_steady && value[VAR_BALANCED_START] != 0) {
    find_balance(instance);
    start_flow_state(instance);
  }
  if (!evaluate_compressor(instance, from_steady && value[VAR_STEADY_START] != 0)) return false;
  evaluate_turbine(&instance->turbine, &state->exhaust, value, true);
  value[VAR_TORQUE_FRICTION] = instance->friction * value[VAR_N] * RAD_S_PER_RPM;
  double net_torque = own_torque(instance) + value[VAR_TORQUE_EXTERNAL];
  /* The shaft never runs backward. */
  value[VAR_DER_N] =
      (value[VAR_N] > 0 ? net_torque : larger(net_torque, 0)) / (instance->inertia * RAD_S_PER_RPM);
  return true;
}

/* Returns the change in rpm. Over a short time it is Euler's, and over a long one it stops at the
 * balance. */
static inline double speed_change(const Instance *instance, double time) {
  const State *state = &instance->state;
  double gain = smaller(time, LARGEST_INPUT) / instance->inertia,
         decay = smaller(gain * state->damping, LARGEST_INPUT);
  return (state->net_torque + state->value[VAR_TORQUE_EXTERNAL]) * gain * (1 / RAD_S_PER_RPM) *
         (1 + decay) / (1 + decay * (1 + decay));
}

/* The shaft moves first, so that all outputs belong to the new speed. */
static inline FlowPoint advance(Instance *instance, double change, double time) {
  State *state = &instance->state;
  double *value = state->value, before = state->net_torque + value[VAR_TORQUE_EXTERNAL];
  value[VAR_N] = smaller(larger(value[VAR_N] + change, 0), LARGEST_INPUT / 2);
  Request request = {time, false, false, instance->has_volume ? &state->coupling.tilt : NULL};
  backend_step(&instance->backend, value, request, &instance->problem);
  FlowPoint point = evaluate_turbine(&instance->turbine, &state->exhaust, value, false);
  remember_shaft(instance);
  state->overshot = before * (state->net_torque + value[VAR_TORQUE_EXTERNAL]) < 0;
  return point;
}

/*
 * On a flat speed line, the speed and the flow swing against each other, far faster than the
 * damping knows, and one swing too far ends in surge. So a long step goes in short parts, which
 * grow while the torque holds. What is left after the last part is not run, since by then the shaft
 * has settled or never will.
 */
static FlowPoint advance_in_parts(Instance *instance, double step) {
  State *state = &instance->state;
  const double *value = state->value;
  FlowPoint point = advance(instance, 0, 0);
  double usual = PART_TURNS * 60 / value[VAR_N_MAX];
  double least = smaller(usual, larger(step / (MOST_PARTS - 1),
                                       LONG_AFTER_OVERSHOOT * instance->inertia / state->damping));
  double part = least, most_change = MOST_CHANGE * value[VAR_N_MAX];
  for (int i = 0; i < MOST_PARTS && step > 0; i++) {
    double before = state->net_torque, time = smaller(part, step);
    point = advance(instance,
                    smaller(larger(speed_change(instance, time), -most_change), most_change), time);
    step -= time;
    bool is_quiet = state->overshot == 0 &&
                    fabs(state->net_torque - before) <= QUIET_TORQUE * fabs(value[VAR_TORQUE]);
    part = larger(least, part * (is_quiet ? 1.2 : 0.5));
  }
  return point;
}

static inline bool step_turbocharger(Instance *instance, double step) {
  State *state = &instance->state;
  bool is_first = !state->start.time_has_moved || state->start.stage == START_WAITING;
  if ((is_first || step == 0) &&
      !evaluate_turbocharger(instance, state->start.stage == START_WAITING))
    return false;
  if (is_first) remember_shaft(instance);
  if (step == 0) return true;
  double flow = state->value[VAR_W];
  if (instance->has_volume) look_ahead(instance, step);
  begin_turbine_step(instance, step);
  double limit = state->overshot != 0 ? LONG_AFTER_OVERSHOOT : LONG_SHARE;
  bool is_long = step * state->value[VAR_N_MAX] > LONG_TURNS * 60 ||
                 step * state->damping > limit * instance->inertia;
  end_turbine_step(instance,
                   is_long ? advance_in_parts(instance, step)
                           : advance(instance, speed_change(instance, step), step),
                   step);
  if (instance->has_volume) {
    follow_step(&state->coupling, state->value[VAR_W]);
  } else {
    watch_flow(instance, flow, step);
  }
  return true;
}

static inline void advise_on_turbocharger(Instance *instance) {
  advise_on_compressor(instance);
  advise_on_turbine(instance);
}

static bool turbocharger_is_sound(const State *state) {
  return compressor_is_sound(state) && turbine_is_sound(state) &&
         isfinite(state->net_torque + state->damping) && state->damping >= 0;
}

static const Machine MACHINE = {.has_model_exchange = true,
                                .puts_off_locals = true,
                                .states = {VAR_N, VAR_W},
                                .derivatives = {VAR_DER_N, VAR_DER_W},
                                .nominals = {VAR_N_MAX, VAR_W_MAX},
                                .open = open_turbocharger,
                                .configure = configure_turbocharger,
                                .evaluate = evaluate_turbocharger,
                                .step = step_turbocharger,
                                .advise = advise_on_turbocharger,
                                .reset = reset_compressor,
                                .close = close_compressor,
                                .start = start_turbocharger,
                                .memory_is_sound = turbocharger_is_sound};

#endif
