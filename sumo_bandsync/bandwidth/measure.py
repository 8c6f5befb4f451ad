"""The one measurement that every claim about a band goes through."""

from collections.abc import Sequence
from itertools import pairwise

from sumo_bandsync.bandwidth.street import Band, Bands, Gate, Offsets, Street
from sumo_bandsync.signals.windows import Windows, wrap


def measure(street: Street, offsets: Offsets | None = None) -> Bands:
    """The widest band each way. A signal without an offset has 0; a direction without gates has no band."""
    outbound, inbound = (band_through(gates, offsets or {}) for gates in street.directions)
    return Bands(outbound, inbound)


def band_through(gates: Sequence[Gate], offsets: Offsets) -> Band:
    if not gates:
        return Band(0.0, 0.0)
    start, end = departures(gates, offsets).widest
    return Band(start, end - start)


def link_bands(gates: Sequence[Gate], offsets: Offsets) -> tuple[Band, ...]:
    """The band through each pair of neighbouring gates."""
    return tuple(band_through(pair, offsets) for pair in pairwise(gates))


def departures(gates: Sequence[Gate], offsets: Offsets) -> Windows:
    """The times to leave the direction's first stop line and find all of `gates` green."""
    passing, *others = (gate.green.shifted(offsets.get(gate.signal, 0.0) - gate.time) for gate in gates)
    for windows in others:
        passing &= windows
    return passing


def departures_by_signal(gates: Sequence[Gate]) -> dict[str, Windows]:
    """`departures` through each signal on its own, at offset 0."""
    owned: dict[str, list[Gate]] = {}
    for gate in gates:
        owned.setdefault(gate.signal, []).append(gate)
    return {signal: departures(own, {}) for signal, own in owned.items()}


def shortest_green(gates: Sequence[Gate]) -> float:
    """The band of a perfect one-way wave."""
    return min((windows.width for windows in departures_by_signal(gates).values()), default=0.0)


def limiting_signals(gates: Sequence[Gate], offsets: Offsets) -> tuple[str, ...]:
    """The signals whose red touches an edge of the band."""
    band = band_through(gates, offsets)
    if band.width == 0:
        return ()
    touching = []
    for signal, windows in departures_by_signal(gates).items():
        start = band.start - offsets.get(signal, 0.0)
        gaps = [gap for first, last in windows.spans for gap in (start - first, last - start - band.width)]
        if not windows.is_full and any(wrap(gap, windows.cycle) < 1e-3 for gap in gaps):
            touching.append(signal)
    return tuple(touching)
