"""The data from which the page's script draws its time-space diagrams."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import Any

from sumo_bandsync.evaluation.bands import CorridorBands, rounded
from sumo_bandsync.exchange.sequencing import Sequencing, sequencing
from sumo_bandsync.network.corridor import Direction, StopLine
from sumo_bandsync.report import diagram
from sumo_bandsync.report.lights import planned_lights, recorded_lights
from sumo_bandsync.report.plans import PlanView
from sumo_bandsync.report.streets import WholeStreet
from sumo_bandsync.report.tables import band_names
from sumo_bandsync.units import LENGTH

Data = dict[str, Any]

STREET_CYCLES = 5


def diagram_data(plans: Sequence[PlanView]) -> Data:
    """Each plan's corridors, and their scenes. Several plans share one scene for the scenario as given."""
    numbers: dict[int, int] = {}
    scenes: list[Data] = []
    # A signal has a stop line or two in each of its corridors.
    phases_of = cache(sequencing)

    def scene_of(bands: CorridorBands) -> int:
        if numbers.setdefault(id(bands), len(scenes)) == len(scenes):
            orders = {signal: phases_of(bands.scenario, each) for signal, each in bands.controllers.items()}
            scenes.append(_scene(bands, orders))
        return numbers[id(bands)]

    def corridor(plan: PlanView, bands: CorridorBands) -> Data:
        return {
            "signals": [
                {
                    "label": bands.scenario.names.label(signal),
                    "stations": rounded(stations),
                    "sheet": plan.sheet_number(signal, bands.time),
                }
                for signal, stations in diagram.junctions(bands).items()
            ],
            "names": band_names(bands.layout),
            "window": diagram.first_window(bands),
            "height": diagram.plot_height(bands),
            "clock": diagram.keeps_clock_time(bands),
            "before": scene_of(bands.before) if bands.before else None,
            "after": scene_of(bands),
        }

    def street(plan: PlanView, street: WholeStreet) -> Data:
        sections = [plan.corridors[place] for place in street.sections]
        placed = [
            {"corridor": place, "shifts": _shifts(street.whole, bands)}
            for place, bands in zip(street.sections, sections, strict=True)
        ]
        cycle = max(bands.cycle or diagram.USUAL_CYCLE for bands in sections)
        window = street.whole.time, street.whole.time + STREET_CYCLES * cycle
        return corridor(plan, street.whole) | {"sections": placed, "window": window}

    return {
        "length": LENGTH.unit._asdict(),
        "streets": [[street(plan, each) for each in plan.streets] for plan in plans],
        "colours": {
            "band": diagram.BAND_COLOURS,
            "track": diagram.TRACK_COLOURS,
            "light": diagram.LIGHT_COLOURS,
        },
        "lights": diagram.LIGHT_NAMES,
        "corridors": [[corridor(plan, bands) for bands in plan.corridors] for plan in plans],
        "scenes": scenes,
    }


def _shifts(street: CorridorBands, section: CorridorBands) -> list[float]:
    """For each direction, the metres from a station of the section to the same place on the street."""
    shifts = []
    for whole, part in zip(street.layout.directions, section.layout.directions, strict=True):
        stations = {(line.edge, line.inside): line.station for line in whole.stop_lines}
        shared = (line for line in part.stop_lines if (line.edge, line.inside) in stations)
        shifts.append(next((round(stations[x.edge, x.inside] - x.station, 1) for x in shared), 0.0))
    return shifts


def _scene(bands: CorridorBands, orders: Mapping[str, Sequencing]) -> Data:
    return {
        "cycle": bands.cycle,
        "ways": [
            {
                "gates": [_gate(bands, way, line, orders[line.signal]) for line in way.stop_lines],
                "line": diagram.band_line(way),
                "tracks": [[name, *_deltas(line)] for name, line in diagram.track_lines(bands, index)],
            }
            for index, way in enumerate(bands.layout.directions)
        ],
        "run": (bands.scenario.clock.begin, bands.recording.end) if bands.recording else None,
    }


def _gate(bands: CorridorBands, way: Direction, line: StopLine, order: Sequencing) -> Data:
    planned = planned_lights(bands.controllers[line.signal], order, line, bands.scenario.network)
    shown = recorded_lights(bands.recording, line, bands.scenario.network) if bands.recording else ()
    return {
        "signal": bands.signals.index(line.signal),
        "time": way.time_at(line.position),
        "station": round(line.station, 1),
        "cycle": bands.controllers[line.signal].cycle,
        "lights": planned.lights,
        "followsSplits": planned.follows_splits,
        "shown": [(kind, start.time, end.time) for kind, start, end in shown],
    }


def _deltas(line: diagram.Line) -> list[int]:
    """Whole seconds and metres, each from the point before, which keeps an hour's traffic small."""
    points = [(0, 0), *((round(time), round(station)) for time, station in line)]
    return [new - old for pair in pairwise(points) for old, new in zip(*pair, strict=True)]
