"""The built-in methods: a folder for each topic, and in it a module with each method's name.

A module whose name starts with _ is a helper.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import TYPE_CHECKING

from geodoc.language import msg

if TYPE_CHECKING:
    from geodoc.calc.method import Method

TOPICS = {
    "soil": msg("Soil"),
    "footings": msg("Shallow foundations"),
    "piles": msg("Piles"),
    "consolidation": msg("Consolidation"),
    "slopes": msg("Slopes and embankments"),
    "walls": msg("Walls"),
    "earthquakes": msg("Earthquakes"),
}


def names_in(topic: str) -> list[str]:
    """Gives the methods in a topic's folder, found without importing them."""
    modules = iter_modules([str(Path(__file__).parent / topic)])
    return [module.name for module in modules if not module.name.startswith("_")]


class _Methods(Mapping[str, "Method"]):
    """A method's module, with its equations to parse, loads when it is first asked for."""

    def __init__(self) -> None:
        self.modules = {name: f"{__name__}.{topic}.{name}" for topic in TOPICS for name in names_in(topic)}

    def __getitem__(self, name: str) -> Method:
        method: Method = import_module(self.modules[name]).METHOD
        return method

    def __iter__(self) -> Iterator[str]:
        return iter(self.modules)

    def __len__(self) -> int:
        return len(self.modules)


METHODS = _Methods()
