"""A fill held up by geotextile sheets: its external stability, and its internal stability sheet by sheet."""

from __future__ import annotations

from dataclasses import replace
from math import ceil

from geodoc.algebra.equation import condition, equation
from geodoc.calc.catalogue import quantities
from geodoc.calc.catalogue.fills import required_factors
from geodoc.calc.declarations import Number
from geodoc.calc.method import Method
from geodoc.calc.rows import failed_checks, total
from geodoc.calc.sheet import Sheet
from geodoc.calc.strength import Strength
from geodoc.language import msg
from geodoc.methods._shared import beneath, both_ways, fill, loads, rankine, reinforcement
from geodoc.methods.walls import _foundation, _reinforced_block
from geodoc.quantities.dimensions import LENGTH, STRESS

WIDEST = equation("S_v_max = T_a/(SF_rupture_min*K_a*(gamma*H + q))")
ROUNDED_DOWN = equation("S_v = min(floor(S_v_max/S_v_step)*S_v_step, S_v_limit)")

PRESSURE = equation("sigma_h = K_a*(gamma*z + q)")
RUPTURE = equation("SF_r = T_a/(sigma_h*S_v)")
IN_THE_WEDGE = equation("L_a = (H - z)*tan(45° - phi/2)")
ANCHORED = equation("L_e = max(L - L_a, 0)")
PULL_OUT = equation("SF_p = 2*mu*gamma*z*L_e/(sigma_h*S_v)")
_TO_HOLD = "max(sigma_h*S_v*SF_pullout_min/(2*mu*gamma*z), 1 [m])"
ANCHORAGE = equation(f"L_e_required = {_TO_HOLD}")
OVERLAP = equation(f"L_o = {_TO_HOLD}")
CLOTH = equation("L_total = L + S_v + L_o")
LEAST = {"rupture": equation("SF_rupture = least(SF_r)"), "pullout": equation("SF_pullout = least(SF_p)")}
CHECKS = {name: condition(f"SF_{name} >= SF_{name}_min") for name in LEAST}
OF_A_SHEET = {"rupture": condition("SF_r >= SF_rupture_min"), "pullout": condition("SF_p >= SF_pullout_min")}
IS_ANCHORED = condition("L_e >= L_e_required")

_MOST_SHEETS = 200
_LEAST_LENGTH = 0.7  # of the height, after Berg and others (2009)


def geotextile(sheet: Sheet) -> None:
    reinforcement.allowable_strength(sheet, "wall")
    if not any(map(sheet.has, ("H", "L", "S_v"))):
        return
    fill.require(sheet)
    sheet.evaluate(rankine.ACTIVE)
    reinforcement.friction(sheet)
    if not sheet.has("S_v"):
        sheet.evaluate(WIDEST)
        if sheet.evaluate(ROUNDED_DOWN) <= 0:
            raise sheet.refusal("T_u", msg("this geotextile is too weak for any spacing that can be built"))
    if not 1 - 1e-9 <= sheet["H"] / sheet["S_v"] <= _MOST_SHEETS:
        raise sheet.refusal("S_v", msg("S_v must give from 1 to {most} sheets", most=_MOST_SHEETS))
    ways = _foundation.strengths(sheet, sheet.scope.soil.layers[0])
    if not sheet.has("L"):
        sheet.record_finding("L", _shortest(sheet, ways))
    _reinforced_block.stability(sheet, ways)
    _sheets(sheet)
    if sheet["L"] < _LEAST_LENGTH * sheet["H"] * (1 - 1e-9):
        sheet.warn("short_sheets", msg("L is under 0.7 H, the least length that practice allows"))
    sheet.omit("global", "settlement")
    loads.warn_of_those_ignored(sheet, ("beta", "loads", *loads.EARTHQUAKE))


def _shortest(sheet: Sheet, ways: list[Strength]) -> float:
    """Gives the first length, in whole steps, that passes every check which a length can mend."""
    step, but_for_the_ground = sheet["L_step"], None
    for count in range(ceil(1 / step), min(ceil(10 * (sheet["H"] + 1) / step), 5000)):
        trial = sheet.trial()
        trial.put("L", round(count * step, 9))
        _reinforced_block.stability(trial, ways)
        if _passes(trial):
            _sheets(trial)
            if _passes(trial) and "beneath" not in failed_checks(trial):
                return trial["L"]
            if _passes(trial):
                but_for_the_ground = but_for_the_ground or trial["L"]
    if but_for_the_ground:
        sheet.options["length"] = "in vain"
        return but_for_the_ground
    message = msg("no length makes this fill stable on its foundation")
    raise sheet.refusal("H", message, msg("give L, to see what fails"))


def _passes(trial: Sheet) -> bool:
    return failed_checks(trial) <= {"rupture", "beneath"}


def _sheets(sheet: Sheet) -> None:
    """The lowest lies on the foundation, and is given a whole spacing even if its own is less."""
    rows = sheet.rows["sheets"] = []
    for number in range(1, ceil(sheet["H"] / sheet["S_v"] - 1e-9) + 1):
        rows.append(row := sheet.row(tabulated=True))
        row.put("z", min(round(number * sheet["S_v"], 9), sheet["H"]))
        for formula in (PRESSURE, RUPTURE, IN_THE_WEDGE, ANCHORED, PULL_OUT, ANCHORAGE, OVERLAP, CLOTH):
            row.evaluate(formula)
        row.check("anchorage", IS_ANCHORED)
    worked = min(rows, key=lambda row: row["L_e"] - row["L_e_required"])
    sheet.include(worked)  # every sheet takes the same steps
    sheet.rows["worked"] = [worked]
    for row in rows:  # for the verdicts in their table; the least factors speak for the case
        for label, requirement in OF_A_SHEET.items():
            row.check(label, requirement)
    for name, formula in LEAST.items():
        total(sheet, formula, rows)
        sheet.check(name, CHECKS[name])
    for number, row in enumerate(rows, 1):
        row.index = number
    sheet.put("n_sheets", len(rows))


_LENGTH = Number(
    "length of the sheets", "panjang geotekstil", LENGTH, "x >= 0", usual="0.5 to 100 m", called="panjang"
)
_SPACING = Number(
    "vertical spacing of the sheets",
    "jarak vertikal geotekstil",
    LENGTH,
    "x > 0",
    usual="0.05 to 3 m",
    called="jarak spasi",
)
_STEP = Number(
    "step in which a length is chosen",
    "kelipatan panjang",
    LENGTH,
    "x >= 1 [cm]",
    usual="0.01 to 2 m",
    symbol="Delta_L",
    default="0,1 m",
)
_FACTOR = Number(
    "one sheet's safety factor against rupture", "faktor keamanan lembar terhadap putus", valid="x >= 0"
)

METHOD = Method(
    name="geotextile",
    procedure=geotextile,
    example="""
        soil:
          layers:
            - {bottom: 10 m, gamma: 18 kN/m³, c: 10 kPa, phi: 28°}
        given: {H: 4 m, gamma: 18 kN/m³, phi: 32°, q: 12 kPa, T_u: 80 kN/m, FS_ID: 1.2, FS_CR: 2,
          FS_CD: 1.1, FS_BD: 1.1}
    """,
    inputs={
        **fill.INPUTS,
        "L": replace(_LENGTH, valid="x > 0"),
        "S_v": _SPACING,
        "L_step": _STEP,
        "S_v_step": _STEP.like(
            "step in which a spacing is chosen", "kelipatan jarak", "Delta_S_v", default="0,05 m"
        ),
        "S_v_limit": _SPACING.like(
            "widest spacing to choose", "batas jarak untuk pelaksanaan", "S_v_batas", default="1 m"
        ),
        **reinforcement.INPUTS,
        **_reinforced_block.INPUTS,
        **required_factors(rupture="1,5", pullout="1,5"),
    },
    results={
        **reinforcement.RESULTS,
        **quantities("K_a"),
        "S_v": _SPACING,
        "S_v_max": _SPACING.like(
            "widest spacing that the strength allows", "jarak terbesar menurut kuat tarik", "S_v_maks"
        ),
        **_reinforced_block.RESULTS,
        "sigma_h": Number("horizontal pressure at a sheet", "tekanan horizontal", STRESS, "x > 0"),
        "L": _LENGTH,
        "z": _LENGTH.like("depth of a sheet", "kedalaman lembar"),
        "L_a": _LENGTH.like("length within the sliding wedge", "panjang di depan bidang longsor"),
        "L_e": _LENGTH.like("length behind the wedge", "panjang di belakang bidang longsor"),
        "L_e_required": _LENGTH.like(
            "length that anchors a sheet", "panjang penjangkaran yang diperlukan", "L_e_perlu"
        ),
        "L_o": _LENGTH.like("length of the overlap", "panjang lipatan (*overlap*)"),
        "L_total": _LENGTH.like("whole length of a sheet", "panjang seluruh lembar"),
        "SF_r": _FACTOR,
        "SF_p": _FACTOR.like(
            "one sheet's safety factor against pullout", "faktor keamanan lembar terhadap cabut"
        ),
        "SF_rupture": _FACTOR.like(
            "least SF_r of the sheets", "faktor keamanan terkecil terhadap putus", "SF_putus"
        ),
        "SF_pullout": _FACTOR.like(
            "least SF_p of the sheets", "faktor keamanan terkecil terhadap cabut", "SF_cabut"
        ),
        "n_sheets": Number("number of sheets", "jumlah lembar"),
    },
    intermediates=_reinforced_block.INTERMEDIATES,
    notes=beneath.NOTES | both_ways.NOTES | {"length": ("in vain",)},
    checks={
        **_foundation.CHECKS,
        "anchorage": "penjangkaran",
        "rupture": "putusnya geotekstil",
        "pullout": "tercabutnya geotekstil",
    },
    omissions=_foundation.OMISSIONS,
    branches=("stands",),
    rows=("sheets", "worked", *beneath.ROWS, *both_ways.ROWS),
    figures={"reinforced_wall": "walls"},
    sources=("rankine1857", "vesic1973", "berg2009"),
    capacities=("T_a",),
    gained=(
        *("q_spread", "SF_bearing_spread", "gamma_f_sat", "gamma_f_buoyant", "gamma_f_e"),
        *("gamma_r", "phi_r", "K_a_r"),
    ),
)
