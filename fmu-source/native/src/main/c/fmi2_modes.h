/* The FMI 2.0 front: co-simulation, and then model exchange. */
#ifndef VOLUTE_FMI2_MODES_H
#define VOLUTE_FMI2_MODES_H

#include <stdbool.h>
#include <stddef.h>

#include "access.h"
#include "fmi2.h"
#include "instance.h"
#include "model_exchange.h"
#include "report.h"
#include "stepping.h"
#include "variables.h"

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

FMI2_Export fmi2Status fmi2CancelStep(fmi2Component c) {
  return (fmi2Status)unsupported(c, "fmi2CancelStep");
}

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

FMI2_Export fmi2Status fmi2EnterEventMode(fmi2Component c) {
  return (fmi2Status)enter_phase(c, "fmi2EnterEventMode", EVENT_MODE | CONTINUOUS_TIME, EVENT_MODE);
}

FMI2_Export fmi2Status fmi2NewDiscreteStates(fmi2Component c, fmi2EventInfo *info) {
  Changes changed;
  Status status = handle_event(c, "fmi2NewDiscreteStates", &changed);
  if (info)
    *info = (fmi2EventInfo){.nominalsOfContinuousStatesChanged = changed.nominal,
                            .valuesOfContinuousStatesChanged = changed.value};
  return (fmi2Status)status;
}

FMI2_Export fmi2Status fmi2EnterContinuousTimeMode(fmi2Component c) {
  return (fmi2Status)enter_continuous_time(c, "fmi2EnterContinuousTimeMode");
}

FMI2_Export fmi2Status fmi2CompletedIntegratorStep(fmi2Component c, fmi2Boolean no_rollback,
                                                   fmi2Boolean *enter_event_mode,
                                                   fmi2Boolean *terminate) {
  (void)no_rollback;
  bool needs_event;
  Status status = complete_integrator_step(c, "fmi2CompletedIntegratorStep", &needs_event);
  if (enter_event_mode) *enter_event_mode = needs_event;
  if (terminate) *terminate = 0;
  return (fmi2Status)status;
}

FMI2_Export fmi2Status fmi2SetTime(fmi2Component c, fmi2Real time) {
  return (fmi2Status)set_time(c, "fmi2SetTime", BEFORE_START | EVENT_MODE | CONTINUOUS_TIME, time);
}

FMI2_Export fmi2Status fmi2SetContinuousStates(fmi2Component c, const fmi2Real states[],
                                               size_t count) {
  return (fmi2Status)set_states(c, "fmi2SetContinuousStates", states, count);
}

FMI2_Export fmi2Status fmi2GetContinuousStates(fmi2Component c, fmi2Real states[], size_t count) {
  return (fmi2Status)get_states(c, "fmi2GetContinuousStates", states, count);
}

FMI2_Export fmi2Status fmi2GetDerivatives(fmi2Component c, fmi2Real derivatives[], size_t count) {
  return (fmi2Status)get_for_state(c, "fmi2GetDerivatives", MACHINE.derivatives, derivatives,
                                   count);
}

FMI2_Export fmi2Status fmi2GetNominalsOfContinuousStates(fmi2Component c, fmi2Real nominals[],
                                                         size_t count) {
  return (fmi2Status)get_for_state(c, "fmi2GetNominalsOfContinuousStates", MACHINE.nominals,
                                   nominals, count);
}

FMI2_Export fmi2Status fmi2GetEventIndicators(fmi2Component c, fmi2Real indicators[],
                                              size_t count) {
  (void)indicators;
  return (fmi2Status)no_such_values(c, "fmi2GetEventIndicators", count);
}

#endif
