"""The names that a file's headers may stand for: in a table of layers, of cases, or of the author's."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice, Declared, Number
from geodoc.fielddata import sondir, spt
from geodoc.fielddata.depths import DEPTH
from geodoc.fielddata.naming import Naming
from geodoc.language import Message, msg
from geodoc.project.model import CASE_NAME
from geodoc.project.words import spellings_of
from geodoc.quantities.dimensions import ANGLE, Dimension

_OF_A_LAYER = {
    "name": spt.SOIL_NAME,
    "top": "dari, atas, from, kedalaman atas, kedalaman dari, kedalaman awal, batas atas, "
    "depth from, top depth",
    "bottom": f"z, {DEPTH.words}, bawah, hingga, to, kedalaman bawah, kedalaman sampai, kedalaman akhir, "
    "kedalaman lapisan, kedalaman dasar, batas bawah, depth to, bottom depth",
    "h": "tebal, ketebalan, tebal lapisan, thickness",
    "gamma": "γm, γt, γn, γwet, γunsat, γ basah, berat volume basah, berat isi basah, unit weight",
    "gamma_sat": "berat isi jenuh",
    "e0": "e",
    "N": "SPT, nilai N, nilai SPT, N SPT rata-rata",
}
_ITS_BOTTOM = "sampai, bawah, hingga, to, kedalaman bawah, kedalaman sampai, kedalaman akhir, depth to"
_OF_A_CASE = "nama, kasus, nama kasus, titik, kolom, kode, tipe, label, case, kombinasi, fondasi, pondasi"
_OF_AN_OPTION = {"shape": "bentuk, bentuk pondasi", "shear": "keruntuhan, jenis keruntuhan, tipe keruntuhan"}


def _naming(
    about: Message, declared: Mapping[str, Declared | None], aliases: Mapping[str, str], *, takes_any: bool
) -> Naming:
    numbers = {name: it for name, it in declared.items() if isinstance(it, Number) and not it.is_of_any_unit}
    dimensions: dict[str, Dimension | None] = dict.fromkeys(declared)
    dimensions |= {name: it.dimension for name, it in numbers.items() if not it.or_dimension}
    called = {name: ",".join([it.term, it.about, *it.called.split()]) for name, it in numbers.items()}
    defaults = {name: "°" for name, it in numbers.items() if it.dimension == ANGLE}
    return Naming(
        about,
        dimensions,
        {name: f"{called.get(name, '')},{aliases.get(name, '')}" for name in declared},
        defaults | {name: "m" for name in ("z", "top", "bottom") if name in aliases},
        frozenset({CASE_NAME, "kind", *(name for name, it in declared.items() if isinstance(it, Choice))}),
        takes_any,
    )


def naming_of_layers(own: Iterable[str]) -> Naming:
    """Knows a layer's depths and properties, and the further names `own` that it may hold."""
    depths = dict.fromkeys(["bottom", "top", "h"], PROPERTIES["bottom"].like("", ""))
    declared = {
        **dict.fromkeys(sorted({*own} - {"z", "e"})),
        **depths,
        **PROPERTIES,
        "name": None,
        "kind": None,
    }
    naming = _naming(msg("table of layers"), {"bottom": None, **declared}, _OF_A_LAYER, takes_any=False)
    return replace(naming, default_units={**naming.default_units, "h": "m"})


def naming_of_cases(declared: Mapping[str, Declared | None]) -> Naming:
    choices = {name: it for name, it in declared.items() if isinstance(it, Choice)}
    aliases = {name: f"{it.term},{_OF_AN_OPTION.get(name, '')}" for name, it in choices.items()}
    aliases[CASE_NAME] = _OF_A_CASE
    naming = _naming(msg("table of cases"), {**declared, CASE_NAME: None}, aliases, takes_any=False)
    return replace(
        naming, options=frozenset(word for it in choices.values() for word in spellings_of(it.options))
    )


def naming_of_columns(used: Collection[str]) -> Naming:
    """A header is its own name; but one that a field file knows stands for the name that the steps use."""
    roles = {role.name: role for role in (*sondir.LAYOUT.roles, *spt.LAYOUT.roles) if role.symbols}
    aliases = {name: ",".join([*role.symbols.split(), role.words]) for name, role in roles.items()}
    aliases |= {name.replace("_", ""): words for name, words in aliases.items()}
    aliases |= {"h": _OF_A_LAYER["h"], "top": _OF_A_LAYER["top"], "bottom": _ITS_BOTTOM}
    aliases |= dict.fromkeys(["jenis", "tanah", "jenis_tanah", "soil"], spt.SOIL_NAME)
    declared = dict.fromkeys(sorted({*used, "z", "top", "bottom"}))
    return _naming(
        msg("table"), declared, {name: aliases[name] for name in declared if name in aliases}, takes_any=True
    )
