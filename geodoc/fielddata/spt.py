"""A bore log's standard penetration tests: N, or the blows for each 15 cm."""

from __future__ import annotations

import re
from dataclasses import replace

from geodoc.fielddata.cells import DITTO
from geodoc.fielddata.depths import DEPTH, read_depths
from geodoc.fielddata.headers import Layout, Role
from geodoc.fielddata.table import Column, FieldTable, Reading, Readings
from geodoc.language import msg
from geodoc.project.tree import Scalar
from geodoc.quantities.digits import rounded
from geodoc.quantities.dimensions import NUMBER
from geodoc.quantities.units import NO_UNIT

SOIL_NAME = (
    "jenis tanah, jenis, tanah, nama, nama tanah, deskripsi, deskripsi tanah, uraian, "
    "soil, soil type, description"
)
LAYOUT = Layout(
    msg("SPT log"),
    (
        DEPTH,
        Role(
            "N",
            NUMBER,
            "N NSPT SPTN N60 N2+N3 ISPT_NVAL",
            "SPT, nilai N, nilai SPT, nilai N-SPT, N value, blow count, jumlah pukulan",
        ),
        Role("name", NUMBER, "", SOIL_NAME),
        Role("N1", NUMBER, "N1 0-15", "seating"),
        Role("N2", NUMBER, "N2 15-30", "second drive"),
        Role("N3", NUMBER, "N3 30-45", "third drive"),
    ),
    lambda roles: "N" in roles or {"N2", "N3"} <= set(roles),
    msg("a depth, with N or with N2 and N3"),
    "{z: A, N: B}",
)

_MOST_BLOWS, _REFUSAL = 200, 50


def blow_counts(table: FieldTable) -> list[tuple[Reading, Reading]]:
    """Gives each test's depth and N.

    A bore log has rows without a test, for its layers; the report names them.
    """
    role = "N" if table.has("N") else "N2"
    counts = _stated(table) if role == "N" else _summed(table)
    depths = read_depths(table, counts)
    table.remark("untested", [row for row in depths if not counts[row]])
    if (taken := [it.number for it in counts.values() if it]) and all(0 < it < 1 for it in taken):
        message = msg(
            "every number under '{heading}' is below 1, so it counts no blows",
            heading=table.columns[role].heading.text,
        )
        raise table.refusal(table.rows[0], role, message)
    for row in depths:
        if (count := counts[row]) and not 0 <= count.number <= _MOST_BLOWS:
            raise table.refusal(row, role, msg("{count} is no blow count", count=count.said))
    return [(depth, count) for row, depth in depths.items() if (count := counts[row])]


def soil_names(table: FieldTable) -> list[tuple[float, Scalar]]:
    """Gives each row's depth and its soil. A row without a name goes on with the one above."""
    if not table.has("name"):
        return []
    heading, depths = table.header.roles["name"][0], read_depths(table, table.read("z"))
    table.columns["name"] = Column(heading, NO_UNIT, "file", holds_words=True)
    found: list[tuple[float, Scalar]] = []
    for row, depth in depths.items():
        text = " ".join(str(table.grid.cell(row, heading.index)).split())
        is_as_above = found and (not text or text.lower() in DITTO)
        found.append(
            (depth.number, found[-1][1] if is_as_above else Scalar(table.position(row, "name"), text))
        )
    return found


def _stated(table: FieldTable) -> Readings:
    """A log's own N is held against its drives, since some add the seating blows in."""
    counts = table.read("N")
    is_corrected = re.search("60|kor|corr", table.columns["N"].heading.text, re.IGNORECASE)
    if is_corrected or not all(len(table.header.roles.get(role, [])) == 1 for role in ("N2", "N3")):
        return counts
    for row, total in _summed(table, is_strict=False).items():
        count = counts[row]
        if total and (
            count is None or (not total.at_least and count.number > total.number and not count.at_least)
        ):
            counts[row] = total
            table.remark("other_count", [row] if count else [])
    return counts


def _summed(table: FieldTable, *, is_strict: bool = True) -> Readings:
    second, third = table.read("N2"), table.read("N3")
    counts: Readings = {}
    for row in table.rows:
        blows = [reading for reading in (second[row], third[row]) if reading]
        if not any(reading.number for reading in blows) and (refused := _refused_in_seating(table, row)):
            blows = [refused]
        if len(blows) == 1 and not blows[0].at_least:
            if is_strict:
                raise table.refusal(row, "N3" if second[row] else "N2", msg("N needs both N2 and N3"))
            blows = []
        total = rounded(sum(reading.number for reading in blows), -2)
        counts[row] = Reading(total, NO_UNIT, any(reading.at_least for reading in blows)) if blows else None
    return counts


def _refused_in_seating(table: FieldTable, row: int) -> Reading | None:
    """Gives a bound for N if the test ended in its first drive, which leaves the others at zero."""
    seating = table.once("N1", lambda: table.read("N1"))[row] if table.has("N1") else None
    if seating is None or not (seating.at_least or seating.number >= _REFUSAL):
        return None
    table.remark("at_least", [row])
    return replace(seating, at_least=True)
