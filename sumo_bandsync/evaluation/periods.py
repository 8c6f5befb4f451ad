"""Which programs to solve: the active ones, those the user picks, or each period of a schedule."""

import math
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from operator import itemgetter

from sumo_bandsync.errors import unknown
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.windows import Span
from sumo_bandsync.sumo.scenario import Scenario

DAY, QUARTER = 86400.0, 900.0
QUARTERS_PER_HOUR = 4


Spans = list[Span]
"""The stretches of the run in which the signals run one set of programs."""


def periods_of(scenario: Scenario, signals: Collection[str]) -> list[Spans]:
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
    found: dict[tuple[str, ...], Spans] = {}
    for start, stop in zip(starts, [*starts[1:], end], strict=True):
        found.setdefault(tuple(table.active(signal, start).id for signal in signals), []).append(
            (start, stop)
        )
    return list(found.values())


def has_periods(scenario: Scenario) -> bool:
    """Whether a schedule changes any signal's program during the run."""
    return len(periods_of(scenario, sorted(scenario.signals.schedules))) > 1


def period_starts(scenarios: Sequence[Scenario]) -> list[float]:
    """The begin time, and each time at which a schedule in one of these scenarios changes a program."""
    starts = set()
    for scenario in scenarios:
        signals = sorted(scenario.signals.schedules)
        stretches = sorted(
            (begin, number)
            for number, spans in enumerate(periods_of(scenario, signals))
            for begin, _ in spans
        )
        starts |= {next(run)[0] for _, run in groupby(stretches, key=itemgetter(1))}
    return sorted(starts)


def end_of_demand(scenario: Scenario) -> float:
    """The time, in s, from which no vehicle departs in the run."""
    last = max((stream.last for stream in scenario.demand.streams), default=scenario.clock.begin)
    return min(last + 1, scenario.inputs.end or math.inf)


def quarters(begin: float, end: float) -> Spans:
    """The time in quarters of an hour by the clock. The first and the last take in what is left over."""
    inner = range(math.ceil(begin / QUARTER) + 1, math.floor(end / QUARTER))
    return list(pairwise([begin, *(number * QUARTER for number in inner), end]))


def busiest_hour(scenario: Scenario, spans: Spans) -> Span:
    """The four quarters in a row within one of the spans, or the shorter span, with the most departures."""
    last = end_of_demand(scenario)
    hours = {}
    for begin, end in spans:
        slots = quarters(begin, min(end, max(last, begin + 1)))
        volumes = [scenario.demand.between(*slot).vehicles for slot in slots]
        for first in range(max(1, len(slots) - QUARTERS_PER_HOUR + 1)):
            hour = slice(first, first + QUARTERS_PER_HOUR)
            hours[slots[hour][0][0], slots[hour][-1][1]] = sum(volumes[hour])
    return max(hours, key=hours.__getitem__)


def with_other_peaks(sample: Scenario, demand: Demand, spans: Spans) -> Scenario:
    """An hour's sample, followed by up to four quarters of the spans in which turns are busier than in it.

    It is for the models alone: no file holds that demand.
    """
    begin, end = sample.demand.spans[0]
    slots = [slot for span in spans for slot in quarters(*span)]
    others = [demand.between(first, last) for first, last in slots if last <= begin or first >= end]
    highest = defaultdict(float, sample.demand.turns)

    def excess(quarter: Demand) -> float:
        """The sum of the squared GEH statistics of the turns that pass their highest flow so far."""
        flows = [(flow, highest[turn]) for turn, flow in quarter.turns.items() if flow > highest[turn]]
        return sum(2 * (flow - known) ** 2 / (flow + known) for flow, known in flows)

    streams = list(sample.demand.streams)
    for _ in range(QUARTERS_PER_HOUR):
        quarter = max(others, key=excess, default=None)
        if quarter is None or not excess(quarter):
            break
        ((first, last),) = quarter.spans
        shift = end - first
        streams += [
            part._replace(first=part.first + shift, last=part.last + shift) for part in quarter.streams
        ]
        end += last - first
        highest.update({turn: max(flow, highest[turn]) for turn, flow in quarter.turns.items()})
    longer = replace(sample.demand, streams=streams, spans=((begin, end),))
    return replace(sample, inputs=replace(sample.inputs, end=end), demand=longer)


def picked_programs(
    scenario: Scenario, signals: Collection[str], picks: Sequence[str]
) -> dict[str, Controller]:
    """Each pick is a program id, for every signal that has it, or SIGNAL=ID."""
    table = scenario.signals.programs
    chosen: dict[str, Controller] = {}
    for pick in picks:
        signal, _, name = pick.rpartition("=")
        signal = signal and scenario.names.signal(signal, "`programs`")
        if signal and signal not in signals:
            raise unknown("signal on the corridor called", signal, signals, "`programs`")
        among = [signal] if signal else list(signals)
        having = {
            each: controller_of(table[each][name], scenario.clock) for each in among if name in table[each]
        }
        if not having:
            raise unknown("program", name, {known for each in among for known in table[each]}, "`programs`")
        chosen |= having
    return chosen


def schedule_notes(
    scenario: Scenario, signals: Collection[str], periods: Sequence[Spans], *, all_periods: bool
) -> list[str]:
    notes = []
    if len(periods) > 1 and not all_periods:
        notes.append(
            f"A schedule (WAUT) switches programs at {periods[0][0][1]:g} s. Only the programs of "
            "the begin time "
            "were solved; `all_periods` solves each period with its own flows."
        )
    schedules = [scenario.signals.schedules.get(signal) for signal in signals]
    drifting = sorted({each.id for each in schedules if each and each.loses_offsets})
    if drifting and sum(map(len, periods)) > 1:
        notes.append(
            f'WAUT {", ".join(drifting)} switches by GSP without synchron="true", which loses the offsets. '
            "There is no band after a switch until you add that to each <wautJunction>."
        )
    return notes
