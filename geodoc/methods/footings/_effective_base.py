"""The part of a base that is centred on an eccentric load (Meyerhof's B′ and L′)."""

from __future__ import annotations

from geodoc.algebra.equation import condition, equation
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import loads

WIDTH = equation("B_prime = B - 2*e_B")
LENGTH_LEFT = equation("L_prime = L - 2*e_L")
SWAPPED = condition("B - 2*e_B > L - 2*e_L")
SWAP = {"B_prime": "L_prime", "L_prime": "B_prime"}
RECTANGLE = equation("A_prime = B_prime*L_prime", form="rectangle")
CIRCLE = equation("A_prime = pi*B^2/4", form="circle")


def measure(sheet: Sheet, shape: str) -> dict[str, str]:
    """Gives the names that stand for B′, L′ and A′ where those take no step, and for the width B."""
    for axis in (loads.ALONG_B, loads.ALONG_L):
        if not sheet.has(axis.get("e_B", "e_B")):
            loads.eccentricity(sheet, axis)
        else:
            loads.warn_if_moment_dropped(sheet, axis)
    _refuse_what_the_shape_cannot_take(sheet, shape)
    loads.require_within_base(sheet, loads.ALONG_B)
    loads.require_within_base(sheet, loads.ALONG_L)

    is_turned = shape != "strip" and sheet["L"] < sheet["B"] * (1 - 1e-12)
    is_set = any(sheet.supplied(name) or name in sheet.scope.replacements for name in SWAP)
    names = {"B": "L"} if is_turned else {}
    if sheet.acts("e_B") or sheet.acts("e_L") or is_turned or is_set:
        _sides(sheet, shape)
    else:
        names |= {"B_prime": "B", "L_prime": "L"}
    if shape == "strip":
        return names | {"A_prime": names.get("B_prime", "B_prime")}
    if sheet.has("V") or "B_prime" not in names:
        sheet.evaluate(CIRCLE if shape == "circle" else RECTANGLE, names)
    return names


def _sides(sheet: Sheet, shape: str) -> None:
    for name in ("e_B", "e_L")[: 1 + (shape != "strip")]:
        if not sheet.has(name):
            sheet.put(name, 0)
    if shape == "strip":
        sheet.evaluate(WIDTH)
    elif sheet.holds(SWAPPED):
        sheet.decide("swapped", SWAPPED)
        sheet.options["sides"] = "swapped"
        sheet.evaluate(LENGTH_LEFT, SWAP)
        sheet.evaluate(WIDTH, SWAP)
    else:
        sheet.evaluate(WIDTH)
        sheet.evaluate(LENGTH_LEFT)


def _refuse_what_the_shape_cannot_take(sheet: Sheet, shape: str) -> None:
    barred = {"strip": ("H_L", "M_L", "e_L"), "circle": ("M", "M_L", "e_B", "e_L")}.get(shape, ())
    if name := next(filter(sheet.acts, barred), None):
        if shape == "strip":
            message = msg("a strip has no length for {name} to act along", name=name)
            raise sheet.refusal(name, message, msg("give L"))
        message = msg("an eccentric load on a circle is not covered")
        raise sheet.refusal(name, message, msg("take the square of its area"))
