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
#include "expansion.h"
#include "fmu_data.h"
#include "instance.h"
#include "machine_contract.h"
#include "start.h"
#include "turbine.h"

#include "variables.h"

/* The balance is looked for at this many speeds, and then closed in on by as many halvings. */
enum { BALANCE_TRIALS = 50 };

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

/* Evaluates the turbine and the bearings, once the compressor's torque stands. Returns the torque
 * that is left. */
static inline double drive_shaft(Instance *instance, bool with_locals) {
  double *value = instance->state.value;
  evaluate_turbine(&instance->turbine, value, with_locals);
  value[VAR_TORQUE_FRICTION] = instance->friction * value[VAR_N] * RAD_S_PER_RPM;
  return value[VAR_TORQUE_TURBINE] - value[VAR_TORQUE] - value[VAR_TORQUE_FRICTION];
}

/* Keeps what the next step needs. A wheel's torque changes by about twice itself over its speed. */
static inline void remember_shaft(Instance *instance, double net_torque) {
  State *state = &instance->state;
  const double *value = state->value;
  double omega = larger(value[VAR_N], 0.05 * value[VAR_N_MAX]) * RAD_S_PER_RPM;
  state->net_torque = net_torque;
  state->damping =
      2 * (fabs(value[VAR_TORQUE]) + fabs(value[VAR_TORQUE_TURBINE])) / omega + instance->friction;
}

static bool speeds_up_at(Instance *instance, double speed) {
  instance->state.value[VAR_N] = speed;
  return evaluate_compressor(instance, true) && drive_shaft(instance, false) > 0;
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
  double net_torque = drive_shaft(instance, true);
  /* The shaft never runs backward. */
  value[VAR_DER_N] =
      (value[VAR_N] > 0 ? net_torque : larger(net_torque, 0)) / (instance->inertia * RAD_S_PER_RPM);
  return true;
}

/*
 * The shaft moves first, by the torques at the end of the last step, so that all outputs belong to
 * the new speed. A short step is Euler's, and a long one goes no farther than to the balance,
 * which keeps a light rotor stable.
 */
static inline bool step_turbocharger(Instance *instance, double step) {
  State *state = &instance->state;
  double *value = state->value;
  if (!state->start.time_has_moved || state->start.stage == START_WAITING) {
    if (!evaluate_turbocharger(instance, state->start.stage == START_WAITING)) return false;
    remember_shaft(instance, drive_shaft(instance, false));
  }
  double gain = smaller(step, LARGEST_INPUT) / instance->inertia,
         decay = smaller(gain * state->damping, LARGEST_INPUT);
  double change =
      state->net_torque * gain * (1 / RAD_S_PER_RPM) * (1 + decay) / (1 + decay * (1 + decay));
  value[VAR_N] = smaller(larger(value[VAR_N] + change, 0), LARGEST_INPUT / 2);
  if (!step_compressor(instance, step, false)) return false;
  double net_torque = drive_shaft(instance, false);
  if (step > 0) remember_shaft(instance, net_torque);
  return true;
}

static inline void advise_on_turbocharger(Instance *instance) {
  advise_on_compressor(instance);
  advise_on_turbine(instance);
}

static bool turbocharger_is_sound(const State *state) {
  return compressor_is_sound(state) && isfinite(state->net_torque + state->damping) &&
         state->damping >= 0;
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
