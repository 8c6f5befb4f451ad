"""Read a <vType>, with SUMO's defaults for its class."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import astuple

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.demand import CLASS_DEFAULTS, VehicleType
from sumo_bandsync.network.network import CAR
from sumo_bandsync.sumo.files import xml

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
    return [members[0] if len(members) == 1 else _mean(members) for members in classes.values()]


def _mean(members: Mix) -> tuple[VehicleType, float]:
    total = sum(share for _, share in members)
    rows = [[value * share / total for value in astuple(kind)[1:]] for kind, share in members]
    return VehicleType(members[0][0].vclass, *map(sum, zip(*rows, strict=True))), total
