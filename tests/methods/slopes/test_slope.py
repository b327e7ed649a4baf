from decimal import Decimal
from math import atan, cos, degrees, hypot, radians, sin, tan

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from conftest import Workbench
from page import assert_lines_work_out
from slopes import ACADS, CIRCLES, FACE, mirrored, slope, strata


def factors(case):
    return [float(case[f"FS_{name}"]) for name in ("fellenius", "bishop", "spencer")]


FREDLUND_KRAHN = "; ".join(
    [
        strata(([[0, 18.288], [18.288, 18.288], [42.672, 6.096], [54.864, 6.096]], 18.8505, 28.72816, 20)),
        "base: 0; circle: {x: 36.576, y: 27.432, R: 24.384}",
    ]
)


@pytest.mark.parametrize(
    ("water", "published"),
    [
        ("r_u: 0", [1.928, 2.080, 2.073]),
        ("r_u: 0.25", [1.607, 1.766, 1.761]),
        ("water: [[0, 12.192], [42.672, 6.096], [54.864, 6.096]]", [1.693, 1.834, 1.830]),
    ],
)
def test_fredlund_and_krahn_1977(bench, water, published):
    assert factors(bench.case(slope(FREDLUND_KRAHN, water))) == pytest.approx(published, rel=0.005)


def test_acads_1a_is_found_below_one(bench):
    text = slope(strata((ACADS, 20, 3, 19.6)), "base: 20")
    case = bench.case(text)
    assert 0.984 < case["FS"] <= 0.986  # the referee's is 1,00; careful searches give 0,985
    assert case["x_toe"].m_as("m") == 30
    assert case.safe is False
    assert not bench.warnings(text)
    assert "longsor sering terjadi" in bench.page(text).text


@pytest.mark.parametrize(("face", "number"), [("n: 0", 3.83), ("beta: 75°", 4.57), ("beta: 60°", 5.24)])
def test_taylors_stability_numbers_for_toe_circles(bench, face, number):
    case = bench.case(slope(f"H: 10 m; {face}; gamma: 10 kN/m3; c: 100 kPa; phi: 0°"))
    assert case["FS"] == pytest.approx(number, rel=0.004)


def test_taylors_stability_number_for_a_deep_circle(bench):
    text = slope("H: 10 m; n: 2; D: 200 m; gamma: 10 kN/m3; c: 100 kPa; phi: 0°")
    assert bench.case(text)["FS_bishop"] == pytest.approx(5.52, rel=0.005)
    assert bench.case(text)["FS"] > 0.97 * 5.14  # Prandtl's, which no true mechanism is below
    assert "touches the base" in bench.warnings(text)


def test_sand_slides_as_a_skin_on_its_face(bench):
    text = slope("H: 10 m; n: 2; gamma: 20 kN/m3; c: 0 kPa; phi: 35°; min_depth: 10 cm")
    assert bench.case(text)["FS"] == pytest.approx(2 * tan(radians(35)), rel=0.002)
    assert "as shallow as min_depth" in bench.warnings(text)


def test_the_worse_of_two_benches_is_found(bench):
    """A small steep step, far up a long gentle slope, is a vertical cut of its own."""
    ground = [[0, 0], [30, 0], [90, 6], [110, 6], [110, 10], [150, 10]]
    case = bench.case(slope(strata((ground, 20, 20, 0), (4, 20, 200, 30)), "base: -10"))
    assert case["FS"] == pytest.approx(3.83 * 20 / (20 * 4), rel=0.004)


@settings(max_examples=3)
@given(st.floats(3, 20), st.floats(0, 3), st.floats(-4, 4), st.floats(5, 40), st.floats(0, 0.15))
def test_a_mirrored_slope_gives_the_same_factors(tmp_path_factory, run, level, water, c, k_h):
    bench, run = Workbench(tmp_path_factory.mktemp("mirror")), round(run, 2)
    ground, found = [[0, 0], [20, 0], [20 + run, 6], [70, 6]], []
    for line, sign in ((ground, 1), (mirrored(ground), -1)):
        soils = strata((line, 18, 8, 28), (f"{-level:.2f}", 17, f"{c:.1f}", 12))
        load = f"loads: {{from: {min(sign * 42, sign * 50)}, to: {max(sign * 42, sign * 50)}, q: 20 kPa}}"
        extras = f"base: -9; water: {water:.2f}; k_h: {k_h:.2f}; sheets: {{y: 1, T_a: 20 kN/m, length: 12 m}}"
        case = bench.case(slope(soils, load, extras, CIRCLES))
        found.append([case["FS_fellenius"].m, case["FS_bishop"].m, sign * case["x_c"].m_as("m")])
    assert found[0] == pytest.approx(found[1], rel=1e-4)


CIRCLE = "base: -20; circle: {x: 4, y: 14, R: 16}"


def by_thin_strips(c, gamma=18, k_h=0.0, q=0.0, held=0.0):
    """Moments about the centre of CIRCLE for φ = 0, where no slices are needed."""
    x = np.linspace(4 - 60**0.5, 4 + 220**0.5, 200_001)
    x, step = (x[1:] + x[:-1]) / 2, x[1] - x[0]
    top, floor = np.interp(x, *np.array(FACE).T), 14 - np.sqrt(256 - (x - 4) ** 2)
    weight = gamma * (top - floor)
    moment = ((weight + q * (x > 16)) * (x - 4) + k_h * weight * (14 - (top + floor) / 2)).sum() * step
    return (c * 256 * (np.arcsin(60**0.5 / 16) + np.arcsin(220**0.5 / 16)) + held) / moment


@pytest.mark.parametrize(
    ("extra", "expected"),
    [
        ("k_h: 0.2", by_thin_strips(40, k_h=0.2)),
        ("loads: {from: 16, to: 50, q: 30 kPa}", by_thin_strips(40, q=30)),
        ("water: 11", by_thin_strips(40, gamma=18 - 9.81)),
        ("sheets: {y: [1, 3], T_a: 50 kN/m}", by_thin_strips(40, held=50 * 13 + 50 * 11)),
    ],
)
def test_each_force_against_moments_taken_directly(bench, extra, expected):
    text = slope(strata((FACE, 18, 40, 0)), CIRCLE, extra, "slices: 60; by: spencer")
    assert factors(bench.case(text)) == pytest.approx([expected] * 3, rel=0.003)
    assert assert_lines_work_out(bench.page(text)) >= 10


@pytest.mark.parametrize("face", ["n: 2", "n: 0"])
def test_a_slope_under_still_water_is_the_same_slope_at_its_buoyant_weight(bench, face):
    common = f"H: 6 m; {face}; c: 15 kPa; phi: 25°; slices: 60"
    drowned = bench.case(slope(common, "gamma: 20 kN/m3; gamma_w: 10 kN/m3; water: 8"))
    assert drowned["FS"] == pytest.approx(bench.case(slope(common, "gamma: 10 kN/m3"))["FS"].m, rel=0.004)


def test_a_sheet_is_limited_by_its_grip(bench):
    behind = 18 - (4 + (256 - 11**2) ** 0.5)  # at y = 3, to x = 18, mostly under 5 m of soil
    stress = 18 * (5 - (behind - 2) ** 2 / 4 / behind)
    text = slope(strata((FACE, 18, 40, 0)), CIRCLE, "sheets: {y: 3, from: 6, to: 18, T_a: 900 kN/m, mu: 0.4}")
    assert bench.case(text)["FS"] == pytest.approx(
        by_thin_strips(40, held=0.8 * stress * behind * 11), rel=0.003
    )
    short = text.replace("to: 18", "to: 12")
    assert bench.case(short)["FS"] == pytest.approx(by_thin_strips(40), rel=0.003)
    assert "tidak memotong geotekstil" in bench.page(short).text


@pytest.mark.parametrize("sign", [1, -1])
def test_spencer_on_a_plane_is_a_sliding_block(bench, sign):
    ground, plane = (line if sign > 0 else mirrored(line) for line in (FACE, [[0, 0], [24, 8]]))
    text = slope(strata((ground, 18, 10, 20)), f"base: -5; surface: {plane}; k_h: 0.1")
    weight, angle = 18 * 8 * 8 / 2, atan(1 / 3)
    normal, along = cos(angle) - 0.1 * sin(angle), sin(angle) + 0.1 * cos(angle)
    expected = (10 * hypot(24, 8) + weight * normal * tan(radians(20))) / (weight * along)
    assert bench.case(text)["FS"] == pytest.approx(expected)


def test_among_circles_a_thin_weak_layer_is_warned_of_and_a_polyline_finds_it_worse(bench):
    text = slope(strata((FACE, 19, 20, 28), (-1, 18, 0, 10), (-1.5, 19, 20, 28)), "base: -12", CIRCLES)
    assert "stratum 2 is thin and weak" in bench.warnings(text)
    wedge = text + "  surface: [[-3, 0], [0, -1.5], [12, -1.5], [20, 8]]"
    assert bench.case(wedge)["FS"] < 0.95 * bench.case(text)["FS"]


def number(cell):
    return Decimal(cell.strip().replace(",", ".").replace("−", "-"))


def test_the_slice_table_adds_up_to_its_printed_sums(bench):
    page = bench.page(slope(FREDLUND_KRAHN, "r_u: 0.25"))
    _, *rows, sums = page.table("Gaya penggerak")
    for column in (1, 3, 6):
        assert round(sum(number(row[column]) for row in rows), 2) == number(sums[column])
    assert float(number(sums[6]) / number(sums[1])) == pytest.approx(1.766, rel=0.005)
    assert page.table("Iterasi")[-1][-1] == "ok"


def test_the_drawings_are_to_scale_and_number_the_slices(bench, figures):
    page = bench.page(slope(strata((mirrored(ACADS), 20, 3, 19.6)), "base: 20"))
    tried, sliced = (figure.axes[0] for figure in figures)
    assert tried.get_aspect() == sliced.get_aspect() == 1
    numbers = {int(text.get_text()): text.xy[0] for text in sliced.texts if text.get_text().isdigit()}
    assert sorted(numbers) == list(range(1, len(page.table("Ukuran dan beban"))))
    assert -31 < numbers[1] < -30
    assert tried.collections[-1].get_array().min() == pytest.approx(0.985, abs=0.001)


FILL = """
soil:
  water_table: 1 m
  layers: [{bottom: 3 m, gamma: 16 kN/m3, c_u: 15 kPa}, {bottom: 8 m, gamma: 19 kN/m3, c: 30 kPa, phi: 30°}]
"""
PLAIN = "H: 4 m; n: 2; gamma: 18 kN/m3; c: 5 kPa; phi: 32°; q: 10 kPa"


def test_a_plain_fill_is_the_same_as_its_coordinates(bench):
    soils = strata(([[-40, 0], [0, 0], [8, 4], [50, 4]], 18, 5, 32), (0, 16, 15, 0), (-3, 19, 30, 30))
    drawn = bench.case(slope(soils, "base: -8; water: -1; loads: {from: 8, to: 50, q: 10 kPa}", CIRCLES))
    assert bench.case(FILL + slope(PLAIN, CIRCLES))["FS"] == pytest.approx(drawn["FS"].m, rel=1e-3)


def test_a_plain_cut_counts_its_layers_from_the_crest(bench):
    soils = strata(([[-40, 0], [0, 0], [8, 4], [50, 4]], 16, 15, 0), (1, 19, 30, 30))
    drawn = bench.case(slope(soils, "base: -4; water: [[-40, 0], [0, 0], [6, 3], [50, 3]]", CIRCLES))
    cut = bench.case(FILL + slope(f"H: 4 m; beta: {degrees(atan(0.5))}°", CIRCLES))
    assert cut["FS"] == pytest.approx(drawn["FS"].m, rel=1e-3)


@pytest.mark.parametrize(("shapes", "factor"), [("circular", "FS"), ("any", "FS_noncircular")])
def test_a_sheet_of_the_required_strength_gives_just_the_required_factor(bench, shapes, factor):
    text = FILL + slope(PLAIN, f"surfaces: {shapes}")
    needed = bench.case(text)["T_required"].m_as("kN/m")
    held = bench.case(text + f"  sheets: {{y: 0, T_a: {needed + 0.1:.1f} kN/m, wrapped: true}}")
    assert 1.499 < held[factor] < 1.53
    assert held.safe


def test_a_force_that_no_sheet_could_anchor_is_warned_of(bench):
    peat = "soil: {layers: [{bottom: 5 m, gamma: 12 kN/m3, c_u: 9 kPa}]}\n"
    text = peat + slope("H: 3 m; n: 2; crest: 8 m; gamma: 18 kN/m3; c: 5 kPa; phi: 30°; q: 12 kPa", CIRCLES)
    assert "too little grip" in bench.warnings(text)


def test_a_number_inside_the_strata_can_be_sought(bench):
    soils = f"strata: [{{top: {FACE}, gamma: 18 kN/m3, c: c_u, phi: 0°}}]"
    case = bench.case(slope(soils, CIRCLE) + "smallest: {input: c_u, from: 20 kPa, step: 1 kPa}")
    assert case["c_u"].m_as("kPa") == np.ceil(1.5 / by_thin_strips(1))


def test_an_earthquake_lowers_the_required_factor(bench):
    assert bench.case(slope(FREDLUND_KRAHN, "k_h: 0.15"))["FS_required"] == 1.1


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (slope(strata(([[-2, 0], [0, 0], [16, 8], [18, 8]], 18, 40, 0)), "base: -20"), "edge of the model"),
        (FILL + slope(FREDLUND_KRAHN), "water_table is not used"),
        (slope(FREDLUND_KRAHN, "q: 10 kPa"), "q is not used"),
        (
            slope(strata((FACE, 18, 0, 45), (-0.5, 18, 5, 0)), "base: -30; circle: {x: 8, y: 8.5, R: 16}"),
            "m_alpha is under 0,2",
        ),
    ],
)
def test_warnings(bench, text, warning):
    assert warning in bench.warnings(text)


SOIL = strata((FACE, 18, 20, 20)) + "; base: -5"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (slope(SOIL, "circle: {x: 4, y: 40, R: 5}"), "cuts off no soil"),
        (slope(SOIL, "circle: {x: 4, y: 14, R: 22}"), "below `base`"),
        (slope(SOIL, "circle: {x: -15, y: 3, R: 5}"), "nothing drives"),
        (slope(SOIL, "surface: [[0, 0], [20, 4]]"), "enter the ground once"),
        (slope(SOIL, "surface: [[0, 0], [24, 8]]; by: bishop"), "only Spencer"),
        (slope(SOIL, "water: [[0, 0], [20, 4]]"), "must span"),
        (slope(SOIL, "water: 2; r_u: 0.2"), "give one of them"),
        (slope(SOIL, "sheets: {y: 9, T_a: 9 kN/m}"), "not lie wholly within"),
        (slope(SOIL, "loads: {from: 40, to: 90, q: 9 kPa}"), "both on the ground"),
        (slope(SOIL, "R: 5 m"), "cannot be set"),
        (slope(strata(([[0, 0], [9, 4], [5, 4], [20, 4]], 18, 9, 9)), "base: -5"), "turns back"),
        (slope(strata((FACE, 18, 20, 20)), "base: 5"), "below `base`"),
        (slope(strata((FACE, 18, 0, 0)), "base: -5"), "no strength"),
        (slope(strata(([[0, 0], [9, 0]], 18, 9, 9)), "base: -5"), "level"),
        (slope(PLAIN, "water_table: 1 m"), "give `water`"),
    ],
)
def test_refusals(bench, text, cause):
    assert cause in str(bench.refusal(text))
