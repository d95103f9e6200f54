/* What tells one Volute FMU from another. FmuData.java writes it. */
#ifndef VOLUTE_FMU_DATA_H
#define VOLUTE_FMU_DATA_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#include "arithmetic.h"
#include "variables.h"

enum { GUID_SIZE = 40, PATH_SIZE = 4096 };

/*
 * The numbers are: 1 for static flow or else 0; the count of compressors; for each compressor the
 * start values that it would have alone, by value reference; the back end's own; and last a
 * turbine's table. A turbine alone counts as one compressor.
 */
typedef struct {
  const char *guid;
  const char *choices; /* the compressors' names, for messages */
  const double *numbers;
  size_t count;
  void *storage; /* what to free, if the data came from a file */
} FmuData;

static int data_compressors(const FmuData *data) { return (int)data->numbers[1]; }

/* Compressors count from 1. The back end's numbers begin where one more compressor would. */
static const double *data_defaults(const FmuData *data, int compressor) {
  return data->numbers + 2 + (size_t)(compressor - 1) * VARIABLE_END;
}

static bool is_whole_number(double value, double least, double most) {
  return value >= least && value <= most && value == (double)(long)value;
}

#if HAS_COMPRESSOR
static bool data_is_static(const FmuData *data) { return data->numbers[0] != 0; }

/* Of the duct in use, in m. */
static inline double area_over_length(const double *value) {
  return PI * value[VAR_DUCT_DIAMETER_USED] * value[VAR_DUCT_DIAMETER_USED] /
         (4 * value[VAR_DUCT_LENGTH_USED]);
}
#endif

/* Copies the outputs and the locals. */
static inline void copy_results(double *to, const double *from) {
  for (int reference = 1; reference < VARIABLE_END; reference++) {
    if (VARIABLES[reference].role == ROLE_OUTPUT || VARIABLES[reference].role == ROLE_LOCAL)
      to[reference] = from[reference];
  }
}

static bool is_in_range(const Variable *variable, double value) {
  return (value >= variable->min && value <= variable->max) ||
         (value == 0 && variable->may_be_automatic);
}

/* Tells whether an array, indexed by value reference, is one that an instance may hold. */
static bool data_allows(const FmuData *data, const double *value) {
  for (int reference = 0; reference < VARIABLE_END; reference++) {
    const Variable *variable = &VARIABLES[reference];
    double number = value[reference];
    if (!is_in_range(variable, number)) return false;
    if (variable->type != TYPE_REAL && !is_whole_number(number, 0, MOST_COMPRESSORS)) return false;
  }
#if HAS_COMPRESSOR
  if (value[VAR_COMPRESSOR] < 1 || value[VAR_COMPRESSOR] > data_compressors(data)) return false;
#endif
  return data_compressors(data) > 0;
}

static bool data_is_whole(const FmuData *data) {
  if (data->count < 2 || !is_whole_number(data->numbers[1], 1, MOST_COMPRESSORS)) return false;
  if (data->count < 2 + (size_t)data_compressors(data) * VARIABLE_END) return false;
  for (size_t i = 0; i < data->count; i++) {
    if (!isfinite(data->numbers[i])) return false;
  }
  for (int compressor = 1; compressor <= data_compressors(data); compressor++) {
    if (!data_allows(data, data_defaults(data, compressor))) return false;
  }
  return true;
}

#endif
