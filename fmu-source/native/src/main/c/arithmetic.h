#ifndef VOLUTE_ARITHMETIC_H
#define VOLUTE_ARITHMETIC_H

#define PI 3.14159265358979323846
#define RAD_S_PER_RPM (PI / 30)

static inline double between(double from, double to, double share) {
  return from + share * (to - from);
}

/* Unlike fmin and fmax, these compile to one instruction. */
static inline double smaller(double a, double b) { return a < b ? a : b; }
static inline double larger(double a, double b) { return a > b ? a : b; }

#endif
