"""What SUMO makes of a path, and how to write one so that it is left alone.

| In | SUMO reads |
| --- | --- |
| Any option | `${NAME}` as that environment variable, and a leading `~` as the home folder |
| A list of files | `,` as the end of a name, and drops the blanks round each |
| A configuration | `%20` as the character with that code, after the above |
| An output's name | `:` as the start of a port, unless it follows a drive's letter |
| `output-prefix` | `TIME` as the time of day |
"""

import os
import re
from pathlib import Path, PurePath
from types import ModuleType
from urllib.parse import unquote

from sumo_bandsync.errors import InputError
from sumo_bandsync.sumo.binaries import sumo_home

# Letters beyond ASCII are left out because SUMO passes them through the locale's code page.
PLAIN_PATH = re.compile(r"[A-Za-z0-9_.+@()/ -]*[A-Za-z0-9_)]")
# Characters of a name that are kept. Windows limits a whole path to 260.
LONGEST_NAME = 64


def is_plain(path: PurePath) -> bool:
    """Whether SUMO takes this path literally wherever it stands. None with a drive or a backslash is."""
    return bool(PLAIN_PATH.fullmatch(str(path))) and "TIME" not in str(path)


def plain_name(name: str) -> str:
    """A short file name with the same ending, in which SUMO and every file system find nothing special."""
    return re.sub(r"[^A-Za-z0-9_.-]", lambda match: f"_{ord(match[0]):x}", name)[-LONGEST_NAME:]


def substituted(value: str) -> str:
    """An option's value with the environment's variables filled in."""
    with_home = re.sub(r"(^|,\s*)~(?=[/\\])", r"\1${HOME}", value)
    return re.sub(r"\$\{(.+?)\}", lambda match: _variable(match[1]), with_home)


def _variable(name: str) -> str:
    if name in os.environ:
        return os.environ[name]
    if name == "HOME":
        return os.environ.get("USERPROFILE", "")
    if name == "SUMO_HOME":
        return str(sumo_home() or "")
    return ""


def configured_paths(folder: Path, value: str) -> list[Path]:
    """The files in a `substituted` value of a configuration in `folder`."""
    names = [name.strip() for name in value.split(",")]
    return [folder / unquote(name, errors="surrogateescape") for name in names if name]


def spelt_for_configuration(path: PurePath, folder: PurePath, system: ModuleType = os.path) -> str:
    """An absolute path as a configuration in `folder` must name it. `system` has the rules for paths."""
    try:
        relative: str = system.relpath(path, folder)
    except ValueError:
        relative = str(path)  # It is on another drive.
    drive, name = system.splitdrive(relative.replace(system.sep, "/"))
    if "," in relative:
        raise InputError(
            f"{path}: a configuration in {folder} cannot name this file, as SUMO ends a name at a comma. "
            "Write the configuration in the file's folder, or rename what has the comma."
        )
    # XML can hold neither control characters nor the bytes of a name that is not UTF-8.
    special = r"[%$~:\x00-\x1f\udc80-\udcff]|^ | $"
    return str(drive) + re.sub(special, lambda match: f"%{ord(match[0]) & 0xFF:02X}", name)
