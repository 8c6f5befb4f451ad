"""Status 1 means that a check failed, and nothing else."""

import errno
import os
import subprocess
import sys

import pytest

from sumo_bandsync import cli
from tests.support import BANDSYNC, GRID


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (KeyError("lane"), "Traceback"),
        (EOFError(), "Traceback"),
        (SystemExit(1), "Traceback"),
        (MemoryError(), "out of memory"),
        (OSError(errno.ENOSPC, "No space left on device"), "No space left"),
    ],
)
def test_an_unexpected_error_exits_with_4(monkeypatch, capsys, error, words):
    def fail(*arguments, **options):
        raise error

    monkeypatch.setattr("sumo_bandsync.cli.arguments.load", fail)
    monkeypatch.setattr(sys, "argv", ["bandsync", "corridors", "-c", str(GRID)])
    assert cli._exit_status() == 4
    assert words in capsys.readouterr().err


def test_a_reader_that_has_gone_is_no_failed_check():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*BANDSYNC, "corridors", "-c", GRID], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("library", ["click", "lxml", "numpy"])
def test_a_library_that_cannot_be_imported_is_no_failed_check(tmp_path, library):
    (tmp_path / f"{library}.py").write_text("raise ImportError('built for another Python')")
    done = subprocess.run([*BANDSYNC, "solve", GRID], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 4
    assert "built for another Python" in done.stderr and "its installation" in done.stderr
