"""The flows of a day, from the volumes of all sites."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.balancing import is_large_mismatch
from sumo_bandsync.exchange.counts.junctions import Path, Streets
from sumo_bandsync.exchange.counts.model import (
    CROSSING,
    HOUR,
    MOTOR_VEHICLES,
    QUARTER,
    VEHICLE_TYPES,
    Floats,
    Kind,
)
from sumo_bandsync.exchange.counts.routing import Router, whole_numbers
from sumo_bandsync.exchange.counts.sites import Site
from sumo_bandsync.exchange.utdf.model import Notes

MOST_PASSAGES = 20_000_000
MOST_INTERVALS = 3000
SINGLY_ROUTED = 250_000
"""Up to so many counted passages, each vehicle chooses its own turns. Beyond, they go in platoons."""


class Flow(NamedTuple):
    """Vehicles on a route in one interval, or pedestrians on a walk."""

    begin: float
    end: float
    kind: Kind
    route: Path
    number: int


@dataclass
class Demand:
    intervals: list[tuple[float, float]]
    flows: list[Flow] = field(default_factory=list)
    inner: set[str] = field(default_factory=set)
    """The edges between counted junctions."""
    routed: dict[Path, Floats] = field(default_factory=dict)
    """The motor vehicles whose routes make each counted movement, in each interval."""
    left_out: Counter[tuple[str, str, Kind]] = field(default_factory=Counter)
    """By junction, movement and kind."""


def build_demand(sites: Sequence[Site], streets: Streets, notes: Notes) -> Demand:
    """Every site's volumes on the intervals that all of them share."""
    passages = sum(volumes.sum() for site in sites for volumes in site.profile.volumes.values())
    bounds = np.unique(
        np.concatenate([[site.profile.begins, site.profile.ends] for site in sites], axis=None)
    )
    if passages > MOST_PASSAGES or len(bounds) > MOST_INTERVALS:
        raise InputError(
            f"The counts come to {passages:,.0f} in {len(bounds) - 1:,} intervals, and the most is "
            f"{MOST_PASSAGES:,} in {MOST_INTERVALS:,}. Give fewer junctions or a shorter time."
        )
    spans = [(float(begin), float(end)) for begin, end in pairwise(bounds)]
    demand = Demand([span for span in spans if any(site.profile.covers(*span) for site in sites)])
    paths = {m.path for site in sites for m, _ in site.profile.volumes if m.path and m.turn != CROSSING}
    approaches = {edge for site in sites for edge in site.approaches}
    demand.routed = {path: np.zeros(len(demand.intervals)) for path in paths}
    kinds = {kind for site in sites for _, kind in site.profile.volumes}
    routers = {
        kind: Router(streets, attributes["vClass"], paths, approaches)
        for kind, attributes in VEHICLE_TYPES.items()
        if kind in kinds
    }
    counts = _whole_counts(sites, routers, demand)
    platoon = math.ceil(passages / SINGLY_ROUTED)
    for kind, router in routers.items():
        demand.inner |= router.inner
        for index, (begin, end) in enumerate(demand.intervals):
            if not any(counts[kind][index].values()):
                continue
            routes = router.routes(counts[kind][index], (end - begin) / HOUR, platoon)
            demand.flows += [Flow(begin, end, kind, router.with_leads(r), n) for r, n in routes.items() if r]
    _recount(demand)
    if Kind.CAR in routers:
        _note_links(routers[Kind.CAR], demand, streets, notes)
    return demand


def _whole_counts(
    sites: Sequence[Site], routers: dict[Kind, Router], demand: Demand
) -> dict[Kind, list[dict[Path, int]]]:
    """Each kind's counts in each interval. Pedestrians, and what has no way, go straight to `demand`."""
    counts: dict[Kind, list[dict[Path, int]]] = {kind: [{} for _ in demand.intervals] for kind in routers}
    for site in sites:
        profile = site.profile
        shares = np.array([profile.shares(*span) for span in demand.intervals])
        covered = np.flatnonzero(shares.any(axis=1))
        paths = {m.path for m, _ in profile.volumes if m.path and m.turn != CROSSING}
        for kind, router in routers.items():
            for path in filter(router.can_drive, paths):
                for index in covered:
                    counts[kind][index].setdefault(path, 0)
        for (movement, kind), volumes in profile.volumes.items():
            numbers = whole_numbers(shares @ volumes)
            if movement.turn == CROSSING and movement.path and kind is Kind.PEDESTRIAN:
                for span, number in zip(demand.intervals, numbers, strict=True):
                    demand.flows += _walks(span, movement.path, number)
            elif movement.path in paths and kind in routers and routers[kind].can_drive(movement.path):
                for index in covered:
                    counts[kind][index][movement.path] += numbers[index]
            elif sum(numbers):
                demand.left_out[site.id, movement.name, kind] += sum(numbers)
    return counts


def _walks(span: tuple[float, float], walk: Path, number: int) -> Iterator[Flow]:
    """Half each way. The odd one goes there in one quarter of an hour and back in the next."""
    ways = [walk, walk[2:] + walk[:2]]
    if span[0] // QUARTER % 2:
        ways.reverse()
    for way, persons in zip(ways, (number - number // 2, number // 2), strict=True):
        if persons:
            yield Flow(*span, Kind.PEDESTRIAN, way, persons)


def _recount(demand: Demand) -> None:
    """Count the movements on the finished routes, which is the check on all that came before."""
    by_first_step = defaultdict(list)
    for path in demand.routed:
        by_first_step[path[:2]].append(path)
    indices = {begin: index for index, (begin, _) in enumerate(demand.intervals)}
    for flow in demand.flows:
        if flow.kind in MOTOR_VEHICLES:
            for place, step in enumerate(pairwise(flow.route)):
                for path in by_first_step.get(step, ()):
                    if flow.route[place : place + len(path)] == path:
                        demand.routed[path][indices[flow.begin]] += flow.number


def _note_links(router: Router, demand: Demand, streets: Streets, notes: Notes) -> None:
    """Tell of neighbours that disagree, which may show a wrong match, and of signals without counts."""
    entering: dict[str, Floats] = defaultdict(lambda: np.zeros(len(demand.intervals)))
    leaving: dict[str, Floats] = defaultdict(lambda: np.zeros(len(demand.intervals)))
    for path, vehicles in demand.routed.items():
        entering[path[-1]] += vehicles
        leaving[path[0]] += vehicles
    hours = sum(end - begin for begin, end in demand.intervals) / HOUR
    for link in router.links:
        is_straight = all(streets.goes_straight(*step) for step in pairwise(link))
        before, after = entering[link[0]].sum(), leaving[link[-1]].sum()
        if is_straight and is_large_mismatch(before / hours, after / hours):
            notes.add(
                "Neighbouring counts differ by over 20%, so check the match. These many vehicles begin (+) "
                "or end (-) between them",
                f"{link[-1]} ({after - before:+.0f})",
            )
    edges = streets.network.edges
    counted = {streets.signal_at.get(edges[edge].target) for path in demand.routed for edge in path[:-1]}
    passed = {streets.signal_at.get(edges[edge].target) for link in router.links for edge in link[:-1]}
    between = sorted(signal for signal in passed - counted if signal)
    if between:
        notes.add(
            "Signals without counts carry only the traffic that their neighbours' counts imply",
            *map(streets.names.label, between),
        )
