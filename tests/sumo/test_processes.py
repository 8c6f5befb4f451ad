"""Nothing of ours is left when the process that started it is killed."""

import os
import signal
import subprocess
import sys
import time

import pytest

from sumo_bandsync.sumo.processes import GUARD_SCRIPT, apart_from_terminal
from tests.support import GRID, ROOT, descendants

# A SUMO that waits for its client would wait for ever. The parent says when it has started one.
PARENT = """
import os, sys, time
from sumo_bandsync.sumo import processes
from sumo_bandsync.sumo.files.inputs import read_inputs
from sumo_bandsync.sumo.runs import run, session

def wait(*_):
    print(flush=True)
    time.sleep(60)

def fork_and_wait(*_):
    if not os.fork():
        sys.stdin.read()
        os._exit(0)
    wait()

def never_report_a_process(kind, value, watching=processes._guard.watching):
    return wait() if kind == "process" else watching(kind, value)

session.connect = fork_and_wait if sys.argv[2] == "forked" else wait
if sys.argv[2] == "starting":
    processes._guard.watching = never_report_a_process
run.simulate(read_inputs(sys.argv[1]), run.Job(1))
"""


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


@pytest.mark.parametrize("moment", ["starting", "loading", "forked"])
def test_sumo_and_its_folder_go_with_a_killed_parent(tmp_path, moment):
    with subprocess.Popen(
        [sys.executable, "-c", PARENT, GRID, moment],
        cwd=ROOT,
        env=os.environ | {"TMPDIR": str(tmp_path)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    ) as parent:
        parent.stdout.readline()
        (sumo,) = descendants(str(tmp_path))
        assert os.getpgid(sumo) != os.getpgid(parent.pid), "Ctrl-C would reach SUMO"
        parent.kill()
        is_gone = eventually(lambda: not descendants(str(tmp_path)))
        if not is_gone:
            os.kill(sumo, signal.SIGKILL)
        assert is_gone
        assert eventually(lambda: not list(tmp_path.iterdir()))


def test_without_process_groups_the_guard_kills_what_it_was_told_of():
    """As on Windows."""
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as left:
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as released:
            lines = [("add", left.pid), ("add", released.pid), ("remove", released.pid)]
            text = "".join(f'["{action}", "process", {pid}]\n' for action, pid in lines)
            subprocess.run([sys.executable, "-I", GUARD_SCRIPT], input=text, text=True, check=True)
        assert released.returncode == 0
    assert left.returncode == -signal.SIGKILL


def test_on_windows_a_child_gets_a_process_group_and_a_console_of_its_own():
    assert apart_from_terminal(0, "win32") == {"creationflags": 0x08000200}
