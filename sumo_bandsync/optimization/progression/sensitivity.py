"""`whatif`'s work: a corridor's bands against cycle, speed, or each other."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sumo_bandsync.bandwidth.exact import Problem
from sumo_bandsync.bandwidth.goal import Goal
from sumo_bandsync.defaults import Varied
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.constraints import USUAL_CYCLES
from sumo_bandsync.optimization.progression.alternatives import Alternative, Alternatives
from sumo_bandsync.optimization.progression.widest_bands import widths_of
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.sumo.scenario import Scenario

SPEED_GRAIN = 0.25
BAND_GRAIN = 1.0


@dataclass(frozen=True)
class SensitivityPoint:
    """The widest bands, in seconds, at one value of what is varied."""

    value: float
    """The cycle in s, the speed in m/s, or the outbound band that was asked for."""
    cycle: float
    outbound: float
    inbound: float
    saturation: float
    """The highest v/c of any lane."""


def sensitivity(
    scenario: Scenario, corridor: Corridor, request: Request, vary: Varied, span: tuple[float, float] | None
) -> tuple[tuple[SensitivityPoint, ...], list[str]]:
    """The points of the curve, and notes on them."""
    given = {signal: scenario.controller(signal) for signal in corridor.signals}
    alternatives = Alternatives(scenario, [corridor], given, scenario.demand, request)

    def point(value: float, option: Alternative, widths: Sequence[float] = ()) -> SensitivityPoint:
        outbound, inbound = (round(width, 6) for width in widths or widths_of(alternatives, option, {}))
        return SensitivityPoint(
            float(value), option.cycle, outbound, inbound, alternatives.saturation(option)[0]
        )

    if vary == "cycle":
        points = [
            point(cycle, alternatives.at(cycle))
            for cycle in alternatives.cycles.between(*(span or USUAL_CYCLES))
        ]
    elif vary == "speed":
        limit = max(piece.limit for piece in corridor.outbound.pieces if piece.edge)
        low, high = span or (SPEED_GRAIN * round(limit / 2 / SPEED_GRAIN), limit)
        cycle, points = alternatives.allowed()[0].cycle, []
        for speed in np.arange(low, high + 1e-6, SPEED_GRAIN).tolist():
            alternatives.corridors = [corridor.at_speed(speed=speed, factor=1.0)]
            points.append(point(speed, alternatives.at(cycle)))
    else:
        (option,) = alternatives.allowed()
        problem, points = Problem(option.streets[0], scenario.clock.step), []
        for band in [*np.arange(0, problem.greens[0] - 1e-6, BAND_GRAIN), problem.greens[0]]:
            widths = problem.filled(problem.share(Goal(favour="outbound", band=float(band))))[0]
            if not points or not np.allclose(widths, (points[-1].outbound, points[-1].inbound)):
                points.append(point(band, option, widths))
    return tuple(points), alternatives.notes
