"""Where to cut a street whose band is too thin to use."""

from dataclasses import dataclass
from functools import cache

from sumo_bandsync.bandwidth.exact import equal_band
from sumo_bandsync.bandwidth.street import Street

# A band for fewer than about four cars a lane, or under a third of the green, is hardly noticed.
USEFUL_BAND = 8.0
USEFUL_SHARE = 1 / 3


@dataclass(frozen=True)
class Section:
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

    def section(first: int, end: int) -> Section:
        signals = order[first:end]
        outbound, inbound = (
            tuple(gate for gate in gates if gate.signal in signals) for gates in street.directions
        )
        return Section(signals, equal_band(Street(street.cycle, outbound, inbound)))

    @cache
    def best(first: int) -> tuple[Section, ...] | None:
        options = []
        for end in range(first + 2, len(order) + 1):
            own = section(first, end)
            if own.band < useful:
                break
            rest = () if end == len(order) else best(end)
            if rest is not None:
                options.append((own, *rest))
        return min(options, key=lambda cut: (len(cut), -min(part.band for part in cut)), default=None)

    return () if equal_band(street) >= useful else best(0) or ()
