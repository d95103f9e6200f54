"""Simulates the Modelica package in rumoca, against the JavaFMI FMU's exact equations in FMPy."""

import json
from pathlib import Path

import fmpy
import numpy as np
import pytest
import rumoca
from conftest import EXAMPLE_SET, unpack, volute
from fmpy.fmi2 import FMU2Slave

HERE = Path(__file__).parent

# These are the values of Rigs.mo.
AMBIENT, TEMPERATURE, SPEED, START, THROTTLE = 1e5, 298, 114_000, 1.7e5, 1.3e-4
SURGING = 3e7  # Pa/kg, which is a plenum of about 5 litres
DURATION = 0.17  # s, for two reversals of the flow
OUTPUTS = ["W", "T_out", "torque"]


@pytest.fixture(scope="module")
def compressor(fitted, tmp_path_factory):
    folder = tmp_path_factory.mktemp("modelica")
    volute("modelica", fitted, "-o", folder / "Turbo.mo")
    volute("export", fitted, "--runtime", "java", "-o", folder / "unit.fmu")
    return folder


def in_rumoca(folder, base, duration):
    sources = [HERE / "Modelica.mo", folder / "Turbo.mo", HERE / "Rigs.mo"]
    text = "\n".join(source.read_text() for source in sources)
    model = rumoca.Session().loads(f"{text}\nmodel Run extends {base}; end Run;", model="Run")
    return model.simulate(t=(0, duration), dt=2e-4, config=rumoca.SimConfig(solver="bdf"))


def in_fmpy(folder, stiffness, duration, step=1e-5):
    description = fmpy.read_model_description(str(folder / "unit.fmu"))
    references = {each.name: each.valueReference for each in description.modelVariables}
    fmu = FMU2Slave(
        guid=description.guid,
        unzipDirectory=str(unpack(folder / "unit.fmu", folder / f"unit-{stiffness}")),
        modelIdentifier="unit",
    )
    fmu.instantiate()
    fmu.enterInitializationMode()
    inputs = [references[name] for name in ("p_in", "p_out", "T_in", "N")]
    fmu.setReal(inputs, [AMBIENT, START, TEMPERATURE, SPEED])
    fmu.exitInitializationMode()
    times, pressure, rows = np.arange(0, duration, step), START, []
    for time in times:
        fmu.setReal([references["p_out"]], [pressure])
        fmu.doStep(time, step)
        rows.append(fmu.getReal([references[name] for name in OUTPUTS]))
        pressure += step * stiffness * (rows[-1][0] - THROTTLE * np.sqrt(pressure - AMBIENT))
    fmu.terminate()
    fmu.freeInstance()
    return times, dict(zip(OUTPUTS, np.transpose(rows), strict=True))


def reversals(times, flow):
    return np.asarray(times)[1:][(flow[:-1] > 0) & (flow[1:] <= 0)]


@pytest.mark.parametrize("rig", ["Signals", "Fluid"])
def test_the_steady_point_is_the_fmus(compressor, rig):
    result = in_rumoca(compressor, f"Rigs.{rig}", 0.004)
    _, expected = in_fmpy(compressor, 0, 0.004)
    for name in OUTPUTS:
        np.testing.assert_allclose(result[name], expected[name][-1], rtol=0.005, err_msg=name)


@pytest.mark.parametrize("rig", ["Signals", "Fluid"])
def test_surge_has_the_fmus_period_and_loses_no_energy(compressor, rig):
    result = in_rumoca(compressor, f"Rigs.{rig}(stiffness = {SURGING})", DURATION)
    times, expected = in_fmpy(compressor, SURGING, DURATION)
    period = np.diff(reversals(result.time, result["W"]))[0]
    assert period == pytest.approx(np.diff(reversals(times, expected["W"]))[0], rel=0.02)
    if rig == "Fluid":
        shaft = result["torque"] * SPEED * np.pi / 30
        gas = result["inlet.enthalpy_flow"] + result["outlet.enthalpy_flow"]
        assert np.abs(shaft + gas - result["compressor.heat_loss"]).max() < 1e-4 * shaft.max()


def test_the_example_runs_into_surge_whatever_the_note_says(tmp_path):
    noted = {**json.loads(EXAMPLE_SET.read_text()), "note": 'a "quote")); end Turbo; <b> \\'}
    (tmp_path / "noted.json").write_text(json.dumps(noted))
    volute("modelica", tmp_path / "noted.json", "-o", tmp_path / "Turbo.mo")
    flow = in_rumoca(tmp_path, "Turbo.SurgeExample", 0.08)["compressor.W"]
    assert flow[0] > 0 > flow.min()
