"""Morgan and Little's 1963 method. Equation numbers are those of their MIT working paper.

In the equations, times are in cycles. Signal j has the red share `reds[j]` and lies `times[j]` down the
street. Its phasing is the time from a centre of red at the reference signal to the next at j.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sumo_bandsync.bandwidth.measure import (
    centre_on_band,
    checked_step,
    departures_by_signal,
    least_loss,
    measure,
    rounded,
)
from sumo_bandsync.bandwidth.street import Street, Traffic, Wave
from sumo_bandsync.signals.windows import Windows, wrap

TIE = 1e-9


class EqualBands(NamedTuple):
    """The width of the equal bands, and the phasing that gives them."""

    band: float
    phasing: tuple[float, ...]
    rear: int
    """z, the signal whose red bounds the rear of the outbound band."""
    front: int
    """y(z), the signal whose red bounds its front."""


def solve_morgan_little(street: Street, traffic: Traffic | None = None, *, step: float | None = None) -> Wave:
    """Time a `street` by the method of Morgan and Little (1963).

    The paper gives a signal one green for both directions. A real signal is fitted by the shorter of its two
    longest greens, at the place on the street where their centres coincide. The fitted green lies inside both
    real ones, so the real bands are at least the paper's. Offsets are rounded to `step`, unless it is None.

    Args:
        traffic: The flows. Without them, the bands are equal.
        step: Offsets are multiples of this many seconds.
    """
    traffic, cycle, step = traffic or Traffic(), street.cycle, checked_step(step)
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
        equal = equal_bands(reds, times)
        phasing = favour_heavier(reds, times, equal, ratio, traffic.platoon(cycle) / cycle)
        for signal, time, phase in zip(two_way, times, phasing, strict=True):
            offsets[signal] = (phase - time) * cycle - _centre(outbound[signal])
    for greens in ways:
        centre_on_band(greens, offsets, cycle)
    zero = offsets.get(street.signals[0], 0.0)
    offsets = {signal: offsets.get(signal, zero) for signal in street.signals}
    offsets = rounded(offsets, cycle, step, least_loss(street, offsets))
    bands = measure(street, offsets)
    notes = _fitting_notes(outbound, inbound)
    if two_way and equal.band == 0:
        notes.append(
            "The paper's model has no two-way band here: the greens are too short for the travel times. "
            "Try `method='exact'`, another cycle (`cycle`), another speed (`speed`) or fewer signals "
            "(`signals`)."
        )
    return Wave(street, offsets, bands, tuple(notes))


def equal_bands(reds: Sequence[float], times: Sequence[float]) -> EqualBands:
    """Equations (1) to (6): the maximal equal bands. Ties go to the widest bands between neighbours."""
    candidates = []
    for rear in range(len(reds)):
        ends, phasing = zip(
            *(
                min(
                    (_red_start(reds[rear], red, half, time - times[rear]) + red, half) for half in (0.0, 0.5)
                )
                for red, time in zip(reds, times, strict=True)
            ),
            strict=True,
        )
        candidates.append(EqualBands(max(0.0, 1 - max(ends)), phasing, rear, ends.index(max(ends))))
    widest = max(candidate.band for candidate in candidates)
    tied = [candidate for candidate in candidates if candidate.band >= widest - TIE]
    return max(tied, key=lambda candidate: round(neighbour_bands(reds, times, candidate.phasing), 9))


def neighbour_bands(reds: Sequence[float], times: Sequence[float], phasing: Sequence[float]) -> float:
    """Equations (4) to (6). Both pieces of a split band count."""
    total = 0.0
    for (red, time, half), (next_red, next_time, next_half) in pairwise(
        zip(reds, times, phasing, strict=True)
    ):
        start = _red_start(red, next_red, abs(half - next_half), next_time - time)
        if start + next_red <= 1:
            total += 1 - max(red, start + next_red) + max(0.0, start - red)
        else:
            total += max(0.0, start - max(red, start + next_red - 1))
    return total


def favour_heavier(
    reds: Sequence[float], times: Sequence[float], equal: EqualBands, ratio: float, platoon: float
) -> tuple[float, ...]:
    """Equations (7) to (12): the phasing for outbound/inbound flow `ratio` and the longer `platoon`."""
    if platoon <= equal.band:
        return equal.phasing
    reference, sign = (equal.rear, 1) if ratio >= 1 else (equal.front, -1)
    # The paper prints (k - 1)/(k + 1) in (11) too, which would favour the lighter direction.
    share = 1.0 if math.isinf(ratio) else abs(ratio - 1) / (ratio + 1)
    adjusted = []
    for red, time, half in zip(reds, times, equal.phasing, strict=True):
        phasing = abs(equal.phasing[reference] - half)
        end = _red_start(reds[reference], red, phasing, sign * (time - times[reference])) + red
        shift = 0.0 if platoon <= 1 - end else share * max(0.0, end - reds[reference])
        adjusted.append(wrap(phasing - shift, 1.0))
    return tuple(adjusted)


def _red_start(reference_red: float, red: float, phasing: float, time: float) -> float:
    """Equation (2): where a red begins, projected back along the band to the reference's start of red."""
    return wrap(reference_red / 2 + phasing - red / 2 - time, 1.0)


def _centre(greens: Windows) -> float:
    return sum(greens.widest) / 2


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
