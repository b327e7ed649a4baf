import math
from math import log10, pi

import numpy as np
import pytest
from scipy.integrate import dblquad, quad

from page import assert_lines_work_out

SITE = """
soil:
  water_table: 1 m
  gamma_w: 10 kN/m3
  layers:
    - {bottom: 2 m, gamma: 18 kN/m3}
    - {bottom: 3.5 m, gamma: 16 kN/m3, e0: 1.5, Cc: 0.6, %s}
    - {bottom: 4.5 m, gamma: 18 kN/m3, m_v: 0.0002 m2/kN}
method: settlement
given: {%s}
"""
IN_PLACE = (28.25, 32.75)  # kPa, in the middles of the clay's two sublayers of 0,75 m


def metres(case, name):
    return case[name].m_as("m")


@pytest.mark.parametrize(
    ("history", "change"),
    [
        ("", lambda s: 0.6 * log10((s + 50) / s)),
        ("OCR: 1", lambda s: 0.6 * log10((s + 50) / s)),
        ("Cs: 0.1, OCR: 4", lambda s: 0.1 * log10((s + 50) / s)),
        ("Cs: 0.1, OCR: 2", lambda s: 0.1 * log10(2) + 0.6 * log10((s + 50) / (2 * s))),
        (
            "Cs: 0.1, sigma_p: 80 kPa",
            lambda s: 0.1 * log10(min(s + 50, 80) / s) + 0.6 * log10(max(s + 50, 80) / 80),
        ),
    ],
)
def test_primary_settlement_under_a_wide_fill(bench, history, change):
    text = SITE % (history, "H_fill: 2.5 m, gamma_fill: 20 kN/m3")
    assert metres(bench.case(text), "S_c") == pytest.approx(0.75 / 2.5 * sum(map(change, IN_PLACE)) + 0.01)
    page = bench.page(text)
    assert assert_lines_work_out(page) >= 6
    assert "Penurunan konsolidasi tidak dihitung pada lapisan 1" in page.text
    assert len(page.table("tiap sublapisan")) == 4


def added(bench, load, depth):
    """With mv·h = 0,001 m/kPa on one thin layer, the settlement in millimetres is the added stress."""
    layers = f"[{{bottom: {depth - 0.5} m}}, {{bottom: {depth + 0.5} m, m_v: 0.001 m2/kN}}]"
    text = f"soil: {{layers: {layers}}}\nmethod: settlement\ngiven: {{q: 100 kPa, {load}}}"
    assert assert_lines_work_out(bench.page(text)) >= 2
    return bench.case(text)["S_c"].m_as("mm")


def under_line_loads(pressure, reach, z):
    return 2 * quad(lambda x: 2 * pressure(x) * z**3 / (pi * (x * x + z * z) ** 2), 0, reach)[0]


def under_a_point(r2, z):
    return 3 * 100 * z**3 / (2 * pi * (r2 + z * z) ** 2.5)


@pytest.mark.parametrize(("a", "b"), [(8, 5), (3, 0)])
def test_osterberg_is_the_sum_of_line_loads(bench, a, b):
    expected = under_line_loads(lambda x: np.interp(x, [b, a + b], [100, 0]), a + b, 6)
    assert added(bench, f"load: embankment, a: {a} m, b: {b} m", 6) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("footing", "boussinesq", "spread"),
    [
        ("shape: strip", under_line_loads(lambda x: 100, 1, 1.5), 200 / 3.5),
        (
            "L: 5 m",
            4 * dblquad(lambda x, y: under_a_point(x * x + y * y, 1.5), 0, 1, 0, 2.5)[0],
            1000 / 3.5 / 6.5,
        ),
        ("shape: circle", quad(lambda r: 2 * pi * r * under_a_point(r * r, 1.5), 0, 1)[0], 400 / 3.5**2),
    ],
)
def test_under_a_footing(bench, footing, boussinesq, spread):
    load = f"load: footing, B: 2 m, Df: 1 m, {footing}"
    assert added(bench, load, 2.5) == pytest.approx(boussinesq)
    assert added(bench, load + ', distribution: "2:1"', 2.5) == pytest.approx(spread)


def test_a_footings_net_pressure_and_only_the_soil_below_it(bench):
    case = bench.case(
        SITE % ("", 'load: footing, shape: square, B: 2 m, Df: 3.5 m, V: 540 kN, distribution: "2:1"')
    )
    assert case["q"].m_as("kPa") == pytest.approx(135 - 35)
    assert metres(case, "S_c") == pytest.approx(0.0002 * 100 * 4 / 2.5**2)


@pytest.mark.parametrize(
    ("plan", "published"), [("shape: circle", 1), ("L: 2 m", 1.12), ("L: 4 m", 1.53), ("L: 20 m", 2.54)]
)
def test_immediate_settlement_with_the_tabulated_factors_for_a_flexible_centre(bench, plan, published):
    given = f"load: footing, B: 2 m, Df: 1 m, {plan}, q: 100 kPa, E: 10 MPa, nu: 0.3, S_all: 25 mm"
    case = bench.case(f"method: settlement\ngiven: {{{given}}}")
    assert metres(case, "S") == pytest.approx(100 * 2 * 0.91 * published / 10000, rel=3e-3)
    assert case.safe == (published < 1.3)


def test_secondary_settlement_starts_from_the_void_ratio_after_primary(bench):
    case = bench.case(SITE % ("Ca: 0.03", "q: 50 kPa, t_1: 6 bulan, t_2: 50 tahun"))
    creep = sum(0.03 * 0.75 / (2.5 - 0.6 * log10((s + 50) / s)) * 2 for s in IN_PLACE)
    assert metres(case, "S_s") == pytest.approx(creep)
    assert metres(case, "S") == pytest.approx(metres(case, "S_c") + creep)


PEAT = """
method: settlement
given: {water_table: 0 m, gamma: 10.81 kN/m3, e0: 9, Cc: 4.5, z_max: 40 m, q: %s kPa}
"""


def test_deep_peat_is_ordinary_input(bench):
    expected = sum(0.45 * log10((z + 0.5 + 30) / (z + 0.5)) for z in range(40))
    assert metres(bench.case(PEAT % 30), "S_c") == pytest.approx(expected)
    assert not bench.warnings(PEAT % 30)
    assert len(bench.page(PEAT % 30).table("tiap sublapisan")) == 41
    assert "more than its voids" in bench.warnings(PEAT % 60)
    assert "more than its thickness" in str(bench.refusal(PEAT % 100))


def test_underconsolidated_soil_is_warned_of(bench):
    assert "sigma_p is less" in bench.warnings(SITE % ("Cs: 0.1, sigma_p: 30 kPa", "q: 50 kPa"))


@pytest.mark.parametrize(
    ("layer", "given", "cause"),
    [
        ("OCR: 2", "q: 50 kPa", "layer 2 needs Cs"),
        ("Cs: 0.1, OCR: 2, sigma_p: 60 kPa", "q: 50 kPa", "give one of them"),
        ("", "q: 50 kPa, a: 8 m, b: 5 m", "load: embankment"),
        ("", "q: 50 kPa, t_1: 1 tahun, t_2: 9 tahun", "needs Ca"),
        ("Ca: 0.01", "q: 50 kPa, t_1: 9 tahun, t_2: 1 tahun", "must not come before"),
        ("", "q: 50 kPa, z_max: 1 m", "anything to settle by"),
        ("", "q: 50 kPa, h_max: 1 mm", "over 500"),
    ],
)
def test_refusals(bench, layer, given, cause):
    assert cause in str(bench.refusal(SITE % (layer, given)))


def under_a_footing(layers, given="shape: square, B: 2 m"):
    load = f"load: footing, Df: 1 m, q: 150 kPa, {given}"
    return f"soil: {{layers: [{layers}]}}\nmethod: settlement\ngiven: {{{load}}}"


def strained(shape, top, bottom, modulus, nu=0.3, steps=4000):
    """Sums the vertical strain under the centre of a strip or circle 2 m wide, from the elastic stresses."""
    total, h = 0, (bottom - top) / steps
    for z in (top + (index + 0.5) * h for index in range(steps)):
        if shape == "strip":
            alpha = 2 * math.atan(1 / z)
            down, across = ((alpha + sign * math.sin(alpha)) / math.pi for sign in (1, -1))
            total += ((1 - nu**2) * down - nu * (1 + nu) * across) * h
        else:
            cosine = z / math.hypot(1, z)
            total += (1 - cosine**3 - nu * (1 + 2 * nu - 2 * (1 + nu) * cosine + cosine**3)) * h
    return 150 * total / modulus


@pytest.mark.parametrize("shape", ["strip", "circle"])
def test_immediate_settlement_is_summed_by_layer(bench, shape):
    layers = "{bottom: 2 m, E: 40 MPa, nu: 0.3}, {bottom: 4 m, E: 5 MPa, nu: 0.3}, {bottom: 7 m, E: 20 MPa}"
    text = under_a_footing(layers, f"shape: {shape}, B: 2 m")
    expected = sum(strained(shape, *part) for part in [(0, 1, 40e3), (1, 3, 5e3), (3, 6, 20e3)])
    assert bench.case(text)["S_i"].m_as("m") == pytest.approx(expected, rel=1e-5)
    assert assert_lines_work_out(bench.page(text)) > 5


def test_a_rectangles_factors_are_steinbrenners(bench):
    # Bowles's Table 5-2 has I1 = 0,408 and I2 = 0,037 for a square at N = 4.
    case = bench.case(
        under_a_footing("{bottom: 5 m, E: 10 MPa, nu: 0.3}, {bottom: 9 m, E: 1000 GPa, nu: 0.3}")
    )
    assert case["S_i"].m_as("m") == pytest.approx(0.06 * (0.91 * 0.408 + 0.52 * 0.037), rel=2e-3)


def test_a_softer_layer_never_lessens_it(bench):
    layers = "{bottom: 3 m, E: 10 MPa, nu: 0.3}, {bottom: 4 m, E: %s MPa, nu: 0.3}"
    same, softer = (bench.case(under_a_footing(layers % modulus))["S_i"] for modulus in (10, 9))
    assert softer >= same


def test_that_holds_with_the_poissons_ratio_that_is_assumed(bench):
    text = under_a_footing("{bottom: 3 m, E: 10 MPa%s}, {bottom: 4 m, E: 9 MPa%s}")
    assumed, typed = (bench.case(text % (nu, nu))["S_i"] for nu in ("", ", nu: 0.3"))
    assert assumed == typed


def test_sublayers_are_thin_under_a_narrow_footing(bench):
    text = under_a_footing("{bottom: 9 m, m_v: 0.0005 m²/kN}", "shape: square, B: 0.5 m, %s")
    assert bench.case(text % "")["S"].m == pytest.approx(bench.case(text % "h_max: 2 cm")["S"].m, rel=0.02)


CRUST = "{bottom: 3 m, gamma: 18 kN/m³, m_v: 0.0001 m²/kN}"


@pytest.mark.parametrize(
    ("lower", "given", "words"),
    [
        ("e0: 1.6, c_v: 1 m²/tahun", "", "neither Cc nor m_v"),
        ("c_u: 15 kPa", "", "neither Cc nor m_v"),
        ("gamma: 11 kN/m³, e0: 9, Cc: 4, Ca: 0.2", "", "t_1 and t_2"),
        ("E: 5 MPa", "", "immediate settlement is left out"),
        ("m_v: 0.001 m²/kN", "z_max: 4 m", "z_max leaves out"),
        ("name: Lempung kaku, c_u: 120 kPa", "", ""),
        ("e0: 0.6", "", ""),
    ],
)
def test_a_part_that_the_sum_leaves_out(bench, lower, given, words):
    soil = f"soil: {{layers: [{CRUST}, {{bottom: 8 m, {lower}}}, {{bottom: 9 m}}]}}\n"
    said = bench.warnings(f"{soil}method: settlement\ngiven: {{q: 20 kPa, {given}}}")
    assert words in said if words else said == ""


def test_a_swept_history_is_for_the_layers_that_compress(bench):
    layers = "{bottom: 2 m, gamma: 18 kN/m³}, {bottom: 3 m, gamma: 16 kN/m³, e0: 1.5, Cc: 0.6, Cs: 0.06}"
    text = f"soil: {{layers: [{layers}]}}\nmethod: settlement\ngiven: {{q: 44 kPa}}\nsweep: {{OCR: [1, 2]}}"
    found = [case["S"].m_as("m") for case in bench.build(text).sections["s"]]
    assert found == pytest.approx([index / 2.5 * math.log10(2) for index in (0.6, 0.06)])


def test_a_crust_does_not_lend_its_poissons_ratio_to_all_the_soil(bench):
    layers = "{bottom: 1.01 m, E: 10 MPa, nu: %s}, {bottom: 900 m, E: 10 MPa, nu: 0.2}"
    crusted, uniform = (bench.case(under_a_footing(layers % nu))["S_i"].m for nu in (0.5, 0.2))
    assert crusted == pytest.approx(uniform, rel=0.02)
