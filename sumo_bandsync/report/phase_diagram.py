"""A signal's ring-and-barrier or stage diagram, in which each phase shows its movements as arrows."""

import cmath
import math
from collections.abc import Iterable
from typing import Any

from sumo_bandsync.exchange.sequencing import PhaseTiming
from sumo_bandsync.exchange.timing_sheet import TimingSheet
from sumo_bandsync.network.geometry import heading
from sumo_bandsync.network.network import Connection, Network
from sumo_bandsync.report.tables import seconds
from sumo_bandsync.signals.program import PASSING

Data = dict[str, Any]

# In a picture that is 60 units wide: how far an arrow reaches from the middle, and the size of its head.
REACH, HEAD = 26.0, 5.5
# How far from the middle of the road a turn across traffic, the through lane and a turn at the kerb lie.
ACROSS, THROUGH, KERB = 4.0, 10.0, 16.0
# Approaches whose headings round to the same multiple of this share their arrows.
HEADING_STEP = math.pi / 8


def phase_diagram(sheet: TimingSheet) -> list[Data]:
    """Each side of the barrier with its length in seconds, and its rings with their phases."""
    order = sheet.listed
    sides = []
    for rings in order.barriers:
        lengths = [sum(_length(order.phases[number], order.has_splits) for number in ring) for ring in rings]
        cells = [[_cell(sheet, order.phases[number]) for number in ring] for ring in rings]
        sides.append({"length": max(lengths), "columns": max(map(len, rings)), "rings": cells})
    return sides


def _length(phase: PhaseTiming, has_splits: bool) -> float:
    """Phases without splits are drawn equally wide."""
    return phase.split if has_splits else 1.0


def _cell(sheet: TimingSheet, phase: PhaseTiming) -> Data:
    network, has_splits = sheet.scenario.network, sheet.listed.has_splits
    served = [way for way in network.controlled.get(sheet.signal, ()) if way.link >= 0]
    served = [way for way in served if phase.state[way.link] in PASSING]
    protected = _arrows(network, (way for way in served if phase.state[way.link].isupper()))
    permitted = _arrows(network, (way for way in served if phase.state[way.link].islower()))
    permitted = [arrow for arrow in permitted if arrow not in protected]
    return {
        "name": phase.name,
        "length": _length(phase, has_splits),
        "split": seconds(phase.split) if has_splits else "",
        "colours": {"green": phase.green, "yellow": phase.yellow, "red": phase.all_red} if has_splits else {},
        "movements": sheet.served(phase) or "no movement",
        "has_crossing": bool(phase.walk),
        "protected": "".join(line for line, _ in protected),
        "permitted": "".join(line for line, _ in permitted),
        "heads": "".join(head for _, head in protected + permitted),
    }


def _arrows(network: Network, ways: Iterable[Connection]) -> list[tuple[str, str]]:
    """The line and the head of each distinct arrow. Turning round is left out unless nothing else goes."""
    ways = list(ways)
    onward = [way for way in ways if way.turn not in "tT"]
    return list(dict.fromkeys(_arrow(network, way) for way in onward or ways))


def _arrow(network: Network, way: Connection) -> tuple[str, str]:
    """It is worked out for traffic that heads east and keeps right, and then turned and mirrored."""
    side = -1 if network.lefthand else 1
    angle = heading(network.edges[way.source].shape, at_end=True)
    rotation = cmath.rect(1, HEADING_STEP * round(angle / HEADING_STEP))
    turn = way.turn.lower()
    if turn == "s":
        start, tip = complex(-REACH, -THROUGH), complex(REACH, -THROUGH)
        bend, direction = complex(0, -THROUGH), 1 + 0j
    elif turn == "t":
        start, tip = complex(-REACH, -ACROSS), complex(-REACH + HEAD, ACROSS)
        bend, direction = complex(REACH / 2, 0), -1 + 0j
    elif turn == ("r" if network.lefthand else "l"):
        start, tip = complex(-REACH, -ACROSS), complex(-ACROSS, THROUGH + HEAD)
        bend, direction = complex(-ACROSS, -ACROSS), 1j
    else:
        start, tip = complex(-REACH, -KERB), complex(-THROUGH, -REACH - 2)
        bend, direction = complex(-THROUGH, -KERB), -1j

    def placed(point: complex) -> str:
        turned = complex(point.real, side * point.imag) * rotation
        return f"{turned.real:.0f} {-turned.imag:.0f}"

    neck = tip - HEAD * direction
    corners = (tip, neck + 0.6j * HEAD * direction, neck - 0.6j * HEAD * direction)
    return f"M{placed(start)}Q{placed(bend)} {placed(neck)}", f"M{'L'.join(map(placed, corners))}Z"
