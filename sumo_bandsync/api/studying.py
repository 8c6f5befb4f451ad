"""`whatif`."""

from collections.abc import Sequence
from typing import Literal, get_args

import numpy as np

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.bandwidth.exact import Problem
from sumo_bandsync.bandwidth.goal import Goal
from sumo_bandsync.errors import InputError, require_range, unknown
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.optimization.cycles import Layout, Layouts
from sumo_bandsync.optimization.progression import widths_of
from sumo_bandsync.optimization.request import LONGEST_CYCLE, SHORTEST_CYCLE, Request
from sumo_bandsync.optimization.routes import route_notes, wanted_routes
from sumo_bandsync.results import Sensitivity, SensitivityPoint

Varied = Literal["cycle", "speed", "frontier"]
CYCLES = (40.0, 150.0)
SPEED_GRAIN = 0.25
BAND_GRAIN = 1.0


def whatif(
    scenario: Source,
    vary: Varied,
    *,
    span: tuple[float, float] | None = None,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    cycle: float | None = None,
    speed: float | None = None,
    speed_factor: float | None = None,
    turn_order: bool = False,
) -> Sensitivity:
    """The widest equal bands against cycle or speed, or the frontier of outbound against inbound band.

    `span` is the range to study, in s or m/s. Each point is what `solve` gives with equal flows.
    """
    if vary not in get_args(Varied):
        raise unknown("study", vary, get_args(Varied), "`vary`")
    fixed = {
        "cycle": "`cycle`" * (cycle is not None),
        "speed": "`speed`" * bool(speed or speed_factor),
        "frontier": "`span`" * bool(span),
    }
    if fixed[vary]:
        raise InputError(
            f"`vary={vary!r}` and {fixed[vary]} conflict: the study chooses that itself. Drop one of them."
        )
    if span:
        limits = (SHORTEST_CYCLE, LONGEST_CYCLE) if vary == "cycle" else (0.5, 100.0)
        require_range("The lower end of `span`", span[0], *limits)
        require_range("The upper end of `span`", span[1], span[0], limits[1])
    given = loaded(scenario)
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    request = Request(
        speed=speed, speed_factor=speed_factor, cycle=cycle, turn_order=turn_order, flows=(0.0, 0.0)
    )
    (route,) = wanted_routes(given, choice, request)
    programs = {signal: given.signals.active(signal) for signal in route.signals}
    layouts = Layouts(given, [route], programs, given.demand, request)

    def point(value: float, layout: Layout, widths: Sequence[float]) -> SensitivityPoint:
        return SensitivityPoint(
            float(value),
            layout.cycle,
            round(widths[0], 6),
            round(widths[1], 6),
            layouts.saturation(layout)[0],
        )

    if vary == "cycle":
        points = [
            point(layout.cycle, layout, widths_of(layouts, layout, {}))
            for layout in layouts.between(*(span or CYCLES))
        ]
    elif vary == "speed":
        limit = max(piece.limit for piece in route.outbound.pieces if piece.edge)
        low, high = span or (SPEED_GRAIN * round(limit / 2 / SPEED_GRAIN), limit)
        points = []
        for value in np.arange(low, high + 1e-6, SPEED_GRAIN):
            own = Layouts(
                given, [route.at_speed(speed=float(value), factor=1.0)], programs, given.demand, request
            )
            (layout,) = own.allowed()
            points.append(point(value, layout, widths_of(own, layout, {})))
    else:
        (layout,) = layouts.allowed()
        problem = Problem(layout.streets[0], given.clock.step)
        asked = [*np.arange(0, problem.greens[0] - 1e-6, BAND_GRAIN), problem.greens[0]]
        pairs = [
            (value, problem.filled(problem.share(Goal(favour="outbound", band=float(value))))[0])
            for value in asked
        ]
        points = [
            point(value, layout, widths)
            for place, (value, widths) in enumerate(pairs)
            if not place or not np.allclose(widths, pairs[place - 1][1])
        ]
    return Sensitivity(
        vary, route, tuple(points), (*given.warnings, *route_notes([route], choice, request), *layouts.notes)
    )
