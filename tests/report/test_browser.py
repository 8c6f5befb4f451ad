"""The report in a real headless Chromium."""

import random
import shutil
from dataclasses import replace

import pytest

import sumo_bandsync
from tests.support import program_on_path, write
from tests.support.brute import random_street
from tests.support.oracle import shown_bands
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street

playwright = pytest.importorskip("playwright.sync_api")

HOSTILE = '</script><img src=x onerror="window.hacked=1">$\\frac{'
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium-browser") or shutil.which("google-chrome") or program_on_path("chromium")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def open_report(browser, tmp_path):
    """Opens a result's report. No page may log an error or ask the network for anything."""
    page, complaints = browser.new_page(viewport={"width": 1100, "height": 1600}), []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on(
        "request",
        lambda request: request.url.startswith(("file:", "blob:", "data:")) or complaints.append(request.url),
    )

    def opened(result):
        sumo_bandsync.write_report(result, tmp_path / "report.html", command=HOSTILE)
        page.goto((tmp_path / "report.html").as_uri())
        return page

    yield opened
    page.close()
    assert not complaints


def bands_on(page):
    caption = page.locator("[data-stage=after] output")
    return tuple(float(caption.get_attribute(f"data-{way}")) for way in ("outbound", "inbound"))


def downloaded(page, path):
    with page.expect_download() as download:
        page.get_by_text("Download plan").click()
    download.value.save_as(path)
    return path


@pytest.mark.parametrize("kind", ["static", "next", "actuated"])
def test_a_dragged_offset_changes_the_band_and_the_download_shows_it_in_sumo(open_report, tmp_path, kind):
    built = street(
        tmp_path, (0, 520, 1060), "--tls.default-type", "actuated" if kind == "actuated" else "static"
    )
    if kind == "next":
        shuffled = [
            phase(42, MAIN, next=2),
            phase(42, SIDE, next=3),
            phase(3, MAIN_YELLOW, next=1),
            phase(3, SIDE_YELLOW, next=0),
        ]
        built = built.adding(program("S1", shuffled), begin=50)
    solution = built.solve()[0]
    page = open_report(solution)
    solved = bands_on(page)
    assert solved == pytest.approx(solution.corridors[0].bands.widths)

    box = page.locator('[data-stage=after] .handle[data-signal="1"]').nth(1).bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2 + 40, box["y"], steps=4)
    page.mouse.up()
    page.get_by_label("Offset of S2").fill(str(solution.corridors[0].timings[2].offset + 3))
    edited = bands_on(page)
    assert sum(edited) < sum(solved) - 10
    plan = downloaded(page, tmp_path / "edited.add.xml")
    assert sumo_bandsync.bands(built.config, plan).corridors[0].bands.widths == pytest.approx(edited)
    for shown, claimed in zip(shown_bands(built, plan, 90), edited, strict=True):
        assert shown >= claimed - 0.15 and (kind == "actuated" or shown <= claimed + 0.15)

    page.get_by_text("Undo edits").click()
    assert bands_on(page) == solved


def test_the_pages_arithmetic_is_pythons(open_report, tmp_path):
    page = open_report(sumo_bandsync.bands(street(tmp_path).config))
    draw = random.Random(1)
    for _ in range(200):
        own = random_street(draw, 4, 60)
        offsets = {signal: draw.uniform(-90, 90) * (draw.random() < 0.7) for signal in own.signals}
        ways = [
            [{"time": g.time, "green": g.green.spans, "delay": offsets[g.signal]} for g in gates]
            for gates in own.directions
        ]
        widths = page.evaluate(
            "ways => ways.map(gates => widestBand(gates, 60, gate => gate.delay).width)", ways
        )
        assert widths == pytest.approx(sumo_bandsync.measure(own, offsets).widths, abs=1e-6)


def test_a_comparison_shows_vehicles_and_keeps_names_as_text(open_report, tmp_path):
    built = replace(street(tmp_path, (0, 520, 1060), name=HOSTILE), end=700)
    plan = built.solve()[1].rename(tmp_path / "<b>plan.xml")
    page = open_report(
        sumo_bandsync.compare(built.config, plan, seeds=[1, 2], emissions=True, trajectories=True)
    )
    assert "95% interval" in page.locator(".verdict").inner_text()
    assert HOSTILE in page.locator(".corridor h2").inner_text() and page.evaluate("window.hacked") is None
    assert page.locator("img").count() == 0 and page.locator(".purdue").count() == 12
    assert all(
        page.get_by_text(words).count()
        for words in ("Side streets", "Fuel, g", "CO2, g", "on green", "SUMO 1.")
    )

    tracks = page.locator("[data-stage=after] .track")
    both = tracks.count()
    page.get_by_label("Direction").select_option("Inbound")
    inbound = tracks.count()
    page.get_by_text("Zoom in").click()
    assert both > inbound > tracks.count() > 0
    ticks = page.locator("[data-stage=before] .diagram").text_content()
    page.get_by_text("Later").click()
    assert page.locator("[data-stage=before] .diagram").text_content() != ticks
    page.locator("[data-stage=after] text[data-tip]").first.hover()
    assert page.locator("#tip").inner_text() == "S0"


def test_reports_without_a_cycle_or_without_a_corridor(open_report, tmp_path):
    free = street(tmp_path, (0, 300), "--tls.default-type", "actuated")
    page = open_report(sumo_bandsync.bands(replace(free, end=300).config, trajectories=True))
    assert (
        "There is no band" in page.locator(".verdict").inner_text()
        and page.get_by_label("Offset of S0").is_disabled()
    )
    single = replace(street(tmp_path, (0,)), end=300)
    page = open_report(sumo_bandsync.optimize(single.config, budget=12, retime=True, trajectories=True))
    assert page.locator(".diagram").count() == 0 and page.locator(".bars").count() == 1
    write(tmp_path / "none.xml", "<additional/>")
    assert (
        "no clear difference"
        in open_report(sumo_bandsync.compare(single.config, tmp_path / "none.xml", seeds=[1, 2]))
        .locator(".verdict")
        .inner_text()
    )
