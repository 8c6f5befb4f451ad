"""The sections of a corridor: neighbouring signals that share a cycle and pass a band."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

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


class Extent(NamedTuple):
    """How far a section goes from its first signal."""

    worth: float
    signals: int


def in_step(corridor: Corridor, cycles: Mapping[str, float | None]) -> Iterator[tuple[list[str], float]]:
    """Each run of two or more signals that hold one cycle or a whole fraction of it, and that cycle."""
    run: list[str] = []
    common = 0.0
    for signal in corridor.signals:
        cycle = cycles.get(signal) or 0.0
        if not (cycle and common and divides(*sorted((cycle, common)))):
            if len(run) > 1:
                yield run, common
            run = []
            common = 0.0
        if cycle:
            run.append(signal)
            common = max(common, cycle)
    if len(run) > 1:
        yield run, common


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
        greens = {}
        for factor in factors:
            street = street_of(
                corridor.only(run).at_speed(speed=speeds.speed, factor=factor), controllers, cycle
            )
            greens[factor] = [departures_by_signal(gates) for gates in street.directions]
        while len(run) > 1:
            extents = {factor: _best_extent(run, greens[factor], flows, cycle) for factor in factors}
            factor, extent = max(extents.items(), key=lambda item: item[1].worth)
            section = section_of(roads, corridor, run[: extent.signals])
            if section:
                yield section.at_speed(speed=speeds.speed, factor=factor)
            run = run[extent.signals :]


def _best_extent(
    run: list[str], greens: list[dict[str, Windows]], flows: list[float], cycle: float
) -> Extent:
    """A band is worth its flow times the links that it spans times the root of its width."""
    bands = [Windows.full(cycle)] * 2
    links = [-1, -1]
    best = Extent(0.0, 1)
    for count, signal in enumerate(run, start=1):
        for way in (0, 1):
            if signal in greens[way]:
                bands[way] &= greens[way][signal]
                links[way] += 1
        usable = [way for way in (0, 1) if links[way] > 0 and bands[way].width >= THINNEST_BAND]
        worth = sum(flows[way] * links[way] * math.sqrt(bands[way].width) for way in usable)
        if len(usable) == len([way for way in greens if way]):
            worth *= TWO_WAY_WORTH
        if worth:
            best = max(best, Extent(round(worth, 3), count))
    return best
