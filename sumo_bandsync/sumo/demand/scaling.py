"""Multiply every stream of the demand by one factor.

SUMO's own `scale` drops or repeats vehicles by their place in the file, so streams that alternate there
grow unevenly. Here each stream has its own count. The scenario's `scale`, and those of its types, are part
of the factor, and SUMO is left none to apply.
"""

import math
import random
import re
from collections.abc import Hashable, Iterable
from copy import deepcopy
from pathlib import Path

from sumo_bandsync.sumo.demand.demand_files import VEHICLES, scale_of
from sumo_bandsync.sumo.demand.departures import FLOWS, HOURLY_RATES, depart_time, departures
from sumo_bandsync.sumo.demand.parties import Parties, is_triggered
from sumo_bandsync.sumo.demand.travellers import TRAVELLERS
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.inputs import Inputs

DEMAND_TAGS = (*VEHICLES, *TRAVELLERS)
TYPE_TAGS = ("vType", "vTypeDistribution")
DEFAULT_TYPES = {"person": "DEFAULT_PEDTYPE", "container": "DEFAULT_CONTAINERTYPE"}
# The attributes, of an element or its children, that tell one stream from another.
STREAM_KEYS = re.compile(r"type|line|lines|modes|route|edges|via|busStop|(from|to)(Taz|Junction|XY|LonLat)?")
# Its multiples spread evenly between 0 and 1, and so does every second or third one of them.
GOLDEN_RATIO = (math.sqrt(5) - 1) / 2


class Census:
    """What scaling must know of all files before it starts. It does not depend on the factor."""

    def __init__(self, files: Iterable[Path]) -> None:
        self.parties = Parties()
        self.type_scales: dict[str, float] = {}
        """Each type's `scale`, and each distribution's mean one."""
        self.with_demand: set[Path] = set()
        """The files that scaling changes, themselves or in what they include."""
        self.has_travellers = False
        self._probabilities: dict[str, float] = {}
        for path in files:
            for element in xml.elements(path, {*DEMAND_TAGS, *TYPE_TAGS, "calibrator"}):
                self.with_demand.add(path)
                if element.tag in DEMAND_TAGS:
                    self.parties.read(element)
                    self.has_travellers = self.has_travellers or element.tag in TRAVELLERS
                elif element.tag == "vType" and element.get("id"):
                    self.type_scales[element.get("id")] = self.type_scale(element)
                    self._probabilities[element.get("id")] = xml.number(element, "probability", 1.0)
                elif element.tag == "vTypeDistribution":
                    self.type_scales[element.get("id")] = self._mean_scale(element)
        self.parties.close()

    def type_scale(self, vehicle_type: xml.Element) -> float:
        """The `scale` that a <vType> gives or inherits."""
        return xml.number(vehicle_type, "scale", self.type_scales.get(vehicle_type.get("refId"), 1.0))

    def listed_types(self, distribution: xml.Element) -> list[tuple[float, float]]:
        """The probability and the scale of each type that a distribution names in `vTypes`."""
        names = distribution.get("vTypes", "").split()
        given = dict(zip(names, distribution.get("probabilities", "").split(), strict=False))
        members = []
        for name in names:
            probability = xml.parse_time(given.get(name, ""))
            if probability is None:
                probability = self._probabilities.get(name, 1.0)
            members.append((probability, self.type_scales.get(name, 1.0)))
        return members

    def _mean_scale(self, distribution: xml.Element) -> float:
        members = self.listed_types(distribution)
        for member in distribution.iterchildren("vType"):
            members.append((xml.number(member, "probability", 1.0), self.type_scale(member)))
        total = sum(probability for probability, _ in members)
        return sum(probability * scale for probability, scale in members) / total if total else 1.0


class Scaler:
    """Scales the elements of a scenario's files, which it must be given in the order of loading."""

    def __init__(self, inputs: Inputs, census: Census, multiple: float, seed: int) -> None:
        self._inputs = inputs
        self._census = census
        self._multiple = multiple
        self._factor = multiple * scale_of(inputs)
        self._first_remainder = random.Random(seed).random()
        self._remainders: dict[Hashable, float] = {}
        self._party_copies: dict[str, int] = {}
        self._latest_start: float | None = None

    def start_file(self, *, must_be_sorted: bool) -> None:
        """The elements that follow are those of another of the scenario's files."""
        self._latest_start = -math.inf if must_be_sorted else None

    def scaled(self, element: xml.Element) -> list[xml.Element]:
        """What takes the place of a vehicle, a traveller or a flow: nothing, itself, or itself and copies."""
        if self._is_out_of_order(element):
            return []
        default_type = DEFAULT_TYPES.get(element.tag.removesuffix("Flow"), "DEFAULT_VEHTYPE")
        factor = self._factor * self._census.type_scales.get(element.get("type", default_type), 1.0)
        leader = self._census.parties.leader(element.get("id", ""))
        if leader is not None:
            if leader not in self._party_copies:
                self._party_copies[leader] = self._count(element, factor)
            return self._copies(element, self._party_copies[leader])
        if is_triggered(element):
            # It waits for any passenger. One that nobody boards never departs, so spare ones do no harm.
            return self._copies(element, math.ceil(factor))
        if element.tag in FLOWS:
            return [element] if factor and self._scale_flow(element, factor) else []
        return self._copies(element, self._count(element, factor))

    def scale_target(self, flow: xml.Element) -> None:
        """Scale the flow that a calibrator holds, or it would undo the rest. SUMO's `scale` leaves it out."""
        _scale_rate(flow, self._multiple)
        _multiply(flow, "number", self._multiple, is_whole=True)

    def scale_saved_flow(self, flow: xml.Element) -> None:
        """Scale a <flowState>. What it has `done` was counted with the scenario's `scale` in force."""
        _scale_rate(flow, self._factor)
        _multiply(flow, "number", self._factor, is_whole=True)
        _multiply(flow, "done", self._multiple, is_whole=True)

    def remove_scale(self, element: xml.Element) -> None:
        """Take `scale` out of a type or a distribution, and keep its effect on the mix of types."""
        if element.get("probabilities"):
            weights = (_weight(*member) for member in self._census.listed_types(element))
            element.set("probabilities", " ".join(weights))
        for vehicle_type in element.iter("vType"):
            scale = self._census.type_scale(vehicle_type)
            if scale != 1:
                vehicle_type.attrib.pop("scale", None)
                vehicle_type.set("probability", _weight(xml.number(vehicle_type, "probability", 1.0), scale))

    def _is_out_of_order(self, element: xml.Element) -> bool:
        """Whether SUMO drops it from the file as given. Dropping the one above must not bring it back."""
        begin = self._inputs.clock.begin
        start = depart_time(element, begin)
        if start is None or self._latest_start is None:
            return False
        is_empty = not departures(element, start, begin, self._inputs.end).vehicles
        if is_empty and start < (self._inputs.end or math.inf):
            return False
        if start < self._latest_start:
            return True
        if not element.get("line"):
            self._latest_start = start
        return False

    def _count(self, element: xml.Element, expected: float) -> int:
        """`expected` as a whole number. The remainder goes to the next element of the same stream."""
        stream = _stream_of(element)
        if stream not in self._remainders:
            # Streams start at different remainders, or those of one vehicle would all be rounded alike.
            self._remainders[stream] = (self._first_remainder + len(self._remainders) * GOLDEN_RATIO) % 1
        count, self._remainders[stream] = divmod(self._remainders[stream] + expected, 1)
        return int(count)

    def _copies(self, element: xml.Element, count: int) -> list[xml.Element]:
        copies = [element] if count else []
        for number in range(1, count):
            copies.append(deepcopy(element))
            self._census.parties.rename(copies[-1], f"bandsync{number}.")
        return copies

    def _scale_flow(self, flow: xml.Element, factor: float) -> bool:
        """Returns whether anyone is left in it."""
        start = depart_time(flow, self._inputs.clock.begin) or 0.0
        due = departures(flow, start, start, self._inputs.end)
        if not due.vehicles or factor == 1:
            return True
        if due.is_random:
            _scale_rate(flow, factor)
            if flow.get("number") is not None:
                flow.set("number", str(self._count(flow, factor * xml.number(flow, "number"))))
            return xml.number(flow, "number", math.inf) > 0
        # A changed rate would not do: the first vehicle departs at any rate, so short flows would be too big.
        count = self._count(flow, factor * due.vehicles)
        for rate in ("period", *HOURLY_RATES):
            flow.attrib.pop(rate, None)
        flow.set("number", str(count))
        flow.set("end", f"{due.last:.3f}")
        return count > 0


def _stream_of(element: xml.Element) -> Hashable:
    """What the elements share that send the same kind of traveller the same way."""
    words = [element.tag]
    for part in element.iter():
        words += [value for key, value in part.items() if STREAM_KEYS.fullmatch(key)]
    return tuple(words)


def _scale_rate(flow: xml.Element, factor: float) -> None:
    for rate in (*HOURLY_RATES, "probability"):
        _multiply(flow, rate, factor)
    period = flow.get("period", "").strip()
    if period.startswith("exp("):
        flow.set("period", f"exp({factor * (xml.parse_time(period[4:-1]) or 0.0):.12g})")
    elif factor:
        _multiply(flow, "period", 1 / factor)
    if xml.number(flow, "probability", 0.0) > 1:
        flow.set("period", f"exp({flow.attrib.pop('probability')})")


def _multiply(element: xml.Element, key: str, factor: float, *, is_whole: bool = False) -> None:
    if element.get(key) is not None:
        product = factor * xml.number(element, key)
        element.set(key, str(round(product)) if is_whole else f"{product:.12g}")


def _weight(probability: float, scale: float) -> str:
    """Never 0, because SUMO refuses a distribution whose weights all are."""
    return f"{max(probability * scale, 1e-12):.12g}"
