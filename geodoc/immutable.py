"""A decorator for the small records of which a report makes millions."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def immutable(cls: type[T]) -> type[T]:
    """Makes a dataclass that mypy holds frozen. One that Python holds frozen is far slower to make."""
    return dataclass(slots=True, unsafe_hash=True)(cls)
