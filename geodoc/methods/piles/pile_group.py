"""A rectangular group of piles: its spacing, its capacity as a block and as piles, and each pile's load."""

from __future__ import annotations

from dataclasses import replace
from itertools import product

from geodoc.algebra.equation import condition, equation, special_case
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.method import Method
from geodoc.calc.rows import failed_checks
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import bore_log, footing, loads, sounding
from geodoc.methods.piles import _block, pile
from geodoc.quantities.dimensions import ANGLE, AREA, FORCE, LENGTH, MOMENT

TOTAL_LOAD = equation("V = P + W_cap")
COLUMN_LOAD = equation("V = P")
REQUIRED = equation("n_required = ceil(V/Q_all)")
COUNT = equation("n_piles = rows*columns")
SPACING = replace(condition("2.5*D <= a <= 6*D"), is_on_safety=False)

WIDTH = equation("B = (min(rows, columns) - 1)*a + D")
BLOCK_LENGTH = equation("Y = (max(rows, columns) - 1)*a + D")

# Converse and Labarre.
THETA = equation("theta = atan(D/a)")
EFFICIENCY = equation("E_g = 1 - theta*((rows - 1)*columns + (columns - 1)*rows)/(90°*rows*columns)")
PILES = equation("Q_piles = E_g*n_piles*Q_all")
LESSER = equation("Q_group = min(Q_pg, Q_piles)")
ONLY = {name: equation(f"Q_group = {name}") for name in LESSER.operands}
CARRIES = condition("V <= Q_group")

# x runs along a row, and M_y turns about the y axis, so it loads the piles by their x.
REACH = equation("x_max = (columns - 1)*a/2")
SQUARES = equation("sum_x2 = n_piles*(columns^2 - 1)*a^2/12")
ALONG_Y = {"x_max": "y_max", "columns": "rows", "sum_x2": "sum_y2"}
SHARE = equation("P_pile = V/n_piles + M_y*x/sum_x2 + M_x*y/sum_y2")
WITHIN_CAPACITY = condition("P_max <= Q_all")
NO_TENSION = condition("P_min >= 0")
WITHIN_TENSION = condition("P_min >= -Q_tension")

_LONGEST_SIDE = 20
_LAYOUTS = [(rows, rows + more) for rows in range(1, _LONGEST_SIDE) for more in (0, 1)]


def pile_group(sheet: Sheet) -> None:
    sheet.option("shape")  # for the drawing
    has_load = sheet.has("V") or sheet.has("P")
    if has_load and not sheet.has("V"):
        sheet.evaluate(TOTAL_LOAD if sheet.has("W_cap") else COLUMN_LOAD)
    if has_load and sheet.has("Q_all"):
        sheet.evaluate(REQUIRED)
    if not sheet.has("rows") and not sheet.has("columns") and has_load:
        for name, count in zip(("rows", "columns"), _smallest_layout(sheet), strict=True):
            sheet.record_finding(name, count)
    _group(sheet)
    _block.warn_of_soft_readings(sheet)
    _block.warn_of_soft_tests(sheet)
    sheet.omit("settlement", "cap")
    loads.warn_of_those_ignored(sheet)
    loads.warn_if_less_than_the_column(sheet)


def _smallest_layout(sheet: Sheet) -> tuple[int, int]:
    """Gives the first of 1 × 1, 1 × 2, 2 × 2, 2 × 3 … that carries the load.

    The spacing is the author's own.
    """
    for rows, columns in _LAYOUTS:
        if (sheet.acts("M_x") and rows == 1) or (sheet.acts("M_y") and columns == 1):
            continue
        trial = sheet.trial()
        trial.put("rows", rows)
        trial.put("columns", columns)
        _group(trial)
        if failed_checks(trial) <= {"spacing"}:
            return rows, columns
        trial.options["fails"] = min(failed_checks(trial) - {"spacing"})
        sheet.rows["rejected"] = [trial]
    message = msg("no group of up to 380 such piles carries this load")
    raise sheet.refusal("P" if "P" in sheet.given else "V", message)


def _group(sheet: Sheet) -> None:
    for name in ("rows", "columns"):
        if sheet[name] != round(sheet[name]):
            raise sheet.refusal(name, msg("{name} must be a whole number", name=name))
    if sheet.evaluate(COUNT) > 1:
        if sheet["a"] < sheet["D"]:
            raise sheet.refusal("a", msg("the piles would overlap: a, from centre to centre, is less than D"))
        sheet.check("spacing", SPACING)
    for formula in (WIDTH, BLOCK_LENGTH, THETA, EFFICIENCY):
        sheet.evaluate(formula)

    capacities = []
    if _block.is_checked(sheet):
        capacities.append("Q_pg")
    if sheet.has("Q_all"):
        sheet.evaluate(PILES)
        capacities.append("Q_piles")
    sheet.evaluate(LESSER if len(capacities) == 2 else ONLY[capacities[0]])
    if sheet.has("V") or sheet.acts("M_x") or sheet.acts("M_y"):
        sheet.check("group", CARRIES)
        _share_the_load(sheet)
        if not sheet.has("Q_all"):
            sheet.warn("piles_unchecked", msg("there is no Q_all of one pile, so only the block is checked"))


def _share_the_load(sheet: Sheet) -> None:
    """Shares the load among the piles, as a rigid cap does."""
    terms = []
    for moment, axis, side, names in (("M_y", "x", "columns", {}), ("M_x", "y", "rows", ALONG_Y)):
        if sheet.acts(moment):
            if sheet[side] == 1:
                message = msg("one line of piles cannot carry {moment}", moment=moment)
                raise sheet.refusal(moment, message, msg("make {side} at least 2", side=side))
            sheet.evaluate(REACH, names)
            sheet.evaluate(SQUARES, names)
            terms.append(f"{moment}*{axis}_max/sum_{axis}2")
    sheet.evaluate(special_case(SHARE, " + ".join(["P_max = V/n_piles", *terms])))
    if sheet.has("Q_all"):
        sheet.check("pile", WITHIN_CAPACITY)
    if not terms:
        return
    sheet.evaluate(special_case(SHARE, " - ".join(["P_min = V/n_piles", *terms])))
    sheet.check("tension", WITHIN_TENSION if sheet.has("Q_tension") else NO_TENSION)

    each = special_case(SHARE, " + ".join(["P_pile = V/n_piles", *terms]).replace("_max", ""))
    rows, columns = round(sheet["rows"]), round(sheet["columns"])
    piles = sheet.rows["piles"] = []
    for index, (row, column) in enumerate(product(range(rows), range(columns)), 1):
        piles.append(one := sheet.row(index, tabulated=True))
        one.put("x", (column - (columns - 1) / 2) * sheet["a"])
        one.put("y", ((rows - 1) / 2 - row) * sheet["a"])
        one.evaluate(each, fixed=True)


_COUNT = Number("number of piles", "jumlah tiang", valid="x >= 1", symbol="n_t")
_SIDE = _COUNT.like(
    "number of rows", "jumlah baris", "m", valid="1 <= x <= 50", usual="1 to 50", called="baris"
)
_MOMENT = Number(
    "moment about the axis along a row",
    "momen terhadap sumbu $x$",
    MOMENT,
    "x >= 0",
    usual="0 to 1e7 kN·m",
    is_load=True,
)
_LOAD = CATALOGUE["V"].reworded(
    "vertical load on the group, its cap included", "beban vertikal pada kelompok tiang", or_dimension=None
)
_SIZE = Number("width of the block", "lebar blok", LENGTH, "x > 0")
_PLACE = Number("x of a pile", "jarak tiang dari pusat kelompok", LENGTH)
_SQUARES = Number("sum of the piles' x²", "jumlah kuadrat $x$ semua tiang", AREA, "x > 0", symbol="Σx²")
_CAPACITY = replace(pile.CAPACITY, usual="1 to 1e7 kN")
_SHARE = Number("load on one pile of the group", "beban pada satu tiang", FORCE, symbol="P_t")

METHOD = Method(
    name="pile_group",
    procedure=pile_group,
    example="given: {D: 35 cm, a: 1.05 m, rows: 2, columns: 3, Q_all: 470 kN, P: 1700 kN, M_x: 130 kN·m}",
    inputs={
        **pile.SIZE,
        "rows": _SIDE,
        "columns": _SIDE.like(
            "number of piles in a row", "jumlah tiang dalam satu baris", "n", called="kolom"
        ),
        "a": Number(
            "spacing of the piles, from centre to centre",
            "jarak antarpusat tiang",
            LENGTH,
            "x > 0",
            usual="0.1 to 20 m",
            called="jarak spasi",
        ),
        **pile.CLAY,
        **sounding.INPUTS,
        "spt": bore_log.INPUTS["spt"],
        "N_c_rule": Choice("rule for the block's N_c", tuple(_block.N_C), "from_square"),
        "Q_all": replace(pile.CAPACITY, valid="x > 0"),
        "Q_tension": pile.CAPACITY.like(
            "allowable tension in one pile", "daya dukung tarik izin satu tiang", "Q_tarik", called="Q_tarik"
        ),
        "P": replace(footing.COLUMN_LOAD, valid="x > 0", symbol="P_k"),
        "W_cap": Number(
            "weight of the cap", "berat *pile cap*", FORCE, "x >= 0", usual="0 to 1e6 kN", symbol="W"
        ),
        "V": _LOAD,
        "M_x": _MOMENT,
        "M_y": _MOMENT.like("moment about the axis across the rows", "momen terhadap sumbu $y$"),
    },
    results={
        "V": _LOAD,
        "n_required": _COUNT.like("least number of piles", "jumlah tiang paling sedikit", "n_perlu"),
        "n_piles": _COUNT,
        "B": _SIZE,
        "Y": _SIZE.like("length of the block", "panjang blok"),
        "x_max": _SIZE.like("x of the farthest pile", "jarak tiang terjauh", "x_maks"),
        "y_max": _SIZE.like("y of the farthest pile", "jarak tiang terjauh", "y_maks"),
        "x": _PLACE,
        "y": _PLACE.like("y of a pile", _PLACE.term),
        "sum_x2": _SQUARES,
        "sum_y2": _SQUARES.like("sum of the piles' y²", "jumlah kuadrat $y$ semua tiang", "Σy²"),
        "depth_ratio": Number(
            "ratio of the block's depth to its width",
            "rasio kedalaman terhadap lebar blok",
            valid="0 <= x <= 4",
            symbol="r",
        ),
        "N_cs": CATALOGUE["N_c"].like(
            "bearing-capacity factor of a square at that depth",
            "faktor daya dukung menurut kedalaman",
            usual="5 to 10",
        ),
        "N_c": CATALOGUE["N_c"].like(
            "bearing-capacity factor of the block", "faktor daya dukung blok", usual="5 to 12"
        ),
        "theta": Number(
            "angle whose tangent is D/a", "sudut menurut ukuran dan jarak tiang", ANGLE, "0° < x <= 45°"
        ),
        "E_g": Number("efficiency of the group", "efisiensi kelompok", valid="0 < x <= 1"),
        "Q_ult": _CAPACITY.like("ultimate capacity as a block", "daya dukung ultimit blok", "Q_ult_g"),
        "Q_pg": _CAPACITY.like("allowable load as a block", "daya dukung izin blok"),
        "Q_piles": _CAPACITY.like(
            "allowable load as single piles", "jumlah daya dukung izin semua tiang", "Q_jumlah"
        ),
        "Q_group": _CAPACITY.like("allowable load on the group", "daya dukung izin kelompok", "Q_kelompok"),
        "P_max": _SHARE.like("greatest load on a pile", "beban tiang terbesar", "P_maks"),
        "P_min": _SHARE.like("least load on a pile", "beban tiang terkecil"),
    },
    intermediates={"P_pile": _SHARE, **_block.INTERMEDIATES},
    checks={
        "spacing": "jarak antartiang",
        "group": "daya dukung kelompok",
        "pile": "beban tiap tiang",
        "tension": "gaya tarik pada tiang",
    },
    omissions={"block": "keruntuhan blok", "settlement": "penurunan", "cap": "kekuatan *pile cap*"},
    notes={"fails": ("group", "pile", "tension")},
    rows=("rejected", "piles", "clay_below", "clay_along"),
    tables=(_block.N_CS.name,),
    figures={"pile_plan": "piles"},
    sources=("sardjono1996", "skempton1951", "bowles1996"),
    capacities=("Q_group",),
    demands=("P_max",),
    gained=("c_below", "c_block", "c", "c_f", "K", "depth_ratio", "N_cs", "N_c", "Q_ult", "Q_pg", "spt"),
)
