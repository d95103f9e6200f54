"""Runs the FMUs in PyFMI. FMPy's steady point of the JavaFMI FMU gives the expected values."""

import json
import math
from pathlib import Path

import fmpy
import pytest
from conftest import EXAMPLE_MAP, IN_CONDA, run, volute


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    volute("build", EXAMPLE_MAP, cwd=folder)
    return folder


def assert_ends_steady(fmu, kind, built):
    printed = run(*IN_CONDA, "python", Path(__file__).parent / "in_pyfmi.py", fmu, kind, cwd=built)
    end = json.loads(printed.strip().splitlines()[-1])
    exact = str(built / "example_map.fmu")
    steady = fmpy.simulate_fmu(exact, stop_time=1e-3, start_values={"p_out": 1.6e5})[0]
    for name in ("W", "eta", "T_out", "torque"):
        assert end[name] == pytest.approx(steady[name], rel=1e-3), name
    return end


@pytest.mark.parametrize("name", ["example_map.fmu", "example_map_rt.fmu"])
def test_both_fmus_of_build_cosimulate(built, name):
    assert_ends_steady(built / name, "CS", built)


def test_model_exchange_runs_and_linearises(built):
    """The slope is -A/L of the default duct, which is 25 times as long as the wheel's 56 mm."""
    end = assert_ends_steady(built / "example_map_rt.fmu", "ME", built)
    assert end["slope_by_p_out"] == pytest.approx(-math.pi * 0.056 / 100, rel=1e-4)


def test_model_exchange_runs_in_fmi_3(built, export):
    assert_ends_steady(export("native", 3), "ME", built)
