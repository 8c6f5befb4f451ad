"""The day's counted volumes as a figure."""

import math
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from sumo_bandsync.exchange.counts.model import HOUR, clock
from sumo_bandsync.exchange.counts.summary import CountedJunction
from sumo_bandsync.report.fonts import lettering
from sumo_bandsync.report.tables import short

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999")
BOUNDS = ("NB", "SB", "EB", "WB")


def volumes_figure(junctions: Sequence[CountedJunction]) -> Figure:
    """A panel for each junction, with a line for each leg and the peak hour shaded."""
    columns = math.ceil(math.sqrt(len(junctions) / 3))
    rows = math.ceil(len(junctions) / columns)
    figure = Figure(figsize=(3.5 + 4.5 * columns, 1 + 2.1 * rows), layout="constrained")
    panels = list(figure.subplots(rows, columns, squeeze=False, sharex=True, sharey=True).flat)
    for axes, junction in zip(panels, junctions, strict=False):
        _draw(axes, junction)
    for axes in panels[len(junctions) :]:
        axes.set_visible(False)
    for axes in panels[max(len(junctions) - columns, 0) : len(junctions)]:
        axes.tick_params(labelbottom=True)
    panels[0].set_ylim(bottom=0)
    panels[0].xaxis.set_major_locator(MaxNLocator(8, steps=[1, 2, 3, 5, 6, 10]))
    panels[0].xaxis.set_major_formatter(FuncFormatter(lambda hours, _: clock(round(hours * HOUR))))
    figure.supxlabel("Time of day (peak hour shaded)", fontsize=10)
    figure.supylabel("Motor vehicles an hour, as counted", fontsize=10)
    return figure


def _draw(axes: Axes, junction: CountedJunction) -> None:
    legs = [leg for leg in BOUNDS if leg in junction.volumes]
    legs += [leg for leg in junction.volumes if leg not in BOUNDS]
    spare = [
        colour for index, colour in enumerate(COLOURS) if index >= len(BOUNDS) or BOUNDS[index] not in legs
    ]
    for number, leg in enumerate(legs):
        times: list[float] = []
        rates: list[float] = []
        for (begin, end), volume in zip(junction.intervals, junction.volumes[leg], strict=True):
            if times and times[-1] < begin / HOUR:
                times.append(times[-1])
                rates.append(math.nan)  # A gap in the counts is a gap in the line.
            times += [begin / HOUR, end / HOUR]
            rates += [volume * HOUR / (end - begin)] * 2
        colour = COLOURS[BOUNDS.index(leg)] if leg in BOUNDS else spare[number % len(spare)]
        axes.plot(times, rates, color=colour, linewidth=1.2, label=f" {short(leg, 20)}")
    rest = f": {junction.total:,.0f} vehicles"
    peak = junction.peak_hour
    if peak:
        axes.axvspan(peak.begin / HOUR, peak.begin / HOUR + 1, color="0.88", linewidth=0)
        rest += f", {peak.volume:,.0f} from {clock(peak.begin)}"
    words = lettering(short(junction.name) + rest, short(junction.id) + rest)
    axes.set_title(words.pop("text"), loc="left", fontsize=9, **words)
    axes.grid(color="0.93")
    axes.margins(x=0)
    if legs:
        legend = axes.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize=8, frameon=False)
        for text in legend.get_texts():
            text.set(**lettering(text.get_text(), text.get_text()))
