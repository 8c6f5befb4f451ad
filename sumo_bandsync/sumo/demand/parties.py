"""Vehicles and travellers that name one another, and so must be dropped or repeated together."""

from collections.abc import Iterator

from sumo_bandsync.sumo.demand.travellers import TRAVELLERS
from sumo_bandsync.sumo.files import xml

TRIGGERS = ("triggered", "containerTriggered", "split")
# For each kind of child, the attributes that can list the ids of other vehicles or travellers.
NAMING = {
    "ride": ("lines", "intended"),
    "transport": ("lines", "intended"),
    "stop": ("expected", "expectedContainers", "permitted", "split", "join"),
}


def is_triggered(element: xml.Element) -> bool:
    """Whether it departs when another does, and not at a time of its own."""
    return element.get("depart", element.get("begin")) in TRIGGERS


class Parties:
    """Such as a driver and her car, a bus and those who start on board, or the two halves of a train."""

    def __init__(self) -> None:
        self.anyone_starts_on_board = False
        self._private: set[str] = set()
        """The single vehicles that serve no line, and all that are triggered and serve none."""
        self._flows: set[str] = set()
        self._rides: list[tuple[str, str]] = []
        self._needs: list[tuple[str, str]] = []
        self._parties: dict[str, set[str]] = {}

    def read(self, element: xml.Element) -> None:
        """Take in a vehicle, a traveller or a flow. `close` follows the last one."""
        name = element.get("id", "")
        if element.tag == "flow":
            self._flows.add(name)
        is_single = element.tag in ("vehicle", "trip")
        if element.tag not in TRAVELLERS and not element.get("line") and (is_single or is_triggered(element)):
            self._private.add(name)
        starts_on_board = element.tag in TRAVELLERS and is_triggered(element)
        self.anyone_starts_on_board |= starts_on_board
        for child, key in _references(element):
            links = self._needs if child.tag == "stop" or starts_on_board else self._rides
            links.extend((name, other) for other in child.get(key).split())

    def close(self) -> None:
        """Form the parties. One who rides a line takes whichever vehicle comes, and so joins none."""
        private_rides = [link for link in self._rides if self._source(link[1]) in self._private]
        for name, other in [*self._needs, *private_rides]:
            other = self._source(other)
            party = self._parties.get(name, {name}) | self._parties.get(other, {other})
            self._parties.update(dict.fromkeys(party, party))

    def leader(self, name: str) -> str | None:
        """One id that stands for the whole party, or None outside any."""
        return min(self._parties[name]) if name in self._parties else None

    def rename(self, element: xml.Element, prefix: str) -> None:
        """Make the element a member of the copy of its party whose ids have this prefix."""
        party = self._parties.get(element.get("id", ""), set())
        element.set("id", prefix + element.get("id", ""))
        for child, key in _references(element):
            names = child.get(key).split()
            child.set(key, " ".join(prefix + name if self._source(name) in party else name for name in names))

    def _source(self, name: str) -> str:
        """The id of the element that sends this vehicle. SUMO numbers those of a flow after a dot."""
        flow = name.rpartition(".")[0]
        return flow if flow in self._flows else name


def _references(element: xml.Element) -> Iterator[tuple[xml.Element, str]]:
    for child in element.iterdescendants(*NAMING):
        for key in NAMING[child.tag]:
            if child.get(key):
                yield child, key
