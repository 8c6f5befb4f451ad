"""Round offsets to the simulation's step."""

from sumo_bandsync.bandwidth.measure import measure
from sumo_bandsync.bandwidth.street import Offsets, Street
from sumo_bandsync.signals.windows import floor_to, wrap


def roundings(offsets: Offsets, cycle: float, step: float) -> list[Offsets]:
    """Every way to delay all signals alike and round down. Each has its first signal at 0."""
    found: list[Offsets] = []
    for lift in sorted({round(-offset % step, 9) for offset in offsets.values()}):
        rounded = {signal: floor_to(offset + lift, step) for signal, offset in offsets.items()}
        zero = next(iter(rounded.values()))
        found.append({signal: wrap(round(offset - zero, 6), cycle) for signal, offset in rounded.items()})
    return found


def snap(street: Street, offsets: Offsets, step: float) -> Offsets:
    """The rounding that costs the worse-hit band least, and among those the widest in sum."""
    wanted = measure(street, offsets).widths

    def kept(rounded: Offsets) -> tuple[float, float]:
        widths = measure(street, rounded).widths
        changes = [width - before for width, before in zip(widths, wanted, strict=True) if before > 0]
        return round(min(changes, default=0.0), 6), round(sum(widths), 6)

    return max(roundings(offsets, street.cycle, step), key=kept)
