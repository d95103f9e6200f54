/* Prints the outputs of a short run through choke and reverse flow, to compare between platforms.
 */
#include "host.h"

int main(int count, char **arguments) {
  CHECK(count == 4);
  Fmu fmu = load(arguments + 1);
  void *instance = start(&fmu);
  double outlet = get(&fmu, instance, P_OUT), speed = get(&fmu, instance, SPEED);
  for (int i = 0; i < 200; i++) {
    set(&fmu, instance, P_OUT, outlet * (0.3 + 0.012 * abs(i - 100)));
    set(&fmu, instance, SPEED, speed * (0.9 + 0.001 * i));
    CHECK(fmu.step(instance, i * 1e-3, 1e-3, 1) == fmi2OK);
    for (unsigned output = FLOW; output <= TORQUE; output++)
      printf("%.17g ", get(&fmu, instance, output));
  }
  fmu.free(instance);
  return 0;
}
