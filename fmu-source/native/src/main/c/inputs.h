/* Tells which inputs the equations can take. Conditions.java has the same rule. */
#ifndef VOLUTE_INPUTS_H
#define VOLUTE_INPUTS_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "variables.h"

static inline bool is_ordinary(double input) {
  return input > 1 / LARGEST_INPUT && input < LARGEST_INPUT;
}

static inline bool is_usable(unsigned input, double value) {
  return input == VAR_N ? fabs(value) < LARGEST_INPUT : is_ordinary(value);
}

static inline bool inputs_are_usable(const double *value) {
  return is_ordinary(value[VAR_P_IN]) && is_ordinary(value[VAR_P_OUT]) &&
         is_ordinary(value[VAR_T_IN]) && is_usable(VAR_N, value[VAR_N]);
}

/* Gives the gas at least 1 Pa and 1 K. The equations take any p_out, since they are linear in it.
 */
static inline void limit_inputs(double *value) {
  for (int input = VAR_P_IN; input <= VAR_N; input++) {
    double least = input == VAR_P_IN || input == VAR_T_IN ? 1 : -LARGEST_INPUT;
    value[input] = smaller(larger(value[input], least), LARGEST_INPUT);
  }
}

#endif
