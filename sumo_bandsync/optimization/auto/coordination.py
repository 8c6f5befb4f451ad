"""Design the coordination of a network or a corridor, and say what it consists of and why."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from statistics import multimode

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.forecast import Forecaster, Forecasts, overload_notes
from sumo_bandsync.evaluation.periods import periods_of
from sumo_bandsync.evaluation.routes import route_notes, wanted_routes, with_caveats
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.choice import Choice, no_corridor
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.auto.designer import Designer
from sumo_bandsync.optimization.auto.groups import components
from sumo_bandsync.optimization.auto.sections import section_of, sections
from sumo_bandsync.optimization.auto.watch import Watch
from sumo_bandsync.optimization.auto.without_demand import widest_two_way
from sumo_bandsync.optimization.cycles import ROUND_CYCLES, USUAL_CYCLES, Cycles
from sumo_bandsync.optimization.progression import Group, Progression
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.windows import divides
from sumo_bandsync.sumo.files.xml import parse_time
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.sumo.scenario import Scenario

MOST_NAMED = 3


def coordination(
    scenario: Scenario, choice: Choice, request: Request, progress: Progress | None = None
) -> Progression:
    """The plan of least forecast delay. Without demand, the one with the most two-way band."""
    with Watch(request.time_limit, progress) as watch:
        roads = scenario.roads(choice.vclass)
        if not scenario.working_signals:
            raise no_corridor(roads)
        named = wanted_routes(scenario, choice, request) if choice.options else []
        corridors = named or [
            each.at_speed(speed=request.speed, factor=request.factor) for each in find_corridors(roads)
        ]
        signals = named[0].signals if named else sorted(scenario.working_signals)
        periods = periods_of(scenario, sorted(scenario.working_signals))
        demand = scenario.demand.during(periods[0]) if len(periods) > 1 else scenario.demand
        forecaster = Forecaster(scenario, demand)
        given = forecaster()
        space, reasons = _space(
            scenario, corridors, signals, request, is_overloaded=given.worst(signals)[0] > 1
        )
        notes = [*(route_notes(named, choice, request) if named else ()), *space.notes()]
        notes += [_one_period(periods[0][0][1])] if len(periods) > 1 else []
        forecasts, neighbours = None, list[list[int]]()
        if demand.streams:
            designer = Designer(
                space, demand, watch.stopped, insists=request.cycle is not None or bool(request.min_green)
            )
            with watch.paused():
                designer.judge.compile()
            best, neighbours = designer.design(), designer.judge.links.neighbours
            plan = space.plan(best)
            # The queue model knows the delay better, and the fluid model gives the rest.
            forecasts = Forecasts(
                replace(given, delay=designer.judge.delay(space.given)),
                replace(forecaster(plan.periods[0].signals), delay=designer.judge.delay(best)),
            )
            notes += overload_notes(
                scenario.names, *forecasts.plan.worst(), "`optimize(retime=True)` may find more capacity."
            )
        elif not corridors:
            raise no_corridor(roads)
        else:
            best, designed = widest_two_way(space, watch.stopped)
            plan = space.plan(best)
        after = scenario.with_plan(plan)
        controllers = {signal: after.controller(signal) for signal in scenario.working_signals}
        if forecasts:
            found = [section for each in corridors for section in sections(roads, each, controllers, request)]
        else:
            parts = filter(None, (section_of(roads, *each) for each in designed))
            found = [each.at_speed(speed=request.speed, factor=request.factor) for each in parts]
        found = [each for each in found if not _is_one_junction(space, each)]
        found = with_caveats(scenario, found, all_periods=False)
        notes += [note for section in found[:1] for note in section.notes]
        notes += [
            f"The design reached its `time_limit` of {request.time_limit:g} s. "
            "A longer one may find less delay."
        ] * watch.stopped.is_set()
    begin, changes = scenario.clock.begin, plan.periods[0].changes
    bands = tuple(
        CorridorBands(each, after, begin, CorridorBands(each, scenario, begin), "", changes) for each in found
    )
    groups = _groups(space, controllers, found, neighbours)
    reasons = [*_reasons(space, best, controllers, groups, has_demand=forecasts is not None), *reasons]
    return Progression(
        replace(plan, corridors=tuple(found)), bands, tuple(notes), forecasts, None, groups, tuple(reasons)
    )


def _space(
    scenario: Scenario,
    corridors: Sequence[Corridor],
    signals: Sequence[str],
    request: Request,
    *,
    is_overloaded: bool,
) -> tuple[Space, list[str]]:
    """What may change, and why some of the signals may not."""
    if request.cycle == "longest":
        raise InputError(
            "`auto` and `cycle='longest'` conflict: the first chooses the cycles. Drop one of them."
        )
    given, alone = {signal: scenario.controller(signal) for signal in signals}, dict[str, list[str]]()
    for signal, controller in given.items():
        if controller.lost_by_retiming and not request.offsets_only:
            alone.setdefault(controller.lost_by_retiming, []).append(signal)
    asked = request.cycle or (USUAL_CYCLES[0], _longest_cycle(scenario, given.values(), is_overloaded))
    assert not isinstance(asked, str)
    freedom = Freedom(
        signals=signals,
        held=[signal for own in alone.values() for signal in own],
        retime=not request.offsets_only,
        cycles=asked if isinstance(asked, tuple) else (asked, asked),
        min_green=request.min_green,
        turn_order=not request.offsets_only,
    )
    space = Space(scenario, corridors, freedom)
    own = {
        p.signal: p
        for p in space.phasings[: len(space.signals)]
        if p.signal in given and p.signal not in freedom.held
    }
    if (
        own
        and request.cycle is not None
        and not (space.retimable and divides(scenario.clock.step, freedom.cycles[1]))
    ):
        Cycles(own, scenario.clock.step).checked(freedom.cycles[1], offsets_only=request.offsets_only)
    return space, [
        f"Left as given, since each {why}, which retiming would undo: "
        f"{scenario.names.listed(own, MOST_NAMED)}."
        for why, own in alone.items()
    ]


def _longest_cycle(scenario: Scenario, given: Iterable[Controller], is_overloaded: bool) -> float:
    """The usual limit, unless so long a cycle would gain in the model and lose in SUMO."""
    limits = [USUAL_CYCLES[1]]
    # A red that outlasts SUMO's patience has vehicles teleported.
    if (patience := parse_time(scenario.inputs.options.get("time-to-teleport", "")) or 0.0) > 0:
        limits.append(max(patience, ROUND_CYCLES[1]))
    # Under overload the longest cycle always passes the most. But its queues and platoons block junctions
    # without signals, which the model does not see, and can lock a district up.
    if is_overloaded:
        limits.append(max([ROUND_CYCLES[-1], *(each.cycle or 0.0 for each in given)]))
    return min(limits)


def _is_one_junction(space: Space, section: Corridor) -> bool:
    rows = [space.rows[signal] for signal in section.signals]
    return len({space.leaders.get(row, row) for row in rows}) == 1


def _one_period(switch: float) -> str:
    return f"A schedule (WAUT) switches programs at {switch:g} s. Only those of the begin time were designed."


def _groups(
    space: Space,
    controllers: Mapping[str, Controller],
    found: Sequence[Corridor],
    neighbours: list[list[int]],
) -> tuple[Group, ...]:
    """Signals that share traffic or a section, and hold one cycle or half of it. The largest comes first."""
    cycles = [
        controllers[signal].cycle
        if signal in space.freedom.signals and len(set(space.phasings[row].stages.states)) > 1
        else None
        for row, signal in enumerate(space.signals)
    ]
    pairs = [(row, other) for row, own in enumerate(neighbours) for other in own] + list(
        space.leaders.items()
    )
    pairs += [(space.rows[each.signals[0]], space.rows[signal]) for each in found for signal in each.signals]
    linked = [
        (a, b) for a, b in pairs if (one := cycles[a]) and (two := cycles[b]) and divides(*sorted((one, two)))
    ]
    labels = components(len(cycles), *np.array(linked, dtype=int).reshape(-1, 2).T)
    members = (np.flatnonzero(labels == label).tolist() for label in np.unique(labels))
    groups = [
        Group(tuple(space.signals[row] for row in rows), max(multimode(cycles[row] or 0.0 for row in rows)))
        for rows in members
        if len(rows) > 1
    ]
    return tuple(sorted(groups, key=lambda group: -len(group.signals)))


def _reasons(
    space: Space,
    plan: Candidate,
    controllers: Mapping[str, Controller],
    groups: Sequence[Group],
    *,
    has_demand: bool,
) -> list[str]:
    grouped = {signal: group.cycle for group in groups for signal in group.signals}
    open_to_change, changed = [space.signals[row] for row in space.movable], space.changed(plan)
    ungrouped = [signal for signal in open_to_change if signal not in grouped]
    lists = {
        "On half or twice their group's cycle, which suits their own traffic better": [
            signal for signal, cycle in grouped.items() if controllers[signal].cycle != cycle
        ],
        "Turns lead or lag in a new order, to suit the platoons": [
            space.signals[row] for row in space.movable if plan.sequences[row] != row
        ],
        "Left running free, which is forecast to cost less delay than a fixed cycle": [
            signal for signal in ungrouped if not controllers[signal].cycle and has_demand
        ],
        "On a cycle of their own, which is forecast to save more than sharing one would": [
            signal for signal in ungrouped if controllers[signal].cycle and signal in changed
        ],
        "Left as given, since no other timing is forecast to do clearly better"
        if has_demand
        else "Left as given, since no usable band passes them": [
            signal
            for signal in ungrouped
            if signal not in changed and (controllers[signal].cycle or not has_demand)
        ],
    }
    reasons = [
        f"{words}: {space.scenario.names.listed(own, MOST_NAMED)}." for words, own in lists.items() if own
    ]
    if not has_demand:
        return [
            "There is no demand, so there is no forecast. Splits follow road class and lanes, "
            "and each section is as long as a usable two-way band allows. Add `routes` to design for delay.",
            *reasons,
        ]
    return (
        reasons
        if changed
        else ["No plan is forecast to do clearly better than the scenario as given, so nothing changes."]
    )
