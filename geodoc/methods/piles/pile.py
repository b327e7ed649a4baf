"""The allowable load on a driven pile, from a sounding or from a mean cone resistance and friction."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from geodoc.algebra.equation import Equation, condition, equation
from geodoc.algebra.text import as_typed
from geodoc.calc import strength, weak_ground
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH
from geodoc.language import NOTHING, msg
from geodoc.methods._shared import loads, logs, sounding
from geodoc.methods._shared.sounding import OF_A_ROW, Sounding
from geodoc.methods.piles import _under_the_tip
from geodoc.quantities.dimensions import AREA, FORCE, LENGTH, STRESS

SECTION = {
    "circle": (equation("A = pi*D^2/4", form="circle"), equation("O = pi*D", form="circle")),
    "square": (equation("A = D^2", form="square"), equation("O = 4*D", form="square")),
}
MATERIAL = equation("P_material = sigma_b*A")

# Wesley (1977) averages over 4D on either side of the tip.
ZONE = (equation("z_top = max(0, L - 4*D)"), equation("z_bottom = L + 4*D"))
BETWEEN_READINGS = equation("JHP = JHP_1 + (L - z_1)/(z_2 - z_1)*(JHP_2 - JHP_1)", form="interpolated")
MEAN_FRICTION = equation("JHP = L*c_f", form="mean")

TIP = equation("Q_tip = A*p/3")
FRICTION = equation("Q_friction = O*JHP/5")
TENSION = equation("T_all = O*JHP/3")
WEIGHT = equation("W_pile = gamma_pile*A*L")
ULTIMATE = equation("Q_ult = A*p + O*JHP")
LOADINGS = {
    "temporary": equation("Q_temporary = A*p/2 + O*JHP/5"),
    "static": equation("Q_static = A*p/3 + O*JHP/5"),
    "dynamic": equation("Q_dynamic = A*p/5 + O*JHP/8"),
}
ALLOWABLE = equation("Q_all = min(P_material, Q_soil)")
SOIL_ALONE = equation("Q_all = Q_soil")
CARRIES = condition("P <= Q_all")
OVER_THE_MEASURED = equation("r_measured = Q_ult/Q_measured")
LIMITED_TIP = equation("p_weak = min(p, 2*q_c_weak)")
CARRIED_UNDER_THE_TIP = condition("P <= Q_all_weak")

_MOST_OVER_THE_MEASURED = 1.1
_EXCESS_WEIGHT = 24 - 16  # kN/m³, of concrete over the soil that it displaces
NOT_AXIAL = ("H", "H_L", "M", "M_L", "e_B", "e_L", "beta", "eta", *loads.EARTHQUAKE)

# From a capacity after Terzaghi (1943), and for clay after Wesley (1977).
TERZAGHI_TIP = equation("Q_tip_terzaghi = A*q_ult/3")
THEORETICAL = equation("Q_theoretical = c*N_c*A + O*L*c_f*K")


def pile(sheet: Sheet) -> None:
    if _capacities(sheet):
        if sheet.has("P"):
            sheet.check("load", CARRIES)
        _check_the_soil_under_the_tip(sheet)
        if sheet.has("Q_measured"):
            compare_with_the_test(sheet)
        warn_of_the_weight(sheet)
    sheet.omit("settlement", "lateral")
    loads.warn_of_those_ignored(sheet, NOT_AXIAL)
    loads.warn_if_unchecked(sheet, "V", "P")


def compare_with_the_test(sheet: Sheet) -> None:
    if sheet.evaluate(OVER_THE_MEASURED) > _MOST_OVER_THE_MEASURED:
        message = msg("Q_ult is more than a tenth above the load that the test measured")
        sheet.warn("over_the_measured", message)


def _capacities(sheet: Sheet) -> bool:
    """Tells whether they include the allowable load."""
    for formula in SECTION[sheet.option("shape")]:
        sheet.evaluate(formula)
    if sheet.has("sigma_b") or sheet.supplied("P_material"):
        sheet.evaluate(MATERIAL)
    has_tip, has_friction = _cone_resistance(sheet), _friction(sheet)
    if has_tip:
        sheet.evaluate(TIP)
    if has_friction:
        sheet.evaluate(FRICTION)
        sheet.evaluate(TENSION)
    has_theory = _theories(sheet)
    if (has_tip and has_friction) or sheet.has("P") or not (has_tip or has_friction or has_theory):
        _allowable(sheet, has_tip, has_friction)
    return "Q_static" in sheet.values


def with_length(sheet: Sheet, length: float) -> Sheet:
    """Gives the same pile at another length, for the chart of capacity against depth."""
    other = sheet.trial()
    other.values["L"] = replace(sheet.value("L"), number=length, typed=None)
    _capacities(other)
    return other


def _cone_resistance(sheet: Sheet) -> bool:
    if not sheet.has("sondir"):
        return sheet.has("p")
    if sheet.take_setting("p"):
        return True
    log = _sounding(sheet)
    if sheet.word("zone") == "tip":
        # Between two readings, the tip may not have reached the harder one.
        sheet.record_finding("p", min(point["q_c"] for point in log.cone_around(sheet["L"])))
        return True
    for formula in ZONE:
        sheet.evaluate(formula)
    sounding.mean_cone_resistance(sheet, log, "z_top", "z_bottom", "p")
    return True


def _friction(sheet: Sheet) -> bool:
    if sheet.has("sondir") and not sheet.supplied("JHP") and (log := _sounding(sheet)).friction:
        points = log.around(sheet["L"])
        if len(points) == 1:
            sheet.record_finding("JHP", points[0]["JHP"])
            return True
        for index, point in enumerate(points, 1):
            for name in ("z", "JHP"):
                logs.put(sheet, f"{name}_{index}", point.read.get(name) or point[name], OF_A_ROW[name])
        sheet.evaluate(BETWEEN_READINGS)
    elif sheet.has("c_f") or sheet.supplied("JHP"):
        sheet.evaluate(MEAN_FRICTION)
    return "JHP" in sheet.values


def _sounding(sheet: Sheet) -> Sounding:
    return sounding_for(sheet, with_friction=not sheet.supplied("JHP"))


def sounding_for(sheet: Sheet, *, with_friction: bool) -> Sounding:
    """Gives the sounding, which must reach the tip."""
    log = sounding.load(sheet, with_friction=with_friction)
    if sheet["L"] > (end := log.cone[-1]["z"]) + SAME_DEPTH:
        message = msg(
            "L = {L} reaches past the end of the sounding, at {end:g} m", L=sheet.value("L").printed, end=end
        )
        hint = msg("nothing is known of the soil there: shorten the pile, or sound deeper")
        raise sheet.refusal("L", message, hint)
    if sheet["L"] < (start := log.cone[0]["z"]) - SAME_DEPTH:
        message = msg(
            "L = {L} puts the tip above the first reading, at {start:g} m",
            L=sheet.value("L").printed,
            start=start,
        )
        raise sheet.refusal("L", message, msg("nothing is known of the soil there: lengthen the pile"))
    return log


def _theories(sheet: Sheet) -> bool:
    if sheet.has("q_ult"):
        sheet.evaluate(TERZAGHI_TIP)
    if sheet.has("N_c"):
        if not sheet.has("c"):
            cohesion_at_the_tip(sheet)
        sheet.evaluate(THEORETICAL)
    return sheet.has("q_ult") or sheet.has("N_c")


def cohesion_at_the_tip(sheet: Sheet) -> None:
    """Takes the undrained strength of the layer at the tip, or else its c."""
    site = Ground(sheet)
    site.rest_on("L")
    if clay := strength.of_clay(site.layer_at("L")):
        strength.chosen(sheet, [clay])[0].put_on(sheet, phi=None)


def _allowable(sheet: Sheet, has_tip: bool, has_friction: bool) -> None:
    if not (has_tip and has_friction):
        message = (
            asking_for("c_f JHP", msg("this method needs the mean friction c_f, or JHP"))
            if has_tip
            else asking_for("sondir", msg("this method needs a `sondir` file, or p and c_f"))
        )
        raise sheet.refusal("", message, msg("add it to `given`"))
    if "gamma_pile" in sheet.given:
        sheet.evaluate(WEIGHT)
    for formula in (ULTIMATE, *LOADINGS.values()):
        sheet.evaluate(_net(formula) if "gamma_pile" in sheet.given else formula)
    _lesser_of_the_two(sheet, {"Q_soil": LOADINGS[sheet.option("loading")].name})
    if "P_material" not in sheet.values:
        message = msg("there is no sigma_b, so the pile's own strength is not checked")
        sheet.warn("material_unchecked", message)


@cache
def _net(formula: Equation) -> Equation:
    return equation(f"{formula.name} = max({as_typed(formula.expression)} - W_pile, 0)", form="net")


def _lesser_of_the_two(sheet: Sheet, names: dict[str, str]) -> float:
    return sheet.evaluate(ALLOWABLE if sheet.has("P_material") else SOIL_ALONE, names)


def _check_the_soil_under_the_tip(sheet: Sheet) -> None:
    """A mean can reach hard soil that the tip does not, or hide soft soil just under it."""
    row, loading = sheet.trial(), LOADINGS[sheet.option("loading")]
    log = _sounding(sheet) if sheet.has("sondir") else None
    if log and sheet.word("zone") == "tip":
        _under_the_tip.warn_if_unknown(sheet, log)
    if not log:
        _under_the_tip.warn_of_the_profile(sheet)
    if not _under_the_tip.weakest(row, log) or row.evaluate(LIMITED_TIP, fixed=True) >= sheet["p"]:
        return
    for formula, name in ((ULTIMATE, "Q_ult_weak"), (loading, "Q_soil_weak")):
        in_force = _net(formula) if "gamma_pile" in sheet.given else formula
        row.evaluate(in_force, {"p": "p_weak", formula.name: name})
    if _lesser_of_the_two(row, {"Q_soil": "Q_soil_weak", "Q_all": "Q_all_weak"}) >= sheet["Q_all"]:
        return
    sheet.set_apart("under_the_tip", row)
    sheet.values["Q_all_weak"] = row.value("Q_all_weak")
    if sheet.has("P"):
        sheet.check("under_the_tip", CARRIED_UNDER_THE_TIP)
    lower = {"Q_all": "Q_all_weak", "Q_ult": "Q_ult_weak", loading.name: "Q_soil_weak"}
    cause = NOTHING if sheet.has("P") else msg("weak soil under the tip")
    weak_ground.limit(sheet, {name: row.value(other) for name, other in lower.items()}, cause)


def warn_of_the_weight(sheet: Sheet) -> None:
    excess = _EXCESS_WEIGHT * sheet["A"] * sheet["L"] if sheet.has("L") else 0
    if "gamma_pile" not in sheet.given and excess > sheet["Q_all"] / 10:
        message = msg(
            "the pile's weight, less the soil that it displaces, is over a tenth of Q_all; give gamma_pile"
        )
        sheet.warn("heavy_pile", message)


SIZE: dict[str, Number | Choice] = {
    "D": Number(
        "diameter of the pile, or its side",
        "diameter atau sisi tiang",
        LENGTH,
        "x > 0",
        usual="0.05 to 5 m",
        term_by_shape=(("circle", "diameter tiang"), ("square", "sisi tiang")),
        most="100 m",
        called="diameter sisi",
    ),
    "L": Number(
        "depth of the pile's tip",
        "kedalaman ujung tiang",
        LENGTH,
        "x > 0",
        usual="0.5 to 150 m",
        most="1000 m",
        called="panjang kedalaman",
    ),
    "shape": Choice("shape of the pile's section", tuple(SECTION), "circle", "bentuk penampang tiang"),
}
CLAY = quantities("c", "c_f", "K")
CAPACITY = CATALOGUE["Q_all"]
_CONE = CATALOGUE["q_c"].like(
    "mean cone resistance about the tip", "tahanan konus rata-rata di sekitar ujung tiang", called="qc"
)

_ULTIMATE = CAPACITY.like("ultimate load on one pile", "daya dukung ultimit satu tiang")

METHOD = Method(
    name="pile",
    procedure=pile,
    example="""
        given: {sondir: sondir-s1.csv, A_sleeve: 150 cm², D: 35 cm, L: 13 m, sigma_b: 80 kg/cm²,
          P: 30 ton}
    """,
    inputs={
        **SIZE,
        "sigma_b": Number(
            "allowable stress of the pile's material",
            "tegangan izin bahan tiang",
            STRESS,
            "x > 0",
            usual="1 to 300 MPa",
            called="sigma_bahan",
        ),
        "P": Number(
            "load on the pile",
            "beban pada tiang",
            FORCE,
            "x >= 0",
            usual="3 to 50000 kN",
            called="beban",
            is_load=True,
        ),
        "loading": Choice("kind of loading", tuple(LOADINGS), "static"),
        **sounding.INPUTS,
        "zone": Choice("where q_c is taken: its mean about the tip, or at the tip", ("mean", "tip"), "mean"),
        "gamma_pile": CATALOGUE["gamma"].like(
            "unit weight of the pile",
            "berat volume tiang",
            "gamma_tiang",
            valid="x > 0",
            usual="3 to 80 kN/m³",
        ),
        "Q_measured": CAPACITY.like(
            "ultimate load that a test has measured", "daya dukung ultimit hasil uji", "Q_uji"
        ),
        "p": _CONE,
        **CLAY,
        "N_c": CATALOGUE["N_c"].like(
            "bearing-capacity factor at the tip", "faktor daya dukung pada ujung tiang"
        ),
        "q_ult": CATALOGUE["q_ult"].like(
            "ultimate bearing capacity at the tip",
            "daya dukung ultimit tanah pada ujung tiang",
            valid="x > 0",
        ),
    },
    results={
        "A": Number("area of the section", "luas penampang tiang", AREA, "x > 0", usual="0.001 to 25 m²"),
        "O": Number("perimeter of the section", "keliling tiang", LENGTH, "x > 0", usual="0.1 to 20 m"),
        **logs.RESULTS,
        **quantities("q_c_total"),
        "p": _CONE,
        **quantities("JHP"),
        "P_material": CAPACITY.like(
            "load that the material allows", "daya dukung izin menurut kekuatan bahan", "P_bahan"
        ),
        "Q_tip": CAPACITY.like("allowable load on the tip", "tahanan ujung izin", "Q_ujung"),
        "Q_friction": CAPACITY.like("allowable friction", "tahanan gesek izin", "Q_gesek"),
        "Q_temporary": CAPACITY.like(
            "allowable temporary load", "daya dukung izin untuk beban sementara", "Q_sementara"
        ),
        "Q_static": CAPACITY.like("allowable static load", "daya dukung izin untuk beban tetap", "Q_tetap"),
        "Q_dynamic": CAPACITY.like(
            "allowable dynamic load", "daya dukung izin untuk beban dinamis", "Q_dinamis"
        ),
        "Q_all": CAPACITY,
        "Q_ult": _ULTIMATE,
        "T_all": CAPACITY.like("allowable tension", "daya dukung tarik izin", "T_izin"),
        "W_pile": CAPACITY.like("weight of the pile", "berat tiang", "W_tiang"),
        "r_measured": Number(
            "calculated capacity over the measured one",
            "perbandingan terhadap hasil uji",
            valid="x >= 0",
            usual="0 to 10",
            symbol="r_uji",
        ),
        "Q_tip_terzaghi": CAPACITY.like(
            "allowable load on the tip, from q_ult",
            "tahanan ujung izin dari daya dukung ultimit",
            "Q_ujung_T",
        ),
        "Q_theoretical": CAPACITY.like(
            "theoretical ultimate capacity", "daya dukung ultimit secara teoretis", "Q_teori"
        ),
    },
    intermediates={
        **sounding.AVERAGED,
        **quantities("q_c"),
        **dict.fromkeys(
            ["z_1", "z_2"],
            logs.DEPTH.like(
                "depth of a reading beside the tip", "kedalaman bacaan di atas dan di bawah ujung tiang"
            ),
        ),
        **dict.fromkeys(
            ["JHP_1", "JHP_2"],
            CATALOGUE["JHP"].like(
                "cumulative friction at that reading", "jumlah hambatan pelekat pada kedua bacaan itu"
            ),
        ),
        "Q_soil": CAPACITY.like(
            "load that the soil allows",
            "daya dukung izin menurut kekuatan tanah untuk beban yang ditinjau",
            "Q_tanah",
        ),
        **_under_the_tip.INTERMEDIATES,
    },
    checks={"load": "beban aksial tiang", "under_the_tip": "tanah lemah di bawah ujungnya"},
    omissions={"settlement": "penurunan", "lateral": "beban lateral"},
    rows=("averaged", "under_the_tip"),
    figures={"pile": "piles"},
    sources=("wesley1977", "terzaghi1943"),
    headline=("Q_all",),
    capacities=("Q_all",),
    gained=("zone", "gamma_pile", "W_pile", "Q_ult", "T_all", "Q_all_weak", "Q_measured", "r_measured"),
)
