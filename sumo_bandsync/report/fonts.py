"""Fonts for the names in a picture, whatever their script."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import Any

from matplotlib import font_manager, ft2font, rcParams

# Before it came with libraqm, matplotlib set each letter on its own, from left to right.
SHAPES_TEXT = hasattr(ft2font, "__libraqm_version__")
NEEDS_SHAPING = range(0x0900, 0x0E00)


def lettering(name: str, fallback: str) -> dict[str, Any]:
    """The text and font of a name, or of `fallback` if the installed fonts cannot show the name."""
    for text in (name, fallback):
        if (families := families_for(text)) is not None:
            return {"text": text, "fontfamily": families, "parse_math": False}
    return {"text": fallback.encode("ascii", "backslashreplace").decode(), "parse_math": False}


def families_for(text: str) -> list[str] | None:
    """The usual font and any others that it takes to show the text. None if the installed ones cannot."""
    if not SHAPES_TEXT and any(
        unicodedata.bidirectional(letter) in ("R", "AL") or ord(letter) in NEEDS_SHAPING for letter in text
    ):
        return None
    families = list(rcParams["font.family"])
    missing = set(map(ord, text)) - _glyphs(font_manager.findfont(font_manager.FontProperties()))
    for path in _installed() if missing else ():
        if missing & _glyphs(path) and (family := _registered(path)):
            families.append(family)
            missing -= _glyphs(path)
        if not missing:
            break
    return None if missing else families


@cache
def _installed() -> Iterable[str]:
    """Plain faces first. matplotlib's own list is a cache, which lacks the fonts installed since."""
    return sorted(
        font_manager.findSystemFonts(), key=lambda path: ("sans" not in path.lower(), len(path), path)
    )


@cache
def _glyphs(path: str) -> frozenset[int]:
    try:
        font = ft2font.FT2Font(path)
    except (OSError, RuntimeError):
        return frozenset()
    # A last-resort font has a box for every letter.
    is_real = font.scalable and "lastresort" not in font.family_name.lower().replace(" ", "")
    return frozenset(font.get_charmap() if is_real else ())


@cache
def _registered(path: str) -> str | None:
    """The font's family, if the face that matplotlib takes for that family has the same letters."""
    try:
        font_manager.fontManager.addfont(path)
        family = ft2font.FT2Font(path).family_name
        taken = font_manager.findfont(font_manager.FontProperties(family=[family]), fallback_to_default=False)
    except (OSError, RuntimeError, ValueError, NotImplementedError):
        return None
    return family if _glyphs(taken) >= _glyphs(path) else None
