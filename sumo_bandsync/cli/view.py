from pathlib import Path
from typing import Any

import click

from sumo_bandsync import api
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import say
from sumo_bandsync.results import shell_line
from sumo_bandsync.sumo.binaries import installation_notes
from sumo_bandsync.sumo.scenario import Scenario


@click.command("view")
@click.argument("plans", metavar="PLAN", nargs=-1)
@shared.scenario_options
@click.option(
    "-o",
    "--output-file",
    "--output",
    "write",
    type=shared.FILE,
    metavar="FILE.sumocfg",
    help="Write a configuration that does this, instead.",
)
@shared.corridor_options
@click.option(
    "--gui-option",
    "gui_arguments",
    metavar="WORD",
    multiple=True,
    help="Pass this to sumo-gui, such as --gui-option=--start.",
)
def command(scenario: Scenario, plans: tuple[str, ...], write: Path | None, **options: Any) -> None:
    """Open the plan in sumo-gui, framed on the corridor, with vehicles coloured by speed.

    \b
    Examples:
      bandsync view -c city.sumocfg plan.add.xml
      bandsync view -c city.sumocfg plan.add.xml -o wave.sumocfg
    """
    if write is None:
        for note in installation_notes("sumo-gui"):
            say(f"Note: {note}", err=True)
    if config := api.view(scenario, plans, write=write, **options):
        say(
            f"Wrote {config} and its view settings. Double-click it, or run:\n  "
            f"{shell_line(['sumo-gui', '-c', str(config)])}"
        )
