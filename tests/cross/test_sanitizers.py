"""Runs the C stress test and the fuzzer under AddressSanitizer and UBSan."""

import fmpy
import pytest
from conftest import EXAMPLE_TURBINE, HOSTS, NATIVE, ROOT, run, unpack, volute

FLAGS = [
    *("-O2", "-g", "-Wall", "-Wextra", "-Werror", "-DVOLUTE_FMI=2"),
    *("-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"),
    *(f"-I{NATIVE}/{folder}" for folder in ("src/main/c", "src/main/c/include", "target/c")),
]


@pytest.mark.parametrize(
    ("program", "flow", "machine"),
    [
        ("stress", "dynamic", "COMPRESSOR"),
        ("fuzz", "dynamic", "TURBOCHARGER"),
        ("fuzz", "static", "COMPRESSOR"),
    ],
)
def test_sanitizers_find_nothing(program, flow, machine, tmp_path):
    sets = [ROOT / "model-params" / name for name in ("example_map.json", "turbotools.json")]
    fmu = tmp_path / "unit.fmu"
    volute(
        "export",
        *sets[: 2 if program == "fuzz" else 1],
        *([EXAMPLE_TURBINE] if machine == "TURBOCHARGER" else []),
        "--runtime",
        "native",
        "--flow",
        flow,
        "-o",
        fmu,
    )
    source = HOSTS / f"{program}.c"
    run("cc", *FLAGS, f"-DVOLUTE_{machine}", source, "-o", tmp_path / program, "-lm", "-pthread")
    guid = fmpy.read_model_description(str(fmu)).guid
    assert run(tmp_path / program, guid, unpack(fmu, tmp_path / "fmu") / "resources") == ""
