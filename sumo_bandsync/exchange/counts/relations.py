"""Counts in SUMO's own form: <interval begin end><edgeRelation from to count/></interval>."""

import pathlib
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.exchange.counts.junctions import SLIP_LANE_REACH, Streets
from sumo_bandsync.exchange.counts.labels import group_of
from sumo_bandsync.exchange.counts.legs import side_of
from sumo_bandsync.exchange.counts.model import DAY, HOUR, MOST_PER_HOUR, Floats, Kind
from sumo_bandsync.exchange.counts.sites import MatchedLeg, Site
from sumo_bandsync.exchange.counts.volumes import Movement, Profile, in_quarters
from sumo_bandsync.network.names import TURNS
from sumo_bandsync.network.network import CAR
from sumo_bandsync.sumo.files import xml

LATEST = 31 * DAY


@dataclass(frozen=True, slots=True)
class _Count:
    file: pathlib.Path
    movement: Movement
    kind: Kind
    begin: float
    end: float
    vehicles: float


def relation_sites(paths: Sequence[pathlib.Path], streets: Streets) -> list[Site]:
    """A site for each junction at which the files have counts."""
    movements: dict[tuple[str, ...], Movement] = {}
    by_node: dict[str, list[_Count]] = defaultdict(list)
    seen: dict[tuple[Movement, Kind, float, float], float] = {}
    for path in paths:
        has_counts = False
        for element in xml.elements(path, {"edgeRelation"}):
            has_counts = True
            edges = (xml.text(element, "from"), *element.get("via", "").split(), xml.text(element, "to"))
            if edges not in movements:
                movements[edges] = _movement(edges, streets, xml.where(element))
            count = _count(path, element, movements[edges])
            key = (count.movement, count.kind, count.begin, count.end)
            if key not in seen:
                by_node[streets.network.edges[edges[0]].target].append(count)
            if seen.setdefault(key, count.vehicles) != count.vehicles:
                raise InputError(
                    f"{xml.where(element)}: this relation has another count already. Remove one."
                )
        if not has_counts:
            raise InputError(
                f"{path}: has no <edgeRelation from to count> in an <interval begin end>. If it is a "
                "spreadsheet, save it as .xlsx or CSV."
            )
    by_junction: dict[str, list[_Count]] = defaultdict(list)
    for node, counts in by_node.items():
        by_junction[streets.id_of(frozenset({node}))] += counts
    return [_site(junction, counts, streets) for junction, counts in by_junction.items()]


def _count(path: pathlib.Path, element: xml.Element, movement: Movement) -> _Count:
    interval = element.getparent()
    if interval is None or not interval.tag.endswith("interval"):
        raise InputError(
            f"{xml.where(element)}: <edgeRelation> has no time. Put it in an <interval begin end>."
        )
    begin, end = xml.number(interval, "begin", least=0), xml.number(interval, "end", least=0)
    if not begin + 1 <= end <= LATEST:
        raise InputError(
            f"{xml.where(interval)}: give an end after the begin, and within {LATEST // DAY} days."
        )
    vehicles = xml.number(element, "count", least=0)
    if vehicles > MOST_PER_HOUR * max(end - begin, 60) / HOUR:
        raise InputError(
            f"{xml.where(element)}: the count is over {MOST_PER_HOUR:,} an hour. Mend the number."
        )
    group = group_of(interval.get("id", ""))
    is_class = group and group.kind not in (Kind.TOTAL, Kind.PEDESTRIAN)
    return _Count(path, movement, group.kind if group and is_class else Kind.CAR, begin, end, vehicles)


def _movement(edges: tuple[str, ...], streets: Streets, where: str) -> Movement:
    """A relation may skip the short edges within a junction."""
    network = streets.network
    for edge in edges:
        if edge not in network.edges:
            raise unknown("edge", edge, network.edges, where)
    onward = network.movements(None)
    path = edges[:1]
    for edge in edges[1:]:
        if edge in onward.get(path[-1], ()):
            path += (edge,)
            continue
        way = streets.shortest(path[-1:], {edge}, CAR, lambda _: True, SLIP_LANE_REACH)
        if way is None:
            return Movement(f"{edges[0]} to {edges[-1]}", (), "", edges[0])
        path += way[1:]
    connection = onward[path[0]][path[1]][0]
    if len(path) > 2:
        return Movement(f"{edges[0]} to {edges[-1]}", path, "", edges[0])
    return Movement(streets.names.movement(connection), path, TURNS.get(connection.turn, "T"), edges[0])


def _site(junction: str, counts: list[_Count], streets: Streets) -> Site:
    bounds = np.unique([(count.begin, count.end) for count in counts])
    widths = np.diff(bounds)
    volumes: dict[tuple[Movement, Kind], Floats] = defaultdict(lambda: np.full(len(widths), np.nan))
    for count in sorted(counts, key=lambda count: count.end - count.begin):
        first, last = np.searchsorted(bounds, (count.begin, count.end))
        series = volumes[count.movement, count.kind][first:last]
        # A long interval over short ones is their total, and gives only what they leave.
        is_open = np.isnan(series)
        if is_open.any():
            rest = max(count.vehicles - np.nansum(series), 0)
            series[is_open] = rest * widths[first:last][is_open] / widths[first:last][is_open].sum()
    is_counted = ~np.isnan(list(volumes.values())).all(axis=0)
    profile = Profile(
        bounds[:-1][is_counted],
        bounds[1:][is_counted],
        {key: np.nan_to_num(series[is_counted]) for key, series in volumes.items()},
    )
    legs = []
    for source in dict.fromkeys(movement.leg for movement, _ in volumes):
        edge = streets.network.edges[source]
        arms = streets.junction(frozenset({edge.target})).approaches
        side = next((side_of(arm) for arm in arms if edge in arm.edges), "")
        legs.append(MatchedLeg(source, source, edge.name, side))
    files = tuple(dict.fromkeys(count.file for count in counts))
    return Site(junction, files, "edge ids", (), tuple(legs), frozenset(), in_quarters(profile))
