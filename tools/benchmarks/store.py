"""Every run of SUMO that a benchmark makes, kept by scenario, plan, seed and version of SUMO."""

import hashlib
import json
import re
import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path
from statistics import fmean

from sumo_bandsync.delay.approaches import Move, RouteCutter
from sumo_bandsync.delay.observed import Observed, observed_movements
from sumo_bandsync.network.trips import Run
from sumo_bandsync.sumo.binaries import binary
from sumo_bandsync.sumo.files.outputs import write_atomically
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.scenario import Scenario
from tools.benchmarks.greens import Greens, simulated_greens

SCORING_SEEDS = range(101, 109)
COMMENT = re.compile(rb"<!--.*?-->", re.DOTALL)


@dataclass(frozen=True)
class Score:
    """Means over some seeds. Delay is in s per vehicle, stops per vehicle and teleports per run."""

    delay: float
    stops: float
    teleports: float
    movements: Sequence[dict[Move, Observed]]
    """Those of each seed."""
    bus_delay: float | None = None


class Store:
    """A folder with a small JSON file for each run."""

    def __init__(self, folder: Path, jobs: int | None = None) -> None:
        self.folder = folder / "runs"
        self.folder.mkdir(parents=True, exist_ok=True)
        self.jobs = jobs

    def score(
        self, scenario: Scenario, plan: Sequence[bytes], seeds: Iterable[int], demand: float | None = None
    ) -> Score:
        """The score of the additional files in `plan`. Only the runs that are missing are made."""
        plan = [text for text in plan if b"<tlLogic" in text]
        paths = {seed: self._path(scenario, plan, seed, demand) for seed in seeds}
        missing = [seed for seed, path in paths.items() if not path.exists()]
        with run_pool(scenario, self.jobs) as pool:
            futures = [pool.submit(Job(seed, tuple(plan), routes=True, demand=demand)) for seed in missing]
            for seed, future in zip(missing, futures, strict=True):
                write_atomically(paths[seed], _summary(scenario, future.result()))
        runs = [json.loads(path.read_text()) for path in paths.values()]
        delay, stops, teleports = (fmean(run[key] for run in runs) for key in ("delay", "stops", "teleports"))
        movements = [{tuple(move): Observed(**seen) for move, seen in run["movements"]} for run in runs]
        bus_delays = [run["bus_delay"] for run in runs if "bus_delay" in run]
        return Score(delay, stops, teleports, movements, fmean(bus_delays) if bus_delays else None)

    def greens(self, scenario: Scenario, plan: Sequence[bytes], seed: int) -> Greens:
        """Those of a run with the additional files in `plan`."""
        path = self._path(scenario, plan, seed, None).with_suffix(".greens.json")
        if not path.exists():
            write_atomically(path, json.dumps(simulated_greens(scenario, plan, seed)).encode())
        greens: Greens = json.loads(path.read_text())
        return greens

    def _path(self, scenario: Scenario, plan: Sequence[bytes], seed: int, demand: float | None) -> Path:
        programs = b"".join(b"".join(COMMENT.sub(b"", text).split()) for text in plan)
        key = hashlib.sha256(_digest(scenario) + _sumo_version() + programs + repr(demand).encode())
        return self.folder / f"{key.hexdigest()[:24]}-{seed}.json"


def _summary(scenario: Scenario, run: Run) -> bytes:
    movements = observed_movements(RouteCutter(scenario.network, scenario.network.controlled), [run])
    listed = [(move, asdict(seen)) for move, seen in movements.items()]
    summary = {"delay": run.delay, "stops": run.stops, "teleports": run.teleports, "movements": listed}
    bus_delays = [trip.delay for trip in run.trips if trip.mode == "bus"]
    if bus_delays:
        summary["bus_delay"] = fmean(bus_delays)
    return json.dumps(summary).encode()


@cache
def _digest(scenario: Scenario) -> bytes:
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(scenario.files))).digest()


@cache
def _sumo_version() -> bytes:
    banner = subprocess.run([binary("sumo"), "--version"], capture_output=True, check=True).stdout
    return banner.splitlines()[0]
