"""Runs the Windows binaries under Wine and the ARM ones under QEMU, against Linux on x86-64."""

import os
import struct

import fmpy
import numpy as np
import pytest
from conftest import HOSTS, NATIVE, ROOT, WINE, run, unpack, zig


def host(source, target, folder):
    program = folder / f"{source}-{target}.exe"
    include = f"-I{NATIVE}/src/main/c/include"
    run(zig(), "cc", "-target", target, include, HOSTS / f"{source}.c", "-o", program)
    return program


def arguments(folder, library, location=None):
    guid = fmpy.read_model_description(str(folder)).guid
    return [folder / "binaries" / library, guid, location or (folder / "resources").as_uri()]


def assert_matches_linux(printed, folder):
    expected = run(
        host("transient", "x86_64-linux-gnu", folder), *arguments(folder, "linux64/unit.so")
    )
    assert len(expected.split()) == 800
    np.testing.assert_allclose(
        np.array(printed.split(), float), np.array(expected.split(), float), rtol=1e-9
    )


@pytest.mark.parametrize("runtime", ["native", "java"])
def test_windows_matches_linux(export, runtime, wine, tmp_path):
    folder = unpack(export(runtime), tmp_path / "my fmü")
    location = (folder / "resources").as_uri().replace("file://", "file:///Z:")
    program = host("transient", "x86_64-windows-gnu", tmp_path)
    assert_matches_linux(
        run(WINE, program, *arguments(folder, "win64/unit.dll", location), env=wine), folder
    )


@pytest.mark.parametrize("runtime", ["native", "java"])
def test_arm_matches_x86(export, runtime, tmp_path):
    """The java runtime's library is emulated, but its child is this machine's own JVM."""
    folder = unpack(export(runtime), tmp_path / "fmu")
    qemu = ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"]
    program = host("transient", "aarch64-linux-gnu.2.17", tmp_path)
    assert_matches_linux(run(*qemu, program, *arguments(folder, "aarch64-linux/unit.so")), folder)


def test_the_macos_binary_holds_a_library_for_both_processors(export, tmp_path):
    binary = (unpack(export("native"), tmp_path) / "binaries/darwin64/unit.dylib").read_bytes()
    assert struct.unpack_from(">II", binary) == (0xCAFEBABE, 2)
    assert (tmp_path / "binaries/aarch64-darwin/unit.dylib").read_bytes() in binary
    assert bytes(NATIVE.relative_to(ROOT)) not in binary, "it holds the build folder's path"
    for part, processor in enumerate([0x01000007, 0x0100000C]):
        stated, _, start, size, _ = struct.unpack_from(">5I", binary, 8 + 20 * part)
        assert struct.unpack_from("<II", binary, start) == (0xFEEDFACF, processor)
        assert stated == processor and b"fmi2DoStep" in binary[start : start + size]


@pytest.mark.parametrize("runtime", ["native", "java"])
def test_a_decimal_comma_locale_and_an_accent_change_nothing(export, runtime, tmp_path):
    folder = unpack(export(runtime), tmp_path / "Prüfstand")
    run("localedef", "-i", "de_DE", "-f", "ISO-8859-1", tmp_path / "de_DE")
    german = {**os.environ, "LOCPATH": str(tmp_path), "LC_ALL": "de_DE"}
    assert run("locale", "decimal_point", env=german) == ",\n"
    program = host("manners", "x86_64-linux-gnu", tmp_path)
    run(program, *arguments(folder, "linux64/unit.so"), env=german)
