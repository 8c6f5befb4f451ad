"""The words with which counters label legs, turns, classes and the other columns."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from sumo_bandsync.exchange.counts.model import CROSSING, SIDES, Group, Kind, opposite

COMPASS = r"(?:north|south)[- ]?(?:east|west)|north|south|east|west|[ns][ew]|[nsew]"
BOUND = re.compile(rf"\b(?:({COMPASS})[- ]?(?:bound|bd)|([ns][ew]|[nsew])/?b)\b", re.IGNORECASE)
FROM = re.compile(
    rf"\bfrom (?:the )?({COMPASS})\b|\b({COMPASS}) (?:leg|approach|app|arm|side|entry)\b", re.IGNORECASE
)
BARE = re.compile(rf"(?:^| )({COMPASS})$", re.IGNORECASE)
CODE = re.compile(r"\b([ns][ew]b?|[nsew]b?)(l2|r2|lt|th|rt|ut|[ltru]|peds?)\b", re.IGNORECASE)
TURNS = {
    CROSSING: r"(?:peds?|pedestrians?|crosswalk|crossing|x-?walk)(?: (?:c?cw|[nsew]b))?|c?cw",
    "U": r"u[- ]?turns?|u-?t(?:rn)?|u",
    "L2": r"(?:hard|sharp) left|l2|hl",
    "R2": r"(?:hard|sharp) right|r2|hr",
    "BL": r"(?:bear|slight|soft|half) left|bl",
    "BR": r"(?:bear|slight|soft|half) right|br",
    "RR": r"rtor|(?:right|rt)(?: turns?)? on red",
    "L": r"lefts?|lt|l",
    "T": r"thru|through|straight(?: ahead| on| through)?|ahead|thr?|str|t",
    "R": r"rights?|rght|rt|r",
}
"""RR is a right turn on red, which some counters keep apart."""
TURN = re.compile(
    r"\b(?:" + "|".join(f"(?P<{turn}>{words})" for turn, words in TURNS.items()) + r")(?:[- ]?turns?)?\b",
    re.IGNORECASE,
)
TOTAL = re.compile(r"\b(?:totals?|tot|ttl|sum|subtotal|all|phf)\b|%", re.IGNORECASE)
UNITS = re.compile(r"\b(?:veh|vehs|vehicles|volumes?|vol|counts?)\b", re.IGNORECASE)

CLASSES = {
    Kind.ARTICULATED: r"articulated(?: trucks?)?|semis?(?: trucks?| trailers?)?|tractor trailers?|ogv ?2",
    Kind.VAN: r"(?:work )?vans?|light goods|lgvs?",
    Kind.CAR: r"(?:passenger )?cars?|lights?(?: trucks?)?|autos?|automobiles?|passenger|taxis?|pc",
    Kind.TRUCK: r"(?:single unit|heavy|medium)(?: trucks?| goods)?|trucks?|heavies|mediums|lorries|hgvs?|hv|"
    r"ogv ?1?",
    Kind.BUS: r"(?:school |transit )?bus(?:s?es)?|coach(?:es)?|psvs?",
    Kind.MOTORCYCLE: r"motor ?(?:cycles?|bikes?)|mcl?",
    Kind.BICYCLE: r"bicycles?|bikes?|(?:pedal )?cycles?|cyclists?|bicyclists?|pcl",
    Kind.PEDESTRIAN: r"pedestrians?|peds?",
    Kind.TOTAL: r"totals?|all|combined|sum|motor(?:i[sz]ed)?",
}
CLASS = re.compile(r"\b(?:" + "|".join(f"(?P<{kind}>{words})" for kind, words in CLASSES.items()) + r")\b")
CLASS_FILLERS = re.compile(
    r"\b(?:and|on|in|of|the|road|street|crosswalks?|vehicles?|veh|class(?:es|ification)?|type|groups?|"
    r"printed|counts?|volumes?|only|traffic|turning|movements?|data|duty|grand|hourly|rolling|hour|\d+)\b"
)
PEDESTRIANS_AND_BICYCLES = Group(Kind.PEDESTRIAN, "pedestrians and bicycles")
"""A sheet on which the crossings count pedestrians, and the turns bicycles."""


class Role(Enum):
    """What a column holds, if it is not the count of one movement."""

    END = auto()
    START = auto()
    TIME = auto()
    DATE = auto()
    ID = auto()
    PLACE = auto()
    LATITUDE = auto()
    LONGITUDE = auto()
    LABEL = auto()
    """The leg, turn or class of its row."""
    COUNT = auto()


_PERIOD = r"(?:time|interval|period|bin|hour|date ?time|15 min\w*)"
_JUNCTION = r"(?:int|intersection|junction|node|signal|site|location|station|tls?|controller)"
ROLES = {
    Role.END: rf"(?:{_PERIOD} )*(?:end|ends|ending|to|until)(?: {_PERIOD}| at| of interval)*",
    Role.START: rf"(?:{_PERIOD} )*(?:start|starts|starting|begin|begins|beginning|from)(?: ?{_PERIOD}| at)*",
    Role.TIME: rf"{_PERIOD}(?: {_PERIOD}| of day| stamp)?|timestamp|date (?:and )?time",
    Role.DATE: r"(?:count |start |study |survey )?date|day|weekday",
    Role.ID: rf"{_JUNCTION} ?(?:id|no|number|code)|id|node|signal|tls",
    Role.PLACE: rf"(?:{_JUNCTION}|study)(?: name)?|name|streets",
    Role.LATITUDE: r"lat|latitude",
    Role.LONGITUDE: r"lon|lng|long|longitude",
    Role.LABEL: r"approach|leg|entry|direction|dir|heading|bound|movement|turn|(?:vehicle )?(?:class|type)|"
    r"classification|mode",
    Role.COUNT: r"counts?|volume|vol|vehicles",
}


@dataclass(frozen=True)
class Label:
    """What a heading says. Any part may be empty."""

    turn: str = ""
    side: str = ""
    """Where the traffic comes from, if the heading leaves no doubt."""
    compass: str = ""
    """A point of the compass that stands alone."""
    street: str = ""
    group: Group | None = None
    is_total: bool = False
    may_be_heading: bool = False
    """Whether `compass` is called a direction, which some counters mean as the heading."""


def words_of(text: str) -> str:
    """In small letters, with one space between words. StartTime and start_time are two words."""
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    return " ".join(re.findall(r"[^\W_]+", parted.casefold()))


@lru_cache(4096)
def role_of(heading: str) -> Role | None:
    words = words_of(re.sub(r"\(.*?\)|\[.*?\]", "", heading))
    return next((role for role, pattern in ROLES.items() if re.fullmatch(pattern, words)), None)


@lru_cache(4096)
def group_of(text: str) -> Group | None:
    """The class that a text names, if it says nothing else. Van Ness Avenue is no class."""
    words = words_of(text[:200])
    kinds = {Kind(str(match.lastgroup)) for match in CLASS.finditer(words)}
    if not kinds or CLASS_FILLERS.sub("", CLASS.sub("", words)).strip():
        return None
    name = " ".join(
        match[0].removesuffix("s") for match in CLASS.finditer(words) if match.lastgroup != "total"
    )
    if len(kinds) > 1:
        kinds.discard(Kind.TOTAL)
    if kinds == {Kind.BICYCLE} and "crosswalk" in words:
        return Group(Kind.BICYCLE, "bicycle on crosswalk")
    if len(kinds) == 1:
        return Group(kinds.pop(), name)
    if kinds == {Kind.BICYCLE, Kind.PEDESTRIAN}:
        return PEDESTRIANS_AND_BICYCLES
    if Kind.CAR not in kinds:
        return Group(Kind.TRUCK, name)
    if kinds <= {Kind.CAR, Kind.VAN, Kind.MOTORCYCLE}:
        return Group(Kind.CAR, name)
    return Group(Kind.TOTAL)


@lru_cache(4096)
def label_of(text: str, *, with_turn: bool = True) -> Label:
    """The parts of a heading such as NBL, "Elm from E Right" or "sb_trucks_r"."""
    text = re.sub(r"(?<=[a-zB])(?=Left|Thru|Through|Right|Peds|Total|UTurn)", " ", text[:200])
    text = " ".join(re.sub(r"[_()\[\]:,.|]| [-/\u2013] ", " ", text).split())
    group = group_of(text)
    if group and group.kind not in (Kind.TOTAL, Kind.PEDESTRIAN):
        return Label(group=group)
    turn = ""
    if with_turn:
        turn, text = _split_turn(CODE.sub(_spelt_out, text))
    side, text = _split_side(text)
    text = " ".join(UNITS.sub("", text).split()).strip(" -/")
    total = TOTAL.search(text)
    if total and (not turn or total.end() == len(text)):
        return Label(is_total=True)
    group = group_of(text)
    if group:
        return Label(turn, side, group=group)
    bare = BARE.search(text)
    if bare and not side:
        return Label(turn, compass=_point(bare[1]), street=text[: bare.start()])
    return Label(turn, side, street=text)


def _spelt_out(code: re.Match[str]) -> str:
    """NBL as "NB L". Synchro's diagonals, such as NEL, are headings too, but the N of NL may be either."""
    bound = code[1].upper()
    if code[0].istitle() and "B" not in bound:
        return code[0]  # A word, such as St or Net.
    return f"{bound}B {code[2]}" if bound in SIDES[1::2] else f"{bound} {code[2]}"


def _split_turn(text: str) -> tuple[str, str]:
    matches = list(TURN.finditer(text))
    if not matches:
        return "", text
    # In "L Street Left" and "Left, Avenue R", the letter is the street.
    match = max(reversed(matches), key=lambda match: len(match[0]) > 2)
    rest = f"{text[: match.start()]} {text[match.end() :]}".strip()
    if match.lastgroup == CROSSING:
        bound = BOUND.search(match[0])
        rest = TURN.sub("", rest) + (f" {bound[0]}" if bound else "")
    return str(match.lastgroup), rest


def _split_side(text: str) -> tuple[str, str]:
    origin = FROM.search(text)
    bound = BOUND.search(text)
    rest = BOUND.sub("", FROM.sub("", text))
    if origin:
        return _point(origin[1] or origin[2]), rest
    if bound:
        return opposite(_point(bound[1] or bound[2])), re.sub(r"(?i)\bapproach\b", "", rest)
    return "", text


def _point(words: str) -> str:
    return re.sub(r"orth|outh|ast|est|[- ]", "", words.lower()).upper()
