"""Run bandsync, or the tests, from a fresh clone. The first call makes an environment in .venv.

python3 tools/run.py demo            any bandsync command
python3 tools/run.py test [ARGS]     lint, types, layers and pytest; with ARGS, pytest alone
"""

import hashlib
import os
import subprocess
import sys
import venv
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
OLDEST_PYTHON = (3, 11)


def install(extras: str) -> None:
    """Install the project, unless this pyproject.toml has been installed with these extras already."""
    stamp = ENVIRONMENT / "installed"
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text().startswith(digest + extras):
        return
    print(f"Installing SUMO and the other dependencies into {ENVIRONMENT} ...", file=sys.stderr, flush=True)
    if not (ENVIRONMENT / "pyvenv.cfg").exists():
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [str(SCRIPTS / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f".{extras}"], cwd=ROOT, stdout=sys.stderr):
        sys.exit(f"The installation failed; pip's message is above. Remove {ENVIRONMENT} to start afresh.")
    stamp.write_text(digest + extras)


def test(arguments: list[str]) -> int:
    install("[test]")
    # The tests start hundreds of processes. None should compile the source, or start idle BLAS threads.
    subprocess.call([str(SCRIPTS / "python"), "-m", "compileall", "-q", "sumo_bandsync"], cwd=ROOT)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    checks = [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"]]
    # The checks use one core, so they run beside the tests, and report after them.
    with ThreadPoolExecutor(1) as beside:
        checked = beside.map(check, [] if arguments else checks)
        options = arguments or ["-n", "auto", "--dist", "worksteal"]
        statuses = [subprocess.call([str(SCRIPTS / "pytest"), *options], cwd=ROOT)]
        for done in checked:
            print(done.stdout, done.stderr, sep="", end="")
            statuses.append(done.returncode)
    return int(any(statuses))


def check(command: list[str]) -> "subprocess.CompletedProcess[str]":
    name, *rest = command
    return subprocess.run([str(SCRIPTS / name), *rest], cwd=ROOT, capture_output=True, text=True, check=False)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("sumo-bandsync needs Python {}.{} or newer.".format(*OLDEST_PYTHON))
    if arguments[:1] == ["test"]:
        return test(arguments[1:])
    install("")
    command = [str(SCRIPTS / "bandsync"), *arguments]
    if os.name == "posix":
        os.execv(command[0], command)  # So that Ctrl-C reaches bandsync alone.
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
