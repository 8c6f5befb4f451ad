"""The fluid (uniform-delay) model, which is fast enough to search all offsets at once.

Vehicles do not meet: each looks up its wait by where in the cycle it reaches a stop line. It knows
nothing of spillback, so its plans are only starting points for the queue model.
"""

from collections.abc import Iterable

import numpy as np

from sumo_bandsync.delay.candidate import Candidate, Control, Floats
from sumo_bandsync.delay.fluid_loops import Journeys, Neighbours, anneal_offsets, fluid_waits
from sumo_bandsync.delay.links import Links
from sumo_bandsync.delay.queue_model import RED, SHORTEST_STOP, Behaviour, Vehicles

SLICES = 180
MOVES_PER_SIGNAL = 1000
# Beyond this many vehicles at the mean signal, a sample stands for all.
PASSES_PER_SIGNAL = 300
# A queue that never clears has no steady wait, so a movement counts as at most this saturated.
FULLEST = 0.9


def fluid_offsets(
    plan: Candidate,
    rows: Iterable[int],
    links: Links,
    vehicles: Vehicles,
    behaviour: Behaviour,
    random: np.random.Generator,
) -> Candidate:
    """The plan with the offsets, at the signals in `rows`, that suit these vehicles."""
    movable = {row for row in rows if plan.modes[row] == Control.TIMED}
    near = [[other for other in own if other in movable] for own in links.neighbours]
    found = plan.copy()
    if movable and len(vehicles.due):
        anneal_offsets(
            _journeys(links, vehicles, behaviour.slowness, random),
            waits(plan, links, vehicles, behaviour),
            plan.cycles,
            found.starts,
            np.array(sorted(movable)),
            Neighbours(
                np.cumsum([0, *map(len, near)]),
                np.array([other for own in near for other in own], dtype=np.int64),
            ),
            MOVES_PER_SIGNAL * len(movable),
            random,
        )
    return found


def waits(plan: Candidate, links: Links, vehicles: Vehicles, behaviour: Behaviour) -> Floats:
    """Seconds lost, by movement and slice of the cycle, if the other vehicles arrive evenly."""
    approaches, slices = links.approaches, plan.cycles / SLICES
    middles = np.arange(SLICES) + 0.5
    stages = [
        np.searchsorted(np.cumsum(own), middles * length)
        for own, length in zip(plan.durations, slices, strict=True)
    ]
    loads = _loads(vehicles, behaviour.headway, len(approaches.lane_storage))
    table = np.zeros((len(loads), SLICES))
    for movement, (row, link) in enumerate(
        zip(approaches.movement_signal, approaches.movement_link, strict=True)
    ):
        passing = approaches.lights[row, stages[row], link] != RED
        if link >= 0 and plan.modes[row] == Control.TIMED and passing.any():
            table[movement] = slices[row] * fluid_waits(
                passing, min(loads[movement], FULLEST * passing.mean())
            )
    restarts = approaches.movement_restart[:, None] + behaviour.lost_time
    table += restarts * np.minimum(1.0, table / SHORTEST_STOP)
    return table


def _loads(vehicles: Vehicles, headways: Floats, lane_count: int) -> Floats:
    """For each movement, the share of the time that its lanes need green."""
    lanes, movements = vehicles.traversal_lanes, vehicles.traversal_movement
    shares = (lanes >= 0) / (lanes >= 0).sum(axis=1, keepdims=True)
    busy = np.bincount(lanes.clip(0).ravel(), (shares * headways[movements, None]).ravel(), lane_count)
    met = np.bincount(movements, (busy[lanes] * shares).sum(axis=1), len(headways))
    loads: Floats = met / np.bincount(movements, minlength=len(headways)).clip(1)
    return loads / max(1.0, float(np.ptp(vehicles.due)))


def _journeys(links: Links, vehicles: Vehicles, slowness: float, random: np.random.Generator) -> Journeys:
    count, lengths = len(links.phasings), np.diff(vehicles.first_traversal)
    chosen = random.random(len(lengths)) < PASSES_PER_SIGNAL * count / lengths.sum()
    traversals, lengths = np.repeat(chosen, lengths), lengths[chosen]
    movements = vehicles.traversal_movement[traversals]
    signals = links.approaches.movement_signal[movements]
    passes = np.unique(np.stack([signals, np.repeat(np.arange(len(lengths)), lengths)]), axis=1)
    return Journeys(
        vehicles.due[chosen],
        np.cumsum([0, *lengths]),
        signals,
        movements,
        vehicles.traversal_time[traversals] * slowness,
        np.searchsorted(passes[0], np.arange(count + 1)),
        np.ascontiguousarray(passes[1]),
    )
