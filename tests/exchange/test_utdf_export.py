"""A plan written back into networks/synchro/UTDF.csv."""

import json
import re

import pytest

import sumo_bandsync as bs
from tests.support import bandsync
from tests.support.utdf import COORDINATED, UTDF, apart, edited, records, switches, write, yellows

FREE = ("Control Type,1,3", "Control Type,1,1"), ("Control Type,3,3", "Control Type,3,2")
UNLOCKED = ("Lock Timings,5,1", "Lock Timings,5,0")


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    return bs.import_utdf(UTDF, tmp_path_factory.mktemp("utdf")).config


def copied(config, folder, signal, *pairs):
    """A plan with one of the scenario's programs, edited."""
    net = config.with_name("scenario.net.xml").read_text()
    text = re.search(f'<tlLogic id="{signal}".*?</tlLogic>', net, re.DOTALL)[0].replace('"utdf"', '"new"')
    for old, new in pairs:
        text, count = re.subn(old, new, text)
        assert count, old
    return write(folder / "plan.add.xml", f"<additional>{text}</additional>")


def check_rows_agree(path):
    """The identities that hold in every file that Synchro writes."""
    plans, phases = records(path, "Timeplans"), records(path, "Phases")
    for signal in "1235":
        cycle, offset, point, reference = (
            float(plans[name, signal]["DATA"])
            for name in ("Cycle Length", "Offset", "Referenced To", "Reference Phase")
        )
        events = []
        for column in (column for column, start in phases["Start", signal].items() if start):
            own = {name: float(row[column] or 0) for (name, node), row in phases.items() if node == signal}
            assert apart(own["Yield"], own["End"] - own["Yellow"] - own["AllRed"], cycle) == 0
            assert apart(own["MaxGreen"], own["Yield"] - own["Start"], cycle) == 0
            assert apart(own["Yield170"], own["Yield"] - own["DontWalk"] * (own["Recall"] == 3), cycle) == 0
            for name in ("Start", "Yield", "Yield170"):
                assert apart(own[f"Local{name}"], own[name] - offset, cycle) == 0
                assert 0 <= own[name] < cycle
            assert own["MaxGreen"] + own["Yellow"] + own["AllRed"] >= own["MinSplit"] - 1e-6
            if int(column[1:]) in divmod(reference, 100):
                events.append(own[("Start", "Yield", "End", "Start")[int(point)]])
        assert offset in events


def test_an_empty_plan_gives_an_identical_file(config, tmp_path):
    plan = write(tmp_path / "plan.add.xml", "<additional/>")
    done = bandsync("export", UTDF, plan, "-c", config, "-o", tmp_path / "new.csv", "--json")
    assert json.loads(done.stdout)["changes"] == {}
    assert (tmp_path / "new.csv").read_bytes() == UTDF.read_bytes()


def test_a_new_offset_changes_only_the_rows_that_hold_it(config, tmp_path):
    plan = write(
        tmp_path / "plan.add.xml", '<additional><tlLogic id="5" programID="utdf" offset="30"/></additional>'
    )
    done = bs.export_utdf(UTDF, plan, config, tmp_path / "new.csv")
    pairs = zip(UTDF.read_text().splitlines(), done.file.read_text().splitlines(), strict=True)
    assert [new for old, new in pairs if old != new] == [
        "Offset,5,12.0",
        "Start,5,,30,,12,,,,",
        "End,5,,12,,30,,,,",
        "Yield,5,,7,,25.5,,,,",
        "Yield170,5,,7,,25.5,,,,",
    ]
    assert done.changes == {"5": ("Offset 2 -> 12",)}
    assert any("Lock Timings" in note for note in done.warnings)


def test_a_new_sequence_changes_the_positions(config, tmp_path):
    plan = copied(config, tmp_path, "1", ('"1,2,3,4"', '"1,2,4,3"'), ('"4,8"', '"3,8"'))
    phases = records(bs.export_utdf(UTDF, plan, config, tmp_path / "new.csv").file, "Phases")
    assert [phases[name, "1"][column] for name in ("BRP", "Start") for column in ("D3", "D4")] == [
        "212",
        "211",
        "66",
        "40",
    ]
    check_rows_agree(tmp_path / "new.csv")


@pytest.mark.parametrize(
    ("changes", "options"),
    [
        ((), {}),
        ((UNLOCKED,), {"cycle": 80, "turn_order": True}),
        ((UNLOCKED, *FREE), {"cycle": 100}),
        ((UNLOCKED,), {"cycle": 110, "fixed_time": True}),
    ],
    ids=["offsets", "cycle and sequence", "free signals", "fixed time"],
)
def test_a_second_import_shows_the_plans_lights(tmp_path, changes, options):
    file = edited(tmp_path, *changes)
    first = bs.import_utdf(file, tmp_path / "first").config
    plan = bs.solve(first, **options).write(tmp_path / "plan.add.xml")
    done = bs.export_utdf(file, plan, first, tmp_path / "new.csv")
    assert len(done.changes) >= 3
    check_rows_agree(done.file)
    before, after = records(file, "Phases"), records(done.file, "Phases")
    assert all(after[row] == before[row] for row in before if row[0] in ("Yellow", "AllRed"))
    second = bs.import_utdf(done.file, tmp_path / "second")
    cycles = {signal.id: signal.cycle for signal in second.signals}
    planned, again = switches(first, 700, plan=plan)[0], switches(second.config, 700)[0]
    for (signal, _), movement in COORDINATED.items():
        wanted, got = (yellows(first, shown, signal, *movement, since=300) for shown in (planned, again))
        assert min(len(wanted), len(got)) >= 3
        assert max(apart(a, b, cycles[signal]) for a in wanted for b in got) <= 1


@pytest.mark.parametrize(
    ("signal", "pairs", "reason"),
    [
        ("1", [('state="s', 'state="G')], "changes which movements its phases serve"),
        ("1", [('"1,2,3,4"', '"1,2,7,4"'), ('"5,6,7,8"', '"5,6,3,8"')], "moves a phase to another ring"),
        ("1", [('length" value="90"', 'length" value="95"')], "has rings that .* do not fill its cycle"),
        ("3", [('"actuated"', '"delay_based"')], "has the type delay_based"),
        (
            "3",
            [("<phase ", '<param key="jam-threshold" value="9"/><phase ')],
            "sets SUMO's parameter 'jam-threshold'",
        ),
        ("5", [(r"(?s)(<phase .*/>)", r"\1\1")], "gives phase 2 2 greens in a cycle"),
        (
            "5",
            [('duration="4" ', 'duration="1" ')],
            "shows 'G' to .* where its phases and clearances give 'y'",
        ),
    ],
)
def test_a_plan_that_utdf_cannot_express_is_refused(config, tmp_path, signal, pairs, reason):
    with pytest.raises(bs.InputError, match=f"Signal '{signal}' {reason}"):
        bs.export_utdf(UTDF, copied(config, tmp_path, signal, *pairs), config, tmp_path / "new.csv")
    assert not (tmp_path / "new.csv").exists()


def test_a_time_of_day_schedule_is_refused(config, tmp_path):
    waut = '<WAUT id="w" startProg="utdf"><wautSwitch time="600" to="new"/></WAUT>'
    waut += '<wautJunction wautID="w" junctionID="5"/>'
    plan = copied(config, tmp_path, "5", ("</tlLogic>", f"</tlLogic>{waut}"))
    with pytest.raises(bs.InputError, match="Signal '5' changes its program by time of day"):
        bs.export_utdf(UTDF, plan, config, tmp_path / "new.csv")


def test_the_wrong_file_and_an_input_as_output_are_refused(config, tmp_path):
    plan = copied(config, tmp_path, "1", ('offset="[^"]*"', 'offset="3"'))
    other = edited(tmp_path, FREE[0])
    with pytest.raises(bs.InputError, match="signal '1' of the scenario is not as this file has it"):
        bs.export_utdf(other, plan, config, tmp_path / "new.csv")
    with pytest.raises(bs.InputError, match="also an input"):
        bs.export_utdf(other, plan, config, other)
