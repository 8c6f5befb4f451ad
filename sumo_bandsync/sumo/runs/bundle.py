"""Pack a scenario with every file that it names, to run on another machine."""

import gzip
import os
import re
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.sumo.files.xml import Element, absolute

# Attributes that name a file to read, on any element or on one kind. Any other `file` is an output.
READ = {"href", "edgesFile", "rerouter/file", "variableSpeedSign/file", "calibrator/file"}
NAMING = ("href", "edgesFile", "file", "dest", "output")
# Spares parsing the networks and route files that name nothing. A zero byte means UTF-16.
MAY_NAME_A_FILE = re.compile(rb"""(href|[fF]ile|dest|output)\s*=|file["']|\.ssm\.|\x00""")


@dataclass(frozen=True)
class Bundle:
    """Compressed files, under names that keep their places to one another."""

    files: dict[str, bytes]
    folders: set[str]
    """SUMO needs the folder that an output names to exist, even though the output goes elsewhere."""

    def unpack(self, root: Path) -> None:
        """Lay the files and folders out below `root`."""
        for name in self.folders:
            (root / name).mkdir(parents=True, exist_ok=True)
        for name, content in self.files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(zlib.decompress(content))


def moved_path(path: Path) -> Path:
    """Where a file lies below the root of an unpacked bundle."""
    return Path(*absolute(path).parts[1:])


def packed(files: Iterable[Path], base: Path) -> Bundle:
    """These files and all that they name. `base` is the configuration's folder."""
    bundle, waiting = Bundle({}, set()), [*map(absolute, files), base / "PHEMlight"]
    while waiting:
        path = waiting.pop()
        name = moved_path(path).as_posix()
        if path.is_dir():
            waiting += [inner for inner in path.rglob("*") if inner.is_file()]
        elif path.is_file() and name not in bundle.files:
            try:
                content = path.read_bytes()
            except OSError as error:
                raise InputError(
                    f"{path}: cannot be read ({error.strerror}). Check its permissions."
                ) from None
            root = _parsed(content)
            for element, key in references(root) if root is not None else ():
                # A device's parameter names its file from the configuration's folder.
                start = absolute(base if element.get("key", "").startswith("device.") else path.parent)
                target = absolute(start / element.get(key))
                bundle.folders.add(moved_path(target.parent).as_posix())
                if is_read(element, key) and target.is_file():
                    waiting.append(target)
                element.set(key, Path(os.path.relpath(target, start)).as_posix())
            bundle.files[name] = zlib.compress(content if root is None else etree.tostring(root), 1)
    return bundle


def may_write(path: Path) -> bool:
    """Whether loading this file can make SUMO write one, as a detector or a safety device does."""
    root = _parsed(path.read_bytes()) if path.is_file() else None
    return root is not None and (any(references(root)) or bool(root.xpath("//*[contains(@key, '.ssm.')]")))


def _parsed(content: bytes) -> Element | None:
    """The file's tree, if it is XML that may name another file."""
    try:
        text = gzip.decompress(content) if content[:2] == b"\x1f\x8b" else content
        parser = etree.XMLParser(resolve_entities="internal", no_network=True)
        return etree.fromstring(text, parser) if MAY_NAME_A_FILE.search(text) else None
    except (etree.XMLSyntaxError, OSError, EOFError, zlib.error):
        return None


def is_read(element: Element, key: str) -> bool:
    """Whether the file that this attribute names is an input."""
    return key in READ or f"{etree.QName(element).localname}/{key}" in READ


def references(root: Element) -> Iterator[tuple[Element, str]]:
    """Each element and attribute that names a file, the root's own first."""
    for element in root.iter(etree.Element):
        keys = ("value",) if element.get("key", "").endswith("file") else NAMING
        for key in keys:
            if element.get(key, "") not in ("", "NUL", "nul", "/dev/null", "stdout", "stderr", "-"):
                yield element, key
