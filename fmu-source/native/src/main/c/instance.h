/* One FMU instance and its log, whatever the FMI version, the runtime and the machine. */
#ifndef VOLUTE_INSTANCE_H
#define VOLUTE_INSTANCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "coupling.h"
#include "fmu_data.h"
#include "inputs.h"
#include "report.h"
#include "start.h"
#include "variables.h"
#if HAS_COMPRESSOR
#include "backend.h"

#include "gas.h"
#include "gas_change.h"
#include "oscillation.h"
#endif
#if HAS_TURBINE
#include "exhaust.h"
#include "expansion.h"
#endif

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
  WARNED_FAR_GAS = 32,
  WARNED_ACTUATOR = 64,
  WARNED_TURBINE_OFF_MAP = 128,
  WARNED_TURBINE_GAS = 256,
  WARNED_EXHAUST = 512
};

/* An inlet pressure below this many Pa was most likely meant as bar or kPa. */
#define LOWEST_LIKELY_PRESSURE 1500.0

/* What is noted of a variable whose value was refused. */
enum { REFUSAL_LOGGED = 1, REFUSED_LAST = 2 };

/* A byte for each variable, with no padding after them. */
enum { BYTE_FOR_EACH = (VARIABLE_END + 7) / 8 * 8 };

/* All that changes. It has no pointers and no padding, so a copy of it is a saved state. */
typedef struct {
  double value[VARIABLE_END]; /* by value reference */
#if HAS_COMPRESSOR
  Coupling coupling;
  Oscillation oscillation;
#endif
#if HAS_TURBINE
  Exhaust exhaust;
  double net_torque, damping; /* on a shaft at the end of the last step, in N m and N m s/rad */
  double overshot;            /* 1 if that step took the shaft past its balance */
#endif
  Start start;
  uint32_t phase;
  uint32_t warned;
  uint32_t stale;        /* the outputs are older than an input */
  uint32_t stale_locals; /* the locals are older than the outputs */
  uint32_t
      can_skip_checks;  /* time moves and the inputs are usable, so calls may take a short way */
  uint32_t held_inputs; /* how many inputs have REFUSED_LAST */
  uint8_t refusals[BYTE_FOR_EACH];

  /* In model exchange, what the importer was told at the last event. */
  uint8_t held_discrete[BYTE_FOR_EACH];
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
#if HAS_COMPRESSOR
  Backend backend;
  Gas gas; /* the map's own */
  GasChange gas_change;
  bool has_volume;
#endif
#if HAS_TURBINE
  const double *turbine_tables;
  Turbine turbine;
  double inertia, friction; /* of a shaft */
#endif
  const double *defaults; /* of the chosen machines, by value reference */
  size_t state_count;
  FmuData data;
  Front front;
  Problem problem;
  bool model_exchange;
} Instance;

/* Returns a parameter's value, or the chosen machines' own if it is left to them. */
static inline double in_use(const Instance *instance, unsigned reference) {
  double value = instance->state.value[reference];
  return VARIABLES[reference].follows_choice && value == VARIABLES[reference].automatic
             ? instance->defaults[reference]
             : value;
}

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

static Status warn_of_unusable_inputs(Instance *instance) {
  unsigned input = 1;
  while (input < LAST_INPUT && is_usable(input, instance->state.value[input])) input++;
  if (!(instance->state.warned & WARNED_UNUSABLE)) {
    Problem message = {""};
    explain(&message,
            "%s is not positive, or is absurdly large: it is %g. The outputs mean nothing until "
            "the inputs are usable. Pressures are absolute, and temperatures are in K.",
            VARIABLES[input].name, instance->state.value[input]);
    warn_once(instance, WARNED_UNUSABLE, message.text);
  }
  return STATUS_WARNING;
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

#endif
