"""The loads on a footing: horizontal forces, moments, and the eccentricity that they make."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from geodoc.algebra.equation import equation, special_case
from geodoc.calc.catalogue import quantities
from geodoc.calc.declarations import Number
from geodoc.calc.other_readings import HINTS_FOR_LOADS
from geodoc.calc.sheet import Sheet
from geodoc.language import AND, Message, joined, msg
from geodoc.project.words import glossed
from geodoc.quantities.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT

INPUTS = {
    **quantities("H", "H_L"),
    "h": Number(
        "height above the base at which the horizontal load acts (0 m for none)",
        "tinggi beban horizontal dari dasar fondasi",
        LENGTH,
        "x >= 0",
        usual="0 to 200 m",
        symbol="h_H",
    ),
    **quantities("M", "M_L", "e_B", "e_L"),
}
ACCELERATION = Number(
    "peak acceleration at the surface, in g",
    "percepatan puncak di permukaan, dalam *g*",
    valid="0 < x <= 3",
    usual="0.01 to 1.6",
)
HORIZONTAL_QUAKE = Number(
    "horizontal earthquake coefficient",
    "koefisien gempa horizontal",
    valid="0 <= x <= 1",
    usual="0 to 0.7",
    called="gempa",
)
RESULTS = quantities("M_B", "M_L_total", "H_R", "e_B", "e_L")

# Formulas are written for the direction of B. These names turn them to that of L.
ALONG_B: Mapping[str, str] = {}
ALONG_L = {"B": "L", "L": "B", "H": "H_L", "M": "M_L", "M_B": "M_L_total", "e_B": "e_L"}

BASE_MOMENT = equation("M_B = M + H*h")
LEVER_MOMENT = special_case(BASE_MOMENT, "M_B = H*h")
ECCENTRICITY = equation("e_B = M_B/V")
RESULTANT = equation("H_R = sqrt(H^2 + H_L^2)")

EARTHQUAKE = ("k_h", "k_v", "a_max", "PGA")
_MOMENTS = ("M", "M_L", "e_B", "e_L")
_ANY_UNIT = ("e_B", "e_L", "beta", "eta", "q_0", "H_fill", *EARTHQUAKE)
NOT_CENTRAL = ("H", "H_L", "M", "M_L", "M_x", "M_y", "e_B", "e_L", "beta", "eta")


def require_units(sheet: Sheet, shape: str) -> None:
    """A strip's loads are per metre, and any other footing's are whole."""
    is_strip = shape == "strip"
    force, moment = (LINE_LOAD, FORCE) if is_strip else (FORCE, MOMENT)
    for name, dimension in {"V": force, "P": force, "H": force, "M": moment, "M_L": moment}.items():
        value = sheet.given.get(name) if name in sheet.scope.declared else None
        if value and value.unit.dimension != dimension:
            hint = HINTS_FOR_LOADS[LINE_LOAD if is_strip else FORCE]
            if is_strip and "shape" not in {*sheet.scope.section.settings.given, *sheet.scope.section.varied}:
                hint = msg(
                    "with no `shape`, the footing is a strip; write `shape: square`, circle or rectangle"
                )
            raise sheet.refusal(name, _wrong_unit(name, shape), hint)


def _wrong_unit(name: str, shape: str) -> Message:
    is_moment = name.startswith("M")
    if shape == "strip":
        unit = "kN·m/m" if is_moment else "kN/m"
        return msg("{name} must be per metre ({unit}) on a strip", name=name, unit=unit)
    if is_moment:
        return msg("{name} must be a moment (kN·m) on a {shape}", name=name, shape=glossed(shape))
    return msg("{name} must be a force (kN) on a {shape}", name=name, shape=glossed(shape))


def horizontal(sheet: Sheet) -> str | None:
    """Gives the name of the whole horizontal load, if there is one."""
    acting = [name for name in ("H", "H_L") if sheet.acts(name)]
    if len(acting) == 2:
        sheet.evaluate(RESULTANT)
        return "H_R"
    return next(iter(acting), None)


def eccentricity(sheet: Sheet, axis: Mapping[str, str], load: str = "V") -> str | None:
    """Works out the eccentricity in one direction. Gives the name of the moment at the base, if any acts."""
    moment, force, total = (axis.get(name, name) for name in ("M", "H", "M_B"))
    has_lever = sheet.acts(force) and sheet.acts("h")
    if has_lever or sheet.supplied(total) or total in sheet.scope.replacements:
        sheet.evaluate(BASE_MOMENT if sheet.acts(moment) else LEVER_MOMENT, axis)
    else:
        total = moment
    if not sheet.acts(total):
        return None
    sheet.evaluate(ECCENTRICITY, {**axis, "M_B": total, "V": load})
    return total


def require_within_base(sheet: Sheet, axis: Mapping[str, str]) -> None:
    name, side, moment, force = (axis.get(name, name) for name in ("e_B", "B", "M", "H"))
    if sheet.acts(name) and sheet[name] >= sheet[side] / 2 * (1 - 1e-9):
        cause = next((given for given in (name, moment, force) if given in sheet.given), name)
        offset = sheet.value(name).printed
        raise sheet.refusal(
            cause,
            msg(
                "the resultant falls outside the base: {name} = {offset} is not less than {side}/2",
                name=name,
                offset=offset,
                side=side,
            ),
            msg("the footing would overturn: enlarge {side}, or lessen {cause}", side=side, cause=cause),
        )


def warn_of_those_ignored(
    sheet: Sheet, names: Iterable[str] = NOT_CENTRAL + EARTHQUAKE, *, harmless: bool = False
) -> None:
    """Sections share their inputs, so a method may be handed a load or a slope that it has no term for."""
    ignored = [name for name in names if name not in sheet.scope.declared and _is_handed(sheet, name)]
    if quakes := [name for name in ignored if name in EARTHQUAKE]:
        message = msg("this method takes no account of the earthquake in {names}", names=", ".join(quakes))
        sheet.warn("earthquake_ignored", message)
    if rest := [name for name in ignored if name not in quakes]:
        code = "slope_ignored" if set(rest) <= {"beta", "eta"} else "load_ignored"
        # A section that takes this one's capacity may apply the moment itself.
        is_harmless = harmless or all(name in _MOMENTS and _is_applied_later(sheet, name) for name in rest)
        message = msg("this method takes no account of {names}", names=", ".join(rest))
        (sheet.remark if is_harmless else sheet.warn)(code, message)


def _is_applied_later(sheet: Sheet, name: str) -> bool:
    return any(method and name in method.inputs and method.demands for _, method in sheet.scope.partners)


def _is_handed(sheet: Sheet, name: str) -> bool:
    """A name is a load only if its unit fits one: an H in metres is some height."""
    value = sheet.given.get(name)
    if value is None:
        return name in sheet.structures
    return bool(value.number) and (name in _ANY_UNIT or value.unit.dimension in (FORCE, LINE_LOAD, MOMENT))


def warn_if_unchecked(sheet: Sheet, name: str, wanted: str) -> None:
    """Warns of a vertical load under another method's name for it, unless a later section takes it up."""
    if _is_handed(sheet, name) and not sheet.has(wanted) and not sheet.scope.is_left_to_others(name):
        message = msg(
            "this method takes no account of {name}; its load is {wanted}", name=name, wanted=wanted
        )
        sheet.warn("load_unchecked", message, (name,), (wanted,))


def warn_if_less_than_the_column(sheet: Sheet) -> None:
    """V holds the column's load P, and so cannot be less."""
    whole, column = sheet.given.get("V"), sheet.given.get("P")
    if whole and column and whole.unit.dimension == column.unit.dimension and whole.number < column.number:
        message = msg("V is taken, though it is less than the column's load P")
        sheet.warn("load_unchecked", message, ("P",), ("V",))


def warn_if_moment_dropped(sheet: Sheet, axis: Mapping[str, str]) -> None:
    """An eccentricity that is given takes the place of the one that the loads would make."""
    offset, moment, force = (axis.get(name, name) for name in ("e_B", "M", "H"))
    acting = {moment: sheet[moment]} if _is_handed(sheet, moment) else {}
    if sheet.acts(force) and sheet.acts("h"):
        acting[force] = sheet[force] * sheet["h"]
    if acting and not (sheet.has("V") and sum(acting.values()) <= 1.02 * sheet["V"] * sheet[offset]):
        message = msg(
            "{offset} is given, so the greater eccentricity from {loads} is not applied",
            offset=offset,
            loads=joined(acting, AND),
        )
        sheet.warn("moment_dropped", message, (offset,), tuple(acting))
