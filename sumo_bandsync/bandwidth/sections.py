"""Where to cut a street whose band is too thin to use."""

from dataclasses import dataclass

from sumo_bandsync.bandwidth.exact import equal_band
from sumo_bandsync.bandwidth.street import Street

# A band for fewer than about four cars a lane, or under a third of the green, is hardly noticed.
USEFUL_BAND = 8.0
USEFUL_SHARE = 1 / 3


@dataclass(frozen=True)
class Section:
    """Neighbouring signals that can share a band."""

    signals: tuple[str, ...]
    band: float
    """The equal band that the section could have on its own, in seconds."""


def propose_sections(street: Street, order: tuple[str, ...]) -> tuple[Section, ...]:
    """The fewest sections with useful bands. Empty if no cut is needed, or none helps."""
    if not street.outbound or not street.inbound or len(order) < 4:
        return ()
    useful = max(
        USEFUL_BAND, USEFUL_SHARE * min(gate.green.width for gate in (*street.outbound, *street.inbound))
    )

    if equal_band(street) >= useful:
        return ()

    def section(first: int, end: int) -> Section:
        signals = set(order[first:end])
        ways = [tuple(gate for gate in gates if gate.signal in signals) for gates in street.directions]
        return Section(
            order[first:end], equal_band(Street(street.cycle, *ways)) if any(ways) else street.cycle
        )

    # `best` holds the best cut of the street from each signal on. A band only narrows as its section
    # grows, so the furthest end of a useful section moves back with its first signal.
    best: dict[int, tuple[Section, ...]] = {len(order): ()}
    furthest = len(order)
    for first in reversed(range(len(order) - 1)):
        while furthest > first + 1 and section(first, furthest).band < useful:
            furthest -= 1
        if ends := [end for end in range(first + 2, furthest + 1) if end in best]:
            fewest = min(len(best[end]) for end in ends)
            cuts = [(section(first, end), *best[end]) for end in ends if len(best[end]) == fewest]
            best[first] = max(cuts, key=lambda cut: min(part.band for part in cut))
    return best.get(0, ())
