"""Run the commands of docs/tutorial.md, and put their output and pictures in place.

    python -m tools.tutorial

A comment such as `<!-- output: Group, Forecast -->` stands before each block of output. The block shows the
paragraphs that begin with those words, from the last command above it. Read the page afterwards, since its
prose speaks of the results.
"""

import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGE = ROOT / "docs" / "tutorial.md"
COMMAND = re.compile(r"^bandsync (.*)", re.MULTILINE)
OUTPUT = re.compile(r"<!-- output: (?P<starts>[^>]*) -->\n```text\n(?P<shown>.*?)```", re.DOTALL)
PICTURE = re.compile(r"\]\((\S+\.png)\)")


def _printed(command: str, folder: Path) -> str:
    words = [sys.executable, "-m", "sumo_bandsync", *shlex.split(command)]
    return subprocess.run(words, cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout


def _excerpt(printed: str, starts: list[str]) -> str:
    paragraphs = printed.strip("\n").split("\n\n")
    chosen = []
    for start in starts:
        matching = [paragraph for paragraph in paragraphs if paragraph.startswith(start)]
        if not matching:
            raise ValueError(
                f"The tutorial shows a paragraph that begins with {start!r}, but got:\n{printed}"
            )
        chosen.append(matching[0])
    return "\n\n".join(chosen) + "\n"


def refreshed(page: str, folder: Path) -> str:
    """The page with today's output. The commands run in `folder`, and leave their pictures there."""

    def block(old: re.Match[str]) -> str:
        command = COMMAND.findall(page[: old.start()])[-1]
        shown = _excerpt(_printed(command, folder), old["starts"].split(", "))
        return f"<!-- output: {old['starts']} -->\n```text\n{shown}```"

    shutil.copytree(ROOT / "networks", folder / "networks")
    return OUTPUT.sub(block, page)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        text = refreshed(PAGE.read_text(encoding="utf-8"), Path(scratch))
        for name in PICTURE.findall(text):
            shutil.copyfile(Path(scratch, name), PAGE.parent / name)
        PAGE.write_text(text, encoding="utf-8")
