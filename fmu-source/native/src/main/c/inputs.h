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
  return is_ordinary(value) || (!VARIABLES[input].is_absolute && fabs(value) < LARGEST_INPUT);
}

static inline bool inputs_are_usable(const double *value) {
  for (unsigned input = 1; input <= LAST_INPUT; input++) {
    if (!is_usable(input, value[input])) return false;
  }
  return true;
}

/* Gives the gas at least 1 Pa and 1 K. */
static inline void limit_inputs(double *value) {
  for (int input = 1; input <= LAST_INPUT; input++) {
    double least = VARIABLES[input].is_absolute ? 1 : -LARGEST_INPUT;
#if HAS_COMPRESSOR
    if (input == VAR_P_OUT) least = -LARGEST_INPUT; /* The equations are linear in it. */
#endif
    value[input] = smaller(larger(value[input], least), LARGEST_INPUT);
  }
}

#endif
