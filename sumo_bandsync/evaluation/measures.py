"""Group the vehicles of runs, and set each plan's runs against the baseline's."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import pairwise
from math import fsum
from statistics import fmean

from sumo_bandsync.evaluation.bands import Json
from sumo_bandsync.evaluation.coverage import Area, corridor_approaches
from sumo_bandsync.evaluation.movements import Move, SimulatedMovement, simulated_movements
from sumo_bandsync.evaluation.statistics import Change, Verdict, interval_text, paired_change
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.trips import Run, Trip
from sumo_bandsync.sumo.scenario import Scenario

# Key, title and unit. Throughput is the only one where more is better.
MEASURES = {
    "delay": ("Delay", "s"),
    "stops": ("Stops", ""),
    "travel_time": ("Travel time", "s"),
    "throughput": ("Throughput", "veh"),
    "teleports": ("Teleports", ""),
    "fuel": ("Fuel", "g"),
    "co2": ("CO2", "g"),
}
GROUPS = {
    "all": "All vehicles",
    "outbound": "Outbound",
    "inbound": "Inbound",
    "side_streets": "Side streets",
    "crossing": "Crossing",
    "buses": "Buses",
    "trams": "Trams",
    "cyclists": "Cyclists",
    "pedestrians": "Pedestrians",
}
GROUP_OF_MODE = {"bus": "buses", "tram": "trams", "bicycle": "cyclists", "pedestrian": "pedestrians"}
# When a plan teleports this share of a group more than the scenario does, its delay proves nothing.
TELEPORTED_SHARE = 0.01
MOST_NAMED = 3


@dataclass(frozen=True)
class Effectiveness:
    """One group, averaged over the seeds. All but throughput and teleports are per vehicle or person."""

    vehicles: float
    values: Mapping[str, float]
    changes: Mapping[str, Change] = field(default_factory=dict)
    """Against the scenario as given."""

    def verdict(self, measure: str) -> Verdict:
        """What the interval of the measure's change shows. A gain that teleports may explain is not one."""
        verdict = self.changes[measure].verdict(more_is_better=measure == "throughput")
        return "no clear difference" if verdict == "better" and self.rests_on_teleports else verdict

    def before(self, measure: str) -> float:
        """The measure's value in the scenario as given."""
        return self.values[measure] - self.changes[measure].mean

    @property
    def rests_on_teleports(self) -> bool:
        """Whether so many more vehicles skip a queue by teleport that a good figure cannot be trusted."""
        rise = self.changes.get("teleports", Change(0.0, 0.0, 0.0))
        return rise.mean > max(1.0, TELEPORTED_SHARE * self.vehicles)

    def to_json(self) -> Json:
        """Each value, and its change under the key `<measure>_change`."""
        changes = {
            f"{key}_change": vars(change) | {"verdict": self.verdict(key)}
            for key, change in self.changes.items()
        }
        return {"vehicles": self.vehicles, **self.values, **changes}


@dataclass(frozen=True)
class AreaOutcome:
    """The traffic at one of a plan's corridors or groups, or at its other signals, over its whole trips."""

    kind: str
    name: str
    signals: tuple[str, ...]
    groups: Mapping[str, Effectiveness]

    def to_json(self) -> Json:
        groups = {name: scores.to_json() for name, scores in self.groups.items()}
        return {"kind": self.kind, "name": self.name, "signals": list(self.signals), "groups": groups}


@dataclass(frozen=True)
class PeriodOutcome:
    """The vehicles that were due to depart from `begin` until `end`, in s. The last `end` may be None."""

    begin: float
    end: float | None
    scores: Effectiveness

    def to_json(self) -> Json:
        return {"begin": self.begin, "end": self.end} | self.scores.to_json()


@dataclass(frozen=True)
class Outcome:
    """What SUMO measured as given, or with one plan.

    Attributes:
        file, delay, stops, delay_change, levels, areas, periods: As in the JSON.
        verdict, summary: "better", "worse" or "no clear difference", and a sentence.
        groups: A dict whose entries have `vehicles`, and `values` and `changes` by measure.
    """

    file: str
    groups: Mapping[str, Effectiveness]
    delays: tuple[float, ...]
    """On each seed."""
    lost: float = 0.0
    """Vehicles per run that SUMO discarded or removed, beyond those of the scenario as given."""
    unmeasured: float = 0.0
    """Vehicles per run that SUMO drove without reporting their trips."""
    demand: float | None = None
    """The multiple of the scenario's demand, if this is one of another outcome's `levels`."""
    levels: tuple["Outcome", ...] = ()
    """The outcome at each level of demand, if that was varied. The other fields are then their means."""
    movements: Mapping[Move, SimulatedMovement] = field(default_factory=dict, repr=False)
    """The traffic of each movement at a signal, if the runs read routes."""
    areas: tuple[AreaOutcome, ...] = ()
    """A plan's figures for each part of the network that it times."""
    periods: tuple[PeriodOutcome, ...] = ()
    """The figures for each period, if the scenario or any of the plans has a schedule."""

    @property
    def delay(self) -> float:
        """Seconds per vehicle."""
        return self.groups["all"].values["delay"]

    @property
    def stops(self) -> float:
        """Stops per vehicle."""
        return self.groups["all"].values["stops"]

    @property
    def delay_change(self) -> Change:
        """In seconds per vehicle, against the scenario as given."""
        return self.groups["all"].changes.get("delay", Change(0.0, 0.0, 0.0))

    @property
    def verdict(self) -> Verdict:
        """What the interval of the change in delay shows."""
        everyone = self.groups["all"]
        return everyone.verdict("delay") if everyone.changes else "no clear difference"

    @property
    def is_ever_worse(self) -> bool:
        """Whether it is clearly worse, in the mean or at any level of demand."""
        return any(outcome.verdict == "worse" for outcome in (self, *self.levels))

    @property
    def subject(self) -> str:
        """What a check calls it."""
        return self.file if self.demand is None else f"{self.file} at demand {self.demand:g}"

    @property
    def at_demand(self) -> str:
        """The words that say which demand the figures are for, with a space before them. Empty as given."""
        if len(self.levels) > 1:
            return f" over {self.levels[0].demand:g} to {self.levels[-1].demand:g} times the demand"
        demand = self.levels[0].demand if self.levels else self.demand
        return "" if demand is None else f" at {demand:g} times the demand"

    @property
    def summary(self) -> str:
        """The verdict in a sentence, with its interval."""
        change, before = self.delay_change, self.delay - self.delay_change.mean
        share = f", or {change.mean / before:+.1%}" if before > 0 else ""
        ends = interval_text(change, 1)
        spread = f"95% interval {ends} s" if ends else "one seed gives no interval"
        doubt = "" if self.verdict == change.verdict() else ", but teleports may explain that"
        opening = (
            "makes no clear difference" if self.verdict == "no clear difference" else f"is {self.verdict}"
        )
        return (
            f"{self.file} {opening}{self.at_demand}: delay goes from {before:.1f} to {self.delay:.1f} s per "
            f"vehicle{share} ({change.mean:+.1f} s; {spread}){doubt}."
        )

    @property
    def warnings(self) -> tuple[str, ...]:
        """Whom the plan clearly harms, and what its mean delay hides."""
        found = [
            f"{self.file} clearly harms {group}{self.at_demand}: their "
            f"{'waiting' if group == 'pedestrians' else 'delay'} goes from {own.before('delay'):.1f} to "
            f"{own.values['delay']:.1f} s each."
            for group in GROUP_OF_MODE.values()
            if (own := self.groups.get(group)) and own.changes and own.verdict("delay") == "worse"
        ]
        harmed = [
            area.name
            for area in self.areas
            if "all" in area.groups and area.groups["all"].verdict("delay") == "worse"
        ]
        if harmed and self.verdict != "worse":
            more = f" and {len(harmed) - MOST_NAMED} more" if harmed[MOST_NAMED:] else ""
            found.append(
                f"{self.file} clearly adds delay{self.at_demand} for the traffic of "
                f"{'; '.join(harmed[:MOST_NAMED])}{more}."
            )
        everyone = self.groups["all"]
        if everyone.rests_on_teleports or (everyone.changes and everyone.verdict("teleports") == "worse"):
            found.append(
                f"{self.file} has {everyone.changes['teleports'].mean:.1f} more teleports per run"
                f"{self.at_demand}. A teleport skips a queue, so the plan's delay is understated."
            )
        if self.lost:
            found.append(
                f"With {self.file}, SUMO discards or removes {self.lost:.1f} more vehicles per run. Each is "
                "charged the longest delay in its group, so that the plan gains nothing by losing them."
            )
        if self.unmeasured:
            found.append(
                f"SUMO reports no trip for {self.unmeasured:.0f} vehicles per run, so the figures leave them "
                "out. Remove the parameters that switch off their tripinfo device."
            )
        found += [
            f"{self.file} is worse{level.at_demand}."
            for level in self.levels
            if level.verdict == "worse" != self.verdict
        ]
        return tuple(found)

    def to_json(self) -> Json:
        """The figures of all vehicles, with the other groups under `groups`."""
        groups = {name: scores.to_json() for name, scores in self.groups.items() if name != "all"}
        found = self.groups["all"].to_json() | {"delay_by_seed": list(self.delays), "groups": groups}
        found |= {key: getattr(self, key) for key in ("lost", "unmeasured") if getattr(self, key)}
        if self.areas:
            found["areas"] = [area.to_json() for area in self.areas]
        if self.periods:
            found["periods"] = [period.to_json() for period in self.periods]
        levels = [
            {"demand": level.demand}
            | ({"verdict": level.verdict} if level.groups["all"].changes else {})
            | level.to_json()
            for level in self.levels
        ]
        return found | ({"levels": levels} if levels else {})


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
