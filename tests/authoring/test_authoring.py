"""`geodoc new`, `methods` and `schema`."""

import json
import re
import shutil

import pytest
import yaml
from jsonschema import Draft7Validator

import geodoc
from conftest import ROOT
from geodoc.authoring import reference
from geodoc.authoring.schema import schema
from geodoc.cli import main
from geodoc.methods import METHODS

EXAMPLES = sorted(path.stem for path in (ROOT / "projects").glob("*.yaml"))


def loaded(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def editor():
    Draft7Validator.check_schema(found := json.loads(schema()))
    return Draft7Validator(found)


@pytest.mark.parametrize("example", EXAMPLES)
def test_a_new_project_is_its_example_with_comments_and_its_files(tmp_path, example, editor):
    assert main(["new", str(tmp_path / "tugas akhir"), "--example", example]) == 0
    project, source = tmp_path / "tugas akhir" / "proyek.yaml", ROOT / "projects" / f"{example}.yaml"
    assert loaded(project) == loaded(source)
    assert project.read_bytes().count(b"#") > source.read_bytes().count(b"#") + 8
    editor.validate(loaded(project))
    named = re.findall(r"[\w/-]+\.(?:csv|png|yaml)", json.dumps(loaded(project)))
    assert all((project.parent / name).exists() for name in named)


def test_a_chapters_own_picture_comes_along(tmp_path):
    main(["new", str(tmp_path), "--example", "skripsi"])
    assert b"data:image/png" in geodoc.build(tmp_path / "skripsi" / "bab5.yaml").render("html")


def test_new_overwrites_nothing(tmp_path, capsys):
    (tmp_path / "proyek.yaml").write_text("mine")
    assert main(["new", str(tmp_path)]) == 2
    assert "there already" in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize("name", METHODS)
def test_the_section_that_methods_prints_can_be_pasted(bench, name, capsys, editor):
    for sample in (ROOT / "projects").glob("*.csv"):
        shutil.copy(sample, bench.folder)
    assert main(["methods", name]) == 0
    shown = capsys.readouterr().out
    assert all(f"\n  {key} " in shown for key in METHODS[name].declared)
    project = bench.write("sections:\n" + shown.partition("invented data.")[2])
    report = geodoc.build(project)
    assert [warning.message for warning in report.warnings if "does not use" in warning.message] == []
    assert report.sections[name]  # test_sketches.py prints each
    editor.validate(loaded(project))


def test_methods_lists_them_all_and_mends_a_name(capsys):
    main(["methods"])
    assert re.findall(r"(?m)^  (\w+)", capsys.readouterr().out) == list(METHODS)
    with pytest.raises(SystemExit, match="2"):
        main(["methods", "terzagi"])
    assert "did you mean terzaghi" in capsys.readouterr().err


def test_the_reference_in_the_docs_is_current():
    """Else run `python -m geodoc.authoring.reference`."""
    assert (ROOT / "docs" / "reference.md").read_text(encoding="utf-8") == reference.page()


@pytest.mark.parametrize(
    "section",
    [
        "{metod: terzaghi}",
        "{method: terzagi}",
        "{method: terzaghi, given: {shape: persegi}}",
        "{sections: [{steps: [{eq: a = 1, unti: m}]}]}",
        "{soil: {layers: [{gamma: 18 kN/m3}]}}",
    ],
)
def test_the_schema_marks_a_mistake(editor, section):
    assert editor.is_valid(yaml.safe_load("{geodoc: 1, sections: [{method: terzaghi}]}"))
    assert not editor.is_valid(yaml.safe_load(f"{{geodoc: 1, sections: [{section}]}}"))


def test_the_schema_offers_each_input_with_its_unit(capsys):
    main(["schema"])
    inputs = json.loads(capsys.readouterr().out)["definitions"]["terzaghi"]["properties"]
    assert inputs["Df"]["description"] == "depth of the footing's base (m)"
    assert inputs["shape"]["default"] == "strip"
