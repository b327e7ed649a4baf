import json
import sys
from math import atan, degrees, pi, radians, tan

import pytest

from geodoc.numerics.fem import analysis

# Griffiths and Lane (1999), example 1: it stands at 1,35 and fails at 1,40. Bishop and Morgenstern give 1,38.
GRIFFITHS = """
method: slope_fem
given:
  base: 0
  strata:
    - {top: [[0, 10], [12, 10], [32, 0]], gamma: 20 kN/m³, c: 10 kPa, phi: 20°, E: 100 MPa, nu: 0.3, psi: 0°}
"""
ON_CLAY = """
method: slope_fem
soil: {layers: [{bottom: 3 m, gamma: 16 kN/m³, c_u: 17 kPa, E: 3 MPa, nu: 0.45}]}
given:
  {H: 4 m, n: 2, gamma: 18 kN/m³, c: 5 kPa, phi: 32°, E: 20 MPa, nu: 0.3, elements: 200}
"""


def plain(**changes):
    given = {"H": "10 m", "n": 2, "D": "2 m", "gamma": "20 kN/m³", "c": "10 kPa", "phi": "20°"}
    given |= {"E": "100 MPa", "nu": 0.3, "elements": 250} | changes
    return f"method: slope_fem\ngiven: {{{', '.join(f'{name}: {value}' for name, value in given.items())}}}"


def on_clay(more):
    return ON_CLAY.replace("200}", f"200, {more}}}")


def factor(bench, text):
    return float(bench.case(text)["FS"])


def test_griffiths_and_lanes_first_example(bench):
    case = bench.case(GRIFFITHS)
    assert 1.35 <= case["FS"] < 1.40
    assert float(case["FS_bishop"]) == pytest.approx(1.38, abs=0.005)


def test_the_factor_settles_as_the_mesh_is_refined(bench):
    """With psi = phi the limit is unique, and the slip line is near enough a circle for Bishop's 1,38."""
    text = GRIFFITHS.replace("psi: 0°", "psi: 20°")
    coarse, middle, fine = (factor(bench, f"{text}  elements: {count}") for count in (100, 300, 900))
    assert coarse - middle > middle - fine >= 0
    assert fine == pytest.approx(1.38, abs=0.011)


def test_prandtls_strip_load_on_clay(bench):
    text = """
    method: slope_fem
    given:
      base: -4
      elements: 300
      strata: [{top: [[0, 0], [10, 0]], gamma: 18 kN/m³, c: 20 kPa, phi: 0°, E: 10 MPa, nu: 0.3}]
      loads: {from: 4, to: 6, q: 80 kPa}
    """
    assert 80 * factor(bench, text) == pytest.approx((pi + 2) * 20, rel=0.05)
    assert "Meninjau bidang longsor" in bench.page(text).text


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"c": "0 kPa", "phi": "35°"}, 2 * tan(radians(35))),  # an infinite slope
        ({"n": 0.5, "c": "0 kPa", "phi": "30°"}, 0.5 * tan(radians(30))),  # and one far too steep
        ({"n": 0, "c": "60 kPa", "phi": "0°"}, 3.78 * 60 / 200),  # a vertical cut, by limit analysis
        ({"n": 0, "c": "20 kPa", "phi": "0°"}, 3.78 * 20 / 200),  # and one that does not stand
    ],
)
def test_closed_forms(bench, changes, expected):
    assert factor(bench, plain(**changes, elements=400)) == pytest.approx(expected, rel=0.035, abs=0.02)


@pytest.mark.parametrize(
    "changes", [{"water": "14 m"}, {"water": "4 m"}, {"r_u": 0.2}, {"k_h": 0.1, "q": "20 kPa"}]
)
def test_water_and_loads_act_as_in_limit_equilibrium(bench, changes):
    case = bench.case(plain(**changes))
    assert float(case["FS"]) == pytest.approx(float(case["FS_bishop"]), rel=0.04)
    assert abs(case["FS"] - factor(bench, plain())) > 0.05


def test_an_earthquake_pushes_the_way_that_the_slope_faces(bench):
    case = bench.case(GRIFFITHS + "  k_h: 0.15\n  elements: 250")
    assert float(case["FS"]) == pytest.approx(float(case["FS_bishop"]), rel=0.04)


def test_stiffness_does_not_decide_the_factor(bench):
    """However slowly a stiff fill settles on soft clay, that is no failure."""
    extreme = ON_CLAY.replace("E: 3 MPa, nu: 0.45", "E: 0.5 MPa, nu: 0.499").replace("20 MPa", "500 MPa")
    assert factor(bench, extreme) == pytest.approx(factor(bench, ON_CLAY), abs=0.04)


def test_a_sheet_adds_about_what_it_adds_to_bishops_factor(bench):
    bare, held = bench.case(ON_CLAY), bench.case(on_clay("sheets: {y: 0, T_a: 80 kN/m, wrapped: true}"))
    gained = float(held["FS_bishop"] - bare["FS_bishop"])
    assert gained > 0.15
    assert float(held["FS"] - bare["FS"]) == pytest.approx(gained, rel=0.25)
    assert 0 < held["T_max"].m_as("kN/m") < 80


def test_a_wide_fill_in_stages_settles_as_in_an_oedometer(bench):
    text = """
    method: slope_fem
    given:
      base: 0
      elements: 200
      stages: [5, 6.5]
      strata:
        - {top: [[0, 7], [60, 7], [69, 4], [90, 4]], gamma: 20 kN/m³, c: 9 kPa, phi: 30°, E: 90 MPa, nu: 0.3}
        - {top: 4, gamma: 17 kN/m³, c: 60 kPa, phi: 0°, E: 1.8 MPa, nu: 0.2}
    """
    # The clay's top sinks by γ·h·D/(2 MPa). Later lifts, placed after some of that, move less.
    page = bench.page(text)
    settlements = [float(row[3].replace(",", ".")) for row in page.table("Hasil tiap tahap")[1:]]
    assert settlements == pytest.approx([17 * 16 / 2 / 2, 20 * 4 / 2, 50 * 4 / 2, 60 * 4 / 2], rel=0.06)
    assert "bukan analisis konsolidasi" in page.text


def test_a_slope_that_does_not_stand_says_at_which_stage(bench):
    text = on_clay("stages: [1 m, 3.9 m]").replace("17 kPa", "8 kPa")
    case = bench.case(text)
    assert case["FS"] < 1
    assert not case.safe
    assert "delta_v" not in case
    assert "stage 3 finds no equilibrium" in bench.warnings(text)


def test_the_page_works_out_each_parameter(bench, figures):
    report = bench.build(ON_CLAY)
    (case,) = json.loads(report.render("json"))["sections"]["s"]["cases"]
    steps, fs = case["steps"], float(report.sections["s"][0]["FS"])

    def results(name):
        return [float(step["result"]["text"]) for step in steps if step["name"] == name]

    assert results("K_0") == pytest.approx([3 / 7, 9 / 11], rel=1e-3)
    assert results("psi") == pytest.approx([2, 0])
    assert results("c_reduced") == pytest.approx([5 / fs, 17 / fs], rel=1e-3)
    assert results("phi_reduced") == pytest.approx([degrees(atan(tan(radians(32)) / fs)), 0], rel=1e-3)
    for name, worked, printed, last_digit in bench.page(ON_CLAY).worked_lines():
        assert worked == pytest.approx(printed, abs=last_digit), name
    assert len(figures) == 4


def test_a_thin_weak_layer_is_found_where_circles_miss_it(bench):
    text = """
    method: slope_fem
    given:
      base: 15
      elements: 400
      strata:
        - {top: [[0, 27.75], [43, 27.75], [67.5, 40], [100, 40]], gamma: 18.84 kN/m³, c: 28.5 kPa, phi: 20°,
           E: 60 MPa, nu: 0.25}
        - {top: 27, gamma: 18.84 kN/m³, c: 0 kPa, phi: 10°, E: 60 MPa, nu: 0.25}
        - {top: 26.5, gamma: 18.84 kN/m³, c: 28.5 kPa, phi: 20°, E: 60 MPa, nu: 0.25}
    """
    assert factor(bench, text) == pytest.approx(
        1.26, abs=0.03
    )  # ACADS 3(a), whose referees give 1,24 to 1,27
    assert "below Bishop's" in bench.warnings(text)


def test_a_model_too_narrow_is_warned_of(bench):
    narrow = (
        GRIFFITHS.replace("[0, 10]", "[11, 10]").replace("phi: 20°", "phi: 0°").replace("10 kPa", "30 kPa")
    )
    assert "reaches the side" in bench.warnings(narrow + "  elements: 100")


def test_a_terminal_sees_a_progress_bar_and_a_pipe_does_not(bench, monkeypatch, capsys):
    monkeypatch.setattr("geodoc.progress.PATIENCE", 0)
    bench.build(plain(elements=101))
    assert not capsys.readouterr().err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    bench.build(plain(elements=102))
    assert "reducing the strength" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (plain(nu=0.5), "at most 0,499"),
        (plain(psi="25°"), "psi cannot be greater than phi"),
        (plain(n=0, c="0 kPa", r_u=0.5, elements=100), "does not stand even"),
        (plain(K_0=0.5), "cannot be set"),
        (plain(stages="[4 m, 3 m]"), "adds nothing"),
        (plain(stages="[11 m]"), "is above it"),
        (GRIFFITHS.replace("E: 100 MPa, ", ""), "E"),
        (GRIFFITHS.replace("[32, 0]", "[32, 10]"), "nothing can fail"),
        (GRIFFITHS + "  stages: [5]\n  fill_strata: 2", "only 1 strata"),
        (ON_CLAY.replace(", E: 3 MPa", ""), "layer 1 needs E"),
        (ON_CLAY.split("given")[0] + "given: {H: 2 m, n: 1, stages: [1 m]}", "is a cut"),
    ],
)
def test_refusals(bench, text, cause):
    (diagnostic,) = bench.refusal(text).diagnostics
    assert cause in diagnostic.message
    assert diagnostic.position.line


def by_elements(top, soil, rest):
    stratum = f"{{top: {top}, {soil}, E: 50 MPa, nu: 0.3}}"
    return f"method: slope_fem\ngiven: {{strata: [{stratum}], {rest}}}"


def test_a_small_cut_in_a_large_hillside_is_meshed_finely_enough_to_fail(bench):
    hill = [[-60, 0], [0, 0], [200, 50], [208, 50], [210, 54], [410, 104], [470, 104]]
    text = by_elements(hill, "gamma: 18 kN/m³, c: 10 kPa, phi: 30°", "base: -30 m, elements: 300, crack: 0 m")
    case = bench.case(text)
    assert case["FS"] == pytest.approx(1.38, rel=0.05)  # by a separate Bishop search
    assert not bench.warnings(text)


def test_without_tension_a_vertical_cut_stands_half_as_high(bench):
    """Drucker and Prager (1952): 2c/γ, where with tension it is nearly 4c/γ."""
    cut = [[-10, 0], [0, 0], [0, 5], [12, 5]]
    text = by_elements(cut, "gamma: 20 kN/m³, c: 75 kPa, phi: 0°", "base: -3 m, elements: 200, crack: auto")
    assert bench.case(text)["FS"] == pytest.approx(2 * 75 / (20 * 5), rel=0.12)


def test_meshes_that_disagree_are_refined_again_and_then_warned_of(bench, monkeypatch):
    monkeypatch.setattr(analysis, "_FAR_APART", 0.005)
    monkeypatch.setattr(analysis, "_APART", 0.005)
    cut = [[-30, 0], [0, 0], [0, 5], [40, 5]]
    text = by_elements(cut, "gamma: 20 kN/m³, c: 40 kPa, phi: 0°", "base: -12 m, elements: 100, crack: 0 m")
    assert bench.case(text)["n_elements"] > 170
    assert "still changes with the mesh" in bench.warnings(text)
