"""Find the junction at which a table was counted."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.exchange.counts.ground import Ground
from sumo_bandsync.exchange.counts.junctions import Nodes, Streets
from sumo_bandsync.exchange.counts.model import Table
from sumo_bandsync.exchange.counts.street_names import mention, phrases
from sumo_bandsync.exchange.utdf.model import Notes

FARTHEST = 75.0
"""Metres from a count's coordinates to its junction."""
CLEARLY_NEARER = 2.0
"""How many times as far any other junction must be."""


class Location(NamedTuple):
    nodes: Nodes
    found_by: str


def locate(
    tables: Sequence[Table], streets: Streets, ground: Ground, at: Mapping[str, str], notes: Notes
) -> dict[Table, Location]:
    """Each table's junction. A file may also hold junctions that the network lacks, which are left out."""
    known = {key for table in tables for key in _keys(table)}
    stated = {}
    for key, signal in at.items():
        spelt = key if key in known else str(Path(key).resolve())
        if spelt not in known:
            raise unknown("count file or id", key, known, "`at`")
        stated[spelt] = signal
    locator = _Locator(streets, ground)
    locations = {}
    lost = []
    cache: dict[object, Location | None] = {}
    for table in tables:
        question = (table.origin, table.clues, frozenset(column.leg.street for column in table.columns))
        if question not in cache:
            keys = [key for key in _keys(table) if key in stated]
            if keys:
                _check_one_junction(keys[0], tables)
                cache[question] = Location(locator.named(stated[keys[0]]), "request")
            else:
                cache[question] = locator.found(table)
        location = cache[question]
        if location:
            locations[table] = location
        else:
            lost.append(table)
    placed_files = {table.origin.path for table in locations}
    for table in lost:
        if not table.clues.id or table.origin.path not in placed_files:
            raise InputError(
                f"{table.origin}, row {table.rows[0]}: no junction of the network has this count's id, "
                f"street names or coordinates. {_advice(table)}"
            )
        notes.add("The network has no junction for these ids, whose counts were left out", table.clues.id)
    return locations


def _keys(table: Table) -> list[str]:
    """What `at` may call the table, the most exact first."""
    path = table.origin.path
    files = [str(path), str(path.resolve()), path.name, path.stem]
    parts = [part for part in (table.clues.id, table.origin.sheet) if part]
    return [*(f"{file}:{part}" for part in parts for file in files), *parts, *files]


def _check_one_junction(key: str, tables: Iterable[Table]) -> None:
    ids = sorted({table.clues.id for table in tables if key in _keys(table)} - {""})
    if len(ids) > 1:
        raise InputError(
            f"`at`: {key} has counts of {len(ids)} junctions. Name one, as in {key}:{ids[0]}=SIGNAL."
        )


def _advice(table: Table) -> str:
    part = f":{table.clues.id}" if table.clues.id else ""
    return f"Name its signal with `at='{table.origin.path.name}{part}=SIGNAL'`."


class _Locator:
    def __init__(self, streets: Streets, ground: Ground) -> None:
        self.streets = streets
        self.ground = ground
        self._mentions: dict[str, dict[str, int]] = {}

    def named(self, text: str) -> Nodes:
        """The nodes of a signal's id or label, or of a list of nodes."""
        listed = frozenset(part.strip() for part in text.split(","))
        if len(listed) > 1 and listed <= self.streets.touching.keys():
            return listed
        groups = self._by_id(text) or self._by_id(self.streets.names.signal(text, "`at`"))
        if len(groups) > 1:
            raise InputError(
                f"`at`: signal {text!r} controls {len(groups)} junctions. Name the node of one: "
                f"{' or '.join(','.join(sorted(group)) for group in groups)}."
            )
        return groups[0]

    def found(self, table: Table) -> Location | None:
        """The one junction on which all clues agree. The names of the sheet and file are the last resort."""
        clues = table.clues
        legs = [column.leg.street for column in table.columns]
        answers = {
            "id": self._by_id(clues.id) or self._by_id(clues.id.lstrip("0")),
            "street names": self._by_names(legs) or self._by_names([*clues.texts, *legs]),
            "coordinates": self._by_position(*clues.position) if clues.position else [],
        }
        answers = {clue: groups for clue, groups in answers.items() if groups}
        if not answers and not clues.id:
            for clue, name in (("sheet name", table.origin.sheet), ("file name", table.origin.path.stem)):
                groups = self._by_id(name) or self._by_names([name]) or self._by_names(name.split("-"))
                if groups and not answers:
                    answers[clue] = groups
        if not answers:
            return None
        first, *others = answers.values()
        agreed = [group for group in first if all(self._is_among(group, groups) for groups in others)]
        if len(agreed) != 1:
            said = "; ".join(
                f"by its {clue} it is at {' or '.join(map(self._label, groups[:5]))}"
                for clue, groups in answers.items()
            )
            raise InputError(
                f"{table.origin}, row {table.rows[0]}: the junction is in doubt: {said}. {_advice(table)}"
            )
        return Location(agreed[0], " and ".join(answers))

    def _label(self, nodes: Nodes) -> str:
        return repr(self.streets.id_of(nodes))

    def _is_among(self, nodes: Nodes, groups: list[Nodes]) -> bool:
        return any(self.streets.widened(nodes) & group for group in groups)

    def _by_id(self, text: str) -> list[Nodes]:
        groups = self.streets.clusters(self.streets.nodes_of(text))
        if text in self.streets.touching:
            return [group for group in groups if text in group] or groups or [frozenset({text})]
        return groups

    @cached_property
    def _nodes_on(self) -> dict[str, set[str]]:
        nodes = defaultdict(set)
        for node, edges in self.streets.touching.items():
            for edge in edges:
                if edge.name:
                    nodes[edge.name].add(node)
        return nodes

    def _mentioned(self, phrase: str) -> dict[str, int]:
        """The streets that a phrase may mean, and how well each fits."""
        if phrase not in self._mentions:
            scores = {name: mention(phrase, name) for name in self._nodes_on}
            self._mentions[phrase] = {name: score for name, score in scores.items() if score}
        return self._mentions[phrase]

    def _by_names(self, texts: Iterable[str]) -> list[Nodes]:
        """The junctions at which two of the streets meet, with the best fit of names."""
        fits: dict[str, dict[str, tuple[int, str]]] = defaultdict(dict)
        for phrase in dict.fromkeys(phrase for text in texts for phrase in phrases(text)):
            for name, score in self._mentioned(phrase).items():
                for node in self._nodes_on[name]:
                    fits[node][phrase] = max(fits[node].get(phrase, (0, "")), (score, name))
        scores = {}
        for node, by_phrase in fits.items():
            by_street = {name: score for score, name in sorted(by_phrase.values())}
            if len(by_street) > 1 and self._is_junction(node):
                scores[node] = (sum(by_street.values()), node in self.streets.signal_at)
        best = max(scores.values(), default=None)
        return self.streets.clusters([node for node in scores if scores[node] == best])

    def _is_junction(self, node: str) -> bool:
        return node in self.streets.signal_at or len(self.streets.neighbours(node)) > 2

    def _by_position(self, latitude: float, longitude: float) -> list[Nodes]:
        """The nearest junction, and any that is not clearly further. Signals come before others."""
        place = self.ground.projected(latitude, longitude)
        if place is None:
            return []
        distances = {node: math.dist(place, other) for node, other in self.ground.places.items()}
        near = [node for node, metres in distances.items() if metres <= FARTHEST and self._is_junction(node)]
        if not near:
            return []
        reach = CLEARLY_NEARER * min(distances[node] for node in near)
        near = [node for node in near if distances[node] <= reach]
        return self.streets.clusters([node for node in near if node in self.streets.signal_at] or near)
