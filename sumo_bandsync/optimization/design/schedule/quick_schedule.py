"""`solve` with `schedule`, or with `auto` and `all_periods`: a quick design for each part of the day."""

from dataclasses import replace

from sumo_bandsync.evaluation.forecast import day_forecasts
from sumo_bandsync.evaluation.periods import with_other_peaks
from sumo_bandsync.evaluation.survey import bands_by_period
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.optimization.deadline import SHORTEST_LIMIT, Deadline
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.quick_design import FINISHING_SHARE, QuickDesign
from sumo_bandsync.optimization.design.schedule.day import Day
from sumo_bandsync.optimization.design.schedule.periods import could_run_free
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.optimization.solved import Solved
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.controllers.tuning import Tuning
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.sumo.scenario import Scenario


def quick_schedule(scenario: Scenario, choice: Choice, request: Request, progress: Progress | None) -> Solved:
    """A plan that runs all day is designed on all of the demand."""
    deadline = Deadline(request.time_limit, progress)

    def design(sample: Scenario, share: float = 1.0) -> QuickDesign:
        quick = QuickDesign(sample, choice, request)
        quick.deadline = Deadline(
            max(SHORTEST_LIMIT, share * deadline.left), lambda *_: deadline.tick(), FINISHING_SHARE
        )
        return quick

    day = Day(scenario, request.schedule, lambda sample: design(sample).decisions, deadline.left)
    if len(day.parts) == 1 and not scenario.signals.schedules:
        samples = [scenario]
    else:
        samples = [with_other_peaks(sample, scenario.demand, spans) for spans, sample in day.parts]
    quietest = min(samples, key=lambda sample: sample.demand.vehicles / sample.demand.duration)
    plans = []
    notes: list[str] = []
    reasons: list[str] = []
    for number, sample in enumerate(samples):
        if not sample.working_signals or not sample.demand.streams:
            plans.append(TimingPlan())
            continue
        freed = _freed(design(sample).decisions) if sample is quietest and request.schedule else Period(0, {})
        solved = design(sample.timed(freed.signals), 1 / (len(day.parts) - number)).solved()
        (period,) = solved.plan.periods
        period = Period(
            period.begin, {**freed.signals, **period.signals}, {**freed.changes, **period.changes}
        )
        plans.append(replace(solved.plan, periods=(period,)))
        notes += solved.notes
        reasons += [f"Plan {number + 1}: {why}" if day.parts[1:] else why for why in solved.reasons]
    plan = day.plan(plans)
    after = scenario.with_plan(plan)
    forecasts = day_forecasts(scenario, after, [span for part in day.parts for span in part.spans])
    bands = bands_by_period(scenario, after, plan)
    return Solved(plan, bands, (*day.notes, *notes), forecasts, reasons=tuple(reasons))


def _freed(decisions: Decisions) -> Period:
    """The coordinated actuated signals as they would run free, which the design may then let them do."""
    signals = {}
    for signal in could_run_free(decisions):
        phasing = decisions.phasings[signal]
        signals[phasing.signal] = phasing.tuned(phasing.stages.durations, Mode.FREE, Tuning())
    return Period(0.0, signals, dict.fromkeys(signals, ("runs free",)))
