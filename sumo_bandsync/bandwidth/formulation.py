"""The integer program behind MAXBAND, MULTIBAND and network bands. Times are in cycles.

Each direction of each street has a line that crosses every one of its gates during a green, and each
band lies about that line. Offsets and lines are tied by a spanning tree; every further gate closes a
loop, and gets an integer for the whole cycles around it.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from sumo_bandsync.bandwidth.exact import mixed
from sumo_bandsync.bandwidth.highs import IntegerProgram, Terms, scaled
from sumo_bandsync.bandwidth.street import Gate, Offsets, SpeedRange, Street
from sumo_bandsync.signals.windows import Span, Windows, wrap


@dataclass
class Line:
    gates: tuple[Gate, ...]
    used: int
    """0 frees the line from its gates, and forbids it a band."""
    times: list[Terms]
    """From the first gate to each gate."""
    time_ranges: list[Span]
    lead: list[Terms]
    """At each gate, the green before the line."""
    lag: list[Terms]
    """At each gate, the green after the line."""


class Formulation:
    def __init__(
        self,
        streets: Sequence[Sequence[Street]],
        *,
        optional: bool,
        speeds: SpeedRange | None = None,
        cycles: tuple[float, float] | None = None,
    ) -> None:
        """`streets` holds each street's alternatives. With `cycles`, greens keep their share of the cycle."""
        self.streets, self.speeds = streets, speeds
        self.cycle = streets[0][0].cycle
        self.cycles = cycles or (self.cycle, self.cycle)
        self.program = program = IntegerProgram()
        self.one = program.variable(1, 1)
        # The given cycle over the chosen one, which keeps the coefficients near 1.
        self.frequency = program.variable(self.cycle / self.cycles[1], self.cycle / self.cycles[0])
        self.orders = self._order_variables()
        self.lines = [[self._line(own[0].directions[way], optional) for way in (0, 1)] for own in streets]
        self.offsets: dict[str, int] = {}
        self._tie_lines()

    def band(self, line: Line, gates: range, *, centred: bool = True, least: float = 0.0) -> Terms:
        """The width of a new band about the line through these gates: `least` or more if it is used."""
        before = self.program.variable(0, 1)
        after = before if centred else self.program.variable(0, 1)
        width = [(before, 1.0), (after, 1.0)]
        self.program.require([*width, (line.used, -1.0)], high=0)
        self.program.require([*width, (line.used, -least)], low=0)
        for place in gates:
            if line.lead[place]:
                self.program.require([*line.lead[place], (before, -1.0)], low=0)
                self.program.require([*line.lag[place], (after, -1.0)], low=0)
        return width

    def hold(self, offsets: Offsets) -> None:
        """Keep these signals' offsets to one another."""
        held = [
            (self.offsets[signal], offset / self.cycle)
            for signal, offset in offsets.items()
            if signal in self.offsets
        ]
        for (one, first), (other, second) in pairwise(held):
            turns = self.program.variable(-math.inf, math.inf, integer=True)
            self.program.require([(other, 1.0), (one, -1.0), (turns, -1.0)], second - first, second - first)

    def read(self, values: list[float]) -> tuple[list[Street], dict[str, float], dict[str, int]]:
        """The streets at the chosen cycle, speeds and orders; the offsets in seconds; and the orders."""
        cycle = self.cycle if self.cycles == (self.cycle, self.cycle) else self.cycle / values[self.frequency]
        orders = {
            signal: max(own, key=lambda order: values[own[order]]) for signal, own in self.orders.items()
        }

        def timed(gate: Gate, time: Terms) -> Gate:
            seconds = sum(values[variable] * factor for variable, factor in time) * cycle
            return replace(
                gate, time=seconds if self.speeds else gate.time, green=gate.green.stretched(cycle)
            )

        streets = []
        for own, lines in zip(self.streets, self.lines, strict=True):
            ways = zip(mixed(own, orders).directions, lines, strict=True)
            streets.append(Street(cycle, *(tuple(map(timed, gates, line.times)) for gates, line in ways)))
        signals = dict.fromkeys(signal for street in streets for signal in street.signals)
        offsets = {
            signal: values[self.offsets[signal]] * cycle if signal in self.offsets else 0.0
            for signal in signals
        }
        zero = next(iter(offsets.values()))
        return streets, {signal: wrap(offset - zero, cycle) for signal, offset in offsets.items()}, orders

    def _order_variables(self) -> dict[str, dict[int, int]]:
        """For each signal with a choice, a binary for each of its distinct alternatives."""
        greens: dict[str, list[list[Windows]]] = {}
        for own in self.streets:
            for order, street in enumerate(own):
                for gate in (*street.outbound, *street.inbound):
                    greens.setdefault(gate.signal, [[] for _ in own])[order].append(gate.green)
        variables = {}
        for signal, options in greens.items():
            distinct = [order for order, option in enumerate(options) if options.index(option) == order]
            if len(distinct) > 1:
                variables[signal] = {order: self.program.variable(integer=True) for order in distinct}
                self.program.require([(variable, 1.0) for variable in variables[signal].values()], 1, 1)
        return variables

    def _line(self, gates: tuple[Gate, ...], optional: bool) -> Line:
        used = self.program.variable(0 if optional or not gates else 1, 1 if gates else 0, integer=True)
        times: list[Terms] = [[(self.frequency, gate.time / self.cycle)] for gate in gates]
        ranges = [(gate.time / self.cycles[1], gate.time / self.cycles[0]) for gate in gates]
        if self.speeds and gates:
            times, ranges = self._free_times(gates, self.speeds)
        return Line(gates, used, times, ranges, [[] for _ in gates], [[] for _ in gates])

    def _free_times(self, gates: tuple[Gate, ...], speeds: SpeedRange) -> tuple[list[Terms], list[Span]]:
        times: list[Terms] = [[]]
        ranges = [(0.0, 0.0)]
        paces: list[tuple[Terms, float, float]] = []
        for before, gate in pairwise(gates):
            length = max(gate.position - before.position, 0.01) / self.cycle
            quickest, slowest = 1 / min(speeds.high, gate.limit), 1 / min(speeds.low, gate.limit)
            time = self.program.variable(0, length * slowest * self.cycle / self.cycles[0])
            self.program.require([(time, 1.0), (self.frequency, -length * quickest)], low=0)
            self.program.require([(time, 1.0), (self.frequency, -length * slowest)], high=0)
            times.append([*times[-1], (time, 1.0)])
            seconds = length * self.cycle
            ranges.append(
                (
                    ranges[-1][0] + seconds * quickest / self.cycles[1],
                    ranges[-1][1] + seconds * slowest / self.cycles[0],
                )
            )
            paces.append(([(time, 1 / length)], quickest, slowest))
        for (one, quick, slow), (other, next_quick, next_slow) in pairwise(
            paces if speeds.pace_change < math.inf else []
        ):
            # A step in the speed limit may force a larger change than the bound.
            allowed = max(speeds.pace_change, next_quick - slow, quick - next_slow)
            for sign in (1, -1):
                self.program.require(
                    [*scaled(one, sign), *scaled(other, -sign), (self.frequency, -allowed)], high=0
                )
        return times, ranges

    def _tie_lines(self) -> None:
        waiting = [
            (street, way) for street, lines in enumerate(self.lines) for way in (0, 1) if lines[way].gates
        ]
        while waiting:
            met = (
                pair
                for pair in waiting
                if any(g.signal in self.offsets for g in self.lines[pair[0]][pair[1]].gates)
            )
            street, way = next(met, waiting[0])
            waiting.remove((street, way))
            self._tie_line(self.lines[street][way], [own.directions[way] for own in self.streets[street]])

    def _tie_line(self, line: Line, options: list[tuple[Gate, ...]]) -> None:
        """At each gate: line start + travel time = offset + start of green + lead + whole cycles."""
        program, start = self.program, None
        for place in sorted(
            range(len(line.gates)), key=lambda place: line.gates[place].signal not in self.offsets
        ):
            signal = line.gates[place].signal
            if all(gates[place].green.is_full for gates in options):
                continue
            opens, length = self._green(signal, [gates[place].green for gates in options], line.used)
            lead = program.variable(0, 1)
            line.lead[place], line.lag[place] = (
                [(lead, 1.0)],
                [*length, (lead, -1.0), (self.one, 1.0), (line.used, -1.0)],
            )
            program.require(line.lag[place], low=0)
            terms = [*line.times[place], *scaled(opens, -1), (lead, -1.0)]
            # The range of (offset - line start) that the gate allows.
            low, high = line.time_ranges[place][0] - 2, line.time_ranges[place][1]
            if start is None and signal in self.offsets:
                known = program.bounds[self.offsets[signal]]
                start = program.variable(known[0] - high, known[1] - low)
            elif signal not in self.offsets:
                start = program.variable(0, 1 if self.offsets else 0) if start is None else start
                self.offsets[signal] = program.variable(
                    program.bounds[start][0] + low, program.bounds[start][1] + high
                )
            else:
                assert start is not None
                known, own = program.bounds[self.offsets[signal]], program.bounds[start]
                turns = program.variable(
                    math.floor(own[0] + low - known[1]), math.ceil(own[1] + high - known[0]), integer=True
                )
                terms.append((turns, -1.0))
            program.require([(start, 1.0), *terms, (self.offsets[signal], -1.0)], 0, 0)

    def _green(self, signal: str, options: list[Windows], used: int) -> tuple[Terms, Terms]:
        """The start and length of the green that the line takes at one gate."""
        opens: Terms = []
        length: Terms = []
        for order, chosen in self.orders.get(signal, {0: self.one}).items():
            spans = options[order].spans
            if not spans:
                self.program.require([(used, 1.0), (chosen, 1.0)], high=1)
            picks = [self.program.variable(integer=True) for _ in spans] if len(spans) > 1 else [chosen]
            if len(spans) > 1:
                self.program.require([*((pick, 1.0) for pick in picks), (chosen, -1.0)], 0, 0)
            for pick, (start, end) in zip(picks, spans, strict=False):
                opens.append((pick, start / self.cycle))
                length.append((pick, 2.0 if options[order].is_full else (end - start) / self.cycle))
        return opens, length
