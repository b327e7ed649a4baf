"""What was computed is printed: every path, and every failed check. All data are invented."""

import json

import pytest

from conftest import ROOT
from geodoc.methods import METHODS
from page import Page, assert_lines_work_out
from printed import unprinted
from workings import WORKINGS, project_of

ROWS = "tables: {t: {columns: [N, k], rows: [[11, 1], [12, 1], [27, 0], [28, 0]]}}\n"
BRANCH = "{if: k > 0, then: [q = 60*N], else: [q = 400*N]}"
FOOTING = "given: {shape: square, Df: 1 m, gamma: 18 kN/m³, c: 5 kPa, phi: 30°, V: 900 kN}\n"
CLAY = """soil:
  water_table: 0 m
  layers:
    - {bottom: 2 m, gamma: 17 kN/m³, e0: 1, Cc: 0.3, Cs: 0.05, sigma_p: 200 kPa}
    - {bottom: 4 m, gamma: 16 kN/m³, e0: 1.5, Cc: 0.6, Cs: 0.08, OCR: 1.2}
    - {bottom: 5 m, gamma: 16 kN/m³, e0: 1.5, Cc: 0.5}
    - {bottom: 6 m, gamma: 18 kN/m³, m_v: 0.0002 m²/kN}
"""


def whole(bench, project):
    report = bench.build(project)
    assert unprinted(report) == []
    page = Page(report.render("html"))
    assert_lines_work_out(page)
    return page


def with_templates(bench, section, /, **templates):
    for name, text in templates.items():
        path = bench.folder / "gaya" / f"{'methods/' if name in METHODS else ''}{name}.md.j2"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return "templates: gaya\nsections:\n  - id: s\n    " + section.replace("\n", "\n    ")


@pytest.mark.parametrize("method", WORKINGS)
def test_every_record_of_every_method_is_printed(bench, method):
    assert unprinted(bench.build(project_of(bench, method))) == []


def test_a_step_that_a_template_makes_and_then_drops_is_not_printed(bench):
    template = '{% for case in this.worked %}{% set unused = case.step("psi") %}{% endfor %}'
    project = with_templates(bench, "method: dilatancy\n" + WORKINGS["dilatancy"], dilatancy=template)
    assert "s: the record of psi" in unprinted(bench.build(project))


def test_the_first_row_of_each_branch_is_worked(bench):
    text = whole(bench, ROWS + f"steps: [{{each: t, steps: [{BRANCH}]}}]").text
    assert ("60·11" in text, "400·27" in text, "60·12" in text, "400·28" in text) == (
        True,
        True,
        False,
        False,
    )
    assert "Baris 3 juga diuraikan" in text


@pytest.mark.parametrize(
    ("worked", "numbers"), [("", [1, 3]), ("worked: [4]", [1, 4]), ("worked: 3", [1, 2, 3])]
)
def test_the_first_case_of_each_branch_is_worked(bench, worked, numbers):
    project = f"given: {{N: 11}}\nsweep: {{k: [1, 2, 0, -1]}}\nsteps: [{BRANCH}]\n{worked}"
    whole(bench, project)
    cases = json.loads(bench.build(project).render("json"))["sections"]["s"]["cases"]
    assert [number for number, case in enumerate(cases, 1) if "steps" in case] == numbers


def test_a_branch_far_down_a_long_sweep_is_worked(bench):
    text = whole(bench, f"given: {{N: 11}}\nsweep: {{k: {list(range(600, -1, -1))}}}\nsteps: [{BRANCH}]").text
    assert "Kasus nomor 601 ini juga diuraikan" in text


def test_a_branch_that_only_an_early_trial_takes_is_worked_without_its_check(bench):
    page = whole(
        bench,
        """steps:
  - iterate: x
    start: 100
    steps: [{if: x > 10, then: [y = x/20], else: [y = 3 + x/100]}, {check: x < 50}]
    next: y""",
    )
    assert "Percobaan ke-1 juga diuraikan" in page.text
    assert "TIDAK AMAN" not in page.text


def test_each_worked_row_has_its_own_iteration(bench):
    steps = f"{BRANCH}, {{iterate: x, start: 1, steps: [], next: (x + q/x)/2}}"
    page = whole(bench, ROWS + f"steps: [{{each: t, steps: [{steps}]}}]")
    tables = [table.text for table in page.all(".table") if "Iterasi" in table.text]
    assert ["25,69" in table for table in tables] == [True, False]  # √660
    assert "103,92" in tables[1]  # √10800


def test_two_steps_over_the_same_rows_each_have_their_table_and_verdicts(bench):
    page = whole(
        bench, ROWS + "steps: [{each: t, steps: [a = 2*N, {check: a < 30}]}, {each: t, steps: [b = 3*N]}]"
    )
    assert [page.text.count(f"disajikan pada Tabel {number}") for number in (2, 3)] == [1, 1]
    assert [table.text.count("TIDAK AMAN") for table in page.all(".table")] == [0, 2, 0]


def test_with_no_case_worked_the_formulas_still_stand(bench):
    page = whole(
        bench, f"given: {{N: 11}}\nsweep: {{k: [1, 0]}}\nworked: 0\nsteps: [{BRANCH}, {{check: q > 5}}]"
    )
    assert all(
        words in page.text for words in ("Jika k>0:", "q=60·N", "Jika tidak:", "q=400·N", "adalah q>5")
    )
    assert (
        "adalah σ≤qall"
        in whole(bench, f"method: terzaghi\n{FOOTING}sweep: {{B: [2 m, 3 m]}}\nworked: 0").text
    )


def test_a_methods_cases_are_worked_for_each_place_of_the_water(bench):
    text = whole(
        bench, f"method: terzaghi\n{FOOTING}sweep: {{B: [2 m], water_table: [9 m, 8 m, 2 m, 0 m]}}"
    ).text
    assert [f"Kasus nomor {number} ini juga" in text for number in (2, 3, 4)] == [False, True, True]


def test_a_sublayer_is_worked_for_each_way_in_which_clay_compresses(bench):
    text = whole(bench, f"method: settlement\n{CLAY}given: {{q: 50 kPa}}").text
    reasons = (
        "pemampatan kembali",
        "melampaui tekanan prakonsolidasi",
        "tanah dianggap terkonsolidasi normal",
    )
    assert [text.count(reason) for reason in reasons] == [1, 1, 1]
    assert text.count("juga diuraikan") == 3


def test_a_slice_at_a_sheet_and_a_sheet_of_another_kind_are_worked(bench):
    sheets = "[{y: 1, T_a: 30 kN/m, wrapped: true}, {y: 3, T_a: 30 kN/m, mu: 0.5}]"
    slope = "H: 6 m, n: 1, gamma: 18 kN/m³, c: 10 kPa, phi: 25°, by: spencer, circle: {x: 0, y: 9, R: 9.2}"
    text = whole(bench, f"method: slope\ngiven: {{{slope}, sheets: {sheets}}}").text
    assert "berbeda sehingga hitungannya" in text
    assert "Untuk lembar" in text


def test_a_table_says_which_check_its_unworked_cases_fail(bench):
    text = whole(bench, f"method: terzaghi\n{FOOTING}sweep: {{B: [2 m, 1.2 m, 1.1 m]}}").text
    assert (
        "tidak terpenuhi pada kasus nomor 2 dan 3. Pada kasus nomor 3, yang paling kritis, σ=743,80 kPa"
        in text
    )


@pytest.mark.parametrize(
    "templates",
    [
        {"terzaghi": "Fondasi ini AMAN."},
        {"terzaghi": '{% extends "geodoc/methods/terzaghi.md.j2" %}{% block worked %}{% endblock %}'},
        {"terzaghi": '{% for case in this.worked %}{% set x = case.check("bearing") %}{% endfor %}'},
        {"section": "Kosong.", "failures": ""},
    ],
)
@pytest.mark.parametrize("method", ["terzaghi", "[terzaghi, vesic]"])
def test_a_failed_check_reaches_the_page_whatever_a_template_leaves_out(bench, templates, method):
    project = with_templates(
        bench, f"method: {method}\n{FOOTING}sweep: {{B: [1.1 m]}}", comparison="", **templates
    )
    report = bench.build(project)
    assert [what for what in unprinted(report) if "the check" in what] == []
    assert "σ=743,80 kPa>qall" in Page(report.render("html")).text


def test_a_template_that_only_knows_the_first_cases_path_still_builds(bench):
    template = """{% extends "geodoc/methods/terzaghi.md.j2" %}
{% block worked %}{{ case.because("beyond_water") }}{% endblock %}"""
    section = f"method: terzaghi\n{FOOTING}sweep: {{B: [2 m], water_table: [9 m, 0 m]}}"
    report = bench.build(with_templates(bench, section, terzaghi=template))
    assert "seluruh tanah di bawah fondasi terendam" in Page(report.render("html")).text
    assert "case 2 takes another path" in str(report.warnings)


def test_a_copy_of_a_file_of_macros_gets_those_that_it_is_too_old_to_have(bench):
    today = (ROOT / "templates" / "steps.md.j2").read_text(encoding="utf-8")
    older = today.replace("{% macro formulas(own) %}", "{% macro unused(own) %}")
    project = with_templates(bench, "worked: 0\ngiven: {B: 2 m}\nsteps: [A = B^2]", steps=older)
    assert "Tiap kasus dihitung dengan" in bench.page(project).text


def test_a_frame_without_a_place_for_further_cases_still_gets_them(bench):
    frame = (ROOT / "templates" / "section.md.j2").read_text(encoding="utf-8")
    section = f"given: {{N: 10}}\nsweep: {{k: [1, 0]}}\nsteps: [{BRANCH}]"
    project = with_templates(bench, section, section=frame.replace("{{ this.further_cases }}", ""))
    assert "400" in whole(bench, project).text


def test_a_template_that_shows_one_of_two_formulas_is_warned_of(bench):
    today = (ROOT / "templates" / "steps.md.j2").read_text(encoding="utf-8")
    older = today.replace("{% for other in it.further %}", "{% for other in [] %}")
    report = bench.build(
        with_templates(bench, ROWS + f"steps: [{{each: t, steps: [{BRANCH}]}}]", steps=older)
    )
    report.render("html")
    assert ["one formula for q" in warning.message for warning in report.warnings] == [True]


def test_a_case_that_applies_a_formula_to_other_loads_is_worked(bench):
    loads = "cases: [{M: 40 kN·m, M_L: 0 kN·m}, {M: 0 kN·m, M_L: 40 kN·m}, {M: 40 kN·m, M_L: 40 kN·m}]"
    text = whole(bench, f"method: footing_stability\ngiven: {{B: 2 m, L: 2 m, V: 400 kN}}\n{loads}").text
    assert text.count("juga diuraikan") == 2


def test_a_failure_names_its_row(bench):
    project = """
        tables: {t: {columns: [nama, P], rows: [[K1, 1], [K2, 9]]}}
        worked: 0
        steps: [{each: t, steps: [{check: P < 5}]}]
    """
    assert "pada baris 2 (K2)" in bench.page(project).text


def test_a_trial_on_the_way_has_no_verdict(bench):
    project = """
        tables: {t: {columns: [P], rows: [[1], [3]]}}
        steps:
          - iterate: B
            start: 1
            steps: [{if: B < 2, then: [k = 5], else: [k = 2*2]}, {each: t, steps: [R = P/B, {check: R < 2}]}]
            next: k
    """
    assert "TIDAK AMAN" not in bench.page(project).text
