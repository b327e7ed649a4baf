"""A soil with a drained and an undrained strength is calculated both ways, and the weaker way governs."""

from __future__ import annotations

from collections.abc import Callable

from geodoc.calc import strength
from geodoc.calc.catalogue import quantities
from geodoc.calc.declarations import Declared
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Layer
from geodoc.calc.strength import Strength
from geodoc.language import msg

INPUTS: dict[str, Declared] = {**quantities(*strength.NAMES), "strength": strength.CHOICE}
NOTES = {"governs": strength.CHOICE.options, "way": strength.CHOICE.options, "cohesion_from": ("c_u",)}
ROWS = ("other_way",)
OMISSIONS = {"undrained": "keadaan tak terdrainase"}
GAINED = ("c_u", "q_u", "strength")

# What an author sets these to holds for one friction angle only.
_OF_ONE_ANGLE = ("N_c", "N_q", "N_gamma", "Kp_gamma", "K_p", "q_ult")


def strengths(sheet: Sheet, layer: Layer, c: str = "c", phi: str = "phi") -> list[Strength]:
    """Lists the ways to calculate the layer that bears. `c` and `phi` are the method's names for them."""
    names = {"c": c, "phi": phi, "c_u": "c_u", "q_u": "q_u"}
    given = {general: sheet.value(name) for general, name in names.items() if _is_given(sheet, name)}
    found = strength.chosen(sheet, strength.in_force(sheet, layer, given))
    if len(found) > 1 and (settings := [name for name in _OF_ONE_ANGLE if sheet.supplied(name)]):
        message = msg(
            "{name} is set, so the layer's undrained strength is not checked; choose `strength`",
            name=settings[0],
        )
        sheet.warn("one_way_only", message, tuple(settings))
        found = found[:1]
    if (layer.is_cohesive or "c_u" in given) and not strength.undrained(found):
        sheet.omit("undrained")
    return found


def _is_given(sheet: Sheet, name: str) -> bool:
    return name in sheet.given and name in sheet.scope.declared


def take_the_weaker(
    sheet: Sheet, ways: list[Strength], capacity: Callable[[Sheet], None], c: str = "c", phi: str = "phi"
) -> None:
    """Puts on the sheet the strength with which `capacity` finds the least q_ult. Sets the other apart."""
    governing = ways[0] if ways else None
    if len(ways) > 1:
        trials = {way: sheet.trial() for way in ways}
        for way, trial in trials.items():
            way.put_on(trial, c, phi)
            trial.options["way"] = way.kind
            capacity(trial)
        governing = min(ways, key=lambda way: trials[way]["q_ult"])
        sheet.options["governs"] = governing.kind
        # Own steps that say c and phi mean the layer's, and what follows from them.
        if governing is not ways[0]:
            sheet.for_the_author = {
                name: it for name, it in trials[ways[0]].values.items() if name != "q_ult"
            }
        for way in ways:
            if way is not governing:
                sheet.set_apart("other_way", trials[way])
    if governing:
        governing.put_on(sheet, c, phi)
        if governing.source.name == "c_u":
            sheet.options["cohesion_from"] = "c_u"
