"""Pictures and reports. Their libraries are slow to import, so each is imported when it is used."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.results import Comparison, Measurement, Sensitivity
from sumo_bandsync.sumo.files.inputs import PathLike
from sumo_bandsync.sumo.files.outputs import check_output, write_atomically
from sumo_bandsync.units import Units, using

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PICTURES = (".svg", ".png", ".pdf")


def figure(result: Measurement | CorridorBands | Sensitivity, *, units: Units = "metric") -> "Figure":
    """A time-space diagram, with trajectories if the result has them, or the curve of a `whatif`.

    Args:
        result: What `solve`, `bands`, `compare`, `optimize` or `whatif` returns, or one measured corridor.
        units: "metric", or "us" for feet and mph.
    """
    from sumo_bandsync.report.figures import study_figure
    from sumo_bandsync.report.time_space import time_space_figure

    with using(units):
        if isinstance(result, Sensitivity):
            return study_figure(result)
        corridors = [result] if isinstance(result, CorridorBands) else _drawn(result)
        if not corridors:
            raise InputError("This scenario has no corridor to draw. Name one with `signals='A,B'`.")
        return time_space_figure(corridors)


def _drawn(result: Measurement) -> list[CorridorBands]:
    """For a comparison, the routes of every plan, each labelled with its plan."""
    routes = []
    if isinstance(result, Comparison):
        for plan, design in zip(result.plans, result.designs, strict=True):
            for bands in (*design.corridors, *design.paths):
                labels = dict.fromkeys(filter(None, (plan.file, bands.label)))
                routes.append(replace(bands, label=", ".join(labels)))
    return routes or [*result.corridors, *result.paths]


def purdue_figure(corridor: CorridorBands) -> "Figure":
    """A Purdue coordination diagram for each approach.

    Args:
        corridor: A corridor of a result that was made with `trajectories=True`. Unless the result was
            simulated by `compare` or `confirm`, only the first has arrivals.
    """
    from sumo_bandsync.report.figures import arrivals_figure

    if corridor.recording is None:
        raise InputError("A Purdue diagram needs simulated arrivals. Call the verb with trajectories=True.")
    return arrivals_figure(corridor)


def check_picture(path: Path) -> None:
    if path.suffix.lower() not in PICTURES:
        raise InputError(f"{path}: a picture's name must end in .svg, .png or .pdf.")


def write_plot(result: Measurement | Sensitivity, path: PathLike, units: Units = "metric") -> None:
    from sumo_bandsync.report.figures import picture_bytes

    target = Path(path)
    check_picture(target)
    check_output(target, result.scenario.files if isinstance(result, Measurement) else ())
    write_atomically(target, picture_bytes(figure(result, units=units), target.suffix.lower()[1:]))


def write_report(result: Measurement, path: PathLike, *, command: str = "", units: Units = "metric") -> None:
    """Write one HTML file that works offline.

    Args:
        result: What `solve`, `bands`, `compare` or `optimize` returns.
        path: The file to write. An input of the scenario is refused.
        command: Shown in the report as the way to reproduce it.
        units: "metric", or "us" for feet and mph.
    """
    from sumo_bandsync.report.page import report_page

    check_output(Path(path), result.scenario.files)
    with using(units):
        write_atomically(Path(path), report_page(result, command).encode())
