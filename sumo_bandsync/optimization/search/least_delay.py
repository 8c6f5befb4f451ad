"""`optimize` from end to end: search within the limits, judge the winner, and say what became of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.caveats import caveats
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.validation import band_checks
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.acceptance import Findings, verdict
from sumo_bandsync.optimization.search.limits import limit_checks, short_cycle_notes, space_of, with_own_rules
from sumo_bandsync.optimization.search.min_band import MinBand
from sumo_bandsync.optimization.search.parameters import Limits, Running, SearchParameters
from sumo_bandsync.optimization.search.search import Search
from sumo_bandsync.optimization.search.trials import Trials
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.runs.pool import core_count, run_pool
from sumo_bandsync.sumo.scenario import Scenario


@dataclass(frozen=True)
class Searched:
    """What a search ended with."""

    plan: TimingPlan
    """The winner, or a plan that changes nothing."""
    winner: TimingPlan
    status: str
    summary: str
    bands: Sequence[CorridorBands]
    checks: Sequence[Check]
    notes: Sequence[str]
    findings: Findings
    trials: Trials


def least_delay(
    given: Scenario,
    main: Corridor | None,
    limits: Limits,
    parameters: SearchParameters,
    running: Running,
    *,
    only_main: bool,
) -> Searched:
    """Search every signal, or with `only_main` those of the corridor."""
    if main and only_main:
        space = space_of(given, [main], main.signals, limits)
    else:
        space = space_of(given, list(find_corridors(given.roads())), given.working_signals, limits)
    required = MinBand(space, main, limits.min_band) if main and limits.min_band else None
    if required:
        required.check_possible()
    with run_pool(given, running.jobs, running.scheduler) as pool:
        trials = Trials(space, pool, parameters, running)
        search, threads = (
            Search(trials, parameters, required),
            min(running.jobs or core_count(), core_count()),
        )
        findings = search.run(threads) if space.movable else Findings()

    given_fits = all(check.passed for check in limit_checks(space, space.given, limits))
    given_fits &= not required or required.is_met(space.given)
    status, summary = verdict(given, findings, parameters, min_band=bool(required), given_fits=given_fits)
    winner = TimingPlan()
    if findings.best:
        winner = replace(space.plan(findings.best), corridors=(main,) if main else ())
    kept = findings.best if status != "unchanged" else None
    plan, begin = winner if kept else TimingPlan(), given.clock.begin
    checks, bands = list(limit_checks(space, kept or space.given, limits)), []
    notes = [*space.notes(), *short_cycle_notes(given, plan, limits), *trials.notes()]
    notes += [
        f"Left as given, since each {why}, which retiming would undo: {given.names.listed(own, 4)}."
        for why, own in with_own_rules(given, space.freedom.signals, limits).items()
    ]
    if main:
        changes = plan.periods[0].changes if plan.periods else {}
        before = CorridorBands(main, given, begin)
        bands = [CorridorBands(main, given.with_plan(plan), begin, before, changes=changes)]
        checks += band_checks(bands[0], probed=False, min_band=limits.min_band or None)
        notes += caveats(given, main)
    return Searched(plan, winner, status, summary, bands, checks, notes, findings, trials)
