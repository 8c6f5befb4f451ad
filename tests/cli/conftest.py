import logging
import shlex
import sys
from types import SimpleNamespace

import pytest

from sumo_bandsync import cli


@pytest.fixture
def typed(monkeypatch, capsys):
    """Run a command line in this process, which spares the imports."""

    def run(line):
        monkeypatch.setattr(sys, "argv", ["bandsync", *shlex.split(line)])
        status = cli._exit_status()
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    yield run
    logger = logging.getLogger("sumo_bandsync")
    logger.handlers = []
    logger.setLevel(logging.NOTSET)
