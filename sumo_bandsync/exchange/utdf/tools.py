"""Hand plain XML to SUMO's programs."""

import subprocess
from pathlib import Path

from lxml import etree

from sumo_bandsync.signals.program import Program, format_seconds
from sumo_bandsync.sumo.binaries import binary, environment, failure
from sumo_bandsync.sumo.plan_file import _add_program
from sumo_bandsync.sumo.xml import Element

TIME_LIMIT = 1800
MARK = "Written by bandsync import"


def add(parent: Element, tag: str, **attributes: object) -> Element:
    """A new child. `from_` stands for from, and attributes that are None are left out."""
    return etree.SubElement(
        parent,
        tag,
        {
            key.rstrip("_"): format_seconds(value) if isinstance(value, float) else str(value)
            for key, value in attributes.items()
            if value is not None
        },
    )


def program_element(program: Program) -> Element:
    """The program's <tlLogic>."""
    parent = etree.Element("programs")
    _add_program(parent, program)
    return parent[0]


def document(root: Element) -> bytes:
    """A file's bytes, marked as the import's own."""
    etree.indent(root, space="    ")
    body: bytes = etree.tostring(root, encoding="utf-8")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<!-- {MARK}. -->\n'.encode() + body + b"\n"


def run_tool(name: str, folder: Path, inputs: dict[str, Element], *options: str) -> Path:
    """Run a program in `folder` on these inputs, by option name. Returns the file that it wrote."""
    output = folder / f"{name}.xml"
    command = [binary(name), "-o", output.name, "--xml-validation", "never", "--no-warnings", *options]
    for option, root in inputs.items():
        (folder / f"{option}.xml").write_bytes(etree.tostring(root, encoding="utf-8"))
        command += [f"--{option}", f"{option}.xml"]
    try:
        done = subprocess.run(
            command,
            cwd=folder,
            env=environment(),
            capture_output=True,
            text=True,
            errors="replace",
            timeout=TIME_LIMIT,
        )
    except subprocess.TimeoutExpired:
        raise failure(name, f"did not finish in {TIME_LIMIT} s", "") from None
    except OSError as error:
        raise failure(name, "cannot start", str(error)) from None
    if done.returncode:
        raise failure(name, "could not build the scenario", done.stderr)
    return output
