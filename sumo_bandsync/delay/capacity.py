"""Whether a cycle's greens can carry the demand."""

from collections.abc import Mapping

from sumo_bandsync.network.demand import Demand
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import PASSING, Program
from sumo_bandsync.sumo.scenario import Scenario

# Of each green, this much passes before vehicles move at full rate, less what they use of the yellow.
LOST_TIME = 1.0


def saturation(
    scenario: Scenario, demand: Demand, programs: Mapping[str, Program], headway: float
) -> tuple[float, str]:
    """The highest ratio of flow to capacity over all lanes of these signals, and the signal that has it."""
    worst = (0.0, "")
    for signal, program in programs.items():
        stages = Phasing.of(program, (), {}, scenario.clock).stages
        loads: dict[tuple[str, int], float] = {}
        for move in dict.fromkeys((each.source, each.target) for each in scenario.network.controlled[signal]):
            connections = [
                each for each in scenario.network.movements().get(move[0], {}).get(move[1], ()) if each.signal
            ]
            for each in connections:
                passing = [state[each.link] in PASSING or state[each.link] == "s" for state in stages.states]
                starts = sum(now and not passing[index - 1] for index, now in enumerate(passing))
                green = (
                    sum(d for d, now in zip(stages.durations, passing, strict=True) if now)
                    - LOST_TIME * starts
                )
                if green > 0:
                    need = (
                        demand.turns.get(move, 0.0) / len(connections) * headway / 3600 * stages.cycle / green
                    )
                    loads[each.source, each.source_lane] = (
                        loads.get((each.source, each.source_lane), 0.0) + need
                    )
        worst = max(worst, (max(loads.values(), default=0.0), signal))
    return worst
