"""What becomes of each of SUMO's options when a scenario's configuration sets it.

A run leaves out the options in `OUTPUTS` and `LOSSES`, and honours every other. tests/sumo/test_options.py
holds these tables against `sumo --save-template`.
"""

import math
from collections.abc import Mapping
from fnmatch import fnmatchcase

from sumo_bandsync.signals.program import is_true
from sumo_bandsync.sumo.files.xml import parse_time

_SYNONYMS = """
    c=configuration-file configuration=configuration-file C=save-configuration
    save-config=save-configuration save-config.relative=save-configuration.relative
    save-template.commented=save-commented n=net-file net=net-file r=route-files routes=route-files
    a=additional-files additional=additional-files w=weight-files weights=weight-files
    measure=weight-attribute x=weight-attribute H=human-readable-time ndump=netstate-dump
    netstate=netstate-dump netstate-output=netstate-dump dump-empty-edges=netstate-dump.empty-edges
    netstate-output.empty-edges=netstate-dump.empty-edges netstate.empty-edges=netstate-dump.empty-edges
    dump-precision=netstate-dump.precision netstate-output.precision=netstate-dump.precision
    netstate.precision=netstate-dump.precision person-fcd=person-fcd-output summary=summary-output
    tripinfo=tripinfo-output personinfo=personinfo-output vehroutes=vehroute-output
    personroutes=personroute-output statistics-output=statistic-output b=begin e=end s=route-steps
    railsignal.moving-block=railsignal-moving-block carfollow.model=default.carfollowmodel
    with-taz=device.rerouting.with-taz routing-threads=device.rerouting.threads v=verbose ?=help
    V=version X=xml-validation W=no-warnings suppress-warnings=no-warnings l=log log-file=log
    no-duration-log=duration-log.disable t=duration-log.statistics taxi.vclasses=device.taxi.vclasses
    device.fcd-replay.file=device.fcd-replay.files
    meso.ignore-lanes.by-vclass=meso-ignore-lanes-by-vclass abs-rand=random srand=seed
    g=gui-settings-file Q=quit-on-end G=game S=start d=delay B=breakpoints data-files=edgedata-files
    m=edgedata-files N=alternative-net-file D=demo T=disable-textures
"""
SYNONYMS = dict(pair.split("=") for pair in _SYNONYMS.split())
OLD_SPELLINGS = {
    ".knownveh": ".explicit",
    "device.routing.": "device.rerouting.",
    "vehroutes.": "vehroute-output.",
}

# These write or delete files, change how results are written or who is in them, or take control of the run.
OUTPUTS = """
    *-output *-output.* *.output *-dump *-dump.* output-* output.* write-* precision precision.geo
    human-readable-time save-* configuration-file log log.* *-log *-log.* verbose print-options help version
    language no-warnings aggregate-warnings xml-validation* emissions.volumetric-fuel device.emissions.*
    device.tripinfo.* device.vehroute.* device.fcd.* person-device.fcd.* device.ssm.* device.toc.file
    pedestrian.jupedsim.wkt* pedestrian.jupedsim.py keep-after-arrival remote-port num-clients random
    gui-testing*
"""
# Only sumo-gui reads these, so only `view` passes them on.
DISPLAY = """
    gui-settings-file quit-on-end game game.mode start delay breakpoints edgedata-files alternative-net-file
    selection-file demo disable-textures registry-viewport window-* tracker-interval
"""
# With these a plan could gain by losing the vehicles that it delays most. Each has what happens instead.
LOSSES = {
    "max-depart-delay": "vehicles that cannot enter wait, and their wait counts as delay",
    "max-num-teleports": "a run with many teleports goes on to the end",
    "time-to-teleport.remove": "stuck vehicles are teleported and finish their trips",
    "collision.action": "vehicles that collide are teleported and finish their trips",
    "intermodal-collision.action": "vehicles that hit a pedestrian finish their trips",
}
# Beside the network, routes and additional files, these name files to read.
FILE_OPTIONS = (
    "weight-files",
    "load-state",
    "astar.all-distances",
    "astar.landmark-distances",
    "phemlight-path",
    "device.fcd-replay.files",
    "gui-settings-file",
    "edgedata-files",
    "alternative-net-file",
    "selection-file",
)
# A red can last this many seconds, so a shorter time to teleport lets vehicles jump ordinary queues.
LONG_RED = 90.0
DEFAULT_TIME_TO_TELEPORT = 300.0


def full_name(option: str) -> str:
    """The name under which SUMO lists an option, from any of its synonyms."""
    for old, new in OLD_SPELLINGS.items():
        option = option.replace(old, new)
    return SYNONYMS.get(option, option)


def is_among(option: str, patterns: str) -> bool:
    """Whether the option matches one of a table's patterns."""
    return any(fnmatchcase(option, pattern) for pattern in patterns.split())


def loses_vehicles(option: str, value: str) -> bool:
    """Whether this setting makes SUMO drop vehicles, or end the run, when traffic is bad."""
    if option not in LOSSES:
        return False
    if option.startswith("max-"):
        return (parse_time(value) or 0) >= 0
    return value == "remove" or is_true(value)


def honoured(options: Mapping[str, str]) -> dict[str, str]:
    """The options that shape the traffic or its display, and harm neither a file nor a verdict."""
    return {
        name: value
        for name, value in options.items()
        if not is_among(name, OUTPUTS) and not loses_vehicles(name, value)
    }


def why_signals_do_not_act(options: Mapping[str, str]) -> str | None:
    """The setting under which vehicles do not obey a plan, and how to mend it."""

    def flag(option: str) -> bool:
        return is_true(options.get(option, ""))

    if flag("tls.all-off"):
        return "<tls.all-off> switches every signal off, so no plan has any effect. Remove it."
    if flag("ignore.additionalelements"):
        return "<ignore.additionalelements> makes SUMO skip additional files, plans included. Remove it."
    if flag("ignore.routeelements"):
        return (
            "<ignore.routeelements> makes SUMO skip the route files, so no run can judge a plan. Remove it."
        )
    if flag("mesosim") and not flag("meso-junction-control"):
        return (
            "<mesosim> without <meso-junction-control> lets vehicles ignore the signals, so a run cannot "
            "judge a plan. Remove <mesosim>, or switch <meso-junction-control> on."
        )
    if flag("mesosim") and flag("meso-junction-control.limited"):
        return (
            "<meso-junction-control.limited> lets vehicles ignore the signals unless the road ahead is "
            "jammed, so a run cannot judge a plan. Remove it."
        )
    return None


def time_to_teleport(options: Mapping[str, str]) -> float:
    """The seconds for which a vehicle may stand before SUMO moves it on. Infinite if it never does."""
    seconds = parse_time(options.get("time-to-teleport", ""))
    if seconds is None:
        return DEFAULT_TIME_TO_TELEPORT
    return seconds if seconds > 0 else math.inf


def cautions(options: Mapping[str, str]) -> list[str]:
    """What a reader of the results should know of the settings that runs leave out or honour."""
    found = [
        f"Runs leave out <{name}>, so that no plan gains by losing vehicles: {LOSSES[name]}."
        for name, value in options.items()
        if loses_vehicles(name, value)
    ]
    patience = time_to_teleport(options)
    if patience < LONG_RED:
        found.append(
            f"<time-to-teleport> lets a vehicle jump ahead after {patience:g} s at a red light, which hides "
            "delay. Raise it above the longest red."
        )
    if options.get("pedestrian.model") == "nonInteracting":
        found.append(
            "<pedestrian.model> nonInteracting lets pedestrians ignore the signals, so their waiting is not "
            "measured. Remove it."
        )
    return found
