"""Hand plain XML to SUMO's programs."""

from pathlib import Path

from lxml import etree

from sumo_bandsync.signals.program import Program, format_seconds
from sumo_bandsync.sumo.binaries import run_program
from sumo_bandsync.sumo.files.plan_file import add_program
from sumo_bandsync.sumo.files.xml import Element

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
    add_program(parent, program)
    return parent[0]


def document(root: Element) -> bytes:
    """A file's bytes, marked as the import's own."""
    etree.indent(root, space="    ")
    body: bytes = etree.tostring(root, encoding="utf-8")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<!-- {MARK}. -->\n'.encode() + body + b"\n"


def run_tool(name: str, folder: Path, inputs: dict[str, Element], *options: str) -> Path:
    """Run a program in `folder` on these inputs, by option name. Returns the file that it wrote."""
    output = folder / f"{name}.xml"
    arguments = ["-o", output.name, *options]
    for option, root in inputs.items():
        (folder / f"{option}.xml").write_bytes(etree.tostring(root, encoding="utf-8"))
        arguments += [f"--{option}", f"{option}.xml"]
    run_program(name, folder, *arguments, failing="could not build the scenario")
    return output
