"""A slope's cross-section, from strata with coordinates or from a height and a gradient."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import tan

from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.soil import PROPERTIES, WATER
from geodoc.calc.declarations import Declared, Number, Structure, about
from geodoc.calc.lacking import asking_for
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Layer
from geodoc.calc.strength import Strength
from geodoc.calc.structures import COORDINATE, read_polyline, read_value, warn_of_unusual
from geodoc.calc.values import Origin, Value
from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.methods._shared import fill
from geodoc.methods._shared.fill import SURCHARGE
from geodoc.methods._shared.loads import EARTHQUAKE, HORIZONTAL_QUAKE, warn_of_those_ignored
from geodoc.methods.slopes import _geotextiles, _restraints
from geodoc.methods.slopes._restraints import Restraints
from geodoc.methods.slopes._wall import WallSection
from geodoc.methods.soil.dilatancy import ANGLE_OF_DILATION
from geodoc.numerics.cross_section import CrossSection, Polyline, Stratum, StripLoad
from geodoc.project.tree import Node, Scalar, one_or_many
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import LENGTH
from geodoc.quantities.units import parse_unit

SOIL = ("gamma", "gamma_sat", "c", "phi")
STIFFNESS = {  # which only finite elements need
    "E": replace(PROPERTIES["E"], valid="10 [kPa] <= x <= 1e9 [kPa]"),
    "nu": PROPERTIES["nu"],
    "psi": replace(
        ANGLE_OF_DILATION, valid="0° <= x <= 60°", usual="0 to 60°", precision=Precision(2, significant=0)
    ),
}

_MOST_STRATA = 30
_METRE = parse_unit("m")

Points = list[tuple[Value, Value]]


@dataclass(frozen=True)
class Model:
    section: CrossSection
    strata: list[Sheet]  # each with its properties, as they were typed
    restraints: Restraints
    is_fill: bool = False  # a plain one, whose underside is at y = 0


def build(sheet: Sheet) -> Model:
    """Reads the slope. A stratum has its stiffness too, if the method takes that."""
    has_wall = "wall" in sheet.scope.declared and sheet.structure("wall") is not None
    is_plain = not has_wall and sheet.structure("strata") is None
    read_strata = _plain if is_plain else _by_coordinates
    strata, base, water, loads = (_with_a_wall if has_wall else read_strata)(sheet)
    ground = _numbers(strata[0].rows["top"])
    if line := _line(sheet, "water", ground):
        water = line
    if water and sheet.acts("r_u"):
        raise sheet.refusal("r_u", msg("r_u and a water line say the same thing"), msg("give one of them"))
    if water:
        _keep_line(sheet, "water", water)
    sheet.rows["strata"], sheet.rows["loads"] = strata, [*loads, *_loads(sheet, ground)]
    soils = [_stratum(row) for row in strata]
    if is_plain and "gamma" not in sheet.given and sheet.scope.soil.is_profile:
        soils[0] = replace(soils[0], old_top=sheet["H"])
    section = CrossSection(
        tuple(soils),
        base,
        _numbers(sheet.rows["water"]) if water else None,
        sheet["gamma_w"] if water else 0,
        sheet["r_u"] if sheet.has("r_u") else 0,
        sheet["k_h"] if sheet.has("k_h") else 0,
        tuple(StripLoad(row["x_from"], row["x_to"], row["q"]) for row in sheet.rows["loads"]),
    )
    for row in strata:
        if water and row["gamma_sat" if "gamma_sat" in row.values else "gamma"] <= section.gamma_w:
            sheet.warn("floats", msg("a stratum is no heavier than water; under water it needs gamma_sat"))
    if not sheet.acts("k_h"):
        sheet.omit("earthquake")
    warn_of_those_ignored(sheet, ("k_v",) if sheet.acts("k_h") else EARTHQUAKE)
    restraints, section = _restraints.read(sheet, section)
    return Model(section, strata, restraints, is_plain and "gamma" in sheet.given)


_Parts = tuple[list[Sheet], float, Points | None, list[Sheet]]  # strata, base, water and loads


def _by_coordinates(sheet: Sheet) -> _Parts:
    node = sheet.structures["strata"]
    items, strata = node.sequence().items, list[Sheet]()
    if not 1 <= len(items) <= _MOST_STRATA:
        raise refusal(msg("a slope has from 1 to {most} strata", most=_MOST_STRATA), node.position)
    for item in items:
        fields = item.mapping().only("name", "top", "c_rate", *SOIL, *STIFFNESS)
        row = sheet.row(len(strata) + 1)
        row.options |= {"soil_name": name.parsed(str)} if (name := fields.optional("name")) else {}
        for key in (key for key in SOIL if key in fields or key != "gamma_sat"):
            row.values[key] = read_value(sheet, fields[key], key, PROPERTIES[key])
        if "c_rate" in fields:
            row.values["c_rate"] = read_value(sheet, fields["c_rate"], "c_rate", PROPERTIES["c_rate"])
        for key in _stiffness(sheet, fields.__contains__):
            row.values[key] = read_value(sheet, fields[key], key, STIFFNESS[key])
        warn_of_unusual(sheet, row.values, PROPERTIES, row.options.get("soil_name", ""))
        ground = _numbers(strata[0].rows["top"]) if strata else None
        _keep_line(row, "top", _spanning(sheet, fields["top"], ground))
        strata.append(row)
    if min(y for _, y in _numbers(strata[0].rows["top"])) < sheet["base"]:
        message = msg("the ground's surface goes below `base`")
        raise sheet.refusal("base", message, msg("base is a level, not a depth"))
    if sheet.scope.soil.water.get("water_table") and not (_has_water(sheet) or sheet.has("r_u")):
        sheet.warn("water_unused", msg("the soil's water_table is not used with `strata`; give `water`"))
    if sheet.acts("q") and sheet.structure("loads") is None:
        sheet.warn("q_unused", msg("q is not used with `strata`; give `loads`"))
    return strata, sheet["base"], None, []


def _with_a_wall(sheet: Sheet) -> _Parts:
    section, strata = WallSection(sheet), list[Sheet]()
    for index, band in enumerate(section.bands(), 1):
        row = _of_layer(sheet, band.layer, index) if band.layer else sheet.row(index)
        row.values |= {name: it.alias(name=name, index=index) for name, it in (band.values or {}).items()}
        row.options |= {"soil_name": band.name} if band.name else {}
        _keep_line(row, "top", _points(band.top))
        strata.append(row)
    loads = []
    if section.wall.values["q"].number:
        loads = [sheet.row(1)]
        ends = {"x_from": _metres(section.shape.back), "x_to": _metres(section.right)}
        loads[0].values = ends | {"q": section.wall.values["q"]}
    sheet.options["holds"] = "wall"
    water = section.water()
    return strata, section.base, _points(water) if water else None, loads


def _stiffness(sheet: Sheet, is_given: Callable[[str], bool]) -> list[str]:
    """Gives the names to read: psi alone may be left out."""
    return [name for name in STIFFNESS if "E" in sheet.scope.declared and (name != "psi" or is_given(name))]


def _has_water(sheet: Sheet) -> bool:
    return sheet.structure("water") is not None or sheet.has("water")


def _plain(sheet: Sheet) -> _Parts:
    """The toe is at (0, 0), and the face rises to the right."""
    if not sheet.has("H"):
        message = asking_for("strata", msg("this method needs `strata`, or a height H and a gradient n"))
        raise sheet.refusal("", message, msg("add them to `given`"))
    if sheet.has("n") and sheet.has("beta"):
        raise sheet.refusal("beta", msg("n and beta say the same thing"), msg("give one of them"))
    height, soil = sheet["H"], sheet.scope.soil
    run = round(height / tan(sheet["beta"]), 9) if sheet.has("beta") else height * sheet["n"]
    is_cut = soil.is_profile and "gamma" not in sheet.given
    surface = height if is_cut else 0.0  # from which the profile's depths count
    base = surface - soil.layers[-1].bottom if soil.is_profile else -sheet["D" if sheet.has("D") else "H"]
    if base > 0:
        message = msg("the soil profile ends above the toe")
        raise sheet.refusal("H", message, msg("its depths count from the crest"))
    margin = float(round(max(2 * (height - base), 3 * height) + 0.5))
    crest = run + (sheet["crest"] if sheet.has("crest") else margin)
    outline = [(-margin, 0.0), (0, 0), (run, height), (crest, height)]
    if sheet.has("crest"):
        outline += [(crest + run, 0), (crest + run + margin, 0)]
    ends = outline[0][0], outline[-1][0]

    strata = [] if is_cut else [_own_soil(sheet)]
    strata += [
        _of_layer(sheet, layer, len(strata) + layer.number) for layer in soil.layers if soil.is_profile
    ]
    tops = [surface - layer.top for layer in soil.layers]
    if not is_cut:
        tops.insert(0, 0.0)
    for index, (row, top) in enumerate(zip(strata, tops, strict=False)):
        _keep_line(row, "top", _points([(x, top) for x in ends] if index else outline))
    loads = []
    if sheet.acts("q"):
        loads = [sheet.row(1)]
        loads[0].values = {"x_from": _metres(run), "x_to": _metres(crest), "q": sheet.value("q")}
    return strata, base, _water_table(sheet, outline, surface), loads


def _own_soil(sheet: Sheet) -> Sheet:
    row = sheet.row(1)
    row.options |= {"soil_name": "fill"} if sheet.scope.soil.is_profile else {}
    row.values = {name: sheet.value(name).alias() for name in SOIL if sheet.has(name) or name != "gamma_sat"}
    row.values |= {name: sheet.value(name).alias() for name in _stiffness(sheet, sheet.has)}
    return row


def _of_layer(sheet: Sheet, layer: Layer, index: int) -> Sheet:
    row, given = sheet.row(index), layer.values
    row.options |= {"soil_name": layer.name.text} if layer.name else {}
    own = {name: given[name] for name in (*SOIL, "c_rate") if name in given}
    for name in _stiffness(sheet, given.__contains__):
        if name not in given:
            message = msg(
                "layer {layer} needs {name}, the {about}",
                layer=layer.number,
                name=name,
                about=about(STIFFNESS[name]),
            )
            raise refusal(asking_for(name, message), layer.position)
        sheet.scope.admit(own.setdefault(name, given[name]))
    row.values = {name: value.alias(index=index) for name, value in own.items()}  # the fill is stratum 1
    taken = _strength_of(sheet, layer, index)
    taken.put_on(row)
    if taken.phi and given.keys() & {"c_u", "q_u"}:  # the rate is then that of the undrained strength
        row.values.pop("c_rate", None)
    if "gamma" not in given:
        message = asking_for(
            "gamma", msg("layer {layer} needs gamma, the moist unit weight", layer=layer.number)
        )
        raise refusal(message, layer.position)
    return row


def _strength_of(sheet: Sheet, layer: Layer, index: int) -> Strength:
    """The author must choose where a layer has two, since each calls for an analysis of its own."""
    found = strength.measured({name: value.alias(index=index) for name, value in layer.values.items()})
    if not found:
        message = asking_for("c", msg("layer {layer} needs c and phi, or c_u", layer=layer.number))
        raise refusal(message, layer.position, msg("c: 0 kPa for none"))
    word = sheet.option("strength") if len(found) > 1 else None
    return strength.chosen(sheet, found)[-1 if word == "undrained" else 0]


def _water_table(sheet: Sheet, outline: list[tuple[float, float]], surface: float) -> Points | None:
    """Draws the water table. In a cut it follows the face down, so no water stands against the slope."""
    if _has_water(sheet) or not sheet.has("water_table"):
        return None
    if not sheet.scope.soil.is_profile:
        message = msg("on a slope of one soil, a depth does not say where the water is")
        raise sheet.refusal("water_table", message, msg("give `water`: a level above the toe, or a line"))
    level, ends = surface - sheet["water_table"], (outline[0][0], outline[-1][0])
    if level <= 0:
        return _points([(x, level) for x in ends])
    run, height = outline[2]
    has_a_far_face = len(outline) > 4
    if has_a_far_face:
        far = [(outline[3][0] + run * (1 - level / height), level), *outline[4:]]
    else:
        far = [(ends[1], level)]
    return _points([*outline[:2], (run * level / height, level), *far])


def _line(sheet: Sheet, name: str, ground: Polyline) -> Points | None:
    if node := sheet.structure(name):
        return _spanning(sheet, node, ground)
    return [(_metres(ground[end][0]), sheet.value(name)) for end in (0, -1)] if sheet.has(name) else None


def _spanning(sheet: Sheet, node: Node, ground: Polyline | None) -> Points:
    """A line across the whole section, or one level for it."""
    if ground and isinstance(node, Scalar):
        return [(_metres(ground[end][0]), read_value(sheet, node, "y", COORDINATE)) for end in (0, -1)]
    points = read_polyline(sheet, node)
    if ground and (points[0][0].number > ground[0][0] or points[-1][0].number < ground[-1][0]):
        message = msg(
            "this line must span the ground's surface, from x = {left:g} to {right:g} m",
            left=ground[0][0],
            right=ground[-1][0],
        )
        hint = msg("where a stratum thins out, run its top along the one below")
        raise refusal(message, node.position, hint)
    if (
        ground
        and not sheet.has("H")
        and points[-1][0].number - points[0][0].number > ground[-1][0] - ground[0][0]
    ):
        message = msg("a line is wider than the first stratum's top, which is the whole ground's surface")
        sheet.warn("clipped", message)
    return points


def _loads(sheet: Sheet, ground: Polyline) -> list[Sheet]:
    rows, node = [], sheet.structure("loads")
    for item in one_or_many(node) if node else ():
        fields, row = item.mapping().only("from", "to", "q"), sheet.row()
        row.values = {f"x_{key}": read_value(sheet, fields[key], key, COORDINATE) for key in ("from", "to")}
        row.values["q"] = read_value(sheet, fields["q"], "q", SURCHARGE)
        warn_of_unusual(sheet, row.values, {"q": SURCHARGE})
        if not ground[0][0] <= row["x_from"] < row["x_to"] <= ground[-1][0]:
            raise refusal(msg("a load runs from a lesser x to a greater, both on the ground"), item.position)
        rows.append(row)
    return rows


def _stratum(row: Sheet) -> Stratum:
    weights = row["gamma"], row["gamma_sat" if "gamma_sat" in row.values else "gamma"]
    rate = row.values["c_rate"].number if "c_rate" in row.values else 0
    if row["c"] == row["phi"] == rate == 0:
        message = msg("this soil has no strength at all")
        raise row.refusal("c", message, msg("for water against the slope, give `water`"))
    return Stratum(_numbers(row.rows["top"]), *weights, row["c"], row["phi"], rate)


def _keep_line(sheet: Sheet, name: str, points: Points) -> None:
    sheet.rows[name] = [sheet.row() for _ in points]
    for row, (x, y) in zip(sheet.rows[name], points, strict=True):
        row.values = {"x": x, "y": y}


def _numbers(rows: list[Sheet]) -> Polyline:
    return tuple((row["x"], row["y"]) for row in rows)


def _points(pairs: list[tuple[float, float]]) -> Points:
    return [(_metres(x), _metres(y)) for x, y in dict.fromkeys(pairs)]


def _metres(number: float) -> Value:
    return Value("x", round(number, 9) + 0.0, _METRE, Origin.FOUND, Precision())


INPUTS: dict[str, Declared] = {
    "H": fill.INPUTS["H"].reworded(
        "height of the slope", "tinggi lereng", valid="0.1 [m] <= x <= 2000 [m]", usual="0.2 to 1000 m"
    ),
    "n": replace(fill.GRADIENT, valid="0 <= x <= 100"),
    "beta": CATALOGUE["beta"].reworded(
        "angle of the face", "sudut lereng", valid="0.5° <= x <= 90°", usual="2 to 90°", called="sudut_lereng"
    ),
    "crest": Number(
        "width of an embankment's crest",
        "lebar puncak",
        LENGTH,
        "x >= 0.01 [m]",
        usual="0.3 to 1000 m",
        symbol="B",
        called="lebar_puncak",
    ),
    "D": fill.SOFT_DEPTH.reworded(
        "depth of a firm base below the toe", "kedalaman dasar model", valid="0 <= x <= 2000 [m]"
    ),
    **quantities(*SOIL),
    "q": SURCHARGE,
    "strength": strength.CHOICE,
    "strata": Structure("strata from the top down"),
    "base": COORDINATE.like("level below which nothing slides", "elevasi dasar model", "y_dasar"),
    "water": Structure(
        "water line, or its level", COORDINATE.like("level of the water", "elevasi muka air", "y_air")
    ),
    "r_u": Number("pore-pressure ratio", "rasio tekanan air pori", valid="0 <= x < 1", usual="0 to 1"),
    "k_h": HORIZONTAL_QUAKE,
    "loads": Structure("strip loads"),
    "sheets": Structure("geotextile sheets"),
    **WATER,
}
INTERMEDIATES = {
    "x": COORDINATE.like("x of a point", "absis"),
    "y": COORDINATE.like("y of a point", "elevasi"),
    **_geotextiles.INTERMEDIATES,
}
NOTES = {"holds": ("wall",)}
OMISSIONS = {"earthquake": "beban gempa"}
FILL = (*SOIL, *STIFFNESS)
ROWS = ("strata", "top", "water", "loads", "sheets", "worked_sheet", "further_sheets")
