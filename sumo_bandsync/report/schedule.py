"""A plan's schedule, and the results of its periods, as tables."""

from collections.abc import Sequence

from sumo_bandsync.evaluation.outcome import Outcome
from sumo_bandsync.evaluation.statistics import interval_text
from sumo_bandsync.report.tables import Table
from sumo_bandsync.results import ScheduledPeriod
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.sumo.scenario import Scenario


def time_of_day(time: float) -> str:
    """A simulation time as hours and minutes, with seconds if it has any. Hours go on past 24."""
    minutes, seconds = divmod(round(time), 60)
    return f"{minutes // 60:02d}:{minutes % 60:02d}" + (f":{seconds:02d}" if seconds else "")


def span_text(begin: float, end: float | None) -> str:
    """The times of a period."""
    return f"from {time_of_day(begin)}" if end is None else f"{time_of_day(begin)}-{time_of_day(end)}"


def schedule_table(scenario: Scenario, periods: Sequence[ScheduledPeriod]) -> Table:
    """A row for each period, with its traffic and the signals' cycles. `scenario` has the plan loaded."""
    rows = []
    for period in periods:
        timings = [scenario.controller(signal, period.begin) for signal in scenario.signals.first]
        cycles = sorted({timing.cycle for timing in timings if timing.cycle})
        shown = [f"{cycle:g}" for cycle in cycles]
        demand = scenario.demand.between(period.begin, period.end or float("inf"))
        rows.append(
            [
                span_text(period.begin, period.end),
                str(period.plan),
                f"{sum(demand.routes.values()):.0f}",
                f"{shown[0]} to {shown[-1]}" if len(shown) > 3 else ", ".join(shown) or "-",
                str(sum(timing.mode == Mode.FREE for timing in timings)),
            ]
        )
    return Table(["Period", "Plan", "veh/h", "Cycle s", "Running free"], rows)


def period_table(plan: Outcome) -> Table:
    """The delay of the vehicles that were due to depart in each period."""
    rows = []
    for period in plan.periods:
        scores = period.scores
        change = scores.changes["delay"]
        rows.append(
            [
                span_text(period.begin, period.end),
                f"{scores.vehicles:.0f}",
                f"{scores.before('delay'):.1f}",
                f"{scores.values['delay']:.1f}",
                f"{change.mean:+.1f}",
                interval_text(change, 1) or "-",
                scores.verdict("delay"),
            ]
        )
    header = ["Delay by period, s", "Vehicles", "As given", "Plan", "Change", "95% interval", "Verdict"]
    return Table(header, rows, (0, 6))
