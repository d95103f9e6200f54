/*
 * Picks the back end. Each supplies the type Backend, HAS_MODEL_EXCHANGE, PUTS_OFF_LOCALS,
 * and these functions:
 *   backend_open, backend_reset, backend_close   its own life cycle
 *   backend_configure   takes the parameters, after one has changed
 *   backend_step        advances W as a Request says, and writes the outputs and locals; it gets
 *                       usable inputs only, but for any p_out in model exchange
 */
#ifndef VOLUTE_BACKEND_H
#define VOLUTE_BACKEND_H

#ifdef VOLUTE_JAVA
#include "backend_jvm.h"
#else
#include "backend_table.h"
#endif

#endif
