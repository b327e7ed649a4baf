"""How a report rounds: in full by default, or as by hand."""

import json
import re

import pytest

from page import Page, assert_lines_work_out
from workings import WORKINGS, project_of

THIRDS = "steps: [a = 1/3*x, b = a*y]\ngiven: {x: 2, y: 900}\n"


def test_in_full_an_operand_is_lengthened_and_the_report_says_so(bench):
    text = bench.page("steps: [a = x/3, b = a*y]\ngiven: {x: 2, y: 900}").text
    assert "=0,6667 " in text
    assert "0,66667·900" in text


def test_as_printed_a_result_goes_on_with_its_printed_digits(bench):
    case = bench.case(THIRDS + "rounding: printed")
    assert float(case["b"]) == pytest.approx(0.6667 * 900)


def test_more_digits_are_printed_where_rounding_would_move_the_answer(bench):
    project = "rounding: printed\nsteps: [a = x/3, b = 1000*(a - 0.666)]\ngiven: {x: 2}"
    assert float(bench.case(project)["b"]) == pytest.approx(2 / 3, rel=0.001)
    assert len(set(re.findall(r"0,6666\d+", bench.page(project).text.partition("b=")[0]))) == 1


def test_rounding_never_turns_a_verdict(bench):
    project = "rounding: printed\ngiven: {x: 4.49999}\nsteps: [FS = x/3, check: FS >= 1.5]"
    assert "TIDAK AMAN" in bench.page(project).text


@pytest.mark.parametrize("method", WORKINGS)
@pytest.mark.usefixtures("blank_figures")
def test_every_method_can_be_calculated_as_by_hand(bench, method):
    rounded = bench.build("rounding: printed\n" + project_of(bench, method))
    assert_lines_work_out(Page(rounded.render("html")))


def test_a_repeated_input_keeps_its_digits(bench):
    assert "=1,5042" in bench.page("given: {x: 1.5042}\nsteps: [y = x]").text


def test_a_settlement_prints_in_mm_and_is_filed_in_m(bench):
    report = bench.build("""
        method: settlement
        soil: {layers: [{bottom: 2 m, gamma: 18 kN/m³, m_v: 0.0002 m²/kN}]}
        given: {q: 50 kPa}
        text_after: "Turun {{ S_c }}, atau {{ S_c.number }} m."
    """)
    assert "Turun 20 mm, atau 0,02 m." in Page(report.render("html")).text  # 0,0002 × 50 × 2
    filed = json.loads(report.render("json"))["sections"]["s"]["cases"][0]["values"]["S_c"]
    assert (filed["value"], filed["unit"]) == (pytest.approx(0.02), "m")


def test_a_section_that_rounding_would_change_stays_in_full_and_says_so(bench):
    report = bench.build("""
        rounding: printed
        sections:
          - {id: a, steps: [Q = 1000/3, n = ceil(2000/Q)]}
          - {id: b, steps: [s = 100/9, t = 7*s]}
    """)
    assert float(report.sections["a"][0]["n"]) == 6
    assert float(report.sections["b"][0]["t"]) == pytest.approx(7 * 11.11)
    assert "Pada bagian ini hasil antara tidak dibulatkan" in Page(report.render("html")).text


def test_a_table_adds_no_zeros_to_a_rounded_result(bench):
    text = bench.page("rounding: printed\nsweep: {B: [0.7, 30]}\nsteps: [s = 100/B^2]").text
    assert "204,08" in text
    assert "204,080" not in text
