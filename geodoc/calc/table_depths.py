"""Where each row of a table lies in the ground, from whichever depths its file gives."""

from __future__ import annotations

from decimal import Decimal
from itertools import pairwise

from geodoc.calc.soil import SAME_DEPTH
from geodoc.calc.table_names import naming_of_layers
from geodoc.fielddata import across
from geodoc.fielddata.any_table import AnyTable
from geodoc.language import msg
from geodoc.project.tree import Measured, Scalar
from geodoc.quantities.digits import Digits
from geodoc.quantities.dimensions import LENGTH
from geodoc.quantities.numbers import Quantity

_THICKNESS_TOLERANCE = 0.011  # m, since depths are rounded to centimetres
_LONGEST_TEST = 0.61  # m, of an SPT's drive
_SAMPLES = msg(
    "if these are the depths of samples, they are not layers yet: add a column headed Kedalaman dasar, "
    "with the bottom of each sample's layer from the bore log, and head the samples' column Sampel"
)


def bottom_of_layer(table: AnyTable, number: int, above: float) -> Measured:
    """Gives where a layer ends, under one that ends at `above`. All that says where it lies must agree."""
    row, source = table.rows[number], table.file.source
    top, thickness, bottom = (_length(table, number, row.get(key)) for key in ("top", "h", "bottom"))
    if top and abs(top.quantity.number - above) > SAME_DEPTH:
        start = (
            msg("the one above ends at {above:g} m", above=above) if number else msg("the ground is at 0 m")
        )
        message = msg("this layer starts at {top}, but {start}", top=top.quantity, start=start)
        hints = [_SAMPLES] if top.quantity.number > above else []
        raise table.refusal(number, message, *hints)
    if thickness and not bottom:
        bottom = _like(thickness, above + thickness.quantity.number)
    if bottom is None:
        form = source.with_key("columns", "{bottom: A}")
        hint = msg("head a column Kedalaman or Tebal, or name one, as in {form}", form=form)
        if across.turned(table.file.grid, naming_of_layers(())):
            hint = across.TURN_IT
        raise table.refusal(number, msg("this layer has no depth and no thickness"), hint)
    if bottom.quantity.number <= above + SAME_DEPTH:
        message = msg("this layer ends at {bottom}, which is not below its top", bottom=bottom.quantity)
        hint = msg(
            "a single depth is that of the layer's bottom, also in the last row; for two, write {form}",
            form=source.with_key("columns", "{top: A, bottom: B}"),
        )
        raise table.refusal(number, message, hint)
    if thickness and abs(bottom.quantity.number - above - thickness.quantity.number) > _THICKNESS_TOLERANCE:
        message = msg(
            "this layer's depths do not differ by its thickness of {thickness}", thickness=thickness.quantity
        )
        raise table.refusal(number, message)
    return bottom


def complete_depths(table: AnyTable, rows: list[dict[str, Scalar]], wanted: list[str]) -> None:
    """Adds to each row of a log those of top, bottom and h that are wanted, and its middle if it has no z."""
    if _are_drives(rows) and not table.file.has("bottom"):
        for row in rows:
            del row["top"], row["bottom"]
    elif wanted:
        table.file.remarks.pop("span", None)  # its ends count too
    if any(name not in row for row in rows for name in wanted):
        _add_stretches(table, rows, wanted)
    for row in rows:
        start, end = row.get("top"), row.get("bottom")
        if "z" not in row and isinstance(start, Measured) and isinstance(end, Measured):
            row["z"] = _like(end, (start.quantity.number + end.quantity.number) / 2)


def _add_stretches(table: AnyTable, rows: list[dict[str, Scalar]], wanted: list[str]) -> None:
    """Gives each row the stretch that it stands for. Those must cover the ground once."""
    above = 0.0
    for number, row in enumerate(rows):
        top = _length(table, number, row.get("top"))
        bottom = _length(table, number, row.get("bottom") or row.get("z"))
        if bottom is None or bottom.quantity.number < above + (SAME_DEPTH if number else 0):
            message = msg("this row needs a depth below the one before it, to have a thickness")
            raise table.refusal(number, message)
        if top and number and abs(top.quantity.number - above) > SAME_DEPTH:
            message = msg(
                "this row starts at {top}, but the one above ends at {above:g} m",
                top=top.quantity,
                above=above,
            )
            raise table.refusal(number, message)
        top = top or _like(bottom, above)
        above = bottom.quantity.number
        found = {"top": top, "bottom": bottom, "h": _like(bottom, above - top.quantity.number)}
        row |= {name: found[name] for name in wanted if name not in row}


def _are_drives(rows: list[dict[str, Scalar]]) -> bool:
    """Tells ranges such as 1,50–1,95 and 3,00–3,45, which are where tests were made, and no layers."""
    ends = [
        [it.quantity.number for it in map(row.get, ("top", "bottom")) if isinstance(it, Measured)]
        for row in rows
    ]
    if not all(len(pair) == 2 and pair[1] - pair[0] <= _LONGEST_TEST for pair in ends):
        return False
    return any(below[0] > above[1] + SAME_DEPTH for above, below in pairwise(ends))


def _length(table: AnyTable, number: int, cell: Scalar | None) -> Measured | None:
    if cell is None or (isinstance(cell, Measured) and cell.quantity.unit.dimension == LENGTH):
        return cell
    raise table.refusal(number, msg("'{cell}' is no depth", cell=cell.text[:40]))


def _like(cell: Measured, metres: float) -> Measured:
    """Gives a length in that cell's unit and place."""
    unit = cell.quantity.unit
    digits = Digits.of(Decimal(f"{round(metres / unit.factor, 9):.12g}"), scientific=False)
    return Measured.of(Quantity(digits, unit), cell.position)
