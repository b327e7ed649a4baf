"""The strength that one more level sheet needs, for the surfaces through it to reach the required factor."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE
from geodoc.language import msg
from geodoc.methods.slopes import _geotextiles, _search
from geodoc.methods.slopes._model import Model
from geodoc.numerics.cross_section import Array, CrossSection, Reinforcement
from geodoc.numerics.slip import circle_search
from geodoc.numerics.slip.bishop import Bishop
from geodoc.numerics.slip.slides import Slide
from geodoc.numerics.slip.spencer import Spencer
from geodoc.quantities.dimensions import FORCE
from geodoc.quantities.systems import moment_per_length

REQUIRED = equation("T_required = (FS_required*M_d - M_r)/(y_n - y_sheet)")
NONE = equation("T_required = 0")
GREATER = equation("T_required = max(T_circular, T_noncircular)", form="of_any_shape")

_MARGIN = 1.003  # for the scatter of the search that will check a sheet of this strength
_ENOUGH_GRIP = 1e9  # kPa


def find(sheet: Sheet, model: Model, tried: Array) -> None:
    if not sheet.has("y_sheet"):
        if not (model.is_fill and sheet.scope.soil.is_profile) or model.restraints.sheets:
            return
        sheet.put("y_sheet", 0)
    section, level = model.section, sheet["y_sheet"]
    if not (level > section.base and section.buried(level)):
        raise sheet.refusal("y_sheet", msg("a sheet at this level would not lie within the ground"))
    _warn_of_those_above(sheet, tried)
    on_circles = REQUIRED if _keep_the_neediest(sheet, section) else NONE
    is_the_authors = sheet.supplied("T_required") or "T_required" in sheet.scope.replacements
    if is_the_authors or not sheet.has("FS_noncircular") or sheet["FS_noncircular"] >= sheet["FS_required"]:
        sheet.evaluate(on_circles)
    else:
        force = sheet.evaluate(on_circles, {"T_required": "T_circular"})
        sheet.record_finding("T_noncircular", _for_other_shapes(sheet, section, force))
        sheet.evaluate(GREATER)
    if sheet["T_required"] and not is_the_authors:
        _warn_of_too_little_grip(sheet, section)


def _warn_of_too_little_grip(sheet: Sheet, section: CrossSection) -> None:
    """Tries a wrapped sheet of that strength, with the grip that the soil gives it."""
    level, added = sheet["y_sheet"], []
    for left, right in section.buried(level):
        row = sheet.trial()
        row.put("x_from", left)
        row.put("x_to", right)
        _geotextiles.grip_of_the_soil(row, section)
        adhesion = row["c_a"] if "c_a" in row.values else 0
        added.append(Reinforcement(level, left, right, sheet["T_required"], row["mu_sum"], adhesion, True))
    slides = _search.circles(sheet, replace(section, sheets=(*section.sheets, *added)), "bishop").slides
    through_it = [it.score for it in slides if it.mass.slices.floor.min() < level - 0.01]
    if min(through_it, default=np.inf) < 0.97 * sheet["FS_required"]:
        factor = _search.quoted(sheet, "FS", min(through_it))
        message = msg(
            "one sheet has too little grip to hold T_required, and would give FS = {factor}",
            factor=factor.printed,
        )
        sheet.warn("short_grip", message, factor)


def _warn_of_those_above(sheet: Sheet, tried: Array) -> None:
    x, y, radius, left, right, score, _ = tried.T
    lowest = y - np.sqrt(np.maximum(radius**2 - (np.clip(x, left, right) - x) ** 2, 0))
    if ((score < sheet["FS_required"]) & (lowest >= sheet["y_sheet"])).any():
        message = msg("some circles that fall short lie above the sheet, which cannot hold them")
        sheet.warn("above_the_sheet", message)


def _keep_the_neediest(sheet: Sheet, section: CrossSection) -> bool:
    """It is seldom the critical circle: a larger one with a higher factor can lack more."""
    limits, count, factor = _search.limits(sheet, section), _search.count(sheet), sheet["FS_required"]
    if _search.circles(sheet, section, "bishop").slides[0].score >= factor:
        return False
    worst = circle_search.neediest(section, limits, count, sheet["y_sheet"], factor)
    if worst is None or worst.score >= 0 or not (arc := worst.mass.arcs):
        return False
    sheet.put("x_n", worst.as_drawn(arc.x.item()))
    sheet.put("y_n", arc.y.item())
    sheet.put("R_n", arc.radius.item())
    sums = Bishop(worst.mass)
    for name, total in (("M_d", sums.driving), ("M_r", sums.resisting(factor))):
        sheet.record_finding(name, (total * arc.radius).item())
        sheet.show_in(name, moment_per_length(sheet.scope.system))
    return True


def _for_other_shapes(sheet: Sheet, section: CrossSection, force: float) -> float:
    """A stronger sheet changes the worst surface, so it searches again until no more is needed."""
    level, factor = sheet["y_sheet"], sheet["FS_required"] * _MARGIN
    needed = max(_needed_on(it, section, level, factor) for it in _search.other_shapes(sheet, section).slides)
    for _ in range(3):
        force = max(force, needed)
        slides = _search.other_shapes(sheet, _with_a_sheet(section, level, force)).slides
        needed = max([needed, *(_needed_on(slide, section, level, factor, force) for slide in slides)])
        if needed <= 1.03 * force:
            break
    return needed


def _needed_on(slide: Slide, section: CrossSection, level: float, factor: float, force: float = 0) -> float:
    """Goes on from the `force` that it was found with, by the secant method, while Spencer has a solution.

    Gives zero for a surface that the sheet does not hold.
    """
    own = replace(section, crack=slide.mass.section.crack)

    def lack(force: float) -> float:
        mass = replace(slide.mass, section=_with_a_sheet(own, level, force).facing(slide.is_mirrored))
        return factor - float(Spencer(mass).thorough_solution().factor[0])

    last, force, needed = force, force + 0.002 * float(slide.mass.slices.weight.sum()), 0.0
    for _ in range(4):
        before, now = lack(last), lack(force)
        if not np.isfinite(before + now) or abs(before - now) < 1e-9:
            break
        last, force = force, max(force + now * (force - last) / (before - now), 0)
        needed = force
    return needed


def _with_a_sheet(section: CrossSection, level: float, force: float) -> CrossSection:
    added = (
        Reinforcement(level, *ends, force, 0, _ENOUGH_GRIP, is_wrapped=True) for ends in section.buried(level)
    )
    return replace(section, sheets=(*section.sheets, *added))


_MOMENT = Number("driving moment about the centre, per metre", "momen penggerak", FORCE)

RESULTS = {
    "x_n": COORDINATE.like(
        "x of the neediest circle's centre", "absis pusat lingkaran yang menentukan", "x_P"
    ),
    "y_n": COORDINATE.like(
        "y of the neediest circle's centre", "elevasi pusat lingkaran yang menentukan", "y_P"
    ),
    "R_n": COORDINATE.like("radius of the neediest circle", "jari-jari lingkaran yang menentukan", "R_P"),
    "M_d": _MOMENT,
    "M_r": _MOMENT.like("resisting moment about the centre, per metre", "momen penahan"),
    **quantities("T_required"),
    "T_circular": CATALOGUE["T_required"].like(
        "strength that circles need", "kuat tarik yang diperlukan pada lingkaran", "T_lingkaran"
    ),
    "T_noncircular": CATALOGUE["T_required"].like(
        "strength that surfaces of any shape need",
        "kuat tarik yang diperlukan pada bidang berbentuk bebas",
        "T_bebas",
    ),
}
