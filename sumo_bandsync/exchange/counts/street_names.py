"""Compare street names as a counter and a map write them."""

import re
import unicodedata
from functools import lru_cache

TYPES = {
    "street": "st",
    "avenue": "ave",
    "av": "ave",
    "road": "rd",
    "boulevard": "blvd",
    "drive": "dr",
    "lane": "ln",
    "place": "pl",
    "court": "ct",
    "parkway": "pkwy",
    "highway": "hwy",
    "terrace": "ter",
    "square": "sq",
    "crescent": "cres",
    "circle": "cir",
    "way": "way",
    "walk": "walk",
    "strasse": "str",
}
POINTS = {
    "north": "n",
    "south": "s",
    "east": "e",
    "west": "w",
    "ne": "ne",
    "nw": "nw",
    "se": "se",
    "sw": "sw",
}
ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
SHORT = TYPES | POINTS | {"saint": "st", "mount": "mt"} | {word: str(n) for n, word in enumerate(ORDINALS, 1)}
SEPARATOR = re.compile(r"(?i)\s(?:and|at|x|-|und)\s|[&@/,;:_+()]")
SAME, SIMILAR = 2, 1


@lru_cache(65536)
def _words(name: str) -> tuple[str, ...]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(c))
    plain = re.sub(r"(?<=\w)(strasse|str\b)", r" \1", plain.replace("'", ""))
    plain = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b", "", plain)
    return tuple(SHORT.get(word, word) for word in re.findall(r"[^\W_]+", plain))


@lru_cache(65536)
def _core(name: str) -> tuple[str, ...]:
    """Without Street, Road and North, unless nothing else is left."""
    named = tuple(word for word in _words(name) if word not in TYPES.values())
    return tuple(word for word in named if word not in POINTS.values()) or named or _words(name)


def likeness(written: str, name: str) -> int:
    """SAME for Elm St and Elm Street, SIMILAR for Elm and Elm Road, and otherwise 0."""
    if not _words(name):
        return 0
    if _words(written) == _words(name):
        return SAME
    return SIMILAR if _core(written) == _core(name) else 0


def mention(phrase: str, name: str) -> int:
    """As `likeness`, for a phrase that may say more, such as "Counts for Elm St"."""
    words, wanted = _words(phrase), _words(name)
    if len(wanted) > 1 and any(words[start : start + len(wanted)] == wanted for start in range(len(words))):
        return likeness(phrase, name) or SIMILAR
    return likeness(phrase, name)


def phrases(text: str) -> list[str]:
    """The parts of a text that may each name a street."""
    return [part.strip() for part in SEPARATOR.split(text) if part.strip()]
