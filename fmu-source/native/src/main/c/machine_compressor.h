/* A compressor alone. */
#ifndef VOLUTE_MACHINE_COMPRESSOR_H
#define VOLUTE_MACHINE_COMPRESSOR_H

#include <stdbool.h>

#include "advice.h"
#include "backend.h"
#include "compressor.h"
#include "coupling.h"
#include "instance.h"
#include "machine_contract.h"
#include "request.h"
#include "start.h"
#include "variables.h"

static bool step_between_volumes(Instance *instance, Request request) {
  Coupling *coupling = &instance->state.coupling;
  double *value = instance->state.value;
  bool moves = request.step > 0 && !request.from_steady;
  if (moves) look_ahead(instance, request.step);
  request.tilt = &coupling->tilt;
  if (!backend_step(&instance->backend, value, request, &instance->problem)) return false;
  if (moves) follow_step(coupling, value[VAR_W]);
  return true;
}

static inline bool step_compressor(Instance *instance, double step) {
  State *state = &instance->state;
  double before = state->value[VAR_W];
  Request request = {step, state->start.stage == START_WAITING, false, NULL};
  if (instance->has_volume) return step_between_volumes(instance, request);
  if (!backend_step(&instance->backend, state->value, request, &instance->problem)) return false;
  watch_flow(instance, before, step);
  return true;
}

static const Machine MACHINE = {.has_model_exchange = HAS_MODEL_EXCHANGE,
                                .puts_off_locals = PUTS_OFF_LOCALS,
                                .states = {VAR_W},
                                .derivatives = {VAR_DER_W},
                                .nominals = {VAR_W_MAX},
                                .open = open_compressor,
                                .configure = configure_compressor,
                                .evaluate = evaluate_compressor,
                                .step = step_compressor,
                                .advise = advise_on_compressor,
                                .reset = reset_compressor,
                                .close = close_compressor,
                                .start = start_flow_state,
                                .memory_is_sound = compressor_is_sound};

#endif
