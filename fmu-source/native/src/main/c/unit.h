/* What tells one Volute FMU from another. UnitData.java writes it. */
#ifndef VOLUTE_UNIT_H
#define VOLUTE_UNIT_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#include "variables.h"

enum { GUID_SIZE = 40, PATH_SIZE = 4096 };

/*
 * The numbers are: 1 for static flow or else 0; the count of compressors; for each compressor the
 * start values that it would have alone, by value reference; and last the back end's own.
 */
typedef struct {
  const char *guid;
  const char *choices; /* the compressors' names, for messages */
  const double *numbers;
  size_t count;
  void *storage; /* what to free, if the unit came from a file */
} Unit;

static bool unit_is_static(const Unit *unit) { return unit->numbers[0] != 0; }

static int unit_compressors(const Unit *unit) { return (int)unit->numbers[1]; }

/* Compressors count from 1. The back end's numbers begin where one more compressor would. */
static const double *unit_defaults(const Unit *unit, int compressor) {
  return unit->numbers + 2 + (size_t)(compressor - 1) * VARIABLE_END;
}

static bool is_whole_number(double value, double least, double most) {
  return value >= least && value <= most && value == (double)(long)value;
}

/* Tells whether an array, indexed by value reference, is one that an instance may hold. */
static bool unit_allows(const Unit *unit, const double *value) {
  for (int reference = 0; reference < VARIABLE_END; reference++) {
    const Variable *variable = &VARIABLES[reference];
    double number = value[reference];
    if (!(number >= variable->min && number <= variable->max)) return false;
    if (variable->type != TYPE_REAL && !is_whole_number(number, 0, MOST_COMPRESSORS)) return false;
  }
  return value[VAR_COMPRESSOR] >= 1 && value[VAR_COMPRESSOR] <= unit_compressors(unit);
}

static bool unit_is_whole(const Unit *unit) {
  if (unit->count < 2 || !is_whole_number(unit->numbers[1], 1, MOST_COMPRESSORS)) return false;
  if (unit->count < 2 + (size_t)unit_compressors(unit) * VARIABLE_END) return false;
  for (size_t i = 0; i < unit->count; i++) {
    if (!isfinite(unit->numbers[i])) return false;
  }
  for (int compressor = 1; compressor <= unit_compressors(unit); compressor++) {
    if (!unit_allows(unit, unit_defaults(unit, compressor))) return false;
  }
  return true;
}

#endif
