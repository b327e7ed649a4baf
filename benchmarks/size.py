"""Measures what `pip install .` adds to a new environment, bytecode included. Needs the internet."""

import subprocess
import sys
import tempfile
import venv
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TARGET = 560  # MB


def megabytes(environment: Path) -> Counter[str]:
    """Gives the size of the files in each folder of packages."""
    (packages,) = environment.glob("[Ll]ib/**/site-packages")
    sizes: Counter[str] = Counter()
    for file in filter(Path.is_file, packages.rglob("*")):
        sizes[file.relative_to(packages).parts[0].removesuffix(".libs")] += file.stat().st_size / 1e6
    return sizes


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        venv.create(folder := Path(name), with_pip=True)
        empty, python = (
            megabytes(folder),
            folder / ("Scripts" if sys.platform == "win32" else "bin") / "python",
        )
        subprocess.run([python, "-m", "pip", "install", "--quiet", ROOT], check=True)
        added = megabytes(folder) - empty
    print(", ".join(f"{package} {size:.0f}" for package, size in added.most_common(8)))
    print(
        f"{added.total():.0f} MB, for a target of {TARGET}; the empty environment has {empty.total():.0f} MB"
    )


if __name__ == "__main__":
    main()
