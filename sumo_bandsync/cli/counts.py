from pathlib import Path
from typing import Any

import click

from sumo_bandsync.api.counting import Counted, import_counts
from sumo_bandsync.cli.arguments import take_scenario
from sumo_bandsync.cli.output import show
from sumo_bandsync.exchange.counts.model import clock
from sumo_bandsync.report.tables import Table, short
from sumo_bandsync.report.text import paragraph, table_text
from sumo_bandsync.results import shell_line


def run(output: Path, plot: Path | None, as_json: bool, **options: Any) -> int:
    scenario, files = take_scenario(options)
    if not files:
        raise click.UsageError("Missing argument 'FILE...'.", click.get_current_context())
    net = scenario.inputs.net
    made = import_counts(list(map(Path, files)), scenario, output, plot=plot, **options)
    command = shell_line(["sumo", "-n", str(net), "-r", str(output), "-b", f"{made.begin:.10g}"])
    closing = f"Wrote {output}{f', {plot}' if plot else ''}. Run it with:\n  {command}"
    blocks = [table_text(_match_table(made)), table_text(_junction_table(made)), _demand_text(made), closing]
    show(made.to_json(), blocks, made.warnings, as_json=as_json)
    return 0


def _match_table(made: Counted) -> Table:
    rows = []
    for junction in made.junctions:
        name = short(junction.name)
        for leg in junction.legs:
            turns = [
                f"{movement.turn or movement.to_edge} {movement.volume:.0f} ({movement.geh:.1f})"
                for movement in sorted(
                    junction.movements, key=lambda movement: "ULBTR".find(movement.turn[:1])
                )
                if movement.leg == leg.leg
            ]
            rows.append(
                [name, short(leg.leg), short(leg.edge), short(leg.street), leg.side, ", ".join(turns)]
            )
            name = ""
    return Table(["Junction", "Leg", "Edge", "Street", "From", "Peak hour's turns (GEH)"], rows, range(6))


def _junction_table(made: Counted) -> Table:
    rows = []
    for junction in made.junctions:
        days = junction.days
        peak = junction.peak_hour
        rows.append(
            [
                short(junction.name),
                junction.found_by,
                f"mean of {len(days)}" if len(days) > 1 else "".join(days) or "-",
                f"{junction.total:.0f}",
                clock(peak.begin) if peak else "-",
                f"{peak.volume:.0f}" if peak else "-",
                f"{peak.factor:.3f}" if peak and peak.factor else "-",
            ]
        )
    return Table(["Junction", "Found by", "Day", "Vehicles", "Peak hour", "Volume", "PHF"], rows, range(3))


def _demand_text(made: Counted) -> str:
    classes = ", ".join(f"{kind} {number}" for kind, number in made.departures.items())
    return paragraph(
        f"Departures from {clock(made.begin)} to {clock(made.end)}: {classes}. The routes meet "
        f"{made.counts_met} of {len(made.movements)} turning counts with a GEH under 5 in the peak hour. "
        "That is not simulated: a signal that is over capacity lets fewer through."
    )
