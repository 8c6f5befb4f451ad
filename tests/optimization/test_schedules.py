import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from tests.support import tool, write
from tests.support.oracle import shown_bands, shown_states
from tests.support.streets import program, street, two_phases

SIGNALS = ("S0", "S1", "S2")
SWITCH = 600


def timetabled(folder, *, kind="static", members=SIGNALS, odd_cycle=False, junction="", period=""):
    """Heavy outbound on 60 s until the switch, and then heavy inbound on 80 s."""
    built = street(folder)
    flows = [(0, SWITCH, 1100, 300), (SWITCH, 1300, 300, 1100)]
    write(built.routes, "<routes>" + "".join(
        f'<flow id="f{begin}{edges[0]}" begin="{begin}" end="{end}" vehsPerHour="{rate}"><route '
        f'edges="{" ".join(edges)}"/></flow>'
        for begin, end, *rates in flows
        for edges, rate in zip((built.outbound, built.inbound), rates, strict=True)
    ) + "</routes>")  # fmt: skip
    limits = {"minDur": 5, "maxDur": 50} if kind != "static" else {}
    elements = [program(signal, two_phases(34, 20, **limits), "am", kind) for signal in SIGNALS]
    elements += [
        program(signal, two_phases(40 if odd_cycle and signal == "S1" else 46, 28, **limits), "pm", kind)
        for signal in members
    ]
    elements += [
        f'<WAUT id="day" refTime="100" startProg="am" {period}><wautSwitch time="{SWITCH - 100}" '
        'to="pm"/></WAUT>'
    ]
    return built.adding(
        *elements,
        *(f'<wautJunction wautID="day" junctionID="{signal}" {junction}/>' for signal in members),
        end=1300,
    )


def confirm_each_period(built, solution, plan, tolerance=0.15):
    for corridor, (since, until) in zip(
        solution.corridors, ((200, SWITCH), (SWITCH + 240, 1300)), strict=True
    ):
        shown = shown_bands(built, plan, corridor.cycle, since=since, until=until)
        assert all(
            seen >= claim - tolerance
            for seen, claim in zip(shown, (corridor.outbound, corridor.inbound), strict=True)
        )


def test_by_default_the_program_of_the_begin_time_is_solved(tmp_path):
    built = timetabled(tmp_path)
    solution, _ = built.solve()
    assert solution.corridors[0].cycle == 60 and 'programID="pm"' not in solution.xml
    assert "`all_periods`" in solution.warnings[0]
    assert sumo_bandsync.solve(sumo_bandsync.load(built.config, begin=SWITCH)).corridors[0].cycle == 80


@pytest.mark.parametrize(
    "options", [{}, {"odd_cycle": True}, {"kind": "actuated"}, {"odd_cycle": True, "period": 'period="5000"'}]
)
def test_each_period_gets_its_own_flows_and_the_switching_stays(tmp_path, options):
    built = timetabled(tmp_path, **options)
    solution, plan = built.solve(all_periods=True, cycle="longest" if "odd_cycle" in options else None)
    morning, evening = solution.corridors
    assert (morning.cycle, evening.cycle) == (60, 80)
    assert morning.outbound > morning.inbound and evening.inbound > evening.outbound
    confirm_each_period(built, solution, plan, 1 if "kind" in options else 0.15)
    assert sumo_bandsync.bands(built.config, plan, all_periods=True, probe=True).passed
    tool("sumo", "-n", built.net, "-a", f"{built.additional[0]},{plan}", "-e", 1, "--xml-validation", "local")


def test_a_new_program_for_the_first_period_leaves_the_second_as_given(tmp_path):
    built = timetabled(tmp_path)
    plan = built.solve(cycle=70)[1]
    assert (
        shown_states(built.config, [plan])[0]["S1"][SWITCH:] == shown_states(built.config)[0]["S1"][SWITCH:]
    )


def test_a_signal_without_a_timetable_keeps_one_offset_for_both_periods(tmp_path):
    built = timetabled(tmp_path, members=("S0", "S2"))
    solution, plan = built.solve(all_periods=True)
    assert solution.xml.count('<tlLogic id="S1"') == 1
    assert [corridor.cycle for corridor in solution.corridors] == [60, 60]
    confirm_each_period(built, solution, plan)


def test_gsp_without_synchron_has_no_band_after_the_switch(tmp_path):
    built = timetabled(tmp_path, junction='procedure="GSP"')
    solution, _ = built.solve(all_periods=True)
    assert solution.corridors[1].cycle is None and "loses the offsets" in solution.corridors[1].why_no_band[0]
    with pytest.raises(InputError, match="GSP"):
        built.solve(cycle=70)
