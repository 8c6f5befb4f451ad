"""Saturation flow, lost time, and whether a cycle's greens can carry the demand."""

from collections import defaultdict
from collections.abc import Mapping

from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.program import PASSING
from sumo_bandsync.signals.splits import Stages

# Of each green, this much passes before vehicles move at full rate, less what they use of the yellow.
LOST_TIME = 1.0


def degree_of_saturation(
    network: Network, flows: Mapping[tuple[str, str], float], stages: Mapping[str, Stages], headway: float
) -> tuple[float, str]:
    """The highest v/c over all lanes of these signals, and the signal that has it."""
    worst = (0.0, "")
    for signal, own in stages.items():
        loads: dict[tuple[str, int], float] = defaultdict(float)
        for move in dict.fromkeys((each.source, each.target) for each in network.controlled[signal]):
            connections = [
                each for each in network.movements().get(move[0], {}).get(move[1], ()) if each.signal
            ]
            for each in connections:
                passing = [state[each.link] in PASSING or state[each.link] == "s" for state in own.states]
                starts = sum(now and not passing[index - 1] for index, now in enumerate(passing))
                green = (
                    sum(d for d, now in zip(own.durations, passing, strict=True) if now) - LOST_TIME * starts
                )
                if green > 0:
                    need = flows.get(move, 0.0) / len(connections) * headway / 3600
                    loads[each.source, each.source_lane] += need * own.cycle / green
        worst = max(worst, (max(loads.values(), default=0.0), signal))
    return worst
