"""An ODS workbook is measured before it is opened."""

import io
import zipfile
from pathlib import Path

import pytest
import python_calamine

from geodoc.diagnostics import ProjectError
from geodoc.fielddata.formats import grids
from geodoc.fielddata.source import Source

SEVEN = '<table:table-cell office:value-type="float" office:value="7"{}/>'


def row(cells, times=1):
    return f'<table:table-row table:number-rows-repeated="{times}">{cells}</table:table-row>'


def empty(times):
    return f'<table:table-cell table:number-columns-repeated="{times}"/>'


def sevens(times=1):
    return SEVEN.format(f' table:number-columns-repeated="{times}"')


def words(text):
    return f'<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>'


def read(*sheets):
    tables = "".join(f'<table:table table:name="S{n}">{rows}</table:table>' for n, rows in enumerate(sheets))
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        book.writestr("content.xml", f"<office:document-content>{tables}</office:document-content>")
    return list(grids(Source(Path("t.ods"), content=data.getvalue())))


def test_the_empty_cells_that_fill_a_sheet_do_not_count():
    (grid,) = read(row(words("N") + sevens() + empty(16382), 2) + row(empty(16384), 1_048_574))
    assert grid.rows == [["N", 7], ["N", 7]]


@pytest.mark.parametrize(
    "sheets",
    [
        [row(sevens(5000), 5000)],
        [row(sevens()) + row(empty(1), 1_000_000) + row(empty(20) + sevens())],
        [row(empty(1), 1_000_000) + row(empty(10) + sevens())] * 2,
        [row(words("a" * 1000), 1_000_000)],
        [row(words('<text:s text:c="2000000000"/>'))],
    ],
    ids=["repeated", "far", "two sheets", "long text", "spaces"],
)
def test_one_past_the_limit_is_never_opened(sheets, monkeypatch):
    monkeypatch.setattr(python_calamine, "CalamineWorkbook", None)
    with pytest.raises(ProjectError, match="too large once opened"):
        read(*sheets)
