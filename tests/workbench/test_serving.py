"""`geodoc serve` as a command, its builds, and its launcher."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import pytest

import geodoc
from geodoc.cli import main
from geodoc.numerics.fem import analysis
from geodoc.numerics.slip import circle_search
from geodoc.resources import EXAMPLES
from geodoc.workbench import examples
from geodoc.workbench.asking import Refused
from geodoc.workbench.folder import Folder
from geodoc.workbench.launcher import launchers, launchers_for
from geodoc.workbench.serving import preview_of
from served import AREA, opened


def built(path):
    preview = preview_of(path)
    preview.wake()
    preview.look()
    return preview.state


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process")
def test_the_launcher_serves_its_folder_wherever_that_is_moved_until_ctrl_c(tmp_path):
    (tmp_path / "old").mkdir()
    examples.start(Folder(tmp_path / "old"), examples.BLANK)
    folder = (tmp_path / "old").rename(tmp_path / "Tugas 100% & 'é'")
    command = [folder / next(iter(launchers())), "--port", "0", "--no-browser"]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen(command, text=True, start_new_session=True, **pipes) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+/#\S+", process.stdout.readline())[0]
            assert b"main.js" in urlopen(url).read()
            assert process.stderr.readline() == "laporan sudah diperbarui\n"
        finally:
            os.killpg(process.pid, signal.SIGINT)
        assert "Traceback" not in process.stderr.read()


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process")
def test_ctrl_c_ends_it_with_status_0(tmp_path):
    command = [sys.executable, "-m", "geodoc", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=tmp_path) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0


def test_the_launcher_for_windows_keeps_an_odd_path_whole(monkeypatch):
    monkeypatch.setenv("USERPROFILE", r"C:\Users\Déwi")
    (script,) = launchers_for("win32", r"C:\Users\Déwi\py\python.exe").values()
    assert rb'"%USERPROFILE%\py\python.exe"' in script
    (script,) = launchers_for("win32", r"C:\Désa 100% & Co\python.exe").values()
    assert r'set PYTHON="C:\Désa 100%% & Co\python.exe"'.encode() in script
    assert script.count(b"\n") == script.count(b"\r\n")


def test_a_project_that_is_not_there(tmp_path, capsys):
    assert main(["serve", str(tmp_path / "none.yaml")]) == 2
    assert "none.yaml: error" in capsys.readouterr().err


def test_every_example_to_build_is_offered():
    shipped = {path.stem for path in EXAMPLES.glob("*.yaml")}
    assert set(examples.OFFERED) == shipped - {"periksa-bab5"} | {examples.BLANK}


def test_starting_overwrites_nothing(tmp_path):
    (tmp_path / "sondir-s1.csv").write_text("mine")
    with pytest.raises(Refused, match=r"sondir-s1\.csv"):
        examples.start(Folder(tmp_path), "tiang-pancang")
    assert [(it.name, it.read_text()) for it in tmp_path.iterdir()] == [("sondir-s1.csv", "mine")]


def test_a_folder_offers_its_projects_and_no_other_yaml(tmp_path):
    files = {
        "a.yaml": AREA,
        "slip.yml": "geodoc:1\nsection",
        "m.yaml": "geodoc: 1\nmethods:",
        "x.yaml": "a: 1",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    assert preview_of(tmp_path).project is None
    assert Folder(tmp_path).projects() == ["a.yaml", "slip.yml"]


def test_a_download_is_of_the_editors_version_or_is_refused(tmp_path, monkeypatch):
    ask = opened(tmp_path, AREA)
    versions = {"proyek.yaml": ask("read", file="proyek.yaml")["version"]}
    monkeypatch.setattr(geodoc.Report, "render", lambda *_: Path("/no/engine").read_bytes())
    with pytest.raises(Refused, match="could not be made"):
        ask("download", format="pdf", versions=versions)
    (tmp_path / "proyek.yaml").write_text(AREA.replace("3 m", "4 m"))
    with pytest.raises(Refused, match="just changed"):
        ask("download", format="pdf", versions=versions)


def test_an_error_in_a_workbook_comes_with_its_row(tmp_path):
    from openpyxl import Workbook

    book = Workbook()
    for row in (["Kedalaman (m)", "γ (kN/m³)"], [2, 17], [5.5, "basah"]):
        book.active.append(row)
    book.save(tmp_path / "tanah.xlsx")
    opened(tmp_path, "geodoc: 1\nsoil: {layers: tanah.xlsx}\nsections: [{method: soil_profile}]")
    shown = built(tmp_path).errors[0].shown(Folder(tmp_path))
    assert [shown[key] for key in ("file", "sheet", "line", "cells")] == [
        "tanah.xlsx",
        "Sheet",
        3,
        ("5,5", "basah"),
    ]


def test_unchanged_slopes_are_neither_computed_nor_drawn_again(bench, figures):
    text = """given: {H: 5.5 m, n: 2, gamma: 18 kN/m³, c: 9 kPa, phi: 25°}
sections:
  - {title: Irisan, method: slope}
  - {method: slope_fem, given: {E: 20 MPa, nu: 0.3, elements: 100}}"""

    def work_after(project):
        built(bench.write(project))
        return circle_search.critical.cache_info().misses, analysis.analyse.cache_info().misses, len(figures)

    first = work_after(text)
    assert work_after(text.replace("Irisan", "Bishop")) == first
    assert all(new > old for new, old in zip(work_after(text.replace("9 kPa", "8 kPa")), first, strict=True))
