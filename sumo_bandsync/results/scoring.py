"""Group the vehicles of runs, and set each plan's runs against the baseline's."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from statistics import fmean

from sumo_bandsync.model.corridor import Corridor
from sumo_bandsync.model.run import Run, Trip
from sumo_bandsync.results.comparison import GROUPS, Outcome, Scores
from sumo_bandsync.scenario.scenario import Scenario
from sumo_bandsync.simulation.statistics import paired_change

Figures = dict[str, dict[str, float]]
"""Group, then measure, for one run."""


def outcomes(
    scenario: Scenario,
    corridor: Corridor | None,
    baseline: Sequence[Run],
    plans: Sequence[tuple[str, Sequence[Run]]],
) -> tuple[Outcome, tuple[Outcome, ...]]:
    """Every list of runs is in the same order of seeds."""
    approaches = _approaches(scenario, corridor) if corridor else {}

    @cache
    def group_of(route: tuple[str, ...]) -> str | None:
        """By the approach on which the vehicle first meets one of the corridor's signals."""
        return next((approaches[move] for move in pairwise(route) if move in approaches), None)

    def figures(run: Run) -> Figures:
        members: dict[str, list[Trip]] = {
            "all": list(run.trips),
            "buses": [trip for trip in run.trips if trip.is_bus],
        }
        for trip in run.trips:
            members.setdefault(group_of(trip.route) or "", []).append(trip)
        has_emissions = any(trip.fuel for trip in run.trips)
        found = {group: _measures(members[group], has_emissions) for group in GROUPS if members.get(group)}
        found["all"]["teleports"] = run.teleports
        return found

    given = [figures(run) for run in baseline]
    return _outcome("as given", given, None), tuple(
        _outcome(name, list(map(figures, runs)), given) for name, runs in plans
    )


def _approaches(scenario: Scenario, corridor: Corridor) -> dict[tuple[str, str], str]:
    along = {
        edge: name
        for name, way in (("inbound", corridor.inbound), ("outbound", corridor.outbound))
        for edge in way.edges
    }
    return {
        (each.source, each.target): along.get(each.source, "side_streets")
        for signal in corridor.signals
        for each in scenario.network.controlled[signal]
    }


def _measures(trips: Sequence[Trip], has_emissions: bool) -> dict[str, float]:
    arrived = [trip for trip in trips if trip.arrived]
    found = {
        "vehicles": len(trips),
        "delay": fmean(trip.delay for trip in trips),
        "stops": fmean(trip.stops for trip in trips),
        "travel_time": fmean(trip.duration for trip in arrived or trips),
        "throughput": len(arrived),
        "teleports": sum(trip.teleports for trip in trips),
    }
    return found | (
        {"fuel": fmean(t.fuel for t in trips), "co2": fmean(t.co2 for t in trips)} if has_emissions else {}
    )


def _outcome(name: str, runs: Sequence[Figures], given: Sequence[Figures] | None) -> Outcome:
    groups = {}
    for group in GROUPS:
        # A small group can be empty on a seed. Only seeds that have it on both sides are paired.
        pairs = [
            (old[group], new[group])
            for old, new in zip(given or runs, runs, strict=True)
            if group in old and group in new
        ]
        if pairs:
            keys = [
                key
                for key in pairs[0][1]
                if key != "vehicles" and all(key in old and key in new for old, new in pairs)
            ]
            groups[group] = Scores(
                fmean(new["vehicles"] for _, new in pairs),
                {key: fmean(new[key] for _, new in pairs) for key in keys},
                {
                    key: paired_change([old[key] for old, _ in pairs], [new[key] for _, new in pairs])
                    for key in keys
                    if given
                },
            )
    return Outcome(name, groups, tuple(run["all"]["delay"] for run in runs))
