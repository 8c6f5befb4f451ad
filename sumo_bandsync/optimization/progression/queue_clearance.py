"""Queue clearance: start each green earlier than the band, for the vehicles that wait there already."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sumo_bandsync.bandwidth.street import Street
from sumo_bandsync.errors import unknown
from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.network.names import Names
from sumo_bandsync.optimization.request import Request

# An estimate takes no more of a green than this, or a busy side street would wipe out the band.
LARGEST_SHARE = 0.5

Advances = tuple[tuple[float, ...], ...]
"""For each direction, the seconds at each stop line."""


class Clearance:
    def __init__(self, request: Request, corridors: Sequence[Corridor], demand: Demand, names: Names) -> None:
        self.asked, self.headway = request.queue_clearance, request.headway
        ways = [way for corridor in corridors for way in corridor.directions]
        self.joining = {
            key: flow for way in ways if self.asked == "auto" for key, flow in _joining(way, demand).items()
        }
        if isinstance(self.asked, Mapping):
            known = {name for way in ways for line in way.stop_lines for name in (line.edge, line.signal)}
            labels = {names.label(line.signal): line.signal for way in ways for line in way.stop_lines}
            self.asked = {
                key if key in known else labels.get(key, key): own for key, own in self.asked.items()
            }
            for name in self.asked.keys() - known:
                raise unknown(
                    "approach edge or signal on the corridor called", name, known, "`queue_clearance`"
                )

    def seconds(self, corridor: Corridor, street: Street) -> Advances:
        found = []
        for way, gates in zip(corridor.directions, street.directions, strict=True):
            own = []
            for place, (line, gate) in enumerate(zip(way.stop_lines, gates, strict=True)):
                if isinstance(self.asked, Mapping):
                    own.append(self.asked.get(line.edge, self.asked.get(line.signal, 0.0)))
                elif isinstance(self.asked, str):
                    queue = (
                        self.joining.get((line.edge, line.next_edge), 0.0) * street.cycle / 3600 / line.lanes
                    )
                    own.append(round(min(queue * self.headway, LARGEST_SHARE * gate.green.width), 1))
                else:
                    # The platoon forms at the first stop line, so there is nothing to clear ahead of it.
                    own.append((self.asked or 0.0) if place else 0.0)
            found.append(tuple(own))
        return tuple(found)


def after_queues(street: Street, seconds: Advances) -> Street:
    if not any(map(any, seconds)):
        return street
    outbound, inbound = (
        tuple(
            replace(gate, green=gate.green.opening_later(advance))
            for gate, advance in zip(gates, own, strict=True)
        )
        for gates, own in zip(street.directions, seconds, strict=True)
    )
    return Street(street.cycle, outbound, inbound)


def _joining(way: Direction, demand: Demand) -> dict[tuple[str, str], float]:
    """The through flow at each stop line that did not come through the one before."""
    found = {}
    for before, line in zip(way.stop_lines, way.stop_lines[1:], strict=False):
        if before.edge != line.edge:
            stretch = way.edges[way.edges.index(before.edge) : way.edges.index(line.edge) + 2]
            found[line.edge, line.next_edge] = max(0.0, line.flow - demand.along(stretch))
    return found
