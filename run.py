"""Sets geodoc up in .venv, with nothing but Python, and runs it.

python run.py build projects/bab5.yaml    any geodoc command
python run.py test                        the tests; further arguments go to pytest
python run.py lint                        ruff and mypy
python run.py oldest                      BAB V in every format, on the lowest versions declared
"""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
import tempfile
import urllib.request
import venv
from importlib.util import find_spec
from pathlib import Path
from typing import NoReturn

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)
CANNOT_RUN, INTERRUPTED = 70, 130  # never 1, which means a wrong claim
PIP_ZIPAPP = "https://bootstrap.pypa.io/pip/pip.pyz"


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        fail("geodoc needs Python 3.11 or later")
    command = arguments[0] if arguments else "--help"
    if command == "oldest":
        return build_on_the_oldest()
    set_up(command if command in ("test", "lint") else "")
    if command == "test":
        return run("pytest", *arguments[1:], folder=ROOT)
    if command == "lint":
        checks = [("ruff", "check"), ("ruff", "format", "--check"), ("mypy",)]
        return max(run(*check, folder=ROOT) for check in checks)
    return run("geodoc", command, *arguments[1:])


def fail(message: str) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(CANNOT_RUN)


def run(*module: str, folder: Path | None = None) -> int:
    try:
        return subprocess.run([str(PYTHON), "-m", *module], cwd=folder, check=False).returncode
    except KeyboardInterrupt:  # how `serve` ends
        return INTERRUPTED


def set_up(extra: str) -> None:
    """Install once, and again only when the requirements change or the folder moves."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()[:16]
    stamp = VENV / f"installed-{extra or 'geodoc'}-{wanted}"
    if stamp.exists() and PYTHON.exists():
        return
    print("Setting up .venv, which takes a minute or two ...", file=sys.stderr, flush=True)
    if not PYTHON.exists():
        venv.create(VENV, clear=True, symlinks=os.name != "nt")
    with tempfile.TemporaryDirectory() as scratch:
        try:
            install = ["install", "--quiet", "--disable-pip-version-check", "--editable"]
            subprocess.run(
                [*pip(Path(scratch)), *install, f".[{extra}]" if extra else "."], cwd=ROOT, check=True
            )
        except (OSError, subprocess.CalledProcessError) as error:
            fail(f"Setting up failed; it needs the internet the first time.\n{error}")
    run("compileall", "-q", str(ROOT / "geodoc"))
    for done in {stamp, VENV / f"installed-geodoc-{wanted}"}:
        done.touch()


def build_on_the_oldest() -> int:
    """Installs exactly the floors of pyproject.toml in a scratch folder, and builds with them."""
    import tomllib  # after the check of Python's version

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    floors = [requirement.replace(">=", "==") for requirement in project["dependencies"]]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        python = folder / "venv" / PYTHON.relative_to(VENV)
        venv.create(folder / "venv", symlinks=os.name != "nt")
        install = [*pip(folder, python), "install", "--quiet", "--disable-pip-version-check"]
        build = [str(python), "-m", "geodoc", "build", "-o", scratch]
        commands = [
            [*install, "--no-compile", ".", *floors],
            [*build, "projects/bab5.yaml", "--to", "html,pdf,docx,json"],
            [*build, "projects/bab5.yaml", "--to", "pdf", "--engine", "typst"],
            [*build, "projects/timbunan-geotekstil.yaml", "--to", "html"],  # for numpy and scipy
        ]
        statuses = (subprocess.run(command, cwd=ROOT, check=False).returncode for command in commands)
        return next(filter(None, statuses), 0)


def pip(scratch: Path, python: Path = PYTHON) -> list[str]:
    """Finds a pip for that Python. Debian's comes without ensurepip, and may have no pip at all."""
    for attempt in (["pip", "--version"], ["ensurepip"]):
        if subprocess.run([str(python), "-m", *attempt], capture_output=True, check=False).returncode == 0:
            return [str(python), "-m", "pip"]
    if find_spec("pip"):
        return [sys.executable, "-m", "pip", "--python", str(python)]
    urllib.request.urlretrieve(PIP_ZIPAPP, scratch / "pip.pyz")
    return [str(python), str(scratch / "pip.pyz")]


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
