"""The assembling script, on a local repository that holds Euclid Avenue."""

import hashlib
import shutil
import subprocess

import pytest
from lxml import etree

import sumo_bandsync
from tests.support import EUCLID, write
from tools import assemble_scenarios

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
FILES = {name: (EUCLID.parent / name).read_bytes() for name in ("euclid.net.xml", "balanced.rou.xml")}


def git(folder, *words):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    done = subprocess.run(["git", *identity, *words], cwd=folder, check=True, capture_output=True, text=True)
    return done.stdout.strip()


@pytest.fixture
def sources(tmp_path, monkeypatch):
    """The sources.toml of one scenario, "town", whose repository has moved on since the pinned commit."""
    monkeypatch.setenv("GIT_ALLOW_PROTOCOL", "file")
    monkeypatch.chdir(tmp_path)
    upstream, scenarios = tmp_path / "upstream" / "streets", tmp_path / "scenarios"
    (upstream / "data").mkdir(parents=True)
    for name, content in FILES.items():
        (upstream / "data" / name).write_bytes(content)
    write(upstream / "Legal Code.txt", "Free to use.")
    git(upstream, "init")
    git(upstream, "config", "uploadpack.allowFilter", "true")
    git(upstream, "add", ".")
    git(upstream, "commit", "-m", "Add a street")
    pinned = git(upstream, "rev-parse", "HEAD")
    write(upstream / "data" / "balanced.rou.xml", "<routes/>")
    git(upstream, "commit", "-am", "Drop the demand")
    scenarios.mkdir()
    shutil.copy(EUCLID, scenarios / "town.sumocfg")
    monkeypatch.setattr(assemble_scenarios, "SCENARIOS", scenarios)
    lines = ["[town]", f'repository = "{upstream.as_uri()}"', f'commit = "{pinned}"', 'folder = "data"']
    lines += [f'files."{name}" = "{hashlib.sha256(own).hexdigest()[:16]}"' for name, own in FILES.items()]
    return write(scenarios / "sources.toml", "\n".join([*lines, 'licence = "Legal Code.txt"\n']))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("from_clone", [False, True])
def test_the_files_are_those_of_the_pinned_commit(sources, tmp_path, from_clone):
    if from_clone:
        (tmp_path / "upstream").rename(tmp_path / "clones")
    for _ in range(2):
        assert assemble_scenarios.main(["out", *["--clones", "clones"] * from_clone]) == 0
    others = {"town.sumocfg": EUCLID.read_bytes(), "LICENSE.txt": b"Free to use."}
    assert contents(tmp_path / "out" / "town") == FILES | others
    assert len(sumo_bandsync.corridors("out/town/town.sumocfg").corridors[0].signals) == 10


@pytest.mark.parametrize(
    ("old", "new", "words", "message"),
    [
        ('xml" = "', 'xml" = "0', [], "euclid.net.xml has the checksum"),
        ('"data"', '"moved"', [], "Cannot read moved/euclid.net.xml"),
        ('streets"', 'gone"', [], "Cannot download"),
        ('commit = "', f'commit = "{"1" * 40}" #', ["--clones", "upstream"], "lacks the commit"),
    ],
)
def test_a_faulty_source_writes_nothing_and_spares_the_others(
    sources, tmp_path, capsys, old, new, words, message
):
    good = sources.read_text()
    write(sources, good.replace("[town]", "[faulty]").replace(old, new) + good)
    assert assemble_scenarios.main(["out", *words]) == 1
    assert message in capsys.readouterr().err
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["town"]


def test_a_file_of_the_users_is_not_replaced(sources, tmp_path, capsys):
    (tmp_path / "out" / "town").mkdir(parents=True)
    write(tmp_path / "out" / "town" / "town.sumocfg", "mine")
    assert assemble_scenarios.main(["out"]) == 1
    assert "exists with other content" in capsys.readouterr().err
    assert contents(tmp_path / "out" / "town") == {"town.sumocfg": b"mine"}


def test_random_trips_are_the_same_every_time(sources, tmp_path, capsys):
    options = 'random_trips."trips.xml" = ["--net-file=euclid.net.xml", "--end=30", "--period=3", "--seed=1"]'
    write(sources, f'{sources.read_text()}files."trips.xml" = "unknown"\n{options}\n')
    assert assemble_scenarios.main(["out"]) == 1
    first = capsys.readouterr().err.split("checksum ")[1][:16]
    write(sources, sources.read_text().replace("unknown", first))
    assert assemble_scenarios.main(["out"]) == 0
    assert len(etree.parse(tmp_path / "out" / "town" / "trips.xml").findall("trip")) == 10


def test_a_misspelt_name_is_refused(sources, capsys):
    with pytest.raises(SystemExit):
        assemble_scenarios.main(["out", "towm"])
    assert "Did you mean 'town'?" in capsys.readouterr().err


def test_each_configuration_names_just_the_files_of_its_source():
    named = {
        config.stem: set(
            ",".join(etree.parse(config).xpath("*[contains(name(), '-file')]/@value")).split(",")
        )
        for config in assemble_scenarios.SCENARIOS.glob("*.sumocfg")
    }
    assert named == {name: set(source.files) for name, source in assemble_scenarios.read_sources().items()}
