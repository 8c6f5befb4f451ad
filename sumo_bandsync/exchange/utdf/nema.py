"""A controller as SUMO's NEMA program, where that runs it faithfully."""

import math
from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.exchange.utdf.lights import PROGRAM_ID, Lights
from sumo_bandsync.exchange.utdf.model import Movement, Notes, Recall, Split, Timing
from sumo_bandsync.signals.controllers.base import MIN_GREEN_OF
from sumo_bandsync.signals.program import Phase, Program, format_seconds
from sumo_bandsync.signals.windows import ceil_to

PHASES = range(1, 9)
STEP = 1.0
# The queue that a minimum green must clear: arrivals in a usual cycle, at a usual headway after a lost time.
USUAL_CYCLE, HEADWAY, LOST_TIME = 100.0, 2.0, 3.0
# With this many vehicles an hour, nineteen cycles in twenty have a call.
STEADY_CALLS = 108

Sides = list[list[list[Split]]]
"""The coordinated side of the barrier and the other, then the two rings, to their phases in order."""


def misfit(lights: Lights) -> str | None:
    """Why SUMO's NEMA controller cannot run these phases, if it cannot."""
    timing, splits = lights.timing, lights.timing.splits.values()
    if len({split.ring for split in splits}) == 1:
        return "one ring"
    sides = _cells(timing)
    if (
        len(sides) != 2
        or {s.ring for s in splits} != {1, 2}
        or any(len(cell) > 2 for side in sides for cell in side)
    ):
        return "more than two rings, two barriers or two phases between barriers"
    if any(split.number not in PHASES or split.green < 3 * STEP for split in splits):
        return "a phase number above 8, or a green under 3 s"
    if not _rings_meet(timing, sides) or any(
        timing.splits[n].barrier != _barrier(sides[0]) for n in timing.reference
    ):
        return "rings or coordinated phases that do not meet at a barrier"
    if any(
        m.turn != "R" and max(len(m.protected), len(m.permitted), len(m.phases) * (m.turn == "T")) > 1
        for m in lights.movements
    ):
        return "a green that spans several phases"
    if not timing.runs_free and max(late := _lateness(timing)) - min(late) > STEP:
        return "coordinated phases that turn yellow more than 1 s apart"
    return None


def nema_program(lights: Lights, notes: Notes) -> Program:
    """The program of a controller that has no `misfit`."""
    timing = lights.timing
    sides = [_filled(timing, side) for side in _cells(timing)]
    ends = [[cell[-1].number for cell in side] for side in sides]
    held = [number for number, split in timing.splits.items() if timing.is_held(split)]
    recalled = {n for n, split in timing.splits.items() if split.recall != Recall.NONE} | set(held)
    # SUMO holds the phases that it coordinates without being told.
    to_maximum = [n for n in held if n not in ends[0] or timing.splits[n].recall == Recall.MAXIMUM]
    if not timing.runs_free:
        if lagging := set(ends[0]).intersection(timing.splits).difference(recalled):
            notes.add(
                "SUMO holds the last phase before the coordinated barrier to its full split, "
                "even without a call",
                *(f"{lights.signal} phase {n}" for n in sorted(lagging)),
            )
        recalled |= set(ends[0])
    phases, minimums = {}, {}
    for side, before in zip(sides, sides[::-1], strict=True):
        for split, cell in ((each, own) for own in side for each in own):
            wanted, needs_recall = _for_undetected_lanes(lights, split)
            place = f"{lights.signal} phase {split.number}"
            if wanted > split.shortest_run or (needs_recall and split.number not in recalled):
                notes.add(
                    "SUMO does not detect a lane whose turn is only permitted, "
                    "so its phase gets a recall or a longer minimum green",
                    place,
                )
                recalled |= {split.number} if needs_recall else set()
            slack = 0.0 if timing.runs_free else _latest_arrival(cell, [*before[0], *before[1]])
            shortest = round(min(wanted, max(STEP, split.green - slack)), 1)
            if shortest < split.shortest_run:
                notes.add(
                    "A minimum green that fills its split is cut by a few seconds, "
                    "or SUMO would skip the phase",
                    place,
                )
            phases[split.number] = _phase(lights, split, shortest)
            least = min(split.green, max(split.shortest_split_green, shortest + slack))
            minimums[f"{MIN_GREEN_OF}{split.number}"] = format_seconds(least)
    parameters = {
        f"ring{ring + 1}": _listed([n for side in sides for n in [0, *(s.number for s in side[ring])][-2:]])
        for ring in (0, 1)
    } | {
        "barrierPhases": _listed(ends[1]),
        "barrier2Phases": _listed(ends[0]),
        "minRecall": _listed(sorted(recalled)),
        "maxRecall": _listed(sorted(to_maximum)),
        # TS2 keeps the coordinated green past its yield point whenever the next phase has no call.
        "controllerType": "Type170",
        "coordinate-mode": str(not timing.runs_free).lower(),
        "total-cycle-length": format_seconds(timing.cycle),
        "fixForceOff": str(_has_fixed_force_offs(timing, ends[0])).lower(),
    }
    if not timing.runs_free and not any(split.number in recalled for cell in sides[1] for split in cell):
        notes.add(
            "SUMO has no single yield point, "
            "so a coordinated green ends late when the first call comes after it",
            lights.signal,
        )
    last = sides[0][0][-1]
    offset = 0.0 if timing.runs_free else timing.wrap(last.start + last.length - head_start(timing))
    if any(abs(side[0][-1].clearance - side[1][-1].clearance) > 0.05 for side in sides):
        notes.add(
            "SUMO turns both rings yellow together at a barrier, although their clearances differ",
            lights.signal,
        )
    if any(m.on_red == "g" or (m.turn == "R" and len(m.phases) > 1) for m in lights.movements):
        notes.add("A free, yielding or overlapped turn shows yellow and red between phases", lights.signal)
    ordered = tuple(phases[number] for number in sorted(phases))
    return Program(
        str(lights.signal), PROGRAM_ID, "NEMA", offset, ordered, tuple((parameters | minimums).items())
    )


def head_start(timing: Timing) -> float:
    """The seconds by which the program runs early, so that no coordinated green ends late at the barrier."""
    return max(_lateness(timing))


def _latest_arrival(cell: Sequence[Split], before: Sequence[Split]) -> float:
    """How late SUMO may begin a phase of this cell. It skips one whose minimum then no longer fits.

    Force-offs and clearances last whole steps, and both rings cross the barrier together. Retiming may put
    any of the phases `before` the barrier last.
    """
    groups = [[split.clearance for split in before], *([split.clearance] for split in cell if len(cell) > 1)]
    return STEP - 0.1 + max(ceil_to(max(group), STEP) - min(group) for group in groups)


def _lateness(timing: Timing) -> list[float]:
    """For each coordinated phase, how long SUMO would hold it until the other ring turns yellow."""
    last = [cell[-1] for cell in _cells(timing)[0] if cell]
    shortest = min(split.clearance for split in last)
    coordinated = (timing.splits[number] for number in timing.reference)
    return [round(split.clearance - shortest, 1) if split in last else 0.0 for split in coordinated]


def _cells(timing: Timing) -> Sides:
    splits, main = timing.splits.values(), timing.splits[timing.reference[0]].barrier
    barriers = sorted({split.barrier for split in splits}, key=lambda barrier: barrier != main)
    return [
        [[s for s in splits if (s.barrier, s.ring) == (barrier, ring)] for ring in (1, 2)]
        for barrier in barriers
    ]


def _barrier(side: Sequence[Sequence[Split]]) -> int:
    return (side[0] or side[1])[0].barrier


def _rings_meet(timing: Timing, sides: Sides) -> bool:
    starts = [(side[0] or side[1])[0].start for side in sides]
    return all(
        [start, *(timing.wrap(split.start + split.length) for split in cell)]
        == [*(split.start for split in cell), end]
        for side, start, end in zip(sides, starts, starts[::-1], strict=True)
        for cell in side
        if cell
    )


def _filled(timing: Timing, side: list[list[Split]]) -> list[list[Split]]:
    """SUMO needs a phase in both rings. An empty one repeats a single phase, or else idles in red."""
    full = side[0] or side[1]
    if len(full) == 1:
        return [cell or full for cell in side]
    idle = replace(
        full[-1],
        number=(max if side[0] else min)(set(PHASES) - timing.splits.keys(), default=0),
        green=round(sum(split.length for split in full) - full[-1].clearance, 1),
        recall=Recall.NONE,
        min_green=0.0,
        min_split=0.0,
        walk=0.0,
        dont_walk=0.0,
    )
    return [cell or [idle] for cell in side]


def _phase(lights: Lights, split: Split, shortest: float) -> Phase:
    def light(movement: Movement) -> str:
        """The other ring shows the red of its own movements. Repeating it makes SUMO warn of a conflict."""
        owners = (lights.timing.splits[number] for number in movement.phases)
        is_beside = any(owner.barrier == split.barrier and owner.ring != split.ring for owner in owners)
        return "r" if is_beside and movement.on_red == "s" else movement.on_red

    pairs = zip(lights.greens, lights.movements, strict=True)
    state = "".join(greens.get(split.number) or light(movement) for greens, movement in pairs)
    return Phase(
        *(split.green, state, shortest, split.green),
        name=str(split.number),
        yellow=split.yellow,
        red=split.red,
        other=(("vehext", format_seconds(split.extension)),),
    )


def _for_undetected_lanes(lights: Lights, split: Split) -> tuple[float, bool]:
    """A minimum green, and whether a recall is needed, to serve the lanes that never show G.

    Only a lane with a G calls or extends a phase. The others depend on their neighbours' traffic.
    """
    pairs = list(zip(lights.movements, lights.greens, strict=True))
    detected = {(m.source, lane) for m, greens in pairs if "G" in greens.values() for lane in m.lanes}
    busiest = max(
        (
            (m.count or 0.0) / len(m.lanes)
            for m, greens in pairs
            if split.number in greens
            and m.on_red == "r"
            and not any((m.source, lane) in detected for lane in m.lanes)
        ),
        default=0.0,
    )
    if not busiest or lights.timing.is_held(split):
        return split.shortest_run, False
    calls = sum(
        m.count or 0.0
        for m, greens in pairs
        if m.on_red == "r"
        and any(
            light == "G" and lights.timing.splits[n].barrier == split.barrier for n, light in greens.items()
        )
    )
    queue = busiest * USUAL_CYCLE / 3600
    return max(
        split.shortest_run, round(LOST_TIME + HEADWAY * (queue + math.sqrt(queue)))
    ), calls < STEADY_CALLS


def _has_fixed_force_offs(timing: Timing, coordinated: Sequence[int]) -> bool:
    """SUMO has one setting for all phases, and a leading coordinated phase needs it to end on time."""
    others = [split for number, split in timing.splits.items() if number not in coordinated]
    leads = any(number not in coordinated for number in timing.reference)
    return leads or any(split.fixed_force_off or timing.is_held(split) for split in others)


def _listed(numbers: Sequence[int]) -> str:
    return ",".join(map(str, numbers))
