"""Runs the turbine's and the turbocharger's FMUs in FMPy, and their Modelica in OpenModelica."""

import re
import sys
from pathlib import Path

import fmpy
import numpy as np
import pytest
from conftest import EXAMPLE_SET, EXAMPLE_TURBINE, MODELICA_LIBRARY, run, volute
from fmpy.validation import validate_fmu
from test_modelica import Exact, simulate
from test_simulink import STAND_INS, octave

SETS = {"turbine": [EXAMPLE_TURBINE], "turbocharger": [EXAMPLE_SET, "--turbine", EXAMPLE_TURBINE]}
OUTPUTS = {"turbine": ["W", "T_mixed", "torque"], "turbocharger": ["N", "W", "torque_turbine"]}


def results(fmu, machine, **options):
    """The turbine's pressure rises, and its wastegate opens."""
    pressure = "p_in" if machine == "turbine" else "p_in_turbine"
    inputs = np.array(
        [(0, 1.9e5, 0), (0.1, 2.4e5, 0), (0.3, 2.4e5, 0.5)],
        dtype=[("time", float), (pressure, float), ("wastegate", float)],
    )
    result = fmpy.simulate_fmu(
        str(fmu), stop_time=0.3, output_interval=1e-4, input=inputs, **options
    )
    return np.array(
        [np.interp([0.05, 0.2, 0.3], result["time"], result[n]) for n in OUTPUTS[machine]]
    )


@pytest.mark.parametrize("fmi", [2, 3])
@pytest.mark.parametrize(
    ("machine", "options"),
    [
        ("turbine", []),
        ("turbocharger", []),
        ("turbocharger", ["--flow", "static", "--outputs", "all", "--inputs", "gas"]),
    ],
)
def test_fmpy_validates_them_and_cvode_agrees_with_their_own_steps(machine, options, fmi, tmp_path):
    fmu = tmp_path / "unit.fmu"
    volute("export", *SETS[machine], *options, "--fmi", fmi, "-o", fmu)
    assert validate_fmu(str(fmu)) == []
    stepped = results(fmu, machine, fmi_type="CoSimulation")
    solved = results(fmu, machine, fmi_type="ModelExchange", relative_tolerance=1e-7)
    assert np.ptp(stepped[0]) > 0.02 * stepped[0, 0]
    np.testing.assert_allclose(stepped, solved, rtol=2e-3)
    if fmi == 2 and not options:
        run(Path(sys.executable).parent / "fmpy", "compile", fmu)
        np.testing.assert_allclose(results(fmu, machine, fmi_type="CoSimulation"), stepped)


@pytest.mark.parametrize("machine", SETS)
def test_the_script_for_simulink_adds_the_fmu(machine, tmp_path):
    volute("simulink", *SETS[machine], "-o", tmp_path)
    name = next(tmp_path.glob("*.fmu")).stem
    assert f"m/{name}: FMUName = {name}.fmu" in octave(f"{STAND_INS}{name}_setup('m');", tmp_path)


def test_the_modelica_turbine_is_the_fmus_in_any_gas(openmodelica, tmp_path):
    # Two positions of the vanes, of which the second passes more.
    rows = (EXAMPLE_TURBINE.parent / "example-turbine.csv").read_text().splitlines()[4:]
    wider = [
        re.sub(r",([^,]+)", lambda m: f",{1.3 * float(m[1])}", row, count=1) for row in rows[1:]
    ]
    lines = [f"{rows[0]},vane", *(f"{row},0" for row in rows[1:]), *(f"{row},1" for row in wider)]
    (tmp_path / "vanes.csv").write_text("\n".join(lines))
    volute("fit", tmp_path / "vanes.csv", "--turbine", "-o", tmp_path / "t.json")
    volute("modelica", tmp_path / "t.json", "-o", tmp_path / "Turbo.mo")
    volute("export", tmp_path / "t.json", "--gas", "air", "-o", tmp_path / "air.fmu")
    random = np.random.default_rng(2)
    bounds = {"p_in": (1.1e5, 5e5), "T_in": (600, 1100), "N": (0, 1.8e5), "vane": (-0.2, 1.2)}
    points = [
        {"p_out": 1e5, "wastegate": 0.4, **{k: random.uniform(*v) for k, v in bounds.items()}}
        for _ in range(12)
    ]
    parts = [
        f"Turbo.TurbineCore t{i}(cp = 1005, gamma = 1.4,"
        f" {', '.join(f'{k} = {v}' for k, v in point.items())});"
        for i, point in enumerate(points)
    ]
    model = f"model Run {' '.join(parts)} Real x = time; end Run;"
    first = simulate(tmp_path, openmodelica, "Run", "stopTime = 1e-9,", model)[0][0]
    unit = Exact(tmp_path / "air.fmu")
    for i, point in enumerate(points):
        unit.set(**point)
        for name, floor in {"W": 3e-4, "T_mixed": 0, "torque": 5e-3, "W_wastegate": 2e-3}.items():
            expected = pytest.approx(unit.get(name)[0], rel=0.005, abs=floor)
            assert first[f"t{i}.{name}"] == expected, (name, point)
    unit.close()


needs_library = pytest.mark.skipif(
    not MODELICA_LIBRARY, reason="VOLUTE_MODELICA_LIBRARY is not set"
)

ASSISTED = """model Run
  extends Turbo.TurbochargerExample(turbo(use_flange = true, useHeatPort = true,
    heat_conductance = 17, bearing_friction = 2e-6));
  Modelica.Mechanics.Rotational.Sources.ConstantTorque motor(tau_constant = 0.2);
  Modelica.Thermal.HeatTransfer.Sources.FixedTemperature housing(T = 400);
  Real taken(start = 0, fixed = true)
    "From the gases and the motor, less what the housing and the bearings get";
  Real given(start = 0, fixed = true) "By the motor";
equation
  connect(motor.flange, turbo.flange);
  connect(housing.port, turbo.heatPort);
  der(given) = 0.2*turbo.shaft.w;
  der(taken) = der(given) + turbo.heatPort.Q_flow - turbo.bearings.lossPower
    + turbo.turbine_inlet.m_flow*(actualStream(turbo.turbine_inlet.h_outflow)
      - actualStream(turbo.turbine_outlet.h_outflow))
    + turbo.compressor_inlet.m_flow*(actualStream(turbo.compressor_inlet.h_outflow)
      - actualStream(turbo.compressor_outlet.h_outflow));
end Run;"""


@needs_library
@pytest.mark.parametrize("is_assisted", [False, True])
def test_the_modelica_example_spools_up_as_the_fmu_does_at_1_ms(
    is_assisted, openmodelica, tmp_path
):
    volute("modelica", *SETS["turbocharger"], "-o", tmp_path / "Turbo.mo")
    result, printed = simulate(
        tmp_path,
        openmodelica,
        "Run" if is_assisted else "Turbo.TurbochargerExample",
        "stopTime = 2,",
        ASSISTED,
    )
    assert "warning" not in printed.lower()
    example = (tmp_path / "Turbo.mo").read_text().split("model TurbochargerExample")[1]
    volume, boost, draw, hot = map(
        float, re.findall(r'Real \w+\(unit = "\S+"\) = ([^ ;]+)', example)[:4]
    )

    volute("export", *SETS["turbocharger"], "-o", tmp_path / "turbo.fmu")
    unit = Exact(tmp_path / "turbo.fmu")
    unit.start(N_start=0, W_start=0, outlet_volume=volume, p_out=1e5, p_in_turbine=1e5)
    if is_assisted:
        unit.set(torque_external=0.2, heat_conductance=17, T_housing=400, bearing_friction=2e-6)
        stored = unit.get("inertia")[0] / 2 * (result["turbo.N"][-1] * np.pi / 30) ** 2
        assert result["taken"][-1] == pytest.approx(stored, abs=1e-3 * result["given"][-1])
    # The example's two adiabatic volumes, each as its mass and its internal energy.
    cp, gamma = (np.array(unit.get(name, f"{name}_turbine")) for name in ("cp", "gamma"))
    energy = 1e5 * volume / (gamma - 1)
    mass = energy * gamma / (cp * 288.15)
    times, speeds = np.arange(1, 2001) * 1e-3, []
    for time in times:
        pressure, temperature = energy * (gamma - 1) / volume, energy * gamma / (cp * mass)
        unit.set(p_out=pressure[0], p_in_turbine=pressure[1], T_in_turbine=temperature[1])
        unit.set(wastegate=np.clip(0.5 + 5 * (pressure[0] - boost) / (boost - 1e5), 0, 1))
        unit.unit.doStep(time, 1e-3)
        speed, flow, warm, wheel, gate = unit.get("N", "W", "T_out", "W_turbine", "W_wastegate")
        burnt = draw * pressure[0] / boost
        inflow, outflow = np.array([flow, burnt]), np.array([burnt, wheel + gate])
        mass += 1e-3 * (inflow - outflow)
        energy += 1e-3 * cp * (inflow * [warm, hot] - outflow * temperature)
        speeds.append(speed)
    unit.close()
    gap = np.abs(np.interp(result["time"], times, speeds) - result["turbo.N"]).max() / speeds[-1]
    print(f"largest gap in speed: {gap:.2%} of the final {speeds[-1]:.0f} rpm")
    assert speeds[-1] > 100_000
    assert gap < 0.007


@needs_library
def test_a_steady_start_with_a_controller_needs_no_guesses(openmodelica, tmp_path):
    volute("modelica", *SETS["turbocharger"], "-o", tmp_path / "Turbo.mo")
    example = (
        (tmp_path / "Turbo.mo")
        .read_text()
        .split("model TurbochargerExample")[1]
        .split("end TurbochargerExample")[0]
    )
    example = re.sub(r"(?<=[( *])(Air|Exhaust|Map|Turbocharger)\b", r"Turbo.\1", example)
    example = example.replace("FixedInitial", "SteadyStateInitial").replace(
        "N_start = 0,", "balanced_start = true,"
    )
    model = f"model Run {example.replace(', compressor(steady_start = false)', '')} end Run;"
    result, _ = simulate(tmp_path, openmodelica, "Run", "stopTime = 1,", model)
    assert result["turbo.N"][0] > 100_000
    assert result["turbo.N"][-1] == pytest.approx(result["turbo.N"][0], rel=2e-3)


@needs_library
def test_a_stopped_engines_manifold_cools_without_a_vacuum(openmodelica, tmp_path):
    volute("modelica", EXAMPLE_TURBINE, "-o", tmp_path / "Turbo.mo")
    model = """model Run
      inner Modelica.Fluid.System system(p_ambient = 1e5,
        energyDynamics = Modelica.Fluid.Types.Dynamics.FixedInitial);
      Modelica.Fluid.Vessels.ClosedVolume manifold(redeclare package Medium = Turbo.Exhaust,
        V = 0.002, T_start = 900, use_portsData = false, use_HeatTransfer = true, nPorts = 1);
      Modelica.Thermal.HeatTransfer.Sources.FixedHeatFlow wall(Q_flow = -100);
      Turbo.Turbine turbine(flow_scale = 1.1);
      Modelica.Mechanics.Rotational.Components.Fixed shaft;
      Modelica.Fluid.Sources.Boundary_pT outlet(redeclare package Medium = Turbo.Exhaust,
        p = 1e5, T = 300, nPorts = 1);
      Turbo.TurbineCore racing(p_in = 2e5, p_out = 1e5, T_in = 900, N = 1e5*(1 + time),
        vane = 0, wastegate = 0);
      Turbo.RealOutput pressure = manifold.medium.p;
    equation
      connect(wall.port, manifold.heatPort);
      connect(manifold.ports[1], turbine.port_a);
      connect(turbine.port_b, outlet.ports[1]);
      connect(turbine.flange, shaft.flange);
    end Run;"""
    result, printed = simulate(tmp_path, openmodelica, "Run", "stopTime = 3,", model)
    assert result["pressure"].min() > 99_900
    assert result["turbine.W"][-1] < 0
    assert "far off its map" in printed
