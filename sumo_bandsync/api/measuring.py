"""`bands`."""

from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.validation import probe_check, with_probe, with_trajectories
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.optimization.periods import periods_of
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.optimization.routes import route_notes, wanted_routes
from sumo_bandsync.results import Measurement
from sumo_bandsync.sumo.inputs import Paths, loadable, path_list


def bands(
    scenario: Source,
    plan: Paths = (),
    *,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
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
    """Measure the bands of the programs as loaded, with the files of `plan` loaded last.

    `probe` confirms them with vehicles in SUMO, and `min_band` (s) requires that much each way; both
    show in `checks`. `link_speeds` (m/s) lists the outbound links and then the inbound ones.
    """
    require_range("`min_band`", min_band, 0, unit="s")
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    request = Request(
        speed=speed, speed_factor=speed_factor, all_corridors=all_corridors, paths=paths, buses=buses
    )
    given, files = loaded(scenario), [loadable(path, "plan") for path in path_list(plan)]
    after = given.with_files(files)
    routes = wanted_routes(after, choice, request)
    if link_speeds:
        if speed or speed_factor or all_corridors:
            raise InputError(
                "`link_speeds` conflicts with `speed`, `speed_factor` and `all_corridors`. Drop one of them."
            )
        routes[0] = _at_link_speeds(routes[0], list(link_speeds))
    periods = periods_of(after, list(dict.fromkeys(signal for route in routes for signal in route.signals)))
    times = [spans[0][0] for spans in (periods if all_periods else periods[:1])]
    found = [
        CorridorBands(
            route,
            after,
            time,
            CorridorBands(route, given, time) if files else None,
            f"from {time:g} s" * (len(times) > 1),
        )
        for time in times
        for route in routes
    ]
    if probe:
        found = [with_probe(each, files) for each in found]
    if trajectories:
        found[0] = with_trajectories(found[0], files)
    checks = []
    for each in found:
        subject = " ".join(
            filter(None, (each.name or f"{each.signals[0]} to {each.signals[-1]}", each.label))
        )
        checks += [probe_check(each, subject)] if probe else []
        checks += _band_checks(each, subject, min_band) if min_band is not None else []
    return Measurement(
        scenario=given,
        corridors=tuple(each for each in found if each.layout.kind == "corridor"),
        paths=tuple(each for each in found if each.layout.kind != "corridor"),
        checks=tuple(checks),
        warnings=(*after.warnings, *route_notes(routes, choice, request)),
    )


def _band_checks(bands: CorridorBands, subject: str, least: float) -> list[Check]:
    return [
        Check(
            f"min-band {name}",
            subject,
            width >= least - 1e-6,
            f"The {name} band is {width:.1f} s; required {least:g} s.",
        )
        for name, way, width in zip(WAYS, bands.layout.directions, bands.bands.widths, strict=True)
        if way.stop_lines
    ]


def _at_link_speeds(corridor: Corridor, speeds: list[float]) -> Corridor:
    counts = [len(way.speeds) for way in corridor.directions]
    if len(speeds) != sum(counts):
        raise InputError(
            f"`link_speeds` has {len(speeds)} speeds. Give {counts[0]} outbound and then {counts[1]} inbound."
        )
    for speed in speeds:
        require_range("A speed in `link_speeds`", speed, 0.1, 100, "m/s")

    def timed(way: Direction, own: list[float]) -> Direction:
        times = [0.0]
        for before, line, speed in zip(way.stop_lines, way.stop_lines[1:], own, strict=False):
            times.append(times[-1] + (line.position - before.position) / speed)
        return way.at_times(times)

    return replace(
        corridor,
        outbound=timed(corridor.outbound, speeds),
        inbound=timed(corridor.inbound, speeds[counts[0] :]),
    )
