"""What runs showed of a plan: its measures by group, area and period, and the verdict on them."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sumo_bandsync.evaluation.bands import Json
from sumo_bandsync.evaluation.movements import Move, SimulatedMovement
from sumo_bandsync.evaluation.statistics import Change, Verdict, interval_text
from sumo_bandsync.network.names import MOST_NAMED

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
