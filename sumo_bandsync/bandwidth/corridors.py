"""From a corridor and its programs to plain numbers."""

from collections.abc import Iterable, Mapping

from sumo_bandsync.bandwidth.street import Gate, Street, Traffic
from sumo_bandsync.errors import InputError
from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.signals.phasing import Phasing, can_be_timed
from sumo_bandsync.signals.program import Clock, Program
from sumo_bandsync.signals.timing import green_windows, why_no_cycle
from sumo_bandsync.signals.windows import Windows
from sumo_bandsync.sumo.scenario import Scenario

# Drivers dawdle and lose time pulling away, so platoons run below the limit. docs/methods.md has
# the measurement.
SPEED_FACTOR = 0.85


def street_of(corridor: Corridor, programs: Mapping[str, Program], cycle: float, clock: Clock) -> Street:
    """The corridor's gates. Each program must hold `cycle` or a whole fraction of it."""
    outbound, inbound = (gates_of(way, programs, cycle, clock) for way in corridor.directions)
    return Street(cycle, outbound, inbound)


def gates_of(way: Direction, programs: Mapping[str, Program], cycle: float, clock: Clock) -> tuple[Gate, ...]:
    return tuple(
        Gate(
            line.signal,
            way.time_at(line.position),
            (green_windows(programs[line.signal], line.links, clock) or Windows(cycle, ())).repeated(cycle),
            line.position,
            way.limit_between(before.position, line.position),
            # A band between two stop lines serves only those who go straight through both.
            max(min(before.flow, line.flow), 1.0),
        )
        for before, line in zip(way.stop_lines[:1] + way.stop_lines, way.stop_lines, strict=False)
    )


def traffic_of(corridor: Corridor, flows: tuple[float, float] | None = None, headway: float = 2.0) -> Traffic:
    outbound, inbound = flows or (corridor.outbound.flow, corridor.inbound.flow)
    return Traffic(outbound, inbound, headway, corridor.outbound.lanes, corridor.inbound.lanes)


def phasings_of(
    scenario: Scenario, programs: Mapping[str, Program], corridors: Iterable[Corridor]
) -> dict[str, Phasing]:
    """A phasing for each program, which guarantees the greens of the corridors through it."""
    main: dict[str, list[tuple[int, ...]]] = {signal: [] for signal in programs}
    for corridor in corridors:
        for signal in main.keys() & set(corridor.signals):
            main[signal] += corridor.links(signal)
    phasings = {}
    for signal, program in programs.items():
        if not can_be_timed(program):
            raise InputError(
                f"Signal {signal!r} {why_no_cycle(program)}, so it cannot be coordinated. "
                "Choose another of its programs with `programs`, or a corridor without it with `signals`."
            )
        phasings[signal] = Phasing.of(
            program, main[signal], scenario.network.crossings.get(signal, {}), scenario.clock
        )
    return phasings
