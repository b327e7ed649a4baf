"""The surface that an author gives for a slope: a circle, or a polyline."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from geodoc.calc.declarations import Declared, Number, Structure
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE, read_polyline, read_value
from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.methods.slopes import _search
from geodoc.numerics.cross_section import CrossSection, Polyline, mirror
from geodoc.numerics.slip import circle_search, masses
from geodoc.numerics.slip.bishop import Bishop
from geodoc.numerics.slip.slides import Slide
from geodoc.numerics.slip.spencer import Spencer
from geodoc.project.tree import Node


def given(sheet: Sheet, section: CrossSection) -> Slide | None:
    """Gives the mass on it, scored by Bishop on a circle and otherwise by Spencer."""
    circle, polyline = sheet.structure("circle"), sheet.structure("surface")
    if circle and polyline:
        raise refusal(msg("give a circle or a surface, not both"), polyline.position)
    if (node := circle or polyline) is None:
        return None
    slide = _on_circle(sheet, section, node) if circle else _on_polyline(sheet, section, node)
    if slide.mass.slices.floor.min() < section.base - 1e-3:
        raise refusal(msg("this slip surface goes below `base`"), node.position)
    return slide


def keep_the_ends(sheet: Sheet, slide: Slide) -> None:
    for name, (x, y) in (("toe", slide.points[0]), ("crest", slide.points[-1])):
        sheet.put(f"x_{name}", round(x, 5) + 0.0)
        sheet.put(f"y_{name}", round(y, 5) + 0.0)
    if slide.mass.section.crack:
        cut = slide.mass.slices
        depth = (slide.mass.section.top_at(0, cut.right) - cut.floor[:, -1:]).item()
        sheet.options["ends_at"] = "crack"
        if depth < sheet["z_crack"] - 2 * _ROUNDING:
            sheet.put("z_foot", round(depth, 2))


def _on_circle(sheet: Sheet, section: CrossSection, node: Node) -> Slide:
    """Gives the worst of the masses that it cuts off, either way, with the crack or without."""
    fields = node.mapping().only("x", "y", "R")
    for name, key, declared in (("x_c", "x", COORDINATE), ("y_c", "y", COORDINATE), ("R", "R", _RADIUS)):
        sheet.values[name] = read_value(sheet, fields[key], name, declared)
    ways = circle_search.as_it_may_crack(section, _search.limits(sheet, section), _search.count(sheet))
    found = [slide for way in ways for slide in _within_the_circle(sheet, way)]
    if not found:
        hint = msg("its lower half must enter the ground's surface and leave it, within the model")
        raise refusal(msg("this circle cuts off no soil"), node.position, hint)
    worst = min(found, key=lambda slide: slide.score)
    if worst.score == np.inf:
        raise refusal(msg("nothing drives the soil on this circle to slide"), node.position)
    return worst


def _within_the_circle(sheet: Sheet, section: CrossSection) -> list[Slide]:
    found = []
    for is_mirrored, x in ((False, sheet["x_c"]), (True, -sheet["x_c"])):
        for arc in masses.arcs_of_circle(section.facing(is_mirrored), x, sheet["y_c"], sheet["R"]):
            mass = masses.on_arc(section.facing(is_mirrored), arc, _search.count(sheet))
            found.append(Slide(float(Bishop(mass).factors()[0]), mass, is_mirrored))
    return found


def _on_polyline(sheet: Sheet, section: CrossSection, node: Node) -> Slide:
    points = read_polyline(sheet, node)
    line = tuple((x.number, y.number) for x, y in points)
    if any(a[0] == b[0] for a, b in pairwise(line)):
        hint = msg("for a tension crack, give `crack`, and end the surface at its foot")
        raise refusal(msg("a slip surface cannot have a vertical part"), node.position, hint)
    spans, buried = masses.spans_of_polyline(section, line), masses.buried_ends(section, line)
    is_within = len(spans) == 1 and section.x[0] <= spans[0][0] and spans[0][1] <= section.x[-1]
    if not is_within or min(buried) or max(buried) > section.crack + _ROUNDING:
        hint = msg("start and end it on the ground's surface, or above it")
        raise refusal(msg("this surface must enter the ground once and leave it once"), node.position, hint)
    sheet.rows["surface"] = [sheet.row() for _ in points]
    for row, (x, y) in zip(sheet.rows["surface"], points, strict=True):
        row.values = {"x": x, "y": y}
    ((left, right),) = spans
    cut = masses.on_polyline(section.uncracked, line, (left, right), _search.count(sheet)).slices
    goes_left = buried[1] or (
        not buried[0] and ((cut.weight + cut.load) * np.tan(cut.alpha) - cut.push).sum() >= 0
    )
    if goes_left:
        return _ended_at_the_crack(sheet, section, line, (left, right), is_mirrored=False)
    return _ended_at_the_crack(sheet, section.mirrored, mirror(line), (-right, -left), is_mirrored=True)


def _ended_at_the_crack(
    sheet: Sheet, section: CrossSection, line: Polyline, ends: tuple[float, float], *, is_mirrored: bool
) -> Slide:
    """Gives the worse of the whole mass and that which the crack leaves, unless it ends under the ground."""
    ways = [(section if masses.buried_ends(section, line)[1] else section.uncracked, ends)]
    foot = masses.foot_of_the_crack(section, line, ends)
    if section.crack > ways[0][0].crack and foot is not None:
        ways.append((section, (ends[0], foot)))
    found = [masses.on_polyline(way, line, span, _search.count(sheet)) for way, span in ways]
    slides = [Slide(float(Spencer(it).thorough_solution().factor[0]), it, is_mirrored, line) for it in found]
    return min(slides, key=lambda slide: slide.score)


_ROUNDING = 0.02  # m, by which a surface that is typed back may end below the crack's foot
_RADIUS = COORDINATE.like("radius of the circle", "jari-jari lingkaran", valid="0 < x < 1e6 [m]")

INPUTS: dict[str, Declared] = {
    "circle": Structure("slip circle"),
    "surface": Structure("slip surface, as a polyline"),
}
RESULTS = {
    "x_c": COORDINATE.like("x of the circle's centre", "absis pusat lingkaran", "x_O"),
    "y_c": COORDINATE.like("y of the circle's centre", "elevasi pusat lingkaran", "y_O"),
    "R": _RADIUS,
    "x_toe": COORDINATE.like("x of the surface's lower end", "absis ujung bawah bidang longsor"),
    "y_toe": COORDINATE.like("y of its lower end", "elevasi ujung bawah bidang longsor"),
    "x_crest": COORDINATE.like("x of its upper end", "absis ujung atas bidang longsor"),
    "y_crest": COORDINATE.like("y of its upper end", "elevasi ujung atas bidang longsor", "y_a"),
    "n_circles": Number("number of circles tried", "jumlah lingkaran yang dicoba"),
}
