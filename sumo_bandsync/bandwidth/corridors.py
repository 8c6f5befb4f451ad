"""From a corridor and its programs to plain numbers."""

from collections.abc import Callable, Mapping, Sequence

from sumo_bandsync.bandwidth.street import Gate, Street, Traffic
from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.windows import Windows

Green = Callable[[str, Sequence[int]], Windows | None]
"""From a signal and its links to the times at which they pass."""


def street_of(corridor: Corridor, controllers: Mapping[str, Controller], cycle: float) -> Street:
    """The corridor's gates. Each controller must hold `cycle` or a whole fraction of it."""
    return street_with(corridor, lambda signal, links: controllers[signal].green(links), cycle)


def street_with(corridor: Corridor, green: Green, cycle: float) -> Street:
    """The corridor's gates with any greens, on `cycle` or whole fractions of it."""

    def gates(way: Direction) -> tuple[Gate, ...]:
        return tuple(
            Gate(
                line.signal,
                way.time_at(line.position),
                (green(line.signal, line.links) or Windows(cycle, ())).repeated(cycle),
                line.position,
                way.limit_between(before.position, line.position),
                # A band between two stop lines serves only those who go straight through both.
                max(min(before.flow, line.flow), 1.0),
            )
            for before, line in zip(way.stop_lines[:1] + way.stop_lines, way.stop_lines, strict=False)
        )

    return Street(cycle, gates(corridor.outbound), gates(corridor.inbound))


def traffic_of(corridor: Corridor, flows: tuple[float, float] | None = None, headway: float = 2.0) -> Traffic:
    outbound, inbound = flows or (corridor.outbound.flow, corridor.inbound.flow)
    return Traffic(outbound, inbound, headway, corridor.outbound.lanes, corridor.inbound.lanes)
