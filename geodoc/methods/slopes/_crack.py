"""A tension crack behind a slide: its depth, the water in it, and the warning where one is needed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import pi, tan

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Declared, Number, Structure
from geodoc.calc.lacking import asking_for
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE, read_value, warn_of_unusual
from geodoc.language import msg
from geodoc.methods._shared.rankine import ACTIVE
from geodoc.methods.slopes import _search
from geodoc.methods.slopes._model import Model
from geodoc.methods.slopes._slices import FORCE, evaluate_all
from geodoc.numerics.cross_section import CrossSection
from geodoc.numerics.slip import circle_search
from geodoc.numerics.slip.masses import Masses
from geodoc.numerics.slip.slices import heads_in_the_crack
from geodoc.numerics.slip.slides import Slide
from geodoc.project.tree import Scalar
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import LENGTH

# The depth down to which Rankine's (1857) active pressure is a pull.
FROM_THE_GROUND = equation("z_tension = 2*c/(gamma*sqrt(K_a))")
FURTHER_DOWN = equation("z_tension = z_top + (2*c/sqrt(K_a) - sigma_top)/gamma", form="further_down")
DEPTH = equation("z_crack = min(z_tension, z_limit)")
THRUST = equation("P_crack = gamma_w*h_crack^2/2"), equation("y_crack = y_crest + h_crack/3")
UNDER_A_POND = (
    equation("P_crack = gamma_w*(h_crack^2 - h_pond^2)/2", form="under_a_pond"),
    equation(
        "y_crack = y_crest + (h_crack - h_pond)*(h_crack + 2*h_pond)/(3*(h_crack + h_pond))",
        form="under_a_pond",
    ),
)
SHARE = equation("F_crack = P_crack*(y_c - y_crack)/R")

_MATTERS = 0.05  # of the factor


@dataclass(frozen=True)
class Tension:
    """Where the soil behind a slide is pulled: down to `depth`, which is in that stratum."""

    depth: float = 0
    stratum: int = 0
    top: float = 0  # the stratum's depth, and the weight above it
    overburden: float = 0
    limit: float = 0  # the stratum's underside, or the slide's height


def applied(sheet: Sheet, model: Model) -> Model:
    """Gives the model with the crack that the author asks for."""
    node, is_full = sheet.structure("crack"), sheet.word("crack_water") == "full"
    if node is None:
        if is_full:
            message = asking_for("crack", msg("crack_water needs a crack to fill"))
            raise sheet.refusal("", message, msg("give `crack`: a depth, or auto"))
        return model
    if isinstance(node, Scalar) and node.text == "auto":
        _work_the_depth(sheet, model, _tension(sheet, model.section))
    else:
        depth = read_value(sheet, node, "crack", _DEPTH)
        warn_of_unusual(sheet, {"crack": depth}, {"crack": _DEPTH})
        if depth.number >= model.section.ground.max() - model.section.base:
            message = msg("this crack reaches `base`")
            raise sheet.refusal("crack", message, msg("crack is a depth, not a level"))
        sheet.values["z_crack"] = depth.alias(name="z_crack")
    if not sheet["z_crack"]:
        return model
    sheet.options["crack_water"] = "full" if is_full else "dry"
    gamma_w = sheet["gamma_w"] if is_full else model.section.gamma_w
    return replace(
        model, section=replace(model.section, crack=sheet["z_crack"], is_crack_full=is_full, gamma_w=gamma_w)
    )


def _tension(sheet: Sheet, section: CrossSection) -> Tension:
    """Gives the deepest behind any of the worst circles."""
    slides = circle_search.critical(
        section, _search.limits(sheet, section), _search.count(sheet), "bishop"
    ).slides
    return max(map(_tension_behind, slides), key=lambda it: it.depth, default=Tension())


def _tension_behind(slide: Slide) -> Tension:
    """Goes down the strata that the slide cuts, past any cover that cannot pull, to where the pull ends."""
    section, cut, found = slide.mass.section, slide.mass.slices, Tension()
    x, height = cut.right[0] - 1e-4, float(cut.floor[0, -1] - cut.floor[0, 0])
    levels = [section.top_at(index, x) for index in range(len(section.strata) + 1)]
    for index, soil in enumerate(section.strata[: cut.stratum.max() + 1]):
        top, bottom = (float((levels[0] - level)[0]) for level in levels[index : index + 2])
        overburden = float(section.total_stress(x, levels[index])[0])
        depth = top + (2 * soil.c / tan(pi / 4 - soil.phi / 2) - overburden) / soil.gamma
        if top < min(depth, bottom - 1e-3, height):
            found = Tension(min(depth, bottom, height), index, top, overburden, min(bottom, height))
        if found.depth and found.depth < bottom - 1e-3:
            break
    return found


def _work_the_depth(sheet: Sheet, model: Model, tension: Tension) -> None:
    if not tension.depth:
        sheet.put("z_crack", 0)
        return
    row, soil = sheet.row(), model.strata[tension.stratum]
    row.values = {name: soil.values[name] for name in ("c", "phi", "gamma")}
    row.options["on_stratum"] = str(soil.index)
    row.put("z_limit", round(tension.limit, 3))
    is_lower = tension.top > 1e-3
    if is_lower:
        row.put("z_top", tension.top)
        row.put("sigma_top", tension.overburden)
    evaluate_all(row, ACTIVE, FURTHER_DOWN if is_lower else FROM_THE_GROUND, DEPTH)
    sheet.values["z_crack"], sheet.rows["tension"] = row.values["z_crack"], [row]


def work_the_water(sheet: Sheet, mass: Masses) -> None:
    """Works out its thrust on the mass, if there is any."""
    cut = mass.slices
    if not cut.thrust.item():
        return
    foot, top = (head.item() for head in heads_in_the_crack(mass.section, cut.right, cut.floor[:, -1:]))
    sheet.put("h_crack", foot)
    if top:
        sheet.put("h_pond", top)
    evaluate_all(sheet, *(UNDER_A_POND if top else THRUST), *([SHARE] if mass.arcs else []))


def likely(sheet: Sheet, section: CrossSection) -> CrossSection | None:
    """Gives the section with the dry crack that `auto` would give, if it has none and one could matter."""
    if sheet.structure("crack") is not None or section.relief < 0.01:
        return None
    depth = _tension(sheet, section).depth
    return replace(section, crack=round(depth, 3)) if depth > min(section.relief / 10, 0.5) else None


def warn_if_needed(sheet: Sheet, cracked: Slide, uncracked: float) -> None:
    """FS is taken to fall as the slide's score does. That bears on safety only if it then falls short."""
    factor = sheet["FS"] * cracked.score / uncracked
    if cracked.mass.section.crack and cracked.score < (1 - _MATTERS) * uncracked:
        depth = _search.quoted(sheet, "z_crack", cracked.mass.section.crack)
        lowered = _search.quoted(sheet, "FS", factor)
        message = msg(
            "a dry crack {depth} deep would lower FS to {lowered}; give `crack: auto`",
            depth=depth.printed,
            lowered=lowered.printed,
        )
        warn = sheet.warn if factor < sheet["FS_required"] else sheet.remark
        warn("crack_needed", message, depth, lowered)


_DEPTH = Number(
    "depth of the crack behind the slide",
    "kedalaman retak tarik",
    LENGTH,
    "x >= 0",
    usual="0 to 30 m",
    precision=Precision(3, significant=0),
    symbol="z_r",
)

INPUTS: dict[str, Declared] = {
    "crack": Structure("depth of a tension crack, or `auto`"),
    "crack_water": Choice("whether water fills the crack", ("dry", "full")),
}
INTERMEDIATES = {
    "z_crack": _DEPTH,
    "z_foot": _DEPTH.like("depth of a lesser crack that is worse", "kedalaman retak yang menentukan", "z_r'"),
    "z_tension": _DEPTH.like("depth of the soil in tension", "kedalaman zona tarik", "z_t"),
    "z_limit": _DEPTH.like(
        "depth of the stratum's underside, or the slide's height if that is less",
        "kedalaman dasar lapisan, tetapi tidak lebih dari tinggi longsoran",
        "z_batas",
    ),
    "z_top": _DEPTH.like("depth of the stratum's top", "kedalaman puncak lapisan", "z_0"),
    "sigma_top": CATALOGUE["sigma"].like(
        "weight of the soil above it", "tegangan vertikal pada puncak lapisan", "sigma_0"
    ),
    **quantities("K_a"),
    "h_crack": _DEPTH.like("head of water at the crack's foot", "tinggi air di atas dasar retak", "h_r"),
    "h_pond": _DEPTH.like("depth of the water over the crack", "kedalaman genangan di atas retak", "h_a"),
    "P_crack": FORCE.like("thrust of the water in the crack", "dorongan air di dalam retak", "P_r"),
    "y_crack": COORDINATE.like("level of that thrust", "elevasi garis kerja dorongan air itu", "y_r"),
    "F_crack": FORCE.like("driving force from that thrust", "gaya penggerak dari air di dalam retak", "F_w"),
}
GAINED = (*INPUTS, "z_crack", "z_foot", "h_crack", "h_pond", "P_crack", "y_crack", "F_crack")
