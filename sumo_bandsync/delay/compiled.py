"""The one way in which a function is compiled to machine code."""

import logging
import os
import zlib
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar, overload

from numba import njit
from numba.core import event

log = logging.getLogger(__name__)

Function = TypeVar("Function", bound=Callable[..., Any])
# Nothing here is passed as a C callback or has array expressions to fuse, and both cost time to compile.
OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True, "no_rewrites": True}


@overload
def compiled(function: Function, /) -> Function: ...


@overload
def compiled(**options: Any) -> Callable[[Function], Function]: ...


def compiled(function: Callable[..., Any] | None = None, /, **options: Any) -> Any:
    """Compile a function with numba on its first call. Use it bare, or with more of `njit`'s options.

    The code releases the GIL, and a division by zero gives inf or nan. It is cached on disk where numba finds
    a folder that it may write. Otherwise, as in a read-only install with no home, each process compiles anew.
    """
    if function is None:
        return partial(compiled, **options)
    options = {**OPTIONS, "cache": _may_cache(), **options}
    # numba renews its cache when the function's own file changes, but not when one that it calls does.
    function.__qualname__ += f"_{_checksum_of_sources():08x}"
    try:
        return njit(**options)(function)
    except RuntimeError:
        return njit(**options | {"cache": False})(function)


class _Notice(event.Listener):  # type: ignore[misc]
    """Logs the first compilation, which is a long wait. Loading from the cache is no such event."""

    is_given = False

    def on_start(self, compilation: Any) -> None:
        dispatcher = compilation.data["dispatcher"]
        if self.is_given or not dispatcher.py_func.__module__.startswith("sumo_bandsync."):
            return
        self.is_given = True
        is_kept = dispatcher.stats.cache_path is not None
        outlook = "It is kept for next time." if is_kept else "Set NUMBA_CACHE_DIR to a folder to keep it in."
        log.info("Compiling the queue model, which takes some seconds. %s", outlook)

    def on_end(self, compilation: Any) -> None:
        pass


_NOTICE = _Notice()
event.register("numba:compile", _NOTICE)


def _may_cache() -> bool:
    """For a user with no home at all, numba would make a folder named "~" in the working directory."""
    return "NUMBA_CACHE_DIR" in os.environ or os.path.expanduser("~") != "~"  # noqa: PTH111


@cache
def _checksum_of_sources() -> int:
    return zlib.crc32(b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py"))))
