"""The widest bands on a street whose two directions may differ in every respect."""

from collections.abc import Mapping, Sequence

from sumo_bandsync.bandwidth.goal import WAYS, Goal, Share, Way, holding
from sumo_bandsync.bandwidth.measure import measure
from sumo_bandsync.bandwidth.slack import best_offsets, passes
from sumo_bandsync.bandwidth.street import MASTER, Offsets, Street, Traffic, Wave, locked, zeroed
from sumo_bandsync.bandwidth.tents import EQUAL, TIE, Placement, Tents
from sumo_bandsync.errors import require_range


def equal_band(street: Street, *alternatives: Street) -> float:
    """The widest band, in seconds, that both directions can have at once."""
    return max(0.0, Tents.of(street, *alternatives).furthest(EQUAL)[0])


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
    """Offsets for the widest bands, on multiples of `step` if one is given.

    The bands are equal while the platoons of `traffic` fit in them. Otherwise the lighter direction
    loses k times what the heavier loses from its shortest green, k being the ratio of the flows.
    With `favour`, that direction gets `band` seconds (by default its shortest green, a one-way wave)
    and the other the most that remains.

    Signals in `fixed` keep the offsets given there. Each signal may take its greens from any of the
    `alternatives` instead: the same street with other orders of phases.
    """
    require_range("The step", step, 0.001, unit="s")
    held = {signal: offset for signal, offset in (fixed or {}).items() if signal in street.signals}
    problem = Problem([locked(each, held) for each in (street, *alternatives)], step)
    share = problem.share(Goal(traffic or Traffic(), favour, band))
    widths, placements = problem.filled(share)
    orders: dict[str, int] = {}
    if alternatives:
        orders, placements = problem.fewest_changes(widths, placements)
    offsets = (
        zeroed(best_offsets(mixed(problem.streets, orders), widths, placements, step), street.cycle) | held
    )
    if MASTER in orders:
        orders |= dict.fromkeys(held, orders.pop(MASTER))
    chosen = mixed([street, *alternatives], orders)
    note = (
        f"No two-way band exists: on a {street.cycle:g} s cycle the greens are too short for the "
        "travel times "
        f"between the signals. This is a one-way wave, {WAYS[1 - share.first]}. Try another cycle "
        "(`cycle=(MIN, MAX)`), "
        "other speeds (`speed_range`) or fewer signals (`signals`)."
    )
    ordered = {signal: offsets[signal] for signal in street.signals}
    return Wave(chosen, ordered, measure(chosen, offsets), (note,) if share.no_two_way_band else (), orders)


class Problem:
    """A street and its alternatives, ready for any number of goals."""

    def __init__(self, streets: Sequence[Street], step: float | None) -> None:
        self.streets, self.step = streets, step
        self.tents = Tents.of(*streets)
        self.greens = [
            (self._alone(way)[0] if step else green) if streets[0].directions[way] else 0.0
            for way, green in enumerate(self.tents.shortest_greens)
        ]

    def share(self, goal: Goal) -> Share:
        return goal.share(
            lambda ray: self.tents.furthest(ray, self.step)[0], self.greens, self.streets[0].cycle
        )

    def filled(self, share: Share) -> tuple[tuple[float, float], list[Placement]]:
        """The share's bands, each widened as far as that costs nothing, and where they can lie."""
        if min(share.widths) <= TIE:
            way = int(share.widths[1] > TIE)
            start = self._alone(way)[1] if share.widths[way] > TIE else 0.0
            return share.widths, [Placement(start, start)]
        widths = list(share.widths)
        for way in (share.first, 1 - share.first):
            widths[way], placements = self.tents.furthest(holding(1 - way, widths[1 - way]), self.step)
        return (widths[0], widths[1]), placements

    def fewest_changes(
        self, widths: tuple[float, float], placements: list[Placement]
    ) -> tuple[dict[str, int], list[Placement]]:
        """The placement at which most signals keep their given order, and each signal's order there."""

        def orders(at: Placement) -> dict[str, int]:
            return {
                signal: next(
                    n
                    for n, street in enumerate(self.streets)
                    if passes(street, signal, widths, at, self.step)
                )
                for signal in self.streets[0].signals
            }

        best = min(placements, key=lambda at: sum(order > 0 for order in orders(at).values()))
        return orders(best), [best]

    def _alone(self, way: int) -> tuple[float, float]:
        """The width and start of a one-way wave, which the other direction does not bind."""
        tents = Tents.of(*(Street(street.cycle, street.directions[way]) for street in self.streets))
        width, placements = tents.furthest(holding(1, 0.0), self.step)
        return max(0.0, width), placements[0].outbound


def mixed(streets: Sequence[Street], orders: Mapping[str, int]) -> Street:
    """The street in which each signal has the gates of its own alternative."""
    outbound, inbound = (
        tuple(streets[orders.get(gate.signal, 0)].directions[way][place] for place, gate in enumerate(gates))
        for way, gates in enumerate(streets[0].directions)
    )
    return Street(streets[0].cycle, outbound, inbound)


welded = locked
