"""Run bandsync, or the tests, from a fresh clone. The first call makes an environment in .venv.

python3 tools/run.py demo            any bandsync command
python3 tools/run.py test            lint, layers, types and every test
python3 tools/run.py test --quick    lint, layers and the quick tests
python3 tools/run.py test ARGS       pytest alone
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
STAMP = ENVIRONMENT / "installed"
OLDEST_PYTHON = (3, 11)
QUICK_CHECKS = [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["lint-imports"]]
CHECKS = [*QUICK_CHECKS, ["mypy"]]


def fingerprint() -> str:
    """It changes with pyproject.toml, and with the place of the clone."""
    return hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()


def is_installed(extras: str = "") -> bool:
    return STAMP.exists() and STAMP.read_text().startswith(fingerprint() + extras)


def install(extras: str) -> None:
    """Install the project, unless this pyproject.toml has been installed with these extras already."""
    if is_installed(extras):
        return
    print(f"Installing SUMO and the other dependencies into {ENVIRONMENT} ...", file=sys.stderr, flush=True)
    if not (ENVIRONMENT / "pyvenv.cfg").exists():
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [str(SCRIPTS / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f".{extras}"], cwd=ROOT, stdout=sys.stderr):
        sys.exit(f"The installation failed; pip's message is above. Remove {ENVIRONMENT} to start afresh.")
    STAMP.write_text(fingerprint() + extras)


def test(arguments: list[str]) -> int:
    install("[test]")
    # The tests start hundreds of processes. None should compile the source, or start idle BLAS threads.
    subprocess.call([str(SCRIPTS / "python"), "-m", "compileall", "-q", "sumo_bandsync"], cwd=ROOT)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if arguments not in ([], ["--quick"]):
        return subprocess.call([str(SCRIPTS / "pytest"), *arguments], cwd=ROOT)
    # The checks use one core, so they run beside the tests, and report after them.
    with ThreadPoolExecutor(1) as beside:
        checked = beside.map(check, QUICK_CHECKS if arguments else CHECKS)
        # Otherwise each of pytest's workers would compile the queue model. A failure shows in the tests.
        check(["bandsync", "solve", "-c", "networks/euclid/balanced.sumocfg", "-e", "60", "--auto"])
        in_parallel = ["-n", "auto", "--dist", "worksteal"]
        statuses = [subprocess.call([str(SCRIPTS / "pytest"), *in_parallel, *arguments], cwd=ROOT)]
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
