"""Morgan and Little's 1963 method, in its own terms. Times are in cycles; equation numbers are the paper's.

Signal j has the red share `reds[j]` and lies `times[j]` down the street. Its phasing is the time from a
centre of red at the reference signal to the next at j.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sumo_bandsync.signals.windows import wrap

TIE = 1e-9


class EqualBands(NamedTuple):
    band: float
    phasing: tuple[float, ...]
    rear: int
    """z, the signal whose red bounds the rear of the outbound band."""
    front: int
    """y(z), the signal whose red bounds its front."""


def two_signals(time: float, first_red: float, second_red: float) -> tuple[float, float]:
    """Theorems 1 and 2: (phasing, equal band) for two signals `time` apart."""
    half = _nearest_half(time)
    loss = max(0.0, abs(time - half) - abs(first_red - second_red) / 2)
    return _frac(half), max(0.0, 1 - max(first_red, second_red) - loss)


def two_signals_unequal(time: float, ratio: float) -> tuple[float, float, float]:
    """(phasing, outbound band, inbound band) for half-and-half splits and outbound/inbound flow `ratio`."""
    half = _nearest_half(time)
    loss = 2 * abs(time - half) / (ratio + 1)
    return _frac((time * (ratio - 1) + 2 * half) / (ratio + 1)), 0.5 - loss, 0.5 - ratio * loss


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
        adjusted.append(_frac(phasing - shift))
    return tuple(adjusted)


def _red_start(reference_red: float, red: float, phasing: float, time: float) -> float:
    """Equation (2): where a red begins, projected back along the band to the reference's start of red."""
    return _frac(reference_red / 2 + phasing - red / 2 - time)


def _nearest_half(time: float) -> float:
    return math.floor(2 * time + 0.5) / 2


def _frac(value: float) -> float:
    return wrap(value, 1.0)
