"""Where the search sets out from: cycles, splits by flow, and green waves."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from sumo_bandsync.bandwidth.corridors import street_with
from sumo_bandsync.bandwidth.exact import solve_exact
from sumo_bandsync.bandwidth.goal import WAYS, Way
from sumo_bandsync.bandwidth.street import Street, joined
from sumo_bandsync.delay.candidate import Candidate, Control
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.cycles import ladder
from sumo_bandsync.optimization.search.space import Space
from sumo_bandsync.signals.windows import Windows, ceil_to, divides

# Green moves to the stage that gains most from it, in these shares of the cycle.
TRADES = (0.1, 0.1, 0.07, 0.07, 0.05, 0.05, 0.03, 0.03, 0.02, 0.01, 0.01)
SPEED_FACTORS = (0.9, 0.75)
MOST_CORRIDORS = 40


def timings(space: Space, model: FluidModel) -> Iterator[Candidate]:
    """With retiming, one candidate per common cycle, its greens shared by flow."""
    if not space.retimable:
        return
    low, high = space.freedom.cycles
    shortest = sorted(space.phasings[row].stages.shortest_cycle for row in space.retimable)
    low = max(low, shortest[-1 if space.freedom.common_cycle else len(shortest) // 2])
    yield from (on_cycles(space, model, cycle) for cycle in ladder(low, high, space.step))


def on_cycles(space: Space, model: FluidModel, cycle: float) -> Candidate:
    """Each signal that may be retimed on this cycle, or the nearest that it can take. Splits follow flow."""
    plan, minimums = space.given.copy(), np.full_like(space.given.durations, np.nan)
    for row in space.retimable:
        space.set_cycle(plan, row, space.nearest_cycle(plan, row, cycle))
        plan.modes[row], stages = Control.TIMED, space.phasings[row].stages
        minimums[row, list(stages.greens)] = [stages.minimums[index] for index in stages.greens]
    rows, is_green = np.arange(len(minimums)), ~np.isnan(minimums)
    for share in TRADES:
        gains, spare = model.gains(space.tied(plan).durations), np.nan_to_num(plan.durations - minimums)
        takers = np.where(is_green, gains, -np.inf).argmax(axis=1)
        givers = np.where(spare > 1e-6, gains, np.inf).argmin(axis=1)
        amounts = np.minimum(spare[rows, givers], ceil_to(share * cycle, space.step))
        amounts *= gains[rows, takers] > gains[rows, givers]
        plan.durations[rows, givers] -= amounts
        plan.durations[rows, takers] += amounts
    return space.tied(plan)


def waves(
    space: Space, plan: Candidate, corridors: Sequence[Corridor], favour: Way | None
) -> tuple[Candidate, set[int]]:
    """The timing with band solutions for its offsets, corridor by corridor, and the signals that they set."""
    waved = plan.copy()
    locked = set(range(len(space.signals))) - {row for own in space.movable for row in space.group(own)}
    leaders = space.lags(plan)
    for street in filter(None, (nominal_street(space, plan, corridor) for corridor in corridors)):
        rows = {signal: space.rows[signal] for signal in joined(street, leaders).signals}
        fixed = {signal: float(round(waved.starts[row])) for signal, row in rows.items() if row in locked}
        if len(fixed) < len(rows):
            offsets = solve_exact(joined(street, leaders), step=1.0, favour=favour, fixed=fixed).offsets
            for signal in rows.keys() - fixed:
                waved.starts[rows[signal]] = round(offsets[signal])
            locked.update(rows.values())
    return space.tied(waved), locked


def all_waves(space: Space, plan: Candidate, required: Corridor | None) -> list[Candidate]:
    """Over speeds and favoured directions. A `required` corridor also gets its equal band at its speed."""
    corridors = space.corridors[:MOST_CORRIDORS]
    timed = [[each.at_speed(speed=None, factor=factor) for each in corridors] for factor in SPEED_FACTORS]
    recipes: list[tuple[list[Corridor], Way | None]] = list(product(timed, (None, *WAYS)))
    return [
        waves(space, plan, *recipe)[0]
        for recipe in recipes + ([([required, *timed[0]], None)] if required else [])
    ]


def nominal_street(space: Space, plan: Candidate, corridor: Corridor) -> Street | None:
    """The corridor with every stage at its planned length and start 0. None without a common cycle."""
    if not set(corridor.signals) <= space.rows.keys():
        return None
    rows = {signal: space.rows[signal] for signal in corridor.signals}
    cycles = plan.cycles.round(3)
    cycle = float(cycles[list(rows.values())].max())
    if any(plan.modes[row] != Control.TIMED or not divides(cycles[row], cycle) for row in rows.values()):
        return None

    def green(signal: str, links: Sequence[int]) -> Windows:
        return space.phasing(plan, rows[signal]).stages.green(links, plan.durations[rows[signal]].tolist())

    return street_with(corridor, green, cycle)
