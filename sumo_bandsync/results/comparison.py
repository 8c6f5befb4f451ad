"""What `compare` and `optimize` return."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sumo_bandsync.model.change import Change, Verdict, interval_text
from sumo_bandsync.results.corridor import Json
from sumo_bandsync.results.waves import Measurement, Planned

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
class Scores:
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
    groups: Mapping[str, Scores]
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


@dataclass(frozen=True, kw_only=True)
class Comparison(Measurement):
    """`corridors` has the corridor's bands under each plan, if the network has a corridor."""

    seeds: tuple[int, ...]
    baseline: Outcome
    plans: tuple[Outcome, ...]

    def to_json(self) -> Json:
        plans = [{"file": plan.file, "verdict": plan.verdict} | plan.to_json() for plan in self.plans]
        return super().to_json() | {
            "seeds": list(self.seeds),
            "baseline": self.baseline.to_json(),
            "plans": plans,
        }


@dataclass(frozen=True, kw_only=True)
class Optimization(Planned):
    status: str
    """One of "confirmed", "unchanged" (the plan changes nothing) and "unconfirmed" (after Ctrl-C)."""
    summary: str
    confirmation: Comparison | None
    """The search's winner against the scenario as given, on seeds that the search did not see."""
    changes: Mapping[str, tuple[str, ...]]
    interrupted: bool
    runs: int
    failed_runs: int
    seconds: float
    seconds_in_sumo: float

    def to_json(self) -> Json:
        keys = ("status", "summary", "interrupted", "runs", "failed_runs", "seconds", "seconds_in_sumo")
        found = super().to_json() | {key: getattr(self, key) for key in keys}
        found["changes"] = {signal: list(own) for signal, own in self.changes.items()}
        confirmation = self.confirmation.to_json() if self.confirmation else {}
        return found | {
            "confirmation": {key: confirmation[key] for key in ("seeds", "baseline", "plans")}
            if confirmation
            else None
        }
