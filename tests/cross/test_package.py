"""Uses the archive and the Maven library as a user who has no checkout would."""

import os
import shutil

import pytest
from conftest import EXAMPLE_MAP, ROOT, WINE, run

WRITTEN = ["example_map.fmu", "example_map_rt.fmu", "example_map.json", "example_map.html"]


@pytest.fixture
def home(tmp_path):
    (archive,) = (ROOT / "target").glob("volute-*.zip")
    run("unzip", "-q", archive, "-d", tmp_path / "my tools")
    return tmp_path / "my tools" / archive.stem


def test_the_archive_builds_on_linux(home):
    run(home / "bin/volute", "build", "example-map.csv", cwd=home)
    assert all((home / name).exists() for name in [*WRITTEN, "NOTICES.txt"])


def test_the_archive_builds_on_windows(home, wine):
    environment = {**wine, "JAVA_HOME": wine["VOLUTE_JAVA"].replace("/", "\\")}
    command = ["cmd", "/c", r"bin\volute.cmd", "build", "example-map.csv"]
    run(WINE, *command, cwd=home, env=environment)
    assert all((home / name).exists() for name in WRITTEN)


def test_another_maven_project_can_use_the_library(tmp_path):
    """The library must be installed first, as `.ci/run` does with `mvn install`."""
    for name in ("pom.xml", "Library.java"):
        shutil.copy(ROOT / "examples" / name, tmp_path)
    classpath = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"
    run("mvn", "-B", "-q", "compile", classpath, "-Dmdep.outputFile=classpath", cwd=tmp_path)
    classes = "target/classes" + os.pathsep + (tmp_path / "classpath").read_text()
    assert "kg/s" in run("java", "-cp", classes, "Library", EXAMPLE_MAP, cwd=tmp_path)
    assert (tmp_path / "library.fmu").exists()
