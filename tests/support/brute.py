"""Bands by trying every offset, on streets whose times are multiples of a tick."""

from itertools import product

import numpy as np

from sumo_bandsync import Gate, Street, Windows

TICKS = 4


def random_street(random, signals=3, cycle=12, *, whole=False, odd=True):
    """With `odd`, some gates have two greens or are missing, doubled or always green."""
    grain = 1 if whole else 1 / TICKS

    def time(low, high):
        return grain * random.randint(round(low / grain), round(high / grain))

    def gates(order):
        found, clock = [], 0.0
        for signal in order:
            draw = random.random() if odd else 1
            for _ in range(0 if draw < 0.08 and found else 2 if draw < 0.16 else 1):
                start = time(0, cycle)
                spans = [(start, start + time(cycle / 3, 3 * cycle / 4))]
                if odd and random.random() < 0.2:
                    spans = [
                        (start, start + time(2, cycle / 3)),
                        (start + cycle / 2, start + cycle / 2 + time(2, cycle / 3)),
                    ]
                if odd and random.random() < 0.05:
                    spans = [(0, cycle)]
                found.append(Gate(signal, clock, Windows(cycle, tuple(spans)), 10 * clock))
                clock += time(1, cycle)
        return tuple(found)

    names = [f"s{index}" for index in range(signals)]
    return Street(cycle, gates(names), gates(names[::-1]))


def clear_ticks(gate, offset):
    """For each tick of departure from the first stop line, whether the gate is green."""
    cycle = gate.green.cycle
    times = (np.arange(round(cycle * TICKS)) + 0.5) / TICKS + gate.time - offset
    return np.any([(times - start) % cycle < end - start for start, end in gate.green.spans], axis=0)


def longest(clear):
    if clear.all():
        return len(clear) / TICKS
    held = np.flatnonzero(~clear)
    return (np.diff(held, append=held[0] + len(clear)).max() - 1) / TICKS


def width(gates, offsets):
    return (
        longest(np.all([clear_ticks(gate, offsets[gate.signal]) for gate in gates], axis=0)) if gates else 0.0
    )


def all_offsets(signals, cycle, step):
    for rest in product(np.arange(0, cycle, step), repeat=len(signals) - 1):
        yield dict(zip(signals, (0.0, *rest), strict=True))


def all_bands(street, step):
    return {
        tuple(width(gates, offsets) for gates in street.directions)
        for offsets in all_offsets(street.signals, street.cycle, step)
    }
