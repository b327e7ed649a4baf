"""What every log down a hole must meet: depths that go down, and no silent gap in its readings."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from geodoc.fielddata.headers import Role
from geodoc.fielddata.table import FieldTable, Reading, Readings
from geodoc.language import msg
from geodoc.quantities.digits import Digits
from geodoc.quantities.dimensions import LENGTH

DEPTH = Role(
    "z",
    LENGTH,
    "z ISPT_TOP SCPT_DPTH",
    "kedalaman, depth, dalam, kedalaman tanah, kedalaman uji, kedalaman penetrasi, penetration length, "
    "penetration depth, test depth",
    default_unit="m",
)
_DEEPEST = 150  # m


def read_depths(table: FieldTable, main: Readings) -> dict[int, Reading]:
    """Gives the depth of each row, from the top down, as far as the last that has a `main` reading."""
    rows = list(table.rows)
    taken = [row for row in rows if main[row]]
    if not taken:
        message = msg("no row has a reading")
        raise table.refusal(rows[0], "z", message, msg("if its cells are formulas, open and save it once"))
    read = table.read("z")
    depths: dict[int, Reading] = {}
    for row in rows:
        if (depth := read[row]) and not depth.at_least:
            depths[row] = depth
        elif main[row]:
            raise table.refusal(row, "z", msg("this reading has no depth"))
    if all(depths[row].number <= 0 for row in taken):
        table.remark("negative", [row for row in taken if depths[row].number])
        depths = {row: replace(d, digits=Digits(d.digits.literal.lstrip("-"))) for row, d in depths.items()}
    if len(taken) > 2 and all(depths[a].number > depths[b].number for a, b in pairwise(taken)):
        table.remark("upward", taken)
        rows.reverse()
        taken.reverse()
    end = rows.index(taken[-1]) + 1
    table.remark("ended", rows[end:])
    kept = {row: depths[row] for row in rows[:end] if row in depths}
    _require_order(table, kept)
    dug = [row for row, depth in kept.items() if depth.number <= table.grid.dug > 0]
    if len(dug) == len(kept):
        message = msg("every reading lies in the {dug:g} m that was dug out", dug=table.grid.dug)
        raise table.refusal(dug[-1], "z", message)
    table.remark("dug", dug)
    return {row: depth for row, depth in kept.items() if row not in dug}


def _require_order(table: FieldTable, depths: dict[int, Reading]) -> None:
    for row, depth in depths.items():
        if depth.number < 0:
            raise table.refusal(row, "z", msg("this depth is negative, but others are not"))
        if depth.number > _DEEPEST:
            form = table.source.with_key("units", "{z: cm}")
            message = msg(
                "a depth of {depth} {unit} is past any such test", depth=depth.said, unit=depth.unit.label
            )
            raise table.refusal(row, "z", message, msg("check its unit, or give it, as in {form}", form=form))
    for (_, above), (row, depth) in pairwise(depths.items()):
        if depth.number <= above.number:
            message = msg(
                "the depth {depth} is not below the {above} before it", depth=depth.said, above=above.said
            )
            raise table.refusal(row, "z", message, msg("a file holds one test, with each depth once"))


def account_for_gaps(table: FieldTable, rows: list[int], role: str, readings: Readings) -> None:
    """A log may start and end without readings. A gap within is passed over only if the author says so."""
    taken = [index for index, row in enumerate(rows) if readings[row]]
    first, last = (taken[0], taken[-1]) if taken else (len(rows), 0)
    table.remark("started", rows[:first])
    table.remark("partial", rows[max(last + 1, first) :])
    gaps = [row for row in rows[first:last] if not readings[row]]
    for row in gaps:
        if not table.source.skips_gaps and not table.is_declared_missing(row, role):
            hint = msg(
                "fill it in, or pass over such rows with {form}", form=table.source.with_key("gaps", "skip")
            )
            message = msg("column '{heading}' has no reading", heading=table.columns[role].heading.text)
            raise table.refusal(row, role, message, hint)
    table.remark("gaps", gaps)
