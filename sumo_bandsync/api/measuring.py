"""`bands`."""

from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.api.loading import Source, loaded, plan_parts, with_parts
from sumo_bandsync.errors import require_range
from sumo_bandsync.evaluation.survey import survey
from sumo_bandsync.evaluation.validation import band_checks, with_probe, with_trajectories
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.results import Measurement, Planned
from sumo_bandsync.sumo.files.inputs import Paths


def bands(
    scenario: Source,
    plan: Paths | Planned = (),
    *,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    vclass: str | None = None,
    all_corridors: bool = False,
    speed: float | None = None,
    speed_factor: float | None = None,
    link_speeds: Sequence[float] = (),
    paths: Sequence[tuple[str, str]] = (),
    buses: Sequence[str] = (),
    all_periods: bool = False,
    probe: bool = False,
    min_band: float | None = None,
    trajectories: bool = False,
) -> Measurement:
    """Measure the bands as loaded, or with a plan.

    A plan of this package names its own routes, periods and design speeds. Keywords replace them. Without
    either, the main corridor is measured.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        plan: A path, a list of paths that load together, or a result of `solve` or `optimize`.
        signals, from_edge, to_edge, street, corridor: The corridor, by its signals' ids or labels in outbound
            order, its end edges, its name, or its number from 1.
        vclass: The vehicle class whose lanes, lights and top speed count, by default cars.
        all_corridors: Take every corridor.
        speed, speed_factor: The design speed, or its share of each limit. The default is a plan's own, or
            0.85.
        link_speeds: A design speed for each link, the outbound ones first.
        paths, buses: Further routes, as (from edge, to edge) or a line's name. In `solve`, a weight in veh/h
            may follow.
        all_periods: Take each period of a time-of-day schedule.
        probe: Check the bands with vehicles in SUMO.
        min_band: The band that each direction must have.
        trajectories: Record one run's vehicles, for diagrams.
    """
    require_range("`min_band`", min_band, 0, unit="s")
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    request = Request(
        speed=speed,
        speed_factor=speed_factor,
        all_corridors=all_corridors,
        paths=paths,
        buses=buses,
        all_periods=all_periods,
    )
    given = loaded(scenario)
    plans = plan_parts(plan)
    after = with_parts(given, plans)
    described = after.described(plans)
    if described.has_later_periods(after.clock.begin):
        request = replace(request, all_periods=True)
    found, warnings = survey(given, after, described, choice, request, list(link_speeds or ()), vclass)
    if probe:
        found = [with_probe(each, plans) for each in found]
    if trajectories:
        found[0] = with_trajectories(found[0], plans)
    return Measurement(
        scenario=given,
        corridors=tuple(each for each in found if each.layout.kind == "corridor"),
        paths=tuple(each for each in found if each.layout.kind != "corridor"),
        checks=tuple(check for each in found for check in band_checks(each, probed=probe, min_band=min_band)),
        groups=described.groups,
        warnings=tuple(dict.fromkeys(warnings)),
    )
