"""Every layout of a count file gives the same demand, and a bad file gives one message."""

import datetime
import zipfile
from pathlib import Path

import openpyxl
import pytest

import sumo_bandsync as bs
from sumo_bandsync.exchange.counts import sheets
from sumo_bandsync.exchange.counts.labels import label_of
from sumo_bandsync.exchange.counts.values import parse_moment
from tests.support import write
from tests.support.counts import (
    CODES,
    VOLUMES,
    WAYS,
    expected,
    imported,
    star,
    synchro,
    synchro_file,
    turns_in,
)

BOUNDS = {"North": "SB", "East": "WB", "South": "NB", "West": "EB"}
STREETS = {"North": "Elm St", "East": "High Rd", "South": "Elm St", "West": "High Rd"}
TURNS = {"Right": "R", "Thru": "T", "Left": "L"}
CLOCKWISE = [VOLUMES[bound + turn] for bound in BOUNDS.values() for turn in TURNS.values()]


@pytest.fixture(scope="module")
def net(tmp_path_factory):
    return bs.load(net=star(tmp_path_factory.mktemp("star")))


def text_of(rows, delimiter=","):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


def spanning(labels, width=3):
    return [cell for label in labels for cell in [label, *[""] * (width - 1)]]


def by_legs(times=("7:00", "7:15"), scale=1, heading="Start Time"):
    legs = spanning(f"{STREETS[side]} From {side}" for side in BOUNDS)
    counts = [scale * volume for volume in CLOCKWISE]
    return [["", *legs], [heading, *[*TURNS] * 4], *([time, *counts] for time in times)]


def workbook(path, **pages):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in pages.items():
        sheet = book.create_sheet(name.replace("_", " "))
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(path)
    return path


def home_made():
    header, counts = ["Time"], []
    for side, bound in BOUNDS.items():
        header += [f"{STREETS[side].split()[0]} from {side[0]} {turn}" for turn in [*TURNS, "Total"]]
        turns = [VOLUMES[bound + turn] for turn in TURNS.values()]
        counts += [*turns, sum(turns)]
    return [header, ["7:00am", *counts], ["7:15am", *counts], ["Total", *(2 * count for count in counts)]]


TITLE = [["Location", "Elm Street and High Road"]]
LAYOUTS = {
    "legs above turns": by_legs(),
    "home-made": home_made(),
    "three header rows": [
        *TITLE,
        ["Entry", *spanning(BOUNDS)],
        ["Direction", *spanning(["Southbound", "Westbound", "Northbound", "Eastbound"])],
        ["Start Time", *[*TURNS] * 4],
        ["2/4/2020 7:00", *CLOCKWISE],
        ["2/4/2020 7:15", *CLOCKWISE],
    ],
    "labels in the middle": [
        *TITLE,
        ["", *(cell for bound in BOUNDS.values() for cell in ("", bound, ""))],
        *by_legs()[1:],
    ],
    "end times": by_legs(["7:15", "7:30"], heading="Interval ending"),
    "ranges and an hour's total": [
        *by_legs(["7:00-7:15", "7:15 - 7:30"]),
        *by_legs(["7:00-7:30"], scale=2)[2:],
        *by_legs([""], scale=4)[2:],
    ],
    "the peak repeated": [*by_legs(), [], ["Peak hour analysis"], *by_legs()],
    "five minutes": [
        *by_legs(["7:00", "7:20"]),
        *by_legs(["7:05", "7:10", "7:15", "7:25"], scale=0)[2:],
    ],
    "a row for each movement": [
        ["Junction ID", "Time", "Direction", "Movement", "Volume"],
        *(["J", time, code[:2], code[2], VOLUMES[code]] for time in ("7:00", "7:15") for code in CODES),
    ],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_counts_in_their_intervals(layout, net, tmp_path):
    made = imported(write(tmp_path / "a.csv", text_of(LAYOUTS[layout])), net, tmp_path)
    assert (made.begin, made.end) == (25200, 27000)
    assert turns_in(made.file, end=26100) == turns_in(made.file, begin=26100) == expected()


@pytest.mark.parametrize(
    ("delimiter", "encoding", "newline"),
    [(";", "cp1252", "\r\n"), ("\t", "utf-16", "\r\n"), (",", "utf-8-sig", "\r"), ("|", "utf-8", "\n")],
)
def test_however_it_is_saved_the_demand_is_the_same(delimiter, encoding, newline, net, tmp_path):
    plain = imported(synchro_file(tmp_path), net, tmp_path).file.read_bytes()
    text = text_of([["Zählung"], [], *by_legs()], delimiter).replace("\n", newline)
    (tmp_path / "saved.txt").write_bytes(text.encode(encoding))
    assert imported(tmp_path / "saved.txt", net, tmp_path).file.read_bytes() == plain


def test_a_workbooks_sheets_keep_their_classes_and_its_totals_are_not_added(net, tmp_path):
    times = [datetime.time(7), datetime.time(7, 15)]
    path = workbook(
        tmp_path / "a.xlsx",
        Totals=by_legs(times, 6),
        Cars=by_legs(times, 3),
        Heavy_Vehicles=by_legs(times, 2),
        Buses=by_legs(times),
        Peds_and_Bikes=by_legs(times),
    )
    made = imported(path, net, tmp_path)
    for kind, scale in {"car": 3, "truck": 2, "bus": 1, "bicycle": 1}.items():
        assert turns_in(made.file, kind) == expected(times=2 * scale)
    assert made.junctions[0].total == 12 * sum(CLOCKWISE)


def test_cars_are_what_the_other_classes_leave_of_a_total(net, tmp_path):
    rows = [["All Vehicles"], *by_legs(scale=5), ["Trucks"], *by_legs()]
    made = imported(write(tmp_path / "a.csv", text_of(rows)), net, tmp_path)
    assert (turns_in(made.file, "car"), turns_in(made.file, "truck")) == (
        expected(times=8),
        expected(times=2),
    )


def test_an_old_workbook_is_read(net, tmp_path):
    """The file has `by_legs()` on a sheet of cars and on one of trucks."""
    made = imported(Path(__file__).with_name("counts.xls"), net, tmp_path)
    assert turns_in(made.file, "car") == turns_in(made.file, "truck") == expected(times=2)


def test_sumos_own_form(net, tmp_path):
    relations = "".join(
        f'<edgeRelation from="{WAYS[code][0]}_J" to="J_{WAYS[code][1]}" count="{VOLUMES[code]}"/>'
        for code in CODES
    )
    path = write(
        tmp_path / "a.xml", f'<data><interval begin="7:00:00" end="26100">{relations}</interval></data>'
    )
    made = imported(path, net, tmp_path)
    assert turns_in(made.file) == expected()
    assert {movement.movement: movement.total for movement in made.movements} == VOLUMES


@pytest.mark.parametrize(
    "dates",
    [("3/6/2025", "3/7/2025", "3/8/2025"), ("6/3/2025", "7/3/2025", "8/3/2025"), ("Thu", "Fri", "Sat")],
)
def test_the_mean_weekday_is_taken_unless_a_day_is_named(dates, net, tmp_path):
    days = [synchro({"NBT": count}, day=day) for day, count in zip(dates, (10, 21, 100), strict=True)]
    path = synchro_file(tmp_path, *days)
    assert turns_in(imported(path, net, tmp_path).file) == expected({"NBT": 31})
    assert turns_in(imported(path, net, tmp_path, day="saturday").file) == expected({"NBT": 200})
    with pytest.raises(bs.InputError, match="was not counted on 2025-03-10"):
        imported(path, net, tmp_path, day=datetime.date(2025, 3, 10))


def test_the_peak_hour_does_not_span_a_gap(net, tmp_path):
    counts = {"0700": 10, "0715": 20, "0730": 40, "0745": 30, "0800": 5, "1600": 90, "1615": 90}
    path = synchro_file(tmp_path, *(synchro({"NBT": count}, [time]) for time, count in counts.items()))
    made = imported(path, net, tmp_path)
    assert vars(made.junctions[0].peak_hour) == {"begin": 25200, "volume": 100, "factor": 100 / 160}
    assert "08:15-16:00" in made.warnings[-1]


def test_a_twelve_hour_clock_goes_on_into_the_afternoon(net, tmp_path):
    made = imported(write(tmp_path / "a.csv", text_of(by_legs(["12:30", "12:45", "1:00"]))), net, tmp_path)
    assert (made.begin, made.end) == (12.5 * 3600, 13.25 * 3600)


@pytest.mark.parametrize(
    "text", ["16:15", "4:15pm", "04:15 P.M.", "1615", "16.15", "16h15", "2025-03-04T16:15:00", "0.677083333"]
)
def test_spellings_of_a_time(text):
    assert parse_moment(text).time == 16.25 * 3600


@pytest.mark.parametrize(
    ("heading", "turn", "side", "street"),
    [
        ("NBL", "L", "S", ""),
        ("NER", "R", "SW", ""),
        ("sb_cars_t", "T", "N", ""),
        ("North Street Eastbound Left Turn", "L", "W", "North Street"),
        ("Van Ness St from the south, through", "T", "S", "Van Ness St"),
        ("L Street (West Leg) Right", "R", "W", "L Street"),
    ],
)
def test_headings(heading, turn, side, street):
    label = label_of(heading)
    assert (label.turn, label.side, label.street) == (turn, side, street)


def changed(row, column, value):
    rows = by_legs(["7:00", "7:15", "7:30", "7:45"])
    rows[row - 1][column] = value
    return rows


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (changed(4, 2, "1O"), r"sheet 'Cars', row 4: column C \(Thru\) has '1O'"),
        (changed(3, 1, -4), "row 3: column B"),
        (changed(4, 1, 10**9), "row 4: SBR has 1e.09"),
        (changed(5, 0, "7:75"), "row 5: '7:75' is not a time"),
        (changed(6, 0, "7:35"), "row 6: 07:35 is less than 15 minutes"),
        ([[], *by_legs(), *by_legs(["7:15"], 2)[2:]], "row 6: SBR from 07:15 is also in an earlier row"),
        ([["Direction", *spanning(BOUNDS)], *by_legs()[1:]], "row 2: .* those are opposites"),
        ([["Name", "Age"], ["Ann", 3]], "no table of turning counts"),
    ],
)
def test_a_bad_file_gets_its_sheet_and_row_and_nothing_is_written(rows, message, net, tmp_path):
    with pytest.raises(bs.InputError, match=message):
        imported(workbook(tmp_path / "a.xlsx", Cars=rows), net, tmp_path, plot=tmp_path / "day.svg")
    assert [path.name for path in tmp_path.iterdir()] == ["a.xlsx"]


def test_a_file_that_is_cut_short_is_refused(net, tmp_path):
    with pytest.raises(bs.InputError, match="row 4: has 10 cells"):
        imported(write(tmp_path / "a.csv", text_of(by_legs())[:-9]), net, tmp_path)
    path = workbook(tmp_path / "a.xlsx", Cars=by_legs())
    path.write_bytes(path.read_bytes()[:-200])
    with pytest.raises(bs.InputError, match="cannot be read as a workbook"):
        imported(path, net, tmp_path)


def test_limits_on_what_a_workbook_unpacks_to(net, tmp_path, monkeypatch):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1000000"] = 1
    book.save(tmp_path / "far.xlsx")
    with pytest.raises(bs.InputError, match="spans 1,000,000 rows and 16,384 columns"):
        imported(tmp_path / "far.xlsx", net, tmp_path)
    monkeypatch.setattr(sheets, "MAX_UNPACKED_MEGABYTES", 1)
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * 2_000_000)
    with pytest.raises(bs.InputError, match="unpacks to more than 1 MB"):
        imported(tmp_path / "packed.xlsx", net, tmp_path)
