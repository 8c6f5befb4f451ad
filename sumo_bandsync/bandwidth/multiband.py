"""MULTIBAND: weighted bands, through a whole street or link by link, and their integer program."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, get_args

import numpy as np

from sumo_bandsync.bandwidth.formulation import Expression, Maxband
from sumo_bandsync.bandwidth.measure import departures
from sumo_bandsync.bandwidth.street import Gate, Offsets, Street
from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.signals.windows import EPSILON, Span

Shape = Literal["through", "symmetric", "asymmetric"]


@dataclass(frozen=True)
class Arterial:
    """A `street`, and what a second of band is worth on it.

    Weights are in any unit, such as vehicles per hour. Link bands lie about one line through all gates,
    evenly in MULTIBAND and unevenly in AM-BAND. A signal takes the same alternative on every street. A plain
    sum is often largest with all of the band in one direction, which `balance` counts against.

    Attributes:
        outbound, inbound: One weight for a through band, or one per link.
        shape: "through", or link bands that are "symmetric" or "asymmetric".
        alternatives: The same street with other orders of phases.
        two_way, balance: Forbid a one-way wave, or add this weight to the narrower band.
    """

    street: Street
    outbound: Sequence[float] = (1.0,)
    inbound: Sequence[float] = (1.0,)
    shape: Shape = "through"
    alternatives: Sequence[Street] = ()
    two_way: bool = False
    balance: float = 0.0

    def __post_init__(self) -> None:
        if self.shape not in get_args(Shape):
            raise InputError(f"The shape is {self.shape!r}. Give 'through', 'symmetric' or 'asymmetric'.")
        require_range("The balance", self.balance, 0)
        if self.balance and not (self.shape == "through" and all(self.street.directions)):
            raise InputError(
                "A balance needs a through band in each direction. Drop it, or change the shape."
            )
        for name in ("outbound", "inbound"):
            object.__setattr__(self, name, tuple(map(float, getattr(self, name))))
        for gates, weights in self.ways:
            if gates and len(weights) != (1 if self.shape == "through" else len(gates) - 1):
                raise InputError(
                    "Give one weight per direction for a through band, or one per link for link bands."
                )
            for weight in weights:
                require_range("A band's weight", weight, 0)

    @property
    def ways(self) -> list[tuple[tuple[Gate, ...], Sequence[float]]]:
        """The gates and the weights of each direction."""
        return list(zip(self.street.directions, (self.outbound, self.inbound), strict=True))

    @property
    def weight(self) -> float:
        """The sum of its weights."""
        return sum(sum(weights) for gates, weights in self.ways if gates)

    def value(self, offsets: Offsets) -> float:
        """The weighted sum of its bands, in seconds."""
        if self.two_way and not all(_lines(gates, offsets) for gates, _ in self.ways if gates):
            return 0.0
        if self.balance:
            outbound, inbound = (departures(gates, offsets).width for gates in self.street.directions)
            weighted = self.outbound[0] * outbound + self.inbound[0] * inbound
            return weighted + self.balance * min(outbound, inbound)
        return sum(_value(gates, weights, self.shape, offsets) for gates, weights in self.ways if gates)


def weighted_bands(model: Maxband, arterials: Sequence[Arterial], step: float | None) -> Expression:
    """The objective of MULTIBAND (Gartner et al. 1991) and AM-BAND (2015): the sum of a * b, in cycles.

    Each band b, with the weight a, is added to the model.
    """
    terms = []
    for arterial, lines in zip(arterials, model.lines, strict=True):
        centred = arterial.shape != "asymmetric"
        if arterial.balance:
            narrower = model.variable()
            terms.append(arterial.balance * narrower)
        for line, (gates, weights) in zip(lines, arterial.ways, strict=True):
            if arterial.two_way and gates:
                model.require(line.used >= 1)
            if arterial.shape == "through":
                bands = [model.band(line, range(len(gates)))]
                if arterial.balance:
                    model.require(narrower <= bands[0])
            else:
                # A line with a step of room survives the rounding of the offsets.
                model.band(line, range(len(gates)), centred=centred, least=(step or 0.0) / model.cycle)
                bands = [model.band(line, range(n, n + 2), centred=centred) for n in range(len(gates) - 1)]
            terms += [a * b for a, b in zip(weights, bands, strict=False)]
    return model.highs.qsum(terms)


def total_value(arterials: Sequence[Arterial], offsets: Offsets) -> float:
    """The weighted sum of all bands, in seconds."""
    return sum(arterial.value(offsets) for arterial in arterials)


def most_possible(arterials: Sequence[Arterial]) -> float:
    """The value if every band were as wide as its shortest green."""
    total = 0.0
    for arterial in arterials:
        shortest_greens = []
        for way, (gates, weights) in enumerate(arterial.ways):
            streets = (arterial.street, *arterial.alternatives)
            greens = [
                max(street.directions[way][place].green.width for street in streets)
                for place in range(len(gates))
            ]
            shortest_greens.append(min(greens, default=0.0))
            caps = shortest_greens[-1:] if arterial.shape == "through" else map(min, pairwise(greens))
            total += sum(weight * cap for weight, cap in zip(weights, caps, strict=False))
        total += arterial.balance * min(shortest_greens)
    return total


def _lines(gates: Sequence[Gate], offsets: Offsets) -> tuple[Span, ...]:
    """Where a line through all gates can start. It may have no room, so greens are widened by a hair."""
    return departures(
        [replace(gate, green=gate.green.widened(10 * EPSILON)) for gate in gates], offsets
    ).spans


def _value(gates: Sequence[Gate], weights: Sequence[float], shape: Shape, offsets: Offsets) -> float:
    if shape == "through":
        return weights[0] * departures(gates, offsets).width
    lines, cycle, best = _lines(gates, offsets), gates[0].green.cycle, 0.0
    links = [departures(pair, offsets) for pair in pairwise(gates)] if lines else []
    for low, high in lines if links else ():
        rooms = [
            (low - cycle, high + cycle) if own.is_full else own.around((low + high) / 2, 20 * EPSILON)
            for own in links
        ]
        starts, ends = np.array(rooms).T
        # The best line runs through the middle of some link's room, or as near to that as it can.
        line = np.clip((starts + ends) / 2, low, high)[:, None]
        widths = 2 * np.minimum(line - starts, ends - line) if shape == "symmetric" else ends - starts
        best = max(best, float(np.max(np.clip(widths, 0, cycle) @ weights)))
    return best
