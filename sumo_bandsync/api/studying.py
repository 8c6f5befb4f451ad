"""`whatif`."""

from collections.abc import Sequence
from typing import get_args

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.defaults import Varied
from sumo_bandsync.errors import InputError, require_range, unknown
from sumo_bandsync.evaluation.routes import route_notes, wanted_routes
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.network.network import CAR
from sumo_bandsync.optimization.constraints import LONGEST_CYCLE, SHORTEST_CYCLE
from sumo_bandsync.optimization.progression.sensitivity import sensitivity
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.results import Sensitivity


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
    vclass: str = CAR,
    cycle: float | None = None,
    speed: float | None = None,
    speed_factor: float | None = None,
    turn_order: bool = False,
) -> Sensitivity:
    """Find the widest equal bands against cycle or speed, or trade one band against the other.

    Each point is what `solve` gives with equal flows.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        vary, span: "cycle", "speed" or "frontier", and the (lowest, highest) value.
        signals, from_edge, to_edge, street, corridor: The corridor, by its signals' ids or labels in outbound
            order, its end edges, its name, or its number from 1.
        vclass: The vehicle class whose lanes, lights and top speed count, by default cars.
        cycle: The cycle where it is not varied, by default the longest.
        speed, speed_factor: The design speed, or its share of each limit. The default is a plan's own, or
            0.85.
        turn_order: Choose leading or lagging protected turns.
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
    choice = Choice(
        signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor, vclass=vclass
    )
    request = Request(
        speed=speed,
        speed_factor=speed_factor,
        cycle="longest" if cycle is None else cycle,
        turn_order=turn_order,
        flows=(0.0, 0.0),
    )
    (route,) = wanted_routes(given, choice, request)
    points, notes = sensitivity(given, route, request, vary, span)
    return Sensitivity(vary, route, points, (*given.warnings, *route_notes([route], choice, request), *notes))
