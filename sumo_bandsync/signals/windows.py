"""Sets of times that repeat every cycle."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from sumo_bandsync.errors import InputError

# Far below SUMO's millisecond, far above the rounding error of a day's worth of seconds.
EPSILON = 1e-7

Span = tuple[float, float]


def wrap(time: float, cycle: float) -> float:
    """`time` modulo `cycle`, where a rounding error below a whole cycle counts as 0."""
    rest = time % cycle
    return 0.0 if cycle - rest < EPSILON else rest


def floor_to(time: float, step: float) -> float:
    return round(math.floor(time / step + EPSILON) * step, 6)


def ceil_to(time: float, step: float) -> float:
    return round(math.ceil(time / step - EPSILON) * step, 6)


def divides(part: float, whole: float) -> bool:
    return whole > part - EPSILON and abs(whole - round(whole / part) * part) < 1e-6


@dataclass(frozen=True)
class Windows:
    """The (start, end) `spans` of green in a `cycle`.

    Spans are merged and sorted on construction. Each starts inside the cycle; the last may end past it.
    """

    cycle: float
    spans: tuple[Span, ...]

    def __post_init__(self) -> None:
        if not 0 < self.cycle < math.inf:
            raise InputError(f"The cycle is {self.cycle:g} s. Give a positive number.")
        object.__setattr__(self, "spans", _merged(self.spans, self.cycle))

    @classmethod
    def full(cls, cycle: float) -> "Windows":
        return cls(cycle, ((0.0, cycle),))

    @property
    def total(self) -> float:
        return sum(end - start for start, end in self.spans)

    @property
    def is_full(self) -> bool:
        return self.total >= self.cycle - EPSILON

    @property
    def widest(self) -> Span:
        return max(self.spans, key=lambda span: round(span[1] - span[0], 6), default=(0.0, 0.0))

    @property
    def width(self) -> float:
        """The length of the widest span."""
        start, end = self.widest
        return end - start

    def shifted(self, delay: float) -> "Windows":
        return Windows(self.cycle, tuple((start + delay, end + delay) for start, end in self.spans))

    def widened(self, margin: float) -> "Windows":
        return Windows(self.cycle, tuple((start - margin, end + margin) for start, end in self.spans))

    def opening_later(self, delay: float) -> "Windows":
        """Each span without its first `delay` seconds. A green that never ends has no start to lose."""
        return (
            self
            if self.is_full
            else Windows(self.cycle, tuple((start + delay, end) for start, end in self.spans))
        )

    def stretched(self, cycle: float) -> "Windows":
        """The same shares of another cycle."""
        return Windows(
            cycle, tuple((start * cycle / self.cycle, end * cycle / self.cycle) for start, end in self.spans)
        )

    def around(self, time: float, tolerance: float = 0.0) -> Span:
        """The span that holds `time`, moved by whole cycles to lie around it. Empty if there is none."""
        for start, end in self.spans:
            since = (time - start + tolerance) % self.cycle - tolerance
            if since <= end - start + tolerance:
                return time - since, time - since + end - start
        return time, time

    def repeated(self, cycle: float) -> "Windows":
        """The same times, described on a cycle that is a multiple of this one."""
        turns = [turn * self.cycle for turn in range(round(cycle / self.cycle))]
        return Windows(
            cycle, tuple((start + turn, end + turn) for turn in turns for start, end in self.spans)
        )

    def complement(self) -> "Windows":
        if not self.spans:
            return Windows.full(self.cycle)
        starts = [start for start, _ in self.spans[1:]] + [self.spans[0][0] + self.cycle]
        return Windows(
            self.cycle, tuple((end, start) for (_, end), start in zip(self.spans, starts, strict=True))
        )

    def __and__(self, other: "Windows") -> "Windows":
        overlaps = tuple(
            (max(start, other_start + turn), min(end, other_end + turn))
            for start, end in self.spans
            for other_start, other_end in other.spans
            for turn in (-self.cycle, 0.0, self.cycle)
        )
        return Windows(self.cycle, overlaps)


def _merged(spans: Iterable[Span], cycle: float) -> tuple[Span, ...]:
    wrapped = sorted((wrap(start, cycle), end - start) for start, end in spans if end - start > EPSILON)
    merged: list[Span] = []
    for start, length in wrapped:
        if merged and start <= merged[-1][1] + EPSILON:
            merged[-1] = (merged[-1][0], max(merged[-1][1], start + length))
        else:
            merged.append((start, start + length))
    while len(merged) > 1 and merged[-1][1] >= merged[0][0] + cycle - EPSILON:
        _, first_end = merged.pop(0)
        merged[-1] = (merged[-1][0], max(merged[-1][1], first_end + cycle))
    if merged and merged[-1][1] - merged[-1][0] >= cycle - EPSILON:
        return ((0.0, cycle),)
    return tuple(merged)
