"""What a corridor's bands leave out, in words."""

import math
from collections.abc import Iterator
from itertools import pairwise

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.sumo.scenario import Scenario
from sumo_bandsync.units import in_every_unit


def caveats(scenario: Scenario, route: Corridor, *, all_periods: bool = False) -> list[str]:
    """Notes on the signals that a route's bands do not count, and on speed signs along it."""
    names = scenario.names
    title = route.name or " to ".join(map(names.label, (route.signals[0], route.signals[-1])))
    notes = [
        f"{title}: the {name} band covers only {len(way.signals)} of the {len(route.signals)} signals. That "
        f"direction has no stop line at {names.listed(signals)}."
        for name, way, signals in zip(WAYS, route.directions, route.left_out, strict=True)
        if signals
    ]
    if route.never_stopping:
        notes.append(
            f"{title} always has green at {names.listed(route.never_stopping)}. Such a signal is no "
            "stop line and has no say in the cycle."
        )
    lines = (line for way in route.directions for line in way.stop_lines)
    if in_turn := dict.fromkeys(line.signal for line in lines if line.lanes_take_turns):
        notes.append(
            f"{title}: the through lanes at {names.listed(in_turn)} are never green together, so the band "
            "holds only in the lanes with the longest green."
        )
    if not all_periods and (off := list(dict.fromkeys(_off_until_later(scenario, route)))):
        notes.append(
            f"{title} also passes {names.listed(off)}, switched off at the begin time and on later. The band "
            "does not hold from then on; `all_periods` covers that time too."
        )
    return notes + [f"{title}: {note}" for note in _sign_notes(scenario, route)]


def _off_until_later(scenario: Scenario, route: Corridor) -> Iterator[str]:
    for way in route.directions:
        onward = scenario.network.movements(way.vehicle_class)
        for source, target in pairwise(way.edges):
            signal = onward[source][target][0].signal
            if signal and scenario.switched_on(signal) and scenario.signals.active(signal).kind == "off":
                yield signal


def _sign_notes(scenario: Scenario, route: Corridor) -> Iterator[str]:
    network, begin = scenario.network, scenario.clock.begin
    signed = [
        (way, piece)
        for way in route.directions
        if way.stop_lines
        for piece in way.pieces[1:]
        if piece.length and piece.edge in scenario.signs.steps and piece.start < way.stop_lines[-1].position
    ]
    limits, too_fast = {}, False
    for way, piece in signed:
        limit = scenario.roads(way.vehicle_class).edges[piece.edge].speed(way.vehicle_class)
        if limit != network.edges[piece.edge].speed(way.vehicle_class):
            limits[piece.edge] = f"{in_every_unit(limit)} on edge {piece.edge!r}"
            too_fast |= piece.length > (limit + 0.01) * piece.duration
    if limits:
        listed = ", ".join(list(limits.values())[:4]) + ", and others" * (len(limits) > 4)
        outcome = " The design speed is above that, so the band does not hold." * too_fast
        yield f"a speed sign sets the limit to {listed}.{outcome}"
    changes = ((scenario.signs.next_change(network, piece.edge, begin), piece.edge) for _, piece in signed)
    time, edge = min(((time, edge) for time, edge in changes if time), default=(math.inf, ""))
    if time < (scenario.inputs.end or 1e12):
        yield (
            f"a speed sign changes the limit on edge {edge!r} at {time:g} s. The design speeds are those "
            f"of the begin time, so the band does not hold from then on; use `begin={time:g}` for that time."
        )
