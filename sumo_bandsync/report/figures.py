"""Matplotlib figures. They are made without pyplot, so they need no screen and leave no global state."""

import io

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.report.diagram import BAND_COLOURS
from sumo_bandsync.report.fonts import lettering
from sumo_bandsync.report.purdue import arrivals
from sumo_bandsync.report.tables import short, way_names
from sumo_bandsync.report.time_space import label_time
from sumo_bandsync.results import Sensitivity
from sumo_bandsync.units import SPEED


def picture_bytes(figure: Figure, kind: str) -> bytes:
    """The same figure always gives the same bytes."""
    stream = io.BytesIO()
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
    with rc_context({"svg.hashsalt": "bandsync", "svg.fonttype": "none"}):
        figure.savefig(stream, format=kind, dpi=130, metadata=undated)
    return stream.getvalue()


def arrivals_figure(bands: CorridorBands) -> Figure:
    """A Purdue coordination diagram for each stop line of a recorded corridor."""
    ways = [(index, way) for index, way in enumerate(bands.layout.directions) if way.stop_lines]
    rows = max(len(way.stop_lines) for _, way in ways)
    figure = Figure(figsize=(5.5 * len(ways), 0.5 + 1.7 * rows), layout="constrained")
    grid = figure.subplots(rows, len(ways), squeeze=False, sharex=True)
    for column, (index, way) in enumerate(ways):
        for place, axes in enumerate(grid[:, column]):
            if place >= len(way.stop_lines):
                axes.set_visible(False)
                continue
            seen = arrivals(bands, index, place)
            for start, green, end in seen.greens:
                axes.fill_between(
                    [start, end], green - start, end - start, color="#009e73", alpha=0.25, linewidth=0
                )
            axes.scatter(seen.times, seen.in_cycle, s=3, color="black", linewidths=0)
            share = "no arrivals" if seen.share_on_green is None else f"{seen.share_on_green:.0%} on green"
            signal, rest = way.stop_lines[place].signal, f", {way_names(bands.layout)[index]}: {share}"
            words = lettering(bands.scenario.names.label(signal) + rest, short(signal) + rest)
            axes.set_title(words.pop("text"), loc="left", fontsize=9, **words)
    figure.supxlabel(label_time(grid[0, 0], bands), fontsize=10)
    figure.supylabel("Time since the end of green, s (green shaded)", fontsize=10)
    return figure


def study_figure(study: Sensitivity) -> Figure:
    """The bands against what the study varies."""
    figure = Figure(figsize=(8, 4.5), layout="constrained")
    axes = figure.subplots()
    values, cycles, outbound, inbound = np.array(
        [(p.value, p.cycle, p.outbound, p.inbound) for p in study.points]
    ).T
    if study.vary == "speed":
        values = values * SPEED.factor
    if study.vary == "frontier":
        axes.plot(outbound, inbound, "o", color=BAND_COLOURS[0], markersize=4)
        axes.set(xlabel="Outbound band, s", ylabel="Inbound band, s")
    else:
        scale = 100 / cycles if study.vary == "cycle" else 1
        for index, (name, widths) in enumerate(
            zip(way_names(study.corridor), (outbound, inbound), strict=True)
        ):
            if study.corridor.directions[index].stop_lines:
                style, colour = (".-", ".--")[index], BAND_COLOURS[index]
                axes.plot(values, widths * scale, style, markersize=3, color=colour, label=name.capitalize())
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
            else (f"Design speed, {SPEED.name}", "Band, s")
        )
        axes.set(xlabel=labels[0], ylabel=labels[1])
        figure.legend(loc="outside lower center", ncols=3, frameon=False)
    what = {
        "cycle": "band against cycle",
        "speed": "band against speed",
        "frontier": "the best pairs of bands",
    }[study.vary]
    rest = f", {len(study.corridor.signals)} signals: {what}"
    words = lettering(short(study.corridor.name or "Corridor", 50) + rest, "Corridor" + rest)
    axes.set_title(words.pop("text"), loc="left", **words)
    axes.set_ylim(bottom=-0.5)
    axes.grid(color="0.9")
    return figure
