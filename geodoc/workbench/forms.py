"""The form for a new section, made from its method's declarations."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from textwrap import dedent

from geodoc.authoring import reference
from geodoc.calc import strength
from geodoc.calc.catalogue.soil import PROPERTIES, WATER
from geodoc.calc.data_files import DataFiles
from geodoc.calc.declarations import Choice, DataFile, Declared, Number, about, plain
from geodoc.calc.method import Method
from geodoc.compose.text.library import Library
from geodoc.compose.text.vocabulary import Vocabulary
from geodoc.diagnostics import Fault, ProjectError
from geodoc.language import current, looked_up, msg, translated
from geodoc.methods import METHODS, TOPICS, names_in
from geodoc.project.tree import Mapping, Scalar, names_a_file
from geodoc.project.yaml_reader import parse_tree
from geodoc.quantities.dimensions import NUMBER
from geodoc.quantities.numbers import NumberReader, Quantity
from geodoc.quantities.units import parse_unit
from geodoc.workbench import writing
from geodoc.workbench.asking import Json
from geodoc.workbench.folder import Folder
from geodoc.workbench.outline import Outline, Part

_UNITS = """m cm mm ° % kN ton kg kN/m t/m kg/cm kN·m t·m kN·m/m kPa t/m² kg/cm² MPa GPa kN/m³ t/m³ g/cm³
m² cm² detik menit jam hari minggu bulan tahun m/dt cm/dt m²/tahun m²/dt cm²/dt m²/kN cm²/kg"""
USUAL_UNITS = _UNITS.split()

# These take the soil's properties from `given` alone.
_WITHOUT_LAYERS = ("pile_lateral", "pile_settlement", "embankment")
# This takes all the layers that compress, unless one is named.
_FINDS_ITS_LAYERS = ("consolidation_time",)
# How the inputs that are lists are typed. These only ever stand in an empty box, as its pattern.
_PATTERNS = {
    "strata": "- {top: [[0, 10], [15, 10], [23, 14], [45, 14]], gamma: 19 kN/m³, c: 6 kPa, phi: 30°}\n"
    "- {top: 10, gamma: 16 kN/m³, c: 21 kPa, phi: 0°}",
    "water": "[[0, 9], [45, 12]]",
    "loads": "- {from: 24, to: 34, q: 15 kPa}",
    "sheets": "{y: [10, 11], T_a: 60 kN/m, length: 15 m}",
    "circle": "{x: 4, y: 12, R: 13}",
    "surface": "[[0, 0], [8, 1], [16, 6]]",
    "crack": "auto",
    "nails": "{y: [1, 3], length: 7 m, dip: 15°, spacing: 2 m, T_a: 120 kN, T_plate: 80 kN, bond: 20 kN/m}",
    "piles": "{x: [-2, -1], length: 4 m, spacing: 1 m, H_all: 2 kN}",
    "stages": "[2 m, 4 m]",
}
# What belongs to a field file, whichever method reads it.
_OF_THE_APPARATUS = {"A_piston", "A_cone", "A_sleeve", "ER", "stick_up", "division"}
# The options that no report prints, so that no template has words for them.
_OPTIONS = {
    "wall": msg("retaining wall"),
    "embankment": msg("embankment"),
    "bearing": msg("bearing capacity"),
    "overlay": msg("pavement overlay"),
    "slope": msg("slope"),
    "unpaved_road": msg("unpaved road"),
    "separator": msg("separator"),
}


def topics(outline: Outline) -> list[Json]:
    own = outline.own_methods
    listed = [(msg("Your own methods"), list(own.values()))] if own else []
    for topic, title in TOPICS.items():
        listed.append((looked_up(title), [METHODS[name] for name in names_in(topic) if name not in own]))
    return [{"title": translated(title), "methods": [*map(heading, methods)]} for title, methods in listed]


def heading(method: Method) -> Json:
    summary = reference.summary(method)
    title = summary if method.own else plain(words_of(method.name)["title"])
    return {
        "name": method.name,
        "title": title,
        "summary": "" if method.own else translated(looked_up(summary)),
    }


def form(method: Method, within: Part, outline: Outline, folder: Folder, lacking: Collection[str]) -> Json:
    """`lacking` are the inputs that a build asks for first, if nothing is filled in."""
    example = parse_tree(dedent(method.example or "{}"), "").mapping()
    examples = {name: entry.value for name, entry in example.under("given").items()}
    usual = {
        *examples,
        *(name for name, it in method.inputs.items() if method.own and not reference.default(it)),
    }
    if within.soil and "strength" in method.inputs:  # which is that of the layer under the base
        usual.add("Df")
    supplied, fields = dict(supplied_to(method, within)), []
    for name in dict.fromkeys(
        [*(it for it in lacking if it and it not in examples), *examples, *method.inputs]
    ):
        declared, shown = method.declared[name], examples.get(name)
        field = {
            "name": name,
            "meaning": translated(about(declared)),
            "isUsual": name in usual and name not in supplied,
            "isLacking": name in lacking,
            "supplied": supplied.get(name, ""),
        }
        if isinstance(declared, Number):
            field |= _number(declared, shown.text if isinstance(shown, Scalar) else "")
        elif isinstance(declared, Choice):
            field |= _choice(declared, {} if method.own else words_of(method.name))
        elif isinstance(declared, DataFile) or method.own:
            field |= {"type": "file", "options": _sources(name, declared, within, outline, folder)}
        else:
            field |= {"type": "list", "example": _PATTERNS.get(name, "")}
        fields.append(field)
    return heading(method) | {
        "fields": fields,
        "canBeTried": not method.cost,
        "lacksSoil": "soil" in example and not within.soil,
    }


def _number(declared: Number, example: str) -> Json:
    """The example's number is invented, so the page shows it only as the pattern of an empty box."""
    shown, default = _read(example, "."), _read(declared.default or "", ",")
    known = [it.unit.label for it in (shown, default, *(declared.usual_range or ())) if it]
    unit = "g" if example.endswith(" g") else [*known, reference.unit(declared)][0]
    kinds = {declared.dimension, declared.or_dimension} - {NUMBER}
    others = [label for label in USUAL_UNITS if parse_unit(label).dimension in kinds]
    usual = re.sub(
        r"\b[0-9.]+e[0-9]\b", lambda it: f"{float(it[0]):,.0f}".replace(",", " "), reference.usual(declared)
    )
    return {
        "type": "number",
        "units": list(dict.fromkeys([unit, *others])),
        "default": _in_the_language(str(default or "")),
        "example": _in_the_language(shown.digits.literal if shown else ""),
        "usual": _in_the_language(usual.replace(" to ", " – ")),
    }


def _read(text: str, mark: str) -> Quantity | None:
    with suppress(Fault):
        return NumberReader(declared=mark).read(text)
    return None


def _in_the_language(numbers: str) -> str:
    return numbers.replace(".", ",") if current() == "id" else numbers


def _choice(declared: Choice, words: dict[str, str]) -> Json:
    def label(option: str) -> str:
        if current() == "id" and option in words:
            return plain(words[option])
        return translated(_OPTIONS.get(option, option))

    options = [{"value": option, "label": label(option)} for option in declared.options]
    return {
        "type": "choice",
        "options": options,
        "default": label(declared.default) if declared.default else "",
    }


def _sources(name: str, declared: Declared, within: Part, outline: Outline, folder: Folder) -> list[Json]:
    """Offers the folder's files; first those that the project reads so already, with their corrections."""
    found = {}
    if not isinstance(declared, DataFile):  # an own method's table, which may also be one of the project's
        found = {table: table for table in within.tables}
    for part in outline.parts:
        entry = part.fields.under("given").get(name)
        if entry and part.file.parent == within.file.parent and isinstance(entry.value, Mapping):
            said = [it.text for key in ("file", "sheet") if isinstance(it := entry.value.get(key), Scalar)]
            label = msg("{file}, as in “{title}”", file=" · ".join(said)[:60], title=part.title)
            found.setdefault(writing.flow(writing.plain(entry.value)), translated(label))
    found |= {writing.flow(seen_from(within.file, folder.path / file)): file for file in folder.tables()}
    beside = _given_beside(name, declared, within, outline)
    return [
        {"value": value, "label": label, "beside": beside.get(value, {})} for value, label in found.items()
    ]


def _given_beside(name: str, declared: Declared, within: Part, outline: Outline) -> dict[str, dict[str, str]]:
    """Gives, for each file in use, what the project says of its test already, such as the sleeve's area."""
    if not isinstance(declared, DataFile):
        return {}
    of_the_test = _OF_THE_APPARATUS - within.given.keys()
    found: dict[str, dict[str, str]] = {}
    for part in outline.parts:
        if (entry := part.given.get(name)) and part.file.parent == within.file.parent:
            said = {
                key: it.value.text
                for key, it in part.given.items()
                if key in of_the_test and isinstance(it.value, Scalar)
            }
            value = writing.flow(writing.plain(entry.value))
            found[value] = said | found.get(value, {})
    return found


def seen_from(file: Path, other: Path) -> str:
    """Gives the path by which one file names another."""
    return Path(os.path.relpath(other, file.parent.resolve())).as_posix()


def supplied_to(method: Method, within: Part) -> Iterator[tuple[str, str]]:
    """Yields each input that a section here need not be given, with where it then comes from."""
    of_the_soil = _soil_names(within.soil) if within.soil else set()
    # A method that chooses between drained and undrained needs only one of them.
    spared = {*strength.NAMES} if "strength" in method.inputs and of_the_soil & {*strength.NAMES} else set()
    # A method with `layer` or `depth` reads the soil only at the one that the section names.
    reads_layers = method.name in _FINDS_ITS_LAYERS or not (
        method.own or method.name in _WITHOUT_LAYERS or method.inputs.keys() & {"layer", "depth"}
    )
    for name, declared in method.inputs.items():
        own = (PROPERTIES | WATER).get(name)
        means_that = (
            own and isinstance(declared, Number) and (declared.meaning == own.meaning or name in method.fill)
        )
        if entry := within.given.get(name):
            yield name, writing.flow(writing.plain(entry.value))[:60]
        elif name in of_the_soil | spared and means_that and (name in WATER or reads_layers):
            yield name, translated(msg("from the soil's data")) if name in of_the_soil else ""


def _soil_names(soil: Mapping) -> set[str]:
    names = set(soil.entries)
    with suppress(ProjectError):
        layers = soil["layers"]
        rows = DataFiles(METHODS).layers(layers, ()) if names_a_file(layers) else layers.sequence().items
        names |= {name for row in rows for name in row.mapping().entries}
    return names


@cache
def words_of(method: str | None) -> dict[str, str]:
    """Gives the Indonesian words of the report, with those of a built-in method."""
    return Vocabulary.load(Library(None), method).words
