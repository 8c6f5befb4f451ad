from pathlib import Path
from typing import Any

from sumo_bandsync.api.viewing import view
from sumo_bandsync.cli.arguments import take_scenario
from sumo_bandsync.cli.output import say
from sumo_bandsync.results import shell_line
from sumo_bandsync.sumo.binaries import installation_notes


def run(write: Path | None, **options: Any) -> None:
    scenario, plans = take_scenario(options)
    if write is None:
        for note in installation_notes("sumo-gui"):
            say(f"Note: {note}", err=True)
    if config := view(scenario, plans, write=write, **options):
        say(
            f"Wrote {config} and its view settings. Double-click it, or run:\n  "
            f"{shell_line(['sumo-gui', '-c', str(config)])}"
        )
