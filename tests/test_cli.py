"""The command line, and the package as it is installed."""

import builtins
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from conftest import ROOT
from geodoc.cli import main

UNSAFE = "given: {x: 2}\nsteps: [{check: x <= 1}]"


@pytest.fixture
def without_pango(monkeypatch):
    real = builtins.__import__

    def refuse(name, *arguments, **keywords):
        if name == "weasyprint":
            raise OSError("cannot load library 'libgobject-2.0-0'")
        return real(name, *arguments, **keywords)

    monkeypatch.setattr(builtins, "__import__", refuse)


def build(bench, project, *options):
    return main(["build", str(bench.write(project)), "-o", str(bench.folder / "out"), *options])


def written(bench):
    return sorted(path.name for path in (bench.folder / "out").glob("*"))


@pytest.mark.usefixtures("pango")
def test_by_default_it_writes_html_and_pdf_in_build(bench, monkeypatch):
    monkeypatch.chdir(bench.folder)
    assert main(["build", str(bench.write(UNSAFE, "bab 5.v2.yaml"))]) == 0
    assert sorted(path.name for path in (bench.folder / "build").iterdir()) == [
        "bab 5.v2.html",
        "bab 5.v2.pdf",
    ]


def test_an_unsafe_design_is_a_result(bench, capsys):
    assert build(bench, UNSAFE, "--to", "json") == 0
    assert "TIDAK AMAN: s: x ≤ 1" in capsys.readouterr().out


def test_a_refusal_leaves_earlier_output_as_it_was(bench, capsys):
    build(bench, UNSAFE, "--to", "json,html")
    before = {path: path.read_bytes() for path in (bench.folder / "out").iterdir()}
    assert build(bench, "steps: [y = 1]\ntext: '{{ z }}'", "--to", "json,html") == 2
    assert {path: path.read_bytes() for path in (bench.folder / "out").iterdir()} == before
    assert "project.yaml:4:" in capsys.readouterr().err


def test_output_that_cannot_be_written_leaves_nothing_behind(bench, capsys):
    (bench.folder / "out" / "project.html").mkdir(parents=True)
    assert build(bench, UNSAFE, "--to", "json,html") == 2
    assert written(bench) == ["project.html"]
    assert "project.html: error: cannot be written" in capsys.readouterr().err


def test_a_file_that_word_has_open_is_named_and_nothing_changes(bench, capsys, monkeypatch):
    build(bench, UNSAFE, "--to", "json,docx")
    before, real = (bench.folder / "out" / "project.json").read_bytes(), Path.open

    def as_on_windows(path, mode="r", *arguments, **keywords):
        if path.suffix == ".docx" and mode != "rb":
            raise PermissionError(13, "Permission denied")
        return real(path, mode, *arguments, **keywords)

    monkeypatch.setattr(Path, "open", as_on_windows)
    assert build(bench, UNSAFE.replace("2", "3"), "--to", "json,docx") == 2
    assert "project.docx: error: cannot be written: it is open in another program" in capsys.readouterr().err
    assert (bench.folder / "out" / "project.json").read_bytes() == before
    assert written(bench) == ["project.docx", "project.json"]


def test_a_very_long_report_goes_to_typst_and_one_line_says_so(bench, capsys, monkeypatch):
    monkeypatch.setattr("geodoc.writers.formats._LONGEST_FOR_WEASYPRINT", 2)
    assert build(bench, UNSAFE, "--to", "pdf") == 0
    assert "so long a report" in capsys.readouterr().err
    assert b"Typst" in (bench.folder / "out" / "project.pdf").read_bytes()


def test_a_project_is_never_overwritten(bench):
    path = bench.write(UNSAFE, "p.json")
    assert main(["build", str(path), "--to", "json", "-o", str(bench.folder)]) == 2
    assert "steps" in path.read_text(encoding="utf-8").splitlines()[3]


def test_a_missing_project(tmp_path, capsys):
    assert main(["build", str(tmp_path / "none.yaml")]) == 2
    assert "none.yaml: error:" in capsys.readouterr().err


def test_an_unknown_format(bench, capsys):
    with pytest.raises(SystemExit, match="2"):
        build(bench, UNSAFE, "--to", "htm")
    assert "did you mean html" in capsys.readouterr().err


@pytest.mark.usefixtures("without_pango")
def test_without_pango_typst_makes_the_pdf_and_one_line_says_so(bench, capsys):
    assert build(bench, UNSAFE) == 0
    assert written(bench) == ["project.html", "project.pdf"]
    (line,) = capsys.readouterr().err.splitlines()
    assert line.endswith("the PDF is made by Typst")


@pytest.mark.usefixtures("without_pango")
def test_without_pango_asking_for_weasyprint_says_what_to_install(bench, capsys):
    assert build(bench, UNSAFE, "--engine", "weasyprint") == 2
    assert "apt install libpango" in capsys.readouterr().err


def test_the_wheel_works_outside_the_checkout_on_a_legacy_console(tmp_path, bench):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
    )
    site = tmp_path / "site"
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site)
    legacy = {"PYTHONPATH": str(site), "PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0", "LC_ALL": "C"}

    def python(*arguments):
        return subprocess.run(
            [sys.executable, *arguments],
            cwd=tmp_path,
            env=os.environ | legacy,
            capture_output=True,
            check=True,
        ).stdout

    assert str(site).encode() in python("-c", "from geodoc.resources import TEMPLATES; print(TEMPLATES)")
    python("-m", "geodoc", "new", "baru", "--example", "persamaan-sendiri")
    assert b"TIDAK AMAN" in python("-m", "geodoc", "build", "baru/proyek.yaml", "--to", "html,json")
    assert "Δ" in (tmp_path / "build" / "proyek.html").read_text(encoding="utf-8")
    assert json.loads((tmp_path / "build" / "proyek.json").read_bytes())["geodoc"] == 1
    assert b"method: slope" in python("-m", "geodoc", "methods", "slope")


def test_help_loads_no_heavy_library():
    code = "import sys, geodoc.cli; geodoc.cli._parser(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"sympy", "pint", "numpy", "jinja2"} & set(loaded.split())


def two_projects(folder):
    for name, x in (("ruko", 1), ("gudang", 2)):
        (folder / name).mkdir()
        (folder / name / "proyek.yaml").write_text(f"geodoc: 1\nsections: [{{id: s, given: {{x: {x}}}}}]\n")


def x_in(path):
    return json.loads(path.read_bytes())["sections"]["s"]["cases"][0]["values"]["x"]["value"]


def test_a_folder_serves_as_a_project_and_names_its_report(tmp_path, monkeypatch, capsys):
    two_projects(tmp_path)
    monkeypatch.chdir(tmp_path / "ruko")
    assert main(["build", ".", "--to", "json"]) == main(["build", "../gudang/", "--to", "json"]) == 0
    assert {it.name: x_in(it) for it in (tmp_path / "ruko/build").iterdir()} == {
        "ruko.json": 1,
        "gudang.json": 2,
    }
    assert capsys.readouterr().err == ""
    assert main(["build", str(tmp_path)]) == 2
    assert "this folder has no proyek.yaml" in capsys.readouterr().err


def test_another_projects_report_is_kept_and_the_user_is_told(tmp_path, monkeypatch, capsys):
    two_projects(tmp_path)
    monkeypatch.chdir(tmp_path)

    def after(name):
        assert main(["build", f"{name}/proyek.yaml", "--to", "json"]) == 0
        return {it.name: x_in(it) for it in (tmp_path / "build").iterdir()}, capsys.readouterr().err

    assert after("ruko") == after("ruko") == ({"proyek.json": 1}, "")
    files, told = after("gudang")
    assert files == {"proyek.json": 2, "ruko-proyek.json": 1}
    assert "warning: this was the report of" in told
    after("ruko")
    assert after("gudang")[0] == {"proyek.json": 2, "ruko-proyek.json": 1, "gudang-proyek.json": 2}


@pytest.mark.usefixtures("without_pango")
@pytest.mark.parametrize("flags", [[], ["--engine", "typst"], ["--engine", "weasyprint"]])
def test_a_pdf_engine_that_cannot_load_costs_only_the_pdf(bench, capsys, monkeypatch, flags):
    monkeypatch.setitem(sys.modules, "typst", None)
    assert build(bench, UNSAFE, "--to", "pdf,docx,html", *flags) == 2
    assert written(bench) == ["project.docx", "project.html"]
    assert "project.pdf: error: " in capsys.readouterr().err


def test_piped_output_keeps_its_signs(bench):
    command = [
        sys.executable,
        "-m",
        "geodoc",
        "build",
        bench.write(UNSAFE),
        "--to",
        "json",
        "-o",
        bench.folder,
    ]
    as_on_windows = os.environ | {"PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0"}
    assert (
        "x ≤ 1" in subprocess.run(command, env=as_on_windows, capture_output=True, check=True).stdout.decode()
    )
