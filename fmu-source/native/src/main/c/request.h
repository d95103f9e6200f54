/* What the core asks of a back end. */
#ifndef VOLUTE_REQUEST_H
#define VOLUTE_REQUEST_H

#include <stdbool.h>

#include "coupling.h"

typedef struct {
  double step;      /* in s; it may be zero */
  bool from_steady; /* W starts at the steady flow, and not at its value */
  bool with_locals; /* without it, a back end may put off all locals but N_corrected */
  const Coupling *coupling;
} Request;

#endif
