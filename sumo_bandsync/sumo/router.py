"""Route trips with duarouter, each origin and destination once."""

import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from lxml import etree

from sumo_bandsync.signals.program import Pairs
from sumo_bandsync.sumo import xml
from sumo_bandsync.sumo.binaries import binary, environment, failure

Trip = tuple[str, Pairs]
"""A vehicle class, and the attributes that say where from, where to and by which way."""

TIME_LIMIT = 3600


def route_trips(net: Path, trips: Sequence[Trip], zones: Sequence[bytes]) -> dict[Trip, tuple[str, ...]]:
    """The fastest route of each trip that has one. `zones` are the scenario's <taz> elements."""
    root = etree.Element("routes")
    for vehicle_class in sorted({vehicle_class for vehicle_class, _ in trips}):
        etree.SubElement(root, "vType", id=vehicle_class, vClass=vehicle_class)
    for index, (vehicle_class, places) in enumerate(trips):
        etree.SubElement(root, "trip", dict(places), id=str(index), depart="0", type=vehicle_class)
    with tempfile.TemporaryDirectory(prefix="bandsync-") as name:
        folder = Path(name)
        (folder / "trips.xml").write_bytes(etree.tostring(root))
        (folder / "zones.xml").write_bytes(b"<additional>" + b"".join(zones) + b"</additional>")
        command = [
            *(
                binary("duarouter"),
                "-n",
                str(net.resolve()),
                "-r",
                "trips.xml",
                "-a",
                "zones.xml",
                "-o",
                "routes.xml",
            ),
            *("--alternatives-output", "NUL", "--ignore-errors", "--no-warnings", "--no-step-log"),
            *("--xml-validation", "never", "--xml-validation.net", "never"),
        ]
        if any("Junction" in key for _, places in trips for key, _ in places):
            command.append("--junction-taz")
        try:
            done = subprocess.run(
                command,
                cwd=folder,
                env=environment(),
                capture_output=True,
                text=True,
                errors="replace",
                timeout=TIME_LIMIT,
            )
        except subprocess.TimeoutExpired:
            raise failure("duarouter", f"did not finish in {TIME_LIMIT} s", "") from None
        except OSError as error:
            raise failure("duarouter", "cannot start", str(error)) from None
        if done.returncode:
            raise failure("duarouter", "could not route the trips", done.stderr)
        return {
            trips[int(vehicle.get("id"))]: tuple(vehicle.find("route").get("edges").split())
            for vehicle in xml.elements(folder / "routes.xml", {"vehicle"})
        }
