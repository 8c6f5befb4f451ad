from pathlib import Path

from sumo_bandsync.api.demonstrating import demo
from sumo_bandsync.cli.output import progress_display, show
from sumo_bandsync.cli.status import CHECK_FAILED
from sumo_bandsync.report.text import bands_text, checks_text, paragraph
from sumo_bandsync.results import shell_line
from sumo_bandsync.units import units_in_use


def run(folder: Path, as_json: bool) -> int:
    with progress_display("Comparing") as progress:
        done = demo(folder, units=units_in_use(), progress=progress)
    blocks = [
        bands_text(done.solution, chosen=True),
        checks_text(done.probes.checks),
        paragraph(done.comparison.plans[0].summary),
        f"Watch it:  {shell_line(['bandsync', 'view', str(done.config), str(done.plan)])}\n"
        f"Diagram:   {done.diagram}\nReport:    {done.report}",
    ]
    show(done.to_json(), blocks, done.solution.warnings, as_json=as_json)
    return 0 if done.probes.passed else CHECK_FAILED
