"""The commands and Python in the README and docs/ run as written, but for a shorter simulated time."""

import re
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.support import EUCLID, NETWORKS, ROOT, bandsync, write
from tools.run import is_installed

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SHORTER = {
    "solve": ["-e", "300"],
    "compare": ["-e", "300"],
    "optimize": ["-e", "150", "--budget", "8"],
    "view": ["-e", "10", "--gui-option=--start", "--gui-option=--quit-on-end"],
}


def blocks(page, *languages):
    return re.findall(rf"```(?:{'|'.join(languages)})\n(.*?)```", page.read_text(), re.DOTALL)


def commands(page):
    return re.findall(r"^(?: *- run: )?bandsync (.*)", "".join(blocks(page, "sh", "yaml")), re.MULTILINE)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text().lower(), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


def tables(page):
    found = re.findall(r"(?:^\|.*\n)+", page.read_text(), re.MULTILINE)
    return [[re.split(r"(?<!\\)\|", line)[1:-1] for line in table.splitlines()] for table in found]


@pytest.fixture
def clone(tmp_path):
    """With Euclid Avenue as the user's own city.sumocfg."""
    shutil.copytree(NETWORKS, tmp_path / "networks")
    shutil.copytree(EUCLID.parent, tmp_path, dirs_exist_ok=True)
    shutil.copy(EUCLID, tmp_path / "city.sumocfg")
    return tmp_path


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.name)
def test_commands(page, clone, request):
    for line in commands(page):
        words, environment = shlex.split(line), {}
        if page.name == "tutorial.md" and words[0] == "compare":
            continue  # test_generated_docs.py runs it.
        if words[0] == "view" and "-o" not in words:
            environment["DISPLAY"] = request.getfixturevalue("display")
        if (words[0] == "compare" or "--confirm" in words) and "--seeds" not in words:
            words += ["--seeds", "1-3"]
        if "--scheduler" in words:
            words[words.index("--scheduler") + 1] = request.getfixturevalue("cluster").scheduler_address
        done = bandsync(*words, *SHORTER.get(words[0], []), cwd=clone, env=environment or None)
        assert done.returncode == 0, f"{line}\n{done.stdout}{done.stderr}"


@pytest.mark.parametrize(
    "code", [code for page in PAGES for code in blocks(page, "python")], ids=lambda _: ""
)
def test_python(code, clone, monkeypatch, capsys):
    for config in clone.glob("networks/*/*.sumocfg"):
        write(config, config.read_text().replace('<end value="1800"', '<end value="400"'))
    monkeypatch.chdir(clone)
    exec(code, {})
    assert capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]+)#?([^)]*)\)", page.read_text()):
        assert (page.parent / name).is_file()
        assert not anchor or anchor in anchors(page.parent / name)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_row_of_a_table_is_as_wide_as_its_header(page):
    assert [row for table in tables(page) for row in table if len(row) != len(table[0])] == []


def test_the_readme_lists_every_page():
    listed = [re.search(r"\((.*)\)", row[0])[1] for row in tables(PAGES[0])[-1][2:]]
    assert sorted(ROOT / name for name in listed) == PAGES[1:]


def test_the_readme_repeats_the_benchmarks_figures():
    assert tables(PAGES[0])[0] in tables(ROOT / "docs" / "benchmarks.md")


@pytest.mark.skipif(not is_installed(), reason="tools/run.py would first install this clone into .venv")
def test_the_readmes_first_command_reaches_the_demo(tmp_path):
    """A file in its way ends it at once. The next test runs the whole demo."""
    (tmp_path / "bandsync-demo").mkdir()
    write(tmp_path / "bandsync-demo" / EUCLID.name, "<mine/>")
    done = subprocess.run(
        [sys.executable, ROOT / "tools" / "run.py", "demo"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 2 and "not the demo's own" in " ".join(done.stderr.split())


def test_an_installed_copy_does_the_whole_demo_and_ends_by_naming_its_report(tmp_path):
    site = tmp_path / "site"
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", site]
    subprocess.run([*pip, ROOT], check=True, capture_output=True)
    done = bandsync("demo", cwd=site, env={"PYTHONPATH": ""})
    assert done.returncode == 0 and "PASS probe" in done.stdout and "is better" in done.stdout
    assert done.stdout.split()[-1] == "bandsync-demo/report.html"
    written = {path.name for path in (site / "bandsync-demo").iterdir()}
    assert written >= {"plan.add.xml", "diagram.png", "report.html", EUCLID.name}
    (site / "bandsync-demo").rename(site / "out")
    write(site / "out" / EUCLID.name, "<mine/>")
    assert bandsync("demo", "out", cwd=site).returncode == 2
