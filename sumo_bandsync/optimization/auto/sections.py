"""The sections of a corridor: neighbouring signals that share a cycle and pass a band."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from sumo_bandsync.bandwidth.corridors import street_of
from sumo_bandsync.bandwidth.measure import departures_by_signal
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.directions import build_corridor, trimmed
from sumo_bandsync.network.roads import Roads
from sumo_bandsync.optimization.request import Speeds
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.windows import Windows, divides

# A section ends where the next signal would leave less than this many seconds of a band.
THINNEST_BAND = 6.0
# A section with a band each way is preferred to a one-way wave, unless that is worth this many times as much.
TWO_WAY_WORTH = 4.0
# The shares of the limit at which platoons drive, the usual one first.
SPEED_FACTORS = (0.85, 0.9, 0.8, 0.95, 0.75)


def in_step(corridor: Corridor, cycles: Mapping[str, float | None]) -> Iterator[tuple[list[str], float]]:
    """Each run of two or more signals that hold one cycle or a whole fraction of it, and that cycle."""
    run: list[str] = []
    common = 0.0
    for signal in (*corridor.signals, ""):
        cycle = cycles.get(signal) or 0.0
        if not (cycle and common and divides(*sorted((cycle, common)))):
            if len(run) > 1:
                yield run, common
            run, common = [], 0.0
        run, common = run + [signal] * bool(cycle), max(common, cycle)


def section_of(roads: Roads, corridor: Corridor, signals: Sequence[str]) -> Corridor | None:
    """The corridor through just these signals, at the limit. None if no direction passes two of them."""
    if not corridor.only(signals).has_a_link:
        return None
    section = build_corridor(roads, *(trimmed(roads, way.edges, signals) for way in corridor.directions))
    return replace(section, name=section.name or corridor.name) if section.has_a_link else None


def sections(
    roads: Roads, corridor: Corridor, controllers: Mapping[str, Controller], speeds: Speeds
) -> Iterator[Corridor]:
    """Each as long as its bands stay usable, at the design speed at which they are widest."""
    factors = (speeds.factor,) if speeds.speed or speeds.speed_factor else SPEED_FACTORS
    flows = [max(way.flow, 1.0) for way in corridor.directions]
    for run, cycle in in_step(corridor, {signal: controllers[signal].cycle for signal in corridor.signals}):
        streets = (
            street_of(corridor.only(run).at_speed(speed=speeds.speed, factor=f), controllers, cycle)
            for f in factors
        )
        greens = [[departures_by_signal(gates) for gates in street.directions] for street in streets]
        while len(run) > 1:
            reaches = (_longest(run, own, flows, cycle) for own in greens)
            (_, count), factor = max(zip(reaches, factors, strict=True), key=lambda pair: pair[0][0])
            if section := section_of(roads, corridor, run[:count]):
                yield section.at_speed(speed=speeds.speed, factor=factor)
            run = run[count:]


def _longest(
    run: list[str], greens: list[dict[str, Windows]], flows: list[float], cycle: float
) -> tuple[float, int]:
    """What the bands from the first signal are worth, and how many signals they pass."""
    bands, links, best = [Windows.full(cycle)] * 2, [-1, -1], (0.0, 1)
    for count, signal in enumerate(run, start=1):
        for way, own in enumerate(greens):
            if signal in own:
                bands[way], links[way] = bands[way] & own[signal], links[way] + 1
        usable = [way for way in (0, 1) if links[way] > 0 and bands[way].width >= THINNEST_BAND]
        worth = sum(flows[way] * links[way] * bands[way].width ** 0.5 for way in usable)
        worth *= TWO_WAY_WORTH if len(usable) == sum(map(bool, greens)) else 1.0
        best = max(best, (round(worth, 3), count)) if worth else best
    return best
