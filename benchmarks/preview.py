"""Times `geodoc serve` on each example, from a save of its title until Chromium shows the new report.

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


def seconds(page: Page, project: Path) -> float:
    command, text = [sys.executable, "-m", "geodoc", "serve", project], project.read_text(encoding="utf-8")
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True, "cwd": ROOT}
    with subprocess.Popen([*command, "--port", "0", "--no-browser"], **options) as server:
        try:
            page.goto(re.findall(r"http://\S+", server.stdout.readline())[0])
            page.wait_for_selector(".frames iframe:not(.loading)", timeout=120_000)
            times = []
            for title in (f"Simpanan {save}" for save in range(SAVES)):
                time.sleep(PAUSE)
                start = time.perf_counter()
                project.write_text(re.sub(r"(?m)^title: .*", f"title: {title}", text), encoding="utf-8")
                page.evaluate(SHOWN, title)
                times.append(time.perf_counter() - start)
        finally:
            server.kill()
    return statistics.median(times)


def main(words: list[str]) -> None:
    compileall.compile_dir(ROOT / "geodoc", quiet=1)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for project in sorted(shutil.copytree(ROOT / "projects", Path(folder, "projects")).glob("*.yaml")):
            if not words or project.stem in words:
                median = seconds(page, project)
                print(f"{project.name:28}{median:.2f} s{' MISSED' if median > TARGET else ''}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
