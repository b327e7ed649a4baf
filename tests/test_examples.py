"""Every example, in every format."""

import io
import json
import os
import pickle
import re
import subprocess
import sys
from collections import Counter, defaultdict
from functools import cache

import pytest

import geodoc
from conclusions import CLAIMS
from conftest import ROOT, has_pango
from geodoc.document import blocks, math
from geodoc.drawing_ahead import _drawings, _order
from geodoc.figures import canvas
from geodoc.figures.fingerprint import fingerprint
from geodoc.writers import pictures
from page import Page, assert_lines_work_out, calculate, is_one_number, last_digit, unit_size
from paper import Paper, assert_inside_the_margins
from printed import unprinted
from word import WordFile, assert_well_formed

EXAMPLES = sorted((ROOT / "projects").glob("*.yaml"))
# WeasyPrint is slow, so it sets only these, which between them have every kind of block, page and part.
BY_WEASYPRINT = ("bab5", "skripsi", "fondasi-telapak", "lereng-jalan", "persamaan-sendiri", "periksa-bab5")
DRAWN_FOR_WORD = ("mulai", "tiang-spt")
BLANK = canvas.render(lambda figure: None, 3, "png")
THESIS, CONSULTANT = (4, 3, 4, 3), (3, 2.5, 3, 2)  # cm: top, bottom, left, right


verified = cache(geodoc.verify)


class Example:
    def __init__(self, path):
        text = path.read_text(encoding="utf-8")
        self.is_an_audit = "claims:" in text
        self.report = verified(path) if self.is_an_audit else geodoc.build(path)
        self.name = path.stem
        self.page = Page(self.report.render("html"))
        self.is_consultants = bool(re.search("style: .*laporan", text))
        self.paper = cache(lambda engine: Paper(self.report.render("pdf", engine=engine)))
        self.engines = ["typst", *(["weasyprint"] if self.name in BY_WEASYPRINT and has_pango() else [])]
        self.word = cache(self._word)

    def _word(self):
        """The page has drawn each figure already, so most examples take a blank one here."""
        with pytest.MonkeyPatch.context() as patch:
            if self.name not in DRAWN_FOR_WORD:
                patch.setattr(pictures, "drawn", lambda *_: BLANK)
            return WordFile(self.report.render("docx"))


@pytest.fixture(scope="module", params=EXAMPLES, ids=lambda path: path.stem)
def example(request):
    return Example(request.param)


def quantities(element):
    """The numbers and units of the mathematics and the tables, in order, each number with its unit."""
    if element.tag == "mrow" and element.children[0].tag == "mn" and "unit" in element.children[-1].classes:
        return [element.text]
    if element.tag == "mn" or "unit" in element.classes or (element.tag == "td" and not element.children):
        return [element.text]
    inner = (child for child in element.children if child.tag not in ("svg", "figure"))  # a figure may float
    return [text for child in inner for text in quantities(child)]


def assert_same_quantities(page, text):
    assert_in_order(quantities(page), without_hyphens(text))
    assert_in_order([it for figure in page.all("figure") for it in quantities(figure)], without_hyphens(text))
    assert decimals(text) <= decimals(page.text)


def assert_in_order(expected, text):
    solid, place = "".join(text.split()), 0
    for wanted in expected:
        found = solid.find("".join(wanted.split()).replace("-", ""), place)
        assert found >= 0, f"{wanted} is missing after {solid[place - 60 : place + 60]}"
        place = found + len("".join(wanted.split()).replace("-", ""))


def decimals(text):
    return set(re.findall(r"[0-9],[0-9]{2}", text))


def without_hyphens(text):
    """PDFium takes a hyphen at the end of a line for a break in a word."""
    return re.sub("[-\\x02\\ufffe]", "", text)


def test_every_line_of_an_example_works_out(example):
    assert assert_lines_work_out(example.page) >= 10
    assert_lines_work_out(example.page.workings)
    assert "tidak dapat ditampilkan" not in example.page.workings.text


def test_every_record_of_an_example_is_printed(example):
    audited = ROOT / "projects" / f"{example.name}.yaml"
    assert unprinted(geodoc.build(audited) if example.is_an_audit else example.report) == []


def test_an_examples_conclusions_agree_with_its_results(example):
    before, heading, conclusions = re.match(r"(.*)(Kesimpulan|Pembahasan)(.*)|", example.page.text).groups("")
    assert bool(heading) or example.name not in CLAIMS
    quoted = re.findall(r"(?<!Tabel )\b\d+,\d+", re.split("DAFTAR PUSTAKA|LAMPIRAN", conclusions)[0])
    printed = [float(it.replace(",", ".")) for it in re.findall(r"\d+(?:,\d+)?", before)]
    for number in set(quoted):
        last = 10.0 ** -len(number.partition(",")[2])
        assert any(abs(it - float(number.replace(",", "."))) <= 0.51 * last for it in printed), number
    if example.name in CLAIMS:
        held = [bool(claim) for claim in CLAIMS[example.name](example.report.sections)]
        assert held == [True] * len(held)


def test_no_symbol_of_an_example_has_two_meanings(example):
    document, meanings = example.report._document, defaultdict(dict)
    maths = (it for chapter in document.chapters for it in blocks.maths_in(chapter.blocks))
    printed = {node for it in maths for node in math.terms(it)}
    for printer in document.trace._shared.printers.values() if document.trace else ():
        for (name, *_), form in list(printer.symbols.items()):
            if form in printed and "." not in name and (words := blocks.text_of(printer.description(name))):
                symbol = printer.general_symbol(name)
                meanings[symbol].setdefault(printer.sense(name), words)
    assert [list(it.values()) for it in meanings.values() if len(set(it.values())) > 1] == []


def test_an_example_prints_every_step_of_its_results_file(example):
    report, page = example.report, example.page
    shown = " ".join(block.text for block in page.all(".display") + page.all(".definitions"))
    found = page.text  # what has no substitution may stand in a sentence or a table
    cases = (
        case
        for section in json.loads(report.render("json")).get("sections", {}).values()
        for case in section["cases"]
    )
    for step in (step for case in cases for step in case.get("steps", [])):
        digits = step["result"]["text"].lstrip("-").partition("e")[0].replace(".", ",")
        assert digits in (found if step["kind"] == "found" else shown), step


def test_an_example_is_one_file_whose_links_all_lead_somewhere(example):
    source = example.page.source
    ids = re.findall(r' id="([^"]+)"', source)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="([^"]*)"', source)) <= {f"#{name}" for name in ids}
    assert all(url.startswith(("#", '"data:')) for url in re.findall(r"url\(([^)]*)", source))
    assert 'font-family:"geodoc-math";src:url("data:font/ttf;base64,AAEAAA' in source


def test_an_example_refers_to_each_of_its_tables_and_figures(example):
    page = example.page
    listed = [link for contents in page.all("nav") for link in contents.all("a")]
    links = Counter(a.attributes["href"] for a in page.all("a")) - Counter(
        a.attributes["href"] for a in listed
    )
    numbered = [block for block in page.all(".table") + page.all("figure") if "id" in block.attributes]
    assert {f"#{block.attributes['id']}" for block in numbered} <= set(links)


def test_a_pdf_has_the_numbers_and_units_of_the_web_page(example):
    assert len(quantities(example.page)) > 100
    for engine in example.engines:
        assert_same_quantities(example.page, example.paper(engine).text)


def test_the_word_file_has_the_numbers_and_units_of_the_web_page(example):
    assert_same_quantities(example.page, example.word().text)


def test_nothing_in_a_pdf_crosses_the_margins(example):
    margins = CONSULTANT if example.is_consultants else THESIS
    for engine in example.engines:
        assert_inside_the_margins(example.paper(engine), margins, has_header=example.is_consultants)


def test_the_word_file_is_well_formed(example):
    assert_well_formed(example.word())


def test_the_same_input_gives_the_same_bytes(tmp_path, engine):
    """In two processes, whose sets iterate in different orders."""
    for seed in "12":
        command = ["build", ROOT / "projects" / "mulai.yaml", "--engine", engine, "-o", tmp_path / seed]
        formats = "pdf,html,docx,json" if engine == "typst" else "pdf"
        settings = os.environ | {
            "PYTHONHASHSEED": seed,
            "SOURCE_DATE_EPOCH": "1700000000",
            "TMPDIR": str(tmp_path),
        }
        subprocess.run([sys.executable, "-m", "geodoc", *command, "--to", formats], env=settings, check=True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["1", "2"]  # and no temporary file is left
    for first in (tmp_path / "1").iterdir():
        assert first.read_bytes() == (tmp_path / "2" / first.name).read_bytes(), first.name
    assert (
        Paper((tmp_path / "1" / "mulai.pdf").read_bytes()).metadata["CreationDate"].startswith("D:20231114")
    )


def test_a_traced_number_is_the_value_that_its_card_tells_of(example):
    """A cell may be in its column's unit, so only numbers in formulas are compared."""
    page, raised = example.page, str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−,", "-0123456789-.")
    traces = json.loads(page.all("script")[0].content[0])["traces"]
    marks = [it for part in (page, page.workings) for it in part.all("mrow") if "data-v" in it.attributes]
    marks = [mark for mark in marks if mark.all(".unit") and is_one_number([mark])]
    assert marks
    for mark in marks:
        amount = traces[int(mark.attributes["data-v"])][5]
        number, power, unit = re.fullmatch(r"(−?[0-9,]+)(?: × 10(\S+))?\s?(.*)", amount).groups()
        full = float(f"{number}e{power or 0}".translate(raised)) * unit_size(unit)
        assert abs(calculate([mark]) - full) <= 0.5001 * last_digit([mark]), (mark.text, amount)


def test_the_audit_of_the_model_chapter():
    """Its Tabel 5.1 is right. The rest are the mistakes that a calculator finds in its section 5.2.2."""
    claims = json.loads(verified(ROOT / "projects" / "periksa-bab5.yaml").render("json"))["claims"]
    assert Counter(it["verdict"] for it in claims if it["section"] == "terzaghi") == {"agrees": 72}
    wrong = [it for it in claims if it["verdict"] == "wrong"]
    assert {"Dr", "phi_cv", "A", "xi", "N_q", "N_gamma", "N_gamma_cv", "q_ult"} <= {
        it["name"] for it in wrong
    }
    slips = {(it["name"], it["slip"]["kind"]) for it in wrong if it["slip"]}
    assert slips == {
        ("xi", "pi_added_to_degrees"),
        ("xi_cv", "pi_added_to_degrees"),
    }
    results = {
        it["case"]: it["verdict"] for it in claims if (it["section"], it["name"]) == ("perkins", "q_ult")
    }
    assert (results[0], results[1]) == ("carried", "wrong")


def test_a_drawing_is_the_same_in_the_process_that_is_sent_it(example):
    jobs, file = _drawings(example.report, ["html"]), io.BytesIO()
    _order(jobs, file)
    assert [fingerprint(draw) for draw, _ in pickle.loads(file.getvalue())] == [
        fingerprint(it) for it, _ in jobs
    ]
