/* What the core asks of a back end. */
#ifndef VOLUTE_REQUEST_H
#define VOLUTE_REQUEST_H

#include <stdbool.h>

/* The flow W meets the pressure ratio p_out/p_in + offset + slope * W. Zeros leave it as it is. */
typedef struct {
  double offset, slope;
} Tilt;

typedef struct {
  double step;      /* in s; it may be zero */
  bool from_steady; /* W starts at the steady flow, and not at its value */
  bool with_locals; /* without it, a back end may put off all locals but N_corrected */
  const Tilt *tilt; /* for a step, and for static flow; may be null */
} Request;

#endif
