"""`geodoc serve` as a process of its own, watched in a real browser."""

import http.client
import re
import shutil
import signal
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from geodoc.authoring.preview import Preview

from conftest import ROOT
from geodoc.cli import main
from geodoc.numerics.fem import analysis
from geodoc.numerics.slip import circle_search

PROJECT = """templates: gaya
sections:
  - {id: s1, title: Sondir, method: sondir, given: {sondir: s1.csv, A_sleeve: 150 cm²}}
  - title: Tapak
    method: terzaghi
    given: {B: 2 m, Df: 1 m, gamma: 18 kN/m³, c: 5 kPa, phi: 30°}
  - {title: Luas, given: {B: 3 m}, steps: [A = B^2]}"""


@pytest.fixture
def served(bench):
    shutil.copy(ROOT / "projects" / "sondir-s1.csv", bench.folder / "s1.csv")
    (bench.folder / "gaya").mkdir()
    command = [sys.executable, "-m", "geodoc", "serve", bench.write(PROJECT), "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        process.url = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
        yield process
        process.kill()


def test_the_page_follows_each_save_and_keeps_its_place(bench, served, browser):
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    page = browser.new_page()
    page.goto(served.url)
    report, error = page.frame_locator("iframe:visible"), page.locator("#error")
    body, heading = report.locator("body"), report.locator("h2", has_text="Tapak")
    heading.evaluate("it => it.ownerDocument.defaultView.scrollBy(0, it.getBoundingClientRect().top - 40)")

    longer = PROJECT.replace("title: Sondir,", f"title: Sondir, text: {'kata ' * 400},").replace("3 m", "7 m")
    bench.write(longer)
    expect(body).to_contain_text(re.compile(r"49\s*m²"))
    assert heading.bounding_box()["y"] == pytest.approx(40, abs=2)

    bench.write(longer.replace("7 m", "7 <b>"))
    expect(error).to_contain_text(re.compile(r"project\.yaml:7:.*<b>", re.DOTALL))
    expect(body).to_contain_text(re.compile(r"49\s*m²"))
    bench.write(longer)
    expect(error).to_be_hidden()

    data = (bench.folder / "s1.csv").read_bytes()
    (bench.folder / "s1.csv").unlink()
    expect(error).to_contain_text("there is no file 's1.csv'")
    (bench.folder / "s1.csv").write_bytes(data)
    expect(error).to_be_hidden()

    (bench.folder / "gaya" / "vocabulary.yaml").write_text('words: {where: "keterangannya:"}')
    expect(body).to_contain_text("keterangannya:")
    assert heading.bounding_box()["y"] == pytest.approx(40, abs=2)

    served.kill()
    expect(page.locator("#status")).to_contain_text("may be out of date")
    page.close()


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process")
def test_it_serves_no_file_and_no_other_site_and_ends_quietly(served):
    def status(path, **headers):
        connection = http.client.HTTPConnection(urlsplit(served.url).netloc)
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status

    assert [status("/"), status("/project.yaml"), status("/", Host="elsewhere.test")] == [200, 404, 403]
    served.send_signal(signal.SIGINT)
    assert served.wait(30) == 0


def test_a_project_that_is_not_there(tmp_path, capsys):
    assert main(["serve", str(tmp_path / "none.yaml")]) == 2
    assert "cannot read this file" in capsys.readouterr().err


def test_unchanged_slopes_are_neither_computed_nor_drawn_again(bench, figures):
    text = """given: {H: 5.5 m, n: 2, gamma: 18 kN/m³, c: 9 kPa, phi: 25°}
sections:
  - {title: Irisan, method: slope}
  - {method: slope_fem, given: {E: 20 MPa, nu: 0.3, elements: 100}}"""

    def work_after(project):
        Preview(bench.write(project), print)._build()
        return circle_search.critical.cache_info().misses, analysis.analyse.cache_info().misses, len(figures)

    first = work_after(text)
    assert work_after(text.replace("Irisan", "Bishop")) == first
    assert all(new > old for new, old in zip(work_after(text.replace("9 kPa", "8 kPa")), first, strict=True))
