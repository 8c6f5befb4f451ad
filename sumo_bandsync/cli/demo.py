from pathlib import Path

import click

from sumo_bandsync import api
from sumo_bandsync.api.demonstrating import FOLDER
from sumo_bandsync.cli.options import FILE
from sumo_bandsync.cli.output import CHECK_FAILED, json_option, progress_display, show
from sumo_bandsync.report.text import bands_text, checks_text, paragraph
from sumo_bandsync.results import shell_line


@click.command("demo")
@click.argument("folder", metavar="[DIR]", type=FILE, default=FOLDER)
@json_option
def command(folder: Path, as_json: bool) -> int:
    """Do the whole job on Euclid Avenue, and leave the files in DIR.

    \b
    Example:
      bandsync demo my-demo
    """
    with progress_display("Comparing") as progress:
        done = api.demo(folder, progress=progress)
    blocks = [
        bands_text(done.solution, chosen=True),
        checks_text(done.probes.checks),
        paragraph(done.comparison.plans[0].summary),
        f"Watch it:  {shell_line(['bandsync', 'view', '-c', str(done.config), str(done.plan)])}\n"
        f"Diagram:   {done.diagram}\nReport:    {done.report}",
    ]
    show(done.to_json(), blocks, done.solution.warnings, as_json=as_json)
    return 0 if done.probes.passed else CHECK_FAILED
