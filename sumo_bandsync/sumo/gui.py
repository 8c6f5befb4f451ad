"""Open a scenario in sumo-gui, framed on a corridor, or write a configuration that does."""

from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.network import Network, Point
from sumo_bandsync.sumo.binaries import binary, environment, failure
from sumo_bandsync.sumo.files.bundle import may_write
from sumo_bandsync.sumo.files.paths import spelt_for_configuration
from sumo_bandsync.sumo.files.xml import Element, absolute
from sumo_bandsync.sumo.lamps import Lamp, lamps_of, run_with_lamps
from sumo_bandsync.sumo.processes import child_process, scratch_folder
from sumo_bandsync.sumo.runs.placement import placed
from sumo_bandsync.sumo.runs.session import LOG, connect, reserved_port
from sumo_bandsync.sumo.scenario import Scenario

# Shares of the speed limit, from standing to free flow. The scale does not rest on red against green.
SPEED_COLOURS = ((0.0, "213,94,0"), (0.4, "240,228,66"), (0.8, "86,180,233"))
# The place of "by speed" among sumo-gui's colour schemes for vehicles.
BY_SPEED = "8"
WINDOW = (1280, 800)
# Of the part of the window that shows the network.
ASPECT = WINDOW[0] / (WINDOW[1] - 250)
MARGIN = 1.25
# In pixels, at the zoom where the view opens.
LAMP_RADIUS = 13
CONFIG = "bandsync.sumocfg"
SETTINGS = "bandsync.view.xml"


class Box(NamedTuple):
    """The rectangle around some points, in m."""

    centre: Point
    width: float
    height: float

    @classmethod
    def around(cls, points: Sequence[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        centre = ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2)
        return cls(centre, max(xs) - min(xs), max(ys) - min(ys))

    @property
    def tight_view(self) -> float:
        """The width of the view that it just fits into."""
        return max(self.width, self.height * ASPECT)

    @property
    def view(self) -> float:
        """The width of a view that frames it with a margin."""
        return MARGIN * self.tight_view + 100


def _box(network: Network, corridor: Corridor | None = None) -> Box:
    """Around the corridor from its first stop line to its last, or else around the network."""
    if corridor is None:
        return Box.around([point for edge in network.edges.values() for point in edge.shape])
    points = []
    for way in corridor.directions:
        points += [network.edges[line.edge].shape[-1] for line in way.stop_lines]
        for edge in way.edges[1:-1]:
            points += network.edges[edge].shape
    return Box.around(points)


def gui_settings(scenario: Scenario, corridor: Corridor | None) -> bytes:
    """View settings that frame the corridor, or the network, and colour vehicles by speed."""
    network = scenario.network
    box = _box(network, corridor)
    # At zoom 100 the network just fits.
    zoom = 100 * _box(network).tight_view / box.view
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
        vehicle_exaggeration=f"{min(4.0, 1 + (box.width + box.height) / 700):.1f}",
    )
    colours = etree.SubElement(vehicles, "colorScheme", name="by speed", interpolated="1")
    for share, colour in SPEED_COLOURS:
        etree.SubElement(colours, "entry", color=colour, threshold=f"{share * limit:.2f}")
    x, y = box.centre
    etree.SubElement(root, "viewport", x=f"{x:.1f}", y=f"{y:.1f}", zoom=f"{zoom:.1f}")
    etree.SubElement(root, "delay", value=f"{100 * scenario.clock.step:g}")
    return _text(root)


def open_gui(
    scenario: Scenario, plans: Sequence[Path], corridor: Corridor | None, arguments: Sequence[str]
) -> None:
    """Show the scenario and plans until the window is closed. Their outputs are thrown away."""
    lamps = []
    # The lamps need TraCI, which a caller who names a port wants for a script of their own.
    if corridor and not any(word.startswith("--remote-port") for word in arguments):
        metres_per_pixel = _box(scenario.network, corridor).view / WINDOW[0]
        lamps = lamps_of(scenario.network, corridor, LAMP_RADIUS * metres_per_pixel)
    with scratch_folder() as folder:
        placement = placed(scenario.inputs, plans, folder)
        (folder / SETTINGS).write_bytes(gui_settings(scenario, corridor))
        # In a configuration, and not on the command line, the options yield to the caller's `arguments`.
        (folder / CONFIG).write_bytes(_configuration(placement.settings, SETTINGS))
        config = str(placement.our_folder / CONFIG)
        _run_gui(["-c", config, *arguments], lamps, folder if placement.is_copy else None, folder / LOG)


def _run_gui(arguments: list[str], lamps: Sequence[Lamp], working_folder: Path | None, log: Path) -> None:
    from traci.connection import FatalTraCIError

    with reserved_port() as port, log.open("wb") as messages, ExitStack() as stack:
        command = [binary("sumo-gui"), *arguments]
        if lamps:
            command.append(f"--remote-port={port}")
        streams = {"stdout": messages, "stderr": messages}
        try:
            process = stack.enter_context(
                child_process(command, cwd=working_folder, env=environment("sumo-gui"), **streams)
            )
        except OSError as error:
            raise failure("sumo-gui", "cannot start", str(error)) from None
        if lamps:
            # The window may be closed at any time. The exit status tells that from a failure.
            with suppress(FatalTraCIError, ConnectionError):
                traci = connect(port, process)
                run_with_lamps(traci, lamps)
                traci.close()
        if process.wait():
            raise failure("sumo-gui", "failed", log.read_text("utf-8", errors="replace"))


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
