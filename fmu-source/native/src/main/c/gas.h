/*
 * An ideal gas at the map's reference temperature.
 *
 * A pow would be a quarter of a step's time. So the isentropic power is kept at every 32nd of a
 * pressure ratio, and a binomial series goes on from the nearest one. It is good to 1e-12.
 */
#ifndef VOLUTE_GAS_H
#define VOLUTE_GAS_H

#include <math.h>

enum { MARKS_PER_RATIO = 32, FIRST_MARK = 16, MARK_END = 384, SERIES_TERMS = 7 };

typedef struct {
  double exponent;               /* 1 - 1/gamma */
  double enthalpy, per_enthalpy; /* cp T_ref, in J/kg */
  double term[SERIES_TERMS];
  struct {
    double power, reciprocal;
  } mark[MARK_END];
} Gas;

static inline void gas_set(Gas *gas, double gamma, double enthalpy) {
  gas->enthalpy = enthalpy;
  gas->per_enthalpy = 1 / enthalpy;
  if (gas->exponent == 1 - 1 / gamma) return;
  gas->exponent = 1 - 1 / gamma;
  gas->term[0] = 1;
  for (int i = 1; i < SERIES_TERMS; i++)
    gas->term[i] = gas->term[i - 1] * (gas->exponent - i + 1) / i;
  for (int i = FIRST_MARK; i < MARK_END; i++) {
    gas->mark[i].power = pow((double)i / MARKS_PER_RATIO, gas->exponent);
    gas->mark[i].reciprocal = (double)MARKS_PER_RATIO / i;
  }
}

/* Returns the isentropic temperature rise over the inlet temperature. */
static inline double ideal_rise(const Gas *gas, double ratio) {
  double place = ratio * MARKS_PER_RATIO + 0.5;
  if (!(place >= FIRST_MARK && place < MARK_END))
    return ratio > 0 ? pow(ratio, gas->exponent) - 1 : -1;
  double power = gas->mark[(int)place].power;
  double x = ratio * gas->mark[(int)place].reciprocal - 1, square = x * x;
  const double *term = gas->term;
  double series = (term[1] + term[2] * x) + square * (term[3] + term[4] * x) +
                  square * square * (term[5] + term[6] * x);
  return (power - 1) + power * x * series;
}

#endif
