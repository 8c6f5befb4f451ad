"""`optimize`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Literal

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.defaults import STALL_LIMIT
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.coverage import main_corridor
from sumo_bandsync.evaluation.periods import has_periods
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.choice import Choice, require_signals
from sumo_bandsync.optimization.constraints import Constraints, cycle_range
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.refine.trials import SearchSettings
from sumo_bandsync.optimization.request import Speeds, check_schedule
from sumo_bandsync.results import Optimization, comparison_of
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.sumo.runs.run import Job


def optimize(
    scenario: Source,
    *,
    retime: bool = False,
    phases: bool = False,
    schedule: int | Literal["auto"] | None = None,
    all_periods: bool = False,
    actuated: bool = False,
    cycle: float | tuple[float, float] | None = None,
    min_green: float | None = None,
    common_cycle: bool = False,
    turn_order: bool = False,
    budget: int = 200,
    time_limit: float | None = None,
    seed: int = 1,
    stop_weight: float = 0.0,
    weight: Mapping[str, float] | None = None,
    demand: tuple[float, float] | None = None,
    keep_unconfirmed: bool = False,
    min_band: float | None = None,
    hold: Sequence[str] = (),
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    speed: float | None = None,
    speed_factor: float | None = None,
    emissions: bool = False,
    trajectories: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
    batch: int | None = None,
    timeout: float = STALL_LIMIT,
    progress: Progress | None = None,
    improved: Callable[[float], None] | None = None,
) -> Optimization:
    """Search for the least delay, and keep the winner only if fresh seeds confirm it.

    If a corridor is named, only its signals change. Cycles go up to 150 s by default. A vehicle weighs 1 and
    a pedestrian 0 by default. Each period of a schedule is searched on an hour's sample, and the whole day
    confirms them together. The same seed and budget give the same plan. After Ctrl-C the result is the best
    plan so far, with the status "unconfirmed".

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        retime: Choose cycles and splits too, and tune detectors. Any keyword about greens or cycles implies
            it.
        phases: Choose each signal's phases too.
        schedule: Design up to this many plans and their times of day, or "auto" to pick their number.
        all_periods: Take each period of a time-of-day schedule.
        actuated: Choose each signal's type of control too.
        cycle, common_cycle: The cycle or its (shortest, longest), and whether all signals share one.
        min_green: The shortest green. By default it is 5 s, or less if given so.
        turn_order: Choose leading or lagging protected turns.
        budget, time_limit: The most runs and wall time, confirmation included.
        seed: The random seed of a design or search.
        stop_weight: The delay that one stop is worth.
        weight: A dict of how many cars one "bus", "tram", "bicycle" or "pedestrian" counts for.
        demand: The (lowest, highest) multiple of the demand, which then runs at three levels.
        keep_unconfirmed: Return a winner that is refused.
        min_band: The band that each direction must have.
        hold: Signals that stay as they are.
        signals, from_edge, to_edge, street, corridor: The corridor, by its signals' ids or labels in outbound
            order, its end edges, its name, or its number from 1.
        speed, speed_factor: The design speed, or its share of each limit. The default is a plan's own, or
            0.85.
        emissions: Also measure fuel and CO2.
        trajectories: Record one run's vehicles, for diagrams.
        jobs, scheduler: The runs at a time, by default one per core, or a Dask cluster's address.
        batch: The runs that the search asks for at once, by default 2 to 8.
        timeout: Stop a run that makes no progress for this long, by default 300 s.
        progress: Called with the runs done and the runs in all.
        improved: Called after each batch with the best gain so far, as a share of the given delay.
    """
    settings = SearchSettings(
        budget=budget,
        time_limit=time_limit,
        seed=seed,
        demand=demand,
        batch=batch,
        keep_unconfirmed=keep_unconfirmed,
        timeout=timeout,
        jobs=jobs,
        scheduler=scheduler,
        progress=progress,
        improved=improved,
    )
    check_schedule(schedule, all_periods=all_periods)
    deadline = Deadline(time_limit)
    cost = Cost(stop_weight, weight or {})
    constraints = Constraints(
        retime=retime or schedule is not None,
        actuated=actuated,
        phases=phases,
        cycle=cycle_range(cycle),
        min_green=min_green,
        common_cycle=common_cycle,
        turn_order=turn_order or phases,
        min_band=min_band,
    )
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    given = loaded(scenario)
    held = require_signals(given.roads(), Choice(signals=hold).signals, "`hold`")
    main = main_corridor(given.roads(), choice, Speeds(speed=speed, speed_factor=speed_factor))
    if min_band and main is None:
        raise InputError("`min_band` needs a corridor, and none was found. Name one with `signals='A,B'`.")
    if main and choice.options:
        corridors = [main]
        constraints = replace(constraints, signals=main.signals, hold=held)
    else:
        corridors = list(find_corridors(given.roads()))
        constraints = replace(constraints, signals=given.working_signals, hold=held)
    job = Job(0, routes=True, emissions=emissions, record=main if trajectories else None)

    # It brings in the compiler of the queue model, which no other verb should wait for.
    from sumo_bandsync.optimization.refine.day_search import DaySearch
    from sumo_bandsync.optimization.refine.least_delay import Brief, least_delay
    from sumo_bandsync.optimization.refine.verdict import WINNER

    by_period = schedule or (all_periods and has_periods(given))
    brief = Brief(given.with_measured_drivers(), corridors, main, constraints, cost, settings, deadline, job)
    found = DaySearch(brief, schedule).run() if by_period else least_delay(brief)
    findings, bands, confirmation = found.findings, tuple(found.bands), None
    if findings.is_tested:
        before, after = ([run for own in each for run in own] for each in (findings.given, findings.planned))
        seeds, tried = [own[0].seed for own in findings.given], (WINNER, given.with_plan(found.winner), after)
        confirmation = comparison_of(given, main, seeds, before, [tried])
        if bands and found.plan is found.winner and not by_period:
            bands = (replace(confirmation.corridors[0], label="", changes=bands[0].changes),)
    warnings = (*given.warnings, *found.notes, *(confirmation.warnings if confirmation else ()))
    return Optimization(
        scenario=given,
        corridors=bands,
        checks=tuple(found.checks),
        warnings=tuple(dict.fromkeys(warnings)),
        plan=found.plan,
        status=found.verdict.status,
        summary=found.verdict.summary,
        confirmation=confirmation,
        changes=found.plan.periods[0].changes if found.plan.periods else {},
        interrupted=findings.interrupted,
        runs=found.trials.runs,
        stopped_runs=found.trials.stopped,
        failed_runs=len(found.trials.crashes),
        seconds=round(deadline.used, 1),
        seconds_in_sumo=round(found.trials.waited, 1),
    )
