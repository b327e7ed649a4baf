from math import exp, log, pi, sqrt

import numpy as np
import pytest

from page import assert_lines_work_out

BAND = "c_v: 1.5 m2/tahun, c_h: 3 m2/tahun, H_dr: 4 m, width: 100 mm, thickness: 4 mm, pattern: triangle"


def section(given):
    return f"method: consolidation_time\ngiven: {{{given}}}\n"


def combined(years, spacing, smear=0.0):
    """For BAND, while the vertical degree is under 60 %."""
    reach = 0.525 * spacing
    n = reach / (0.104 / pi)
    y = n * n / (n * n - 1) * log(n) - 0.75 + 0.25 / n / n + smear
    return 1 - (1 - sqrt(4 * 1.5 * years / 16 / pi)) * exp(-8 * 3 * years / (2 * reach) ** 2 / y)


@pytest.mark.parametrize("factor", [0.01, 0.1, 0.196, 0.28, 0.29, 0.848, 2])
def test_the_vertical_degree_follows_terzaghis_series(bench, factor):
    m = (2 * np.arange(300) + 1) * pi / 2
    case = bench.case(section(f"c_v: 1 m2/tahun, H_dr: 1 m, t: {factor} tahun"))
    assert case["U"].m_as("") == pytest.approx(1 - (2 / m**2 * np.exp(-m * m * factor)).sum(), abs=0.005)


@pytest.mark.parametrize(("degree", "factor"), [(20, 0.031), (50, 0.196), (90, 0.848)])
def test_the_time_to_a_target_has_the_tabulated_factor(bench, degree, factor):
    case = bench.case(section(f"c_v: 2 m2/tahun, H: 6 m, drainage: double, U_target: {degree} %"))
    assert case["t_target"].m_as("year") * 2 / 9 == pytest.approx(factor, abs=5e-4)


@pytest.mark.parametrize(
    ("degree", "n", "factor"),
    [(10, 5, 0.012), (50, 5, 0.081), (50, 10, 0.137), (50, 20, 0.195),
     (50, 100, 0.334), (90, 10, 0.455), (90, 20, 0.649), (90, 100, 1.110)],
)  # fmt: skip
def test_radial_flow_has_the_time_factors_that_daruslan_tabulates(bench, degree, n, factor):
    case = bench.case(section(f"c_h: 1 m2/tahun, R: 50 cm, r: {500 // n} mm, U_target: {degree} %"))
    assert case["t_target"].m_as("year") == pytest.approx(factor, abs=1e-3)


def test_the_drains_of_fhwa_gec_13(bench):
    case = bench.case(section("c_h: 0.2 ft²/hari, a: 8 ft, pattern: triangle, r: 1.25 in, U_target: 90 %"))
    assert case["t_target"].m_as("day") == pytest.approx(300, rel=0.02)


def test_sand_columns_in_a_square(bench):
    case = bench.case(section("c_h: 1 m2/tahun, a: 2 m, pattern: square, r: 11.28 cm, t: 1 tahun"))
    assert case["U"].m_as("") == pytest.approx(1 - exp(-8 / 2.256**2 / (100 / 99 * log(10) - 0.7475)))


def test_combined_flow_with_smear(bench):
    text = section(f"{BAND}, a: 1.5 m, r_s: 10 cm, k_ratio: 3, t: 6 bulan, S_c: 80 cm")
    case, smear = bench.case(text), 2 * log(0.1 / (0.104 / pi))
    assert case["S_t"].m_as("m") == pytest.approx(0.8 * combined(0.5, 1.5, smear))
    assert combined(case["t_target"].m_as("year"), 1.5, smear) == pytest.approx(0.9)
    assert case.safe is None
    assert assert_lines_work_out(bench.page(text)) >= 18


@pytest.mark.parametrize("months", [2, 6, 12])
def test_the_spacing_for_a_deadline_is_the_widest_that_meets_it(bench, months):
    case = bench.case(section(f"{BAND}, deadline: {months} bulan"))
    spacing = case["a"].m_as("m")
    assert combined(months / 12, spacing) >= 0.9 > combined(months / 12, spacing + 0.05)
    assert case.safe
    sought = bench.case(
        section(f"{BAND}, deadline: {months} bulan") + "largest: {input: a, step: 5 cm, to: 4 m}"
    )
    assert sought["a"].m_as("m") == pytest.approx(spacing)
    assert not bench.case(section(f"{BAND}, deadline: {months} bulan, a: {spacing + 0.05:.2f} m")).safe


def test_a_deadline_that_needs_no_drains(bench):
    text = section(f"{BAND}, deadline: 10 tahun")
    assert "a" not in bench.case(text)
    assert "drainase vertikal tidak diperlukan" in bench.page(text).text


def test_the_chart_has_both_courses(bench, figures):
    bench.page(section(f"{BAND}, a: 1.5 m, S_c: 1 m, t: 1 tahun"))
    drained, undrained = (line.get_xydata() for line in figures[-1].axes[0].lines[:2])
    assert np.interp(0.5, *drained.T) == pytest.approx(combined(0.5, 1.5), rel=1e-3)
    assert np.interp(0.848 * 16 / 1.5, *undrained.T) == pytest.approx(0.9, rel=1e-3)


def test_what_is_set_for_one_time_is_not_taken_for_others(bench):
    case = bench.case(section(f"{BAND}, a: 1.5 m, t: 1 bulan, U_v: 50 %"))
    assert combined(case["t_target"].m_as("year"), 1.5) == pytest.approx(0.9)


def test_a_replaced_equation_is_inverted_too(bench):
    text = section("c_v: 1 m2/tahun, H_dr: 1 m") + "equations: {U_v: (T_v^3/(T_v^3 + 0.5))^(1/6)}"
    assert bench.case(text)["t_target"].m_as("year") == pytest.approx(
        (0.5 * 0.9**6 / (1 - 0.9**6)) ** (1 / 3)
    )


LAYERS = "soil: {layers: [{bottom: 1 m}, {bottom: 5 m, c_v: 4 m2/tahun}, %s]}\n"


def test_layers_consolidate_as_one(bench):
    text = LAYERS % "{bottom: 7 m, c_v: 1 m2/tahun}" + section("drainage: single")
    assert bench.case(text)["t_target"].m_as("year") == pytest.approx(0.848 * (4 / 2 + 2 / 1) ** 2)
    assert assert_lines_work_out(bench.page(text)) >= 4


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LAYERS % "{bottom: 6 m}, {bottom: 7 m, c_v: 1 m2/tahun}" + section("drainage: double"), "are apart"),
        (LAYERS % "{bottom: 7 m, Cc: 0.5}" + section("drainage: double"), "layer 3 needs c_v"),
        (LAYERS % "{bottom: 7 m}" + section("t: 1 hari"), "drainage: double or single"),
        (section("c_v: 1 m2/tahun, H_dr: 4 m, a: 1 m, r: 3 cm, pattern: square"), "need c_h"),
        (section(f"{BAND}, a: 5 cm"), "would overlap"),
        (section(f"{BAND}, a: 1 m, r_s: 1 cm, k_ratio: 2"), "must not be less than r"),
        (section(f"{BAND}, r_s: 20 cm, k_ratio: 5, deadline: 1 hari"), "no spacing reaches"),
    ],
)
def test_refusals(bench, text, cause):
    assert cause in str(bench.refusal(text))


def in_layers(given, *coefficients):
    layers = (f"{{bottom: {6 * n} m, c_v: {c_v} m²/tahun}}" for n, c_v in enumerate(coefficients, 1))
    return f"soil: {{layers: [{', '.join(layers)}]}}\nmethod: consolidation_time\ngiven: {{{given}}}"


def test_drains_are_spaced_for_the_slowest_layer(bench):
    case = bench.case(in_layers("c_h_ratio: 2, pattern: triangle, r: 5 cm, deadline: 6 bulan", 8, 0.8))
    assert case["c_h"].m_as("m**2/year") == pytest.approx(1.6)


def test_a_face_against_clay_does_not_drain(bench):
    case = bench.case(in_layers("layer: 1, drainage: double", 2, 2))
    assert case["t_target"].m_as("year") == pytest.approx(0.848 * 6**2 / 2, rel=1e-3)
    assert "neither drains" in bench.warnings(in_layers("layer: 2, drainage: single", 2, 2, 2))


@pytest.mark.parametrize(("thickness", "path"), [(6, 6), (5.8, 5.8), (3, 1.5), (12, 6)])
def test_that_holds_for_a_typed_thickness_that_is_the_layers_own(bench, thickness, path):
    case = bench.case(in_layers(f"layer: 1, drainage: double, H: {thickness} m", 2, 2))
    assert case["H_dr"].m_as("m") == pytest.approx(path)


@pytest.mark.parametrize(
    ("thickness", "path", "warning"),
    [(6, 6, "single"), (10, 5, ""), (5, 2.5, "not clearly"), (0.02, 0.01, "")],
)
def test_a_typed_thickness_is_found_among_layers_that_have_no_coefficient(bench, thickness, path, warning):
    clays = "{name: Lempung lunak, bottom: 8 m}, {name: Lempung kaku, bottom: 12 m}"
    text = f"soil: {{layers: [{{name: Pasir, bottom: 2 m}}, {clays}]}}\n"
    text += section(f"c_v: 2 m²/tahun, H: {thickness} m, drainage: double")
    assert bench.case(text)["H_dr"].m_as("m") == pytest.approx(path)
    assert warning in bench.warnings(text) if warning else not bench.warnings(text)
