"""Each method's plan and what it cost to make, kept so that an interrupted benchmark goes on."""

import hashlib
import json
import subprocess
from dataclasses import asdict, dataclass, field
from pathlib import Path

import sumo_bandsync
from sumo_bandsync.sumo.binaries import binary
from sumo_bandsync.sumo.files.outputs import write_atomically
from tools.benchmarks import rivals
from tools.measuring import BANDSYNC, measured

GIVEN = "given"
RIVALS = {"coordinator": rivals.coordinator, "adaptation": rivals.adaptation, "free": rivals.free_running}
COMMANDS = {
    "solve": "solve",
    "auto": "solve --auto",
    "auto-offsets": "solve --auto --offsets-only",
    "phases": "solve --auto --phases",
    "phases-limits": "solve --auto --phases --cycle 60:120",
    "confirm": "solve --auto --confirm",
    "offsets": "optimize",
    "retime": "optimize --retime",
    "actuated": "optimize --actuated",
    "actuated-phases": "optimize --actuated --phases",
    "common-cycle": "optimize --common-cycle",
    "limits": "optimize --cycle 60:120 --common-cycle",
}


@dataclass(frozen=True)
class Made:
    """A plan, or the error that its method ended with."""

    files: list[str] = field(default_factory=list)
    """The names of its additional files."""
    processor_seconds: float = 0.0
    """With that of any runs of SUMO. For the scenario as given, it is that of one plain run."""
    megabytes: float | None = None
    forecast: float | None = None
    """The change in delay that the command forecast, as a share."""
    status: str = ""
    error: str = ""


def source_checksum() -> str:
    """It changes with any line of the package."""
    sources = sorted(Path(sumo_bandsync.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:10]


class Plans:
    """Those of one scenario, each in a folder that is named after its command."""

    def __init__(self, config: Path, folder: Path, budget: int, jobs: int | None) -> None:
        self.config = config
        self.scenario = sumo_bandsync.load(config)
        self.folder = folder
        self.budget = budget
        self.jobs = jobs

    def of(self, method: str, seed: int) -> tuple[Made, list[bytes]]:
        """The record and the text of the plan's files. A method that draws no random numbers has one plan."""
        words = COMMANDS.get(method, method).split()
        if words[0] == "optimize":
            words += ["--budget", str(self.budget)]
        if words[0] == "optimize" or "--auto" in words:
            words += ["--seed", str(seed)]
        folder = self.folder / "_".join(word.lstrip("-").replace(":", "-") for word in words)
        record = folder / "made.json"
        if not record.exists():
            folder.mkdir(parents=True, exist_ok=True)
            try:
                made = self._make(words, folder)
            except subprocess.CalledProcessError as error:
                # It is not kept, since it may come from a Ctrl-C or a full disk.
                return Made(error=error.stderr.strip().rpartition("\n")[2] or str(error)), []
            write_atomically(record, json.dumps(asdict(made), indent=2).encode())
        made = Made(**json.loads(record.read_text()))
        return made, [(folder / name).read_bytes() for name in made.files]

    def _make(self, words: list[str], folder: Path) -> Made:
        if words == [GIVEN]:
            usage = measured(binary("sumo"), "-c", self.config, "--no-step-log")
            return Made([], usage.processor_seconds, usage.megabytes)
        if words[0] in RIVALS:
            rival = RIVALS[words[0]](self.scenario, folder)
            return Made([path.name for path in rival.files], rival.processor_seconds)
        plan = folder / "plan.add.xml"
        simulates = words[0] == "optimize" or "--confirm" in words
        jobs = ["--jobs", str(self.jobs)] if self.jobs and simulates else []
        usage = measured(*BANDSYNC, *words, *jobs, "-c", self.config, "-o", plan, "--json")
        told = json.loads(usage.output)
        forecast = told.get("forecast")
        change = forecast["plan"]["delay"] / forecast["given"]["delay"] - 1 if forecast else None
        return Made([plan.name], usage.processor_seconds, usage.megabytes, change, told.get("status", ""))
