"""What a weighted sum of bands has given up."""

from collections.abc import Sequence

from sumo_bandsync.bandwidth.exact import equal_band
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.coverage import ends_text
from sumo_bandsync.network.names import MOST_NAMED

# Less band than this, in s, lets no vehicle through.
LEAST_BAND = 1.0


def trade_notes(routes: Sequence[CorridorBands]) -> list[str]:
    """A note for the routes without any band, and for the two-way streets with a band one way only."""
    notes = []
    without_band = [route for route in routes if not route.outbound + route.inbound]
    if without_band:
        notes.append(
            f"{len(without_band)} of the {len(routes)} routes got no band, "
            "because the weighted sum is largest that way. Change a weight, or solve a route on its own."
        )
    one_way = [route for route in routes if _lacks_a_direction(route)]
    notes += map(_one_way_note, one_way[:MOST_NAMED])
    if len(one_way) > MOST_NAMED:
        notes.append(f"{len(one_way) - MOST_NAMED} more two-way street(s) have a band one way only.")
    return notes


def _lacks_a_direction(route: CorridorBands) -> bool:
    is_two_way = route.street is not None and all(route.street.directions)
    return is_two_way and min(route.bands.widths) < LEAST_BAND <= max(route.bands.widths)


def _one_way_note(route: CorridorBands) -> str:
    assert route.street is not None
    served = route.layout.outbound if route.outbound > route.inbound else route.layout.inbound
    name = route.name or ends_text(route.layout, route.scenario.names)
    fact = f"{', '.join(filter(None, [name, route.label]))} has a band {served.heading} only"
    possible = equal_band(route.street)
    if possible < LEAST_BAND:
        return f"{fact}: it has no two-way band on this cycle. A range for `cycle`, or `auto`, may find one."
    return (
        f"{fact}. About {possible:.0f} s each way was traded for more band in that direction or on "
        "other routes. Solve it on its own to get that."
    )
