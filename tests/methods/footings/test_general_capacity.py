"""Meyerhof, Hansen and Vesic."""

import re
from math import atan, atan2, cos, exp, hypot, pi, radians, sin, sqrt, tan

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geodoc
from page import assert_lines_work_out

METHODS = ["meyerhof", "hansen", "vesic"]
UNITS = {
    "c": "kPa",
    "c_a": "kPa",
    "gamma": "kN/m3",
    "V": "kN",
    "H": "kN",
    "H_L": "kN",
    "M": "kNm",
    "M_L": "kNm",
}
UNITS |= dict.fromkeys(["B", "L", "Df", "e_B", "e_L", "h", "water_table"], "m")
UNITS |= dict.fromkeys(["phi", "beta", "eta"], "°")
FOOTING = {"B": 2, "L": 3, "Df": 1.5, "gamma": 18, "c": 10, "phi": 30, "V": 900}


def typed(inputs):
    per_metre = {
        name: f"{UNITS[name]}/m" for name in ("V", "H", "M") if not inputs.get("L") and "shape" not in inputs
    }
    units = UNITS | per_metre
    return ", ".join(
        f"{name}: {value} {units.get(name, '')}" for name, value in inputs.items() if value is not None
    )


def project(method, **inputs):
    return f"method: {method}\ngiven: {{{typed(FOOTING | inputs)}}}\n"


def by_hand(method, B, L, Df, gamma, c, phi, V, H=0, H_L=0, e_B=0, e_L=0, beta=0, eta=0):
    """The textbook's table of factors, written out once more, on dry ground."""
    p, b, n = map(radians, (phi, beta, eta))
    along, across = B - 2 * e_B, (L - 2 * e_L if L else float("inf"))
    width, ratio = min(along, across), min(along / across, across / along)
    area, push, t = along * across if L else along, hypot(H, H_L), tan(p)
    kp = tan(pi / 4 + p / 2) ** 2
    nq = kp * exp(pi * t)
    nc = (nq - 1) / t if phi else pi + 2
    k = Df / B if Df <= B else atan(Df / B)
    h = push / (V + area * c / t) if phi else 0
    shape, depth = (
        (1 + nq / nc * ratio, 1 + ratio * t, 1 - 0.4 * ratio),
        (1 + 0.4 * k, 1 + 2 * t * (1 - sin(p)) ** 2 * k, 1),
    )
    ground = base = (1, 1, 1)
    if method == "meyerhof":
        n_gamma, theta = (nq - 1) * tan(1.4 * p), atan2(push, V)
        shape = (1 + 0.2 * kp * ratio, *[1 + 0.1 * kp * ratio * (phi > 10)] * 2)
        depth = (
            1 + 0.2 * sqrt(kp) * min(Df / B, 2.5),
            *[1 + 0.1 * sqrt(kp) * min(Df / B, 2.5) * (phi > 10)] * 2,
        )
        incline = (*[(1 - theta / (pi / 2)) ** 2] * 2, (1 - theta / p) ** 2 if theta < p else 0)
    elif method == "hansen" and not phi:
        lost = 0.5 - 0.5 * sqrt(1 - push / area / c) + (beta + eta) / 147
        return nc * c * (1 + 0.2 * ratio * (not push) + 0.4 * k - lost) + gamma * Df
    elif method == "hansen":
        n_gamma, iq = 1.5 * (nq - 1) * t, (1 - 0.5 * h) ** 5
        shape = (shape[0], 1 + ratio * sin(p), shape[2])
        incline = (iq - (1 - iq) / (nq - 1), iq, (1 - (0.7 - eta / 450) * h) ** 5)
        ground = (1 - beta / 147, *[(1 - 0.5 * tan(b)) ** 5] * 2)
        base = (1 - eta / 147, exp(-2 * n * t), exp(-2.7 * n * t))
    else:
        omega, r = atan2(H_L, H), along / across
        m = (2 + r) / (1 + r) * cos(omega) ** 2 + (2 * r + 1) / (r + 1) * sin(omega) ** 2
        n_gamma, iq, gq, bq = (
            2 * (nq + 1) * t if phi else -2 * sin(b),
            (1 - h) ** m,
            (1 - tan(b)) ** 2,
            (1 - n * t) ** 2,
        )
        incline = (iq - (1 - iq) / (nq - 1) if phi else 1 - m * push / area / c / nc, iq, (1 - h) ** (m + 1))
        ground = (gq - (1 - gq) / (nq - 1) if phi else 1 - beta / 147, gq, gq)
        base = (bq - (1 - bq) / (nq - 1) if phi else 1 - eta / 147, bq, bq)
    bare = (c * nc, gamma * Df * nq, gamma * width * n_gamma / 2)
    terms = [x * d * i * g * f for x, d, i, g, f in zip(bare, depth, incline, ground, base, strict=True)]
    shaped = sum(term * s for term, s in zip(terms, shape, strict=True))
    return min(shaped, sum(terms)) if push else shaped


# Vesic's published factors: φ, Nc, Nq, Nγ. Two misprints in our source, Nc(10°) and Nγ(31°), are mended.
VESIC = """
7 7.16 1.88 0.71 | 8 7.53 2.06 0.86 | 9 7.92 2.25 1.03 | 10 8.34 2.47 1.22
11 8.80 2.71 1.44 | 12 9.28 2.97 1.69 | 13 9.81 3.26 1.97 | 14 10.37 3.59 2.29
15 10.98 3.94 2.65 | 16 11.63 4.34 3.06 | 17 12.34 4.77 3.53 | 18 13.10 5.26 4.07
19 13.93 5.80 4.68 | 20 14.83 6.40 5.39 | 21 15.82 7.07 6.20 | 22 16.88 7.82 7.13
23 18.05 8.66 8.20 | 24 19.32 9.60 9.44 | 25 20.72 10.66 10.88 | 26 22.25 11.85 12.54
27 23.94 13.20 14.47 | 28 25.80 14.72 16.72 | 29 27.86 16.44 19.34 | 30 30.14 18.40 22.40
31 32.67 20.63 25.99 | 32 35.49 23.18 30.22 | 33 38.64 26.09 35.19 | 34 42.16 29.44 41.06
35 46.12 33.30 48.03 | 36 50.59 37.75 56.31 | 37 55.63 42.92 66.19 | 38 61.35 48.93 78.03
39 67.87 55.96 92.25 | 40 75.31 64.20 109.41 | 41 83.86 73.90 130.22 | 42 93.71 85.38 155.55
43 105.11 99.02 186.54 | 44 118.37 115.31 224.64
"""


def test_the_table_of_vesics_factors(bench):
    rows = [
        [float(cell) for cell in row.split()] for row in VESIC.replace("\n", "|").split("|") if row.strip()
    ]
    angles = ", ".join(f"{row[0]}°" for row in rows)
    cases = bench.build(project("vesic", phi=None) + f"sweep: {{phi: [{angles}]}}").sections["s"]
    assert len(rows) == 38
    for case, (phi, *factors) in zip(cases, rows, strict=True):
        assert [case[name].m for name in ("N_c", "N_q", "N_gamma")] == pytest.approx(factors, abs=0.011), phi


@pytest.mark.parametrize(
    ("method", "inputs", "q_ult"),
    [
        ("meyerhof", {"Df": 2, "c": 20, "phi": 15}, 573.3),  # from the tests of geofound
        ("vesic", {"Df": 1, "c": 0, "phi": 35}, 1574.8),  # Gunaratne (2006), by way of geofound
    ],
)
def test_published_examples(bench, method, inputs, q_ult):
    assert bench.case(project(method, L=2, gamma=17, **inputs))["q_ult"].m_as("kPa") == pytest.approx(
        q_ult, rel=3e-3
    )


CASES = [
    {},
    {"L": None, "H": 80, "e_B": 0.2},
    {"Df": 3, "c": 0},
    {"Df": 0, "phi": 8},
    {"H": 100, "e_B": 0.2, "e_L": 0.1},
    {"H": 100, "e_L": 0.8},
    {"H_L": 100, "e_L": 0.8},
    {"H": 100, "H_L": 60, "e_L": 0.8},
    {"H": 100, "H_L": 60},
    {"H": 530},
    {"phi": 0, "c": 60},
    {"phi": 0, "c": 60, "H": 100, "e_B": 0.2},
]
SLOPING = [{"beta": 12, "eta": 7, "H": 100}, {"beta": 30}, {"phi": 0, "c": 60, "beta": 20, "eta": 7, "H": 50}]


@pytest.mark.parametrize(
    ("method", "inputs"),
    [(method, case) for method in METHODS for case in CASES + SLOPING * (method != "meyerhof")],
    ids=str,
)
@pytest.mark.usefixtures("blank_figures")
def test_every_factor(bench, method, inputs):
    text = project(method, **inputs)
    assert bench.case(text)["q_ult"].m_as("kPa") == pytest.approx(by_hand(method, **FOOTING | inputs))
    assert assert_lines_work_out(bench.page(text)) >= 5


@pytest.mark.parametrize(
    ("e_B", "e_L", "sides"), [(0, 0.3, (2, 2.4)), (0.3, 0, (1.4, 3)), (0.1, 0.8, (1.4, 1.8))]
)
def test_an_eccentricity_comes_off_its_own_side(bench, e_B, e_L, sides):
    case = bench.case(project("hansen", e_B=e_B, e_L=e_L))
    assert (case["B_prime"].m, case["L_prime"].m) == pytest.approx(sides)
    assert case["sigma"].m_as("kPa") == pytest.approx(900 / sides[0] / sides[1])


def test_moments_make_the_eccentricity(bench):
    case = bench.case(project("meyerhof", M=90, H=60, h=1.5, M_L=270))
    assert (case["e_B"].m, case["e_L"].m) == pytest.approx((0.2, 0.3))


def test_a_moment_on_a_strip_is_printed_per_metre(bench):
    assert "=180 kN·m/m" in bench.page(project("vesic", L=None, M=90, H=60, h=1.5)).text


@pytest.mark.parametrize("method", METHODS)
def test_it_does_not_matter_which_side_is_called_b(bench, method):
    one = project(method, H=90, e_B=0.2, water_table=2.5)
    other = project(method, B=3, L=2, H_L=90, e_L=0.2, water_table=2.5)
    assert bench.case(other)["q_ult"].m == pytest.approx(bench.case(one)["q_ult"].m)


def test_a_circle_has_a_squares_factors_and_its_own_area(bench):
    case = bench.case(project("vesic", L=None, shape="circle"))
    assert case["q_ult"].m == pytest.approx(by_hand("vesic", **FOOTING | {"L": 2}))
    assert case["sigma"].m == pytest.approx(900 / pi)


@pytest.mark.parametrize(("length", "phi", "used"), [(5, 40, 43), (None, 40, 43), (4, 40, 40), (5, 34, 34)])
def test_hansens_plane_strain_angle(bench, length, phi, used):
    text = project("hansen", L=length, phi=phi, strain="plane")
    assert bench.case(text)["q_ult"].m == pytest.approx(
        by_hand("hansen", **FOOTING | {"L": length, "phi": used})
    )
    assert ("triaksial tetap digunakan" in bench.page(text).text) == (phi == used)


def test_a_factor_that_does_not_apply_is_dismissed_in_a_phrase(bench):
    page = bench.page(project("hansen", L=None))
    assert "faktor bentuk, inklinasi, kemiringan tanah, dan kemiringan dasar tidak berpengaruh" in page.text
    assert "qult=c·Nc·dc+q′·Nq·dq+0,5·γe·B·Nγ" in page.text
    assert "Karena Df/B=1,5 m/(2 m)=0,75≤1" in page.text


def test_a_set_factor_counts_even_where_the_method_would_dismiss_it(bench):
    plain, halved = (
        bench.case(project("hansen", c=0, Df=0, **more))["q_ult"].m for more in ({}, {"g_gamma": 0.5})
    )
    assert halved == pytest.approx(plain / 2)


def test_a_replaced_factor_waits_for_a_case_that_has_its_load(bench):
    text = project("hansen") + "equations: {i_q: 1 - H/V}\ncases: [{name: a}, {name: b, H: 90 kN}]"
    assert [case["i_q"].m for case in bench.build(text).sections["s"]] == pytest.approx([1, 0.9])


@pytest.mark.parametrize(
    ("method", "inputs", "words"),
    [
        ("meyerhof", {"e_B": 1}, "outside the base: e_B"),
        ("hansen", {"M_L": 1400}, "outside the base: e_L"),
        ("meyerhof", {"H": 600}, "H = 600 kN is past the 579.62 kN"),
        ("vesic", {"phi": 0, "H": 61}, "past the 60 kN"),
        ("hansen", {"H": 540, "c_a": 2}, "past the"),
        ("hansen", {"H": 10, "c_a": 12}, "c_a cannot exceed"),
        ("hansen", {"H": 10, "V": None}, "needs V"),
        ("vesic", {"phi": 48, "H": 990}, "cannot carry"),
        ("hansen", {"beta": 31}, "beta = 31° is steeper than phi"),
        ("vesic", {"beta": 46, "phi": 0, "c": 90}, "under 45°"),
        ("vesic", {"beta": 15, "phi": 0, "c": 1.5, "Df": 0}, "too steep"),
        ("hansen", {"beta": 25, "eta": 70}, "beta + eta"),
        ("vesic", {"eta": 70, "phi": 45}, "eta·tan(phi)"),
        ("meyerhof", {"beta": 10}, "no input 'beta'"),
        ("vesic", {"L": None, "e_L": 0.1}, "no length for e_L"),
        ("vesic", {"L": None, "shape": "circle", "e_B": 0.1}, "circle"),
        ("vesic", {"shape": "square"}, "no length other than B"),
    ],
)
def test_refusals(bench, method, inputs, words):
    assert words in bench.refusal(project(method, **inputs)).diagnostics[0].message


def test_a_method_says_so_when_it_is_handed_what_it_ignores(bench):
    text = f"given: {{{typed(FOOTING | {'H': 50, 'beta': 5, 'shape': 'rectangle'})}}}\n"
    text += "sections: [{method: terzaghi}, {method: meyerhof}, {method: hansen}]"
    assert (
        bench.warnings(text)
        == "this method takes no account of H, beta | this method takes no account of beta"
    )


WORSE = {
    "H": lambda x: x["H"] + 0.02 * x["V"],
    "H_L": lambda x: x["H_L"] + 0.02 * x["V"],
    "e_B": lambda x: x["e_B"] + 0.03 * x["B"],
    "e_L": lambda x: x["e_L"] + 0.03 * x["L"],
    "water_table": lambda x: max(x["water_table"] - 0.4, 0),
}


def random_footing(random, method):
    def sometimes(most):
        return round(random.choice([0, random.uniform(0, most)]), 3)

    width, phi = (
        round(random.uniform(0.6, 4), 2),
        random.choice([0, random.randint(1, 42), random.randint(25, 42)]),
    )
    inputs = {"B": width, "L": round(width * random.choice([1, random.uniform(1, 4)]), 2), "Df": sometimes(4)}
    inputs |= {
        "gamma": 18,
        "phi": phi,
        "c": sometimes(30) if phi else random.randint(15, 90),
        "V": 200 * width**2,
    }
    inputs |= {name: sometimes(inputs["V"] * 0.3 * (tan(radians(phi)) + 0.1)) for name in ("H", "H_L")}
    inputs |= {
        "e_B": sometimes(0.3 * width),
        "e_L": sometimes(0.35 * inputs["L"]),
        "water_table": sometimes(7),
    }
    return inputs | ({} if method == "meyerhof" else {"beta": sometimes(phi or 40), "eta": sometimes(15)})


@settings(max_examples=80)
@given(st.randoms(use_true_random=True), st.sampled_from(METHODS))
def test_more_load_or_higher_water_never_raises_the_capacity(bench, random, method):
    def carries(inputs):
        try:
            text = f"method: {method}\ngiven: {{{typed({k: f'{v:.5f}' for k, v in inputs.items()})}}}"
            (case,) = geodoc.build(bench.write(text)).sections["s"]  # with no page, which would take minutes
        except geodoc.ProjectError as error:
            assert re.search("outside the base|can carry|cannot carry|too steep", str(error))  # noqa: PT017
            return 0
        return (case["q_ult"] * case["A_prime"]).m_as("kN")

    inputs = random_footing(random, method)
    before = carries(inputs)
    for name, worse in WORSE.items():
        assert carries(inputs | {name: worse(inputs)}) <= before * (1 + 1e-12), (name, inputs)


def test_water_does_not_relieve_a_clay_slope_of_its_weight(bench):
    dry, wet = (
        bench.case(project("vesic", phi=0, c=60, beta=20, water_table=z))["q_ult"].m for z in (9, 1.5)
    )
    assert wet == pytest.approx(dry)


def test_hansens_shape_factor_has_the_sine_unless_the_textbook_is_asked_for(bench):
    text = (
        "method: hansen\ngiven: {shape: square, B: 2 m, Df: 1.5 m, gamma: 18 kN/m³, c: 0 kPa, phi: 40°, %s}"
    )
    assert bench.case(text % "")["s_q"].m == pytest.approx(1.643, abs=5e-4)  # UFC 3-220-20, Table 5-8
    assert bench.case(text % "s_q_rule: textbook")["s_q"].m == pytest.approx(1.839, abs=5e-4)


def test_meyerhofs_depth_factor_has_a_limit(bench):
    text = "method: meyerhof\ngiven: {B: 0.8 m, Df: 6 m, gamma: 17 kN/m³, c: 50 kPa, phi: 0°}"
    assert bench.case(text)["d_c"].m == pytest.approx(1.5)  # EM 1110-1-1905, Table 5-4


@pytest.mark.parametrize(
    ("cover", "load", "is_warned"),
    [("c_u: 5 kPa", "", True), ("c_u: 5 kPa", "V: 100 kN/m", False), ("c: 5 kPa, phi: 28°", "", False)],
)
def test_depth_factors_earned_in_weak_soil(bench, cover, load, is_warned):
    layers = (
        f"{{bottom: 2 m, gamma: 11 kN/m³, {cover}}}, {{bottom: 18 m, gamma: 18 kN/m³, c: 0 kPa, phi: 35°}}"
    )
    text = f"soil: {{layers: [{layers}]}}\nmethod: vesic\ngiven: {{B: 2 m, Df: 2 m, {load}}}"
    assert ("depth factors" in bench.warnings(text)) is is_warned
