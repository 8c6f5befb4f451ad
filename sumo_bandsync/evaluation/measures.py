"""Group the vehicles of runs, and set each plan's runs against the baseline's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from statistics import fmean

from sumo_bandsync.evaluation.bands import Json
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
    "buses": "Buses",
}


@dataclass(frozen=True)
class Effectiveness:
    """One group of vehicles, averaged over the seeds. All but throughput and teleports are per vehicle."""

    vehicles: float
    values: Mapping[str, float]
    changes: Mapping[str, Change] = field(default_factory=dict)
    """Against the scenario as given."""

    def verdict(self, measure: str) -> Verdict:
        return self.changes[measure].verdict(more_is_better=measure == "throughput")

    def to_json(self) -> Json:
        changes = {
            f"{key}_change": vars(change) | {"verdict": self.verdict(key)}
            for key, change in self.changes.items()
        }
        return {"vehicles": self.vehicles, **self.values, **changes}


@dataclass(frozen=True)
class Outcome:
    """The scenario as given, or with one plan."""

    file: str
    groups: Mapping[str, Effectiveness]
    delays: tuple[float, ...]
    """On each seed."""

    @property
    def delay(self) -> float:
        return self.groups["all"].values["delay"]

    @property
    def stops(self) -> float:
        return self.groups["all"].values["stops"]

    @property
    def delay_change(self) -> Change:
        return self.groups["all"].changes.get("delay", Change(0.0, 0.0, 0.0))

    @property
    def verdict(self) -> Verdict:
        return self.delay_change.verdict()

    @property
    def summary(self) -> str:
        """The verdict in a sentence, with its interval."""
        change, before = self.delay_change, self.delay - self.delay_change.mean
        ends = interval_text(change, 1)
        spread = f"95% interval {ends} s" if ends else "one seed gives no interval"
        opening = (
            "makes no clear difference" if self.verdict == "no clear difference" else f"is {self.verdict}"
        )
        return (
            f"{self.file} {opening}: delay goes from {before:.1f} to {self.delay:.1f} s per vehicle "
            f"({change.mean / (before or 1):+.1%}; {spread})."
        )

    def to_json(self) -> Json:
        groups = {name: scores.to_json() for name, scores in self.groups.items() if name != "all"}
        return self.groups["all"].to_json() | {"delay_by_seed": list(self.delays), "groups": groups}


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
            groups[group] = Effectiveness(
                fmean(new["vehicles"] for _, new in pairs),
                {key: fmean(new[key] for _, new in pairs) for key in keys},
                {
                    key: paired_change([old[key] for old, _ in pairs], [new[key] for _, new in pairs])
                    for key in keys
                    if given
                },
            )
    return Outcome(name, groups, tuple(run["all"]["delay"] for run in runs))
