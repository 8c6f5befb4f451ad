"""Turn band placements into offsets, and spend each signal's slack on the bands between neighbours."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from sumo_bandsync.bandwidth.measure import departures_by_signal
from sumo_bandsync.bandwidth.street import Offsets, Street
from sumo_bandsync.bandwidth.tents import Floats, Placement
from sumo_bandsync.signals.windows import EPSILON, Windows, ceil_to, floor_to, wrap

MOST_CHOICES = 64
TOLERANCE = 1e-5
# Small enough to decide ties only: among equals, the band runs through the middle of the green.
CENTRING = 1e-6

Neighbours = dict[tuple[str, str], list[tuple[float, Windows, Windows]]]


def best_offsets(
    street: Street, widths: tuple[float, float], placements: Sequence[Placement], step: float | None
) -> Offsets:
    """Offsets that pass bands of these widths and give neighbours the largest weighted sum of bands.

    The first signal gets offset 0. A direction of width 0 constrains nothing.
    """
    windows = [departures_by_signal(gates) for gates in street.directions]
    neighbours: Neighbours = {}
    order = {signal: index for index, signal in enumerate(street.signals)}
    heaviest = max(gate.weight for gates in street.directions for gate in gates) or 1.0
    for gates, by_signal in zip(street.directions, windows, strict=True):
        weights = {gate.signal: gate.weight / heaviest for gate in reversed(gates)}
        for pair in pairwise(by_signal):
            one, other = sorted(pair, key=order.__getitem__)
            neighbours.setdefault((one, other), []).append(
                (weights[pair[1]], by_signal[one], by_signal[other])
            )
    plans = []
    for placement in placements:
        bands = list(zip(windows, placement, widths, strict=True))
        choices = {
            signal: _choices(
                street.cycle, step, [(w[signal], at, b) for w, at, b in bands if b and signal in w]
            )
            for signal in street.signals
        }
        plans.append(_widest_neighbours(choices, neighbours))
    _, offsets = max(plans, key=lambda plan: plan[0])
    zero = offsets[street.signals[0]]
    return {signal: wrap(round(offset - zero, 9), street.cycle) for signal, offset in offsets.items()}


def passes(
    street: Street, signal: str, widths: tuple[float, float], placement: Placement, step: float | None
) -> bool:
    """True if some offset lets the signal pass both bands."""
    windows = [
        departures_by_signal([gate for gate in gates if gate.signal == signal]) for gates in street.directions
    ]
    bands = [(w[signal], at, b) for w, at, b in zip(windows, placement, widths, strict=True) if b and w]
    return len(_choices(street.cycle, step, bands)[0]) > 0


def _choices(
    cycle: float, step: float | None, bands: list[tuple[Windows, float, float]]
) -> tuple[Floats, Floats]:
    """A signal's offsets that pass each (greens, start, width), and their distance from a tight spot."""
    allowed = Windows.full(cycle)
    for greens, start, width in bands:
        if not greens.is_full:
            spans = (
                (start + width - end - TOLERANCE, start - begin + TOLERANCE) for begin, end in greens.spans
            )
            allowed &= Windows(cycle, tuple(spans))
    offsets, margins = [np.empty(0)], [np.empty(0)]
    for low, high in allowed.spans:
        if step:
            low, high = ceil_to(low, step), floor_to(high, step)
            count = max(0, round((high - low) / step) + 1)
            points = low + step * np.unique(np.round(np.linspace(0, count - 1, min(count, MOST_CHOICES))))
        else:
            inset = min(TOLERANCE, (high - low) / 2)
            points = np.linspace(low + inset, high - inset, MOST_CHOICES + 1)
        offsets.append(points)
        margins.append(np.minimum(points - low, high - points))
    return np.concatenate(offsets), np.concatenate(margins)


def _widest_neighbours(
    choices: dict[str, tuple[Floats, Floats]], neighbours: Neighbours
) -> tuple[float, Offsets]:
    """Dynamic programming along the street, exact when both directions meet the signals in one order."""
    signals = list(choices)
    gains = {
        (one, other): sum(
            weight * _overlap(first, second, choices[other][0] - choices[one][0][:, None])
            for weight, first, second in pairs
        )
        + np.zeros((1, 1))
        for (one, other), pairs in neighbours.items()
    }
    total = CENTRING * choices[signals[0]][1]
    back = []
    for one, other in pairwise(signals):
        table = total[:, None] + gains.get((one, other), 0.0) + CENTRING * choices[other][1]
        back.append(table.argmax(axis=0))
        total = table.max(axis=0)
    path = [int(total.argmax())]
    for pointers in reversed(back):
        path.append(int(pointers[path[-1]]))
    picked = dict(zip(signals, reversed(path), strict=True))

    # Signals that face one way only make neighbours of signals that are apart in the list.
    for signal in signals * 2 if set(gains) - set(pairwise(signals)) else []:
        score = CENTRING * choices[signal][1]
        for (one, other), gain in gains.items():
            if signal in (one, other):
                score = score + (gain[:, picked[other]] if signal == one else gain[picked[one]])
        picked[signal] = int(score.argmax())
    score_sum = sum(float(gain[picked[one], picked[other]]) for (one, other), gain in gains.items())
    centring = CENTRING * sum(float(choices[signal][1][picked[signal]]) for signal in signals)
    return score_sum + centring, {signal: float(choices[signal][0][picked[signal]]) for signal in signals}


def _overlap(one: Windows, other: Windows, lag: Floats) -> Floats:
    """The time per cycle that both pass with `other` delayed by `lag`. Split bands add up."""
    total = np.zeros_like(lag)
    for start, end in one.spans:
        for other_start, other_end in other.spans:
            gap = (other_start + lag - start + EPSILON) % one.cycle - EPSILON
            length = other_end - other_start
            total += np.clip(end - start - gap, 0, length) + np.clip(gap + length - one.cycle, 0, end - start)
    return total
