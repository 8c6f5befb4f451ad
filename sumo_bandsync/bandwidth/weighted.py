"""The largest weighted sum of bands on streets that share signals, within a time limit.

A plan is first made street by street, and polished signal by signal. HiGHS then solves the whole network.
If that is too large to finish, it spends the remaining time on one district after another.
"""

import math
import time
from collections import deque
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from sumo_bandsync.bandwidth.exact import Problem
from sumo_bandsync.bandwidth.formulation import Maxband
from sumo_bandsync.bandwidth.goal import WAYS, Goal
from sumo_bandsync.bandwidth.measure import (
    centre_on_band,
    checked_step,
    departures,
    departures_by_signal,
    rounded,
)
from sumo_bandsync.bandwidth.multiband import Arterial, Shape, most_possible, total_value, weighted_bands
from sumo_bandsync.bandwidth.street import MASTER, Gate, Offsets, SpeedRange, Street, at_speeds, locked, mixed
from sumo_bandsync.defaults import TIME_LIMIT
from sumo_bandsync.errors import BandsyncError, InputError, require_range
from sumo_bandsync.signals.windows import floor_to

__all__ = ["Arterial", "Shape", "Waves", "most_possible", "one_by_one", "solve_weighted", "total_value"]

# Even with no time at all, a small network gets its street-by-street plan.
LEAST_SECONDS = 0.25
SECONDS_BETWEEN_REPORTS = 0.5
POLISHING_STEPS = (0, 1, -1, 3, -3)
# Up to this many signals, the whole network gets all of HiGHS's time. Above, it gets a share.
SMALL_NETWORK = 40
WHOLE_NETWORK_SHARE = 0.2
# HiGHS cannot be stopped while it sets out, so it is not given more signals than this per second.
SIGNALS_PER_SECOND = 150
FIRST_DISTRICT = 12
SECONDS_PER_DISTRICT_SIGNAL = 0.05


@dataclass(frozen=True)
class Waves:
    """A network's `offsets`, `streets` and `orders`, their weighted sum `value`, its `bound`, `timed_out` and
    `gap`.
    """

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
    progress: Callable[[float, float], None] | None = None,
) -> Waves:
    """Find the largest weighted sum of bands on `arterials`, which share a cycle and may share signals.

    This is MULTIBAND (Gartner et al. 1991), also on networks. When the time runs out, the best plan so far is
    returned with its `gap`. The first plan may take a quarter of a second, however short the limit is.

    Args:
        step: Offsets are multiples of this many seconds.
        speeds: The `SpeedRange` of each link. None keeps the travel times.
        fixed: The offsets of locked signals.
        time_limit, progress: The seconds allowed, and a function that is called with those used and allowed.
    """
    require_range("The time limit", time_limit, 0, unit="s")
    if len({round(arterial.street.cycle, 6) for arterial in arterials}) != 1:
        raise InputError("Give at least one street, and all of them the same cycle.")
    search = _Search(arterials, checked_step(step), speeds, fixed or {}, float(time_limit), progress)
    search.start()
    bound, proven = search.improve()
    value = total_value(search.chosen, search.offsets)
    streets = tuple(each.street for each in search.chosen)
    return Waves(streets, search.offsets, value, max(bound, value), not proven, search.orders)


def one_by_one(
    arterials: Sequence[Arterial],
    *,
    step: float | None = None,
    fixed: Offsets | None = None,
    deadline: float = math.inf,
    tick: Callable[[], None] = lambda: None,
) -> dict[str, float]:
    """Solve the streets in turn, heaviest first, each around the offsets that the earlier ones settled.

    After `deadline` (`time.monotonic`), each remaining street gets a one-way wave in its heavier direction,
    which takes next to no time. `tick` is called before each street.
    """
    offsets, step = {signal: float(offset) for signal, offset in (fixed or {}).items()}, checked_step(step)
    for arterial in sorted(arterials, key=lambda each: -each.weight):
        tick()
        free = [signal for signal in arterial.street.signals if signal not in offsets]
        if not free:
            continue
        street = locked(arterial.street, offsets)
        own = replace(arterial, street=street)
        if time.monotonic() < deadline:
            problem = Problem([street], step)
            options = [problem.offsets(problem.share(Goal(favour=way)))[0] for way in (None, *WAYS)]
            best = max(options, key=lambda option: round(own.value(option), 6))
        else:
            best = {MASTER: 0.0}
            for gates, _ in sorted(own.ways, key=lambda way: -sum(way[1])):
                centre_on_band(departures_by_signal(gates), best, street.cycle)
            best = rounded(best, street.cycle, step, lambda _: ())
        offsets |= {signal: best[signal] for signal in free}
    return offsets


class _Search:
    """The best plan so far: `offsets`, `orders`, and the arterials at the `chosen` speeds and orders."""

    def __init__(
        self,
        arterials: Sequence[Arterial],
        step: float | None,
        speeds: SpeedRange | None,
        fixed: Offsets,
        time_limit: float,
        progress: Callable[[float, float], None] | None,
    ) -> None:
        self.started = self.reported = time.monotonic()
        self.given, self.step, self.speeds, self.fixed = arterials, step, speeds, fixed
        self.time_limit, self.deadline, self.progress = time_limit, self.started + time_limit, progress
        self.cycle = arterials[0].street.cycle
        self.chosen = [replace(each, street=at_speeds(each.street, speeds)) for each in arterials]
        self.offsets: dict[str, float] = {}
        self.orders: dict[str, int] = {}
        self.streets_at: dict[str, list[int]] = {}
        for index, arterial in enumerate(arterials):
            for signal in arterial.street.signals:
                self.streets_at.setdefault(signal, []).append(index)

    def tick(self) -> None:
        if self.progress and time.monotonic() >= self.reported + SECONDS_BETWEEN_REPORTS:
            self.reported = time.monotonic()
            self.progress(self.reported - self.started, self.time_limit)

    def start(self) -> None:
        """Make the street-by-street plan, and polish it."""
        seconds = max(self.time_limit, LEAST_SECONDS)
        self.offsets = one_by_one(
            self.chosen, step=self.step, fixed=self.fixed, deadline=self.started + seconds / 2, tick=self.tick
        )
        self._polish(self.chosen, self.offsets, self.streets_at, self.started + seconds)

    def improve(self) -> tuple[float, bool]:
        """Let HiGHS improve the plan. Returns a bound on its value, and whether HiGHS finished."""
        bound, size, count = most_possible(self.given), FIRST_DISTRICT, len(self.streets_at)
        share = 1.0 if count <= SMALL_NETWORK else WHOLE_NETWORK_SHARE
        while (left := self.deadline - time.monotonic()) > 0:
            if count <= max(SMALL_NETWORK, SIGNALS_PER_SECOND * left * min(share, 0.5)):
                own_bound, finished = self._solve(self.streets_at, left * share)
                bound = min(bound, own_bound)
                if finished:
                    return bound, True
            if share == 1:
                break
            while size < count and time.monotonic() < self.deadline:
                before = total_value(self.chosen, self.offsets)
                for district in self._districts(size):
                    with suppress(BandsyncError):  # A district on which HiGHS fails keeps its plan.
                        self._solve(district, SECONDS_PER_DISTRICT_SIGNAL * size)
                size *= 1 if total_value(self.chosen, self.offsets) > 1.005 * before else 2
            share = 1.0
        return bound, False

    def _districts(self, size: int) -> Iterator[list[str]]:
        """Groups of `size` neighbouring signals that together cover the network, while there is time."""
        covered = set(self.fixed)
        for seed in self.streets_at:
            if seed not in covered and time.monotonic() < self.deadline:
                district = [seed]
                for signal in district:
                    for index in self.streets_at[signal]:
                        signals = self.given[index].street.signals
                        place = signals.index(signal)
                        near = [own for own in signals[max(place - 1, 0) : place + 2] if own not in district]
                        district += near[: size - len(district)]
                covered.update(district)
                yield district

    def _solve(self, district: Collection[str], seconds: float) -> tuple[float, bool]:
        """Solve for these signals, with the others locked, and keep the result unless it is worse.

        Returns a bound on the value of the streets through them, and whether HiGHS finished.
        """
        started = time.monotonic()
        indices = sorted({index for signal in district for index in self.streets_at[signal]})
        before = total_value([self.chosen[index] for index in indices], self.offsets)
        # Rounding and polishing measure the streets about this often.
        reserve = 150 * (time.monotonic() - started) if self.step else 0.0
        given = [self.given[index] for index in indices]
        signals = dict.fromkeys(signal for each in given for signal in each.street.signals)
        held = {
            signal: self.offsets[signal]
            for signal in signals
            if signal in self.fixed or signal not in district
        }
        streets = [self._alternatives(each, district) for each in given]
        model = Maxband(streets, held, self.speeds, optional=True)
        scale = max(max((*each.outbound, *each.inbound, 0.0)) for each in given) or 1.0
        objective = weighted_bands(model, given, self.step) * (1 / scale)
        left = self.deadline - time.monotonic()
        end = min(started + seconds, self.deadline - min(reserve, left / 2))
        bound = model.maximise(objective, end, self.tick if self.progress else None) * scale * self.cycle
        if model.values:
            solved, exact, orders = model.solution()
            chosen = self.chosen.copy()
            orders = {signal: n for signal, n in self.orders.items() if signal not in district} | orders
            for index, each, timed in zip(indices, given, solved, strict=True):
                street = timed if self.speeds else mixed([each.street, *each.alternatives], orders)
                chosen[index] = replace(chosen[index], street=street)
            touched = [chosen[index] for index in indices]
            free = {signal: exact.get(signal, 0.0) for signal in signals if signal not in held}
            exact = free | ({MASTER: exact.get(MASTER, 0.0)} if held else {})
            best = rounded(exact, self.cycle, self.step, lambda own: (total_value(touched, {**held, **own}),))
            offsets = self.offsets | {signal: best[signal] for signal in free}
            self._polish(chosen, offsets, free, self.deadline)
            if total_value(touched, offsets) >= before - 1e-6:
                self.chosen, self.offsets, self.orders = chosen, offsets, orders
        return bound, not model.timed_out

    def _alternatives(self, arterial: Arterial, district: Collection[str]) -> list[Street]:
        """The street's alternatives, in which only the district's signals differ."""

        def merged(gates: tuple[Gate, ...]) -> tuple[Gate, ...]:
            """To a through band, all gates outside the district act as one, which saves HiGHS integers."""
            outside = [gate for gate in gates if gate.signal not in district]
            if not outside or self.speeds or arterial.shape != "through":
                return gates
            inside = (gate for gate in gates if gate.signal in district)
            return Gate(MASTER, 0.0, departures(outside, self.offsets)), *inside

        own = [arterial.street, *arterial.alternatives]
        streets = (mixed(own, self.orders | dict.fromkeys(district, order)) for order in range(len(own)))
        return [Street(self.cycle, *map(merged, street.directions)) for street in streets]

    def _polish(
        self,
        arterials: Sequence[Arterial],
        offsets: dict[str, float],
        signals: Collection[str],
        deadline: float,
    ) -> None:
        """Move one of the signals at a time by a few steps, for as long as that gains."""
        movable = dict.fromkeys(signal for signal in signals if signal not in self.fixed)
        waiting = deque(movable)
        while self.step and waiting and time.monotonic() < deadline:
            self.tick()
            signal = waiting.popleft()
            own, start, values = [arterials[index] for index in self.streets_at[signal]], offsets[signal], {}
            for steps in POLISHING_STEPS:
                offsets[signal] = floor_to((start + steps * self.step + 1e-6) % self.cycle, self.step)
                values[offsets[signal]] = round(total_value(own, offsets), 6)
            offsets[signal] = max(values, key=values.__getitem__)
            if offsets[signal] != next(iter(values)):
                affected = dict.fromkeys(other for each in own for other in each.street.signals)
                waiting.extend([other for other in affected if other in movable and other not in waiting])
