from pathlib import Path
from typing import Any

import click

from sumo_bandsync.api.exchanging import export_utdf
from sumo_bandsync.cli.arguments import take_scenario
from sumo_bandsync.cli.output import show
from sumo_bandsync.report.text import changes_text


def run(output: Path, as_json: bool, **options: Any) -> int:
    scenario, files = take_scenario(options)
    if len(files) != 2:
        raise click.UsageError("Give one FILE.csv and one PLAN.", click.get_current_context())
    file, plan = files
    done = export_utdf(file, plan, scenario, output)
    closing = (
        f"Wrote {done.file}."
        if done.changes
        else f"The plan changes no timing, so {done.file} is an exact copy."
    )
    show(done.to_json(), [changes_text([done.changes], "Changes:"), closing], done.warnings, as_json=as_json)
    return 0
