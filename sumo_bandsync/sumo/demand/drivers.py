"""Correct the formulas of `delay.capacity` for a scenario's own drivers, by a run on the test track."""

import math
import random
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import cycle, pairwise
from statistics import NormalDist, fmean

from lxml import etree

from sumo_bandsync.delay import capacity
from sumo_bandsync.network.demand import Corrections, Demand, VehicleType
from sumo_bandsync.network.network import Lane, Network
from sumo_bandsync.sumo.demand.track import Layout, Readings, Track
from sumo_bandsync.sumo.demand.vehicle_types import Mix, follows_the_formulas, is_narrow, pooled, read_type
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.inputs import Inputs

# With more types than this, those of one class are measured together.
MOST_TYPES = 4
# The vehicles of a queue in single file, which is about what a usual green lets through.
QUEUE_LENGTH = 12
# SUMO's drivers halt so many metres before the line, and a start-up delay only holds after a while at rest.
STOP_LINE_GAP, SHORT_RED = 1.0, 8.0
# Narrow vehicles find their own places side by side, so more of them roll up for some metres to a longer red.
NARROW_QUEUE_LENGTH, RUN_IN, LONG_RED = 30, 30.0, 45.0
# Each test is repeated this often for one type at a step of 1 s. More types or steps share that effort.
REPEATS, MOST_REPEATS = 16, 8
# An open road has so many metres more than its vehicles need to stand on it or to reach their speed.
SPARE_LENGTH, ENTERING_VEHICLES = 100.0, 12


def with_measured_drivers(demand: Demand, network: Network, inputs: Inputs) -> Demand:
    """The demand with the corrections of its vehicle types. SUMO runs only if some type needs them."""
    vehicles, stop_lines = _use_of_signals(demand, network)
    unmeasured = [kind for kind in vehicles if kind.definitions and kind.corrections == Corrections()]
    unusual = [kind for kind in unmeasured if not follows_the_formulas(kind, inputs)]
    if not unusual or inputs.flag("mesosim"):
        return demand
    groups: dict[VehicleType | str, Mix] = defaultdict(list)
    for kind in unusual:
        groups[kind if len(unusual) <= MOST_TYPES else kind.vclass].append((kind, vehicles[kind]))
    repeats = min(max(round(REPEATS * inputs.clock.step / len(groups)), 1), MOST_REPEATS)
    tests = [_Test(mix, stop_lines[mix[0][0].vclass], inputs) for mix in groups.values()]
    red = LONG_RED if any(test.is_abreast for test in tests) else SHORT_RED
    track = Track(inputs.options, inputs.clock.step, red)
    for test in tests:
        test.set_up(track, repeats)
    readings = track.run()
    measured: dict[VehicleType, VehicleType] = {}
    for test in tests:
        measured |= test.measured_types(readings)
    streams = [stream._replace(type=measured.get(stream.type, stream.type)) for stream in demand.streams]
    return replace(demand, streams=streams)


def _use_of_signals(
    demand: Demand, network: Network
) -> tuple[Mapping[VehicleType, float], Mapping[str, Mapping[Lane, float]]]:
    """The vehicles of each type that meet a signal, and by class their passages of each lane's stop line."""
    journeys: dict[tuple[VehicleType, tuple[str, ...]], float] = defaultdict(float)
    for stream in demand.streams:
        journeys[stream.type, stream.route] += stream.vehicles
    vehicles: dict[VehicleType, float] = defaultdict(float)
    stop_lines: dict[str, dict[Lane, float]] = defaultdict(lambda: defaultdict(float))
    for (kind, route), count in journeys.items():
        movements = network.movements(kind.vclass)
        turns = (movements.get(source, {}).get(target) for source, target in pairwise(route))
        signalled = [turn[0] for turn in turns if turn and turn[0].signal]
        for connection in signalled:
            stop_lines[kind.vclass][network.edges[connection.source].lanes[connection.source_lane]] += count
        if signalled:
            vehicles[kind] += count
    return vehicles, stop_lines


class _Test:
    """The roads on which one group of types is measured, and what their readings mean."""

    def __init__(self, mix: Mix, stop_lines: Mapping[Lane, float], inputs: Inputs) -> None:
        self.mix = mix
        self.vehicle = pooled(mix)
        self.step = inputs.clock.step
        self.spaces = {
            definition: read_type(etree.fromstring(definition), inputs.options).space
            for definition in self.vehicle.definitions
        }
        widths: Counter[float] = Counter()
        limits: Counter[float] = Counter()
        for lane, passages in stop_lines.items():
            widths[lane.width] += math.ceil(passages)
            limits[lane.speed] += math.ceil(passages)
        self.width = widths.most_common(1)[0][0]
        turn, slow, fast = capacity.MEASURED_SPEEDS
        self.limit = max(fast, limits.most_common(1)[0][0])
        has_sublanes = (xml.parse_time(inputs.options.get("lateral-resolution", "")) or 0) > 0
        self.is_abreast = has_sublanes and is_narrow(self.vehicle, self.width)
        self.layouts = [Layout(fast, turn), Layout(slow, slow), Layout(self.limit, self.limit)]
        self.queues: dict[Layout, list[str]] = defaultdict(list)
        self.starts: list[str] = []
        self.cruises: list[str] = []
        self.entries: dict[bool, list[str]] = defaultdict(list)
        """By whether the vehicles start standing."""
        self._random = random.Random(0)

    def set_up(self, track: Track, repeats: int) -> None:
        """Put the roads and vehicles on the track."""
        for layout in self.layouts:
            if self.is_abreast:
                self.queues[layout].append(self._queue(track, layout, NARROW_QUEUE_LENGTH, RUN_IN))
            else:
                for _ in range(repeats):
                    self.queues[layout].append(self._queue(track, layout, QUEUE_LENGTH, STOP_LINE_GAP))
        entry_length = SPARE_LENGTH + 2 * self.vehicle.space
        run_up = 2 * self.limit * capacity.formula_acceleration_loss(self.vehicle, self.limit)
        for definition, _ in self._drivers(2 * repeats):
            for roads, speed in ((self.starts, "0"), (self.cruises, "desired")):
                roads.append(track.open_road(entry_length + run_up, self.limit, self.width))
                track.send(roads[-1], definition, departSpeed=speed, speedFactor=self.vehicle.speed_factor)
        for starts_standing, speed in ((True, "0"), (False, "avg")):
            for _ in range(math.ceil(repeats / 3)):
                road = track.open_road(entry_length, self.limit, self.width)
                self.entries[starts_standing].append(road)
                for definition, factor in self._drivers(ENTERING_VEHICLES):
                    track.send(road, definition, departSpeed=speed, speedFactor=factor)

    def _drivers(self, count: int) -> list[tuple[str, float]]:
        """Definitions and speed factors in a random order. Even quantiles make a small sample typical."""
        mean, deviation = self.vehicle.speed_factor, self.vehicle.speed_deviation
        quantiles = [NormalDist().inv_cdf((rank + 0.5) / count) for rank in range(count)]
        factors = [max(mean + deviation * quantile, mean / 5) for quantile in quantiles]
        self._random.shuffle(factors)
        definitions = self._random.sample(self.vehicle.definitions, len(self.vehicle.definitions))
        return list(zip(cycle(definitions), factors))

    def _queue(self, track: Track, layout: Layout, count: int, distance: float) -> str:
        """A road with vehicles at rest in single file, the first `distance` m before the stop line."""
        position = (count + 1) * max(self.spaces.values())
        road = track.approach(position + distance, layout, self.width)
        for definition, factor in self._drivers(count):
            track.send(
                road,
                definition,
                departPos=position,
                departSpeed=0,
                speedFactor=factor,
                insertionChecks="none",
            )
            position -= self.spaces[definition] + 0.001
        return road

    def measured_types(self, readings: Readings) -> dict[VehicleType, VehicleType]:
        """Each type of the group with its corrections. Nothing, if the vehicles hardly moved."""
        queues = [road for roads in self.queues.values() for road in roads]
        open_roads = [*self.starts, *self.cruises]
        entries = [*self.entries[True], *self.entries[False]]
        if (
            any(len(readings.crossings[road]) < 3 for road in queues)
            or any(len(readings.drives[road]) < 3 for road in entries)
            or not all(readings.drives[road] for road in open_roads)
        ):
            return {}
        abreast = self._abreast(readings, queues) if self.is_abreast else 1.0
        vehicle = replace(self.vehicle, space=self.vehicle.space / abreast)
        turn, slow, fast = (self._headway_factor(readings, vehicle, layout) for layout in self.layouts)
        first_crossing = fmean(readings.crossings[road][0] for road in queues)
        acceleration_loss, cruising_loss = self._loss_factors(readings, vehicle)
        corrections = Corrections(
            turn_headway=turn,
            slow_headway=slow,
            fast_headway=fast,
            start_up=first_crossing / capacity.start_up_lost_time(vehicle),
            acceleration_loss=acceleration_loss,
            cruising_loss=cruising_loss,
            standing_entry=self._entry_factor(readings, vehicle, starts_standing=True),
            moving_entry=self._entry_factor(readings, vehicle, starts_standing=False),
        )
        return {
            kind: replace(kind, space=kind.space / abreast, corrections=corrections) for kind, _ in self.mix
        }

    def _abreast(self, readings: Readings, queues: Sequence[str]) -> float:
        """How many vehicles stand in the length that one would take in single file."""
        standing = [readings.positions[road] for road in queues]
        length = sum(max(fronts) - min(fronts) + self.vehicle.space for fronts in standing)
        return max(1.0, sum(map(len, standing)) * self.vehicle.space / length)

    def _headway_factor(self, readings: Readings, vehicle: VehicleType, layout: Layout) -> float:
        headways = []
        for road in self.queues[layout]:
            times = readings.crossings[road]
            followers = len(times) - 1
            headways.append((times[-1] - times[0] - capacity.slow_start_loss(followers)) / followers)
        return fmean(headways) / capacity.formula_headway(vehicle, *layout, self.step)

    def _loss_factors(self, readings: Readings, vehicle: VehicleType) -> tuple[float, float]:
        """Those of the acceleration loss and of the cruising loss."""
        cruises = [readings.drives[road][0] for road in self.cruises]
        starts = [readings.drives[road][0] for road in self.starts]
        cruising_time_loss = fmean(drive.time_loss for drive in cruises)
        free_time = fmean(drive.duration - drive.time_loss for drive in cruises)
        expected = free_time * capacity.cruising_loss(vehicle, self.limit, self.step)
        starting_loss = fmean(drive.time_loss - drive.waiting_time for drive in starts) - cruising_time_loss
        return (
            max(starting_loss, 0.0) / capacity.formula_acceleration_loss(vehicle, self.limit),
            max(cruising_time_loss, 0.0) / expected if expected else 1.0,
        )

    def _entry_factor(self, readings: Readings, vehicle: VehicleType, *, starts_standing: bool) -> float:
        headways = []
        for road in self.entries[starts_standing]:
            departures = sorted(drive.depart for drive in readings.drives[road])
            headways.append((departures[-1] - departures[0]) / (len(departures) - 1))
        return fmean(headways) / capacity.entry_headway(vehicle, starts_standing, self.step)
