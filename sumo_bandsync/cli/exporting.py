from pathlib import Path

import click

from sumo_bandsync import api
from sumo_bandsync.cli.options import FILE
from sumo_bandsync.cli.output import json_option, show
from sumo_bandsync.report.text import changes_text


@click.command("export")
@click.argument("file", metavar="FILE.csv", type=FILE)
@click.argument("plan", metavar="PLAN")
@click.option(
    "-c",
    "--configuration-file",
    "config",
    metavar="FILE",
    required=True,
    help="The scenario imported from FILE.csv.",
)
@click.option(
    "-o",
    "--output-file",
    "--output",
    "output",
    type=FILE,
    metavar="NEW.csv",
    required=True,
    help="Write the copy here.",
)
@json_option
def command(file: Path, plan: str, config: str, output: Path, as_json: bool) -> int:
    """Write PLAN's timing into a copy of a Synchro UTDF file.

    \b
    Example:
      bandsync export UTDF.csv plan.add.xml -c main-street/scenario.sumocfg -o NEW.csv
    """
    done = api.export_utdf(file, plan, config, output)
    closing = (
        f"Wrote {done.file}."
        if done.changes
        else f"The plan changes no timing, so {done.file} is an exact copy."
    )
    show(done.to_json(), [changes_text([done.changes], "Changes:"), closing], done.warnings, as_json=as_json)
    return 0
