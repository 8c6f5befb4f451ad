"""The benchmarks run, at a size that says nothing about speed."""

import shutil
import sys

import pytest

from tests.support import EUCLID, write
from tests.support.streets import street
from tools import (
    benchmark_auto,
    benchmark_delay,
    benchmark_methods,
    benchmark_model,
    benchmark_offsets,
    benchmark_runs,
    benchmark_solvers,
    benchmark_speed,
)

pytestmark = pytest.mark.skipif(
    sys.platform != "linux", reason="the benchmarks measure processes as Linux does"
)


@pytest.fixture
def scenario(tmp_path):
    (tmp_path / "town").mkdir()
    built = street(tmp_path / "town", (0, 500))
    return write(built.folder / "town.sumocfg", built.config.read_text().replace('"1200"', '"300"'))


def test_delay(scenario, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(benchmark_delay, "SCORING_SEEDS", [1])
    monkeypatch.setattr(sys, "argv", ["", str(tmp_path), str(tmp_path / "results"), "town", "--budget", "8"])
    benchmark_delay.main()
    table = capsys.readouterr().out
    assert "| optimize --retime --budget 8 |" in table and "fails" not in table


def test_model(scenario, monkeypatch, capsys):
    monkeypatch.setattr(benchmark_model, "PLANS", 8)
    benchmark_model.main([scenario])
    correlations = capsys.readouterr().out.split("| town |")[1].split("|")[:3]
    assert all(0 < float(each) <= 1 for each in correlations)


def test_runs(scenario, monkeypatch, capsys):
    for name, value in {"PLANS": 5, "REPEATS": 1}.items():
        monkeypatch.setattr(benchmark_runs, name, value)
    benchmark_runs.main([scenario])
    own, inside, half, whole = map(float, capsys.readouterr().out.split("| town |")[1].split("|")[:4])
    assert min(own, inside) > 0 and max(abs(half), abs(whole)) <= 1


def test_auto(scenario, tmp_path, monkeypatch):
    monkeypatch.setattr(benchmark_delay, "SCORING_SEEDS", [1])
    monkeypatch.setattr(benchmark_auto, "REPEATS", 1)
    row = benchmark_auto.row_of(benchmark_delay.Bench(scenario, tmp_path, None))
    forecast, simulated = (float(cell.rstrip("%")) for cell in row[2:4])
    assert forecast < -20 and simulated == pytest.approx(forecast, abs=20)


def test_offsets(scenario, monkeypatch):
    monkeypatch.setattr(benchmark_offsets, "SEEDS", [1, 2])
    given, shuffled = ([float(cell) for cell in row[1:]] for row in benchmark_offsets.rows_of(scenario))
    assert given != shuffled
    for mean, _, least, worst, least_there in (given, shuffled):
        assert least <= mean and 0 < least_there <= worst < mean


def test_speed(scenario, monkeypatch, capsys):
    monkeypatch.setattr(benchmark_speed, "GRIDS", [(4, 3)])
    monkeypatch.setattr(benchmark_speed, "REPEATS", 1)
    benchmark_speed.main([scenario])
    assert "Grid of 12 signals" in capsys.readouterr().out


def test_methods(tmp_path, monkeypatch, capsys):
    short = shutil.copytree(EUCLID.parent, tmp_path / "euclid") / EUCLID.name
    write(short, short.read_text().replace('"1800"', '"100"'))
    for name, value in {"STREETS": [short], "GRID": short, "SCORING_SEEDS": [1], "TUNING_SEEDS": [1]}.items():
        monkeypatch.setattr(benchmark_methods, name, value)
    benchmark_methods.methods()
    benchmark_methods.speeds([])
    assert capsys.readouterr().out.count("balanced") == 3


def test_solvers_agree_with_the_textbook_integer_program(monkeypatch, capsys):
    """The benchmark itself asserts that both give the same band."""
    for name, value in {"STREETS": 1, "SIZES": [10], "CYCLES": range(80, 84), "SEEDS": range(1)}.items():
        monkeypatch.setattr(benchmark_solvers, name, value)
    benchmark_solvers.equal_bands()
    benchmark_solvers.cycles_and_turns()
    benchmark_solvers.link_bands()
    assert "optimal" in capsys.readouterr().out
