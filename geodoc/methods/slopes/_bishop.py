"""Fellenius's factor and Bishop's, worked from the slices of one circle."""

from __future__ import annotations

from functools import cache
from math import cos, inf, sin, tan

from geodoc.algebra.equation import Equation, condition, equation
from geodoc.calc.iteration import iterate
from geodoc.calc.rows import total
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin, Value
from geodoc.language import msg
from geodoc.methods.slopes._slices import evaluate_all
from geodoc.numerics.slip.bishop import Bishop
from geodoc.numerics.slip.masses import Masses
from geodoc.numerics.slip.spencer import LEAST_M_ALPHA
from geodoc.quantities.units import NO_UNIT

SUMS = {name: equation(f"{name}_sum = sum({name})") for name in ("F_d", "F_r", "F_b")}
# Bishop (1955).
M_ALPHA = equation("m_alpha = cos(alpha) + sin(alpha)*tan(phi)/FS_trial")
RESISTANCE = equation("F_b = F_0/m_alpha")
NAILED_RESISTANCE = equation("F_b = (F_0 + T_v*tan(phi)/FS_trial)/m_alpha", form="nailed")
SETTLED = condition("abs(FS_bishop - FS_trial) <= 0.0001")

_formula = cache(equation)


def work(sheet: Sheet, mass: Masses) -> None:
    rows, (worked,) = sheet.rows["slices"], sheet.rows["worked"]
    for name in ("F_d", "F_r"):
        total(sheet, SUMS[name], rows)
    sheet.evaluate(_factor(sheet, "FS_fellenius", "F_r_sum"))
    resistance = NAILED_RESISTANCE if "T_v" in worked.values else RESISTANCE

    def improve(trial: Sheet) -> float:
        for row in rows:
            row.values["FS_trial"] = trial.value("FS_trial")
            again = row.trial()
            evaluate_all(again, M_ALPHA, resistance)
            row.values |= again.values
            if row is worked:
                trial.include(again)
        total(trial, SUMS["F_b"], rows)
        return trial.evaluate(_factor(sheet, "FS_bishop", "F_b_sum"))

    iterate(sheet, "FS_trial", _first_trial(sheet, mass, rows), improve, SETTLED)
    if any(row["m_alpha"] < LEAST_M_ALPHA and row["alpha"] < 0 < row["phi"] for row in rows):
        message = msg("m_alpha is under 0,2 near the toe, so Bishop's factor cannot be trusted")
        sheet.warn("small_m_alpha", message)
    if sheet["FS_fellenius"] < 0.75 * sheet["FS_bishop"]:
        message = msg("Fellenius is over a quarter below Bishop, as happens with high pore pressure")
        sheet.remark("fellenius_low", message)


def _factor(sheet: Sheet, name: str, resisting: str) -> Equation:
    """Gives Fellenius's (1936) or Bishop's quotient, with what holds it and the water in its crack."""
    above = f"({resisting} + F_t_sum)" if "F_t_sum" in sheet.values else resisting
    below = "(F_d_sum + F_crack)" if "F_crack" in sheet.values else "F_d_sum"
    return _formula(f"{name} = {above}/{below}")


def _first_trial(sheet: Sheet, mass: Masses, rows: list[Sheet]) -> Value:
    """Fellenius's factor, as by hand; but a closer guess where from there the trials would stray or crawl."""
    known = float(Bishop(mass).factors()[0])
    if not 0.01 < known < inf:
        message = msg("Bishop's factor is next to zero: the slope cannot stand at all")
        raise sheet.refusal("circle", message, msg("a steep face needs cohesion, and little pore pressure"))
    is_steep = sheet["F_d_sum"] > 0.7 * sum(row["W"] for row in rows)
    is_near = abs(sheet["FS_fellenius"] / known - 1) < 0.25 and all(
        cos(row["alpha"]) + sin(row["alpha"]) * tan(row["phi"]) / sheet["FS_fellenius"] > 0.05
        for row in rows
        if row["alpha"] < 0
    )
    start = sheet["FS_fellenius"] if is_near and not is_steep else round(known, 3)
    return Value("FS_trial", start, NO_UNIT, Origin.FOUND, sheet.scope.precision("FS_trial"))
