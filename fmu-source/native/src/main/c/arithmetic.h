#ifndef VOLUTE_ARITHMETIC_H
#define VOLUTE_ARITHMETIC_H

#define PI 3.14159265358979323846
#define RAD_S_PER_RPM (PI / 30)

/* For a function of a step that returns a struct. A copy of that through memory stalls the
 * processor. */
#ifdef __GNUC__
#define ALWAYS_INLINE inline __attribute__((always_inline))
#else
#define ALWAYS_INLINE inline
#endif

static inline double between(double from, double to, double share) {
  return from + share * (to - from);
}

/* Unlike fmin and fmax, these compile to one instruction. */
static inline double smaller(double a, double b) { return a < b ? a : b; }
static inline double larger(double a, double b) { return a > b ? a : b; }

#endif
