"""Closes a boost control loop around a Volute FMU with FMPy, once for each compressor in it.

Usage: python boost_control.py COMPRESSORS.fmu
"""

import math
import shutil
import sys

from fmpy import extract, instantiate_fmu, read_model_description

AMBIENT_PRESSURE = 100_000.0  # Pa
AMBIENT_TEMPERATURE = 298.0  # K
TARGET_PRESSURE = 180_000.0  # Pa
TARGET_FLOW = 0.14  # kg/s, which the engine draws at the target pressure
PLENUM_STIFFNESS = 1.4 * 287 * 360 / 0.01  # Pa/kg: gamma R T over a volume of 10 L
INERTIA = 3e-5  # kg m2
PROPORTIONAL_GAIN = 4e-5  # N m per Pa
INTEGRAL_GAIN = 1e-4  # N m per Pa s
MOST_TORQUE = 3.0  # N m
STEP = 2e-4  # s
DURATION = 5.0  # s


def run(path: str, compressor: int) -> str:
    """Spools up from rest, with a PI controller on the turbine's torque."""
    description = read_model_description(path)
    reference = {v.name: v.valueReference for v in description.modelVariables}
    inputs = [reference[name] for name in ("p_in", "p_out", "T_in", "N")]
    outputs = [reference[name] for name in ("W", "eta", "torque")]
    pressure, omega, integral = AMBIENT_PRESSURE, 0.0, 0.0

    folder = extract(path)
    fmu = instantiate_fmu(folder, description, "CoSimulation")
    fmu.setInteger([reference["compressor"]], [compressor])  # This line is the whole swap.
    fmu.setupExperiment()
    fmu.enterInitializationMode()
    fmu.setReal(inputs, [AMBIENT_PRESSURE, pressure, AMBIENT_TEMPERATURE, 0])
    fmu.exitInitializationMode()

    for i in range(round(DURATION / STEP)):
        rpm = omega * 30 / math.pi
        fmu.setReal(inputs, [AMBIENT_PRESSURE, pressure, AMBIENT_TEMPERATURE, rpm])
        fmu.doStep(i * STEP, STEP)
        flow, efficiency, torque = fmu.getReal(outputs)

        error = TARGET_PRESSURE - pressure
        wanted = PROPORTIONAL_GAIN * error + integral
        drive = min(max(wanted, 0), MOST_TORQUE)
        if drive == wanted:  # The integral holds while the torque is at a limit.
            integral += INTEGRAL_GAIN * error * STEP
        omega += (drive - torque) / INERTIA * STEP
        pressure += PLENUM_STIFFNESS * (flow - TARGET_FLOW * pressure / TARGET_PRESSURE) * STEP

    fmu.terminate()
    fmu.freeInstance()
    shutil.rmtree(folder)
    return f"{pressure / 1000:.1f} kPa at {rpm:.0f} rpm, with an efficiency of {efficiency:.3f}"


def main(path: str) -> None:
    choice = next(v for v in read_model_description(path).modelVariables if v.name == "compressor")
    print(choice.description)
    for compressor in range(1, int(choice.max) + 1):
        print(f"{compressor}: {run(path, compressor)}")


if __name__ == "__main__":
    main(sys.argv[1])
