"""The capacity of each lane under a timing, and its degree of saturation. Every v/c comes from here."""

import copy
from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.capacity import BUNCHING, CRITICAL_GAP, STOP_SIGN_HEADWAY
from sumo_bandsync.delay.movements import Movements
from sumo_bandsync.delay.stage_table import GREEN, RED, STOP, YIELD, StageTable

# The Highway Capacity Manual's k. Its 0.5 is for Poisson arrivals; platoons are more regular.
INCREMENTAL_DELAY_FACTOR = 0.3
# Permitted turns that wait inside the junction leave when the green ends: this many a cycle.
SNEAKERS = 1.5
# Webster's formula has a pole at a v/c of 1. Beyond this v/c, a power law continues it.
WEBSTER_LIMIT = 0.9
ACTUATION_ROUNDS = 4


class Loads(NamedTuple):
    """How a timing loads the lanes."""

    by_connection: Floats
    """The v/c of each connection's lane."""
    shares: Floats
    """The share of its movement that takes each connection."""
    by_movement: Floats
    """The mean v/c of the lanes that each movement takes."""


class Capacities:
    """What the movements can pass if each signal runs the sequence in its row of `table`."""

    def __init__(self, movements: Movements, table: StageTable) -> None:
        self.movements = movements
        self.table = table
        self._signals = movements.signals[movements.connection_movements]
        lights = table.lights[self._signals, :, movements.connection_links]
        self.rates = self._rates(lights)
        """By connection and stage, the vehicles per second that can pass."""
        stage_before = (np.arange(lights.shape[1]) - 1) % table.stage_counts[self._signals, None]
        was_red = np.take_along_axis(lights, stage_before, axis=1) == RED
        self._green_starts = ((lights != RED) & was_red).sum(axis=1)
        sneakers = np.where((lights == YIELD).any(axis=1), SNEAKERS, 0.0)
        lost_time = self._green_starts * movements.lost_times[movements.connection_movements]
        self._extra_per_cycle = sneakers - lost_time * self.rates.max(axis=1)

    def _rates(self, lights: np.ndarray) -> Floats:
        movements = self.movements
        owners = movements.connection_movements
        protected = np.zeros((len(movements), lights.shape[1]))
        np.maximum.at(protected, owners, np.where(lights == GREEN, movements.flows[owners, None], 0.0))
        opposing = np.zeros_like(protected)
        np.add.at(opposing, movements.yielding, protected[movements.opposing])
        # A stage carries the hour's opposing flow in about half of the time.
        open_share = np.exp(-2 * opposing[owners] * CRITICAL_GAP / BUNCHING).clip(0.1)
        headways = movements.headways[owners, None]
        rates: Floats = np.select(
            [lights == GREEN, lights == YIELD, lights == STOP],
            [1 / headways, open_share / headways, open_share / (headways + STOP_SIGN_HEADWAY)],
        )
        return rates

    def loads(self, durations: Floats, growth: float = 1.0) -> Loads:
        """The v/c with these durations, at `growth` times the flows. Drivers even out their lanes."""
        if growth != 1:
            grown = copy.copy(self.movements)
            grown.flows = growth * grown.flows
            return Capacities(grown, self.table).loads(durations)
        movements = self.movements
        durations = durations[self._signals]
        per_cycle = (self.rates * durations).sum(axis=1) + self._extra_per_cycle
        is_served = per_cycle > 0
        demand = movements.flows[movements.connection_movements] * durations.sum(axis=1)
        # A link that is never green has no capacity to compare with. Its lane is simply not taken.
        alone = demand / np.where(is_served, per_cycle, 1e-3)
        shares = movements.lane_shares(alone)
        lanes = np.bincount(movements.connection_lanes, np.where(is_served, shares * alone, 0.0))
        by_connection = lanes[movements.connection_lanes].astype(float)
        by_movement = np.bincount(movements.connection_movements, by_connection * shares, len(movements))
        return Loads(by_connection, shares, by_movement.clip(1e-6))

    def incremental_delays(self, loads: Loads, growth: float = 1.0) -> Floats:
        """Each movement's delay from chance and overload, in s per vehicle, at `growth` times the flows."""
        movements = self.movements
        owners, lanes = movements.connection_movements, movements.connection_lanes
        lane_vehicles = np.bincount(lanes, loads.shares * movements.flows[owners])[lanes] * movements.duration
        lane_capacities = lane_vehicles / loads.by_connection.clip(1e-6)
        capacities = np.bincount(owners, loads.shares * lane_capacities, len(movements)).clip(1e-6)
        saturations = growth * loads.by_movement
        excess = saturations - 1
        chance = 8 * INCREMENTAL_DELAY_FACTOR * saturations / capacities
        delays: Floats = movements.duration / 4 * (excess + np.sqrt(excess**2 + chance))
        return delays

    def marginal_savings(self, durations: Floats) -> Floats:
        """By signal and stage, the delay per second that one more second of it would save, by Webster."""
        movements = self.movements
        loads = self.loads(durations)
        flows = loads.shares * movements.flows[movements.connection_movements]
        lane_flows = np.bincount(movements.connection_lanes, flows)[movements.connection_lanes]
        cycles = durations.sum(axis=1)[self._signals]
        usefulness = self.rates / self.rates.max(axis=1, keepdims=True).clip(1e-9)
        greens = (usefulness * durations[self._signals]).sum(axis=1).clip(1)
        x = loads.by_connection.clip(max=WEBSTER_LIMIT)
        uniform = (cycles - greens) / (cycles - x * greens).clip(1) / self._green_starts.clip(1)
        random = INCREMENTAL_DELAY_FACTOR * x**2 * (2 - x) / (1 - x) ** 2 / greens
        random *= (loads.by_connection / WEBSTER_LIMIT).clip(1) ** 4
        saved = flows * (uniform + random / lane_flows.clip(1e-9))
        savings = np.zeros_like(durations)
        np.add.at(savings, self._signals, saved[:, None] * usefulness)
        return savings

    def mean_durations(self, plan: Candidate) -> tuple[Floats, Floats]:
        """The mean durations of the stages once greens gap out, and how much earlier the first one starts."""
        responses = self.table.responses
        is_free = plan.is_free[:, None]
        is_coordinated = responses["is_coordinated"] & ~is_free
        varies = np.isfinite(responses["shortest"]) & ~is_coordinated
        if not varies.any():
            return plan.durations, np.zeros(len(plan.starts))
        longest = np.where(is_free, responses["longest"], plan.durations)
        coordinated_so_far = is_coordinated.cumsum(axis=1)
        takes_the_rest = is_coordinated & (coordinated_so_far == 1)
        durations = plan.durations
        for _ in range(ACTUATION_ROUNDS):
            saturations = self._stage_saturations(durations)
            # A green lasts until its queue has gone, and then while vehicles follow closely.
            needed = 1.15 * saturations * durations + 3 * np.sqrt(saturations)
            lasting = np.minimum(longest, np.maximum(responses["shortest"], needed))
            durations = np.where(varies, lasting, plan.durations)
            saved = (plan.durations - durations).sum(axis=1, keepdims=True)
            durations = durations + np.where(takes_the_rest, saved, 0.0)
        # The first coordinated stage ends on time.
        up_to_it = (coordinated_so_far == 0) | takes_the_rest
        longer = np.where(up_to_it, durations - plan.durations, 0.0).sum(axis=1)
        return durations, np.where(is_coordinated.any(axis=1), longer, 0.0)

    def _stage_saturations(self, durations: Floats) -> Floats:
        """By signal and stage, the highest v/c among the lanes that depend on the stage."""
        served = self.rates * durations[self._signals]
        reliance = served / served.max(axis=1, keepdims=True).clip(1e-9)
        lanes = np.where(self._green_starts > 0, self.loads(durations).by_connection, 0.0)
        saturations = np.zeros_like(durations)
        np.maximum.at(saturations, self._signals, lanes[:, None] * np.sqrt(reliance))
        return saturations
