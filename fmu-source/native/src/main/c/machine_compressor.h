/* A compressor alone. */
#ifndef VOLUTE_MACHINE_COMPRESSOR_H
#define VOLUTE_MACHINE_COMPRESSOR_H

#include <stdbool.h>

#include "advice.h"
#include "backend.h"
#include "compressor.h"
#include "instance.h"
#include "machine_contract.h"
#include "start.h"
#include "variables.h"

static inline bool step_alone(Instance *instance, double step) {
  return step_compressor(instance, step, instance->state.start.stage == START_WAITING);
}

static const Machine MACHINE = {.has_model_exchange = HAS_MODEL_EXCHANGE,
                                .puts_off_locals = PUTS_OFF_LOCALS,
                                .states = {VAR_W},
                                .derivatives = {VAR_DER_W},
                                .nominals = {VAR_W_MAX},
                                .open = open_compressor,
                                .configure = configure_compressor,
                                .evaluate = evaluate_compressor,
                                .step = step_alone,
                                .advise = advise_on_compressor,
                                .reset = reset_compressor,
                                .close = close_compressor,
                                .start = start_flow_state,
                                .memory_is_sound = compressor_is_sound};

#endif
