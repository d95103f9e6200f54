/* What the core asks of a machine. Each machine fills in one constant, MACHINE. */
#ifndef VOLUTE_MACHINE_CONTRACT_H
#define VOLUTE_MACHINE_CONTRACT_H

#include <stdbool.h>

#include "instance.h"

typedef struct {
  bool has_model_exchange;
  bool puts_off_locals; /* a step may leave the locals stale */

  /* The value references of the states in model exchange. The instance says how many there are. */
  unsigned states[2], derivatives[2], nominals[2];

  bool (*open)(Instance *instance, const char *folder);
  /* Derives what depends on the parameters, after one has changed. */
  void (*configure)(Instance *instance);
  /* Writes the outputs and locals, and takes a steady start if it is told to. */
  bool (*evaluate)(Instance *instance, bool from_steady);
  /* Advances by a time in s, and writes the outputs. It gets usable inputs only. */
  bool (*step)(Instance *instance, double step);
  /* Logs what looks like a mistake in the inputs. */
  void (*advise)(Instance *instance);

  /* The rest may be null. */
  bool (*reset)(Instance *instance);
  void (*close)(Instance *instance);
  /* Gives the states their first values, and tells whether those need the inputs. */
  bool (*start)(Instance *instance);
  /* Judges what a saved state holds beside the variables. */
  bool (*memory_is_sound)(const State *state);
} Machine;

#endif
