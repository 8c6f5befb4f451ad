"""Copy a scenario with every file that it names, to run where its own paths would not do."""

import gzip
import re
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.sumo.files.paths import plain_name
from sumo_bandsync.sumo.files.xml import Element

# Attributes that name a file to read, on any element or on one kind. Any other `file` is an output.
READ = {"href", "edgesFile", "imgFile", "rerouter/file", "variableSpeedSign/file", "calibrator/file"}
NAMING = ("href", "edgesFile", "imgFile", "file", "dest", "output")
# Spares parsing the networks and route files that name nothing. A zero byte means UTF-16.
MAY_NAME_A_FILE = re.compile(rb"""(href|[fF]ile|dest|output)\s*=|file["']|\.ssm\.|\x00""")
# SUMO looks for emission data in this folder unless it is told another.
EMISSION_DATA = "PHEMlight"


@dataclass(frozen=True)
class Bundle:
    """Files for one folder, under plain names. They name only one another, and outputs in that folder."""

    files: dict[str, bytes] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)
    """The name of each original's copy. Paths are text here, so that any system can unpickle them."""

    def name_of(self, path: Path) -> str:
        """The name of this file's copy."""
        return self.names[_identity(path)]

    def unpack(self, folder: Path) -> None:
        """Write the files into `folder`."""
        for name, content in self.files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)

    def add(self, path: Path) -> str:
        """Take in a file and all that it names, and return its name. SUMO reports one that is missing."""
        identity = _identity(path)
        if identity in self.names:
            return self.names[identity]
        name = f"bandsync-{len(self.names)}-{plain_name(path.name)}"
        self.names[identity] = name
        if path.is_file():
            self.files[name] = self._redirected(path)
        else:
            self.add_folder(path, name)
        return name

    def add_folder(self, folder: Path, name: str) -> None:
        """Take in a folder of data as it is, if it exists."""
        for path in folder.rglob("*"):
            if path.is_file():
                self.files[f"{name}/{path.relative_to(folder).as_posix()}"] = _read(path)

    def _redirected(self, path: Path) -> bytes:
        """The file's content, with the bundle's names in place of its paths."""
        content = _read(path)
        root = _parsed(content)
        named = list(references(root)) if root is not None else []
        for element, key in named:
            target = path.parent / element.get(key)
            if is_read(element, key) and target.is_file():
                element.set(key, self.add(target))
            else:
                element.set(key, plain_name(target.name))
        return bytes(etree.tostring(root)) if named else content


def packed(files: Iterable[Path], base: Path | None = None) -> Bundle:
    """These files and all that they name. With the configuration's folder, `base`, its emission data too."""
    bundle = Bundle()
    for path in files:
        bundle.add(path)
    if base:
        bundle.add_folder(base / EMISSION_DATA, EMISSION_DATA)
    return bundle


def _identity(path: Path) -> str:
    """A link is not followed, because SUMO looks for a file's includes beside the name that it was given."""
    return str(path.parent.resolve() / path.name)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}). Check its permissions.") from None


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
    """Whether SUMO reads the file that this attribute names. Otherwise it writes it."""
    return key in READ or f"{etree.QName(element).localname}/{key}" in READ


def references(root: Element) -> Iterator[tuple[Element, str]]:
    """Each element and attribute that names a file, the root's own first."""
    for element in root.iter(etree.Element):
        is_file_parameter = element.get("key", "").rpartition(".")[2] == "file"
        keys = ("value",) if is_file_parameter else NAMING
        for key in keys:
            if element.get(key, "") not in ("", "NUL", "nul", "/dev/null", "stdout", "stderr", "-"):
                yield element, key
