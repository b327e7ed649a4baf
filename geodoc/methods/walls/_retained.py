"""The layers on either side of a wall: their strength, their cracks and their passive resistance."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import inf

from geodoc.algebra.equation import Equation, equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST
from geodoc.language import msg
from geodoc.quantities.dimensions import FORCE, LENGTH, LINE_LOAD
from geodoc.quantities.systems import moment_per_length

MOMENT = equation("M_i = P_i*y_i")
# Rankine (1857), with Bell's term for cohesion.
RESISTANCE = equation("P_pi = K_p*(sigma_v + gamma_eff*h/2)*h + 2*c*sqrt(K_p)*h")
WHOLE_RESISTANCE = equation("P_p = sum(P_pi)")


def take_strength(sheet: Sheet, layer: Sheet) -> None:
    """Clay with only an undrained strength presses without friction, as `strength` may also choose."""
    own = layer.layer.values if layer.layer else {}
    clay = strength.undrained(strength.measured(own))
    if clay and "phi" not in sheet.given and ("phi" not in own or sheet.word("strength") == "undrained"):
        clay.put_on(layer)
    is_raised = "phi" in sheet.given and sheet["phi"] > (own["phi"].number if "phi" in own else inf)
    if is_raised and "c" not in sheet.given and layer.acts("c"):
        message = msg("phi is raised, and paired with the layer's c; give both")
        sheet.warn("mixed_strengths", message, sheet.value("phi"), own["c"])


def warn_if_undrained_presses_more(sheet: Sheet, part: Sheet, stress: float) -> None:
    """`stress` is the vertical one at the bottom of this part of a layer."""
    layer = next(it.layer for it in part.outward() if it.layer)
    clay = strength.undrained(strength.measured(layer.values))
    if clay and part["phi"] and "phi" not in sheet.given and not sheet.word("strength"):
        drained = part["K_a"] * stress - 2 * (part["c"] if part.has("c") else 0) * part["K_a"] ** 0.5
        if stress - 2 * clay.c > max(drained, 0):
            message = msg("layer {layer} presses harder undrained; choose its `strength`", layer=layer.number)
            sheet.warn("undrained_presses", message, layer.number)


def warn_if_layers_are_replaced(sheet: Sheet, depth: float) -> None:
    """What `given` says of the soil holds for every layer down to a depth, though it may be meant for one."""
    layers = [layer for layer in sheet.scope.soil.layers if layer.top < depth - THINNEST]
    given = (name for name in ("gamma", "phi", "c") if name in sheet.given)
    own = {name: {it.values[name].number if name in it.values else None for it in layers} for name in given}
    if names := tuple(name for name in own if len(own[name]) > 1):
        message = msg(
            "{names} in `given` takes the place of every layer's; put a fill among the layers",
            names=", ".join(names),
        )
        sheet.warn("all_replaced", message, names)


def warn_of_a_crack(sheet: Sheet) -> None:
    message = msg("the soil is in tension near the top; water that fills its cracks is not counted")
    sheet.warn("cracked", message)


def resist(sheet: Sheet, parts: Sequence[Sheet], *, with_cohesion: bool = True) -> None:
    """Evaluates the passive thrust P_p of these stretches, each of which has its K_p and its sigma_v."""
    for part in parts:
        formula = part.acting(RESISTANCE, "sigma_v", "c", absent=() if with_cohesion else ("c",))
        part.evaluate(formula, fixed=True)
    sheet.evaluate(WHOLE_RESISTANCE, rows=parts)


def moment(
    sheet: Sheet, formula: Equation, names: Mapping[str, str] | None = None, rows: Sequence[Sheet] = ()
) -> float:
    """Evaluates a moment on a metre of wall, which would otherwise be printed as a force."""
    name = (names or {}).get(formula.name, formula.name)
    number = sheet.evaluate(formula, names, rows, fixed=name not in sheet.scope.declared)
    as_moment(sheet, name)
    return number


def as_moment(sheet: Sheet, name: str) -> None:
    sheet.show_in(name, moment_per_length(sheet.scope.system))


HEIGHT = Number("height of the whole thrust", "letak gaya total dari kaki dinding", LENGTH, symbol="y_total")
THRUST = Number("whole thrust", "gaya total", LINE_LOAD, symbol="P_total")
WHOLE_MOMENT = Number("moment about the wall's foot, per metre", "momen total", FORCE, symbol="M_total")
OF_ONE_PART = {
    "y_i": HEIGHT.like("height of one part of the thrust", "lengan gaya dari kaki dinding", "l_y"),
    "P_i": THRUST.like("one part of the thrust", "gaya dari satu bagian diagram", "P"),
    "M_i": WHOLE_MOMENT.like("moment of one part of the thrust", "momen terhadap kaki dinding", "M"),
}
SUMS_OF_PARTS = {
    "P_i_sum": THRUST.like("sum of the horizontal forces", "jumlah gaya horizontal", "ΣP"),
    "M_i_sum": WHOLE_MOMENT.like("sum of the overturning moments", "jumlah momen gaya horizontal", "ΣM_P"),
}
THRUSTS = {
    "P_a": THRUST.like("thrust of the soil", "gaya akibat tanah"),
    "P_q": THRUST.like("thrust of the surcharge", "gaya akibat beban merata"),
    "P_w": THRUST.like("thrust of the water", "gaya akibat air"),
    "P_h": THRUST.like("horizontal part of the thrust", "gaya horizontal total"),
    "P_p": THRUST.like("passive thrust of the soil", "gaya tekanan tanah pasif"),
}
INCREMENT = THRUST.like("thrust that the earthquake adds", "tambahan gaya tanah akibat gempa")
CRACK = HEIGHT.like("depth of the tension crack", "kedalaman retak tarik")
STRESS_ON_TOP = CATALOGUE["sigma_v"].like(
    "effective vertical stress at the top of a stretch",
    "tegangan vertikal efektif pada puncak bagian itu",
    "sigma'_v",
)
INTERMEDIATES = {
    "h": CATALOGUE["h"].like("height of a stretch of the wall", "tebal bagian yang ditinjau"),
    "P_pi": THRUST.like("passive thrust of one stretch", "gaya pasif pada satu bagian", "Delta_P_p"),
}
