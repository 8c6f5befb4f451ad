"""UTDF files as people save them, and as they break them."""

import codecs
import csv
import io
import re

import pytest

import sumo_bandsync as bs
from sumo_bandsync.exchange.utdf.read_streets import read_streets
from sumo_bandsync.exchange.utdf.sheet import MAX_MEGABYTES, Sheet
from tests.support.utdf import TEXT, edited, write

ACCENTED = TEXT.replace("Mill Road", "Mühlenweg")
ROWS = [line.split(",") for line in ACCENTED.splitlines()]


def saved(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def with_decimal_commas():
    return [[cell.replace(".", ",") for cell in row] for row in ROWS]


FORMS = {
    "CRLF": lambda: saved(ROWS).encode(),
    "byte-order mark": lambda: ACCENTED.encode("utf-8-sig"),
    "UTF-16 with tabs": lambda: saved(ROWS, delimiter="\t").encode("utf-16"),
    "UTF-16, big-endian": lambda: codecs.BOM_UTF16_BE + ACCENTED.encode("utf-16-be"),
    "code page": lambda: ACCENTED.encode("cp1252"),
    "padded": lambda: saved(
        [c.removesuffix(".0") for c in row] + [""] * (20 - len(row)) for row in ROWS
    ).encode(),
    "jottings beside the table": lambda: saved(
        row + ["21.2"] * (row[0] == "MaxGreen") for row in ROWS
    ).encode(),
    "quoted": lambda: saved(ROWS, quoting=csv.QUOTE_ALL).encode(),
    "semicolons": lambda: saved(with_decimal_commas(), delimiter=";").encode(),
    "quoted decimal commas": lambda: saved(with_decimal_commas()).encode(),
    "reversed columns": lambda: saved(row[::-1] for row in ROWS).encode(),
}


def read(folder, content):
    (folder / "file.csv").write_bytes(content)
    return read_streets(Sheet(folder / "file.csv"))[0]


@pytest.mark.parametrize("form", FORMS)
def test_every_way_of_saving_reads_alike(tmp_path, form):
    streets = read(tmp_path, FORMS[form]())
    assert streets == read(tmp_path, ACCENTED.encode())
    assert (streets.links[51, 5].name, streets.timings[3].splits[1].start) == ("Mühlenweg", 70.4)


@pytest.mark.parametrize("form", FORMS)
def test_a_changed_cell_leaves_every_other_byte(tmp_path, form):
    content = FORMS[form]()
    (tmp_path / "file.csv").write_bytes(content)
    sheet = Sheet(tmp_path / "file.csv")
    assert sheet.with_cells([]) == content
    changed = sheet.with_cells([(sheet.sections["Timeplans"][3]["Offset"], "DATA", 61.7)])
    assert len(changed) == len(content)
    assert bytes(new for old, new in zip(content, changed, strict=True) if old != new) == b"617"


def test_metric_units_give_the_same_streets(tmp_path):
    rows, section = [], ""
    for row in (line.split(",") for line in TEXT.replace("Metric,0", "Metric,1").splitlines()):
        section = row[0] if row[0].startswith("[") else section
        factor = {"Distance": 0.3048, "Storage": 0.3048, "Median": 0.3048, "Speed": 1.609344}.get(row[0])
        factor = 0.3048 if section == "[Nodes]" and row[0].isdigit() else factor
        rows.append(
            row[:2] + [f"{float(cell) * factor:.6f}" if cell and factor else cell for cell in row[2:]]
        )
    metric, imperial = read(tmp_path, saved(rows).encode()), read(tmp_path, TEXT.encode())
    for key, link in imperial.links.items():
        got = metric.links[key]
        assert (got.length, got.speed, *got.storage, *got.shape[0]) == pytest.approx(
            (link.length, link.speed, *link.storage, *link.shape[0])
        )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("UTDFVERSION,8", "UTDFVERSION,6", "this is UTDF 6"),
        ("Up ID,1,11,", "Up ID,1,99,", "Up ID NB is 99, which is not in [Nodes]"),
        ("Dest Node,1,10,", "Dest Node,1,60,", "no link joins that node to node 1"),
        ("Up Node,1,11,", "Up Node,1,12,", "Up Node NBL is not node 11"),
        ("Phase1,2,8,", "Phase1,2,7,", "that phase has no Start"),
        ("Node 1,3,4", "Node 1,3,44", "Node 1 is 44, which is not in [Nodes]"),
        ("Volume,1,60,", "Volume,1,many,", "Volume NBL is 'many'"),
        ("Volume,1,60,", "Volume,1,1e30,", "Give a number from 0 to 20000"),
        ("Yield,3,34.9", "Yield,3,30", "is not End less Yellow and AllRed"),
        ("Cycle Length,1,90.0", "Cycle Length,1,90,5", "more cells than its header"),
        ("Master,1,0", "Offset,1,3", "is also on line"),
        ("\n10,1,", "\n10,0,", "no controller in [Timeplans] runs it"),
    ],
)
def test_a_fault_is_named_with_its_line_and_nothing_is_written(tmp_path, old, new, words):
    line = TEXT[: TEXT.index(old) + 1].count("\n") + 1
    with pytest.raises(bs.InputError, match=f"edited.csv, line {line}: .*{re.escape(words)}"):
        bs.import_utdf(edited(tmp_path, (old, new)), tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TEXT[: TEXT.index("[Phases]")], r"line \d+: the section \[Phases\] is missing"),
        (TEXT[: TEXT.index("BRP,5")], r"line \d+: the controller of node 5 has no Start row"),
        ("Lane Group Data\nRECORDNAME,INTID,NBL\nLanes,1,2\n", "line 1: .* older versions cannot be read"),
        ("", "is empty"),
    ],
    ids=["section", "cut short", "older", "empty"],
)
def test_an_incomplete_file_is_refused(tmp_path, text, words):
    with pytest.raises(bs.InputError, match=words):
        bs.import_utdf(write(tmp_path / "file.csv", text), tmp_path / "out")


def test_a_file_over_the_size_limit_is_refused(tmp_path):
    with (tmp_path / "file.csv").open("wb") as stream:
        stream.truncate((MAX_MEGABYTES << 20) + 1)
    with pytest.raises(bs.InputError, match="larger than 20 MB"):
        bs.import_utdf(tmp_path / "file.csv", tmp_path / "out")
