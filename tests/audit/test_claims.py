"""How an author's numbers get in: in the project, or as their own table. The tables are invented."""

import json

import openpyxl
import pytest

import geodoc

SWEEP = "given: {P: 450 kN}\nsweep: {B: [1.5 m, 2 m]}\nsteps: [A = B^2, q = P/A]\nclaims: "
# The second row has 450/4 = 112,5 wrong.
EXPECTED = [(0, "A", "agrees"), (0, "q", "agrees"), (1, "A", "agrees"), (1, "q", "wrong")]
LAYERS = """method: soil_profile
soil: {layers: [{bottom: 2 m, gamma: 17 kN/m³}, {bottom: 5 m, gamma: 19 kN/m³}]}
claims: """


def verified(bench, text, table=None):
    if table is not None:
        (bench.folder / "t.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
    return geodoc.verify(bench.write(text))


def verdicts(*arguments):
    claims = json.loads(verified(*arguments).render("json"))["claims"]
    return [(claim["case"], claim["name"], claim["verdict"]) for claim in claims]


def test_a_case_is_told_by_its_inputs_in_any_unit(bench):
    claims = "[{where: {B: 200 cm}, A: 4 m², q: 121.5 kPa}, {where: {B: 1.5 m}, A: 2.25 m², q: 200 kPa}]"
    assert verdicts(bench, SWEEP + claims) == EXPECTED


@pytest.mark.parametrize(
    ("table", "options"),
    [
        ("B (m),A (m2),q (kPa)\n1.5,2.25,200\n2,4,121.5\n", ""),
        ("Tabel 5.1\n\nNo;B;A;q\n;cm;m²;kN/m²\n1;200;4,00;121,5\n2;150;2,25;200,0\n".encode("utf-16"), ""),
        ("A [m²],q [kPa]\n2.25,200\n4,121.5\n", ""),  # in the order of the cases
        (
            "Lebar (m),Luas (m²),Tekanan\n1.5,2.25,200\n2,4,121.5\n",
            ", columns: {B: Lebar, A: Luas, q: C}, units: {q: kPa}",
        ),
    ],
)
def test_a_table_as_authors_keep_it(bench, table, options):
    assert verdicts(bench, SWEEP + f"{{file: t.csv{options}}}", table) == EXPECTED


@pytest.mark.parametrize(
    ("header", "cells", "units"),
    [
        ("q (x10 kPa)", ("20", "12.15"), "{}"),
        ("q (x10^-3 MPa)", ("200", "121.5"), "{}"),
        ("q (x10^-3 MPa)", ("200", "121.5"), "{q: kPa}"),
    ],
)
def test_a_scale_in_a_header_multiplies_the_claims(bench, header, cells, units):
    table = f"B (m),A (m²),{header}\n1.5,2.25,{cells[0]}\n2,4,{cells[1]}\n"
    assert verdicts(bench, SWEEP + f"{{file: t.csv, columns: {{q: C}}, units: {units}}}", table) == EXPECTED


def test_a_workbook(bench):
    book = openpyxl.Workbook()
    for row in (["Hitungan"], ["B (m)", "A (m²)", "q (kPa)"], [1.5, 2.25, 200], [2, 4, 121.5]):
        book.active.append(row)
    book.save(bench.folder / "t.xlsx")
    assert verdicts(bench, SWEEP + "t.xlsx") == EXPECTED


def test_a_column_that_is_not_read_is_named(bench):
    verification = verified(bench, SWEEP + "t.csv", "B (m),q (kPa),Izin\n1.5,200,7\n2,112.5,8\n")
    assert verification.passed
    assert [warning.message for warning in verification.warnings] == ["column 'Izin' is not checked"]
    assert "tidak diperiksa" in verification.render("html").decode()


def test_a_value_of_one_layer(bench):
    """17 · 2 = 34, and 34 + 19 · 3 = 91."""
    claims = "[{where: {row: 1}, sigma_total: 34 kPa}, {where: {row: 2}, sigma_total: 95 kPa}]"
    found = json.loads(verified(bench, LAYERS + claims).render("json"))["claims"]
    assert {it["row"]: it["verdict"] for it in found} == {1: "agrees", 2: "wrong"}


@pytest.mark.parametrize(
    ("text", "table", "words"),
    [
        (SWEEP.removesuffix("claims: "), None, "nothing to verify"),
        (SWEEP + "[{q: 200 kPa}]", None, "any of 2 cases"),
        (SWEEP + "[{where: {B: 3 m}, q: 50 kPa}]", None, "no case with B = 3 m"),
        (SWEEP + "[{where: {L: 2 m}, q: 50 kPa}]", None, "no input 'L'"),
        (SWEEP + "[{where: {B: 2 m}, qq: 50 kPa}]", None, "no value 'qq'"),
        (SWEEP + "[{where: {B: 2 m}, q: 50}]", None, "not a bare number"),
        (SWEEP + "[{where: {B: 2 m}, q: 50 kN}]", None, "q must be"),
        (SWEEP + "[{where: {B: 2 m}}]", None, "claims no number"),
        (SWEEP + "[{where: {B: 2 m, trial: true}, q: 50 kPa}]", None, "has no iteration"),
        (LAYERS + "[{where: {row: 7}, sigma_total: 34 kPa}]", None, "no row 7"),
        (SWEEP + "missing.csv", None, "missing.csv"),
        (SWEEP + "t.csv", "B (m),Q (KPA)\n2,112.5\n", "found no column"),
        (SWEEP + "t.csv", "x,y\n1,2\n", "found no column"),
        (SWEEP + "t.csv", "B (m),q (kPa)\n2,11o\n", "t.csv:2:2"),
        (SWEEP + "t.csv", "B (m),q (kPa),q (t/m²)\n2,112.5,11.47\n", "could be q"),
        (SWEEP + "{file: t.csv, columns: {q: Tekanan}}", "B (m),A (m²)\n2,4\n", "no column 'Tekanan'"),
        (SWEEP + "{file: t.csv, units: {q: t/m²}}", "B (m),q (kPa)\n2,112.5\n", "the project says t/m²"),
    ],
)
def test_a_claim_in_doubt_is_refused(bench, text, table, words):
    with pytest.raises(geodoc.ProjectError) as caught:
        verified(bench, text, table)
    assert words in str(caught.value)
