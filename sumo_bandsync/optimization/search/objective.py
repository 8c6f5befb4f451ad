"""What the search minimises, and at which signal each part of it arises."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

import numpy as np

from sumo_bandsync.delay.calibration import Observation
from sumo_bandsync.delay.candidate import RED, Candidate, Floats
from sumo_bandsync.delay.links import Links
from sumo_bandsync.delay.samples import type_of
from sumo_bandsync.network.trips import Run, Trip
from sumo_bandsync.optimization.acceptance import excused_teleports
from sumo_bandsync.optimization.search.parameters import SearchParameters, Trial
from sumo_bandsync.optimization.search.space import Space

# Teleports that would get a winner refused count this many times more.
BEYOND_CHANCE = 4.0


class Objective:
    """Weighted delay and stops, and a charge for each teleport beyond those of the scenario as given."""

    def __init__(
        self, space: Space, links: Links, parameters: SearchParameters, given: Sequence[Trial]
    ) -> None:
        self.space, self.links, self.parameters = space, links, parameters
        runs = [run for trial in given for run in trial]
        self.trips = fmean(len(run.trips) for run in runs)
        self.usual_teleports = fmean(run.teleports for run in runs)
        self._excused = excused_teleports(given)
        self._usual_places = np.mean([self._places(run) for run in runs], axis=0)
        self.weights = self._movement_weights(runs)
        """The mean weight of each movement's vehicles."""
        walked = fmean(sum(walk.delay for walk in run.walks) for run in runs)
        self._walkers = 0.0
        if weight := walked and parameters.weights.get("pedestrian"):
            self._crossings = np.zeros(space.controllers.lights.shape[::2])
            for row, phasing in enumerate(space.phasings):
                self._crossings[row, list(phasing.conflicts.crossings)] = 1
            self._walkers = weight * walked / max(self._waits(space.given).sum(), 1.0)

    def cost(self, trial: Trial) -> float:
        """In seconds per vehicle."""
        extra = max(0.0, fmean(run.teleports for run in trial) - self.usual_teleports)
        extra += BEYOND_CHANCE * max(0.0, extra - self._excused)
        return self.parameters.cost(trial) + self.parameters.teleport_cost * extra / self.trips

    def observation(self, candidate: Candidate, trial: Trial) -> Observation:
        """What the trial showed, by movement and by signal."""
        lost = np.mean([self.links.observed(run) for run in trial], axis=0)
        extra = self.extra_teleports(trial)
        charges = self.parameters.teleport_cost * extra * (1 + BEYOND_CHANCE * (extra.sum() > self._excused))
        for mode, weight in self.parameters.weights.items():
            parts = (replace(run, trips=tuple(t for t in run.trips if t.mode == mode)) for run in trial)
            charges += (weight - 1) * self.by_signal(np.mean(list(map(self.links.observed, parts)), axis=0))
        if self.parameters.stop_weight:
            charges += self.parameters.stop_weight * np.mean(
                [self._stops(run, lost) for run in trial], axis=0
            )
        teleports = fmean(run.teleports for run in trial)
        return Observation(candidate, trial[0].seed, self.cost(trial), teleports, lost, charges)

    def extra_teleports(self, runs: Sequence[Run]) -> Floats:
        """Per run and signal, beyond those of the scenario as given."""
        extra: Floats = (np.mean([self._places(run) for run in runs], axis=0) - self._usual_places).clip(0)
        return extra

    def by_signal(self, values: Floats) -> Floats:
        """The sums of the movements' values."""
        return np.bincount(self.links.approaches.movement_signal, values, len(self.links.rows)).astype(float)

    def walking(self, plan: Candidate) -> Floats | float:
        """The weighted seconds that pedestrians are forecast to wait at each signal."""
        return self._walkers and self._walkers * self._waits(plan)

    def _waits(self, plan: Candidate) -> Floats:
        """A run does not say where people wait, so every crossing is taken to have as many, at random."""
        is_red = self.space.controllers.lights[plan.sequences] == RED
        reds = (is_red * plan.durations[:, :, None]).sum(axis=1)
        waits: Floats = (self._crossings[plan.sequences] * reds**2).sum(axis=1) / (2 * plan.cycles)
        return waits

    def _stops(self, run: Run, lost: Floats) -> Floats:
        """A run does not say where a vehicle stopped, so its signals share that by their mean delays."""
        stops, shares = np.zeros(len(lost)), lost / self.links.flows + 1e-3
        for trip in (trip for trip in run.trips if trip.stops):
            own = self._movements(trip)
            stops[own] += trip.stops * shares[own] / shares[own].sum()
        return self.by_signal(stops)

    def _movements(self, trip: Trip) -> list[int]:
        movements = (each.movement for each in self.links.traversals(trip.route, type_of(trip)))
        return [self.links.movements[each] for each in movements if each in self.links.movements]

    def _movement_weights(self, runs: Sequence[Run]) -> Floats:
        totals = np.zeros((2, len(self.links.movements)))
        for trip in (trip for run in runs if self.parameters.weights for trip in run.trips):
            totals[:, self._movements(trip)] += [[self.parameters.weights.get(trip.mode, 1.0)], [1.0]]
        weights: Floats = np.where(totals[1] > 0, totals[0] / totals[1].clip(1), 1.0)
        return weights

    def _places(self, run: Run) -> Floats:
        """Each teleport goes to the signal that its vehicle was heading for, or else to all on its route."""
        places = np.zeros(len(self.links.rows))
        for trip in (trip for trip in run.trips if trip.teleports):
            rows, blamed, first = [], [], 0
            for traversal in self.links.traversals(trip.route, type_of(trip)):
                rows.append(self.links.rows[traversal.approach.signal or ""])
                if not run.teleports_at.keys().isdisjoint(trip.route[first : first + traversal.edges]):
                    blamed.append(rows[-1])
                first += traversal.edges
            for row in blamed or rows:
                places[row] += trip.teleports / len(blamed or rows)
        return places
