/*
 * An FMU's library. It is one translation unit and all but the FMI functions are static, so no
 * name can clash with the host's or with another FMU's.
 *
 * The build sets VOLUTE_FMI to 2 or 3. It defines _GNU_SOURCE, and VOLUTE_JAVA for the java
 * runtime. VOLUTE_TURBINE and VOLUTE_TURBOCHARGER pick another machine than the compressor.
 */
#if VOLUTE_FMI == 2
#include "fmi2_modes.h"
#else
#include "fmi3_modes.h"
#include "fmi3_unused.h"
#endif
