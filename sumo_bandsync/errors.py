"""The errors that callers can catch, and the checks that raise them.

Errors and notes name Python's keywords, in backticks: `offsets_only`, `cycle=(60, 120)`, `method='exact'`,
`optimize(retime=True)`. The command line respells them as its flags.
"""

import difflib
import math
from collections.abc import Iterable


class BandsyncError(Exception):
    """Base class of every error that this package raises on purpose."""


class InputError(BandsyncError, ValueError):
    """A file, option or request cannot be used. The message says how to mend it."""


class NoCorridorError(InputError):
    """The network has no street with two signals in a row."""


class SumoError(BandsyncError, RuntimeError):
    """SUMO could not start, crashed or hung."""


def unknown(kind: str, name: str, known: Iterable[str], where: str) -> InputError:
    """An error for an id that does not exist, with the nearest ids that do."""
    names = sorted(known)
    nearest = difflib.get_close_matches(name, names, n=3, cutoff=0.5)
    nearest = nearest or [other for other in names if name and name.casefold() in other.casefold()][:3]
    if nearest:
        hint = f"Did you mean {' or '.join(map(repr, nearest))}?"
    elif names:
        hint = f"Choose from {', '.join(map(repr, names[:8]))}{', ...' if len(names) > 8 else '.'}"
    else:
        hint = "The scenario has none."
    return InputError(f"{where}: there is no {kind} {name!r}. {hint}")


def require_range(name: str, value: float | None, low: float, high: float = math.inf, unit: str = "") -> None:
    """Refuse a value outside [low, high], NaN and infinity. None means "not given" and passes."""
    if value is not None and not (math.isfinite(value) and low <= value <= high):
        wanted = f"from {low:g} to {high:g}" if math.isfinite(high) else f"of at least {low:g}"
        raise InputError(f"{name} is {value:g}. Give a number {wanted}{' ' + unit if unit else ''}.")
