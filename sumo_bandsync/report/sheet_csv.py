"""The timing sheets as CSV: wide, with a row for each signal, or tidy, by phase and movement."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from sumo_bandsync.exchange.performance import FORECAST
from sumo_bandsync.exchange.timing_sheet import MOVEMENT, TimingSheet, TrafficRow, left_to_right
from sumo_bandsync.report import tables
from sumo_bandsync.report.plans import PlanView
from sumo_bandsync.report.tables import seconds
from sumo_bandsync.signals.program import format_seconds
from sumo_bandsync.units import LENGTH

Cells = dict[str, str]

# The header has the unit of length in place of this mark.
UNIT = "<length>"
POSITION = f"Position {UNIT}"
QUEUE = f"95th-percentile queue {UNIT}"
STORAGE = f"Storage {UNIT}"
FIRST_COLUMNS = (
    *("Signal", POSITION, "Type", "Cycle s", "Green out s", "Green in s", "Offset s"),
    *("Changes", "Corridor"),
)
TIDY_COLUMNS = (
    *(
        "Plan",
        "From s",
        "Signal",
        "Name",
        "Control",
        "Cycle s",
        "Offset s",
        "Offset refers to",
        "Row",
        "Item",
    ),
    *("Ring", "Barrier", "Movements", *tables.PHASE_TIMES, *tables.WALK_TIMES, "Source"),
    *(*tables.PERFORMANCE_COLUMNS, QUEUE, STORAGE),
    *(f"{name} before" for name in (*tables.PERFORMANCE_COLUMNS, QUEUE)),
)


def timing_csv(plans: Sequence[PlanView]) -> bytes:
    """A row for each signal of each corridor, then for each other signal that a plan changes."""
    placed = [(sheet, _signal_cells(sheet, plan) | cells) for plan in plans for sheet, cells in _placed(plan)]
    signals = [cells for _, cells in placed]
    phases = [_phase_cells(sheet) for sheet, _ in placed]
    movements = [_movement_cells(sheet) for sheet, _ in placed]
    further = [_further_cells(sheet) for sheet, _ in placed]
    header = [
        *FIRST_COLUMNS,
        *_names(signals),
        *_names(phases),
        *sorted(_names(movements), key=lambda name: left_to_right(name.split()[0])),
        *_names(further),
    ]
    rows = (a | b | c | d for a, b, c, d in zip(signals, phases, movements, further, strict=True))
    return _csv(list(dict.fromkeys(header)), rows)


def tidy_csv(plans: Sequence[PlanView]) -> bytes:
    """A row for each phase, movement, approach and junction of the same sheets. Its columns never vary."""
    rows = []
    for plan in plans:
        for sheet in {id(sheet): sheet for sheet, _ in _placed(plan)}.values():
            signal = _signal_cells(sheet, plan)
            signal["Offset s"] = signal["Offset in cycle s"]
            items = [*_phase_rows(sheet), *(_traffic_row(sheet, row) for row in sheet.traffic)]
            rows += [signal | item for item in items or [{"Row": "junction"}]]
    return _csv(TIDY_COLUMNS, rows)


def _csv(header: Sequence[str], rows: Iterable[Cells]) -> bytes:
    """It starts with a byte-order mark, without which spreadsheets misread UTF-8."""
    text = io.StringIO()
    writer = csv.DictWriter(text, header, extrasaction="ignore")
    writer.writerow({name: name.replace(UNIT, LENGTH.name) for name in header})
    writer.writerows({name: cell for name, cell in row.items() if cell != "-"} for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _names(rows: Iterable[Cells]) -> list[str]:
    return [name for cells in rows for name in cells]


def _placed(plan: PlanView) -> Iterator[tuple[TimingSheet, Cells]]:
    """Each row's sheet, and the cells that depend on its corridor."""
    others = {at: sheet for at, sheet in enumerate(plan.sheets) if plan.differs(sheet.signal, sheet.time)}
    for bands in plan.corridors:
        used, title = tables.used_greens(bands), _as_text(tables.title(bands, bands.scenario.names.full))
        for timing in bands.timings:
            number = plan.sheet_number(timing.id, bands.time)
            others.pop(number, None)
            cells = {
                POSITION: LENGTH.number(timing.position),
                "Corridor": title,
                "From s": seconds(bands.time),
            }
            for way, longest, greens in zip(("out", "in"), timing.green, used, strict=True):
                cells[f"Green {way} s"] = seconds(longest)
                cells[f"Band's green {way} s"] = seconds(greens.get(timing.id))
            yield plan.sheets[number], cells
    yield from ((sheet, {}) for sheet in others.values())


def _signal_cells(sheet: TimingSheet, plan: PlanView) -> Cells:
    controller = sheet.controller
    return {
        "Signal": _as_text(sheet.signal),
        "Type": _as_text(controller.program.kind),
        "Cycle s": seconds(controller.cycle),
        "Offset s": format_seconds(controller.program.offset),
        "Changes": _as_text("; ".join(sheet.changes)),
        "Name": _as_text(sheet.scenario.names.full(sheet.signal)),
        "Plan": _as_text(plan.name),
        "From s": seconds(sheet.time),
        "Control": controller.mode,
        "Offset in cycle s": "" if sheet.offset is None else format_seconds(sheet.offset),
        "Offset refers to": "" if sheet.offset is None else sheet.reference,
    }


def _phases(sheet: TimingSheet) -> list[Cells]:
    """The phase table, row by row."""
    table = tables.phase_table(sheet)
    rows = [dict(zip(table.header, row, strict=True)) for row in table.rows]
    return [row | {"Phase": _as_text(row["Phase"])} for row in rows]


def _phase_cells(sheet: TimingSheet) -> Cells:
    """Numbered by their order, since signals name their phases differently."""
    cells = {}
    for number, phase in enumerate(_phases(sheet), start=1):
        cells[f"Phase #{number} name"] = phase["Phase"]
        cells |= {
            f"Phase #{number} {name.lower()}": phase[name] for name in ("Movements", *tables.PHASE_TIMES)
        }
    return cells


def _stages(sheet: TimingSheet) -> dict[int, str]:
    """The words for the figures before and after, by their place in a pair."""
    return {0: "before", 1: "after"} if sheet.performances and sheet.performances.before else {1: "as loaded"}


def _source(sheet: TimingSheet) -> str:
    return sheet.performances.source if sheet.performances else ""


def _movement_cells(sheet: TimingSheet) -> Cells:
    cells = {}
    for row in (row for row in sheet.traffic if row.kind == MOVEMENT):
        for place, stage in _stages(sheet).items():
            for name, cell in tables.performance_cells(row.figures[place]).items():
                cells[f"{row.name} {name} {stage} ({FORECAST if name == 'v/c' else _source(sheet)})"] = cell
    return cells


def _further_cells(sheet: TimingSheet) -> Cells:
    """These come last, so that the other columns keep their places."""
    cells: Cells = {}
    for row in reversed(sheet.traffic):
        for place, stage in _stages(sheet).items() if row.kind != MOVEMENT else ():
            figures = tables.performance_cells(row.figures[place])
            cells |= {
                f"{row.name} {name} {stage} ({_source(sheet)})": figures[name] for name in ("Delay s", "LOS")
            }
    for row in sheet.traffic:
        if queue := row.queues[1]:
            cells[f"{row.name} {QUEUE} {_stages(sheet)[1]} ({FORECAST})"] = LENGTH.number(queue.length)
            cells[f"{row.name} {STORAGE}"] = LENGTH.number(queue.storage)
    for number, phase in enumerate(_phases(sheet), start=1):
        cells |= {
            f"Phase #{number} {name.lower()}": phase[name] for name in tables.WALK_TIMES if name in phase
        }
    return cells


def _phase_rows(sheet: TimingSheet) -> Iterator[Cells]:
    places: dict[int, Cells] = {}
    for barrier, rings in enumerate(sheet.listed.barriers, start=1):
        for ring, numbers in enumerate(rings, start=1):
            for number in numbers:
                places.setdefault(number, {"Ring": str(ring), "Barrier": str(barrier)})
    for number, phase in enumerate(_phases(sheet)):
        place = places[number]
        if sheet.imported:
            split = sheet.imported.timing.splits[int(phase["Phase"])]
            place = {"Ring": str(split.ring), "Barrier": str(split.barrier)}
        yield {"Row": "phase", "Item": phase["Phase"]} | place | phase


def _traffic_row(sheet: TimingSheet, row: TrafficRow) -> Cells:
    cells = {"Row": row.kind, "Item": row.name, "Source": _source(sheet)}
    for figures, queue, suffix in zip(row.figures, row.queues, (" before", ""), strict=True):
        cells |= {name + suffix: cell for name, cell in tables.performance_cells(figures).items()}
        if queue:
            cells |= {QUEUE + suffix: LENGTH.number(queue.length), STORAGE: LENGTH.number(queue.storage)}
    return cells


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.lstrip()[:1] in tuple("=+-@") or cell[:1] in tuple("\t\r") else cell
