"""`compare`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.errors import InputError, NoCorridorError, require_range
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Requirements
from sumo_bandsync.evaluation.comparison import checked_seeds, demand_levels, run_plans
from sumo_bandsync.evaluation.measures import Outcome, outcomes
from sumo_bandsync.evaluation.survey import at_planned_speeds
from sumo_bandsync.network.choice import Choice, choose_corridor
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.roads import Roads
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.request import Speeds
from sumo_bandsync.results import Comparison, Planned
from sumo_bandsync.sumo.files.inputs import Paths, loadable, path_list
from sumo_bandsync.sumo.files.plan_description import Description
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.runs.session import STALL_LIMIT
from sumo_bandsync.sumo.scenario import Scenario


def compare(
    scenario: Source,
    *plans: Paths | Planned,
    seeds: Iterable[int] = range(1, 9),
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

    Args:
        scenario: A loaded scenario, or the path of a `.sumocfg` or a network.
        plans: Each is a path, a list of paths that load together, or a result of `solve` or `optimize`.
        seeds: SUMO's random seeds. An interval needs two or more.
        demand: The lowest and highest multiple of the scenario's demand, such as (0.8, 1.2). Every seed
            then runs at three levels, with departures put off at random by up to 60 s. Each outcome has
            them in `levels`, and each check is made at every level.
        signals: The corridor's signals, in outbound order. The corridor decides which vehicles count as
            outbound, inbound and side streets. Unless you name one, it is the first that the plans were
            designed for, or else the main one.
        from_edge: The corridor's first edge, with `to_edge`.
        to_edge: The corridor's last edge.
        street: The corridor along this street name.
        corridor: The corridor that `corridors` lists under this number, from 1.
        speed: One design speed for the corridor's bands, in m/s. The default is each plan's own.
        speed_factor: The design speed as a share of each speed limit.
        min_gain: Check that the whole 95% interval shows this much less delay, in percent.
        max_stops_increase: Check that mean stops rise by no more than this, in percent.
        max_side_harm: Check that mean side-street delay rises by no more than this, in percent.
        emissions: Also measure fuel and CO2, in grams per vehicle.
        trajectories: Record the first seed's vehicles along the corridor, for diagrams.
        jobs: How many runs go at a time. The default is one per core.
        scheduler: The address of a Dask cluster to run on.
        timeout: Stop a run that makes no progress for this many seconds.
        progress: Called with the runs that are done and the runs in all.
    """
    seeds, levels = checked_seeds(seeds), demand_levels(demand)
    required = Requirements(min_gain, max_stops_increase, max_side_harm)
    if min_gain is not None and len(seeds) < 2:
        raise InputError("`min_gain` needs an interval, and one seed gives none. Give more `seeds`.")
    require_range("`timeout`", timeout, 0.001, unit="s")
    speeds = Speeds(speed=speed, speed_factor=speed_factor)
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    given = loaded(scenario)
    named = [_named(plan, f"Plan {n}" if plans[1:] else "The plan") for n, plan in enumerate(plans, start=1)]
    if not named or not all(parts for _, parts in named):
        raise InputError("No plan to compare. Name at least one additional file, such as `solve()` writes.")
    planned = [_loaded_with(given, parts) for _, parts in named]
    described = [own.described(parts) for own, (_, parts) in zip(planned, named, strict=True)]
    main = main_corridor(given.roads(), choice, speeds, [route for own in described for route in own.routes])
    record = main if trajectories else None
    job = Job(
        0, routes=main is not None or trajectories, emissions=emissions, record=record, stall_limit=timeout
    )
    baseline, tried = run_plans(
        given, named, seeds, job, levels=levels, jobs=jobs, scheduler=scheduler, progress=progress
    )
    sets = [(name, own, runs) for own, (name, runs) in zip(planned, tried, strict=True)]
    result = comparison_of(given, main, seeds, baseline, sets, [] if speed or speed_factor else described)
    obstacle = given.inputs.why_plans_do_not_act
    checks = (required.checks(plan, obstacle, has_corridor=main is not None) for plan in result.plans)
    return replace(
        result,
        checks=tuple(check for own in checks for check in own),
        warnings=(*result.warnings, *(warning for own in described for warning in own.warnings)),
    )


def _named(plan: Paths | Planned, fallback: str) -> tuple[str, Sequence[Path | bytes]]:
    if isinstance(plan, Planned):
        return fallback, [plan.xml.encode()]
    files = [loadable(path, "plan") for path in path_list(plan)]
    return ",".join(map(str, files)), files


def _loaded_with(given: Scenario, parts: Sequence[Path | bytes]) -> Scenario:
    for part in parts:
        given = given.with_files([part]) if isinstance(part, Path) else given.with_text(part)
    return given


def main_corridor(
    roads: Roads, choice: Choice, speeds: Speeds, described: Sequence[Corridor] = ()
) -> Corridor | None:
    """The corridor that the user names, or the first that plans describe, or the main one if there is any."""
    planned = next((route for route in described if route.kind == "corridor"), None)
    if planned and not choice.options:
        has_speed = speeds.speed or speeds.speed_factor
        return planned.at_speed(speed=speeds.speed, factor=speeds.factor) if has_speed else planned
    try:
        return choose_corridor(roads, choice).at_speed(speed=speeds.speed, factor=speeds.factor)
    except NoCorridorError:
        if choice.options:
            raise
        return None


def comparison_of(
    given: Scenario,
    corridor: Corridor | None,
    seeds: Sequence[int],
    baseline: Sequence[Run],
    plans: Sequence[tuple[str, Scenario, Sequence[Run]]],
    described: Sequence[Description] = (),
) -> Comparison:
    """The result for finished runs. A plan is its name, the scenario with it loaded, and its runs.

    With `described`, which has an entry for each plan, a plan's bands are measured at its own design speeds.
    """
    before, after = outcomes(given, corridor, baseline, [(name, runs) for name, _, runs in plans])
    bands, begin = [], given.clock.begin
    for (name, own, runs), description in zip_longest(plans, described):
        if corridor is None:
            break
        layout = at_planned_speeds(corridor, description.routes if description else ())
        as_given = CorridorBands(layout, given, begin, recording=baseline[0].recording)
        bands.append(CorridorBands(layout, own, begin, as_given, name, recording=runs[0].recording))
    sources: list[Scenario | Outcome] = [*(own for _, own, _ in plans), *after]
    warnings = dict.fromkeys(warning for source in sources for warning in source.warnings)
    return Comparison(
        scenario=given,
        corridors=tuple(bands),
        warnings=tuple(warnings),
        seeds=tuple(seeds),
        baseline=before,
        plans=after,
    )
