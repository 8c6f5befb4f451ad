"""Delay with our plans, beside SUMO's own tools and plain actuated control.

    python -m tools.benchmark_delay SCENARIOS RESULTS [NAME ...] [--methods rivals auto retime] [--budget 40]

SCENARIOS holds NAME/NAME.sumocfg for each scenario. Plans and scores are kept in RESULTS, so an
interrupted benchmark goes on where it stopped.
"""

import argparse
import json
import subprocess
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import fmean
from typing import Any

import sumo_bandsync
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.binaries import binary
from sumo_bandsync.sumo.files.plan_file import plan_bytes
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.scenario import Scenario
from tools.measuring import BANDSYNC, SCORING_SEEDS, driven_routes, measured, print_table, sumo_tool

# A scenario whose run takes longer than this gets the smaller budget.
SLOW_RUN, BUDGET, SMALL_BUDGET = 5.0, 200, 80
ACTUATED_GREENS = (5.0, 50.0)
SEARCHES = {
    "offsets": (),
    "retime": ("--retime",),
    "actuated": ("--actuated",),
    "limits": ("--cycle", "60:120", "--common-cycle"),
}
METHODS = ("rivals", "solve", "auto", *SEARCHES)

Record = dict[str, Any]


class Bench:
    """Each method writes a plan to `stem` plus a suffix, and returns its files with what it cost."""

    def __init__(self, config: Path, folder: Path, budget: int | None) -> None:
        self.config, self.folder, self.budget = config, folder, budget
        self.scenario: Scenario = sumo_bandsync.load(config)

    def as_given(self, stem: Path) -> Record:
        return {"files": []}

    def coordinator(self, stem: Path, programs: tuple[Path, ...] = ()) -> Record:
        inputs, plan = self.scenario.inputs, stem.with_suffix(".add.xml")
        # The tool takes one additional file, so it gets the last that holds programs.
        holding = [path for path in (*inputs.additional, *programs) if b"<tlLogic" in path.read_bytes()]
        extra = ["-a", str(holding[-1])] if holding else []
        used = measured(
            *sumo_tool("tlsCoordinator.py"), "-n", inputs.net, "-r", self._routes(), "-o", plan, *extra
        )
        return {"files": [*programs, plan], "seconds": used.seconds}

    def adaptation(self, stem: Path) -> Record:
        inputs, cycles = self.scenario.inputs, stem.with_suffix(".cycles.add.xml")
        arguments = (
            "-n",
            inputs.net,
            "-r",
            self._routes(),
            "-b",
            int(inputs.clock.begin),
            "-u",
            "-o",
            cycles,
        )
        used = measured(*sumo_tool("tlsCycleAdaptation.py"), *arguments)
        record = self.coordinator(stem, (cycles,))
        return record | {"seconds": record["seconds"] + used.seconds}

    def actuated(self, stem: Path) -> Record:
        """Every static program runs free, with greens of 5 to 50 s. The others stay as they are."""
        table, programs = self.scenario.signals, []
        for signal in sorted(self.scenario.working_signals):
            if (given := table.active(signal)).kind == "static":
                phasing = self.scenario.phasing(self.scenario.controller(signal))
                phases = tuple(
                    replace(
                        phase,
                        min_duration=min(phase.duration, ACTUATED_GREENS[0]),
                        max_duration=ACTUATED_GREENS[1],
                    )
                    if index in phasing.stages.greens
                    else replace(phase, min_duration=None, max_duration=None)
                    for index, phase in enumerate(phasing.prepared.program.phases)
                )
                programs.append(replace(given, kind="actuated", phases=phases, parameters=()))
        plan = TimingPlan.of(controller_of(each, self.scenario.clock) for each in programs)
        # The rival is not bound by our safety rules, which `plan_text` would enforce.
        stem.with_suffix(".add.xml").write_bytes(plan_bytes(table, plan, self.scenario.network))
        return {"files": [stem.with_suffix(".add.xml")] if programs else []}

    def bandsync(self, stem: Path, *arguments: str | int) -> Record:
        plan = stem.with_suffix(".add.xml")
        used = measured(*BANDSYNC, *arguments, "-c", self.config, "-o", plan, "--json")
        told = {
            key: value
            for key, value in json.loads(used.output).items()
            if key in ("status", "summary", "runs", "seconds_in_sumo", "forecast")
        }
        files = [plan] if b"<tlLogic" in plan.read_bytes() else []
        return {
            "files": files,
            "seconds": used.seconds,
            "processor_seconds": used.processor_seconds,
            "megabytes": used.megabytes,
        } | told

    def search_budget(self) -> int:
        is_slow = self.result("as given", self.as_given).get("run_seconds", 0.0) > SLOW_RUN
        return self.budget or (SMALL_BUDGET if is_slow else BUDGET)

    def result(self, name: str, method: Callable[[Path], Record]) -> Record:
        stem = self.folder / "-".join("".join(c if c.isalnum() else " " for c in name).split())
        kept = stem.with_suffix(".json")
        if not kept.exists():
            try:
                record = method(stem)
                changes_nothing = not record["files"] and name != "as given"
                record = (
                    self.result("as given", self.as_given)
                    if changes_nothing
                    else self._score(record["files"])
                ) | record
            except (subprocess.CalledProcessError, sumo_bandsync.BandsyncError) as error:
                record = {"error": str(getattr(error, "stderr", error))[-500:]}
            kept.write_text(json.dumps(record, default=str, indent=2))
        found: Record = json.loads(kept.read_text())
        return found

    def _score(self, files: list[Path]) -> Record:
        with run_pool(self.scenario) as pool:
            runs = [
                future.result() for future in [pool.submit(Job(seed, tuple(files))) for seed in SCORING_SEEDS]
            ]
        scores = {key: fmean(getattr(run, key) for run in runs) for key in ("delay", "stops", "teleports")}
        return scores | (
            {} if files else {"run_seconds": measured(binary("sumo"), "-c", self.config).processor_seconds}
        )

    def _routes(self) -> Path:
        path = self.folder / "routes.xml"
        return path if path.exists() else driven_routes(self.config, path)


def methods(bench: Bench, chosen: list[str], search_seeds: list[int]) -> dict[str, Callable[[Path], Record]]:
    found: dict[str, Callable[[Path], Record]] = {"as given": bench.as_given}
    if "rivals" in chosen:
        found["tlsCoordinator.py"] = bench.coordinator
        found["tlsCycleAdaptation.py, then tlsCoordinator.py"] = bench.adaptation
        found["actuated, 5-50 s"] = bench.actuated
    if "solve" in chosen:
        found["solve"] = lambda stem: bench.bandsync(stem, "solve")
    if "auto" in chosen:
        found["solve --auto"] = lambda stem: bench.bandsync(stem, "solve", "--auto")
    for options in (own for name, own in SEARCHES.items() if name in chosen):
        for seed in search_seeds:
            words = ["optimize", *options, *(["--seed", str(seed)] if seed != 1 else [])]
            words += ["--budget", str(bench.search_budget())]
            found[" ".join(words)] = partial(lambda own, stem: bench.bandsync(stem, *own), words)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("scenarios", type=Path)
    parser.add_argument("results", type=Path)
    parser.add_argument("names", nargs="*", help="by default, every scenario")
    parser.add_argument("--methods", nargs="*", choices=METHODS, default=list(METHODS))
    parser.add_argument(
        "--search-seeds", type=int, nargs="*", default=[1], help="the values of optimize's --seed"
    )
    parser.add_argument(
        "--budget",
        type=int,
        help=f"by default {BUDGET}, or {SMALL_BUDGET} where a run takes over {SLOW_RUN:g} s",
    )
    arguments = parser.parse_args()
    names = arguments.names or sorted(path.parent.name for path in arguments.scenarios.glob("*/*.sumocfg"))
    results: dict[str, list[Record]] = {}
    for name in names:
        (arguments.results / name).mkdir(parents=True, exist_ok=True)
        bench = Bench(
            arguments.scenarios / name / f"{name}.sumocfg", arguments.results / name, arguments.budget
        )
        for label, method in methods(bench, arguments.methods, arguments.search_seeds).items():
            results.setdefault(label, []).append(bench.result(label, method))
    for key, title, digits in (
        ("delay", "Delay, s", 1),
        ("stops", "Stops", 2),
        ("teleports", "Teleports", 1),
        ("seconds", "Wall time, s", 1),
    ):
        rows = [
            [
                label,
                *(
                    "fails" if "error" in record else f"{record[key]:.{digits}f}" if key in record else "-"
                    for record in records
                ),
            ]
            for label, records in results.items()
        ]
        print_table([title, *names], rows)


if __name__ == "__main__":
    main()
