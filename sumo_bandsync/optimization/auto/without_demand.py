"""Coordination without demand: splits by road class and lanes, and two-way bands wide enough to use."""

import threading
from collections.abc import Iterator, Sequence

from sumo_bandsync.bandwidth.exact import equal_band, solve_exact
from sumo_bandsync.bandwidth.sections import USEFUL_BAND
from sumo_bandsync.bandwidth.street import Offsets, Street, joined, locked
from sumo_bandsync.delay.candidate import Candidate, Control
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand, Stream, VehicleType
from sumo_bandsync.optimization.auto.sections import in_step
from sumo_bandsync.optimization.cycles import ladder
from sumo_bandsync.optimization.search import starts
from sumo_bandsync.optimization.search.space import Space

# Vehicles per hour and lane on the highest class of road at a junction, and on the others.
MAJOR_FLOW, MINOR_FLOW = 400.0, 250.0
# How often a turn is taken, beside going straight on.
TURN_WEIGHT = 0.15
# Without flows nothing shows that a short cycle has the capacity, or that a long one is needed.
MODERATE_CYCLES = (60.0, 120.0)

Sections = list[tuple[Corridor, list[str]]]


def nominal_demand(space: Space) -> Demand:
    """An hour of traffic on each approach, by its lanes and its class."""
    network, streams = space.scenario.network, []
    for signal in space.signals:
        approaches = [
            network.edges[name] for name in dict.fromkeys(c.source for c in network.controlled[signal])
        ]
        highest = max(edge.priority for edge in approaches)
        for edge in approaches:
            turns = {target: own[0].turn for target, own in network.movements().get(edge.id, {}).items()}
            weights = {
                target: 1.0 if turn == "s" else TURN_WEIGHT
                for target, turn in turns.items()
                if turn not in "tT"
            }
            flow = edge.lane_count() * (MAJOR_FLOW if edge.priority == highest else MINOR_FLOW)
            for target, weight in weights.items():
                streams.append(
                    Stream(
                        (edge.id, target), VehicleType(), 0.0, 3600.0, flow * weight / sum(weights.values())
                    )
                )
    return Demand(streams)


def widest_two_way(space: Space, stopped: threading.Event) -> tuple[Candidate, Sections]:
    """The timing on the one cycle that gives the most band, and each corridor's sections."""
    timings: Iterator[Candidate] = iter([space.given])
    if space.retimable:
        model, (low, high) = space.fluid_model(nominal_demand(space)), space.freedom.cycles
        shortest = max(space.phasings[row].stages.shortest_cycle for row in space.retimable)
        low = min(high, max(low, MODERATE_CYCLES[0], shortest))
        cycles = ladder(low, max(low, min(high, MODERATE_CYCLES[1])), space.step)
        timings = (starts.on_cycles(space, model, cycle) for cycle in cycles)
    options = []
    for timing in timings:
        options.append(_banded(space, timing))
        if stopped.is_set():
            break
    _, plan, sections = max(options, key=lambda option: option[0])
    banded = {space.leaders.get(space.rows[s], space.rows[s]) for _, signals in sections for s in signals}
    return space.tied(space.given.taking(plan, banded)), sections


def _banded(space: Space, timing: Candidate) -> tuple[float, Candidate, Sections]:
    """The largest corridor comes first. Each later section works around the offsets that are settled."""
    plan, leaders, worth, sections = timing.copy(), space.lags(timing), 0.0, []
    moving = {row for own in space.movable for row in space.group(own)}
    fixed = {signal: float(plan.starts[row]) for signal, row in space.rows.items() if row not in moving}
    cycles = {
        s: round(float(plan.cycles[row]), 3)
        for s, row in space.rows.items()
        if plan.modes[row] == Control.TIMED
    }
    for corridor in space.corridors:
        for run, _ in in_step(corridor, cycles):
            whole = starts.nominal_street(space, plan, corridor.only(run))
            assert whole is not None
            while len(run) > 1:
                parts = (joined(_part(whole, run[:count]), leaders) for count in range(2, len(run) + 1))
                count = 1 + next(
                    (place for place, part in enumerate(parts) if not _is_usable(part, fixed)), len(run) - 1
                )
                if corridor.only(run[:count]).has_a_link:
                    wave = solve_exact(
                        joined(_part(whole, run[:count]), leaders), step=space.step, fixed=fixed
                    )
                    fixed |= wave.offsets
                    worth += corridor.outbound.lanes * (count - 1) * sum(wave.bands.widths) / whole.cycle
                    sections.append((corridor, run[:count]))
                run = run[count:]
    for signal, offset in fixed.items():
        plan.starts[space.rows[signal]] = offset
    return worth, space.tied(plan), sections


def _part(street: Street, signals: Sequence[str]) -> Street:
    return Street(
        street.cycle,
        *(tuple(gate for gate in gates if gate.signal in signals) for gates in street.directions),
    )


def _is_usable(street: Street, fixed: Offsets) -> bool:
    # Rounding the offsets can cost a second.
    return equal_band(locked(street, fixed)) >= USEFUL_BAND + 1
