"""Open a scenario in sumo-gui, framed on a corridor, or write a configuration that does."""

from collections.abc import Sequence
from pathlib import Path

from lxml import etree

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.sumo.binaries import run_to_end
from sumo_bandsync.sumo.files.bundle import may_write
from sumo_bandsync.sumo.files.paths import spelt_for_configuration
from sumo_bandsync.sumo.files.xml import Element, absolute
from sumo_bandsync.sumo.processes import scratch_folder
from sumo_bandsync.sumo.runs.placement import placed
from sumo_bandsync.sumo.scenario import Scenario

# Shares of the speed limit, from standing to free flow. The scale does not rest on red against green.
SPEED_COLOURS = ((0.0, "213,94,0"), (0.4, "240,228,66"), (0.8, "86,180,233"))
# The place of "by speed" among sumo-gui's colour schemes for vehicles.
BY_SPEED = "8"
WINDOW = (1280, 800)
MARGIN = 1.25
CONFIG = "bandsync.sumocfg"
SETTINGS = "bandsync.view.xml"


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


def open_gui(
    scenario: Scenario, plans: Sequence[Path], corridor: Corridor | None, arguments: Sequence[str]
) -> None:
    """Show the scenario and plans until the window is closed. Their outputs are thrown away."""
    with scratch_folder() as folder:
        placement = placed(scenario.inputs, plans, folder)
        (folder / SETTINGS).write_bytes(gui_settings(scenario, corridor))
        # In a configuration, and not on the command line, the options yield to the caller's `arguments`.
        (folder / CONFIG).write_bytes(_configuration(placement.settings, SETTINGS))
        config = str(placement.our_folder / CONFIG)
        working_folder = folder if placement.is_copy else None
        run_to_end("sumo-gui", ["-c", config, *arguments], working_folder, failing="failed")


def gui_config(scenario: Scenario, plans: Sequence[Path], settings: Path, folder: Path) -> bytes:
    """The scenario's configuration as it must read from `folder`, without the outputs that it names.

    Detectors still write, so a prefix goes before their files' names to spare the user's results.
    """

    def spell(path: Path) -> str:
        return spelt_for_configuration(absolute(path), absolute(folder))

    options = scenario.inputs.settings(plans, spell)
    if any(map(may_write, scenario.files)):
        options["output-prefix"] = "bandsync-view."
    return _configuration(options, spell(settings))


def _configuration(options: dict[str, str], settings: str) -> bytes:
    display = {"gui-settings-file": settings, "window-size": ",".join(map(str, WINDOW))}
    root = etree.Element("configuration")
    for name, value in (options | display).items():
        etree.SubElement(root, name, value=value)
    return _text(root)


def _text(root: Element) -> bytes:
    text: bytes = etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)
    return text
