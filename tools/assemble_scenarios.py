"""Assemble the benchmark scenarios from their owners' repositories, as FOLDER/NAME/NAME.sumocfg.

    python -m tools.assemble_scenarios FOLDER [NAME ...] [--clones CLONES]

tools/scenarios/ has each configuration, and sources.toml there has the commits. git downloads the files,
unless CLONES has a clone under the repository's own name, such as CLONES/RESCO. A clone is read at the
pinned commit, whatever it has checked out. A scenario is written only if all its files have the checksums
of those that were benchmarked. The files stay under their owners' licences, which are copied with them.

monaco's repository has no demand file. randomTrips.py makes one, and a SUMO other than 1.28 may make other
trips. The download is untried: the scenarios have been assembled only with --clones.
"""

import argparse
import hashlib
import re
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from sumo_bandsync.errors import BandsyncError, InputError, unknown
from sumo_bandsync.sumo.binaries import environment
from sumo_bandsync.sumo.files.outputs import write_atomically
from tools.measuring import sumo_tool

SCENARIOS = Path(__file__).parent / "scenarios"
CHECKSUM_DIGITS = 16


@dataclass(frozen=True)
class Source:
    """A scenario's entry in sources.toml, which explains the fields."""

    repository: str
    commit: str
    folder: str
    licence: str
    files: Mapping[str, str]
    random_trips: Mapping[str, Sequence[str]] = field(default_factory=dict)


def read_sources() -> dict[str, Source]:
    """Each scenario's source, by name."""
    entries = tomllib.loads((SCENARIOS / "sources.toml").read_text(encoding="utf-8"))
    return {name: Source(**entry) for name, entry in entries.items()}


def checksum(content: bytes) -> str:
    """The first digits of the SHA-256."""
    return hashlib.sha256(content).hexdigest()[:CHECKSUM_DIGITS]


def run(command: Sequence[str], folder: Path, failure: str) -> bytes:
    """What the command prints. If it fails, the error has `failure` and the command's own words."""
    try:
        done = subprocess.run(command, cwd=folder, env=environment(), capture_output=True)
    except FileNotFoundError:
        raise InputError(f"{command[0]} is not on the PATH. Install it.") from None
    if done.returncode:
        raise InputError(f"{failure}\n{done.stderr.decode(errors='replace').strip()}")
    return done.stdout


def clone_of(source: Source, clones: Path | None, scratch: Path) -> Path:
    """A repository that has the pinned commit: the user's clone, or else a download in `scratch`."""
    if clones and (clone := clones / PurePosixPath(source.repository).name).is_dir():
        missing = f"{clone} lacks the commit {source.commit}. Run `git fetch` in it."
        run(["git", "cat-file", "-e", source.commit], clone, missing)
        return clone
    if not (clone := scratch / source.commit).exists():
        draft = Path(tempfile.mkdtemp(dir=scratch))
        # The repositories are large. With this filter, git downloads a file only when it is read.
        fetch = ["fetch", "--depth=1", "--filter=blob:none", "origin", source.commit]
        for words in (["init", "--bare"], ["remote", "add", "origin", source.repository], fetch):
            run(["git", *words], draft, f"Cannot download {source.repository}. Clone it, and use --clones.")
        draft.rename(clone)
    return clone


def files_of(source: Source, clone: Path, scratch: Path) -> dict[str, bytes]:
    """The scenario's inputs and its licence, by file name."""

    def read(path: PurePosixPath) -> bytes:
        command = ["git", "cat-file", "blob", f"{source.commit}:{path}"]
        return run(command, clone, f"Cannot read {path} from {source.repository}.")

    copied = (name for name in source.files if name not in source.random_trips)
    files = {name: read(PurePosixPath(source.folder, name)) for name in copied}
    for name, options in source.random_trips.items():
        folder = Path(tempfile.mkdtemp(dir=scratch))
        for other, content in files.items():
            (folder / other).write_bytes(content)
        run([*sumo_tool("randomTrips.py"), *options, "-o", name], folder, f"Cannot make {name}.")
        # The comments hold the date.
        files[name] = re.sub(r"<!--.*?-->\s*", "", (folder / name).read_text("utf-8"), flags=re.S).encode()
    for name, expected in source.files.items():
        if (found := checksum(files[name])) != expected:
            remedy = "Use SUMO 1.28." if name in source.random_trips else "Check sources.toml."
            raise InputError(f"{name} has the checksum {found}, not the benchmarked {expected}. {remedy}")
    licence = PurePosixPath(source.licence)
    return files | {f"LICENSE{licence.suffix}": read(licence)}


def write_scenario(target: Path, files: Mapping[str, bytes]) -> Path:
    """Write the files and then the configuration, whose path is returned. No other content is replaced."""
    config = target / f"{target.name}.sumocfg"
    files = {**files, config.name: (SCENARIOS / config.name).read_bytes()}
    for name, content in files.items():
        if (target / name).exists() and (target / name).read_bytes() != content:
            raise InputError(f"{target / name} exists with other content. Remove it, or name another folder.")
    target.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        write_atomically(target / name, content)
    return config


def main(words: Sequence[str] | None = None) -> int:
    """The exit status is 1 if any scenario could not be assembled. The others are written all the same."""
    sources = read_sources()
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"By default all: {', '.join(sources)}")
    parser.add_argument("--clones", type=Path, help="A folder of clones to use in place of downloads.")
    arguments = parser.parse_intermixed_args(words)
    for name in arguments.names:
        if name not in sources:
            parser.error(str(unknown("scenario", name, sources, "NAME")))
    if arguments.clones and not arguments.clones.is_dir():
        parser.error(f"--clones: {arguments.clones} is not a folder.")
    status = 0
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.names or sources:
            try:
                clone = clone_of(sources[name], arguments.clones, Path(scratch))
                files = files_of(sources[name], clone, Path(scratch))
                print(write_scenario(arguments.folder / name, files), flush=True)
            except (BandsyncError, OSError) as error:
                print(f"{name} was not assembled. {error}", file=sys.stderr)
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
