"""`compare`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from sumo_bandsync.api.loading import Source, loaded, plan_parts, with_parts
from sumo_bandsync.defaults import STALL_LIMIT
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Check, Requirements
from sumo_bandsync.evaluation.comparison import SEEDS, RunSettings, checked_seeds, demand_levels, run_plans
from sumo_bandsync.evaluation.coverage import Design, distinct, joined_groups, main_corridor
from sumo_bandsync.evaluation.survey import at_planned_speeds, survey
from sumo_bandsync.evaluation.trials import PlanTrial
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.results import Comparison, Planned
from sumo_bandsync.sumo.files.inputs import Paths
from sumo_bandsync.sumo.files.plan_description import Description
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.scenario import Scenario

# Trajectories are most of a report's size, so only this many corridors get them.
MOST_RECORDED = 12


def compare(
    scenario: Source,
    *plans: Paths | Planned,
    seeds: Iterable[int] = SEEDS,
    demand: tuple[float, float] | None = None,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    speed: float | None = None,
    speed_factor: float | None = None,
    min_gain: float | None = None,
    max_stops_increase: float | None = None,
    max_side_harm: float | None = None,
    emissions: bool = False,
    trajectories: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
    timeout: float = STALL_LIMIT,
    progress: Progress | None = None,
) -> Comparison:
    """Run the scenario as given and with each plan, on the same seeds.

    A corridor that you name is the only one that is judged. Otherwise each plan is judged on all of its
    corridors, groups and other signals. Each check is made at every level of `demand`.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        plans: Each is a `plan`, as for `bands`.
        seeds: SUMO's random seeds, by default 1 to 8. An interval needs two.
        demand: The (lowest, highest) multiple of the demand, which then runs at three levels.
        signals, from_edge, to_edge, street, corridor: The corridor, by its signals' ids or labels in outbound
            order, its end edges, its name, or its number from 1.
        speed, speed_factor: The design speed, or its share of each limit. The default is a plan's own, or
            0.85.
        min_gain, max_stops_increase, max_side_harm: Checks on delay, stops and side-street delay, in percent.
        emissions: Also measure fuel and CO2.
        trajectories: Record one run's vehicles, for diagrams.
        jobs, scheduler: The runs at a time, by default one per core, or a Dask cluster's address.
        timeout: Stop a run that makes no progress for this long, by default 300 s.
        progress: Called with the runs done and the runs in all.
    """
    settings = RunSettings(
        seeds=checked_seeds(seeds),
        levels=demand_levels(demand),
        required=Requirements(min_gain, max_stops_increase, max_side_harm),
        emissions=emissions,
        jobs=jobs,
        scheduler=scheduler,
        timeout=timeout,
    )
    result = compared(
        loaded(scenario),
        plans,
        settings,
        Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor),
        Request(speed=speed, speed_factor=speed_factor),
        trajectories=trajectories,
        progress=progress,
    )
    unchecked = [
        f"{plan.file} is clearly worse, but no check on its delay was asked for. Add `min_gain=0` for one."
        for plan in result.plans
        if plan.is_ever_worse and min_gain is None
    ]
    return replace(result, warnings=(*result.warnings, *unchecked))


def compared(
    given: Scenario,
    plans: Sequence[Paths | Planned],
    settings: RunSettings,
    choice: Choice,
    speeds: Request,
    *,
    trajectories: bool,
    progress: Progress | None,
) -> Comparison:
    """The work of `compare`, which `solve` shares."""
    named = [_named(plan, f"Plan {n}" if plans[1:] else "The plan") for n, plan in enumerate(plans, start=1)]
    if not named or not all(parts for _, parts in named):
        raise InputError("No plan to compare. Name at least one additional file, such as `solve()` writes.")
    planned = [with_parts(given, parts) for _, parts in named]
    descriptions = [after.described(parts) for after, (_, parts) in zip(planned, named, strict=True)]
    routes = [route for description in descriptions for route in description.routes]
    main = main_corridor(given.roads(), choice, speeds, routes)

    trials = []
    for (name, _), after, description in zip(named, planned, descriptions, strict=True):
        paced = main
        if main and not (speeds.speed or speeds.speed_factor):
            paced = at_planned_speeds(main, description.routes)
        trial = PlanTrial.along(given, name, after, paced, only_there=bool(choice.options))
        if description.routes or description.groups:
            trial = _as_described(given, trial, description, speeds)
        trials.append(trial)

    has_areas = main is not None or any(trial.design.groups for trial in trials)
    job = Job(0, routes=has_areas or trajectories, emissions=settings.emissions)
    if trajectories and main:
        drawn = distinct([main, *(street for trial in trials for street in trial.design.streets)])
        job = replace(job, record=main, record_too=tuple(drawn[1:MOST_RECORDED]))
    baseline, tried = run_plans(
        given,
        named,
        settings.seeds,
        replace(job, stall_limit=settings.timeout),
        levels=settings.levels,
        jobs=settings.jobs,
        scheduler=settings.scheduler,
        progress=progress,
    )
    trials = [replace(trial, runs=runs) for trial, (_, runs) in zip(trials, tried, strict=True)]
    result = Comparison.of(given, settings.seeds, baseline, trials)

    checks: list[Check] = []
    for plan in result.plans:
        checks += settings.required.checks(plan, given.inputs.why_plans_do_not_act)
    notes = [warning for description in descriptions for warning in description.warnings]
    return replace(result, checks=tuple(checks), warnings=(*result.warnings, *notes))


def _named(plan: Paths | Planned, fallback: str) -> tuple[str, Sequence[Path | bytes]]:
    parts = plan_parts(plan)
    return (fallback if isinstance(plan, Planned) else ",".join(map(str, parts))), parts


def _as_described(given: Scenario, trial: PlanTrial, description: Description, speeds: Request) -> PlanTrial:
    """The trial with the plan's own groups, and with its own routes unless the user names a corridor."""
    after = trial.design.scenario
    if trial.only_there:
        return replace(trial, design=replace(trial.design, groups=description.groups or trial.design.groups))
    routes: list[CorridorBands] = []
    if description.routes:
        request = replace(speeds, all_periods=description.has_later_periods(given.clock.begin))
        routes, _ = survey(given, after, description, Choice(), request, (), None)
    corridors = tuple(bands for bands in routes if bands.layout.kind == "corridor")
    paths = tuple(bands for bands in routes if bands.layout.kind != "corridor")
    groups = description.groups or joined_groups(routes)
    return replace(trial, design=Design(after, corridors, paths, groups))
