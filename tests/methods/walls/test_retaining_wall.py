"""Against Das's example, and against the wall's statics worked from its polygons."""

from math import atan, cos, exp, pi, radians, sin, tan

import pytest

from page import assert_lines_work_out

WALL = {"H_stem": 4, "b_top": 0.3, "b_foot": 0.6, "t_base": 0.5, "toe": 0.8, "heel": 2.2, "Df": 1}
FILL = "gamma: 18 kN/m³, phi: 32°"
GROUND = "gamma_f: 19 kN/m³, c_f: 10 kPa, phi_f: 30°"


def project(more=GROUND, soil="", after="", **sizes):
    lengths = ", ".join(f"{name}: {size} m" for name, size in (WALL | sizes).items() if size is not None)
    wall = f"{{id: s, method: retaining_wall, given: {{{lengths}, {FILL}, {more}}}{after}}}"
    return f"decimal: point\n{f'soil: {soil}' if soil else ''}\nsections:\n  - {wall}\n"


def weighed(corners, gamma):
    """Gives a polygon's weight and centroid."""
    edges = list(zip(corners, [*corners[1:], corners[0]], strict=True))
    cross = [a[0] * b[1] - b[0] * a[1] for a, b in edges]
    area = sum(cross) / 2
    centre = (
        sum((a[i] + b[i]) * k for (a, b), k in zip(edges, cross, strict=True)) / (6 * area) for i in (0, 1)
    )
    return gamma * abs(area), *centre


def statics(back=0, beta=0, q=0, k_h=0, k_v=0, water=0):
    """Gives V, Ph, Mr and Mo of WALL."""
    beta, phi, width, x = radians(beta), radians(32), 3.6, 1.4 - back
    height = 4.5 + (width - x) * tan(beta)
    concrete = [(0, 0), (width, 0), (width, 0.5), (1.4, 0.5), (x, 4.5), (x - 0.3, 4.5), (0.8, 0.5), (0, 0.5)]
    parts = [weighed(concrete, 24), weighed([(1.4, 0.5), (width, 0.5), (width, height), (x, 4.5)], 18)]

    def coefficient(psi):
        root = (sin(phi + beta) * sin(phi - beta - psi) / (cos(beta + psi) * cos(beta))) ** 0.5
        return cos(phi - psi) ** 2 / (cos(psi) * cos(beta + psi) * (1 + root) ** 2)

    k, added = coefficient(0), (1 - k_v) * coefficient(atan(k_h / (1 - k_v))) - coefficient(0)
    thrusts = [
        (9 * k * height**2, height / 3),
        (k * q * height, height / 2),
        (9 * added * height**2, 0.6 * height),
    ]
    thrusts.append((-k * 9.81 * water**2 / 2, water / 3))
    level = [(p * cos(beta), y) for p, y in thrusts] + [(k_h * w, y) for w, _, y in parts]
    level.append((9.81 * water**2 / 2, water / 3))
    upright = [((1 - k_v) * w, at) for w, at, _ in parts] + [(p * sin(beta), width) for p, _ in thrusts]
    uplift = 9.81 * water * width / 2
    return (
        sum(w for w, _ in upright) - uplift,
        sum(p for p, _ in level),
        sum(w * at for w, at in upright),
        sum(p * y for p, y in level) + uplift * 2 * width / 3,
    )


def bearing(v, push, moment, gamma=19):
    width, phi, offset = 3.6, radians(30), abs(1.8 - moment / v)
    strip, lean = width - 2 * offset, atan(push / v)
    n_q, k = 3 * exp(pi * tan(phi)), 1 / strip
    held = 10 * (n_q - 1) / tan(phi) * (1 + 0.4 * k) + 19 * n_q * (1 + 2 * tan(phi) * 0.25 * k)
    wedge = gamma * strip * (n_q + 1) * tan(phi) * max(0, 1 - lean / phi) ** 2
    greatest = v / width * (1 + 6 * offset / width) if offset <= 0.6 else 2 * v / (3 * (1.8 - offset))
    return (held * (1 - lean / (pi / 2)) ** 2 + wedge) / greatest


def test_das_example_8_1(bench):
    text = """
        method: retaining_wall
        given: {H_stem: 6 m, b_top: 0.5 m, b_foot: 0.7 m, t_base: 0.7 m, toe: 0.7 m, heel: 2.6 m, Df: 1.5 m,
          gamma_concrete: 23.58 kN/m³, gamma: 18 kN/m³, phi: 30°, beta: 10°, gamma_f: 19 kN/m³, c_f: 40 kPa,
          phi_f: 20°, passive: counted}
    """
    case = bench.case(text)
    found = [case[f"SF_{name}"] for name in ("overturning", "sliding", "bearing")]
    found += [case["e"].m_as("m"), case["sigma_max"].m_as("kPa")]
    assert found == pytest.approx([2.98, 2.73, 3.03, 0.406, 189.2], rel=0.006)
    assert not bench.warnings(text)


@pytest.mark.parametrize(
    "loading",
    [
        {},
        {"back": 0.2, "beta": 12, "q": 15},
        {"q": 10, "water": 2.5},
        {"beta": 6, "water": 1.5},
        {"q": 10, "k_h": 0.2},
        {"back": 0.3, "beta": 8, "k_h": 0.15, "k_v": 0.07},
    ],
)
def test_every_factor_against_the_statics_of_its_polygons(bench, figures, loading):
    typed = {"back": "b_back: {} m", "beta": "beta: {}°", "q": "q: {} kPa", "water": "h_w: {} m"}
    text = project(
        ", ".join([GROUND, *(typed.get(key, key + ": {}").format(it) for key, it in loading.items())])
    )
    case, suffix = bench.case(text), "_seismic" if "k_h" in loading else ""
    v, push, resisting, overturning = statics(**loading)
    span, gamma = 2.2 + loading.get("back", 0), 19 - 9.81 * ("water" in loading)
    load = loading.get("q", 0) * span
    bare = bearing(v, push, resisting - overturning, gamma)
    loaded = bearing(v + load, push, resisting - overturning + load * (3.6 - span / 2), gamma)
    expected = [resisting / overturning, (v * tan(radians(20)) + 24) / push, min(bare, loaded)]
    assert [case[f"SF_{it}{suffix}"] for it in ("overturning", "sliding", "bearing")] == pytest.approx(
        expected
    )
    assert case[f"e{suffix}"].m_as("m") == pytest.approx(1.8 - (resisting - overturning) / v)
    assert_lines_work_out(bench.page(text))
    assert len(figures) == 2 + bool(suffix)


def test_a_resultant_outside_the_base_is_named(bench):
    text = project(toe=0.1, heel=0.1)
    assert bench.case(text)["SF_bearing"] == 0
    assert "outside the base" in bench.warnings(text)
    assert "resultan jatuh di luar dasar dinding" in bench.page(text).text


def test_the_narrowest_base_is_the_first_that_passes(bench):
    found = bench.case(project(heel=None, after=", smallest: {input: B, from: 1.5 m, step: 0.1 m}"))
    width = found["B"].m_as("m")
    assert found["heel"].m_as("m") == pytest.approx(width - 1.4)
    assert not bench.build(project(heel=round(width - 1.4, 1))).failed_checks
    assert bench.build(project(heel=round(width - 1.5, 1))).failed_checks


SAND = "gamma: 19 kN/m³, gamma_sat: 20 kN/m³, c: 10 kPa, phi: 30°"


def test_a_profile_gives_what_the_same_ground_in_given_does(bench):
    typed = bench.case(project(GROUND + ", passive: counted"))
    soil = f"{{layers: [{{bottom: 0.4 m, {SAND}}}, {{bottom: 20 m, {SAND}}}]}}"
    layered = bench.case(project("passive: counted, gamma_sat: 21 kN/m³, h_w: 0 m", soil))
    assert [layered[it] for it in ("SF_sliding", "SF_bearing")] == pytest.approx(
        [typed[it] for it in ("SF_sliding", "SF_bearing")]
    )


def test_the_soil_in_front_resists_with_its_own_strength_and_weight(bench):
    cover = "{bottom: 1 m, gamma: 15.81 kN/m³, c_u: 8 kPa}"
    soil = f"{{water_table: 0.5 m, layers: [{cover}, {{bottom: 20 m, {SAND}}}]}}"
    case = bench.case(project("passive: counted, gamma_sat: 22 kN/m³", soil))
    assert case["P_p"].m_as("kN/m") == pytest.approx(2 * 8 + 15.81 * (0.125 + 0.25) + 6 * 0.125)
    assert case["U"].m_as("kN/m") == pytest.approx(9.81 * 0.5 * 3.6)
    assert case["gamma_f_e"].m_as("kN/m³") == pytest.approx(20 - 9.81)


def test_soft_clay_below_fails_the_wall(bench):
    soil = f"{{layers: [{{bottom: 2 m, {SAND}}}, {{bottom: 20 m, gamma: 16 kN/m³, c_u: 15 kPa}}]}}"
    assert [line.split()[1] for line in bench.build(project("q: 0 kPa", soil)).failed_checks] == [
        "SF_bearing_spread"
    ]


def test_both_strengths_are_checked(bench):
    soil = f"{{layers: [{{bottom: 20 m, {SAND}, c_u: 30 kPa}}]}}"
    text = project("q: 10 kPa, k_h: 0.1, passive: counted", soil)
    assert bench.case(text)["F_seismic"].m_as("kN/m") == pytest.approx(2 / 3 * 30 * 3.6)
    assert_lines_work_out(bench.page(text))
    assert not bench.build(text.replace("k_h: 0.1", "strength: drained")).failed_checks


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("beta: 32°", "too steep"),
        ("beta: 20°, k_h: 0.25", "Mononobe-Okabe's limit"),
        ("B: 4 m", "B is not toe"),
        ("b_back: 0.5 m", "thinner than its top"),
        ("water_table: 2 m", "add h_w"),
        ("h_w: 5 m", "higher than the wall"),
    ],
)
def test_what_has_no_meaning_is_refused_by_name(bench, more, cause):
    assert cause in str(bench.refusal(project(f"{GROUND}, {more}")))


def test_one_profile_cannot_count_from_both_the_top_and_the_foot(bench):
    text = project("q: 0 kPa", f"{{water_table: 6 m, layers: [{{bottom: 20 m, {SAND}}}]}}")
    assert "ground in front" in bench.warnings(text + "  - {method: sheet_pile, given: {H: 3 m}}")


def test_global_stability_is_that_of_the_same_section_typed_out(bench):
    clay = "gamma: 17 kN/m³, c: 25 kPa, phi: 0°"
    soil = f"{{water_table: 2 m, layers: [{{bottom: 3 m, {SAND}}}, {{bottom: 9 m, {clay}}}]}}"
    circle = "circle: {x: 1.5, y: 6, R: 11}"
    stem = "[0.8375, 0], [1.1, 3.5], [1.4, 3.5]"
    behind = "[1.4, -0.5], [3.6, -0.5], [3.6, -1], [40, -1]"
    typed = f"""  - {{id: linked, method: slope, given: {{wall: s, {circle}}}}}
  - id: typed
    method: slope
    given:
      {circle}
      base: -9
      water: -2
      loads: {{from: 1.4, to: 40, q: 12 kPa}}
      strata:
        - {{top: [[-30, 0], {stem}, [40, 3.5]], {FILL}, c: 0 kPa}}
        - {{top: [[-30, 0], {stem}, {behind}], {SAND}}}
        - top: [[-30, -1], [0, -1], [0, -0.5], [0.8, -0.5], [1.1, 3.5], [1.4, 3.5], {behind}]
          gamma: 24 kN/m³
          c: 300 kPa
          phi: 0°
        - {{top: -1, {SAND}}}
        - {{top: -3, {clay}}}
"""
    found = bench.build(project("q: 12 kPa", soil) + typed).sections
    assert float(found["linked"][0]["FS"]) == pytest.approx(float(found["typed"][0]["FS"]), rel=1e-4)


def test_the_search_passes_under_the_wall_and_follows_its_cases(bench):
    wall = project(GROUND + ", h_w: 2 m", after=", sweep: {q: [0 kPa, 30 kPa]}")
    text = (
        wall + "  - {id: g, method: slope, given: {wall: s, surfaces: circular}, sweep: {q: [0 kPa, 30 kPa]}}"
    )
    level, loaded = bench.build(text).sections["g"]
    assert loaded["FS"] < level["FS"] < 3
    assert (level["x_c"].m_as("m") - 3.6) ** 2 + (level["y_c"].m_as("m") + 1) ** 2 <= level["R"].m_as(
        "m"
    ) ** 2 + 0.05
    assert "different value" in str(bench.refusal(wall + "  - {method: slope, given: {wall: s}}"))


@pytest.mark.parametrize(("bottom", "is_warned"), [(1.05, True), (2.9, False)])
def test_a_thin_crust_does_not_hide_the_clay_under_it(bench, bottom, is_warned):
    crust = f"{{bottom: {bottom} m, gamma: 19 kN/m³, c: 20 kPa, phi: 35°}}"
    text = project("q: 12 kPa", f"{{layers: [{crust}, {{bottom: 15 m, gamma: 18 kN/m³, c_u: 44 kPa}}]}}")
    assert ("so near the base" in bench.warnings(text)) == is_warned


def test_the_slope_applies_its_own_soil_and_load_or_warns(bench):
    soil = f"{{layers: [{{bottom: 2 m, {SAND}}}, {{bottom: 15 m, gamma: 16 kN/m³, c_u: 12 kPa}}]}}"
    slope = "  - {{id: g, method: slope, given: {{wall: s, circle: {{x: 1.5, y: 6, R: 11}}{}}}{}}}"
    on_the_wall = bench.build(project("q: 30 kPa", soil) + slope.format("", ""))
    on_the_slope = bench.build(project() + slope.format(", q: 30 kPa", f", soil: {soil}"))
    assert on_the_slope.sections["g"][0]["FS"] == on_the_wall.sections["g"][0]["FS"]
    assert "this phi is not used" in bench.warnings(project() + slope.format(", phi: 20°", ""))
