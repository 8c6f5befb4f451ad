"""The bands of one corridor, measured from the programs that a scenario has loaded."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from sumo_bandsync.bandwidth.corridors import street_of
from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.bandwidth.measure import (
    departures_by_signal,
    limiting_signals,
    link_bands,
    measure,
    shortest_green,
)
from sumo_bandsync.bandwidth.sections import Section
from sumo_bandsync.bandwidth.street import Band, Bands, Street
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.trips import Recording
from sumo_bandsync.signals.controllers import Controller, common_cycle
from sumo_bandsync.sumo.scenario import Scenario

Json = dict[str, Any]
Pair = tuple[float, float]


def by_way(values: Any) -> Json:
    return {way: rounded(value) for way, value in zip(WAYS, values, strict=True)}


def rounded(value: Any) -> Any:
    """Floats to the millisecond, within lists too."""
    if isinstance(value, tuple | list):
        return [rounded(item) for item in value]
    return round(value, 3) + 0.0 if isinstance(value, float) else value


@dataclass(frozen=True)
class SignalTiming:
    id: str
    position: float
    """Metres from the first outbound stop line."""
    kind: str
    program: str
    cycle: float | None
    offset: float
    """As SUMO's files give it."""
    green: tuple[float | None, float | None]
    """The longest sure green outbound and inbound. None without a stop line that way, or without a cycle."""
    changes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Probe:
    """The bands that probe vehicles found in SUMO, outbound and inbound."""

    band: Pair
    links: tuple[tuple[float, ...], ...]
    agrees: bool
    missed: tuple[str, ...] = ()
    """Signals on SUMO's own route back along the corridor that the inbound band does not count."""
    slowed: tuple[str, ...] = ()
    """Edges on which a speed sign held the probes below the design speed."""


@dataclass(frozen=True)
class CorridorBands:
    """A corridor's bands, `outbound` and `inbound`.

    Attributes:
        name, signals, length, cycle, timings, efficiency, attainability, limiting, left_out, link_bands,
            speeds, why_no_band, sections: As in the JSON, with an (outbound, inbound) pair for its two keys.
        probe: It has `band`, `links`, `agrees`, `missed` and `slowed`.
        before: The same corridor without the plan.
    """

    layout: Corridor = field(repr=False)
    scenario: Scenario = field(repr=False)
    time: float
    """The simulation time whose programs were measured."""
    before: "CorridorBands | None" = field(default=None, repr=False)
    """The same corridor without the plan."""
    label: str = ""
    changes: Mapping[str, tuple[str, ...]] = field(default_factory=dict, repr=False)
    queue_clearance: tuple[tuple[float, ...], ...] = ()
    band_after_queues: Pair | None = None
    sections: tuple[Section, ...] = ()
    """Where the band is too thin to use, the parts that would each have a useful one."""
    probe: Probe | None = None
    recording: Recording | None = field(default=None, repr=False)

    @property
    def name(self) -> str:
        return self.layout.name

    @property
    def signals(self) -> tuple[str, ...]:
        """In outbound order."""
        return self.layout.signals

    @property
    def length(self) -> float:
        """Metres from the first signal to the last."""
        return self.layout.length

    @property
    def left_out(self) -> tuple[tuple[str, ...], ...]:
        """For each direction, the signals that its band does not cover. A one-way street leaves out none."""
        return self.layout.left_out

    @cached_property
    def controllers(self) -> dict[str, Controller]:
        return {signal: self.scenario.controller(signal, self.time) for signal in self.signals}

    @cached_property
    def cycle(self) -> float | None:
        """None if the signals hold no common cycle. `why_no_band` then says why."""
        return None if self._drifting else common_cycle(self.controllers.values())

    @cached_property
    def street(self) -> Street | None:
        """With greens at their simulation times, so that every offset is 0."""
        return street_of(self.layout, self.controllers, self.cycle) if self.cycle else None

    @cached_property
    def bands(self) -> Bands:
        return measure(self.street) if self.street else Bands(Band(0.0, 0.0), Band(0.0, 0.0))

    @property
    def outbound(self) -> float:
        return round(self.bands.outbound.width, 6)

    @property
    def inbound(self) -> float:
        return round(self.bands.inbound.width, 6)

    @property
    def efficiency(self) -> float:
        """The mean band as a share of the cycle. A one-way street has one band."""
        return (
            (self.outbound + self.inbound)
            / sum(bool(way.stop_lines) for way in self.layout.directions)
            / (self.cycle or 1)
        )

    @property
    def attainability(self) -> float:
        """The two bands as a share of the two shortest greens."""
        greens = sum(map(shortest_green, self.street.directions)) if self.street else 0.0
        return (self.outbound + self.inbound) / greens if greens else 0.0

    @property
    def limiting(self) -> tuple[tuple[str, ...], ...]:
        """For each direction, the signals whose red touches the band."""
        return (
            tuple(limiting_signals(gates, {}) for gates in self.street.directions)
            if self.street
            else ((), ())
        )

    @property
    def link_bands(self) -> tuple[tuple[float, ...], ...]:
        """For each direction, the band between each stop line and the next."""
        ways = self.street.directions if self.street else ((), ())
        return tuple(tuple(band.width for band in link_bands(gates, {})) for gates in ways)

    @property
    def speeds(self) -> tuple[tuple[float, ...], ...]:
        """For each direction, the design speed of each link in m/s."""
        return tuple(way.speeds for way in self.layout.directions)

    @property
    def timings(self) -> tuple[SignalTiming, ...]:

        def green(signal: str, way: int) -> float | None:
            lines = [line for line in self.layout.directions[way].stop_lines if line.signal == signal]
            windows = [self.controllers[signal].green(line.links) for line in lines]
            return min((own.width for own in windows if own is not None), default=None)

        return tuple(
            SignalTiming(
                signal,
                self.layout.stations[signal],
                controller.program.kind,
                controller.program.id,
                controller.cycle,
                controller.program.offset,
                (green(signal, 0), green(signal, 1)),
                self.changes.get(signal, ()),
            )
            for signal, controller in self.controllers.items()
        )

    @property
    def why_no_band(self) -> tuple[str, ...]:
        """The faults that no offset can mend."""
        label = self.scenario.names.label
        if self._drifting:
            return (
                f'WAUT {self._drifting!r} switched by GSP without synchron="true", which loses the offsets.',
            )
        if self.street is None:
            cycles = {signal: controller.cycle for signal, controller in self.controllers.items()}
            free = [signal for signal, cycle in cycles.items() if cycle is None]
            if not free:
                listed = ", ".join(
                    f"{cycle:g}" for cycle in sorted({cycle or 0.0 for cycle in cycles.values()})
                )
                return (f"The signals run on different cycles ({listed} s), so their greens drift apart.",)
            more = f" {len(free) - 1} more hold no cycle either." if len(free) > 1 else ""
            return (f"Signal {label(free[0])!r} {self.controllers[free[0]].why_no_cycle}.{more}",)
        return tuple(
            f"Signal {label(signal)!r} has no sure green that takes {way} traffic through without a stop."
            + f" {self.controllers[signal].why_no_green}".rstrip()
            for way, gates in zip(WAYS, self.street.directions, strict=True)
            for signal, windows in departures_by_signal(gates).items()
            if not windows.spans
        )

    @property
    def _drifting(self) -> str | None:
        """A schedule whose last switch has left the offsets behind."""
        begin = self.scenario.clock.begin
        for schedule in filter(None, map(self.scenario.signals.schedules.get, self.signals)):
            if schedule.loses_offsets and schedule.switches_between(begin, self.time):
                return schedule.id
        return None

    def to_json(self) -> Json:
        found = layout_json(self.layout) | {
            "time": rounded(self.time),
            "cycle": self.cycle,
            "band": by_way(self.bands.widths),
            "efficiency": round(self.efficiency, 4),
            "attainability": round(self.attainability, 4),
            "left_out": by_way(self.left_out),
            "limiting": by_way(self.limiting),
            "link_bands": by_way(self.link_bands),
            "speeds": by_way(self.speeds),
            "why_no_band": list(self.why_no_band),
            "timing": [
                {key: rounded(value) for key, value in vars(timing).items()} | {"green": by_way(timing.green)}
                for timing in self.timings
            ],
        }
        if self.before:
            found["before"] = {"cycle": self.before.cycle, "band": by_way(self.before.bands.widths)}
        if self.band_after_queues:
            found |= {
                "queue_clearance": by_way(self.queue_clearance),
                "band_after_queues": by_way(self.band_after_queues),
            }
        if self.sections:
            found["sections"] = [
                {"signals": list(part.signals), "band": rounded(part.band)} for part in self.sections
            ]
        if self.probe:
            found["probe"] = {
                "band": by_way(self.probe.band),
                "link_bands": by_way(self.probe.links),
                "agrees": self.probe.agrees,
                "missed": list(self.probe.missed),
                "slowed": list(self.probe.slowed),
            }
        return found


def layout_json(corridor: Corridor) -> Json:
    return {
        "signals": list(corridor.signals),
        "name": corridor.name,
        "length": round(corridor.length, 1),
        "edges": by_way(way.edges for way in corridor.directions),
        "heading": by_way(way.heading or None for way in corridor.directions),
        "vclass": corridor.outbound.vehicle_class,
        "flow": by_way(round(way.flow, 1) for way in corridor.directions),
    }
