"""Whatever is typed gives a result, or an error with its place."""

import json
import tempfile
from contextlib import suppress
from math import isfinite
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.cbook import is_math_text
from matplotlib.mathtext import MathTextParser

import geodoc
from conftest import ROOT
from geodoc.algebra.parser import parse_statement
from geodoc.diagnostics import Fault
from geodoc.document import blocks as b
from geodoc.figures.labels import label
from geodoc.quantities.numbers import NumberReader
from geodoc.quantities.units import parse_unit

RUNS = 200
NUMBERS = [*"0159.,-−–+eE×x^ \xa0⁰²⁻٣", "10", "000", "e99", "e-99", "9" * 19, "1.500", "0,5"]
UNITS = [
    *"mNgt/*·.()23²⁻¹°%' ",
    "kN",
    "kPa",
    "cm",
    "dt",
    "tahun",
    "^",
    "**",
    "^99",
    "^-99",
    "^0.5",
    "^0",
    "rad",
]
ALGEBRA = [*"abB+-*/^(),<=°%² 012.", "pi", "[m]", "[kPa]", "[", "]", "1e99", "s.a", " and ", "⁻", "10^"]
ALGEBRA += [f"{name}(" for name in ("sqrt", "ln", "exp", "tan", "asin", "max", "sum", "floor", "cosh")]


def typed(*alphabets):
    pieces = st.sampled_from([piece for alphabet in alphabets for piece in alphabet])
    return st.lists(st.one_of(pieces, pieces, pieces, st.characters(codec="utf-8")), max_size=9).map("".join)


def well_formed():
    atoms = st.sampled_from(
        ["a", "b", "B", "0", "2", "0.5", "1e99", "1e-99", "pi", "90°", "[m]", "3 [kPa]", "5%"]
    )
    calls = st.sampled_from([piece for piece in ALGEBRA if piece.endswith("(")] + ["-("])
    return st.recursive(
        atoms,
        lambda inner: (
            st.builds("({}{}{})".format, inner, st.sampled_from("+-*/^"), inner)
            | st.builds("{}{})".format, calls, inner)
        ),
        max_leaves=6,
    )


def builds_or_is_placed(content, further_formats=(), files=None):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "p.yaml")).write_bytes(content)
        for name, text in (files or {}).items():
            Path(folder, name).write_text(text, encoding="utf-8")
        try:
            report = geodoc.build(path)
            assert all(report.render(name, engine="typst") for name in further_formats)
            return json.loads(report.render("json"))["geodoc"] == 1 and b"</html>" in report.render("html")
        except geodoc.ProjectError as error:
            return error.diagnostics and all(
                it.position.line or it.position.file != str(path) for it in error.diagnostics
            )


def section(**fields):
    inputs = {"a": "2", "b": "-0,5", "B": "3 m"} | fields.pop("given", {})
    return json.dumps({"geodoc": 1, "sections": [{"given": inputs, **fields}]}, ensure_ascii=False).encode()


@settings(max_examples=5 * RUNS)
@given(typed(NUMBERS), typed(UNITS))
def test_numbers_and_units(number, unit):
    with suppress(Fault):
        assert isfinite(NumberReader().read(number + unit).number)
    with suppress(Fault):
        assert parse_unit(parse_unit(unit).label.replace(",", ".")).same_size(parse_unit(unit))


@settings(max_examples=5 * RUNS)
@given(typed(ALGEBRA))
def test_an_equations_fault_lies_within_it(text):
    try:
        sides, connectives = parse_statement(text)
        place = len(sides) - len(connectives) - 1
    except Fault as fault:
        place = fault.offset
    assert 0 <= place <= len(text)


@settings(max_examples=RUNS)
@given(st.sampled_from(["1", "2,5", "1e99", "-1e-99", "0"]) | typed(NUMBERS), typed(UNITS))
def test_a_quantity_all_the_way_to_the_page(number, unit):
    assert builds_or_is_placed(section(given={"a": number + unit}, steps=["x = a*B", "y = a^2"]))


@settings(max_examples=RUNS)
@given(well_formed() | typed(ALGEBRA), st.sampled_from(["eq", "check", "solve"]))
def test_an_equation_all_the_way_to_the_page(text, kind):
    step = {"check": f"{text} < a"} if kind == "check" else {"eq": f"x = {text}"}
    step = {"eq": f"{text.replace('b', 'x')} = a", "solve": "x"} if kind == "solve" else step
    assert builds_or_is_placed(section(steps=[step]))


@settings(max_examples=RUNS)
@given(
    st.lists(
        st.tuples(st.integers(0, 700), st.integers(0, 12), typed([*":-[]{}\"'“”#&*!|>\t\n\xa0? "])),
        max_size=2,
    )
)
def test_a_slip_of_the_hand_in_a_project(slips):
    text = (ROOT / "projects" / "mulai.yaml").read_text(encoding="utf-8").partition("geodoc: 1")[2]
    text = "geodoc: 1\nsketches: false" + text.replace("    method: soil_profile\n", "")
    for at, lost, added in slips:
        text = text[:at] + added + text[at + lost :]
    assert builds_or_is_placed(text.encode())


MARKDOWN = [
    *"*_`$#>|[]()!\\-+@&;:{}%\"'<\n ",
    "\n\n",
    "$$",
    "1. ",
    "a",
    "B",
    "^2",
    "```",
    "&#xE001;",
    "&#0;",
    "&#xFFFE;",
]
MARKDOWN += [
    "{{ B }}",
    "{{ B.named }}",
    "{% if B %}",
    "{% endif %}",
    "|a|b|\n|-|-|\n",
    "Tabel t: ",
    "![a](",
    "[a](http://a)",
]
MARKDOWN += ["@terzaghi1943", "$B/2$", "$$a = B$$", '{{ table("t") }}', '{{ section("s") }}']


@settings(max_examples=RUNS)
@given(typed(MARKDOWN), typed(MARKDOWN), st.sampled_from(["title", "label", "text_after"]), st.integers(0, 9))
def test_any_text_in_any_format(text, other, key, choice):
    content = section(id="s", text=text, steps=[{"eq": "x = 2*B", "description": other}], **{key: other})
    assert builds_or_is_placed(content, ["docx", "pdf"][choice : choice + 1])


@settings(max_examples=RUNS)
@given(typed(MARKDOWN), typed(MARKDOWN))
def test_any_words_on_a_figure(upright, italic):
    words = (b.Text(upright), b.Styled("italic", (b.Text(italic),)))
    for line in label(words).split("\n"):
        assert not is_math_text(line) or MathTextParser("path").parse(line).width >= 0


CELLS = [
    "Kedalaman (m)",
    "qc (kg/cm2)",
    "JHP (kg/cm)",
    "N-SPT",
    "Tebal",
    "γ (kN/m3)",
    "B (m)",
    "Jenis Tanah",
    "(m)",
]
CELLS += [
    "",
    "0",
    "0,2",
    "0.4",
    "1",
    "2",
    "18",
    "-1",
    "1e999",
    "1-2",
    ">50",
    "50/10",
    "#REF!",
    "-",
    '"',
    "pasir",
    "nan",
    "a\x01",
    "\ue0010\ue002",
]
READERS = [
    {"method": "sondir", "given": {"sondir": "t.csv"}},
    {"method": "spt", "given": {"spt": "t.csv", "gamma": "18 kN/m3"}},
    {"method": "soil_profile", "soil": {"layers": "t.csv"}},
    {"cases": "t.csv", "steps": ["A = B^2"]},
    {"tables": {"t": {"file": "t.csv"}}, "steps": [{"each": "t", "steps": ["y = 2*z"]}]},
]
HEADERS = [
    "Kedalaman (m);qc (kg/cm2);fs (kg/cm2)",
    "Kedalaman (m);N-SPT;Jenis Tanah",
    "Tebal;γ (kN/m3);B (m)",
    "",
]


@settings(max_examples=RUNS)
@given(
    st.sampled_from(READERS),
    st.sampled_from(HEADERS),
    st.lists(st.lists(st.sampled_from(CELLS), min_size=2, max_size=4).map(";".join), max_size=5),
    st.sampled_from(";\t,"),
)
def test_any_table_in_any_reader(reader, header, rows, delimiter):
    table = "\n".join([header, *rows]).replace(";", delimiter)
    project = json.dumps({"geodoc": 1, "sections": [reader]}).encode()
    assert builds_or_is_placed(project, files={"t.csv": table})
