"""An author's words reach the page as they were meant."""

import re

import pytest

from geodoc.mends import mended


def body(bench, text):
    html = bench.build(text).render("html").decode()
    main = html[html.index("<body>") :].partition("<script")[0]
    return re.sub(r"\s+", " ", main)


def blocks(bench, *lines, style=">"):
    main = body(bench, f"text: {style}\n" + "".join(f"  {line}\n" for line in lines))
    marked = re.sub(r"<(li|tr)\b[^>]*>", r"<p>\1:", main)
    found = (re.sub(r"<[^>]*>", "", it).strip() for it in re.split(r"<p\b[^>]*>", marked)[1:])
    return [it for it in found if it not in ("", "li:")], main


@pytest.mark.parametrize("style", [">", ">-", ""])
def test_a_blank_line_parts_paragraphs(bench, style):
    found, _ = blocks(bench, "Satu", "dua.", "", "Tiga.", style=style)
    assert found == ["Satu dua.", "Tiga."]


@pytest.mark.parametrize("marks", [("1.", "2."), ("1)", "2)"), ("-", "-")])
def test_a_list_keeps_its_items(bench, marks):
    _, main = blocks(bench, "Kesimpulannya:", f"{marks[0]} Fondasi", "aman", f"{marks[1]} Penurunan kecil.")
    assert main.count("<li") == 2
    assert "Fondasi aman" in main


def test_lettered_items_keep_their_lines(bench):
    assert blocks(bench, "Saran:", "a. ukur lagi", "b. gali")[0] == ["Saran:", "a. ukur lagi", "b. gali"]


@pytest.mark.parametrize("lines", [("Lihat lapisan", "1. Di sana lunak."), ("Hasilnya: $a", "- b$ saja.")])
def test_a_sentence_that_is_merely_wrapped_stays_one(bench, lines):
    assert "<li" not in blocks(bench, *lines)[1]


@pytest.mark.parametrize("gap", [[], [""]])
def test_a_table_keeps_its_rows(bench, gap):
    _, main = blocks(bench, "Data berikut.", "| a | b |", *gap, "|---|---|", *gap, "| 1 | 2 |")
    assert main.count("<tr") == 2


@pytest.mark.parametrize(
    "line", ["text: Titik bor #2 dipakai.", "title: Titik #BH-1", "text: Lihat # di peta."]
)
def test_a_hash_does_not_cut_a_text_in_silence(bench, line):
    path = bench.write(line)
    (warning,) = bench.build(line).warnings
    assert "# starts a comment" in warning.message
    whole = mended(path.read_text(encoding="utf-8"), warning).removesuffix("geodoc: 1\n")
    assert bench.warnings(whole) == ""
    assert line.partition(": ")[2] in body(bench, whole)


@pytest.mark.parametrize("line", ["text: Selesai. # catatan", "title: Data # ubah nanti", "text: Data  #2"])
def test_a_comment_is_not_warned_of(bench, line):
    assert bench.warnings(line) == ""


def headings(bench, text):
    found = re.findall(r"<h\d.*?</h\d>", body(bench, text))
    return [" ".join(re.sub(r"<[^>]*>", " ", it).split()) for it in found]


def test_a_title_gets_its_number_once(bench):
    text = """
    chapter: 5
    title: BAB V Analisis
    sections:
      - title: 5.1 Data
        sections: [{title: 5.1.1. Tanah}]
      - title: 2. Hasil
      - title: 1.5 Meter Pertama
      - title: 3 Alternatif
    """
    assert headings(bench, text) == [
        *("BAB V ANALISIS", "5.1 Data", "5.1.1 Tanah"),
        *("5.2 Hasil", "5.3 1.5 Meter Pertama", "5.4 3 Alternatif"),
    ]


def test_a_typed_number_that_the_report_does_not_give_is_warned_of(bench):
    report = bench.build("title: 5.1 Data")
    report.render("html")
    assert [it.message for it in report.warnings] == ["this title is typed as 5.1, but is numbered 1"]


def test_a_table_gets_its_number_once(bench):
    main = body(bench, "sweep: {B: [1 m, 2 m]}\nsteps: [A = B^2]\ntable: {title: Tabel 5.3 Luas}")
    assert "5.3" not in main
    assert "Luas" in main


def test_a_list_without_a_block_sign_keeps_its_items(bench):
    assert blocks(bench, "1. Fondasi aman.", "2. Penurunan kecil.", style="")[1].count("<li") == 2


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("D*L = 0,4*10", "D*L = 0,4*10"),
        ("(a+b)*c*2", "(a+b)*c*2"),
        ("(1 − k)*W* dan B*L *saja*", "(1 − k)<em>W</em> dan B*L <em>saja</em>"),
        ("di*upload*kan *x*2", "di<em>upload</em>kan <em>x</em>2"),
    ],
)
def test_a_star_between_two_factors_multiplies(bench, typed, printed):
    assert printed in body(bench, f"text: {typed}")


WITH_A_RESULT = "given: {B: 2 m, n: 3}\nsteps: [A = B^2]\ntext: >\n  Hasilnya\n  %s saja."


@pytest.mark.parametrize("typed", ["{ s.A }", "{A}", "s.A.max", "[[s.A]]", "{{ A }} m2", "{{ s.A.max }}cm²"])
def test_a_result_that_is_misquoted_is_warned_of_and_mended(bench, typed):
    (warning,) = bench.build(WITH_A_RESULT % typed).warnings
    assert warning.position.line == 7
    whole = mended((bench.folder / "project.yaml").read_text(encoding="utf-8"), warning)
    assert "Hasilnya 4 m² saja" in " ".join(bench.page(whole.removesuffix("geodoc: 1\n")).text.split())


@pytest.mark.parametrize("typed", ["{{ A.number }} m²", "{{ n }} m", "{{ B }} ton", "A", "{a, b}", "`s.A`"])
def test_a_sound_quotation_is_not_warned_of(bench, typed):
    assert bench.warnings(WITH_A_RESULT % typed) == ""


def test_a_wrong_name_in_a_folded_text_is_shown_on_its_line(bench):
    (error,) = bench.refusal(WITH_A_RESULT % "{{ A.maks }}").diagnostics
    assert (error.position.line, error.hints) == (7, ("did you mean max?",))


def test_a_quoted_text_that_ends_in_a_files_name_keeps_its_escapes(bench):
    main = body(bench, 'text: "Baris satu.\\n\\nLihat denah.png"')
    assert "Baris satu.</p>" in main


def test_a_picture_that_is_not_found_is_shown_on_its_line(bench):
    assert bench.refusal("text: |\n  Satu.\n\n  ![Denah](denah.png)").diagnostics[0].position.line == 6
