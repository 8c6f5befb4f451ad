"""Coordination without demand: splits by road class and lanes, and two-way bands wide enough to use."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sumo_bandsync.bandwidth.exact import equal_band, solve_exact
from sumo_bandsync.bandwidth.sections import USEFUL_BAND
from sumo_bandsync.bandwidth.street import Leaders, Offsets, Street, joined, locked
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.movements import Movements
from sumo_bandsync.delay.saturation import Capacities
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand, Stream, VehicleType
from sumo_bandsync.network.network import Network
from sumo_bandsync.optimization.constraints import ladder
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.sections import in_step
from sumo_bandsync.optimization.design.splits import split_by_flow
from sumo_bandsync.optimization.design.waves import planned_street

# Vehicles per hour and lane on the highest class of road at a junction, and on the others.
MAJOR_FLOW, MINOR_FLOW = 400.0, 250.0
# How often a turn is taken, beside going straight on.
TURN_WEIGHT = 0.15
# Without flows nothing shows that a short cycle has the capacity, or that a long one is needed.
MODERATE_CYCLES = (60.0, 120.0)

Sections = list[tuple[Corridor, list[str]]]


class Banded(NamedTuple):
    """A timing with offsets for two-way bands."""

    worth: float
    """The sum over its sections of lanes x links x the bands' share of the cycle."""
    plan: Candidate
    sections: Sections


def widest_two_way(decisions: Decisions, deadline: Deadline) -> tuple[Candidate, Sections]:
    """The timing on the one cycle that gives the most band, and each corridor's sections."""
    options = []
    for timing in _timings(decisions):
        options.append(_banded(decisions, timing))
        if deadline.has_passed():
            break
    best = max(options, key=lambda option: option.worth)
    signals = (decisions.indices[name] for _, names in best.sections for name in names)
    leaders = set(map(decisions.ties.leader_of, signals))
    return decisions.tied(decisions.given.taking(best.plan, leaders)), best.sections


def nominal_demand(network: Network, signals: Sequence[str]) -> Demand:
    """An hour of traffic on each approach, by its lanes and its class."""
    streams = []
    for signal in signals:
        sources = dict.fromkeys(connection.source for connection in network.controlled[signal])
        approaches = [network.edges[name] for name in sources]
        highest = max(edge.priority for edge in approaches)
        for edge in approaches:
            turns = {target: lanes[0].turn for target, lanes in network.movements().get(edge.id, {}).items()}
            weights = {
                target: 1.0 if turn == "s" else TURN_WEIGHT
                for target, turn in turns.items()
                if turn not in "tT"
            }
            flow = edge.lane_count() * (MAJOR_FLOW if edge.priority == highest else MINOR_FLOW)
            for target, weight in weights.items():
                vehicles = flow * weight / sum(weights.values())
                streams.append(Stream((edge.id, target), VehicleType(), 0.0, 3600.0, vehicles))
    return Demand(streams)


def _timings(decisions: Decisions) -> Iterator[Candidate]:
    if not decisions.retimable:
        yield decisions.given
        return
    network, given = decisions.scenario.network, decisions.given
    demand = nominal_demand(network, decisions.names)
    movements = Movements(network, demand, decisions.names, decisions.scenario.clock.step)
    capacities = Capacities(movements, decisions.table.at(given.sequences))
    needed = max(decisions.shortest_cycle(given, signal) for signal in decisions.retimable)
    low, high = decisions.cycles
    low = min(high, max(low, MODERATE_CYCLES[0], needed))
    high = max(low, min(high, MODERATE_CYCLES[1]))
    for cycle in ladder(low, high, decisions.grain):
        yield split_by_flow(decisions, capacities, given.sequences, cycle)


def _banded(decisions: Decisions, timing: Candidate) -> Banded:
    """The largest corridor comes first. Each later section works around the offsets that are settled."""
    plan = timing.copy()
    leaders = decisions.lags(plan)
    moving = decisions.with_followers(decisions.movable)
    settled = {
        name: float(plan.starts[signal]) for name, signal in decisions.indices.items() if signal not in moving
    }
    cycles = {
        name: float(plan.cycles[signal])
        for name, signal in decisions.indices.items()
        if not plan.is_free[signal]
    }
    worth = 0.0
    sections = []
    for corridor in decisions.corridors:
        for run, cycle in in_step(corridor, cycles):
            street = planned_street(decisions, plan, corridor.only(run))
            while street and len(run) > 1:
                count = 1
                while count < len(run) and _is_usable(_part(street, run[: count + 1], leaders), settled):
                    count += 1
                if corridor.only(run[:count]).has_a_link:
                    wave = solve_exact(
                        _part(street, run[:count], leaders), step=decisions.grain, fixed=settled
                    )
                    settled |= wave.offsets
                    worth += corridor.outbound.lanes * (count - 1) * sum(wave.bands.widths) / cycle
                    sections.append((corridor, run[:count]))
                run = run[count:]
    for name, offset in settled.items():
        plan.starts[decisions.indices[name]] = offset
    return Banded(worth, decisions.tied(plan), sections)


def _part(street: Street, signals: Sequence[str], leaders: Leaders) -> Street:
    outbound, inbound = (
        tuple(gate for gate in gates if gate.signal in signals) for gates in street.directions
    )
    return joined(Street(street.cycle, outbound, inbound), leaders)


def _is_usable(street: Street, settled: Offsets) -> bool:
    # Rounding the offsets can cost a second.
    return equal_band(locked(street, settled)) >= USEFUL_BAND + 1
