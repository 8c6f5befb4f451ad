"""The scenario as a plain argument, speeds with units, and the help."""

import gzip
import json
import shutil

import pytest

from sumo_bandsync.cli import values
from sumo_bandsync.cli.commands import bandsync as group
from sumo_bandsync.delay import compiled
from tests.support import write
from tests.support.streets import street


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    built = street(tmp_path_factory.mktemp("arguments"), (0, 520, 1060))
    folder = built.config.parent
    write(folder / "plan.xml", '<add><tlLogic id="S1" programID="0" offset="44"/></add>')
    (folder / "packed").write_bytes(gzip.compress((folder / "street.net.xml").read_bytes()))
    shutil.copy(folder / "plan.xml", folder / "plan.net.xml")
    return folder


@pytest.fixture(autouse=True)
def in_folder(original, monkeypatch):
    monkeypatch.chdir(original)


@pytest.mark.parametrize(
    ("plain", "with_flags"),
    [
        ("corridors street.net.xml", "corridors -n street.net.xml"),
        ("corridors packed", "corridors -n street.net.xml"),
        ("solve street.sumocfg", "solve -c street.sumocfg"),
        ("solve -r street.rou.xml street.net.xml", "solve -n street.net.xml -r street.rou.xml"),
        ("solve street.sumocfg -n packed", "solve -c street.sumocfg"),
        ("bands street.sumocfg plan.xml", "bands -c street.sumocfg plan.xml"),
        ("bands plan.xml street.sumocfg", "bands -c street.sumocfg plan.net.xml"),
        ("whatif street.sumocfg --vary frontier", "whatif -c street.sumocfg --vary frontier"),
        ("solve street.sumocfg --speed 45km/h", "solve street.sumocfg --speed 12.5"),
        ("whatif packed --range 36:45km/h --vary speed", "whatif packed --vary speed --range 10:12.5"),
    ],
)
def test_two_spellings_give_one_result(typed, plain, with_flags):
    done = typed(f"{plain} --json")
    assert done.status == 0, done.err
    assert json.loads(done.out) == json.loads(typed(f"{with_flags} --json").out)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("solve", "No scenario given"),
        ("bands plan.xml", "plan.xml is neither"),
        ("solve stret.sumocfg", "stret.sumocfg: this configuration does not exist"),
        ("solve street", "street: this scenario does not exist"),
        ("solve street.net.xml street.rou.xml", "Give demand with -r"),
        ("solve street.net.xml -n packed", "second network"),
        ("compare street.sumocfg", "Missing argument 'PLAN...'"),
        ("counts street.net.xml -o x.xml", "Missing argument 'FILE...'"),
        ("export street.sumocfg plan.xml -o x.csv", "one FILE.csv and one PLAN"),
        ("solve street.sumocfg --speed 50knots", "Write it like 50km/h"),
        ("solve street.sumocfg --speed mph", "Write it like 50km/h"),
        ("whatif street.sumocfg --vary cycle --range 40:60mph", "in seconds"),
    ],
)
def test_a_slip_gets_one_message(typed, line, words):
    done = typed(line)
    assert (done.status, done.out) == (2, "")
    assert words in done.err


@pytest.mark.parametrize(
    ("spelling", "text", "metres_per_second"),
    [
        (values.SPEED, "13.9", 13.9),
        (values.SPEED, "13.9m/s", 13.9),
        (values.SPEED, "54 KM/H", 15),
        (values.SPEED, "60mph", 60 * 1609.344 / 3600),
        (values.SPEED_RANGE, "36:54kph", (10, 15)),
        (values.SPEED_RANGE, "36km/h:54", (10, 15)),
        (values.SPEED_RANGE, "10m/s:54km/h", (10, 15)),
        (values.SPEEDS, "36,54,18km/h", [10, 15, 5]),
    ],
)
def test_speeds_may_carry_a_unit(spelling, text, metres_per_second):
    assert spelling.convert(text, None, None) == pytest.approx(metres_per_second)


@pytest.mark.parametrize("name", group.commands)
def test_the_help_lists_each_option_once_under_a_short_heading(typed, name):
    command = group.commands[name]
    rows = [line.split()[0].rstrip(",") for line in typed(f"{name} -h").out.splitlines() if line[:3] == "  -"]
    flags = [option.opts[0] for option in command.params if option.param_type_name == "option"]
    assert sorted(rows) == sorted([*flags, "-h"])
    assert max(map(len, command.sections.values())) <= 10


def test_verbose_shows_the_stages_and_leaves_the_json_alone(typed):
    quiet = typed("solve street.sumocfg --json")
    verbose = typed("solve street.sumocfg --json --verbose")
    assert (verbose.out, quiet.err) == (quiet.out, "")
    assert "Read street.sumocfg: 3 signals" in verbose.err


def test_a_design_without_a_forecast_says_so_first(typed):
    done = typed("solve street.net.xml --auto")
    assert done.out.startswith("There is no demand, so there is no forecast.")
    assert done.out.count("no forecast") == 1


def test_compiling_is_announced_once_even_without_verbose(typed, capsys, monkeypatch):
    typed("corridors street.net.xml")
    monkeypatch.setattr(compiled._NOTICE, "is_given", False)
    for function in (lambda: 1, lambda: 1.0):
        function.__module__ = "sumo_bandsync.delay"
        assert compiled.compiled(cache=False)(function)() == 1
    assert capsys.readouterr().err.count("Compiling the queue model") == 1
