"""Stand in for functions of the caller's connection, for a while."""

from collections.abc import Callable
from functools import partial
from typing import Any


class Overrides:
    """Wrapped functions, and what it takes to put them back."""

    def __init__(self) -> None:
        self._originals: list[tuple[Any, str, Any]] = []

    def __bool__(self) -> bool:
        return bool(self._originals)

    def wrap(self, owner: Any, name: str, wrapper: Callable[..., Any]) -> None:
        """Send the calls of `owner.name` to `wrapper`, with the original as its first argument."""
        self.replace(owner, name, partial(wrapper, getattr(owner, name)))

    def replace(self, owner: Any, name: str, function: Callable[..., Any]) -> None:
        """Send the calls of `owner.name` to `function`."""
        self._originals.append((owner, name, getattr(owner, name)))
        setattr(owner, name, function)

    def restore(self) -> None:
        """Put every original back."""
        while self._originals:
            setattr(*self._originals.pop())
