"""Verdicts, slips and their effects. The authors here are invented, but for the last one."""

import json
from math import atan, degrees, exp, log, log10, pi, radians, tan

import pytest

import geodoc
from geodoc.cli import main
from page import Page, assert_lines_work_out
from paper import Paper
from word import WordFile

PRESSURE = """given: {P: 450 kN, B: 1.7 m, q_a: 150 kPa}
steps:
  - A = B^2
  - q = P/A
  - FS = q_a/q
  - check: q <= q_a
claims:
"""  # A = 2.89 m², q = 155.709 kPa, FS = 0.96333
SAND = """soil:
  water_table: 0 m
  gamma_w: 10 kN/m³
  layers: [{bottom: 9 m, gamma: 18 kN/m³, gamma_sat: 19.63 kN/m³, c: 0 kPa, phi: 30°}]
given: {shape: strip, B: 2 m, Df: 1.37 m}
"""


def verified(bench, text):
    path = bench.write(text)
    path.write_text(path.read_text(encoding="utf-8") + "decimal: point\n", encoding="utf-8")
    return geodoc.verify(path)


def found(bench, text):
    return json.loads(verified(bench, text).render("json"))


def verdicts(bench, text):
    return [claim["verdict"] for claim in found(bench, text)["claims"]]


@pytest.mark.parametrize(
    ("claims", "expected"),
    [
        ("A: 2.89 m², q: 155.71 kPa, FS: 0.963", "agrees agrees agrees"),
        ("A: 28900 cm², q: 15.878 t/m²", "agrees agrees"),
        ("A: 2.9 m², q: 155.17 kPa, FS: 0.967", "agrees agrees agrees"),  # 450/2.9, by hand
        ("A: 2.9 m², q: 155.71 kPa", "agrees agrees"),  # by spreadsheet
        ("q: 155.70 kPa", "agrees"),  # cut off
        ("q: 155.69 kPa", "wrong"),
        ("A: 2.89 m², q: 155.17 kPa, FS: 0.967", "agrees wrong carried"),
        ("A: 3.4 m², q: 132.35 kPa, FS: 1.133", "wrong carried carried"),
        ("A: 3.4 m², FS: 1.133", "wrong carried"),
        ("A: 3.4 m², q: 155.71 kPa, FS: 0.963", "wrong agrees agrees"),  # only misprinted
        ("A: 3.4 m², q: 140 kPa, FS: 1.071", "wrong wrong carried"),
        ("B: 1.8 m, A: 3.24 m²", "wrong carried"),
    ],
)
def test_verdicts(bench, claims, expected):
    assert verdicts(bench, PRESSURE + f"  - {{{claims}}}") == expected.split()


def test_a_carried_number_points_at_its_mistake(bench):
    area, pressure = found(bench, PRESSURE + "  - {A: 3.4 m², q: 132.35 kPa}")["claims"]
    assert (area["section"], area["case"], area["name"], area["causes"]) == ("s", 0, "A", [])
    assert area["position"].endswith("project.yaml:10:13")
    assert pressure["causes"] == [0]
    assert pressure["expected"]["value"] == pytest.approx(450 / 3.4)
    assert pressure["right"]["value"] == pytest.approx(450 / 2.89)
    assert pressure["deviation"] == pytest.approx(132.35 * 2.89 / 450 - 1)


@pytest.mark.parametrize("area", ["0.09616", "0.09625", "0.09621"])
def test_pi_may_be_taken_as_at_school(bench, area):
    text = f"given: {{D: 0.35 m}}\nsteps: [A = pi*D^2/4]\nclaims: [{{A: {area} m²}}]"
    assert verdicts(bench, text) == ["agrees"]


@pytest.mark.parametrize(
    ("formula", "number", "kind"),
    [
        ("a*tan(phi)", 3.7 * tan(32), "degrees_for_radians"),
        ("tan(pi/4 + phi/2)", tan(radians(pi / 4 + 16)), "pi_added_to_degrees"),
        ("a*ln(b)", 3.7 * log10(8.3), "log_for_ln"),
        ("a*log10(b)", 3.7 * log(8.3), "ln_for_log"),
        ("a*b", 3.7 * 8.3 * 9.81, "times"),
        ("a*b", 3.7 * 8.3 / 10, "over"),
        ("a*b + b^2 + a", 3.7 * 8.3 + 3.7, "dropped_term"),
        ("a^2*b - b", 3.7**2 * 8.3 + 8.3, "wrong_sign"),
        ("a*b*tan(phi)", 8.3 * tan(radians(32)), "dropped_factor"),
        ("a + sqrt(b)/7", 3.7 + 8.3 / 7, "dropped_power"),
        ("exp(pi*tan(phi))", exp(2 * pi * tan(radians(32))), "doubled_exponent"),
        ("a*b", 37.01, "swapped_digits"),
        ("b/a", 3.8 / 3.7, "swapped_digits"),
        ("a*b", 33.3333, None),
    ],
)
def test_a_slip_is_named_if_it_reproduces_the_number(bench, formula, number, kind):
    text = f"given: {{a: 3.7, b: 8.3, phi: 32°}}\nsteps: ['x = {formula}']\nclaims: [{{x: {number:.4f}}}]"
    (claim,) = found(bench, text)["claims"]
    assert (claim["verdict"], claim["slip"] and claim["slip"]["kind"]) == ("wrong", kind)
    page = Page(verified(bench, text).render("html"))
    assert ("dapat diperoleh apabila" in page.text) == bool(kind)


def test_an_angle_in_radians_that_is_read_as_degrees(bench):
    text = "given: {a: 3.7, b: 8.3}\nsteps: [x = atan(a/b)]\nclaims: [{x: %.4f°}]"
    assert verdicts(bench, text % degrees(atan(3.7 / 8.3))) == ["agrees"]
    assert found(bench, text % atan(3.7 / 8.3))["claims"][0]["slip"]["kind"] == "radians_for_degrees"


def test_total_for_effective_weight(bench):
    (claim,) = found(bench, f"method: hansen\n{SAND}claims: [{{q: {19.63 * 1.37:.3f} kPa}}]")["claims"]
    assert claim["right"]["value"] == pytest.approx(9.63 * 1.37)
    assert claim["slip"]["kind"] == "total_weight"


def test_another_authors_factor(bench):
    """Vesic's Nγ at 30° is 22,40, and Hansen's 15,07."""
    (claim,) = found(bench, f"method: hansen\n{SAND}claims: [{{N_gamma: 22.40}}]")["claims"]
    assert (claim["slip"]["kind"], claim["slip"]["detail"]) == ("other_method", "vesic")


def test_methods_that_are_compared_are_claimed_by_their_names(bench):
    claims = "claims: [{hansen.N_gamma: 15.07, vesic.N_gamma: 15.07}]"
    assert verdicts(bench, f"method: [hansen, vesic]\n{SAND}{claims}") == ["agrees", "wrong"]


def test_a_slip_in_a_step_that_is_not_shown(bench):
    text = "given: {a: 3.7, b: 8.3}\nsteps: [x = ln(b), y = a*x + b]\n"
    (claim,) = found(bench, text + f"claims: [{{y: {3.7 * log10(8.3) + 8.3:.4f}}}]")["claims"]
    assert (claim["slip"]["kind"], claim["slip"]["within"]) == ("log_for_ln", "x")


def test_a_mistake_is_carried_into_the_section_that_cites_it(bench):
    text = """sections:
  - {id: a, title: Luas, given: {B: 1.7 m}, steps: [A = B^2], claims: [{A: 3.4 m²}]}
  - {id: b, title: Tekanan, given: {A: a.A, P: 450 kN}, steps: [q = P/A], claims: [{q: 132.35 kPa}]}"""
    assert verdicts(bench, text) == ["wrong", "carried"]
    assert "terbawa ke q pada bagian Tekanan" in Page(verified(bench, text).render("html")).text


@pytest.mark.parametrize(("area", "side", "hidden"), [("3.4", "unsafe", 1), ("1.7", "safe", 0)])
def test_the_result_is_off_on_one_side(bench, area, side, hidden):
    text = PRESSURE.replace("  - FS = q_a/q\n", "") + f"  - A: {area} m²"
    verification = found(bench, text)
    (result,) = verification["results"]
    assert (result["name"], result["side"], result["is_claimed"]) == ("q", side, False)
    assert result["deviation"] == pytest.approx(2.89 / float(area) - 1)
    assert len(verification["hidden_failures"]) == hidden


def test_more_capacity_is_the_unsafe_side(bench):
    (result,) = found(bench, f"method: hansen\n{SAND}claims: [{{N_gamma: 22.40}}]")["results"]
    assert result["side"] == "unsafe"


def test_the_report_shows_the_right_substitution_in_every_format(bench, engine):
    verification = verified(bench, PRESSURE + "  - {A: 3.4 m², q: 140 kPa, FS: 1.071}")
    page = Page(verification.render("html"))
    assert assert_lines_work_out(page) >= 3
    assert "TIDAK AMAN" in page.text
    for text in (
        page.text,
        Paper(verification.render("pdf", engine=engine)).text,
        WordFile(verification.render("docx")).text,
    ):
        assert all(number in text for number in ("2,89", "132,35", "155,71"))


@pytest.mark.parametrize(("area", "code", "counts"), [("2.89", 0, "1 agree, 0 wrong"), ("3.4", 1, "1 wrong")])
def test_the_command(bench, capsys, area, code, counts):
    project = bench.write(PRESSURE + f"  - A: {area} m²")
    assert main(["verify", str(project), "-o", str(bench.folder), "--to", "json,html"]) == code
    assert counts in capsys.readouterr().out
    assert {path.name for path in bench.folder.glob("*.verify.*")} == {
        "project.verify.json",
        "project.verify.html",
    }


def test_a_build_prints_no_claim(bench):
    assert "3,4" not in bench.page(PRESSURE + "  - A: 3.4 m²").text
