"""How a street's band is shared between its two directions.

The rules work with any solver that finds the widest bands in a given ratio.
Directions are numbered here: 0 is outbound and 1 inbound.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sumo_bandsync.bandwidth.street import Traffic
from sumo_bandsync.errors import InputError, require_range

Way = Literal["outbound", "inbound"]
WAYS: tuple[Way, Way] = ("outbound", "inbound")

TIE = 1e-6


class BandRatio(NamedTuple):
    """Bands that grow together: (outbound + t * outbound_rate, inbound + t * inbound_rate) seconds."""

    outbound: float
    inbound: float
    outbound_rate: float
    inbound_rate: float

    def at(self, t: float) -> tuple[float, float]:
        """The two widths at t."""
        return self.outbound + t * self.outbound_rate, self.inbound + t * self.inbound_rate


EQUAL = BandRatio(0.0, 0.0, 1.0, 1.0)
Widest = Callable[[BandRatio], float]
"""A solver: it gives the largest t at which a street passes both bands."""


class TargetBands(NamedTuple):
    """The least band each way, the direction with first call on spare green, and the ratio that led there."""

    widths: tuple[float, float]
    first: int
    ratio: BandRatio
    no_two_way_band: bool = False


def holding(way: int, width: float) -> BandRatio:
    """The ratio that keeps one direction's band and widens the other's."""
    return BandRatio(0.0, width, 1.0, 0.0) if way else BandRatio(width, 0.0, 0.0, 1.0)


@dataclass(frozen=True)
class Goal:
    """What is asked of the two bands. `solve_exact` describes the fields."""

    traffic: Traffic = field(default_factory=Traffic)
    favour: Way | None = None
    band: float | None = None

    def __post_init__(self) -> None:
        require_range("The band", self.band, 0, unit="s")
        object.__setattr__(self, "band", None if self.band is None else float(self.band))
        if self.favour not in (None, *WAYS) or (self.band is not None and self.favour is None):
            raise InputError("Name the direction to favour: 'outbound' or 'inbound'.")

    def targets(self, widest: Widest, greens: Sequence[float], cycle: float) -> TargetBands:
        """The bands to aim for. `greens` are the one-way bands, in seconds."""
        if min(greens) <= TIE and not (self.favour and self.band):
            return self._given(widest, greens, int(greens[1] > TIE), None)
        if self.favour:
            way = WAYS.index(self.favour)
            return self._given(widest, greens, *((1 - way, None) if self.band == 0 else (way, self.band)))
        flows = self.traffic.outbound, self.traffic.inbound
        heavy = int(flows[1] > flows[0])
        equal = widest(EQUAL)
        if equal <= TIE:
            return self._given(widest, greens, heavy, None)._replace(no_two_way_band=True)
        if flows[0] == flows[1] or self.traffic.platoon(cycle) <= equal + TIE:
            return TargetBands((equal, equal), heavy, EQUAL)
        ratio = BandRatio(greens[0], greens[1], flows[1] / flows[heavy], flows[0] / flows[heavy])
        widths = ratio.at(widest(ratio)) if min(flows) > 0 else (0.0, 0.0)
        if not widths[1 - heavy] > TIE:
            return self._given(widest, greens, heavy, None)
        # With a much shorter green of its own, the rule could leave the heavier direction worse off.
        return (
            TargetBands(widths, heavy, ratio)
            if widths[heavy] >= equal
            else TargetBands((equal, equal), heavy, EQUAL)
        )

    def merit(self, widths: Sequence[float], cycle: float) -> tuple[float, float]:
        """How good two bands are, in shares of the cycle, for choosing among cycles."""
        shares = [width / cycle for width in widths]
        if self.favour:
            way = WAYS.index(self.favour)
            first, second = (
                (shares[way], shares[1 - way]) if self.band is None else (shares[1 - way], shares[way])
            )
        elif min(widths) > TIE and self.traffic.outbound == self.traffic.inbound:
            first, second = min(shares), sum(shares)
        else:
            first, second = sum(shares) / 2 if min(widths) > TIE else 0.0, sum(shares)
        return round(first, 7), round(second, 7)

    def _given(self, widest: Widest, greens: Sequence[float], way: int, band: float | None) -> TargetBands:
        wanted = greens[way] if band is None else band
        if wanted > greens[way] + TIE:
            raise InputError(
                f"An {WAYS[way]} band of {wanted:g} s is more than that direction's shortest green allows. "
                f"Ask for at most {math.floor(10 * greens[way]) / 10:g} s, or lengthen the cycle (`cycle`)."
            )
        ratio = holding(way, wanted)
        rest = widest(ratio) if greens[1 - way] > TIE else 0.0
        if rest <= TIE:
            rest, wanted = 0.0, greens[way]
        return TargetBands((rest, wanted) if way else (wanted, rest), 1 - way, ratio)
