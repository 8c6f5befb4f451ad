"""The self-contained HTML report."""

import base64
import platform
import subprocess
from collections.abc import Sequence
from importlib.metadata import version
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.errors import SumoError
from sumo_bandsync.evaluation.bands import CorridorBands, rounded
from sumo_bandsync.evaluation.measures import GROUPS, Outcome
from sumo_bandsync.report import diagram, sketches, tables
from sumo_bandsync.report.editing import editable_plan
from sumo_bandsync.report.exports import timing_csv
from sumo_bandsync.report.text import remarks
from sumo_bandsync.results import Comparison, Measurement, Optimization
from sumo_bandsync.sumo.binaries import binary

Data = dict[str, Any]


def report_page(result: Measurement, command: str) -> str:
    corridors = [*result.corridors, *result.paths]
    comparison = (
        result.confirmation
        if isinstance(result, Optimization)
        else result
        if isinstance(result, Comparison)
        else None
    )
    inputs = result.scenario.inputs
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("assets")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["short"] = tables.short
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    page = environment.get_template("report.html").render(
        name=(inputs.config or inputs.net).name,
        verdicts=_verdicts(result),
        checks=result.checks,
        warnings=result.warnings,
        map=sketches.map_sketch(result.scenario, corridors),
        corridors=[_section(bands) for bands in corridors],
        outcomes=[_outcome(plan) for plan in comparison.plans] if comparison else [],
        seeds=comparison.seeds if comparison else (),
        changes=result.changes if isinstance(result, Optimization) else {},
        csv=base64.b64encode(timing_csv(corridors)).decode(),
        data=_data(result, corridors),
        command=command,
        versions={
            "sumo-bandsync": version("sumo-bandsync"),
            "SUMO": _sumo_version(),
            "Python": platform.python_version(),
        },
    )
    return page.encode(errors="replace").decode()


def _verdicts(result: Measurement) -> list[str]:
    if isinstance(result, Optimization):
        return [result.summary]
    if isinstance(result, Comparison):
        return [plan.summary for plan in result.plans]
    first = result.corridors[0]
    if first.cycle is None:
        return [f"There is no band. {' '.join(first.why_no_band)}"]

    def widths(bands: CorridorBands) -> str:
        return f"{bands.outbound:.1f} s outbound" + (
            f" and {bands.inbound:.1f} s inbound" if bands.layout.inbound.stop_lines else ""
        )

    before = (
        f" Before: {widths(first.before) if first.before.cycle else 'no common cycle'}."
        if first.before
        else ""
    )
    where = first.name or "The corridor"
    return [f"{where} has a band of {widths(first)}, in a {first.cycle:g} s cycle.{before}"]


def _section(bands: CorridorBands) -> Data:
    stages = [each for each in (bands.before, bands) if each and each.recording]
    return {
        "title": tables.title(bands),
        "has_before": bands.before is not None,
        "two_way": bool(bands.layout.inbound.stop_lines),
        "is_recorded": bool(stages),
        "timing": tables.timing_table(bands),
        "bands": tables.band_table(bands),
        "links": tables.link_table(bands),
        "remarks": remarks(bands, options=False),
        "changes": {signal: own for signal, own in bands.changes.items() if own and signal in bands.signals},
        "stages": ["Before", "After"] if len(stages) == 2 else ["As loaded"] * len(stages),
        "approaches": [
            _approach(stages, index, place)
            for index, way in enumerate(bands.layout.directions)
            for place in range(len(way.stop_lines))
            if stages
        ],
    }


def _approach(stages: Sequence[CorridorBands], index: int, place: int) -> Data:
    way = stages[0].layout.directions[index]
    line, begin = way.stop_lines[place], stages[0].scenario.clock.begin
    upstream = way.stop_lines[place - 1].position if place else -float("inf")
    edges = [
        piece.edge
        for piece in way.pieces
        if piece.edge and upstream <= piece.start + piece.length / 2 < line.position
    ]
    seen = [diagram.arrivals(stage, index, place) for stage in stages]
    cycles = sorted(stop - start for own in seen for start, _, stop in own.greens) or [diagram.USUAL_CYCLE]
    longest = max(cycles[int(0.98 * len(cycles))], *(stage.cycle or 0.0 for stage in stages))
    recordings = [stage.recording for stage in stages if stage.recording]
    end = max(recording.end for recording in recordings)
    return {
        "signal": line.signal,
        "way": WAYS[index],
        "range": (begin, end, longest),
        "plots": [
            sketches.purdue_sketch(own, begin, end, longest)
            | {"queue": sum(recording.queues.get(edge, 0.0) for edge in edges)}
            for own, recording in zip(seen, recordings, strict=True)
        ],
    }


def _outcome(plan: Outcome) -> Data:
    changes = {group: scores.changes["delay"] for group, scores in plan.groups.items()}
    reach = (
        max(abs(end or 0.0) for change in changes.values() for end in (change.mean, change.low, change.high))
        or 1.0
    )
    bars = [
        {
            "name": GROUPS[group],
            "verdict": change.verdict(),
            "text": f"{change.mean:+.1f} s",
            # In percent of the chart's width, with no change in the middle.
            "at": [
                round(50 + 48 * (change.mean if end is None else end) / reach, 1)
                for end in (change.mean, change.low, change.high)
            ],
        }
        for group, change in changes.items()
    ]
    return {"file": plan.file, "bars": bars, "table": tables.comparison_table(plan)}


def _data(result: Measurement, corridors: Sequence[CorridorBands]) -> Data:
    """What the page's script needs. Several plans share one scene for the scenario as given."""
    scenes: dict[int, Data] = {}
    plans, entries = [], []

    def scene_of(bands: CorridorBands) -> int:
        scenes.setdefault(id(bands), _scene(bands))
        return list(scenes).index(id(bands))

    for _, group in groupby(corridors, key=lambda bands: id(bands.scenario)):
        own = list(group)
        text, editing = editable_plan(result.scenario, own)
        plans.append(text)
        for bands, edits in zip(own, editing, strict=True):
            signals = [
                {"id": signal, "short": tables.short(signal, 20), "station": round(station, 1), "edit": edit}
                for (signal, station), edit in zip(bands.layout.stations.items(), edits, strict=True)
            ]
            entries.append(
                {
                    "plan": len(plans) - 1,
                    "signals": signals,
                    "window": diagram.first_window(bands),
                    "before": scene_of(bands.before) if bands.before else None,
                    "after": scene_of(bands),
                }
            )
    colours = {"band": diagram.BAND_COLOURS, "track": diagram.TRACK_COLOURS, "red": diagram.RED_COLOURS}
    return {
        "step": result.scenario.clock.step,
        "colours": colours,
        "plans": plans,
        "corridors": entries,
        "scenes": list(scenes.values()),
    }


def _scene(bands: CorridorBands) -> Data:
    ways = []
    for index, way in enumerate(bands.layout.directions):
        gates = []
        for line in way.stop_lines:
            green = diagram.planned_green(bands, line)
            green = green.repeated(bands.cycle) if green and bands.cycle else green
            gates.append(
                {
                    "signal": bands.signals.index(line.signal),
                    "time": way.time_at(line.position),
                    "station": round(line.station, 1),
                    "cycle": green and green.cycle,
                    "green": green and green.spans,
                    "shown": diagram.shown_greens(bands.recording, line) if bands.recording else None,
                }
            )
        tracks = [[name, *_deltas(line)] for name, line in diagram.track_lines(bands, index)]
        ways.append({"gates": gates, "line": rounded(diagram.band_line(way)), "tracks": tracks})
    return {
        "cycle": bands.cycle,
        "ways": ways,
        "run": (bands.scenario.clock.begin, bands.recording.end) if bands.recording else None,
    }


def _deltas(line: diagram.Line) -> list[int]:
    """Whole seconds and metres, each from the point before, which keeps an hour's traffic small."""
    points = [(0, 0), *((round(time), round(station)) for time, station in line)]
    return [new - old for pair in pairwise(points) for old, new in zip(*pair, strict=True)]


def _sumo_version() -> str:
    try:
        first = subprocess.run(
            [binary("sumo"), "--version"], capture_output=True, text=True, timeout=30
        ).stdout.partition("\n")[0]
    except (SumoError, OSError, subprocess.TimeoutExpired):
        first = ""
    return first.rpartition(" ")[2] or "not available"
