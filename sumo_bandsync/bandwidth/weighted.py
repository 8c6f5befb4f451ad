"""The largest weighted sum of bands: MULTIBAND, networks with loops, and paths beside an arterial."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from sumo_bandsync.bandwidth.exact import solve_exact
from sumo_bandsync.bandwidth.formulation import Formulation
from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.bandwidth.grid import roundings
from sumo_bandsync.bandwidth.highs import Terms, scaled
from sumo_bandsync.bandwidth.maxband import TIME_LIMIT, within
from sumo_bandsync.bandwidth.measure import departures
from sumo_bandsync.bandwidth.street import Gate, Offsets, SpeedRange, Street
from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.signals.windows import EPSILON, Span, wrap

Shape = Literal["through", "symmetric", "asymmetric"]
MOST_POLISHING_PASSES = 20


@dataclass(frozen=True)
class Arterial:
    """A street, and what a second of band is worth on it.

    Each direction has one weight for a band through all its gates, or one per link for link bands.
    """

    street: Street
    outbound: Sequence[float] = (1.0,)
    inbound: Sequence[float] = (1.0,)
    shape: Shape = "through"
    """Link bands lie about one line through all gates: evenly (MULTIBAND) or not (AM-BAND)."""
    alternatives: Sequence[Street] = ()
    two_way: bool = False
    """Require a line through all gates each way, even if a one-way wave would be worth more."""

    def __post_init__(self) -> None:
        for gates, weights in self.ways:
            if gates and len(weights) != (1 if self.shape == "through" else len(gates) - 1):
                raise InputError(
                    "Give one weight per direction for a through band, or one per link for link bands."
                )
            for weight in weights:
                require_range("A band's weight", weight, 0)

    @property
    def ways(self) -> list[tuple[tuple[Gate, ...], Sequence[float]]]:
        return list(zip(self.street.directions, (self.outbound, self.inbound), strict=True))

    def value(self, offsets: Offsets) -> float:
        """The weighted sum of its bands, in seconds."""
        if self.two_way and not all(_lines(gates, offsets) for gates, _ in self.ways if gates):
            return 0.0
        return sum(_value(gates, weights, self.shape, offsets) for gates, weights in self.ways if gates)


@dataclass(frozen=True)
class Waves:
    streets: tuple[Street, ...]
    """At the speeds and turn orders that were chosen."""
    offsets: Offsets
    value: float
    """The weighted sum of bands, measured from the offsets."""
    bound: float
    """No plan has a larger value."""
    timed_out: bool = False
    orders: Mapping[str, int] = field(default_factory=dict)

    @property
    def gap(self) -> float | None:
        """None if the solver finished. If time ran out, the share of the bound that is not reached."""
        return max(0.0, 1 - self.value / self.bound) if self.timed_out and self.bound > 0 else None


def solve_weighted(
    arterials: Sequence[Arterial],
    *,
    step: float | None = None,
    speeds: SpeedRange | None = None,
    fixed: Offsets | None = None,
    time_limit: float = TIME_LIMIT,
) -> Waves:
    """Offsets for the largest weighted sum of bands on streets that share a cycle and may share signals."""
    require_range("The time limit", time_limit, 0, unit="s")
    if len({round(arterial.street.cycle, 6) for arterial in arterials}) != 1:
        raise InputError("Give at least one street, and all of them the same cycle.")
    held, cycle = fixed or {}, arterials[0].street.cycle
    model = Formulation(
        [[each.street, *each.alternatives] for each in arterials], optional=True, speeds=speeds
    )
    model.hold(held)
    objective: Terms = []
    for arterial, lines in zip(arterials, model.lines, strict=True):
        for line, (gates, weights) in zip(lines, arterial.ways, strict=True):
            if arterial.two_way and gates:
                model.program.require([(line.used, 1.0)], low=1)
            # A line with a step of room survives the rounding of the offsets.
            least = (step or 0.0) / cycle if arterial.shape != "through" else 0.0
            through = model.band(line, range(len(gates)), centred=arterial.shape != "asymmetric", least=least)
            links = [
                range(place, place + 2) for place in range(len(gates) - 1) if arterial.shape != "through"
            ]
            widths = [model.band(line, link, centred=arterial.shape == "symmetric") for link in links]
            for width, weight in zip(
                [through] if arterial.shape == "through" else widths, weights, strict=False
            ):
                objective += scaled(width, weight)
    scale = max((abs(factor) for _, factor in objective), default=0.0) or 1.0
    outcome = model.program.maximise(scaled(objective, 1 / scale), time_limit)

    plain = [replace(each, street=within(each.street, speeds)) for each in arterials]
    plans: list[tuple[list[Arterial], dict[str, float], dict[str, int]]] = [
        (plain, one_by_one(plain, step=step, fixed=held), {})
    ]
    if outcome.values is not None:
        streets, offsets, orders = model.read(outcome.values)
        anchor = next((signal for signal in held if signal in offsets), None)
        chosen = [replace(each, street=street) for each, street in zip(arterials, streets, strict=True)]
        options = [
            {
                signal: wrap(offset + (held[anchor] - own[anchor] if anchor else 0), cycle)
                for signal, offset in own.items()
            }
            | dict(held)
            for own in (roundings(offsets, cycle, step) if step else [offsets])
        ]
        plans.insert(0, (chosen, max(options, key=lambda own: total_value(chosen, own)), orders))
    polished = [(own, _polished(own, offsets, step, held), orders) for own, offsets, orders in plans]
    best, final, orders = max(polished, key=lambda plan: round(total_value(plan[0], plan[1]), 6))
    bound = min(outcome.bound * scale * cycle, most_possible(arterials))
    value = total_value(best, final)
    return Waves(
        tuple(each.street for each in best), final, value, max(bound, value), outcome.timed_out, orders
    )


def total_value(arterials: Sequence[Arterial], offsets: Offsets) -> float:
    return sum(arterial.value(offsets) for arterial in arterials)


def most_possible(arterials: Sequence[Arterial]) -> float:
    """The value if every band were as wide as its shortest green."""
    total = 0.0
    for arterial in arterials:
        for way, (gates, weights) in enumerate(arterial.ways):
            streets = (arterial.street, *arterial.alternatives)
            greens = [
                max(street.directions[way][place].green.width for street in streets)
                for place in range(len(gates))
            ]
            caps = [min(greens, default=0.0)] if arterial.shape == "through" else map(min, pairwise(greens))
            total += sum(weight * cap for weight, cap in zip(weights, caps, strict=False))
    return total


def one_by_one(
    arterials: Sequence[Arterial], *, step: float | None = None, fixed: Offsets | None = None
) -> dict[str, float]:
    """Solve the streets in turn, heaviest first, each around the offsets that the earlier ones settled."""
    offsets = dict(fixed or {})
    for arterial in sorted(
        arterials, key=lambda each: -sum(sum(weights) for gates, weights in each.ways if gates)
    ):
        options = [
            solve_exact(arterial.street, step=step, favour=way, fixed=offsets).offsets
            for way in (None, *WAYS)
        ]
        offsets |= max(options, key=lambda own: round(arterial.value(own), 6))
    return offsets


def _polished(
    arterials: Sequence[Arterial], start: Offsets, step: float | None, held: Offsets
) -> dict[str, float]:
    """Move one signal at a time along the grid, for as long as that gains."""
    offsets, cycle = dict(start), arterials[0].street.cycle
    touching = {
        signal: [each for each in arterials if signal in each.street.signals]
        for signal in offsets
        if signal not in held
    }
    for _ in range(MOST_POLISHING_PASSES if step else 0):
        before = dict(offsets)
        for signal, own in touching.items():
            moves = [
                wrap(round(offsets[signal] + steps * (step or 0), 6), cycle) for steps in (0, 1, -1, 3, -3)
            ]
            offsets[signal] = max(
                moves, key=lambda offset: round(total_value(own, offsets | {signal: offset}), 6)
            )
        if offsets == before:
            break
    return offsets


def _lines(gates: Sequence[Gate], offsets: Offsets) -> tuple[Span, ...]:
    """Where a line through all gates can start. It may have no room, so greens are widened by a hair."""
    return departures(
        [replace(gate, green=gate.green.widened(10 * EPSILON)) for gate in gates], offsets
    ).spans


def _value(gates: Sequence[Gate], weights: Sequence[float], shape: Shape, offsets: Offsets) -> float:
    through = departures(gates, offsets)
    if shape == "through":
        return weights[0] * through.width
    links, cycle, best = [departures(pair, offsets) for pair in pairwise(gates)], through.cycle, 0.0
    for low, high in _lines(gates, offsets):
        middle = (low + high) / 2
        rooms = [(-cycle, 2 * cycle) if link.is_full else link.around(middle, 20 * EPSILON) for link in links]
        for line in {min(high, max(low, (start + end) / 2)) for start, end in rooms} | {middle}:
            widths = [
                2 * min(line - start, end - line) if shape == "symmetric" else end - start
                for start, end in rooms
            ]
            best = max(
                best,
                sum(
                    weight * min(cycle, max(0.0, width))
                    for weight, width in zip(weights, widths, strict=True)
                ),
            )
    return best
