"""Compiles each C header alone, so that it must include what it uses."""

import pytest
from conftest import NATIVE, run, zig

SOURCES = NATIVE / "src/main/c"
WINDOWS_ONLY = ("process_windows.h", "wide_text.h")


def builds(header):
    if "turbocharger" in header.name:
        return ["TURBOCHARGER"]
    if "turbine" in header.name or header.name in ("exhaust.h", "expansion.h"):
        return ["TURBINE"]
    return ["NATIVE", "JAVA"]


@pytest.mark.parametrize(
    ("header", "build"),
    [
        pytest.param(header, build, id=f"{header.name}-{build}")
        for header in sorted(SOURCES.rglob("*.h"))
        for build in builds(header)
    ],
)
def test_a_header_compiles_alone(header, build, tmp_path):
    source = tmp_path / "alone.c"
    source.write_text(f'#include "{header}"\n')
    compiler = ["cc"]
    if header.name in WINDOWS_ONLY:
        compiler = [zig(), "cc", "-target", "x86_64-windows-gnu"]
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-Wno-unused-function", "-D_GNU_SOURCE"]
    folders = [f"-I{SOURCES}/include", f"-I{NATIVE}/target/c"]
    run(*compiler, *flags, f"-DVOLUTE_{build}", *folders, "-c", source, "-o", tmp_path / "a.o")
