"""`optimize`."""

import math
import time
from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.api.comparing import comparison_of, main_corridor
from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.choice import Choice, require_signals
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.acceptance import WINNER, Findings, verdict
from sumo_bandsync.optimization.request import Speeds
from sumo_bandsync.optimization.search.parameters import SearchParameters
from sumo_bandsync.results import Comparison, Optimization
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.pool import Progress, core_count, run_pool
from sumo_bandsync.sumo.run import Job
from sumo_bandsync.sumo.session import STALL_LIMIT


def optimize(
    scenario: Source,
    *,
    retime: bool = False,
    budget: int = 200,
    time_limit: float | None = None,
    seed: int = 1,
    stop_weight: float = 0.0,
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
    timeout: float = STALL_LIMIT,
    progress: Progress | None = None,
) -> Optimization:
    """Search for the least delay, and keep the winner only if fresh seeds confirm it.

    Every signal may change, or only those of the corridor that is named, less those in `hold`.
    `budget` counts SUMO runs, confirmation included. `stop_weight` is the seconds of delay that one
    stop is worth. `min_band` (s) is required each way on the corridor. After Ctrl-C the result is
    the best plan so far, with the status "unconfirmed".
    """
    started = time.monotonic()
    parameters = SearchParameters(
        budget=budget, time_limit=time_limit, seed=seed, stop_weight=stop_weight, timeout=timeout
    )
    require_range("`min_band`", min_band, 0, unit="s")
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    given, held = loaded(scenario), Choice(signals=hold).signals
    roads = given.roads()
    held = require_signals(roads, held, "`hold`")
    main = main_corridor(roads, choice, Speeds(speed=speed, speed_factor=speed_factor))
    if min_band and main is None:
        raise InputError("`min_band` needs a corridor, and none was found. Name one with `signals='A,B'`.")

    # These bring in the compiler of the queue model, which no other verb should wait for.
    from sumo_bandsync.optimization.search.min_band import MinBand
    from sumo_bandsync.optimization.search.search import Search
    from sumo_bandsync.optimization.search.space import Freedom, Space
    from sumo_bandsync.optimization.search.trials import Trials

    streets = [main] if main and choice.options else list(find_corridors(roads))
    free = set(main.signals if main and choice.options else given.working_signals) - set(held)
    if not free:
        raise InputError("There is no signal to change: the network has none, or `hold` names them all.")
    space = Space(given, streets, Freedom(signals=free, held=held, retime=retime))
    required = MinBand(space, main, min_band) if main and min_band else None
    if required:
        required.check_possible()
    with run_pool(given, jobs, scheduler) as pool:
        trials = Trials(space, pool, parameters, started + (time_limit or math.inf), progress)
        search = Search(trials, parameters, required)
        confirming = Job(0, routes=True, emissions=emissions, record=main if trajectories else None)
        findings = (
            search.run(min(jobs or core_count(), core_count()), confirming) if space.movable else Findings()
        )

    winner = space.plan(findings.best) if findings.best else TimingPlan()
    confirmation = None
    if findings.pairs and all(after for _, after in findings.pairs):
        afters = [after for _, after in findings.pairs if after]
        befores = [before for before, _ in findings.pairs]
        confirmation = comparison_of(
            given, main, findings.seeds, befores, [(WINNER, given.with_plan(winner), afters)]
        )
    status, summary = verdict(
        findings, confirmation.plans[0] if confirmation else None, parameters, min_band=bool(required)
    )
    plan = TimingPlan() if status == "unchanged" else winner
    changes = plan.periods[0].changes if plan.periods else {}
    bands = (
        _bands(main, CorridorBands(main, given, given.clock.begin), plan, confirmation, status)
        if main
        else ()
    )
    return Optimization(
        scenario=given,
        corridors=tuple(replace(each, changes=changes) for each in bands),
        warnings=(*given.warnings, *space.notes()),
        plan=plan,
        status=status,
        summary=summary,
        confirmation=confirmation,
        changes=changes,
        interrupted=findings.interrupted,
        runs=trials.used,
        failed_runs=trials.failed,
        seconds=round(time.monotonic() - started, 1),
        seconds_in_sumo=round(trials.waited, 1),
    )


def _bands(
    main: Corridor, given: CorridorBands, plan: TimingPlan, confirmation: Comparison | None, status: str
) -> tuple[CorridorBands, ...]:
    if confirmation and status == "confirmed":
        return (replace(confirmation.corridors[0], label=""),)
    return (CorridorBands(main, given.scenario.with_plan(plan), given.time, given),)
