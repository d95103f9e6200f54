/* Makes, resets and frees an instance. */
#ifndef VOLUTE_LIFE_CYCLE_H
#define VOLUTE_LIFE_CYCLE_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "data_file.h"
#include "fmu_data.h"
#include "instance.h"
#include "machine.h"
#include "outputs.h"
#include "report.h"
#include "start.h"

static Status instance_reset(Instance *instance) {
  if (!instance) return STATUS_ERROR;
  instance->state = (State){.phase = INSTANTIATED, .stale = true, .start = NEW_START};
  memcpy(instance->state.value, data_row(&instance->data, 0), sizeof instance->state.value);
  configure(instance);
  return !MACHINE.reset || MACHINE.reset(instance) ? STATUS_OK : fail(instance);
}

static void instance_free(Instance *instance) {
  if (!instance) return;
  if (MACHINE.close) MACHINE.close(instance);
  free(instance->data.storage);
  free(instance);
}

static bool open_data(Instance *instance, const char *guid, const char *location) {
  FmuData *data = &instance->data;
  Problem *problem = &instance->problem;
  char folder[PATH_SIZE] = "";
  if (!data_load(data, location, folder, problem)) return false;
  if (!data_is_whole(data)) return explain(problem, "The FMU's data is damaged. Export it again.");
  if (!guid || strcmp(guid, data->guid) != 0) {
    return explain(problem,
                   "The importer gave the GUID \"%s\", but this FMU's is \"%s\". The model "
                   "description belongs to another FMU: import this one again.",
                   guid ? guid : "", data->guid);
  }
  return MACHINE.open(instance, folder);
}

/* Logs the cause and returns null if it fails. */
static Instance *instance_create(const Front *front, bool model_exchange, const char *guid,
                                 const char *location) {
  if (model_exchange && !MACHINE.has_model_exchange) {
    send_log(front, STATUS_ERROR,
             "This FMU is for co-simulation only. The native FMU has model exchange.");
    return NULL;
  }
  Instance *instance = calloc(1, sizeof *instance);
  if (!instance) {
    send_log(front, STATUS_ERROR, "There is no memory for another instance.");
    return NULL;
  }
  instance->front = *front;
  instance->model_exchange = model_exchange;
  if (!open_data(instance, guid, location)) {
    fail(instance);
    instance_free(instance);
    return NULL;
  }
  instance_reset(instance);
  return instance;
}

#endif
