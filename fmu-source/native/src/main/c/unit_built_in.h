/* Takes the unit from constants above it, for targets without files. SourceFile.java writes them.
 */
#ifndef VOLUTE_UNIT_BUILT_IN_H
#define VOLUTE_UNIT_BUILT_IN_H

#include "report.h"
#include "unit.h"

static bool unit_load(Unit *unit, const char *location, char *folder, Problem *problem) {
  (void)location, (void)folder, (void)problem;
  *unit = (Unit){UNIT_GUID, UNIT_CHOICES, UNIT_NUMBERS, sizeof UNIT_NUMBERS / sizeof(double), NULL};
  return true;
}

#endif
