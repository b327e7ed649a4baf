"""Takes the guide's pictures again, along a newcomer's way through the workbench. The data are invented.

Needs the `test` extra, and Chromium on the PATH.
"""

import io
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from openpyxl import Workbook
from PIL import Image
from playwright.sync_api import Page, expect, sync_playwright

LAYERS = [
    ["HASIL UJI LABORATORIUM, TITIK BH-1"],
    ["MAT : -2,20 m"],
    ["Kedalaman (m)", "Jenis tanah", "γ (t/m³)", "γsat (t/m³)", "c (kg/cm²)", "φ (°)", "Warna"],
    ["0 - 1,2", "Lanau berpasir", 1.72, 1.85, 0.08, 24, "Cokelat"],
    ["1,2 - 4,5", "Pasir berlanau", 1.8, 1.96, 0.02, 30, "Abu-abu"],
    ["4,5 - 10", "Pasir padat", 1.88, 2.04, 0, 34, "Hitam"],
]


def take(page: Page, name: str) -> None:
    page.mouse.move(0, 0)
    page.wait_for_timeout(1000)
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2).save(
        Path(__file__).with_name(name), optimize=True
    )


def walk(page: Page, workbook: Path) -> None:
    button, status = lambda name: page.get_by_role("button", name=name), page.locator(".status")
    button("Satu fondasi telapak").wait_for()
    take(page, "contoh.png")
    button("Satu fondasi telapak").click()
    expect(status).to_have_text("Tersimpan")
    editor = page.locator(".editor textarea")
    editor.evaluate("it => it.closest('.editor').scrollBy(0, 288)")
    verdict = page.frame_locator("iframe").locator(".outcome").first
    verdict.evaluate("it => { it.scrollIntoView({ block: 'end' }); scrollBy(0, 50); }")
    take(page, "meja-kerja.png")

    editor.fill(editor.input_value().replace("Df: 1,5 m", "Df = 1,5 m"))
    page.locator(".error .words").click()
    take(page, "perbaiki.png")
    page.get_by_role("button", name="Perbaiki", exact=True).click()
    expect(status).to_have_text("Tersimpan")

    button("Masukkan data Excel").click()
    page.locator("input[type=file]").set_input_files(workbook)
    button("Gunakan data ini").wait_for()
    take(page, "data-excel.png")
    button("Gunakan data ini").click()

    button("Tutup").click()
    button("Tambah subbab").click()
    button("Metode Meyerhof").click()
    page.locator("#input-shape").select_option("square")
    page.locator("#input-B").fill("1,75; 2; 2,25")
    page.locator("#input-Df").fill("1,5")
    take(page, "tambah-subbab.png")


def main() -> None:
    expect.set_options(timeout=30_000)
    with tempfile.TemporaryDirectory() as temporary, sync_playwright() as playwright:
        folder, workbook, book = Path(temporary, "Skripsi"), Path(temporary, "hasil-lab.xlsx"), Workbook()
        folder.mkdir()
        book.active.title = "BH-1"
        for row in LAYERS:
            book.active.append(row)
        book.save(workbook)
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1366, "height": 680})
        command = [sys.executable, "-m", "geodoc", "serve", folder, "--port", "0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                page.goto(re.findall(r"http://\S+", server.stdout.readline())[0])
                walk(page, workbook)
            finally:
                server.kill()


if __name__ == "__main__":
    main()
