"""The widths of columns, in points, and the type size and page that a table needs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from math import ceil

from geodoc.document import blocks as b
from geodoc.document import glyphs
from geodoc.document.boxes import width
from geodoc.project.style import TIMES, Style

_PADDING, _AMPLE_PADDING = 0.35, 0.8  # em, on each side of a cell
_SLACK = 0.1  # em, for a border, and for Times differing from STIX
_SMALLEST_TYPE = 9
_OTHER_FONT = 1.2  # how much wider than Times any other font is taken to be
_LONGEST_UNBROKEN, _TALLEST_UNBROKEN = 6, 8  # rows, and lines of text
_AT_SPACES = re.compile("( )")
_NAME_GAP, _EQUALS = 1.2, 1.4  # em


@dataclass(frozen=True)
class Extent:
    """In em: the longest word, and the longest line if none is broken."""

    least: float
    most: float


def fit_table(table: b.Table, style: Style, indent: float) -> list[b.Table]:
    """Tries smaller type first, then a landscape page, and at last several tables with some columns each."""
    columns = []
    for at, title in enumerate(table.header):
        cells = {id(row[at]): row[at] for row in table.rows}.values()  # a long sweep repeats the same cells
        columns.append(_widest([extent(title, style, glyphs.BOLD), *(extent(cell, style) for cell in cells)]))
    sizes = [size for less in (1, 2, 3) if (size := style.font_size - less) >= _SMALLEST_TYPE]
    sizes = sizes or [min(style.font_size, _SMALLEST_TYPE)]
    least = [column.least + 2 * _PADDING + _SLACK for column in columns]
    is_narrow = (sum(least) + len(least)) * sizes[0] < 0.75 * style.page.text_width
    padding = _AMPLE_PADDING if is_narrow else _PADDING

    def part(chosen: list[int], size: float, room: float, landscape: bool) -> b.Table:
        around = 2 * padding + _SLACK
        extents = [Extent(columns[c].least + around, columns[c].most + around) for c in chosen]
        widths = _shared_out(extents, room / size, table.fills)
        is_short = (
            len(table.rows) <= _LONGEST_UNBROKEN
            and _height(table, chosen, widths, style) <= _TALLEST_UNBROKEN
        )
        return replace(
            table,
            header=[table.header[c] for c in chosen],
            rows=[[row[c] for c in chosen] for row in table.rows],
            alignments=[table.alignments[c] for c in chosen],
            widths=tuple(em * size for em in widths),
            unbroken=is_short,
            font_size=size,
            padding=padding,
            landscape=landscape,
        )

    for page in (style.page, style.page.turned):
        room = page.text_width - indent
        for size in sizes:
            if sum(least) * size <= room:
                return [part(list(range(len(least))), size, room, page != style.page)]
    keys = list(range(table.key_columns if sum(least[: table.key_columns]) * size < room / 2 else 1))
    groups = [keys[:]]
    for column in range(len(keys), len(least)):
        if groups[-1] != keys and sum(least[c] for c in [*groups[-1], column]) * size > room:
            groups.append(keys[:])
        groups[-1].append(column)
    return [
        replace(part(group, min(size, room / sum(least[c] for c in group)), room, True), continued=index > 0)
        for index, group in enumerate(groups)
    ]


def definition_widths(block: b.Definitions, style: Style, depth: int, stretch: float = 1) -> list[float]:
    """Measures the names, symbols, equals signs and meanings. `stretch` widens the mathematics."""
    room = (style.page.text_width - max(depth, 1) * style.indent) / style.font_size
    symbols = max(width(symbol) for _, symbol, _ in block.rows) * stretch + _SLACK
    names = _widest(extent(name, style) for name, _, _ in block.rows)
    meanings = _widest(extent(meaning, style) for _, _, meaning in block.rows)
    room -= symbols + _EQUALS
    for_names = max(room - meanings.most - _SLACK, 0.45 * room)
    name = min(names.most + _NAME_GAP + _SLACK, for_names) if block.has_names else 0
    return [em * style.font_size for em in (name, symbols, _EQUALS, room - name)]


def entry_indents(contents: b.Contents, style: Style) -> list[tuple[float, float]]:
    """For each entry, where its number starts and the room for it, so that the titles of a level align."""
    rooms: dict[tuple[int, bool], float] = {}
    for entry in contents.entries:
        key, own = (entry.level, entry.anchor.in_appendix), extent((b.Text(entry.label),), style, glyphs.BOLD)
        rooms[key] = max(rooms.get(key, 0), (own.most + 0.6) * style.font_size)
    first = style.indent if any(entry.level == 0 and entry.label for entry in contents.entries) else 0
    return [
        (
            (0, first, first + rooms.get((1, entry.anchor.in_appendix), 0))[entry.level],
            rooms[entry.level, entry.anchor.in_appendix] if entry.label else 0,
        )
        for entry in contents.entries
    ]


def _height(table: b.Table, columns: list[int], widths: list[float], style: Style) -> int:
    """Estimates its height, in lines."""
    return sum(
        max(ceil(extent(row[c], style).most / room) for c, room in zip(columns, widths, strict=True))
        for row in table.rows
    )


def _shared_out(columns: list[Extent], room: float, fills: bool) -> list[float]:
    """Each gets its longest word, and a share of the rest in proportion to what it still wants."""
    least, most = sum(c.least for c in columns), sum(c.most for c in columns)
    if most <= room:
        if fills and max(c.most for c in columns) * len(columns) <= room:
            return [room / len(columns)] * len(columns)
        return [c.most * (room / most if fills else 1) for c in columns]
    share = max(room - least, 0) / (most - least) if most > least else 0
    return [c.least + (c.most - c.least) * share for c in columns]


def _widest(extents: Iterable[Extent]) -> Extent:
    found = list(extents)
    return Extent(max(it.least for it in found), max(it.most for it in found))


def extent(cell: b.Inlines, style: Style, font: str = glyphs.REGULAR) -> Extent:
    least = most = word = line = 0.0
    for piece, breaks in _pieces(cell, font, 1 if style.font == TIMES else _OTHER_FONT):
        word = 0.0 if breaks else word + piece
        line = 0.0 if breaks and not piece else line + piece
        least, most = max(least, word), max(most, line)
    return Extent(least, most)


def wrapped_lines(
    text: b.Inlines, room: float, style: Style, font: str = glyphs.REGULAR, start: float = 0
) -> int:
    """Counts the lines that a text takes in so many em, if the first is indented by `start`."""
    count, line, word = 1, start, 0.0
    for piece, breaks in _pieces(text, font, 1 if style.font == TIMES else _OTHER_FONT):
        if breaks:
            count, line, word = (count, line + word + piece, 0) if piece else (count + 1, 0, 0)
            continue
        word += piece
        if line > 0 and line + word > room:
            count, line = count + 1, 0
    return count


def _pieces(inlines: b.Inlines, font: str, scale: float) -> Iterator[tuple[float, bool]]:
    """Widths, and whether a line may break there. At a break without width, it must."""
    for inline in inlines:
        match inline:
            case b.Styled(style, content):
                inner = glyphs.BOLD if style == "bold" else font
                yield from _pieces(content, inner, 1.3 if style == "code" else scale)
            case b.Link(_, content):
                yield from _pieces(content, font, scale)
            case b.InlineMath(math):
                yield width(math), False
            case b.LineBreak():
                yield 0, True
            case b.Verdict(text):
                yield glyphs.text_width(text, glyphs.BOLD) * scale, False
            case b.Text("\N{ZERO WIDTH SPACE}"):
                yield 0.01, True
            case _:
                words = filter(None, _AT_SPACES.split(inline.text))
                yield from ((glyphs.text_width(word, font) * scale, word == " ") for word in words)
