"""What `corridors`, `bands` and `solve` return."""

import shlex
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

from sumo_bandsync.errors import InputError
from sumo_bandsync.model.corridor import Corridor
from sumo_bandsync.model.plan import Plan
from sumo_bandsync.results import SCHEMA
from sumo_bandsync.results.checks import Check
from sumo_bandsync.results.corridor import CorridorBands, Json, layout_json
from sumo_bandsync.scenario.inputs import PathLike
from sumo_bandsync.scenario.outputs import check_output, write_atomically
from sumo_bandsync.scenario.plan_file import plan_bytes
from sumo_bandsync.scenario.scenario import Scenario


@dataclass(frozen=True)
class CorridorList:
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
    scenario: Scenario = field(repr=False)
    corridors: tuple[CorridorBands, ...]
    paths: tuple[CorridorBands, ...] = ()
    """The bands of turning routes and bus lines. Each runs outbound only."""
    checks: tuple[Check, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    def to_json(self) -> Json:
        return {
            "schema": SCHEMA,
            "corridors": [corridor.to_json() for corridor in self.corridors],
            "paths": [path.to_json() | {"kind": path.layout.kind} for path in self.paths],
            "checks": [vars(check) for check in self.checks],
            "warnings": list(self.warnings),
        }


@dataclass(frozen=True, kw_only=True)
class Planned(Measurement):
    """A result with a plan, whose bands are measured from the plan's text."""

    plan: Plan = field(repr=False)

    @property
    def xml(self) -> str:
        """The plan as a SUMO additional file."""
        return plan_bytes(self.plan).decode()

    def write(self, path: PathLike) -> Path:
        """Write the plan atomically. An input of the scenario is refused."""
        check_plan_path(Path(path), self.scenario)
        write_atomically(Path(path), plan_bytes(self.plan))
        return Path(path)

    def gui_command(self, path: PathLike) -> str:
        """The command that opens the scenario in sumo-gui with the plan that was written to `path`."""
        return shell_line(["sumo-gui", *self.scenario.inputs.arguments([Path(path)])])


@dataclass(frozen=True, kw_only=True)
class Solution(Planned):
    method: str
    gap: float | None = None
    """None if the solver finished. If its time ran out, the share of the best bound that is not reached."""

    def to_json(self) -> Json:
        return super().to_json() | {"method": self.method, "timed_out": self.gap is not None, "gap": self.gap}


def check_plan_path(path: Path, scenario: Scenario) -> None:
    if "," in str(path):
        raise InputError(
            f"-o {path}: SUMO would read the comma as a list of two files. Choose a name without one."
        )
    check_output(path, scenario.files, "-o")


def shell_line(words: list[str]) -> str:
    return subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)
