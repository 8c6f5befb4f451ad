from collections.abc import Iterator
from typing import Any

import click

from sumo_bandsync import api
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import Outputs, output_options, progress_display, trajectories_option
from sumo_bandsync.report.tables import comparison_table
from sumo_bandsync.report.text import comparison_text, paragraph, table_text
from sumo_bandsync.results import Comparison
from sumo_bandsync.sumo.scenario import Scenario


@click.command("compare")
@click.argument("plans", metavar="PLAN...", nargs=-1, required=True)
@shared.scenario_options
@click.option(
    "--seeds", type=shared.SEEDS, default="1-8", show_default=True, help="Every plan runs on all of these."
)
@click.option(
    "--demand",
    type=shared.Spelt("LOW:HIGH", "0.8:1.2", shared.RANGE.parse),
    help="Run over this range of multiples of the demand, with departures shifted at random.",
)
@click.option(
    "--min-gain", type=float, metavar="PERCENT", help="Exit 1 unless the interval shows this much less delay."
)
@click.option("--max-stops-increase", type=float, metavar="PERCENT", help="Exit 1 if stops rise by more.")
@click.option(
    "--max-side-harm", type=float, metavar="PERCENT", help="Exit 1 if side-street delay rises by more."
)
@shared.corridor_options
@shared.speed_options
@shared.run_options
@output_options("plot", "report", "junit", "markdown")
@trajectories_option
def command(
    scenario: Scenario, outputs: Outputs, plans: tuple[str, ...], trajectories: bool, **options: Any
) -> int:
    """Run the scenario as given and with each PLAN, on the same seeds.

    Commas join the files of one plan. --report includes trajectories, fuel and CO2.

    \b
    Example:
      bandsync compare -c city.sumocfg plan.add.xml --seeds 1-8 --min-gain 5
    """
    detailed = outputs.report is not None
    with progress_display("Comparing") as progress:
        result = api.compare(
            scenario,
            *plans,
            emissions=detailed,
            trajectories=trajectories or detailed,
            progress=progress,
            **options,
        )
    return outputs.deliver(result, "\n\n".join([comparison_text(result), *_levels_text(result)]))


def _levels_text(result: Comparison) -> Iterator[str]:
    layout = result.corridors[0].layout if result.corridors else None
    for plan in result.plans:
        for level in plan.levels if len(plan.levels) > 1 else ():
            yield paragraph(f"{level.file}{level.at_demand}:")
            yield table_text(comparison_table(level, layout))
            yield paragraph(level.summary)
