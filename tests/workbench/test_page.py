"""The workbench in a real browser."""

import re

import docx
import pytest
from openpyxl import Workbook
from playwright.sync_api import expect

from served import AREA, FOOTING, running

expect.set_options(timeout=15_000)


class Page:
    def __init__(self, page, folder):
        self.it, self.project = page, folder / "proyek.yaml"
        self.editor, self.status = page.locator(".editor textarea:visible"), page.locator(".status")
        self.report = page.frame_locator("iframe:not(.loading)")

    def press(self, name):
        self.it.get_by_role("button", name=re.compile(f"^{name}")).click()

    def retype(self, old, new):
        start = self.editor.input_value().index(old)
        self.editor.evaluate(
            "(it, ends) => { it.focus(); it.setSelectionRange(...ends); }", [start, start + len(old)]
        )
        self.it.keyboard.insert_text(new)

    def shows(self, pattern):
        expect(self.report.locator("body")).to_contain_text(re.compile(pattern))


@pytest.fixture
def page(browser, tmp_path):
    context, errors = browser.new_context(viewport={"width": 1366, "height": 680}), []
    context.set_default_timeout(15_000)
    context.on("weberror", lambda it: errors.append(it.error))
    yield Page(context.new_page(), tmp_path)
    context.close()
    assert errors == []


@pytest.fixture
def server(page, tmp_path):
    page.project.write_text(AREA)
    with running(tmp_path) as server:
        page.it.goto(server.url)
        page.shows(r"9\s*m²")
        yield server


def test_from_an_empty_folder_and_a_workbook_to_a_chapter_in_word(page, tmp_path, tmp_path_factory):
    book, workbook = Workbook(), tmp_path_factory.mktemp("lab") / "lab.xlsx"
    for row in (
        ["Uji lab"],
        ["Kedalaman (m)", "Jenis tanah", "γ", "c (kPa)", "φ"],
        [9, "Pasir Kulon", 18, 0, 31],
    ):
        book.active.append(row)
    book.save(workbook)
    with running(tmp_path) as server:
        page.it.goto(server.url)
        page.press("Proyek kosong")
        page.press("Masukkan data Excel")
        page.it.locator("input[type=file]").set_input_files(workbook)
        expect(page.it.get_by_role("button", name="Gunakan data ini")).to_be_disabled()
        page.it.get_by_label("Satuan kolom C").select_option("kN/m³")
        assert not (tmp_path / "lab.xlsx").exists()
        expect(page.it.locator(".read")).to_be_visible()
        page.press("Gunakan data ini")
        expect(page.it.locator("dialog .alert")).to_contain_text("muka air tanah")
        page.it.keyboard.type("12")
        page.press("Gunakan data ini")  # once, straight from the box
        expect(page.editor).to_have_value(re.compile("water_table: 12 m"))
        page.press("Tambah subbab")
        page.press("Metode Terzaghi")
        page.it.locator("#input-shape").select_option("square")
        for name, value in {"B": "1,5; 2", "Df": "satu", "V": "900"}.items():
            page.it.locator(f"#input-{name}").fill(value)
        expect(page.it.locator("#input-phi")).to_be_hidden()
        page.press("Tambahkan")
        expect(page.it.locator("#input-Df")).to_have_attribute("aria-invalid", "true")
        page.it.locator("#input-Df").fill("1")
        page.press("Tambahkan")
        expect(page.it.locator(".messages .check")).to_contain_text("TIDAK AMAN")
        page.retype("Metode Terzaghi", "Fondasi Gudang")
        with page.it.expect_download() as download:
            page.press("Unduh Word")
        words = "".join(docx.Document(download.value.path()).element.itertext())
    assert download.value.suggested_filename == f"{tmp_path.name}.docx"
    assert [
        it for it in ("Fondasi Gudang", "lab.xlsx", "TIDAK.AMAN", "900") if not re.search(it, words)
    ] == []


def test_a_slip_is_marked_mended_and_undone(page, server):
    page.retype("B: 3 m", "B = 4 m")
    expect(page.it.locator("[data-notice=error]")).to_have_text("      B = 4 m")
    expect(page.it.locator(".stale")).to_contain_text("laporan lama")
    page.press("Perbaiki")
    page.shows(r"16\s*m²")
    expect(page.it.locator(".stale")).to_be_hidden()
    page.it.keyboard.press("Control+z")
    expect(page.editor).to_have_value(AREA.replace("B: 3", "B = 4"))
    page.retype("B = 4 m", "B: 4 m")
    for key in ("Enter", "Tab", "Shift+Tab", "x"):
        page.it.keyboard.press(key)
    expect(page.editor).to_have_value(AREA.replace("3 m", "4 m\n      x"))


def test_a_save_elsewhere_is_followed_in_place_and_an_input_leads_to_its_file(page, server, tmp_path):
    def write(words, width):
        prose = f"sections:\n  - {{title: Awal, text: {'kata ' * words}}}\n"
        chapter = AREA.replace("sections:\n", prose).replace("3 m", width) + f"  - text: {'akhir ' * 600}\n"
        (tmp_path / "bab.yaml").write_text(chapter)

    write(600, "5 m")
    page.project.write_text("geodoc: 1\nchapters: [bab.yaml]\n")
    page.shows(r"25\s*m²")
    expect(page.editor).to_have_value(re.compile("chapters"))
    heading = page.report.locator("h2", has_text="Pelat")
    heading.evaluate("it => scrollBy(0, it.getBoundingClientRect().top - 40)")
    write(900, "7 m")
    page.shows(r"49\s*m²")
    assert heading.evaluate("it => it.getBoundingClientRect().top") == pytest.approx(40, abs=2)
    page.report.locator(".substituted [data-v]", has_text="7").first.click()
    expect(page.it.locator(".found:visible")).to_have_text("      B: 7 m")
    page.press("proyek.yaml")
    page.report.locator("[data-step] .left [data-v]").first.click()
    page.report.locator(".panel .entry").first.click()
    expect(page.it.locator(".found:visible")).to_have_text("      B: 7 m")


def test_a_place_far_down_is_kept_though_the_steps_above_it_are_not_laid_out(page, server):
    def write(width):
        cases = f"  - {{sweep: {{x: {list(range(1, 61))}}}, worked: all, steps: [y = x/(1 + x/2)]}}\n"
        page.project.write_text(
            AREA.replace("sections:\n", f"sections:\n{cases}").replace("3 m", width) + cases
        )

    write("5 m")
    page.shows(r"25\s*m²")
    heading = page.report.locator("h2", has_text="Pelat")
    place = "it => new Promise((done) => setTimeout(() => done(it.getBoundingClientRect().top), 200))"
    for _ in range(2):  # the steps that come into view take their true heights
        heading.evaluate("it => scrollBy(0, it.getBoundingClientRect().top - 300)")
        before = heading.evaluate(place)
    write("7 m")
    page.shows(r"49\s*m²")
    assert heading.evaluate(place) == pytest.approx(before, abs=2)


def test_nothing_typed_is_lost_to_a_closed_tab_or_another_editor(page, server, tmp_path):
    page.it.route("**/save", lambda route: route.abort())
    page.retype("3 m", "4 m")
    expect(page.it.locator(".trouble")).to_contain_text("geodoc telah berhenti")
    context = page.it.context
    page.project.write_text(AREA.replace("3 m", "5 m"))
    page.it.close()
    again = Page(context.new_page(), tmp_path)
    again.it.goto(server.url)
    again.press("Pakai ketikan di halaman ini")
    again.shows(r"16\s*m²")
    assert "5 m" in (tmp_path / "proyek-salinan.yaml").read_text()


def test_pasted_cells_a_dropped_file_and_the_switch_of_language(page, server, tmp_path):
    page.press("English")
    expect(page.status).to_have_text("Saved")
    page.it.reload()
    page.it.context.grant_permissions(["clipboard-write"])
    page.editor.click()
    page.it.evaluate("it => navigator.clipboard.writeText(it)", "Kedalaman\tN\n2\t4\n4\t9\n6\t21\n")
    page.it.keyboard.press("Control+v")
    expect(page.it.get_by_label("This table holds")).to_have_value("spt")
    page.press("Use this data")
    page.it.locator("#input-ER").fill("70")
    page.press("Add it")
    expect(page.editor).to_have_value(re.compile("spt: tempelan.tsv\n      ER: 70 %"))
    assert (tmp_path / "tempelan.tsv").read_text().endswith("6\t21\n")

    carried = page.it.evaluate_handle("new DataTransfer()")
    carried.evaluate("(it, text) => it.items.add(new File([text], 's.csv'))", "z;qc (MPa)\n1;2\n2;3")
    page.editor.dispatch_event("dragenter", {"dataTransfer": carried})
    page.it.locator(".drop:visible").dispatch_event("drop", {"dataTransfer": carried})
    expect(page.it.get_by_label("This table holds")).to_have_value("sondir")


def test_the_reports_frame_runs_no_strangers_script_and_cannot_learn_the_token(page, server, tmp_path):
    (tmp_path / "gaya").mkdir()
    (tmp_path / "gaya" / "page.html.j2").write_text(
        "<p>asing</p><script>document.body.append('ran')</script>"
    )
    page.project.write_text(f"{AREA}templates: gaya\n")
    page.shows("asing")
    seen = page.report.locator("body").evaluate(
        """body => Promise.all([
          () => body.innerText, () => location.href, () => document.referrer, () => document.baseURI,
          () => parent.location.href, () => localStorage.length, () => document.cookie,
          () => fetch("/words"),
        ].map(async (look) => { try { return String(await look()); } catch { return "refused"; } }))"""
    )
    assert (seen[0], seen[4:]) == ("asing", ["refused"] * 4)
    assert server.token not in "".join(seen)


def test_a_form_marks_what_is_lacking_and_a_second_press_goes_on(page, server, tmp_path):
    (tmp_path / "s.csv").write_text("z;PK;JP\n0,2;10;15\n0,4;12;18\n")
    page.project.write_text(AREA + "  - {method: sondir, given: {sondir: s.csv, A_sleeve: 150 cm²}}\n")
    expect(page.editor).to_have_value(re.compile("A_sleeve"))
    page.press("Tambah subbab")
    page.press("Tiang Tunggal")
    page.it.locator("#input-sondir").select_option("s.csv")
    expect(page.it.locator("#input-A_sleeve")).to_have_value("150 cm²")
    page.press("Tambahkan")
    expect(page.it.locator("#input-D")).to_have_attribute("aria-invalid", "true")
    page.press("Tambahkan")
    expect(page.editor).to_have_value(re.compile("method: pile"))


# All that a reader can see or point at, without what the script adds as the reader moves about.
READ = """() => {
  const body = document.body.cloneNode(true);
  for (const it of body.querySelectorAll("script, .card, .panel")) it.remove();
  for (const it of body.querySelectorAll("[tabindex]")) it.removeAttribute("tabindex");
  return document.querySelector("style").textContent + body.innerHTML.replace(/>\\n+</g, "><").trim();
}"""
EDITS = [
    ("B: 2 m", "B: 2,5 m"),
    ("Df: 1,25 m", "Df: 1,25 m\n      V: 9000 kN"),
    ("  # tentang tapak", "  - {title: Awal, text: '1. satu\n\n\n    2. dua', steps: [x = 2*3]}"),
    ("      B: 2,5 m", "    sweep: {B: [1 m, 2 m, 3 m]}\n    worked: all"),
    ("[1 m, 2 m, 3 m]", "[3 m, 1 m]"),
    ("square", "circle"),
    ("steps: [x = 2*3]", "steps: [x = 2*3], notation: {x: {description: enam}}"),
    ("  - title: Kesimpulan\n    text: Selesai.\n", ""),
]


def test_a_report_that_is_changed_in_place_equals_one_that_is_loaded_anew(page, tmp_path):
    text = FOOTING.replace("Fondasi", "Fondasi 0")
    page.project.write_text(text)
    with running(tmp_path) as server:
        page.it.goto(server.url)
        page.shows("Fondasi 0|FONDASI 0")
        first, fresh = page.it.frames[1], page.it.context.new_page()
        for turn, (old, new) in enumerate(EDITS, 1):
            assert old in text
            text = text.replace(old, new).replace(f"Fondasi {turn - 1}", f"Fondasi {turn}")
            page.project.write_text(text)
            expect(page.it).to_have_title(re.compile(f"Fondasi {turn}"))
            fresh.goto(server.url)
            fresh.wait_for_selector("iframe:not(.loading)")
            assert page.it.frames[1].evaluate(READ) == fresh.frames[1].evaluate(READ)
        assert page.it.frames[1] is first
        page.it.bring_to_front()
        page.report.locator(".definitions [data-v]", has_text="1,25").first.hover()
        expect(page.report.locator(".card")).to_contain_text("Df: 1,25 m")


def test_a_row_of_a_long_table_keeps_its_place_though_its_verdict_changes(page, server):
    def write(limit):
        steps = f"steps: [y = x/(1 + x/2) + {limit}, check: x < {limit}]"
        page.project.write_text(f"{AREA}  - {{sweep: {{x: {list(range(1, 121))}}}, worked: all, {steps}}}\n")
        page.shows(f"< ?{limit}")

    write(55)
    row = page.report.locator(".table tbody tr").nth(60)
    place = "it => new Promise((done) => setTimeout(() => done(it.getBoundingClientRect().top), 200))"
    for _ in range(2):
        row.evaluate("it => scrollBy(0, it.getBoundingClientRect().top - 40)")
        before = row.evaluate(place)
    write(77)
    assert row.evaluate(place) == pytest.approx(before, abs=2)
