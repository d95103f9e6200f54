/* Takes a step for each line on standard input, and prints its status. "r" resets first. */
#include "host.h"

int main(int count, char **arguments) {
  CHECK(count == 4);
  Fmu fmu = load(arguments + 1);
  void *first = start(&fmu), *second = start(&fmu);
  char line[8];
  while (fgets(line, sizeof line, stdin)) {
    if (line[0] == 'r')
      CHECK(fmu.reset(first) == fmi2OK && fmu.enter(first) == fmi2OK && fmu.exit(first) == fmi2OK);
    printf("%d\n", fmu.step(first, 0, 1e-3, 1));
    fflush(stdout);
  }
  fmu.free(first);
  fmu.free(second);
  return 0;
}
