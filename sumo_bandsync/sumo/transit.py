"""The paths of a scenario's bus and tram lines."""

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.transit import line_paths
from sumo_bandsync.sumo.scenario import Scenario


def bus_paths(scenario: Scenario, line: str) -> list[Corridor]:
    """One path for each route of the line that passes two signals. Its flow is in vehicles per hour."""
    return line_paths(scenario.demand, line, scenario.roads)
