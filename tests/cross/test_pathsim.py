"""Runs the native FMU in PathSim, which sets no input until initialisation has ended."""

import fmpy
import numpy as np
import pytest
from pathsim import Connection, Simulation
from pathsim.blocks import Constant, Integrator, Scope
from pathsim.blocks import Function as Formula
from pathsim.solvers import SSPRK22
from pathsim_fmi import CoSimulationFMU, ModelExchangeFMU


@pytest.mark.parametrize("kind", ["co-simulation", "model exchange"])
def test_pathsim_runs_a_plenum_from_rest(export, kind):
    """The shaft stands for 50 ms, and then runs up. The end must balance with the throttle."""
    fmu, throttle = str(export("native")), 0.12 / 8e4  # kg/s per Pa
    if kind == "co-simulation":
        compressor = CoSimulationFMU(fmu, dt=5e-4, start_values={"outlet_volume": 0.005})
    else:
        # PathSim takes the state over before it sets an input, so these give the start.
        compressor = ModelExchangeFMU(fmu, start_values={"p_out": 1e5, "N": 0})
    inlet, temperature, one = Constant(1e5), Constant(298.0), Constant(1.0)
    clock, plenum, scope = Integrator(0.0), Integrator(1e5), Scope()
    speed = Formula(lambda time: 114e3 * min(max(time - 0.05, 0) / 0.1, 1))
    filling = Formula(lambda flow, p: 1.4 * 287 * 330 / 0.005 * (flow - throttle * (p - 1e5)))
    wires = [
        Connection(one, clock),
        Connection(clock, speed),
        Connection(inlet, compressor[0]),
        Connection(plenum, compressor[1], filling[1], scope[1]),
        Connection(temperature, compressor[2]),
        Connection(speed, compressor[3]),
        Connection(compressor[0], filling[0], scope[0]),
        Connection(filling, plenum),
    ]
    blocks = [compressor, inlet, temperature, one, clock, plenum, scope, speed, filling]
    # Its implicit solvers ask for the Jacobian with the state and its derivative swapped.
    Simulation(blocks, wires, dt=5e-4, Solver=SSPRK22, log=False).run(0.4, adaptive=False)

    time, (flow, pressure) = scope.read()
    # In co-simulation, PathSim shows the outputs of initialisation until its first step.
    assert np.max(abs(flow[(time > 0) & (time < 0.05)])) < 1e-6
    assert np.max(abs(pressure[time < 0.05] - 1e5)) < 1
    steady = fmpy.simulate_fmu(fmu, stop_time=1e-3, start_values={"p_out": pressure[-1]})["W"][0]
    assert flow[-1] == pytest.approx(throttle * (pressure[-1] - 1e5), rel=0.01)
    assert flow[-1] == pytest.approx(steady, rel=0.01)
