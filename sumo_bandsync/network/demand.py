"""Which vehicles drive where, and when."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from sumo_bandsync.network.network import CAR

Route = tuple[str, ...]
Span = tuple[float, float]
Turns = Mapping[tuple[str, str], float]

# Flows are averaged over the time in which vehicles depart, but over no less than this.
SHORTEST_SPAN = 900.0
# With more than this share of the vehicles on unknown routes, the rest says little about the delay.
BLIND_SHARE = 0.25
ON_RAILS = frozenset({"tram", "rail", "rail_urban", "rail_electric", "rail_fast", "subway"})
NOT_MOTOR_VEHICLES = ON_RAILS | {
    *("pedestrian", "bicycle", "scooter", "wheelchair"),
    *("cable_car", "ship", "aircraft", "drone", "container"),
}
# SUMO's length and minGap in m, top speed in km/h, acceleration and deceleration in m/s², and sigma. The
# top speed of those who move by muscle is the one that they desire. Other classes are like a car.
CLASS_DEFAULTS = {
    CAR: (5.0, 2.5, 200, 2.6, 4.5, 0.5),
    "delivery": (6.5, 2.5, 200, 2.6, 4.5, 0.5),
    "emergency": (6.5, 2.5, 200, 2.6, 4.5, 0.5),
    "truck": (7.1, 2.5, 130, 1.3, 4.0, 0.5),
    "trailer": (16.5, 2.5, 130, 1.1, 4.0, 0.5),
    "bus": (12.0, 2.5, 100, 1.2, 4.0, 0.5),
    "coach": (14.0, 2.5, 100, 2.0, 4.0, 0.5),
    "motorcycle": (2.2, 2.5, 200, 6.0, 10.0, 0.5),
    "moped": (2.1, 2.5, 60, 1.1, 7.0, 0.5),
    "bicycle": (1.6, 0.5, 20, 1.2, 3.0, 0.5),
    "scooter": (1.2, 0.5, 20, 1.2, 3.0, 0.5),
    "wheelchair": (1.2, 0.5, 5, 1.5, 2.0, 0.5),
    "pedestrian": (0.215, 0.25, 5, 1.5, 2.0, 0.5),
    "tram": (22.0, 2.5, 80, 1.0, 3.0, 0.0),
    "rail_urban": (109.5, 5.0, 100, 1.0, 3.0, 0.0),
    "subway": (109.5, 5.0, 100, 2.6, 4.5, 0.5),
    "rail": (135.0, 5.0, 160, 0.25, 1.3, 0.0),
    "rail_electric": (200.0, 5.0, 220, 0.5, 1.3, 0.0),
    "rail_fast": (200.0, 5.0, 330, 0.5, 1.3, 0.0),
    "ship": (17.0, 2.5, 14.85, 0.1, 0.15, 0.0),
}
# SUMO's deviation of the speed factor, for the classes in which it is not a car's.
SPEED_DEVIATIONS = {
    **dict.fromkeys(("truck", "trailer", "delivery", "coach", "taxi"), 0.05),
    **dict.fromkeys((*ON_RAILS, "bus", "emergency", "authority", "army", "cable_car", "container"), 0.0),
}


class Corrections(NamedTuple):
    """What SUMO shows for a kind of vehicle, over what each formula of `delay.capacity` gives."""

    turn_headway: float = 1.0
    slow_headway: float = 1.0
    fast_headway: float = 1.0
    """The saturation headway round a corner, along a slow street and along a main street."""
    start_up: float = 1.0
    acceleration_loss: float = 1.0
    cruising_loss: float = 1.0
    standing_entry: float = 1.0
    moving_entry: float = 1.0


@dataclass(frozen=True, slots=True)
class VehicleType:
    """How a kind of vehicle drives and queues. `VehicleType()` is SUMO's car."""

    vclass: str = CAR
    space: float = 7.5
    """Its length and the gap that it keeps in a queue, in m."""
    tau: float = 1.0
    """The time gap that the driver keeps, in s."""
    max_speed: float = 200 / 3.6
    """In m/s."""
    acceleration: float = 2.6
    """In m/s²."""
    sigma: float = 0.5
    """How much the driver dawdles, from 0 to 1."""
    deceleration: float = 4.5
    """In m/s²."""
    speed_factor: float = 1.0
    """The mean of the drivers' desired speeds over the limit."""
    speed_deviation: float = 0.1
    """The standard deviation of that factor."""
    startup_delay: float = 0.0
    """The seconds that a standing driver waits before pulling away."""
    corrections: Corrections = Corrections()  # noqa: RUF009 (it is immutable)
    definitions: tuple[str, ...] = field(default=(), repr=False)
    """The equally likely <vType> elements that it stands for, with all that bears on their driving."""

    def __hash__(self) -> int:
        """Of a few fields only, since a design looks each vehicle's type up many times."""
        return hash((self.vclass, self.space, self.acceleration))

    @classmethod
    def of_class(cls, vclass: str) -> "VehicleType":
        """SUMO's default vehicle of this class."""
        length, gap, speed, accel, decel, sigma = CLASS_DEFAULTS.get(vclass, CLASS_DEFAULTS[CAR])
        deviation = SPEED_DEVIATIONS.get(vclass, 0.1)
        return cls(vclass, length + gap, 1.0, speed / 3.6, accel, sigma, decel, speed_deviation=deviation)

    @property
    def is_motor_vehicle(self) -> bool:
        """Whether it counts as road traffic, which bicycles and trams do not."""
        return self.vclass not in NOT_MOTOR_VEHICLES

    def stopping_loss(self, speed: float) -> float:
        """The seconds lost by braking from `speed`, in m/s, and pulling away again."""
        return speed / 2 * (1 / max(self.deceleration, 0.1) + 1 / max(self.acceleration, 0.1))


class Halt(NamedTuple):
    """A stop on the way, `position` m along the edge, for `dwell` s."""

    edge: str
    position: float
    dwell: float
    index_in_route: int
    is_off_road: bool = False
    """Whether the vehicle parks, so that others can pass."""


class Stream(NamedTuple):
    """One vehicle, or a flow whose departures are spread evenly from `first` to `last`, in s."""

    route: Route
    type: VehicleType
    first: float
    last: float
    vehicles: float
    """The expected number, with all scaling applied. A share of a distribution can be less than one."""
    is_random: bool = False
    id: str = ""
    line: str = ""
    """The public transport line that it serves."""
    halts: tuple[Halt, ...] = ()
    starts_standing: bool = True
    """Whether its vehicles enter the network at rest, and not at speed."""
    enters_any_lane: bool = False
    """Whether they spread over the lanes of the first edge."""
    chooses_route: bool = False
    """Whether its drivers take whatever route is fastest when they set out."""

    def within(self, begin: float, end: float) -> "Stream | None":
        """The part that departs from `begin` until before `end`, in s, if there is any."""
        if begin <= self.first and self.last < end:
            return self
        first, last = max(begin, self.first), min(end, self.last)
        if last <= first:
            return None
        share = (last - first) / (self.last - self.first)
        return self._replace(first=first, last=last, vehicles=self.vehicles * share)


@dataclass(frozen=True)
class Demand:
    """The traffic of a run, or of some spans of it."""

    streams: Sequence[Stream] = field(default=(), repr=False)
    """Everything that drives, bicycles and trams included. Each departs within one of the spans."""
    spans: tuple[Span, ...] = ((0.0, math.inf),)
    """The stretches of time, in s, that it covers."""
    warnings: tuple[str, ...] = ()
    unknown_edges: frozenset[str] = frozenset()
    """The edges that carry traffic which the streams do not hold."""
    unknown_share: float = 0.0
    """The share of the run's vehicles whose routes are unknown, as far as the files tell their number."""

    @property
    def is_blind(self) -> bool:
        """Whether so much of the traffic is unknown that no forecast should be given."""
        return self.unknown_share > BLIND_SHARE

    @property
    def vehicles(self) -> float:
        """How many are expected to depart."""
        return sum(stream.vehicles for stream in self.streams)

    @cached_property
    def _motor(self) -> list[Stream]:
        return [stream for stream in self.streams if stream.type.is_motor_vehicle]

    @cached_property
    def duration(self) -> float:
        """The seconds over which `routes` and `turns` are averaged."""
        return _duration(self._motor, self.spans)

    @cached_property
    def routes(self) -> Mapping[Route, float]:
        """The edges of each route, to its flow in motor vehicles per hour."""
        return _hourly(self._motor, self.duration)

    @cached_property
    def turns(self) -> Turns:
        """(edge, next edge) to motor vehicles per hour."""
        return _turns(self.routes)

    def turns_of(self, vclass: str) -> Turns:
        """(edge, next edge) to vehicles of this one class per hour."""
        own = [stream for stream in self.streams if stream.type.vclass == vclass]
        return _turns(_hourly(own, self.duration_with(own)))

    def duration_with(self, streams: Iterable[Stream]) -> float:
        """The seconds in which these streams or motor vehicles depart, to average the streams over."""
        return _duration([*self._motor, *streams], self.spans)

    def along(self, edges: Route) -> float:
        """The flow that drives all of these edges in a row."""
        return sum(
            flow
            for route, flow in self.routes.items()
            if edges[0] in route and route[(first := route.index(edges[0])) : first + len(edges)] == edges
        )

    def between(self, begin: float, end: float) -> "Demand":
        """What departs from `begin` until before `end`, in s."""
        return self.during([(begin, end)])

    def during(self, spans: Iterable[Span]) -> "Demand":
        """What departs in these (begin, end) spans, averaged only over the time in which vehicles depart."""
        spans = tuple(spans)
        parts = []
        for begin, end in spans:
            meeting = [stream for stream in self.streams if stream.first < end and stream.last >= begin]
            parts += [stream.within(begin, end) for stream in meeting]
        return replace(self, streams=[part for part in parts if part], spans=spans, warnings=())


def _duration(streams: Sequence[Stream], spans: Sequence[Span]) -> float:
    busy = 0.0
    for begin, end in spans:
        if inside := [stream for stream in streams if begin <= stream.first < end]:
            busy += max(stream.last for stream in inside) - min(stream.first for stream in inside)
    return max(busy, min(SHORTEST_SPAN, sum(end - begin for begin, end in spans)))


def _hourly(streams: Iterable[Stream], duration: float) -> dict[Route, float]:
    flows: dict[Route, float] = {}
    for stream in streams:
        flows[stream.route] = flows.get(stream.route, 0.0) + stream.vehicles * 3600 / duration
    return flows


def _turns(routes: Mapping[Route, float]) -> Turns:
    flows: dict[tuple[str, str], float] = defaultdict(float)
    for edges, flow in routes.items():
        for turn in pairwise(edges):
            flows[turn] += flow
    return dict(flows)
