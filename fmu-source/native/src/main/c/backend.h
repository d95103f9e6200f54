/*
 * Picks the back end. Each supplies the type Backend, HAS_MODEL_EXCHANGE, and these functions:
 *   backend_open, backend_reset, backend_close   its own life cycle
 *   backend_configure   takes the parameters, after one has changed
 *   backend_step        advances W, from its value or from the steady flow, and writes the outputs
 *                       and locals; it gets usable inputs only, and a step may be zero
 */
#ifndef VOLUTE_BACKEND_H
#define VOLUTE_BACKEND_H

#ifdef VOLUTE_JAVA
#include "backend_jvm.h"
#else
#include "backend_table.h"
#endif

#endif
