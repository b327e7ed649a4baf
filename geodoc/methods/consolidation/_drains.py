"""Vertical drains: the cylinder of soil that each one serves, and Barron's factor for it."""

from __future__ import annotations

from geodoc.algebra.equation import equation
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.lacking import asking_for
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.quantities.dimensions import LENGTH

BAND = equation("r = (width + thickness)/pi")
INFLUENCE = {
    "square": equation("R = 0.564*a", form="square"),
    "triangle": equation("R = 0.525*a", form="triangle"),
}
RATIO = equation("n = R/r")
# Barron (1948), with the term of Hansbo (1981) for smear.
_IDEAL = "n^2/(n^2 - 1)*ln(n) - (3*n^2 - 1)/(4*n^2)"
FACTOR = equation(f"y = {_IDEAL}")
SMEARED = equation(f"y = {_IDEAL} + (k_ratio - 1)*ln(r_s/r)", form="smear")

_SIGNS = ("a", "R", "r", "width", "thickness", "y")


def are_given(sheet: Sheet) -> bool:
    return any(map(sheet.supplied, _SIGNS)) or sheet.word("pattern") is not None


def radius(sheet: Sheet) -> None:
    if not sheet.has("r"):
        if not (sheet.has("width") or sheet.has("thickness")):
            hint = msg("add it to `given`, or a band drain's width and thickness")
            raise sheet.refusal("", asking_for("r", msg("this method needs r, the radius of a drain")), hint)
        sheet.evaluate(BAND)
    if has_smear(sheet) and sheet["r_s"] < sheet["r"]:
        raise sheet.refusal("r_s", msg("the smear zone is around the drain, so r_s must not be less than r"))


def has_smear(sheet: Sheet) -> bool:
    return sheet.has("r_s") or sheet.has("k_ratio")


def least_reach(sheet: Sheet) -> float:
    """Gives what the radius of influence must exceed."""
    return sheet["r_s" if has_smear(sheet) else "r"]


def factor(sheet: Sheet) -> None:
    if not sheet.take_setting("R"):
        sheet.evaluate(INFLUENCE[sheet.option("pattern")])
    if sheet["R"] <= least_reach(sheet) * 1.001:
        if has_smear(sheet):
            raise sheet.refusal("a", msg("the smear zones would overlap at this spacing"))
        raise sheet.refusal("a", msg("the drains would overlap at this spacing"))
    if sheet.evaluate(RATIO) <= 1:
        raise sheet.refusal("n", msg("n must be more than 1"))
    sheet.evaluate(SMEARED if has_smear(sheet) else FACTOR)


_RADIUS = Number("radius of a drain", "jari-jari drainase", LENGTH, "x > 0", usual="0.01 to 1 m", called="rw")
SPACING = Number(
    "spacing of the drains",
    "jarak antardrainase",
    LENGTH,
    "x > 0",
    usual="0.3 to 15 m",
    symbol="s_d",
    called="jarak spasi",
)

INPUTS: dict[str, Number | Choice] = {
    "pattern": Choice("pattern of the drains", tuple(INFLUENCE)),
    "a": SPACING,
    "r": _RADIUS,
    "width": _RADIUS.like(
        "width of a band drain", "lebar pita drainase", "b_d", usual="30 to 400 mm", called="lebar"
    ),
    "thickness": _RADIUS.like("thickness of a band drain", "tebal pita drainase", "t_d", usual="1 to 30 mm"),
    "r_s": _RADIUS.like("radius of the smear zone", "jari-jari zona terganggu", usual="0.01 to 3 m"),
    "k_ratio": Number(
        "permeability of the soil over that of the smear zone",
        "rasio permeabilitas tanah asli terhadap zona terganggu",
        valid="x >= 1",
        usual="1 to 20",
        symbol="kappa",
    ),
}
RESULTS = {
    "r": _RADIUS,
    "R": SPACING.like("radius of influence", "jari-jari pengaruh", usual="0.1 to 10 m", symbol="r_e"),
    "n": Number("ratio of the radii", "rasio jari-jari", valid="x > 1", symbol="n_d"),
    "y": Number("factor for the drains' spacing", "faktor jarak drainase", valid="x > 0", usual="0.05 to 50"),
}
