"""Fit a street to the 1963 model, and solve it by the paper's rules."""

import math

from sumo_bandsync.bandwidth import paper
from sumo_bandsync.bandwidth.grid import snap
from sumo_bandsync.bandwidth.measure import departures_by_signal, measure
from sumo_bandsync.bandwidth.street import Street, Traffic, Wave
from sumo_bandsync.errors import require_range
from sumo_bandsync.signals.windows import Windows, wrap


def solve_morgan_little(street: Street, traffic: Traffic | None = None, *, step: float | None = None) -> Wave:
    """Offsets by the 1963 method, rounded to multiples of `step` if one is given.

    The paper gives a signal one green for both directions. A real signal is fitted by the shorter of
    its two longest greens, at the place on the street where their centres coincide. The fitted green
    lies inside both real ones, so the real bands are at least the paper's.
    """
    require_range("The step", step, 0.001, unit="s")
    traffic, cycle = traffic or Traffic(), street.cycle
    ways = [
        {signal: greens for signal, greens in departures_by_signal(gates).items() if 0 < greens.total < cycle}
        for gates in street.directions
    ]
    outbound, inbound = ways
    two_way = [signal for signal in outbound if signal in inbound]
    offsets: dict[str, float] = {}
    if two_way:
        reds = [1 - min(outbound[signal].width, inbound[signal].width) / cycle for signal in two_way]
        times = [(_centre(inbound[signal]) - _centre(outbound[signal])) / 2 / cycle for signal in two_way]
        ratio = traffic.outbound / traffic.inbound if traffic.inbound else math.inf
        equal = paper.equal_bands(reds, times)
        phasing = paper.favour_heavier(reds, times, equal, ratio, traffic.platoon(cycle) / cycle)
        for signal, time, phase in zip(two_way, times, phasing, strict=True):
            offsets[signal] = (phase - time) * cycle - _centre(outbound[signal])
    for greens in ways:
        _centre_on_band(greens, offsets, cycle)
    zero = offsets.get(street.signals[0], 0.0)
    offsets = {signal: wrap(offsets.get(signal, zero) - zero, cycle) for signal in street.signals}
    if step:
        offsets = dict(snap(street, offsets, step))
    bands = measure(street, offsets)
    notes = _fitting_notes(outbound, inbound)
    if two_way and equal.band == 0:
        notes.append(
            "The paper's model has no two-way band here: the greens are too short for the travel times. "
            "Try `method='exact'`, another cycle (`cycle`), another speed (`speed`) or fewer signals "
            "(`signals`)."
        )
    return Wave(street, offsets, bands, tuple(notes))


def _centre(greens: Windows) -> float:
    return sum(greens.widest) / 2


def _centre_on_band(greens: dict[str, Windows], offsets: dict[str, float], cycle: float) -> None:
    """Give offsets to the signals that stop this direction only."""
    band = Windows.full(cycle)
    for signal in sorted(greens.keys() & offsets.keys()):
        band &= greens[signal].shifted(offsets[signal])
    for signal, windows in greens.items():
        offsets.setdefault(signal, _centre(band) - _centre(windows))


def _fitting_notes(outbound: dict[str, Windows], inbound: dict[str, Windows]) -> list[str]:
    fitted = [
        signal
        for signal in outbound
        if signal in inbound
        and (
            abs(outbound[signal].width - inbound[signal].width) > 1e-3
            or len(outbound[signal].spans) + len(inbound[signal].spans) > 2
        )
    ]
    one_sided = sorted(outbound.keys() ^ inbound.keys()) if outbound and inbound else []
    notes = []
    if fitted:
        notes.append(
            "The paper gives both directions one green, so only the shorter was used at "
            f"{', '.join(fitted)}. "
            "`method='exact'` uses all of it."
        )
    if one_sided:
        notes.append(
            f"Signals that stop one direction only were centred on its band: {', '.join(one_sided)}."
        )
    return notes
