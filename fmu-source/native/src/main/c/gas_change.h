/* Carries a map from its own gas to another, by Mach similarity. GasChange.java does the same. */
#ifndef VOLUTE_GAS_CHANGE_H
#define VOLUTE_GAS_CHANGE_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "variables.h"

typedef struct {
  bool is_active, is_far;
  double own_cp, own_gamma, gamma;
  double speed, flow, torque, temperature_rise; /* in the gas used, over those in the map's own */
} GasChange;

/* Takes a table's own cp and gamma, and puts those of the gas used in their place. */
static inline GasChange change_gas(double *cp, double *table_gamma, double given_constant,
                                   double given_gamma) {
  double own_cp = *cp, own_gamma = *table_gamma, own_constant = own_cp * (1 - 1 / own_gamma);
  double constant = given_constant > 0 ? given_constant : own_constant;
  double gamma = given_gamma > 0 ? given_gamma : own_gamma;
  /* A start value is the own gas constant, rounded. */
  if (fabs(constant / own_constant - 1) < 1e-11 && gamma == own_gamma)
    return (GasChange){.is_active = false};
  *cp = constant * gamma / (gamma - 1);
  *table_gamma = gamma;
  double torque = gamma / own_gamma, speed = sqrt(torque * constant / own_constant);
  bool is_far = larger(torque, 1 / torque) > FAR_GAMMA ||
                larger(constant / own_constant, own_constant / constant) > FAR_CONSTANT;
  return (GasChange){.is_active = true,
                     .is_far = is_far,
                     .own_cp = own_cp,
                     .own_gamma = own_gamma,
                     .gamma = gamma,
                     .speed = speed,
                     .flow = torque / speed,
                     .torque = torque,
                     .temperature_rise = (gamma - 1) / (own_gamma - 1)};
}

/* Returns the pressure ratio that has the same head coefficient at another gamma. */
static inline double similar_ratio(double ratio, double from, double to) {
  if (from == to) return ratio;
  double held = smaller(larger(ratio, LOWEST_SIMILAR_RATIO), HIGHEST_SIMILAR_RATIO);
  double rise = (pow(held, 1 - 1 / from) - 1) * (to - 1) / (from - 1);
  return pow(larger(1 + rise, 0), to / (to - 1)) * (ratio / held);
}

/* Returns the real pressure ratio per unit of that in the map's gas, between two of the latter. */
static inline double ratio_slope(const GasChange *change, double from, double to) {
  double middle = (from + to) / 2;
  double half = larger(fabs(to - from) / 2, LEAST_SPAN * (1 + fabs(middle)));
  return (similar_ratio(middle + half, change->own_gamma, change->gamma) -
          similar_ratio(middle - half, change->own_gamma, change->gamma)) /
         (2 * half);
}

#endif
