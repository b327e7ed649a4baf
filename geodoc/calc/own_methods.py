"""Makes an author's own method one like any other."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Mapping, MutableMapping
from dataclasses import fields
from functools import partial
from typing import cast

from geodoc.calc.declarations import Declarations
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.own_declarations import declarations_of
from geodoc.calc.own_steps import perform_all
from geodoc.calc.sheet import Sheet
from geodoc.project.methods import OwnMethod

PERFORMED = "performed"  # under which a sheet keeps the method's steps, for the page


def with_own(built_in: Mapping[str, Method], own: Mapping[str, OwnMethod]) -> Mapping[str, Method]:
    """Gives all methods. An author's name wins, so that no later release can take one of theirs away."""
    return ChainMap(
        {name: as_method(it) for name, it in own.items()}, cast(MutableMapping[str, Method], built_in)
    )


def as_method(own: OwnMethod) -> Method:
    declared = {field.name: getattr(declarations_of(own), field.name) for field in fields(Declarations)}
    return Method(procedure=partial(_work, own), **declared)


def _work(own: OwnMethod, sheet: Sheet) -> None:
    if own.layer_at:
        Ground(sheet).rest_on(own.layer_at)
    for name, declared in own.inputs.items():
        if declared.options and declared.default:
            sheet.option(name)
    sheet.drawn[PERFORMED] = perform_all(sheet, own.steps)
    sheet.omit(*own.not_checked)
