"""The rows that an author's steps run over: a table's, a file's, or the slices of the ground."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product

from geodoc.algebra import nodes
from geodoc.algebra.equation import Equation, equation
from geodoc.calc.computing import compute
from geodoc.calc.file_doubts import account_for, warn_of_rival_letters
from geodoc.calc.ground import OVERBURDEN, PORE_PRESSURE, Ground
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH
from geodoc.calc.tables import Table
from geodoc.calc.values import Step, Value
from geodoc.diagnostics import refusal, suggestion
from geodoc.language import msg
from geodoc.project import steps as written
from geodoc.project import tree
from geodoc.project.tables import DataTable
from geodoc.project.tree import Scalar
from geodoc.quantities.dimensions import LENGTH

NO_PORE_PRESSURE = equation("u_0 = 0 [kPa]")
AT_THE_SURFACE = equation("sigma_v = 0 [kPa]")
TOTAL_STRESS = equation("sigma_total = sigma_v + u_0")
STRESSES = ("sigma_v", "u_0", "sigma_total")


@dataclass
class Gathered:
    rows: list[Sheet]
    name: str  # under which the sheet keeps them
    cells: list[Step] = field(default_factory=list)  # the formulas in its cells, if they were worked just now


def table_named(sheet: Sheet, name: Scalar) -> Table:
    """Gives one under `tables:`, or the one that an own method is handed as an input."""
    scope, key = sheet.scope, name.text
    own = scope.method.own if scope.method else None
    if own and key in own.inputs and own.inputs[key].is_table:
        node = sheet.structure(key)
        if node is None:
            raise refusal(
                msg("this method needs the table {key}", key=key),
                scope.position,
                msg("name its file in `given`"),
            )
        if not (isinstance(node, Scalar) and node.text in scope.data_tables):
            return _read(sheet, key, _of_a_file(node))
        key = node.text
    if key not in scope.data_tables:
        hint = suggestion(key, scope.data_tables)
        raise refusal(msg("there is no table '{key}' under `tables:`", key=key[:40]), name.position, hint)
    return _read(sheet, key, scope.data_tables[key])


@lru_cache(maxsize=256)
def _of_a_file(node: tree.Node) -> DataTable:
    return DataTable(None, node.position, file=node)


def _read(sheet: Sheet, name: str, source: DataTable) -> Table:
    table, file = sheet.scope.table_in(name, source)
    sheet.scope.tables.setdefault(name, table)
    sheet.scope.tables_read.add(name)
    if file:
        account_for(sheet, file)
        warn_of_rival_letters(sheet, file)
    return table


def gather(sheet: Sheet, rows: written.Rows, names: Collection[str]) -> Gathered:
    """Gives the rows' sheets. They are kept, so that a later step sees the columns that `each` adds."""
    if sheet.index is not None:
        raise refusal(msg("a step inside `each` cannot run over rows itself"), rows.name.position)
    if rows.name.text == "layers":
        return _slices(sheet, rows, names)
    found = Gathered(sheet.rows_of(rows.name.text), rows.name.text)
    if not found.rows:
        found.cells = _start_rows(sheet, table_named(sheet, rows.name), found.rows)
        sheet.rows[found.name] = found.rows
    if rows.top or rows.bottom:
        _keep_between(sheet, rows, found)
    return found


def _start_rows(sheet: Sheet, table: Table, rows: list[Sheet]) -> list[Step]:
    """Adds a sheet for each row, and gives the steps of the cells that are formulas."""
    steps = []
    for index, cells in enumerate(table.rows, 1):
        formulas = table.formulas_in(index)
        rows.append(row := sheet.row(index))
        row.values = {name: cell for name, cell in cells.items() if not isinstance(cell, str)}
        row.options = {name: cell for name, cell in cells.items() if isinstance(cell, str)}
        row.empty = frozenset(table.columns) - cells.keys() - formulas.keys()
        for formula in formulas.values():
            steps.append(compute(row, formula))
            row.enter(steps[-1])
    return steps


def _keep_between(sheet: Sheet, rows: written.Rows, found: Gathered) -> None:
    """Keeps the rows that end below `from`, down to and with the one that ends at `to`."""
    ends = {row: row.values.get("bottom") or row.values.get("z") for row in found.rows}
    depths = {row: end.number for row, end in ends.items() if end and end.unit.dimension == LENGTH}
    if len(depths) < len(ends):
        raise refusal(msg("`from` and `to` are depths, so each row needs its depth z"), rows.name.position)
    top = _depth(sheet, rows.top, rows).number if rows.top else -1.0
    bottom = _depth(sheet, rows.bottom, rows).number if rows.bottom else max(depths.values())
    if bottom > max(depths.values()) + SAME_DEPTH:
        raise refusal(
            msg("the table ends above {bottom:g} m", bottom=bottom),
            rows.name.position,
            msg("nothing is known below its last row"),
        )
    for limit, (row, end) in product((top, bottom), depths.items()):
        if "h" in row.values and end - row["h"] + SAME_DEPTH < limit < end - SAME_DEPTH:
            fate = msg("counts whole") if limit == top else msg("is left out")
            message = msg(
                "{limit:g} m lies within row {index}, which is not cut, and {fate}",
                limit=limit,
                index=row.index,
                fate=fate,
            )
            sheet.warn("uncut_row", message, row.index or 0, position=rows.name.position)
    found.rows = [row for row, end in depths.items() if top + SAME_DEPTH < end <= bottom + SAME_DEPTH]
    if not found.rows:
        raise refusal(msg("the table has no row between these depths"), rows.name.position)
    found.name = f"{found.name} {max(top, 0):g} to {bottom:g} m"
    sheet.rows[found.name] = found.rows


def _slices(sheet: Sheet, rows: written.Rows, names: Collection[str]) -> Gathered:
    soil = sheet.scope.soil
    if not soil.is_profile:
        raise refusal(
            msg("there are no layers to run over"), rows.name.position, msg("describe them under `soil:`")
        )
    top, bottom = (
        _depth(sheet, end, rows, soil.layers[-1].bottom) if end else None for end in (rows.top, rows.bottom)
    )
    bottom = bottom or soil.layers[-1].values["bottom"]
    if bottom.number - (top.number if top else 0) < SAME_DEPTH:
        raise refusal(
            msg("there is no soil between these depths"),
            rows.name.position,
            msg("guard this step with `if:`"),
        )
    key = f"layers {top.number if top else 0:g} to {bottom.number:g} m"
    found = sheet.rows_of(key)
    if not found:
        found = sheet.rows[key] = Ground(sheet).slices(bottom, top)
    if "gamma_eff" in names:
        Ground(sheet).weigh(found)
    for row in found:
        layer = soil.layers[(row.index or 1) - 1]
        for name, word in (("name", layer.title), ("kind", layer.kind or "")):
            if name in names and name not in soil.names and name not in sheet.given:
                row.options[name] = word
    return Gathered(found, key)


def _depth(sheet: Sheet, limit: Equation, rows: written.Rows, deepest: float = float("inf")) -> Value:
    depth = compute(sheet, limit).value
    is_length = depth.unit.dimension == LENGTH or nodes.is_zero(limit.expression)
    if not is_length or not 0 <= depth.number <= deepest + 1e-9:
        message = msg("{depth} is not a depth within the soil profile", depth=depth.printed)
        raise refusal(message, limit.position or rows.name.position)
    return depth


def stresses(sheet: Sheet, row: Sheet, wanted: Collection[str]) -> list[Step]:
    """Works out those stresses at a row's depth z that are wanted, and that nothing else gives it."""
    lacking = {name for name in STRESSES if name in wanted and not row.find(name) and name not in row.empty}
    if not (lacking and sheet.scope.soil.is_profile and "z" in row.values):
        return []
    if "sigma_total" in lacking:  # which is the sum of the others
        lacking |= {name for name in STRESSES if not row.find(name)}
    ground, depth, steps = Ground(sheet), row.values["z"], []
    if depth.number > ground.soil.layers[-1].bottom + SAME_DEPTH:
        message = msg(
            "z = {depth} is below the soil profile, so its stresses are not known", depth=depth.printed
        )
        raise refusal(message, depth.position or sheet.scope.position, msg("add the layers below"))
    is_wet = ground.water is not None and depth.number > ground.water
    if is_wet and "u_0" in lacking:
        ground.fresh_water()
    above = ground.weigh(ground.slices(depth)) if "sigma_v" in lacking else []
    formulas = {
        "sigma_v": OVERBURDEN["sigma_v"] if above else AT_THE_SURFACE,
        "u_0": PORE_PRESSURE if is_wet else NO_PORE_PRESSURE,
        "sigma_total": TOTAL_STRESS,
    }
    for name in filter(lacking.__contains__, STRESSES):
        steps.append(compute(row, formulas[name], above if name == "sigma_v" else ()))
        row.enter(steps[-1])
    return steps
