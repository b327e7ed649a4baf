"""What was meant by an equation that cannot be read, as it is written by hand or in a spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Callable

from geodoc.diagnostics import Fault
from geodoc.language import Message, joined, msg
from geodoc.mends import Edit, certain
from geodoc.quantities.numbers import unit_in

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


# Each is a pattern, what stands in its place, why, and whether that is certain.
_HABITS: tuple[tuple[str, str | Callable[[re.Match[str]], str], Message, bool], ...] = (
    (r"=([<>])", r"\1=", msg("a comparison is written >= or <="), True),
    (
        r"(?i) *(?:\.{2,}|-+>|→|,| maka)? *\(?\b(?:tidak )?(?:aman|oke?|memenuhi)\b[)!.]*$",
        "",
        msg("geodoc gives the verdict itself"),
        True,
    ),
    (r"[.;]$", "", msg("an equation has no stop after it"), True),
    (r"^([^\W\d]\w*) (\w+)(?= *=)", r"\1_\2", msg("a name has no space in it"), True),
    (rf"(?i)\b(?:ROUNDUP|CEILING)\({_ARGUMENT}{_TO_WHOLE}", r"ceil(\1)", _OF_A_SPREADSHEET, True),
    (rf"(?i)\b(?:ROUNDDOWN|INT)\({_ARGUMENT}{_TO_WHOLE}", r"floor(\1)", _OF_A_SPREADSHEET, True),
    (rf"(?i)\bPOWER\({_ARGUMENT} *(?:;|, ) *{_ARGUMENT}\)", r"(\1)^(\2)", _OF_A_SPREADSHEET, True),
    (r"(?i)\bPI\(\)", "pi", _OF_A_SPREADSHEET, True),
    (
        r"(?i)\b(?:RADIANS|DEGREES)(?=\()",
        "",
        msg("geodoc converts between degrees and radians itself"),
        False,
    ),
    (r"(?<=[\w)°\]]) +[xX] +(?=[\w(])", "*", msg("write * to multiply, not x"), True),
    (r"(?<=[0-9]),(?=[0-9]{3}\b)", ".", msg("numbers in an equation use a decimal point"), False),
    (r"(?<=[0-9]),(?=[0-9])", ".", msg("numbers in an equation use a decimal point"), True),
    (r"; *", ", ", msg("a comma and a space part the arguments"), True),
    (r"(?<=[\w)]) *\. *(?=[^\W\d]|\()|(?<=[\w)]) \. ", "*", msg("write * to multiply, not a dot"), False),
    (r"[\[{]([^\[\]{}]*)[\]}]", _grouping, msg("square brackets hold a unit; group terms with ( )"), True),
    (rf"({_NUMBER}) *([A-Za-z]+[23²³]?(?:/c?m[23²³]?)?)\b(?![(_])", _in_brackets, _TIMES, False),
    (r"\b(sin|cos|tan|tg|cot|ln|log) +([\w.]+°?)", r"\1(\2)", msg("a function needs brackets"), False),
    (rf"({_NUMBER}|[)½]) *(?=[^\W\d½⅓⅔¼¾⅕⅙⅛²³]|\()(?![eE][-+]?[0-9]|and\b|or\b)", r"\1*", _TIMES, False),
    (r" *: *", "/", msg("write / to divide"), False),
    (r"(?<=\w)['’′]", "", msg("a name cannot hold a prime; `notation` can give it a symbol with one"), False),
)


def explained(text: str, fault: Fault, is_read: Callable[[str], bool]) -> Fault:
    """Gives the fault with the equation as it should be, if undoing some habits gives one that `is_read`."""
    meant, causes, is_certain = (
        text.strip(),
        dict[Message, None](),
        not re.search(r"(?i)m(in|ax|aks)\(", text),
    )
    for pattern, instead, cause, is_sure in _HABITS if len(text) < 300 else ():
        if (changed := re.sub(pattern, instead, meant)) != meant:
            meant, causes[cause], is_certain = changed, None, is_certain and is_sure
            if is_read(meant):
                hint = msg("write `{line}`", line=meant)
                edit = Edit(text.strip(), meant, is_from_the_start=True)
                others = [it for it in causes if it != fault.message]
                hints = [joined(others, "; ")] if others else []
                return Fault(
                    fault.message, *hints, certain(hint, edit) if is_certain else hint, offset=fault.offset
                )
    return fault
