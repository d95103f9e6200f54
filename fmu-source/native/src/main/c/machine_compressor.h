/* A compressor alone. machine.h says what each function is for. */
#ifndef VOLUTE_MACHINE_COMPRESSOR_H
#define VOLUTE_MACHINE_COMPRESSOR_H

#include <stdbool.h>
#include <stddef.h>

#include "advice.h"
#include "backend.h"
#include "compressor.h"
#include "fmu_data.h"
#include "instance.h"
#include "start.h"
#include "variables.h"

static const unsigned STATES[] = {VAR_W}, DERIVATIVES[] = {VAR_DER_W}, NOMINALS[] = {VAR_W_MAX};

static size_t state_count(const Instance *instance) {
  return data_is_static(&instance->data) ? 0 : 1;
}

static bool machine_open(Instance *instance, const char *folder) {
  return backend_open(&instance->backend, &instance->data, folder, &instance->problem);
}

static bool machine_start(Instance *instance) { return start_flow_state(instance); }

static bool machine_evaluate(Instance *instance, bool from_steady) {
  return evaluate_compressor(instance, from_steady);
}

static inline bool machine_step(Instance *instance, double step) {
  return step_compressor(instance, step, instance->state.start.stage == START_WAITING);
}

static inline void machine_advise(Instance *instance) { advise_on_inputs(instance); }

static bool memory_is_sound(const State *state) { return coupling_is_sound(&state->coupling); }

#endif
