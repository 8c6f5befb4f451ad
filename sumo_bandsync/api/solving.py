"""`solve`."""

from collections.abc import Mapping, Sequence
from typing import Literal

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.bandwidth.goal import Way
from sumo_bandsync.bandwidth.maxband import TIME_LIMIT
from sumo_bandsync.evaluation.validation import with_trajectories
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.optimization.progression import progression
from sumo_bandsync.optimization.request import Method, Request
from sumo_bandsync.results import Solution


def solve(
    scenario: Source,
    *,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    all_corridors: bool = False,
    method: Method = "exact",
    speed: float | None = None,
    speed_factor: float | None = None,
    speed_range: tuple[float, float] | None = None,
    speed_change: float | None = None,
    flows: tuple[float, float] | None = None,
    headway: float = 2.0,
    favour: Way | None = None,
    band: float | None = None,
    cycle: float | tuple[float, float] | None = None,
    offsets_only: bool = False,
    fixed_time: bool = False,
    programs: Sequence[str] = (),
    all_periods: bool = False,
    turn_order: bool = False,
    queue_clearance: float | Literal["auto"] | Mapping[str, float] | None = None,
    asymmetric: bool = False,
    power: float | None = None,
    paths: Sequence[tuple[str, str] | tuple[str, str, float]] = (),
    buses: Sequence[str | tuple[str, float]] = (),
    time_limit: float = TIME_LIMIT,
    trajectories: bool = False,
) -> Solution:
    """The widest bands, as a plan. Nothing is written until `Solution.write`.

    Times are in seconds, speeds in m/s, and flows
    and weights in vehicles per hour. Ranges are (low, high); `paths` are (from edge, to edge) and
    `buses` are line names, each with an optional weight. `corridor` counts from 1.
    """
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    request = Request(
        method=method,
        speed=speed,
        speed_factor=speed_factor,
        speed_range=speed_range,
        speed_change=speed_change,
        flows=flows,
        headway=headway,
        favour=favour,
        band=band,
        cycle=cycle,
        offsets_only=offsets_only,
        fixed_time=fixed_time,
        programs=programs,
        all_periods=all_periods,
        turn_order=turn_order,
        queue_clearance=queue_clearance,
        asymmetric=asymmetric,
        power=power,
        all_corridors=all_corridors,
        paths=paths,
        buses=buses,
        time_limit=time_limit,
    )
    given = loaded(scenario)
    found = progression(given, choice, request)
    bands = list(found.bands)
    if trajectories:
        bands[0] = with_trajectories(bands[0], [given.plan_text(found.plan)])
    return Solution(
        scenario=given,
        corridors=tuple(each for each in bands if each.layout.kind == "corridor"),
        paths=tuple(each for each in bands if each.layout.kind != "corridor"),
        warnings=tuple(dict.fromkeys([*given.warnings, *found.notes])),
        plan=found.plan,
        method=method,
        gap=found.gap,
    )
