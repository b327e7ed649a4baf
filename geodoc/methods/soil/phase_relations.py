"""The weights and volumes of a soil's grains, water and air, from any sufficient few of them."""

from __future__ import annotations

from math import isclose

from geodoc.algebra.equation import Equation, equation
from geodoc.calc import ground
from geodoc.calc.catalogue import quantities
from geodoc.calc.catalogue.soil import WATER
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.quantities.dimensions import UNIT_WEIGHT
from geodoc.quantities.units import PERCENT

# Each time, the first relation that gives something new is used; the simplest come first.
RELATIONS = [
    equation(text)
    for text in (
        "Gs = gamma_s/gamma_w",
        "gamma_d = gamma/(1 + w)",
        "e = n/(1 - n)",
        "e = Gs*gamma_w/gamma_d - 1",
        "n = e/(1 + e)",
        "gamma_d = Gs*gamma_w/(1 + e)",
        "Gs = gamma_d*(1 + e)/gamma_w",
        "w = gamma/gamma_d - 1",
        "gamma = gamma_d*(1 + w)",
        "Sr = w*Gs/e",
        "w = Sr*e/Gs",
        "e = w*Gs/Sr",
        "Gs = Sr*e/w",
        "n = w*gamma_d/(Sr*gamma_w)",
        "gamma_d = gamma - Sr*n*gamma_w",
        "e = (Gs*gamma_w - gamma)/(gamma - Sr*gamma_w)",
    )
]
GRAINS = equation("gamma_s = Gs*gamma_w")
SATURATED = equation("gamma_sat = (Gs + e)*gamma_w/(1 + e)")

_LABORATORY_SCATTER = 0.02
_MOST_SATURATION = 1.05  # a saturated sample often measures a little over 100 %

PHASES = {
    **quantities("gamma", "gamma_d", "w", "Gs", "e"),
    "n": Number(
        "porosity", "porositas", valid="0 < x < 1", usual="5 to 97 %", called="porositas", unit=PERCENT
    ),
    "Sr": Number(
        "degree of saturation",
        "derajat kejenuhan",
        valid="0 <= x <= 1",
        usual="0 to 100 %",
        called="derajat_kejenuhan",
        unit=PERCENT,
    ),
}


def phase_relations(sheet: Sheet) -> None:
    Ground(sheet).take_sample()
    known = [name for name in PHASES if sheet.has(name)]
    while relation := _next_relation(sheet):
        sheet.evaluate(relation)
        _refuse_the_impossible(sheet, relation.name, known)
    if missing := [name for name in PHASES if not sheet.has(name)]:
        message = (
            msg("cannot find {missing} from {known}", missing=", ".join(missing), known=", ".join(known))
            if known
            else msg("cannot find {missing} from nothing", missing=", ".join(missing))
        )
        hint = msg(
            "give three that are independent, such as gamma, w and Gs, or name a `layer` that has them"
        )
        raise sheet.refusal("", message, hint)
    sheet.evaluate(GRAINS)
    sheet.evaluate(SATURATED)
    if sheet["Sr"] > 1 + 1e-9:
        sheet.warn("oversaturated", msg("Sr comes out above 100 %"))
    if not _is_consistent(sheet):
        sheet.warn("inconsistent_phases", msg("the values given disagree with each other by more than 2 %"))


def _next_relation(sheet: Sheet) -> Equation | None:
    """Gives the first that finds something new from what is known."""
    return next((it for it in RELATIONS if not sheet.has(it.name) and all(map(sheet.has, it.operands))), None)


def _refuse_the_impossible(sheet: Sheet, name: str, known: list[str]) -> None:
    number = sheet[name]
    most = {"Sr": _MOST_SATURATION, "n": 1}.get(name, float("inf"))
    if number < 0 or number > most or (number == 0 and name not in ("w", "Sr")):
        message = msg(
            "no soil has these values of {known}: they give {name} = {value}",
            known=", ".join(known),
            name=name,
            value=sheet.value(name).printed,
        )
        raise sheet.refusal(name, message, msg("check their units, and write a percentage with its sign"))


def _is_consistent(sheet: Sheet) -> bool:
    """More than three values fix the soil twice over, and may disagree."""
    gamma, gamma_d, w, gs, e, n, sr = (sheet[name] for name in PHASES)
    pairs = [
        (gamma, gamma_d * (1 + w)),
        (gamma_d * (1 + e), gs * sheet["gamma_w"]),
        (n * (1 + e), e),
        (sr * e, w * gs),
    ]
    return all(isclose(*pair, rel_tol=_LABORATORY_SCATTER, abs_tol=1e-9) for pair in pairs)


METHOD = Method(
    name="phase_relations",
    procedure=phase_relations,
    example="given: {gamma: 18 kN/m³, w: 23 %, Gs: 2.67}",
    inputs={**PHASES, "gamma_w": WATER["gamma_w"], **ground.SAMPLE},
    results={
        **PHASES,
        "gamma_s": Number(
            "unit weight of the grains", "berat volume butiran", UNIT_WEIGHT, "x > 0", usual="10 to 40 kN/m³"
        ),
        **quantities("gamma_sat"),
    },
)
