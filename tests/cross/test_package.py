"""Uses the archive and the Maven library as a user who has no checkout would."""

import os
import shutil
import zipfile

from conftest import EXAMPLE_MAP, ROOT, VERSION, WINE, run

WRITTEN = ["example_map.fmu", "example_map_rt.fmu", "example_map.json", "example_map.html"]


def test_the_archive_builds_on_linux(home):
    run(home / "bin/volute", "build", "example-map.csv", cwd=home)
    assert all((home / name).exists() for name in [*WRITTEN, "NOTICES.txt"])
    assert "Lucent" in (home / "licenses/binaries.txt").read_text()
    for name in WRITTEN[:2]:
        with zipfile.ZipFile(home / name) as fmu:
            notices = fmu.read("documentation/licenses/binaries.txt").decode()
            assert "Lucent" in notices and "mingw-w64" in notices.lower()
            assert f"Volute {VERSION}" in fmu.read("modelDescription.xml").decode()


def test_the_command_has_the_changelogs_version(home):
    assert run(home / "volute", "--version").split() == ["Volute", VERSION]


def test_it_ends_quietly_when_its_reader_has_had_enough(home):
    command = "{ ./volute convert example-map.csv 2>said; echo $? >code; } | true"
    run("sh", "-c", command, cwd=home)
    assert (home / "code").read_text() == "141\n"
    assert "standard output" not in (home / "said").read_text()


def test_the_archive_builds_on_windows(home, wine):
    environment = {**wine, "JAVA_HOME": wine["VOLUTE_JAVA"].replace("/", "\\")}
    command = ["cmd", "/c", "volute.cmd", "build", "example-map.csv"]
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
