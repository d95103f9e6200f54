/* The FMI 3.0 front: the functions that co-simulation and model exchange share. */
#ifndef VOLUTE_FMI3_H
#define VOLUTE_FMI3_H

#include <stdbool.h>
#include <stddef.h>

#include "access.h"
#include "derivatives.h"
#include "fmi3Functions.h"
#include "instance.h"
#include "life_cycle.h"
#include "report.h"
#include "saved_state.h"
#include "stepping.h"

static void send_plain(const Front *front, Status status, const char *message) {
  fmi3LogMessageCallback callback = (fmi3LogMessageCallback)front->callback;
  callback(front->environment, (fmi3Status)status, log_category(status), message);
}

static Front new_front(fmi3LogMessageCallback callback, fmi3InstanceEnvironment environment) {
  return (Front){.send = send_plain,
                 .callback = (void (*)(void))callback,
                 .environment = environment,
                 .has_time_variable = true};
}

/* Every variable is a scalar, so a call has as many values as references. */
static fmi3Status refuse_counts(fmi3Instance c, const char *call) {
  return (fmi3Status)refuse(c, call, "needs one value for each value reference");
}

FMI3_Export const char *fmi3GetVersion(void) { return "3.0"; }

/* There are only warnings and errors, and those are always logged. */
FMI3_Export fmi3Status fmi3SetDebugLogging(fmi3Instance c, fmi3Boolean on, size_t count,
                                           const fmi3String categories[]) {
  (void)on, (void)count, (void)categories;
  return c ? fmi3OK : fmi3Error;
}

FMI3_Export void fmi3FreeInstance(fmi3Instance c) { instance_free(c); }

FMI3_Export fmi3Status fmi3EnterInitializationMode(fmi3Instance c, fmi3Boolean has_tolerance,
                                                   fmi3Float64 tolerance, fmi3Float64 start,
                                                   fmi3Boolean has_stop, fmi3Float64 stop) {
  (void)has_tolerance, (void)tolerance, (void)has_stop, (void)stop;
  const char *call = "fmi3EnterInitializationMode";
  if (set_time(c, call, INSTANTIATED, start) != STATUS_OK) return fmi3Error;
  return (fmi3Status)enter_phase(c, call, INSTANTIATED, INITIALIZING);
}

FMI3_Export fmi3Status fmi3ExitInitializationMode(fmi3Instance c) {
  return (fmi3Status)exit_initialization(c, "fmi3ExitInitializationMode");
}

FMI3_Export fmi3Status fmi3Terminate(fmi3Instance c) {
  return (fmi3Status)enter_phase(c, "fmi3Terminate", ANY_PHASE, TERMINATED);
}

FMI3_Export fmi3Status fmi3Reset(fmi3Instance c) { return (fmi3Status)instance_reset(c); }

FMI3_Export fmi3Status fmi3GetFloat64(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                      fmi3Float64 values[], size_t value_count) {
  const char *call = "fmi3GetFloat64";
  return count == value_count ? (fmi3Status)get_reals(c, call, vr, count, values)
                              : refuse_counts(c, call);
}

FMI3_Export fmi3Status fmi3SetFloat64(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                      const fmi3Float64 values[], size_t value_count) {
  const char *call = "fmi3SetFloat64";
  return count == value_count ? (fmi3Status)set_reals(c, call, vr, count, values)
                              : refuse_counts(c, call);
}

FMI3_Export fmi3Status fmi3GetInt32(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                    fmi3Int32 values[], size_t value_count) {
  Call call = {"fmi3GetInt32", TYPE_INTEGER, AS_INT};
  return count == value_count ? (fmi3Status)get_values(c, call, vr, count, values)
                              : refuse_counts(c, call.name);
}

FMI3_Export fmi3Status fmi3SetInt32(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                    const fmi3Int32 values[], size_t value_count) {
  Call call = {"fmi3SetInt32", TYPE_INTEGER, AS_INT};
  return count == value_count ? (fmi3Status)set_values(c, call, vr, count, values)
                              : refuse_counts(c, call.name);
}

FMI3_Export fmi3Status fmi3GetInt64(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                    fmi3Int64 values[], size_t value_count) {
  Call call = {"fmi3GetInt64", TYPE_ENUMERATION, AS_INT64};
  return count == value_count ? (fmi3Status)get_values(c, call, vr, count, values)
                              : refuse_counts(c, call.name);
}

FMI3_Export fmi3Status fmi3SetInt64(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                    const fmi3Int64 values[], size_t value_count) {
  Call call = {"fmi3SetInt64", TYPE_ENUMERATION, AS_INT64};
  return count == value_count ? (fmi3Status)set_values(c, call, vr, count, values)
                              : refuse_counts(c, call.name);
}

FMI3_Export fmi3Status fmi3GetBoolean(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                      fmi3Boolean values[], size_t value_count) {
  Call call = {"fmi3GetBoolean", TYPE_BOOLEAN, AS_BOOL};
  return count == value_count ? (fmi3Status)get_values(c, call, vr, count, values)
                              : refuse_counts(c, call.name);
}

FMI3_Export fmi3Status fmi3SetBoolean(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                      const fmi3Boolean values[], size_t value_count) {
  Call call = {"fmi3SetBoolean", TYPE_BOOLEAN, AS_BOOL};
  return count == value_count ? (fmi3Status)set_values(c, call, vr, count, values)
                              : refuse_counts(c, call.name);
}

FMI3_Export fmi3Status fmi3GetFMUState(fmi3Instance c, fmi3FMUState *state) {
  return (fmi3Status)save_state(c, "fmi3GetFMUState", state);
}

FMI3_Export fmi3Status fmi3SetFMUState(fmi3Instance c, fmi3FMUState state) {
  return (fmi3Status)restore_state(c, "fmi3SetFMUState", state);
}

FMI3_Export fmi3Status fmi3FreeFMUState(fmi3Instance c, fmi3FMUState *state) {
  (void)c;
  return (fmi3Status)free_state(state);
}

FMI3_Export fmi3Status fmi3SerializedFMUStateSize(fmi3Instance c, fmi3FMUState state,
                                                  size_t *size) {
  (void)state;
  return (fmi3Status)serialized_size(c, "fmi3SerializedFMUStateSize", size);
}

FMI3_Export fmi3Status fmi3SerializeFMUState(fmi3Instance c, fmi3FMUState state, fmi3Byte bytes[],
                                             size_t size) {
  return (fmi3Status)serialize_state(c, "fmi3SerializeFMUState", state, bytes, size);
}

FMI3_Export fmi3Status fmi3DeserializeFMUState(fmi3Instance c, const fmi3Byte bytes[], size_t size,
                                               fmi3FMUState *state) {
  return (fmi3Status)deserialize_state(c, "fmi3DeserializeFMUState", bytes, size, state);
}

FMI3_Export fmi3Status fmi3GetDirectionalDerivative(
    fmi3Instance c, const fmi3ValueReference unknowns[], size_t unknown_count,
    const fmi3ValueReference knowns[], size_t known_count, const fmi3Float64 seed[],
    size_t seed_count, fmi3Float64 result[], size_t result_count) {
  const char *call = "fmi3GetDirectionalDerivative";
  if (seed_count != known_count || result_count != unknown_count) return refuse_counts(c, call);
  return (fmi3Status)directional_derivative(c, call, unknowns, unknown_count, knowns, known_count,
                                            seed, result);
}

#endif
