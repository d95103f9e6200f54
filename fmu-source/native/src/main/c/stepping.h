/* Brings an instance's outputs up to date, starts it, and steps it. */
#ifndef VOLUTE_STEPPING_H
#define VOLUTE_STEPPING_H

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "backend.h"
#include "coupling.h"
#include "fmu_data.h"
#include "instance.h"
#include "oscillation.h"
#include "report.h"
#include "request.h"
#include "variables.h"

/* An inlet pressure below this many Pa was most likely meant as bar or kPa. */
#define LOWEST_LIKELY_PRESSURE 1500.0

/* Real surge may go on a little right of the surge line, but not at this margin. A choice. */
#define CLEARLY_STABLE 0.03

static bool is_ordinary(double input) { return input > 1 / LARGEST_INPUT && input < LARGEST_INPUT; }

static inline bool is_usable(unsigned input, double value) {
  return input == VAR_N ? fabs(value) < LARGEST_INPUT : is_ordinary(value);
}

static inline bool inputs_are_usable(const double *value) {
  return is_ordinary(value[VAR_P_IN]) && is_ordinary(value[VAR_P_OUT]) &&
         is_ordinary(value[VAR_T_IN]) && is_usable(VAR_N, value[VAR_N]);
}

/* Recomputes the outputs and locals, unless they are fresh. On unusable inputs they hold. */
static Status refresh(Instance *instance) {
  State *state = &instance->state;
  double *value = state->value;
  if (!state->stale && !state->stale_locals) return STATUS_OK;
  if (state->phase & BEFORE_START) {
    state->started = value[VAR_STEADY_START] == 0;
    value[VAR_W] = state->started && !data_is_static(&instance->data) ? value[VAR_W_START] : 0;
  }
  Request request = {0, !state->started, true, &state->coupling};
  if (!inputs_are_usable(value)) {
    value[VAR_DER_W] = 0;
  } else if (!backend_step(&instance->backend, value, request, &instance->problem)) {
    return fail(instance);
  }
  state->stale = state->stale_locals = false;
  return STATUS_OK;
}

static Status enter_phase(Instance *instance, const char *call, unsigned from, unsigned to) {
  if (!allows(instance, call, from)) return STATUS_ERROR;
  instance->state.phase = to;
  return STATUS_OK;
}

static Status set_time(Instance *instance, const char *call, unsigned phases, double time) {
  if (!allows(instance, call, phases)) return STATUS_ERROR;
  if (!isfinite(time)) return refuse(instance, call, "needs a finite time");
  instance->state.value[VAR_TIME] = time;
  return STATUS_OK;
}

static Status exit_initialization(Instance *instance, const char *call) {
  if (!allows(instance, call, INITIALIZING) || refresh(instance) != STATUS_OK) return STATUS_ERROR;
  if (inputs_are_usable(instance->state.value)) instance->state.started = true;
  instance->state.phase = instance->model_exchange ? EVENT_MODE : STEPPING;
  return STATUS_OK;
}

static Status warn_once(Instance *instance, unsigned kind, const char *message) {
  if (instance->state.warned & kind) return STATUS_OK;
  instance->state.warned |= kind;
  send_log(&instance->front, STATUS_WARNING, message);
  return STATUS_WARNING;
}

/* Judges the inputs of a step that has been taken. */
static Status warn_of_inputs(Instance *instance, bool usable) {
  const double *value = instance->state.value;
  unsigned status = STATUS_OK;
  if (!usable) {
    warn_once(instance, WARNED_UNUSABLE,
              "p_in, p_out or T_in is not positive, or an input is absurdly large. The outputs "
              "hold until the inputs are usable. Pressures are absolute, and T_in is in K.");
    return STATUS_WARNING;
  }
  if (value[VAR_N] < 0) {
    status |= warn_once(instance, WARNED_BACKWARD, "N is negative, and counts as zero.");
  }
  if (value[VAR_N_CORRECTED] > OVERSPEED * value[VAR_N_MAX] * (1 + 1e-12)) {
    status |= warn_once(instance, WARNED_OVERSPEED,
                        "The corrected speed is past 1.25 N_max, and the speed line stays that of "
                        "1.25 N_max. Check that N is in rpm and T_in in K.");
  }
  if (value[VAR_P_IN] < LOWEST_LIKELY_PRESSURE) {
    status |=
        warn_once(instance, WARNED_UNIT,
                  "p_in is below 1500 Pa. If it is in bar or kPa, convert p_in and p_out to Pa.");
  }
  return (Status)status;
}

/* Takes the mean flow of swings that do not die away. */
static void judge_oscillation(Instance *instance, double mean_flow) {
  State *state = &instance->state;
  if (state->value[VAR_OUTLET_VOLUME] > 0 || data_is_static(&instance->data) ||
      (state->warned & WARNED_OSCILLATION))
    return;
  double at_mean[VARIABLE_END];
  memcpy(at_mean, state->value, sizeof at_mean);
  at_mean[VAR_W] = mean_flow;
  Problem ignored = {""}; /* The next step meets it again. */
  if (backend_step(&instance->backend, at_mean, (Request){0, false, true, &state->coupling},
                   &ignored) &&
      at_mean[VAR_SURGE_FLOW_MARGIN] > CLEARLY_STABLE) {
    warn_once(instance, WARNED_OSCILLATION,
              "W oscillates although its mean is right of the surge line. The step is too coarse "
              "for the volume behind the compressor: set outlet_volume to that volume, in m3, or "
              "take shorter steps.");
  }
}

/* The model does not depend on time, so no start time or rounding of it can reject a step. */
static Status do_step(Instance *instance, const char *call, double time, double step) {
  if (!allows(instance, call, STEPPING)) return STATUS_ERROR;
  if (!(step >= 0 && isfinite(time + step))) {
    return refuse(instance, call, "needs a finite time, and a step size of zero or more");
  }
  State *state = &instance->state;
  bool usable = inputs_are_usable(state->value);
  state->value[VAR_TIME] = time + step;
  if (usable) {
    double before = state->value[VAR_W];
    Request request = {step, !state->started, false, &state->coupling};
    if (!backend_step(&instance->backend, state->value, request, &instance->problem)) {
      state->value[VAR_TIME] = time;
      return fail(instance);
    }
    state->started = true;
    state->stale = false;
    state->stale_locals = PUTS_OFF_LOCALS;
    if (step > 0) remember_step(&state->coupling, state->value[VAR_P_OUT], step);
    double mean_flow = note_step(&state->oscillation, state->value, before, step);
    if (mean_flow > 0) judge_oscillation(instance, mean_flow);
  }
  return warn_of_inputs(instance, usable);
}

#endif
