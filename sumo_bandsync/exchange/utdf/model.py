"""What a UTDF file says, in metres and seconds.

Left-hand traffic is the mirror image of right-hand traffic. Places and names are the true ones, but lanes,
turns and bearings are those of the mirror image, so that all rules are written for one side.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property

from sumo_bandsync.network.network import Point

FULL_LENGTH = math.inf
MIRRORED = str.maketrans("LR", "RL")

LinkId = tuple[int, int]
"""The node that a link comes from, and the node that it leads to."""


class InexpressibleError(Exception):
    """UTDF cannot express a program. The message continues "Signal X"."""


class NodeType(IntEnum):
    """The column TYPE."""

    SIGNAL, BOUNDARY, BEND, UNSIGNALISED, ROUNDABOUT = range(5)


class Sign(IntEnum):
    """The record SignControl."""

    FREE, STOP, YIELD = range(3)


class Control(IntEnum):
    """The record Control Type."""

    PRETIMED, ACTUATED, SEMI_ACTUATED, COORDINATED = range(4)

    @property
    def words(self) -> str:
        """Such as semi-actuated."""
        return self.name.lower().replace("_", "-")


class ReferencePoint(IntEnum):
    """The record Referenced To: the event among the reference phases at which the offset is taken."""

    LATER_START, EARLIER_YIELD, END, EARLIER_START, DONT_WALK = range(5)


class Recall(IntEnum):
    """The record Recall."""

    NONE, MINIMUM, PEDESTRIAN, MAXIMUM, REST_IN_WALK = range(5)


@dataclass(frozen=True)
class Circle:
    """The carriageway of a roundabout."""

    radius: float
    lanes: int
    speed: float


@dataclass(frozen=True)
class Node:
    """A junction, a bend or the end of a street."""

    type: NodeType
    place: Point
    circle: Circle | None = None


@dataclass(frozen=True)
class Link:
    """One direction of a street between two nodes."""

    name: str
    length: float
    speed: float
    shape: tuple[Point, ...]
    storage: tuple[float, ...]
    """The length of each lane at the stop line, from the right. All but bays have FULL_LENGTH."""
    lane_width: float
    median: float
    sign: Sign = Sign.FREE


@dataclass(frozen=True)
class Movement:
    """A way across a node."""

    source: LinkId
    target: LinkId
    name: str
    """The file's column, such as NBL."""
    lanes: tuple[int, ...]
    """Its lanes at the stop line, counted from the right."""
    count: float | None = None
    """Vehicles an hour, or None at a node that was not counted."""
    heavy_share: float = 0.0
    protected: tuple[int, ...] = ()
    permitted: tuple[int, ...] = ()
    on_red: str = "r"
    """SUMO's letter outside its phases: r, s for a turn after a stop, or g for one that only yields."""
    lefthand: bool = False

    @property
    def node(self) -> int:
        """The node that it crosses."""
        return self.source[1]

    @property
    def turn(self) -> str:
        """U, L for the turn across oncoming traffic, T, or R for the turn at the kerb."""
        return self.name[2].translate(MIRRORED) if self.lefthand else self.name[2]

    @property
    def phases(self) -> tuple[int, ...]:
        """All phases that serve it."""
        return self.protected + self.permitted


@dataclass(frozen=True)
class Split:
    """One phase of a controller. `start` is a system time within the cycle."""

    number: int
    barrier: int
    ring: int
    position: int
    start: float
    green: float
    yellow: float
    red: float
    min_green: float
    min_split: float
    extension: float
    recall: Recall
    walk: float
    dont_walk: float
    fixed_force_off: bool

    @property
    def place(self) -> int:
        """The record BRP."""
        return 100 * self.barrier + 10 * self.ring + self.position

    @property
    def clearance(self) -> float:
        """Yellow and all-red."""
        return round(self.yellow + self.red, 1)

    @property
    def length(self) -> float:
        """Green, yellow and all-red."""
        return round(self.green + self.clearance, 1)

    @property
    def shortest_run(self) -> float:
        """The green that it shows without any traffic, once it is called."""
        walks = self.recall in (Recall.PEDESTRIAN, Recall.REST_IN_WALK)
        return min(self.green, max(1.0, self.min_green, (self.walk + self.dont_walk) * walks))

    @property
    def shortest_split_green(self) -> float:
        """The shortest green that retiming may give it. One that is too short already may stay so."""
        needs = self.min_green, self.min_split - self.clearance, self.walk + self.dont_walk
        return round(min(self.green, max(needs)), 1)


@dataclass(frozen=True)
class Timing:
    """A controller's plan."""

    nodes: tuple[int, ...]
    control: Control
    cycle: float
    reference: tuple[int, ...]
    """The coordinated phases."""
    splits: Mapping[int, Split]
    """By phase number, in the order of barrier, ring and position."""
    locked: bool
    without_green: tuple[int, ...] = ()
    """The phases whose split is no longer than their clearance. They are not in `splits`."""
    point: ReferencePoint = ReferencePoint.LATER_START

    @property
    def offset(self) -> float:
        """The record Offset: the system time of the reference event."""
        pick = max if self.point == ReferencePoint.LATER_START else min
        return self.wrap(pick(self.reference_times.values()))

    @property
    def reference_times(self) -> dict[int, float]:
        """Each reference phase to the time of its event, in the cycle that begins with the first phase."""
        origin = next(iter(self.splits.values())).start
        times = {}
        for number in self.reference:
            split = self.splits[number]
            lapses = {
                ReferencePoint.EARLIER_YIELD: split.green,
                ReferencePoint.END: split.length,
                ReferencePoint.DONT_WALK: split.green - split.dont_walk,
            }
            times[number] = origin + self.wrap(split.start - origin) + lapses.get(self.point, 0.0)
        return times

    @property
    def reference_event(self) -> str:
        """The event that the offset refers to, in words."""
        event = {
            ReferencePoint.EARLIER_YIELD: "start of yellow",
            ReferencePoint.END: "end of the all-red",
            ReferencePoint.DONT_WALK: "start of flashing don't walk",
        }.get(self.point, "start of green")
        if len(self.reference) == 1:
            return f"the {event} of phase {self.reference[0]}"
        which = "later" if self.point == ReferencePoint.LATER_START else "earlier"
        return f"the {which} {event} of phases {' and '.join(map(str, self.reference))}"

    @property
    def runs_free(self) -> bool:
        """Whether it ignores its cycle and offset."""
        return self.control in (Control.ACTUATED, Control.SEMI_ACTUATED)

    def wrap(self, time: float) -> float:
        """A time within the cycle, to UTDF's tenth of a second."""
        return round(round(time, 1) % self.cycle, 1) % self.cycle

    def is_held(self, split: Split) -> bool:
        """Whether the phase stays green for its whole split, whatever the traffic."""
        coordinated = self.control == Control.COORDINATED and split.number in self.reference
        return coordinated or self.control == Control.PRETIMED or split.recall == Recall.MAXIMUM


@dataclass(frozen=True)
class Streets:
    """A whole file, or a corridor of it."""

    nodes: Mapping[int, Node]
    links: Mapping[LinkId, Link]
    movements: tuple[Movement, ...]
    timings: Mapping[int, Timing]
    lefthand: bool = False

    @property
    def mirror(self) -> int:
        """The factor that turns an angle or a sideways distance into that of right-hand traffic, and back."""
        return -1 if self.lefthand else 1

    @cached_property
    def movements_at(self) -> Mapping[int, list[Movement]]:
        """Node to its movements."""
        found: dict[int, list[Movement]] = {node: [] for node in self.nodes}
        for movement in self.movements:
            found[movement.node].append(movement)
        return found

    @cached_property
    def bearings(self) -> Mapping[int, dict[int, float]]:
        """Node, then neighbour, to the angle at which that leg leaves, anticlockwise from east in radians."""
        found: dict[int, dict[int, float]] = {node: {} for node in self.nodes}
        for (source, target), link in self.links.items():
            for node, other, (here, there) in (
                (source, target, link.shape[:2]),
                (target, source, link.shape[:-3:-1]),
            ):
                found[node][other] = self.mirror * math.atan2(there[1] - here[1], there[0] - here[0])
        return found

    def controlled(self, signal: int) -> list[Movement]:
        """A controller's movements. Each has its place in this list as its link index."""
        return [movement for node in self.timings[signal].nodes for movement in self.movements_at[node]]


@dataclass
class Notes:
    """What was approximated or left out: each kind of thing once, with all places where it happened."""

    places: dict[str, dict[str, None]] = field(default_factory=dict)

    def add(self, what: str, *places: object) -> None:
        """`what` is a sentence without its full stop, which the list of places continues."""
        self.places.setdefault(what, {}).update(dict.fromkeys(map(str, places)))

    def sentences(self) -> tuple[str, ...]:
        """One for each kind."""
        return tuple(
            f"{what}: {', '.join(places)}." if places else f"{what}." for what, places in self.places.items()
        )
