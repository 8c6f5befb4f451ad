"""`solve`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.bandwidth.goal import Way
from sumo_bandsync.bandwidth.maxband import TIME_LIMIT
from sumo_bandsync.bandwidth.measure import measure
from sumo_bandsync.bandwidth.sections import propose_sections
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.validation import with_trajectories
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.cycles import Layouts
from sumo_bandsync.optimization.periods import periods_of, picked_programs, schedule_notes
from sumo_bandsync.optimization.progression import Design, design
from sumo_bandsync.optimization.queue_clearance import after_queues
from sumo_bandsync.optimization.request import Method, Request
from sumo_bandsync.optimization.routes import route_notes, wanted_routes
from sumo_bandsync.results import Solution
from sumo_bandsync.signals.program import Program
from sumo_bandsync.signals.timing import offset_of
from sumo_bandsync.sumo.plan_file import make_plan, plan_bytes
from sumo_bandsync.sumo.scenario import Scenario


def solve(
    scenario: Source,
    *,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    all_corridors: bool = False,
    method: Method = "exact",
    speed: float | None = None,
    speed_factor: float | None = None,
    speed_range: tuple[float, float] | None = None,
    speed_change: float | None = None,
    flows: tuple[float, float] | None = None,
    headway: float = 2.0,
    favour: Way | None = None,
    band: float | None = None,
    cycle: float | tuple[float, float] | None = None,
    offsets_only: bool = False,
    fixed_time: bool = False,
    programs: Sequence[str] = (),
    all_periods: bool = False,
    turn_order: bool = False,
    queue_clearance: float | Literal["auto"] | Mapping[str, float] | None = None,
    asymmetric: bool = False,
    power: float | None = None,
    paths: Sequence[tuple[str, str] | tuple[str, str, float]] = (),
    buses: Sequence[str | tuple[str, float]] = (),
    time_limit: float = TIME_LIMIT,
    trajectories: bool = False,
) -> Solution:
    """The widest bands, as a plan. Nothing is written until `Solution.write`.

    Times are in seconds, speeds in m/s, and flows
    and weights in vehicles per hour. Ranges are (low, high); `paths` are (from edge, to edge) and
    `buses` are line names, each with an optional weight. `corridor` counts from 1.
    """
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    request = Request(
        method=method,
        speed=speed,
        speed_factor=speed_factor,
        speed_range=speed_range,
        speed_change=speed_change,
        flows=flows,
        headway=headway,
        favour=favour,
        band=band,
        cycle=cycle,
        offsets_only=offsets_only,
        fixed_time=fixed_time,
        programs=programs,
        all_periods=all_periods,
        turn_order=turn_order,
        queue_clearance=queue_clearance,
        asymmetric=asymmetric,
        power=power,
        all_corridors=all_corridors,
        paths=paths,
        buses=buses,
        time_limit=time_limit,
    )
    solution = _solve(loaded(scenario), choice, request)
    if trajectories:
        recorded = with_trajectories(solution.corridors[0], [plan_bytes(solution.plan)])
        return replace(solution, corridors=(recorded, *solution.corridors[1:]))
    return solution


def _solve(scenario: Scenario, choice: Choice, request: Request) -> Solution:
    routes = wanted_routes(scenario, choice, request)
    signals = list(dict.fromkeys(signal for route in routes for signal in route.signals))
    periods = periods_of(scenario, signals)
    notes = [
        *route_notes(routes, choice, request),
        *schedule_notes(scenario, periods, all_periods=request.all_periods),
    ]
    # A program that several periods share has one offset, which the first of them settles.
    settled: dict[tuple[str, str], Program] = {}
    designs: list[tuple[float, Design]] = []
    for period in periods if request.all_periods else periods[:1]:
        demand = period.demand(scenario) if len(periods) > 1 else scenario.demand
        given = dict(period.programs) | picked_programs(scenario, signals, request.programs)
        held = {
            signal: settled[signal, program.id]
            for signal, program in given.items()
            if (signal, program.id) in settled
        }
        own_routes = [_with_demand(route, demand) for route in routes] if len(periods) > 1 else routes
        layouts = Layouts(scenario, own_routes, given | held, demand, request, held)
        solved = design(
            layouts, {signal: offset_of(program, scenario.clock) for signal, program in held.items()}
        )
        settled |= {(signal, program.id): program for signal, program in solved.programs.items()}
        designs.append((period.spans[0][0], solved))
        notes += solved.notes
    plan = make_plan(scenario.signals, settled.values())
    after = scenario.with_plan(plan)
    if reordered := [
        change.signal
        for change in plan.offsets
        if any(p.next for p in settled[change.signal, change.program].phases)
    ]:
        notes.append(
            "SUMO starts a program with `next` by its place in the file, so the offsets of "
            f"{', '.join(reordered)} "
            f"hold for a run that begins at {scenario.clock.begin:g} s. Solve again if you change the "
            "begin time."
        )
    found = [
        _measured(scenario, after, time, solved, index, f"from {time:g} s" if len(designs) > 1 else "")
        for time, solved in designs
        for index in range(len(routes))
    ]
    if request.is_weighted and (starved := sum(not each.outbound + each.inbound for each in found)):
        notes.append(
            f"{starved} of the {len(found)} routes got no band, because the weighted sum is largest "
            "that way. "
            "Change a weight, or solve a route on its own."
        )
    gaps = [solved.gap for _, solved in designs if solved.gap is not None]
    if gaps:
        notes.append(
            f"The solver reached its time limit of {request.time_limit:g} s. This is its best plan, "
            "not a proven "
            f"optimum: the gap to its bound is {max(gaps):.1%}. Raise `time_limit` to narrow it."
        )
    return Solution(
        scenario=scenario,
        corridors=tuple(each for each in found if each.layout.kind == "corridor"),
        paths=tuple(each for each in found if each.layout.kind != "corridor"),
        warnings=tuple(dict.fromkeys([*scenario.warnings, *notes])),
        plan=plan,
        method=request.method,
        gap=max(gaps, default=None),
    )


def _with_demand(route: Corridor, demand: Demand) -> Corridor:
    if route.kind != "corridor":
        return route
    return replace(
        route, outbound=route.outbound.with_demand(demand), inbound=route.inbound.with_demand(demand)
    )


def _measured(
    before: Scenario, after: Scenario, time: float, solved: Design, index: int, label: str
) -> CorridorBands:
    route, queues = solved.corridors[index], solved.queues[index]
    bands = CorridorBands(route, after, time, CorridorBands(route, before, time), label, solved.changes)
    if bands.street is None:
        return bands
    if any(map(any, queues)):
        bands = replace(
            bands,
            queue_clearance=queues,
            band_after_queues=measure(after_queues(bands.street, queues)).widths,
        )
    assert bands.street is not None
    return (
        replace(bands, sections=propose_sections(bands.street, bands.signals))
        if len(solved.corridors) == 1
        else bands
    )
