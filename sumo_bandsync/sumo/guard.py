"""A program that ends the children and removes the temporary folders of a parent that could not.

The parent writes a line of JSON, `[action, kind, value]`, whenever it gains or is rid of one. However it
ends, the system closes its end of the pipe. Only the standard library is imported, for a quick start.
"""

import json
import os
import shutil
import signal
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

# A process that was just killed may still hold a file open or add one, so a folder is tried several times.
ATTEMPTS = 20
PAUSE_SECONDS = 0.1


def left_behind(lines: Iterable[bytes]) -> dict[str, set[Any]]:
    """The ids of the processes and the names of the folders that were added and never removed."""
    left: dict[str, set[Any]] = {"process": set(), "folder": set()}
    for line in lines:
        if not line.endswith(b"\n"):
            break
        action, kind, value = json.loads(line)
        if action == "add":
            left[kind].add(value)
        else:
            left[kind].discard(value)
    return left


def kill_processes(process_ids: Iterable[int]) -> None:
    """On Windows, which has no SIGKILL, SIGTERM ends a process as surely."""
    for process_id in process_ids:
        with suppress(OSError):
            os.kill(process_id, getattr(signal, "SIGKILL", signal.SIGTERM))


def kill_own_group() -> None:
    """Kill the guard's process group. It also holds a child that the parent had no time to report."""
    group = os.getpid()
    if os.fork():
        os._exit(0)
    # The guard lives on in this copy, which leaves the group first.
    os.setsid()
    with suppress(OSError):
        os.killpg(group, signal.SIGKILL)


def remove_folder(folder: str) -> None:
    for _ in range(ATTEMPTS):
        shutil.rmtree(folder, ignore_errors=True)
        if not os.access(folder, os.F_OK):
            return
        time.sleep(PAUSE_SECONDS)


def main() -> None:
    left = left_behind(sys.stdin.buffer)
    kill_processes(left["process"])
    # Every child is given a folder before it starts, so without one there is nothing to do.
    if left["folder"] and sys.platform != "win32":
        kill_own_group()
    for folder in left["folder"]:
        remove_folder(folder)


if __name__ == "__main__":
    main()
