/* One FMU instance and its life cycle, whatever the FMI version and the runtime. */
#ifndef VOLUTE_INSTANCE_H
#define VOLUTE_INSTANCE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "backend.h"
#include "coupling.h"
#include "data_file.h"
#include "fmu_data.h"
#include "gas.h"
#include "gas_change.h"
#include "oscillation.h"
#include "report.h"
#include "start.h"
#include "variables.h"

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

enum {
  WARNED_UNUSABLE = 1,
  WARNED_BACKWARD = 2,
  WARNED_OVERSPEED = 4,
  WARNED_UNIT = 8,
  WARNED_OSCILLATION = 16,
  WARNED_FAR_GAS = 32
};

/* All that changes. It has no pointers and no padding, so a copy of it is a saved state. */
typedef struct {
  double value[VARIABLE_END]; /* by value reference */
  Coupling coupling;
  Oscillation oscillation;
  Start start;
  uint32_t phase;
  uint32_t warned;
  uint32_t stale;        /* the outputs are older than an input */
  uint32_t stale_locals; /* the locals are older than the outputs */
  uint32_t is_in_stride; /* time moves and the inputs are usable, so calls may take a short way */
  uint32_t unused;

  /* In model exchange, what the importer was told at the last event. */
  uint32_t held_region, held_on_map;
  double held_nominal;
} State;

/* What the core needs of the front that made an instance. */
typedef struct Front {
  /* Passes a message to the importer's callback, whose real type only the front knows. */
  void (*send)(const struct Front *front, Status status, const char *message);
  void (*callback)(void);
  void *environment;
  bool has_time_variable;
  char name[256];
} Front;

typedef struct {
  State state;
  Backend backend;
  Gas gas; /* the map's own */
  GasChange gas_change;
  FmuData data;
  Front front;
  Problem problem;
  bool model_exchange;
  bool has_volume;
} Instance;

static void send_log(const Front *front, Status status, const char *message) {
  if (front->callback) front->send(front, status, message);
}

static const char *log_category(Status status) {
  return status == STATUS_WARNING ? "logStatusWarning" : "logStatusError";
}

/* Logs and clears the instance's problem. */
static Status fail(Instance *instance) {
  send_log(&instance->front, STATUS_ERROR, instance->problem.text);
  instance->problem.text[0] = '\0';
  return STATUS_ERROR;
}

static void warn_once(Instance *instance, unsigned kind, const char *message) {
  if (instance->state.warned & kind) return;
  instance->state.warned |= kind;
  send_log(&instance->front, STATUS_WARNING, message);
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
  double *value = instance->state.value;
  const double *chosen = data_defaults(&instance->data, (int)value[VAR_COMPRESSOR]);
  for (int reference = 1; reference < VARIABLE_END; reference++) {
    if (VARIABLES[reference].role == ROLE_CALCULATED_PARAMETER)
      value[reference] = chosen[reference];
  }
  if (value[VAR_DUCT_DIAMETER] > 0) value[VAR_DUCT_DIAMETER_USED] = value[VAR_DUCT_DIAMETER];
  if (value[VAR_DUCT_LENGTH] > 0) value[VAR_DUCT_LENGTH_USED] = value[VAR_DUCT_LENGTH];
  value[VAR_N_MAX] *= value[VAR_SPEED_SCALE];
  value[VAR_W_MAX] *= value[VAR_FLOW_SCALE];
  value[VAR_PRESSURE_RATIO_MAX] =
      1 + value[VAR_PRESSURE_SCALE] * (chosen[VAR_PRESSURE_RATIO_MAX] - 1);
  instance->has_volume = value[VAR_OUTLET_VOLUME] > 0 || value[VAR_INLET_VOLUME] > 0;
  gas_set(&instance->gas, value[VAR_GAMMA], value[VAR_CP] * value[VAR_T_REF]);
  instance->gas_change = change_gas(value);
  backend_configure(&instance->backend, &instance->gas, instance->gas_change, value);
}

static Status instance_reset(Instance *instance) {
  if (!instance) return STATUS_ERROR;
  instance->state = (State){.phase = INSTANTIATED, .stale = true, .start = NEW_START};
  memcpy(instance->state.value, data_defaults(&instance->data, 1), sizeof instance->state.value);
  if (data_compressors(&instance->data) > 1)
    instance->state.value[VAR_DUCT_DIAMETER] = instance->state.value[VAR_DUCT_LENGTH] = 0;
  configure(instance);
  return backend_reset(&instance->backend, &instance->problem) ? STATUS_OK : fail(instance);
}

static void instance_free(Instance *instance) {
  if (!instance) return;
  backend_close(&instance->backend);
  free(instance->data.storage);
  free(instance);
}

static bool open_data(Instance *instance, const char *guid, const char *location) {
  FmuData *data = &instance->data;
  Problem *problem = &instance->problem;
  char folder[PATH_SIZE] = "";
  if (!data_load(data, location, folder, problem)) return false;
  if (!data_is_whole(data)) return explain(problem, "The FMU's data is damaged. Export it again.");
  if (!guid || strcmp(guid, data->guid) != 0) {
    return explain(problem,
                   "The importer gave the GUID \"%s\", but this FMU's is \"%s\". The model "
                   "description belongs to another FMU: import this one again.",
                   guid ? guid : "", data->guid);
  }
  return backend_open(&instance->backend, data, folder, problem);
}

/* Logs the cause and returns null if it fails. */
static Instance *instance_create(const Front *front, bool model_exchange, const char *guid,
                                 const char *location) {
  if (model_exchange && !HAS_MODEL_EXCHANGE) {
    send_log(front, STATUS_ERROR,
             "This FMU is for co-simulation only. The native FMU has model exchange.");
    return NULL;
  }
  Instance *instance = calloc(1, sizeof *instance);
  if (!instance) {
    send_log(front, STATUS_ERROR, "There is no memory for another instance.");
    return NULL;
  }
  instance->front = *front;
  instance->model_exchange = model_exchange;
  if (!open_data(instance, guid, location)) {
    fail(instance);
    instance_free(instance);
    return NULL;
  }
  instance_reset(instance);
  return instance;
}

#endif
