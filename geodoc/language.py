"""What geodoc says to its user, in English or Indonesian.

A message is English, which scripts and the results file rely on. It is translated where it is shown.
"""

from __future__ import annotations

import locale
import os
import re
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any, overload

LANGUAGES = ("id", "en")
CATALOGUES = Path(__file__).parent / "locale" / "id"

_DECIMAL_POINT = re.compile(r"(?<=[0-9])\.(?=[0-9])")
_WINDOWS_INDONESIAN = 0x21

# The command line sets this from --lang.
chosen: ContextVar[str | None] = ContextVar("language", default=None)


class Numeral:
    """Marks a class whose text is a number, so that it gets a decimal comma in Indonesian."""

    __slots__ = ()


class Message(str):
    """English text that remembers how it was made. Any other operation than + gives a plain string."""

    template: str
    values: Mapping[str, object]
    indonesian: str | None  # its template there, if that is not in the catalogues

    @overload
    def __add__(self, other: Message, /) -> Message: ...
    @overload
    def __add__(self, other: str, /) -> str: ...
    def __add__(self, other: str, /) -> str:
        return joined([self, other], "") if isinstance(other, Message) else str(self) + other


def msg(template: str, /, **values: object) -> Message:
    """Makes a message. Its template is a literal, for the catalogues to find. A value may be a message."""
    return _made(template, values)


def both(english: str, indonesian: str) -> Message:
    """Makes a message whose translation is at hand. The catalogues may still have a fuller one."""
    return _made(_escaped(english), {}, _escaped(indonesian))


def looked_up(english: str) -> Message:
    """Makes a message of a declaration's text, which `authoring/catalogues.py` collects."""
    return _made(_escaped(english), {})


def verbatim(text: object) -> Message:
    """Makes a message that is the same in any language: a name, a number, or the author's own words."""
    return _made("{text}", {"text": text})


def joined(parts: Iterable[object], separator: str = ", ") -> Message:
    """Joins messages, names or numbers, each of which is still translated. The separator may be a message."""
    values = {f"part{index}": part for index, part in enumerate(parts)}
    return _made("{separator}".join(f"{{{name}}}" for name in values), {**values, "separator": separator})


def _made(template: str, values: Mapping[str, object], indonesian: str | None = None) -> Message:
    message = Message(template.format_map(values))
    message.template, message.values, message.indonesian = template, values, indonesian
    return message


def _escaped(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


NOTHING, AND, OR = verbatim(""), msg(" and "), msg(" or ")


def either(parts: Iterable[object]) -> Message:
    """Gives "a, b or c"."""
    *others, last = parts
    return joined([joined(others), last], OR) if others else verbatim(last)


def translated(message: str, language: str | None = None) -> str:
    """Gives a message in a language: by default, the user's."""
    if not isinstance(message, Message) or (language or current()) == "en":
        return str(message)
    at_hand = message.template if message.indonesian is None else message.indonesian
    template = catalogue().get(message.template, at_hand)
    return _Indonesian().vformat(template, (), message.values)


class _Indonesian(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(translated(value, "id") if isinstance(value, Message) else value, format_spec)
        return _DECIMAL_POINT.sub(",", text) if isinstance(value, float | Numeral) else text


@cache
def catalogue() -> dict[str, str]:
    """Reads the gettext catalogues as they are written, so that no compiled copy can fall behind."""
    import polib

    files = (polib.pofile(path) for path in sorted(CATALOGUES.glob("*.po")))
    return {entry.msgid: entry.msgstr for file in files for entry in file.translated_entries()}


def current() -> str:
    return asked_for() or _of_the_system()


def asked_for() -> str | None:
    """Gives the language that --lang or GEODOC_LANG names, if either does."""
    named = os.environ.get("GEODOC_LANG", "").strip()
    return chosen.get() or (_of_locale(named) if named else None)


def _of_the_system() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):  # in gettext's order
        if name := os.environ.get(variable):
            return _of_locale(name)
    if sys.platform == "win32":
        import ctypes

        # Many Indonesians run an English Windows, with only its region set to Indonesia.
        system = ctypes.windll.kernel32
        found = (system.GetUserDefaultUILanguage(), system.GetUserDefaultLangID())
        return "id" if any(code & 0x3FF == _WINDOWS_INDONESIAN for code in found) else "en"
    with suppress(ValueError):
        return _of_locale(locale.getlocale()[0] or "")
    return "en"


def _of_locale(name: str) -> str:
    return "id" if re.match(r"(?i)(id|in)($|[_.:-])|indonesia", name) else "en"
