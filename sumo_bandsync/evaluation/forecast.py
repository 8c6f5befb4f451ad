"""Delay and v/c as a model expects them. It is a forecast: only SUMO confirms."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from sumo_bandsync.delay.approaches import Move
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.capacity import SLOWNESS
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.delay.movements import Movements
from sumo_bandsync.delay.stage_table import StageTable
from sumo_bandsync.evaluation.periods import end_of_demand
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.network.names import Names
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.sumo.scenario import Scenario


@dataclass(frozen=True)
class MovementForecast:
    """One turn at a signal."""

    signal: str
    volume: float
    """Vehicles per hour."""
    saturation: float
    """The v/c of its lanes."""
    delay: float
    """Seconds per vehicle."""
    queue: float
    """The mean number of vehicles that are delayed there."""


@dataclass(frozen=True)
class Forecast:
    """What one timing is expected to give."""

    delay: float
    """Seconds per vehicle, over all vehicles."""
    vehicles: float
    movements: Mapping[Move, MovementForecast] = field(repr=False)
    is_rough: bool = True
    """True of the fluid model's delay. The queue model, which follows each vehicle, comes closer to SUMO."""

    @property
    def saturation(self) -> float:
        """The highest v/c."""
        return self.worst()[0]

    def worst(self, signals: Iterable[str] | None = None) -> tuple[float, str]:
        """The highest v/c at these signals, by default at any, and the signal that has it."""
        among = None if signals is None else set(signals)
        own = (each for each in self.movements.values() if among is None or each.signal in among)
        return max(((each.saturation, each.signal) for each in own), default=(0.0, ""))


@dataclass(frozen=True)
class Forecasts:
    """`given` and `plan` each have `delay` and `saturation`. `change` is a share of the given delay, and
    `summary` a sentence.
    """

    given: Forecast
    plan: Forecast

    @classmethod
    def over(cls, periods: Sequence["Forecasts"]) -> "Forecasts | None":
        """Those of several periods in one, with each movement at its busiest. None if there are none."""

        def whole(parts: Sequence[Forecast]) -> Forecast:
            vehicles = sum(part.vehicles for part in parts)
            rising = sorted(
                (item for part in parts for item in part.movements.items()), key=lambda i: i[1].saturation
            )
            return Forecast(
                sum(part.delay * part.vehicles for part in parts) / max(vehicles, 1e-9),
                vehicles,
                dict(rising),
                any(part.is_rough for part in parts),
            )

        return cls(whole([p.given for p in periods]), whole([p.plan for p in periods])) if periods else None

    @property
    def change(self) -> float:
        """The change in delay, as a share of the given delay."""
        return self.plan.delay / self.given.delay - 1 if self.given.delay else 0.0

    @property
    def is_worse(self) -> bool:
        """Whether the plan is expected to add delay, by a percentage that does not round to 0."""
        return self.change >= 0.005

    @property
    def summary(self) -> str:
        """The forecast in a sentence."""
        kind = "Rough forecast" if self.plan.is_rough else "Forecast"
        return (
            f"{kind}, not simulated: delay goes from {self.given.delay:.1f} to {self.plan.delay:.1f} s "
            f"per vehicle ({self.change:+.0%}), and the worst v/c from {self.given.saturation:.2f} to "
            f"{self.plan.saturation:.2f}."
        )

    def to_json(self) -> dict[str, dict[str, float]]:
        """Delay and the worst v/c of each."""
        sides = {"given": self.given, "plan": self.plan}
        return {
            name: {"delay": round(f.delay, 1), "saturation": round(f.saturation, 3)}
            for name, f in sides.items()
        }


class Forecaster:
    """Forecasts any timing of a scenario's signals by the fluid model. The demand is worked through once."""

    def __init__(
        self,
        scenario: Scenario,
        demand: Demand | None = None,
        time: float | None = None,
        *,
        signals: Collection[str] | None = None,
        movements: Movements | None = None,
    ) -> None:
        """By default with all of the demand, at all signals, and with the programs of the begin time.

        `movements` spares that work, if the caller has those of the demand at the signals that can be timed.
        """
        names = scenario.network.controlled.keys() & (scenario.signals.first if signals is None else signals)
        controllers = (
            []
            if scenario.inputs.flag("tls.all-off")
            else [scenario.controller(name, time) for name in sorted(names)]
        )
        self.given = {given.program.signal: _phasing(given) for given in controllers if given.can_be_timed}
        if movements is None:
            movements = Movements(
                scenario.network, demand or scenario.demand, list(self.given), scenario.clock.step
            )
        self.movements = movements

    def __call__(self, planned: Mapping[str, Controller] | None = None) -> Forecast:
        """With these signals' timings in place of the given ones."""
        movements = self.movements
        lost = (SLOWNESS - 1) * movements.driving_time
        if not len(movements):
            return Forecast(lost / max(movements.vehicles, 1e-9), movements.vehicles, {})
        model, plan = self._model(planned or {})
        profiles = model.profiles(plan)
        by_move: dict[Move, MovementForecast] = {}
        # Where bicycles or trams have a link of their own on the same turn, the busiest link stands for it.
        for index in np.argsort(movements.flows, kind="stable").tolist():
            connection = movements.connections[index][0]
            flow = float(movements.flows[index])
            delay = float(profiles.delays[index])
            by_move[connection.source, connection.target] = MovementForecast(
                connection.signal or "", 3600 * flow, float(profiles.saturations[index]), delay, flow * delay
            )
        lost += movements.duration * float(movements.flows @ profiles.delays)
        return Forecast(lost / movements.vehicles, movements.vehicles, by_move)

    def worst_saturation(self, planned: Mapping[str, Controller]) -> tuple[float, str]:
        """The highest v/c of that forecast, and the signal that has it. It is much quicker."""
        if not len(self.movements):
            return 0.0, ""
        model, plan = self._model(planned)
        saturations = model.loads(model.mean_durations(plan)[0]).by_movement
        return float(saturations.max()), self.movements.connections[saturations.argmax()][0].signal or ""

    def _model(self, planned: Mapping[str, Controller]) -> tuple[FluidModel, Candidate]:
        phasings = [
            _phasing(planned[name]) if name in planned else given for name, given in self.given.items()
        ]
        table = StageTable.of(phasings)
        return FluidModel(self.movements, table), Candidate.of(phasings, table.lights.shape[1])


def day_forecasts(
    given: Scenario, after: Scenario, periods: Iterable[tuple[float, float]]
) -> Forecasts | None:
    """Those of a run with a schedule. Flows change, so each period is taken about an hour at a time."""
    end_of_day = end_of_demand(given)
    parts = []
    for begin, end in periods:
        until = min(end, end_of_day)
        bounds = np.linspace(begin, until, max(1, round((until - begin) / 3600)) + 1).tolist()
        for first, last in pairwise(bounds):
            demand = given.demand.between(first, last)
            if demand.streams:
                parts.append(
                    Forecasts(Forecaster(given, demand, first)(), Forecaster(after, demand, first)())
                )
    return Forecasts.over(parts)


def overload_notes(names: Names, saturation: float, signal: str, remedy: str) -> list[str]:
    """A warning if this v/c is over 1."""
    if saturation <= 1:
        return []
    return [
        f"Signal {names.label(signal)} is overloaded: a lane gets {saturation:.0%} of the traffic that its "
        f"greens can carry (v/c {saturation:.2f}), and its queue will keep growing. {remedy}"
    ]


def _phasing(controller: Controller) -> Phasing:
    return Phasing.of(controller, (), Conflicts())
