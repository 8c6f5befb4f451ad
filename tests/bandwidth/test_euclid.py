"""Euclid Avenue, Cleveland.

Spacings and reds agree with LINDO's TRAFFIC_LIGHTS model, which cites Little (1966).
The 65 s cycle and 50 ft/s are unconfirmed.
"""

import pytest

from sumo_bandsync import SpeedRange, Street, Traffic, solve_exact, solve_maxband, solve_morgan_little

FEET = [0, 550, 1250, 2350, 3050, 3850, 4500, 4900, 5600, 6050]
METRES = [0, 168, 381, 716, 929, 1173, 1371, 1493, 1706, 1843]
REDS = [0.47, 0.40, 0.40, 0.47, 0.48, 0.42, 0.40, 0.40, 0.40, 0.42]
EUCLID = Street.symmetric(cycle=65, positions=FEET, reds=REDS, speed=50)


@pytest.mark.parametrize("solve", [solve_exact, solve_morgan_little])
def test_equal_band(solve):
    assert solve(EUCLID).bands.widths == pytest.approx((15.225, 15.225), abs=1e-3)


def test_phasing_is_in_or_out():
    phasing = [offset / 65 for offset in solve_morgan_little(EUCLID).offsets.values()]
    assert phasing == pytest.approx([0, 0.5, 0.5, 0, 0, 0.5, 0.5, 0.5, 0, 0])


@pytest.mark.parametrize(
    ("flows", "bands"),
    [((3000, 2000), (19.07, 11.38)), ((1000, 3000), (3.34, 25.45)), ((3000, 0), (33.8, 0))],
)
def test_unequal_flows_with_every_signal_adjusted(flows, bands):
    assert solve_morgan_little(EUCLID, Traffic(*flows)).bands.widths == pytest.approx(bands, abs=0.006)


@pytest.mark.parametrize("solve", [solve_exact, solve_morgan_little])
def test_platoons_that_fit_change_nothing_and_lanes_shorten_them(solve):
    # 800 veh/h are 14.4 vehicles a cycle: 28.9 s on one lane and 14.4 s on two.
    assert solve(EUCLID, Traffic(800, 200, outbound_lanes=2)).bands.widths == pytest.approx(
        (15.225, 15.225), abs=1e-3
    )
    assert solve(EUCLID, Traffic(800, 200)).bands.outbound.width > 20


def test_exact_shares_the_loss_by_the_ratio_of_flows():
    outbound, inbound = solve_exact(EUCLID, Traffic(3000, 2000)).bands.widths
    assert outbound + inbound == pytest.approx(2 * 15.225, abs=1e-3)
    assert 33.8 - inbound == pytest.approx(1.5 * (33.8 - outbound), abs=1e-3)


def test_free_cycle_and_speeds():
    street = Street.symmetric(cycle=65, positions=METRES, reds=REDS, speed=15)
    wave = solve_maxband(street, speeds=SpeedRange(13.4, 17.9, 0.0121), cycles=(55, 75))
    assert [width / wave.street.cycle for width in wave.bands.widths] == pytest.approx(
        [0.2814, 0.2814], abs=5e-5
    )
    assert wave.gap is None
