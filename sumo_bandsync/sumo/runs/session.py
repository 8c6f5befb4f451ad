"""One `sumo` process under TraCI, which never outlives its `with` block."""

import os
import socket
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from sumo_bandsync.errors import SumoError
from sumo_bandsync.sumo.binaries import binary, environment, failure
from sumo_bandsync.sumo.files.inputs import Inputs
from sumo_bandsync.sumo.files.options import DISPLAY, is_among

STALL_LIMIT = 300.0
POLL = 0.005
LOG = "bandsync-sumo.log"
ALWAYS = {"no-step-log": "true", "no-warnings": "true", "xml-validation": "never"}

_ports_in_use: set[int] = set()
_port_lock = threading.Lock()


class Session:
    """`traci` is the connection. Call `step` to simulate, so that a hang is noticed."""

    def __init__(self, process: "subprocess.Popen[bytes]", stall_limit: float) -> None:
        self.traci: Any = None
        self.hung = False
        self._process, self._stall_limit = process, stall_limit
        self._last_sign = time.monotonic()

    def step(self, until: float = 0.0) -> None:
        """Simulate up to `until`, or one step."""
        self.traci.simulationStep(float(until))
        self._last_sign = time.monotonic()

    def _watch(self, finished: threading.Event, cancelled: threading.Event) -> None:
        while not finished.wait(0.05):
            self.hung = time.monotonic() - self._last_sign > self._stall_limit
            if self.hung or cancelled.is_set():
                self._process.kill()
                return


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder, by its real path."""
    with tempfile.TemporaryDirectory(prefix="bandsync-", ignore_cleanup_errors=True) as name:
        yield Path(name).resolve()


@contextmanager
def sumo_session(
    inputs: Inputs,
    folder: Path,
    plans: Iterable[Path],
    options: Mapping[str, str],
    *,
    cancelled: threading.Event | None = None,
    stall_limit: float = STALL_LIMIT,
) -> Iterator[Session]:
    """Start SUMO with every output, the scenario's own too, redirected into `folder`.

    The outputs are complete once the block has ended.
    """
    from traci.exceptions import FatalTraCIError, TraCIException

    # Vehicle parameters and SUMO's defaults name files from the configuration's folder.
    home, log = inputs.config.parent if inputs.config else Path(), folder / LOG
    with _reserved_port() as port, log.open("wb") as messages:
        settings = inputs.settings(plans, lambda path: _seen_from(home, path)) | ALWAYS | dict(options)
        settings |= {"output-prefix": prefix_into(folder), "remote-port": str(port)}
        command = [binary("sumo")]
        command += [
            word
            for name, value in settings.items()
            if not is_among(name, DISPLAY)
            for word in _spelt(name, value)
        ]
        try:
            # In its own session SUMO misses Ctrl-C, which would make it write a short run as if complete.
            process = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=messages,
                stderr=messages,
                env=environment(),
                cwd=home,
                start_new_session=True,
            )
        except OSError as error:
            raise failure("sumo", "cannot start", str(error)) from None
        session, finished = Session(process, stall_limit), threading.Event()
        threading.Thread(
            target=session._watch, args=(finished, cancelled or threading.Event()), daemon=True
        ).start()
        try:
            session.traci = _connect(port, process)
            yield session
            session.traci.close()
            if process.wait():
                raise FatalTraCIError("")
        except (FatalTraCIError, TraCIException, ConnectionError) as error:
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.0 if isinstance(error, TraCIException) else 2.0)
            raise _explained(session, process.returncode, log, error) from None
        finally:
            finished.set()
            process.kill()
            process.wait()
            if connection := getattr(session.traci, "_socket", None):
                connection.close()


def prefix_into(folder: Path) -> str:
    """The `output-prefix` that sends every output into this folder, those of detectors included."""
    # SUMO puts the prefix between an output's folder and its name, so it climbs to the root and down again.
    return "../" * 40 + folder.relative_to(folder.anchor).as_posix() + "/"


def _seen_from(home: Path, path: Path) -> str:
    """Relative where the absolute path holds a comma, which SUMO would take for the end of a name."""
    whole = str(path.absolute())
    return os.path.relpath(path.parent.resolve() / path.name, home.resolve()) if "," in whole else whole


def _spelt(name: str, value: str) -> list[str]:
    return [f"--{name}={value}"] if value else [f"--{name}", ""]


def _explained(session: Session, status: int | None, log: Path, error: Exception) -> SumoError:
    output = log.read_text(errors="replace")
    if session.hung:
        return failure(
            "sumo", f"made no progress for {session._stall_limit:g} s and was stopped (see `timeout`)", output
        )
    if status is None:
        return failure("sumo", f"refused a command ({error})", output)
    return failure("sumo", f"was killed by signal {-status}" if status < 0 else "failed", output)


@contextmanager
def _reserved_port() -> Iterator[int]:
    """A free port that no other run of ours is about to take."""
    with _port_lock:
        port = 0
        while not port or port in _ports_in_use:
            with socket.socket() as probe:
                probe.bind(("127.0.0.1", 0))
                port = probe.getsockname()[1]
        _ports_in_use.add(port)
    try:
        yield port
    finally:
        _ports_in_use.discard(port)


def _connect(port: int, process: "subprocess.Popen[bytes]") -> Any:
    """`traci.start` would sleep a whole second between attempts."""
    from traci.connection import Connection

    while process.poll() is None:
        try:
            return Connection("127.0.0.1", port, process, None, True)
        except OSError:
            time.sleep(POLL)
    raise ConnectionError
