/* A small FMI 2 importer. Its programs take: LIBRARY GUID RESOURCE_URI. */
#ifndef HOST_H
#define HOST_H

#include <stdio.h>
#include <stdlib.h>

#ifdef _WIN32
#include <windows.h>
#define dlopen(path, flags) LoadLibraryA(path)
#define dlsym(library, name) GetProcAddress(library, name)
#else
#include <dlfcn.h>
#endif

#include "check.h"
#include "fmi2Functions.h"

enum { P_IN = 1, P_OUT, T_IN, SPEED, FLOW, ETA, T_OUT, TORQUE, W_MAX = 19 };

typedef struct {
  void *library;
  const char *guid, *resources;
  void *(*instantiate)(const char *, fmi2Type, const char *, const char *,
                       const fmi2CallbackFunctions *, int, int);
  void (*free)(void *);
  fmi2Status (*enter)(void *), (*exit)(void *), (*reset)(void *);
  fmi2Status (*set)(void *, const unsigned *, size_t, const double *);
  fmi2Status (*get)(void *, const unsigned *, size_t, double *);
  fmi2Status (*step)(void *, double, double, int);
} Fmu;

static inline void print_log(void *environment, const char *name, fmi2Status status,
                             const char *category, const char *message, ...) {
  (void)environment, (void)name, (void)status, (void)category;
  fprintf(stderr, "%s\n", message);
}

#define BIND(member, name) CHECK((*(void **)&fmu.member = (void *)dlsym(fmu.library, name)))

static inline Fmu load(char **arguments) {
  Fmu fmu = {
      .library = dlopen(arguments[0], RTLD_NOW), .guid = arguments[1], .resources = arguments[2]};
  CHECK(fmu.library);
  BIND(instantiate, "fmi2Instantiate");
  BIND(free, "fmi2FreeInstance");
  BIND(enter, "fmi2EnterInitializationMode");
  BIND(exit, "fmi2ExitInitializationMode");
  BIND(reset, "fmi2Reset");
  BIND(set, "fmi2SetReal");
  BIND(get, "fmi2GetReal");
  BIND(step, "fmi2DoStep");
  return fmu;
}

static inline void *start(const Fmu *fmu) {
  static const fmi2CallbackFunctions callbacks = {
      .logger = print_log, .allocateMemory = calloc, .freeMemory = free};
  void *instance =
      fmu->instantiate("host", fmi2CoSimulation, fmu->guid, fmu->resources, &callbacks, 0, 0);
  CHECK(instance && fmu->enter(instance) == fmi2OK && fmu->exit(instance) == fmi2OK);
  return instance;
}

static inline double get(const Fmu *fmu, void *instance, unsigned reference) {
  double value;
  CHECK(fmu->get(instance, &reference, 1, &value) == fmi2OK);
  return value;
}

static inline void set(const Fmu *fmu, void *instance, unsigned reference, double value) {
  CHECK(fmu->set(instance, &reference, 1, &value) == fmi2OK);
}

#endif
