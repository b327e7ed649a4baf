"""Times `geodoc serve` on each example, from a save until Chromium shows the new report.

Needs the `test` extra, and Chromium on the PATH.
"""

import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

EXAMPLES = Path(__file__).resolve().parent.parent / "projects"
SAVES = 5


def seconds(page: Page, project: Path) -> float:
    command, text = [sys.executable, "-m", "geodoc", "serve", project], project.read_text(encoding="utf-8")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([*command, "--port", "0", "--no-browser"], text=True, **pipes) as server:
        page.goto(re.findall(r"http://\S+", server.stdout.readline())[0])
        page.wait_for_function("document.title != 'geodoc'")
        times = []
        for save in range(SAVES):
            start = time.perf_counter()
            project.write_text(re.sub(r"(?m)^title: .*", f"title: Simpanan {save}", text), encoding="utf-8")
            page.wait_for_function(f"document.title.endsWith('Simpanan {save}')")
            times.append(time.perf_counter() - start)
        server.kill()
    return statistics.median(times)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(bypass_csp=True)  # the workbench's policy forbids the eval that waits here
        for project in sorted(shutil.copytree(EXAMPLES, Path(folder, "projects")).glob("*.yaml")):
            print(f"{project.name:28}{seconds(page, project):.2f} s", flush=True)


if __name__ == "__main__":
    main()
