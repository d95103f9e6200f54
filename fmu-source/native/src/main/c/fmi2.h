/* The FMI 2.0 front: common functions and co-simulation. */
#ifndef VOLUTE_FMI2_H
#define VOLUTE_FMI2_H

#include "fmi2Functions.h"

#define FIRST_REFERENCE 1

#include "access.h"
#include "saved_state.h"

/* The message is a printf format, in which # also marks a variable. Some importers never expand
 * arguments, so it goes whole and escaped. */
static void send_log(const Logger *logger, Status status, const char *message) {
  char escaped[2 * sizeof(Problem)];
  size_t length = 0;
  for (; *message && length + 2 < sizeof escaped; message++) {
    if (*message == '%' || *message == '#') escaped[length++] = *message;
    escaped[length++] = *message;
  }
  escaped[length] = '\0';
  fmi2CallbackLogger callback = (fmi2CallbackLogger)logger->callback;
  if (callback)
    callback(logger->environment, logger->name, (fmi2Status)status, log_category(status), escaped);
}

static fmi2Status unsupported(fmi2Component c, const char *call) {
  return (fmi2Status)refuse(c, call, "is not supported by this FMU");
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
  Logger logger = {NULL, NULL, ""};
  if (callbacks) {
    logger.callback = (void (*)(void))callbacks->logger;
    logger.environment = callbacks->componentEnvironment;
  }
  snprintf(logger.name, sizeof logger.name, "%s", name && *name ? name : "volute");
  if (type != fmi2CoSimulation) {
    send_log(&logger, STATUS_ERROR, "This FMU is for co-simulation only.");
    return NULL;
  }
  return instance_create(&logger, guid, location);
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
  return (fmi2Status)get_values(c, (Call){"fmi2GetReal", TYPE_REAL, AS_DOUBLE}, vr, count, values);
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
  return (fmi2Status)set_values(c, (Call){"fmi2SetReal", TYPE_REAL, AS_DOUBLE}, vr, count, values);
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
  (void)unknowns, (void)unknown_count, (void)knowns, (void)known_count, (void)seed, (void)result;
  return unsupported(c, "fmi2GetDirectionalDerivative");
}

FMI2_Export fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real step,
                                  fmi2Boolean no_rollback) {
  (void)no_rollback;
  return (fmi2Status)do_step(c, "fmi2DoStep", time, step);
}

FMI2_Export fmi2Status fmi2SetRealInputDerivatives(fmi2Component c, const fmi2ValueReference vr[],
                                                   size_t count, const fmi2Integer order[],
                                                   const fmi2Real values[]) {
  (void)vr, (void)order, (void)values;
  return (fmi2Status)no_such_values(c, "fmi2SetRealInputDerivatives", count);
}

FMI2_Export fmi2Status fmi2GetRealOutputDerivatives(fmi2Component c, const fmi2ValueReference vr[],
                                                    size_t count, const fmi2Integer order[],
                                                    fmi2Real values[]) {
  (void)vr, (void)order, (void)values;
  return (fmi2Status)no_such_values(c, "fmi2GetRealOutputDerivatives", count);
}

FMI2_Export fmi2Status fmi2CancelStep(fmi2Component c) { return unsupported(c, "fmi2CancelStep"); }

/* A status that is not available is answered with fmi2Discard. */

FMI2_Export fmi2Status fmi2GetStatus(fmi2Component c, const fmi2StatusKind kind,
                                     fmi2Status *value) {
  (void)c, (void)kind, (void)value;
  return fmi2Discard;
}

FMI2_Export fmi2Status fmi2GetRealStatus(fmi2Component c, const fmi2StatusKind kind,
                                         fmi2Real *value) {
  if (!c || !value || kind != fmi2LastSuccessfulTime) return fmi2Discard;
  *value = ((Instance *)c)->state.value[VAR_TIME];
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2GetIntegerStatus(fmi2Component c, const fmi2StatusKind kind,
                                            fmi2Integer *value) {
  (void)c, (void)kind, (void)value;
  return fmi2Discard;
}

FMI2_Export fmi2Status fmi2GetBooleanStatus(fmi2Component c, const fmi2StatusKind kind,
                                            fmi2Boolean *value) {
  if (!c || !value || kind != fmi2Terminated) return fmi2Discard;
  *value = 0;
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2GetStringStatus(fmi2Component c, const fmi2StatusKind kind,
                                           fmi2String *value) {
  (void)c, (void)kind, (void)value;
  return fmi2Discard;
}

#endif
