"""Place the tables on the network: one site for each junction that was counted."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.exchange.counts.days import Wanted, chosen_days
from sumo_bandsync.exchange.counts.ground import Ground
from sumo_bandsync.exchange.counts.junctions import Arm, Nodes, Streets
from sumo_bandsync.exchange.counts.legs import Match, Matcher, side_of
from sumo_bandsync.exchange.counts.locating import Location
from sumo_bandsync.exchange.counts.model import CROSSING, Column, Kind, Leg, Table
from sumo_bandsync.exchange.counts.volumes import Movement, Profile, mean_day
from sumo_bandsync.exchange.counts.walks import walk_across
from sumo_bandsync.exchange.utdf.model import Notes

MOST_LEGS = 8


@dataclass(frozen=True)
class MatchedLeg:
    """A leg of a count, and the approach that it was taken for."""

    leg: str
    edge: str
    street: str
    side: str
    """The point of the compass from which the edge arrives."""


@dataclass(frozen=True)
class Site:
    id: str
    files: tuple[Path, ...]
    found_by: str
    days: tuple[str, ...]
    legs: tuple[MatchedLeg, ...]
    approaches: frozenset[str]
    """The edges on which every turn was counted."""
    profile: Profile


def place_tables(
    locations: Mapping[Table, Location],
    streets: Streets,
    ground: Ground,
    wanted: Wanted,
    legs: Mapping[str, str],
    notes: Notes,
) -> list[Site]:
    """The sites, in the order of their first tables."""
    stated = _stated_legs(legs, streets)
    by_file: dict[tuple[Nodes, Path], list[Table]] = defaultdict(list)
    for table, location in locations.items():
        by_file[location.nodes, table.origin.path].append(table)
    # Each file is matched on its own, as two counters may letter a diagonal street differently.
    matched: dict[Nodes, dict[Table, Match]] = defaultdict(dict)
    known = set()
    for (nodes, _), tables in by_file.items():
        volumes = _turn_volumes(tables)
        junction = streets.id_of(nodes)
        known |= {(junction, leg.name.casefold()) for leg in volumes}
        known |= {(junction, leg.movement(turn).casefold()) for leg in volumes for turn in volumes[leg]}
        where = f"{tables[0].origin}, row {tables[0].rows[0]}"
        if len(volumes) > MOST_LEGS:
            raise InputError(f"{where}: the count has {len(volumes)} legs. Give each junction its own table.")
        if volumes:
            edges = {name: edge for (signal, name), edge in stated.items() if signal == junction}
            match = Matcher(streets, nodes, where, edges).match(volumes)
        else:
            match = Match(streets.junction(nodes), {}, {}, 0.0, ())
        matched[match.junction.nodes].update(dict.fromkeys(tables, match))
    for key in stated.keys() - known:
        raise unknown("counted leg", ":".join(key), [":".join(other) for other in known], "`legs`")
    return [_site(matches, locations, streets, ground, wanted, notes) for matches in matched.values()]


def _stated_legs(legs: Mapping[str, str], streets: Streets) -> dict[tuple[str, str], str]:
    stated = {}
    for key, edge in legs.items():
        signal, _, name = key.rpartition(":")
        if not signal:
            raise InputError(f"`legs`: {key!r} names no signal. Write it like SIGNAL:NB={edge}.")
        if signal not in streets.touching:
            signal = streets.names.signal(signal, "`legs`")
        stated[signal, name.strip().casefold()] = edge
    return stated


def _leg(column: Column, tables: Sequence[Table]) -> Leg:
    """The column's leg, with the street's name that any table gives that side."""
    if not column.leg.side:
        return column.leg
    alike = (other.leg for table in tables for other in table.columns if other.leg.side == column.leg.side)
    return next((leg for leg in alike if leg.street), column.leg)


def _turn(column: Column) -> str:
    return "R" if column.turn == "RR" else column.turn


def _turn_volumes(tables: Sequence[Table]) -> dict[Leg, dict[str, float]]:
    volumes: dict[Leg, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for table in tables:
        for column, total in zip(table.columns, np.nansum(table.values, axis=0), strict=True):
            if total and column.turn != CROSSING and column.group.kind is not Kind.PEDESTRIAN:
                volumes[_leg(column, tables)][_turn(column)] += float(total)
    return dict(volumes)


def _site(
    matches: Mapping[Table, Match],
    locations: Mapping[Table, Location],
    streets: Streets,
    ground: Ground,
    wanted: Wanted,
    notes: Notes,
) -> Site:
    tables = list(matches)
    junction = matches[tables[0]].junction
    identifier = streets.id_of(locations[tables[0]].nodes)
    arms: dict[Arm, Leg] = {}
    for match in matches.values():
        for leg, arm in match.arms.items():
            arms.setdefault(arm, leg)
    movements: dict[object, Movement] = {}
    columns: dict[Table, list[Movement]] = {}
    for table, match in matches.items():
        siblings = [other for other in tables if other.origin.path == table.origin.path]
        columns[table] = []
        for column in table.columns:
            leg, turn = _leg(column, siblings), _turn(column)
            if turn == CROSSING:
                name = f"crossing {leg.side or leg.street}".strip()
                movement = Movement(name, walk_across(leg, match, streets, ground), turn)
            else:
                movement = Movement(leg.movement(turn), match.paths.get((leg, turn), ()), turn, leg.name)
            # Files that letter a leg differently still count one movement.
            key = (movement.path, turn == CROSSING) if movement.path else movement
            columns[table].append(movements.setdefault(key, movement))
    uncounted = [arm.id for arm in junction.approaches if arm not in arms]
    if uncounted and arms:
        notes.add("No vehicle was counted on these approaches", *uncounted)
    days = chosen_days(tables, wanted, identifier, notes)
    return Site(
        identifier,
        tuple(dict.fromkeys(table.origin.path for table in tables)),
        locations[tables[0]].found_by,
        tuple(sorted(filter(None, set(days.values())))),
        tuple(MatchedLeg(leg.name, arm.id, arm.street, side_of(arm)) for arm, leg in arms.items()),
        frozenset(edge.id for arm in arms for edge in arm.edges),
        mean_day(columns, days, notes),
    )
