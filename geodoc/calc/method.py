"""A built-in method: its declarations, and its procedure on the sheet."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from geodoc.calc.declarations import Declarations
from geodoc.calc.sheet import Sheet


@dataclass(frozen=True)
class Cost:
    """About how long one case of a slow method takes."""

    input: str  # on which that depends
    seconds: Callable[[float | None], float]  # for its value, or for its default


@dataclass(frozen=True, kw_only=True)
class Method(Declarations):
    procedure: Callable[[Sheet], None]
    cost: Cost | None = None
