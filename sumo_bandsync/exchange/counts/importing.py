"""From count files and a network to a route file."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.counts.days import Wanted
from sumo_bandsync.exchange.counts.demand import Demand, build_demand
from sumo_bandsync.exchange.counts.ground import read_ground
from sumo_bandsync.exchange.counts.junctions import Streets
from sumo_bandsync.exchange.counts.locating import locate
from sumo_bandsync.exchange.counts.model import Kind, clock
from sumo_bandsync.exchange.counts.relations import relation_sites
from sumo_bandsync.exchange.counts.route_file import route_file
from sumo_bandsync.exchange.counts.sheets import content_of, is_xml
from sumo_bandsync.exchange.counts.sites import Site, place_tables
from sumo_bandsync.exchange.counts.summary import CountedJunction, LeftOut, summarise
from sumo_bandsync.exchange.counts.tables import read_tables
from sumo_bandsync.exchange.utdf.model import Notes
from sumo_bandsync.network.network import Network


@dataclass(frozen=True)
class Conversion:
    content: bytes
    junctions: tuple[CountedJunction, ...]
    begin: float
    end: float
    departures: dict[str, int]
    left_out: tuple[LeftOut, ...]
    notes: tuple[str, ...]


def convert(
    files: Sequence[Path],
    network: Network,
    net_file: Path,
    at: Mapping[str, str],
    legs: Mapping[str, str],
    wanted: Wanted,
) -> Conversion:
    notes = Notes()
    tables = []
    xml_files = []
    for path in files:
        content = content_of(path)
        if is_xml(content):
            xml_files.append(path)
        else:
            tables += read_tables(path, content, notes)
    streets = Streets(network)
    ground = read_ground(net_file)
    sites = place_tables(locate(tables, streets, ground, at, notes), streets, ground, wanted, legs, notes)
    sites += relation_sites(xml_files, streets)
    for junction, times in Counter(site.id for site in sites).items():
        if times > 1:
            names = ", ".join(str(site.files[0]) for site in sites if site.id == junction)
            raise InputError(
                f"{names}: these count junction {junction!r} in ways that cannot be joined. Drop one."
            )
    demand = build_demand(sites, streets, notes)
    if not demand.flows:
        raise InputError(f"{files[0]}: nothing was counted that the network has a way for. Check both files.")
    _note_gaps(sites, demand, notes)
    left_out = tuple(
        LeftOut(at, name, str(kind), count) for (at, name, kind), count in demand.left_out.items()
    )
    _note_left_out(left_out, streets, notes)
    departures: Counter[str] = Counter()
    for flow in demand.flows:
        departures[flow.kind] += flow.number
    return Conversion(
        route_file(demand, network),
        tuple(summarise(site, streets.names.label(site.id), demand) for site in sites),
        demand.intervals[0][0],
        demand.intervals[-1][1],
        {str(kind): departures[kind] for kind in Kind if departures[kind]},
        left_out,
        notes.sentences(),
    )


def _note_gaps(sites: Sequence[Site], demand: Demand, notes: Notes) -> None:
    for site in sites:
        starts = [demand.intervals[0][0], *site.profile.ends]
        stops = [*site.profile.begins, demand.intervals[-1][1]]
        gaps = [
            f"{clock(start)}-{clock(stop)}" for start, stop in zip(starts, stops, strict=True) if start < stop
        ]
        if gaps:
            notes.add(
                f"Nothing was counted in {', '.join(gaps)}, so only neighbours' traffic passes then at",
                site.id,
            )


def _note_left_out(left_out: Sequence[LeftOut], streets: Streets, notes: Notes) -> None:
    on_foot: Counter[str] = Counter()
    driving: dict[tuple[str, str], list[str]] = defaultdict(list)
    for entry in left_out:
        junction = streets.names.label(entry.junction)
        if entry.kind == Kind.PEDESTRIAN:
            on_foot[junction] += entry.count
        else:
            driving[junction, entry.movement].append(f"{entry.kind} {entry.count}")
    for junction, count in on_foot.items():
        notes.add("Pedestrians were left out where the network has no crossing", f"{count} at {junction}")
    for (junction, movement), counts in driving.items():
        notes.add(
            "Vehicles were left out where the network has no way for them",
            f"{movement} at {junction} ({', '.join(counts)})",
        )
