"""The searches of a slope: what confines them, the slides that they find, and where they were stopped."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from geodoc.calc.declarations import Choice, Declared, Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE
from geodoc.calc.values import Value
from geodoc.language import Message, msg
from geodoc.methods.slopes import _geotextiles
from geodoc.numerics.cross_section import CrossSection
from geodoc.numerics.slip import circle_search, free_search
from geodoc.numerics.slip.circle_search import Circles
from geodoc.numerics.slip.free_search import Surfaces
from geodoc.numerics.slip.slides import Slide, distinct
from geodoc.numerics.slip.terrain import Limits
from geodoc.quantities.dimensions import LENGTH

_THIN = 0.5  # m
_TOUCHING = 0.005  # of the mass's width


def count(sheet: Sheet) -> int:
    return round(sheet["slices"])


def limits(sheet: Sheet, section: CrossSection) -> Limits:
    """Gives the search's limits. Without a least depth, the worst slip in sand is a skin of no thickness."""
    least = sheet["min_depth"] if sheet.has("min_depth") else min(round(section.relief / 10, 9), _THIN)
    left, right = (
        sheet[name] if name in _confines(sheet) else unbounded
        for name, unbounded in (("x_from", -np.inf), ("x_to", np.inf))
    )
    if max(left, section.x[0]) >= min(right, section.x[-1]):
        message = msg("x_from and x_to leave no ground to search")
        raise sheet.refusal(_confines(sheet)[0], message, msg("x_from is the lesser"))
    return Limits(least, left, right)


def _confines(sheet: Sheet) -> list[str]:
    """Finite elements fail wherever they will, and take neither."""
    method = sheet.scope.method
    return [name for name in ("x_from", "x_to") if method and name in method.inputs and sheet.has(name)]


def circles(sheet: Sheet, section: CrossSection, by: str) -> Circles:
    if section.relief < 0.01:
        message = msg("the ground is level, so there is no slope to search")
        raise sheet.refusal("strata", message, msg("give a `circle`"))
    found = circle_search.critical(section, limits(sheet, section), count(sheet), by)
    if not found.slides and by != "spencer":
        hint = msg("check base, min_depth, x_from and x_to")
        raise sheet.refusal("min_depth", msg("no circle fits within this section"), hint)
    return found


def other_shapes(sheet: Sheet, section: CrossSection) -> Surfaces:
    if sheet.option("surfaces") == "circular":
        return Surfaces((), 0)
    return free_search.critical(section, limits(sheet, section), count(sheet))


def keep_the_circle(sheet: Sheet, section: CrossSection, found: Circles) -> Slide:
    slide = found.slides[0]
    arc = slide.mass.arcs
    assert arc
    if not sheet.has("min_depth"):
        sheet.put("min_depth", limits(sheet, section).least_depth)
    sheet.put("n_circles", len(found.tried))
    sheet.put("x_c", slide.as_drawn(arc.x.item()))
    sheet.put("y_c", arc.y.item())
    sheet.put("R", arc.radius.item())
    return slide


def warn_of_limits(sheet: Sheet, slides: Sequence[Slide]) -> None:
    """Warns of each limit that stopped the search, since a worse surface may lie beyond it."""
    met = {code: message for slide in reversed(slides) for code, message in _limits_met(sheet, slide)}
    for code, message in met.items():
        sheet.warn(code, message)


def _limits_met(sheet: Sheet, slide: Slide) -> Iterator[tuple[str, Message]]:
    section, cut, arc = slide.mass.section, slide.mass.slices, slide.mass.arcs
    near = _TOUCHING * cut.b.sum()
    it = msg("the critical circle") if arc else msg("the critical surface")
    at_the_toe = cut.left.item() < section.x[0] + near and section.ground[0] > section.base + near
    if at_the_toe or cut.right.item() > section.x[-1] - near:
        yield "at_the_edge", msg("{it} touches the edge of the model; widen the model", it=it)
    lowest = (arc.y - arc.radius).item() if arc and arc.x > arc.left else cut.floor.min()
    if lowest < section.base + near / 5 < cut.floor[0, 0]:
        yield "on_the_base", msg("{it} touches the base, which is taken to be firm", it=it)
    if any(abs(end - sheet[name]) < near for end in slide.span for name in _confines(sheet)):
        yield "at_the_confines", msg("{it} ends at x_from or x_to; a worse one may reach beyond", it=it)
    if slide.thickness < 1.05 * sheet["min_depth"]:
        yield "shallow", msg("{it} is as shallow as min_depth allows; a shallower one may be worse", it=it)


def note_what_is_left_out(sheet: Sheet, section: CrossSection) -> None:
    if _confines(sheet):
        sheet.omit("beyond_the_confines")
    if "min_depth" not in sheet.given:
        _warn_of_a_thin_cover(sheet, section)
    if sheet.option("surfaces") == "circular":
        sheet.omit("other_shapes")
        if thin := section.thin_weak_strata():
            message = msg(
                "stratum {stratum} is thin and weak, which circles flatter; try a `surface`",
                stratum=thin[0] + 1,
            )
            sheet.warn("thin_weak", message)


def _warn_of_a_thin_cover(sheet: Sheet, section: CrossSection) -> None:
    """An author who types a stratum means it to be tried, however thin."""
    own = limits(sheet, section)
    if cover := section.thin_cover(own.least_depth):
        finer = replace(own, least_depth=0.8 * cover)
        least = circle_search.critical(section.uncracked, finer, count(sheet), "bishop").slides[0].score
        if least < min(0.95 * sheet["FS"], sheet["FS_required"]):
            factor = quoted(sheet, "FS", least)
            message = msg(
                "a surface soil has FS = {factor}, but is thinner than min_depth; lessen that",
                factor=factor.printed,
            )
            sheet.warn("thin_cover", message, factor)


def quoted(sheet: Sheet, name: str, number: float) -> Value:
    """Makes a value for a warning to quote, which is none of the case's results."""
    aside = sheet.trial()
    aside.put(name, round(number, 2))
    return aside.values[name]


def list_the_others(sheet: Sheet, found: Sequence[Slide], worked: Sequence[Slide]) -> None:
    """Mending the worst slide does not mend the rest, so each mechanism that falls short gets a row."""
    short = distinct((slide for slide in found if slide.score < sheet["FS_required"]), besides=worked)
    for number, slide in enumerate(short, 1):
        row, arc = sheet.row(), slide.mass.arcs
        row.options |= {"mechanism": _mechanism(slide), "outline": "circle" if arc else "other"}
        numbers = {
            "x_from": slide.span[0],
            "x_to": slide.span[1],
            "thickness": slide.thickness,
            "FS": slide.score,
        }
        if arc:
            numbers |= {"x_c": slide.as_drawn(arc.x.item()), "y_c": arc.y.item(), "R": arc.radius.item()}
        for name, value in numbers.items():
            row.put(name, round(value, 5) + 0.0)
        row.index = number
        sheet.rows.setdefault("other_slides", []).append(row)


def _mechanism(slide: Slide) -> str:
    section, cut = slide.mass.section, slide.mass.slices
    rise = cut.floor[0, -1] + section.crack - cut.floor[0, 0]
    surcharge = sum(
        load.q * cut.b[(cut.x > load.left) & (cut.x < load.right)].sum() for load in section.loads
    )
    if surcharge > cut.weight.sum() / 2:
        return "loaded"
    if slide.is_a_skin:
        return "skin"
    return "local" if rise < 0.6 * section.relief else "deep"


SLICING: dict[str, Declared] = {
    "min_depth": Number(
        "least thickness of a sliding mass",
        "tebal longsoran terkecil",
        LENGTH,
        "x > 0",
        usual="0.01 to 200 m",
        symbol="d_min",
    ),
    "slices": Number(
        "about how many slices to cut",
        "jumlah irisan yang dituju",
        valid="5 <= x <= 200",
        usual="5 to 200",
        called="irisan pias",
        default="25",
    ),
}
INPUTS: dict[str, Declared] = {
    **SLICING,
    "x_from": _geotextiles.RESULTS["x_from"].reworded(
        "x from which to search", "absis ujung kiri", symbol="x_kiri"
    ),
    "x_to": _geotextiles.RESULTS["x_to"].reworded(
        "x up to which to search", "absis ujung kanan", symbol="x_kanan"
    ),
    "surfaces": Choice("shapes of slip surface to search", ("any", "circular"), "any"),
}
INTERMEDIATES = {
    "thickness": COORDINATE.like(
        "greatest thickness of a sliding mass", "tebal longsoran terbesar", "h_maks"
    ),
    "n_surfaces": Number("number of other surfaces tried", "jumlah bidang bukan lingkaran yang dicoba"),
}
NOTES = {"mechanism": ("skin", "local", "loaded", "deep"), "outline": ("circle", "other")}
OMISSIONS = {
    "beyond_the_confines": "longsoran di luar batas pencarian",
    "other_shapes": "bidang longsor yang bukan lingkaran",
}
