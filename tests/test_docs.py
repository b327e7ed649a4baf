"""The examples in the docs work."""

import re
import shutil

import pytest

from conftest import ROOT
from geodoc.cli import main
from geodoc.workbench import serving
from page import assert_lines_work_out

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def snippets(language):
    pattern = re.compile(rf"```{language}\n(.*?)```", re.DOTALL)
    found = {page.name: pattern.findall(page.read_text(encoding="utf-8")) for page in PAGES}
    return [pytest.param(text, id=name) for name, texts in found.items() for text in texts]


@pytest.mark.parametrize("project", snippets("yaml"))
@pytest.mark.usefixtures("blank_figures")
def test_a_project_in_the_docs_builds(bench, project):
    for sample in (ROOT / "projects").glob("*.csv"):
        shutil.copy(sample, bench.folder)
    assert assert_lines_work_out(bench.page(project.replace("geodoc: 1\n", ""))) > 0


@pytest.mark.parametrize("script", snippets("python"))
def test_a_script_in_the_docs_runs(bench, monkeypatch, script):
    monkeypatch.chdir(bench.folder)
    exec(script.replace('"projects/', f'"{ROOT.as_posix()}/projects/'), {})
    assert (bench.folder / "build" / "bab5.html").exists()


@pytest.mark.parametrize(("page", "language"), [("tutorial.md", "sh"), ("panduan.md", "bat")])
def test_the_commands_of_a_guide_in_order(tmp_path, monkeypatch, page, language):
    """`serve` does not end, so it only gets as far as opening its folder."""
    opened = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        serving, "serve", lambda project, *_, **__: opened.append(serving.preview_of(project))
    )
    script = "".join(it.values[0] for it in snippets(language) if it.id == page)
    for command in re.findall(r"geodoc (.*)", script):
        assert main(command.split()) == 0
    assert opened
    assert {path.suffix for path in tmp_path.glob("build/*")} == (
        {".pdf", ".docx"} if "build" in script else set()
    )


@pytest.mark.parametrize("keys", [it for it in snippets("text") if it.id == "document.md"])
@pytest.mark.usefixtures("blank_figures")
def test_the_keys_of_a_whole_document(bench, keys):
    shutil.copy(ROOT / "projects" / "bab5.yaml", bench.folder)
    bench.write("title: Sondir\nsections: [{text: Data sondir.}]", "sondir.yaml")
    body = "" if keys.startswith("chapters:") else "sections: [{text: Isi.}]"
    assert ("Isi." if body else "Hitungan untuk") in bench.page(keys + body).text


def test_the_templates_in_the_docs(bench):
    (words,), (caption,) = (
        [it.values[0] for it in snippets(kind) if it.id == "templates.md"] for kind in ("text", "jinja")
    )
    (bench.folder / "gaya" / "methods").mkdir(parents=True)
    (bench.folder / "gaya" / "vocabulary.yaml").write_text(words)
    (bench.folder / "gaya" / "methods" / "terzaghi.md.j2").write_text(caption)
    project = (
        (ROOT / "projects" / "mulai.yaml").read_text(encoding="utf-8").replace("geodoc: 1", "templates: gaya")
    )
    assert all(
        it in bench.page(project).text for it in ("keterangan:", "qizin", "Kapasitas dukung cara Terzaghi")
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    text = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists(), path
        titles = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8")) if heading else [""]
        assert heading in [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]
