"""The report in a real headless Chromium."""

import random
import shutil
from dataclasses import replace

import pytest

import sumo_bandsync
from sumo_bandsync.report.exports import junit_xml, markdown
from sumo_bandsync.signals.plan import Group
from tests.support import GRID, program_on_path, write
from tests.support.brute import random_street
from tests.support.designs import designs_of, redesigned
from tests.support.live import assert_as_loaded, live
from tests.support.oracle import run_lengths, shown_bands, shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street, two_phases
from tests.support.utdf import UTDF, records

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

    box = page.locator('[data-stage=after] [data-signal="1"]').first.bounding_box()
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


def set_split(page, signal, phase, seconds):
    page.get_by_text("Open all").click()
    field = page.get_by_label(f"{signal}, split of phase {phase}").first
    field.fill(str(seconds))
    field.press("Enter")
    return float(field.input_value())


def tables_on(page):
    """The figures of the band table's last row, the greens and the link bands."""
    cells = ".bands tr:last-child td:nth-child(n+2), .timing td:is(:nth-child(5), :nth-child(6)), .links td"
    return page.locator(cells).all_text_contents()


@pytest.mark.parametrize("kind", ["static", "actuated", "NEMA"])
def test_an_edited_split_is_safe_and_every_figure_follows_or_is_stale(open_report, tmp_path, kind):
    built = replace(street(tmp_path, (0, 520), "--tls.default-type", kind, lanes=3), end=500)
    page = open_report(built.solve(cycle=90)[0])
    solved = bands_on(page)
    assert page.locator(".edited").count() == 0
    main = page.locator(".sheet:last-child .phases tr", has_text="EBT").first.locator("td")
    name, green, yellow, red = (main.nth(column).text_content() for column in (0, 3, 4, 5))
    clearance = float(yellow) + float(red)
    # Nothing can take a green below its minimum, neither its own split nor that of another phase.
    assert (
        set_split(page, "S1", name, 1) >= 5 + clearance
        and page.get_by_text("safe minimum.").last.is_visible()
    )
    assert set_split(page, "S1", name, 200) < 90 - 5
    assert all(float(each) >= 5 for each in page.locator(".phases td:nth-child(4)").all_text_contents())
    page.get_by_text("Undo edits").click()
    assert bands_on(page) == solved
    shorter = set_split(page, "S1", name, float(green) + clearance - 9) - clearance
    assert shorter == float(main.nth(3).text_content()) == float(green) - 9
    edited, figures = bands_on(page), tables_on(page)
    assert sum(edited) < sum(solved)
    assert page.locator(".edited .computed .verdict").count() == 1
    assert page.locator(".movements").count() == page.locator(".edited .computed .movements").count() == 2

    plan = downloaded(page, tmp_path / "edited.add.xml")
    measured = sumo_bandsync.bands(built.config, plan)
    assert measured.corridors[0].cycle == 90 and measured.corridors[0].bands.widths == pytest.approx(edited)
    assert tables_on(open_report(measured)) == figures
    states = shown_states(built.config, [plan])[0]["S1"]
    greens = run_lengths(states, measured.corridors[0].layout.outbound.stop_lines[1].links[0], "Gg")[2:]
    assert min(greens) >= shorter and (kind != "static" or max(greens) == shorter)


@pytest.mark.parametrize("edit", ["offset", "split"])
def test_the_download_keeps_later_periods_detectors_and_the_description(open_report, tmp_path, edit):
    signals = ("S0", "S1")
    built = street(tmp_path, (0, 400)).adding(
        *(
            program(each, two_phases(main, 20), name)
            for each in signals
            for name, main in (("am", 34), ("pm", 54))
        ),
        '<WAUT id="day" refTime="0" startProg="am"><wautSwitch time="300" to="pm"/></WAUT>',
        *(f'<wautJunction wautID="day" junctionID="{each}"/>' for each in signals),
        end=800,
    )
    solution, plan = built.solve(all_periods=True, speed=9)
    detectors = write(
        tmp_path / "loops.xml", '<add><inductionLoop id="own" lane="S0_S1_0" pos="9" file="NUL"/></add>'
    )
    write(plan, plan.read_text().replace("</additional>", '<include href="loops.xml"/></additional>'))
    page = open_report(sumo_bandsync.bands(built.config, plan))
    if edit == "split":
        set_split(page, "S1", "0", 30)
    else:
        page.get_by_label("Offset of S1").first.fill("7")
    morning = page.locator("[data-stage=after] output").first
    edited = tuple(float(morning.get_attribute(f"data-{way}")) for way in ("outbound", "inbound"))
    saved = downloaded(page, tmp_path / "edited.add.xml")
    detectors.unlink()
    # The bands agree only if the description still names the design speed and both periods.
    first, second = sumo_bandsync.bands(built.config, saved).corridors
    assert first.bands.widths == pytest.approx(edited) and edited != solution.corridors[0].bands.widths
    assert second.bands.widths == pytest.approx(solution.corridors[1].bands.widths)
    assert 'inductionLoop id="own"' in saved.read_text()
    greens = run_lengths(shown_states(built.config, [saved])[0]["S1"], 10, "G")
    assert (greens[1], greens[-1]) == (27 if edit == "split" else 34, 54)


def test_the_map_opens_sheets_and_sections_and_a_phone_shows_everything(open_report):
    solution = sumo_bandsync.solve(GRID, all_corridors=True, time_limit=2)
    page = open_report(solution)
    assert page.locator(".groups a").all_inner_texts() == [
        f"25 signals, {solution.corridors[0].cycle:g} s cycle"
    ]
    assert page.locator("a.marker:is(.much-less, .less, .same, .more, .much-more)").count() == 25
    assert page.locator(".verdict").inner_text() == solution.forecast.summary
    assert "Avenue B" in page.locator(".map .name.wide").all_inner_texts()
    marker = page.locator("a.marker").last
    marker.click()
    assert (
        marker.get_attribute("aria-label").partition(":")[0]
        in page.locator(".sheet[open]:target").inner_text()
    )
    page.locator(".map svg a").last.dispatch_event("click")
    page.locator(".corridor[open] [data-stage=after] .green").last.wait_for(state="attached")
    assert page.locator(".corridor[open]").count() == 4

    page.set_viewport_size({"width": 360, "height": 700})
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    outside = """() => [...document.querySelectorAll("body *:not(svg *, #tip), svg.diagram text")]
        .filter(node => node.getBoundingClientRect().right > 360).map(node => node.outerHTML)"""
    assert page.evaluate(outside) == [] and page.evaluate("document.documentElement.scrollWidth") <= 360


def test_an_imported_offset_follows_edits_as_the_export_has_it(open_report, tmp_path):
    config = sumo_bandsync.import_utdf(UTDF, tmp_path / "scenario", unlock=True).config
    page = open_report(sumo_bandsync.bands(config))
    offsets = page.locator(".sheet [data-role=offset]").all()
    assert [field.input_value() for field in offsets] == ["7.5", "12", "34.9", "2"]
    page.locator(".timing input").nth(1).fill("20")
    set_split(page, "First Avenue", "5", 20.5)
    set_split(page, "Mill Road", "2", 25)
    shown = [float(field.input_value()) for field in offsets]
    assert shown[:3] == [10.5, 20, 34.9] and shown[3] != 2
    plan = downloaded(page, tmp_path / "edited.add.xml")
    plans = records(sumo_bandsync.export_utdf(UTDF, plan, config, tmp_path / "new.csv").file, "Timeplans")
    assert [float(plans["Offset", signal]["DATA"]) for signal in "1235"] == shown


@pytest.mark.parametrize("kind", ["static", "actuated"])
def test_other_phases_are_drawn_edited_measured_and_applied(open_report, tmp_path, kind):
    limits = {"minDur": 5, "maxDur": 40} if kind == "actuated" else {}
    lefts = [phase(3, "rrryygrrryyg"), phase(6, "rrrrrGrrrrrG", **limits), phase(3, "rrrrryrrrrry")]
    stages = [phase(30, MAIN, **limits), *lefts, phase(25, SIDE, **limits), phase(3, SIDE_YELLOW)]
    built = street(tmp_path, (0, 400)).adding(*(program(s, stages, kind=kind) for s in ("S0", "S1")), end=400)
    scenario = sumo_bandsync.load(built.config)
    designs = [designs_of(scenario, signal)[0] for signal in ("S0", "S1")]
    page = open_report(redesigned(scenario, designs, 60))
    first = page.locator(".rephased").first
    assert first.locator("li").all_inner_texts() == list(designs[0].reasons)
    before, after = (figure.locator(".phase svg") for figure in first.locator("figure").all())
    assert (before.count(), after.count()) == (3, 2)
    assert "EBT EBR WBT WBR (EBL) (WBL)" in [phase.get_attribute("aria-label") for phase in after.all()]
    set_split(page, "S1", "0", 25)
    plan = downloaded(page, tmp_path / "edited.add.xml")
    (measured,) = sumo_bandsync.bands(built.config, plan).corridors
    assert measured.cycle == 60 and measured.controllers["S1"].program.phases[0].duration == 22
    for shown, claimed in zip(shown_bands(built, plan, 60), measured.bands.widths, strict=True):
        assert shown >= claimed - 0.15
    if kind == "static":
        assert_as_loaded(built, live(built, (50, plan)), plan, since=300)


def test_one_diagram_shows_a_street_across_its_sections(open_report, tmp_path):
    built = street(tmp_path, (0, 300, 600, 900, 1200))
    parts = [sumo_bandsync.bands(built.config, signals=signals) for signals in ("S0,S1", "S3,S4")]
    page = open_report(replace(parts[0], corridors=(*parts[0].corridors, *parts[1].corridors)))
    diagram = page.locator(".street .diagram")
    assert diagram.locator("a").all_text_contents() == [f"({n + 1}) S{n}" for n in range(5)]
    bars = diagram.locator("[data-signal]").evaluate_all("bars => bars.map(bar => bar.getBBox().y)")
    band = diagram.locator("[data-tip^='The outbound (eastbound) band:']").last.evaluate(
        "band => band.getBBox().y"
    )
    assert band == pytest.approx(bars[4], abs=5), "the second section's band ends at the last signal"
    page.get_by_text("Section: S3 to S4").click()
    page.get_by_label("Offset of S4").fill("22")
    widths = page.locator(".sections tr:last-child td:nth-child(n+4)").all_inner_texts()
    assert (
        widths == page.locator(".corridor[open] .bands td:is(:nth-child(3), :nth-child(4))").all_inner_texts()
    )
    assert float(widths[0]) > parts[1].corridors[0].outbound


def test_the_pages_arithmetic_is_pythons(open_report, tmp_path):
    page = open_report(sumo_bandsync.bands(street(tmp_path).config))
    draw = random.Random(1)
    for _ in range(200):
        own = random_street(draw, 4, 60)
        offsets = {signal: draw.uniform(-90, 90) * (draw.random() < 0.7) for signal in own.signals}
        ways = [
            [{"time": g.time, "green": g.green.shifted(offsets[g.signal]).spans} for g in gates]
            for gates in own.directions
        ]
        widths = page.evaluate("ways => ways.map(gates => widestBand(gates, 60).width)", ways)
        assert widths == pytest.approx(sumo_bandsync.measure(own, offsets).widths, abs=1e-6)


def test_a_comparison_shows_vehicles_and_keeps_names_as_text(open_report, tmp_path):
    built = replace(street(tmp_path, (0, 520, 1060), name=HOSTILE), end=700)
    plan = built.solve()[1].rename(tmp_path / "<b>plan.xml")
    page = open_report(
        sumo_bandsync.compare(built.config, plan, seeds=[1, 2], emissions=True, trajectories=True)
    )
    assert "95% interval" in page.locator(".verdict").inner_text()
    assert HOSTILE in page.locator(".corridor h2").inner_text() and page.evaluate("window.hacked") is None
    header = page.locator(".movements th").all_text_contents()[1:4]
    assert header == ["Volume veh/h", "v/c", "Delay\xa0s"]
    assert page.locator(".source").first.inner_text().startswith("Simulated, except v/c")
    assert page.locator("img").count() == 0 and page.locator(".purdue").count() == 12
    assert all(
        page.get_by_text(words).count()
        for words in ("Side streets", "Fuel, g", "CO2, g", "on green", "SUMO 1.")
    )

    tracks = page.locator("[data-stage=after] .track")
    both = tracks.count()
    page.get_by_label("Direction").select_option("Inbound (westbound)")
    inbound = tracks.count()
    page.get_by_text("Zoom in").click()
    assert both > inbound > tracks.count() > 0
    ticks = page.locator("[data-stage=before] .diagram").text_content()
    page.get_by_text("Later").click()
    assert page.locator("[data-stage=before] .diagram").text_content() != ticks
    page.locator("[data-stage=after] text[data-tip]").first.hover()
    assert page.locator("#tip").inner_text() == "S0"


def test_each_level_of_demand_shows_in_the_page_markdown_and_junit(open_report, tmp_path):
    built = replace(street(tmp_path, (0, 520)), end=200)
    solution = built.solve(speed=9)[0]
    result = sumo_bandsync.compare(built.config, solution, seeds=[1], demand=(1, 1.5))
    page = open_report(result)
    delays = [f"{level.delay:.1f}" for level in result.plans[0].levels]
    assert page.locator(".levels td:nth-child(3)").all_text_contents() == delays and len(delays) == 3
    assert all(b"t 1.25 times the demand" in export(result) for export in (markdown, junit_xml))
    # A plan that was never a file is downloaded with its design speed all the same.
    measured = sumo_bandsync.bands(built.config, downloaded(page, tmp_path / "saved.add.xml"))
    assert measured.corridors[0].bands.widths == pytest.approx(solution.corridors[0].bands.widths)


def test_a_confirmed_design_without_a_section_shows_its_groups_reasons_and_verdict(open_report, tmp_path):
    built = replace(street(tmp_path, (0, 520)), end=200)
    solution = built.solve()[0]
    confirmation = sumo_bandsync.compare(built.config, solution, seeds=[1])
    groups, reasons = (Group(("S0", "S1"), 90.0),), ("<b>Why</b> not.",)
    page = open_report(
        replace(solution, corridors=(), groups=groups, reasons=reasons, confirmation=confirmation)
    )
    assert page.locator(".verdict").inner_text() == confirmation.plans[0].summary
    assert page.locator(".following").inner_text() == solution.forecast.summary
    assert page.locator("header li").all_inner_texts() == list(reasons)
    assert page.locator(".groups a").inner_text() == "2 signals, 90 s cycle"
    assert "simulated delay" in page.locator(".sheet summary").last.inner_text()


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
