"""A day in parts, each with a sample to design on, and the one plan that their designs make."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.periods import Spans, busiest_hour, end_of_demand, periods_of
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.optimization.design.schedule.periods import chosen_periods, flow_plan
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.switching import Joining
from sumo_bandsync.sumo.scenario import Scenario

# The most of a time limit that goes to proposing plans for the choice of periods.
CHOOSING_SHARE = 0.25


class Part(NamedTuple):
    """The times at which one plan runs, and an hour that stands for them."""

    spans: Spans
    sample: Scenario


class Day:
    """The parts of a run: by its demand, or with `schedule` None by the scenario's WAUT."""

    def __init__(
        self,
        scenario: Scenario,
        schedule: int | str | None,
        deciding: Callable[[Scenario], Decisions],
        seconds: float,
    ) -> None:
        """`deciding` gives what the user leaves open in a sample. `seconds` are left for all the work."""
        self.scenario = scenario
        self.deciding = deciding
        self.notes: list[str] = []
        self._taken_over: set[str] = set()
        if not scenario.demand.streams or scenario.demand.is_blind:
            option = "`schedule`" if schedule else "`all_periods`"
            raise InputError(
                f"{option} needs vehicles with known routes. Add them with `routes`, or drop it."
            )
        for waut in scenario.signals.schedules.values():
            waut.require_immediate()
        if schedule:
            self.parts = self._chosen_parts(schedule if isinstance(schedule, int) else None, seconds)
        else:
            periods = periods_of(scenario, sorted(scenario.signals.schedules))
            self.parts = [Part(spans, scenario.between(*busiest_hour(scenario, spans))) for spans in periods]

    def plan(self, designs: Sequence[TimingPlan]) -> TimingPlan:
        """The plan that runs each part's design."""

        @cache
        def on_a_cycle(number: int) -> TimingPlan:
            sample = self.parts[number].sample
            return timing_plan(*flow_plan(self.deciding(sample), sample.demand))

        joining = Joining(self.scenario.network, self.scenario.clock, self._taken_over)
        for (spans, sample), design in zip(self.parts, designs, strict=True):
            joining.add(design, [begin for begin, _ in spans], sample.controller, sample.demand.vehicles)
        plan, abrupt = joining.joined(on_a_cycle)
        if abrupt:
            self.notes.append(
                f"No transition can lead to or from a program of {self.scenario.names.listed(abrupt)}, "
                "so that switch comes at once, as in the scenario, and may cut a yellow."
            )
        return plan

    def _chosen_parts(self, count: int | None, seconds: float) -> list[Part]:
        """Each sets out from the programs that run in the peak hour, in place of any schedule."""
        scenario = self.scenario
        whole = (scenario.clock.begin, end_of_demand(scenario))
        hours = (whole[1] - whole[0]) / 3600
        if count and count > max(1, round(hours, 1)):
            raise InputError(
                f"`schedule` asks for {count} plans, but a period lasts at least an hour, and the demand "
                f"lasts {hours:.1f} h. Ask for fewer, or for 'auto'."
            )
        peak = self.deciding(scenario.between(*busiest_hour(scenario, [whole])))
        may_change = {peak.names[signal] for signal in peak.with_followers(peak.movable)}
        self._taken_over = may_change & scenario.signals.schedules.keys()
        spans = chosen_periods(peak, scenario, count, Deadline(CHOOSING_SHARE * seconds)) or {whole: [whole]}
        if len(spans) < (count or 2):
            enough = "One plan is" if len(spans) == 1 else f"{len(spans)} plans are"
            self.notes.append(f"{enough} enough for this demand: another would gain too little.")
        programs = {signal: peak.scenario.signals.first[signal] for signal in self._taken_over}
        return [Part(spans[hour], scenario.between(*hour).running(programs)) for hour in spans]
