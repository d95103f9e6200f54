/* Turns the resource location that an importer passes into a path. */
#ifndef VOLUTE_LOCATION_H
#define VOLUTE_LOCATION_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

static int hex_digit(char letter) {
  if (letter >= '0' && letter <= '9') return letter - '0';
  letter |= 0x20;
  return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

static bool starts_with_drive(const char *path) {
  return (path[0] | 0x20) >= 'a' && (path[0] | 0x20) <= 'z' && path[1] == ':';
}

static bool is_file_uri(const char *location) {
  for (int i = 0; i < 4; i++) {
    if ((location[i] | 0x20) != "file"[i]) return false;
  }
  return location[4] == ':';
}

/* Drops the slashes that importers put before a path, but keeps the two of a Windows share. */
static const char *path_after_scheme(const char *rest, bool windows) {
  size_t slashes = strspn(rest, "/");
  if (windows && starts_with_drive(rest + slashes)) return rest + slashes;
  if (slashes < 2) return rest;
  bool share = windows && slashes != 3;
  return rest + slashes - (share ? 2 : 1);
}

/* Takes a file URI in any of its spellings, or a plain path. Returns false if it does not fit. */
static bool location_to_path(const char *location, bool decode, bool windows, char *path,
                             size_t size) {
  bool uri = is_file_uri(location);
  if (uri) {
    location += strlen("file:");
    if (strncmp(location, "//localhost/", 12) == 0) location += 11;
  }
  size_t length = 0;
  for (; *location; location++) {
    if (length + 1 >= size) return false;
    if (uri && decode && *location == '%' && hex_digit(location[1]) >= 0 &&
        hex_digit(location[2]) >= 0) {
      path[length++] = (char)(16 * hex_digit(location[1]) + hex_digit(location[2]));
      location += 2;
    } else {
      path[length++] = *location;
    }
  }
  while (length > 0 && (path[length - 1] == '/' || (windows && path[length - 1] == '\\'))) length--;
  path[length] = '\0';
  if (uri) {
    const char *start = path_after_scheme(path, windows);
    memmove(path, start, strlen(start) + 1);
  }
  return true;
}

#endif
