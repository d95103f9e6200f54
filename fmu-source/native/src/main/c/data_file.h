/* Reads the data from resources/fmu_data.bin, so that one prebuilt library serves every FMU. */
#ifndef VOLUTE_DATA_FILE_H
#define VOLUTE_DATA_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "checksum.h"
#include "fmu_data.h"
#include "location.h"
#include "report.h"

#ifdef _WIN32
#include "wide_text.h"
#define ON_WINDOWS true
#else
#define ON_WINDOWS false
#endif

enum { MOST_DATA_BYTES = 1 << 30 };

/* The choices follow it, padded with zeros to a multiple of 8 bytes, and then the numbers. */
typedef struct {
  char magic[8];
  uint32_t checksum; /* of all that follows this field */
  uint32_t choices_size;
  char guid[GUID_SIZE];
} DataHeader;

/* The data points into the bytes, which must be aligned for doubles. */
static bool data_parse(FmuData *data, const void *bytes, size_t size) {
  const DataHeader *header = bytes;
  size_t unchecked = offsetof(DataHeader, choices_size);
  if (size < sizeof *header || size % sizeof(double) != 0) return false;
  if (memcmp(header->magic, "VOLUTE1\n", sizeof header->magic) != 0) return false;
  if (header->checksum != checksum((const char *)bytes + unchecked, size - unchecked)) return false;
  size_t rest = size - sizeof *header, text = header->choices_size;
  if (text == 0 || text > rest || text % sizeof(double) != 0) return false;
  data->guid = header->guid;
  data->choices = (const char *)(header + 1);
  data->numbers = (const void *)(data->choices + text);
  data->count = (rest - text) / sizeof(double);
  return header->guid[GUID_SIZE - 1] == '\0' && data->choices[text - 1] == '\0';
}

static FILE *open_data_file(const char *folder) {
  char path[PATH_SIZE + 16];
  snprintf(path, sizeof path, "%s/fmu_data.bin", folder);
#ifdef _WIN32
  wchar_t wide[PATH_SIZE];
  return widen(path, wide, PATH_SIZE) ? _wfopen(wide, L"rb") : NULL;
#else
  return fopen(path, "rb");
#endif
}

/* Also gives the resources folder's path, in PATH_SIZE bytes. */
static bool data_load(FmuData *data, const char *location, char *folder, Problem *problem) {
  FILE *file = NULL;
  /* Not every importer percent-encodes, so a "%20" may be part of the folder's name. */
  for (int attempt = 0; attempt < 2 && location && !file; attempt++) {
    if (location_to_path(location, attempt == 0, ON_WINDOWS, folder, PATH_SIZE)) {
      file = open_data_file(folder);
    }
  }
  if (!file) {
    return explain(
        problem,
        "Cannot open fmu_data.bin in the resource location \"%s\". The importer must unpack "
        "the FMU's resources folder and pass its place.",
        location ? location : "");
  }
  long size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
  rewind(file);
  data->storage = size > 0 && size < MOST_DATA_BYTES ? malloc((size_t)size) : NULL;
  bool read = data->storage && fread(data->storage, 1, (size_t)size, file) == (size_t)size;
  fclose(file);
  return (read && data_parse(data, data->storage, (size_t)size)) ||
         explain(problem, "%s/fmu_data.bin is damaged or not Volute's. Export the FMU again.",
                 folder);
}

#endif
