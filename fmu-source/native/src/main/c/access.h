/* Gets and sets an instance's variables. */
#ifndef VOLUTE_ACCESS_H
#define VOLUTE_ACCESS_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "fmu_data.h"
#include "inputs.h"
#include "instance.h"
#include "machine.h"
#include "outputs.h"
#include "report.h"
#include "start.h"
#include "variables.h"

/* How the importer's array holds values. */
typedef enum { AS_DOUBLE, AS_INT, AS_INT64, AS_BOOL } Storage;

/* One of FMI's typed calls. `types` has a bit for each type of variable that the call serves. */
typedef struct {
  const char *name;
  unsigned types;
  Storage storage;
} Call;

static inline double read_item(const void *values, size_t i, Storage storage) {
  if (storage == AS_DOUBLE) return ((const double *)values)[i];
  if (storage == AS_INT) return ((const int *)values)[i];
  if (storage == AS_INT64) return (double)((const int64_t *)values)[i];
  return ((const bool *)values)[i];
}

static inline void write_item(void *values, size_t i, Storage storage, double value) {
  if (storage == AS_DOUBLE) ((double *)values)[i] = value;
  if (storage == AS_INT) ((int *)values)[i] = (int)value;
  if (storage == AS_INT64) ((int64_t *)values)[i] = (int64_t)value;
  if (storage == AS_BOOL) ((bool *)values)[i] = value != 0;
}

static inline bool is_of_type(const Instance *instance, unsigned reference, unsigned types) {
  return (reference != VAR_TIME || instance->front.has_time_variable) && reference < VARIABLE_END &&
         (VARIABLES[reference].type & types);
}

/* Returns a variable's place among the states, or -1. */
static int state_index(const Instance *instance, unsigned reference) {
  for (size_t i = 0; i < instance->state_count; i++) {
    if (MACHINE.states[i] == reference) return (int)i;
  }
  return -1;
}

static Status refuse_reference(Instance *instance, const char *call, unsigned reference) {
  explain(&instance->problem, "%s: no variable of this type has value reference %u.", call,
          reference);
  return fail(instance);
}

static bool is_unchanged(const Instance *instance, unsigned reference, double value) {
  const State *state = &instance->state;
  if (VARIABLES[reference].type == TYPE_BOOLEAN) value = value != 0;
  return value == state->value[reference] ||
         (state->start.time_has_moved && value == shown_value(instance, reference));
}

/* Returns false with the reason in the instance's problem. */
static bool may_set(Instance *instance, unsigned reference, double value) {
  const Variable *variable = &VARIABLES[reference];
  const State *state = &instance->state;
  Problem *problem = &instance->problem;
  if (state_index(instance, reference) >= 0 && (state->phase & (EVENT_MODE | CONTINUOUS_TIME))) {
    return fabs(value) < LARGEST_INPUT ||
           explain(problem,
                   "The importer gave a value of %s that is not finite or is absurdly large. Use a "
                   "solver for stiff systems.",
                   variable->name);
  }
  if (variable->role != ROLE_INPUT && variable->role != ROLE_PARAMETER) {
    return explain(problem, "%s is calculated by the FMU, and cannot be set.", variable->name);
  }
  if (variable->role == ROLE_PARAMETER && !variable->is_tunable && state->start.time_has_moved &&
      !is_unchanged(instance, reference, value)) {
    return explain(problem, "%s can be changed only before the first step.", variable->name);
  }
  if (!isfinite(value)) {
    return explain(problem, "%s must be a finite number, and keeps its last value.",
                   variable->name);
  }
  const char *names = instance->data.choices;
  for (int i = 0; i < CHOICE_COUNT; i++) {
    int length = (int)strcspn(names, "\n");
    if (reference == CHOICES[i] && (value < 1 || value > data_choices(&instance->data, i)))
      return explain(problem, "%s is %.0f, but the choices are %.*s.", variable->name, value,
                     length, names);
    names += length + (names[length] != '\0');
  }
  return is_in_range(variable, value) ||
         explain(problem, "%s is %g, but must be from %g to %g%s.", variable->name, value,
                 variable->min, variable->max,
                 variable->automatic == 0  ? ", or 0"
                 : variable->automatic < 0 ? ", or -1"
                                           : "");
}

static void set_input(Instance *instance, unsigned reference, double value) {
  State *state = &instance->state;
  /* The locals hold on unusable inputs, so those that were put off are due before then. */
  if (state->stale_locals && !is_usable(reference, value)) refresh(instance);
  state->stale = true;
  state->value[reference] = value;
  state->can_skip_checks &= is_usable(reference, value);
  note_input(&state->start, reference, state->phase & BEFORE_START);
}

static void set_parameter(Instance *instance, unsigned reference, double value) {
  State *state = &instance->state;
  if (is_unchanged(instance, reference, value)) return;
  state->value[reference] = VARIABLES[reference].type == TYPE_BOOLEAN ? value != 0 : value;
  state->stale = true;
  if (!data_is_input(&instance->data, reference)) start_again(&state->start);
  configure(instance);
}

static void set_state(State *state, unsigned reference, double value) {
  state->value[reference] = value;
  state->start.stage = START_IMPORTERS;
  state->start.start_changed = false;
  state->stale = true;
}

/* Notes whether an input's last value was refused. */
static void note_held(Instance *instance, unsigned reference, bool is_held) {
  State *state = &instance->state;
  if (!data_is_input(&instance->data, reference) ||
      is_held == ((state->refusals[reference] & REFUSED_LAST) != 0))
    return;
  state->refusals[reference] ^= REFUSED_LAST;
  state->held_inputs = is_held ? state->held_inputs + 1 : state->held_inputs - 1;
  state->can_skip_checks = false;
}

/* A rig repeats a bad value at every step, so a run logs only a variable's first. */
static Status refuse_value(Instance *instance, unsigned reference) {
  State *state = &instance->state;
  if (!state->start.time_has_moved || !(state->refusals[reference] & REFUSAL_LOGGED))
    fail(instance);
  state->refusals[reference] |= REFUSAL_LOGGED;
  instance->problem.text[0] = '\0';
  return STATUS_ERROR;
}

/* A refused value leaves its variable as it is, and the call's other values count. */
static Status set_values(Instance *instance, Call call, const unsigned *references, size_t count,
                         const void *values) {
  if (!allows(instance, call.name, BEFORE_START | RUNNING)) return STATUS_ERROR;
  if (count > 0 && (!references || !values)) return refuse(instance, call.name, "got a null array");
  for (size_t i = 0; i < count; i++) {
    if (!is_of_type(instance, references[i], call.types))
      return refuse_reference(instance, call.name, references[i]);
  }
  Status status = STATUS_OK;
  for (size_t i = 0; i < count; i++) {
    double value = read_item(values, i, call.storage);
    bool is_refused = !may_set(instance, references[i], value);
    note_held(instance, references[i], is_refused);
    if (is_refused) {
      status = refuse_value(instance, references[i]);
    } else if (VARIABLES[references[i]].role == ROLE_PARAMETER) {
      set_parameter(instance, references[i], value);
    } else if (references[i] > LAST_INPUT) {
      set_state(&instance->state, references[i], value);
    } else {
      set_input(instance, references[i], value);
    }
  }
  return status;
}

/* Every step sets inputs, so good ones take a short way. */
static inline Status set_reals(Instance *instance, const char *call, const unsigned *references,
                               size_t count, const double *values) {
  size_t good = 0;
  bool can_skip_checks = instance && instance->state.can_skip_checks && references && values;
  while (can_skip_checks && good < count && references[good] - 1 < LAST_INPUT &&
         is_usable(references[good], values[good]))
    good++;
  if (good < count || count == 0)
    return set_values(instance, (Call){call, TYPE_REAL, AS_DOUBLE}, references, count, values);
  for (size_t i = 0; i < count; i++) instance->state.value[references[i]] = values[i];
  instance->state.stale = true;
  return STATUS_OK;
}

static Status get_values(Instance *instance, Call call, const unsigned *references, size_t count,
                         void *values) {
  if (!instance) return STATUS_ERROR;
  if (count > 0 && (!references || !values)) return refuse(instance, call.name, "got a null array");
  if (refresh(instance) != STATUS_OK) return STATUS_ERROR;
  for (size_t i = 0; i < count; i++) {
    unsigned reference = references[i];
    if (!is_of_type(instance, reference, call.types))
      return refuse_reference(instance, call.name, reference);
    write_item(values, i, call.storage, shown_value(instance, reference));
  }
  return STATUS_OK;
}

/* Every step gets fresh outputs, so those take a short way too. */
static inline Status get_reals(Instance *instance, const char *call, const unsigned *references,
                               size_t count, double *values) {
  size_t done = 0;
  bool is_fresh = instance && !instance->state.stale && references && values;
  for (; is_fresh && done < count && references[done] - (LAST_INPUT + 1) < LAST_OUTPUT - LAST_INPUT;
       done++)
    values[done] = instance->state.value[references[done]];
  if (done == count && count > 0) return STATUS_OK;
  return get_values(instance, (Call){call, TYPE_REAL, AS_DOUBLE}, references, count, values);
}

/* Serves the calls for types that no variable has. */
static Status no_such_values(Instance *instance, const char *call, size_t count) {
  return instance && count == 0 ? STATUS_OK
                                : refuse(instance, call, "serves no variable of this FMU");
}

#endif
