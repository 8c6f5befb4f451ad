"""Delay and v/c as the fluid model expects them. It is a forecast: only SUMO confirms."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from sumo_bandsync.delay.candidate import Candidate, Controllers
from sumo_bandsync.delay.capacity import SLOWNESS
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.delay.movements import Move, Movements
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
    """The scenario as given, and with a plan."""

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
        return (
            f"Forecast, not simulated: delay goes from {self.given.delay:.1f} to {self.plan.delay:.1f} s "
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
    """Forecasts any timing of a scenario's signals. The demand is worked through only once."""

    def __init__(self, scenario: Scenario, demand: Demand | None = None, time: float | None = None) -> None:
        """By default with all of the demand, and the programs of the begin time."""
        given = (
            scenario.controller(signal, time)
            for signal in sorted(scenario.network.controlled.keys() & scenario.signals.first)
        )
        is_off = scenario.inputs.flag("tls.all-off")
        self.given = {
            each.program.signal: _phasing(each) for each in given if each.can_be_timed and not is_off
        }
        self.movements = Movements(
            scenario.network, demand or scenario.demand, list(self.given), scenario.clock.step
        )

    def __call__(self, planned: Mapping[str, Controller] | None = None) -> Forecast:
        """With these signals' timings in place of the given ones."""
        movements, planned = self.movements, planned or {}
        lost = (SLOWNESS - 1) * movements.driving_time
        if not len(movements):
            return Forecast(lost / max(movements.vehicles, 1e-9), movements.vehicles, {})
        phasings = [
            _phasing(planned[signal]) if signal in planned else own for signal, own in self.given.items()
        ]
        controllers = Controllers.of(phasings)
        profiles = FluidModel(movements, controllers).profiles(
            Candidate.of(phasings, controllers.lights.shape[1])
        )
        found: dict[Move, MovementForecast] = {}
        # Where bicycles or trams have a link of their own on the same turn, the busiest link stands for it.
        for index in np.argsort(movements.flows, kind="stable").tolist():
            way, flow, delay = movements.connections[index][0], movements.flows[index], profiles.delays[index]
            figures = (3600 * flow, profiles.saturations[index], delay, flow * delay)
            found[way.source, way.target] = MovementForecast(way.signal or "", *map(float, figures))
        lost += movements.duration * float(movements.flows @ profiles.delays)
        return Forecast(lost / movements.vehicles, movements.vehicles, found)


def forecast(scenario: Scenario) -> Forecast:
    """For the programs that the scenario has loaded at its begin time."""
    return Forecaster(scenario)()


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
