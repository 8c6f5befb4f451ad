"""Synchro's plans in SUMO: how faithfully they are imported, and whether ours beat them.

FILES holds NAME/UTDF.csv for each file. Scenarios, plans and scores are kept in RESULTS, so an
interrupted benchmark goes on where it stopped. The parts are:

  import  the time and memory that each import takes
  lights  one run in plain sumo: when the coordinated greens end, the GEH of what was driven, and teleports
  delay   the tables of the delay benchmark, with the file's plan as the given one
"""

import argparse
import json
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

from lxml import etree

from sumo_bandsync.exchange.balancing import GOOD_GEH, geh
from sumo_bandsync.exchange.utdf.demand import WARM_UP
from sumo_bandsync.exchange.utdf.model import Movement
from sumo_bandsync.exchange.utdf.read_streets import read_streets
from sumo_bandsync.exchange.utdf.sheet import Sheet
from sumo_bandsync.sumo.binaries import binary
from sumo_bandsync.sumo.files import xml
from tools.benchmarks import delay
from tools.measuring import BANDSYNC, measured, print_table

PARTS = ("import", "lights", "delay")
# All of Chattanooga's controllers have Lock Timings, so only an unlocked import shows what retiming can do.
CUTS = {
    "tempe-university": ("tempe", "--street", "University Drive"),
    "chattanooga-unlocked": ("chattanooga", "--unlock"),
}
COMPARED = ("grand-avenue", "sedona", "chattanooga", *CUTS)
METHODS = ("auto", "common-cycle")
TOLERANCE = 1.0

Record = dict[str, Any]


def kept(path: Path, measure: Callable[[], Record]) -> Record:
    if not path.exists():
        path.write_text(json.dumps(measure(), indent=2))
    found: Record = json.loads(path.read_text())
    return found


def imported(file: Path, folder: Path, cut: list[str]) -> Record:
    used = measured(*BANDSYNC, "import", file, "-o", folder, "--json", *cut)
    told: Record = json.loads(used.output)
    return told | {"seconds": used.seconds, "megabytes": used.megabytes}


def simulated(file: Path, config: Path, told: Record, minutes: int) -> Record:
    """What plain sumo shows in these minutes after the warm-up."""
    with tempfile.TemporaryDirectory() as name:
        lights, routes, totals, recorder = (
            Path(name, f"{stem}.xml") for stem in ("lights", "routes", "totals", "add")
        )
        recorder.write_text(
            f'<additional><timedEvent type="SaveTLSSwitchStates" dest="{lights}"/></additional>'
        )
        command: list[str | Path | int] = [
            binary("sumo"),
            "-c",
            config,
            "-a",
            recorder,
            "-e",
            WARM_UP + 60 * minutes,
            "--no-step-log",
        ]
        details = ["--vehroute-output.exit-times", "--vehroute-output.write-unfinished"]
        measured(*command, "--statistic-output", totals, "--vehroute-output", routes, *details)
        driven = Counter(_turns(routes))
        gehs = [geh(c["volume"], driven[c["from_edge"], c["to_edge"]] * 60 / minutes) for c in told["counts"]]
        errors = dict(_yield_errors(file, lights))
        root = etree.parse(totals)
    return {
        "phases": len(errors),
        "phases_never_ending": [phase for phase, own in errors.items() if not own],
        "phases_off": [
            p for p, own in errors.items() if own and abs(Counter(own).most_common(1)[0][0]) > TOLERANCE
        ],
        "ends": sum(map(len, errors.values())),
        "ends_early": sum(error < -TOLERANCE for own in errors.values() for error in own),
        "ends_late": sum(error > TOLERANCE for own in errors.values() for error in own),
        "movements": len(gehs),
        "movements_met": sum(value < GOOD_GEH for value in gehs),
        "teleports": int(root.find("teleports").get("total")),
        "waiting": int(root.find("vehicles").get("waiting")),
    }


def _turns(routes: Path) -> Iterator[tuple[str, str]]:
    """The pairs of edges that vehicles passed in the hour, with any roundabout between them left out."""
    for vehicle in xml.elements(routes, {"vehicle"}):
        route = vehicle.findall(".//route")[-1]
        times = [*map(float, route.get("exitTimes").split()), *[-1.0] * len(route.get("edges"))]
        left = [
            pair for pair in zip(route.get("edges").split(), times, strict=False) if ".round." not in pair[0]
        ]
        yield from ((edge, onward) for (edge, time), (onward, _) in pairwise(left) if time >= WARM_UP)


def _yield_errors(file: Path, lights: Path) -> Iterator[tuple[str, list[float]]]:
    """For each coordinated phase, the seconds by which each of its greens ended after the file's Yield."""
    shown: dict[str, list[tuple[float, str]]] = {}
    for switch in xml.elements(lights, {"tlsState"}):
        shown.setdefault(switch.get("id"), []).append((float(switch.get("time")), switch.get("state")))
    sheet = Sheet(file)
    streets, _ = read_streets(sheet)
    for signal, timing in streets.timings.items():
        for phase in timing.reference if str(signal) in shown and not timing.runs_free else ():
            links = [link for link, m in enumerate(streets.controlled(signal)) if _shows_only(m, phase)]
            due, half = sheet.sections["Phases"][signal]["Yield"].number(f"D{phase}"), timing.cycle / 2
            ends = (
                time
                for (_, before), (time, after) in pairwise(shown[str(signal)])
                if time >= WARM_UP and any(before[link] in "Gg" and after[link] == "y" for link in links)
            )
            if links:
                yield (
                    f"{signal}/{phase}",
                    [round((end - due + half) % timing.cycle - half, 1) for end in ends],
                )


def _shows_only(movement: Movement, phase: int) -> bool:
    return movement.phases == (phase,) and movement.on_red != "g" and bool(movement.protected)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", type=Path)
    parser.add_argument("results", type=Path)
    parser.add_argument(
        "names", nargs="*", help=f"by default every file, and for delay {', '.join(COMPARED)}"
    )
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--minutes", type=int, default=60, help="how much of the hour the lights part runs")
    delay.add_methods(parser, METHODS, budget=80)


def run(arguments: argparse.Namespace) -> None:
    everything = sorted([*(path.parent.name for path in arguments.files.glob("*/UTDF.csv")), *CUTS])
    rows: dict[str, list[list[str]]] = {part: [] for part in PARTS}
    compared = {}
    for name in arguments.names or (COMPARED if arguments.parts == ["delay"] else everything):
        source, *cut = CUTS.get(name, (name,))
        file, folder = arguments.files / source / "UTDF.csv", arguments.results / name
        folder.mkdir(parents=True, exist_ok=True)
        told, config = (
            kept(folder / "import.json", partial(imported, file, folder, cut)),
            folder / "scenario.sumocfg",
        )
        types = Counter(signal["type"] for signal in told["signals"])
        counts = *(types[kind] for kind in ("NEMA", "actuated", "static")), told["vehicles"]
        rows["import"].append([name, *map(str, counts), f"{told['seconds']:.1f}", f"{told['megabytes']:.0f}"])
        if "lights" in arguments.parts:
            minutes = arguments.minutes
            run = kept(folder / f"lights-{minutes}.json", partial(simulated, file, config, told, minutes))
            ending = run["phases"] - len(run["phases_never_ending"])
            cells = (
                f"{ending - len(run['phases_off'])} of {ending}",
                *(len(run["phases_never_ending"]), run["ends"], run["ends_early"], run["ends_late"]),
                f"{run['movements_met']} of {run['movements']}",
                *(run["teleports"], run["waiting"]),
            )
            rows["lights"].append([name, *map(str, cells)])
        if "delay" in arguments.parts and (arguments.names or name in COMPARED):
            compared[name] = config
    headers = {
        "import": ["File", "NEMA", "Actuated", "Static", "Vehicles", "Wall time, s", "Memory, MB"],
        "lights": [
            *("File", "Phases that usually end on time", "Phases that never end", "Greens", "Early", "Late"),
            *("GEH under 5", "Teleports", "Vehicles not yet inserted"),
        ],
    }
    for part in arguments.parts:
        if part == "delay":
            delay.compare(compared, arguments)
        else:
            print_table(headers[part], rows[part])
