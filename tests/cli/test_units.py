"""`--units us` gives feet and mph in all that is for people, and changes nothing else."""

import csv
import re

import pytest

import sumo_bandsync
from tests.support.streets import street

METRIC = re.compile(r"[\d,a-z] (m|km|m/s|km/h)\b(?!\w)")
# Two signals, 1000 ft apart.
FEET = 0.3048 * 1000


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    return street(tmp_path_factory.mktemp("units"), (0, FEET)).config


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("corridors", "Length ft"),
        ("solve --speed 30mph", "1000 ft, design speed 30.0 mph"),
        ("solve --speed-range 25:30mph", "Speed mph  Link band s"),
        ("whatif --vary speed --range 20:22mph", "Speed mph"),
    ],
)
def test_the_terminal_has_feet_and_mph_and_the_json_does_not(typed, config, line, words):
    text = typed(f"{line} {config} --units us").out
    assert words in text and not METRIC.search(text)
    assert METRIC.search(typed(f"{line} {config}").out)
    assert typed(f"{line} {config} --json --units us").out == typed(f"{line} {config} --json").out


def test_the_files_for_people_have_feet_and_the_plan_is_the_same(typed, config, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    typed(f"solve {config} -o metric.xml")
    done = typed(f"solve {config} -o us.xml --units us --report r.html --csv wide.csv --tidy-csv tidy.csv")
    assert done.status == 0
    assert (tmp_path / "us.xml").read_bytes() == (tmp_path / "metric.xml").read_bytes()
    page = re.sub(
        r"<(script|style).*?</\1>|<[^>]*>", "\n", (tmp_path / "r.html").read_text(), flags=re.DOTALL
    )
    page = page.replace("\N{NO-BREAK SPACE}", " ")
    assert "Storage ft" in page and not METRIC.search(page)
    for name in ("tidy.csv", "wide.csv"):
        text = (tmp_path / name).read_text("utf-8-sig")
        assert "Storage ft" in text and not METRIC.search(text)
    assert [row["Position ft"] for row in csv.DictReader(text.splitlines())] == ["0", "1000"]


def test_a_diagrams_ticks_stand_where_their_feet_are(config):
    solution = sumo_bandsync.solve(config)
    axes = sumo_bandsync.figure(solution, units="us").axes[0]
    ticks = {label.get_text(): label.get_position()[1] for label in axes.get_yticklabels()}
    assert axes.get_ylabel() == "Distance, ft" and ticks["1000"] == pytest.approx(FEET)
    assert sumo_bandsync.figure(solution).axes[0].get_ylabel() == "Distance, m"
    with pytest.raises(sumo_bandsync.InputError, match="Choose from 'metric', 'us'"):
        sumo_bandsync.figure(solution, units="feet")
