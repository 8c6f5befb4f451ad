"""Small streets, built by netconvert."""

import hashlib
import os
import shutil
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from xml.sax.saxutils import quoteattr

import sumo_bandsync
from tests.support import SHARED_FOLDER, tool, write

# On a single-lane street, netconvert numbers the links north, east, south, west; each right, straight, left.
MAIN, MAIN_YELLOW = "rrrGGgrrrGGg", "rrryyyrrryyy"
SIDE, SIDE_YELLOW = "GGgrrrGGgrrr", "yyyrrryyyrrr"


def spelt(attributes):
    return " ".join(f"{key}={quoteattr(str(value))}" for key, value in attributes.items())


def phase(duration, state, **attributes):
    return f'<phase duration="{duration}" state="{state}" {spelt(attributes)}/>'


def two_phases(main, side, **attributes):
    return [
        phase(main, MAIN, **attributes),
        phase(3, MAIN_YELLOW),
        phase(side, SIDE, **attributes),
        phase(3, SIDE_YELLOW),
    ]


def program(signal, phases, name="given", kind="static", offset=0, **parameters):
    params = "".join(f'<param key="{key}" value="{value}"/>' for key, value in parameters.items())
    head = spelt({"id": signal, "type": kind, "programID": name, "offset": offset})
    return f"<tlLogic {head}>{params}{''.join(phases)}</tlLogic>"


@dataclass(frozen=True)
class Built:
    folder: Path
    outbound: list
    inbound: list
    additional: tuple = ()
    begin: float = 0
    step: float = 1
    end: float = 1200

    @property
    def net(self):
        return self.folder / "street.net.xml"

    @property
    def routes(self):
        return self.folder / "street.rou.xml"

    @property
    def config(self):
        files = ",".join(map(str, self.additional))
        return write(
            self.folder / "street.sumocfg",
            '<configuration><net-file value="street.net.xml"/><route-files value="street.rou.xml"/>'
            + (f'<additional-files value="{files}"/>' if files else "")
            + f'<begin value="{self.begin}"/><end value="{self.begin + self.end}"/>'
            + f'<step-length value="{self.step}"/></configuration>',
        )

    def adding(self, *elements, **changes):
        path = write(
            self.folder / f"given{len(self.additional)}.add.xml",
            f"<additional>{''.join(elements)}</additional>",
        )
        return replace(self, additional=(*self.additional, path), **changes)

    def solve(self, **options):
        """The solution, and the file that its plan was written to."""
        solution = sumo_bandsync.solve(self.config, **options)
        return solution, solution.write(self.folder / "plan.add.xml")


def netconvert(net, *arguments):
    """Write the network. Tests that ask for the same one share it, even if they run in other processes."""
    inputs = [word.read_bytes() if isinstance(word, Path) else word for word in arguments]
    key = hashlib.sha256(repr(inputs).encode()).hexdigest()
    shared = Path(os.environ.get(SHARED_FOLDER, net.parent), f"{key}.net.xml")
    if not shared.exists():
        tool("netconvert", *arguments, "-o", net, "--xml-validation", "never")
        Path(shutil.copy(net, f"{shared}.{os.getpid()}")).replace(shared)
    shutil.copy(shared, net)


def network(folder, nodes, edges, *options, connections=None, turnarounds=False):
    """`nodes` maps ids to (x, y) and `edges` holds (from, to), each with optional attributes."""

    node_lines = [
        f"<node {spelt({'id': name, 'x': x, 'y': y} | dict(*rest))}/>"
        for name, (x, y, *rest) in nodes.items()
    ]
    edge_lines = [
        f"<edge {spelt({'id': f'{a}_{b}', 'from': a, 'to': b, 'speed': 13.89} | dict(*rest))}/>"
        for a, b, *rest in edges
    ]
    files = ["-n", write(folder / "street.nod.xml", f"<nodes>{''.join(node_lines)}</nodes>")]
    files += ["-e", write(folder / "street.edg.xml", f"<edges>{''.join(edge_lines)}</edges>")]
    files += (
        ["-x", write(folder / "street.con.xml", f"<connections>{connections}</connections>")]
        if connections
        else []
    )
    netconvert(
        folder / "street.net.xml",
        *files,
        "--no-turnarounds.geometry" if turnarounds else "--no-turnarounds",
        "--offset.disable-normalization",
        *options,
    )
    return folder / "street.net.xml"


def both_ways(names, **attributes):
    return [edge for a, b in pairwise(names) for edge in ((a, b, attributes), (b, a, attributes))]


def divided_road(folder, positions=(0, 500)):
    """Carriageways 20 m apart, with unjoined signals A0, A1, ... eastbound and B0, B1, ... westbound."""
    nodes, edges = {}, []
    for side, y in (("A", 0), ("B", 20)):
        nodes |= {f"{side}W": (positions[0] - 200, y), f"{side}E": (positions[-1] + 200, y)}
        nodes |= {f"{side}{n}": (x, y, {"type": "traffic_light"}) for n, x in enumerate(positions)}
    places = ["W", *range(len(positions)), "E"]
    outbound = [f"A{a}_A{b}" for a, b in pairwise(places)]
    inbound = [f"B{a}_B{b}" for a, b in pairwise(places[::-1])]
    routes = {" ".join(outbound): 600, " ".join(inbound): 500}
    for n, x in enumerate(positions):
        nodes |= {f"s{n}": (x, -150), f"n{n}": (x, 170)}
        edges += both_ways([f"s{n}", f"A{n}", f"B{n}", f"n{n}"], priority=1)
        routes[f"s{n}_A{n} A{n}_B{n} B{n}_n{n}"] = 100
    network(folder, nodes, [*edges, *((*edge.split("_"), {"priority": 2}) for edge in outbound + inbound)])
    flows = (
        f'<flow id="f{n}" end="600" probability="{flow / 3600}"><route edges="{route}"/></flow>'
        for n, (route, flow) in enumerate(routes.items())
    )
    built = Built(folder, outbound, inbound, end=600)
    write(built.routes, f"<routes>{''.join(flows)}</routes>")
    return built


def street(
    folder,
    positions=(0, 300, 720),
    *options,
    lanes=1,
    flows=(500, 400, 150),
    name="High Street",
    speed=13.89,
    connections=None,
):
    """A west-east street with signals S0, S1, ... and a cross street at each. Flows are out, in and side."""
    signals = [f"S{index}" for index in range(len(positions))]
    nodes = {"W": (positions[0] - 200, 0), "E": (positions[-1] + 200, 0)}
    chain = ["W", *signals, "E"]
    edges = both_ways(chain, numLanes=lanes, priority=2, name=name, speed=speed)
    routes = [
        ([f"{a}_{b}" for a, b in pairwise(way)], flow)
        for way, flow in ((chain, flows[0]), (chain[::-1], flows[1]))
    ]
    for signal, x in zip(signals, positions, strict=True):
        nodes |= {signal: (x, 0, {"type": "traffic_light"}), f"{signal}n": (x, 120), f"{signal}s": (x, -120)}
        edges += both_ways([f"{signal}n", signal, f"{signal}s"], priority=1)
        routes += [([f"{signal}{a}_{signal}", f"{signal}_{signal}{b}"], flows[2]) for a, b in ("ns", "sn")]
    network(folder, nodes, edges, *options, connections=connections)
    lines = [
        f'<flow id="f{index}" begin="0" end="86400" probability="{flow / 3600}" departSpeed="max" '
        'departLane="best">'
        f'<route edges="{" ".join(route)}"/></flow>'
        for index, (route, flow) in enumerate(routes)
        if flow
    ]
    write(folder / "street.rou.xml", f"<routes>{''.join(lines)}</routes>")
    return Built(folder, routes[0][0], routes[1][0])
