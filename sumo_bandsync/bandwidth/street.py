"""A bandwidth problem in plain numbers."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.signals.windows import Windows, wrap

Offsets = Mapping[str, float]
"""Signal to the seconds by which its greens are delayed."""
Leaders = Mapping[str, tuple[str, float]]
"""Signal to its leader, and to the seconds by which its offset follows the leader's."""

MASTER = "\0master clock"
"""The leader of all locked signals. Its offset is 0, and no XML file can give a signal its name."""


@dataclass(frozen=True)
class Gate:
    """A `signal`'s stop line in one direction.

    No chosen speed exceeds the limit. A weight is what a second of band on the link is worth, such as its
    flow, and only the ratios between gates matter.

    Attributes:
        time, position: From the first stop line. Position matters only where speeds are chosen.
        green: Its `Windows` at offset 0.
        limit, weight: The speed limit of the link that ends here, and its claim on spare green.
    """

    signal: str
    time: float
    green: Windows
    position: float = 0.0
    limit: float = math.inf
    weight: float = 1.0

    def __post_init__(self) -> None:
        _as_floats(self, "time", "position", "limit", "weight")
        if type(self.green.cycle + self.green.total) is not float:
            spans = tuple((float(start), float(end)) for start, end in self.green.spans)
            object.__setattr__(self, "green", Windows(float(self.green.cycle), spans))


@dataclass(frozen=True)
class Street:
    """The gates of each direction, `outbound` and `inbound`, in driving order on a common `cycle`.

    A signal may own any number of gates. A one-way street has no inbound ones.
    """

    cycle: float
    outbound: tuple[Gate, ...]
    inbound: tuple[Gate, ...] = ()

    def __post_init__(self) -> None:
        _as_floats(self, "cycle")
        object.__setattr__(self, "outbound", tuple(self.outbound))
        object.__setattr__(self, "inbound", tuple(self.inbound))
        if not self.outbound and not self.inbound:
            raise InputError("A street needs at least one gate.")
        for gate in (*self.outbound, *self.inbound):
            if abs(gate.green.cycle - self.cycle) > 1e-6 or not math.isfinite(gate.time):
                raise InputError(f"Signal {gate.signal!r} needs a finite time and a {self.cycle:g} s cycle.")

    @classmethod
    def symmetric(
        cls,
        *,
        cycle: float,
        positions: Sequence[float],
        reds: Sequence[float],
        speed: float | Sequence[float],
    ) -> "Street":
        """The 1963 model: both directions share each signal's red, which is centred on its offset.

        The signals are named "0", "1" and so on.

        Args:
            cycle: The common cycle, in seconds.
            positions: Each signal's distance along the street, in metres or any other unit of length.
            reds: Each signal's red, yellow included, as a share of the cycle from 0 to 1.
            speed: One speed in all or one per link, in the unit of `positions` per second.
        """
        cycle, positions, reds = float(cycle), list(map(float, positions)), list(map(float, reds))
        speeds = np.array(speed if np.ndim(speed) else [speed] * (len(positions) - 1), float).tolist()
        if not len(positions) == len(reds) == len(speeds) + 1:
            raise InputError("Give one red share per position, and one speed in all or one per link.")
        gaps = [after - before for before, after in pairwise(positions)]
        for gap, link_speed in zip(gaps, speeds, strict=True):
            require_range("The distance between two signals", gap, 0)
            require_range("The speed", link_speed, 1e-6)
        for red in reds:
            require_range("A red share", red, 0, 1)
        times = list(accumulate((gap / v for gap, v in zip(gaps, speeds, strict=True)), initial=0.0))
        outbound = tuple(
            Gate(
                str(index),
                time,
                Windows(cycle, ((red * cycle / 2, cycle - red * cycle / 2),)),
                place - positions[0],
            )
            for index, (time, red, place) in enumerate(zip(times, reds, positions, strict=True))
        )
        last = outbound[-1]
        inbound = (
            replace(gate, time=last.time - gate.time, position=last.position - gate.position)
            for gate in outbound
        )
        return cls(cycle, outbound, tuple(inbound)[::-1])

    @property
    def directions(self) -> tuple[tuple[Gate, ...], tuple[Gate, ...]]:
        """The outbound gates and the inbound gates."""
        return self.outbound, self.inbound

    def changed(self, change: Callable[[Gate], Gate], cycle: float | None = None) -> "Street":
        """The street with `change` applied to every gate."""
        return Street(
            cycle or self.cycle, tuple(map(change, self.outbound)), tuple(map(change, self.inbound))
        )

    @cached_property
    def signals(self) -> tuple[str, ...]:
        """The signals, in the order in which outbound traffic meets them."""
        return tuple(dict.fromkeys(gate.signal for gate in (*self.outbound, *self.inbound[::-1])))


@dataclass(frozen=True)
class Band:
    """The widest interval that passes every gate. It begins at the first gate at `start`, in seconds."""

    start: float
    width: float


@dataclass(frozen=True)
class Bands:
    """The band of each direction."""

    outbound: Band
    inbound: Band

    @property
    def widths(self) -> tuple[float, float]:
        """The outbound and the inbound width, in seconds."""
        return self.outbound.width, self.inbound.width


@dataclass(frozen=True)
class Traffic:
    """The through flows `outbound` and `inbound`, a platoon's `headway`, and `outbound_lanes` and
    `inbound_lanes`.

    Flows are in vehicles per hour, and the headway is in seconds on one lane.
    """

    outbound: float = 0.0
    inbound: float = 0.0
    headway: float = 2.0
    outbound_lanes: int = 1
    inbound_lanes: int = 1

    def __post_init__(self) -> None:
        _as_floats(self, "outbound", "inbound", "headway")
        require_range("The outbound flow (`flows`)", self.outbound, 0, unit="veh/h")
        require_range("The inbound flow (`flows`)", self.inbound, 0, unit="veh/h")
        require_range("`headway`", self.headway, 0.1, 60, "s")
        require_range("The number of lanes", min(self.outbound_lanes, self.inbound_lanes), 1)

    def platoon(self, cycle: float) -> float:
        """Seconds that the longer of one cycle's two platoons takes to pass."""
        per_lane = max(self.outbound / self.outbound_lanes, self.inbound / self.inbound_lanes)
        return per_lane * cycle / 3600 * self.headway


@dataclass(frozen=True)
class Wave:
    """A solver's `offsets` and `bands`, the `street` and `orders` that it chose, `notes` and `gap`."""

    street: Street
    """The problem with the cycle, speeds and turn orders that were chosen."""
    offsets: Offsets
    bands: Bands
    notes: tuple[str, ...] = ()
    orders: Mapping[str, int] = field(default_factory=dict)
    """Signal to the alternative that it takes, where there was a choice. 0 is the street as given."""
    gap: float | None = None
    """None if the solver finished. If time ran out, the share of the best bound that is not reached."""


@dataclass(frozen=True)
class SpeedRange:
    """A link's speeds, from `low` to `high`. 1/speed changes between links by at most `pace_change`.

    Speeds are in m/s, and `pace_change` in seconds per metre.
    """

    low: float
    high: float
    pace_change: float = math.inf

    def __post_init__(self) -> None:
        _as_floats(self, "low", "high", "pace_change")
        require_range("The lowest speed (`speed_range`)", self.low, 0.5)
        require_range("The highest speed (`speed_range`)", self.high, self.low)
        if not self.pace_change >= 0:
            raise InputError(
                f"The bound on speed changes (`speed_change`) is {self.pace_change:g}. Give 0 or more."
            )

    def links(self, gates: Sequence[Gate]) -> list[tuple[float, float, float]]:
        """Each link's length in metres, and its quickest and its slowest pace in seconds per metre."""
        return [
            (
                max(gate.position - before.position, 0.01),
                1 / min(self.high, gate.limit),
                1 / min(self.low, gate.limit),
            )
            for before, gate in pairwise(gates)
        ]


def at_speeds(street: Street, speeds: SpeedRange | None) -> Street:
    """The street at the speeds nearest its own that the range, the limits and the bound on changes allow."""
    if speeds is None:
        return street

    def times(gates: tuple[Gate, ...]) -> list[float]:
        lengths, quickest, slowest = np.reshape(speeds.links(gates), (-1, 3)).T
        paces = np.clip(np.diff([gate.time for gate in gates]) / lengths, quickest, slowest)
        apart = abs(np.arange(len(paces)) - np.arange(len(paces))[:, None])
        eased = (paces - apart * min(speeds.pace_change, 1e9)).max(axis=1, initial=0.0)
        return list(accumulate(lengths * np.minimum(slowest, eased), initial=gates[0].time))

    return retimed(street, [times(gates) if gates else [] for gates in street.directions])


def retimed(street: Street, times: Sequence[Sequence[float]]) -> Street:
    """The street with other times for each direction's gates."""
    outbound, inbound = (
        tuple(replace(gate, time=time) for gate, time in zip(gates, own, strict=True))
        for gates, own in zip(street.directions, times, strict=True)
    )
    return Street(street.cycle, outbound, inbound)


def on_cycle(street: Street, cycle: float) -> Street:
    """The street on another cycle, of which every green keeps its share."""
    if cycle == street.cycle:
        return street
    return street.changed(lambda gate: replace(gate, green=gate.green.stretched(cycle)), cycle)


def mixed(streets: Sequence[Street], orders: Mapping[str, int]) -> Street:
    """The street in which each signal has the gates of its own alternative."""
    chosen = {signal: streets[order] for signal, order in orders.items() if order < len(streets)}
    outbound, inbound = (
        tuple(chosen.get(gate.signal, streets[0]).directions[way][place] for place, gate in enumerate(gates))
        for way, gates in enumerate(streets[0].directions)
    )
    return Street(streets[0].cycle, outbound, inbound)


def joined(street: Street, leaders: Leaders) -> Street:
    """The street in which each follower's gates belong to its leader, so that they move as one.

    A leader need not be on the street, and may itself follow another signal.
    """

    def join(gate: Gate) -> Gate:
        leader, lag = _first_leader(gate.signal, leaders)
        return gate if leader == gate.signal else replace(gate, signal=leader, green=gate.green.shifted(lag))

    return street.changed(join) if leaders else street


def with_followers(offsets: Offsets, leaders: Leaders, cycle: float) -> dict[str, float]:
    """The offsets of a `joined` street, and those of the followers of its signals."""
    firsts = {signal: _first_leader(signal, leaders) for signal in leaders}
    return dict(offsets) | {
        signal: wrap(offsets[leader] + lag, cycle)
        for signal, (leader, lag) in firsts.items()
        if leader in offsets
    }


def locked(street: Street, fixed: Offsets) -> Street:
    """The street in which the signals of `fixed` follow the master clock by the offsets given there."""
    return joined(
        street, {signal: (MASTER, float(fixed[signal])) for signal in street.signals if signal in fixed}
    )


def zeroed(offsets: Offsets, cycle: float) -> dict[str, float]:
    """The offsets moved together, so that the master clock has 0, or without it the first signal."""
    zero = offsets.get(MASTER, next(iter(offsets.values())))
    return {signal: wrap(round(offset - zero, 9), cycle) for signal, offset in offsets.items()}


def _first_leader(signal: str, leaders: Leaders) -> tuple[str, float]:
    total = 0.0
    for _ in range(len(leaders) + 1):
        leader, lag = leaders.get(signal, (signal, 0.0))
        if leader == signal:
            return signal, total
        signal, total = leader, total + lag
    raise InputError(f"Signal {signal!r} follows one of its own followers.")


def _as_floats(record: object, *names: str) -> None:
    """numpy's narrower numbers would carry their rounding errors into every sum."""
    for name in names:
        object.__setattr__(record, name, float(getattr(record, name)))
