"""A street through several signals, as found in a network."""

import math
from bisect import bisect
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise
from statistics import median

from sumo_bandsync.network.demand import Demand
from sumo_bandsync.network.network import CAR

# The two halves of a divided road, and the stop lines of one junction, lie within this many metres.
WIDEST_MEDIAN = 60.0


@dataclass(frozen=True)
class StopLine:
    signal: str
    links: tuple[int, ...]
    """The signal's links for the through movement, one for each lane."""
    edge: str
    next_edge: str
    position: float
    """Metres driven from the direction's first stop line."""
    station: float
    """Metres along the corridor from the first outbound stop line, for tables and diagrams."""
    lanes: int
    flow: float
    inside: float = 0.0
    """Metres past the end of `edge`, for a second stop line within the junction."""
    lanes_take_turns: bool = False
    """True if the through lanes are never green together. `links` then has those with the longest green."""


@dataclass(frozen=True)
class Piece:
    """An edge or internal lane, and the time that the design allows for it."""

    start: float
    length: float
    limit: float
    duration: float
    edge: str = ""
    """Empty within a junction."""


@dataclass(frozen=True)
class Direction:
    """One way along a corridor. The way back on a one-way street has no edges."""

    edges: tuple[str, ...] = ()
    stop_lines: tuple[StopLine, ...] = ()
    pieces: tuple[Piece, ...] = ()
    """From the start of the first edge to the end of the last, on the scale of `StopLine.position`."""
    vehicle_class: str = CAR
    heading: str = ""
    """Such as "eastbound", from its first stop line to its last. Empty without a stop line."""

    @property
    def signals(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(line.signal for line in self.stop_lines))

    @property
    def flow(self) -> float:
        """The median through flow over the stop lines, which a few busy blocks do not sway."""
        return median(line.flow for line in self.stop_lines) if self.stop_lines else 0.0

    @property
    def lanes(self) -> int:
        """The through lanes at the narrowest stop line."""
        return min((line.lanes for line in self.stop_lines), default=1)

    def time_at(self, position: float) -> float:
        """Seconds from the first stop line at design speed. A piece of no length is a halt."""
        return self._elapsed(position) - self._elapsed(0.0)

    def _elapsed(self, position: float) -> float:
        return sum(
            piece.duration * (min(1.0, (position - piece.start) / piece.length) if piece.length else 1.0)
            for piece in self.pieces
            if piece.start < position
        )

    def at_speed(self, *, speed: float | None, factor: float) -> "Direction":
        """This direction driven at one `speed`, or else at `factor` times each limit."""
        pieces = tuple(
            replace(piece, duration=piece.length / (speed or factor * piece.limit)) if piece.length else piece
            for piece in self.pieces
        )
        return replace(self, pieces=pieces)

    def carrying(self, flow: float) -> "Direction":
        return replace(self, stop_lines=tuple(replace(line, flow=flow) for line in self.stop_lines))

    def with_demand(self, demand: Demand) -> "Direction":
        turns = demand.turns if self.vehicle_class == CAR else demand.turns_of(self.vehicle_class)
        lines = (replace(line, flow=turns.get((line.edge, line.next_edge), 0.0)) for line in self.stop_lines)
        return replace(self, stop_lines=tuple(lines))

    def at_times(self, times: Sequence[float], *, following_limits: bool = False) -> "Direction":
        """This direction such that it reaches its stop lines at `times`, in s.

        Each link has one speed, or with `following_limits` one share of its limits.
        """
        positions = [line.position for line in self.stop_lines]
        if len(positions) < 2:
            return self
        even = self.at_speed(speed=None if following_limits else 1.0, factor=1.0)
        even = replace(even, pieces=tuple(p if p.length else replace(p, duration=0.0) for p in even.pieces))
        stretches = [
            (t - s) / max(b - a, 0.001)
            for (a, b), (s, t) in zip(pairwise(map(even.time_at, positions)), pairwise(times), strict=True)
        ]
        links = (
            min(len(stretches), max(1, bisect(positions, piece.start + piece.length / 2))) - 1
            for piece in self.pieces
        )
        pieces = (
            replace(piece, duration=piece.duration * stretches[link])
            for piece, link in zip(even.pieces, links, strict=True)
        )
        return replace(self, pieces=tuple(pieces))

    def paced_like(self, other: "Direction") -> "Direction | None":
        """This direction at the speeds of one that contains it. None if `other` does not."""
        places = (at for at in range(len(other.edges)) if other.edges[at:][: len(self.edges)] == self.edges)
        if (
            (place := next(places, None)) is None
            or not self.edges
            or other.vehicle_class != self.vehicle_class
        ):
            return None
        shift = [piece.start for piece in other.pieces if piece.edge][place] - self.pieces[0].start
        driven = replace(other, pieces=tuple(piece for piece in other.pieces if piece.length))
        pieces = (
            replace(p, duration=driven.time_at(p.start + shift + p.length) - driven.time_at(p.start + shift))
            if p.length
            else p
            for p in self.pieces
        )
        return replace(self, pieces=tuple(pieces))

    def at_link_speeds(self, speeds: Sequence[float], *, following_limits: bool = False) -> "Direction":
        """This direction with these mean speeds, in m/s, between each stop line and the next."""
        links = zip(pairwise(line.position for line in self.stop_lines), speeds, strict=True)
        times = accumulate(((end - start) / speed for (start, end), speed in links), initial=0.0)
        return self.at_times(list(times), following_limits=following_limits)

    @property
    def speeds(self) -> tuple[float, ...]:
        """The mean design speed of each link between stop lines."""
        return tuple(
            (end - start) / max(self.time_at(end) - self.time_at(start), 1e-9)
            for start, end in pairwise(line.position for line in self.stop_lines)
        )

    def limit_between(self, start: float, end: float) -> float:
        """The lowest limit on the edges between two positions."""
        inside = (
            piece for piece in self.pieces if piece.edge and start < piece.start + piece.length / 2 < end
        )
        return min((piece.limit for piece in inside), default=math.inf)


@dataclass(frozen=True)
class Corridor:
    name: str
    outbound: Direction
    inbound: Direction
    kind: str = "corridor"
    """Either "corridor", or the one-way "path" or "bus" of a route that gets a band of its own."""
    never_stopping: tuple[str, ...] = ()
    """The signals on the way that are always green for it. They have no stop line."""
    notes: tuple[str, ...] = field(default=(), compare=False)
    """What the user may not expect of it."""

    @property
    def directions(self) -> tuple[Direction, Direction]:
        return self.outbound, self.inbound

    @property
    def stations(self) -> dict[str, float]:
        """Each signal's place along the corridor, in outbound order."""
        found: dict[str, float] = {}
        for line in (*self.outbound.stop_lines, *self.inbound.stop_lines):
            found.setdefault(line.signal, line.station)
        return dict(sorted(found.items(), key=lambda item: item[1]))

    @property
    def signals(self) -> tuple[str, ...]:
        return tuple(self.stations)

    @property
    def length(self) -> float:
        stations = self.stations.values()
        return max(stations) - min(stations)

    @property
    def has_a_link(self) -> bool:
        """Whether either direction passes two signals, without which there is nothing to coordinate."""
        return any(len(way.signals) > 1 for way in self.directions)

    @property
    def left_out(self) -> tuple[tuple[str, ...], ...]:
        """For each direction, the signals at which it has no stop line, nor one across the median."""
        return tuple(
            tuple(
                signal
                for signal, station in self.stations.items()
                if way.stop_lines
                and not any(
                    line.signal == signal or abs(line.station - station) <= WIDEST_MEDIAN
                    for line in way.stop_lines
                )
            )
            for way in self.directions
        )

    def only(self, signals: Collection[str]) -> "Corridor":
        """The corridor with the stop lines of these signals alone, on the same edges at the same speeds."""
        outbound, inbound = (
            replace(way, stop_lines=tuple(line for line in way.stop_lines if line.signal in signals))
            for way in self.directions
        )
        return replace(self, outbound=outbound, inbound=inbound)

    def links(self, signal: str) -> tuple[tuple[int, ...], ...]:
        """The through links at each of the signal's stop lines."""
        return tuple(
            line.links for way in self.directions for line in way.stop_lines if line.signal == signal
        )

    def at_speed(self, *, speed: float | None, factor: float) -> "Corridor":
        outbound, inbound = (way.at_speed(speed=speed, factor=factor) for way in self.directions)
        return replace(self, outbound=outbound, inbound=inbound)
