"""What was meant by an equation that cannot be read, as it is written by hand or in a spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Callable

from geodoc.diagnostics import Fault
from geodoc.language import joined, msg
from geodoc.mends import Edit, certain
from geodoc.quantities.habits import Habit, retyped
from geodoc.quantities.numbers import unit_in

_LONGEST = 300  # characters
_NUMBER = r"(?<![\w.])[0-9]+(?:\.[0-9]+)?"
_ARGUMENT = r"((?:[^();]|\((?:[^()]|\([^()]*\))*\))+?)"
_TO_WHOLE = r"(?: *[;,] *0)? *\)"
_TIMES = msg("write * to multiply, and a unit in square brackets: 2*B, 150 [kPa]")
_OF_A_SPREADSHEET = msg("this function of a spreadsheet is written otherwise here")


def _in_brackets(match: re.Match[str]) -> str:
    """2 N or 2 L may as well be a product."""
    is_a_unit = unit_in(f"1 {match[2]}") and (len(match[2]) > 1 or match[2] == "m")
    return f"{match[1]} [{match[2]}]" if is_a_unit else match[0]


def _grouping(match: re.Match[str]) -> str:
    return match[0] if unit_in(f"1 {match[1]}") else f"({match[1]})"


_HABITS = (
    Habit(r"=([<>])", r"\1=", msg("a comparison is written >= or <=")),
    Habit(
        r"(?i) *(?:\.{2,}|-+>|→|,| maka)? *\(?\b(?:tidak )?(?:aman|oke?|memenuhi)\b[)!.]*$",
        "",
        msg("geodoc gives the verdict itself"),
    ),
    Habit(r"[.;]$", "", msg("an equation has no stop after it")),
    Habit(r"^([^\W\d]\w*) (\w+)(?= *=)", r"\1_\2", msg("a name has no space in it")),
    Habit(rf"(?i)\b(?:ROUNDUP|CEILING)\({_ARGUMENT}{_TO_WHOLE}", r"ceil(\1)", _OF_A_SPREADSHEET),
    Habit(rf"(?i)\b(?:ROUNDDOWN|INT)\({_ARGUMENT}{_TO_WHOLE}", r"floor(\1)", _OF_A_SPREADSHEET),
    Habit(rf"(?i)\bPOWER\({_ARGUMENT} *(?:;|, ) *{_ARGUMENT}\)", r"(\1)^(\2)", _OF_A_SPREADSHEET),
    Habit(r"(?i)\bPI\(\)", "pi", _OF_A_SPREADSHEET),
    Habit(
        r"(?i)\b(?:RADIANS|DEGREES)(?=\()",
        "",
        msg("geodoc converts between degrees and radians itself"),
        is_certain=False,
    ),
    Habit(r"(?<=[\w)°\]]) +[xX] +(?=[\w(])", "*", msg("write * to multiply, not x")),
    Habit(
        r"(?<=[0-9]),(?=[0-9]{3}\b)", ".", msg("numbers in an equation use a decimal point"), is_certain=False
    ),
    Habit(r"(?<=[0-9]),(?=[0-9])", ".", msg("numbers in an equation use a decimal point")),
    Habit(r"; *", ", ", msg("a comma and a space part the arguments")),
    Habit(
        r"(?<=[\w)]) *\. *(?=[^\W\d]|\()|(?<=[\w)]) \. ",
        "*",
        msg("write * to multiply, not a dot"),
        is_certain=False,
    ),
    Habit(r"[\[{]([^\[\]{}]*)[\]}]", _grouping, msg("square brackets hold a unit; group terms with ( )")),
    Habit(
        rf"({_NUMBER}) *([A-Za-z]+[23²³]?(?:/c?m[23²³]?)?)\b(?![(_])", _in_brackets, _TIMES, is_certain=False
    ),
    Habit(
        r"\b(sin|cos|tan|tg|cot|ln|log) +([\w.]+°?)",
        r"\1(\2)",
        msg("a function needs brackets"),
        is_certain=False,
    ),
    Habit(
        rf"({_NUMBER}|[)½]) *(?=[^\W\d½⅓⅔¼¾⅕⅙⅛²³]|\()(?![eE][-+]?[0-9]|and\b|or\b)",
        r"\1*",
        _TIMES,
        is_certain=False,
    ),
    Habit(r" *: *", "/", msg("write / to divide"), is_certain=False),
    Habit(
        r"(?<=\w)['’′]",
        "",
        msg("a name cannot hold a prime; `notation` can give it a symbol with one"),
        is_certain=False,
    ),
)


def explained(text: str, fault: Fault, is_read: Callable[[str], bool]) -> Fault:
    """Gives the fault with the equation as it should be, if undoing some habits gives one that `is_read`."""
    meant = retyped(text.strip(), _HABITS, is_read) if len(text) < _LONGEST else None
    if meant is None:
        return fault
    hint = msg("write `{line}`", line=meant.text)
    # In min(1,5) the comma may part two arguments.
    if meant.is_certain and not re.search(r"(?i)m(in|ax|aks)\(", text):
        hint = certain(hint, Edit(text.strip(), meant.text, is_from_the_start=True))
    others = [it for it in meant.causes if it != fault.message]
    hints = [joined(others, "; "), hint] if others else [hint]
    return Fault(fault.message, *hints, offset=fault.offset)
