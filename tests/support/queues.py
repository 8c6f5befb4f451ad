"""Standing queues in SUMO: traffic drives up to red lights on a network that netconvert built."""

from collections import defaultdict
from statistics import fmean
from xml.etree import ElementTree

from tests.support import tool, write
from tests.support.streets import network

# Each approach has its limit, and the direction in which its one exit lies.
APPROACHES = {"straight": (13.89, (200, 0)), "slow": (8.33, (200, 0)), "right": (13.89, (0, -200))}
RED, GREEN, CYCLE = 60, 30, 95


def queue_network(folder, width=3.2):
    nodes, edges = {}, []
    for row, (name, (limit, (east, north))) in enumerate(APPROACHES.items()):
        y = 500 * row
        nodes |= {f"{name}A": (-300, y), name: (0, y, {"type": "traffic_light", "radius": 6})}
        nodes |= {f"{name}B": (east, y + north), f"{name}C": (0, y + 50), f"{name}D": (50, y + 50)}
        lane = {"speed": limit, "width": width}
        edges += [(f"{name}A", name, lane), (name, f"{name}B", lane), (name, f"{name}C", lane)]
    turns = "".join(f'<connection from="{name}A_{name}" to="{name}_{name}B"/>' for name in APPROACHES)
    return network(folder, nodes, edges, connections=turns)


def queue_scenario(folder, net, types, options, cycles=7, period=5):
    """A configuration in which vehicles of the type `t` keep every approach full."""
    flows = "".join(
        f'<flow id="{name}" type="t" begin="0" end="{cycles * CYCLE}" period="{period}" departSpeed="max">'
        f'<route edges="{name}A_{name} {name}_{name}B"/></flow>'
        for name in APPROACHES
    )
    lights = "".join(
        f'<tlLogic id="{name}" type="static" programID="queue"><phase duration="{RED}" state="r"/>'
        f'<phase duration="{GREEN}" state="G"/><phase duration="{CYCLE - RED - GREEN}" state="y"/></tlLogic>'
        f'<instantInductionLoop id="{name}" lane="{name}A_{name}_0" pos="-0.01" file="crossings.xml"/>'
        for name in APPROACHES
    )
    write(folder / "queues.rou.xml", f"<routes>{types}{flows}</routes>")
    write(folder / "queues.add.xml", f"<additional>{lights}</additional>")
    files = {"net-file": net, "route-files": "queues.rou.xml", "additional-files": "queues.add.xml"}
    settings = files | {"end": cycles * CYCLE} | options
    lines = "".join(f'<{name} value="{value}"/>' for name, value in settings.items())
    return write(folder / "queues.sumocfg", f"<configuration>{lines}</configuration>")


def crossing_times(config, step):
    """For each approach, the mean second of the green at which each vehicle of the queue crosses."""
    tool("sumo", "-c", config, "--no-warnings", "--no-step-log")
    greens = defaultdict(lambda: defaultdict(list))
    for event in ElementTree.parse(config.parent / "crossings.xml").getroot():
        # SUMO stamps a movement with the end of its step, and the lights with the start.
        cycle, second = divmod(float(event.get("time")) + step, CYCLE)
        if event.get("state") == "enter" and cycle >= 1 and RED <= second <= RED + GREEN:
            greens[event.get("id")][cycle].append(second - RED)
    return {
        name: [fmean(times) for times in zip(*map(sorted, cycles.values()), strict=False)]
        for name, cycles in greens.items()
    }
