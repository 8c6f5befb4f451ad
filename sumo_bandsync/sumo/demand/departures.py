"""How many vehicles or persons an element of a route file sends, and when."""

import math
import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from sumo_bandsync.errors import InputError
from sumo_bandsync.sumo.files import xml

FLOWS = ("flow", "personFlow", "containerFlow")
HOURLY_RATES = ("vehsPerHour", "personsPerHour", "containersPerHour", "perHour")
DEFAULT_FLOW_DURATION = 86400.0
# The values of `departLane` with which SUMO chooses a lane for each vehicle.
LANE_CHOICES = frozenset({"random", "free", "allowed", "best", "best_prob"})


class Departures(NamedTuple):
    """The expected number, spread from `first` to `last`, in s."""

    vehicles: float
    first: float
    last: float
    is_random: bool = False


def entry(attributes: Mapping[str, str], options: Mapping[str, str]) -> tuple[bool, bool]:
    """Whether a vehicle with these attributes starts standing, and whether it enters on any lane."""
    speed = attributes.get("departSpeed") or options.get("default.departspeed", "avg")
    lane = attributes.get("departLane") or options.get("default.departlane", "best_prob")
    return _is_zero(speed), lane in LANE_CHOICES


@cache
def _is_zero(speed: str) -> bool:
    return xml.parse_time(speed) == 0


def depart_time(element: xml.Element, begin: float) -> float | None:
    """When the vehicle or flow starts. None if a person or another vehicle triggers it."""
    name = "begin" if element.tag in FLOWS else "depart"
    value = element.get(name)
    if value is None and name == "begin":
        return _inherited(element, "begin", begin)
    if value in ("begin", "now"):
        return begin
    return (
        None if value in ("triggered", "containerTriggered", "split") else xml.number(element, name, least=0)
    )


def departures(element: xml.Element, start: float, run_begin: float, run_end: float | None) -> Departures:
    """The expected departures within the run, of an element that begins at `start`."""
    period = (run_begin, run_end or math.inf)
    if element.tag not in FLOWS:
        return Departures(float(period[0] <= start < period[1]), start, start)
    rate, is_random = flow_rate(element)
    number = xml.number(element, "number", math.inf, least=0)
    open_end = math.inf if rate and number < math.inf else run_end or start + DEFAULT_FLOW_DURATION
    end = xml.number(element, "end", _inherited(element, "end", open_end))
    if element.get("probability") is not None:
        start = max(start, run_begin)  # Nothing is drawn before the run, so the whole number is left.
    if rate is None and number == math.inf:
        raise InputError(
            f"{xml.where(element)}: the flow has no rate. Give number, period, vehsPerHour or probability."
        )
    if rate is None and end <= start:
        return Departures(number * (period[0] <= start < period[1]), start, start)
    rate = number / (end - start) if rate is None else rate
    first, last = max(start, period[0]), min(end, period[1], start + number / rate if rate else start)
    if last <= first:
        return Departures(0.0, first, first)
    if is_random:
        return Departures((last - first) * rate, first, last, True)
    return Departures(
        math.ceil((last - start) * rate - 1e-6) - math.ceil((first - start) * rate - 1e-6), first, last
    )


def flow_rate(flow: xml.Element) -> tuple[float | None, bool]:
    """Vehicles per second, and whether they depart at random."""
    if poisson := re.fullmatch(r"\s*exp\((.*)\)\s*", flow.get("period", "")):
        rate = xml.parse_time(poisson[1])
        if rate is None or rate < 0:
            raise InputError(
                f"{xml.where(flow)}: period={flow.get('period')!r}. Give exp(vehicles per second)."
            )
        return rate, True
    if flow.get("period") is not None:
        return 1 / xml.number(flow, "period", least=0.001), False
    if flow.get("probability") is not None:
        return xml.number(flow, "probability", least=0), True
    for name in HOURLY_RATES:
        if flow.get(name) is not None:
            return xml.number(flow, name, least=0) / 3600, False
    return None, False


def _inherited(element: xml.Element, name: str, default: float) -> float:
    parent = element.getparent()
    return xml.number(parent, name, default) if parent is not None and parent.tag == "interval" else default
