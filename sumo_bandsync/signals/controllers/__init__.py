"""One controller for each type of program. A new type subclasses `Controller` and joins `TYPES`."""

from collections.abc import Iterable

from sumo_bandsync.signals.controllers.actuated import Actuated, DelayBased
from sumo_bandsync.signals.controllers.base import Controller, Mode
from sumo_bandsync.signals.controllers.fixed_time import FixedTime
from sumo_bandsync.signals.controllers.nema import Nema
from sumo_bandsync.signals.controllers.unvarying import Unvarying, cannot_vary
from sumo_bandsync.signals.program import Clock, Program
from sumo_bandsync.signals.windows import divides

__all__ = ["Controller", "Mode", "common_cycle", "controller_of"]

TYPES: dict[str, type[Controller]] = {
    "static": FixedTime,
    "actuated": Actuated,
    "delay_based": DelayBased,
    "NEMA": Nema,
}


def controller_of(program: Program, clock: Clock) -> Controller:
    """The controller that runs this type of program."""
    if cannot_vary(program):
        return Unvarying(program, clock)
    return TYPES.get(program.kind, Controller)(program, clock)


def common_cycle(controllers: Iterable[Controller]) -> float | None:
    """The longest cycle, if every controller holds it or a whole fraction of it."""
    cycles = [controller.cycle or 0.0 for controller in controllers]
    return max(cycles) if all(cycle and divides(cycle, max(cycles)) for cycle in cycles) else None
