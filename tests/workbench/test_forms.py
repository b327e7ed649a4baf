"""Adding a section by its form, and bringing in a table."""

import io
import shutil
from textwrap import dedent

import pytest
from openpyxl import Workbook

import geodoc
from geodoc.methods import METHODS
from geodoc.project.yaml_reader import parse_tree
from geodoc.resources import EXAMPLES
from geodoc.workbench.asking import Refused
from geodoc.workbench.writing import flow, plain
from served import AREA, FOOTING, opened, upload


def add(ask, folder, method, **fields):
    place = next(it["value"] for it in ask("form", method=method)["places"] if it["isChosen"])
    change = ask("section", method=method, place=place, title="", **fields)
    (folder / change["file"]).write_text(change["after"], encoding="utf-8")
    return change


SOIL = """{water_table: 30 m, layers: [{bottom: 40 m, kind: sand, gamma: 18 kN/m³, gamma_sat: 20 kN/m³,
  c: 5 kPa, phi: 30°, N: 20, Dr: 60 %, phi_cv: 31°, c_v: 2 m²/tahun, E: 20 MPa, nu: 0.3, e0: 0.8}]}"""


@pytest.mark.parametrize("method", METHODS)
def test_what_each_methods_form_asks_for_is_enough_to_build(tmp_path, method):
    example = plain(parse_tree(dedent(METHODS[method].example), ""))
    for path in EXAMPLES.glob("*.csv"):
        shutil.copy(path, tmp_path)
    ask = opened(tmp_path, f"geodoc: 1\nsoil: {flow(example['soil']) if 'soil' in example else SOIL}")
    asked = [it for it in ask("form", method=method)["fields"] if it["isUsual"]]
    given = {"Df": "1 m", **example.get("given", {})}
    values = {it["name"]: it.get("example") or given[it["name"]] for it in asked}
    values |= {"elements": "100"} if method == "slope_fem" else {}
    add(ask, tmp_path, method, values=values, units={it["name"]: it.get("units", [""])[0] for it in asked})
    assert len(geodoc.build(tmp_path / "proyek.yaml").sections[method]) == 1


def test_a_section_holds_only_what_was_typed_and_stands_before_the_conclusion(tmp_path):
    ask = opened(tmp_path, FOOTING)
    supplied = {it["name"] for it in ask("form", method="vesic")["fields"] if it["supplied"]}
    assert supplied >= {"gamma", "c", "phi"}
    values, units = {"B": "1,5; 2", "V": "90 ton", "Df": " "}, {"B": "m", "V": "kN"}
    section = (
        "  - id: vesic\n    title: Metode Vesic\n    method: vesic\n"
        "    given:\n      V: 90 ton\n    sweep:\n      B: [1,5 m, 2 m]\n\n"
    )
    after = add(ask, tmp_path, "vesic", values=values, units=units)["after"]
    assert after == FOOTING.replace("  - title: Kesimpulan", section + "  - title: Kesimpulan")


def test_each_wrong_box_is_named(tmp_path):
    values = {"V": "1.250", "B": "dua", "phi": "95", "shape": "oval", "Df": "2 kPa", "SF": "3"}
    with pytest.raises(Refused) as caught:
        add(opened(tmp_path, FOOTING), tmp_path, "terzaghi", values=values, units={"V": "kN", "phi": "°"})
    assert caught.value.details["fields"].keys() == values.keys() - {"SF"}


def test_a_list_and_an_own_method_in_a_chapters_file(tmp_path):
    own = "methods: {luas: {title: Luas, inputs: {B: {unit: m}}, steps: [A = B^2]}}"
    ask = opened(tmp_path, f"geodoc: 1\n{own}\nchapters: [bab.yaml]")
    (tmp_path / "bab.yaml").write_text(AREA)
    assert add(ask, tmp_path, "luas", values={"B": "5"}, units={"B": "m"})["file"] == "bab.yaml"
    assert geodoc.build(tmp_path / "proyek.yaml").sections["luas"][0]["A"].magnitude == 25
    after = add(ask, tmp_path, "slope", values={"loads": "- {from: 2, to: 4, q: 15 kPa}"})["after"]
    assert after.endswith("      loads:\n        - from: 2\n          to: 4\n          q: 15 kPa\n")


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("sondir-s1.csv", "sondir"),
        ("bor-bh2.csv", "spt"),
        ("oedometer-bh1.csv", "oedometer"),
        ("uji-beban.csv", "load_test"),
    ],
)
def test_a_field_test_is_known_and_leads_to_its_form(tmp_path, name, kind):
    ask, said = opened(tmp_path, AREA), upload(name, (EXAMPLES / name).read_bytes()) | {"companion": "0,01"}
    (tmp_path / name).write_text("another")
    read = ask("table", **said)
    assert (read["kind"], read["error"], len(list(tmp_path.iterdir()))) == (kind, None, 2)
    stored = ask("store", **said, kind=kind, target=read["target"])
    assert stored["stored"] == name.replace(".", "-2.")
    assert stored["stored"] in stored["form"]["values"].values()
    assert (tmp_path / name).read_text() == "another"


def test_a_column_without_a_unit_is_shown_and_can_be_corrected(tmp_path):
    ask = opened(tmp_path, FOOTING)
    said = upload("tanah.csv", "Kedalaman;γ;Lekat (kPa);φ\n9;1,8;7;31\n") | {"kind": "layers"}
    read = ask("table", **said)
    assert read["columns"][read["faultyColumn"]]["role"] == "gamma"
    with pytest.raises(Refused, match="no unit"):
        ask("store", **said, target=read["target"])
    said |= {
        "isDry": True,
        "units": {"gamma": "t/m³"},
        "columns": {"c": "Lekat (kPa)"},
        "target": read["target"],
    }
    columns = [(it["role"], it["unit"], *it["cells"]) for it in ask("table", **said)["columns"]]
    assert columns == [("bottom", "m", "9"), ("gamma", "t/m³", "1,8"), ("c", "kPa", "7"), ("phi", "°", "31")]
    (tmp_path / "proyek.yaml").write_text(ask("store", **said)["change"]["after"], encoding="utf-8")
    assert geodoc.build(tmp_path / "proyek.yaml").sections["section-1"][0]["q"].to(
        "tf/m**2"
    ).m == pytest.approx(2.25)


def sounding(headers):
    rows = "".join(f"0,{2 * it}0\t{10 + it}\t{19 + it}\r\n" for it in range(1, 5))
    return upload("tempelan.tsv", f"Kedalaman\t{headers}\r\n(m)\t(kg/cm2)\t(kg/cm2)\r\n{rows}")


def test_a_sounding_is_known_by_a_field_sheets_headers(tmp_path):
    read = opened(tmp_path, FOOTING)("table", **sounding("Bacaan Konus\tKonus + Gesek"))
    assert (read["kind"], read["error"]) == ("sondir", None)
    assert [(it["role"], it["cells"][0]) for it in read["columns"]] == [
        ("z", "0,20"),
        ("first", "11"),
        ("second", "20"),
    ]


def test_a_table_with_unknown_headers_is_no_soil_and_they_are_named(tmp_path):
    ask, said = opened(tmp_path, FOOTING), sounding("Angka Konus Saja\tAngka Semua")
    read = ask("table", **said, kind="layers")
    with pytest.raises(Refused, match="property of the soil"):
        ask("store", **said, kind="layers", target=read["target"], companion="2")
    assert ask("table", **said)["error"]
    assert "'Angka Konus Saja', 'Angka Semua'" in ask("table", **said, kind="sondir")["error"]["hints"][0]


LAB = "Lokasi : Sleman;;{}\nKedalaman (m);γ (kN/m3);c (kPa)\n9;18;7\n"


@pytest.mark.parametrize(
    ("stated", "depth"),
    [
        ("MAT : -2,20 m", "2,20"),
        ("Muka air tanah;:;1,5;m", "1,5"),
        ("GWL (cm) = 150", "150 cm"),
        ("Kedalaman M.A.T. 3 m", "3"),
        ("Elevasi MAT : 112,5 m", ""),
        ("MAT : +0,50 m", ""),
        ("MAT : 2 - 3 m", ""),
        ("MAT : 6 ft", ""),
        ("MAT : tidak ditemukan", ""),
        ("Format 2", ""),
    ],
)
def test_a_water_table_that_the_sheet_states_is_offered(tmp_path, stated, depth):
    assert (
        opened(tmp_path, FOOTING)("table", **upload("t.csv", LAB.format(stated)))["companion"]["offered"]
        == depth
    )


@pytest.mark.parametrize(
    "soil",
    [
        "soil:\n  water_table: 1 m  # rekaan\n  layers: [{bottom: 8 m}]",
        "soil: {water_table: 1 m, layers: x.csv}",
    ],
)
def test_layers_come_in_only_with_an_answer_about_the_water(tmp_path, soil):
    ask, said = (
        opened(tmp_path, f"geodoc: 1\n{soil}\nsections: [{{text: a}}]\n"),
        upload("t.csv", LAB.format("")),
    )
    said |= {"kind": "layers", "target": ask("table", **said)["target"]}
    with pytest.raises(Refused, match="water table"):
        ask("store", **said)
    assert not (tmp_path / "t.csv").exists()
    for answer, water in (({"companion": "2,2"}, {"water_table": "2,2 m"}), ({"isDry": True}, {})):
        after = ask("store", **said, **answer)["change"]["after"]
        assert plain(parse_tree(after, ""))["soil"] == {"layers": "t.csv", **water}


CLAY = """geodoc: 1
soil:
  water_table: 0 m
  layers: [{bottom: 4 m, gamma: 16 kN/m³, e0: 1.5, Cc: 0.5, OCR: 1, c_v: 2 m²/tahun}]
sections:
  - {title: Rusak, method: terzaghi}
"""


@pytest.mark.parametrize(
    ("method", "name", "value"), [("consolidation_time", "drainage", "double"), ("settlement", "q", "45 kPa")]
)
def test_a_form_asks_for_what_the_build_lacks_and_no_more(tmp_path, method, name, value):
    ask = opened(tmp_path, CLAY)
    fields = {it["name"]: it for it in ask("form", method=method)["fields"]}
    assert fields[name]["isLacking"]
    assert "c_v" not in fields or not fields["c_v"]["isUsual"]
    with pytest.raises(Refused) as caught:
        add(ask, tmp_path, method, tries=True)
    assert name in caught.value.details["fields"]
    assert (tmp_path / "proyek.yaml").read_text(encoding="utf-8") == CLAY
    assert f"{name}: {value}" in add(ask, tmp_path, method, tries=True, values={name: value})["after"]


def test_what_is_known_of_a_sounding_comes_with_its_file(tmp_path):
    shutil.copy(EXAMPLES / "sondir-s1.csv", tmp_path)
    given = "{sondir: sondir-s1.csv, A_sleeve: 150 cm², D: 1 m}"
    ask = opened(tmp_path, f"geodoc: 1\nsections: [{{method: sondir, given: {given}}}]")
    (field,) = (it for it in ask("form", method="pile")["fields"] if it["name"] == "sondir")
    assert [it["beside"] for it in field["options"]] == [{"A_sleeve": "150 cm²"}]


ACROSS = """MAT : 1 m;;;;
Parameter;Simbol;Satuan;Lapisan 1;Lapisan 2
Jenis tanah;;;Lanau;Lempung
Kedalaman dasar lapisan;zb;m;2;8
Berat volume tanah;γ;kN/m³;17,5;18
Kohesi;c;kPa;5;25
Sudut gesek dalam;φ;°;22;10
Indeks pemampatan;Cc;–;–;0,4
Koefisien konsolidasi vertikal;cv;m²/tahun;–;2
"""
ACROSS_IN_SHORT = """MAT : 1 m
Lapisan;1;2
Tebal (m);2;6
γ (kN/m3);17,5;18
c (kPa);5;25
φ;22;10
Cc;-;0,4
Cv (m2/tahun);-;2
"""


@pytest.mark.parametrize("content", [ACROSS, ACROSS_IN_SHORT, "workbook"])
def test_layers_side_by_side_are_turned(tmp_path, content):
    if content == "workbook":
        book, saved = Workbook(), io.BytesIO()
        book.active.append(["Sampul"])
        sheet = book.create_sheet("Tanah")
        for line in ACROSS.replace(",", ".").splitlines():
            sheet.append([float(it) if it[:1].isdigit() else it for it in line.split(";")])
        book.save(saved)
        content = saved.getvalue()
    steps = "[{eq: W = sum(gamma*h), over: layers}, {eq: C = sum(c*h), over: layers}]"
    ask, said = (
        opened(tmp_path, f"geodoc: 1\nsections: [{{id: s, steps: {steps}}}]\n"),
        upload("t.csv", content),
    )
    read = ask("table", **said)
    assert (read["kind"], read["error"], read["companion"]["offered"]) == ("layers", None, "1")
    assert {it["role"]: it["cells"] for it in read["columns"]}.items() >= {
        "Cc": ["", "0,4"],
        "c_v": ["", "2"],
    }.items()
    said |= {key: read[key] for key in ("kind", "sheet", "target")}
    (tmp_path / "proyek.yaml").write_text(
        ask("store", **said, isDry=True)["change"]["after"], encoding="utf-8"
    )
    report = geodoc.build(tmp_path / "proyek.yaml")
    (case,) = report.sections["s"]
    assert (case["W"].m_as("kPa"), case["C"].m_as("kN/m")) == pytest.approx(
        (17.5 * 2 + 18 * 6, 5 * 2 + 25 * 6)
    )
    assert not report.warnings
