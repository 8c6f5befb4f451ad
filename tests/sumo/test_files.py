"""Whatever `sumo` loads gives the same result as a clean file, and the rest is refused."""

import gzip
import re
import shutil

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.sumo.files import xml
from tests.support import tool, write
from tests.support.streets import program, street, two_phases

NAME = "Große Straße"


def declared(text, encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n' + re.sub(r"^<\?xml.*?\?>\s*", "", text)


FORMS = {
    "gzip without the suffix": lambda text: gzip.compress(text.encode()),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: declared(text, "UTF-16").encode("utf-16"),
    "UTF-16 big-endian": lambda text: b"\xfe\xff" + declared(text, "UTF-16").encode("utf-16-be"),
    "Latin-1": lambda text: declared(text, "ISO-8859-1").encode("latin-1"),
    "CRLF": lambda text: text.replace("><", ">\n<").replace("\n", "\r\n").encode(),
    "one line": lambda text: re.sub(r">\s+<", "><", text).encode(),
    "single quotes": lambda text: text.replace('"', "'").encode(),
}


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    built = street(tmp_path_factory.mktemp("clean"), name=NAME, flows=(900, 300, 50)).adding(
        program("S1", two_phases(40, 30))
    )
    write(built.config, (built.folder / "street.sumocfg").read_text().replace(f"{built.folder}/", ""))
    return built.folder, sumo_bandsync.solve(built.folder / "street.sumocfg")


@pytest.fixture
def copy(clean, tmp_path):
    return shutil.copytree(clean[0], tmp_path / "mein Städtchen 街")


def same_result(clean, config):
    tool("sumo", "-c", config, "-e", 5)
    solution = sumo_bandsync.solve(config)
    assert solution.corridors[0].name == NAME
    assert (solution.xml, solution.to_json()) == (clean[1].xml, clean[1].to_json())


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", ["street.net.xml", "street.sumocfg", "street.rou.xml", "given0.add.xml"])
def test_saved_another_way(clean, copy, name, form):
    (copy / name).write_bytes(FORMS[form]((copy / name).read_text(encoding="utf-8")))
    if (name, form) == ("street.sumocfg", "gzip without the suffix"):
        assert sumo_bandsync.solve(copy / name).xml == clean[1].xml  # SUMO cannot read this one, but we can.
    else:
        same_result(clean, copy / "street.sumocfg")


def test_nested_includes_other_root_tags_and_vehicles_in_an_additional_file(clean, copy):
    (copy / "sub").mkdir()
    write(
        copy / "sub" / "programs.xml", (copy / "given0.add.xml").read_text().replace("additional", "tlLogics")
    )
    write(
        copy / "sub" / "list.xml", '<add><include href="programs.xml"/><include href="../flows.xml"/></add>'
    )
    (copy / "street.rou.xml").rename(copy / "flows.xml")
    write(copy / "street.rou.xml", "<routes/>")
    write(copy / "given0.add.xml", '<anything><include href="sub/list.xml"/></anything>')
    same_result(clean, copy / "street.sumocfg")


def test_other_spellings_of_a_configuration(clean, copy, monkeypatch):
    monkeypatch.setenv("DEMAND", "street")
    (copy / "street.net.xml").rename(copy / "my net.xml")
    write(copy / "empty.xml", "<additional/>")
    config = write(
        copy / "other.sumocfg",
        '<sumoConfiguration><input><net v="my%20net.xml"/><routes value="${DEMAND}.rou.xml"/>'
        '<additional value="empty.xml, given0.add.xml"/></input><e value="0:20:00"/></sumoConfiguration>',
    )
    same_result(clean, config)


def test_additional_files_beside_a_configuration_add_to_it(copy):
    extra = write(copy / "extra.xml", f"<additional>{program('S0', two_phases(50, 44))}</additional>")
    solution = sumo_bandsync.solve(sumo_bandsync.load(copy / "street.sumocfg", additional=extra))
    assert [timing.cycle for timing in solution.corridors[0].before.timings] == [100, 76, 90]
    assert re.search(r"given0.add.xml,.*extra.xml,plan.add.xml", solution.gui_command("plan.add.xml"))


def test_load_state_is_warned_of(copy):
    config = write(
        copy / "state.sumocfg", '<c><net-file value="street.net.xml"/><load-state value="s.xml"/></c>'
    )
    warnings = sumo_bandsync.solve(config).warnings
    assert all(words in str(warnings) for words in ("undoes any plan", "vehicles of the saved state"))


LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10 if n else "ha"}">' for n in range(12))
REFUSED = {
    "empty": (b"", "is empty"),
    "truncated": (b'<additional><tlLogic id="S0"', "not well-formed"),
    "not XML": (b"signal,offset\nS0,4\n", "not well-formed"),
    "truncated gzip": (gzip.compress(b"<additional/>" + b" " * 999)[:-12], "truncated or damaged"),
    "undeclared Latin-1": ('<additional><poi id="ß"/></additional>'.encode("latin-1"), "name its encoding"),
    "a network": (b"<net/>", "it is a network"),
    "include loop": (b'<additional><include href="bad.xml"/></additional>', "leads back here"),
    "missing include": (b'<additional><include href="gone.xml"/></additional>', "does not exist"),
    "URL": (b'<additional><include href="http://localhost/a.xml"/></additional>', "only local files"),
    "external entity": (b'<!DOCTYPE a [<!ENTITY x SYSTEM "given0.add.xml">]><a>&x;</a>', "not expanded"),
    "entity bomb": (f'<!DOCTYPE a [{LAUGHS}]><a b="&e11;"/>'.encode(), "not expanded"),
    "deep nesting": (b"<a>" * 999 + b"</a>" * 999, "nested more than"),
    "unknown signal": (b'<a><tlLogic id="S11" programID="0" offset="1"/></a>', "Did you mean 'S1'"),
    "unknown program": (b'<a><tlLogic id="S1" programID="gvien" offset="1"/></a>', "Did you mean 'given'"),
    "reused program": (f"<a>{program('S1', two_phases(9, 9))}</a>".encode(), "already has a program"),
    "senseless offset": (b'<a><tlLogic id="S1" programID="0" offset="1:30"/></a>', "line 1: offset='1:30'"),
    "senseless duration": (f"<a>{program('S0', two_phases('nan', 9))}</a>".encode(), "duration='nan'"),
    "short state": (
        b'<a><tlLogic id="S0" programID="x"><phase duration="9" state="Gr"/></tlLogic></a>',
        "has 12 links",
    ),
    "unknown route": (b'<a><vehicle id="v" depart="0" route="r"/></a>', "no route 'r'"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_bad_files_are_refused_with_the_reason(copy, case):
    content, reason = REFUSED[case]
    (copy / "bad.xml").write_bytes(content)
    with pytest.raises(InputError, match=reason) as refusal:
        sumo_bandsync.load(copy / "street.sumocfg", additional=copy / "bad.xml")
    assert "bad.xml" in str(refusal.value)


def test_a_gzip_bomb_is_refused(copy):
    block = gzip.compress((b"<!--" + b" " * 999_993 + b"-->") * 10)
    (copy / "bomb.xml").write_bytes(gzip.compress(b"<a>") + block * 20)
    with pytest.raises(InputError, match="unpacks to more than"):
        sumo_bandsync.load(copy / "street.sumocfg", additional=copy / "bomb.xml")


@pytest.fixture(scope="module")
def empty_elements():
    """A megabyte of gzip that unpacks to a gigabyte."""
    return gzip.compress(b"<a>") + gzip.compress(b"<b/>" * 2_500_000) * 100 + gzip.compress(b"</a>")


@pytest.mark.parametrize("role", ["config", "net", "routes", "additional", "plan", "include"])
def test_a_bomb_of_empty_elements_is_refused_in_every_role(copy, empty_elements, role):
    bomb = copy / "bomb.xml"
    bomb.write_bytes(empty_elements)
    files = {"config": copy / "street.sumocfg"}
    if role == "include":
        files["routes"] = write(copy / "list.xml", '<a><include href="bomb.xml"/></a>')
    elif role != "plan":
        files[role] = bomb
    with pytest.raises(InputError, match=r"bomb\.xml: unpacks to more than"):
        sumo_bandsync.bands(sumo_bandsync.load(**files), bomb if role == "plan" else None)


def test_a_small_bomb_included_many_times_is_refused(copy):
    (copy / "bomb.xml").write_bytes(gzip.compress(b"<a>" + (b"<!--" + b" " * 999_993 + b"-->") * 9 + b"</a>"))
    files = write(copy / "list.xml", "<a>" + '<include href="bomb.xml"/>' * 800 + "</a>")
    with pytest.raises(InputError, match="300 times its size"):
        sumo_bandsync.load(copy / "street.sumocfg", additional=files)


def test_the_most_repetitive_of_real_files_stays_within_the_limits(copy, monkeypatch):
    monkeypatch.setattr(xml, "RATIO_APPLIES_FROM", 0)
    monkeypatch.setattr(xml, "TAGS_APPLY_FROM", 0)
    stops = '<stop edge="S0_S1" duration="1"/>' * 40
    trips = "".join(f'<trip id="{n}" depart="{n}" from="W_S0" to="S2_E">{stops}</trip>' for n in range(2000))
    (copy / "buses.gz").write_bytes(gzip.compress(f"<routes>{trips}</routes>".encode()))
    assert sum(1 for _ in xml.elements(copy / "buses.gz", {"trip"})) == 2000


def test_includes_that_multiply_are_refused(copy):
    for level in range(20):
        write(
            copy / f"{level}.xml",
            f'<a><include href="{level + 1}.xml"/><include href="{level + 1}.xml"/></a>',
        )
    write(copy / "20.xml", "<a/>")
    with pytest.raises(InputError, match="files of <include>"):
        sumo_bandsync.load(copy / "street.sumocfg", additional=copy / "0.xml")
