"""A configuration that opens a scenario in sumo-gui, framed on a corridor."""

import os
from collections.abc import Sequence
from pathlib import Path

from lxml import etree

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.sumo.files.xml import Element, absolute
from sumo_bandsync.sumo.scenario import Scenario

# Shares of the speed limit, from standing to free flow. The scale does not rest on red against green.
SPEED_COLOURS = ((0.0, "213,94,0"), (0.4, "240,228,66"), (0.8, "86,180,233"))
# The place of "by speed" among sumo-gui's colour schemes for vehicles.
BY_SPEED = "8"
WINDOW = (1280, 800)
MARGIN = 1.25


def gui_settings(scenario: Scenario, corridor: Corridor | None) -> bytes:
    """View settings that frame the corridor, or the network, and colour vehicles by speed."""
    network = scenario.network
    everything = [point for edge in network.edges.values() for point in edge.shape]
    points = everything
    if corridor:
        inner = [
            point
            for way in corridor.directions
            for edge in way.edges[1:-1]
            for point in network.edges[edge].shape
        ]
        points = inner + [
            network.edges[line.edge].shape[-1] for way in corridor.directions for line in way.stop_lines
        ]
    (left, right), (bottom, top) = ((min(axis), max(axis)) for axis in zip(*points, strict=True))
    width, height = (max(axis) - min(axis) for axis in zip(*everything, strict=True))
    # At zoom 100 the network just fits. The window's shape decides which side does the fitting.
    aspect = WINDOW[0] / (WINDOW[1] - 250)
    zoom = 100 * max(width, height * aspect) / (MARGIN * max(right - left, (top - bottom) * aspect) + 100)
    speeds = [piece.limit for piece in corridor.outbound.pieces if piece.edge] if corridor else []
    limit = max(speeds or [edge.speed() for edge in network.edges.values()])

    root = etree.Element("viewsettings")
    scheme = etree.SubElement(root, "scheme", name="bandsync")
    etree.SubElement(scheme, "background", backgroundColor="white")
    vehicles = etree.SubElement(
        scheme,
        "vehicles",
        vehicleMode=BY_SPEED,
        vehicleQuality="1",
        vehicle_minSize="0",
        vehicle_exaggeration=f"{min(4.0, 1 + (right - left + top - bottom) / 700):.1f}",
    )
    colours = etree.SubElement(vehicles, "colorScheme", name="by speed", interpolated="1")
    for share, colour in SPEED_COLOURS:
        etree.SubElement(colours, "entry", color=colour, threshold=f"{share * limit:.2f}")
    etree.SubElement(
        root, "viewport", x=f"{(left + right) / 2:.1f}", y=f"{(bottom + top) / 2:.1f}", zoom=f"{zoom:.1f}"
    )
    etree.SubElement(root, "delay", value=f"{100 * scenario.clock.step:g}")
    return _text(root)


def gui_config(scenario: Scenario, plans: Sequence[Path], settings: Path, folder: Path, prefix: str) -> bytes:
    """The scenario's configuration as it must read from `folder`, without the outputs that it names.

    Detectors still write, so `prefix` goes before their files' names to spare the user's results.
    """

    def spell(path: Path) -> str:
        return Path(os.path.relpath(absolute(path), absolute(folder))).as_posix().replace("%", "%25")

    options = scenario.inputs.settings(plans, spell) | {
        "gui-settings-file": spell(settings),
        "window-size": ",".join(map(str, WINDOW)),
        "output-prefix": prefix,
    }
    root = etree.Element("configuration")
    for name, value in options.items():
        if value:
            etree.SubElement(root, name, value=value)
    return _text(root)


def _text(root: Element) -> bytes:
    text: bytes = etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)
    return text
