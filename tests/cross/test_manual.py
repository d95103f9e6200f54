"""Runs the commands of the README and the docs as they are written, and the examples."""

import re
import sys
from pathlib import Path

from conftest import ROOT, SIMULATED, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

# Maven and CI are what run this test.
NOT_RUN = ("mvn ", ".ci/run")


def test_every_command_works(tmp_path, openmodelica):
    """A block after a comment "file: NAME" is saved as that file first."""
    for name in ("volute", "model-params", "examples", "target"):
        (tmp_path / name).symlink_to(ROOT / name)
    environment = {
        **openmodelica,
        "PATH": f"{Path(sys.executable).parent}:{openmodelica['PATH']}",
    }
    printed = ""
    for page in PAGES:
        blocks = r"(?:<!-- file: (\S+) -->\n)?```(\w*)\n(.*?)```"
        for file, language, text in re.findall(blocks, page.read_text(), re.DOTALL):
            if file:
                (tmp_path / file).write_text(text)
            for command in text.replace("\\\n", "").splitlines() if language == "sh" else []:
                if not command.startswith(NOT_RUN):
                    printed += run("sh", "-c", command, cwd=tmp_path, env=environment)

    assert len(re.findall(r"^\d: 180\.0 kPa", printed, re.MULTILINE)) == 2
    assert "kg/s at an efficiency of 0.7" in printed
    # omc ends well whatever happens, so its scripts are judged by what they print.
    assert printed.count(SIMULATED) == 2
    assert "Error:" not in printed


def test_every_link_leads_to_its_file_and_heading():
    for page in [*PAGES, ROOT / "model-params/README.md"]:
        for link, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text()):
            target = page.parent / link if link else page
            assert target.exists(), f"{page.name}: {link}"
            if heading:
                headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
                assert heading.replace("-", " ") in headings, f"{page.name}: {link}#{heading}"
