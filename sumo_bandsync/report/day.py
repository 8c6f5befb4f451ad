"""The day's volumes with the periods of a schedule marked, for the report."""

import math
from itertools import starmap
from typing import Any

import numpy as np

from sumo_bandsync.evaluation.periods import end_of_demand, quarters
from sumo_bandsync.report.plans import PlanView
from sumo_bandsync.report.schedule import schedule_table, span_text, time_of_day
from sumo_bandsync.results import ScheduledPeriod

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")
HOUR = 3600.0
# The tallest bar in pixels, and the most times that the axis names.
HEIGHT, MOST_TICKS = 148, 8


def day_view(plan: PlanView) -> dict[str, Any] | None:
    """What the page draws. Places are in percent of the width. None without a schedule or without demand."""
    demand, begin = plan.given.demand, plan.given.clock.begin
    if len(plan.periods) < 2 or not demand.streams:
        return None
    stretches = sorted((*span, number) for number, spans in enumerate(plan.periods, 1) for span in spans)
    *earlier, (last_begin, _, last_number) = stretches
    listed = [
        *starmap(ScheduledPeriod, earlier),
        ScheduledPeriod(last_begin, plan.given.inputs.end, last_number),
    ]
    end = end_of_demand(plan.given)
    stretches = [(first, min(last, end), number) for first, last, number in stretches if first < end]

    def place(first: float, last: float, number: int) -> dict[str, Any]:
        return {
            "x": round(100 * (first - begin) / (end - begin), 3),
            "width": round(100 * (last - first) / (end - begin), 3),
            "colour": COLOURS[(number - 1) % len(COLOURS)],
        }

    periods = []
    bars: list[dict[str, Any]] = []
    for first, last, number in stretches:
        tip = f"Plan {number}, {span_text(first, last)}"
        periods.append(place(first, last, number) | {"number": number, "tip": tip})
        part = demand.between(first, last)
        for start, stop in quarters(first, last):
            flow = part.between(start, stop).vehicles * HOUR / (stop - start)
            tip = f"{span_text(round(start, -1), round(stop, -1))}: {flow:.0f} veh/h"
            bars.append(place(start, stop, number) | {"flow": flow, "tip": tip})
    peak = max((bar["flow"] for bar in bars), default=0.0) or 1.0
    spacing = HOUR * math.ceil((end - begin - 1) / HOUR / MOST_TICKS) or HOUR
    ticks = np.arange(math.ceil(begin / spacing) * spacing, end - spacing / 2, spacing).tolist()
    return {
        "peak": f"{peak:,.0f}",
        "periods": periods,
        "bars": [bar | {"height": round(HEIGHT * bar["flow"] / peak, 1)} for bar in bars],
        "ticks": [place(tick, tick, 1) | {"text": time_of_day(tick)} for tick in ticks],
        "table": schedule_table(plan.after, listed),
        "has_transitions": any(map(plan.has_transitions, plan.after.signals.schedules)),
    }
