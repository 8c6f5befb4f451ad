"""The widest bands on a street whose two directions may differ in every respect."""

from dataclasses import replace
from typing import Literal

from sumo_bandsync.bands.measure import measure, shortest_green
from sumo_bandsync.bands.slack import best_offsets
from sumo_bandsync.bands.tents import EQUAL, TIE, Placement, Ray, Tents
from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.model.street import Gate, Offsets, Street, Traffic, Wave
from sumo_bandsync.model.windows import wrap

Way = Literal["outbound", "inbound"]
WAYS: tuple[Way, Way] = ("outbound", "inbound")

Goal = tuple[tuple[float, float], list[Placement]]


def equal_band(street: Street) -> float:
    """The widest band, in seconds, that both directions can have at once."""
    return max(0.0, Tents.of(street).furthest(EQUAL)[0])


def solve_exact(
    street: Street,
    traffic: Traffic | None = None,
    *,
    step: float | None = None,
    favour: Way | None = None,
    band: float | None = None,
    fixed: Offsets | None = None,
) -> Wave:
    """Offsets for the widest bands, on multiples of `step` if one is given.

    The bands are equal while the platoons of `traffic` fit in them. Otherwise the lighter direction
    loses k times what the heavier loses from its shortest green, k being the ratio of the flows.
    With `favour`, that direction gets `band` seconds (by default its shortest green, a one-way wave)
    and the other the most that remains. Signals in `fixed` keep the offsets given there.
    """
    require_range("The step", step, 0.001, unit="s")
    require_range("The band", band, 0, unit="s")
    if favour not in (None, *WAYS) or (band is not None and favour is None):
        raise InputError("Name the direction to favour: 'outbound' or 'inbound'.")
    held = {signal: offset for signal, offset in (fixed or {}).items() if signal in street.signals}
    problem = _Problem(_welded(street, held), step)
    notes: list[str] = []
    if favour:
        widths, placements = problem.given(WAYS.index(favour), band)
    else:
        widths, placements = problem.shared(traffic or Traffic(), notes)
    offsets = dict(best_offsets(problem.street, widths, placements, step))
    if held:
        zero = offsets[next(iter(held))]
        offsets = {signal: wrap(offset - zero, street.cycle) for signal, offset in offsets.items()} | held
    return Wave({signal: offsets[signal] for signal in street.signals}, measure(street, offsets), tuple(notes))


class _Problem:
    """Directions are numbered here: 0 is outbound and 1 inbound."""

    def __init__(self, street: Street, step: float | None) -> None:
        self.street, self.step = street, step
        self.tents = Tents.of(street)
        self.greens = [shortest_green(gates) for gates in street.directions]

    def shared(self, traffic: Traffic, notes: list[str]) -> Goal:
        flows = traffic.outbound, traffic.inbound
        heavy = int(flows[1] > flows[0])
        if min(self.greens) == 0:
            return self.given(int(self.greens[1] > 0), None)
        equal, _ = self.tents.furthest(EQUAL, self.step)
        if equal <= TIE:
            notes.append(
                f"No two-way band exists: on a {self.street.cycle:g} s cycle the greens are too short for the "
                f"travel times between the signals. This is a one-way wave, {WAYS[heavy]}. Try another cycle "
                "(--cycle), another speed (--speed) or fewer signals (--signals)."
            )
            return self.given(heavy, None)
        if flows[0] == flows[1] or traffic.platoon(self.street.cycle) <= equal + TIE:
            return self._filled((equal, equal), heavy)
        ray = Ray(self.greens[0], self.greens[1], flows[1] / flows[heavy], flows[0] / flows[heavy])
        reach = self.tents.furthest(ray, self.step)[0] if min(flows) > 0 else -float("inf")
        widths = ray.at(reach) if reach > -float("inf") else (0.0, 0.0)
        if widths[1 - heavy] <= TIE:
            return self.given(heavy, None)
        # With a much shorter green of its own, the rule could leave the heavier direction worse off.
        return self._filled(widths if widths[heavy] >= equal else (equal, equal), heavy)

    def given(self, way: int, band: float | None) -> Goal:
        if band is not None and band > self.greens[way] + TIE:
            raise InputError(
                f"An {WAYS[way]} band of {band:g} s is wider than that direction's shortest green. "
                f"Ask for at most {self.greens[way]:.1f} s, or lengthen the cycle (--cycle)."
            )
        if band == 0 or self.greens[way] == 0:
            return self._alone(1 - way) if self.greens[1 - way] == 0 else self.given(1 - way, None)
        alone = self._alone(way)
        wanted = alone[0][way] if band is None else band
        if wanted > alone[0][way] + TIE:
            raise InputError(
                f"Offsets on a {self.step:g} s step give at most {alone[0][way]:.2f} s {WAYS[way]}. "
                f"Ask for less than {wanted:g} s, or shorten the simulation's step."
            )
        rest, _ = self.tents.furthest(_holding(way, wanted), self.step)
        if rest <= TIE or self.greens[1 - way] == 0:
            return alone
        return self._filled((rest, wanted) if way else (wanted, rest), 1 - way)

    def _alone(self, way: int) -> Goal:
        """A one-way wave, which the other direction does not bind."""
        kept = self.street.directions[way]
        if self.greens[way] == 0:
            return (0.0, 0.0), [Placement(0.0, 0.0)]
        width, placements = Tents.of(Street(self.street.cycle, kept, ())).furthest(_holding(1, 0.0), self.step)
        start = placements[0].outbound
        return ((0.0, width) if way else (width, 0.0)), [Placement(start, start)]

    def _filled(self, widths: tuple[float, float], first: int) -> Goal:
        """Widen one band and then the other, as far as that costs nothing."""
        filled = list(widths)
        for way in (first, 1 - first):
            filled[way], placements = self.tents.furthest(_holding(1 - way, filled[1 - way]), self.step)
        return (filled[0], filled[1]), placements


def _holding(way: int, width: float) -> Ray:
    """The ray that keeps one direction's band and widens the other's."""
    return Ray(0.0, width, 1.0, 0.0) if way else Ray(width, 0.0, 0.0, 1.0)


def _welded(street: Street, held: Offsets) -> Street:
    """The street with the held signals joined into the first of them, so that they move as one."""
    if not held:
        return street
    name = next(iter(held))
    outbound, inbound = (
        tuple(
            Gate(name, gate.time, gate.green.shifted(held[gate.signal])) if gate.signal in held else gate
            for gate in gates
        )
        for gates in street.directions
    )
    return replace(street, outbound=outbound, inbound=inbound)
