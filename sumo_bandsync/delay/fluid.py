"""The fluid model: traffic as flow profiles that repeat every cycle, as in Robertson's TRANSYT (1969).

A movement's arrivals are the departures of those upstream, delayed and dispersed. Unlike TRANSYT's, the
dispersion is Gaussian. The queue over one cycle gives the uniform delay, and the Highway Capacity Manual's
incremental delay adds chance and overload. Queues take no room, so the model knows nothing of spillback. It
needs no compiler, and takes milliseconds.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.arrays import Complexes, Floats, Integers
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.capacity import GREEN_EXTENSION, SHORTEST_STOP, SLOWNESS
from sumo_bandsync.delay.saturation import Capacities

SLICES = 64
HARMONICS = SLICES // 4
# Platoons are passed from signal to signal this many times.
SWEEPS = 5
# The standard deviation of a platoon's travel time has a part in proportion to it, and a fixed part in s.
DISPERSION, JITTER = 0.1, 1.5
# A queue that never clears has no steady state. What lies above this v/c is left to the incremental delay.
HIGHEST_STEADY_SATURATION = 0.97


@dataclass(frozen=True)
class Profiles:
    """A plan's steady state. Each array has a row per movement, and profiles have a column per slice.

    The slices of a cycle count from the start of the signal's own first stage.
    """

    cycles: Floats
    departures: Floats
    waits: Floats
    """The seconds lost by a vehicle that arrives in each slice."""
    delays: Floats
    """Seconds per vehicle."""
    saturations: Floats


class Transfers(NamedTuple):
    """How platoons travel. Both arrays are by platoon and by harmonic of the cycle downstream."""

    harmonics: Integers
    """The harmonic upstream that feeds it."""
    factors: Complexes


class FluidModel(Capacities):
    """The delays of plans in which each signal runs one sequence of stages."""

    def profiles(self, plan: Candidate, *, platoons: bool = True) -> Profiles:
        """Without `platoons`, vehicles arrive evenly, as at a signal on its own."""
        movements = self.movements
        durations, early_starts = self.mean_durations(plan)
        cycles = durations.sum(axis=1)[movements.signals]
        loads = self.loads(durations)
        demand = movements.flows * cycles
        service = self._service(durations, early_starts, loads.shares)
        # A lane's other users take their share of its green.
        steady = loads.by_movement.clip(max=HIGHEST_STEADY_SATURATION)
        service *= (demand / steady / service.sum(axis=1))[:, None]
        arrivals = np.repeat(demand[:, None] / SLICES, SLICES, axis=1)
        queues, departures = _queues(arrivals, service)
        if platoons:
            transfers = self.transfers(plan, cycles)
            for _ in range(SWEEPS - 1):
                arrivals = self._arrivals(departures, transfers, demand)
                queues, departures = _queues(arrivals, service)
        # A sliver of a queue makes a vehicle that meets an empty red wait for the green.
        ahead = (queues[:, 1:] + queues[:, :-1]) / 2 + service.max(axis=1, keepdims=True) / 20
        waits = _slices_to_pass(ahead, service) * cycles[:, None] / SLICES
        waits += movements.stop_losses[:, None] * (waits / SHORTEST_STOP).clip(max=1)
        uniform_delays = (waits * arrivals).sum(axis=1) / demand.clip(1e-9)
        delays = uniform_delays + self.incremental_delays(loads)
        return Profiles(cycles, departures, waits, delays, loads.by_movement)

    def transfers(self, plan: Candidate, cycles: Floats) -> Transfers:
        """A platoon keeps its shape only between signals whose `cycles` (by movement) are in step."""
        movements = self.movements
        sources, targets = movements.platoon_sources, movements.platoon_targets
        upstream = movements.signals[sources]
        downstream = movements.signals[targets]
        both_timed = ~plan.is_free[upstream] & ~plan.is_free[downstream]
        ratios = cycles[sources] / cycles[targets]
        harmonics = ratios[:, None] * np.arange(HARMONICS)
        is_fed = (np.abs(harmonics - harmonics.round()) < 1e-4) & (harmonics < HARMONICS)
        is_fed &= (both_timed | (upstream == downstream))[:, None]

        times = SLOWNESS * movements.platoon_times
        lags = times + movements.stop_losses[sources] / 2 + plan.starts[upstream] - plan.starts[downstream]
        variances = (DISPERSION * times) ** 2 + JITTER**2
        frequencies = 2 * np.pi * np.arange(HARMONICS) / cycles[targets, None]
        shifts = np.exp(-1j * frequencies * lags[:, None] - frequencies**2 * variances[:, None] / 2)
        shares = movements.platoon_flows / movements.flows[sources] / ratios
        return Transfers(
            np.where(is_fed, harmonics.round(), 0).astype(np.int64),
            np.where(is_fed, shares[:, None] * shifts, 0),
        )

    def platoon_spectra(self, departures: Floats, transfers: Transfers) -> Complexes:
        """The spectrum of each platoon as it arrives."""
        leaving = np.fft.rfft(departures)[self.movements.platoon_sources[:, None], transfers.harmonics]
        spectra: Complexes = leaving * transfers.factors
        return spectra

    def _arrivals(self, departures: Floats, transfers: Transfers, demand: Floats) -> Floats:
        spectra = np.zeros((len(demand), HARMONICS), dtype=complex)
        targets, first_platoons = np.unique(self.movements.platoon_targets, return_index=True)
        if len(targets):
            spectra[targets] = np.add.reduceat(self.platoon_spectra(departures, transfers), first_platoons)
        spectra[:, 0] = demand
        arrivals: Floats = np.fft.irfft(spectra, SLICES).clip(1e-12)
        arrivals *= (demand / arrivals.sum(axis=1))[:, None]
        return arrivals

    def _service(self, durations: Floats, early_starts: Floats, shares: Floats) -> Floats:
        """In proportion, what each movement can pass in each slice."""
        movements = self.movements
        rates = np.zeros((len(movements), durations.shape[1]))
        np.add.at(rates, movements.connection_movements, self.rates * shares[:, None])
        cycles = durations.sum(axis=1, keepdims=True)
        slice_bounds = np.arange(SLICES + 1) / SLICES * cycles + (early_starts - GREEN_EXTENSION)[:, None]
        whole_cycles, within = np.divmod(slice_bounds, cycles)
        stage_starts = durations.cumsum(axis=1) - durations
        shown_so_far = (within[:, None, :] - stage_starts[:, :, None]).clip(0, durations[:, :, None])
        shown_so_far += whole_cycles[:, None, :] * durations[:, :, None]
        shown = np.diff(shown_so_far, axis=2)
        service: Floats = np.einsum("ms,msk->mk", rates, shown[movements.signals])
        return service + 1e-9


def _queues(arrivals: Floats, service: Floats) -> tuple[Floats, Floats]:
    """The queue at each bound of a slice, and the departures in each slice, once a first cycle has passed."""
    growth = np.cumsum(np.tile(arrivals - service, 2), axis=1)
    queues = (growth - np.minimum.accumulate(growth.clip(max=0), axis=1))[:, SLICES - 1 :]
    return queues, arrivals - np.diff(queues, axis=1)


def _slices_to_pass(ahead: Floats, service: Floats) -> Floats:
    """The slices that it takes, from the middle of each, to pass the vehicles that are ahead."""
    count = len(service)
    per_cycle = service.sum(axis=1, keepdims=True) + 1e-12
    # All rows in one rising series, three cycles to each, so that one interpolation serves them all.
    passed = np.cumsum(np.tile(service / per_cycle + 1e-9, 3).ravel()).reshape(count, -1)
    wanted = passed[:, :SLICES] - service / per_cycle / 2 + (ahead / per_cycle).clip(max=1.9)
    slices = np.arange(passed.size, dtype=float)
    leaving = np.interp(wanted, passed.ravel(), slices + 1)
    waits: Floats = leaving - slices.reshape(count, -1)[:, :SLICES] - 0.5
    return waits.clip(0)
