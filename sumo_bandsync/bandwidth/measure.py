"""Measure the bands that offsets give, and round offsets to the simulation's step at the least loss."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

from sumo_bandsync.bandwidth.street import Band, Bands, Gate, Offsets, Street, zeroed
from sumo_bandsync.errors import require_range
from sumo_bandsync.signals.windows import EPSILON, Windows, floor_to, wrap

MOST_ROUNDINGS = 64


def measure(street: Street, offsets: Offsets | None = None) -> Bands:
    """Measure the bands of `offsets`, a dict by signal, on a `street`. The result has `widths`, and an
    `outbound` and `inbound` with `start` and `width`.

    An offset is the seconds by which a signal's greens are delayed, and 0 if it is left out. A direction
    without gates has no band. Every claim about a band goes through this measurement.
    """
    outbound, inbound = (band_through(gates, offsets or {}) for gates in street.directions)
    return Bands(outbound, inbound)


def band_through(gates: Sequence[Gate], offsets: Offsets) -> Band:
    """The widest band through the gates."""
    if not gates:
        return Band(0.0, 0.0)
    start, end = departures(gates, offsets).widest
    return Band(start, end - start)


def link_bands(gates: Sequence[Gate], offsets: Offsets) -> tuple[Band, ...]:
    """The band through each pair of neighbouring gates."""
    return tuple(band_through(pair, offsets) for pair in pairwise(gates))


def departures(gates: Sequence[Gate], offsets: Offsets) -> Windows:
    """The times to leave the direction's first stop line and find all of `gates` green."""
    # Merging the reds in one go is much quicker than intersecting the greens one after another.
    cycle = gates[0].green.cycle
    reds: list[tuple[float, float]] = []
    for gate in gates:
        spans, delay = gate.green.spans, float(offsets.get(gate.signal, 0.0)) - gate.time
        if not spans:
            return gate.green
        end = spans[-1][1] - cycle
        for start, next_end in spans:
            reds.append((end + delay, start + delay))
            end = next_end
    return Windows(cycle, tuple(reds)).complement()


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
        start = band.start - float(offsets.get(signal, 0.0))
        gaps = [gap for first, last in windows.spans for gap in (start - first, last - start - band.width)]
        if not windows.is_full and any(wrap(gap, windows.cycle) < 1e-3 for gap in gaps):
            touching.append(signal)
    return tuple(touching)


def centre_on_band(greens: Mapping[str, Windows], offsets: dict[str, float], cycle: float) -> None:
    """Give each signal of a direction that has no offset yet one that centres it on the others' band."""
    band = Windows.full(cycle)
    for signal in sorted(greens.keys() & offsets.keys()):
        band &= greens[signal].shifted(offsets[signal])
    for signal, windows in greens.items():
        offsets.setdefault(signal, (sum(band.widest) - sum(windows.widest)) / 2)


def checked_step(step: float | None) -> float | None:
    """The step in seconds, as a plain number."""
    require_range("The step", step, 0.001, unit="s")
    return None if step is None else round(float(step), 7)


def rounded(
    offsets: Offsets, cycle: float, step: float | None, merit: Callable[[Offsets], tuple[float, ...]]
) -> dict[str, float]:
    """The offsets `zeroed` and on multiples of `step`, by the rounding with the highest merit.

    Each rounding delays all signals alike and rounds down, so that no band loses a whole step.
    """
    exact = zeroed(offsets, cycle)
    if not step:
        return exact

    def on_step(time: float) -> float:
        return floor_to(time, step) if floor_to(time, step) < cycle - EPSILON else 0.0

    delays = sorted({round(-offset % step, 9) % step for offset in exact.values()})
    roundings = [
        {signal: on_step(offset + delay) if offset else 0.0 for signal, offset in exact.items()}
        for delay in delays[:: -(-len(delays) // MOST_ROUNDINGS)]
    ]
    return max(roundings, key=lambda own: [round(figure, 6) for figure in merit(own)])


def least_loss(street: Street, offsets: Offsets) -> Callable[[Offsets], tuple[float, float]]:
    """The merit of a rounding on one street: first the loss of the worse-hit band, then the sum of both."""
    wanted = measure(street, offsets).widths

    def merit(own: Offsets) -> tuple[float, float]:
        widths = measure(street, own).widths
        changes = [width - before for width, before in zip(widths, wanted, strict=True) if before > 0]
        return min(changes, default=0.0), sum(widths)

    return merit
