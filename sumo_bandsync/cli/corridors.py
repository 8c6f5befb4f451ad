import click

from sumo_bandsync import api
from sumo_bandsync.cli.options import scenario_options, vclass_option
from sumo_bandsync.cli.output import json_option, show
from sumo_bandsync.report.tables import corridor_table
from sumo_bandsync.report.text import table_text
from sumo_bandsync.sumo.scenario import Scenario


@click.command("corridors")
@scenario_options
@vclass_option
@json_option
def command(scenario: Scenario, vclass: str, as_json: bool) -> None:
    """List the corridors found, the main one first.

    \b
    Example:
      bandsync corridors -c city.sumocfg
    """
    found = api.corridors(scenario, vclass=vclass)
    if found.corridors:
        blocks = [
            table_text(corridor_table(found, scenario.names)),
            "Choose one with --corridor N. --json gives every signal's id in full.",
        ]
    else:
        blocks = [
            "There is no corridor: no street passes two signals. Name one that turns with --signals A,B."
        ]
    show(found.to_json(), blocks, found.warnings, as_json=as_json)
