"""Reads a file to grids. Its kind is told by its content, since names often lie."""

from __future__ import annotations

from collections.abc import Iterator

from geodoc.decoding import decoded
from geodoc.diagnostics import refusal
from geodoc.fielddata.formats import ags, gef, text, workbook
from geodoc.fielddata.grid import LARGEST, Grid
from geodoc.fielddata.source import Source
from geodoc.files import cause_of
from geodoc.language import msg
from geodoc.project.paths import hints_for_a_file


def grids(source: Source) -> Iterator[Grid]:
    """Gives each sheet of a workbook, each hole of an AGS file, or a text under each likely delimiter."""
    if source.pasted:
        yield from text.grids(source, source.pasted)
        return
    data = _content(source) if source.content is None else source.content
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        yield from workbook.grids(source, data)
        return
    content = decoded(data)[0].replace("\x1a", "")
    start = content.lstrip()[:10]
    if start.startswith(('"GROUP"', '"**')):
        yield from ags.grids(source, content)
    elif source.sheet:
        raise refusal(msg("`sheet` is given, but this is a text file, which has none"), source.position)
    elif start.startswith("#GEFID"):
        yield gef.grid(source, content)
    elif "\0" in content or start.startswith(("<", "%PDF")):
        message = msg(
            "{source} is not a table: it holds markup, or bytes that are not text", source=source.name
        )
        raise refusal(message, source.position, msg("save it as XLSX or CSV"))
    else:
        yield from text.grids(source, content)


def _content(source: Source) -> bytes:
    path = source.path
    try:
        if not path.is_file():
            message = msg("there is no file '{file}'", file=path.name)
            raise refusal(message, source.position, *hints_for_a_file(path, source.position))
        if path.stat().st_size > LARGEST:
            raise refusal(msg("{file} is larger than the limit of 50 MB", file=path.name), source.position)
        return path.read_bytes()
    except (OSError, ValueError) as error:
        hints = (
            [msg("close it in any program that has it open")] if isinstance(error, PermissionError) else []
        )
        message = msg("cannot read this file: {cause}", cause=cause_of(error))
        raise refusal(message, source.position, *hints) from None
