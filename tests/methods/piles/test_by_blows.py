"""What the pile methods from the SPT share. The logs are invented."""

import pytest

from piles import AREA, ROUND, layers, pile


def test_the_table_by_depth_is_the_pile_at_each_depth(bench):
    at_nine = bench.case(pile("pile_decourt", "L: 9 m"))["Q_ult"].m_as("kN")
    assert at_nine == pytest.approx(AREA * 400 * 30 + ROUND * (120 + 1150 / 3))
    assert f"{at_nine:.2f}".replace(".", ",") in bench.page(pile("pile_decourt", "L: 12 m")).text


@pytest.mark.parametrize("method", ["pile_meyerhof", "pile_reese_wright", "pile_decourt"])
def test_soft_clay_under_the_tip_fails_the_pile(bench, method):
    soil = layers("{bottom: 10 m, kind: sand, N: 30}", "{bottom: 20 m, kind: clay, N: 2}")
    allowed = bench.case(pile(method, "L: 8.9 m", soil))["Q_all"].m_as("kN")
    assert "weak soil" in bench.warnings(pile(method, "L: 8.9 m", soil))
    assert bench.case(pile(method, f"L: 8.9 m, P: {0.9 * allowed:.0f} kN", soil)).safe is False


def test_a_measured_capacity_is_checked_too(bench):
    case = bench.case(pile("pile_decourt", "L: 10 m, P: 900 kN, Q_measured: 2000 kN"))
    assert case["r_measured"].m == pytest.approx(case["Q_ult"].m_as("kN") / 2000)
    assert case["Q_all"].m_as("kN") > 900
    assert case.safe is False


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (pile("pile_meyerhof", "L: 19 m"), "less than 4D"),
        (pile("pile_meyerhof", "L: 4.2 m"), "less than D"),
        (pile("pile_decourt", "L: 15 m"), "15 MPa"),
        (
            pile(
                "pile_decourt",
                "L: 12 m",
                layers(
                    "{name: Timbunan pasir, bottom: 2 m, N: 10}",
                    "{name: Lempung, bottom: 9 m, N: 2}",
                    "{name: Pasir, bottom: 20 m, N: 30}",
                ),
            ),
            "drag",
        ),
    ],
)
def test_warnings(bench, text, warning):
    assert warning in bench.warnings(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (pile("pile_meyerhof", "L: 21 m"), "end of the log"),
        (pile("pile_reese_wright", "L: 9 m, type: driven"), "bored piles"),
        (pile("pile_decourt", "L: 5 m", layers("{bottom: 9 m, N: 9}")), "kind of soil"),
        (pile("pile_decourt", "L: 5 m", layers("{bottom: 9 m, kind: sand}")), "no test and no N"),
        (pile("pile_decourt", "L: 5 m", ""), "needs a bore log"),
    ],
)
def test_refusals(bench, text, cause):
    assert cause in str(bench.refusal(text))


def test_a_logs_own_names_stand_for_the_layers(bench):
    log = "Kedalaman (m);Jenis tanah;N\n2;Lempung;6\n4;;6\n9;Pasir halus;20\n20;Pasir;40\n"
    (bench.folder / "b.csv").write_text(log, encoding="utf-8")
    case = bench.case(pile("pile_meyerhof", "L: 10 m, spt: b.csv", ""))
    assert case["Q_s"].m_as("kN") == pytest.approx(ROUND * 416)


def logged(bench, *tests):
    rows = "".join(f"{z};{name};{count}\n" for z, name, count in tests)
    (bench.folder / "b.csv").write_text(f"Kedalaman (m);Jenis tanah;N\n{rows}", encoding="utf-8")


SOFT_ON_SAND = layers("{name: Lempung lunak, bottom: 10 m}", "{name: Pasir, bottom: 30 m}")


@pytest.mark.parametrize(
    ("tests", "soil", "warning"),
    [
        ([(z, "", 2 if z < 10 else 40) for z in range(2, 21, 2)], SOFT_ON_SAND, "do not fit layer 1"),
        ([(z, "Lempung", 9) for z in range(2, 21, 2)], layers("{kind: sand, bottom: 30 m}"), "do not fit"),
        ([(12, "Pasir", 30), (14, "Pasir", 30)], "", "no test from 0 m to 12 m"),
        ([(2, "", 9), (4, "", 9)], layers("{kind: sand, bottom: 30 m}"), "below the last test"),
        ([(z, "Lempung" if z < 10 else "Gambut", 6) for z in range(2, 21, 2)], "", "peat"),
    ],
)
def test_a_log_that_cannot_stand_for_its_ground(bench, tests, soil, warning):
    logged(bench, *tests)
    assert warning in bench.warnings(pile("pile_reese_wright", "L: 8 m, spt: b.csv", soil))


@pytest.mark.parametrize(
    ("method", "given", "warning"),
    [
        ("pile_group", "rows: 5, columns: 5, a: 1.5 m, Q_all: 600 kN, V: 9000 kN", "the block could fail"),
        ("pile_settlement", "Q_wp: 99 kN, Q_ws: 99 kN, E_p: 25 GPa, E_s: 30 MPa, nu: 0.3, B_g: 6 m", "clay"),
        ("pile_lateral", "M_y: 200 kN·m, phi: 38°, gamma: 9 kN/m³", "layer 1"),
    ],
)
def test_the_later_checks_see_the_log(bench, method, given, warning):
    logged(bench, *((z, "Pasir", 30) if 6 < z <= 14 else (z, "Lempung", 2) for z in range(2, 25, 2)))
    assert warning in bench.warnings(pile(method, f"L: 12 m, spt: b.csv, {given}", ""))


def test_neither_an_ultimate_load_nor_one_past_the_test_reaches_a_group_in_silence(bench):
    text = f"""{layers("{bottom: 30 m, kind: sand, N: 20}")}given: {{D: 0.5 m}}
sections:
  - {{id: t, method: pile_decourt, given: {{L: 10 m, Q_measured: 600 kN}}}}
  - {{method: pile_group, given: {{Q_all: t.Q_s, a: 1.5 m, V: 900 kN}}}}"""
    assert "no safety factor" in bench.warnings(text)
    assert "above the load that the test measured" in bench.warnings(text)


@pytest.mark.parametrize(
    ("layer", "warns"),
    [("name: Pasir", True), ("name: Pasir, kind: clay", False), ("name: Pasir berlempung", False)],
)
def test_sand_that_counts_as_clay_for_its_strength(bench, layer, warns):
    soil = layers(f"{{{layer}, bottom: 20 m, N: 10, c_u: 100 kPa}}")
    assert ("named as sand" in bench.warnings(pile("pile_meyerhof", "L: 8 m", soil))) == warns
