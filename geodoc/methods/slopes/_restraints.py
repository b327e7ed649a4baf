"""All that holds a slope, which is its sheets, nails and piles; and their forces on one slip surface."""

from __future__ import annotations

from dataclasses import dataclass, replace

from geodoc.algebra.equation import Equation, equation
from geodoc.calc.rows import total, work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.methods.slopes import _geotextiles, _nails, _piles
from geodoc.numerics.cross_section import CrossSection
from geodoc.numerics.slip.masses import Masses
from geodoc.numerics.slip.restraints import Pull
from geodoc.numerics.slip.slides import Slide

SHEET_SHARE = equation("F_t = T*(y_c - y_sheet)/R")
SUM = equation("F_t_sum = sum(F_t)")


@dataclass(frozen=True)
class Restraints:
    """A row for each. A row takes the steps of one surface, so each surface reads its own."""

    sheets: list[Sheet]
    nails: list[Sheet]
    piles: list[Sheet]


def read(sheet: Sheet, section: CrossSection) -> tuple[Restraints, CrossSection]:
    """Gives the restraints that the method takes, and the section with them in it."""
    sheet_rows, sheets = _geotextiles.read(sheet, section)
    nail_rows, nails = _nails.read(sheet, section) if "nails" in sheet.scope.declared else ([], ())
    pile_rows, piles = _piles.read(sheet, section) if "piles" in sheet.scope.declared else ([], ())
    restrained = replace(section, sheets=sheets, nails=nails, piles=piles)
    return Restraints(sheet_rows, nail_rows, pile_rows), restrained


def work(sheet: Sheet, rows: Restraints, slide: Slide) -> None:
    """Works those that the surface cuts. On a circle, it also sums their shares of the resisting force."""
    mass = slide.mass
    cut = [
        *_sheets(sheet, rows.sheets, mass),
        *_cut_nails(sheet, rows.nails, mass, is_mirrored=slide.is_mirrored),
        *_cut_piles(sheet, rows.piles, mass),
    ]
    if cut and mass.arcs:
        total(sheet, SUM, cut)
    for name, own in (("sheets", rows.sheets), ("nails", rows.nails), ("piles", rows.piles)):
        for number, row in enumerate(own, 1):
            row.index = number
        if own or name == "sheets":
            sheet.rows[name], sheet.rows[f"cut_{name}"] = own, [row for row in own if row in cut]


def _sheets(sheet: Sheet, rows: list[Sheet], mass: Masses) -> list[Sheet]:
    """The one that holds least for its strength is worked."""
    cut = []
    for index, (row, pull) in enumerate(zip(rows, mass.sheet_pulls, strict=True)):
        if pull.force.item():
            _geotextiles.hold(row, mass.section, index, pull.x.item())
            cut.append(_placed(row, pull, mass, SHEET_SHARE))
    if cut:
        worked = min(cut, key=lambda row: row["T"] / row["T_a"])
        sheet.rows["worked_sheet"] = [worked]
        sheet.rows["further_sheets"] = work_each_path(
            sheet, cut + [it for it in rows if it not in cut], worked
        )
    elif rows and not sheet.parent:  # their grip still counts on other surfaces
        sheet.rows["further_sheets"] = [rows[0], *work_each_path(sheet, rows, rows[0])]
    return cut


def _cut_nails(sheet: Sheet, rows: list[Sheet], mass: Masses, *, is_mirrored: bool) -> list[Sheet]:
    cut = []
    for row, nail, pull in zip(rows, mass.section.nails, mass.nail_pulls, strict=True):
        if pull.force.item():
            _nails.hold(row, nail, pull)
            cut.append(_placed(row, pull, mass, _nails.SHARE[is_mirrored]))
    if cut:
        sheet.rows["worked_nail"] = [max(cut, key=lambda row: row["T_nail"])]
        sheet.include(sheet.rows["worked_nail"][0])
    return cut


def _cut_piles(sheet: Sheet, rows: list[Sheet], mass: Masses) -> list[Sheet]:
    cut = []
    for row, pile, pull in zip(rows, mass.section.piles, mass.pile_pulls, strict=True):
        if pull.force.item():
            _piles.hold(row, pile, pull)
            cut.append(_placed(row, pull, mass, _piles.SHARE))
    if cut:
        sheet.rows["worked_pile"] = cut[:1]
        sheet.include(cut[0])
        _piles.warn_of_short_ones(sheet, cut)
    return cut


def _placed(row: Sheet, pull: Pull, mass: Masses, share: Equation) -> Sheet:
    row.options["on_slice"] = str(mass.slices.place_of(pull.x).item() + 1)
    if mass.arcs:
        row.evaluate(share, fixed=True)
    return row


ROWS = ("cut_sheets", "nails", "cut_nails", "worked_nail", "piles", "cut_piles", "worked_pile")
