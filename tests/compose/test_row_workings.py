"""What the rows of a table of cases open to, on the web page."""

import pytest

from page import assert_lines_work_out
from workings import WORKINGS, project_of


def rows(page):
    return [row.text for row in page.workings.all(".working")]


def test_every_row_is_worked_but_only_on_the_web_page(bench):
    page = bench.page("sweep: {B: [1.7 m, 2.1 m]}\nsteps: [A = B^2]")
    assert "4,41" in rows(page)[1]
    assert assert_lines_work_out(page.workings) == 2
    assert assert_lines_work_out(page) == 1


def test_a_long_sweep_opens_its_first_rows_and_says_so(bench):
    page = bench.page(f"sweep: {{n: {list(range(1, 61))}}}\nsteps: [x = n^2]")
    assert len(rows(page)) == 50
    assert "50 baris pertama" in page.workings.text
    assert page.table("Hasil")[-1] == ["60", "60", "3600"]


def test_a_row_of_a_comparison_holds_each_method(bench):
    page = bench.page("""method: [hansen, vesic]
given: {shape: strip, Df: 1 m, gamma: 18 kN/m³, c: 0 kPa, phi: 30°}
sweep: {B: [1 m, 2 m]}""")
    assert all(factor in rows(page)[-1] for factor in ("15,07", "22,40"))  # Nγ at 30°


def test_a_text_that_does_not_fit_a_row_spoils_only_that_row(bench):
    page = bench.page("""sweep: {n: [1, 2, 3]}
steps:
  - if: n < 2
    then: [y = 5*n]
  - {eq: x = 3*n, text: "Dengan {{ y }}"}""")
    assert ["tidak dapat ditampilkan" in row for row in rows(page)] == [False, True, True]


@pytest.mark.parametrize("method", WORKINGS)
@pytest.mark.usefixtures("blank_figures")
def test_the_rows_of_every_method_open_though_no_case_is_printed(bench, method):
    page = bench.page(project_of(bench, method) + "\ncases: [{name: a}, {name: b}]\nworked: 0")
    assert len(rows(page)) == 2
    assert not any(mark in page.workings.text for mark in ("tidak dapat ditampilkan", "?"))
    assert_lines_work_out(page.workings)
