"""Whole streets, of which a plan's corridors are only sections."""

from collections.abc import Sequence
from dataclasses import dataclass

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.sumo.scenario import Scenario


@dataclass(frozen=True)
class WholeStreet:
    """A street through all of its signals in one period, whatever cycles they hold."""

    whole: CorridorBands
    sections: tuple[int, ...]
    """The places of its sections among the plan's corridors."""


def whole_streets(
    given: Scenario, corridors: Sequence[CorridorBands], *, is_designed: bool
) -> list[WholeStreet]:
    """The streets with several sections. In a design, one that covers only a part is enough."""
    if len(corridors) < 2 and not is_designed:
        return []
    members: dict[tuple[float, int], list[int]] = {}
    layouts = find_corridors(given.roads())
    for place, bands in enumerate(corridors):
        holding = (number for number, layout in enumerate(layouts) if _holds(layout, bands.layout))
        number = next(holding, None)
        if number is not None:
            members.setdefault((bands.time, number), []).append(place)
    streets = []
    for (time, number), sections in members.items():
        first, layout = corridors[sections[0]], layouts[number]
        if len(sections) > 1 or (is_designed and len(layout.signals) > len(first.signals)):
            whole = CorridorBands(layout, first.scenario, time, label=first.label)
            streets.append(WholeStreet(whole, tuple(sections)))
    return streets


def _holds(street: Corridor, section: Corridor) -> bool:
    """Whether each of the section's stop lines is one of the street's, in the same direction."""
    return section.kind == "corridor" and all(
        {line.edge for line in part.stop_lines} <= {line.edge for line in whole.stop_lines}
        for whole, part in zip(street.directions, section.directions, strict=True)
    )
