"""The widest bands on a street whose two directions may differ in every respect.

intervals.py finds how wide the bands can be and where they lie. Each signal then has a range of offsets
that pass them, and spends that slack on the bands between neighbours.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from sumo_bandsync.bandwidth.goal import EQUAL, TIE, WAYS, BandRatio, Goal, TargetBands, Way, holding
from sumo_bandsync.bandwidth.intervals import Floats, OffsetIntervals, Placement, distinct
from sumo_bandsync.bandwidth.measure import checked_step, departures_by_signal, least_loss, measure, rounded
from sumo_bandsync.bandwidth.street import MASTER, Offsets, Street, Traffic, Wave, locked, mixed, zeroed
from sumo_bandsync.signals.windows import EPSILON, Windows, ceil_to, divides, floor_to

# The search on the step's grid grows with the steps in a cycle, and with the cube of the signals.
MOST_STEPS = 3600
MOST_SIGNALS = 100
MOST_CHOICES = 64
TOLERANCE = 1e-5
# Small enough to decide ties only: among equals, the band runs through the middle of the green.
CENTRING = 1e-6

Neighbours = dict[tuple[str, str], list[tuple[float, Windows, Windows]]]


def equal_band(street: Street, *alternatives: Street) -> float:
    """The widest band, in seconds, that both directions can have at once."""
    return max(0.0, OffsetIntervals.of(street, *alternatives).widest(EQUAL)[0])


def solve_exact(
    street: Street,
    traffic: Traffic | None = None,
    *,
    step: float | None = None,
    favour: Way | None = None,
    band: float | None = None,
    fixed: Offsets | None = None,
    alternatives: Sequence[Street] = (),
) -> Wave:
    """Find the widest bands at the cycle and speeds of a `street`.

    The bands are equal while the platoons fit in them. Otherwise the lighter direction loses k times what the
    heavier loses from its shortest green, k being the flow ratio.

    The offsets are the best multiples of `step`. If the cycle is no multiple of it or has over 3,600 steps,
    or the street has over 100 signals, the best offsets of all are rounded instead, which costs each band
    less than one step. Each signal may take its greens from any of the `alternatives`, but locked signals all
    take the same one.

    Args:
        traffic: The flows. Without them, the bands are equal.
        step: Offsets are multiples of this many seconds.
        favour, band: "outbound" or "inbound" gets a one-way wave, or `band` seconds. The other gets what
            remains.
        fixed: The offsets of locked signals.
        alternatives: The same street with other orders of phases.
    """
    held = {signal: float(fixed[signal]) for signal in street.signals if fixed and signal in fixed}
    problem = Problem([locked(each, held) for each in (street, *alternatives)], step)
    goal = Goal(traffic or Traffic(), favour, band)
    targets = problem.share(goal)
    offsets, orders = problem.offsets(targets)
    if MASTER in orders:
        orders |= dict.fromkeys(held, orders.pop(MASTER))
    offsets = {signal: held[signal] if signal in held else offsets[signal] for signal in street.signals}
    chosen = mixed([street, *alternatives], orders)
    bands, notes = measure(chosen, offsets), []
    if targets.no_two_way_band:
        notes.append(
            f"No two-way band exists: on a {street.cycle:g} s cycle the greens are too short for the travel "
            f"times between the signals. This is a one-way wave, {WAYS[1 - targets.first]}. Try another "
            "cycle (`cycle=(MIN, MAX)`), other speeds (`speed_range`) or fewer signals (`signals`)."
        )
    if goal.band and (width := bands.widths[favour == "inbound"]) < goal.band - 1e-3:
        notes.append(f"Rounding the offsets to the step leaves {width:.2f} s of the {goal.band:g} s `band`.")
    return Wave(chosen, offsets, bands, tuple(notes), orders)


class Problem:
    """A street and its alternatives, ready for any number of goals."""

    def __init__(self, streets: Sequence[Street], step: float | None) -> None:
        self.streets, self.cycle, self.step = streets, streets[0].cycle, checked_step(step)
        searchable = (
            self.step
            and divides(self.step, self.cycle)
            and self.cycle <= MOST_STEPS * self.step
            and len(streets[0].signals) <= MOST_SIGNALS
        )
        self.grid = self.step if searchable else None
        self.intervals = OffsetIntervals.of(*streets)
        self._one_way = [self._alone(way) for way in (0, 1)]
        self.greens = [width for width, _ in self._one_way]

    def share(self, goal: Goal) -> TargetBands:
        """The bands that the goal asks of this street."""
        targets = goal.targets(self._widest, self.greens, self.cycle)
        if goal.band and self.step and not self.grid:
            # A step to spare keeps the band through the rounding.
            wider = min(goal.band + self.step, self.greens[goal.favour == "inbound"])
            return Goal(goal.traffic, goal.favour, wider).targets(self._widest, self.greens, self.cycle)
        return targets

    def filled(self, targets: TargetBands) -> tuple[tuple[float, float], list[Placement]]:
        """The target bands, each widened as far as that costs nothing, and where they can lie."""
        if min(targets.widths) <= TIE:
            start = self._one_way[targets.widths[1] > TIE][1] if max(targets.widths) > TIE else 0.0
            return targets.widths, [Placement(start, start)]
        widths = list(targets.widths)
        for way in (targets.first, 1 - targets.first):
            widths[way], placements = self.intervals.widest(holding(1 - way, widths[1 - way]), self.grid)
        return (widths[0], widths[1]), placements

    def offsets(self, targets: TargetBands) -> tuple[dict[str, float], dict[str, int]]:
        """The offsets for the target bands, and the orders of phases, of which as few as possible change."""
        widths, placements = self.filled(targets)
        orders: dict[str, int] = {}
        if len(self.streets) > 1:
            options = [(self._orders(widths, at), [at]) for at in placements]
            orders, placements = min(options, key=lambda option: sum(map(bool, option[0].values())))
        street = mixed(self.streets, orders)
        offsets = _best_offsets(street, widths, placements, self.grid)
        if self.grid or not self.step:
            return zeroed(offsets, self.cycle), orders
        return rounded(offsets, self.cycle, self.step, least_loss(street, offsets)), orders

    def _widest(self, ratio: BandRatio) -> float:
        return self.intervals.widest(ratio, self.grid)[0]

    def _orders(self, widths: tuple[float, float], at: Placement) -> dict[str, int]:
        """Each signal's first alternative that passes both bands."""
        options = [_offset_choices(street, widths, at, self.grid) for street in self.streets]
        return {
            signal: next(n for n, own in enumerate(options) if len(own[signal][0])) for signal in options[0]
        }

    def _alone(self, way: int) -> tuple[float, float]:
        """The width and start of a one-way wave, which the other direction does not bind."""
        if not self.streets[0].directions[way]:
            return 0.0, 0.0
        intervals = OffsetIntervals.of(
            *(Street(self.cycle, street.directions[way]) for street in self.streets)
        )
        if not self.grid:
            return intervals.shortest_outbound_green, 0.0
        width, placements = intervals.widest(holding(1, 0.0), self.grid)
        return max(0.0, width), placements[0].outbound


def _best_offsets(
    street: Street, widths: tuple[float, float], placements: Sequence[Placement], step: float | None
) -> Offsets:
    """Offsets that pass bands of these widths and give neighbours the largest weighted sum of bands.

    A direction of width 0 constrains nothing.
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
    plans = [_widest_neighbours(_offset_choices(street, widths, at, step), neighbours) for at in placements]
    return max(plans, key=lambda plan: plan[0])[1]


def _offset_choices(
    street: Street, widths: tuple[float, float], at: Placement, step: float | None
) -> dict[str, tuple[Floats, Floats]]:
    bands = list(zip(map(departures_by_signal, street.directions), at, widths, strict=True))
    return {
        signal: _choices(
            street.cycle, step, [(own[signal], start, b) for own, start, b in bands if b and signal in own]
        )
        for signal in street.signals
    }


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
            points = low + step * distinct(np.round(np.linspace(0, count - 1, min(count, MOST_CHOICES))))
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
