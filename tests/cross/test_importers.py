"""Runs the FMUs in FMPy and libcosim. The JavaFMI FMU in FMPy gives the expected values."""

import ctypes
import re
import shutil
import sys
from pathlib import Path
from xml.etree import ElementTree

import fmpy
import numpy as np
import pytest
from conftest import run, unpack, volute
from fmpy.validation import validate_fmu

STANDARD_HEADERS = Path(fmpy.__file__).parent / "c-code"
OUTPUTS = ["W", "eta", "T_out", "torque"]
STEP = 1e-4
STOP = 0.1

# Through choke and reverse flow, and back.
INPUT = np.array(
    [(0, 185e3, 114e3), (0.03, 70e3, 120e3), (0.06, 260e3, 120e3), (STOP, 140e3, 110e3)],
    dtype=[("time", float), ("p_out", float), ("N", float)],
)


def simulate(fmu, **options):
    options = {"fmi_type": "CoSimulation", "input": INPUT, **options}
    return fmpy.simulate_fmu(
        str(fmu), stop_time=STOP, output_interval=STEP, output=OUTPUTS, **options
    )


def assert_follows(result, expected, tolerance):
    """Compares in the mean, since a jump in flow may come one step earlier or later."""
    for name in OUTPUTS:
        values = np.interp(expected["time"], result["time"], result[name])
        assert np.mean(abs(values - expected[name])) < tolerance * np.ptp(expected[name]), name


@pytest.mark.parametrize("flow", ["dynamic", "static"])
@pytest.mark.parametrize("fmi", [2, 3])
@pytest.mark.parametrize("runtime", ["java", "native"])
def test_fmpy_validates_and_cosimulates(export, runtime, fmi, flow):
    fmu = export(runtime, fmi, flow)
    assert validate_fmu(str(fmu)) == []
    assert_follows(simulate(fmu), simulate(export("java", 2, flow)), 1e-3)


@pytest.mark.parametrize("flow", ["dynamic", "static"])
@pytest.mark.parametrize("fmi", [2, 3])
@pytest.mark.parametrize("recompiled", [False, True])
def test_model_exchange_and_recompiled_sources(export, fmi, flow, recompiled, tmp_path):
    fmu = Path(shutil.copy(export("native", fmi, flow), tmp_path))
    if recompiled:
        run(Path(sys.executable).parent / "fmpy", "compile", fmu)
        assert fmu.read_bytes() != export("native", fmi, flow).read_bytes()
        assert validate_fmu(str(fmu)) == []
        assert_follows(simulate(fmu), simulate(export("native", fmi, flow)), 1e-9)
    result = simulate(fmu, fmi_type="ModelExchange", solver="CVode", relative_tolerance=1e-7)
    assert_follows(result, simulate(export("java", 2, flow)), 5e-3)


@pytest.mark.parametrize("runtime", ["java", "native"])
def test_javafmis_importer_gives_fmpys_results(export, runtime, tmp_path):
    source, target = tmp_path / "in.csv", tmp_path / "out.csv"
    np.savetxt(source, INPUT, delimiter=",", header="time,p_out,N", comments="")
    volute("simulate", export(runtime), "--input", source, "--step", STEP, "-o", target)
    flows = np.genfromtxt(target, delimiter=",", names=True)["W"]
    np.testing.assert_allclose(flows, simulate(export(runtime))["W"], atol=1e-8)


@pytest.mark.parametrize("runtime", ["java", "native"])
def test_libcosim_gives_fmpys_results(export, runtime):
    from libcosimpy.CosimExecution import CosimExecution
    from libcosimpy.CosimObserver import CosimObserver
    from libcosimpy.CosimSlave import CosimLocalSlave

    execution = CosimExecution.from_step_size(STEP * 1e9)
    slave = execution.add_local_slave(CosimLocalSlave(str(export(runtime)), "unit"))
    observer = CosimObserver.create_last_value()
    execution.add_observer(observer)
    execution.boolean_initial_value(slave, 11, False)
    expected = simulate(export(runtime), input=None, start_values={"steady_start": False})
    for row in expected[1:60]:
        assert execution.step()
        values = observer.last_real_values(slave, [5, 6, 7, 8])
        assert values == pytest.approx([row[name] for name in OUTPUTS], rel=1e-9)


@pytest.mark.parametrize("runtime", ["java", "native"])
def test_every_function_of_fmi_3_is_exported(export, runtime, tmp_path):
    header = (STANDARD_HEADERS / "fmi3Functions.h").read_text()
    names = set(re.findall(r"fmi3FullName\((fmi3\w+)\)", header))
    folder = unpack(export(runtime, 3), tmp_path)
    library = ctypes.CDLL(str(folder / "binaries/x86_64-linux/unit.so"))
    assert len(names) == 75
    assert [name for name in names if not hasattr(library, name)] == []


def test_fmi_3_lists_every_known_that_has_a_derivative(export):
    fmu = str(export("native", 3))
    description = fmpy.read_model_description(fmu)
    unit = fmpy.instantiate_fmu(fmpy.extract(fmu), description, "ModelExchange")
    unit.enterInitializationMode()
    unit.exitInitializationMode()
    unit.setFloat64([5], [0.1])
    knowns = [
        variable
        for variable in description.modelVariables
        if variable.type == "Float64" and variable.causality in ("input", "parameter")
    ]
    for unknown in description.outputs + description.derivatives:
        for known in knowns:
            references = [unknown.variable.valueReference], [known.valueReference]
            [slope] = unit.getDirectionalDerivative(*references, [1.0])
            assert slope == 0 or known in unknown.dependencies, (unknown.variable.name, known.name)
    unit.freeInstance()


def test_fmi_3_sources_link_exactly_as_described(export, tmp_path):
    sources = unpack(export("native", 3), tmp_path) / "sources"
    configurations = ElementTree.parse(sources / "buildDescription.xml").getroot()
    [general] = [each for each in configurations if not each.get("platform")]
    files = [sources / file.get("name") for file in general.iter("SourceFile")]
    libraries = [f"-l{library.get('name')}" for library in general.iter("Library")]
    shared = ["-shared", "-fPIC", "-Wl,--no-undefined", "-I", STANDARD_HEADERS]
    run("cc", *shared, *files, *libraries, "-o", tmp_path / "unit.so")
    assert "unit_fmi3DoStep" in run("nm", "-D", tmp_path / "unit.so")


def test_fmi_3_has_directional_derivatives_and_saved_states(export):
    description = fmpy.read_model_description(str(export("native", 3)))
    unit = fmpy.instantiate_fmu(
        fmpy.extract(str(export("native", 3))), description, "ModelExchange"
    )
    unit.enterInitializationMode()
    unit.exitInitializationMode()
    diameter, length = unit.getFloat64([9, 10])
    [slope] = unit.getDirectionalDerivative([32], [2], [1.0])
    assert slope == pytest.approx(-np.pi * diameter**2 / (4 * length), rel=1e-5)
    saved, before = unit.serializeFMUState(unit.getFMUState()), unit.getFloat64([4, 8])
    unit.setFloat64([4], [5e4])
    unit.setFMUState(unit.deserializeFMUState(saved))
    assert unit.getFloat64([4, 8]) == before
    assert unit.getInt64([30]) == [3]
    unit.freeInstance()


@pytest.mark.parametrize("fmi", [2, 3])
def test_two_source_fmus_are_plain_c_and_link_into_one_program(export, fmi, tmp_path):
    # FMPy has changed this one line of the standard's header, so that it never adds a prefix.
    headers = shutil.copytree(STANDARD_HEADERS, tmp_path / "headers")
    prefixed = (
        "#define PASTE(a, b) a##b\n#define JOIN(a, b) PASTE(a, b)\n"
        "#define fmi2FullName(name) JOIN(FMI2_FUNCTION_PREFIX, name)"
    )
    header = headers / "fmi2Functions.h"
    header.write_text(header.read_text().replace("#define fmi2FullName(name) name", prefixed))
    objects = []
    for name, flow in (("first", "dynamic"), ("second", "static")):
        source = unpack(export("native", fmi, flow, name), tmp_path / name) / f"sources/{name}.c"
        objects.append(tmp_path / f"{name}.o")
        strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-fno-stack-protector"]
        run("cc", *strict, "-isystem", headers, "-c", source, "-o", objects[-1])
        defined = run("nm", "-j", "--extern-only", "--defined-only", objects[-1]).split()
        assert all(symbol.startswith(f"{name}_fmi{fmi}") for symbol in defined)
        for symbol in run("nm", "-j", "--undefined-only", objects[-1]).split():
            assert re.fullmatch(r"[cm]alloc|free|(mem|str)\w+|v?snprintf|pow|exp|log|sqrt", symbol)
    (tmp_path / "main.c").write_text(
        f"const char *first_fmi{fmi}GetVersion(void), *second_fmi{fmi}GetVersion(void);\n"
        f"int main(void) {{ return *first_fmi{fmi}GetVersion() - *second_fmi{fmi}GetVersion(); }}"
    )
    run("cc", tmp_path / "main.c", *objects, "-lm", "-o", tmp_path / "both")
    run(tmp_path / "both")
