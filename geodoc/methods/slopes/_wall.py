"""The cross-section through a retaining wall, from the section that calculates that wall."""

from __future__ import annotations

from dataclasses import dataclass, replace

from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer, Soil
from geodoc.calc.values import Value, default_value
from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.methods._shared.wall_shape import Point, WallShape

_SIZES = ("H_stem", "b_top", "b_foot", "b_back", "t_base", "toe", "heel", "Df", "beta", "h_w")
_OTHERS = ("gamma_concrete", "gamma", "gamma_sat", "phi", "q", "gamma_f", "c_f", "phi_f", "water_table")
_OF_THE_GROUND = {"gamma": "gamma_f", "c": "c_f", "phi": "phi_f"}
_UNBREAKABLE = "2000 kPa"  # a cohesion that keeps every slip surface out of the wall


@dataclass(frozen=True)
class Band:
    """A stratum: its top, and either a layer of the profile or properties of its own."""

    top: list[Point]
    name: str = ""
    values: dict[str, Value] | None = None
    layer: Layer | None = None


class WallSection:
    """The toe is at x = 0, and the ground in front at y = 0. The fill reaches the wall's underside."""

    def __init__(self, sheet: Sheet) -> None:
        node = sheet.structures["wall"].scalar()
        source = node.parsed(lambda name: sheet.scope.case_behind(sheet.value(f"{name}.B", node.position)))
        assert isinstance(source, Sheet)
        if not (source.scope.method and source.scope.method.name == "retaining_wall"):
            raise refusal(msg("section {section} is no retaining_wall", section=node.text), node.position)
        own, self.soil = sheet.scope.soil, source.scope.soil
        self.given = set(source.given) if self.soil.is_profile or not own.is_profile else set()
        if own.is_profile and not self.soil.is_profile:
            self.soil = own
        # Each is cited, so that a wall with several cases must agree with this one.
        self.wall = sheet.row()
        for name in filter(source.values.__contains__, (*_SIZES, *_OTHERS)):
            self.wall.values[name] = sheet.value(f"{node.text}.{name}", node.position).alias(name=name)
        self.wall.values |= {name: it for name, it in self.soil.water.items() if name not in self.wall.values}
        if "q" in sheet.given:
            self.wall.values["q"] = sheet.value("q")
        if strength := source.options.get("strength"):
            sheet.options.setdefault("strength", strength)
        self._warn_of_what_it_replaces(sheet)
        self.shape = shape = WallShape.of(self.wall)
        size = max(shape.top, shape.width)
        self.base = -self.soil.layers[-1].bottom if self.soil.is_profile else -round(shape.Df + 1.5 * size)
        margin = round(max(2 * (shape.top - shape.Df - self.base), 3 * size))
        self.left, self.right = -margin, round(shape.width + margin)

    def _warn_of_what_it_replaces(self, sheet: Sheet) -> None:
        taken, soil = self.wall.values, sheet.scope.soil
        given = {
            name: sheet.given[name] for name in ("gamma", "gamma_sat", "phi", "c") if name in sheet.given
        }
        names: list[str] = [
            name for name, it in given.items() if it.number != (taken[name].number if name in taken else 0)
        ]
        if soil.is_profile and _numbers(soil) != _numbers(self.soil):
            names.append("soil")
        if names:
            message = msg(
                "the wall's section gives the fill and the ground, so this {names} is not used",
                names=", ".join(names),
            )
            sheet.warn("of_the_wall", message)

    def bands(self) -> list[Band]:
        shape, values, soil = self.shape, self.wall.values, self.soil
        behind = [(shape.back, shape.top), (self.right, shape.fill_level(self.right))]
        surface = [point for point in self._over_the_wall(0) if point[0] < shape.back - THINNEST]
        no_cohesion, no_friction = default_value("c", "0 kPa"), default_value("phi", "0°")
        fill = {name: values[name] for name in ("gamma", "gamma_sat", "phi") if name in values}
        wall = {"gamma": values["gamma_concrete"], "c": default_value("c", _UNBREAKABLE), "phi": no_friction}
        beside = [layer for layer in soil.layers if layer.top < shape.Df - THINNEST]
        under = [layer for layer in soil.layers if layer.bottom > shape.Df + THINNEST]
        return [
            Band(surface + self._lowered(behind), "fill", fill | {"c": no_cohesion}),
            *(self._ground(layer, self._over_the_wall(layer.top)) for layer in beside),
            Band(self._over_the_wall(shape.Df), "wall", wall),
            *(self._ground(layer, self._level(-max(layer.top, shape.Df))) for layer in under),
        ]

    def water(self) -> list[Point] | None:
        shape, values = self.shape, self.wall.values
        front = -values["water_table"].number if "water_table" in values else None
        if not shape.h_w:
            return None if front is None else self._level(front)
        front, behind = max(front if front is not None else -shape.Df, -shape.Df), shape.h_w - shape.Df
        face = shape.back - shape.b_top
        return [(self.left, front), (face, front), (shape.back, behind), (self.right, behind)]

    def _ground(self, layer: Layer, top: list[Point]) -> Band:
        """What the wall is given for its foundation takes the place of that layer's own."""
        is_bearing = layer is self.soil.at(self.shape.Df)
        own = {new: self.wall.values[name] for new, name in _OF_THE_GROUND.items() if is_bearing}
        if not (is_bearing and self.given & set(_OF_THE_GROUND.values())):
            return Band(top, layer=layer)
        if self.given & {"c_f", "phi_f"}:
            weights = {name: it for name, it in layer.values.items() if name == "gamma_sat"}
            return Band(top, layer.title or "foundation", own | weights)
        return Band(
            top, layer=replace(layer, values=layer.values | {"gamma": own["gamma"].alias(name="gamma")})
        )

    def _over_the_wall(self, depth: float) -> list[Point]:
        """Gives a line that is level in front, runs over the wall, and goes on at its underside."""
        shape, level = self.shape, self.shape.Df - depth
        rest = [(x, y) for x, y in shape.outline if y > level or x >= shape.back - THINNEST]
        return self._lowered([(self.left, level), (shape.face_at(level), level), *rest, (self.right, 0)])

    def _lowered(self, points: list[Point]) -> list[Point]:
        return [(x, y - self.shape.Df) for x, y in points]

    def _level(self, y: float) -> list[Point]:
        return [(self.left, y), (self.right, y)]


def _numbers(soil: Soil) -> list[dict[str, float]]:
    parts = (soil.water, *(layer.values for layer in soil.layers))
    return [{name: value.number for name, value in values.items()} for values in parts]
