"""Feasible offset intervals: the two-way problem reduced to one variable.

Let x be the time from the start of the outbound band b to the start of the inbound band b'. A signal
with an outbound green of length g and an inbound green of length g' can be given an offset that passes
both bands exactly when

    b <= g,   b' <= g',   left + b <= x <= left + g + g' - b'   (modulo the cycle)

where `left` is the time from the end of that outbound green to the start of that inbound green. Each
such pair of greens gives one interval. Every signal must pass the bands through one of its intervals.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.bandwidth.goal import TIE, BandRatio
from sumo_bandsync.bandwidth.measure import departures
from sumo_bandsync.bandwidth.street import Gate, Street
from sumo_bandsync.signals.windows import EPSILON, Span

Floats = NDArray[np.float64]

MOST_PLACEMENTS = 12
ENDLESS: list[Span] = [(0.0, np.inf)]


class Placement(NamedTuple):
    """When each band leaves its first stop line."""

    outbound: float
    inbound: float


@dataclass(frozen=True)
class OffsetIntervals:
    """All intervals of a street, grouped by signal. A green that never ends has infinite length."""

    cycle: float
    first: NDArray[np.intp]
    """The index of each signal's first interval."""
    outbound_start: Floats
    outbound_green: Floats
    inbound_start: Floats
    inbound_green: Floats

    @classmethod
    def of(cls, *alternatives: Street) -> "OffsetIntervals":
        """Each signal may take its greens from any one of the streets."""
        rows: dict[str, dict[tuple[float, ...], None]] = {signal: {} for signal in alternatives[0].signals}
        for street in alternatives:
            outbound, inbound = (_greens(gates) for gates in street.directions)
            for signal, own in rows.items():
                for out in outbound.get(signal, ENDLESS):
                    for back in inbound.get(signal, ENDLESS):
                        own[out + back] = None
        first = np.cumsum([0, *map(len, rows.values())])[:-1]
        return cls(alternatives[0].cycle, first, *np.array([row for own in rows.values() for row in own]).T)

    @property
    def shortest_outbound_green(self) -> float:
        """The band of a perfect one-way wave."""
        return float(self._worst_signal(self._caps[0]))

    def widest(self, ratio: BandRatio, step: float | None = None) -> tuple[float, list[Placement]]:
        """The largest t of the ratio, and placements that attain it, with offsets on multiples of `step`."""
        return self._widest_on_grid(ratio, step) if step else self._widest_anywhere(ratio)

    def _widest_anywhere(self, ratio: BandRatio) -> tuple[float, list[Placement]]:
        # Some optimum has x - b at an interval's left end, so those are the only values to try.
        left = self._left
        room = self.outbound_green + self.inbound_green - self._wrapped(left[:, None] - left)
        by_sum = (room - ratio.outbound - ratio.inbound) / (ratio.outbound_rate + ratio.inbound_rate)
        t = self._worst_signal(np.minimum(by_sum, _fitting(ratio, *self._caps)))
        best = float(t.max())
        outbound, _ = ratio.at(best) if np.isfinite(best) else (0.0, 0.0)
        tied = distinct(left[t >= best - TIE] % self.cycle)[:MOST_PLACEMENTS]
        return best, [Placement(0.0, float(x + outbound)) for x in tied]

    def _widest_on_grid(self, ratio: BandRatio, step: float) -> tuple[float, list[Placement]]:
        # A band starts with some signal's green, which fixes its start modulo the step. The whole steps
        # between the two starts are tried in the order of a bound, until none can do better.
        # Once a band that the ratio widens is gone, the exact figure no longer matters to anyone.
        hopeless = max(-base / rate for base, rate in zip(ratio[:2], ratio[2:], strict=True) if rate)
        if (anywhere := self._widest_anywhere(ratio))[0] <= hopeless:
            return anywhere
        outbound_part, inbound_part = (
            distinct(np.round(starts % step, 9)) for starts in (self.outbound_start, self.inbound_start)
        )
        outbound, inbound = (grid.reshape(-1, 1) for grid in np.meshgrid(outbound_part, inbound_part))
        cells = step * np.arange(np.ceil(self.cycle / step - EPSILON), dtype=np.float64)
        if np.isinf(self.inbound_green).all():  # Nothing stops the inbound band, so any start of it will do.
            cells = cells[:1]
        bounds = self._bound(ratio, cells[:, None], step)
        best = -np.inf
        found: list[tuple[float, Placement]] = []
        for cell in np.argsort(-bounds, kind="stable"):
            if found and (bounds[cell] <= hopeless or bounds[cell] < best - TIE):
                break
            t = self._t_on_grid(ratio, outbound, inbound + cells[cell], step)
            winner = int(t.argmax())
            best = max(best, float(t[winner]))
            found.append(
                (t[winner], Placement(float(outbound[winner, 0]), float(inbound[winner, 0] + cells[cell])))
            )
        tied = sorted(placement for t, placement in found if t >= best - TIE)
        return best, tied[:: max(1, -(-len(tied) // MOST_PLACEMENTS))]

    def _bound(self, ratio: BandRatio, x: Floats, margin: float) -> Floats:
        """An upper bound on t for band starts within `margin` of x apart."""
        out_cap, in_cap = self._caps
        free = np.isinf(self.outbound_green + self.inbound_green)
        gap = self._wrapped(x + margin - self._left)
        options = [
            _fitting(
                ratio,
                np.where(free, out_cap, np.minimum(out_cap, gap + turn)),
                np.where(free, in_cap, np.minimum(in_cap, out_cap + in_cap - gap - turn + 2 * margin)),
            )
            for turn in (0.0, self.cycle)
        ]
        return self._worst_signal(np.maximum(*options))

    def _t_on_grid(self, ratio: BandRatio, outbound: Floats, inbound: Floats, step: float) -> Floats:
        # Both greens end later as the offset grows, so the best offset is the last that starts one in time.
        options = []
        for latest in (outbound - self.outbound_start, inbound - self.inbound_start):
            offset = np.floor(latest / step + EPSILON) * step
            out_room = self.outbound_green - self._wrapped(outbound - offset - self.outbound_start)
            in_room = self.inbound_green - self._wrapped(inbound - offset - self.inbound_start)
            options.append(_fitting(ratio, np.minimum(out_room, self.cycle), np.minimum(in_room, self.cycle)))
        return self._worst_signal(np.maximum(*options))

    @property
    def _left(self) -> Floats:
        return self.inbound_start - self.outbound_start - self._caps[0]

    @property
    def _caps(self) -> tuple[Floats, Floats]:
        return np.minimum(self.outbound_green, self.cycle), np.minimum(self.inbound_green, self.cycle)

    def _wrapped(self, times: Floats) -> Floats:
        return times - np.floor((times + EPSILON) / self.cycle) * self.cycle

    def _worst_signal(self, t: Floats) -> Floats:
        worst: Floats = np.maximum.reduceat(t, self.first, axis=-1).min(axis=-1)
        return worst


def distinct(values: Floats) -> Floats:
    """Each value once, in rising order. `np.unique` imports numpy.ma, which takes longer than a solve."""
    return np.array(sorted(set(values.tolist())))


def _greens(gates: Sequence[Gate]) -> dict[str, list[Span]]:
    """Signal to the (start, length) of each green, in times of departure from the first stop line."""
    found: dict[str, list[Span]] = {}
    for gate in gates:
        windows, lag = gate.green, gate.time
        if gate.signal in found:
            windows, lag = departures([other for other in gates if other.signal == gate.signal], {}), 0.0
        greens = [(start - lag, end - start) for start, end in windows.spans] or [(0.0, 0.0)]
        found[gate.signal] = ENDLESS if greens[0][1] >= windows.cycle - EPSILON else greens
    return found


def _fitting(ratio: BandRatio, outbound: Floats, inbound: Floats) -> Floats:
    """The largest t whose bands fit in the given room."""
    out, back = (
        spare / rate if rate else np.where(spare >= -TIE, np.inf, -np.inf)
        for spare, rate in zip((outbound - ratio.outbound, inbound - ratio.inbound), ratio[2:], strict=True)
    )
    return np.minimum(out, back)
