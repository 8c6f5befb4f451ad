"""Find SUMO's programs, and explain why one failed."""

import os
import re
import shutil
import subprocess
import sysconfig
from collections.abc import Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from sumo_bandsync.errors import SumoError
from sumo_bandsync.sumo.processes import child_process

DEBIAN_PACKAGES = "libx11-6 libxext6 libxrender1 libgl1 libatomic1"
TIME_LIMIT = 3600
VERSION_TIME_LIMIT = 30
OLDEST_VERSION = "1.28"
# Each program that we run, and the variable by which SUMO's own tools are told its path.
VARIABLES = {
    "sumo": "SUMO_BINARY",
    "sumo-gui": "GUISIM_BINARY",
    "duarouter": "DUAROUTER_BINARY",
    "netconvert": "NETCONVERT_BINARY",
}
# Such as "Eclipse SUMO sumo 1.29.0", "Eclipse SUMO GUI Version 1.15.0" or "... sumo v1_20_0+0042-abc".
BANNER = re.compile(r"SUMO (\S+) (?:Version )?v?(\d+[._]\d+\S*)")


class Located(NamedTuple):
    """The copy of one of SUMO's programs that we run."""

    path: Path | None
    home: Path | None
    """The SUMO_HOME that goes with it."""
    passed_over: tuple[str, ...]
    """Why the copies that the environment names are not used."""


def locate(name: str) -> Located:
    """The first fit copy among that of the program's own variable, that of SUMO_HOME, and the wheel's."""
    wheel = _wheel_home()
    home = _users_home()
    candidates = []
    variable = VARIABLES.get(name, "")
    if os.environ.get(variable):
        named = _program(Path(os.environ[variable]))
        candidates.append((variable, named, home or wheel))
    if home or not wheel:
        # Linux packages keep data in SUMO_HOME and programs on the PATH.
        in_home = _program(home / "bin" / name) if home else None
        candidates.append(("SUMO_HOME" if home else "The PATH", in_home or _on_path(name), home))
    passed_over: list[str] = []
    for source, path, its_home in candidates:
        fault = _fault(name, path)
        if not fault:
            return Located(path, its_home, tuple(passed_over))
        passed_over.append(f"{source} {fault}.")
    in_wheel = _program(wheel / "bin" / name) if wheel else None
    return Located(in_wheel, wheel, tuple(passed_over))


def binary(name: str) -> str:
    """The path of one of SUMO's programs."""
    located = locate(name)
    if not located.path:
        reasons = " ".join(located.passed_over) or f"There is no {name}."
        raise SumoError(
            f"{reasons} Point SUMO_HOME at SUMO {OLDEST_VERSION} or newer, or run: pip install eclipse-sumo"
        )
    return str(located.path)


def installation_notes(name: str = "sumo") -> tuple[str, ...]:
    """A note if the copy of a program that the environment names is not the one that runs."""
    located = locate(name)
    if not located.path or not located.passed_over:
        return ()
    return (f"{' '.join(located.passed_over)} {located.path} is used instead.",)


def sumo_home() -> Path | None:
    """The folder of the SUMO installation that we run."""
    return locate("sumo").home


def sumo_version() -> str | None:
    """The version of the `sumo` that we run, if it tells."""
    path = locate("sumo").path
    banner = _banner(path) if path else None
    return banner[2] if banner else None


def environment(name: str = "sumo") -> dict[str, str]:
    """The variables for a program. Without SUMO_HOME, SUMO would look for its schemas on the web."""
    variables = dict(os.environ)
    if home := locate(name).home:
        variables["SUMO_HOME"] = str(home)
        if (home / "data" / "proj").is_dir() and not {"PROJ_LIB", "PROJ_DATA"} & variables.keys():
            variables["PROJ_LIB"] = variables["PROJ_DATA"] = str(home / "data" / "proj")
    return variables


def _package_folder(package: str) -> Path | None:
    spec = find_spec(package)
    folders = list(spec.submodule_search_locations or ()) if spec else []
    return Path(folders[0]) if folders else None


def _wheel_home() -> Path | None:
    """The folder of the eclipse-sumo wheel. Python would also take a user's own folder `sumo` for it."""
    folder = _package_folder("sumo")
    return folder if folder and (folder / "bin").is_dir() else None


def _users_home() -> Path | None:
    """SUMO_HOME, unless it names a wheel's folder. Importing `sumo` or `libsumo` sets it so."""
    if not os.environ.get("SUMO_HOME"):
        return None
    home = Path(os.environ["SUMO_HOME"]).absolute()
    return None if home in (_wheel_home(), _package_folder("sumo_data")) else home


def _program(path: Path) -> Path | None:
    """The executable file at this path, with or without the suffix of Windows."""
    for file in (path, Path(f"{path}.exe")):
        if os.access(file, os.X_OK) and file.is_file():
            return file.absolute()
    return None


def _on_path(name: str) -> Path | None:
    """The program on the PATH. The wheel's launcher does not count: killing it would leave SUMO running."""
    folders = os.get_exec_path()
    if _wheel_home():
        folders = [folder for folder in folders if Path(folder) != Path(sysconfig.get_path("scripts"))]
    path = shutil.which(name, path=os.pathsep.join(folders))
    return Path(path).absolute() if path else None


def _fault(name: str, path: Path | None) -> str | None:
    """What makes this copy unfit. One that cannot tell its version is left to fail in its own words."""
    if path is None:
        return f"leads to no {name}"
    banner = _banner(path)
    if banner is None:
        return None
    program = "sumo-gui" if banner[1] == "GUI" else banner[1]
    if program != name:
        return f"leads to {program}, not to {name}"
    if _release(banner[2]) < _release(OLDEST_VERSION):
        return f"leads to {name} {banner[2]}, and {OLDEST_VERSION} or newer is needed"
    return None


def _release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:2]]


@cache
def _banner(path: Path) -> re.Match[str] | None:
    try:
        done = subprocess.run(
            [path, "--version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=VERSION_TIME_LIMIT
        )
    except (OSError, subprocess.TimeoutExpired):
        return None
    return BANNER.search(done.stdout.decode(errors="replace"))


def run_program(name: str, folder: Path, *options: str, failing: str) -> None:
    """Run a converter or a router to its end in `folder`. `failing` says what its failure means."""
    arguments = [*options, "--xml-validation", "never", "--no-warnings"]
    run_to_end(name, arguments, folder, failing=failing, time_limit=TIME_LIMIT)


def run_to_end(
    name: str, arguments: Sequence[str], folder: Path | None, *, failing: str, time_limit: float | None = None
) -> None:
    """Run one of SUMO's programs in `folder`, and raise its own words if it fails."""
    command = [binary(name), *arguments]
    try:
        with child_process(
            command, cwd=folder, env=environment(name), stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        ) as process:
            output, _ = process.communicate(timeout=time_limit)
    except subprocess.TimeoutExpired:
        raise failure(name, f"did not finish in {time_limit} s", "") from None
    except OSError as error:
        raise failure(name, "cannot start", str(error)) from None
    if process.returncode:
        raise failure(name, failing, output.decode(errors="replace"))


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
