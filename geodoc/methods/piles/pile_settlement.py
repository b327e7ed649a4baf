"""The elastic settlement of one pile and of its group, after Vesic."""

from __future__ import annotations

from dataclasses import replace

from geodoc.algebra.equation import condition, equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Number
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import bore_log
from geodoc.methods.consolidation import settlement
from geodoc.methods.piles import _axial, pile
from geodoc.quantities.units import parse_unit

ON_THE_TIP = equation("Q_wp = P*Q_p/(Q_p + Q_s)")
ON_THE_SHAFT = equation("Q_ws = P - Q_wp")

# Vesic (1977), as Das gives it.
SHORTENING = equation("S_1 = (Q_wp + xi*Q_ws)*L/(A*E_p)")
TIP = equation("S_2 = 0.85*Q_wp/A*D*(1 - nu^2)/E_s", form="elastic")
TIP_RESISTANCE = equation("q_p = Q_p/A")
EMPIRICAL_TIP = equation("S_2 = C_p*Q_wp/(D*q_p)", form="empirical")
INFLUENCE = equation("I_ws = 2 + 0.35*sqrt(L/D)")
SHAFT = equation("S_3 = I_ws*Q_ws/(O*L)*D*(1 - nu^2)/E_s")
TOTAL = equation("S = S_1 + S_2 + S_3")
GROUP = equation("S_g = S*sqrt(B_g/D)")
WITHIN_LIMIT = {name: condition(f"{name} <= S_all") for name in ("S", "S_g")}


def pile_settlement(sheet: Sheet) -> None:
    for formula in pile.SECTION[sheet.option("shape")]:
        sheet.evaluate(formula)
    _working_loads(sheet)
    sheet.evaluate(SHORTENING)
    if sheet.has("C_p") and not sheet.has("q_p"):
        sheet.evaluate(TIP_RESISTANCE)
    for formula in (EMPIRICAL_TIP if sheet.has("C_p") else TIP, INFLUENCE, SHAFT, TOTAL):
        sheet.evaluate(formula)
    if sheet.has("B_g"):
        if sheet["B_g"] < sheet["D"]:
            raise sheet.refusal("B_g", msg("a group cannot be narrower than one pile"))
        sheet.evaluate(GROUP)
        _warn_of_clay(sheet)
    else:
        sheet.omit("group")
    if sheet.has("S_all"):
        sheet.check("settlement", WITHIN_LIMIT["S_g" if sheet.has("B_g") else "S"])
    sheet.omit("consolidation")


def _working_loads(sheet: Sheet) -> None:
    if not (sheet.has("P") or (sheet.has("Q_wp") and sheet.has("Q_ws"))):
        message = msg("this method needs Q_wp and Q_ws, or else P with Q_p and Q_s")
        raise sheet.refusal("", asking_for("Q_wp Q_ws", message))
    if not sheet.has("Q_wp"):
        if sheet["P"] >= sheet["Q_p"] + sheet["Q_s"]:
            message = msg("P is not less than Q_p + Q_s, so the pile fails and does not only settle")
            raise sheet.refusal("P", message)
        sheet.evaluate(ON_THE_TIP)
    if not sheet.has("Q_ws") and sheet.evaluate(ON_THE_SHAFT) < 0:
        raise sheet.refusal("Q_wp", msg("the tip cannot carry more than the whole load P"))
    if "P" in sheet.given and sheet["Q_wp"] + sheet["Q_ws"] < 0.98 * sheet["P"]:
        sheet.warn("less_than_the_load", msg("Q_wp and Q_ws are taken, though together they are less than P"))


def _warn_of_clay(sheet: Sheet) -> None:
    """A group stresses the ground to twice its width below the tips."""
    top, bottom = sheet["L"], sheet["L"] + 2 * sheet["B_g"]
    for layer in bore_log.strata(sheet):
        if layer.is_cohesive and layer.bottom > top and layer.top < bottom:
            message = msg(
                "layer {layer} is clay under the group, and its consolidation is left out", layer=layer.number
            )
            sheet.warn("clay_below", message, layer.number)


_SETTLEMENT = replace(settlement.METHOD.quantities["S"], unit=parse_unit("mm"))
_LOAD = CATALOGUE["Q_all"]
_WORKING = {
    "Q_wp": _LOAD.like("working load on the tip", "beban kerja yang dipikul ujung tiang", valid="x >= 0"),
    "Q_ws": _LOAD.like("working load on the shaft", "beban kerja yang dipikul selimut tiang", valid="x >= 0"),
    "q_p": _axial.RESULTS["q_p"],
}

METHOD = Method(
    name="pile_settlement",
    procedure=pile_settlement,
    example="""
        given: {D: 0.5 m, L: 18 m, Q_wp: 210 kN, Q_ws: 330 kN, E_p: 25 GPa, E_s: 45 MPa, nu: 0.3,
          B_g: 3 m, S_all: 40 mm}
    """,
    inputs={
        **pile.SIZE,
        **_WORKING,
        "P": _axial.INPUTS["P"],
        **{name: _axial.RESULTS[name] for name in ("Q_p", "Q_s")},
        "E_p": _axial.STIFFNESS,
        "E_s": CATALOGUE["E"].like("Young's modulus of the soil about the pile", "modulus elastisitas tanah"),
        **quantities("nu"),
        "spt": bore_log.INPUTS["spt"],
        "xi": Number(
            "share of the shaft's load that shortens the whole pile",
            "faktor sebaran gesekan selimut",
            valid="0 < x <= 1",
            usual="0.3 to 0.7",
            default="0,5",
        ),
        "C_p": Number(
            "Vesic's coefficient for the tip", "koefisien empiris Vesic", valid="x > 0", usual="0.02 to 0.18"
        ),
        "B_g": CATALOGUE["B"].like("width of the whole group", "lebar kelompok tiang"),
        "S_all": settlement.METHOD.quantities["S_all"],
    },
    results={
        **{name: _axial.RESULTS[name] for name in ("A", "O")},
        **_WORKING,
        "S_1": _SETTLEMENT.like("shortening of the pile", "pemendekan elastis tiang"),
        "S_2": _SETTLEMENT.like("settlement from the load on the tip", "penurunan akibat beban pada ujung"),
        "I_ws": Number(
            "influence factor for the shaft", "faktor pengaruh selimut", valid="x > 0", usual="1 to 10"
        ),
        "S_3": _SETTLEMENT.like(
            "settlement from the load on the shaft", "penurunan akibat beban pada selimut"
        ),
        "S": _SETTLEMENT.like("settlement of one pile", "penurunan tiang tunggal"),
        "S_g": _SETTLEMENT.like("settlement of the group", "penurunan kelompok tiang"),
    },
    checks={"settlement": "penurunan elastis"},
    omissions={"consolidation": "penurunan konsolidasi", "group": "penurunan kelompok tiang"},
    sources=("vesic1977",),
    headline=("S",),
    demands=("S", "S_g"),
)
