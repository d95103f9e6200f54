/*
 * One FMU instance and its life cycle, whatever the FMI version and the runtime.
 *
 * A back end supplies the type Backend, HAS_MODEL_EXCHANGE, and these functions:
 *   backend_open, backend_reset, backend_close   its own life cycle
 *   backend_configure   takes the parameters, after one has changed
 *   backend_step        advances W, from its value or from the steady flow, and writes the outputs
 *                       and locals; it gets usable inputs only, and a step may be zero
 */
#ifndef VOLUTE_INSTANCE_H
#define VOLUTE_INSTANCE_H

#include <stdint.h>
#include <stdlib.h>

#include "report.h"
#include "unit.h"

/* Bits, so that a call can name the phases that allow it. */
enum {
  INSTANTIATED = 1,
  INITIALIZING = 2,
  STEPPING = 4,
  EVENT_MODE = 8,
  CONTINUOUS_TIME = 16,
  TERMINATED = 32,
  BEFORE_START = INSTANTIATED | INITIALIZING,
  RUNNING = STEPPING | EVENT_MODE | CONTINUOUS_TIME,
  ANY_PHASE = BEFORE_START | RUNNING | TERMINATED
};

enum { WARNED_UNUSABLE = 1, WARNED_BACKWARD = 2, WARNED_OVERSPEED = 4, WARNED_UNIT = 8 };

/* All that changes. It has no pointers and no padding, so a copy of it is a saved state. */
typedef struct {
  double value[VARIABLE_END]; /* by value reference */
  uint32_t phase;
  uint32_t warned;
  uint32_t started;      /* W has its start value */
  uint32_t stale;        /* the outputs are older than an input */
  uint32_t own_diameter; /* the user has chosen it, so it does not follow the compressor */
  uint32_t own_length;
} State;

/* Where messages go. The front knows the callback's real type. */
typedef struct {
  void (*callback)(void);
  void *environment;
  char name[256];
} Logger;

typedef struct {
  State state;
  Backend backend;
  Unit unit;
  Logger logger;
  Problem problem;
  bool model_exchange;
} Instance;

/* Each front defines it. */
static void send_log(const Logger *logger, Status status, const char *message);

static Logger new_logger(void (*callback)(void), void *environment, const char *name) {
  Logger logger = {callback, environment, ""};
  snprintf(logger.name, sizeof logger.name, "%s", name && *name ? name : "volute");
  return logger;
}

static const char *log_category(Status status) {
  return status == STATUS_WARNING ? "logStatusWarning" : "logStatusError";
}

/* Logs and clears the instance's problem. */
static Status fail(Instance *instance) {
  send_log(&instance->logger, STATUS_ERROR, instance->problem.text);
  instance->problem.text[0] = '\0';
  return STATUS_ERROR;
}

static Status refuse(Instance *instance, const char *call, const char *reason) {
  if (!instance) return STATUS_ERROR;
  explain(&instance->problem, "%s %s.", call, reason);
  return fail(instance);
}

static Status unsupported(Instance *instance, const char *call) {
  return refuse(instance, call, "is not supported by this FMU");
}

static void refuse_phase(Instance *instance, const char *call) {
  unsigned phase = instance ? instance->state.phase : 0;
  refuse(instance, call,
         phase == INSTANTIATED   ? "is not allowed before initialisation"
         : phase == INITIALIZING ? "is not allowed during initialisation"
         : phase == TERMINATED   ? "is not allowed after termination: reset the FMU first"
                                 : "is not allowed in the present mode of a running FMU");
}

static inline bool allows(Instance *instance, const char *call, unsigned phases) {
  if (instance && (instance->state.phase & phases)) return true;
  refuse_phase(instance, call);
  return false;
}

/* Derives what depends on the parameters. */
static void configure(Instance *instance) {
  State *state = &instance->state;
  double *value = state->value;
  const double *chosen = unit_defaults(&instance->unit, (int)value[VAR_COMPRESSOR]);
  if (!state->own_diameter) value[VAR_DUCT_DIAMETER] = chosen[VAR_DUCT_DIAMETER];
  if (!state->own_length) value[VAR_DUCT_LENGTH] = chosen[VAR_DUCT_LENGTH];
  for (int reference = 1; reference < VARIABLE_END; reference++) {
    if (VARIABLES[reference].role == ROLE_CALCULATED_PARAMETER)
      value[reference] = chosen[reference];
  }
  value[VAR_N_MAX] *= value[VAR_SPEED_SCALE];
  value[VAR_W_MAX] *= value[VAR_FLOW_SCALE];
  value[VAR_PRESSURE_RATIO_MAX] =
      1 + value[VAR_PRESSURE_SCALE] * (chosen[VAR_PRESSURE_RATIO_MAX] - 1);
  backend_configure(&instance->backend, value);
}

static Status instance_reset(Instance *instance) {
  if (!instance) return STATUS_ERROR;
  instance->state = (State){.phase = INSTANTIATED, .stale = true};
  memcpy(instance->state.value, unit_defaults(&instance->unit, 1), sizeof instance->state.value);
  configure(instance);
  return backend_reset(&instance->backend, &instance->problem) ? STATUS_OK : fail(instance);
}

static void instance_free(Instance *instance) {
  if (!instance) return;
  backend_close(&instance->backend);
  free(instance->unit.storage);
  free(instance);
}

static bool open_unit(Instance *instance, const char *guid, const char *location) {
  Unit *unit = &instance->unit;
  Problem *problem = &instance->problem;
  char folder[PATH_SIZE] = "";
  if (!unit_load(unit, location, folder, problem)) return false;
  if (!unit_is_whole(unit)) return explain(problem, "The FMU's data is damaged. Export it again.");
  if (!guid || strcmp(guid, unit->guid) != 0) {
    return explain(problem,
                   "The importer gave the GUID \"%s\", but this FMU's is \"%s\". The model "
                   "description belongs to another FMU: import this one again.",
                   guid ? guid : "", unit->guid);
  }
  return backend_open(&instance->backend, unit, folder, problem);
}

/* Logs the cause and returns null if it fails. */
static Instance *instance_create(const Logger *logger, bool model_exchange, const char *guid,
                                 const char *location) {
  if (model_exchange && !HAS_MODEL_EXCHANGE) {
    send_log(logger, STATUS_ERROR,
             "This FMU is for co-simulation only. The native FMU has model exchange.");
    return NULL;
  }
  Instance *instance = calloc(1, sizeof *instance);
  if (!instance) {
    send_log(logger, STATUS_ERROR, "There is no memory for another instance.");
    return NULL;
  }
  instance->logger = *logger;
  instance->model_exchange = model_exchange;
  if (!open_unit(instance, guid, location)) {
    fail(instance);
    instance_free(instance);
    return NULL;
  }
  instance_reset(instance);
  return instance;
}

#endif
