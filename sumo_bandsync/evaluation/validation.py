"""Add what SUMO shows to measured bands: probes and trajectories."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.evaluation.bands import CorridorBands, Probe
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.sumo.probe.probe import probe, shown_band
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job

TOLERANCE_STEPS = 2
TRAJECTORY_SEED = 1


def with_probe(bands: CorridorBands, plans: Sequence[Path | bytes]) -> CorridorBands:
    """Without a common cycle no band is claimed, so there is nothing to probe."""
    if bands.cycle is None:
        return bands
    step = bands.scenario.clock.step
    probed = probe(bands.scenario, plans, bands.layout, bands.cycle, bands.time)
    passes = probed.passes
    outbound, inbound = (shown_band(way, step) for way in passes)
    links = tuple(
        tuple(shown_band(way, step, slice(at, at + 2)) for at in range(way.shape[1] - 1)) for way in passes
    )
    # A responsive signal returns to the main street early whenever it can, which only widens the band.
    may_exceed = any(each.mode != Mode.FIXED_TIME for each in bands.controllers.values())
    errors = [shown - claimed for shown, claimed in zip((outbound, inbound), bands.bands.widths, strict=True)]
    agrees = all((-error if may_exceed else abs(error)) <= TOLERANCE_STEPS * step + 1e-6 for error in errors)
    return replace(
        bands,
        probe=Probe((outbound, inbound), links, agrees and not probed.missed, probed.missed, probed.slowed),
    )


def probe_check(bands: CorridorBands, subject: str) -> Check:
    """Whether the probes found the predicted bands, in words."""
    if bands.probe is None:
        return Check("probe", subject, False, f"There is no band to confirm. {' '.join(bands.why_no_band)}")
    ways = [index for index, way in enumerate(bands.layout.directions) if way.stop_lines]
    shown, claimed = (
        " and ".join(f"{widths[way]:.1f} s" for way in ways)
        for widths in (bands.probe.band, bands.bands.widths)
    )
    said = f"Probes in SUMO found {shown}; predicted {claimed}."
    if bands.probe.slowed:
        said += f" A speed sign held them below the design speed on {', '.join(bands.probe.slowed)}."
    if bands.probe.missed:
        said += (
            f" SUMO's own route back also passes {bands.scenario.names.listed(bands.probe.missed)}, which "
            "the inbound band does not count. Give that route with `paths` to measure it."
        )
    return Check("probe", subject, bands.probe.agrees, said)


def band_checks(bands: CorridorBands, *, probed: bool, min_band: float | None) -> list[Check]:
    """The probe's verdict if it was asked for, and whether each direction has `min_band` seconds."""
    ends = " to ".join(map(bands.scenario.names.label, (bands.signals[0], bands.signals[-1])))
    subject = f"{bands.name or ends} {bands.label}".rstrip()
    return ([probe_check(bands, subject)] if probed else []) + [
        Check(
            f"min-band {name}",
            subject,
            width >= min_band - 1e-6,
            f"The {name} band is {width:.1f} s; required {min_band:g} s.",
        )
        for name, way, width in zip(WAYS, bands.layout.directions, bands.bands.widths, strict=True)
        if way.stop_lines and min_band is not None
    ]


def with_trajectories(bands: CorridorBands, plans: Sequence[Path | bytes]) -> CorridorBands:
    """Simulate once with the plans, and once without if there is a `before`."""
    with run_pool(bands.scenario) as pool:
        after = pool.submit(Job(TRAJECTORY_SEED, tuple(plans), record=bands.layout))
        before = bands.before and replace(
            bands.before,
            recording=pool.submit(Job(TRAJECTORY_SEED, record=bands.layout)).result().recordings[0],
        )
        return replace(bands, before=before, recording=after.result().recordings[0])
