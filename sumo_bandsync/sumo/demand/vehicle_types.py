"""Read a <vType>, with SUMO's defaults for its class."""

import math
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import accumulate
from statistics import fmean

from lxml import etree

from sumo_bandsync.delay.capacity import mean_type
from sumo_bandsync.errors import InputError
from sumo_bandsync.network.demand import CLASS_DEFAULTS, VehicleType
from sumo_bandsync.network.network import CAR
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.inputs import Inputs

Mix = list[tuple[VehicleType, float]]
"""The types that an id stands for, each with its share times any `scale`."""

BUILT_IN = {
    "DEFAULT_VEHTYPE": CAR,
    "DEFAULT_BIKETYPE": "bicycle",
    "DEFAULT_RAILTYPE": "rail",
    "DEFAULT_TAXITYPE": "taxi",
    "DEFAULT_PEDTYPE": "pedestrian",
    "DEFAULT_CONTAINERTYPE": "container",
}
FORMER_NAMES = {
    "public_transport": "bus",
    "public_emergency": "emergency",
    "public_authority": "authority",
    "public_army": "army",
    "transport": "truck",
    "lightrail": "tram",
    "cityrail": "rail_urban",
    "rail_slow": "rail",
}
BY_MUSCLE = ("bicycle", "scooter", "wheelchair", "pedestrian")
# SUMO's default widths, in m.
CAR_WIDTH = 1.8
NARROW_CLASSES = {"bicycle": 0.65, "moped": 0.8, "motorcycle": 0.9, "scooter": 0.5, "wheelchair": 0.72}
# So many definitions stand for a distribution.
SAMPLE_SIZE = 12
NOT_DRIVING = frozenset(
    {
        *("id", "refId", "type", "probability", "scale", "color", "guiShape", "imgFile", "osgFile", "height"),
        *("emissionClass", "personCapacity", "containerCapacity", "boardingDuration", "loadingDuration"),
    }
)
# The formulas are within about 5% of SUMO for Krauss drivers who set only these, within these ranges.
PLAIN_ATTRIBUTES = frozenset(
    {
        *("vClass", "carFollowModel", "length", "minGap", "maxSpeed", "desiredMaxSpeed"),
        *("accel", "decel", "emergencyDecel", "sigma", "tau", "speedFactor", "speedDev"),
    }
)
PLAIN_RANGES = {
    "space": (5.8, 9.0),
    "tau": (1.0, 1.0),
    "max_speed": (20.0, math.inf),
    "acceleration": (2.4, 3.0),
    "deceleration": (4.0, 5.0),
    "sigma": (0.5, 0.5),
    "speed_factor": (1.0, 1.1),
    "speed_deviation": (0.05, 0.1),
}


def read_type(element: xml.Element, options: Mapping[str, str]) -> VehicleType:
    """The type that a <vType> defines, under the configuration's options."""
    vclass = element.get("vClass", BUILT_IN.get(element.get("id"), CAR))
    usual = VehicleType.of_class(FORMER_NAMES.get(vclass, vclass))
    length, gap, *_ = CLASS_DEFAULTS.get(usual.vclass, CLASS_DEFAULTS[CAR])
    # Older files give the driver's values in a child such as <carFollowing-Krauss>.
    driver = next((child for child in element if "carFollowing-" in child.tag), element)

    def value(name: str, default: float) -> float:
        return xml.number(driver if name in driver.attrib else element, name, default, least=0)

    desired = value("desiredMaxSpeed", 0.0)
    speed = value("maxSpeed", desired if desired and usual.vclass in BY_MUSCLE else usual.max_speed)
    return VehicleType(
        usual.vclass,
        value("length", length) + value("minGap", gap),
        value("tau", usual.tau),
        min(speed, desired or speed),
        value("accel", usual.acceleration),
        value("sigma", usual.sigma),
        value("decel", usual.deceleration),
        *_speed_factor(element, usual, options),
        value("startupDelay", usual.startup_delay),
        definitions=(_definition(element, usual.vclass),),
    )


def _speed_factor(
    element: xml.Element, usual: VehicleType, options: Mapping[str, str]
) -> tuple[float, float]:
    """The mean and the deviation. `speedFactor` is a number, norm(mean, dev) or normc(mean, dev, ...)."""
    deviation = xml.parse_time(options.get("default.speeddev", ""))
    if deviation is None or deviation < 0:
        deviation = usual.speed_deviation
    text = element.get("speedFactor", "1")
    distribution = re.fullmatch(r"\s*normc?\((.*)\)\s*", text)
    words = distribution[1].split(",") if distribution else [text]
    mean = xml.parse_time(words[0].strip())
    if len(words) > 1:
        deviation = xml.parse_time(words[1].strip())
    if mean is None or deviation is None or mean <= 0:
        raise InputError(
            f"{xml.where(element)}: speedFactor={text!r}. Give a number above 0, or norm(mean,deviation)."
        )
    return mean, xml.number(element, "speedDev", max(deviation, 0.0), least=0)


def by_class(mix: Iterable[tuple[VehicleType, float]]) -> Mix:
    """One mean type for each class, because a generated distribution can hold a thousand types."""
    classes: dict[str, Mix] = defaultdict(list)
    for kind, share in mix:
        if share:
            classes[kind.vclass].append((kind, share))
    return [(pooled(members), sum(share for _, share in members)) for members in classes.values()]


def pooled(mix: Mix) -> VehicleType:
    """The mean of these types, with a sample of their definitions in which each has about its share."""
    if len(mix) == 1:
        return mix[0][0]
    shares: dict[str, float] = defaultdict(float)
    for kind, share in mix:
        for definition in kind.definitions:
            shares[definition] += share / len(kind.definitions)
    definitions = list(shares)
    if len(definitions) > 1:
        bounds = list(accumulate(shares.values()))
        marks = [(rank + 0.5) / SAMPLE_SIZE * bounds[-1] for rank in range(SAMPLE_SIZE)]
        definitions = [definitions[bisect_left(bounds, mark)] for mark in marks]
    return replace(mean_type(mix), definitions=tuple(definitions))


def _definition(element: xml.Element, vclass: str) -> str:
    """The <vType> without its name, its looks and its devices, which could write files."""
    attributes = {name: value for name, value in sorted(element.items()) if name not in NOT_DRIVING}
    definition = etree.Element("vType", attributes | {"vClass": vclass})
    for child in element:
        if "carFollowing-" in child.tag:
            etree.SubElement(definition, etree.QName(child).localname, dict(child.items()))
    return str(etree.tostring(definition, encoding="unicode"))


def follows_the_formulas(kind: VehicleType, inputs: Inputs) -> bool:
    """Whether it drives so like SUMO's default car that measuring it would change little."""
    options = inputs.options
    if (
        inputs.clock.step != 1
        or inputs.flag("step-method.ballistic")
        or options.get("default.carfollowmodel", "Krauss") != "Krauss"
        or (xml.parse_time(options.get("default.action-step-length", "")) or 0) > 1
    ):
        return False
    for definition in map(etree.fromstring, kind.definitions):
        names = {name for name in definition.attrib if not name.startswith("lc")}
        if (
            len(definition)
            or names - PLAIN_ATTRIBUTES
            or definition.get("carFollowModel", "Krauss") != "Krauss"
        ):
            return False
    return all(low <= round(getattr(kind, name), 6) <= high for name, (low, high) in PLAIN_RANGES.items())


def is_narrow(kind: VehicleType, lane_width: float) -> bool:
    """Whether two such vehicles might stand side by side in the lane, under the sublane model."""
    usual = NARROW_CLASSES.get(kind.vclass, CAR_WIDTH)
    widths = [xml.number(etree.fromstring(definition), "width", usual) for definition in kind.definitions]
    return 2 * fmean(widths) < lane_width
