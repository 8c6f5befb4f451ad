"""Group the vehicles of runs, and set each plan's runs against the baseline's."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise
from math import fsum
from statistics import fmean

from sumo_bandsync.evaluation.coverage import Area, corridor_approaches
from sumo_bandsync.evaluation.movements import Move, simulated_movements
from sumo_bandsync.evaluation.outcome import (
    GROUP_OF_MODE,
    GROUPS,
    MEASURES,
    AreaOutcome,
    Effectiveness,
    Outcome,
    PeriodOutcome,
)
from sumo_bandsync.evaluation.statistics import paired_change
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.trips import Run, Trip
from sumo_bandsync.sumo.scenario import Scenario

GroupKey = str | int | tuple[int, str]
"""One of `GROUPS` in the whole network, a period's number, or an area's number and one of `GROUPS` in it."""
Figures = dict[GroupKey, dict[str, float]]
"""Group, then measure, for one run."""


def outcomes(
    scenario: Scenario,
    corridors: Sequence[Corridor] | None,
    baseline: Sequence[Run],
    plans: Sequence[tuple[str, Sequence[Run]]],
    areas: Sequence[Sequence[Area]] = (),
    period_starts: Sequence[float] = (),
) -> tuple[Outcome, tuple[Outcome, ...]]:
    """The scenario as given, and each named plan against it. `areas` has those of each plan, if any.

    Every list of runs is in the same order of seeds and levels of demand. A seed may run at several levels.
    """
    starts = period_starts if len(period_starts) > 1 else ()
    periods = list(zip(starts, [*starts[1:], scenario.inputs.end], strict=False))
    approaches = corridor_approaches(scenario, corridors or ())

    def outcome(name: str, runs: Sequence[Run], plan_areas: Sequence[Area], *, is_plan: bool) -> Outcome:
        groups_of = _grouping(approaches, plan_areas)
        # A plan can change routes, so a vehicle stays in the group that it has in the scenario as given.
        members = [_members(run, groups_of, starts) for run in baseline]
        figures = list(map(_figures, baseline, runs, members))
        given = list(map(_figures, baseline, baseline, members)) if is_plan else None
        result = _over_levels(name, baseline, figures, given, plan_areas, periods)
        return replace(result, movements=simulated_movements(scenario, runs))

    planned = (
        outcome(name, runs, areas[number] if areas else (), is_plan=True)
        for number, (name, runs) in enumerate(plans)
    )
    return outcome("as given", baseline, (), is_plan=False), tuple(planned)


def _grouping(
    approaches: Mapping[Move, str], areas: Sequence[Area]
) -> Callable[[tuple[str, ...]], list[GroupKey]]:
    """A function from a route to its groups, by where it first meets the corridors and each area."""
    areas_at: dict[Move, list[int]] = defaultdict(list)
    for number, area in enumerate(areas):
        for move in area.approaches:
            areas_at[move].append(number)

    @cache
    def groups_of(route: tuple[str, ...]) -> list[GroupKey]:
        moves = list(pairwise(route))
        met = [approaches[move] for move in moves if move in approaches]
        groups: list[GroupKey] = [met[0]] if met else []
        entries: dict[int, str] = {}
        for move in moves:
            for number in areas_at.get(move, ()):
                entries.setdefault(number, areas[number].approaches[move])
        for number, group in entries.items():
            groups.append((number, "all"))
            if group:
                groups.append((number, group))
        return groups

    return groups_of


def _members(
    run: Run, groups_of: Callable[[tuple[str, ...]], list[GroupKey]], period_starts: Sequence[float]
) -> dict[GroupKey, list[Trip]]:
    members: dict[GroupKey, list[Trip]] = defaultdict(list)
    for trip in run.trips:
        for group in groups_of(trip.route):
            members[group].append(trip)
        if trip.mode in GROUP_OF_MODE:
            members[GROUP_OF_MODE[trip.mode]].append(trip)
        if period_starts:
            members[max(0, bisect_right(period_starts, trip.due) - 1)].append(trip)
    return members


def _figures(given: Run, run: Run, members: Mapping[GroupKey, Sequence[Trip]]) -> Figures:
    has_emissions = any(trip.fuel for trip in run.trips)
    discarded = max(0, run.discarded - given.discarded)
    found: Figures = {"all": _measures(given.trips, run.trips, discarded, has_emissions)}
    found["all"] |= {"teleports": run.teleports, "unmeasured": run.unmeasured}
    trips = {trip.id: trip for trip in run.trips}
    for group, before in members.items():
        after = [trips[trip.id] for trip in before if trip.id in trips]
        missing = min(discarded, len(before) - len(after))
        if after or missing:
            found[group] = _measures(before, after, missing, has_emissions)
    if run.walks:
        found["pedestrians"] = {
            "vehicles": len(run.walks),
            "delay": fmean(walk.delay for walk in run.walks),
            "throughput": sum(walk.arrived for walk in run.walks),
        }
    return found


def _measures(
    given: Sequence[Trip], trips: Sequence[Trip], discarded: int, has_emissions: bool
) -> dict[str, float]:
    """The figures of `trips`. A vehicle lost beyond those of `given` is charged the worst delay and stops."""
    removed = [trip for trip in trips if trip.removed]
    charged = removed[: max(0, len(removed) - sum(trip.removed for trip in given))]

    def mean_charged(value: Callable[[Trip], float]) -> float:
        worst = max(map(value, (*given, *trips)))
        charges = [worst * discarded, *(worst - value(trip) for trip in charged)]
        return fsum([*map(value, trips), *charges]) / (len(trips) + discarded)

    arrived, seen = [trip for trip in trips if trip.arrived], trips or given
    found = {
        "vehicles": len(trips) + discarded,
        "lost": len(charged) + discarded,
        "delay": mean_charged(lambda trip: trip.delay),
        "stops": mean_charged(lambda trip: trip.stops),
        "travel_time": fmean(trip.duration for trip in arrived or seen),
        "throughput": len(arrived),
        "teleports": sum(trip.teleports for trip in trips),
    }
    return found | (
        {"fuel": fmean(t.fuel for t in seen), "co2": fmean(t.co2 for t in seen)} if has_emissions else {}
    )


def _over_levels(
    name: str,
    cases: Sequence[Run],
    runs: Sequence[Figures],
    given: Sequence[Figures] | None,
    areas: Sequence[Area],
    periods: Sequence[tuple[float, float | None]],
) -> Outcome:
    """`cases` tell the seed and the level of demand of each place in the lists."""

    def outcome(places: Sequence[int]) -> Outcome:
        # Runs that share a seed are not independent, so their mean is one observation.
        by_seed: dict[int, list[int]] = {}
        for place in places:
            by_seed.setdefault(place if cases[place].demand is None else cases[place].seed, []).append(place)
        pairs = [[((given or runs)[place], runs[place]) for place in own] for own in by_seed.values()]
        groups = {group: found for group in GROUPS if (found := _effectiveness(group, pairs, bool(given)))}
        area_outcomes = []
        for number, area in enumerate(areas):
            scores = {group: _effectiveness((number, group), pairs, bool(given)) for group in GROUPS}
            measured = {group: figures for group, figures in scores.items() if figures}
            area_outcomes.append(AreaOutcome(area.kind, area.name, area.signals, measured))
        period_outcomes = []
        for number, (begin, end) in enumerate(periods):
            if figures := _effectiveness(number, pairs, bool(given)):
                period_outcomes.append(PeriodOutcome(begin, end, figures))
        return Outcome(
            name,
            groups,
            tuple(fmean(new["all"]["delay"] for _, new in own) for own in pairs),
            lost=fmean(runs[place]["all"]["lost"] for place in places),
            unmeasured=fmean(runs[place]["all"]["unmeasured"] for place in places),
            areas=tuple(area_outcomes),
            periods=tuple(period_outcomes),
        )

    levels = tuple(
        replace(outcome([place for place, case in enumerate(cases) if case.demand == level]), demand=level)
        for level in sorted({case.demand for case in cases if case.demand is not None})
    )
    return replace(outcome(range(len(cases))), levels=levels)


def _effectiveness(
    group: GroupKey, by_seed: Sequence[Sequence[tuple[Figures, Figures]]], with_changes: bool
) -> Effectiveness | None:
    # A small group can be empty in a run. Only runs that have it on both sides are paired.
    paired = (
        [(old[group], new[group]) for old, new in own if group in old and group in new] for own in by_seed
    )
    seeds = [own for own in paired if own]
    if not seeds:
        return None

    def series(key: str, side: int) -> list[float]:
        return [fmean(pair[side][key] for pair in own) for own in seeds]

    keys = [key for key in MEASURES if all(key in old and key in new for own in seeds for old, new in own)]
    return Effectiveness(
        fmean(series("vehicles", 1)),
        {key: fmean(series(key, 1)) for key in keys},
        {key: paired_change(series(key, 0), series(key, 1)) for key in keys if with_changes},
    )
