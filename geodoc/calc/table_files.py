"""Layers, cases and the author's tables from files, turned into what typing them out would have given."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice, Declared, Number
from geodoc.calc.soil import SAME_DEPTH
from geodoc.diagnostics import ProjectError
from geodoc.fielddata import across, sondir, spt
from geodoc.fielddata.any_table import AnyTable
from geodoc.fielddata.depths import DEPTH
from geodoc.fielddata.naming import Naming
from geodoc.language import Message, msg
from geodoc.project import tree
from geodoc.project.model import CASE_NAME
from geodoc.project.tables import Cell, DataTable
from geodoc.project.tree import Entry, Measured, Node, Scalar
from geodoc.quantities.digits import Digits
from geodoc.quantities.dimensions import ANGLE, LENGTH, Dimension
from geodoc.quantities.numbers import Quantity

_OF_A_LAYER = {
    "name": spt.SOIL_NAME,
    "top": "dari, atas, from, kedalaman atas, kedalaman dari, kedalaman awal, batas atas, "
    "depth from, top depth",
    "bottom": f"z, {DEPTH.words}, bawah, hingga, to, kedalaman bawah, kedalaman sampai, kedalaman akhir, "
    "kedalaman lapisan, kedalaman dasar, batas bawah, depth to, bottom depth",
    "h": "tebal, ketebalan, tebal lapisan, thickness",
    "gamma": "γm, γt, γn, γwet, γunsat, γ basah, berat volume basah, berat isi basah, unit weight",
    "gamma_sat": "berat isi jenuh",
    "e0": "e",
    "N": "SPT, nilai N, nilai SPT, N SPT rata-rata",
}
_ITS_BOTTOM = "sampai, bawah, hingga, to, kedalaman bawah, kedalaman sampai, kedalaman akhir, depth to"
_OF_A_CASE = "nama, kasus, nama kasus, titik, kolom, kode, tipe, label, case, kombinasi, fondasi, pondasi"
_OF_AN_OPTION = {"shape": "bentuk, bentuk pondasi", "shear": "keruntuhan, jenis keruntuhan, tipe keruntuhan"}
_IN_INDONESIAN = {
    **dict.fromkeys(["lingkaran", "bulat"], "circle"),
    **dict.fromkeys(["menerus", "memanjang", "lajur"], "strip"),
    **{"bujur sangkar": "square", "persegi panjang": "rectangle", "umum": "general", "lokal": "local"},
    **{"pasir": "sand", "lempung": "clay"},
}
_LONGEST_TEST = 0.61  # m, of an SPT's drive
_SAMPLES = msg(
    "if these are the depths of samples, they are not layers yet: add a column headed Kedalaman dasar, "
    "with the bottom of each sample's layer from the bore log, and head the samples' column Sampel"
)


def _naming(
    about: Message, declared: Mapping[str, Declared | None], aliases: Mapping[str, str], *, takes_any: bool
) -> Naming:
    numbers = {name: it for name, it in declared.items() if isinstance(it, Number) and not it.is_of_any_unit}
    dimensions: dict[str, Dimension | None] = dict.fromkeys(declared)
    dimensions |= {name: it.dimension for name, it in numbers.items() if not it.or_dimension}
    called = {name: ",".join([it.term, it.about, *it.called.split()]) for name, it in numbers.items()}
    defaults = {name: "°" for name, it in numbers.items() if it.dimension == ANGLE}
    return Naming(
        about,
        dimensions,
        {name: f"{called.get(name, '')},{aliases.get(name, '')}" for name in declared},
        defaults | {name: "m" for name in ("z", "top", "bottom") if name in aliases},
        frozenset({CASE_NAME, "kind", *(name for name, it in declared.items() if isinstance(it, Choice))}),
        takes_any,
    )


def naming_of_layers(own: Iterable[str]) -> Naming:
    """`own` are the further names that a layer may hold."""
    depths = dict.fromkeys(["bottom", "top", "h"], PROPERTIES["bottom"].like("", ""))
    declared = {
        **dict.fromkeys(sorted({*own} - {"z", "e"})),
        **depths,
        **PROPERTIES,
        "name": None,
        "kind": None,
    }
    naming = _naming(msg("table of layers"), {"bottom": None, **declared}, _OF_A_LAYER, takes_any=False)
    return replace(naming, default_units={**naming.default_units, "h": "m"})


def naming_of_cases(declared: Mapping[str, Declared | None]) -> Naming:
    choices = {name: it for name, it in declared.items() if isinstance(it, Choice)}
    aliases = {name: f"{it.term},{_OF_AN_OPTION.get(name, '')}" for name, it in choices.items()}
    aliases[CASE_NAME] = _OF_A_CASE
    naming = _naming(msg("table of cases"), {**declared, CASE_NAME: None}, aliases, takes_any=False)
    return replace(naming, options=frozenset(word for it in choices.values() for word in _spellings(it)))


def _spellings(choice: Choice) -> dict[str, str]:
    """Gives the option that each of its words stands for."""
    indonesian = {word: option for word, option in _IN_INDONESIAN.items() if option in choice.options}
    return indonesian | {option.casefold(): option for option in choice.options}


def naming_of_columns(used: Collection[str]) -> Naming:
    """A header is its own name; but one that a field file knows stands for the name that the steps use."""
    roles = {role.name: role for role in (*sondir.LAYOUT.roles, *spt.LAYOUT.roles) if role.symbols}
    aliases = {name: ",".join([*role.symbols.split(), role.words]) for name, role in roles.items()}
    aliases |= {name.replace("_", ""): words for name, words in aliases.items()}
    aliases |= {"h": _OF_A_LAYER["h"], "top": _OF_A_LAYER["top"], "bottom": _ITS_BOTTOM}
    aliases |= dict.fromkeys(["jenis", "tanah", "jenis_tanah", "soil"], spt.SOIL_NAME)
    declared = dict.fromkeys(sorted({*used, "z", "top", "bottom"}))
    return _naming(
        msg("table"), declared, {name: aliases[name] for name in declared if name in aliases}, takes_any=True
    )


def as_cases(table: AnyTable, declared: Mapping[str, Declared | None]) -> list[Node]:
    def spelt(name: str, cell: Scalar) -> Scalar:
        words = _spellings(choice) if isinstance(choice := declared.get(name), Choice) else {}
        return Scalar(cell.position, words[cell.text.casefold()]) if cell.text.casefold() in words else cell

    rows = ({name: spelt(name, cell) for name, cell in row.items()} for row in table.rows)
    if blank := table.file.remarks.pop("blank", None):
        table.file.remarks["blank_case"] = blank
    return [_mapping(table, number, cells) for number, cells in enumerate(rows)]


def as_layers(table: AnyTable) -> list[Node]:
    """Gives each row its `bottom`. Whatever else says where a layer lies must agree with that."""
    layers, above = list[Node](), 0.0
    for number, row in enumerate(table.rows):
        cells = dict(row)
        top, thickness, bottom = (
            _length(table, number, cells.pop(key, None)) for key in ("top", "h", "bottom")
        )
        if top and abs(top.quantity.number - above) > SAME_DEPTH:
            start = (
                msg("the one above ends at {above:g} m", above=above)
                if number
                else msg("the ground is at 0 m")
            )
            message = msg("this layer starts at {top}, but {start}", top=top.quantity, start=start)
            raise _refusal(table, number, message, *([_SAMPLES] if top.quantity.number > above else []))
        if thickness and not bottom:
            bottom = _like(thickness, above + thickness.quantity.number)
        if bottom is None:
            form = table.file.source.with_key("columns", "{bottom: A}")
            hint = msg("head a column Kedalaman or Tebal, or name one, as in {form}", form=form)
            hint = across.TURN_IT if across.turned(table.file.grid, naming_of_layers(())) else hint
            raise _refusal(table, number, msg("this layer has no depth and no thickness"), hint)
        if bottom.quantity.number <= above + SAME_DEPTH:
            form = table.file.source.with_key("columns", "{top: A, bottom: B}")
            hint = msg(
                "a single depth is that of the layer's bottom, also in the last row; for two, write {form}",
                form=form,
            )
            raise _refusal(
                table,
                number,
                msg("this layer ends at {bottom}, which is not below its top", bottom=bottom.quantity),
                hint,
            )
        if thickness and abs(bottom.quantity.number - above - thickness.quantity.number) > 0.011:
            raise _refusal(
                table,
                number,
                msg(
                    "this layer's depths do not differ by its thickness of {thickness}",
                    thickness=thickness.quantity,
                ),
            )
        above = bottom.quantity.number
        layers.append(_mapping(table, number, {"bottom": bottom, **cells}))
    return layers


def as_table(table: AnyTable, of: DataTable, derived: Collection[str]) -> DataTable:
    """`derived` are those of top, bottom and h that the steps want, and that a log's depths can give."""
    rows = [dict(row) for row in table.rows]
    if "z" in table.columns or "bottom" in table.columns:
        _complete_depths(table, rows, [name for name in ("top", "bottom", "h") if name in derived])
    cells: list[dict[str, Cell]] = [
        {name: it.quantity if isinstance(it, Measured) else it.text for name, it in row.items()}
        for row in rows
    ]
    columns = tuple(
        dict.fromkeys([*filter(table.file.has, table.columns), *(name for row in rows for name in row)])
    )
    return DataTable(
        of.title, of.position, columns, cells, list(map(table.file.grid.position, table.file.rows)), of.file
    )


def _complete_depths(table: AnyTable, rows: list[dict[str, Scalar]], wanted: list[str]) -> None:
    """Gives each row of a log the stretch that it stands for. Those must cover the ground once."""
    if _are_drives(rows) and not table.file.has("bottom"):
        for row in rows:
            del row["top"], row["bottom"]
    elif wanted:
        table.file.remarks.pop("span", None)  # its ends count too
    above = 0.0
    for number, row in enumerate(rows if any(name not in it for it in rows for name in wanted) else ()):
        top, bottom = (
            _length(table, number, it) for it in (row.get("top"), row.get("bottom") or row.get("z"))
        )
        if bottom is None or bottom.quantity.number < above + (SAME_DEPTH if number else 0):
            raise _refusal(
                table, number, msg("this row needs a depth below the one before it, to have a thickness")
            )
        if top and number and abs(top.quantity.number - above) > SAME_DEPTH:
            raise _refusal(
                table,
                number,
                msg(
                    "this row starts at {top}, but the one above ends at {above:g} m",
                    top=top.quantity,
                    above=above,
                ),
            )
        top, above = top or _like(bottom, above), bottom.quantity.number
        found = {"top": top, "bottom": bottom, "h": _like(bottom, above - top.quantity.number)}
        row |= {name: found[name] for name in wanted if name not in row}
    for row in rows:
        start, end = row.get("top"), row.get("bottom")
        if "z" not in row and isinstance(start, Measured) and isinstance(end, Measured):
            row["z"] = _like(end, (start.quantity.number + end.quantity.number) / 2)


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
    raise _refusal(table, number, msg("'{cell}' is no depth", cell=cell.text[:40]))


def _like(cell: Measured, metres: float) -> Measured:
    """Gives a length in that cell's unit and place."""
    unit = cell.quantity.unit
    digits = Digits.of(Decimal(f"{round(metres / unit.factor, 9):.12g}"), scientific=False)
    return Measured.of(Quantity(digits, unit), cell.position)


def _mapping(table: AnyTable, number: int, cells: Mapping[str, Scalar]) -> Node:
    """Each key stands at its header, so that a fault in a column is reported once."""
    file = table.file

    def key(name: str) -> Scalar:
        place = file.position(file.header.rows.start, name) if file.has(name) else cells[name].position
        return file.once(("key", name), lambda: Scalar(place, name))

    entries = {name: Entry(key(name), cell) for name, cell in cells.items()}
    return tree.Mapping(file.grid.position(file.rows[number]), entries)


def _refusal(table: AnyTable, number: int, message: Message, *hints: Message) -> ProjectError:
    return table.file.grid.refusal(table.file.rows[number], 0, message, *hints)
