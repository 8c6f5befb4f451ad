"""Child processes and temporary folders that outlive neither their `with` block nor this process."""

import atexit
import json
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from sumo_bandsync.errors import InputError

GUARD_SCRIPT = Path(__file__).with_name("guard.py")


class _Guard:
    """Our end of `guard.py`, which is started on first use and serves all threads."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: subprocess.Popen[bytes] | None = None

    def group(self) -> int:
        """The process group that the guard kills. Without a guard it is 0, which asks for a new group."""
        with self._lock:
            process = self._running()
        return process.pid if process else 0

    @contextmanager
    def watching(self, kind: str, value: int | str) -> Iterator[None]:
        """Have the guard clear a "process" or a "folder" away, should we die inside the block."""
        self._send("add", kind, value)
        try:
            yield
        finally:
            self._send("remove", kind, value)

    def close(self) -> None:
        """Let the guard finish, and wait for it."""
        if self._process:
            self._process.communicate()
            self._process = None

    def disown(self) -> None:
        """In a forked copy of this process, whose end of the pipe would hide the original's death."""
        if self._process and self._process.stdin:
            self._process.stdin.close()
            self._process.poll()  # It is not this copy's child, so that marks it as ended.
        self._lock = threading.Lock()
        self._process = None

    def _send(self, *message: int | str) -> None:
        with self._lock, suppress(OSError):
            process = self._running()
            if process and process.stdin:
                process.stdin.write(json.dumps(message).encode() + b"\n")

    def _running(self) -> subprocess.Popen[bytes] | None:
        if self._process is None or self._process.poll() is not None:
            self._process = _start_guard()
        return self._process


def _start_guard() -> subprocess.Popen[bytes] | None:
    # Where Python is embedded in an application, `sys.executable` would start that application.
    if not Path(sys.executable or "").name.lower().startswith("python") or not GUARD_SCRIPT.is_file():
        return None
    try:
        return subprocess.Popen(
            [sys.executable, "-I", "-S", str(GUARD_SCRIPT)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            bufsize=0,
            **apart_from_terminal(0),
        )
    except OSError:
        return None


_guard = _Guard()
atexit.register(_guard.close)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_guard.disown)


def apart_from_terminal(group: int, platform: str = sys.platform) -> dict[str, Any]:
    """The arguments of `Popen` that keep Ctrl-C from a child. SUMO would write a short run as if complete."""
    if platform == "win32":
        new_process_group = 0x00000200
        no_window = 0x08000000
        return {"creationflags": new_process_group | no_window}
    return {"process_group": group}


@contextmanager
def child_process(command: Sequence[str], **options: Any) -> Iterator[subprocess.Popen[Any]]:
    """Start a program with `Popen`'s options, inside a `scratch_folder` block. Leaving this one kills it."""
    options |= apart_from_terminal(_guard.group())
    with (
        subprocess.Popen(command, stdin=subprocess.DEVNULL, **options) as process,
        _guard.watching("process", process.pid),
    ):
        try:
            yield process
        finally:
            process.kill()
            process.wait()


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder, by its real path."""
    try:
        temporary = tempfile.TemporaryDirectory(prefix="bandsync-", ignore_cleanup_errors=True)
    except OSError as error:
        raise InputError(
            f"No temporary folder can be made ({error.strerror}). Set TMPDIR to a folder that you may write."
        ) from None
    folder = Path(temporary.name).resolve()
    with _guard.watching("folder", str(folder)), temporary:
        yield folder
