"""Names that a person knows: a signal by its cross streets, and a movement by its compass heading."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import count

from sumo_bandsync.errors import unknown
from sumo_bandsync.network.geometry import compass, heading
from sumo_bandsync.network.network import Connection, Edge, Network

# A note names this many signals or streets, and counts the rest.
MOST_NAMED = 3
LONGEST_ID, LONGEST_STREET = 20, 24
TURNS = {"s": "T", "l": "L", "L": "L", "r": "R", "R": "R", "t": "U", "T": "U"}
DIAGONALS = ("NE", "NW", "SW", "SE")
MOVEMENT = re.compile(r"(?P<approach>[NSEW][BEW]\d*)[ULTR]\d*(?P<node>@\d+)?")


class Names:
    """A label for each signal. No two are alike, none is another signal's id, none has `,` or `=`."""

    def __init__(self, network: Network, signals: Iterable[str]) -> None:
        self._network, self._ids = network, frozenset(signals)
        self._movements: dict[str, dict[tuple[str, str], str]] = {}

    def label(self, signal: str) -> str:
        """The label of the signal with this id."""
        return self._labels.get(signal, signal)

    def full(self, signal: str) -> str:
        """The label, or the whole id where the label is only a part of it."""
        return self.label(signal) if self._streets.get(signal) else signal

    def brief(self, signal: str) -> str:
        """The label with long street names cut, for a column on a terminal."""
        return self._brief_labels.get(signal, signal)

    def listed(self, signals: Iterable[str], most: int | None = None) -> str:
        """The labels of several signals, for a sentence. Beyond `most` of them, the rest are counted."""
        labels = list(map(self.label, signals))
        return ", ".join(labels[:most]) + (
            f" and {len(labels) - most} more" if most and labels[most:] else ""
        )

    def signal(self, text: str, option: str = "`signals`") -> str:
        """The id of the signal that has this id or else this label. An error names `option`."""
        if text in self._ids:
            return text
        # A street's name was once cut with a single full stop, and such labels stand in people's scripts.
        for cut_mark in (None, "..", "."):
            for signal, label in self._labelled(cut_mark).items():
                if _key(label) == _key(text):
                    return signal
        raise unknown("signal", text, {*self._ids, *self._labels.values()}, option)

    def movement(self, connection: Connection) -> str:
        """Such as NBL, for the left turn of northbound traffic. The lanes of one movement share a name.

        Where two approaches of a signal head the same way, the second is NE or NB2. A second left turn is
        NBL2, and turning round is NBU. An imported movement has its file's name.
        """
        if connection.signal is None:
            return _movement_names(self._network, [connection])[connection.source, connection.target]
        if connection.signal not in self._movements:
            controlled = self._network.controlled[connection.signal]
            self._movements[connection.signal] = _movement_names(self._network, controlled)
        return self._movements[connection.signal][connection.source, connection.target]

    @cached_property
    def _labels(self) -> dict[str, str]:
        return self._labelled(None)

    @cached_property
    def _brief_labels(self) -> dict[str, str]:
        return self._labelled("..")

    @cached_property
    def _streets(self) -> dict[str, tuple[str, ...]]:
        return {signal: self._cross_streets(signal) for signal in sorted(self._ids)}

    def _labelled(self, cut_mark: str | None) -> dict[str, str]:
        """With a mark, long street names are cut and end in it."""
        alike = defaultdict(list)
        for signal, streets in self._streets.items():
            name = " & ".join(_street(street, cut_mark) for street in streets)
            alike[name or _shortened(signal)].append(signal)
        labels, taken = {}, set(map(_key, self._ids))
        for name, signals in alike.items():
            for signal, wanted in zip(signals, self._told_apart(name, signals), strict=True):
                options = (wanted if number == 1 else f"{wanted} ({number})" for number in count(1))
                labels[signal] = next(each for each in options if each == signal or _key(each) not in taken)
                taken.add(_key(labels[signal]))
        return labels

    def _cross_streets(self, signal: str) -> tuple[str, ...]:
        """The largest street at the signal and the largest across it. Empty without two names."""
        arms: dict[tuple[Edge, bool], float] = {}
        for each in self._network.controlled.get(signal, ()):
            for name, arrives in ((each.source, True), (each.target, False)):
                if (edge := self._network.edges[name]).name:
                    arms[edge, arrives] = heading(edge.shape, at_end=arrives)
        ranked = sorted(arms, key=lambda arm: (-arm[0].priority, -arm[0].lane_count(), arm[0].name))
        others = [arm for arm in ranked if arm[0].name != ranked[0][0].name]
        if not others:
            return ()
        across = min(others, key=lambda arm: abs(math.sin(arms[arm] - arms[ranked[0]])) < 0.5)
        return ranked[0][0].name, across[0].name

    def _told_apart(self, name: str, signals: list[str]) -> list[str]:
        """Signals at one crossing of divided roads differ by their side of it, where that is enough."""
        if len(signals) == 1 or not all(signal in self._network.controlled for signal in signals):
            return [name] * len(signals)
        approaches = (self._network.edges[self._network.controlled[each][0].source] for each in signals)
        places = [complex(*edge.shape[-1]) for edge in approaches]
        offsets = (place - sum(places) / len(places) for place in places)
        sides = [compass(math.atan2(offset.imag, offset.real)) for offset in offsets]
        return [f"{name} ({side})" if len(set(sides)) == len(sides) else name for side in sides]


def approach_of(movement: str) -> str:
    """Such as NB for NBL, and NB@4 for NBL@4."""
    return MOVEMENT.sub(r"\g<approach>\g<node>", movement)


def movement_key(source: str, target: str) -> str:
    """The parameter of a junction that names the movement from one edge to another."""
    return f"bandsync.movement:{source} {target}"


def _key(text: str) -> str:
    return " ".join(text.casefold().split())


def _plain(text: str) -> str:
    """Without what separates the values of an option, and what marks a keyword in a message."""
    return " ".join(re.sub(r"[,=`\x00-\x1f\x7f-\x9f]", " ", text).split())


def _street(name: str, cut_mark: str | None) -> str:
    name = _plain(name)
    if cut_mark is None or len(name) <= LONGEST_STREET:
        return name
    return name[: LONGEST_STREET - 1].rstrip() + cut_mark


def _shortened(signal: str) -> str:
    # netconvert's prefix and count of further nodes are alike for many signals. The first node is not.
    plain = _plain(signal) or "signal"
    return plain if len(plain) <= LONGEST_ID else f"{plain[: LONGEST_ID - 2]}.."


def _movement_names(network: Network, connections: list[Connection]) -> dict[tuple[str, str], str]:
    exits = {each.target for each in connections}
    angles = {each.source: heading(network.edges[each.source].shape, at_end=True) for each in connections}

    def skew(source: str) -> float:
        return abs(math.degrees(math.remainder(angles[source], math.pi / 2)))

    bounds: dict[str, str] = {}
    # The plain names go to the roads on which cars arrive, before tracks and links within the junction.
    for source in sorted(angles, key=lambda s: (not network.edges[s].lane_count(), s in exits, skew(s), s)):
        bound = f"{compass(angles[source])[0].upper()}B"
        diagonal = [DIAGONALS[int(angles[source] // (math.pi / 2)) % 4]] * (skew(source) > 15)
        options = (bound, *diagonal, *(f"{bound}{number}" for number in range(2, len(angles) + 1)))
        bounds[source] = next(each for each in options if each not in bounds.values())
    names: dict[tuple[str, str], str] = {}
    seen: Counter[str] = Counter()
    for each in sorted(connections, key=lambda each: each.turn.isupper()):
        if (each.source, each.target) not in names:
            name = bounds[each.source] + TURNS.get(each.turn, "T")
            seen[name] += 1
            names[each.source, each.target] = f"{name}{seen[name]}" if seen[name] > 1 else name
    stated = {move: network.parameters.get(movement_key(*move), "") for move in names}
    is_complete = all(map(MOVEMENT.fullmatch, stated.values())) and len(set(stated.values())) == len(names)
    return stated if is_complete else names
