"""Which programs to solve: the active ones, those the user picks, or each period of a schedule."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from sumo_bandsync.errors import unknown
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.signals.program import Program
from sumo_bandsync.sumo.scenario import Scenario

DAY = 86400.0


@dataclass(frozen=True)
class Period:
    """The stretches of the run in which the signals run these programs."""

    spans: tuple[tuple[float, float], ...]
    programs: Mapping[str, Program]

    def demand(self, scenario: Scenario) -> Demand:
        total = sum(end - begin for begin, end in self.spans)
        routes: dict[tuple[str, ...], float] = {}
        for begin, end in self.spans:
            for route, flow in scenario.demand_between(begin, end).routes.items():
                routes[route] = routes.get(route, 0.0) + flow * (end - begin) / total
        return Demand(routes)


def periods_of(scenario: Scenario, signals: Collection[str]) -> list[Period]:
    """In order of first appearance. Without a schedule there is one."""
    table, begin = scenario.signals, scenario.clock.begin
    schedules = [table.schedules[signal] for signal in signals if signal in table.schedules]
    last = max([begin, *(time for schedule in schedules for time, _ in schedule.switches)])
    end = scenario.inputs.end or last + DAY
    # Switches within one step, such as an earlier plan's and the scenario's, are one switch.
    times = {
        round(time, 2) for schedule in schedules for time, _ in schedule.switches_between(begin, end - 0.01)
    }
    starts = sorted({begin, *times})
    found: dict[tuple[str, ...], list[tuple[float, float]]] = {}
    for start, stop in zip(starts, [*starts[1:], end], strict=True):
        found.setdefault(tuple(table.active(signal, start).id for signal in signals), []).append(
            (start, stop)
        )
    return [
        Period(tuple(spans), {signal: table.active(signal, spans[0][0]) for signal in signals})
        for spans in found.values()
    ]


def picked_programs(scenario: Scenario, signals: Collection[str], picks: Sequence[str]) -> dict[str, Program]:
    """Each pick is a program id, for every signal that has it, or SIGNAL=ID."""
    table = scenario.signals.programs
    chosen: dict[str, Program] = {}
    for pick in picks:
        signal, _, name = pick.rpartition("=")
        if signal and signal not in signals:
            raise unknown("signal on the corridor called", signal, signals, "`programs`")
        among = [signal] if signal else list(signals)
        having = {each: table[each][name] for each in among if name in table[each]}
        if not having:
            raise unknown("program", name, {known for each in among for known in table[each]}, "`programs`")
        chosen |= having
    return chosen


def schedule_notes(scenario: Scenario, periods: Sequence[Period], *, all_periods: bool) -> list[str]:
    notes = []
    if len(periods) > 1 and not all_periods:
        notes.append(
            f"A schedule (WAUT) switches programs at {periods[0].spans[0][1]:g} s. Only the programs of "
            "the begin time "
            "were solved; `all_periods` solves each period with its own flows."
        )
    schedules = [scenario.signals.schedules.get(signal) for signal in periods[0].programs]
    drifting = sorted({each.id for each in schedules if each and each.loses_offsets})
    if drifting and sum(len(period.spans) for period in periods) > 1:
        notes.append(
            f'WAUT {", ".join(drifting)} switches by GSP without synchron="true", which loses the offsets. '
            "There is no band after a switch until you add that to each <wautJunction>."
        )
    return notes
