"""A slope's factor of safety by limit equilibrium: Fellenius, Bishop and Spencer."""

from __future__ import annotations

from dataclasses import replace
from math import inf

from geodoc.algebra.equation import condition, equation
from geodoc.calc.declarations import Choice, Number, Structure
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE
from geodoc.calc.values import Origin, default_value
from geodoc.language import msg
from geodoc.methods.slopes import (
    _basal_strength,
    _bishop,
    _crack,
    _geotextiles,
    _model,
    _nails,
    _piles,
    _restraints,
    _search,
    _slices,
    _slip_surface,
    _spencer,
)
from geodoc.methods.slopes._model import Model
from geodoc.methods.slopes._slices import FORCE
from geodoc.numerics.cross_section import CrossSection
from geodoc.numerics.slip.circle_search import Circles
from geodoc.numerics.slip.slides import Slide
from geodoc.numerics.slip.spencer import Spencer
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import ANGLE

METHODS = ("bishop", "fellenius", "spencer")
CHOSEN = {name: equation(f"FS = FS_{name}") for name in (*METHODS, "noncircular")}
IS_LOWER = {name: condition(f"FS_noncircular < 0.95*FS_{name}") for name in METHODS}
ALONE_FAILS = {name: condition(f"FS_noncircular < FS_required <= FS_{name}") for name in METHODS}
IS_SAFE = condition("FS >= FS_required")
# How often such slopes have failed, after Bowles (1984).
BOWLES = {
    "often": condition("FS <= 1.07"),
    "possible": condition("1.07 < FS < 1.25"),
    "seldom": condition("FS >= 1.25"),
}


def slope(sheet: Sheet) -> None:
    hint = msg("a circle is given as circle: {{x: 5, y: 12, R: 13}}")
    sheet.scope.refuse_settings(_OF_THE_SURFACE.keys() - _search.INPUTS.keys(), msg("the slip surface"), hint)
    model = _crack.applied(sheet, _model.build(sheet))
    sheet.drawn["section"] = model.section
    required(sheet)
    if given := _slip_surface.given(sheet, model.section):
        _on_a_given_surface(sheet, model, given)
    else:
        _by_search(sheet, model)


def _on_a_given_surface(sheet: Sheet, model: Model, slide: Slide) -> None:
    if not slide.mass.arcs and sheet.word("by") not in (None, "spencer"):
        raise sheet.refusal("surface", msg("only Spencer's method takes a surface that is not a circle"))
    sheet.options["by"] = sheet.word("by") or ("bishop" if slide.mass.arcs else "spencer")
    sheet.options["slip"] = "circle" if slide.mass.arcs else "polyline"
    _work(sheet, model, slide)
    _balance(sheet, slide, "FS_spencer")
    _number_the_slices(sheet)
    sheet.evaluate(CHOSEN[sheet.options["by"]])
    judge(sheet)
    if (cracked := _crack.likely(sheet, model.section)) and (
        other := _slip_surface.given(sheet.trial(), cracked)
    ):
        _crack.warn_if_needed(sheet, other, slide.score)


def _by_search(sheet: Sheet, model: Model) -> None:
    section, circles = model.section, _critical_circles(sheet, model.section)
    sheet.options["slip"], sheet.drawn["tried"] = "critical", circles.tried
    worked = [_search.keep_the_circle(sheet, section, circles)]
    _work(sheet, model, worked[0])

    others = _search.other_shapes(sheet, section)
    if others.slides and _governs(sheet, others.slides[0], others.tried):
        worked.append(others.slides[0])
        _work_apart(sheet, model, others.slides[0])
    if len(worked) < 2 or sheet.options["by"] == "spencer":  # else one proof of the method is enough
        _balance(sheet, worked[0], "FS_spencer")
    _number_the_slices(sheet)
    sheet.evaluate(CHOSEN["noncircular" if len(worked) > 1 else sheet.options["by"]])
    judge(sheet)
    _search.warn_of_limits(sheet, worked)
    _search.list_the_others(sheet, circles.slides + others.slides, worked)
    _search.note_what_is_left_out(sheet, section)
    if cracked := _crack.likely(sheet, section):
        _crack.warn_if_needed(sheet, _worst_slide(sheet, cracked), worked[-1].score)
    _basal_strength.find(sheet, model, circles.tried)


def _critical_circles(sheet: Sheet, section: CrossSection) -> Circles:
    """Spencer's method may have no solution on the worst circles, and must not pass a slope for that."""
    by = sheet.options["by"] = sheet.word("by") or "bishop"
    found = _search.circles(sheet, section, by)
    if by == "spencer":
        bishops = _search.circles(sheet, section, "bishop")
        worst, least = bishops.slides[0], found.slides[0].score if found.slides else inf
        if worst.score < 0.98 * least and Spencer(worst.mass).thorough_solution().factor[0] == inf:
            sheet.options["by"], sheet.options["stands_in"] = "bishop", "bishop"
            return bishops
    return found


def _governs(sheet: Sheet, slide: Slide, tried: int) -> bool:
    """Records the least factor of any shape, of which a circle is one, and tells whether that is to be FS."""
    by, on_the_circle = sheet.options["by"], sheet.values.get("FS_spencer")
    sheet.put("n_surfaces", tried)
    if on_the_circle and on_the_circle.number <= slide.score:
        sheet.record_finding("FS_noncircular", on_the_circle.number)
        return False
    sheet.record_finding("FS_noncircular", slide.score)
    sheet.drawn["noncircular"] = slide
    if sheet.holds(ALONE_FAILS[by]) and not sheet.holds(IS_LOWER[by]):
        return sheet.decide("alone_fails", ALONE_FAILS[by])
    return sheet.decide("lower", IS_LOWER[by])


def _worst_slide(sheet: Sheet, cracked: CrossSection) -> Slide:
    """In one soil, circles are enough to show what a crack does."""
    circle = _search.circles(sheet, cracked, sheet.options["by"]).slides[0]
    for other in _search.other_shapes(sheet, cracked).slides[:1] if len(cracked.strata) > 1 else ():
        if other.score < 0.95 * circle.score or other.score < sheet["FS_required"] <= circle.score:
            return other
    return circle


def _work(sheet: Sheet, model: Model, slide: Slide) -> None:
    """Works a surface by each method that can take it."""
    sheet.drawn["surface"] = slide
    _slice(sheet, model, slide)
    if slide.mass.arcs:
        _bishop.work(sheet, slide.mass)
    found = Spencer(slide.mass).thorough_solution()
    if found.factor[0] < inf:
        sheet.record_finding("FS_spencer", found.factor[0])
        sheet.record_finding("theta", round(found.theta[0], 12) + 0.0)
        if not (slide.mass.arcs or found.is_sound[0]):
            message = msg("Spencer's solution is doubtful here: flatten the steepest parts")
            sheet.warn("unsound_spencer", message)
    elif sheet.options["by"] == "spencer":
        message = msg("Spencer's method finds no balance on this surface")
        hint = msg("flatten its steepest parts, give a `crack`, or take by: bishop on a circle")
        raise sheet.refusal("surface", message, hint)
    else:
        sheet.remark("no_spencer", msg("Spencer's method finds no balance on this circle, and is left out"))


def _work_apart(sheet: Sheet, model: Model, slide: Slide) -> None:
    """Works the surface of another shape beside the circle, which keeps its own results."""
    aside = sheet.trial()
    aside.rows["surface"] = [aside.row() for _ in slide.line]
    for row, (x, y) in zip(aside.rows["surface"], slide.line, strict=True):
        row.put("x_corner", slide.as_drawn(x))
        row.put("y_corner", y)
    _slice(aside, replace(model, restraints=_restraints.read(aside, model.section)[0]), slide)
    aside.record_finding("theta", Spencer(slide.mass).solutions().theta[0])
    _balance(aside, slide, "FS_noncircular")
    _number_the_slices(aside)
    sheet.set_apart("noncircular", aside)


def _slice(sheet: Sheet, model: Model, slide: Slide) -> None:
    """Works all that acts on a mass. One slice is shown in full."""
    _slip_surface.keep_the_ends(sheet, slide)
    sheet.rows["slices"] = _slices.rows_of(sheet, model, slide.mass)
    sheet.rows["worked"] = [_slices.most_telling(sheet.rows["slices"])]
    sheet.include(sheet.rows["worked"][0])
    _restraints.work(sheet, model.restraints, slide)
    _crack.work_the_water(sheet, slide.mass)


def _balance(sheet: Sheet, slide: Slide, factor: str) -> None:
    """A factor that the author has set balances nothing."""
    if "theta" in sheet.values and sheet.value(factor).origin is Origin.FOUND:
        _spencer.balance(sheet, slide.mass, factor)


def _number_the_slices(sheet: Sheet) -> None:
    """It comes last, so that their symbols carry no subscript."""
    for number, row in enumerate(sheet.rows["slices"], 1):
        row.index = number


def required(sheet: Sheet) -> float:
    if not sheet.has("FS_required"):
        sheet.values["FS_required"] = default_value("FS_required", "1,1" if sheet.acts("k_h") else "1,5")
    return sheet["FS_required"]


def judge(sheet: Sheet) -> None:
    required(sheet)
    sheet.check("stable", IS_SAFE)
    sheet.options["bowles"] = next(name for name, test in BOWLES.items() if sheet.holds(test))
    sheet.decide("bowles", BOWLES[sheet.options["bowles"]])


REQUIRED = Number(
    "least factor of safety: 1,5, or 1,1 in an earthquake",
    "faktor keamanan yang disyaratkan",
    valid="x >= 1",
    usual="1 to 10",
    symbol="FS_min",
    called="FK FK_min SF FS_min",
)
FACTOR = Number("factor of safety", "faktor keamanan", valid="x > 0", precision=Precision(3, significant=0))
BY_BISHOP = FACTOR.like("factor of safety after Bishop", "faktor keamanan menurut Bishop", "FS_B")
CHECKS = {"stable": "stabilitas lereng"}
_ITERATED = Precision(4, significant=0)
_OF_THE_SURFACE = {
    **_slip_surface.RESULTS,
    **_slices.RESULTS,
    **_geotextiles.RESULTS,
    "F_t": FORCE.like("resisting force from a sheet, a nail or a pile", "gaya penahan dari perkuatan"),
    "Delta_Z_sum": FORCE.like("sum of the forces between slices", "jumlah resultan gaya antaririsan"),
    "F_d_sum": FORCE.like("sum of the driving forces", "jumlah gaya penggerak", "ΣF_d"),
    "F_r_sum": FORCE.like(
        "sum of Fellenius's resisting forces", "jumlah gaya penahan menurut Fellenius", "ΣF_r"
    ),
    "F_b_sum": FORCE.like("sum of Bishop's resisting forces", "jumlah gaya penahan menurut Bishop", "ΣF_b"),
    "F_t_sum": FORCE.like(
        "sum of the resisting forces of sheets, nails and piles", "jumlah gaya penahan dari perkuatan", "ΣF_t"
    ),
    "FS_trial": FACTOR.like(
        "factor of safety that is tried", "faktor keamanan yang dicoba", "FS_coba", precision=_ITERATED
    ),
    "theta": Number("inclination of the forces between slices", "kemiringan gaya antaririsan", ANGLE),
}
_CORNER = COORDINATE.like("x of a corner of the surface", "absis", "x", precision=Precision(3, significant=0))
_INTERMEDIATES = {
    **_model.INTERMEDIATES,
    **_slices.INTERMEDIATES,
    **_search.INTERMEDIATES,
    **_crack.INTERMEDIATES,
    **_nails.INTERMEDIATES,
    **_piles.INTERMEDIATES,
    **_spencer.INTERMEDIATES,
    "x_corner": _CORNER,
    "y_corner": _CORNER.like("y of that corner", "elevasi", "y"),
}

METHOD = Method(
    name="slope",
    procedure=slope,
    example="given: {H: 6 m, n: 2, gamma: 18 kN/m³, c: 10 kPa, phi: 25°}",
    inputs={
        **_model.INPUTS,
        **_slip_surface.INPUTS,
        **_search.INPUTS,
        **_crack.INPUTS,
        "wall": Structure("id of a retaining_wall section, whose wall and soil are the slope"),
        "nails": Structure("rows of soil nails"),
        "piles": Structure("rows of piles or cerucuk"),
        "by": Choice("method whose factor is judged", METHODS),
        "FS_required": REQUIRED,
        "y_sheet": _geotextiles.LEVEL.reworded(
            "level at which to find the strength that a sheet needs", "elevasi geotekstil"
        ),
    },
    results={
        **_OF_THE_SURFACE,
        "FS_fellenius": FACTOR.like(
            "factor of safety after Fellenius", "faktor keamanan menurut Fellenius", "FS_F"
        ),
        "FS_spencer": FACTOR.like(
            "factor of safety after Spencer", "faktor keamanan menurut Spencer", "FS_S"
        ),
        "FS_noncircular": FACTOR.like(
            "least factor on a surface of any shape, after Spencer",
            "faktor keamanan terkecil pada bidang berbentuk bebas",
            "FS_bebas",
        ),
        "FS": FACTOR,
        "FS_bishop": replace(BY_BISHOP, precision=_ITERATED),
        **_basal_strength.RESULTS,
    },
    intermediates=_INTERMEDIATES,
    notes={
        "slip": ("critical", "circle", "polyline"),
        "bowles": tuple(BOWLES),
        "soil_name": (),
        "on_stratum": (),
        "on_slice": (),
        "ends_at": ("crack",),
        "stands_in": ("bishop",),
        **_model.NOTES,
        **_search.NOTES,
    },
    checks=CHECKS,
    omissions=_model.OMISSIONS | _search.OMISSIONS,
    branches=("bowles", "FS_trial", "lower", "alone_fails"),
    rows=(
        *_model.ROWS,
        "surface",
        "slices",
        "parts",
        "worked",
        "further",
        *_restraints.ROWS,
        "tension",
        "noncircular",
        "other_slides",
    ),
    figures=dict.fromkeys(["slope", "slices", "noncircular"], "slopes"),
    sources=("fellenius1936", "bishop1955", "spencer1967", "rankine1857", "lazarte2015", "bowles1984"),
    headline=("FS",),
    capacities=("FS",),
    fill=_model.FILL,
    demands=("T_required",),
    gained=(
        *_crack.GAINED,
        *("x_from", "x_to", "surfaces", "nails", "piles", "FS_noncircular", "n_surfaces", "M_Z_sum"),
        *("T_circular", "T_noncircular", "wall"),
    ),
)
