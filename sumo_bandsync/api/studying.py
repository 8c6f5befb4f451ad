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
    """The widest equal bands against cycle or speed, or the frontier of outbound against inbound band.

    Each point is what `solve` gives with equal flows.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        vary: "cycle", "speed" or "frontier".
        span: The (lowest, highest) cycle in s, or speed in m/s, to study.
        signals: The corridor through these signals, by id or label. That order is outbound.
        from_edge: With `to_edge`, the corridor between two edges.
        to_edge: The corridor's last edge.
        street: The corridor along this street name.
        corridor: The corridor with this number in `corridors`, counted from 1.
        vclass: The SUMO vehicle class that the wave is for.
        cycle: The common cycle in s, where it is not varied. By default it is the longest given one.
        speed: One design speed for all links, in m/s.
        speed_factor: The design speed as a share of each limit. The default is 0.85.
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
