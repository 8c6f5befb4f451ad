"""Where the search sets out from: cycles, splits by flow, and green waves."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from sumo_bandsync.bandwidth.exact import solve_exact
from sumo_bandsync.bandwidth.goal import WAYS, Way
from sumo_bandsync.bandwidth.street import Gate, Street
from sumo_bandsync.delay.links import Links
from sumo_bandsync.delay.queue_model import GREEN, RED
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.search.space import Candidate, Floats, Mode, Space
from sumo_bandsync.signals.program import PASSING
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
            plan.modes[row] = Mode.TIMED
        found.append(plan)
    return found


def _greens_by_flow(space: Space, links: Links, row: int) -> Floats:
    """Each green in proportion to the busiest movement that it serves, with something for the idle."""
    stages, roads = space.phasings[row].stages, links.roads
    wanted = np.array(stages.durations)
    wanted[list(stages.greens)] = 1e-3
    for movement in np.flatnonzero((roads.movement_signal == row) & (roads.movement_link >= 0)):
        lights = roads.lights[row, :, roads.movement_link[movement]]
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
        waved, settled = plan.copy(), set(range(len(space.signals))) - set(space.movable)
        for corridor in streets:
            street = nominal_street(space, waved, corridor)
            if street is None:
                continue
            rows = {signal: space.signals.index(signal) for signal in street.signals}
            fixed = {
                signal: float(round(waved.starts[row])) for signal, row in rows.items() if row in settled
            }
            for signal, offset in solve_exact(street, step=1.0, favour=favour, fixed=fixed).offsets.items():
                if rows[signal] not in settled:
                    waved.starts[rows[signal]] = round(offset)
            settled.update(rows.values())
        found.append(waved)
    return found


def nominal_street(space: Space, plan: Candidate, corridor: Corridor) -> Street | None:
    """The corridor with every stage at its planned length and start 0. None without a common cycle."""
    if not set(corridor.signals) <= set(space.signals):
        return None
    rows = {signal: space.signals.index(signal) for signal in corridor.signals}
    cycles = plan.cycles.round(3)
    cycle = float(cycles[list(rows.values())].max())
    if any(plan.modes[row] != Mode.TIMED or not divides(cycles[row], cycle) for row in rows.values()):
        return None

    def green(row: int, links: Sequence[int]) -> Windows:
        ends = np.cumsum([0.0, *plan.durations[row]]).tolist()
        states = enumerate(space.phasings[row].stages.states)
        spans = (
            (ends[index], ends[index + 1])
            for index, state in states
            if all(state[link] in PASSING for link in links)
        )
        return Windows(float(cycles[row]), tuple(spans)).repeated(cycle)

    outbound, inbound = (
        tuple(
            Gate(line.signal, way.time_at(line.position), green(rows[line.signal], line.links))
            for line in way.stop_lines
        )
        for way in corridor.directions
    )
    return Street(cycle, outbound, inbound)
