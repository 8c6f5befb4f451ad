"""The corridor that the user names."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from sumo_bandsync.errors import InputError, NoCorridorError, unknown
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.corridor import WIDEST_MEDIAN, Corridor, Direction
from sumo_bandsync.network.directions import build_corridor, trimmed
from sumo_bandsync.network.network import CAR
from sumo_bandsync.network.roads import Path, Roads
from sumo_bandsync.network.way_back import WaysBack


@dataclass(frozen=True, kw_only=True)
class Choice:
    """At most one way of naming a corridor. With none, it is the main one."""

    signals: Sequence[str] = ()
    from_edge: str | None = None
    to_edge: str | None = None
    street: str | None = None
    corridor: int | None = None
    vclass: str = CAR
    """The class of vehicle whose lanes, lights and top speed count."""

    def __post_init__(self) -> None:
        if isinstance(self.signals, str):
            object.__setattr__(
                self, "signals", [name.strip() for name in self.signals.split(",") if name.strip()]
            )
        if (self.from_edge is None) != (self.to_edge is None):
            raise InputError("`from_edge` and `to_edge` go together. Give both edges.")
        if len(self.options) > 1:
            raise InputError(f"{' and '.join(self.options)} each name a corridor. Keep one of them.")

    @property
    def options(self) -> list[str]:
        """The keywords that name a corridor."""
        given = {
            "`signals`": self.signals or None,
            "`from_edge`": self.from_edge,
            "`street`": self.street,
            "`corridor`": self.corridor,
        }
        return [option for option, value in given.items() if value is not None]


def choose_corridor(roads: Roads, choice: Choice) -> Corridor:
    """The corridor that `choice` names, at the speed limit. `roads` must be those of its `vclass`."""
    if choice.signals:
        return _through(roads, [roads.names.signal(text) for text in choice.signals])
    if choice.from_edge is not None and choice.to_edge is not None:
        path = path_between(roads, choice.from_edge, choice.to_edge, "`from_edge`/`to_edge`")
        return _corridor_along(roads, path, WaysBack(roads).of(path), "`from_edge`/`to_edge`")
    if choice.street is not None:
        return _along(roads, choice.street)
    number = 1 if choice.corridor is None else choice.corridor
    found = find_corridors(roads)
    if not found:
        raise no_corridor(roads)
    if not 1 <= number <= len(found):
        raise InputError(f"`corridor` is {number}. Choose from 1 to {len(found)}; `corridors()` lists them.")
    return found[number - 1]


def no_corridor(roads: Roads) -> NoCorridorError:
    """The error for a network in which no street passes two signals, with the likeliest cause."""
    count = len(roads.stopping(*roads.signals))
    if count < 2 and roads.why_off:
        reason = roads.why_off
    elif count > 1:
        reason = (
            f"No street passes two of its {count} signals. Name one that turns with `signals='A,B'`, or run "
            f"`optimize()`, which needs none. {roads.why_off}"
        )
    elif count < len(roads.lights):
        reason = (
            f"Of its {len(roads.lights)} signal(s), {count} can stop a {roads.vehicle}, and a green wave "
            f"needs two. Check their programs, and that the lanes allow the class {roads.vehicle_class!r}."
        )
    else:
        reason = f"It has {count} working signal(s), and a green wave needs two. Add signals in netedit."
    return NoCorridorError(f"{roads.source}: there is no corridor. {reason}".rstrip())


def _corridor_along(roads: Roads, outbound: Path, inbound: Path, option: str) -> Corridor:
    corridor = build_corridor(roads, outbound, inbound)
    if not corridor.has_a_link:
        raise InputError(
            f"{option}: fewer than two signals on this way can stop it, because it always has green at "
            f"{roads.names.listed(corridor.never_stopping)}. Name a longer corridor."
        )
    return corridor


def path_between(roads: Roads, first: str, last: str, option: str) -> Path:
    """The quickest path between two edges, cut to its signals."""
    for edge in (first, last):
        if edge not in roads.edges:
            raise unknown("edge", edge, roads.edges, option)
    path = roads.cheapest([first], [], last.__eq__)
    if path is None:
        raise InputError(
            f"{option}: no {roads.vehicle} can drive from edge {first!r} to edge {last!r}. "
            "Check their directions."
        )
    if len(roads.signals_on(path)) < 2:
        raise InputError(
            f"{option}: the way from {first!r} to {last!r} passes fewer than two signals. Choose edges "
            f"further apart. {roads.why_off}".rstrip()
        )
    return trimmed(roads, path)


def require_signals(roads: Roads, signals: Sequence[str], option: str) -> list[str]:
    """The ids of signals that are given by id or by label."""
    return [roads.names.signal(text, option) for text in signals]


def _along(roads: Roads, street: str) -> Corridor:
    names = {edge.name for edge in roads.edges.values() if edge.name}
    matches = sorted(name for name in names if name.casefold() == street.strip().casefold())
    if not matches:
        raise unknown("street", street, names, "`street`")
    for corridor in find_corridors(roads, matches[0]):
        return corridor
    remedy = roads.why_off or "Try `corridors()`."
    raise InputError(f"`street`: {matches[0]!r} does not pass two signals in a row. {remedy}")


def _through(roads: Roads, signals: list[str]) -> Corridor:
    if len(signals) < 2 or len(set(signals)) < len(signals):
        raise InputError("`signals`: name at least two signals, each once, in driving order.")
    for signal in signals:
        if signal not in roads.lights:
            raise InputError(f"`signals`: {roads.names.label(signal)!r} is switched off. {roads.why_off}")
        if signal not in roads.signals.values():
            raise InputError(
                f"`signals`: {roads.names.label(signal)!r} controls no lane for a {roads.vehicle}. "
                "Leave it out."
            )
    for corridor in find_corridors(roads):
        order = [signal for signal in corridor.signals if signal in signals]
        if order in (signals, signals[::-1]):
            paths = [trimmed(roads, way.edges, _span(corridor, way, order)) for way in corridor.directions]
            outbound, inbound = paths if order == signals else paths[::-1]
            if len(roads.signals_on(outbound)) > 1:
                return _corridor_along(roads, outbound, inbound, "`signals`")
    path = _path_through(roads, signals)
    if path is None:
        cut = next((pair for pair in pairwise(signals) if not _path_through(roads, pair)), signals[:2])
        first, second = map(roads.names.label, cut)
        raise InputError(
            f"`signals`: no {roads.vehicle} can drive from {first!r} to {second!r}. Check their order."
        )
    return _corridor_along(roads, path, WaysBack(roads).of(path), "`signals`")


def _span(corridor: Corridor, way: Direction, named: list[str]) -> list[str]:
    """The signals from the first named one to the last, or to those across the median from them."""
    stations = corridor.stations
    first, last = (0.0 if signal in way.signals else WIDEST_MEDIAN for signal in (named[0], named[-1]))
    low, high = stations[named[0]] - first, stations[named[-1]] + last
    return [signal for signal, station in stations.items() if low <= station <= high]


def _path_through(roads: Roads, signals: Sequence[str]) -> Path | None:
    path = roads.cheapest(
        {move[0] for move, signal in roads.signals.items() if signal == signals[0]}, signals
    )
    if path is None:
        return None
    # A joined controller at either end has further stop lines on the same street.
    following = {source: way[0] for source, way in roads.successors().items() if len(way) == 1}
    preceding = {target: source for source, target in following.items()}
    while (before := preceding.get(path[0], path[0])) not in path and roads.signals.get(
        (before, path[0])
    ) == signals[0]:
        path = (before, *path)
    while (after := following.get(path[-1], path[-1])) not in path and roads.signals.get(
        (path[-1], after)
    ) == signals[-1]:
        path = (*path, after)
    return path
