"""The weaker ground under the layer that bears: which of it to check, and which of it governs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from geodoc.calc import strength
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.calc.strength import Strength
from geodoc.calc.values import Value, default_value
from geodoc.diagnostics import ProjectError
from geodoc.language import joined, msg
from geodoc.methods._shared.spreading import spread

NOTES = {"beneath": ("ample",), "ground": ("layer", "reading", "base")}
ROWS = ("beneath",)

_VERY_SOFT = Strength(default_value("c", "12,5 kPa"))  # stands in for a layer whose strength is not given
_FAR = 2  # times: laboratory and field tests often differ by less
_AS_A_STRIP = 10  # L/B
_WEIGHT = 16  # kN/m³, only to rank soils by


@dataclass(frozen=True)
class Base:
    """A base as its method has calculated it."""

    names: Mapping[str, str]  # the case's for B, L and q_base; a strip has no L
    strengths: list[Strength]  # of the soil that it rests on
    capacity: float  # the ultimate pressure by that soil alone
    demand: float | None  # the one that its load needs, if it has a load
    width: float  # its whole width, which an eccentric load does not lessen
    is_on_the_surface: bool = False  # so that it has no Df

    def depth(self, sheet: Sheet) -> float:
        return 0 if self.is_on_the_surface else sheet["Df"]

    def reach(self, sheet: Sheet) -> float:
        """Gives the depth down to which weaker ground counts: 2B below the base, or 4B under a strip."""
        is_strip = "L" not in self.names or sheet[self.names["L"]] >= _AS_A_STRIP * self.width
        return self.depth(sheet) + (4 if is_strip else 2) * self.width + THINNEST

    def is_short(self, pressure: float) -> bool:
        """Tells whether so low a capacity would matter."""
        return pressure < min(self.capacity, self.demand or self.capacity) * (1 - 1e-9)


@dataclass(frozen=True)
class Stratum:
    ground: str  # a layer, a reading of a log, or the soil at the base itself
    layer: Layer
    top: Value
    strengths: list[Strength]


def governing(sheet: Sheet, base: Base, others: Iterable[Stratum] = ()) -> Sheet | None:
    """Sets apart the working for the ground that allows the least, if that is less than the base's own."""
    rows = [
        row
        for stratum in (*_weaker_layers(sheet, base), *others)
        for way in stratum.strengths
        if (row := _if_it_counts(sheet, base, stratum, way))
    ]
    layers = sheet.scope.soil.layers
    if layers[-1].bottom < base.depth(sheet) + base.width - THINNEST:
        sheet.warn("short_profile", msg("the soil profile ends less than B below the base"))
    least = min(rows, key=lambda row: row["q_spread"], default=None)
    if least is None or least["q_spread"] >= base.capacity * (1 - 1e-9):
        if any(row.options["ground"] != "base" for row in rows):
            sheet.options["beneath"] = "ample"
        return None
    sheet.set_apart("beneath", least)
    sheet.values["q_spread"] = least.values["q_spread"]
    return least


def _if_it_counts(sheet: Sheet, base: Base, stratum: Stratum, way: Strength) -> Sheet | None:
    """Ground beyond the usual reach counts if it fails, or a search would escape it by a narrower base."""
    depth = stratum.top.number
    if depth <= base.reach(sheet):
        return worked(sheet, base, stratum, way)
    needed = base.demand or (base.capacity if sheet.scope.partners else 0)
    widened = 1 + (depth - base.depth(sheet)) / base.width
    stress = _WEIGHT / 4 * depth  # as little as there can be
    if (way.rank(stress, 0) - stress) * widened >= needed:
        return None
    row = worked(sheet, base, stratum, way)
    return row if row and row["q_spread"] < needed else None


def warn_if_contradicted(sheet: Sheet, base: Base, layer: Layer) -> None:
    """Warns of a capacity from other data, which the layer's own strength comes nowhere near."""
    stratum = Stratum(
        "base", layer, sheet.value("Df"), strength.chosen(sheet, strength.measured(layer.values))
    )
    rows = (worked(sheet, base, stratum, way) for way in stratum.strengths)
    if any(row and base.is_short(_FAR * row["q_spread"]) for row in rows):
        message = msg(
            "the strength of layer {layer} gives under half of the bearing capacity that is taken",
            layer=layer.number,
        )
        sheet.warn("weak_at_the_base", message, layer.number)


def worked(sheet: Sheet, base: Base, stratum: Stratum, way: Strength) -> Sheet | None:
    """Gives a trial with the stratum's q_spread, or warns that its data do not allow one."""
    row = sheet.trial()
    row.options["ground"], row.layer = stratum.ground, stratum.layer
    names = dict(base.names)
    if base.is_on_the_surface:  # a Df that the section inherits is some footing's
        names["Df"], row.values["D_base"] = "D_base", default_value("D_base", "0 m")
    try:
        spread(row, stratum.layer, stratum.top, way, names)
    except ProjectError as error:
        cause = joined((diagnostic.message for diagnostic in error.diagnostics), "; ")
        number = stratum.layer.number
        message = msg("the weaker layer {layer} cannot be checked: {cause}", layer=number, cause=cause)
        sheet.warn("unchecked_layer", message, number)
        return None
    return row


def _weaker_layers(sheet: Sheet, base: Base) -> Iterator[Stratum]:
    soil, depth = sheet.scope.soil, base.depth(sheet)
    if (own := soil.at(depth)) is None:
        return
    for above, layer in zip(soil.layers[own.number - 1 :], soil.layers[own.number :], strict=False):
        top, found = above.values["bottom"], strength.chosen(sheet, strength.estimated(layer))
        if weaker := [it for it in found if _is_weaker(it, layer, own, base)]:
            yield Stratum("layer", layer, top, weaker)
        if any(it.is_total for it in found) or layer.top > base.reach(sheet):
            continue
        if found and layer.is_cohesive:
            sheet.omit("undrained")
        is_unknown = not found and (strength.estimated(own) or (layer.is_cohesive and not own.is_cohesive))
        if is_unknown or (layer.is_soft and sheet.word("strength") != "drained"):
            row = worked(sheet, base, Stratum("layer", layer, top, []), _VERY_SOFT)
            if row and base.is_short(row["q_spread"]):
                message = msg(
                    "layer {layer} may be weaker, and has no undrained strength to check it by",
                    layer=layer.number,
                )
                sheet.warn("unchecked_layer", message, layer.number)


def warn_if_undrained_governs(sheet: Sheet, base: Base, layer: Layer) -> None:
    """Warns of a base that is calculated as drained, on clay whose N or name tells that it is soft."""
    if not base.strengths or any(it.is_total for it in base.strengths) or sheet.word("strength"):
        return
    clay = strength.of_clay(layer) or (_VERY_SOFT if layer.is_soft else None)
    top = default_value("Df", "0 m") if base.is_on_the_surface else sheet.value("Df")
    row = worked(sheet, base, Stratum("base", layer, top, []), clay) if clay else None
    if row and base.is_short(row["q_spread"]):
        message = msg(
            "layer {layer} is taken as drained, but undrained it could fail; give its c_u", layer=layer.number
        )
        sheet.warn("undrained_unchecked", message, layer.number)


def _is_weaker(lower: Strength, layer: Layer, own: Layer, base: Base) -> bool:
    """Compares like with like, so that one soil cut in two is never weaker than itself.

    Clay under sand, or sand under clay, may always be the weaker: only its q_spread tells.
    """
    source = lower.source.name
    if source == "phi_cv" and any(_is_less(layer, own, name) for name in ("Dr", "N")):
        return True
    alike = [it for it in base.strengths if (it.source.name, it.formula) == (source, lower.formula)]
    alike = alike or [it for it in base.strengths if it.kind == lower.kind]
    stresses = _WEIGHT * layer.top, _WEIGHT * base.width
    return all(lower.rank(*stresses) < it.rank(*stresses) * (1 - 1e-9) for it in alike)


def _is_less(layer: Layer, other: Layer, name: str) -> bool:
    return (
        name in layer.values
        and name in other.values
        and layer.values[name].number < other.values[name].number
    )


def soft_readings(
    sheet: Sheet,
    readings: Iterable[tuple[Value, Value]],
    mean: float,
    strengths_of: Callable[[Value, Layer], list[Strength]],
) -> Iterator[Stratum]:
    """Yields each reading under half of the mean, and less than all above it, as the top of a soft layer.

    `readings` are depths with their values. Each stands for the interval above it.
    """
    soil, least, top = sheet.scope.soil, mean / 2, sheet.value("Df")
    for depth, value in readings:
        if depth.number > top.number + THINNEST:
            if value.number < least:
                least, layer = value.number, soil.at(depth.number - 2 * THINNEST) or soil.layers[-1]
                yield Stratum("reading", layer, top, strengths_of(value, layer))
            top = depth
