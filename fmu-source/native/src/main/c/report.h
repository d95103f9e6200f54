/* The status of a call, and the text that goes with a failure. */
#ifndef VOLUTE_REPORT_H
#define VOLUTE_REPORT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

/* The values are those of FMI 2 and FMI 3. */
typedef enum { STATUS_OK = 0, STATUS_WARNING = 1, STATUS_DISCARD = 2, STATUS_ERROR = 3 } Status;

typedef struct {
  char text[2048];
} Problem;

/* Adds to the problem's text, as far as it has room. Returns false, for the caller to pass on. */
static bool explain(Problem *problem, const char *format, ...) {
  size_t used = strlen(problem->text);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(problem->text + used, sizeof problem->text - used, format, arguments);
  va_end(arguments);
  return false;
}

#endif
