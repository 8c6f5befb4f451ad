"""The one place that opens XML input: encodings, gzip, includes and limits."""

import gzip
import math
import os
import zlib
from collections.abc import Collection, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import lru_cache
from io import BufferedReader
from pathlib import Path
from typing import Any

from lxml import etree

from sumo_bandsync.errors import InputError

Element = Any

MAX_UNPACKED = 8 << 30
# Route files pack 10 to 60 times and a bomb 1,000 times, so the ratio exposes one long before the size does.
MAX_PACKING_RATIO = 300
RATIO_APPLIES_FROM = 64 << 20
# Parsing takes its time per tag. Every vehicle has an id of its own, which no packing can remove.
MAX_TAGS_PER_BYTE = 20
TAGS_APPLY_FROM = 2_000_000
MAX_INCLUDE_DEPTH = 32
MAX_INCLUDES = 10_000
# Elements are dropped in batches of this many, which is quicker than one by one.
FREED_EVERY = 256


@dataclass
class _Budget:
    """What a file and its includes amount to. A file that is included twice is stored only once."""

    files: set[Path] = field(default_factory=set)
    stored: int = 0
    unpacked: int = 0
    tags: int = 0
    includes: int = 0

    def admit(self, path: Path, *, is_packed: bool) -> None:
        status = path.stat()
        if (file := path.resolve()) not in self.files:
            self.files.add(file)
            self.stored += status.st_size
        size, tags = _contents(file, self.stored, status.st_mtime_ns) if is_packed else (status.st_size, 0)
        self.unpacked += size
        self.tags += tags
        if excess := _excess(self.stored, self.unpacked, self.tags):
            raise InputError(f"{path}: unpacks to more than {excess}. If it is genuine, unpack or split it.")


def _excess(stored: int, unpacked: int, tags: int) -> str:
    if unpacked > MAX_UNPACKED:
        return f"{MAX_UNPACKED >> 30} GiB"
    if unpacked > max(RATIO_APPLIES_FROM, MAX_PACKING_RATIO * stored):
        return f"{MAX_PACKING_RATIO} times its size"
    if tags > max(TAGS_APPLY_FROM, MAX_TAGS_PER_BYTE * stored):
        return f"{MAX_TAGS_PER_BYTE} tags for each of its bytes"
    return ""


@lru_cache(64)
def _contents(path: Path, stored: int, _modified: int) -> tuple[int, int]:
    """A gzip file's bytes and tags, up to the limits. Unpacking alone is far quicker than parsing."""
    size = tags = 0
    with gzip.open(path) as stream:
        while not _excess(stored, size, tags) and (chunk := stream.read(1 << 20)):
            size += len(chunk)
            tags += chunk.count(b"<")
    return size, tags


def require_file(path: Path, role: str) -> Path:
    """The path, if it is a local file with something in it. `role` names it in the refusal."""
    try:
        problem = "is a folder" if path.is_dir() else "is empty" if not path.stat().st_size else None
    except (OSError, ValueError):
        problem = "is a URL, and only local files are read" if ":/" in str(path)[2:] else "does not exist"
    if problem:
        raise InputError(f"{path}: this {role} {problem}. Check the path.")
    return path


def read_within(path: Path, kind: str, megabytes: int, remedy: str) -> bytes:
    """The bytes of a file. One over the limit is refused with `remedy`, without being read whole."""
    try:
        with require_file(path, kind).open("rb") as stream:
            content = stream.read((megabytes << 20) + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}). Check its permissions.") from None
    if len(content) > megabytes << 20:
        raise InputError(f"{path}: is larger than {megabytes} MB. {remedy}")
    return content


def elements(path: Path, tags: Collection[str] | None, files: set[Path] | None = None) -> Iterator[Element]:
    """The elements with these tags (all for None), each once it is complete, with includes in place.

    An element is only valid until the next is asked for. `files` collects every file that is read.
    """
    return _elements(path, tags, (), _Budget(), set() if files is None else files)


def outermost(path: Path, *, whole: bool = False) -> Iterator[Element]:
    """The root's children, each with all that it holds. Includes are not followed.

    The root itself comes in their place with `whole`, or if it is no mere wrapper, as in a file of one flow.
    """
    with ExitStack() as stack:
        depth = 0
        for event, element in _events(path, stack, _Budget(), ("start", "end")):
            if event == "start":
                element.tag = _local(element.tag)
                if depth == 0 and (element.get("id") or element.tag == "interval"):
                    whole = True
                depth += 1
                continue
            depth -= 1
            if depth == (0 if whole else 1):
                yield element
                _free_before(element)


def children(parent: Element, tag: str, files: set[Path]) -> Iterator[Element]:
    """The children with this tag, and those in the files that the parent includes or names as its `file`."""
    folder = Path(parent.getroottree().docinfo.URL or "").parent
    for child in parent:
        if child.tag == tag:
            yield child
        elif child.tag == "include":
            yield from elements(require_file(folder / text(child, "href"), "included file"), {tag}, files)
    if parent.get("file"):
        yield from elements(
            require_file(folder / parent.get("file"), f"file of a {parent.tag}"), {tag}, files
        )


def absolute(path: Path) -> Path:
    """Without following links, because SUMO looks for a file's includes beside the name that it was given."""
    return Path(os.path.normpath(path.absolute()))


def opened(path: Path) -> BufferedReader:
    """The file, for lxml to parse. It takes a name that is not UTF-8 only as bytes."""
    return open(os.fsencode(path), "rb")  # noqa: PTH123


def root_tag(path: Path) -> str:
    """The tag of the file's outermost element."""
    with ExitStack() as stack:
        for _, element in _events(path, stack, _Budget(), ("start",)):
            return _local(element.tag)
    return ""


def _elements(
    path: Path, tags: Collection[str] | None, parents: tuple[Path, ...], budget: _Budget, files: set[Path]
) -> Iterator[Element]:
    chain = (*parents, path.resolve())
    files.add(absolute(path))
    with ExitStack() as stack:
        for count, (_, element) in enumerate(_events(path, stack, budget, ("end",))):
            tag = element.tag
            if tag[0] == "{":
                element.tag = tag = _local(tag)
            if tag == "include":
                yield from _elements(_included(element, path, chain, budget), tags, chain, budget, files)
            elif tags is None or tag in tags:
                yield element
            if not count % FREED_EVERY:
                _free_before(element)


def _free_before(element: Element) -> None:
    """Drop the root's children that were complete before this element."""
    line = [element, *element.iterancestors()]
    if len(line) > 1:
        del line[-1][: line[-1].index(line[-2])]


def _events(
    path: Path, stack: ExitStack, budget: _Budget, events: tuple[str, ...]
) -> Iterator[tuple[str, Element]]:
    try:
        raw = stack.enter_context(opened(path))
        is_packed = raw.peek(2)[:2] == b"\x1f\x8b"
        budget.admit(path, is_packed=is_packed)
        yield from etree.iterparse(
            stack.enter_context(gzip.GzipFile(fileobj=raw)) if is_packed else raw,
            events=events,
            resolve_entities="internal",
            no_network=True,
            remove_comments=True,
            remove_pis=True,
        )
    except etree.XMLSyntaxError as error:
        raise InputError(f"{path}: {_explain(str(error.msg))}") from None
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise InputError(
            f"{path}: the gzip data is truncated or damaged. Copy or pack the file again."
        ) from None
    except OSError as error:
        raise InputError(
            f"{path}: cannot be read ({error.strerror}). Check the path and its permissions."
        ) from None


def _explain(message: str) -> str:
    lowered = message.lower()
    if "depth" in lowered:
        return (
            "elements are nested more than 256 deep. SUMO's files never are; check that it is the right file."
        )
    if "entity" in lowered:
        return f"{message}. External and oversized entities are not expanded; use <include>."
    if "encoding" in lowered or "utf-8" in lowered:
        return f"{message}. Save it as UTF-8, or name its encoding in the <?xml ...?> line."
    return f"not well-formed XML ({message}). If it is cut short or of another kind, export it again."


def _included(element: Element, path: Path, chain: tuple[Path, ...], budget: _Budget) -> Path:
    target = require_file(path.parent / text(element, "href"), f"file, included from {path},")
    budget.includes += 1
    if target.resolve() in chain:
        raise InputError(f"{where(element)}: includes {target}, which leads back here. Remove one <include>.")
    if len(chain) > MAX_INCLUDE_DEPTH or budget.includes > MAX_INCLUDES:
        raise InputError(
            f"{where(element)}: more than {MAX_INCLUDE_DEPTH} levels or {MAX_INCLUDES} files of <include>. "
            "Merge some of them."
        )
    return target


def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


def where(element: Element) -> str:
    """The file and line, for a message."""
    return f"{element.getroottree().docinfo.URL or 'plan'}, line {element.sourceline}"


def text(element: Element, name: str) -> str:
    """An attribute that must be there."""
    value: str | None = element.get(name)
    if value is None:
        raise InputError(f"{where(element)}: <{element.tag}> has no {name!r}. Add that attribute.")
    return value


def number(element: Element, name: str, default: float | None = None, *, least: float = -math.inf) -> float:
    """A finite number or clock time. Without a default, the attribute must be there."""
    spelt = element.get(name)
    if spelt is None and default is not None:
        return default
    value = parse_time(spelt or text(element, name))
    if value is None or value < least:
        wanted = "a number" if least == -math.inf else f"a number of at least {least:g}"
        raise InputError(f"{where(element)}: {name}={element.get(name)!r} in <{element.tag}>. Give {wanted}.")
    return value


def parse_time(value: str) -> float | None:
    """Seconds from a number, H:M:S or D:H:M:S. None for anything else."""
    try:
        if ":" not in value:
            seconds = float(value)
        elif value.count(":") in (2, 3):
            parts = [abs(float(part)) for part in reversed(value.split(":"))]
            seconds = sum(part * unit for part, unit in zip(parts, (1, 60, 3600, 86400), strict=False))
            seconds *= -1 if value.lstrip().startswith("-") else 1
        else:
            return None
    except ValueError:
        return None
    return seconds if math.isfinite(seconds) else None
