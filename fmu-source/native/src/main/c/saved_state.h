/* Saves and restores an instance's state. In memory it already has its serialised form. */
#ifndef VOLUTE_SAVED_STATE_H
#define VOLUTE_SAVED_STATE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "checksum.h"
#include "fmu_data.h"
#include "instance.h"
#include "machine.h"
#include "outputs.h"
#include "report.h"

typedef struct {
  char guid[GUID_SIZE];
  State state;
  uint64_t checksum; /* of all that is before it */
} SavedState;

static bool is_own_state(const Instance *instance, const SavedState *saved) {
  unsigned phase = saved->state.phase;
  unsigned foreign_phases = instance->model_exchange ? STEPPING : EVENT_MODE | CONTINUOUS_TIME;
  bool is_one_phase = (phase & ANY_PHASE & ~foreign_phases) && !(phase & (phase - 1));
  return saved->checksum == checksum(saved, offsetof(SavedState, checksum)) &&
         strncmp(saved->guid, instance->data.guid, GUID_SIZE) == 0 && is_one_phase &&
         (!MACHINE.memory_is_sound || MACHINE.memory_is_sound(&saved->state)) &&
         data_allows(&instance->data, saved->state.value);
}

/* Overwrites the state behind the handle, if there is one. */
static Status save_state(Instance *instance, const char *call, void **handle) {
  if (!instance || !handle) return refuse(instance, call, "got a null pointer");
  SavedState *saved = *handle ? *handle : malloc(sizeof *saved);
  if (!saved) return refuse(instance, call, "found no memory");
  memset(saved->guid, 0, sizeof saved->guid);
  memcpy(saved->guid, instance->data.guid, strlen(instance->data.guid));
  saved->state = instance->state;
  saved->checksum = checksum(saved, offsetof(SavedState, checksum));
  *handle = saved;
  return STATUS_OK;
}

static Status restore_state(Instance *instance, const char *call, const SavedState *saved) {
  if (!instance || !saved || !is_own_state(instance, saved)) {
    return refuse(instance, call, "got a state that is missing, damaged or another FMU's");
  }
  instance->state = saved->state;
  instance->state.can_skip_checks = false;
  configure(instance);
  return STATUS_OK;
}

static Status free_state(void **handle) {
  if (handle) {
    free(*handle);
    *handle = NULL;
  }
  return STATUS_OK;
}

static Status serialized_size(Instance *instance, const char *call, size_t *size) {
  if (!instance || !size) return refuse(instance, call, "got a null pointer");
  *size = sizeof(SavedState);
  return STATUS_OK;
}

static Status serialize_state(Instance *instance, const char *call, const SavedState *saved,
                              void *bytes, size_t size) {
  if (!instance || !saved || !bytes || size < sizeof *saved) {
    return refuse(instance, call, "needs a state, and a buffer of the serialised size");
  }
  memcpy(bytes, saved, sizeof *saved);
  return STATUS_OK;
}

/* Always makes a new state, since some importers pass a handle that they never set. */
static Status deserialize_state(Instance *instance, const char *call, const void *bytes,
                                size_t size, void **handle) {
  SavedState read;
  if (!instance || !bytes || !handle) return refuse(instance, call, "got a null pointer");
  if (size != sizeof read || !is_own_state(instance, memcpy(&read, bytes, size))) {
    return refuse(instance, call,
                  "got a state that is truncated, damaged, another FMU's or another release's");
  }
  *handle = malloc(sizeof read);
  if (!*handle) return refuse(instance, call, "found no memory");
  memcpy(*handle, &read, sizeof read);
  return STATUS_OK;
}

#endif
