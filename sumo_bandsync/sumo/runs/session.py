"""One `sumo` process under TraCI, which outlives neither its `with` block nor this process."""

import socket
import subprocess
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from sumo_bandsync.defaults import STALL_LIMIT
from sumo_bandsync.errors import SumoError
from sumo_bandsync.sumo.binaries import binary, environment, failure
from sumo_bandsync.sumo.files.inputs import Inputs
from sumo_bandsync.sumo.files.options import DISPLAY, is_among
from sumo_bandsync.sumo.processes import child_process
from sumo_bandsync.sumo.runs.placement import placed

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
def sumo_session(
    inputs: Inputs,
    folder: Path,
    plans: Sequence[Path],
    options: Mapping[str, str | Path],
    *,
    cancelled: threading.Event | None = None,
    stall_limit: float = STALL_LIMIT,
) -> Iterator[Session]:
    """Start SUMO with every output, the scenario's own too, redirected into `folder`.

    A path among the `options` is the name of a file in `folder`. The outputs are complete once the block has
    ended.
    """
    # Importing libsumo replaces a class in traci.exceptions with one that a connection never raises.
    from traci.connection import FatalTraCIError, TraCIException

    placement = placed(inputs, plans, folder)
    settings = placement.settings | ALWAYS
    for name, value in options.items():
        settings[name] = str(placement.our_folder / value) if isinstance(value, Path) else value
    log = folder / LOG
    with reserved_port() as port, log.open("wb") as messages, ExitStack() as stack:
        command = [binary("sumo"), *_arguments(settings), f"--remote-port={port}"]
        try:
            process = stack.enter_context(
                child_process(
                    command, stdout=messages, stderr=messages, env=environment(), cwd=placement.working_folder
                )
            )
        except OSError as error:
            raise failure("sumo", "cannot start", str(error)) from None
        session, finished = Session(process, stall_limit), threading.Event()
        threading.Thread(
            target=session._watch, args=(finished, cancelled or threading.Event()), daemon=True
        ).start()
        try:
            session.traci = connect(port, process)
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
            if connection := getattr(session.traci, "_socket", None):
                connection.close()


def _arguments(settings: Mapping[str, str]) -> list[str]:
    arguments = []
    for name, value in settings.items():
        if not is_among(name, DISPLAY):
            arguments += [f"--{name}={value}"] if value else [f"--{name}", ""]
    return arguments


def _explained(session: Session, status: int | None, log: Path, error: Exception) -> SumoError:
    output = log.read_text("utf-8", errors="replace")
    if session.hung:
        return failure(
            "sumo", f"made no progress for {session._stall_limit:g} s and was stopped (see `timeout`)", output
        )
    if status is None:
        return failure("sumo", f"refused a command ({error})", output)
    return failure("sumo", f"was killed by signal {-status}" if status < 0 else "failed", output)


@contextmanager
def reserved_port() -> Iterator[int]:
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


def connect(port: int, process: "subprocess.Popen[bytes]") -> Any:
    """`traci.start` would sleep a whole second between attempts."""
    # Under LIBSUMO_AS_TRACI or LIBTRACI_AS_TRACI the package skips this module, which gives a connection
    # its domains.
    import traci.main  # noqa: F401
    from traci.connection import Connection

    while process.poll() is None:
        try:
            return Connection("127.0.0.1", port, process, None, True)
        except OSError:
            time.sleep(POLL)
    raise ConnectionError
