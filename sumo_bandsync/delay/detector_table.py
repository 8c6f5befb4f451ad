"""Which lanes prolong each green, by the rules with which SUMO assigns its detectors to phases."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.delay.arrays import Booleans
from sumo_bandsync.delay.stage_table import GREEN, RED, YIELD
from sumo_bandsync.network.network import Connection, Network
from sumo_bandsync.signals.phasing import Phasing

Lights = NDArray[np.int8]
"""By stage and link."""


def detector_table(network: Network, phasings: Sequence[Phasing], lights: NDArray[np.int8]) -> Booleans:
    """Like `lights`, by sequence, stage and link: whether the stage listens to that link's lane."""
    table = np.zeros(lights.shape, dtype=bool)
    for row, phasing in enumerate(phasings):
        program = phasing.prepared.program
        if program.kind == "static":
            continue
        lanes: dict[tuple[str, int], list[Connection]] = defaultdict(list)
        for connection in network.controlled[phasing.signal]:
            lanes[connection.source, connection.source_lane].append(connection)
        for connections in lanes.values():
            links = [connection.link for connection in connections]
            if program.kind == "NEMA":
                is_detected = (lights[row][:, links] == GREEN).any(axis=1)
            elif program.kind == "actuated" and not program.parameter("jam-threshold"):
                is_detected = _all_can_leave(network, connections, lights[row])
            else:
                is_detected = (lights[row][:, links] != RED).any(axis=1)
            table[row][:, links] |= is_detected[:, None]
    return table


def _all_can_leave(network: Network, connections: Sequence[Connection], lights: Lights) -> Booleans:
    """By stage, whether no vehicle in the lane is likely to stand on its detector and hold the green."""
    has_protected_link = (lights[:, [connection.link for connection in connections]] == GREEN).any(axis=1)
    is_only_lane = network.edges[connections[0].source].lane_count() == 1
    can_leave = np.ones(len(lights), dtype=bool)
    for connection in connections:
        light = lights[:, connection.link]
        is_minor_turn = connection.turn in "tT" or not (light == GREEN).any()
        foes = [
            foe.link
            for foe in network.controlled[connection.signal or ""]
            if foe.link in connection.yields_to and foe.source != connection.source
        ]
        is_unopposed = (lights[:, foes] == RED).all(axis=1)
        counts_as_green = is_only_lane | is_unopposed | (is_minor_turn & has_protected_link)
        can_leave &= (light == GREEN) | ((light == YIELD) & counts_as_green)
    return can_leave
