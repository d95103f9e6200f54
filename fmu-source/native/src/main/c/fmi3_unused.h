/* The FMI 3.0 functions that this FMU has no use for. The standard wants all of them exported. */
#ifndef VOLUTE_FMI3_UNUSED_H
#define VOLUTE_FMI3_UNUSED_H

#include <stddef.h>

#include "access.h"
#include "fmi3.h"
#include "instance.h"
#include "report.h"

/* Pasting the name together here would escape the prefix that an importer's header gives it. */
#define NO_SUCH_VALUES(function, Type)                                                         \
  FMI3_Export fmi3Status function(fmi3Instance c, const fmi3ValueReference vr[], size_t count, \
                                  Type values[], size_t value_count) {                         \
    (void)vr, (void)values, (void)value_count;                                                 \
    return (fmi3Status)no_such_values(c, #function, count);                                    \
  }

NO_SUCH_VALUES(fmi3GetFloat32, fmi3Float32)
NO_SUCH_VALUES(fmi3SetFloat32, const fmi3Float32)
NO_SUCH_VALUES(fmi3GetInt8, fmi3Int8)
NO_SUCH_VALUES(fmi3SetInt8, const fmi3Int8)
NO_SUCH_VALUES(fmi3GetUInt8, fmi3UInt8)
NO_SUCH_VALUES(fmi3SetUInt8, const fmi3UInt8)
NO_SUCH_VALUES(fmi3GetInt16, fmi3Int16)
NO_SUCH_VALUES(fmi3SetInt16, const fmi3Int16)
NO_SUCH_VALUES(fmi3GetUInt16, fmi3UInt16)
NO_SUCH_VALUES(fmi3SetUInt16, const fmi3UInt16)
NO_SUCH_VALUES(fmi3GetUInt32, fmi3UInt32)
NO_SUCH_VALUES(fmi3SetUInt32, const fmi3UInt32)
NO_SUCH_VALUES(fmi3GetUInt64, fmi3UInt64)
NO_SUCH_VALUES(fmi3SetUInt64, const fmi3UInt64)
NO_SUCH_VALUES(fmi3GetString, fmi3String)
NO_SUCH_VALUES(fmi3SetString, const fmi3String)

FMI3_Export fmi3Status fmi3GetBinary(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                     size_t sizes[], fmi3Binary values[], size_t value_count) {
  (void)vr, (void)sizes, (void)values, (void)value_count;
  return (fmi3Status)no_such_values(c, "fmi3GetBinary", count);
}

FMI3_Export fmi3Status fmi3SetBinary(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                     const size_t sizes[], const fmi3Binary values[],
                                     size_t value_count) {
  (void)vr, (void)sizes, (void)values, (void)value_count;
  return (fmi3Status)no_such_values(c, "fmi3SetBinary", count);
}

FMI3_Export fmi3Status fmi3GetClock(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                    fmi3Clock values[]) {
  (void)vr, (void)values;
  return (fmi3Status)no_such_values(c, "fmi3GetClock", count);
}

FMI3_Export fmi3Status fmi3SetClock(fmi3Instance c, const fmi3ValueReference vr[], size_t count,
                                    const fmi3Clock values[]) {
  (void)vr, (void)values;
  return (fmi3Status)no_such_values(c, "fmi3SetClock", count);
}

FMI3_Export fmi3Status fmi3GetOutputDerivatives(fmi3Instance c, const fmi3ValueReference vr[],
                                                size_t count, const fmi3Int32 orders[],
                                                fmi3Float64 values[], size_t value_count) {
  (void)vr, (void)orders, (void)values, (void)value_count;
  return (fmi3Status)no_such_values(c, "fmi3GetOutputDerivatives", count);
}

FMI3_Export fmi3Status fmi3GetIntervalDecimal(fmi3Instance c, const fmi3ValueReference vr[],
                                              size_t count, fmi3Float64 intervals[],
                                              fmi3IntervalQualifier qualifiers[]) {
  (void)vr, (void)intervals, (void)qualifiers;
  return (fmi3Status)no_such_values(c, "fmi3GetIntervalDecimal", count);
}

FMI3_Export fmi3Status fmi3GetIntervalFraction(fmi3Instance c, const fmi3ValueReference vr[],
                                               size_t count, fmi3UInt64 counters[],
                                               fmi3UInt64 resolutions[],
                                               fmi3IntervalQualifier qualifiers[]) {
  (void)vr, (void)counters, (void)resolutions, (void)qualifiers;
  return (fmi3Status)no_such_values(c, "fmi3GetIntervalFraction", count);
}

FMI3_Export fmi3Status fmi3GetShiftDecimal(fmi3Instance c, const fmi3ValueReference vr[],
                                           size_t count, fmi3Float64 shifts[]) {
  (void)vr, (void)shifts;
  return (fmi3Status)no_such_values(c, "fmi3GetShiftDecimal", count);
}

FMI3_Export fmi3Status fmi3GetShiftFraction(fmi3Instance c, const fmi3ValueReference vr[],
                                            size_t count, fmi3UInt64 counters[],
                                            fmi3UInt64 resolutions[]) {
  (void)vr, (void)counters, (void)resolutions;
  return (fmi3Status)no_such_values(c, "fmi3GetShiftFraction", count);
}

FMI3_Export fmi3Status fmi3SetIntervalDecimal(fmi3Instance c, const fmi3ValueReference vr[],
                                              size_t count, const fmi3Float64 intervals[]) {
  (void)vr, (void)intervals;
  return (fmi3Status)no_such_values(c, "fmi3SetIntervalDecimal", count);
}

FMI3_Export fmi3Status fmi3SetIntervalFraction(fmi3Instance c, const fmi3ValueReference vr[],
                                               size_t count, const fmi3UInt64 counters[],
                                               const fmi3UInt64 resolutions[]) {
  (void)vr, (void)counters, (void)resolutions;
  return (fmi3Status)no_such_values(c, "fmi3SetIntervalFraction", count);
}

FMI3_Export fmi3Status fmi3SetShiftDecimal(fmi3Instance c, const fmi3ValueReference vr[],
                                           size_t count, const fmi3Float64 shifts[]) {
  (void)vr, (void)shifts;
  return (fmi3Status)no_such_values(c, "fmi3SetShiftDecimal", count);
}

FMI3_Export fmi3Status fmi3SetShiftFraction(fmi3Instance c, const fmi3ValueReference vr[],
                                            size_t count, const fmi3UInt64 counters[],
                                            const fmi3UInt64 resolutions[]) {
  (void)vr, (void)counters, (void)resolutions;
  return (fmi3Status)no_such_values(c, "fmi3SetShiftFraction", count);
}

FMI3_Export fmi3Status fmi3GetNumberOfVariableDependencies(fmi3Instance c, fmi3ValueReference vr,
                                                           size_t *count) {
  (void)vr, (void)count;
  return (fmi3Status)unsupported(c, "fmi3GetNumberOfVariableDependencies");
}

FMI3_Export fmi3Status fmi3GetVariableDependencies(fmi3Instance c, fmi3ValueReference dependent,
                                                   size_t dependent_elements[],
                                                   fmi3ValueReference independents[],
                                                   size_t independent_elements[],
                                                   fmi3DependencyKind kinds[], size_t count) {
  (void)dependent, (void)dependent_elements, (void)independents, (void)independent_elements,
      (void)kinds, (void)count;
  return (fmi3Status)unsupported(c, "fmi3GetVariableDependencies");
}

FMI3_Export fmi3Status fmi3GetAdjointDerivative(fmi3Instance c, const fmi3ValueReference unknowns[],
                                                size_t unknown_count,
                                                const fmi3ValueReference knowns[],
                                                size_t known_count, const fmi3Float64 seed[],
                                                size_t seed_count, fmi3Float64 result[],
                                                size_t result_count) {
  (void)unknowns, (void)unknown_count, (void)knowns, (void)known_count, (void)seed,
      (void)seed_count, (void)result, (void)result_count;
  return (fmi3Status)unsupported(c, "fmi3GetAdjointDerivative");
}

FMI3_Export fmi3Status fmi3EnterConfigurationMode(fmi3Instance c) {
  return (fmi3Status)unsupported(c, "fmi3EnterConfigurationMode");
}

FMI3_Export fmi3Status fmi3ExitConfigurationMode(fmi3Instance c) {
  return (fmi3Status)unsupported(c, "fmi3ExitConfigurationMode");
}

FMI3_Export fmi3Status fmi3EvaluateDiscreteStates(fmi3Instance c) {
  return (fmi3Status)unsupported(c, "fmi3EvaluateDiscreteStates");
}

FMI3_Export fmi3Status fmi3EnterStepMode(fmi3Instance c) {
  return (fmi3Status)unsupported(c, "fmi3EnterStepMode");
}

FMI3_Export fmi3Status fmi3ActivateModelPartition(fmi3Instance c, fmi3ValueReference clock,
                                                  fmi3Float64 time) {
  (void)clock, (void)time;
  return (fmi3Status)unsupported(c, "fmi3ActivateModelPartition");
}

FMI3_Export fmi3Instance fmi3InstantiateScheduledExecution(
    fmi3String name, fmi3String token, fmi3String path, fmi3Boolean visible, fmi3Boolean logging,
    fmi3InstanceEnvironment environment, fmi3LogMessageCallback log_message,
    fmi3ClockUpdateCallback update, fmi3LockPreemptionCallback lock,
    fmi3UnlockPreemptionCallback unlock) {
  (void)name, (void)token, (void)path, (void)visible, (void)logging, (void)update, (void)lock,
      (void)unlock;
  Front front = new_front(log_message, environment);
  send_log(&front, STATUS_ERROR, "This FMU has no scheduled execution.");
  return NULL;
}

#endif
