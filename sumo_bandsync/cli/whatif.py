from typing import Any, get_args

import click

from sumo_bandsync import api
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import Outputs, output_options
from sumo_bandsync.optimization.progression.sensitivity import Varied
from sumo_bandsync.report.tables import route_title, study_table
from sumo_bandsync.report.text import table_text
from sumo_bandsync.sumo.scenario import Scenario


@click.command("whatif")
@shared.scenario_options
@click.option(
    "--vary", type=click.Choice(get_args(Varied)), required=True, help="What to set the bands against."
)
@click.option(
    "--range",
    "span",
    type=shared.RANGE,
    help="Of cycles in s, or speeds in m/s.  [default: 40:150, or half the limit up to it]",
)
@shared.corridor_options
@shared.vclass_option
@shared.speed_options
@click.option("--cycle", type=float, metavar="S", help="The common cycle.  [default: the longest]")
@click.option("--turn-order", is_flag=True, help="Choose leading or lagging protected turns.")
@output_options("plot")
def command(scenario: Scenario, outputs: Outputs, **options: Any) -> int:
    """Show the bands against cycle or speed, or against each other.

    \b
    Example:
      bandsync whatif -c city.sumocfg --vary cycle --range 50:120 --plot cycles.png
    """
    study = api.whatif(scenario, **options)
    heading = route_title(study.corridor, scenario.names.label)
    return outputs.deliver(study, heading, table_text(study_table(study)))
