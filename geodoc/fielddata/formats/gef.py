"""A cone sounding in the Geotechnical Exchange Format, with its rows in the file's own order."""

from __future__ import annotations

import re

from geodoc.diagnostics import Position, refusal
from geodoc.fielddata.grid import Cell, Grid
from geodoc.fielddata.source import Source
from geodoc.language import msg

# GEF numbers each quantity that a column can hold, and each fact of the test.
_QUANTITIES = {"1": "depth", "2": "qc", "3": "fs"}
_PRE_EXCAVATED_DEPTH = "13"

Fields = list[str]


def grid(source: Source, text: str) -> Grid:
    lines = re.split(r"\r\n?|\n", text)
    end = next((number for number, line in enumerate(lines, 1) if re.match(r"\s*#\s*EOH", line)), 0)
    if not end:
        message = msg("cannot read {source} as a GEF sounding: its header has no #EOH", source=source.name)
        raise refusal(message, source.position)
    header: dict[str, list[str]] = {}
    for line in lines[: end - 1]:
        key, _, rest = line.partition("=")
        header.setdefault(key.strip(" #\t").upper(), []).append(rest.strip())
    try:
        return _read(Grid(str(source.path), "gef", [], [end]), header, lines)
    except (ValueError, IndexError):
        message = msg(
            "cannot read {source} as a GEF sounding: a number is missing in its header", source=source.name
        )
        raise refusal(message, source.position) from None


def _read(found: Grid, header: dict[str, list[str]], lines: list[str]) -> Grid:
    def listed(key: str) -> list[Fields]:
        return [[part.strip() for part in rest.split(",")] for rest in header.get(key, [])]

    infos, voids = listed("COLUMNINFO"), {int(it[0]): float(it[1]) for it in listed("COLUMNVOID")}
    columns = {int(info[0]): info for info in infos if info[-1] in _QUANTITIES}
    # The Dutch register spells each unit out after it, as in "MPa (megaPascal)".
    found.rows.append(
        [f"{_QUANTITIES[it[-1]]} ({it[1].partition('(')[0].strip()})" for it in columns.values()]
    )
    found.voids = {index: voids.get(number, -9999) for index, number in enumerate(columns)}
    found.dug = max(
        (float(it[1]) for it in listed("MEASUREMENTVAR") if it[0] == _PRE_EXCAVATED_DEPTH), default=0
    )
    between, ending = (header.get(f"{key}SEPARATOR", [""])[0] or None for key in ("COLUMN", "RECORD"))
    width = max((int(info[0]) for info in infos), default=0)
    for number, line in enumerate(lines[found.numbers[0] :], found.numbers[0] + 1):
        for record in filter(str.strip, line.split(ending) if ending else [line]):
            cells = record.strip().removesuffix(between or "").split(between)
            if len(cells) < width:
                message = msg(
                    "row {row}: this line has {count} values, but the header names {width}",
                    row=number,
                    count=len(cells),
                    width=width,
                )
                raise refusal(message, Position(found.file, number))
            found.rows.append([_number(cells[column - 1]) for column in columns])
            found.numbers.append(number)
    return found


def _number(text: str) -> Cell:
    """What is no number stays text, for the table's reader to refuse in its place."""
    try:
        return float(text)
    except ValueError:
        return text.strip()
