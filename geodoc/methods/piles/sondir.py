"""A cone sounding's table and plot, and the depth of hard soil."""

from __future__ import annotations

from dataclasses import replace

from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import logs, sounding
from geodoc.methods._shared.sounding import OF_A_ROW, Point, Sounding
from geodoc.quantities.digits import Precision
from geodoc.quantities.units import parse_unit

_MOST_ROWS = 160  # a mechanical cone's 30 m; an electric cone's thousands are thinned for the page
_DECIMALS = {"q_c": 2, "f_s": 3, "JHP": 2, "FR": 2}  # a long column reads best with the same in every row
_COLUMNS = ("z", "first", "second", "q_c", "f_s", "JHP", "FR")


def sondir(sheet: Sheet) -> None:
    for name in OF_A_ROW:
        if name in sheet.scope.replacements or name in sheet.scope.section.own_given:
            message = msg("{name} comes from the file, row by row", name=name)
            raise sheet.refusal(name, message, msg("to reduce it your way, put q_c and f_s in the file"))
    log = sounding.load(sheet)
    _work_a_row(sheet, log)
    shown = logs.thinned(log.points, _MOST_ROWS)
    sheet.rows["readings"] = [_tabulated(sheet, point) for point in shown]

    cone = log.cone
    strongest = max(cone, key=lambda point: point["q_c"])
    sheet.put("n_readings", len(log.points))
    sheet.put("z_end", cone[-1]["z"])
    sheet.put("q_c_max", strongest["q_c"])
    sheet.put("z_max", strongest["z"])
    if log.friction:
        sheet.put("JHP", log.friction[-1]["JHP"])
    least = sheet["q_c_hard"] * (1 - 1e-12)
    if hard := next((point for point in cone if point["q_c"] >= least), None):
        sheet.put("z_hard", hard["z"])
        if any(point["z"] > hard["z"] and point["q_c"] < least / 2 for point in cone):
            sheet.warn("hard_lens", msg("below the first hard soil, q_c falls to under half of q_c_hard"))


def _work_a_row(sheet: Sheet, log: Sounding) -> None:
    """The deepest that has every reading, so that its JHP is the sounding's."""
    names = {formula.name for formula in log.formulas}
    whole = [point for point in log.points if names <= set(point.found)]
    exact = [point for point in whole if not any(reading.at_least for reading in point.read.values())]
    if not (log.formulas and whole):
        return
    point = (exact or whole)[-1]
    row = sounding.row_sheet(sheet, point, *(name for name in point.found if name not in names))
    for formula in log.formulas:
        row.evaluate(formula, fixed=True)
    sheet.rows["worked"] = [row]


def _tabulated(sheet: Sheet, point: Point) -> Sheet:
    row = sounding.row_sheet(sheet, point, *_COLUMNS)
    for name in _DECIMALS.keys() & row.values.keys() - sheet.scope.notation.keys():
        row.values[name].precision = Precision(_DECIMALS[name], significant=0)
    for name, reading in point.read.items():
        if reading.at_least:
            row.options[name] = f">{row.values.pop(name).printed.digits.mantissa()}"
    return row


_DEPTH = replace(logs.DEPTH, unit=parse_unit("m"))

METHOD = Method(
    name="sondir",
    procedure=sondir,
    example="given: {sondir: sondir-s1.csv, A_sleeve: 150 cm²}",
    inputs={
        **sounding.INPUTS,
        "q_c_hard": CATALOGUE["q_c"].like(
            "cone resistance of hard soil",
            "batas tanah keras",
            "q_c_keras",
            usual="20 to 1000 kg/cm²",
            default="150 kg/cm²",
        ),
    },
    results={
        **OF_A_ROW,
        "z_end": _DEPTH.like("depth of the last reading", "kedalaman akhir", "z_akhir"),
        "z_max": _DEPTH.like("depth of the greatest resistance", "kedalaman tahanan konus terbesar"),
        "z_hard": _DEPTH.like("depth of hard soil", "kedalaman tanah keras", "z_keras"),
        "q_c_max": CATALOGUE["q_c"].like("greatest cone resistance", "tahanan konus terbesar", "q_c_maks"),
        **quantities("n_readings"),
    },
    intermediates=quantities("first", "second"),
    rows=("worked", "readings"),
    figures={"sondir": "piles"},
)
