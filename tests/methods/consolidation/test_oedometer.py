"""Readings are made from Terzaghi's series, with seating, creep and noise, so the true c_v is known."""

from math import log10

import numpy as np
import pytest

from page import assert_lines_work_out

BY_HAND = np.array([0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440])
BY_LOGGER = np.r_[0:600, 600:86401:30] / 60
MINUTES_A_YEAR = 365.25 * 1440


def compression(minutes, c_v, creep=0.05, noise=0.0, seed=0, path=0.0095):
    """In mm, for 1 mm of primary consolidation."""
    factor, m = c_v / MINUTES_A_YEAR * minutes / path**2, (2 * np.arange(300) + 1) * np.pi / 2
    degree = 1 - (2 / m**2 * np.exp(-np.outer(factor, m**2))).sum(axis=1)
    scatter = np.random.default_rng(seed).normal(0, noise, len(minutes))
    return np.where(minutes > 0, 0.05 + degree + creep * np.log10(1 + factor) + scatter, 0)


def one_step(bench, minutes, dial, given="", header="Waktu (menit),Bacaan arloji (mm)"):
    rows = "".join(f"{time:.5f},{reading:.4f}\n" for time, reading in zip(minutes, dial, strict=True))
    (bench.folder / "o.csv").write_text(f"{header}\n{rows}", encoding="utf-8")
    return f"method: oedometer\ngiven: {{readings: o.csv, H_dr: 9.5 mm, {given}}}"


def coefficients(case):
    return [case[name].m_as("m**2/year") for name in ("c_v_casagrande", "c_v_taylor")]


@pytest.mark.parametrize("times", [BY_HAND, BY_LOGGER], ids=["by hand", "by logger"])
@pytest.mark.parametrize("sign", [1, -1], ids=["rising", "falling"])
def test_both_constructions_recover_c_v_over_a_hundredfold_range(bench, times, sign):
    for seed, c_v in enumerate(np.geomspace(0.16, 16, 21 if times is BY_HAND else 5)):
        dial = 5 + sign * compression(times, c_v, creep=0.03 * (seed % 4), noise=0.002, seed=seed).round(3)
        assert coefficients(bench.case(one_step(bench, times, dial))) == pytest.approx([c_v, c_v], rel=0.12)


def test_the_picks_of_an_ideal_curve(bench):
    text = one_step(bench, BY_HAND, 10 - compression(BY_HAND, 1.6, creep=0))
    case = bench.case(text)
    picks = [case[name].m_as("mm") for name in ("R_0", "R_50", "R_100", "R_0_taylor", "R_90")]
    assert picks == pytest.approx([9.95, 9.45, 8.95, 9.95, 9.05], abs=0.006)
    assert case["c_v"] == min(case["c_v_casagrande"], case["c_v_taylor"])
    assert assert_lines_work_out(bench.page(text)) >= 6


def test_a_ruler_on_the_drawings_finds_the_picks(bench, figures):
    text = one_step(bench, BY_HAND, 10 - compression(BY_HAND, 1.6))
    case = bench.case(text)
    bench.page(text)
    by_log, by_root = ([line.get_xydata() for line in figure.axes[0].lines] for figure in figures)
    tangent, secondary = (np.polyfit(np.log10(ends[:, 0]), ends[:, 1], 1) for ends in by_log[2:4])
    meeting = np.roots(tangent - secondary)[0]
    assert np.polyval(tangent, meeting) == pytest.approx(case["R_100"].m_as("mm"))
    curve = by_log[0]
    at_half = np.interp(log10(case["t_50"].m_as("minute")), np.log10(curve[:, 0]), curve[:, 1])
    assert at_half == pytest.approx(case["R_50"].m_as("mm"), abs=1e-3)
    straight, flatter = (np.polyfit(*ends.T, 1) for ends in by_root[2:4])
    assert straight[0] / flatter[0] == pytest.approx(1.15)
    assert np.polyval(flatter, case["t_90"].m_as("minute") ** 0.5) == pytest.approx(case["R_90"].m_as("mm"))
    assert all(figure.axes[0].get_ylim()[0] < figure.axes[0].get_ylim()[1] for figure in figures)


@pytest.mark.parametrize("times", [BY_HAND, BY_LOGGER], ids=["by hand", "by logger"])
@pytest.mark.parametrize("stop", [0.1, 0.3, 0.6])  # time factors: 36 %, 61 % and 82 %
def test_a_test_that_stopped_early_gives_no_c_v(bench, times, stop):
    for seed, c_v in enumerate((0.1, 0.25, 0.6)):
        kept = times[times * c_v / MINUTES_A_YEAR / 0.0095**2 <= stop]
        error = bench.refusal(one_step(bench, kept, compression(kept, c_v, noise=0.002, seed=seed)))
        assert "allow no construction" in str(error)
        assert "stopped too early" in str(error) or len(kept) < 7


@pytest.mark.parametrize(
    "dial",
    [np.zeros(15), np.random.default_rng(1).normal(0, 0.05, 15), 0.2 * np.log10(BY_HAND + 1e-3)],
    ids=["still", "noise", "creep alone"],
)
def test_readings_without_primary_consolidation_give_no_c_v(bench, dial):
    assert "allow no construction" in str(bench.refusal(one_step(bench, BY_HAND, dial)))


def test_without_a_secondary_line_taylor_stands_alone(bench):
    text = one_step(bench, BY_HAND[:10], compression(BY_HAND[:10], 1.6))
    case = bench.case(text)
    assert "c_v_casagrande" not in case
    assert case["c_v"].m_as("m**2/year") == pytest.approx(1.6, rel=0.06)
    assert "Casagrande" in bench.warnings(text)
    assert "hanya didasarkan pada cara Taylor" in bench.page(text).text


def test_the_author_can_set_any_pick(bench):
    dial = 10 - compression(BY_HAND, 1.6, creep=0)
    case = bench.case(one_step(bench, BY_HAND, dial, "t_50: 6 menit, t_90: 0.5 jam"))
    per_year = 0.0095**2 * MINUTES_A_YEAR
    assert coefficients(case) == pytest.approx([0.197 * per_year / 6, 0.848 * per_year / 30])
    case = bench.case(one_step(bench, BY_HAND, dial, "t_1: 0.25 menit"))
    assert case["R_0"].m_as("mm") == pytest.approx(2 * dial[2] - dial[4], abs=2e-4)
    # These put R50 on the reading at 8 minutes.
    case = bench.case(
        one_step(bench, BY_HAND, dial, f"R_0: 10 mm, R_100: {2 * round(dial[7], 4) - 10:.4f} mm")
    )
    assert case["t_50"].m_as("minute") == pytest.approx(8, rel=1e-3)
    for pick in (
        "t_tangent: 10 menit",
        "t_secondary: 240 menit",
        "t_straight: 2 menit",
        "R_0_taylor: 9.95 mm",
    ):
        text = one_step(bench, BY_HAND, dial, pick)
        assert coefficients(bench.case(text)) == pytest.approx([1.6, 1.6], rel=0.05)
        assert "(ditetapkan)" in bench.page(text).text
    assert "outside the readings" in str(
        bench.refusal(one_step(bench, BY_HAND, dial, "t_1: 9 jam, construction: casagrande"))
    )


def test_a_pick_by_eye_needs_no_construction(bench):
    text = one_step(
        bench, BY_HAND[:5], compression(BY_HAND[:5], 1.6), "t_50: 6 menit, construction: casagrande"
    )
    assert "ditetapkan" in bench.page(text).text


def test_m_v_and_k_of_one_step(bench):
    given = "e0: 1.2, e1: 1.09, Delta_sigma: 100 kPa, t_50: 6 menit, construction: casagrande"
    case = bench.case(one_step(bench, BY_HAND, compression(BY_HAND, 1.6), given))
    assert case["m_v"].m_as("m**2/kN") == pytest.approx(5e-4)
    assert case["k"].m_as("m/s") == pytest.approx(0.197 * 0.0095**2 / 360 * 5e-4 * 9.81)


@pytest.mark.parametrize("header", ["Arloji", "Bacaan (divisi)", "Arloji (× 0.01 mm)", "Dial (10⁻² mm)"])
def test_a_dial_in_divisions(bench, header):
    dial = 100 * (10 - compression(BY_HAND, 1.6, creep=0))
    assert "divisions" in str(bench.refusal(one_step(bench, BY_HAND, dial, header=f"t (menit),{header}")))
    case = bench.case(one_step(bench, BY_HAND, dial, "division: 0.01 mm", f"t (menit),{header}"))
    assert case["R_100"].m_as("mm") == pytest.approx(8.95, abs=0.006)


@pytest.mark.parametrize(
    "times",
    [
        "0|6 detik|15 dt|30 detik|1 menit|2 mnt|4 menit|8 menit|15 menit|"
        "30 menit|1 jam|2 jam|4 jam|8 jam|24 jam",
        "|".join(f"{s // 3600}:{s // 60 % 60:02}:{s % 60:02}" for s in (BY_HAND * 60).round().astype(int)),
    ],
)
def test_times_as_forms_write_them(bench, times):
    dial = compression(BY_HAND, 1.6)
    expected = coefficients(bench.case(text := one_step(bench, BY_HAND, dial)))
    rows = zip(times.split("|"), BY_HAND**0.5, dial, strict=True)
    content = "Waktu;√t;Pembacaan (mm)\n" + "".join(f"{t};{root:.2f};{r:.4f}\n" for t, root, r in rows)
    (bench.folder / "o.csv").write_text(content, encoding="utf-8")
    assert coefficients(bench.case(text)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("times", "header", "given", "cause"),
    [
        (BY_HAND[::-1] / 30, "t (menit),R (mm)", "", "not later than"),
        (BY_HAND + 540, "t (menit),R (mm)", "", "must count from"),
        (BY_HAND, "Waktu,R (mm)", "", "no unit"),
        (BY_HAND, "t (menit),R (mm)", "division: 0.01 mm", "a length already"),
        (BY_HAND, "t (menit),R (cm)", "H0: 10 mm", "moves further"),
        (BY_HAND, "t (menit),R (mm)", "step: 2", "no such step"),
    ],
)
def test_what_is_in_doubt_is_refused(bench, times, header, given, cause):
    assert cause in str(bench.refusal(one_step(bench, times, compression(BY_HAND, 1.6), given, header)))


# Several steps. The sample follows Cs = 0,08 up to 70 kPa and Cc = 0,8 beyond, from e0 = 2 at 20 mm.

LOADS = (12.5, 25, 50, 100, 200, 400, 100, 25)
C_V = (5, 4, 3, 1, 1.5, 2)


def void_ratio(load, most):
    return 1.99 - 0.08 * log10(load / 12.5) - 0.72 * log10(max(most, 70) / 70)


def several_steps(bench, header, given="", *, resets=False):
    height, start, columns = 20, 0, []
    for number, load in enumerate(LOADS):
        end = 20 * (1 + void_ratio(load, max(LOADS[: number + 1]))) / 3
        course = compression(BY_HAND, (*C_V, 3, 3)[number], path=(height + end) / 4000)
        columns.append(start + course / course[-1] * (height - end))
        height, start = end, 0 if resets else columns[-1][-1]
    rows = (";".join(f"{cell:.4f}" for cell in row) for row in zip(BY_HAND, *columns, strict=True))
    (bench.folder / "o.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    return f"method: oedometer\ngiven: {{readings: o.csv, H0: 20 mm, e0: 2, {given}}}"


BARE = ";".join(map(str, LOADS))
IN_EACH = "t (menit);" + ";".join(f"Beban {load} kPa (mm)" for load in LOADS)


@pytest.mark.parametrize(
    "header",
    [
        IN_EACH,
        f"Tekanan (kPa);{BARE}\nWaktu (menit);Bacaan arloji (mm)",
        f"Waktu (menit);Arloji (mm)\nkPa;{BARE}",
    ],
)
@pytest.mark.parametrize("resets", [False, True])
def test_the_indices_from_a_column_for_each_step(bench, header, resets):
    case = bench.case(several_steps(bench, header, "sigma_v: 50 kPa", resets=resets))
    assert [case["Cc"], case["Cs"]] == pytest.approx([0.8, 0.08], rel=2e-3)
    assert case["sigma_p"].m_as("kPa") == pytest.approx(70, rel=0.2)
    assert case["OCR"] == pytest.approx(case["sigma_p"].m_as("kPa") / 50)
    assert case["step"] == 4  # the slowest
    assert case["c_v"].m_as("m**2/year") == pytest.approx(1, rel=0.06)
    before, after = void_ratio(50, 50), void_ratio(100, 100)
    assert case["m_v"].m_as("1/kPa") == pytest.approx((before - after) / 50 / (1 + before), rel=1e-3)


def test_the_bisector_halves_the_angle_on_the_page(bench, figures):
    page = bench.page(several_steps(bench, IN_EACH))
    assert assert_lines_work_out(page) >= 15
    axes = figures[-1].axes[0]
    level, bisector, tangent = (
        np.arctan2(*np.diff(axes.transData.transform(line.get_xydata()), axis=0)[0][::-1])
        for line in axes.lines[4:7]
    )
    assert level == pytest.approx(0, abs=1e-9)
    assert tangent < -0.1
    assert bisector == pytest.approx(tangent / 2, rel=1e-3)


def test_picks_are_for_the_step_that_is_named(bench):
    assert "name it" in str(bench.refusal(several_steps(bench, IN_EACH, "t_50: 5 menit")))
    text = several_steps(bench, IN_EACH, "t_50: 50 menit, step: 5, step_A: 3, step_B: 6")
    half_times = [float(row[4].replace(",", ".")) for row in bench.page(text).table("tiap tahap")[1:7]]
    assert [time == 50 for time in half_times] == [False] * 4 + [True, False]
    assert bench.case(text)["Cc"] == pytest.approx(
        (void_ratio(50, 50) - void_ratio(400, 400)) / log10(8), rel=1e-3
    )


def test_a_reset_dial_without_its_zero_is_refused(bench):
    text = several_steps(bench, IN_EACH, resets=True)
    file = bench.folder / "o.csv"
    header, _, *rows = file.read_text().splitlines()
    file.write_text("\n".join([header, "0;0", *rows]))
    assert "if the dial was reset" in str(bench.refusal(text))


def test_a_layer_takes_its_properties_from_the_test(bench):
    several_steps(bench, IN_EACH)
    project = """
        soil:
          layers: [{bottom: 1 m, gamma: 20 kN/m3, e0: lab.e0, Cc: %s}]
        sections:
          - {id: s, method: settlement, given: {q: 90 kPa}}
          - {id: lab, title: Uji, method: oedometer, given: {readings: o.csv, H0: 20 mm, e0: 2}}
    """
    assert bench.case(project % "lab.Cc")["S_c"].m_as("m") == pytest.approx(0.8 / 3, rel=2e-3)
    assert "lapisan 1 diambil dari Subbab 1" in bench.page(project % "lab.Cc").text.replace("\xa0", " ")
    assert "must be a bare number" in str(bench.refusal(project % "lab.c_v"))
    assert "no value 'Cx'" in str(bench.refusal(project % "lab.Cx"))


def test_a_doubt_about_the_file_is_warned_of(bench):
    header = "Waktu (menit) (ribuan),Bacaan arloji (mm)"
    project = one_step(bench, BY_HAND, compression(BY_HAND, 1.6), header=header)
    assert "not applied" in bench.warnings(project)
