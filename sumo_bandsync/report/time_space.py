"""The time-space diagram as a matplotlib figure."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import AutoLocator, FuncFormatter, MultipleLocator
from matplotlib.transforms import offset_copy

from sumo_bandsync.bandwidth.measure import link_bands
from sumo_bandsync.bandwidth.street import Band
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.report import diagram
from sumo_bandsync.report.diagram import BAND_COLOURS, LIGHT_COLOURS, LIGHT_NAMES, RED, TRACK_COLOURS
from sumo_bandsync.report.fonts import families_for, lettering
from sumo_bandsync.report.lights import TURN, UNSURE
from sumo_bandsync.report.tables import band_names, clock_text, route_title, short
from sumo_bandsync.signals.windows import Span
from sumo_bandsync.units import LENGTH

MOST_PANELS = 12
LONGEST_TITLE = 110
# In inches: the figure's width, a pixel of the page's diagram, and what the title, legend and axis take.
WIDTH, PIXEL, TRIMMINGS = 12.0, 0.0105, 1.35
# In points: the thickness of a signal's bar and of the mark for its protected turn, and a line of labels.
BAR, TURN_MARK, LABEL = 4.4, 1.6, 11.0
THROUGH_ALPHA, LINK_ALPHA = 0.42, 0.13
CLOCK_TICKS = (10, 15, 30, 60, 120, 300, 600, 1800)


def time_space_figure(corridors: Sequence[CorridorBands]) -> Figure:
    """A panel per corridor. A single recorded one is shown before and after."""
    first = corridors[0]
    panels = [(each, "") for each in corridors[:MOST_PANELS]]
    if len(corridors) == 1 and first.before and first.before.recording:
        panels = [(first.before, "Before. "), (first, "After. ")]
    heights = [PIXEL * diagram.plot_height(each) for each, _ in panels]
    figure = Figure(figsize=(WIDTH, sum(heights) + TRIMMINGS * len(panels)), layout="constrained")
    grid = figure.subplots(len(panels), squeeze=False, height_ratios=heights)
    for axes, (each, stage), height in zip(grid.flat, panels, heights, strict=True):
        window = diagram.first_window(first if each is first.before else each)
        _draw_axes(axes, each, window, height)
        _draw_heading(axes, each, stage, _draw_bands(axes, each, window), _draw_lights(axes, each, window))
    if len(corridors) > MOST_PANELS:
        figure.suptitle(
            f"The first {MOST_PANELS} of {len(corridors)} corridors; the report shows all", size=9
        )
    return figure


def label_time(axes: Axes, bands: CorridorBands) -> str:
    """Set the ticks in clock time where the scenario has one, and return the name of the axis."""
    if not diagram.keeps_clock_time(bands):
        axes.ticklabel_format(axis="x", useOffset=False)
        return "Simulation time, s"
    begin, end = axes.get_xlim()
    most = 10 * axes.get_position().width
    axes.xaxis.set_major_locator(
        MultipleLocator(next((s for s in CLOCK_TICKS if s * most > end - begin), 7200))
    )
    axes.xaxis.set_major_formatter(FuncFormatter(lambda time, _: clock_text(time)))
    return "Time of day"


def _draw_axes(axes: Axes, bands: CorridorBands, window: Span, inches: float) -> None:
    places = [line.station for way in bands.layout.directions for line in way.stop_lines]
    margin = max(10.0, (max(places) - min(places)) * 0.22 / inches)
    low, high = min(places) - margin, max(places) + margin
    junctions = diagram.junctions(bands)
    middles = [sum(ends) / 2 for ends in junctions.values()]
    labels = _spread(middles, (high - low) * LABEL / (72 * inches))
    for (signal, ends), station, place in zip(junctions.items(), middles, labels, strict=True):
        axes.axhspan(*ends, color="0.88", linewidth=0.6, zorder=0)
        axes.annotate(
            xy=(1, station),
            xytext=(1.015, place),
            xycoords=axes.get_yaxis_transform(),
            va="center",
            fontsize=8.5,
            arrowprops={
                "arrowstyle": "-",
                "color": "0.7",
                "linewidth": 0.6,
                "relpos": (0, 0.5),
                "shrinkB": 0,
            },
            **lettering(bands.scenario.names.label(signal), short(signal)),
        )
    # The data stay in metres, and the ticks fall on round numbers of the unit.
    distances = AutoLocator().tick_values(low * LENGTH.factor, high * LENGTH.factor)
    axes.set_yticks([distance / LENGTH.factor for distance in distances], [f"{d:.0f}" for d in distances])
    axes.set(xlim=window, ylim=(low, high), ylabel=f"Distance, {LENGTH.name}")
    axes.set_xlabel(label_time(axes, bands))


def _draw_bands(axes: Axes, bands: CorridorBands, window: Span) -> list[Patch]:
    """The bands and the vehicles. Returns their part of the legend."""
    begin, end = window
    cycle, handles = bands.cycle or diagram.USUAL_CYCLE, []

    def outlines(band: Band, line: diagram.Line) -> list[Any]:
        front = np.array(line)
        outline = np.concatenate([front, front[::-1] + np.array((band.width, 0))])
        turns = range(int((begin - line[-1][0]) // cycle) - 2, int(end // cycle) + 1) if band.width else ()
        return [outline + np.array((band.start + turn * cycle, 0)) for turn in turns]

    for index, way in enumerate(bands.layout.directions):
        tracks = [
            own for _, own in diagram.track_lines(bands, index) if own[-1][0] > begin and own[0][0] < end
        ]
        axes.add_collection(LineCollection(tracks, colors=TRACK_COLOURS[index], linewidths=0.5, alpha=0.7))
        if not way.stop_lines or bands.street is None:
            continue
        line, gates, colour = diagram.band_line(way), bands.street.directions[index], BAND_COLOURS[index]
        through = (bands.bands.outbound, bands.bands.inbound)[index]
        links = [
            outline
            for band, first, second in zip(link_bands(gates, {}), gates, gates[1:], strict=False)
            for outline in outlines(band, [each for each in line if first.time <= each[0] <= second.time])
        ]
        axes.add_collection(PolyCollection(links, facecolors=colour, alpha=LINK_ALPHA))
        axes.add_collection(PolyCollection(outlines(through, line), facecolors=colour, alpha=THROUGH_ALPHA))
        name = f"{band_names(bands.layout)[index].capitalize()} band {through.width:.1f} s"
        handles.append(Patch(color=colour, alpha=THROUGH_ALPHA + LINK_ALPHA, linewidth=0, label=name))
    between = Patch(color=BAND_COLOURS[0], alpha=LINK_ALPHA, linewidth=0, label="Band between neighbours")
    return [*handles, between] if handles else []


def _draw_lights(axes: Axes, bands: CorridorBands, window: Span) -> list[Line2D]:
    """The outbound bar lies below each stop line and the inbound one above. Returns their legend."""
    styles: dict[str, dict[str, Any]] = {
        kind: {"color": colour, "linewidth": TURN_MARK if kind == TURN else BAR}
        for kind, colour in LIGHT_COLOURS.items()
    }
    styles[UNSURE] |= {"linestyle": (0, (0.5, 0.35)), "gapcolor": LIGHT_COLOURS[RED]}
    shown = set()
    for side, way in zip((-1, 1), bands.layout.directions, strict=True):
        lights = [
            (kind, [(start, line.station), (end, line.station)])
            for line in way.stop_lines
            for kind, (start, end) in diagram.lights_between(bands, line, *window)
        ]
        for kind, style in styles.items():
            lift = side * (BAR + TURN_MARK / 2 + 0.8 if kind == TURN else BAR / 2 + 0.3)
            lifted = offset_copy(axes.transData, axes.get_figure(root=True), y=lift, units="points")
            if bars := _joined([bar for own, bar in lights if own == kind]):
                axes.add_collection(LineCollection(bars, transform=lifted, zorder=3, **style), autolim=False)
                shown.add(kind)
    return [Line2D([], [], label=name, **styles[kind]) for kind, name in LIGHT_NAMES.items() if kind in shown]


def _joined(bars: list[diagram.Line]) -> list[diagram.Line]:
    """Bars that touch as one, so that no seam shows and a hatching runs on."""
    found: list[diagram.Line] = []
    for start, end in sorted(bars, key=lambda bar: bar[0][::-1]):
        if found and found[-1][1][1] == start[1] and start[0] <= found[-1][1][0]:
            found[-1][1] = max(found[-1][1], end)
        else:
            found.append([start, end])
    return found


def _draw_heading(
    axes: Axes, bands: CorridorBands, stage: str, band_keys: list[Patch], light_keys: list[Line2D]
) -> None:
    def readable(name: str, fallback: str = "") -> str:
        return name if families_for(name) else fallback

    layout = replace(bands.layout, name=short(readable(bands.name), LONGEST_TITLE))
    name = route_title(layout, lambda signal: readable(bands.scenario.names.label(signal), short(signal)))
    name = (
        name if len(name) <= LONGEST_TITLE else f"{layout.name or 'Corridor'}: {len(bands.signals)} signals"
    )
    cycle = f"cycle {bands.cycle:g} s" if bands.cycle else "no common cycle"
    heading = stage + ", ".join(filter(None, (name, short(readable(bands.label)), cycle)))
    words = lettering(heading, heading)
    axes.set_title(words.pop("text"), loc="left", fontsize=10, pad=40 if band_keys else 24, **words)
    if light_keys and bands.layout.inbound.stop_lines:
        light_keys.append(Line2D([], [], linewidth=0, label="Lower bar outbound, upper bar inbound"))
    # Two rows of unequal columns need two legends, and the axes keep the last as their own.
    for row, keys in enumerate(keys for keys in (light_keys, band_keys) if keys):
        if earlier := axes.get_legend():
            axes.add_artist(earlier).set_clip_on(False)
        above = offset_copy(axes.transAxes, axes.get_figure(root=True), y=15 * row, units="points")
        axes.legend(
            handles=keys,
            loc="lower left",
            bbox_to_anchor=(0, 1),
            bbox_transform=above,
            ncols=len(keys),
            frameon=False,
            fontsize=8.5,
            borderaxespad=0.1,
            columnspacing=1.2,
            handletextpad=0.6,
        ).set_in_layout(False)


def _spread(places: list[float], gap: float) -> list[float]:
    """Rising places, moved apart until labels at them do not overlap."""
    up, down = list(places), list(places)
    for index in range(1, len(places)):
        up[index] = max(up[index], up[index - 1] + gap)
        down[-index - 1] = min(down[-index - 1], down[-index] - gap)
    return [(one + other) / 2 for one, other in zip(up, down, strict=True)]
