"""Reconcile turning counts that disagree, for every import that has some."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

Link = TypeVar("Link", bound=Hashable)

GOOD_GEH = 5.0
# At a junction without counts: the cost of a vehicle, where one that begins or ends mid-block costs 1,
# and the most vehicles an hour in a lane. Traffic thus goes straight on, and side streets take the rest.
THROUGH_COST, TURN_COST = 0.01, 0.2
THROUGH_LIMIT, TURN_LIMIT = 1800, 100
# A mismatch worth telling of, in vehicles an hour and as a share of the link's traffic.
LARGE_MISMATCH, LARGE_SHARE = 50, 0.2


class Uncounted(NamedTuple):
    """A movement without a count: its links, the cost of a vehicle on it, and the most that it carries."""

    source: Hashable
    target: Hashable
    cost: float
    limit: float | None


def geh(counted: float, modelled: float) -> float:
    """The GEH statistic of two hourly volumes."""
    return math.sqrt(2 * (modelled - counted) ** 2 / (modelled + counted)) if modelled + counted else 0.0


def uncounted(
    source: Hashable, target: Hashable, lanes: int, *, is_through: bool, hours: float = 1
) -> Uncounted:
    """A movement at a junction, over a period of so many hours. Its limit is a whole number."""
    if is_through:
        return Uncounted(source, target, THROUGH_COST, math.ceil(lanes * THROUGH_LIMIT * hours))
    return Uncounted(source, target, TURN_COST, math.ceil(lanes * TURN_LIMIT * hours))


def is_large_mismatch(arriving: float, leaving: float) -> bool:
    """Whether the vehicles an hour at a link's two ends differ by more than driveways would explain."""
    return abs(leaving - arriving) > max(LARGE_MISMATCH, LARGE_SHARE * max(leaving, arriving))


def balance(
    prices: Mapping[Link, tuple[float, float]],
    counted: Iterable[tuple[Link, Link, float]],
    unknown: Sequence[Uncounted],
) -> list[float]:
    """The flow on each unknown movement that leaves least to begin or end mid-block.

    `prices` has the cost of a vehicle that begins on each link, and of one that ends there. `counted` has
    each count with its two links. This is a flow of least cost, so whole counts give whole flows.
    """
    if not unknown:
        return []
    # It takes longer to import than most commands take to run.
    from scipy import optimize, sparse

    rows: dict[Hashable, int] = {link: row for row, link in enumerate(prices)}
    known = np.zeros(len(rows))
    for source, target, flow in counted:
        known[rows[source]] += flow
        known[rows[target]] -= flow
    ends = [rows[movement.source] for movement in unknown] + [rows[movement.target] for movement in unknown]
    signs = [-1.0] * len(unknown) + [1.0] * len(unknown)
    columns = [*range(len(unknown))] * 2
    matrix = sparse.coo_array((signs, (ends, columns)), shape=(len(rows), len(unknown)))
    identity = sparse.identity(len(rows))
    costs = [movement.cost for movement in unknown]
    costs += [begin for begin, _ in prices.values()]
    costs += [end for _, end in prices.values()]
    solved = optimize.linprog(
        costs,
        A_eq=sparse.hstack([matrix, identity, -identity]),
        b_eq=known,
        bounds=[(0, movement.limit) for movement in unknown] + [(0, None)] * 2 * len(rows),
    )
    return [float(flow) for flow in solved.x[: len(unknown)]]
