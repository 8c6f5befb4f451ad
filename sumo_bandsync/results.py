"""The frozen objects that the verbs return, and their JSON."""

import shlex
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import CorridorBands, Json, by_way, layout_json, rounded
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.coverage import Design
from sumo_bandsync.evaluation.forecast import Forecasts
from sumo_bandsync.evaluation.outcome import Outcome
from sumo_bandsync.evaluation.trials import PlanTrial, compared_streets, trial_outcomes
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.progression.sensitivity import SensitivityPoint
from sumo_bandsync.signals.plan import Group, TimingPlan
from sumo_bandsync.sumo.files.inputs import PathLike
from sumo_bandsync.sumo.files.outputs import check_output, write_atomically
from sumo_bandsync.sumo.scenario import Scenario

SCHEMA = 1


@dataclass(frozen=True)
class CorridorList:
    """Its `corridors` each have `name`, `signals` and `length`."""

    corridors: tuple[Corridor, ...]
    """The main one first. Each has `name`, `signals` and `length`."""
    warnings: tuple[str, ...] = ()

    def to_json(self) -> Json:
        return {
            "schema": SCHEMA,
            "corridors": list(map(layout_json, self.corridors)),
            "warnings": list(self.warnings),
        }


@dataclass(frozen=True, kw_only=True)
class Measurement:
    """Its `corridors` and `paths` are `CorridorBands`. `passed` is true if all `checks` pass."""

    scenario: Scenario = field(repr=False)
    corridors: tuple[CorridorBands, ...]
    paths: tuple[CorridorBands, ...] = ()
    """The bands of turning routes and bus lines. Each runs outbound only."""
    checks: tuple[Check, ...] = ()
    warnings: tuple[str, ...] = ()
    groups: tuple[Group, ...] = ()
    """Of a plan that `auto` designed, the signals that share a cycle, the largest group first."""

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    def to_json(self) -> Json:
        return {
            "schema": SCHEMA,
            **_bands_json(self.corridors, self.paths),
            "checks": [vars(check) for check in self.checks],
            "warnings": list(self.warnings),
        }


@dataclass(frozen=True)
class ScheduledPeriod:
    """One stretch of a plan's schedule, in s. The last has the run's `end`, which may be None."""

    begin: float
    end: float | None
    plan: int
    """The number of the plan that runs, from 1."""


@dataclass(frozen=True, kw_only=True)
class Planned(Measurement):
    """A result with a plan, whose bands are measured from the plan's text."""

    plan: TimingPlan = field(repr=False)

    @property
    def xml(self) -> str:
        """The plan as a SUMO additional file."""
        return self.scenario.plan_text(self.plan).decode()

    @property
    def schedule(self) -> tuple[ScheduledPeriod, ...]:
        """The periods of the plan's own schedule, in order of time. It is empty if the plan has none."""
        timetable = self.plan.timetable
        ends = [*(begin for begin, _ in timetable[1:]), self.scenario.inputs.end]
        periods = zip(timetable, ends, strict=False)
        return tuple(ScheduledPeriod(begin, end, index + 1) for (begin, index), end in periods)

    def to_json(self) -> Json:
        periods = []
        for period in self.schedule:
            changes = self.plan.periods[period.plan - 1].changes
            periods.append(vars(period) | {"changes": {name: list(words) for name, words in changes.items()}})
        return super().to_json() | ({"schedule": periods} if periods else {})

    def write(self, path: PathLike) -> Path:
        """Write the plan atomically. An input of the scenario is refused."""
        check_plan_path(Path(path), self.scenario)
        write_atomically(Path(path), self.xml.encode())
        return Path(path)

    def gui_command(self, path: PathLike) -> str:
        """The command that opens the scenario in sumo-gui with the plan that was written to `path`."""
        return shell_line(["sumo-gui", *self.scenario.inputs.arguments([Path(path)])])


@dataclass(frozen=True, kw_only=True)
class Solution(Planned):
    """A `Measurement` with a plan.

    Attributes:
        xml, write, gui_command: The plan's text, and methods that take a path to save or open it.
        method, changes, forecast, gap, groups, reasons, schedule: As in the JSON.
        confirmation: With `confirm`, a `Comparison`.
    """

    method: str
    gap: float | None = None
    """None if the solver finished. If its time ran out, the share of the best bound that is not reached."""
    forecast: Forecasts | None = None
    """Delay and v/c as `given` and with the `plan`, from a model. None without demand."""
    reasons: tuple[str, ...] = ()
    """With `auto`, why signals are timed as they are."""
    confirmation: "Comparison | None" = None
    """With `confirm`, the plan against the scenario as given, in SUMO."""

    @property
    def changes(self) -> Mapping[str, tuple[str, ...]]:
        """What the plan changes at each signal in its first period, in words."""
        return {signal: own for signal, own in self.plan.periods[0].changes.items() if own}

    def to_json(self) -> Json:
        return super().to_json() | {
            "method": self.method,
            "timed_out": self.gap is not None,
            "gap": self.gap,
            "forecast": self.forecast.to_json() if self.forecast else None,
            "groups": _groups_json(self.groups),
            "reasons": list(self.reasons),
            "confirmation": _confirmation_json(self.confirmation),
            "changes": {signal: list(own) for signal, own in self.changes.items()},
        }


def _bands_json(corridors: Sequence[CorridorBands], paths: Sequence[CorridorBands]) -> Json:
    return {
        "corridors": [corridor.to_json() for corridor in corridors],
        "paths": [path.to_json() | {"kind": path.layout.kind} for path in paths],
    }


def _groups_json(groups: Sequence[Group]) -> list[Json]:
    return [{"signals": list(group.signals), "cycle": group.cycle} for group in groups]


def check_plan_path(path: Path, scenario: Scenario) -> None:
    if "," in str(path):
        raise InputError(
            f"{path}: SUMO would read the comma as a list of two files. Choose a name without one."
        )
    check_output(path, scenario.files)


def shell_line(words: list[str]) -> str:
    return subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)


@dataclass(frozen=True, kw_only=True)
class Comparison(Measurement):
    """A `Measurement` of the main corridor under each plan.

    Attributes:
        seeds, baseline, plans, designs: As in the JSON. The middle two hold `Outcome`s.
    """

    seeds: tuple[int, ...]
    baseline: Outcome
    plans: tuple[Outcome, ...]
    designs: tuple[Design, ...] = ()
    """For each plan, all of its corridors, paths and coordination groups."""
    along: Corridor | None = field(default=None, repr=False)
    """The corridor whose headings the groups of vehicles have, if they follow only one. It is not public."""

    @classmethod
    def of(
        cls, given: Scenario, seeds: Sequence[int], baseline: Sequence[Run], trials: Sequence[PlanTrial]
    ) -> "Comparison":
        """The result of finished runs. It is not public."""
        before, plans = trial_outcomes(given, baseline, trials)
        trials = [trial.with_recordings(baseline[0]) for trial in trials]
        warnings = [warning for trial in trials for warning in trial.design.scenario.warnings]
        warnings += [warning for plan in plans for warning in plan.warnings]
        streets = compared_streets(trials)
        return cls(
            scenario=given,
            corridors=tuple(trial.main for trial in trials if trial.main),
            warnings=tuple(dict.fromkeys(warnings)),
            seeds=tuple(seeds),
            baseline=before,
            plans=plans,
            designs=tuple(trial.design for trial in trials),
            along=streets[0] if len(streets) == 1 else None,
        )

    def to_json(self) -> Json:
        designs = [
            _bands_json(design.corridors, design.paths) | {"groups": _groups_json(design.groups)}
            for design in self.designs
        ]
        return super().to_json() | _outcomes_json(self) | {"designs": designs}


def comparison_of(
    given: Scenario,
    corridor: Corridor | None,
    seeds: Sequence[int],
    baseline: Sequence[Run],
    plans: Sequence[tuple[str, Scenario, Sequence[Run]]],
) -> Comparison:
    """The result for plans that are drawn along one corridor: each a name, its scenario and its runs."""
    trials = [
        replace(PlanTrial.along(given, name, after, corridor), runs=runs) for name, after, runs in plans
    ]
    return Comparison.of(given, seeds, baseline, trials)


@dataclass(frozen=True, kw_only=True)
class Optimization(Planned):
    """A `Measurement` with a plan.

    Attributes:
        xml, write, gui_command, schedule, changes, confirmation: As in a `Solution`.
        status: "confirmed", "unchanged" or "unconfirmed".
        summary, interrupted, runs, failed_runs, stopped_runs, seconds, seconds_in_sumo: As in the JSON.
    """

    status: str
    """One of "confirmed", "unchanged" (the plan changes nothing) and "unconfirmed" (`summary` says why)."""
    summary: str
    confirmation: Comparison | None
    """The search's winner against the scenario as given, on seeds that the search did not see."""
    changes: Mapping[str, tuple[str, ...]]
    interrupted: bool
    runs: int
    failed_runs: int
    seconds: float
    seconds_in_sumo: float
    stopped_runs: int = 0
    """Runs that were stopped early, because their plan had lost already."""

    @property
    def xml(self) -> str:
        """The plan as a SUMO additional file. An unconfirmed one says so in a comment."""
        mark = "<!-- Unconfirmed: SUMO has not shown this plan to be a gain. -->\n    "
        return super().xml.replace("<!--", mark * (self.status == "unconfirmed") + "<!--", 1)

    def to_json(self) -> Json:
        keys = ("status", "summary", "interrupted", "runs", "failed_runs", "seconds", "seconds_in_sumo")
        found = super().to_json() | {key: getattr(self, key) for key in (*keys, "stopped_runs")}
        found["changes"] = {signal: list(own) for signal, own in self.changes.items()}
        return found | {"confirmation": _confirmation_json(self.confirmation)}


def _outcomes_json(comparison: Comparison) -> Json:
    plans = [{"file": plan.file, "verdict": plan.verdict} | plan.to_json() for plan in comparison.plans]
    return {"seeds": list(comparison.seeds), "baseline": comparison.baseline.to_json(), "plans": plans}


def _confirmation_json(comparison: Comparison | None) -> Json | None:
    return _outcomes_json(comparison) if comparison else None


@dataclass(frozen=True)
class Sensitivity:
    """It has `vary`, `corridor` and `points`, each with `value`, `cycle`, `outbound`, `inbound` and
    `saturation`.
    """

    vary: str
    corridor: Corridor
    points: tuple[SensitivityPoint, ...]
    warnings: tuple[str, ...] = ()

    def to_json(self) -> Json:
        points = [
            {
                "value": rounded(p.value),
                "cycle": p.cycle,
                "band": by_way((p.outbound, p.inbound)),
                "saturation": rounded(p.saturation),
            }
            for p in self.points
        ]
        corridors = [layout_json(self.corridor)]
        return {
            "schema": SCHEMA,
            "vary": self.vary,
            "corridors": corridors,
            "points": points,
            "warnings": list(self.warnings),
        }
