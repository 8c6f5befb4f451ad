"""The file's own account of each controller, kept in the imported network.

It lets any later timing of the signal be told in the file's terms, by the same code that exports it.
"""

import json
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from sumo_bandsync.exchange.utdf import RECORD_OF
from sumo_bandsync.exchange.utdf.layout import Layout
from sumo_bandsync.exchange.utdf.lights import Lights
from sumo_bandsync.exchange.utdf.model import (
    Control,
    InexpressibleError,
    Movement,
    Notes,
    Recall,
    ReferencePoint,
    Split,
    Timing,
)
from sumo_bandsync.exchange.utdf.programs import is_same_timing, program_of
from sumo_bandsync.exchange.utdf.retiming import retimed
from sumo_bandsync.network.names import movement_key
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.controllers import Controller


def junction_parameters(lights: Lights, layout: Layout) -> Iterator[tuple[str, str]]:
    """The keys and values that the network keeps for a controller: its record, and its movements' names."""
    record = {
        "timing": asdict(lights.timing),
        "movements": [asdict(movement) for movement in lights.movements],
        "bearings": {node: lights.bearings[node] for node in lights.timing.nodes},
    }
    yield f"{RECORD_OF}{lights.signal}", json.dumps(record, separators=(",", ":"))
    for movement in lights.movements:
        key = movement_key(layout[movement.source][-1].id, layout[movement.target][0].id)
        yield key, lights.name_of(movement)


def in_file_terms(network: Network, controller: Controller) -> Lights | None:
    """The controller as an export would write it. None without a record, or if UTDF cannot express it."""
    signal = controller.program.signal
    text = network.parameters.get(RECORD_OF + signal)
    if text is None:
        return None
    try:
        lights = _lights(int(signal), json.loads(text))
        given = program_of(lights, Notes())
    except (KeyError, IndexError, TypeError, ValueError):
        # The record was edited by hand. The sheet can do without it.
        return None
    if is_same_timing(given, controller.program):
        return lights
    try:
        return retimed(lights, given, controller)
    except InexpressibleError:
        return None


def _lights(signal: int, record: dict[str, Any]) -> Lights:
    timing = _with_tuples(record["timing"])
    splits = [Split(**split | {"recall": Recall(split["recall"])}) for split in timing["splits"].values()]
    timing["splits"] = {split.number: split for split in splits}
    timing["control"] = Control(timing["control"])
    timing["point"] = ReferencePoint(timing["point"])
    movements = [Movement(**_with_tuples(movement)) for movement in record["movements"]]
    bearings = {
        int(node): {int(neighbour): angle for neighbour, angle in legs.items()}
        for node, legs in record["bearings"].items()
    }
    return Lights(signal, Timing(**timing), movements, bearings)


def _with_tuples(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: tuple(value) if isinstance(value, list) else value for name, value in fields.items()}
