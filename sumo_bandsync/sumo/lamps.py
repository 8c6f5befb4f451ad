"""A lamp beside each stop line of a corridor in sumo-gui, whose own lights vanish when it is zoomed out."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from sumo_bandsync.network.corridor import Corridor, StopLine
from sumo_bandsync.network.geometry import heading
from sumo_bandsync.network.network import Network, Point
from sumo_bandsync.signals.program import PASSING

# Above the roads, the vehicles and a scenario's own shapes.
LAYER = 500
# The metres from a road's axis that are kept clear of its lamp.
CLEARANCE = 6.0


class Look(NamedTuple):
    """A colour and an outline, so that the lamps do not rest on red against green."""

    colour: tuple[int, int, int]
    outline: Sequence[Point]
    """In the lamp's radius, with traffic going along x."""


GO = Look((0, 170, 0), [(1, 0), (0, 1), (0, 0.45), (-1, 0.45), (-1, -0.45), (0, -0.45), (0, -1)])
CHANGE = Look((255, 190, 0), [(1, 0), (0, 1), (-1, 0), (0, -1)])
STOP = Look((225, 0, 0), [(0.45, 1), (-0.45, 1), (-0.45, -1), (0.45, -1)])


@dataclass(frozen=True)
class Lamp:
    """The light of the through movement at one stop line."""

    line: StopLine
    centre: Point
    heading: float
    radius: float

    def look(self, state: str) -> Look:
        """Under this state of its signal."""
        lights = {state[link] for link in self.line.links}
        if lights <= PASSING:
            return GO
        return STOP if lights & {"r", "u"} else CHANGE

    def shape(self, look: Look) -> list[Point]:
        """The look's outline, in the network's coordinates."""
        return [_moved(self.centre, self.heading, self.radius * x, self.radius * y) for x, y in look.outline]


def lamps_of(network: Network, corridor: Corridor, radius: float) -> list[Lamp]:
    """Each stands just before its stop line, on the side on which traffic drives."""
    to_the_left = (radius + CLEARANCE) * (1 if network.lefthand else -1)
    lamps = []
    for way in corridor.directions:
        for line in way.stop_lines:
            approach = network.edges[line.edge].shape
            angle = heading(approach, at_end=True)
            lamps.append(Lamp(line, _moved(approach[-1], angle, -radius, to_the_left), angle, radius))
    return lamps


def run_with_lamps(traci: Any, lamps: Sequence[Lamp]) -> None:
    """Step the simulation to its end, and keep the lamps as their signals are. The GUI sets the pace."""
    from traci.constants import TL_RED_YELLOW_GREEN_STATE

    for lamp in lamps:
        traci.trafficlight.subscribe(lamp.line.signal, [TL_RED_YELLOW_GREEN_STATE])
    shown: dict[str, Look] = {}
    end = traci.simulation.getEndTime()
    while True:
        states = traci.trafficlight.getAllSubscriptionResults()
        for number, lamp in enumerate(lamps):
            name = f"bandsync.lamp.{number}"
            look = lamp.look(states[lamp.line.signal][TL_RED_YELLOW_GREEN_STATE])
            if name not in shown:
                traci.polygon.add(name, lamp.shape(look), look.colour, fill=True, layer=LAYER)
            elif shown[name] != look:
                traci.polygon.setShape(name, lamp.shape(look))
                traci.polygon.setColor(name, look.colour)
            shown[name] = look
        traci.simulationStep()
        # Under TraCI, SUMO leaves it to the client to end the run.
        is_over = (
            traci.simulation.getTime() >= end if end >= 0 else not traci.simulation.getMinExpectedNumber()
        )
        if is_over:
            return


def _moved(point: Point, angle: float, ahead: float, left: float) -> Point:
    cosine = math.cos(angle)
    sine = math.sin(angle)
    return point[0] + ahead * cosine - left * sine, point[1] + ahead * sine + left * cosine
