/* A child process, with a two-way channel and a shared memory page. */
#ifndef VOLUTE_PROCESS_H
#define VOLUTE_PROCESS_H

#ifdef _WIN32
#include "process_windows.h"
#else
#include "process_posix.h"
#endif

#endif
