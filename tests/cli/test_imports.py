"""A command imports only what it uses, since imports take most of a small one's time."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import sumo_bandsync
from tests.support import GRID

LARGE = {"highspy", "scipy", "numba", "matplotlib", "jinja2"}


def imported_by(*words):
    code = (
        "import sys, sumo_bandsync.cli as cli; assert cli._exit_status() == 0; print(); print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code, *words], capture_output=True, text=True, check=True)
    return set(done.stdout.splitlines()[-1].split())


@pytest.mark.parametrize("words", [["--help"], ["solve", "--help"]])
def test_the_help_needs_only_click(words):
    assert not imported_by(*words) & {*LARGE, "numpy", "lxml", "rich", "sumo_bandsync.api"}


def test_plain_solve_needs_no_large_library_and_no_other_commands_code():
    others = {"sumo_bandsync.sumo.runs.run", "sumo_bandsync.exchange.utdf.model", "sumolib"}
    assert not imported_by("solve", GRID) & (LARGE | others)


def test_type_checkers_and_programs_see_the_same_public_names():
    tree = ast.parse(Path(sumo_bandsync.__file__).read_text())
    (for_type_checkers,) = [node.body for node in tree.body if isinstance(node, ast.If)]
    modules = {alias.name: node.module for node in for_type_checkers for alias in node.names}
    assert sorted(modules) == sorted(sumo_bandsync.__all__)
    assert set(modules) <= set(dir(sumo_bandsync))
    for name, module in modules.items():
        assert getattr(sumo_bandsync, name) is getattr(sys.modules[module], name)
    assert not hasattr(sumo_bandsync, "slove")
