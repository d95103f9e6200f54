/*
 * An FMU's library. It is one translation unit and all but the FMI functions are static, so no
 * name can clash with the host's or with another FMU's.
 *
 * The build sets VOLUTE_FMI to 2 or 3, and defines VOLUTE_JAVA or VOLUTE_NATIVE.
 */
#define _GNU_SOURCE

#include "unit_file.h"

#ifdef VOLUTE_JAVA
#include "backend_jvm.h"
#else
#include "backend_table.h"
#endif

#if VOLUTE_FMI == 2
#include "fmi2.h"
#include "fmi2_modes.h"
#else
#include "fmi3.h"
#include "fmi3_modes.h"
#include "fmi3_unused.h"
#endif
