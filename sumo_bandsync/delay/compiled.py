"""The one way in which a function is compiled to machine code."""

import os
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, overload

from numba import njit

Function = TypeVar("Function", bound=Callable[..., Any])


@overload
def compiled(function: Function, /) -> Function: ...


@overload
def compiled(**options: Any) -> Callable[[Function], Function]: ...


def compiled(function: Callable[..., Any] | None = None, /, **options: Any) -> Any:
    """Compile a function with numba on its first call. Use it bare, or with more of `njit`'s options.

    The code releases the GIL, and a division by zero gives inf or nan. It is cached on disk where numba finds
    a folder that it may write. Otherwise, as in a read-only install with no home, each process compiles anew.
    numba renews a cached function when its own file changes, but not when a function that it calls does.
    """
    if function is None:
        return partial(compiled, **options)
    options = {"nogil": True, "error_model": "numpy", **options}
    try:
        return njit(cache=_may_cache(), **options)(function)
    except RuntimeError:
        return njit(**options)(function)


def _may_cache() -> bool:
    """For a user with no home at all, numba would make a folder named "~" in the working directory."""
    return "NUMBA_CACHE_DIR" in os.environ or os.path.expanduser("~") != "~"  # noqa: PTH111
