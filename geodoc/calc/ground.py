"""The ground under one case: its layers, its water, and the stresses that methods have in common."""

from __future__ import annotations

from functools import cached_property

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import quantities
from geodoc.calc.catalogue.soil import WATER
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.calc.values import Origin, Value, default_value
from geodoc.language import msg
from geodoc.quantities.dimensions import LENGTH
from geodoc.quantities.systems import system_unit

INPUTS = WATER | quantities("gamma", "gamma_sat")
SAMPLE = {
    "layer": Number(
        "number of the layer that supplies the soil properties",
        "nomor lapisan",
        valid="x >= 1",
        usual="1 to 200",
        called="lapisan",
    ),
    **quantities("depth"),
}
RESULTS = quantities("gamma_buoyant")

BUOYANT = equation("gamma_buoyant = gamma_sat - gamma_w")
OVERBURDEN = {name: equation(f"{name} = sum(gamma_eff*h)") for name in ("q", "sigma_v", "sigma_0")}
TOTAL_STRESS = equation("sigma_total = sum(gamma_t*h)")
PORE_PRESSURE = equation("u_0 = gamma_w*(z - water_table)")
NO_OVERBURDEN = {name: equation(f"{name} = 0") for name in OVERBURDEN}
_FRESH_WATER = default_value("gamma_w", str(WATER["gamma_w"].default))


class Ground:
    def __init__(self, sheet: Sheet, *, is_apart: bool = False) -> None:
        """What is derived for a layer stays with the case, or with a trial that `is_apart`."""
        *_, case = sheet.outward()
        self.sheet, self._home = sheet, sheet if is_apart else case
        self.soil = sheet.scope.soil

    @cached_property
    def water(self) -> float | None:
        """Gives the depth of the water table. Only a case that asks has it among its data."""
        water = self.sheet.find("water_table")
        return water.number if water else None

    def layer_at(self, name: str) -> Layer:
        """Gives the layer at the depth `name`."""
        if layer := self.soil.at(self.sheet[name]):
            return layer
        raise self.sheet.refusal(
            name,
            msg(
                "{name} = {depth} is not above the bottom of the soil profile",
                name=name,
                depth=self.sheet.value(name).printed,
            ),
            msg(
                "the last layer ends at {bottom}; add those below it",
                bottom=self.soil.layers[-1].values["bottom"].printed,
            ),
        )

    def rest_on(self, name: str) -> Sheet:
        """Makes the layer at a depth the one that supplies the case's soil properties."""
        self.sheet.layer = self.layer_at(name)
        return self.of(self.sheet.layer)

    def take_named_layer(self) -> None:
        sheet, layers = self.sheet, self.soil.layers
        if sheet.has("layer"):
            if not self.soil.is_profile or sheet["layer"] not in range(1, len(layers) + 1):
                raise sheet.refusal(
                    "layer", msg("the soil profile has no layer {layer}", layer=sheet.value("layer").printed)
                )
            sheet.layer = layers[int(sheet["layer"]) - 1]

    def take_sample(self) -> None:
        """A method about one sample may name its `layer` or its `depth`."""
        sheet, layers = self.sheet, self.soil.layers
        self.take_named_layer()
        if sheet.has("depth"):
            at_the_end = abs(sheet["depth"] - layers[-1].bottom) < THINNEST
            layer = sheet.layer or (layers[-1] if at_the_end else self.layer_at("depth"))
            if not layer.top - THINNEST <= sheet["depth"] <= layer.bottom + THINNEST:
                raise sheet.refusal(
                    "depth", msg("this depth is not within layer {layer}", layer=layer.number)
                )
            sheet.layer = layer
        if sheet.layer and not sheet.has("e") and (void_ratio := sheet.find("e0")):
            sheet.values["e"] = void_ratio

    def overburden(self, depth: str, name: str = "q") -> None:
        """Computes the effective vertical stress at a depth, as a sum over the layers above it."""
        if not self.sheet.take_setting(name):
            slices = self.sheet.rows["overburden"] = self.weigh(self.slices(self.sheet.value(depth)))
            self.sheet.evaluate((OVERBURDEN if slices else NO_OVERBURDEN)[name], rows=slices)

    def of(self, layer: Layer) -> Sheet:
        """Gives the layer's own sheet, on which what is derived for it is derived once."""
        sheets = self._home.rows.setdefault("layers", [])
        for sheet in sheets:
            if sheet.layer is layer:
                return sheet
        sheets.append(own := self._home.row(layer.number if self.soil.is_profile else None))
        own.layer = layer
        return own

    def saturated(self, layer: Sheet) -> Value:
        if not layer.has("gamma_sat"):
            layer.values["gamma_sat"] = layer.value("gamma")
            self.sheet.options["gamma_sat"] = "as moist"
        return layer.value("gamma_sat")

    def fresh_water(self) -> None:
        """Gives the case γw, unless it has one."""
        if not self.sheet.has("gamma_w"):
            self.sheet.values["gamma_w"] = _FRESH_WATER

    def buoyant(self, layer: Sheet) -> Value:
        if "gamma_buoyant" not in layer.values:
            if not layer.supplied("gamma_buoyant"):
                self.saturated(layer)
            if not layer.has("gamma_w"):
                self.sheet.values["gamma_w"] = layer.values["gamma_w"] = _FRESH_WATER
            if layer.evaluate(BUOYANT) <= 0:
                raise layer.refusal(
                    "gamma_sat", msg("under water, soil must be heavier than water"), msg("give gamma_sat")
                )
            if layer.has("gamma") and layer["gamma_buoyant"] > layer["gamma"]:
                raise layer.refusal(
                    "gamma", msg("no soil is heavier under water than above it"), msg("check gamma_sat")
                )
        return layer.values["gamma_buoyant"]

    def slices(self, bottom: Value, top: Value | None = None) -> list[Sheet]:
        """Gives a row for each stretch of one layer on one side of the water, with its thickness h."""
        found, upper, water = [], top, self.sheet.find("water_table")
        for layer in self.soil.layers:
            ends = [end for end in (bottom, layer.values.get("bottom")) if end]
            lower = min(ends, key=lambda end: end.number)
            for cut in (water, lower) if water and water.number < lower.number - THINNEST else (lower,):
                if cut.number - (start := upper.number if upper else 0) > THINNEST:
                    found.append(self.slice(layer, start, cut.number, (upper, cut) if upper else (cut,)))
                    upper = cut
        return found

    def weigh(self, slices: list[Sheet]) -> list[Sheet]:
        """Gives each slice `gamma_eff`: its moist unit weight, or under water its buoyant one."""
        for part in slices:
            layer = part.parent or part
            part.values["gamma_eff"] = (
                self.buoyant(layer) if self.is_submerged(part) else layer.value("gamma")
            )
        return slices

    def weigh_with_water(self, slices: list[Sheet]) -> list[Sheet]:
        """Gives each slice `gamma_t`: its moist unit weight, or under water its saturated one."""
        for part in slices:
            layer = part.parent or part
            part.values["gamma_t"] = (
                self.saturated(layer) if self.is_submerged(part) else layer.value("gamma")
            )
        return slices

    def is_submerged(self, part: Sheet) -> bool:
        return self.water is not None and part["z"] > self.water

    def slice(
        self,
        layer: Layer,
        top: float,
        bottom: float,
        bounds: tuple[Value, ...] = (),
        *,
        tabulated: bool = False,
    ) -> Sheet:
        part, scope = self.of(layer).row(tabulated=tabulated), self.sheet.scope
        unit = system_unit(scope.system, LENGTH)
        for name, depth in (("top", top), ("bottom", bottom), ("h", bottom - top), ("z", (top + bottom) / 2)):
            part.values[name] = Value(
                name,
                round(depth, 12),
                unit,
                Origin.FOUND,
                scope.precision(name),
                index=part.index,
                bounds=bounds,
            )
        for name in ("h", "z"):
            scope.finish(part.values[name], by_method=False)
        return part
