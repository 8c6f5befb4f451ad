"""An imported controller's phases and changes, with the numbers and names that its file gives them."""

from collections.abc import Iterator
from dataclasses import replace

from sumo_bandsync.exchange.sequencing import PhaseTiming, Sequencing
from sumo_bandsync.exchange.utdf.lights import Lights
from sumo_bandsync.exchange.utdf.model import Split, Timing
from sumo_bandsync.exchange.utdf.phase_cells import phase_words
from sumo_bandsync.signals.controllers.base import changed


def file_sequencing(lights: Lights) -> Sequencing:
    """The file's phases in its rings and barriers. A single ring needs no barrier."""
    timing = lights.timing
    splits = list(timing.splits.values())
    rings = sorted({split.ring for split in splits})
    barriers = sorted({split.barrier for split in splits})

    def cell(barrier: int, ring: int) -> tuple[int, ...]:
        return tuple(at for at, split in enumerate(splits) if (split.barrier, split.ring) == (barrier, ring))

    sides = tuple(tuple(cell(barrier, ring) for ring in rings) for barrier in barriers)
    if len(rings) == 1:
        sides = ((tuple(range(len(splits))),),)
    return Sequencing(tuple(_phase(lights, split) for split in splits), sides, not timing.runs_free)


def _phase(lights: Lights, split: Split) -> PhaseTiming:
    timing = lights.timing
    green = "".join(
        "G" if split.number in movement.protected else "g" if split.number in movement.permitted else "r"
        for movement in lights.movements
    )
    start = timing.wrap(split.start - lights.stages[0].start)
    yellow_starts, red_starts = start + split.green, start + split.green + split.yellow
    intervals = (
        (start, yellow_starts, green),
        (yellow_starts, red_starts, green.lower().replace("g", "y")),
        (red_starts, red_starts + split.red, "r" * len(green)),
    )
    phase = PhaseTiming(
        str(split.number),
        intervals,
        minimum=split.min_green,
        maximum=split.green,
        least=split.shortest_split_green,
        gaps_out=not timing.is_held(split),
        is_coordinated=split.number in timing.reference and not timing.runs_free,
        places=(),
        stated_yellow=split.yellow,
    )
    return replace(phase, walk=split.walk, ped_clearance=split.dont_walk) if split.walk else phase


def file_changes(old: Lights, new: Lights, *, with_offset: bool) -> Iterator[str]:
    """How two timings of a controller differ, in words."""
    before, after = old.timing, new.timing
    if before.control != after.control:
        yield f"{before.control.words} becomes {after.control.words}"
    if before.cycle != after.cycle and not after.runs_free:
        yield changed("cycle", before.cycle, after.cycle)
    if before.reference != after.reference and not after.runs_free:
        yield f"the offset refers to {after.reference_event}"
    if with_offset and before.offset != after.offset and not after.runs_free:
        yield changed("offset", before.offset, after.offset)
    yield from phase_words(old, new)
    for ring in sorted({split.ring for split in after.splits.values()}):
        kept = [number for number in _ring(after, ring) if number in before.splits]
        if kept != [number for number in _ring(before, ring) if number in after.splits]:
            yield f"ring {ring} runs phases {', '.join(map(str, _ring(after, ring)))}"
    for number in sorted(after.splits.keys() & before.splits.keys()):
        was, split = before.splits[number], after.splits[number]
        times = (
            ("split", was.length, split.length),
            ("yellow", was.yellow, split.yellow),
            ("all-red", was.red, split.red),
            ("min green", was.min_green, split.min_green),
            ("extension", was.extension, split.extension),
        )
        yield from (changed(f"phase {number} {name}", a, b) for name, a, b in times if a != b)
        if was.recall != split.recall:
            yield f"phase {number} recall {was.recall.name.lower()} -> {split.recall.name.lower()}"
        if was.fixed_force_off != split.fixed_force_off:
            yield f"phase {number} gets a {'fixed' if split.fixed_force_off else 'floating'} force-off"


def _ring(timing: Timing, ring: int) -> list[int]:
    return [number for number, split in timing.splits.items() if split.ring == ring]
