"""What users wrote for a release still works. Each folder here is named for the commit that was released.

Its projects, data, templates and script never change, and `values.tsv` and `script.out` hold what that
release gave. A result that was wrong is listed in `corrected.tsv`, and in docs/corrections.md.
"""

import csv
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import geodoc
from page import Page, assert_lines_work_out

RELEASES = [path.parent for path in sorted(Path(__file__).parent.glob("*/values.tsv"))]
PROJECTS = [project for release in RELEASES for project in sorted(release.glob("*.yaml"))]


def rows_of(project, table):
    with (project.parent / table).open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file, delimiter="\t") if row["project"] == project.stem]


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: f"{path.parent.name}-{path.stem}")
@pytest.mark.usefixtures("blank_figures")
def test_a_released_project_gives_the_same_values_and_a_report(project):
    report = geodoc.build(project)
    sections = json.loads(report.render("json"))["sections"]
    corrected = {
        (row["section"], name) for row in rows_of(project, "corrected.tsv") for name in row["names"].split()
    }
    cases = rows_of(project, "values.tsv")
    assert len(cases) == sum(len(section["cases"]) for section in sections.values())
    for row in cases:
        section, number = row["section"], int(row["case"])
        now = sections[section]["cases"][number]["values"]
        assert str(report.sections[section][number].safe) == row["safe"]
        for name, value, *unit in (written.split() for written in row["values"].split("; ") if written):
            assert now[name]["unit"] == "".join(unit), (section, name)
            if (section, name) not in corrected:
                assert now[name]["value"] == pytest.approx(float(value), rel=1e-5), (section, number, name)
    assert assert_lines_work_out(Page(report.render("html"))) > 0


def test_released_templates_still_word_the_report():
    report = geodoc.build(Path(__file__).parent / "d50ff42" / "kantor.yaml")
    text = Page(report.render("html")).text
    expected = [
        "Rumus kantor mengikuti Terzaghi (1943) dan Bowles (1984)",
        "keterangan:",
        "qbatas = daya dukung batas",
        "Kedalaman dasar telapak",
        "Tanpa penurunan.",
        "Sketsa kantor",
        "Dasarnya kering karena",
        "Koefisiennya interpolated",
        "BELUM AMAN",
        "Fondasi ini terlalu dalam untuk cara Terzaghi.",
        "Hasil kantor menurut Hansen",
        "Penurunan tiap sublapisan",
        "Dengan γ′ dan Qizin.",
        "Hasil hitungan tiap lapisan",
    ]
    assert [words for words in expected if words not in text] == []
    assert not [warning for warning in report.warnings if warning.position.file.endswith(".j2")]


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_a_released_script_prints_the_same(release, tmp_path):
    folder = shutil.copytree(release, tmp_path / "work")
    run = subprocess.run(
        [sys.executable, "-X", "utf8", "script.py"], cwd=folder, capture_output=True, check=False
    )
    assert run.returncode == 0, run.stderr.decode()
    assert (
        run.stdout.decode().splitlines() == (release / "script.out").read_text(encoding="utf-8").splitlines()
    )
