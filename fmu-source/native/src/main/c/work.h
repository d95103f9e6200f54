/* What the wheel does to the gas. Work.java has the same limits, and gives their reasons. */
#ifndef VOLUTE_WORK_H
#define VOLUTE_WORK_H

#include <stdbool.h>

#include "arithmetic.h"
#include "gas.h"
#include "speed_line.h"
#include "table.h"

typedef struct {
  double efficiency;
  double rise; /* in temperature, over the inlet temperature */
  double torque;
} Work;

/* In reverse flow, the point has the ratio and the torque of zero flow. Omega is in rad/s. */
static inline Work work_at(const Gas *gas, Node point, Node peak, double omega, double least_loss) {
  double ideal = ideal_rise(gas, point.ratio);
  double forward = larger(point.flow, 0), backward = larger(-point.flow, 0);
  double power = larger(point.torque * (omega * gas->per_enthalpy), forward * (ideal + least_loss));
  double most_rise = ideal * (1 / EFFICIENCY_FLOOR);
  /* On the map none of the limits that need the peak's work acts, which saves working it out. */
  if (forward < peak.flow || backward > 0 || !(power < forward * most_rise)) {
    double ideal_at_peak = ideal_rise(gas, peak.ratio);
    double churn = LEAST_CHURN * larger(peak.flow - forward, 0) * ideal_at_peak;
    power = larger(power, forward * (ideal + least_loss) + churn) + backward * ideal_at_peak;
    if (forward >= peak.flow) most_rise = ideal_at_peak * (1 / EFFICIENCY_FLOOR);
  }
  bool is_carried = power < forward * most_rise;
  double rise = is_carried ? power * (1 / forward) : most_rise;
  double efficiency = is_carried ? ideal * forward * (1 / power) : ideal / most_rise;
  return (Work){rise > 0 ? smaller(larger(efficiency, EFFICIENCY_FLOOR), 1) : EFFICIENCY_FLOOR,
                rise, omega > 0 ? power * (gas->enthalpy / omega) : point.torque};
}

#endif
