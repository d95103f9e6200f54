/* Picks the machine that the FMU stands for. Its variables are in variables.h. */
#ifndef VOLUTE_MACHINE_H
#define VOLUTE_MACHINE_H

#if defined VOLUTE_TURBINE
#include "machine_turbine.h"
#elif defined VOLUTE_TURBOCHARGER
#include "machine_turbocharger.h"
#else
#include "machine_compressor.h"
#endif

#endif
