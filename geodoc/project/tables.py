"""The author's own tables, as they are written under `tables:`."""

from __future__ import annotations

from dataclasses import dataclass, field

from geodoc.algebra.equation import Equation
from geodoc.algebra.nodes import Expr
from geodoc.algebra.parser import parse_expression
from geodoc.diagnostics import Errors, Position, refusal, suggestion
from geodoc.language import Message, msg
from geodoc.project.notation import read_name, read_unit
from geodoc.project.numbers import Numbers
from geodoc.project.prose import unnumbered
from geodoc.project.tree import Entry, Mapping, Node, Scalar, names_a_file
from geodoc.quantities.numbers import Quantity, looks_like_number
from geodoc.quantities.systems import describe
from geodoc.quantities.units import NO_UNIT, Unit

_EMPTY = ("", "-", "–")

Cell = Quantity | str | Equation


@dataclass(frozen=True, eq=False)
class DataTable:
    """A table of the author's, to look up in or to run over. One from a `file` is read when it is needed."""

    title: Scalar | None
    position: Position
    columns: tuple[str, ...] = ()
    rows: list[dict[str, Cell]] = field(default_factory=list)  # without their empty cells
    row_positions: list[Position] = field(default_factory=list)
    file: Node | None = None
    origin: Scalar | None = None  # the words for its "Sumber:"


def read_tables(fields: Mapping, numbers: Numbers) -> dict[str, DataTable]:
    return {name: _table(entry, numbers) for name, entry in fields.under("tables").items()}


def _table(entry: Entry, numbers: Numbers) -> DataTable:
    if read_name(entry.key) == "layers":
        raise refusal(
            msg("'layers' means the soil's layers"), entry.key.position, msg("give the table another name")
        )
    if names_a_file(entry.value):
        words = entry.value if isinstance(entry.value, Mapping) else None
        title, origin = (words.optional(key) if words else None for key in ("title", "source"))
        return DataTable(unnumbered(title, "caption"), entry.key.position, file=entry.value, origin=origin)
    fields = entry.value.mapping().only("title", "source", "columns", "units", "rows", "file")
    columns = tuple(read_name(column.scalar()) for column in fields["columns"].sequence().items)
    if len(set(columns)) != len(columns) or not columns:
        raise refusal(msg("a table needs columns, each with its own name"), fields["columns"].position)
    units = dict.fromkeys(columns, NO_UNIT)
    for name, unit in fields.under("units").items():
        if name not in columns:
            raise refusal(
                msg("the table has no column '{name}'", name=name),
                unit.key.position,
                suggestion(name, columns),
            )
        units[name] = read_unit(unit.value.scalar())

    errors, typed, listed = Errors(), [], fields["rows"].sequence().items
    for node in listed:
        with errors.collecting():
            typed.append(_cells(node, columns))
    rows: list[dict[str, Cell]] = [{} for _ in typed]
    for name in columns:
        with errors.collecting():
            cells = _column(name, [it[name] for it in typed], units[name], numbers)
            for row, cell in zip(rows, cells, strict=True):
                if cell is not None:
                    row[name] = cell
    errors.raise_any()
    if not rows:
        raise refusal(msg("the table has no rows"), fields["rows"].position)
    title, origin = unnumbered(fields.optional("title"), "caption"), fields.optional("source")
    return DataTable(title, entry.key.position, columns, rows, [it.position for it in listed], origin=origin)


def _column(name: str, cells: list[Scalar], unit: Unit, numbers: Numbers) -> list[Cell | None]:
    """Reads a column, with None for an empty cell. Among words, a dash is a word too."""
    found: list[Cell | None] = []
    kinds: list[Message] = []
    errors, filled = Errors(), [cell for cell in cells if cell.text not in _EMPTY]
    has_words = (
        any(not (looks_like_number(it.text) or it.text.startswith("=")) for it in filled) or not filled
    )
    for cell in cells:
        with errors.collecting():
            if not cell.text or (cell.text in _EMPTY and not has_words):
                found.append(None)
            elif cell.text.startswith("=") and not has_words:
                found.append(Equation(name, cell.parsed(_formula), cell.position))
            else:
                found.append(typed := _cell(cell, unit, numbers))
                kinds.append(kind_of_cell(typed))
                if kinds[-1] != kinds[0]:
                    message = msg(
                        "this is {kind}, but column {name} starts with {first}",
                        kind=kinds[-1],
                        name=name,
                        first=kinds[0],
                    )
                    raise refusal(message, cell.position, msg("start a formula with ="))
    errors.raise_any()
    return found


def _formula(text: str) -> Expr:
    return parse_expression(text.replace("=", " ", 1))


def _cells(row: Node, columns: tuple[str, ...]) -> dict[str, Scalar]:
    cells = row.sequence().items
    if len(cells) != len(columns):
        message = msg(
            "this row has {count} cells, but the table has {wanted} columns",
            count=len(cells),
            wanted=len(columns),
        )
        raise refusal(message, row.position, msg("put a space after each comma between cells"))
    return {name: cell.scalar() for name, cell in zip(columns, cells, strict=True)}


def _cell(cell: Scalar, unit: Unit, numbers: Numbers) -> Quantity | str:
    if not looks_like_number(cell.text):
        return cell.parsed(str)
    quantity = numbers.read(cell)
    return Quantity(quantity.digits, unit) if quantity.unit is NO_UNIT else quantity


def kind_of_cell(cell: Quantity | str) -> Message:
    return msg("text") if isinstance(cell, str) else describe(cell.unit.dimension)
