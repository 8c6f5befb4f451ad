"""Matplotlib figures. They are made without pyplot, so they need no screen and leave no global state."""

import io
import warnings
from collections.abc import Sequence

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.transforms import offset_copy

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.report import diagram
from sumo_bandsync.report.diagram import BAND_COLOURS, RED_COLOURS, TRACK_COLOURS
from sumo_bandsync.report.tables import short, title
from sumo_bandsync.results import Sensitivity

MOST_PANELS = 6
RED_WIDTH = 3.0


def picture_bytes(figure: Figure, kind: str) -> bytes:
    """The same figure always gives the same bytes."""
    stream = io.BytesIO()
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
    with rc_context({"svg.hashsalt": "bandsync", "svg.fonttype": "none"}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure.savefig(stream, format=kind, dpi=130, metadata=undated)
    return stream.getvalue()


def time_space_figure(corridors: Sequence[CorridorBands]) -> Figure:
    """A panel per corridor. A single recorded one is shown before and after."""
    first = corridors[0]
    panels = [(each, title(each)) for each in corridors[:MOST_PANELS]]
    if len(corridors) == 1 and first.before and first.before.recording:
        panels = [(first.before, f"Before. {title(first.before)}"), (first, f"After. {title(first)}")]
    heights = [max(3.6, 1.6 + 0.38 * len(each.signals)) for each, _ in panels]
    figure = Figure(figsize=(11, sum(heights)), layout="constrained")
    for axes, (each, heading) in zip(
        figure.subplots(len(panels), squeeze=False, height_ratios=heights).flat, panels, strict=True
    ):
        _time_space(axes, each, diagram.first_window(first if each is first.before else each), heading)
    if len(corridors) > MOST_PANELS:
        figure.suptitle(
            f"The first {MOST_PANELS} of {len(corridors)} corridors; the report shows all", fontsize=9
        )
    return figure


def _time_space(axes: Axes, bands: CorridorBands, window: tuple[float, float], heading: str) -> None:
    begin, end = window
    handles: list[Patch | Line2D] = []
    for index, (way, band) in enumerate(
        zip(bands.layout.directions, (bands.bands.outbound, bands.bands.inbound), strict=True)
    ):
        if not way.stop_lines:
            continue
        times, stations = np.array(diagram.band_line(way)).T
        cycle = bands.cycle or diagram.USUAL_CYCLE
        for turn in range(int((begin - times[-1]) // cycle) - 2, int(end // cycle) + 1) if band.width else ():
            front = times + band.start + turn * cycle
            axes.fill_betweenx(
                stations, front, front + band.width, color=BAND_COLOURS[index], alpha=0.3, linewidth=0
            )
        tracks = [
            line for _, line in diagram.track_lines(bands, index) if line[-1][0] > begin and line[0][0] < end
        ]
        axes.add_collection(LineCollection(tracks, colors=TRACK_COLOURS[index], linewidths=0.5, alpha=0.7))
        # The two directions' reds are nudged apart, because their stop lines can be a pixel from each other.
        nudged = offset_copy(
            axes.transData, axes.get_figure(root=True), y=(index - 0.5) * RED_WIDTH, units="points"
        )
        reds = [
            [(a, line.station), (b, line.station)]
            for line in way.stop_lines
            for a, b in diagram.reds_between(bands, line, begin, end)
            if b > a
        ]
        axes.add_collection(
            LineCollection(reds, colors=RED_COLOURS[index], linewidths=RED_WIDTH, transform=nudged, zorder=3),
            autolim=False,
        )
        name = WAYS[index].capitalize()
        handles += [
            Patch(
                color=BAND_COLOURS[index], alpha=0.45, linewidth=0, label=f"{name} band {band.width:.1f} s"
            ),
            Line2D([], [], color=RED_COLOURS[index], linewidth=RED_WIDTH, label=f"{name} red"),
        ]
    places = [line.station for way in bands.layout.directions for line in way.stop_lines]
    margin = 0.06 * (max(places) - min(places)) + 10
    low, high = min(places) - margin, max(places) + margin
    stations_of = bands.layout.stations
    labels = _spread(list(stations_of.values()), (high - low) / (1.7 * len(stations_of) + 8))
    for (signal, station), place in zip(stations_of.items(), labels, strict=True):
        axes.axhline(station, color="0.85", linewidth=0.6, zorder=0)
        axes.annotate(
            short(signal),
            (1, station),
            (1.015, place),
            xycoords=axes.get_yaxis_transform(),
            va="center",
            fontsize=8,
            parse_math=False,
            arrowprops={
                "arrowstyle": "-",
                "color": "0.7",
                "linewidth": 0.6,
                "relpos": (0, 0.5),
                "shrinkA": 0,
                "shrinkB": 0,
            },
        )
    axes.set(xlim=(begin, end), ylim=(low, high), xlabel="Simulation time, s", ylabel="Distance, m")
    axes.ticklabel_format(useOffset=False)
    cycle_text = f"cycle {bands.cycle:g} s" if bands.cycle else "no common cycle"
    axes.set_title(f"{short(heading, 110)}, {cycle_text}", loc="left", fontsize=10, pad=24, parse_math=False)
    axes.legend(
        handles=handles,
        loc="lower left",
        bbox_to_anchor=(0, 1),
        ncols=4,
        frameon=False,
        fontsize=9,
        borderaxespad=0.1,
    )


def _spread(places: list[float], gap: float) -> list[float]:
    """Rising places, moved apart until labels at them do not overlap."""
    up, down = list(places), list(places)
    for index in range(1, len(places)):
        up[index] = max(up[index], up[index - 1] + gap)
        down[-index - 1] = min(down[-index - 1], down[-index] - gap)
    return [(one + other) / 2 for one, other in zip(up, down, strict=True)]


def arrivals_figure(bands: CorridorBands) -> Figure:
    ways = [(index, way) for index, way in enumerate(bands.layout.directions) if way.stop_lines]
    rows = max(len(way.stop_lines) for _, way in ways)
    figure = Figure(figsize=(5.5 * len(ways), 0.5 + 1.7 * rows), layout="constrained")
    grid = figure.subplots(rows, len(ways), squeeze=False, sharex=True)
    for column, (index, way) in enumerate(ways):
        for place, axes in enumerate(grid[:, column]):
            if place >= len(way.stop_lines):
                axes.set_visible(False)
                continue
            seen = diagram.arrivals(bands, index, place)
            for start, green, end in seen.greens:
                axes.fill_between(
                    [start, end], green - start, end - start, color="#009e73", alpha=0.25, linewidth=0
                )
            axes.scatter(seen.times, seen.in_cycle, s=3, color="black", linewidths=0)
            share = "no arrivals" if seen.share_on_green is None else f"{seen.share_on_green:.0%} on green"
            axes.set_title(
                f"{short(way.stop_lines[place].signal)}, {WAYS[index]}: {share}",
                loc="left",
                fontsize=9,
                parse_math=False,
            )
    figure.supxlabel("Simulation time, s", fontsize=10)
    figure.supylabel("Time since the end of green, s (green shaded)", fontsize=10)
    return figure


def study_figure(study: Sensitivity) -> Figure:
    figure = Figure(figsize=(8, 4.5), layout="constrained")
    axes = figure.subplots()
    values, cycles, outbound, inbound = np.array(
        [(p.value, p.cycle, p.outbound, p.inbound) for p in study.points]
    ).T
    if study.vary == "frontier":
        axes.plot(outbound, inbound, "o", color=BAND_COLOURS[0], markersize=4)
        axes.set(xlabel="Outbound band, s", ylabel="Inbound band, s")
    else:
        scale = 100 / cycles if study.vary == "cycle" else 1
        for way, widths, colour, style in zip(
            WAYS, (outbound, inbound), BAND_COLOURS, ("-", "--"), strict=True
        ):
            axes.plot(
                values, widths * scale, style, marker=".", markersize=3, color=colour, label=way.capitalize()
            )
        overloaded = np.array([point.saturation > 1 for point in study.points])
        if study.vary == "cycle" and overloaded.any():
            axes.fill_between(
                values,
                0,
                1,
                where=overloaded.tolist(),
                transform=axes.get_xaxis_transform(),
                color="0.9",
                label="Over capacity",
            )
        labels = (
            ("Cycle, s", "Band, % of the cycle")
            if study.vary == "cycle"
            else ("Design speed, m/s", "Band, s")
        )
        axes.set(xlabel=labels[0], ylabel=labels[1])
        figure.legend(loc="outside lower center", ncols=3, frameon=False)
    what = {
        "cycle": "band against cycle",
        "speed": "band against speed",
        "frontier": "the best pairs of bands",
    }[study.vary]
    axes.set_title(
        f"{short(study.corridor.name or 'Corridor', 50)}, {len(study.corridor.signals)} signals: {what}",
        loc="left",
        parse_math=False,
    )
    axes.set_ylim(bottom=-0.5)
    axes.grid(color="0.9")
    return figure
