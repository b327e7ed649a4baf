"""Formulas and drawings that paint themselves lean on WeasyPrint's insides, which an upgrade may change."""

import numpy as np
import pypdfium2
import pytest

from geodoc.figures import canvas
from geodoc.writers import math_painting, svg_painting, weasy
from geodoc.writers.style_classes import as_classes

pytestmark = pytest.mark.usefixtures("pango")

PROJECT = """
title: Rumus $q_ult$
given: {q: 1916.752 kPa, phi: 40°}
sweep: {B: [1 m, 2 m, 3 m]}
steps:
  - y = sqrt(q*B/(2 [kPa]*(1 [m] + B)))*(1 + tan(phi)/(2 + B/3 [m]))^2
chart: {plot: y, against: B}
"""


def pages(pdf):
    """Gives each page's text without its spaces, and how dark each square of 3 pt is."""
    for page in pypdfium2.PdfDocument(pdf):
        image = page.render(scale=2, grayscale=True).to_pil().reduce(6)
        yield "".join(page.get_textpage().get_text_range().split()), np.asarray(image, dtype=int)


def assert_alike(pdf, other):
    for (text, image), (other_text, other_image) in zip(pages(pdf), pages(other), strict=True):
        assert text == other_text
        assert abs(image - other_image).max() < 50


def by_boxes(report):
    return weasy._bound(weasy._Press(report._document, report._library, None))


def test_they_look_as_weasyprints_own_boxes_and_svg_do(bench):
    report, painter = bench.build(PROJECT), math_painting.Painter()
    painted = weasy._bound(weasy._Press(report._document, report._library, painter))
    assert painter.has_painted
    assert any(isinstance(image, svg_painting.Drawing) for image in painter.images.values())
    assert_alike(painted, by_boxes(report))


def test_a_bookmark_keeps_the_mathematics_of_its_heading(bench):
    pdf = pypdfium2.PdfDocument(bench.build(PROJECT).render("pdf", engine="weasyprint"))
    assert any("qult" in bookmark.get_title().lower() for bookmark in pdf.get_toc())


def changed_signature(self):
    raise AssertionError


@pytest.mark.parametrize("draw", [changed_signature, lambda *arguments: None])
def test_the_boxes_stand_in_if_weasyprint_refuses_them_or_passes_them_over(bench, monkeypatch, draw):
    report = bench.build(PROJECT)
    monkeypatch.setattr(math_painting._Formula, "draw", draw)
    assert_alike(report.render("pdf", engine="weasyprint"), by_boxes(report))


def drawn(paint):
    return canvas.render(lambda figure: paint(figure.subplots()), 2, "svg")


def test_hatching_dashes_and_turned_words_are_painted_as_weasyprint_reads_them():
    def paint(axes):
        axes.fill_between([0, 1], 0, 1, hatch="xxxx", facecolor="#dccda8", edgecolor="black")
        axes.plot([0, 1, 3], [2, 0, 2], "o--", linewidth=4, markersize=12, fillstyle="none")
        axes.set(xlim=(0, 2), ylabel="Kedalaman")

    svg, weasyprint = drawn(paint), weasy.import_weasyprint()
    page = weasyprint.HTML(
        string='<img src="geodoc:a">', url_fetcher=weasy._offline_fetcher({"geodoc:a": svg})
    )
    drawing = svg_painting.Drawing(svg)
    assert drawing.is_plain
    assert_alike(page.write_pdf(cache={"geodoc:a": drawing}), page.write_pdf())


@pytest.mark.parametrize(
    "paint", [lambda axes: axes.imshow([[0, 1]]), lambda axes: axes.bar(0, 1, alpha=0.5)]
)
def test_a_drawing_that_holds_more_is_left_to_weasyprint(paint):
    assert not svg_painting.Drawing(drawn(paint)).is_plain


def test_equal_style_attributes_become_one_class():
    markup, rules = as_classes('<p class="a" id="x" style="top:1em"><i style="top:1em">style="b"</i></p>')
    assert markup == '<p class="a s-0" id="x"><i class=" s-0">style="b"</i></p>'
    assert rules == ".s-0{top:1em!important;}"
