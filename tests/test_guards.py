"""A stranger's project reads nothing in silence, runs nothing, and cannot run away."""

import re
import zipfile

import openpyxl
import pytest
from PIL import Image

import geodoc
from geodoc import access, api
from geodoc.cli import main

TERZAGHI = "method: terzaghi\ngiven: {B: 2 m, Df: 1 m, gamma: 18 kN/m3, c: 0 kPa, phi: 30°}"
LAYERS = "Kedalaman (m);gamma (kN/m3)\n5;18\n"
OUTSIDE = {
    "soil.csv": (LAYERS, "soil: {layers: NAME}\nsections: [{method: soil_profile}]"),
    "bab.yaml": ("geodoc: 1\ntitle: A\nsections: [{text: a}]", "chapters: [NAME]"),
    "metode.yaml": ("geodoc: 1\nmethods: {}", "methods: NAME\nsections: [{text: a}]"),
    "gaya.yaml": ("font_size: 11", "style: NAME\nsections: [{text: a}]"),
    "foto.png": (None, "sections: [{text: '![Foto](NAME)'}]"),
}


def project(folder, text):
    folder.mkdir(exist_ok=True)
    (folder / "proyek.yaml").write_text(f"geodoc: 1\n{text}\n", encoding="utf-8")
    return folder


@pytest.mark.parametrize("way", ["dots", "absolute", "link", "linked folder"])
@pytest.mark.parametrize("name", OUTSIDE)
def test_a_file_from_outside_is_named_or_refused(tmp_path, name, way):
    content, text = OUTSIDE[name]
    private = tmp_path / name
    private.write_text(content) if content else Image.new("RGB", (9, 9)).save(private)
    written = {"dots": f"../{name}", "absolute": private, "link": name, "linked folder": f"data/{name}"}[way]
    folder = project(tmp_path / "proyek", text.replace("NAME", str(written)))
    (folder / name).symlink_to(private)
    (folder / "data").symlink_to(tmp_path)
    report = geodoc.build(folder)
    report.render("html")
    assert [it.message for it in report.warnings] == [
        f"this reads {private}, which is outside the project's folder"
    ]
    with pytest.raises(geodoc.ProjectError, match="--confined refuses it"):
        geodoc.build(folder, confined=True).render("html")


def test_a_file_inside_is_not_warned_of_however_it_is_reached(tmp_path):
    folder = project(tmp_path / "proyek", OUTSIDE["soil.csv"][1].replace("NAME", "../proyek/soil.csv"))
    (folder / "soil.csv").write_text(LAYERS)
    (tmp_path / "shortcut").symlink_to(folder)
    assert geodoc.build(tmp_path / "shortcut", confined=True).warnings == ()


def test_a_confined_project_learns_nothing_of_what_lies_outside(tmp_path):
    (tmp_path / "rahasia.csv").write_text(LAYERS)
    folder = project(tmp_path / "proyek", OUTSIDE["soil.csv"][1].replace("NAME", "../rahasia.xlsx"))
    with pytest.raises(geodoc.ProjectError) as caught:
        geodoc.build(folder, confined=True)
    assert "rahasia.csv" not in str(caught.value)


def test_verify_is_confined_too(tmp_path, capsys):
    (tmp_path / "klaim.csv").write_text("x;y\n1;2\n")
    folder = project(
        tmp_path / "proyek", "sections: [{given: {x: 1}, steps: [y = 2*x], claims: ../klaim.csv}]"
    )
    command = ["verify", str(folder), "--to", "json", "-o", str(tmp_path / "out")]
    assert main(command) == 0
    assert "warning: this reads" in capsys.readouterr().err
    assert main([*command, "--confined"]) == 2


def with_templates(bench, files, body=TERZAGHI):
    for name, text in files.items():
        (bench.folder / "gaya" / name).parent.mkdir(exist_ok=True, parents=True)
        (bench.folder / "gaya" / name).write_text(text, encoding="utf-8")
    section = "".join(f"    {line}\n" for line in body.splitlines())
    return bench.write(f"templates: gaya\nsections:\n  - id: s\n{section}")


def test_a_build_names_the_templates_that_it_used_and_confined_ignores_them(bench, capsys):
    files = {"vocabulary.yaml": "words: {where: KETERANGAN}", "methods/vesic.md.j2": "unused"}
    command = ["build", str(with_templates(bench, files)), "--to", "html", "-o", str(bench.folder)]
    assert main(command) == 0
    assert re.fullmatch(r"note: .*templates.*: \S*gaya/vocabulary.yaml\n", capsys.readouterr().err)
    assert "KETERANGAN" in (bench.folder / "project.html").read_text(encoding="utf-8")
    assert main([*command, "--confined"]) == 0
    assert "--confined ignores the project's templates" in capsys.readouterr().err
    assert "KETERANGAN" not in (bench.folder / "project.html").read_text(encoding="utf-8")


def test_a_template_that_is_a_link_to_another_file_is_named(bench, tmp_path_factory):
    private = tmp_path_factory.mktemp("elsewhere") / "notes.txt"
    private.write_text("p { color: red }")
    path = with_templates(bench, {"vocabulary.yaml": ""})
    (bench.folder / "gaya" / "report.css").symlink_to(private)
    report = geodoc.build(path)
    report.render("html")
    assert str(private) in report.warnings[0].message


PAGE = """<!doctype html><html><head><title>quiet</title>
<meta http-equiv="Content-Security-Policy" content="default-src * 'unsafe-inline'">
<META HTTP-EQUIV=refresh content="0;url=http://127.0.0.1:9/moved"><link rel=prefetch href="http://127.0.0.1:9/link">
<script>document.title = "ran"</script><style>body { background: url(http://127.0.0.1:9/css) }</style></head>
<body onload="document.title = 'ran'"><script type="application/json" id="traces">{"forged": 1}</script>
<img src="http://127.0.0.1:9/img"><iframe src="http://127.0.0.1:9/frame"></iframe>
{{ body | safe }}<script type="module">{{ script | safe }}</script></body></html>"""


def test_a_projects_page_runs_no_script_and_reaches_no_address(bench, browser):
    geodoc.build(with_templates(bench, {"page.html.j2": PAGE})).write(bench.folder / "p.html")
    tab, asked, errors = browser.new_page(), [], []
    tab.route("http://**", lambda route: (asked.append(route.request.url), route.abort()))
    tab.on("pageerror", lambda error: errors.append(error))
    tab.goto((bench.folder / "p.html").as_uri())
    tab.wait_for_timeout(300)
    assert (asked, errors, tab.title()) == ([], [], "quiet")
    assert tab.evaluate("document.compatMode") == "CSS1Compat"
    assert "forged" not in tab.evaluate("document.querySelector('script#traces').textContent")
    assert "Terzaghi" in tab.inner_text("body")


def doubled(step):
    return '{% set a = "0123456789" %}' + step * 60


RUNAWAYS = {
    "loops": '{% set s = "0123456789" %}' + "{% for a in s %}" * 12 + "{% endfor %}" * 12,
    "concat": doubled("{% set a = a ~ a %}"),
    "sum": doubled("{% set a = a + a %}"),
    "lists": doubled("{% set a = [a, a] %}") + "{{ a }}",
    "block": doubled("{% set a %}{{ a }}{{ a }}{% endset %}"),
    "join": doubled("{% set a = a | join(a) %}"),
    "format": '{{ "{:>999999999}".format("a") }}',
    "fields": doubled('{% set a = "{0}{0}".format(a) %}'),
    "macro": '{% macro m(s) %}{% if s %}{{ m(s[1:]) }}{{ m(s[1:]) }}{% endif %}{% endmacro %}{{ m("'
    + "a" * 60
    + '") }}',
    "include": '{% set s = (s | default("'
    + "a" * 60
    + '"))[1:] %}{% if s %}'
    + '{% include "section.md.j2" %}' * 2
    + "{% endif %}",
    "tables": '{% set t = this.cases_table("x") %}{% set s = "0123456789" %}'
    + "{% for a in s %}" * 5
    + "{{ t }}"
    + "{% endfor %}" * 5,
}


@pytest.mark.parametrize("kind", RUNAWAYS)
def test_a_template_cannot_run_away(bench, kind):
    with pytest.raises(geodoc.ProjectError, match=r"section.md.j2:1.*far more than any report needs"):
        geodoc.build(with_templates(bench, {"section.md.j2": RUNAWAYS[kind]})).render("html")


def test_a_text_cannot_run_away(bench):
    text = '"aaaaaaaaaa"|join(' * 8 + '"a"' + ")" * 8
    assert "far more than any report needs" in str(bench.refusal(f"text: '{{{{ {text} }}}}'"))


def test_a_template_may_loop_over_a_long_study(bench):
    copy = (geodoc.resources.TEMPLATES / "section.md.j2").read_text(encoding="utf-8")
    body = "sweep: {x: {from: 1, to: 300, step: 1}}\nworked: all\nsteps: [y = 2*x]"
    report = geodoc.build(with_templates(bench, {"section.md.j2": copy}, body))
    assert report.render("html").count(b'class="display') >= 300
    assert report.warnings == ()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{{ 1 + 2 }}", "calculates"),
        ("{{ 5 - 2.5 }}", "calculates"),
        ('{{ "{:.1f}".format(2.55) }}', "formats"),
    ],
)
def test_a_text_that_makes_a_number_is_warned_of(bench, text, words):
    report = bench.build(f"text: '{text}'")
    report.render("html")
    (warning,) = report.warnings
    assert words in warning.message
    assert warning.position.line == 3


@pytest.mark.parametrize("forged", ["&#xE001;3&#xE002;", "&#57345;3&#57346;", '{{ "\\ue0013\\ue002" }}'])
def test_a_text_cannot_forge_a_step(bench, forged):
    text = f"sections:\n  - {{{TERZAGHI.replace(chr(10), ', ')}}}\n  - text: 'x {forged} y'"
    assert "x �3� y" in bench.build(text).render("html").decode()


def test_a_table_printed_twice_still_makes_a_pdf(bench):
    twice = '{% set t = this.cases_table("x") %}{{ t }}\n\n{{ t }}'
    path = with_templates(bench, {"section.md.j2": twice}, "sweep: {x: [1, 2]}\nsteps: [y = 2*x]")
    assert geodoc.build(path).render("pdf", engine="typst").startswith(b"%PDF")


@pytest.mark.parametrize("text", ["> " * 60 + "dalam", "- " * 30 + "dalam", "*a " * 900 + "a* " * 900])
def test_a_text_nested_too_deep_is_refused_and_not_dropped(bench, text):
    assert "nested too deep" in str(bench.refusal(f"text: '{text}'"))


@pytest.mark.parametrize("words", ['*"efektif"*', "*a#b `c*", "*𠀀*"])
def test_any_words_can_stand_on_an_axis(bench, words):
    text = f"notation: {{B: {{description: '{words}'}}}}\n"
    text += "sweep: {B: [1, 2]}\nsteps: [A = B^2]\nchart: {plot: A}"
    assert b"<svg" in bench.build(text).render("html")


def test_a_workbooks_cells_count_over_all_its_sheets(bench):
    book = openpyxl.Workbook()
    for _ in range(5):
        sheet = book.create_sheet()
        sheet["A1"], sheet["S1000000"] = 1, 1
    book.save(bench.folder / "s.xlsx")
    assert "too large once opened" in str(bench.refusal("method: sondir\ngiven: {sondir: s.xlsx}"))


def test_sheets_that_share_one_part_count_each(bench):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["J100000"] = 1, 1
    book.save(bench.folder / "one.xlsx")
    many = "".join(f'<sheet name="s{n}" sheetId="{n + 2}" r:id="rId1"/>' for n in range(500))
    with (
        zipfile.ZipFile(bench.folder / "one.xlsx") as one,
        zipfile.ZipFile(bench.folder / "s.xlsx", "w") as copy,
    ):
        for name in one.namelist():
            copy.writestr(name, one.read(name).replace(b"</sheets>", f"{many}</sheets>".encode()))
    assert "too large once opened" in str(bench.refusal("method: sondir\ngiven: {sondir: s.xlsx}"))


FEM = """method: slope_fem
given: {n: 2, E: 20 MPa, nu: 0.3, c: 5 kPa, phi: 25°, gamma: 18 kN/m3, elements: 8000}
"""


@pytest.mark.parametrize(
    ("cases", "confined", "words"),
    [
        ("sweep: {H: {from: 1 m, to: 9 m, step: 1 cm}, n_x: [1, 2, 3]}\nsteps: [y = n_x]", False, "a day"),
        ("sweep: {H: [4 m, 5 m, 6 m, 7 m, 8 m, 9 m]}", True, "five minutes"),
    ],
)
def test_finite_elements_past_the_limit_are_not_begun(bench, cases, confined, words):
    with pytest.raises(geodoc.ProjectError, match=f"project.yaml:3:.*{words}"):
        geodoc.build(bench.write(FEM + cases), confined=confined)


def test_the_pace_of_the_first_cases_stops_a_project_that_would_take_too_long(bench, monkeypatch):
    ticks = iter(range(10**6))
    monkeypatch.setattr(access, "monotonic", lambda: next(ticks))  # each look at the clock takes a second
    path = bench.write("sweep: {x: {from: 1, to: 900, step: 1}}\nsteps: [y = 2*x]")
    with pytest.raises(geodoc.ProjectError, match="five minutes"):
        geodoc.build(path, confined=True)
    assert next(ticks) < 30
    assert len(geodoc.build(path).sections["s"]) == 900


@pytest.mark.parametrize("fault", [ZeroDivisionError, MemoryError, BaseException])
def test_an_internal_error_is_no_traceback_and_no_wrong_claim(bench, capsys, monkeypatch, fault):
    def broken(*_):
        raise fault("planted")

    monkeypatch.setattr(api, "calculate", broken)
    assert main(["verify", str(bench.write("text: a"))]) == 70
    (line,) = capsys.readouterr().err.splitlines()
    assert "a fault in geodoc itself" in line
    assert "planted" in line


def test_a_template_may_count_but_is_warned_if_it_prints_what_it_calculates(bench):
    for template, warned in (
        ("{% if this.count + 1 > 1 %}a{% endif %}", 0),
        ("{% set x = 100 + 82.5 %}{{ x }}", 1),
    ):
        report = geodoc.build(with_templates(bench, {"section.md.j2": template}, "steps: [y = 1]"))
        report.render("html")
        assert sum("calculates" in it.message for it in report.warnings) == warned


def test_confined_does_not_write_through_a_projects_link(tmp_path, monkeypatch, capsys):
    (tmp_path / "private").mkdir()
    monkeypatch.chdir(project(tmp_path / "proyek", "sections: [{text: a}]"))
    (tmp_path / "proyek" / "build").symlink_to(tmp_path / "private")
    assert main(["build", ".", "--confined", "--to", "json"]) == 2
    assert list((tmp_path / "private").iterdir()) == []
    assert main(["build", ".", "--confined", "--to", "json", "-o", "../private"]) == 0


def test_a_method_that_passes_for_geodocs_is_named(bench, capsys):
    path = bench.write("methods: {terzaghi: {steps: [q_all = 999]}}\nsections: [{method: terzaghi}]")
    assert main(["build", str(path), "--to", "json", "-o", str(bench.folder)]) == 0
    assert "own methods take the place of geodoc's: terzaghi" in capsys.readouterr().err
