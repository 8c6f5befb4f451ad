"""Run a scenario as given and with plans, on the same seeds and levels of demand."""

from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import as_completed
from dataclasses import dataclass, field, replace
from itertools import count, islice
from numbers import Integral, Real
from pathlib import Path

from sumo_bandsync.defaults import STALL_LIMIT
from sumo_bandsync.errors import InputError, SumoError, require_range, unknown
from sumo_bandsync.evaluation.checks import Requirements
from sumo_bandsync.network.trips import MODES, Run
from sumo_bandsync.sumo.runs.pool import Progress, run_pool
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.scenario import Scenario

LARGEST_SEED = 2**31 - 1
LEAST_DEMAND, MOST_DEMAND = 0.01, 10.0
ROUTED = Job(0, routes=True)
SEEDS = range(1, 9)


@dataclass(frozen=True, kw_only=True)
class RunSettings:
    """How plans are run and checked. `compare` documents the fields."""

    seeds: Sequence[int] = SEEDS
    levels: tuple[float, ...] = ()
    required: Requirements = field(default_factory=Requirements)
    emissions: bool = False
    jobs: int | None = None
    scheduler: str | None = None
    timeout: float = STALL_LIMIT

    def __post_init__(self) -> None:
        if self.required.min_gain is not None and len(self.seeds) < 2:
            raise InputError("`min_gain` needs an interval, and one seed gives none. Give more `seeds`.")
        require_range("`jobs`", self.jobs, 1)
        require_range("`timeout`", self.timeout, 0.001, unit="s")


def run_plans(
    given: Scenario,
    plans: Sequence[tuple[str, Sequence[Path | bytes]]],
    seeds: Sequence[int],
    job: Job = ROUTED,
    *,
    levels: Sequence[float] = (),
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> tuple[list[Run], list[tuple[str, list[Run]]]]:
    """The runs of the scenario as given, and each plan's name with its runs, as `outcomes` takes them.

    A plan is a name and the files, or their texts, that load together. Each runs on every seed, at each
    multiple of the demand in `levels` if there are any. `job` says what to read from the runs. Only the
    first run of each list records a corridor, and its level is the one nearest to the demand as given.
    """
    ordered: Sequence[float | None] = sorted(levels, key=lambda level: abs(level - 1)) or [None]
    cases = [replace(job, seed=seed, demand=level, record=None) for level in ordered for seed in seeds]
    cases[0] = replace(cases[0], record=job.record)
    files = [part for _, parts in plans for part in parts if isinstance(part, Path)]
    with run_pool(given, jobs, scheduler, files) as pool:
        futures = {
            pool.submit(replace(case, plans=tuple(parts))): (name, case)
            for name, parts in [("the scenario as given", ()), *plans]
            for case in cases
        }
        for done, future in enumerate(as_completed(futures), start=1):
            if isinstance(error := future.exception(), SumoError):
                name, case = futures[future]
                level = "" if case.demand is None else f" at {case.demand:g} times the demand"
                raise SumoError(f"Running {name} on seed {case.seed}{level}: {error}")
            future.result()
            if progress:
                progress(done, len(futures))
        runs = [future.result() for future in futures]
    baseline, *planned = (runs[first : first + len(cases)] for first in range(0, len(runs), len(cases)))
    return baseline, [(name, own) for (name, _), own in zip(plans, planned, strict=True)]


def checked_seeds(seeds: Iterable[int]) -> list[int]:
    """The seeds as a list, if SUMO can take them and none is repeated."""
    listed = list(seeds) if isinstance(seeds, Iterable) else []
    usable = all(isinstance(seed, Integral) and 0 <= int(seed) <= LARGEST_SEED for seed in listed)
    if not listed or not usable or len(set(listed)) < len(listed):
        raise InputError(
            f"`seeds`: give different whole numbers from 0 to {LARGEST_SEED}, such as 1, 2 and 3."
        )
    return list(map(int, listed))


def seeds_after(seeds: Sequence[int]) -> list[int]:
    """As many seeds again, none of which is among these."""
    following = (number % LARGEST_SEED for number in count(max(seeds) + 1))
    return list(islice((seed for seed in following if seed not in seeds), len(seeds)))


def demand_levels(demand: tuple[float, float] | None) -> tuple[float, ...]:
    """The multiples to run for a range of demand: its ends, and between them 1 or else the middle."""
    if demand is None:
        return ()
    ends = list(demand) if isinstance(demand, Iterable) else []
    if len(ends) != 2 or not all(isinstance(end, Real) for end in ends) or ends[0] > ends[1]:
        raise InputError(
            "`demand` needs the lowest multiple of the demand and then the highest: `demand=(0.8, 1.2)`."
        )
    low, high = map(float, ends)
    for end in (low, high):
        require_range("An end of `demand`", end, LEAST_DEMAND, MOST_DEMAND, "times the scenario's demand")
    return tuple(sorted({low, 1.0 if low < 1 < high else round((low + high) / 2, 12), high}))


def checked_weights(weight: Mapping[str, float] | None) -> dict[str, float]:
    """The weights for `Run.weighted_delay`, if each names a mode and is not negative."""
    for mode, value in (weight or {}).items():
        if mode not in MODES:
            raise unknown("class", mode, MODES, "`weight`")
        require_range(f"The `weight` of {mode}", value, 0)
    return {mode: float(value) for mode, value in (weight or {}).items()}
