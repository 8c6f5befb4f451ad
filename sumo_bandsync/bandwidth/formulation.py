"""The integer program of MAXBAND, which multiband.py extends to link bands and networks."""

import math
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from sumo_bandsync.bandwidth.street import (
    Gate,
    Offsets,
    SpeedRange,
    Street,
    locked,
    mixed,
    on_cycle,
    retimed,
)
from sumo_bandsync.errors import BandsyncError
from sumo_bandsync.signals.windows import Span, Windows

# HiGHS looks at the clock only now and then, so it is told to stop this share of its time early.
OVERRUN = 0.05
# A sum of this many link times gets a variable of its own, because long constraints slow HiGHS down.
LONGEST_SUM = 12

Expression = Any
"""A number, or a variable or linear expression of highspy, which is imported only when it is needed."""


@dataclass
class ProgressionLine:
    """A trajectory that crosses every gate of one direction during a green. Bands lie about it."""

    gates: tuple[Gate, ...]
    used: Expression
    """0 frees the line from its gates, and forbids it a band."""
    times: list[Expression]
    """The travel time from the first gate to each gate."""
    time_ranges: list[Span]
    greens: dict[int, tuple[Expression, Expression]] = field(default_factory=dict)
    """For each gate that ever shows red, the green before the line (w) and the length of that green (g)."""


class Maxband:
    """The integer program of Little, Kelson and Gartner (1981), on a network as in MAXBAND-86.

    Times are in cycles. With z the reciprocal of the cycle, each direction of each street obeys

        b/2 <= w <= g - b/2                       the band b fits in the green g at each gate
        start + t = offset + opening + w + m      the line meets that green, m whole cycles later
        d z / fastest <= t <= d z / slowest       for the travel time t of a link of length d

    Offsets and lines are tied by a spanning tree, so only a gate that closes a loop needs an integer m.
    `streets` holds each street's alternatives. With `cycles`, greens keep their share of the cycle.
    """

    def __init__(
        self,
        streets: Sequence[Sequence[Street]],
        fixed: Offsets,
        speeds: SpeedRange | None = None,
        cycles: tuple[float, float] | None = None,
        *,
        optional: bool = False,
    ) -> None:
        import highspy

        self.highs = highspy.Highs()
        self.highs.silent()
        self.highs.setOptionValue("mip_rel_gap", 1e-7)
        self.highs.setOptionValue("mip_abs_gap", 1e-8)
        self.streets, self.speeds, self.cycle = streets, speeds, streets[0][0].cycle
        self.cycles = cycles or (self.cycle, self.cycle)
        self.ranges: dict[int, Span] = {}
        self.integers: list[Expression] = []
        self.values: list[float] = []
        self.timed_out = False
        # z is scaled by the given cycle, which keeps the coefficients near 1.
        self.z = self.variable(self.cycle / self.cycles[1], self.cycle / self.cycles[0])
        self.orders = self._order_variables()
        self.lines = [[self._line(gates, optional) for gates in own[0].directions] for own in streets]
        self.offsets: dict[str, Expression] = {}
        waiting = [(index, locked(own[0], fixed)) for index, own in enumerate(streets)]
        while waiting:
            met = (
                n
                for n, (_, street) in enumerate(waiting)
                if not self.offsets.keys().isdisjoint(street.signals)
            )
            index, street = waiting.pop(next(met, 0))
            options = [street, *(locked(other, fixed) for other in streets[index][1:])]
            for way in sorted(
                (0, 1), key=lambda way: all(g.signal not in self.offsets for g in street.directions[way])
            ):
                self._tie(self.lines[index][way], [option.directions[way] for option in options])

    def variable(self, low: float = 0.0, high: float = 1.0, *, integer: bool = False) -> Expression:
        """A new variable from `low` to `high`."""
        variable = (self.highs.addIntegral if integer else self.highs.addVariable)(low, high)
        self.ranges[variable.index] = low, high
        self.integers += [variable] * integer
        return variable

    def require(self, *constraints: Expression) -> None:
        """Like `Highs.addConstr`, which refuses the rounding errors that are left where terms cancel."""
        for constraint in constraints:
            columns, factors = constraint.unique_elements()
            kept = abs(factors) > 1e-9
            self.highs.addRow(*constraint.bounds, int(kept.sum()), columns[kept], factors[kept])

    def band(
        self, line: ProgressionLine, gates: range, *, centred: bool = True, least: float = 0.0
    ) -> Expression:
        """The width b of a new band about the line through these gates: `least` or more if it is used."""
        before = self.variable()
        after = before if centred else self.variable()
        self.require(before + after <= line.used, before + after >= least * line.used)
        for w, g in (line.greens[place] for place in gates if place in line.greens):
            self.require(before <= w, w + after <= g)
        return before + after

    def maximise(
        self, objective: Expression, deadline: float, tick: Callable[[], None] | None = None
    ) -> float:
        """Solve by `deadline` (`time.monotonic`), and return a bound on the objective.

        The best solution, if one is found, is kept in `values`. `tick` is called while HiGHS works.
        """
        if tick:
            self.highs.cbMipInterrupt.subscribe(lambda _: tick())
        # HiGHS fails mostly where it undoes its presolve, so a failure gets a second try without that.
        for presolve in ("choose", "off"):
            self.highs.setOptionValue("presolve", presolve)
            self.highs.setOptionValue("time_limit", max((deadline - time.monotonic()) * (1 - OVERRUN), 0.0))
            self.highs.maximize(objective)
            status, info = self.highs.getModelStatus(), self.highs.getInfo()
            if status.name in ("kOptimal", "kInfeasible", "kTimeLimit"):
                break
        else:
            raise BandsyncError(
                f"The solver HiGHS failed with the status '{self.highs.modelStatusToString(status)}'. "
                "`time_limit=0` gives a plan without it, which is not proven to be the best."
            )
        self.timed_out = status.name == "kTimeLimit"
        found = self.highs.solutionStatusToString(info.primal_solution_status) == "Feasible"
        self.values = list(self.highs.getSolution().col_value) if found else self.values
        if self.timed_out:
            return float(info.mip_dual_bound)
        return float(info.objective_function_value) if found else -math.inf

    def value(self, expression: Expression) -> float:
        """The expression's value in the solution."""
        return float((self.highs.expr() + expression).evaluate(self.values))

    def solution(self) -> tuple[list[Street], dict[str, float], dict[str, int]]:
        """The streets at the chosen cycle, speeds and orders; the offsets in seconds; and the orders."""
        cycle = self.cycle / self.value(self.z) if self.cycles[0] < self.cycles[1] else self.cycles[0]
        orders = {signal: max(own, key=lambda n: self.value(own[n])) for signal, own in self.orders.items()}
        streets = [on_cycle(mixed(own, orders), cycle) for own in self.streets]
        for index, lines in enumerate(self.lines if self.speeds else ()):
            times = [[self.value(t) * cycle for t in line.times] for line in lines]
            streets[index] = retimed(streets[index], times)
        return streets, {signal: self.value(own) * cycle for signal, own in self.offsets.items()}, orders

    def _order_variables(self) -> dict[str, dict[int, Expression]]:
        """For each signal with a choice, a binary for each of its distinct alternatives."""
        greens: dict[str, dict[int, list[Windows]]] = {}
        for own in self.streets:
            for order in range(max(map(len, self.streets))):
                street = own[order if order < len(own) else 0]
                for gate in (*street.outbound, *street.inbound):
                    greens.setdefault(gate.signal, {}).setdefault(order, []).append(gate.green)
        variables = {}
        for signal, options in greens.items():
            distinct = [order for order, own in options.items() if [*options.values()].index(own) == order]
            if len(distinct) > 1:
                variables[signal] = {order: self.variable(integer=True) for order in distinct}
                self.require(sum(variables[signal].values()) == 1)
        return variables

    def _line(self, gates: tuple[Gate, ...], optional: bool) -> ProgressionLine:
        used = self.variable(0 if optional or not gates else 1, 1 if gates else 0, integer=True)
        shortest, longest = self.cycles
        if not self.speeds or not gates:
            times = [gate.time / self.cycle * self.z for gate in gates]
            return ProgressionLine(gates, used, times, [(g.time / longest, g.time / shortest) for g in gates])
        times, ranges, paces = [0.0], [(0.0, 0.0)], []
        for length, quickest, slowest in self.speeds.links(gates):
            earliest, latest = ranges[-1]
            ranges.append((earliest + length * quickest / longest, latest + length * slowest / shortest))
            d, t = length / self.cycle, self.variable(0, length * slowest / shortest)
            self.require(t >= d * quickest * self.z, t <= d * slowest * self.z)
            times.append(times[-1] + t)
            if len(times) % LONGEST_SUM == 0:
                total, times[-1] = times[-1], self.variable(*ranges[-1])
                self.require(times[-1] == total)
            paces.append((t * (1 / d), quickest, slowest))
        for (pace, quick, slow), (next_pace, next_quick, next_slow) in pairwise(paces):
            # A step in the speed limit may force a larger change than the bound.
            change = max(self.speeds.pace_change, next_quick - slow, quick - next_slow)
            if change < math.inf:
                self.require(pace - next_pace <= change * self.z, next_pace - pace <= change * self.z)
        return ProgressionLine(gates, used, times, ranges)

    def _tie(self, line: ProgressionLine, options: list[tuple[Gate, ...]]) -> None:
        """Make the line meet a green at each gate. In `options`, locked signals follow the master clock."""
        start, signals = None, [gate.signal for gate in options[0]]
        for place in sorted(range(len(signals)), key=lambda place: signals[place] not in self.offsets):
            greens, signal = [gates[place].green for gates in options], signals[place]
            if all(green.is_full for green in greens):
                continue
            opening, g = self._green(line.gates[place].signal, greens, line.used)
            w, m = self.variable(), 0
            line.greens[place] = w, g + 1 - line.used
            self.require(w <= g + 1 - line.used)
            # The range of (offset - start) that the gate allows.
            low, high = line.time_ranges[place][0] - 2, line.time_ranges[place][1]
            if signal not in self.offsets:
                start = self.variable(0, 1 if self.offsets else 0) if start is None else start
                first, last = self.ranges[start.index]
                self.offsets[signal] = self.variable(first + low, last + high)
            elif start is None:
                least, most = self.ranges[self.offsets[signal].index]
                start = self.variable(least - high, most - low)
            else:
                (first, last), (least, most) = (
                    self.ranges[start.index],
                    self.ranges[self.offsets[signal].index],
                )
                m = self.variable(
                    math.floor(first + low - most), math.ceil(last + high - least), integer=True
                )
            self.require(start + line.times[place] == self.offsets[signal] + opening + w + m)

    def _green(self, signal: str, options: list[Windows], used: Expression) -> tuple[Expression, Expression]:
        """The opening and the length of the green that the line takes at one gate."""
        opening = length = 0.0
        for order, chosen in self.orders.get(signal, {0: 1.0}).items():
            green = options[order if order < len(options) else 0]
            picks = [chosen] * len(green.spans)
            if not picks:
                self.require(used + chosen <= 1)
            elif len(picks) > 1:
                picks = [self.variable(integer=True) for _ in picks]
                self.require(sum(picks) == chosen)
            for pick, (start, end) in zip(picks, green.spans, strict=True):
                opening = opening + start / self.cycle * pick
                length = length + (2.0 if green.is_full else (end - start) / self.cycle) * pick
        return opening, length
