/* The FMI 3.0 front: co-simulation, and then model exchange. */
#ifndef VOLUTE_FMI3_MODES_H
#define VOLUTE_FMI3_MODES_H

#include <stdbool.h>
#include <stddef.h>

#include "access.h"
#include "fmi3.h"
#include "instance.h"
#include "life_cycle.h"
#include "model_exchange.h"
#include "report.h"
#include "stepping.h"
#include "variables.h"

FMI3_Export fmi3Instance fmi3InstantiateCoSimulation(
    fmi3String name, fmi3String token, fmi3String path, fmi3Boolean visible, fmi3Boolean logging,
    fmi3Boolean event_mode_used, fmi3Boolean early_return_allowed,
    const fmi3ValueReference intermediates[], size_t intermediate_count,
    fmi3InstanceEnvironment environment, fmi3LogMessageCallback log_message,
    fmi3IntermediateUpdateCallback update) {
  (void)name, (void)visible, (void)logging, (void)early_return_allowed, (void)intermediates,
      (void)intermediate_count, (void)update;
  Front front = new_front(log_message, environment);
  if (event_mode_used) {
    send_log(&front, STATUS_ERROR, "This FMU has no event mode in co-simulation.");
    return NULL;
  }
  return instance_create(&front, false, token, path);
}

FMI3_Export fmi3Status fmi3DoStep(fmi3Instance c, fmi3Float64 time, fmi3Float64 step,
                                  fmi3Boolean no_rollback, fmi3Boolean *needs_event,
                                  fmi3Boolean *terminate, fmi3Boolean *early_return,
                                  fmi3Float64 *reached) {
  (void)no_rollback;
  Status status = do_step(c, "fmi3DoStep", time, step);
  if (needs_event) *needs_event = false;
  if (terminate) *terminate = false;
  if (early_return) *early_return = false;
  if (reached) *reached = status == STATUS_ERROR ? time : time + step;
  return (fmi3Status)status;
}

FMI3_Export fmi3Instance fmi3InstantiateModelExchange(fmi3String name, fmi3String token,
                                                      fmi3String path, fmi3Boolean visible,
                                                      fmi3Boolean logging,
                                                      fmi3InstanceEnvironment environment,
                                                      fmi3LogMessageCallback log_message) {
  (void)name, (void)visible, (void)logging;
  Front front = new_front(log_message, environment);
  return instance_create(&front, true, token, path);
}

FMI3_Export fmi3Status fmi3EnterEventMode(fmi3Instance c) {
  return (fmi3Status)enter_phase(c, "fmi3EnterEventMode", EVENT_MODE | CONTINUOUS_TIME, EVENT_MODE);
}

FMI3_Export fmi3Status fmi3UpdateDiscreteStates(fmi3Instance c, fmi3Boolean *needs_update,
                                                fmi3Boolean *terminate,
                                                fmi3Boolean *nominals_changed,
                                                fmi3Boolean *states_changed,
                                                fmi3Boolean *has_next_event,
                                                fmi3Float64 *next_event) {
  Changes changed;
  Status status = handle_event(c, "fmi3UpdateDiscreteStates", &changed);
  if (needs_update) *needs_update = false;
  if (terminate) *terminate = false;
  if (nominals_changed) *nominals_changed = changed.nominal;
  if (states_changed) *states_changed = changed.value;
  if (has_next_event) *has_next_event = false;
  if (next_event) *next_event = 0;
  return (fmi3Status)status;
}

FMI3_Export fmi3Status fmi3EnterContinuousTimeMode(fmi3Instance c) {
  return (fmi3Status)enter_continuous_time(c, "fmi3EnterContinuousTimeMode");
}

FMI3_Export fmi3Status fmi3CompletedIntegratorStep(fmi3Instance c, fmi3Boolean no_rollback,
                                                   fmi3Boolean *enter_event_mode,
                                                   fmi3Boolean *terminate) {
  (void)no_rollback;
  bool needs_event;
  Status status = complete_integrator_step(c, "fmi3CompletedIntegratorStep", &needs_event);
  if (enter_event_mode) *enter_event_mode = needs_event;
  if (terminate) *terminate = false;
  return (fmi3Status)status;
}

FMI3_Export fmi3Status fmi3SetTime(fmi3Instance c, fmi3Float64 time) {
  return (fmi3Status)set_time(c, "fmi3SetTime", BEFORE_START | EVENT_MODE | CONTINUOUS_TIME, time);
}

FMI3_Export fmi3Status fmi3SetContinuousStates(fmi3Instance c, const fmi3Float64 states[],
                                               size_t count) {
  return (fmi3Status)set_states(c, "fmi3SetContinuousStates", states, count);
}

FMI3_Export fmi3Status fmi3GetContinuousStates(fmi3Instance c, fmi3Float64 states[], size_t count) {
  return (fmi3Status)get_states(c, "fmi3GetContinuousStates", states, count);
}

FMI3_Export fmi3Status fmi3GetContinuousStateDerivatives(fmi3Instance c, fmi3Float64 derivatives[],
                                                         size_t count) {
  return (fmi3Status)get_for_state(c, "fmi3GetContinuousStateDerivatives", MACHINE.derivatives,
                                   derivatives, count);
}

FMI3_Export fmi3Status fmi3GetNominalsOfContinuousStates(fmi3Instance c, fmi3Float64 nominals[],
                                                         size_t count) {
  return (fmi3Status)get_for_state(c, "fmi3GetNominalsOfContinuousStates", MACHINE.nominals,
                                   nominals, count);
}

FMI3_Export fmi3Status fmi3GetEventIndicators(fmi3Instance c, fmi3Float64 indicators[],
                                              size_t count) {
  (void)indicators;
  return (fmi3Status)no_such_values(c, "fmi3GetEventIndicators", count);
}

FMI3_Export fmi3Status fmi3GetNumberOfContinuousStates(fmi3Instance c, size_t *count) {
  if (!c || !count)
    return (fmi3Status)refuse(c, "fmi3GetNumberOfContinuousStates", "got a null pointer");
  *count = ((Instance *)c)->state_count;
  return fmi3OK;
}

FMI3_Export fmi3Status fmi3GetNumberOfEventIndicators(fmi3Instance c, size_t *count) {
  if (!c || !count)
    return (fmi3Status)refuse(c, "fmi3GetNumberOfEventIndicators", "got a null pointer");
  *count = 0;
  return fmi3OK;
}

#endif
