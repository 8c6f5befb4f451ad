"""Time the band solvers on seeded random streets."""

import argparse
import random
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise, product
from statistics import median
from typing import Any, TypeVar

import highspy

from sumo_bandsync import Arterial, Gate, Street, Windows, solve_exact, solve_weighted
from sumo_bandsync.bandwidth.exact import equal_band
from sumo_bandsync.bandwidth.weighted import one_by_one, total_value
from tools.measuring import print_table

Result = TypeVar("Result")
STREETS = 10
SIZES = (10, 20, 30, 50)
SEEDS = range(3)
CYCLES = range(60, 151)
CLEARANCES = 12.0


def timed(work: Callable[[], Result], repeats: int = 1) -> tuple[Result, float]:
    """The result, and the least of the seconds that it took."""
    seconds = []
    for _ in range(repeats):
        started = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - started)
    return result, min(seconds)


def random_street(
    draw: random.Random,
    signals: Sequence[str],
    cycle: float = 90.0,
    greens: tuple[float, float] = (0.55, 0.75),
) -> Street:
    """Greens and travel times differ by direction."""
    lengths = [draw.uniform(150, 600) for _ in signals[1:]]

    def gates(names: Sequence[str], links: Sequence[float]) -> tuple[Gate, ...]:
        times = accumulate((length / draw.uniform(12, 14) for length in links), initial=0.0)
        spans = [(start := draw.uniform(0, 10), start + cycle * draw.uniform(*greens)) for _ in names]
        return tuple(
            Gate(name, at, Windows(cycle, (span,)))
            for name, at, span in zip(names, times, spans, strict=True)
        )

    return Street(cycle, gates(signals, lengths), gates(signals[::-1], lengths[::-1]))


def textbook_share(
    street: Street, turns: Sequence[tuple[float, float]] = (), cycles: Sequence[float] = ()
) -> float:
    """The equal band in cycles, by Little's 1966 integer program in HiGHS.

    With `cycles`, the cycle is one of them, and greens share what the clearances leave. With `turns`,
    a binary per signal and direction delays the green by that share.
    """
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("mip_rel_gap", 1e-7)
    band, frequency = highs.addVariable(0, 1), highs.addVariable(0, 10)
    choices = {cycle: highs.addBinary() for cycle in cycles or [street.cycle]}
    highs.addConstr(sum(choices.values()) == 1)
    highs.addConstr(frequency == sum(street.cycle / cycle * choice for cycle, choice in choices.items()))

    def cycles_of(seconds: float) -> Any:
        """A time that grows with the cycle's green time."""
        return seconds / (street.cycle - CLEARANCES) * (1 - CLEARANCES / street.cycle * frequency)

    skews = []
    for place, pair in enumerate(zip(street.outbound, street.inbound[::-1], strict=True)):
        starts = []
        for way, gate in enumerate(pair):
            (start, end), lead, delay = gate.green.widest, highs.addVariable(0, 1), 0.0
            highs.addConstr(lead + band <= cycles_of(end - start))
            if turns:
                lags, delay, whole = highs.addBinary(), highs.addVariable(0, 1), cycles_of(turns[place][way])
                highs.addConstrs(delay <= lags, delay <= whole, delay >= whole + lags - 1)
            starts.append(lead + delay + cycles_of(start) - gate.time / street.cycle * frequency)
        skews.append(starts[0] - starts[1])
    for before, after in pairwise(skews):
        highs.addConstr(after - before == highs.addIntegral(-9, 9))
    highs.maximize(band)
    return max(0.0, float(highs.getObjectiveValue()))


def equal_bands() -> None:
    rows = []
    for count in SIZES:
        ours, whole, highs = [], [], []
        for seed in range(STREETS):
            street = random_street(random.Random(seed), [str(n) for n in range(count)])
            band, seconds = timed(partial(equal_band, street), 3)
            share, reference = timed(partial(textbook_share, street), 3)
            assert abs(band - share * street.cycle) < 1e-3, (band, share * street.cycle)
            ours.append(seconds)
            highs.append(reference)
            whole.append(timed(partial(solve_exact, street, step=1))[1])
        times = [f"{1000 * median(own):.2f}" for own in (ours, highs)]
        rows.append(
            [str(count), *times, f"{median(highs) / median(ours):.0f}", f"{1000 * median(whole):.0f}"]
        )
    print_table(
        [
            "Signals",
            "Equal band, ms",
            "HiGHS, ms",
            "Times faster",
            "With offsets on the step and tie-break, ms",
        ],
        rows,
    )


def best_over_cycles(street: Street, turns: Sequence[tuple[float, float]]) -> float:
    def on(cycle: int, lags: tuple[int, ...]) -> Street:
        scale = (cycle - CLEARANCES) / (street.cycle - CLEARANCES)
        ways = []
        for way, gates in enumerate(street.directions):
            spans = [(gate.green.spans[0], lags[way] * turns[int(gate.signal)][way]) for gate in gates]
            greens = [
                Windows(cycle, (((start + delay) * scale, (end + delay) * scale),))
                for (start, end), delay in spans
            ]
            ways.append(
                tuple(Gate(gate.signal, gate.time, green) for gate, green in zip(gates, greens, strict=True))
            )
        return Street(cycle, *ways)

    def orders(cycle: int) -> list[Street]:
        leading, lagging = on(cycle, (0, 0)), on(cycle, (1, 1))
        return [
            Street(cycle, one.outbound, other.inbound) for one, other in product((leading, lagging), repeat=2)
        ]

    best = max(CYCLES, key=lambda cycle: equal_band(*orders(cycle)) / cycle)
    first, *others = orders(best)
    return min(solve_exact(first, alternatives=others).bands.widths) / best


def cycles_and_turns() -> None:
    rows = []
    for seed in SEEDS:
        draw = random.Random(seed)
        street = random_street(draw, [str(n) for n in range(20)], greens=(0.4, 0.55))
        turns = [(draw.uniform(8, 15), draw.uniform(8, 15)) for _ in range(20)]
        share, seconds = timed(partial(best_over_cycles, street, turns))
        reference, highs = timed(partial(textbook_share, street, turns, CYCLES))
        assert abs(share - reference) < 1e-4, (share, reference)
        rows.append([str(seed), f"{share:.4f}", f"{seconds:.3f}", f"{highs:.2f}", f"{highs / seconds:.0f}"])
    print_table(
        ["20 signals, 60-150 s, free turns: seed", "Band, cycles", "Ours, s", "HiGHS, s", "Times faster"],
        rows,
    )


def link_bands() -> None:
    rows = []
    for seed in SEEDS:
        draw = random.Random(seed)
        street = random_street(draw, [str(n) for n in range(12)], greens=(0.45, 0.65))
        outbound, inbound = ([draw.uniform(0.2, 0.5) for _ in range(11)] for _ in range(2))
        arterial = Arterial(street, outbound, inbound, "symmetric", two_way=equal_band(street) > 2)
        solved = [
            timed(partial(solve_weighted, [own], step=1))
            for own in (arterial, replace(arterial, shape="asymmetric"))
        ]
        rows.append(
            [
                str(seed),
                *(
                    f"{seconds:.2f}, {'timed out' if waves.timed_out else 'optimal'}"
                    for waves, seconds in solved
                ),
            ]
        )
    print_table(["MULTIBAND, 12 signals: seed", "Symmetric, s", "Asymmetric, s"], rows)


def grids() -> None:
    rows = []
    for seed in range(2):
        draw = random.Random(seed)
        arterials = []
        for line, crosswise in product(range(5), (False, True)):
            street = random_street(
                draw, [f"{n}/{line}" if crosswise else f"{line}/{n}" for n in range(5)], 80.0, (0.36, 0.44)
            )
            if crosswise:
                street = street.changed(lambda gate: replace(gate, green=gate.green.shifted(40.0)))
            arterials.append(Arterial(street, [draw.uniform(200, 900)], [draw.uniform(200, 900)]))
        flow = sum(each.outbound[0] + each.inbound[0] for each in arterials)
        waves, seconds = timed(partial(solve_weighted, arterials, step=1))
        alone = total_value(arterials, one_by_one(arterials, step=1))
        rows.append(
            [
                str(seed),
                f"{alone / flow:.1f}",
                f"{waves.value / flow:.1f}",
                f"{seconds:.1f}",
                "optimal" if waves.gap is None else f"{waves.gap:.1%}",
            ]
        )
    print_table(["5x5 grid: seed", "Mean band one by one, s", "All at once, s", "Time, s", "Gap"], rows)


PARTS = {"equal": equal_bands, "cycles": cycles_and_turns, "links": link_bands, "grids": grids}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))


def run(arguments: argparse.Namespace) -> None:
    for part in arguments.parts:
        PARTS[part]()
