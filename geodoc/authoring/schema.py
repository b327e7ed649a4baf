"""A JSON Schema of the project file, for completion in editors. A build checks far more than it can."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from typing import Any

from geodoc.authoring import reference
from geodoc.calc.catalogue.soil import PROPERTIES, WATER
from geodoc.calc.declarations import Choice, Declared, Number, about
from geodoc.fielddata import source
from geodoc.language import msg, translated
from geodoc.methods import METHODS
from geodoc.project import cover, load, methods, search, step_reader, style
from geodoc.project.keys import CHAPTER_KEYS, MEANINGS, SECTION_KEYS, SOIL_KEYS, TOP_KEYS
from geodoc.project.model import ROUNDINGS
from geodoc.project.notation import NOTATION_KEYS
from geodoc.project.numbers import DECIMAL_MARKS, Numbers
from geodoc.quantities.systems import SYSTEMS

Schema = dict[str, Any]

_VALUE: Schema = {"type": ["string", "number"]}


def schema() -> str:
    """Its descriptions are in the user's language."""
    whole = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A geodoc project",
        **_object(TOP_KEYS, _shapes()),
        "required": ["geodoc"],
        "if": {"not": {"required": ["methods"]}},
        "then": {"properties": {"sections": _list(_use("built_in_only"))}},
        "definitions": {
            "built_in_only": _built_in_only(),
            "section": _section(),
            "step": _step(),
            "file": {"anyOf": [{"type": "string"}, _object(source.KEYS, says=False)]},
            "soil": _object(
                SOIL_KEYS,
                {"layers": _or_a_file(_list(_layer())), **_inputs(WATER)["properties"]},
            ),
            **{name: _inputs(method.declared) for name, method in METHODS.items()},
        },
    }
    return json.dumps(whole, indent=1) + "\n"


def _object(keys: Iterable[str], shapes: Mapping[str, Schema] | None = None, *, says: bool = True) -> Schema:
    """Allows these keys and no others. `says` is off where a key does not have its usual meaning."""
    hints = {
        key: {"description": translated(MEANINGS[key])} if says and key in MEANINGS else {} for key in keys
    }
    properties = {key: hint | (shapes or {}).get(key, {}) for key, hint in hints.items()}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _list(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _named(item: Schema) -> Schema:
    return {"type": "object", "additionalProperties": item}


def _or_a_file(typed: Schema) -> Schema:
    return {"anyOf": [typed, _use("file")]}


def _use(definition: str) -> Schema:
    return {"allOf": [{"$ref": f"#/definitions/{definition}"}]}  # a bare $ref would hide the description


def _shapes() -> dict[str, Schema]:
    """Of the keys that the whole file, a chapter and a section have in common, and of the file's own."""
    common: dict[str, Schema] = {
        "sections": _list(_use("section")),
        "soil": _use("soil"),
        "given": {"type": "object"},
        "units": {"enum": list(SYSTEMS)},
        "rounding": {"enum": list(ROUNDINGS)},
        "notation": _named(_object(NOTATION_KEYS)),
        "tables": _named(
            {"anyOf": [{"type": "string"}, _object(["title", "source", "rows", *source.KEYS], says=False)]}
        ),
    }
    groups = {group: _object(keys, says=False) for group, keys in style.GROUPS.items()}
    styles = {"type": "string", "examples": ["skripsi", "laporan"]}
    own_input = {"anyOf": [{"type": ["string", "null"]}, _object(methods.INPUT_KEYS, says=False)]}
    own_method = _object(
        methods.KEYS, {"inputs": _named(own_input), "steps": _list(_use("step"))}, says=False
    )
    own_methods = {"anyOf": [{"type": "string"}, _named(own_method)]}
    return common | {
        "geodoc": {"const": load.FORMAT_VERSION},
        "decimal": {"enum": list(DECIMAL_MARKS)},
        "style": {"anyOf": [styles, _object([*style.KEYS, *groups], groups, says=False)]},
        "methods": {"anyOf": [own_methods, _list(own_methods)]},
        "cover": _object(cover.KEYS, says=False),
        "sources": _named(_object(["authors", "entry", "cited_in"])),
        "chapters": _list({"anyOf": [{"type": "string"}, _object([*CHAPTER_KEYS, "file"], common)]}),
    }


def _section() -> Schema:
    method = {
        "oneOf": [{"const": name, "description": reference.summary(it)} for name, it in METHODS.items()]
    }
    own = {
        "method": {
            "anyOf": [method, {"type": "string"}, _list({"type": "string", "examples": list(METHODS)})]
        },
        "steps": _list(_use("step")),
        "cases": _or_a_file(_list({"type": "object"})),
        "sweep": _named({"anyOf": [{"type": "array"}, _object(["from", "to", "step"], says=False)]}),
        "table": _object(["title", "columns"]),
        "chart": _object(step_reader.CHART_KEYS),
        **dict.fromkeys(["smallest", "largest"], _object(search.KEYS)),
    }
    by_method = [
        {
            "if": {"properties": {"method": {"const": name}}, "required": ["method"]},
            "then": {
                "properties": {
                    "given": _use(name),
                    "cases": _or_a_file(_list(_use(name))),
                    "sweep": {
                        "properties": {
                            key: {"description": translated(about(it))} for key, it in declared.inputs.items()
                        }
                    },
                }
            },
        }
        for name, declared in METHODS.items()
    ]
    return _object(SECTION_KEYS, _shapes() | own) | {"allOf": by_method}


def _built_in_only() -> Schema:
    """Without methods of the author's own, any other name is a slip."""
    name = {"enum": list(METHODS)}
    return {
        "properties": {"method": {"anyOf": [name, _list(name)]}, "sections": _list(_use("built_in_only"))}
    }


def _step() -> Schema:
    kinds = step_reader.StepReader(Numbers()).kinds
    keys = ["text", *kinds, *(key for _, own in kinds.values() for key in own)]
    inner = dict.fromkeys(["steps", "then", "else"], _list(_use("step")))
    shapes: dict[str, Schema] = {
        **inner,
        "interpolate": {"enum": list(step_reader.INTERPOLATIONS)},
        "table": {"description": translated(msg("its name"))},
    }
    return {"anyOf": [{"type": "string"}, _object(keys, shapes)]}


def _layer() -> Schema:
    layer = _inputs(PROPERTIES)
    return {"type": "object", "required": ["bottom"], "properties": {"name": _VALUE, **layer["properties"]}}


def _inputs(declared: Mapping[str, Declared]) -> Schema:
    """Other names are let through, since the author's own steps may use them."""
    return {"properties": {name: _input(it) for name, it in declared.items()}}


def _input(declared: Declared) -> Schema:
    found: Schema = {"default": default} if (default := reference.default(declared)) else {}
    if isinstance(declared, Number):
        unit = reference.unit(declared)
        meaning = translated(about(declared)) + (f" ({unit})" if unit else "")
        return found | _VALUE | {"title": reference.term(declared), "description": meaning}
    options = {"enum": list(declared.options)} if isinstance(declared, Choice) else {}
    return found | options | {"description": translated(about(declared))}
