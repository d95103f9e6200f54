"""Compiles each C header alone, so that it must include what it uses."""

import pytest
from conftest import NATIVE, run, zig

SOURCES = NATIVE / "src/main/c"
WINDOWS_ONLY = ("process_windows.h", "wide_text.h")


@pytest.mark.parametrize("runtime", ["NATIVE", "JAVA"])
@pytest.mark.parametrize("header", sorted(SOURCES.rglob("*.h")), ids=lambda path: path.name)
def test_a_header_compiles_alone(header, runtime, tmp_path):
    source = tmp_path / "alone.c"
    source.write_text(f'#include "{header}"\n')
    compiler = ["cc"]
    if header.name in WINDOWS_ONLY:
        compiler = [zig(), "cc", "-target", "x86_64-windows-gnu"]
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-Wno-unused-function", "-D_GNU_SOURCE"]
    folders = [f"-I{SOURCES}/include", f"-I{NATIVE}/target/c"]
    run(*compiler, *flags, f"-DVOLUTE_{runtime}", *folders, "-c", source, "-o", tmp_path / "a.o")
