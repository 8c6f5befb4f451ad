"""The parts of the network in which a plan is judged: its corridors, its groups and its other signals."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from sumo_bandsync.errors import NoCorridorError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.movements import Move
from sumo_bandsync.evaluation.routes import DesignSpeed
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.choice import Choice, choose_corridor
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.names import Names
from sumo_bandsync.network.roads import Roads
from sumo_bandsync.signals.plan import Group
from sumo_bandsync.sumo.scenario import Scenario

SIDE_STREETS = "side_streets"
CROSSING = "crossing"


@dataclass(frozen=True)
class Area:
    """Signals whose traffic has figures of its own."""

    kind: Literal["corridor", "group", "other"]
    name: str
    signals: tuple[str, ...]
    approaches: Mapping[Move, str] = field(repr=False)
    """Each movement at the signals, to the group of those who first meet the area there. Empty for none."""


@dataclass(frozen=True)
class Design:
    """What one plan of a comparison consists of, as `solve` showed it. `scenario` is not public."""

    scenario: Scenario = field(repr=False)
    """With the plan loaded."""
    corridors: tuple[CorridorBands, ...] = ()
    paths: tuple[CorridorBands, ...] = ()
    groups: tuple[Group, ...] = ()

    @property
    def streets(self) -> list[Corridor]:
        """The layouts of the corridors. One that several periods share comes once."""
        return distinct(bands.layout for bands in self.corridors)


def main_corridor(
    roads: Roads, choice: Choice, speeds: DesignSpeed, described: Sequence[Corridor] = ()
) -> Corridor | None:
    """The corridor that the user names, or the first that plans describe, or the main one if there is any."""
    planned = next((route for route in described if route.kind == "corridor"), None)
    if planned and not choice.options:
        has_speed = speeds.speed or speeds.speed_factor
        return planned.at_speed(speed=speeds.speed, factor=speeds.factor) if has_speed else planned
    try:
        return choose_corridor(roads, choice).at_speed(speed=speeds.speed, factor=speeds.factor)
    except NoCorridorError:
        if choice.options:
            raise
        return None


def course(corridor: Corridor) -> tuple[tuple[str, ...], ...]:
    """What makes two corridors the same one, whatever their speeds."""
    return corridor.signals, corridor.outbound.edges, corridor.inbound.edges


def distinct(corridors: Iterable[Corridor]) -> list[Corridor]:
    """The first of those that take each course."""
    firsts: dict[object, Corridor] = {}
    for corridor in corridors:
        firsts.setdefault(course(corridor), corridor)
    return list(firsts.values())


def changed_signals(given: Scenario, after: Scenario) -> list[str]:
    """The signals whose programs or schedule a plan touches."""
    old, new = given.signals, after.signals
    return [
        signal
        for signal in new.first
        if (old.programs[signal], old.first[signal], old.schedules.get(signal))
        != (new.programs[signal], new.first[signal], new.schedules.get(signal))
    ]


def joined_groups(corridors: Sequence[CorridorBands]) -> tuple[Group, ...]:
    """The first period's corridors that hold a cycle, joined where they meet. The largest comes first."""
    groups: list[Group] = []
    for bands in corridors:
        if not bands.cycle or bands.time != corridors[0].time:
            continue
        met = [group for group in groups if set(group.signals) & set(bands.signals)]
        signals = [signal for group in met for signal in group.signals] + list(bands.signals)
        cycle = max([bands.cycle, *(group.cycle for group in met)])
        groups = [group for group in groups if group not in met]
        groups.append(Group(tuple(dict.fromkeys(signals)), cycle))
    return tuple(sorted(groups, key=lambda group: -len(group.signals)))


def corridor_approaches(scenario: Scenario, corridors: Sequence[Corridor]) -> dict[Move, str]:
    """Each movement at the corridors' signals, to the direction that it comes from or to the side streets."""
    directions: dict[str, str] = {}
    for corridor in reversed(corridors):
        directions |= dict.fromkeys(corridor.inbound.edges, "inbound")
        directions |= dict.fromkeys(corridor.outbound.edges, "outbound")
    signals = [signal for corridor in corridors for signal in corridor.signals]
    return {move: directions.get(move[0], SIDE_STREETS) for move in _moves(scenario, signals)}


def ends_text(corridor: Corridor, names: Names) -> str:
    """From which cross street to which, or from which signal where streets have no names."""
    return " to ".join(cross_street(corridor, names, corridor.signals[end]) for end in (0, -1))


def cross_street(corridor: Corridor, names: Names, signal: str) -> str:
    """The street that crosses the corridor at this signal, or else the signal's label."""
    label = names.label(signal)
    # A label may add a side, such as (west), to the street's name.
    others = [part for part in label.split(" & ") if not corridor.name.startswith(part[:12])]
    return others[0] if corridor.name and len(others) == 1 else label


def corridor_area(scenario: Scenario, corridor: Corridor, streets: Sequence[Corridor] = ()) -> Area:
    """Traffic from another of `streets` is kept apart, or its gain would hide harm to the side streets."""
    main_roads = _edges(streets)
    approaches = corridor_approaches(scenario, [corridor])
    for move, group in approaches.items():
        if group == SIDE_STREETS and move[0] in main_roads:
            approaches[move] = CROSSING
    ends = ends_text(corridor, scenario.names)
    name = f"{corridor.name}, {ends}" if corridor.name else ends
    return Area("corridor", name, corridor.signals, approaches)


def plan_areas(given: Scenario, design: Design, streets: Sequence[Corridor]) -> list[Area]:
    """An area for each of `streets`, each group that is not just one of them, and all other signals."""
    areas = [corridor_area(given, street, streets) for street in streets]
    for number, group in enumerate(design.groups, start=1):
        if all(set(group.signals) != set(street.signals) for street in streets):
            name = f"Group {number}, {len(group.signals)} signals"
            areas.append(Area("group", name, group.signals, dict.fromkeys(_moves(given, group.signals), "")))
    on_streets = {signal for street in streets for signal in street.signals}
    others = tuple(signal for signal in changed_signals(given, design.scenario) if signal not in on_streets)
    if streets and others:
        main_roads = _edges([*streets, *find_corridors(given.roads())])
        approaches = {move: "" if move[0] in main_roads else SIDE_STREETS for move in _moves(given, others)}
        areas.append(Area("other", f"Other signals: {given.names.listed(others, 2)}", others, approaches))
    return areas


def _edges(corridors: Sequence[Corridor]) -> set[str]:
    return {edge for corridor in corridors for way in corridor.directions for edge in way.edges}


def _moves(scenario: Scenario, signals: Iterable[str]) -> list[Move]:
    controlled = scenario.network.controlled
    return [(link.source, link.target) for signal in signals for link in controlled.get(signal, ())]
