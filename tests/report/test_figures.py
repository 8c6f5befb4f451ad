import csv
import io
from dataclasses import replace

import pytest

import sumo_bandsync
from sumo_bandsync.report import diagram
from sumo_bandsync.report.exports import timing_csv
from tests.support import EUCLID, GRID, bandsync, write
from tests.support.streets import street


@pytest.mark.parametrize(("suffix", "magic"), [("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF")])
def test_each_kind_of_picture_is_written_the_same_twice(tmp_path, suffix, magic):
    pictures = [tmp_path / f"{name}.{suffix}" for name in "ab"]
    for picture in pictures:
        assert bandsync("solve", "-c", EUCLID, "--plot", picture).returncode == 0
    assert pictures[0].read_bytes().startswith(magic) and pictures[0].read_bytes() == pictures[1].read_bytes()


def test_the_legend_gives_both_bands_and_no_band_crosses_a_red():
    (corridor,) = sumo_bandsync.solve(EUCLID).corridors
    labels = [text.get_text() for text in sumo_bandsync.figure(corridor).axes[0].get_legend().get_texts()]
    assert labels == ["Outbound band 15.0 s", "Outbound red", "Inbound band 15.0 s", "Inbound red"]
    for way, band in zip(
        corridor.layout.directions, (corridor.bands.outbound, corridor.bands.inbound), strict=True
    ):
        for line in way.stop_lines:
            front = band.start + way.time_at(line.position)
            assert all(
                end <= front + 1e-6 or start >= front + band.width - 1e-6
                for start, end in diagram.reds_between(corridor, line, 0, 400)
            )


def test_arrivals_on_green_match_theory(tmp_path):
    built = replace(street(tmp_path, (0, 500), name="$\\frac{", flows=(300, 0, 0)), end=3600)
    solution = sumo_bandsync.solve(built.config, favour="outbound", trajectories=True)
    (corridor,) = solution.corridors
    # Random arrivals meet the green for its share of the cycle, and a one-way wave carries nearly all.
    assert diagram.arrivals(corridor, 0, 0).share_on_green == pytest.approx(42 / 90, abs=0.07)
    assert diagram.arrivals(corridor, 0, 1).share_on_green > 0.9
    assert diagram.arrivals(corridor.before, 0, 1).share_on_green < 0.2
    for figure, panels in ((sumo_bandsync.figure(solution), 2), (sumo_bandsync.purdue_figure(corridor), 4)):
        figure.savefig(io.BytesIO())
        assert len(figure.axes) == panels


def test_a_vehicle_that_leaves_the_corridor_and_returns_has_two_tracks(tmp_path):
    edges = "W3_A3 A3_B3 B3_B4 B4_C4 C4_C3 C3_D3 D3_E3"
    routes = write(
        tmp_path / "r.xml", f'<routes><vehicle id="v" depart="0"><route edges="{edges}"/></vehicle></routes>'
    )
    scenario = sumo_bandsync.load(GRID, routes=routes, end=600)
    (corridor,) = sumo_bandsync.bands(scenario, street="Street 3", trajectories=True).corridors
    assert [name for name, _ in diagram.track_lines(corridor, 0)] == ["v", "v"]


def test_names_stay_text_in_a_spreadsheet(tmp_path):
    built = street(tmp_path, (0, 300), name='=cmd|"x", y')
    write(
        built.net,
        built.net.read_text()
        .replace('tlLogic id="S0"', 'tlLogic id="-3271"')
        .replace('tl="S0"', 'tl="-3271"'),
    )
    rows = list(
        csv.reader(io.StringIO(timing_csv(sumo_bandsync.solve(built.net).corridors).decode("utf-8-sig")))
    )
    assert rows[1][0] == "'-3271" and rows[1][-1].startswith('\'=cmd|"x", y') and rows[2][1] == "300"
