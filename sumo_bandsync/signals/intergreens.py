"""Intergreens: the time from the end of one link's green to the start of a foe's."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.program import PASSING

Pair = tuple[int, int]


@dataclass(frozen=True)
class Conflicts:
    """What makes a signal's timing a matter of safety."""

    foes: Collection[Pair] = ()
    crossings: Mapping[int, float] = field(default_factory=dict)
    """The length of each pedestrian crossing, by link."""

    @classmethod
    def of(cls, network: Network, signal: str) -> "Conflicts":
        """Those of one signal of the network."""
        return cls(network.foes(signal), network.crossings.get(signal, {}))


class Intergreen(NamedTuple):
    """The stages between the end of a green and the start of a foe's, and the pairs that share them."""

    pairs: list[Pair]
    stages: tuple[int, ...]
    is_direct: bool
    """False if the whole green of a third link lies within. The time then depends on that green's split."""


def intergreens(states: Sequence[str], conflicts: Conflicts) -> Iterator[Intergreen]:
    """Those of stages that repeat in this order. A turn that becomes protected starts a green too."""
    lights = [
        "".join("G" if light in "GO" else "g" if light in PASSING else "r" for light in column)
        for column in zip(*states, strict=True)
    ]
    groups: dict[tuple[str, bool], dict[str, list[Pair]]] = {}
    for pair in sorted(conflicts.foes):
        if max(pair) < len(lights):
            foes = groups.setdefault((lights[pair[0]], pair[0] in conflicts.crossings), {})
            foes.setdefault(lights[pair[1]], []).append(pair)
    for (own, is_crossing), foes in groups.items():
        for end in (stage for stage, light in enumerate(own) if light == "r" and own[stage - 1] != "r"):
            # From the last stage of the green, up to the first of the link's next green.
            order = [
                (end + step) % len(own) for step in range(-1, (own * 2)[end:].replace("G", "g").index("g"))
            ]
            # Pedestrians are still on the crossing while a turn that gave way to them goes on alone.
            thirds = foes if is_crossing else set(lights)
            passed = min(
                _whole_green_by([third[stage] for stage in order], not is_crossing) for third in thirds
            )
            for foe, pairs in foes.items():
                starts = (
                    k for k in range(1, len(order)) if foe[order[k - 1]] + foe[order[k]] in ("rg", "rG", "gG")
                )
                if start := next(starts, 0):
                    yield Intergreen(pairs, tuple(order[1:start]), start < passed)


def _whole_green_by(lights: Sequence[str], protection_counts: bool) -> int:
    """The first place by which a green has both begun and ended."""
    shown = "r"
    for place in range(1, len(lights)):
        change = lights[place - 1] + lights[place]
        if shown != "r" and change in ("gr", "Gr", "Gg"):
            return place
        if change in ("rg", "rG") or (change == "gG" and protection_counts and place > 1):
            shown = lights[place]
    return len(lights)
