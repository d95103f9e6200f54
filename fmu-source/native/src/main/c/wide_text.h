/* Windows takes paths as UTF-16. */
#ifndef VOLUTE_WIDE_TEXT_H
#define VOLUTE_WIDE_TEXT_H

#define WIN32_LEAN_AND_MEAN
#include <stdbool.h>
#include <windows.h>

/* FMI says UTF-8, but some importers pass the system's code page. */
static bool widen(const char *text, wchar_t *wide, int size) {
  return MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text, -1, wide, size) ||
         MultiByteToWideChar(CP_ACP, 0, text, -1, wide, size);
}

#endif
