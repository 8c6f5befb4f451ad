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
    """Draw the time-space diagram of a `result` or one of its corridors, or a `whatif` curve, with
    matplotlib.

    Args:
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
    """Draw arrivals against the greens, for a `corridor` of a result with `trajectories`.

    Unless the result was simulated by `compare` or `confirm`, only its first corridor has arrivals.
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
    """Write the HTML report of a `result` to `path`.

    It takes what `solve`, `bands`, `compare` or `optimize` returns, and refuses to overwrite an input of the
    scenario.

    Args:
        command: Shown as the way to reproduce it.
        units: "metric", or "us" for feet and mph.
    """
    from sumo_bandsync.report.page import report_page

    check_output(Path(path), result.scenario.files)
    with using(units):
        write_atomically(Path(path), report_page(result, command).encode())
