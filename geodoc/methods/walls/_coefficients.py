"""Coefficients of earth pressure: Rankine's, Coulomb's, and Mononobe and Okabe's in an earthquake."""

from __future__ import annotations

from collections.abc import Mapping
from math import degrees, pi

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import loads, rankine
from geodoc.quantities.dimensions import ANGLE

# Rankine (1857), under a slope.
ROOT = equation("r_beta = sqrt(cos(beta)^2 - cos(phi)^2)")
ACTIVE = equation("K_a = cos(beta)*(cos(beta) - r_beta)/(cos(beta) + r_beta)", form="sloping")
PASSIVE = equation("K_p = cos(beta)*(cos(beta) + r_beta)/(cos(beta) - r_beta)", form="sloping")

# Coulomb (1776).
COULOMB_ROOT = equation("r_a = sqrt(sin(phi + delta)*sin(phi - beta)/(cos(delta + theta)*cos(beta - theta)))")
COULOMB = equation(
    "K_a = cos(phi - theta)^2/(cos(theta)^2*cos(delta + theta)*(1 + r_a)^2)",
    form="coulomb",
)

# Okabe (1926), and Mononobe and Matsuo (1929).
TILT = equation("psi = atan(k_h/(1 - k_v))")
SEISMIC_ROOT = equation(
    "r_ae = sqrt(sin(phi + delta)*sin(phi - beta - psi)/(cos(delta + theta + psi)*cos(beta - theta)))"
)
SEISMIC = equation(
    "K_ae = cos(phi - theta - psi)^2/(cos(psi)*cos(theta)^2*cos(delta + theta + psi)*(1 + r_ae)^2)"
)

_ANGLES = ("beta", "delta", "theta")


def of_rankine(sheet: Sheet, *names: str) -> None:
    """Evaluates K_a or K_p, or both, for the soil on this sheet."""
    level, sloping = {"K_a": rankine.ACTIVE, "K_p": rankine.PASSIVE}, {"K_a": ACTIVE, "K_p": PASSIVE}
    if sheet.acts("beta"):
        _require_a_standing_slope(sheet)
        sheet.evaluate(ROOT, fixed=True)
    for name in names:
        sheet.evaluate((sloping if sheet.acts("beta") else level)[name])


def of_coulomb(sheet: Sheet) -> None:
    _require_a_standing_slope(sheet)
    if sheet["delta"] > sheet["phi"] * (1 + 1e-9):
        raise sheet.refusal("delta", msg("the wall's friction delta cannot exceed the soil's phi"))
    _require_a_wedge(sheet, sheet["delta"] + sheet["theta"])
    sheet.evaluate(sheet.acting(COULOMB_ROOT, *_ANGLES), fixed=True)
    sheet.evaluate(sheet.acting(COULOMB, *_ANGLES))


def in_an_earthquake(sheet: Sheet, names: Mapping[str, str] | None = None) -> None:
    """Evaluates K_ae. With `names`, the back is vertical and they say what its friction is."""
    slope = sheet["beta"] if sheet.acts("beta") else 0
    tilt = sheet.evaluate(sheet.acting(TILT, "k_v"))
    if slope + tilt > sheet["phi"]:
        message = msg(
            "this earthquake is past Mononobe-Okabe's limit: psi = {tilt:.1f}° exceeds phi - beta "
            "= {limit:.1f}°",
            tilt=degrees(tilt),
            limit=degrees(sheet["phi"] - slope),
        )
        hint = msg("the fill itself would slide, and no thrust holds it: flatten it, or take a stronger fill")
        raise sheet.refusal("k_h", message, hint)
    _require_a_wedge(sheet, tilt + (slope if names else sheet["delta"] + sheet["theta"]))
    upright = () if not names and sheet["theta"] else ("theta",)
    for formula in (SEISMIC_ROOT, SEISMIC):
        reduced = sheet.acting(formula, "beta", "delta", names=names, absent=upright)
        sheet.evaluate(reduced, names, fixed=formula is SEISMIC_ROOT)


def _require_a_standing_slope(sheet: Sheet) -> None:
    if sheet.acts("beta") and sheet["beta"] >= sheet["phi"] * (1 - 1e-9):
        slope, angle = (sheet.value(name).printed for name in ("beta", "phi"))
        message = msg(
            "the fill is too steep to stand: beta = {slope} is not less than phi = {angle}",
            slope=slope,
            angle=angle,
        )
        hint = msg("no earth pressure exists for it: flatten it, or use `slope`")
        raise sheet.refusal("beta", message, hint)


def _require_a_wedge(sheet: Sheet, dip: float) -> None:
    """`dip` is that of the thrust, below the horizontal."""
    lean = sheet["theta"] if "theta" in sheet.scope.declared else 0
    if dip >= pi / 2 * (1 - 1e-9) or sheet["phi"] - lean >= pi / 2:
        message = msg("Coulomb's wedge has no meaning at these angles")
        raise sheet.refusal("theta", message, msg("theta is the back's lean from the vertical"))


SLOPE = Number(
    "slope of the fill, rising away from the wall",
    "kemiringan permukaan tanah di belakang dinding",
    ANGLE,
    "0° <= x < 90°",
    usual="0 to 45°",
    called="kemiringan alpha i",
)
WALL_FRICTION = CATALOGUE["phi"].like(
    "friction on the wall's back, for Coulomb", "sudut gesek antara dinding dan tanah", default="0°"
)
LEAN = Number(
    "lean of the back from the vertical, positive with soil resting on it, for Coulomb",
    "kemiringan punggung dinding terhadap garis vertikal",
    ANGLE,
    "-45° <= x <= 45°",
    usual="-30 to 45°",
    default="0°",
    symbol="theta_w",
)
EARTHQUAKE = {
    "k_h": loads.HORIZONTAL_QUAKE,
    "k_v": Number(
        "vertical earthquake coefficient, positive where it lightens the soil",
        "koefisien gempa vertikal",
        valid="-1 < x < 1",
        usual="-0.5 to 0.5",
    ),
}
SEISMIC_RESULTS = {
    "psi": Number("tilt of gravity in the earthquake", "sudut inersia gempa", ANGLE, "0° <= x < 90°"),
    "K_ae": CATALOGUE["K_a"].like(
        "active coefficient in the earthquake", "koefisien tekanan tanah aktif saat gempa", usual="0.08 to 3"
    ),
}
INTERMEDIATES = {
    "r_beta": Number("root in Rankine's coefficients", "suku akar dalam koefisien Rankine"),
    "r_ae": Number("root in the seismic coefficient", "suku akar dalam koefisien Mononobe-Okabe"),
}
