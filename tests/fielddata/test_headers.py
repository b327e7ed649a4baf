"""What a header means beyond its name. The data are invented."""

from pathlib import Path

import pytest

from geodoc.calc.table_files import as_layers
from geodoc.calc.table_names import naming_of_layers
from geodoc.diagnostics import ProjectError
from geodoc.fielddata import load_test, oedometer, sondir, spt
from geodoc.fielddata.any_table import read_any_table
from geodoc.fielddata.finding import read_table
from geodoc.fielddata.source import Source
from geodoc.language import translated
from geodoc.quantities.units import parse_unit


def source(text, columns=(), **units):
    named = tuple((name, parse_unit(unit)) for name, unit in units.items())
    return Source(Path("t.csv"), content=text.encode(), columns=columns, units=named)


def layer(text, **keys):
    """Gives the first layer, in kN, m and s."""
    table = read_any_table(source(text, **keys), naming_of_layers(()))
    as_layers(table)
    return {name: cell.quantity.number for name, cell in table.rows[0].items() if name != "name"}


@pytest.mark.parametrize(
    "scale",
    ["x10-3", "×10⁻³", "10^-3", "1E-3", "X 10^(-3)", "10-3", "x 0,001", "1x10-3", "*10^−3", "x 1e-03"],
)
@pytest.mark.parametrize(
    "header",
    [
        "z (m);Cv ({} cm2/det)",
        "z (m);Cv (cm2/det) ({})",
        "z (m);Cv {} (cm2/det)",
        "z;Cv\nm;{} cm2/det",
        "z;Cv\n(m);({} cm2/det)",
    ],
)
def test_a_scale_multiplies_the_cells_whatever_unit_is_chosen(header, scale):
    for units in ({}, {"c_v": "cm²/dt"}):
        assert layer(header.format(scale) + "\n4;0,85\n", **units)["c_v"] == pytest.approx(0.85e-7)


def test_a_scale_over_a_group_is_that_of_each():
    read = layer("z;Konsolidasi (x10-3 cm2/det);\n;Cv;Ch\n4;2;3\n")
    assert (read["c_v"], read["c_h"]) == pytest.approx((2e-7, 3e-7))


def test_a_chosen_unit_may_hold_the_scale_but_not_contradict_it():
    text = "z;E (x1000 kPa)\n4;12\n"
    assert layer(text)["E"] == layer(text, E="MPa")["E"] == layer(text, E="kPa")["E"] == 12_000
    with pytest.raises(ProjectError, match="10³ kPa"):
        layer(text, E="t/m²")


@pytest.mark.parametrize("header", ["Cv x 10^4 (cm2/s)", "Cv (x103 cm2/s)"])
def test_a_scale_with_two_meanings_is_refused(header):
    with pytest.raises(ProjectError, match="two ways"):
        layer(f"z;{header}\n4;8\n", columns=(("c_v", "B"),), c_v="cm²/dt")


def test_a_field_test_has_scales_too_but_a_columns_formula_is_none():
    table = read_table(source("Beban (x10 kN);Penurunan (x0,01 mm)\n5;120\n", s="mm"), load_test.LAYOUT)
    assert [it.number for it in load_test.readings(table)[0]] == pytest.approx([50, 0.0012])
    table = read_table(source("z;qc;fs\n;;(JP-PK) x 0,1\nm;kPa;kPa\n1;900;7\n"), sondir.LAYOUT)
    assert [it.number for it in table.read("f_s").values()] == [7]


def test_the_report_tells_of_a_scale(bench):
    (bench.folder / "t.csv").write_text("z;γ (kN/m3);Cv (x10-3 cm2/det)\n4;17;0,85\n", encoding="utf-8")
    report = bench.build("soil: {layers: t.csv}\nmethod: consolidation_time\ngiven: {drainage: double}")
    assert report.sections["s"][0]["t_target"].m_as("s") == pytest.approx(0.848 * 200**2 / 0.85e-3, rel=1e-3)
    assert "dikalikan 10⁻³" in report.render("html").decode()


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("n (%)", "54"),
        ("N (%)", "54"),
        ("n", "0,54"),
        ("Porositas (n)", "54"),
        ("W (gr)", "15"),
        ("e (mm)", "2"),
    ],
)
def test_another_quantity_with_the_same_letter_is_not_read(header, cell):
    assert layer(f"z;c (kPa);{header}\n4;10;{cell}\n") == {"bottom": 4, "c": 10}


def test_porosity_is_no_blow_count_in_a_log_or_by_choice():
    table = read_table(source("z;n (%);N\n2;54;7\n"), spt.LAYOUT)
    assert [count.number for _, count in spt.blow_counts(table)] == [7]
    with pytest.raises(ProjectError, match="counts no blows"):
        spt.blow_counts(read_table(source("z;n\n2;0,54\n"), spt.LAYOUT))
    with pytest.raises(ProjectError, match="is a share"):
        layer("z;n (%)\n2;54\n", columns=(("N", "B"),))


@pytest.mark.parametrize(
    ("header", "is_warned"),
    [("n", True), ("E", True), ("N", False), ("e", False), ("W (%)", False), ("C (kPa)", False)],
)
def test_a_letter_in_the_other_case_is_warned_of_unless_its_unit_fits(bench, header, is_warned):
    (bench.folder / "t.csv").write_text(f"Z;γ (kN/m3);{header}\n4;17;12\n", encoding="utf-8")
    report = bench.build("soil: {layers: t.csv}\nsteps: [{eq: G = sum(gamma*h), over: layers}]")
    assert any("other case" in it.message for it in report.warnings) == is_warned


def test_samples_are_no_layers_and_the_mend_that_is_named_works():
    with pytest.raises(ProjectError) as caught:
        layer("Kedalaman (m);c (kPa)\n1,50 - 2,00;10\n3,50 - 4,00;20\n")
    (error,) = caught.value.diagnostics
    assert "1,50 m" in translated(error.message, "id")
    assert "Kedalaman dasar" in error.hints[0]
    mended = "Sampel;c (kPa);Kedalaman dasar\n1,50 - 2,00;10;3\n3,50 - 4,00;20;6\n"
    assert layer(mended) == {"bottom": 3, "c": 10}
    assert read_any_table(source(mended), naming_of_layers(())).file.unread == []


@pytest.mark.parametrize("above", ["Parameter;Lapisan 1;Lapisan 2", "Jenis tanah;Lanau;Pasir"])
def test_a_build_says_how_to_turn_layers_that_stand_side_by_side(above):
    with pytest.raises(ProjectError, match="Transpose"):
        layer(f"{above}\nKedalaman (m);2;8\nc (kPa);5;0\n")


@pytest.mark.parametrize(
    "header",
    ["Beban E-1 (kN)", "Beban (E-1) (kN)", "Beban 10-15 (kN)", "Beban (kN) (3) x 10", "Beban max 100 (kN)"],
)
def test_what_only_looks_like_a_scale_is_none(header):
    table = read_any_table(source(f"z;{header}\n4;8\n", columns=(("P", "B"),)), naming_of_layers(["P"]))
    assert table.rows[0]["P"].quantity.number == 8


@pytest.mark.parametrize(
    ("header", "c_v"),
    [
        ("Cv (x10)", 80e-4),
        ("Cv [× 10]", 80e-4),
        ("Cv (x10) (cm2/s)", 80e-4),
        ("Cv\n;x10", 80e-4),
        ("Cv (x0,1)", 0.8e-4),
    ],
)
def test_a_bare_tenfold_multiplies_the_cells(header, c_v):
    assert layer(f"z;{header}\n4;8\n", c_v="cm²/dt")["c_v"] == pytest.approx(c_v)


def test_a_bare_tenfold_counts_in_a_field_test_and_without_a_unit():
    assert layer("z;N-SPT (x10)\n4;2\n")["N"] == 20
    table = read_table(source("Beban (x10);Penurunan (mm)\n5;2\n", Q="kN"), load_test.LAYOUT)
    assert [it.number for it in load_test.readings(table)[0]] == pytest.approx([50, 0.002])


@pytest.mark.parametrize(
    ("header", "is_warned"),
    [
        *((f"P ({it})", True) for it in ["x5", "10x", ":10", "1/10", "0,1", "1000", "1000 kN", "ribuan"]),
        *((it, True) for it in ["P x10", "P (kN) x 10", "P/10", "P (kN/1000)"]),
        *((f"P ({it})", False) for it in ["3", "10", "x1", "10 m", "kN"]),
        *((it, False) for it in ["P (A-B) (x10)", "P (kN) (3) x 10", "P 40x40", "P max 100", "P = Q x 10"]),
    ],
)
def test_a_factor_that_is_not_applied_is_warned_of(header, is_warned):
    table = read_any_table(source(f"z;{header}\n4;8\n", (("P", "B"),), P="kN"), naming_of_layers(["P"]))
    assert table.rows[0]["P"].quantity.number == 8
    assert bool(table.file.unapplied) == is_warned


@pytest.mark.parametrize(("header", "is_warned"), [("fs (x0,1)", True), ("fs (JP-PK) (x0,1)", False)])
def test_a_bare_factor_over_a_sondirs_friction_may_only_say_how_it_was_found(bench, header, is_warned):
    text = f"z;qc (kPa/100);{header}\n0,2;9;7\n0,4;9;7\n"
    table = read_table(source(text, f_s="kPa"), sondir.LAYOUT)
    assert [it.number for it in table.read("f_s").values()] == [7, 7]
    (bench.folder / "t.csv").write_text(text, encoding="utf-8")
    project = "method: sondir\ngiven: {sondir: {file: t.csv, units: {fs: kPa}}}"
    assert ("not applied" in bench.warnings(project)) == is_warned
    assert ("tidak diterapkan" in bench.build(project).render("html").decode()) == is_warned


@pytest.mark.parametrize(
    ("given", "cases", "is_warned"),
    [
        ("{d: 3 m}", "t.csv", True),
        ("{}", "t.csv", False),
        ("{d: 3 kN}", "t.csv", False),
        ("{d: 3 m}", "{file: t.csv, columns: {D: B}}", False),
    ],
)
def test_a_letter_in_the_other_case_is_warned_of_where_the_section_has_both(bench, given, cases, is_warned):
    (bench.folder / "t.csv").write_text("Kasus;d (m)\nA;0,4\n", encoding="utf-8")
    report = bench.build(f"given: {given}\ncases: {cases}\nsteps: [r = D/2]")
    assert report.sections["s"][0]["r"].m_as("m") == pytest.approx(0.2)
    assert any("also has d" in it.message for it in report.warnings) == is_warned


def test_a_sections_height_is_a_rival_to_a_rows_thickness_but_not_to_a_layers(bench):
    (bench.folder / "t.csv").write_text("H (m);γ (kN/m3)\n4;17\n", encoding="utf-8")
    steps = "given: {H: 6 m}\nsteps: [{eq: G = sum(gamma*h)/H, over: %s}]\n"
    assert "also has H" in bench.warnings(steps % "t" + "tables: {t: {file: t.csv}}")
    assert "also has" not in bench.warnings(steps % "layers" + "soil: {layers: t.csv}")


def test_the_loads_over_an_oedometers_dials_are_no_factors():
    table = read_table(
        source("Waktu (menit);Bacaan arloji;\nkPa;100;1000\n0;1;2\n1;2;3\n", R="mm"), oedometer.LAYOUT
    )
    table.read("R@1", default_unit="mm"), table.read("R@2", default_unit="mm")
    assert table.unapplied == {}


def test_that_a_sondirs_friction_is_not_multiplied_holds_in_an_own_table_too(bench):
    (bench.folder / "t.csv").write_text("Kedalaman (m);JHP (kg/cm) (x10)\n1;4\n2;9\n", encoding="utf-8")
    text = "tables: {s: {file: t.csv}}\nsteps: [{each: s, steps: [T = 2*JHP]}]"
    assert bench.page(text).table("")[2][-2] == "9"
    assert "not applied" in bench.warnings(text)
