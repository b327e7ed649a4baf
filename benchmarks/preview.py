"""Times `geodoc serve` on each example, from a save until Chromium shows the new report.

A save changes the title, as an edit of words would. Then it also changes the first unit weight, on which
most of a report's numbers and drawings rest.

Needs the `test` extra, and Chromium on the PATH. Words on the command line pick the examples.
"""

import compileall
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from build import ROOT

SAVES, TARGET = 5, 0.5
PAUSE = 0.3  # s between saves, in which the page comes to rest

# The workbench takes the report's title once the new frame is in place. The frame is painted after that.
SHOWN = """(title) => new Promise((shown) => {
  const look = () => (document.title == title ? requestAnimationFrame(shown) : setTimeout(look, 2));
  look();
})"""


WEIGHT = re.compile(r"(\d+)(?:([.,])(\d+))?(?= (kN|t)/m³)")


def saved(page: Page, project: Path, text: str, title: str) -> float:
    time.sleep(PAUSE)
    start = time.perf_counter()
    project.write_text(re.sub(r"(?m)^title: .*", f"title: {title}", text), encoding="utf-8")
    page.evaluate(SHOWN, title)
    return time.perf_counter() - start


def heavier(text: str, by: int) -> str:
    """Adds so many ten-thousandths."""
    return WEIGHT.sub(lambda it: f"{it[1]}{it[2] or ','}{it[3] or '':0<3}{by}", text, count=1)


def seconds(page: Page, project: Path) -> tuple[float, float | None]:
    command, text = [sys.executable, "-m", "geodoc", "serve", project], project.read_text(encoding="utf-8")
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True, "cwd": ROOT}
    with subprocess.Popen([*command, "--port", "0", "--no-browser"], **options) as server:
        try:
            page.goto(re.findall(r"http://\S+", server.stdout.readline())[0])
            page.wait_for_selector(".frames iframe:not(.loading)", timeout=120_000)
            saves = range(1, SAVES + 1)
            words = [saved(page, project, text, f"Judul {n}") for n in saves]
            numbers = [
                saved(page, project, heavier(text, n), f"Angka {n}") for n in saves if WEIGHT.search(text)
            ]
        finally:
            server.kill()
    return statistics.median(words), statistics.median(numbers) if numbers else None


def main(words: list[str]) -> None:
    compileall.compile_dir(ROOT / "geodoc", quiet=1)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for project in sorted(shutil.copytree(ROOT / "projects", Path(folder, "projects")).glob("*.yaml")):
            if not words or project.stem in words:
                title, weight = seconds(page, project)
                line = f"{project.name:28}{title:.2f} s{' MISSED' if title > TARGET else '':8}"
                print(line + (f"a unit weight: {weight:.2f} s" if weight else ""), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
