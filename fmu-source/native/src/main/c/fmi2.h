/* The FMI 2.0 front: the functions that co-simulation and model exchange share. */
#ifndef VOLUTE_FMI2_H
#define VOLUTE_FMI2_H

#include <stddef.h>
#include <stdio.h>

#include "access.h"
#include "derivatives.h"
#include "fmi2Functions.h"
#include "instance.h"
#include "life_cycle.h"
#include "report.h"
#include "saved_state.h"
#include "stepping.h"

/* The message is a printf format, in which # also marks a variable. Some importers never expand
 * arguments, so it goes whole and escaped. */
static void send_escaped(const Front *front, Status status, const char *message) {
  char escaped[2 * sizeof(Problem)];
  size_t length = 0;
  for (; *message && length + 2 < sizeof escaped; message++) {
    if (*message == '%' || *message == '#') escaped[length++] = *message;
    escaped[length++] = *message;
  }
  escaped[length] = '\0';
  fmi2CallbackLogger callback = (fmi2CallbackLogger)front->callback;
  callback(front->environment, front->name, (fmi2Status)status, log_category(status), escaped);
}

FMI2_Export const char *fmi2GetTypesPlatform(void) { return "default"; }

FMI2_Export const char *fmi2GetVersion(void) { return "2.0"; }

/* There are only warnings and errors, and those are always logged. */
FMI2_Export fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t count,
                                           const fmi2String categories[]) {
  (void)on, (void)count, (void)categories;
  return c ? fmi2OK : fmi2Error;
}

FMI2_Export fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid,
                                          fmi2String location,
                                          const fmi2CallbackFunctions *callbacks,
                                          fmi2Boolean visible, fmi2Boolean logging) {
  (void)visible, (void)logging;
  Front front = {.send = send_escaped};
  if (callbacks) {
    front.callback = (void (*)(void))callbacks->logger;
    front.environment = callbacks->componentEnvironment;
  }
  snprintf(front.name, sizeof front.name, "%s", name && *name ? name : "volute");
  return instance_create(&front, type == fmi2ModelExchange, guid, location);
}

FMI2_Export void fmi2FreeInstance(fmi2Component c) { instance_free(c); }

FMI2_Export fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean has_tolerance,
                                           fmi2Real tolerance, fmi2Real start, fmi2Boolean has_stop,
                                           fmi2Real stop) {
  (void)has_tolerance, (void)tolerance, (void)has_stop, (void)stop;
  return (fmi2Status)set_time(c, "fmi2SetupExperiment", BEFORE_START, start);
}

FMI2_Export fmi2Status fmi2EnterInitializationMode(fmi2Component c) {
  return (fmi2Status)enter_phase(c, "fmi2EnterInitializationMode", INSTANTIATED, INITIALIZING);
}

FMI2_Export fmi2Status fmi2ExitInitializationMode(fmi2Component c) {
  return (fmi2Status)exit_initialization(c, "fmi2ExitInitializationMode");
}

FMI2_Export fmi2Status fmi2Terminate(fmi2Component c) {
  return (fmi2Status)enter_phase(c, "fmi2Terminate", ANY_PHASE, TERMINATED);
}

FMI2_Export fmi2Status fmi2Reset(fmi2Component c) { return (fmi2Status)instance_reset(c); }

FMI2_Export fmi2Status fmi2GetReal(fmi2Component c, const fmi2ValueReference vr[], size_t count,
                                   fmi2Real values[]) {
  return (fmi2Status)get_reals(c, "fmi2GetReal", vr, count, values);
}

FMI2_Export fmi2Status fmi2GetInteger(fmi2Component c, const fmi2ValueReference vr[], size_t count,
                                      fmi2Integer values[]) {
  Call call = {"fmi2GetInteger", TYPE_INTEGER | TYPE_ENUMERATION, AS_INT};
  return (fmi2Status)get_values(c, call, vr, count, values);
}

FMI2_Export fmi2Status fmi2GetBoolean(fmi2Component c, const fmi2ValueReference vr[], size_t count,
                                      fmi2Boolean values[]) {
  return (fmi2Status)get_values(c, (Call){"fmi2GetBoolean", TYPE_BOOLEAN, AS_INT}, vr, count,
                                values);
}

FMI2_Export fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference vr[], size_t count,
                                     fmi2String values[]) {
  (void)vr, (void)values;
  return (fmi2Status)no_such_values(c, "fmi2GetString", count);
}

FMI2_Export fmi2Status fmi2SetReal(fmi2Component c, const fmi2ValueReference vr[], size_t count,
                                   const fmi2Real values[]) {
  return (fmi2Status)set_reals(c, "fmi2SetReal", vr, count, values);
}

FMI2_Export fmi2Status fmi2SetInteger(fmi2Component c, const fmi2ValueReference vr[], size_t count,
                                      const fmi2Integer values[]) {
  Call call = {"fmi2SetInteger", TYPE_INTEGER | TYPE_ENUMERATION, AS_INT};
  return (fmi2Status)set_values(c, call, vr, count, values);
}

FMI2_Export fmi2Status fmi2SetBoolean(fmi2Component c, const fmi2ValueReference vr[], size_t count,
                                      const fmi2Boolean values[]) {
  return (fmi2Status)set_values(c, (Call){"fmi2SetBoolean", TYPE_BOOLEAN, AS_INT}, vr, count,
                                values);
}

FMI2_Export fmi2Status fmi2SetString(fmi2Component c, const fmi2ValueReference vr[], size_t count,
                                     const fmi2String values[]) {
  (void)vr, (void)values;
  return (fmi2Status)no_such_values(c, "fmi2SetString", count);
}

FMI2_Export fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *state) {
  return (fmi2Status)save_state(c, "fmi2GetFMUstate", state);
}

FMI2_Export fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate state) {
  return (fmi2Status)restore_state(c, "fmi2SetFMUstate", state);
}

FMI2_Export fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *state) {
  (void)c;
  return (fmi2Status)free_state(state);
}

FMI2_Export fmi2Status fmi2SerializedFMUstateSize(fmi2Component c, fmi2FMUstate state,
                                                  size_t *size) {
  (void)state;
  return (fmi2Status)serialized_size(c, "fmi2SerializedFMUstateSize", size);
}

FMI2_Export fmi2Status fmi2SerializeFMUstate(fmi2Component c, fmi2FMUstate state, fmi2Byte bytes[],
                                             size_t size) {
  return (fmi2Status)serialize_state(c, "fmi2SerializeFMUstate", state, bytes, size);
}

FMI2_Export fmi2Status fmi2DeSerializeFMUstate(fmi2Component c, const fmi2Byte bytes[], size_t size,
                                               fmi2FMUstate *state) {
  return (fmi2Status)deserialize_state(c, "fmi2DeSerializeFMUstate", bytes, size, state);
}

FMI2_Export fmi2Status fmi2GetDirectionalDerivative(fmi2Component c,
                                                    const fmi2ValueReference unknowns[],
                                                    size_t unknown_count,
                                                    const fmi2ValueReference knowns[],
                                                    size_t known_count, const fmi2Real seed[],
                                                    fmi2Real result[]) {
  return (fmi2Status)directional_derivative(c, "fmi2GetDirectionalDerivative", unknowns,
                                            unknown_count, knowns, known_count, seed, result);
}

#endif
