"""`compare`."""

from collections.abc import Iterable, Sequence
from concurrent.futures import as_completed
from dataclasses import replace

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.errors import InputError, NoCorridorError, SumoError, require_range
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.measures import Outcome, outcomes
from sumo_bandsync.network.choice import Choice, choose_corridor
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.roads import Roads
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.request import Speeds
from sumo_bandsync.results import Comparison
from sumo_bandsync.sumo.inputs import Paths, loadable, path_list
from sumo_bandsync.sumo.pool import Progress, run_pool
from sumo_bandsync.sumo.run import Job
from sumo_bandsync.sumo.scenario import Scenario
from sumo_bandsync.sumo.session import STALL_LIMIT

LARGEST_SEED = 2**31 - 1


def compare(
    scenario: Source,
    *plans: Paths,
    seeds: Iterable[int] = range(1, 9),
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

    A plan is a path, or a list of paths that load together. The three limits are in percent and show
    in `checks`. A run that makes no progress for `timeout` seconds is stopped. `scheduler` is the
    address of a Dask cluster. `progress` is called with the runs done and the runs in all.
    """
    seeds = _checked_seeds(seeds, needs_interval=min_gain is not None)
    require_range("`min_gain`", min_gain, -100, 100, "percent")
    require_range("`max_stops_increase`", max_stops_increase, -100, unit="percent")
    require_range("`max_side_harm`", max_side_harm, -100, unit="percent")
    require_range("`timeout`", timeout, 0.001, unit="s")
    speeds = Speeds(speed=speed, speed_factor=speed_factor)
    given = loaded(scenario)
    files = [tuple(loadable(path, "plan") for path in path_list(plan)) for plan in plans]
    if not files or not all(files):
        raise InputError("No plan to compare. Name at least one additional file, such as `solve()` writes.")
    planned = [given.with_files(own) for own in files]
    main = main_corridor(
        given.roads(),
        Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor),
        speeds,
    )
    names = [",".join(map(str, own)) for own in files]
    with run_pool(given, jobs, scheduler, [path for each in planned for path in each.files]) as pool:
        base = Job(0, routes=main is not None, emissions=emissions, stall_limit=timeout)
        futures = {
            pool.submit(
                replace(
                    base, seed=seed, plans=own, record=main if trajectories and seed == seeds[0] else None
                )
            ): (name, seed)
            for name, own in zip(["the scenario as given", *names], [(), *files], strict=True)
            for seed in seeds
        }
        for done, future in enumerate(as_completed(futures), start=1):
            if isinstance(error := future.exception(), SumoError):
                raise SumoError(f"Running {futures[future][0]} on seed {futures[future][1]}: {error}")
            future.result()
            if progress:
                progress(done, len(futures))
        runs = [future.result() for future in futures]
    sets = [runs[first : first + len(seeds)] for first in range(0, len(runs), len(seeds))]
    result = comparison_of(given, main, seeds, sets[0], list(zip(names, planned, sets[1:], strict=True)))
    checks = [
        check for plan in result.plans for check in _checks(plan, min_gain, max_stops_increase, max_side_harm)
    ]
    return replace(result, checks=tuple(checks))


def main_corridor(roads: Roads, choice: Choice, speeds: Speeds) -> Corridor | None:
    """The corridor that the user names, or else the main one if there is any."""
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
) -> Comparison:
    before, after = outcomes(given, corridor, baseline, [(name, runs) for name, _, runs in plans])
    bands = []
    if corridor:
        as_given = CorridorBands(corridor, given, given.clock.begin, recording=baseline[0].recording)
        bands = [
            CorridorBands(corridor, own, given.clock.begin, as_given, name, recording=runs[0].recording)
            for name, own, runs in plans
        ]
    warnings = dict.fromkeys(warning for _, own, _ in plans for warning in own.warnings)
    return Comparison(
        scenario=given,
        corridors=tuple(bands),
        warnings=tuple(warnings),
        seeds=tuple(seeds),
        baseline=before,
        plans=after,
    )


def _checked_seeds(seeds: Iterable[int], *, needs_interval: bool) -> list[int]:
    listed = list(seeds)
    if not listed or len(set(listed)) < len(listed) or not all(0 <= seed <= LARGEST_SEED for seed in listed):
        raise InputError(f"`seeds`: give different whole numbers from 0 to {LARGEST_SEED}.")
    if needs_interval and len(listed) < 2:
        raise InputError("`min_gain` needs an interval, and one seed gives none. Give more `seeds`.")
    return listed


def _checks(
    plan: Outcome, min_gain: float | None, max_stops: float | None, max_side_harm: float | None
) -> list[Check]:
    def percent(group: str, measure: str, amount: float) -> float:
        scores = plan.groups[group]
        return 100 * amount / max(scores.values[measure] - scores.changes[measure].mean, 1e-9)

    checks = []
    if min_gain is not None:
        sure = -percent("all", "delay", plan.delay_change.high or 0.0) + 0.0
        message = (
            f"The interval shows at least {sure:.1f}% less delay"
            if sure >= 0
            else f"The interval allows {-sure:.1f}% more delay"
        )
        checks.append(
            Check("min-gain", plan.file, sure >= min_gain, f"{message}; required {min_gain:g}% less.")
        )
    limits = (
        ("max-stops-increase", "all", "stops", "Stops", max_stops),
        ("max-side-harm", "side_streets", "delay", "Side-street delay", max_side_harm),
    )
    for name, group, measure, title, limit in limits:
        if limit is not None and group not in plan.groups:
            checks.append(Check(name, plan.file, True, "No vehicle enters a corridor from a side street."))
        elif limit is not None:
            rise = percent(group, measure, plan.groups[group].changes[measure].mean)
            checks.append(
                Check(name, plan.file, rise <= limit, f"{title}: {rise:+.1f}%; allowed {limit:+g}%.")
            )
    return checks
