"""Find SUMO's programs, and explain why one failed."""

import os
import re
import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path

from sumo_bandsync.errors import SumoError

DEBIAN_PACKAGES = "libx11-6 libxext6 libxrender1 libgl1 libatomic1"
TIME_LIMIT = 3600


def sumo_home() -> Path | None:
    """The user's SUMO_HOME if there is one, or else the eclipse-sumo wheel."""
    if os.environ.get("SUMO_HOME"):
        return Path(os.environ["SUMO_HOME"]).absolute()
    wheel = find_spec("sumo")
    return Path(wheel.origin).parent if wheel and wheel.origin else None


def binary(name: str) -> str:
    """The path of one of SUMO's programs."""
    home = sumo_home()
    # Linux packages keep data in SUMO_HOME and programs on the PATH.
    found = (shutil.which(name, path=home / "bin") if home else None) or shutil.which(name)
    if not found:
        raise SumoError(
            f"There is no {name} in {home}/bin or on the PATH. Point SUMO_HOME at a SUMO installation, "
            "or unset it to use the one from `pip install eclipse-sumo`."
        )
    return str(Path(found).absolute())


def environment() -> dict[str, str]:
    """Without SUMO_HOME, SUMO would look for its schemas on the web."""
    variables = dict(os.environ)
    if home := sumo_home():
        variables["SUMO_HOME"] = str(home)
        if (home / "data" / "proj").is_dir() and not {"PROJ_LIB", "PROJ_DATA"} & variables.keys():
            variables["PROJ_LIB"] = variables["PROJ_DATA"] = str(home / "data" / "proj")
    return variables


def run_program(name: str, folder: Path, *options: str, failing: str) -> None:
    """Run one of SUMO's programs to its end in `folder`. `failing` says what its failure means."""
    try:
        done = subprocess.run(
            [binary(name), *options, "--xml-validation", "never", "--no-warnings"],
            cwd=folder,
            env=environment(),
            capture_output=True,
            text=True,
            errors="replace",
            timeout=TIME_LIMIT,
        )
    except subprocess.TimeoutExpired:
        raise failure(name, f"did not finish in {TIME_LIMIT} s", "") from None
    except OSError as error:
        raise failure(name, "cannot start", str(error)) from None
    if done.returncode:
        raise failure(name, failing, done.stderr)


def failure(name: str, what: str, output: str) -> SumoError:
    """An error that says `what` happened and repeats the program's own words."""
    if missing := re.search(r"error while loading shared libraries: ([^\s:]+)", output):
        return SumoError(
            f"{name} cannot start: the system library {missing[1]} is missing. "
            f"On Debian or Ubuntu, run: apt-get install {DEBIAN_PACKAGES}"
        )
    lines = [line for line in output.splitlines() if line.strip() and not line.startswith("Warning")]
    return SumoError(
        "\n".join([f"{name} {what}{':' if lines else '.'}", *(f"  {line}" for line in lines[-12:])])
    )
