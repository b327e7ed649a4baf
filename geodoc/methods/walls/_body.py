"""A retaining wall's size, and the weight and lever arm of each of its parts."""

from __future__ import annotations

from dataclasses import dataclass
from math import isclose

from geodoc.algebra.equation import Equation, equation
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST
from geodoc.language import msg
from geodoc.methods._shared import fill
from geodoc.methods.walls._retained import HEIGHT, THRUST, WHOLE_MOMENT, moment
from geodoc.quantities.dimensions import LENGTH

WIDTH = equation("B = toe + b_foot + heel")
HEEL = equation("heel = B - toe - b_foot")
BATTER = equation("b_front = b_foot - b_top - b_back")
FULL_HEIGHT = equation("H_prime = t_base + H_stem + (heel + b_back)*tan(beta)")
MOMENT = equation("M_W = W*x")

MAY_BE_ZERO = ("toe", "heel", "b_front", "b_back", "beta")


@dataclass(frozen=True)
class Part:
    weight: Equation
    arm: Equation  # from the toe
    height: Equation  # of its centroid above the underside

    @classmethod
    def of(cls, weight: str, arm: str, height: str) -> Part:
        return cls(equation(f"W = {weight}"), equation(f"x = {arm}"), equation(f"y_E = {height}"))


PARTS = {
    "stem": Part.of("gamma_concrete*b_top*H_stem", "toe + b_front + b_top/2", "t_base + H_stem/2"),
    "front_batter": Part.of("0.5*gamma_concrete*b_front*H_stem", "toe + 2*b_front/3", "t_base + H_stem/3"),
    "back_batter": Part.of("0.5*gamma_concrete*b_back*H_stem", "B - heel - 2*b_back/3", "t_base + H_stem/3"),
    "slab": Part.of("gamma_concrete*B*t_base", "B/2", "t_base/2"),
    "on_the_batter": Part.of("0.5*gamma*b_back*H_stem", "B - heel - b_back/3", "t_base + 2*H_stem/3"),
    "on_the_heel": Part.of("gamma*heel*H_stem", "B - heel/2", "t_base + H_stem/2"),
    "wedge": Part.of(
        "0.5*gamma*(heel + b_back)^2*tan(beta)",
        "B - (heel + b_back)/3",
        "t_base + H_stem + (heel + b_back)*tan(beta)/3",
    ),
    "soaked": Part.of("(gamma_sat - gamma)*heel*(h_w - t_base)", "B - heel/2", "(h_w + t_base)/2"),
}


def measure(sheet: Sheet) -> None:
    """The base is given by its heel, or by its whole width."""
    for name in ("H_stem", "b_top", "t_base", "toe", "Df", "gamma", "phi"):
        sheet.value(name)
    if not sheet.has("q"):
        fill.no_surcharge(sheet)
    if not sheet.has("b_foot"):
        sheet.values["b_foot"] = sheet.value("b_top").alias(name="b_foot")
    if sheet.has("B") and not sheet.has("heel"):
        if sheet.evaluate(HEEL, fixed=True) < 0:
            raise sheet.refusal("B", msg("B is less than the toe and the stem's foot together"))
    elif sheet.has("B") and not isclose(sheet["B"], sheet["toe"] + sheet["b_foot"] + sheet["heel"]):
        message = msg("B is not toe + b_foot + heel")
        raise sheet.refusal("B", message, msg("give B or heel, and the other follows"))
    elif not sheet.has("B"):
        sheet.evaluate(WIDTH, fixed=True)
    if sheet.evaluate(sheet.acting(BATTER, "b_back"), fixed=True) < 0:
        raise sheet.refusal("b_foot", msg("the stem's foot is thinner than its top and back batter together"))
    if sheet["Df"] >= sheet["t_base"] + sheet["H_stem"]:
        message = msg("the ground in front is as high as the wall")
        raise sheet.refusal("Df", message, msg("Df is how deep its base is"))
    sheet.evaluate(sheet.acting(FULL_HEIGHT, *MAY_BE_ZERO), fixed=True)


def weigh(sheet: Sheet) -> list[Sheet]:
    """Gives a numbered row for each part that this wall has."""
    rows: list[Sheet] = []
    for name in filter(_present(sheet).__getitem__, PARTS):
        rows.append(row := sheet.row(len(rows) + 1))
        row.options["part"] = name
        for formula in (PARTS[name].weight, PARTS[name].arm):
            row.evaluate(sheet.acting(formula, *MAY_BE_ZERO), fixed=True)
        moment(row, MOMENT)
    return rows


def _present(sheet: Sheet) -> dict[str, bool]:
    has_heel, has_batter = sheet.acts("heel"), sheet.acts("b_back")
    is_wet = sheet.acts("h_w") and sheet["h_w"] > sheet["t_base"] + THINNEST
    return {
        "stem": True,
        "front_batter": sheet.acts("b_front"),
        "back_batter": has_batter,
        "slab": True,
        "on_the_batter": has_batter,
        "on_the_heel": has_heel,
        "wedge": sheet.acts("beta") and (has_heel or has_batter),
        "soaked": is_wet and has_heel and sheet.has("gamma_sat") and sheet["gamma_sat"] > sheet["gamma"],
    }


_THICKNESS = Number(
    "thickness of the stem at its top",
    "tebal puncak dinding",
    LENGTH,
    "x > 0",
    usual="0.1 to 10 m",
    symbol="b_1",
    called="tebal_atas lebar_atas",
)
_JUT = _THICKNESS.like(
    "length of the base in front of the stem",
    "panjang kaki depan (*toe*)",
    "L_d",
    valid="x >= 0",
    usual="0 to 20 m",
    called="kaki_depan",
)

INPUTS = {
    "H_stem": fill.INPUTS["H"].like(
        "height of the stem above the base", "tinggi badan dinding", "H_b", called="H tinggi"
    ),
    "b_top": _THICKNESS,
    "b_foot": _THICKNESS.like(
        "thickness of the stem at its foot; by default b_top",
        "tebal pangkal dinding",
        "b_2",
        called="tebal_bawah lebar_bawah",
    ),
    "b_back": _JUT.like("part of b_foot that the back's batter takes", "lebar sisi miring belakang", "b_b"),
    "t_base": _THICKNESS.like("thickness of the base", "tebal pelat dasar", "t", called="tebal_pelat"),
    "toe": _JUT,
    "heel": _JUT.like(
        "length of the base behind the stem", "panjang tumit (*heel*)", "L_t", called="tumit kaki_belakang"
    ),
    "B": CATALOGUE["B"].reworded("width of the base, in place of heel", "lebar dasar dinding"),
    "Df": CATALOGUE["Df"].reworded(
        "depth of the base's underside below the ground in front", "kedalaman dasar dari muka tanah di depan"
    ),
    "gamma_concrete": CATALOGUE["gamma"].like(
        "unit weight of the wall's concrete or masonry",
        "berat volume bahan dinding",
        "gamma_c",
        usual="14 to 27 kN/m³",
        default="24 kN/m³",
        called="gamma_beton gamma_pasangan gamma_batu",
    ),
}
INTERMEDIATES = {
    "b_front": _JUT.like("part of b_foot that the front's batter takes", "lebar sisi miring depan", "b_d"),
    "H_prime": HEIGHT.like("height on which the fill presses", "tinggi bidang tekan pada ujung tumit"),
    "W": THRUST.like("one vertical force on the wall", "gaya vertikal satu bagian", "G"),
    "x": HEIGHT.like("its lever arm from the toe", "lengan dari ujung kaki depan", symbol="l_x"),
    "M_W": WHOLE_MOMENT.like("its moment about the toe", "momen penahan satu bagian", "M_G"),
}
