"""A slope's factor of safety by finite elements and strength reduction, beside Bishop's."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from math import radians
from typing import TYPE_CHECKING

from geodoc.algebra.equation import Equation, condition, equation
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Number, Structure
from geodoc.calc.method import Cost, Method
from geodoc.calc.rows import work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE, read_value
from geodoc.calc.values import default_value
from geodoc.diagnostics import refusal
from geodoc.language import OR, joined, msg
from geodoc.methods.slopes import _crack, _geotextiles, _model, _search, _slip_surface, slope
from geodoc.methods.slopes._model import Model
from geodoc.numerics.cross_section import Polyline
from geodoc.numerics.fem.problem import Fill, NoAnswerError, Problem, Stiffness
from geodoc.numerics.slip.slides import Slide
from geodoc.project.tree import one_or_many
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import LENGTH, LINE_LOAD
from geodoc.quantities.units import PERCENT, parse_unit

if TYPE_CHECKING:
    from geodoc.numerics.fem.analysis import Analysis

AT_REST = equation("K_0 = nu/(1 - nu)")
DILATANCY = equation("psi = phi - 30°")
NO_DILATANCY = equation("psi = 0°")
SHEET_STIFFNESS = equation("J = T_a/0.05")
# Strength reduction, as in Griffiths and Lane (1999).
REDUCED = equation("c_reduced = c/FS"), equation("phi_reduced = atan(tan(phi)/FS)")
DIFFERENCE = equation("Delta_FS = (FS - FS_bishop)/FS_bishop")
IS_BUILT = condition("n_standing >= n_stages")

_MOST_STAGES = 20
_GREATEST_NU = 0.499
_APART = 0.1


def slope_fem(sheet: Sheet) -> None:
    from geodoc.numerics.fem.analysis import analyse  # scipy is slow to load

    sheet.scope.refuse_settings(_OF_THE_ANALYSIS, msg("the finite-element analysis"))
    model = _crack.applied(sheet, _model.build(sheet))
    section = sheet.drawn["section"] = model.section
    soils, sheets = tuple(map(_soil, model.strata)), _sheets(sheet, model)
    fill, direction, small = _fill(sheet, model), -1, tuple[Polyline, ...]()
    if section.relief >= 0.01:
        circles = _search.circles(sheet, section, "bishop")
        slide = sheet.drawn["surface"] = _search.keep_the_circle(sheet, section, circles)
        direction = 1 if slide.is_mirrored else -1
        sheet.record_finding("FS_bishop", slide.score)
        _search.warn_of_limits(sheet, [slide])
        small = _small_slides(circles.slides)
    elif not section.is_loaded:
        raise sheet.refusal("strata", msg("the ground is level and bears no load, so nothing can fail"))
    try:
        analysis = analyse(Problem(section, soils, sheets, _elements(sheet, model), fill, direction, small))
    except NoAnswerError as error:
        raise sheet.refusal("", error.message, *error.hints) from None
    sheet.drawn["analysis"], sheet.options["toward"] = analysis, "left" if direction < 0 else "right"

    _stages(sheet, analysis)
    _trials(sheet, analysis)
    for row in model.strata:
        for formula in REDUCED:
            _work(row, formula)
    _compare(sheet)
    slope.judge(sheet)
    if cracked := _crack.likely(sheet, section):
        _crack.warn_if_needed(sheet, _search.circles(sheet, cracked, "bishop").slides[0], slide.score)
    _warn_of_those_left_out(sheet)


def _small_slides(slides: Sequence[Slide]) -> tuple[Polyline, ...]:
    """Gives those of the worst circles that are too small for a mesh of the whole section to see."""
    worst = [slide for slide in slides[:3] if slide.score < 1.2 * slides[0].score]
    return tuple(tuple(slide.points) for slide in worst if slide.thickness < slide.mass.section.relief / 5)


def _warn_of_those_left_out(sheet: Sheet) -> None:
    """It may share them with a `slope`."""
    if held_by := [name for name in ("nails", "piles") if name in sheet.structures]:
        message = msg("finite elements take no account of {names}", names=joined(held_by, OR))
        sheet.remark("unreinforced", message)
    if sheet.options.get("crack_water") == "full":
        message = msg("finite elements take no account of water in a crack; only FS_bishop does")
        sheet.warn("dry_crack", message)


def _elements(sheet: Sheet, model: Model) -> int:
    if not sheet.has("elements"):
        sheet.values["elements"] = default_value("elements", str(min(300 * (1 + len(model.strata)), 1500)))
    return round(sheet["elements"])


def _seconds(elements: float | None) -> float:
    """About 2 s for 600 elements, and a minute for 8000."""
    return 2 * math.pow(min(max(elements or 600, 100), 8000) / 600, 1.3)


def _work(row: Sheet, formula: Equation) -> None:
    """Takes a stratum's step. What `given` sets is the fill's, and must not stand in for it."""
    row.evaluate(row.scope.replacements.get(formula.name, formula), fixed=True)
    row.scope.admit(row.value(formula.name))


def _soil(row: Sheet) -> Stiffness:
    row.values |= {name: row.values[name].alias(index=row.index) for name in ("c", "phi", "nu")}
    if row["nu"] > _GREATEST_NU:
        message = msg("finite elements need nu of at most 0,499")
        raise row.refusal("nu", message, msg("for undrained clay, take 0,495"))
    _work(row, AT_REST)
    if "psi" not in row.values:
        _work(row, DILATANCY if row["phi"] > radians(30) + 1e-12 else NO_DILATANCY)
    if row["psi"] > row["phi"] + 1e-12:
        raise row.refusal("psi", msg("psi cannot be greater than phi"))
    return Stiffness(row["E"], row["nu"], row["psi"])


def _sheets(sheet: Sheet, model: Model) -> tuple[float, ...]:
    for number, row in enumerate(model.restraints.sheets, 1):
        if "J" not in row.values:
            _work(row, SHEET_STIFFNESS)
        row.index = number
    sheet.rows["sheets"] = model.restraints.sheets
    sheet.rows["worked_sheet"] = sorted(
        model.restraints.sheets, key=lambda row: bool(row.values["J"].position)
    )[:1]
    for row in sheet.rows["worked_sheet"]:
        sheet.rows["further_sheets"] = work_each_path(sheet, model.restraints.sheets, row)
    return tuple(row["J"] for row in model.restraints.sheets)


def _fill(sheet: Sheet, model: Model) -> Fill | None:
    """The last stage reaches the top of the fill, whether or not it is listed."""
    node, section = sheet.structure("stages"), model.section
    if node is None:
        return None
    if sheet.structure("strata"):
        fill = Fill((), round(sheet["fill_strata"]))
        if fill.strata > len(section.strata):
            message = msg("there are only {count} strata", count=len(section.strata))
            raise sheet.refusal("fill_strata", message)
    elif model.is_fill:
        fill = Fill((), 1, floor=0)
    else:
        message = msg("stages place a fill, and this slope is a cut")
        raise refusal(message, node.position, msg("leave `stages` out"))
    bottom, top = fill.span(section)
    levels = [bottom]
    for item in one_or_many(node):
        levels.append(read_value(sheet, item, "y_fill", COORDINATE).number)
        if not levels[-2] + 0.01 <= levels[-1] <= top + 1e-6 or len(levels) > _MOST_STAGES + 1:
            hint = msg(
                "list up to {most} rising levels of its top, between {bottom:g} and {top:g} m",
                most=_MOST_STAGES,
                bottom=bottom,
                top=top,
            )
            raise refusal(msg("this stage adds nothing to the fill, or is above it"), item.position, hint)
    return replace(fill, levels=(*(level for level in levels[1:] if level < top - 0.01), top))


def _stages(sheet: Sheet, analysis: Analysis) -> None:
    rows = sheet.rows["stages"] = [sheet.row(n) for n, _ in enumerate(analysis.stages, 1)]
    for row, stage in zip(rows, analysis.stages, strict=True):
        row.options |= {"stage": stage.kind, "state": "stands" if stage.outcome.stands else "fails"}
        if stage.kind == "fill":
            row.put("y_fill", stage.level)
        if stage.outcome.stands:
            sideways, upward = stage.outcome.state.displacements.T.round(4)
            found = {"delta_v": abs(upward.min()), "delta_h": abs(sideways).max()}
            found |= {"T_max": stage.tension} if sheet.rows["sheets"] else {}
            for name, number in found.items():
                row.put(name, number)
    if not analysis.stages[-1].outcome.stands:
        message = msg("stage {stage} finds no equilibrium at the soil's full strength", stage=len(rows))
        sheet.warn("collapses", message)
        sheet.put("n_stages", len(rows))
        sheet.put("n_standing", len(rows) - 1)
        if analysis.factor >= 1:  # only the finished slope stands, which must not pass as safe
            sheet.check("built", IS_BUILT)
        return
    for name in found:
        if len(rows) > 1 or name == "T_max":  # gravity's own displacements took place long ago
            sheet.record_finding(name, found[name])


def _trials(sheet: Sheet, analysis: Analysis) -> None:
    rows = sheet.rows["trials"] = [sheet.row(n) for n, _ in enumerate(analysis.trials, 1)]
    for row, (factor, outcome) in zip(rows, analysis.trials.items(), strict=True):
        row.options["state"] = "stands" if outcome.stands else "fails"
        row.put("F", factor)
        row.put("iterations", outcome.iterations)
        row.put("imbalance", outcome.imbalance)
        if outcome.stands:
            row.put("delta", outcome.state.farthest)
    sheet.put("n_elements", len(analysis.mesh.elements))
    sheet.put("n_nodes", len(analysis.mesh.nodes))
    if analysis.scout:
        sheet.put("n_coarse", len(analysis.scout.mesh.elements))
        sheet.put("FS_coarse", analysis.scout.factor)
    if analysis.is_unsettled:
        message = msg("the factor still changes with the mesh; try more `elements`")
        sheet.warn("meshes_disagree", message, sheet.value("FS_coarse"))
    sheet.put("F_failing", round(analysis.factor + 0.01, 2))
    sheet.record_finding("FS", analysis.factor)
    if analysis.reaches_a_side:
        sheet.warn("slide_at_the_edge", msg("the slide reaches the side of the model; widen the model"))


def _compare(sheet: Sheet) -> None:
    if "FS_bishop" not in sheet.values or sheet["FS_bishop"] < 0.01:
        return
    sheet.evaluate(DIFFERENCE)
    if sheet["Delta_FS"] < -_APART:
        message = msg("FS is over 10 % below Bishop's: the slide is no circle, or is local")
        sheet.remark("below_bishop", message)
    elif sheet["Delta_FS"] > _APART:
        sheet.warn("above_bishop", msg("FS is over 10 % above Bishop's; try more `elements`"))
    elif sheet["FS_bishop"] < slope.required(sheet) <= sheet["FS"]:
        sheet.warn("bishop_fails", msg("FS reaches FS_required, but Bishop's factor does not"))


_FACTOR = replace(slope.FACTOR, precision=Precision(2, significant=0))
_COUNT = Number("number of elements", "jumlah elemen", precision=Precision(0, significant=0))
_DISPLACEMENT = Number(
    "greatest displacement in a trial",
    "perpindahan terbesar",
    LENGTH,
    unit=parse_unit("mm"),
    precision=Precision(1, significant=0),
)
_OF_THE_ANALYSIS = {
    **{name: _slip_surface.RESULTS[name] for name in ("x_c", "y_c", "R", "n_circles")},
    **_geotextiles.OF_THE_GRIP,
    "K_0": Number("coefficient of earth pressure at rest", "koefisien tekanan tanah diam"),
    "y_fill": COORDINATE.like("level that a stage reaches", "elevasi puncak timbunan", "y_t"),
    "delta": _DISPLACEMENT,
    "delta_v": _DISPLACEMENT.like("greatest settlement", "penurunan terbesar"),
    "delta_h": _DISPLACEMENT.like("greatest horizontal displacement", "perpindahan horizontal terbesar"),
    "T_max": Number(
        "greatest force in a sheet", "gaya tarik terbesar pada geotekstil", LINE_LOAD, symbol="T_maks"
    ),
    "n_elements": _COUNT,
    "n_nodes": _COUNT.like("number of nodes", "jumlah simpul"),
    "n_coarse": _COUNT.like("number of elements in the coarse mesh", "jumlah elemen jaring kasar"),
    "n_stages": _COUNT.like("number of stages analysed", "jumlah tahap yang dihitung", "n_tahap"),
    "n_standing": _COUNT.like("number of stages that stand", "jumlah tahap yang seimbang", "n_seimbang"),
    "iterations": _COUNT.like("number of iterations in a trial", "jumlah iterasi", "n_iterasi"),
    "imbalance": Number(
        "unbalanced force", "gaya tak seimbang", symbol="r", unit=PERCENT, precision=_FACTOR.precision
    ),
    "F": _FACTOR.like("reduction factor of a trial", "faktor reduksi"),
    "F_failing": _FACTOR.like("least factor that fails", "faktor reduksi", "F"),
    "FS_coarse": _FACTOR.like(
        "factor of safety on the coarse mesh", "faktor keamanan pada jaring kasar", "FS_kasar"
    ),
    "FS": _FACTOR,
    "c_reduced": PROPERTIES["c"].like("cohesion at failure", "kohesi tereduksi", "c_r"),
    "phi_reduced": PROPERTIES["phi"].like(
        "friction angle at failure", "sudut gesek dalam tereduksi", "phi_r", valid=None
    ),
    "FS_bishop": slope.BY_BISHOP,
}

METHOD = Method(
    name="slope_fem",
    cost=Cost("elements", _seconds),
    procedure=slope_fem,
    example="given: {H: 6 m, n: 2, gamma: 18 kN/m³, c: 10 kPa, phi: 25°, E: 20 MPa, nu: 0.3}",
    inputs={
        **_model.INPUTS,
        **_model.STIFFNESS,
        "stages": Structure("levels that the fill reaches, stage by stage"),
        "fill_strata": Number(
            "how many `strata`, from the top, are fill",
            "jumlah lapisan timbunan",
            valid="1 <= x <= 30",
            usual="1 to 30",
            symbol="n_t",
            default="1",
        ),
        "elements": Number(
            "about how many elements: 600, or up to 1500 with strata",
            "jumlah elemen yang dituju",
            valid="100 <= x <= 8000",
            usual="100 to 8000",
            symbol="n_e",
            called="elemen",
        ),
        **_search.SLICING,
        "crack": Structure("depth of a tension crack, or `auto`; either takes away all tensile strength"),
        "FS_required": slope.REQUIRED,
    },
    results={
        **_OF_THE_ANALYSIS,
        "psi": _model.STIFFNESS["psi"],
        "Delta_FS": Number(
            "difference from Bishop",
            "selisih terhadap hasil Bishop",
            unit=PERCENT,
            precision=Precision(1, significant=0),
        ),
    },
    intermediates=_model.INTERMEDIATES | _crack.INTERMEDIATES,
    notes={
        **_model.NOTES,
        "toward": ("left", "right"),
        "stage": ("gravity", "fill", "loads"),
        "state": ("stands", "fails"),
        "bowles": tuple(slope.BOWLES),
        "soil_name": (),
        "on_stratum": (),
        "crack_water": ("dry", "full"),
    },
    checks={**slope.CHECKS, "built": "stabilitas selama penimbunan"},
    omissions=_model.OMISSIONS,
    branches=("bowles",),
    rows=(*_model.ROWS, "tension", "stages", "trials"),
    figures=dict.fromkeys(["mesh", "displaced", "sliding", "shearing", "reduction"], "finite_elements"),
    sources=("griffiths1999", "bishop1955", "rankine1857", "bowles1984"),
    headline=("FS",),
    capacities=("FS",),
    fill=_model.FILL,
    gained=("crack", "z_crack"),
)
