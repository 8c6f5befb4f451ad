"""A street through several signals, as found in a network."""

import math
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

from sumo_bandsync.network.demand import Demand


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
    vehicle_class: str = "passenger"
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
        lines = (
            replace(line, flow=demand.turns.get((line.edge, line.next_edge), 0.0)) for line in self.stop_lines
        )
        return replace(self, stop_lines=tuple(lines))

    def at_times(self, times: Sequence[float]) -> "Direction":
        """This direction with one speed per link, such that it reaches its stop lines at `times`."""
        positions = [line.position for line in self.stop_lines]
        paces = [
            (t - s) / max(b - a, 0.01)
            for (a, b), (s, t) in zip(pairwise(positions), pairwise(times), strict=True)
        ]
        if not paces:
            return self
        links = (
            min(len(paces), max(1, bisect(positions, piece.start + piece.length / 2))) - 1
            for piece in self.pieces
        )
        pieces = (
            replace(piece, duration=piece.length * paces[link])
            for piece, link in zip(self.pieces, links, strict=True)
        )
        return replace(self, pieces=tuple(pieces))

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

    def links(self, signal: str) -> tuple[tuple[int, ...], ...]:
        """The through links at each of the signal's stop lines."""
        return tuple(
            line.links for way in self.directions for line in way.stop_lines if line.signal == signal
        )

    def at_speed(self, *, speed: float | None, factor: float) -> "Corridor":
        outbound, inbound = (way.at_speed(speed=speed, factor=factor) for way in self.directions)
        return replace(self, outbound=outbound, inbound=inbound)
