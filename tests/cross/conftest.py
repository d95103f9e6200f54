"""What the cross-checks share. They need target/volute.jar, which `mvn verify` builds."""

import functools
import os
import subprocess
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE_MAP = ROOT / "model-params/example-map.csv"
EXAMPLE_SET = ROOT / "model-params/example_map.json"
HOSTS = ROOT / "tests/src/test/c"
NATIVE = ROOT / "fmu-source/native"


def run(*command, **options):
    """Runs a command that must succeed, and returns what it printed."""
    done = subprocess.run(
        [str(part) for part in command],
        capture_output=True,
        stdin=subprocess.DEVNULL,
        text=True,
        errors="replace",
        timeout=900,
        **options,
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-4000:]
    return done.stdout


def volute(*arguments, **options):
    return run("java", "-jar", ROOT / "target/volute.jar", *arguments, **options)


def zig():
    """Gives the cross-compiler that the build uses."""
    return os.environ.get("VOLUTE_ZIG") or max(Path.home().glob(".cache/volute/zig-*/ziglang/zig"))


def unpack(fmu, folder):
    with zipfile.ZipFile(fmu) as archive:
        archive.extractall(folder)
    return folder


@pytest.fixture(scope="session")
def export(tmp_path_factory):
    """Gives a function that exports the example, once for each kind of FMU."""

    @functools.cache
    def exported(runtime, fmi=2, flow="dynamic", name="unit"):
        fmu = tmp_path_factory.mktemp("fmu") / f"{name}.fmu"
        volute("export", EXAMPLE_SET, "--runtime", runtime, "--fmi", fmi, "--flow", flow, "-o", fmu)
        return fmu

    return exported
