"""Tell the scenario from a command's other plain arguments, and load it."""

import logging
from pathlib import Path
from typing import Any

import click

from sumo_bandsync.api.loading import load
from sumo_bandsync.errors import InputError
from sumo_bandsync.sumo.files.xml import require_file, root_tag
from sumo_bandsync.sumo.scenario import Scenario

log = logging.getLogger(__name__)

# The keyword of `load` that takes a file, by the file's root tag or else by the end of its name.
BY_ROOT_TAG = {"net": "net", "configuration": "config", "sumoConfiguration": "config"}
BY_NAME = {".net.xml": "net", ".net.xml.gz": "net", ".sumocfg": "config", ".sumo.cfg": "config"}
ROLES = {"net": "network", "config": "configuration"}


def take_scenario(options: dict[str, Any]) -> tuple[Scenario, list[str]]:
    """Take the plain arguments and the scenario's options out. Returns the scenario and the other files."""
    named, files = _take_scenario_files(options)
    overrides = {key: options.pop(key) for key in ("routes", "additional", "begin", "end") if key in options}
    scenario = load(named.get("config"), net=named.get("net"), **overrides)
    log.info("Read %s: %d signals.", " and ".join(named.values()), len(scenario.signals.first))
    return scenario, files


def take_lone_scenario(options: dict[str, Any]) -> Scenario:
    """The same, for a command that takes no other file as a plain argument."""
    scenario, files = take_scenario(options)
    if files:
        raise click.UsageError(
            f"Got an extra argument, {files[0]}. Give demand with -r, other files with -a, "
            "and an output with its option.",
            click.get_current_context(),
        )
    return scenario


def _take_scenario_files(options: dict[str, Any]) -> tuple[dict[str, str], list[str]]:
    """The scenario's `config` or `net` or both, and the plain arguments that are neither."""
    flags = {keyword: options.pop(keyword, None) for keyword in ROLES}
    named = {keyword: name for keyword, name in flags.items() if name is not None}
    files = []
    for name in options.pop("files"):
        keyword = _keyword_by_content(name) or (None if named else _keyword_by_name(name))
        if keyword is None:
            files.append(name)
        elif keyword in named:
            raise InputError(f"{name} is a second {ROLES[keyword]}, beside {named[keyword]}. Give only one.")
        else:
            named[keyword] = name
    if not named:
        if files:
            root_tag(require_file(Path(files[0]), "scenario"))  # It says why a file cannot be read.
        others = f" {files[0]} is neither." if files else ""
        raise InputError(
            f"No scenario given. Name a configuration (.sumocfg) or a network (.net.xml).{others}"
        )
    return named, files


def _keyword_by_content(name: str) -> str | None:
    try:
        return BY_ROOT_TAG.get(root_tag(require_file(Path(name), "scenario")))
    except InputError:
        return None  # Whatever reads the file will say what is wrong with it.


def _keyword_by_name(name: str) -> str | None:
    for ending, keyword in BY_NAME.items():
        if name.lower().endswith(ending):
            return keyword
    return None
