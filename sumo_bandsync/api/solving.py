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
    from sumo_bandsync.evaluation.measures import Outcome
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
    """A plan with the widest bands, or with `auto` the least forecast delay. `Solution.write` saves it.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        auto: Design groups, cycles, splits, turn orders and offsets for the least forecast delay, on the
            whole network or on the corridor that is named.
        phases: Also choose each signal's phases. It implies `auto`.
        schedule: Design up to this many plans, and the times of day at which they run. "auto" picks their
            number. It implies `auto`.
        seed: The random seed of `auto`. The same seed gives the same plan.
        confirm: Go on to run the scenario as given and with the plan, as `compare` does. The
            result is in `confirmation`, and a check fails if the plan is clearly worse. With `auto`, the
            design first looks at two runs, and a plan that is not clearly better gets one cautious successor.
        signals: The corridor through these signals, by id or label. That order is outbound.
        from_edge: With `to_edge`, the corridor between two edges.
        to_edge: The corridor's last edge.
        street: The corridor along this street name.
        corridor: The corridor with this number in `corridors`, counted from 1.
        vclass: The SUMO vehicle class that the wave is for, such as "bicycle" or "tram".
        all_corridors: Every corridor at once.
        method: "exact", "morgan-little" or "multiband".
        speed: One design speed for all links, in m/s.
        speed_factor: The design speed as a share of each limit. The default is 0.85.
        speed_range: The (lowest, highest) speed that each link may be given, in m/s.
        speed_change: The most that this speed may change from link to link, in m/s. The default is 2.5.
        flows: The (outbound, inbound) through flows in veh/h, in place of the counted ones.
        headway: The time between the vehicles of a platoon in one lane, in s.
        favour: "outbound" or "inbound", for a one-way wave.
        band: With `favour`, that direction's band in s. The other gets the most that remains.
        cycle: The common cycle in s, a (shortest, longest) range to choose from, or "longest" for the
            longest given one. By default it is the one that the signals share, or else the best of a few.
            With `auto`, the default is a range of 40 to 150 s at most.
        min_green: The shortest green of any phase, in s. By default it is 5 s, or less if given so.
        offsets_only: Change nothing but offsets.
        fixed_time: Make actuated and NEMA signals fixed time.
        programs: Programs to use in place of the active ones, each as "ID" or "SIGNAL=ID".
        all_periods: Solve each period of a time-of-day schedule.
        turn_order: Choose leading or lagging protected turns. `auto` does so unless `offsets_only` is set.
        queue_clearance: Start greens this long before the band: seconds, "auto", or seconds by approach
            edge or signal.
        asymmetric: Let MULTIBAND's link bands lie unevenly about their line.
        power: MULTIBAND weighs a link by its volume over its saturation flow, to this power; 1 by default.
        paths: Turning routes that get a band too: (from edge, to edge), perhaps with a weight in veh/h.
        buses: Bus or tram lines that get a band too: a name, or (name, weight in veh/h).
        time_limit: The seconds for all work after the scenario is read. There is always a plan.
            The default is 30, or 600 where `auto` designs several periods.
        trajectories: Simulate once, so that diagrams can show vehicles.
        seeds: With `confirm`, SUMO's random seeds; 1 to 8 by default. This and the next eight are those of
            `compare`, and are refused without `confirm`.
        demand: The lowest and highest multiple of the demand to confirm at, such as (0.8, 1.2).
        min_gain: Check that the whole 95% interval shows this much less delay, in percent.
        max_stops_increase: Check that mean stops rise by no more than this, in percent.
        max_side_harm: Check that mean side-street delay rises by no more than this in each area, in percent.
        emissions: Also measure fuel and CO2, in grams per vehicle.
        jobs: How many runs go at a time. The default is one per core.
        scheduler: The address of a Dask cluster to run on.
        timeout: Stop a run that makes no progress for this many seconds.
        run_progress: Called with the runs of `confirm` that are done, and the runs in all.
        progress: Called now and then with the seconds used and `time_limit`.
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
