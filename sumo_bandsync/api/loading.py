"""`load` and `corridors`, and the reading of the scenarios and plans that verbs are given."""

from collections.abc import Iterable
from pathlib import Path

from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.network import CAR
from sumo_bandsync.results import CorridorList, Planned
from sumo_bandsync.sumo.files.inputs import PathLike, Paths, is_network, loadable, path_list, read_inputs
from sumo_bandsync.sumo.scenario import Scenario, read_scenario

Source = Scenario | PathLike
"""A loaded scenario, or the path of a `.sumocfg` or a network."""


def load(
    config: PathLike | None = None,
    *,
    net: PathLike | None = None,
    routes: Paths = (),
    additional: Paths = (),
    begin: float | str | None = None,
    end: float | str | None = None,
) -> Scenario:
    """Read a scenario once, for any number of calls.

    Args:
        config: A `.sumocfg`. Beside it, `additional` adds files and the rest replace its values.
        net, routes, additional: Files. The last two take a list, or a comma list.
        begin, end: Seconds, or a clock time such as "7:30:00".
    """
    return read_scenario(
        read_inputs(config, net=net, routes=routes, additional=additional, begin=begin, end=end)
    )


def loaded(source: Source) -> Scenario:
    """The scenario itself, or the one at a path."""
    if isinstance(source, Scenario):
        return source
    return load(net=source) if is_network(source) else load(source)


def plan_parts(plan: Paths | Planned) -> list[Path | bytes]:
    """What SUMO loads for a plan: its files, or the text of a result."""
    if isinstance(plan, Planned):
        return [plan.xml.encode()]
    return [loadable(path, "plan") for path in path_list(plan)]


def with_parts(scenario: Scenario, parts: Iterable[Path | bytes]) -> Scenario:
    """The scenario with a plan loaded last."""
    for part in parts:
        scenario = scenario.with_files([part]) if isinstance(part, Path) else scenario.with_text(part)
    return scenario


def corridors(scenario: Source, *, vclass: str = CAR) -> CorridorList:
    """List the streets that pass two signals or more, the main one first.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        vclass: The vehicle class whose lanes, lights and top speed count, by default cars.
    """
    scenario = loaded(scenario)
    roads = scenario.roads(vclass)
    off = [f"{roads.source}: {roads.why_off}"] if roads.why_off and not find_corridors(roads) else []
    return CorridorList(find_corridors(roads), (*scenario.warnings, *off))
