"""Record what the commands write, so that a restructuring can be shown to change nothing.

    python -m tools.snapshot record FOLDER [SCENARIO.sumocfg ...]
    python -m tools.snapshot compare BEFORE AFTER

`record` keeps each case's plan and JSON, for the project's networks and any further scenarios. `compare`
lists each plan that differs apart from its description, and each JSON value that changed or is gone.
"""

import argparse
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

NETWORKS = Path(__file__).parents[1] / "networks"
EUCLID, ARTERIAL, GRID = (
    NETWORKS / name for name in ("euclid/balanced.sumocfg", "arterial/arterial.sumocfg", "grid/grid.sumocfg")
)
CASES = {
    "euclid": (EUCLID, "solve"),
    "euclid-morgan-little": (EUCLID, "solve --method morgan-little --flows 900,400"),
    "euclid-cycles": (EUCLID, "solve --cycle 55:80"),
    "euclid-speeds": (EUCLID, "solve --speed-range 13:17"),
    "euclid-whatif": (EUCLID, "whatif --vary cycle --range 55:70"),
    "arterial": (ARTERIAL, "solve"),
    "arterial-turns": (ARTERIAL, "solve --cycle 80 --turn-order --queue-clearance auto"),
    "arterial-multiband": (ARTERIAL, "solve --method multiband"),
    "arterial-bus": (ARTERIAL, "solve --bus 7,3000"),
    "arterial-optimize": (ARTERIAL, "optimize --retime --budget 16 -e 600"),
    "grid-corridors": (GRID, "corridors"),
    "grid-bands": (GRID, "bands --all"),
    "grid-optimize": (GRID, "optimize --budget 16 -e 400"),
}
# Wall times, and what depends on where the files lie.
UNSTEADY = ("seconds", "seconds_in_sumo", "command", "file")
DESCRIPTION = re.compile(rb"\s*<!--.*?-->", re.DOTALL)


def record(folder: Path, scenarios: list[Path]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    further = {
        f"{config.stem}{suffix}": (config, command)
        for config in scenarios
        for suffix, command in (("", "solve"), ("-100", "solve --cycle 100"))
    }
    for name, (config, command) in (CASES | further).items():
        words = [*command.split(), "-c", str(config), "--json"]
        words += ["-o", str(folder / f"{name}.add.xml")] if words[0] in ("solve", "optimize") else []
        done = subprocess.run([sys.executable, "-m", "sumo_bandsync", *words], capture_output=True, text=True)
        printed = json.loads(done.stdout) if done.stdout else {"status": done.returncode}
        steady = {key: value for key, value in printed.items() if key not in UNSTEADY}
        (folder / f"{name}.json").write_text(json.dumps(steady) + "\n")


def differences(before: Any, after: Any, place: str) -> Iterator[str]:
    """New keys are no difference."""
    if isinstance(before, dict) and isinstance(after, dict):
        for key, value in before.items():
            yield from differences(value, after.get(key, "(gone)"), f"{place}.{key}")
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for index, pair in enumerate(zip(before, after, strict=True)):
            yield from differences(*pair, f"{place}[{index}]")
    elif before != after:
        yield f"{place}: {before!r:.150} -> {after!r:.150}"


def compare(before: Path, after: Path) -> list[str]:
    found: list[str] = []
    for old in sorted(before.iterdir()):
        new = after / old.name
        if not new.exists():
            found.append(f"{old.name} is gone")
        elif old.suffix == ".json":
            found += differences(json.loads(old.read_text()), json.loads(new.read_text()), old.stem)
        elif DESCRIPTION.sub(b"", old.read_bytes()) != DESCRIPTION.sub(b"", new.read_bytes()):
            found.append(f"{old.name} differs")
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("action", choices=("record", "compare"))
    parser.add_argument("paths", type=Path, nargs="+")
    arguments = parser.parse_args()
    if arguments.action == "record":
        record(arguments.paths[0], arguments.paths[1:])
    else:
        found = compare(*arguments.paths)
        print("\n".join(found) or "No difference.")
        sys.exit(bool(found))


if __name__ == "__main__":
    main()
