/*
 * Picks the machine that the FMU stands for. Its variables are in variables.h, and it supplies:
 *   STATES, DERIVATIVES, NOMINALS, state_count   the references of the states in model exchange
 *   machine_open, machine_reset, machine_close   its own life cycle
 *   configure          derives what depends on the parameters, after one has changed
 *   machine_start      gives the states their first values, and tells whether those need the inputs
 *   machine_evaluate   writes the outputs and locals, and takes a steady start if it is told to
 *   machine_step       advances by a time, and writes the outputs; it gets usable inputs only
 *   machine_advise     logs what looks like a mistake in the inputs
 *   shown_value, hold_discretes, discretes_have_changed   for what an importer sees between events
 *   memory_is_sound    judges the rest of a saved state
 */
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
