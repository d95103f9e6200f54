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
 * The numbers are: 1 for static flow or else 0; how many machines each of CHOICES picks from; by
 * value reference, 1 for each input and else 0; the start values; those that each choice of
 * machines would have alone; the compressors' tables; and the turbines' tables.
 */
typedef struct {
  const char *guid;
  const char *choices; /* a line of names for each of CHOICES, for messages */
  const double *numbers;
  size_t count;
  void *storage; /* what to free, if the data came from a file */
} FmuData;

static int data_choices(const FmuData *data, int choice) { return (int)data->numbers[1 + choice]; }

/* Counts the rows of start values. */
static size_t data_rows(const FmuData *data) {
  size_t pairs = 1;
  for (int i = 0; i < CHOICE_COUNT; i++) pairs *= (size_t)data_choices(data, i);
  return 1 + pairs;
}

static const double *data_row(const FmuData *data, size_t row) {
  return data->numbers + 1 + CHOICE_COUNT + (1 + row) * VARIABLE_END;
}

/* An export may have made an input of a parameter. */
static bool data_is_input(const FmuData *data, unsigned reference) {
  return data->numbers[1 + CHOICE_COUNT + reference] != 0;
}

static inline const double *data_tables(const FmuData *data) {
  return data_row(data, data_rows(data));
}

/* Returns the start values of the machines that the given values choose. */
static const double *data_defaults(const FmuData *data, const double *value) {
  int pair = 0;
  for (int i = 0; i < CHOICE_COUNT; i++)
    pair = pair * data_choices(data, i) + (int)value[CHOICES[i]] - 1;
  return data_row(data, 1 + (size_t)pair);
}

static bool is_whole_number(double value, double least, double most) {
  return value >= least && value <= most && value == (double)(long)value;
}

#if HAS_COMPRESSOR
static inline int data_compressors(const FmuData *data) { return data_choices(data, 0); }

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
         (value == variable->automatic && value != NO_AUTOMATIC);
}

/* Tells whether an array, indexed by value reference, is one that an instance may hold. */
static bool data_allows(const FmuData *data, const double *value) {
  for (int reference = 0; reference < VARIABLE_END; reference++) {
    const Variable *variable = &VARIABLES[reference];
    double number = value[reference];
    if (!is_in_range(variable, number)) return false;
    if (variable->type != TYPE_REAL && !is_whole_number(number, 0, MOST_COMPRESSORS)) return false;
  }
  for (int i = 0; i < CHOICE_COUNT; i++) {
    if (value[CHOICES[i]] < 1 || value[CHOICES[i]] > data_choices(data, i)) return false;
  }
  return true;
}

static bool data_is_whole(const FmuData *data) {
  if (data->count < 1 + CHOICE_COUNT) return false;
  for (int i = 0; i < CHOICE_COUNT; i++) {
    if (!is_whole_number(data->numbers[1 + i], 1, MOST_COMPRESSORS)) return false;
  }
  if (data->count < 1 + CHOICE_COUNT + (1 + data_rows(data)) * VARIABLE_END) return false;
  for (size_t i = 0; i < data->count; i++) {
    if (!isfinite(data->numbers[i])) return false;
  }
  for (size_t row = 0; row < data_rows(data); row++) {
    if (!data_allows(data, data_row(data, row))) return false;
  }
  return true;
}

#endif
