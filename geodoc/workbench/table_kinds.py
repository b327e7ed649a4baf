"""What a table can be, and how the build's own readers read it as that."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from geodoc.calc.catalogue.soil import PROPERTIES, WATER
from geodoc.calc.declarations import Declared, Number, about
from geodoc.fielddata import load_test, oedometer, sondir, spt
from geodoc.fielddata.headers import Layout
from geodoc.fielddata.table import FieldTable
from geodoc.language import Message, msg, verbatim
from geodoc.methods import METHODS


@dataclass(frozen=True)
class FieldTest:
    method: str  # that reports it
    layout: Layout
    roles: Mapping[str, Message]
    read: Callable[[FieldTable, float | None], object]  # takes the size of a dial's division too


@dataclass(frozen=True)
class Kind:
    title: Message
    key: str  # that names its file in a project
    test: FieldTest | None = None  # else its headers are the names of layers' properties, or of inputs
    companion: str = ""  # an input that stands beside that key, and that a table often leaves out

    @property
    def companion_declared(self) -> Number:
        declared = (METHODS[self.test.method].inputs if self.test else WATER)[self.companion]
        assert isinstance(declared, Number)
        return declared


def _read_sounding(table: FieldTable, _: float | None) -> None:
    file = sondir.SondirFile(table)
    for role in filter(table.has, (file.cone_role, "second", "f_s", "JHP")):
        file.column(role)


def _read_bore_log(table: FieldTable, _: float | None) -> None:
    spt.blow_counts(table)
    spt.soil_names(table)


def _read_dials(table: FieldTable, division: float | None) -> None:
    oedometer.read_times(table)
    oedometer.read_steps(table, division)


_DEPTH, _SOIL = msg("depth"), msg("kind of soil")
_OF_A_SOUNDING = {
    "z": _DEPTH,
    "first": msg("first manometer reading"),
    "second": msg("second manometer reading"),
    "q_c": msg("cone resistance"),
    "f_s": msg("local friction"),
    "JHP": msg("total friction"),
}
_OF_A_BORE_LOG = {
    "z": _DEPTH,
    "N": msg("blow count"),
    "N1": msg("blows for the first 15 cm"),
    "N2": msg("blows for the second 15 cm"),
    "N3": msg("blows for the third 15 cm"),
    "name": _SOIL,
}
_OF_DIALS = {"t": msg("time"), "R": msg("dial reading")}
_OF_A_LOAD_TEST = {"Q": msg("load"), "s": msg("settlement of the pile's head")}

KINDS = {
    "sondir": Kind(
        msg("Sondir"), "sondir", FieldTest("sondir", sondir.LAYOUT, _OF_A_SOUNDING, _read_sounding)
    ),
    "spt": Kind(msg("SPT bore log"), "spt", FieldTest("spt", spt.LAYOUT, _OF_A_BORE_LOG, _read_bore_log)),
    "oedometer": Kind(
        msg("Oedometer readings"),
        "readings",
        FieldTest("oedometer", oedometer.LAYOUT, _OF_DIALS, _read_dials),
        "division",
    ),
    "load_test": Kind(
        msg("Pile load test"),
        "readings",
        FieldTest(
            "pile_load_test", load_test.LAYOUT, _OF_A_LOAD_TEST, lambda table, _: load_test.readings(table)
        ),
    ),
    "layers": Kind(msg("Soil layers"), "layers", companion="water_table"),
    "cases": Kind(msg("Cases, one to a row"), "cases"),
}


def layer_roles() -> dict[str, Message]:
    depths = {
        "bottom": about(PROPERTIES["bottom"]),
        "top": msg("depth of the layer's top"),
        "h": msg("thickness"),
    }
    return {**depths, "name": _SOIL} | {name: about(declared) for name, declared in PROPERTIES.items()}


def case_roles(declared: Mapping[str, Declared | None]) -> dict[str, Message]:
    roles = {name: about(it) if it else verbatim(name) for name, it in declared.items()}
    return {"name": msg("name of the case"), **roles}
