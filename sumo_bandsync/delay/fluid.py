"""The fluid model: traffic as flow profiles that repeat every cycle, as in Robertson's TRANSYT (1969).

A movement's arrivals are the departures of those upstream, delayed and dispersed. Its queue over one cycle
gives the uniform delay, and the Highway Capacity Manual's incremental delay adds chance and overload. Queues
take no room, so it knows nothing of spillback. It needs no compiler, and takes milliseconds.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.delay import capacity
from sumo_bandsync.delay.candidate import GREEN, RED, STOP, YIELD, Candidate, Control, Controllers, Floats
from sumo_bandsync.delay.movements import Movements

SLICES = 64
SWEEPS = 5
# The spread of a platoon's travel time: a share of it, and seconds besides.
DISPERSION, JITTER = 0.1, 1.5
# A queue that never clears has no steady state. What lies above this v/c is left to the incremental delay.
FULLEST = 0.97
# The manual's factor on the incremental delay. Its 0.5 is for Poisson arrivals; platoons are more regular.
CHANCE = 0.3
# Permitted turns that wait inside the junction leave when the green ends: this many a cycle.
SNEAKERS = 1.5
# Opposing vehicles come in platoons, and close this many times fewer gaps than if they came at random.
BUNCHING = 2.25
ACTUATION_ROUNDS = 4


@dataclass(frozen=True)
class Profiles:
    """A plan's steady state. Each array has a row per movement, and profiles have a column per slice."""

    cycles: Floats
    departures: Floats
    waits: Floats
    """The seconds lost by a vehicle that arrives in each slice."""
    delays: Floats
    """Seconds per vehicle."""
    saturations: Floats


class FluidModel:
    """For one order of each signal's stages. Slices count from the start of each signal's own first stage."""

    def __init__(self, movements: Movements, controllers: Controllers) -> None:
        self.movements, self.controllers = movements, controllers
        self.rows = movements.signals[movements.way_movements]
        lights = controllers.lights[self.rows, :, movements.way_links]
        flows = movements.flows[movements.way_movements, None]
        protected = np.zeros((len(movements), lights.shape[1]))
        np.maximum.at(protected, movements.way_movements, flows * (lights == GREEN))
        opposed = np.zeros_like(protected)
        np.add.at(opposed, movements.yielding, protected[movements.opposing])
        # A stage carries the hour's opposing flow in about half of the time.
        gaps = np.exp(-2 * opposed[movements.way_movements] * capacity.CRITICAL_GAP / BUNCHING).clip(0.1)
        headways = movements.headways[movements.way_movements, None]
        self.rates = np.select(
            [lights == GREEN, lights == YIELD, lights == STOP],
            [1 / headways, gaps / headways, gaps / (headways + capacity.STOP_SIGN_HEADWAY)],
        )
        """Vehicles per second that each way can pass in each stage."""
        self.is_permitted = (lights == YIELD).any(axis=1)
        counts = controllers.stage_counts[self.rows, None]
        before = np.take_along_axis(lights, (np.arange(lights.shape[1]) - 1) % counts, axis=1)
        self.green_starts = ((lights != RED) & (before == RED)).sum(axis=1)

    def saturations(self, durations: Floats, flows: Floats | None = None) -> tuple[Floats, Floats]:
        """The v/c of each way's lane, and the share of its movement that takes the way."""
        movements, own = self.movements, durations[self.rows]
        gained = -self.green_starts * capacity.LOST_TIME
        passed = (
            (self.rates * own).sum(axis=1) + gained * self.rates.max(axis=1) + SNEAKERS * self.is_permitted
        )
        # A link that is never green has no capacity to compare with. Its lane is simply not taken.
        loads = (
            (movements.flows if flows is None else flows)[movements.way_movements]
            * own.sum(axis=1)
            / np.where(passed > 0, passed, 1e-3)
        )
        shares = movements.lane_shares(loads)
        lanes = np.bincount(movements.way_lanes, shares * loads * (passed > 0)).astype(float)
        return lanes[movements.way_lanes], shares

    def overflow(self, durations: Floats, flows: Floats) -> Floats:
        """For each signal, the incremental delay per second if the movements had these flows."""
        own, (lanes, shares) = self.movements, self.saturations(durations, flows)
        delays = self._incremental(
            lanes, shares, np.bincount(own.way_movements, lanes * shares, len(own)).clip(1e-6)
        )
        return np.bincount(own.signals, own.flows * delays, len(durations)).astype(float)

    def needs(self, durations: Floats) -> Floats:
        """For each signal and stage, the highest v/c among the lanes that depend on the stage."""
        served = self.rates * durations[self.rows]
        reliance = served / served.max(axis=1, keepdims=True).clip(1e-9)
        is_stopped = self.green_starts[:, None] > 0
        needs = np.zeros_like(durations)
        np.maximum.at(
            needs, self.rows, self.saturations(durations)[0][:, None] * np.sqrt(reliance) * is_stopped
        )
        return needs

    def gains(self, durations: Floats) -> Floats:
        """By signal and stage, the delay per second that one more second of it would save, by Webster."""
        movements, own = self.movements, durations[self.rows]
        lanes, shares = self.saturations(durations)
        flows, cycles, full = (
            shares * movements.flows[movements.way_movements],
            own.sum(axis=1),
            lanes.clip(max=0.9),
        )
        worth = self.rates / self.rates.max(axis=1, keepdims=True).clip(1e-9)
        greens = (worth * own).sum(axis=1).clip(1)
        uniform = (cycles - greens) / (cycles - full * greens).clip(1) / self.green_starts.clip(1)
        chance = CHANCE * full**2 * (2 - full) / (1 - full) ** 2 * (lanes / 0.9).clip(1) ** 4 / greens
        saved = flows * (
            uniform + chance / np.bincount(movements.way_lanes, flows)[movements.way_lanes].clip(1e-9)
        )
        gains = np.zeros_like(durations)
        np.add.at(gains, self.rows, saved[:, None] * worth)
        return gains

    def actuated(self, plan: Candidate) -> tuple[Floats, Floats]:
        """The mean durations of the stages once greens gap out, and how much earlier the first one starts."""
        own, is_free = self.controllers, (plan.modes != Control.TIMED)[:, None]
        varies = np.isfinite(own.shortest) & (is_free | ~own.is_coordinated)
        durations, longest = plan.durations, np.where(is_free, own.longest, plan.durations)
        takers = own.is_coordinated & ~is_free
        for _ in range(ACTUATION_ROUNDS if varies.any() else 0):
            needs = self.needs(durations)
            # A green lasts until its queue has gone, and then while vehicles follow closely.
            lasting = np.minimum(
                longest, np.maximum(own.shortest, 1.15 * needs * durations + 3 * np.sqrt(needs))
            )
            durations = np.where(varies, lasting, plan.durations)
            saved = (plan.durations - durations).sum(axis=1, keepdims=True)
            durations = durations + saved * (takers & (takers.cumsum(axis=1) == 1))
        later = (durations - plan.durations) * (takers.cumsum(axis=1) - takers == 0)
        return durations, later.sum(axis=1) * takers.any(axis=1)

    def profiles(self, plan: Candidate, *, platoons: bool = True) -> Profiles:
        """Without `platoons`, vehicles arrive evenly, as at a signal on its own."""
        movements, (durations, earlier) = self.movements, self.actuated(plan)
        cycles, flows = durations.sum(axis=1)[movements.signals], movements.flows
        lanes, shares = self.saturations(durations)
        saturations = np.bincount(movements.way_movements, lanes * shares, len(movements)).clip(1e-6)
        service = self._service(durations, earlier, shares)
        # A lane's other users take their share of its green.
        demand = flows * cycles
        service *= (demand / saturations.clip(max=FULLEST) / service.sum(axis=1))[:, None]
        arrivals = np.repeat(demand[:, None] / SLICES, SLICES, axis=1)
        links = self.transfers(plan, cycles)
        for sweep in range(SWEEPS if platoons else 1):
            growth = np.cumsum(np.tile(arrivals - service, 2), axis=1)
            queues = (growth - np.minimum.accumulate(growth.clip(max=0), axis=1))[:, SLICES - 1 :]
            departures = arrivals - np.diff(queues, axis=1)
            if platoons and sweep < SWEEPS - 1:
                arrivals = self._arrivals(departures, links, demand)
        waits = _waits(
            (queues[:, 1:] + queues[:, :-1]) / 2 + service.max(axis=1, keepdims=True) / 20, service
        )
        waits *= cycles[:, None] / SLICES
        waits += movements.stop_losses[:, None] * (waits / capacity.SHORTEST_STOP).clip(max=1)
        uniform = (waits * arrivals).sum(axis=1) / demand.clip(1e-9)
        return Profiles(
            cycles, departures, waits, uniform + self._incremental(lanes, shares, saturations), saturations
        )

    def transfers(self, plan: Candidate, cycles: Floats) -> tuple[NDArray[np.intp], NDArray[np.complex128]]:
        """For each platoon and harmonic downstream: the harmonic upstream that feeds it, and a factor."""
        own = self.movements
        up, down = own.signals[own.upstream], own.signals[own.downstream]
        ratios = cycles[own.upstream] / cycles[own.downstream]
        in_step = (up == down) | ((plan.modes[up] == Control.TIMED) & (plan.modes[down] == Control.TIMED))
        harmonics = np.arange(SLICES // 4)
        sources = ratios[:, None] * harmonics
        feeds = in_step[:, None] & (np.abs(sources - sources.round()) < 1e-4) & (sources < SLICES // 4)
        times = capacity.SLOWNESS * own.travel_times
        lags = times + own.stop_losses[own.upstream] / 2 + plan.starts[up] - plan.starts[down]
        pace = 2 * np.pi * harmonics / cycles[own.downstream, None]
        spread = (DISPERSION * times) ** 2 + JITTER**2
        share = own.platoon_flows / own.flows[own.upstream] / ratios
        factors = feeds * share[:, None] * np.exp(-1j * pace * lags[:, None] - pace**2 * spread[:, None] / 2)
        return np.where(feeds, sources.round(), 0).astype(np.intp), factors

    def fed(
        self, departures: Floats, links: tuple[NDArray[np.intp], NDArray[np.complex128]]
    ) -> NDArray[np.complex128]:
        """The spectrum of each platoon as it arrives."""
        spectra: NDArray[np.complex128] = (
            np.fft.rfft(departures)[self.movements.upstream[:, None], links[0]] * links[1]
        )
        return spectra

    def _arrivals(
        self, departures: Floats, links: tuple[NDArray[np.intp], NDArray[np.complex128]], demand: Floats
    ) -> Floats:
        spectra = np.zeros((len(demand), SLICES // 4), dtype=complex)
        fed, firsts = np.unique(self.movements.downstream, return_index=True)
        if len(fed):
            spectra[fed] = np.add.reduceat(self.fed(departures, links), firsts)
        spectra[:, 0] = demand
        arrivals: Floats = np.fft.irfft(spectra, SLICES).clip(1e-12)
        arrivals *= (demand / arrivals.sum(axis=1))[:, None]
        return arrivals

    def _service(self, durations: Floats, earlier: Floats, shares: Floats) -> Floats:
        """In proportion, what each movement can pass in each slice."""
        movements, cycles = self.movements, durations.sum(axis=1, keepdims=True)
        rates = np.zeros((len(movements), durations.shape[1]))
        np.add.at(rates, movements.way_movements, self.rates * shares[:, None])
        lag = capacity.GREEN_EXTENSION
        edges = np.arange(SLICES + 1) / SLICES * cycles + (earlier - lag)[:, None]
        turns, within = np.divmod(edges, cycles)
        begun = (within[:, None, :] - (durations.cumsum(axis=1) - durations)[:, :, None]).clip(
            0, durations[:, :, None]
        )
        shown = np.diff(begun + turns[:, None, :] * durations[:, :, None], axis=2)
        service: Floats = np.einsum("ms,msk->mk", rates, shown[movements.signals])
        return service + 1e-9

    def _incremental(self, lanes: Floats, shares: Floats, saturations: Floats) -> Floats:
        own = self.movements
        users = (
            np.bincount(own.way_lanes, shares * own.flows[own.way_movements])[own.way_lanes] * own.duration
        )
        capacities = np.bincount(own.way_movements, shares * users / lanes.clip(1e-6), len(own)).clip(1e-6)
        excess = saturations - 1
        delays: Floats = (
            own.duration / 4 * (excess + np.sqrt(excess**2 + 8 * CHANCE * saturations / capacities))
        )
        return delays


def _waits(ahead: Floats, service: Floats) -> Floats:
    """The slices that it takes, from the middle of each, to pass the vehicles that are ahead."""
    count, total = len(service), service.sum(axis=1, keepdims=True) + 1e-12
    # All rows in one rising series, three cycles to each, so that one interpolation serves them all.
    passed = (np.cumsum(np.tile(service / total + 1e-9, 3).ravel())).reshape(count, -1)
    wanted = passed[:, :SLICES] - service / total / 2 + (ahead / total).clip(max=1.9)
    slices = np.arange(passed.size, dtype=float)
    waits: Floats = (
        np.interp(wanted, passed.ravel(), slices + 1) - slices.reshape(count, -1)[:, :SLICES] - 0.5
    )
    return waits.clip(0)
