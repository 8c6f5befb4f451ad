"""What the rows above a table say: its junction, its date, its class and the length of its intervals."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from sumo_bandsync.exchange.counts.labels import Role, group_of, role_of, words_of
from sumo_bandsync.exchange.counts.model import Clues, Day, Group
from sumo_bandsync.exchange.counts.sheets import Rows
from sumo_bandsync.exchange.counts.values import split_day

DEGREES = r"([-+]?\d{1,3}\.\d{3,}) ?°? ?([NSEW]\b)?"
POSITION = re.compile(rf"{DEGREES}[,; ]+{DEGREES}")
AXIS = re.compile(
    r"(?i)\b(?:(n|north)[-/ ]?(?:s|south)|(?:e|east)[-/ ]?(?:w|west))(?: street| road)? ?: ?([^:]+)$"
)
MINUTES = re.compile(r"(?i)\b([1-9]\d?)[- ]?min")
TWO_STREETS = re.compile(r"(?i)\w (?:and|&|at|@|/) \w")
NOT_THE_COUNTS_DATE = re.compile(r"(?i)\b(?:end|print|report|export|creat|process)")


@dataclass(frozen=True)
class Title:
    clues: Clues = field(default_factory=Clues)
    names_junction: bool = False
    day: Day | None = None
    group: Group | None = None
    interval: float | None = None
    """In seconds."""
    streets: dict[str, str] = field(default_factory=dict)
    """By the side of the junction."""

    def after(self, earlier: "Title") -> "Title":
        """This title, with what it leaves unsaid taken from the one before it."""
        title = replace(
            self,
            day=self.day or earlier.day,
            group=self.group or earlier.group,
            interval=self.interval or earlier.interval,
        )
        if self.names_junction:
            return title
        clues = replace(earlier.clues, texts=tuple(dict.fromkeys(earlier.clues.texts + self.clues.texts)))
        return replace(title, clues=clues, names_junction=earlier.names_junction, streets=earlier.streets)


def read_title(rows: Rows) -> Title:
    """Of several classes, the one that is named last holds."""
    texts = []
    stated: dict[Role | None, str] = {}
    streets: dict[str, str] = {}
    day = group = interval = position = None
    for row in rows:
        cells = [text[:300] for text in row if text]
        line = " ".join(cells)
        for key, value in _pairs(cells):
            stated.setdefault(role_of(key), value)
            axis = AXIS.search(f"{key}: {value}")
            if axis:
                streets |= dict.fromkeys("NS" if axis[1] else "EW", axis[2])
            if re.search(r"\b(?:class|classification|type|groups?)\b", words_of(key)):
                group = group_of(value) or group
        texts += cells
        group = group_of(line) or group
        position = position or position_in(line)
        if not day and not NOT_THE_COUNTS_DATE.match(line):
            dated, rest = split_day(line)
            is_a_street = dated and not any(map(str.isdigit, dated.text)) and len(rest.split()) > 1
            day = None if is_a_street else dated
        minutes = MINUTES.search(line)
        if minutes:
            interval = 60 * int(minutes[1])
    position = position or position_in(f"{stated.get(Role.LATITUDE)} {stated.get(Role.LONGITUDE)}")
    place = stated.get(Role.PLACE, "")
    identifier = stated.get(Role.ID, "" if " " in place else place)
    names_junction = bool(identifier or place or position or streets) or any(
        TWO_STREETS.search(text) and not group_of(text) for text in texts
    )
    return Title(Clues(identifier, tuple(texts), position), names_junction, day, group, interval, streets)


def _pairs(cells: list[str]) -> Iterator[tuple[str, str]]:
    """Each key and its value, whether they share a cell or not."""
    for text, following in zip(cells, [*cells[1:], ""], strict=False):
        key, _, value = text.partition(":")
        if value.strip():
            yield key, value.strip()
        elif following and not following.endswith(":"):
            yield key, following


def position_in(text: str) -> tuple[float, float] | None:
    """The latitude and longitude in a text, in decimal degrees."""
    match = POSITION.search(re.sub(r"(?<![\d.])(\d{1,3}),(?=\d{4})", r"\1.", text.replace("\u2212", "-")))
    if not match:
        return None
    latitude = -abs(float(match[1])) if match[2] == "S" else float(match[1])
    longitude = -abs(float(match[3])) if match[4] == "W" else float(match[3])
    return (latitude, longitude) if abs(latitude) <= 90 and abs(longitude) <= 180 else None
