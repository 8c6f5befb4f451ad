import json
import os
import pty
import shlex
import shutil
import subprocess
from contextlib import suppress
from xml.etree import ElementTree

import pytest

from sumo_bandsync.cli.commands import bandsync as group
from tests.support import BANDSYNC, bandsync, tool, write
from tests.support.streets import program, street, two_phases


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    built = street(tmp_path_factory.mktemp("cli"), (0, 520, 1060))
    write(built.folder / "own.add.xml", f"<additional>{program('S1', two_phases(44, 40))}</additional>")
    write(
        built.config,
        built.config.read_text().replace(
            '<end value="1200"/>', '<end value="500"/><additional-files value="own.add.xml"/>'
        ),
    )
    assert bandsync("solve", "-c", "street.sumocfg", "-o", "plan.add.xml", cwd=built.folder).returncode == 0
    return built.folder


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original, tmp_path / "my files")


def run(folder, line):
    command, *words = shlex.split(line)
    return bandsync(
        command, *([] if {"-c", "-n"} & set(words) else ["-c", "street.sumocfg"]), *words, cwd=folder
    )


@pytest.mark.parametrize("name", group.commands)
def test_every_help_has_an_example(name):
    assert f"  bandsync {name} " in group.commands[name].help


def test_json_is_one_object_with_the_promised_keys(folder):
    listed, solved, measured, compared = (
        json.loads(run(folder, f"{line} --json").stdout)
        for line in ("corridors", "solve -o p.xml", "bands p.xml", "compare p.xml --seeds 1-2")
    )
    assert {each["schema"] for each in (listed, solved, measured, compared)} == {1}
    assert listed["corridors"][0]["signals"] == ["S0", "S1", "S2"]
    assert solved["corridors"][0]["cycle"] == 90
    assert (
        solved["corridors"][0]["band"] == measured["corridors"][0]["band"]
        and solved["corridors"][0]["band"]["inbound"] > 30
    )
    (plan,) = compared["plans"]
    assert plan["file"] == "p.xml" and plan["stops"] < compared["baseline"]["stops"]
    assert plan["delay_change"]["low"] < plan["delay_change"]["mean"] < plan["delay_change"]["high"]
    assert plan["delay"] - compared["baseline"]["delay"] == pytest.approx(plan["delay_change"]["mean"])


def test_the_printed_command_loads_the_plan_after_the_scenarios_own_files(folder):
    output = bandsync("solve", "-c", folder / "street.sumocfg", "-o", folder / "it's a plan.xml").stdout
    program_name, *arguments = shlex.split(output.splitlines()[-1])
    assert program_name == "sumo-gui" and arguments[-1].endswith(f"own.add.xml,{folder}/it's a plan.xml")
    assert not tool("sumo", *arguments, "--no-warnings").stderr
    assert "\x1b" not in output and "main corridor" in output


def test_the_spellings_of_sumo_and_tlscoordinator(folder):
    line = "solve -n street.net.xml --route-file=street.rou.xml --additional-file own.add.xml"
    line += " --speed-factor 0.85 -b 0 -e 0:08:20 --output-file p.xml"
    assert run(folder, line).returncode == 0
    assert (folder / "p.xml").read_bytes() == (folder / "plan.add.xml").read_bytes()


def test_ids_may_begin_with_a_minus(folder):
    write(folder / "minus.net.xml", (folder / "street.net.xml").read_text().replace("W_S0", "-3271"))
    assert run(folder, "solve -n minus.net.xml --from -3271 --to S2_E").returncode == 0


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("bands plan.add.xml --probe --min-band 30", 0),
        ("bands -a plan.add.xml --min-band 45", 1),
        ("compare plan.add.xml --seeds 1-4 --min-gain 5 --max-stops-increase 0 --max-side-harm 60", 0),
        ("compare plan.add.xml --seeds 1-2 --min-gain 90", 1),
        ("compare plan.add.xml --seeds 1-2 --max-stops-increase -90", 1),
    ],
)
def test_checks_set_the_exit_status(folder, line, status):
    done = run(folder, line)
    assert done.returncode == status and ("FAIL" in done.stdout) == bool(status)


def test_harm_to_side_streets_fails_in_junit_and_markdown(folder):
    write(
        folder / "a|<b>.xml",
        f"<additional>{''.join(program(f'S{n}', two_phases(76, 8), 'x') for n in range(3))}</additional>",
    )
    done = run(
        folder,
        "compare 'a|<b>.xml' plan.add.xml --seeds 1-2 --max-side-harm 60 --junit j.xml --markdown m.md",
    )
    assert done.returncode == 1 and "\r" not in done.stderr and "\x1b" not in done.stderr
    suites = ElementTree.parse(folder / "j.xml").getroot()
    assert [(suite.get("name"), suite.get("failures")) for suite in suites] == [
        ("a|<b>.xml", "1"),
        ("plan.add.xml", "0"),
    ]
    assert "Side-street delay: +" in suites.find(".//failure").get("message")
    summary = (folder / "m.md").read_text()
    assert "### a\\|&lt;b&gt;.xml" in summary and "**FAIL** `max-side-harm`" in summary


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("solve -c missing.sumocfg", "missing.sumocfg: this configuration does not exist"),
        ("solve -c street.net.xml", "Use -n for a network"),
        ("solve -n street.rou.xml", "not a SUMO network"),
        ("solve -n .", "is a folder"),
        ("solve -r street.net.xml", "but it is a network"),
        ("solve --signals S0,S22", "Did you mean 'S2'"),
        ("solve --signals S0", "at least two"),
        ("solve --from W_S0", "--from and --to go together"),
        ("solve --from S2_E --to W_S0", "no car can drive"),
        ("solve --street 'Hihg Street'", "Did you mean 'High Street'"),
        ("solve --corridor 2", "Choose from 1 to 1"),
        ("solve --speed nan", "--speed is nan"),
        ("solve --speed fast", "--speed"),
        ("solve --flows 900", "Write it like 900,400"),
        ("solve --flows -1,5", "--flows"),
        ("solve --headway 0", "--headway"),
        ("solve --cycle 12", "Use --cycle 16 or more"),
        ("solve --cycle 60.5", "Use 61"),
        ("solve --cycle 90:60", "upper end of --cycle"),
        ("solve --speed-range 30:50", "conflicts with the speed limit"),
        ("solve -b 1:30", "clock time such as"),
        ("solve -b 600", "not after the begin time"),
        ("solve --band 5", "without --favour"),
        ("solve --favour outbound --band 80", "at most 41.7 s"),
        ("solve --speed 10 --speed-range 9:12", "--speed and --speed-range conflict"),
        ("solve --offsets-only --turn-order", "conflict"),
        ("solve --method morgan-little --all", "conflict"),
        ("solve --all --signals S0,S1", "conflict"),
        ("solve --bus 9", "no bus line '9'"),
        ("solve --queue-clearance S9=4", "--queue-clearance"),
        ("solve --plot wave.gif", ".svg, .png or .pdf"),
        ("solve --report own.add.xml", "also an input"),
        ("solve --csv plan.add.xml", "both name"),
        ("solve --report nowhere/r.html", "does not exist"),
        ("solve -a plan.add.xml", "also an input"),
        ("optimize --budget 3", "--budget"),
        ("compare plan.add.xml --seeds 8-1", "--seeds"),
        ("compare plan.add.xml --seeds 1 --min-gain 1", "needs an interval"),
        ("compare plan.add.xml --junit plan.add.xml", "also an input"),
        ("compare missing.xml", "this plan does not exist"),
        ("whatif --vary cycle --cycle 60", "conflict"),
        ("view plan.add.xml -o street.sumocfg", "also an input"),
    ],
)
def test_bad_input_exits_2_and_touches_nothing(folder, line, words):
    files = {path: path.read_bytes() for path in folder.iterdir()}
    done = run(folder, line + " -o plan.add.xml" * line.startswith(("solve", "optimize")))
    assert (done.returncode, done.stdout) == (2, "")
    assert words in done.stderr and done.stderr.count("Error") == 1
    assert {path: path.read_bytes() for path in folder.iterdir()} == files


def test_an_output_that_links_to_an_input_is_refused(folder):
    (folder / "link.xml").symlink_to("street.net.xml")
    assert "also an input" in run(folder, "solve -o link.xml").stderr


def test_a_terminal_gets_a_bar_with_the_time_left(folder):
    screen, terminal = pty.openpty()
    command = [*BANDSYNC, "compare", "-c", "street.sumocfg", "plan.add.xml", "--seeds", "1-2"]
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "100"}
    shown = b""
    with subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL, stderr=terminal):
        os.close(terminal)
        with suppress(OSError):  # Linux ends a closed terminal with an error.
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    assert b"4 of 4 runs, about 0 s left" in shown and b"\x1b[" in shown
