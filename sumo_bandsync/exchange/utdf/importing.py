"""Turn a UTDF file into the files of a scenario."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.utdf.cut import along_street, through_signals
from sumo_bandsync.exchange.utdf.demand import HOUR, WARM_UP, Count, counts_of, draw_trips, route_file
from sumo_bandsync.exchange.utdf.lights import Lights
from sumo_bandsync.exchange.utdf.model import Notes, Streets
from sumo_bandsync.exchange.utdf.network import build_network
from sumo_bandsync.exchange.utdf.programs import program_of
from sumo_bandsync.exchange.utdf.read_streets import read_streets
from sumo_bandsync.exchange.utdf.sheet import VERSION, Sheet, key_of
from sumo_bandsync.exchange.utdf.tools import MARK, add, document
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.program import Clock
from sumo_bandsync.sumo.files.outputs import check_output, write_atomically
from sumo_bandsync.sumo.processes import scratch_folder

CONFIG, NET, ROUTES, COUNTS, NOTES = FILES = (
    "scenario.sumocfg",
    "scenario.net.xml",
    "scenario.rou.xml",
    "counts.csv",
    "notes.txt",
)
COUNTS_HEADER = "node,movement,from_edge,to_edge,volume,routed,geh"
# Two queues that meet inside a junction would otherwise lock it until SUMO teleports a vehicle.
BLOCKED_SECONDS = 30
# Records that only repeat others, hold Synchro's results, or steer its drawing.
REDUNDANT = re.compile(
    r"local.*|yield170|maxgreen|actgreen|satflow.+|losttime|lanegroupflow|traveltime|.*ishidden|curveptz|"
    r"distance|speed|trafficinsharedlane"
)


@dataclass(frozen=True)
class ImportedSignal:
    """A controller, and how it runs in SUMO."""

    id: str
    name: str
    """The streets that meet there."""
    junctions: tuple[str, ...]
    control: str
    """pretimed, actuated, semi-actuated or coordinated, as in the file."""
    type: str
    """The type of its SUMO program."""
    cycle: float | None
    """In seconds. None if it runs free."""
    locked: bool


@dataclass(frozen=True)
class Conversion:
    """What an import made."""

    signals: tuple[ImportedSignal, ...]
    counts: tuple[Count, ...]
    vehicles: int
    notes: tuple[str, ...]


def import_file(
    path: Path, folder: Path, street: str | None, signals: Sequence[str], *, unlock: bool, lefthand: bool
) -> Conversion:
    """Write FILES into `folder`, or nothing if the file cannot be used."""
    _check_folder(folder, path)
    sheet, notes = Sheet(path), Notes()
    streets, omissions = read_streets(sheet, lefthand=lefthand)
    if street is not None:
        streets = along_street(streets, street, notes)
    elif signals:
        streets = through_signals(streets, signals, notes)
    for node, what, name in omissions:
        if (street is None and not signals) or streets.movements_at.get(node):
            notes.add(what, name)
    streets = _with_locks(streets, unlock, notes)
    lights = [Lights.of(streets, signal) for signal in streets.timings]
    programs = [program_of(each, notes) for each in lights]
    with scratch_folder() as scratch:
        net, layout = build_network(streets, lights, programs, scratch, notes)
        trips = draw_trips(streets, scratch, notes)
    _note_what_was_not_read(sheet, streets, notes)
    counts = counts_of(streets, layout, trips)
    contents = {
        NET: net,
        ROUTES: route_file(streets, layout, trips),
        COUNTS: _counts_file(counts),
        NOTES: "\n\n".join([f"{MARK}. What was approximated or left out:", *notes.sentences()]).encode()
        + b"\n",
        CONFIG: _config(),
    }
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot be used as a folder ({error.strerror}). Name another.") from None
    for name, content in contents.items():
        write_atomically(folder / name, content)
    imported = (
        ImportedSignal(
            program.signal,
            " & ".join(dict.fromkeys(filter(None, (streets.links[m.source].name for m in each.movements)))),
            tuple(map(str, each.timing.nodes)),
            each.timing.control.words,
            program.kind,
            controller_of(program, Clock()).cycle,
            each.timing.locked,
        )
        for each, program in zip(lights, programs, strict=True)
    )
    return Conversion(tuple(imported), counts, len(trips), notes.sentences())


def _with_locks(streets: Streets, unlock: bool, notes: Notes) -> Streets:
    """The streets with their locks kept or lifted, and a note that says which."""
    locked = [signal for signal, timing in streets.timings.items() if timing.locked]
    if not locked:
        return streets
    if not unlock:
        notes.add(
            "No plan changes these controllers with Lock Timings, unless you import with `unlock`", *locked
        )
        return streets
    notes.add("Plans may change these controllers, although the file has Lock Timings for them", *locked)
    timings = {signal: replace(timing, locked=False) for signal, timing in streets.timings.items()}
    return replace(streets, timings=timings)


def _check_folder(folder: Path, source: Path) -> None:
    """An earlier import may be replaced, but nothing else."""
    try:
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder}: that is a file. Name a folder.")
        for path in (folder / name for name in FILES if folder.exists()):
            check_output(path, [source])
            if path.exists():
                with path.open("rb") as stream:
                    head = stream.read(200)
                if MARK.encode() not in head and not head.startswith(COUNTS_HEADER.encode()):
                    raise InputError(
                        f"{path} exists and is not from an import. Name another folder, or remove it."
                    )
    except OSError as error:
        raise InputError(f"{folder}: cannot be used as a folder ({error.strerror}). Name another.") from None


def _note_what_was_not_read(sheet: Sheet, streets: Streets, notes: Notes) -> None:
    if sheet.encoding == "cp1252":
        notes.add("The file is not Unicode, so its street names were read as Western European (Windows-1252)")
    if (version := sheet.sections["Network"][0]["UTDFVERSION"].number()) > VERSION:
        notes.add(f"The file is UTDF {version:g}, and was read as UTDF {VERSION}")
    notes.add(
        "Pedestrians, bicycles, buses, parking and grades are left out. "
        "SUMO's own drivers and detectors stand "
        "in for the file's saturation flows and detectors. Volumes are spread evenly over the hour, "
        "without PHF"
    )
    # The offset is already in each phase's Start.
    known = sheet.asked | {"offset", "referencedto"}
    for section in ("Links", "Lanes", "Timeplans", "Phases"):
        unread = {
            re.sub(r"\d+$", "", row.name)
            for node, records in sheet.sections[section].items()
            if node in streets.nodes
            for key, row in records.rows.items()
            if key not in known and not REDUNDANT.fullmatch(key_of(row.name))
            if any(sheet.parse_number(row.text(column)) != 0 for column in row.filled())
        }
        if unread:
            notes.add(f"These records of [{section}] are not used", *sorted(unread))
    if sheet.overlong_lines:
        notes.add("Cells to the right of the last column are ignored, on these lines", *sheet.overlong_lines)
    if sheet.other_sections:
        notes.add("These sections are not used", *sheet.other_sections)


def _counts_file(counts: Iterable[Count]) -> bytes:
    text = io.StringIO()
    rows = (
        [c.node, c.movement, c.from_edge, c.to_edge, f"{c.volume:g}", c.routed, f"{c.geh:.1f}"]
        for c in counts
    )
    csv.writer(text, lineterminator="\n").writerows([COUNTS_HEADER.split(","), *rows])
    return text.getvalue().encode()


def _config() -> bytes:
    root = etree.Element("configuration")
    for section, options in (
        ("input", {"net-file": NET, "route-files": ROUTES}),
        ("time", {"begin": 0, "end": WARM_UP + HOUR}),
        ("processing", {"ignore-junction-blocker": BLOCKED_SECONDS}),
    ):
        parent = add(root, section)
        for name, value in options.items():
            add(parent, name, value=value)
    return document(root)
