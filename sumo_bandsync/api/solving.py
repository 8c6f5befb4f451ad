"""`solve`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Literal

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.bandwidth.goal import Way
from sumo_bandsync.defaults import DAY_TIME_LIMIT, STALL_LIMIT, TIME_LIMIT, Method
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.checks import Requirements, confirm_check
from sumo_bandsync.evaluation.coverage import course
from sumo_bandsync.evaluation.periods import has_periods
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.network.network import CAR
from sumo_bandsync.optimization.deadline import Progress
from sumo_bandsync.optimization.progression.solving import progression
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.optimization.solved import Solved
from sumo_bandsync.results import Solution
from sumo_bandsync.sumo.scenario import Scenario

# The code that runs SUMO is imported only when it is asked for.
if TYPE_CHECKING:
    from sumo_bandsync.evaluation.comparison import RunSettings
    from sumo_bandsync.evaluation.outcome import Outcome
    from sumo_bandsync.optimization.design.quick_design import QuickDesign


def solve(
    scenario: Source,
    *,
    auto: bool = False,
    phases: bool = False,
    schedule: int | Literal["auto"] | None = None,
    seed: int = 1,
    confirm: bool = False,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    vclass: str = CAR,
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
    cycle: float | tuple[float, float] | Literal["longest"] | None = None,
    min_green: float | None = None,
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
    time_limit: float | None = None,
    trajectories: bool = False,
    seeds: Iterable[int] | None = None,
    demand: tuple[float, float] | None = None,
    min_gain: float | None = None,
    max_stops_increase: float | None = None,
    max_side_harm: float | None = None,
    emissions: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
    timeout: float | None = None,
    run_progress: "Progress | None" = None,
    progress: Progress | None = None,
) -> Solution:
    """Find the widest bands, or with `auto` the least forecast delay. The keywords of `compare` need
    `confirm`.

    The default cycle is the one that the signals share, or else the best of a few. `auto` takes the whole
    network unless a corridor is named, picks cycles of 40 to 150 s, and chooses turn orders unless
    `offsets_only` is set. With `confirm` it first looks at two runs, and a plan that is not clearly better
    gets one cautious successor. `time_limit` is for all work after reading, and there is always a plan.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        auto: Design groups, cycles, splits, turn orders and offsets. `phases` and `schedule` imply it.
        phases: Choose each signal's phases too.
        schedule: Design up to this many plans and their times of day, or "auto" to pick their number.
        seed: The random seed of a design or search.
        confirm, run_progress: Compare the plan in SUMO, and follow those runs. A check fails if it is clearly
            worse.
        signals, from_edge, to_edge, street, corridor: The corridor, by its signals' ids or labels in outbound
            order, its end edges, its name, or its number from 1.
        vclass: The vehicle class whose lanes, lights and top speed count, by default cars.
        all_corridors: Take every corridor.
        method: "exact", "morgan-little" or "multiband".
        speed, speed_factor: The design speed, or its share of each limit. The default is a plan's own, or
            0.85.
        speed_range, speed_change: A link's (lowest, highest) speed, and the largest change between links, by
            default 2.5 m/s.
        flows, headway: The (outbound, inbound) flows in place of the counted ones, and a platoon's headway
            per lane.
        favour, band: "outbound" or "inbound" gets a one-way wave, or `band` seconds. The other gets what
            remains.
        cycle: The common cycle, a (shortest, longest) range, or "longest".
        min_green: The shortest green. By default it is 5 s, or less if given so.
        offsets_only: Change nothing but offsets.
        fixed_time: Make actuated and NEMA signals fixed time.
        programs: Programs in place of the active ones, each as "ID" or "SIGNAL=ID".
        all_periods: Take each period of a time-of-day schedule.
        turn_order: Choose leading or lagging protected turns.
        queue_clearance: The green before the band: seconds, "auto", or a dict by edge or signal.
        asymmetric, power: Let MULTIBAND's bands lie unevenly, and the power of its weights, by default 1.
        paths, buses: Further routes, as (from edge, to edge) or a line's name. In `solve`, a weight in veh/h
            may follow.
        time_limit: The seconds allowed, by default 30, or 600 for a design of several periods.
        progress: Called with the seconds used and allowed.
        trajectories: Record one run's vehicles, for diagrams.
        seeds: SUMO's random seeds, by default 1 to 8. An interval needs two.
        demand: The (lowest, highest) multiple of the demand, which then runs at three levels.
        min_gain, max_stops_increase, max_side_harm: Checks on delay, stops and side-street delay, in percent.
        emissions: Also measure fuel and CO2.
        jobs, scheduler: The runs at a time, by default one per core, or a Dask cluster's address.
        timeout: Stop a run that makes no progress for this long, by default 300 s.
    """
    choice = Choice(
        signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor, vclass=vclass
    )
    auto = auto or phases or schedule is not None
    if time_limit is None:
        time_limit = DAY_TIME_LIMIT if schedule or (auto and all_periods) else TIME_LIMIT
    request = Request(
        auto=auto,
        phases=phases,
        schedule=schedule,
        seed=seed,
        min_green=min_green,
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
    given = loaded(scenario)
    settings = _confirmation_settings(
        given,
        confirm=confirm,
        seeds=seeds,
        demand=demand,
        min_gain=min_gain,
        max_stops_increase=max_stops_increase,
        max_side_harm=max_side_harm,
        emissions=emissions,
        jobs=jobs,
        scheduler=scheduler,
        timeout=timeout,
    )
    if schedule or (auto and all_periods and has_periods(given)):
        from sumo_bandsync.optimization.design.schedule.quick_schedule import quick_schedule

        found = quick_schedule(given.with_measured_drivers(), choice, request, progress)
    elif auto:
        # It brings in the compiler of the queue model, which plain `solve` should not wait for.
        from sumo_bandsync.optimization.design.quick_design import QuickDesign

        quick = QuickDesign(given.with_measured_drivers(), choice, request, progress)
        if settings and quick.decisions.demand.streams:
            return _designed_and_confirmed(given, quick, settings, trajectories, run_progress)
        found = quick.solved()
    else:
        found = progression(given, choice, request, progress)
    if trajectories and found.bands and not confirm:
        from sumo_bandsync.evaluation.validation import with_trajectories

        first = with_trajectories(found.bands[0], [given.plan_text(found.plan)])
        found = replace(found, bands=(first, *found.bands[1:]))
    solution = _solution(given, found, "auto" if auto else method)
    return (
        _confirmed(solution, settings, trajectories=trajectories, progress=run_progress)
        if settings
        else solution
    )


def _solution(scenario: Scenario, solved: Solved, method: str) -> Solution:
    return Solution(
        scenario=scenario,
        corridors=tuple(bands for bands in solved.bands if bands.layout.kind == "corridor"),
        paths=tuple(bands for bands in solved.bands if bands.layout.kind != "corridor"),
        warnings=tuple(dict.fromkeys([*scenario.warnings, *solved.notes])),
        plan=solved.plan,
        method=method,
        gap=solved.gap,
        forecast=solved.forecasts,
        groups=solved.plan.groups,
        reasons=solved.reasons,
    )


def _designed_and_confirmed(
    scenario: Scenario,
    quick: "QuickDesign",
    settings: "RunSettings",
    trajectories: bool,
    progress: "Progress | None",
) -> Solution:
    """A design that has looked at SUMO. Unless that is clearly better, a cautious one gets new seeds."""
    from sumo_bandsync.evaluation.comparison import seeds_after
    from sumo_bandsync.optimization.refine.observed_design import ObservedDesign

    def attempt(solved: Solved, seeds: Sequence[int]) -> tuple[Solution, "Outcome"]:
        solution = _solution(scenario, solved, "auto")
        solution = _confirmed(
            solution, replace(settings, seeds=seeds), trajectories=trajectories, progress=progress
        )
        assert solution.confirmation
        return solution, solution.confirmation.plans[0]

    design = ObservedDesign(quick, settings)
    first, first_outcome = attempt(design.first(), settings.seeds)
    if first_outcome.verdict == "better" or not first.changes or len(settings.seeds) < 2:
        return first
    cautious = design.more_cautious()
    if not cautious.plan.controllers and first_outcome.verdict != "worse":
        return first
    second, second_outcome = attempt(cautious, seeds_after(settings.seeds))
    is_second = (
        second_outcome.verdict == "better"
        or second_outcome.delay_change.mean < first_outcome.delay_change.mean
    )
    note = (
        "The first plan was not clearly better, so a more cautious one was tried on new seeds. "
        f"This is the {'second' if is_second else 'first'}, which did better."
    )
    kept = second if is_second else first
    return replace(kept, warnings=(*kept.warnings, note))


def _confirmation_settings(scenario: Scenario, *, confirm: bool, **options: Any) -> "RunSettings | None":
    """The settings from `solve`'s keywords, checked before any work is done. None without `confirm`."""
    given = {name: value for name, value in options.items() if value is not None and value is not False}
    if not confirm:
        for name in given:
            raise InputError(f"`{name}` has no effect without `confirm`. Add that, or drop `{name}`.")
        return None
    if not scenario.demand.streams:
        raise InputError("`confirm` needs vehicles to simulate. Add demand with `routes`, or drop `confirm`.")
    from sumo_bandsync.evaluation.comparison import SEEDS, RunSettings, checked_seeds, demand_levels

    return RunSettings(
        seeds=checked_seeds(given.get("seeds", SEEDS)),
        levels=demand_levels(given.get("demand")),
        required=Requirements(
            given.get("min_gain"), given.get("max_stops_increase"), given.get("max_side_harm")
        ),
        emissions=given.get("emissions", False),
        jobs=given.get("jobs"),
        scheduler=given.get("scheduler"),
        timeout=given.get("timeout", STALL_LIMIT),
    )


def _confirmed(
    solution: Solution,
    settings: "RunSettings",
    *,
    trajectories: bool = False,
    progress: Progress | None = None,
) -> Solution:
    """The solution with SUMO's verdict on it, and with the checks that were asked for."""
    from sumo_bandsync.api.comparing import compared

    comparison = compared(
        solution.scenario,
        [solution],
        settings,
        Choice(),
        Request(),
        trajectories=trajectories,
        progress=progress,
    )
    recorded = {
        (course(bands.layout), bands.time): bands
        for bands in comparison.designs[0].corridors
        if bands.recording
    }
    corridors = []
    for bands in solution.corridors:
        simulated = recorded.get((course(bands.layout), bands.time))
        if simulated:
            bands = replace(bands, recording=simulated.recording, before=simulated.before)
        corridors.append(bands)
    return replace(
        solution,
        corridors=tuple(corridors),
        confirmation=comparison,
        checks=(confirm_check(comparison.plans[0]), *comparison.checks),
        warnings=tuple(dict.fromkeys([*solution.warnings, *comparison.warnings])),
    )
