"""Read a <vType>, with SUMO's defaults for its class."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import astuple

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


def read_type(element: xml.Element) -> VehicleType:
    """The type that a <vType> defines."""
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
    )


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
