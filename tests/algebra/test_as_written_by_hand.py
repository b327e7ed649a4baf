"""Equations as a textbook or a calculator writes them."""

import math

import pytest

from geodoc import ProjectError
from page import assert_lines_work_out

TAN = math.tan(math.radians(30))


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("tg(phi)", TAN),
        ("TAN(phi)", TAN),
        ("ctg(phi)", 1 / TAN),
        ("tan²(45° + phi/2)", 3),
        ("tg^2(45° - phi/2)", 1 / 3),
        ("2*sin²(phi)*x", 4.5),
        ("tan⁻¹(1)/[deg]", 45),
        ("sin^-1(0.5)/[deg]", 30),
        ("√x", 3),
        ("√(x + 16)*2", 10),
        ("1/√x", 1 / 3),
        ("akar(x)", 3),
        ("½*x", 4.5),
        ("x/½", 18),
        ("x^½", 3),
        ("⅔*x + ¼", 6.25),
    ],
)
def test_it_is_read_as_meant_and_printed_so(bench, typed, expected):
    text = f"given: {{x: 9, phi: 30°}}\nsteps:\n  - y = {typed}"
    assert bench.case(text)["y"].m == pytest.approx(expected)
    assert_lines_work_out(bench.page(text))


@pytest.mark.parametrize(("typed", "hint"), [("1½*x", "as in 1.5"), ("½x", "write \\*"), ("ln⁻¹(x)", "⁻¹")])
def test_what_could_be_two_things_is_refused(bench, typed, hint):
    with pytest.raises(ProjectError, match=hint):
        bench.build(f"given: {{x: 9}}\nsteps:\n  - y = {typed}")


def test_a_name_of_the_authors_keeps_its_meaning(bench):
    assert bench.case("given: {tg: 3, akar: 2}\nsteps: [y = tg^2*(akar + 1)]")["y"].m == 27
