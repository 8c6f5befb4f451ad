"""A plan's runs in SUMO, and what they show wherever the plan acts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.coverage import (
    Area,
    Design,
    corridor_area,
    course,
    distinct,
    joined_groups,
    plan_areas,
)
from sumo_bandsync.evaluation.measures import outcomes
from sumo_bandsync.evaluation.outcome import Outcome
from sumo_bandsync.evaluation.periods import period_starts
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.trips import Recording, Run
from sumo_bandsync.sumo.scenario import Scenario


@dataclass(frozen=True)
class PlanTrial:
    """One plan of a comparison."""

    name: str
    design: Design
    main: CorridorBands | None
    """The comparison's main corridor under this plan."""
    only_there: bool = False
    """The user named that corridor, so no other is judged."""
    runs: Sequence[Run] = ()

    @classmethod
    def along(
        cls, given: Scenario, name: str, after: Scenario, main: Corridor | None, *, only_there: bool = False
    ) -> "PlanTrial":
        """The trial of a plan that is taken to be made for the main corridor."""
        if main is None:
            return cls(name, Design(after), None)
        begin = given.clock.begin
        bands = CorridorBands(main, after, begin, CorridorBands(main, given, begin), name)
        return cls(name, Design(after, (bands,), groups=joined_groups([bands])), bands, only_there)

    @property
    def streets(self) -> list[Corridor]:
        """The corridors that tell through traffic from side streets."""
        return self.design.streets or ([self.main.layout] if self.main else [])

    def areas(self, given: Scenario) -> list[Area]:
        if self.only_there:
            return [corridor_area(given, street) for street in self.streets]
        return plan_areas(given, self.design, self.streets)

    def with_recordings(self, baseline: Run) -> "PlanTrial":
        """The trial whose diagrams show the vehicles of its first run, and of `baseline` without the plan."""

        def recorded(bands: CorridorBands) -> CorridorBands:
            if bands.time != bands.scenario.clock.begin or bands.before is None:
                return bands
            before = replace(bands.before, recording=_recording(baseline, bands.layout))
            return replace(bands, before=before, recording=_recording(self.runs[0], bands.layout))

        design = replace(self.design, corridors=tuple(map(recorded, self.design.corridors)))
        return replace(self, design=design, main=self.main and recorded(self.main))


def compared_streets(trials: Sequence[PlanTrial]) -> list[Corridor]:
    """Those of all plans, so that a vehicle is in the same group under each."""
    return distinct(street for trial in trials for street in trial.streets)


def trial_outcomes(
    given: Scenario, baseline: Sequence[Run], trials: Sequence[PlanTrial]
) -> tuple[Outcome, tuple[Outcome, ...]]:
    """The scenario as given, and each plan against it."""
    plans = [(trial.name, trial.runs) for trial in trials]
    areas = [trial.areas(given) for trial in trials]
    starts = period_starts([given, *(trial.design.scenario for trial in trials)])
    return outcomes(given, compared_streets(trials), baseline, plans, areas, starts)


def _recording(run: Run, corridor: Corridor) -> Recording | None:
    return next((made for made in run.recordings if course(made.corridor) == course(corridor)), None)
