"""Where the search sets out from: cycles, splits by flow, and green waves."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from sumo_bandsync.bandwidth.corridors import street_with
from sumo_bandsync.bandwidth.exact import solve_exact
from sumo_bandsync.bandwidth.goal import WAYS, Way
from sumo_bandsync.bandwidth.street import Street
from sumo_bandsync.delay.candidate import Candidate, Control, Floats
from sumo_bandsync.delay.links import Links
from sumo_bandsync.delay.queue_model import GREEN, RED
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.search.space import Space
from sumo_bandsync.signals.windows import Windows, ceil_to, divides

CYCLES = (36.0, 44.0, 52.0, 60.0, 70.0, 80.0, 90.0, 104.0, 120.0, 140.0)
SPEED_FACTORS = (0.9, 0.75)
MOST_CORRIDORS = 40


def timings(space: Space, links: Links) -> list[Candidate]:
    """With retiming, one candidate per common cycle, its greens shared by flow. Else the given timing."""
    if not space.retimable:
        return [space.given]
    shortest = sorted(space.phasings[row].stages.shortest_cycle for row in space.retimable)
    found = [space.given]
    for cycle in [cycle for cycle in CYCLES if cycle >= shortest[len(shortest) // 2]] or [
        ceil_to(shortest[-1], 2.0)
    ]:
        plan = space.given.copy()
        for row in space.retimable:
            own = max(cycle, ceil_to(space.phasings[row].stages.shortest_cycle, 1.0))
            space.set_cycle(plan, row, own, _greens_by_flow(space, links, row))
            plan.modes[row] = Control.TIMED
        found.append(plan)
    return found


def _greens_by_flow(space: Space, links: Links, row: int) -> Floats:
    """Each green in proportion to the busiest movement that it serves, with something for the idle."""
    stages, approaches = space.phasings[row].stages, links.approaches
    wanted = np.array(stages.durations)
    wanted[list(stages.greens)] = 1e-3
    for movement in np.flatnonzero((approaches.movement_signal == row) & (approaches.movement_link >= 0)):
        lights = approaches.lights[row, :, approaches.movement_link[movement]]
        serving = [index for index in stages.greens if lights[index] != RED]
        if len(serving) < len(stages.greens):
            shares = np.array([stages.durations[index] * (1 + (lights[index] == GREEN)) for index in serving])
            load = (links.flows[movement] / links.widths[movement]) ** 0.7
            wanted[serving] = np.maximum(wanted[serving], load * shares / max(shares.sum(), 1e-9))
    return wanted


def waves(
    space: Space, plan: Candidate, corridors: Sequence[Corridor], required: Corridor | None
) -> list[Candidate]:
    """The timing with band solutions for its offsets, over speeds and favoured directions.

    A corridor that is `required` to have a band also gets its widest equal one, at its own speed.
    """
    timed = [
        [each.at_speed(speed=None, factor=factor) for each in corridors[:MOST_CORRIDORS]]
        for factor in SPEED_FACTORS
    ]
    recipes: list[tuple[list[Corridor], Way | None]] = list(product(timed, (None, *WAYS)))
    found = []
    for streets, favour in recipes + ([([required, *timed[0]], None)] if required else []):
        waved, locked = plan.copy(), set(range(len(space.signals))) - set(space.movable)
        for corridor in streets:
            street = nominal_street(space, waved, corridor)
            if street is None:
                continue
            rows = {signal: space.rows[signal] for signal in street.signals}
            fixed = {signal: float(round(waved.starts[row])) for signal, row in rows.items() if row in locked}
            for signal, offset in solve_exact(street, step=1.0, favour=favour, fixed=fixed).offsets.items():
                if rows[signal] not in locked:
                    waved.starts[rows[signal]] = round(offset)
            locked.update(rows.values())
        found.append(waved)
    return found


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
        return space.phasings[rows[signal]].stages.green(links, plan.durations[rows[signal]].tolist())

    return street_with(corridor, green, cycle).changed(lambda gate: replace(gate, weight=1.0))
