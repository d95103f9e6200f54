/*
 * An FMU's library. It is one translation unit and all but the FMI functions are static, so no
 * name can clash with the host's or with another FMU's.
 */
#define _GNU_SOURCE

#include "unit_file.h"

#include "backend_jvm.h"

#include "fmi2.h"
