"""Undoes the habits with which people write, one after another, until a text can be read."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from geodoc.language import Message


@dataclass(frozen=True)
class Habit:
    pattern: str
    instead: str | Callable[[re.Match[str]], str]
    cause: Message
    is_certain: bool = True


@dataclass(frozen=True)
class Retyped:
    text: str
    causes: list[Message]
    is_certain: bool


def retyped(text: str, habits: Iterable[Habit], is_read: Callable[[str], bool]) -> Retyped | None:
    """Gives the first form of the text that `is_read`, with what was undone to get it."""
    undone = []
    for habit in habits:
        changed = re.sub(habit.pattern, habit.instead, text).strip()
        if changed == text:
            continue
        text = changed
        undone.append(habit)
        if is_read(text):
            causes = list(dict.fromkeys(it.cause for it in undone))
            return Retyped(text, causes, all(it.is_certain for it in undone))
    return None
