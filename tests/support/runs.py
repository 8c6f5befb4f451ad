"""One run of a configuration, by our runner and by the plain binary."""

from xml.etree import ElementTree

import sumo_bandsync
from sumo_bandsync.sumo.runs.run import Job, simulate
from tests.support import tool, write


def configured(built, options):
    own = "".join(f'<{name} value="{value}"/>' for name, value in options.items())
    text = built.config.read_text().replace("</configuration>", f"{own}</configuration>")
    return write(built.folder / "own.sumocfg", text)


def run_of(config, job=None):
    return simulate(sumo_bandsync.load(config).inputs, job or Job(1))


def plain(config, *options):
    """The trips and totals of the plain binary on seed 1."""
    path, totals = config.with_name("plain.xml"), config.with_name("totals.xml")
    every = ["--tripinfo-output.write-unfinished", "--tripinfo-output.write-undeparted"]
    tool(
        "sumo", "-c", config, "--seed", 1, "--tripinfo", path, "--statistic-output", totals, *every, *options
    )
    return ElementTree.parse(path), {row.tag: row.attrib for row in ElementTree.parse(totals).getroot()}
