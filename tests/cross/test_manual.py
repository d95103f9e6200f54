"""Runs the commands of the README and the docs as they are written, and the examples."""

import re
import sys
from pathlib import Path

from conftest import SIMULATED, run

# Maven and CI are what run this test.
NOT_RUN = ("mvn ", ".ci/run")


def pages(folder):
    return [folder / "README.md", *sorted((folder / "docs").glob("*.md"))]


def test_every_command_works_in_the_archive(home, openmodelica):
    """A block after a comment "file: NAME" is saved as that file first.

    Each line of a block after a comment "output" must be printed by the commands just before it.
    """
    environment = {
        **openmodelica,
        "PATH": f"{Path(sys.executable).parent}:{openmodelica['PATH']}",
    }
    printed = last = ""
    for page in pages(home):
        blocks = r"(?:<!-- (?:file: (\S+)|(output)) -->\n)?```(\w*)\n(.*?)```"
        for file, output, language, text in re.findall(blocks, page.read_text(), re.DOTALL):
            if file:
                (home / file).write_text(text)
            elif output:
                assert all(line in last for line in text.splitlines()), f"{page.name}: {last}"
            elif language == "sh":
                lines = text.replace("\\\n", "").splitlines()
                last = "".join(
                    run("sh", "-c", f"{command} 2>&1", cwd=home, env=environment)
                    for command in lines
                    if not command.startswith(NOT_RUN)
                )
                printed += last

    assert "kg/s at an efficiency of 0.7" in printed
    # omc ends well whatever happens, so its scripts are judged by what they print.
    assert printed.count(SIMULATED) == 2
    assert "Error:" not in printed


def test_every_link_leads_to_its_file_and_heading(home):
    for page in home.rglob("*.md"):
        for link, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text()):
            target = page.parent / link if link else page
            assert target.exists(), f"{page.name}: {link}"
            if heading:
                headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
                anchors = [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings]
                assert heading in anchors, f"{page.name}: {link}#{heading}"
