"""`demo`."""

from dataclasses import dataclass
from pathlib import Path

from sumo_bandsync.api.comparing import compare
from sumo_bandsync.api.loading import load
from sumo_bandsync.api.measuring import bands
from sumo_bandsync.api.reporting import write_plot, write_report
from sumo_bandsync.api.solving import solve
from sumo_bandsync.defaults import DEMO_FOLDER
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import Json
from sumo_bandsync.results import SCHEMA, Comparison, Measurement, Solution, shell_line
from sumo_bandsync.sumo.files.inputs import PathLike
from sumo_bandsync.sumo.files.outputs import write_atomically
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.units import Units, checked_units

CONFIG = "balanced.sumocfg"
FILES = (CONFIG, "euclid.net.xml", "balanced.rou.xml")
SEEDS = range(1, 5)


@dataclass(frozen=True)
class Demo:
    """The results `solution`, `probes` and `comparison`, and the paths `config`, `plan`, `diagram` and
    `report`.
    """

    solution: Solution
    probes: Measurement
    comparison: Comparison
    config: Path
    plan: Path
    diagram: Path
    report: Path

    def to_json(self) -> Json:
        files = {name: str(getattr(self, name)) for name in ("config", "plan", "diagram", "report")}
        parts = {"solve": self.solution, "bands": self.probes, "compare": self.comparison}
        return {"schema": SCHEMA, "files": files} | {verb: result.to_json() for verb, result in parts.items()}


def demo(
    folder: PathLike = DEMO_FOLDER, *, units: Units = "metric", progress: Progress | None = None
) -> Demo:
    """Solve, confirm and draw Euclid Avenue, in `folder`.

    Args:
        units: "metric", or "us" for feet and mph.
        progress: Called with the runs done and the runs in all.
    """
    units = checked_units(units)
    target = Path(folder)
    _copy_scenario(target)
    config, plan, diagram, report = (
        target / name for name in (CONFIG, "plan.add.xml", "diagram.png", "report.html")
    )
    scenario = load(config)
    solution = solve(scenario)
    solution.write(plan)
    probes = bands(scenario, plan, probe=True)
    comparison = compare(scenario, plan, seeds=SEEDS, emissions=True, trajectories=True, progress=progress)
    write_plot(solution, diagram, units)
    write_report(comparison, report, command=shell_line(["bandsync", "demo", str(folder)]), units=units)
    return Demo(solution, probes, comparison, config, plan, diagram, report)


def _copy_scenario(target: Path) -> None:
    package = Path(__file__).parents[1]
    # A wheel carries the network inside the package; a checkout keeps it beside.
    source = next(
        place for root in (package, package.parent) if (place := root / "networks" / "euclid").is_dir()
    )
    try:
        target.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{target}: cannot be used as a folder ({error.strerror}). Name another.") from None
    for name in FILES:
        if (target / name).exists() and (
            not (target / name).is_file() or (target / name).read_bytes() != (source / name).read_bytes()
        ):
            raise InputError(
                f"{target / name} exists and is not the demo's own. Name another folder, or remove it."
            )
    for name in FILES:
        write_atomically(target / name, (source / name).read_bytes())
