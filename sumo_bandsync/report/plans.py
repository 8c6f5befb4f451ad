"""Any result as the plans that it holds, each with its corridors, timing sheets and coordination groups."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.coverage import changed_signals, joined_groups
from sumo_bandsync.evaluation.forecast import Forecast, Forecaster, Forecasts
from sumo_bandsync.evaluation.movements import Move, SimulatedMovement
from sumo_bandsync.evaluation.outcome import Outcome
from sumo_bandsync.evaluation.periods import Spans, periods_of
from sumo_bandsync.exchange.performance import FORECAST, SIMULATED, Performance, Performances
from sumo_bandsync.exchange.timing_sheet import TimingSheet, in_its_own_terms
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand, VehicleType
from sumo_bandsync.report.streets import WholeStreet, whole_streets
from sumo_bandsync.results import Comparison, Measurement, Optimization, Planned, Solution
from sumo_bandsync.signals.plan import Group, TimingPlan
from sumo_bandsync.sumo.scenario import Scenario


@dataclass(frozen=True)
class PlanView:
    """One plan. For a scenario that is only measured, `after` runs what `given` does."""

    given: Scenario
    after: Scenario
    corridors: tuple[CorridorBands, ...]
    name: str = ""
    timing: TimingPlan | None = None
    """None if the plan was read from files."""
    outcomes: tuple[Outcome, ...] = ()
    compared_along: Corridor | None = None
    """The corridor by which the outcomes group their vehicles, if there is only one."""
    simulated: tuple[Mapping[Move, SimulatedMovement], ...] = ()
    """The movements in the runs without the plan and in those with it, if there were any."""
    designed_groups: tuple[Group, ...] = ()
    designed_forecast: Forecasts | None = None
    """The queue model's, if the plan was designed with it. It is for the first period."""

    @cached_property
    def has_plan(self) -> bool:
        """False for a scenario that is only measured."""
        return self.timing is not None or self.after.files != self.given.files or bool(self.changed)

    @cached_property
    def changed(self) -> list[str]:
        """The signals whose programs or schedule the plan touches."""
        return changed_signals(self.given, self.after)

    @cached_property
    def sheets(self) -> list[TimingSheet]:
        """One for each program that a diagram shows or the plan changes, period by period."""
        wholes = {place: street.whole for street in self.streets for place in street.sections}
        drawn = (wholes.get(place, bands) for place, bands in enumerate(self.corridors))
        wanted = [(bands.time, signal) for bands in (*drawn, *self.corridors) for signal in bands.signals]
        wanted += [
            (spans[0][0], signal)
            for spans in self.periods
            for signal in sorted(self.changed, key=self.after.names.label)
            if self.differs(signal, spans[0][0])
        ]
        sheets: dict[tuple[str, str], TimingSheet] = {}
        for time, signal in sorted(wanted, key=lambda each: each[0]):
            key = signal, self.after.signals.active(signal, time).id
            if key not in sheets:
                sheets[key] = self._sheet(signal, time)
        return list(sheets.values())

    def _sheet(self, signal: str, time: float) -> TimingSheet:
        sheet = TimingSheet(self.after, time, self.after.controller(signal, time), self.performances(time))
        if not self.has_plan:
            return sheet
        given = TimingSheet(self.given, time, self.given.controller(signal, time))
        periods = (each for each in (self.timing.periods if self.timing else ()) if each.begin <= time)
        changes = [(), *(each.changes[signal] for each in periods if signal in each.changes)][-1]
        return replace(sheet, changes=in_its_own_terms(changes, given, sheet), given=given)

    @cached_property
    def streets(self) -> list[WholeStreet]:
        """Those of which the corridors are sections."""
        return whole_streets(self.given, self.corridors, is_designed=bool(self.designed_groups))

    @cached_property
    def forecast(self) -> Forecasts | None:
        """Over all periods. Without a plan, both of its sides are the same. None without demand."""
        return Forecasts.over(list(filter(None, self._forecasts)))

    def sheet_number(self, signal: str, time: float) -> int:
        """The place in `sheets` of the program that the signal runs at `time`."""
        return self._numbers[signal, self.after.signals.active(signal, time).id]

    def has_transitions(self, signal: str) -> bool:
        """Whether a schedule leads the signal from plan to plan through transitions."""
        schedule = self.after.signals.schedules.get(signal)
        return bool(schedule and schedule.written_times)

    def differs(self, signal: str, time: float) -> bool:
        """Whether the plan changes what the signal runs at `time`."""
        old, new = (each.signals.active(signal, time) for each in (self.given, self.after))
        return replace(old, id=new.id) != new

    def performances(self, time: float) -> Performances | None:
        """Those of the period that holds `time`. None without demand."""
        holding = (at for at, spans in enumerate(self.periods) if any(a <= time < b for a, b in spans))
        return self._performances[next(holding, 0)]

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """As designed, or else the first period's corridors that hold a cycle, joined where they meet."""
        return self.designed_groups or joined_groups(self.corridors)

    @cached_property
    def _numbers(self) -> dict[tuple[str, str], int]:
        return {(each.signal, each.controller.program.id): at for at, each in enumerate(self.sheets)}

    @cached_property
    def periods(self) -> list[Spans]:
        """The times at which each set of programs runs, in order of first appearance."""
        return periods_of(
            self.after, {*self.changed, *(each for own in self.corridors for each in own.signals)}
        )

    @cached_property
    def _forecasts(self) -> list[Forecasts | None]:
        forecasts: list[Forecasts | None] = []
        for spans in self.periods:
            demand = self.given.demand.during(spans) if len(self.periods) > 1 else self.given.demand
            if not demand.streams or demand.is_blind:
                forecasts.append(None)
                continue
            if self.designed_forecast and not forecasts:
                forecasts.append(self.designed_forecast)
                continue
            after = Forecaster(self.after, demand, spans[0][0])()
            before = Forecaster(self.given, demand, spans[0][0])() if self.has_plan else after
            forecasts.append(Forecasts(before, after))
        return forecasts

    @cached_property
    def _performances(self) -> list[Performances | None]:
        """A run's figures cover all periods together, so under a schedule each period has its forecast."""
        spacing = _spacing(self.given.demand)
        performances: list[Performances | None] = []
        for forecasts in self._forecasts:
            after = _figures(forecasts.plan) if forecasts else {}
            before = _figures(forecasts.given) if forecasts and self.has_plan else {}
            if self.simulated and all(self.simulated) and len(self.periods) == 1:
                before, after = map(_with_ratios, self.simulated, (before, after))
                performances.append(Performances(SIMULATED, before, after, spacing))
            else:
                performances.append(Performances(FORECAST, before, after, spacing) if after else None)
        return performances


def plan_views(result: Measurement) -> list[PlanView]:
    """One for each plan of a comparison, and otherwise one."""
    given, corridors = result.scenario, (*result.corridors, *result.paths)
    if isinstance(result, Comparison):
        return [_compared(result, number) for number in range(len(result.plans))]
    if not isinstance(result, Planned):
        return [
            PlanView(
                given, corridors[0].scenario if corridors else given, corridors, designed_groups=result.groups
            )
        ]
    after = corridors[0].scenario if corridors else given.with_plan(result.plan)
    view = PlanView(given, after, corridors, timing=result.plan, designed_groups=result.groups)
    if isinstance(result, Solution) and result.forecast and not result.forecast.plan.is_rough:
        view = replace(view, designed_forecast=result.forecast)
    if (confirmation := comparison_in(result)) is None:
        return [view]
    tried = _compared(confirmation, 0)
    # A candidate that was not confirmed was simulated too, but the plan then changes nothing.
    simulated = tried.simulated if view.changed else ()
    return [replace(view, outcomes=tried.outcomes, compared_along=tried.compared_along, simulated=simulated)]


def comparison_in(result: Measurement) -> Comparison | None:
    """What SUMO showed of a result's plans, if they were simulated."""
    if isinstance(result, Solution | Optimization):
        return result.confirmation
    return result if isinstance(result, Comparison) else None


def _compared(result: Comparison, number: int) -> PlanView:
    outcome = result.plans[number]
    design = result.designs[number]
    return PlanView(
        result.scenario,
        design.scenario,
        (*design.corridors, *design.paths),
        outcome.file,
        outcomes=(outcome,),
        compared_along=result.along,
        simulated=(result.baseline.movements, outcome.movements),
        designed_groups=design.groups,
    )


def told_changes(result: Planned) -> list[dict[str, tuple[str, ...]]]:
    """Each period's changes, as the timing sheets tell them."""
    scenario, told = result.scenario, []
    for period in result.plan.periods:
        changes = dict(period.changes)
        for signal in changes.keys() & period.signals.keys():
            given = TimingSheet(scenario, period.begin, scenario.controller(signal, period.begin))
            planned = TimingSheet(scenario, period.begin, period.signals[signal])
            changes[signal] = in_its_own_terms(changes[signal], given, planned)
        told.append(changes)
    return told


def _spacing(demand: Demand) -> float:
    vehicles = sum(stream.vehicles for stream in demand.streams)
    metres = sum(stream.vehicles * stream.type.space for stream in demand.streams)
    return metres / vehicles if vehicles else VehicleType().space


def _figures(forecast: Forecast) -> dict[Move, Performance]:
    return {
        move: Performance(x.volume, x.saturation, x.delay, x.queue) for move, x in forecast.movements.items()
    }


def _with_ratios(
    movements: Mapping[Move, SimulatedMovement], forecast: Mapping[Move, Performance]
) -> dict[Move, Performance]:
    """No run shows a capacity, so the v/c stays the forecast's."""
    ratios = {move: each.saturation for move, each in forecast.items()}
    return {move: Performance(x.volume, ratios.get(move), x.delay, x.queue) for move, x in movements.items()}
