"""Runs the Modelica package in OpenModelica, against the JavaFMI FMU's exact equations in FMPy."""

import contextlib
import json
import re
from pathlib import Path

import fmpy
import numpy as np
import pytest
from conftest import EXAMPLE_SET, MODELICA_LIBRARY, SIMULATED, run, volute

RIGS = Path(__file__).parent / "Rigs.mo"

# These are the values of Rigs.mo.
AMBIENT, TEMPERATURE, SPEED, START = 1e5, 298, 114_000, 1.7e5
THROTTLE, STIFFNESS = 1.3e-4, 3e7
DURATION = 0.17  # s, for two reversals of the flow
OUTPUTS = ["W", "T_out", "torque"]


@pytest.fixture(scope="module")
def folder(fitted, tmp_path_factory):
    folder = tmp_path_factory.mktemp("modelica")
    volute("modelica", fitted, "-o", folder / "Turbo.mo")
    for flow in ("dynamic", "static"):
        volute("export", fitted, "--flow", flow, "-o", folder / f"{flow}.fmu")
    return folder


def omc(folder, environment, script, model=""):
    """Runs a script once the package and a model are loaded. Returns what it printed."""
    (folder / "Run.mo").write_text(model or "model Run end Run;")
    loads = f'loadModel(Modelica); loadFile("Turbo.mo"); loadFile("{RIGS}"); loadFile("Run.mo");'
    (folder / "run.mos").write_text(f"{loads}\n{script}; getErrorString();")
    printed = run("omc", "run.mos", cwd=folder, env=environment)
    assert SIMULATED in printed, printed
    return printed


def simulate(folder, environment, name, settings="", model=""):
    call = f'simulate({name}, {settings} outputFormat = "csv", fileNamePrefix = "run")'
    printed = omc(folder, environment, call, model)
    rows = np.genfromtxt(folder / "run_res.csv", delimiter=",", names=True, deletechars='"')
    return rows, printed


class Exact:
    """The JavaFMI FMU, by the names of its variables."""

    def __init__(self, fmu):
        description = fmpy.read_model_description(str(fmu))
        self.references = {each.name: each.valueReference for each in description.modelVariables}
        self.unit = fmpy.instantiate_fmu(fmpy.extract(str(fmu)), description)

    def set(self, **values):
        self.unit.setReal([self.references[name] for name in values], list(values.values()))

    def get(self, *names):
        return self.unit.getReal([self.references[name] for name in names])

    def start(self, **values):
        self.unit.reset()
        self.unit.setBoolean([self.references["steady_start"]], ["W_start" not in values])
        self.set(**values)
        self.unit.enterInitializationMode()
        self.unit.exitInitializationMode()
        return self

    def close(self):
        self.unit.freeInstance()


def exact(folder, flow="dynamic"):
    return contextlib.closing(Exact(folder / f"{flow}.fmu"))


def random_point(random, is_scaled):
    """From rest to past overspeed, and from below a pressure ratio of 1 to above the line."""
    share = random.uniform(0, 1.3)
    point = {"p_in": 9e4, "T_in": 310, "N": 1.6e5 * share}
    point["p_out"] = 9e4 * random.uniform(0.8, 1.05 + 1.5 * share**2)
    for scale in ("flow", "pressure", "efficiency", "speed") if is_scaled else ():
        point[f"{scale}_scale"] = random.uniform(0.8, 1.2)
    if is_scaled:
        point |= {"gas_constant": random.uniform(250, 320), "gas_gamma": random.uniform(1.2, 1.6)}
    return point


def test_random_points_are_the_fmus(folder, openmodelica):
    random = np.random.default_rng(3)
    cases = []
    for i in range(16):
        flow = {"W_start": random.uniform(-0.04, 0.13)}
        cases.append(("dynamic", {**random_point(random, i % 2), **flow}, "steady_start = false"))
        cases.append(("static", random_point(random, i % 2), "static_flow = true"))
    parts = [
        f"Turbo.Compressor c{i}({option}, {', '.join(f'{k} = {v}' for k, v in point.items())});"
        for i, (_, point, option) in enumerate(cases)
    ]
    model = f"model Run {' '.join(parts)} end Run;"
    first = simulate(folder, openmodelica, "Run", "stopTime = 1e-9,", model)[0][0]
    # The package's corners are rounded, which the absolute part allows for.
    floors = {"W": 5e-4, "T_out": 0, "torque": 5e-3, "surge_margin": 5e-3, "choke_margin": 5e-3}
    with exact(folder) as dynamic, exact(folder, "static") as static:
        for i, (flow, point, _) in enumerate(cases):
            unit = (static if flow == "static" else dynamic).start(**point)
            # The table ends 1 % past the choke flow. From there on, its torque runs on straight.
            is_past_table = unit.get("choke_margin")[0] < -0.01
            for name, floor in floors.items():
                if name == "torque" and is_past_table:
                    continue
                expected = pytest.approx(unit.get(name)[0], rel=0.005, abs=floor)
                assert first[f"c{i}.{name}"] == expected, (name, flow, point)


def reversals(times, flow):
    return np.asarray(times)[1:][(flow[:-1] > 0) & (flow[1:] <= 0)]


def test_surge_has_the_fmus_start_and_period_and_loses_no_energy(folder, openmodelica):
    settings = f"stopTime = {DURATION}, numberOfIntervals = 1000,"
    result, _ = simulate(folder, openmodelica, "Rigs.Both", settings)
    step, pressure, flows = 1e-5, START, []
    times = np.arange(0, DURATION, step)
    with exact(folder) as unit:
        start = unit.start(p_in=AMBIENT, p_out=START, T_in=TEMPERATURE, N=SPEED).get(*OUTPUTS)
        for time in times:
            unit.set(p_out=pressure)
            unit.unit.doStep(time, step)
            flows += unit.get("W")
            pressure += step * STIFFNESS * (flows[-1] - THROTTLE * np.sqrt(pressure - AMBIENT))
    for rig in ("signals", "fluid"):
        assert [result[f"{rig}.{name}"][0] for name in OUTPUTS] == pytest.approx(start, rel=0.005)
        period = np.diff(reversals(result["time"], result[f"{rig}.W"]))[0]
        assert period == pytest.approx(np.diff(reversals(times, np.array(flows)))[0], rel=0.02)
    shaft = result["fluid.torque"] * SPEED * np.pi / 30
    gas = result["fluid.inlet.enthalpy_flow"] + result["fluid.outlet.enthalpy_flow"]
    assert np.abs(shaft + gas - result["fluid.compressor.heat_loss"]).max() < 1e-4 * shaft.max()


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    """Gives the example's package, whose note tries to end a string."""
    folder = tmp_path_factory.mktemp("example")
    noted = {**json.loads(EXAMPLE_SET.read_text()), "note": 'a "quote")); end Turbo; <b> \\'}
    (folder / "noted.json").write_text(json.dumps(noted))
    volute("modelica", folder / "noted.json", "-o", folder / "Turbo.mo")
    volute("export", EXAMPLE_SET, "-o", folder / "dynamic.fmu")
    return folder


def test_the_symbolic_linearisation_is_that_of_the_equations(example, openmodelica):
    model = f"""model Run input Real N(start = {SPEED}); output Real torque = c.torque;
      Turbo.Compressor c(p_in = {AMBIENT}, p_out = {START}, T_in = {TEMPERATURE}, N = N);
    end Run;"""
    script = (
        'setCommandLineOptions("--generateSymbolicLinearization"); linearize(Run, stopTime = 0)'
    )
    assert "Warning" not in omc(example, openmodelica, script, model)
    text = (example / "linearized_model.mo").read_text()
    found = [float(cell) for cell in re.findall(r"Real [ABCD]\[., .\] =\s*\[(.*)\]", text)]
    with exact(example) as unit:
        point = {"p_in": AMBIENT, "p_out": START, "T_in": TEMPERATURE, "N": SPEED}
        point["W_start"] = unit.start(**point).get("W")[0]

        def slope(unknown, known):
            sides = [{**point, known: point[known] * side} for side in (0.9999, 1.0001)]
            low, high = (unit.start(**side).get(unknown)[0] for side in sides)
            return (high - low) / (2e-4 * point[known])

        expected = [slope(y, x) for y in ("der(W)", "torque") for x in ("W_start", "N")]
    assert found == pytest.approx(expected, rel=0.01)


def test_slopes_are_continuous_from_rest_to_past_overspeed(example, openmodelica):
    """A continuous slope changes less over a shorter step. A jump would stay as large."""
    model = """model Run
      Real N = (1.4*time - 0.05)*Turbo.Map.N_max, W = (0.6*time - 0.1)*Turbo.Map.W_max;
      Real ratio = Turbo.Map.atFlow(Turbo.Map.ratioColumn, N, W), ratio_slope = der(ratio);
      Real torque = Turbo.Map.atFlow(Turbo.Map.torqueColumn, N, W), torque_slope = der(torque);
    end Run;"""
    result, _ = simulate(example, openmodelica, "Run", "numberOfIntervals = 40000,", model)
    for name in ("ratio_slope", "torque_slope"):
        fine, coarse = (np.abs(np.diff(result[name][::stride])).max() for stride in (1, 4))
        assert fine < 0.4 * coarse, name


def test_the_surge_example_needs_no_library(example, openmodelica, tmp_path):
    bare = {**openmodelica, "OPENMODELICALIBRARY": str(tmp_path)}
    result, printed = simulate(example, bare, "Turbo.SurgeExample")
    assert result["compressor.W"][0] > 0 > result["compressor.W"].min()
    assert "Warning" not in printed


@pytest.mark.skipif(not MODELICA_LIBRARY, reason="VOLUTE_MODELICA_LIBRARY is not set")
def test_the_fluid_compressor_takes_its_gas_from_the_medium(example, openmodelica):
    """The library's carbon dioxide has a gas constant of 188.9 and a gamma of 1.289 at 298 K."""
    model = f"""model Run
      package Gas = Modelica.Media.IdealGases.SingleGases.CO2;
      Modelica.Fluid.Sources.Boundary_pT inlet(redeclare package Medium = Gas, p = {AMBIENT},
        T = {TEMPERATURE}, nPorts = 1),
        outlet(redeclare package Medium = Gas, p = {START}, nPorts = 1);
      Turbo.FluidCompressor c(redeclare package Medium = Gas);
      Modelica.Mechanics.Rotational.Sources.ConstantSpeed drive(w_fixed = 92000*Turbo.Map.pi/30);
      Real gain = c.W*(c.port_b.h_outflow - inlet.medium.h);
    equation
      connect(inlet.ports[1], c.port_a); connect(c.port_b, outlet.ports[1]);
      connect(drive.flange, c.flange);
    end Run;"""
    last = simulate(example, openmodelica, "Run", "stopTime = 0.01,", model)[0][-1]
    point = {"p_in": AMBIENT, "p_out": START, "T_in": TEMPERATURE, "N": 92000}
    with exact(example) as unit:
        expected = unit.start(**point, gas_constant=188.9, gas_gamma=1.289).get("W", "torque")
    assert [last["c.W"], last["c.torque"]] == pytest.approx(expected, rel=0.005)
    assert last["gain"] == pytest.approx(last["c.power"], rel=1e-6)


@pytest.mark.skipif(not MODELICA_LIBRARY, reason="VOLUTE_MODELICA_LIBRARY is not set")
def test_the_spool_up_example_builds_boost_and_surges(example, openmodelica):
    result, printed = simulate(example, openmodelica, "Turbo.SpoolUpExample")
    assert result["shaft.w"].max() * 30 / np.pi == pytest.approx(SPEED, rel=0.02)
    assert result["compressor.W"].min() < 0
    assert "warning" not in printed.lower()
