from typing import Any

from sumo_bandsync.api.loading import corridors
from sumo_bandsync.cli.arguments import take_lone_scenario
from sumo_bandsync.cli.output import show
from sumo_bandsync.report.tables import corridor_table
from sumo_bandsync.report.text import table_text


def run(vclass: str, as_json: bool, **options: Any) -> None:
    scenario = take_lone_scenario(options)
    found = corridors(scenario, vclass=vclass)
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
