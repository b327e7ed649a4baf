"""Holds whole processes against their targets, each in turns with what it is compared to.

Needs `pip install efficalc`, and git, from which it takes commit d50ff42. Words on the command line pick the
groups: bab5, cases, piles.
"""

import compileall
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from build import ROOT, measure, worked

EARLIER = "d50ff42"
ROUNDS = 9

Run = tuple[list[object], Path]  # Python's arguments, and the folder whose geodoc they run


def piles(folder: Path, depths: int) -> str:
    """Each method tabulates the capacity at every test of an invented log, down to 30 m."""
    rows = ["Kedalaman (m);Jenis tanah;N-SPT"]
    for depth in (30 * test / depths for test in range(1, round(1.15 * depths))):  # and 4D further
        soil = "Lempung berlanau" if depth <= 8 else "Lanau berpasir" if depth <= 16 else "Pasir padat"
        rows.append(f"{depth:.1f};{soil};{4 + 1.5 * depth + len(rows) % 4:.0f}")
    (folder / f"{depths}.csv").write_text("\n".join(rows), encoding="utf-8")
    return f"""
geodoc: 1
decimal: point
sections:
  - method: [pile_meyerhof, pile_reese_wright, pile_decourt]
    given: {{spt: {depths}.csv, type: bored, L: 20 m}}
    sweep: {{D: [40 cm, 50 cm, 60 cm, 80 cm]}}
"""


def build(folder: Path, project: str, *options: str) -> Run:
    (path := folder / f"{len(project)}.yaml").write_text(project, encoding="utf-8")
    return ["-m", "geodoc", "build", path, *options, "-o", folder], ROOT


def medians(runs: dict[str, Run]) -> list[float]:
    times: dict[str, list[float]] = {name: [] for name in runs}
    for _ in range(ROUNDS):
        for name, (command, root) in runs.items():
            status, seconds, _ = measure(command, cwd=root)
            if status:
                sys.exit(f"{name} failed: {command}")
            times[name].append(seconds)
    for name, own in times.items():
        print(f"{name:34}{statistics.median(own):6.2f} s, from {min(own):.2f} to {max(own):.2f}")
    return [statistics.median(own) for own in times.values()]


def judge(name: str, figure: float, target: float) -> None:
    print(
        f"  {name}: {figure:.2f}, for a target of {target}{' MISSED' if figure > target else ''}", flush=True
    )


def bab5(folder: Path) -> None:
    """Each commit builds its own BAB V, which has since grown from 29 pages to 33."""
    subprocess.run(["git", "archive", "-o", folder / "earlier.zip", EARLIER], cwd=ROOT, check=True)
    shutil.unpack_archive(folder / "earlier.zip", earlier := folder / EARLIER)
    compileall.compile_dir(earlier / "geodoc", quiet=1)
    command = ["-m", "geodoc", "build", "projects/bab5.yaml", "-o", folder]
    then, now = medians({f"BAB V at {EARLIER}": (command, earlier), "BAB V": (command, ROOT)})
    judge(f"of {EARLIER}'s time", now / then, 0.6)


def cases(folder: Path) -> None:
    theirs, html, pdf = medians({
        "200 worked cases, efficalc": ([ROOT / "benchmarks/peers/by_efficalc.py", 200, folder], ROOT),
        "200 worked cases, HTML": build(folder, worked(200), "--to", "html"),
        "200 worked cases, Typst": build(folder, worked(200), "--to", "pdf", "--engine", "typst"),
    })  # fmt: skip
    judge("HTML, of efficalc's time", html / theirs, 0.75)
    judge("Typst, of efficalc's time", pdf / theirs, 1.0)


def pile_tables(folder: Path) -> None:
    few, many = medians(
        {f"Piles at {n} depths": build(folder, piles(folder, n), "--to", "html") for n in (30, 300)}
    )
    judge("seconds", few, 3)
    judge("times as long for ten times the depths", many / few, 10)


def main(words: list[str]) -> None:
    groups = {"bab5": bab5, "cases": cases, "piles": pile_tables}
    compileall.compile_dir(ROOT / "geodoc", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        for name in words or groups:
            groups[name](Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
