"""A project as Notepad saves it, and as it is after text was pasted from Word."""

import pytest

import geodoc
from page import Page

PROJECT = """geodoc: 1
title: "Hitungan: satu"
sections:
  - id: s
    text: |
      Tanah ini tergolong: “lunak”
      – menurut {{ phi.to("rad") }}.
    given:
      phi: 30°
      gamma: 1,8e-2 MN/m³
      y: -2 m
    cases: [{name: "a, b", B: "1,5 m"}]
    steps:
      - x = gamma*(B - y)*sin(phi)  # 18 × 3,5 × 0,5
"""


def built(tmp_path, content):
    (tmp_path / "p.yaml").write_bytes(content if isinstance(content, bytes) else content.encode())
    report = geodoc.build(tmp_path / "p.yaml")
    assert report.sections["s"][0]["x"].m_as("kPa") == pytest.approx(31.5)
    return report


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_an_encoding(tmp_path, encoding):
    report = built(tmp_path, PROJECT.replace("\n", "\r\n").encode(encoding))
    assert "“lunak” – menurut" in Page(report.render("html")).text
    assert ["Windows-1252" in warning.message for warning in report.warnings] == [True] * (
        encoding == "cp1252"
    )


def test_one_stray_byte_spoils_nothing_else(tmp_path):
    report = built(tmp_path, PROJECT.encode().replace("30°".encode(), b"30\xb0"))
    assert "“lunak”" in Page(report.render("html")).text


@pytest.mark.parametrize(
    ("typed", "pasted"),
    [
        ("  ", "\xa0\xa0"),
        (": ", ":\xa0"),
        (": ", ":\t"),
        (" ", "\u202f"),
        ("phi:", "\u200bphi:"),
        ("- id", "– id"),
        ("- x", "• x"),
        ("- x", "-\tx"),
        ('"Hitungan: satu"', "“Hitungan: satu”"),
        ('"Hitungan: satu"', '"Hitungan: satu”'),
        ('"a, b", B: "1,5 m"', "“a, b”, B: ‘1,5 m’"),
        ('("rad")', "(“rad”)"),
        *(("30°", f"30{sign}") for sign in "º˚⁰"),
        *(("-2 m", f"{sign}2 m") for sign in "−–‑"),
        *(("1,8e-2", number) for number in ("1,8e–2", "1,8 × 10⁻²", "1,8x10^−2")),
        ("gamma*(B - y)*sin", "gamma × (B – y) ÷ 1 · sin"),
        ("geodoc: 1", "```yaml\ngeodoc: 1"),
    ],
)
def test_what_word_makes_of_it(tmp_path, typed, pasted):
    text = " ".join(Page(built(tmp_path, PROJECT.replace(typed, pasted)).render("html")).text.split())
    assert "HITUNGAN: SATU" in text
    assert "“lunak” – menurut" in text


@pytest.mark.parametrize("spaces", [2, 4])
def test_tabs_that_can_be_read_one_way(tmp_path, spaces):
    lines = [(len(line) - len(line.lstrip()), line.lstrip()) for line in PROJECT.splitlines()]
    built(tmp_path, "\n".join("\t" * (n // spaces) + " " * (n % spaces) + line for n, line in lines))


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        (b"geodoc: 1\nsections:\n\t- given:\n\t\tB: 1 m\n", 3, "indent with spaces"),
        (PROJECT.replace("      y", "\t\ty").encode(), 11, "indent with spaces"),
        (PROJECT.replace("sin(phi)", "sin(30⁰)").encode(), 14, "no degree sign"),
        (PROJECT.replace("1,8e-2", "1,8 × 10-2").encode(), 10, "power of ten"),
        (b"PK\x03\x04 a Word file", 1, "not plain text"),
    ],
)
def test_what_cannot_be_known_is_refused(tmp_path, content, line, words):
    with pytest.raises(geodoc.ProjectError, match=words) as caught:
        built(tmp_path, content)
    assert caught.value.diagnostics[0].position.line == line


def test_the_txt_that_notepad_adds(tmp_path):
    (tmp_path / "p.yaml.txt").touch()
    with pytest.raises(geodoc.ProjectError, match="Notepad adds"):
        geodoc.build(tmp_path / "p.yaml")
