/*
 * The rules that give W its first value. Start.java has the same ones.
 *
 * 1. The start is W_start if steady_start is false, and else the steady flow of the present inputs.
 * 2. It follows the inputs and parameters until initialisation ends.
 * 3. After that it is taken again when a parameter changes, or when an importer that set no input
 *    in time has set all pressures, temperatures and speeds. That ends for good when time moves.
 * 4. A steady start needs usable inputs. Without them W is zero, and the start waits for a step or
 *    an event that has them.
 * 5. Once the importer has set W, no rule here changes it.
 *
 * The speed of a shaft inside the FMU starts by the same rules, with N_start and balanced_start.
 */
#ifndef VOLUTE_START_H
#define VOLUTE_START_H

#include <stdbool.h>
#include <stdint.h>

#include "variables.h"

enum { START_DUE, START_WAITING, START_TAKEN, START_IMPORTERS };

typedef struct {
  uint32_t stage;
  uint32_t time_has_moved;
  uint32_t awaited_inputs; /* a bit for each; none once an input was set in time */
  uint32_t start_changed;  /* the importer does not know that it was taken again */
} Start;

static const Start NEW_START = {.stage = START_DUE, .awaited_inputs = AWAITED_INPUTS};

static void start_again(Start *start) {
  if (!start->time_has_moved && start->stage != START_IMPORTERS) start->stage = START_DUE;
}

static void note_input(Start *start, unsigned input, bool is_in_time) {
  if (is_in_time || !start->awaited_inputs) {
    start->awaited_inputs = 0;
  } else if (!(start->awaited_inputs &= ~(1u << input))) {
    start->awaited_inputs = AWAITED_INPUTS;
    start_again(start);
  }
}

#endif
