"""What was meant by a quantity that cannot be read, as people write one in a notebook or a chat."""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal

from geodoc.diagnostics import Fault
from geodoc.language import joined, msg
from geodoc.mends import Edit, certain
from geodoc.quantities.habits import Habit, retyped

_LONGEST = 100  # characters
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_IN_WORDS = ["nol", "satu", "dua", "tiga", "empat", "lima", "enam", "tujuh", "delapan", "sembilan", "sepuluh"]
_UNIT_WORDS = {
    r"kilo ?newton": "kN",
    r"kilo ?pascal": "kPa",
    r"kilo ?gram": "kg",
    r"[sc]enti ?meter|senti": "cm",
    r"mil+i ?meter|mili": "mm",
    r"mtr": "m",
    r"drj?t|derjat|der": "°",
    r" (persegi|kuadrat)": "²",
    r" kubik": "³",
}


def _number(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))


def _written(number: Decimal) -> str:
    """Writes it with a decimal comma, and never with three decimals, which could be read as thousands."""
    text = f"{round(number, 4).normalize():f}".replace(".", ",")
    return text + "0" if re.search(r",[0-9]{3}$", text) else text


def _degrees(match: re.Match[str]) -> str:
    degrees, minutes, seconds = (_number(it or "0") for it in match.groups())
    return _written(degrees + minutes / 60 + seconds / 3600) + "°"


NUMBER_ALONE = msg("a value is a number and its unit, with nothing before or after")
NO_BRACES = msg("braces are for a text; here another section's result stands bare")
LEAVE_IT_OUT = msg("leave the line out if there is none; write 0 with its unit only if its value is zero")
_DEGREES = msg("the sign for degrees is °, or the word derajat")
_POWER = msg("a power of ten is written with ^")
_HABITS = (
    Habit(
        r"^\{+ *([\w.]+) *\}+$",
        r"\1",
        NO_BRACES,
    ),
    Habit(r"^(?:(?:[^\W\d][\w']*)? *= *|sebesar )(?=[0-9])", "", NUMBER_ALONE),
    Habit(r"^(?:[Øø⌀φϕ±~≈]|\+/?-|sekitar|kira-kira|dia(?:meter|\.)?|D) *(?=[0-9])", "", NUMBER_ALONE),
    Habit(r"^(?:[<>]=?|[≤≥]|maks\w*\.?|max\.?|min\w*\.?) *(?=[0-9])", "", NUMBER_ALONE, is_certain=False),
    Habit(
        r"(?<=[0-9]) *[(\[]([°%]|\w{1,3}(?:/\w{1,5})?)[)\]]$",
        r" \1",
        msg("a unit stands after its number, without brackets"),
    ),
    Habit(
        r" *(?:\([^()]*\)|//.*|(?<=\S)#.*)$",
        "",
        msg("a remark on a value stands after a space and #"),
        is_certain=False,
    ),
    Habit(r"[.,;]+$", "", msg("a value has no stop or comma after it")),
    Habit(
        r"^[Oo](?=[.,][0-9]| |$)|(?<=[0-9][.,])[Oo]|(?<=[0-9])O(?=[0-9 .,O])",
        "0",
        msg("this is the letter O, and not a zero"),
    ),
    Habit(
        r"^([0-9]+) *([.,]) *([0-9]+)(?![0-9]*,)",
        r"\1\2\3",
        msg("a decimal mark has no space beside it"),
        is_certain=False,
    ),
    Habit(r"(?<=[0-9]) (?=[0-9]{3}\b)", "", msg("a number has no space in it")),
    Habit(
        rf"^({_NUMBER}) *[°º] *({_NUMBER}) *['′’] *(?:({_NUMBER}) *(?:[\"″”]|''))?$",
        _degrees,
        msg("an angle is in decimal degrees"),
    ),
    Habit(r"(?<=[0-9]{2}) *(?:[o*]|\^[0o]|°C)$", "°", _DEGREES),
    Habit(r"(?<=[0-9]) *(?:[oO*]|\^[0o]|°C)$", "°", _DEGREES, is_certain=False),  # 3O may be thirty
    Habit(r" *[x×*·] *10 *\^?\(?[-−–] *([0-9]{1,2})\)?", r" x 10^-\1", _POWER),
    Habit(r"\.10\^?[-−–]([0-9]{1,2})", r" x 10^-\1", _POWER, is_certain=False),  # 2.10-3 may be a range
    Habit(r"^10[-−–]([0-9])\b(?= *[a-z]+[2²]?/)|^10\^[-−–]([0-9]+)", r"1 x 10^-\1\2", _POWER),
    Habit(
        rf"^1 *[vV]? *: *({_NUMBER}) *[hH]?$",
        r"\1",
        msg("a slope of 1 : n, upright to level, is given as n alone"),
        is_certain=False,
    ),
    Habit(
        r"^([0-9]{1,6})/([1-9][0-9]{0,5})\b",
        lambda it: _written(_number(it[1]) / _number(it[2])),
        msg("a fraction is written as a decimal"),
        is_certain=False,
    ),
    Habit(r"(?<=[0-9]) *(?:x|kali|buah|bh|tiang|lapis|pukulan|blows?)$", "", msg("this number has no unit")),
    Habit(r"(?<=[a-z]) +(?=[23]$)", "", msg("a power stands right after its unit")),
    Habit(
        rf"(?i)^({'|'.join(_IN_WORDS)})\b(?! (?:belas|puluh|koma|setengah))",
        lambda it: str(_IN_WORDS.index(it[1].lower())),
        msg("a number is written in digits"),
    ),
    Habit(r" per ", "/", msg("a unit is written as its symbol")),
    *(
        Habit(rf"(?i)(?:{words})(?![a-z])", unit, msg("a unit is written as its symbol"))
        for words, unit in _UNIT_WORDS.items()
    ),
)

# Where only the author can say what to write.
_ADVICE = {
    r"(?i)^(tidak.*|tak .*|kosong|nihil|none|n/?a|[-–?])$": LEAVE_IT_OUT,
    r"(?i)^(K|f'?c'?) *[-=]? *[0-9]": msg(
        "this is a grade of concrete, not a stress; an allowable stress is only a part of that strength"
    ),
    r"[0-9] ?[a-z]{0,2} ?[x×*] ?[0-9]": msg(
        "write one number with its unit; a width and a length are two inputs, B and L"
    ),
    r"[0-9].* ?\+ ?[0-9]": msg(
        "add them up and write one number; or, to show the sum, make it one of the `steps`"
    ),
    r"[0-9].*([-–]|s/?\.?d\.?|sampai|hingga) ?[0-9]": msg(
        "write one number, not a range: for a layer, the lower depth; to try several, a list under `sweep`"
    ),
    r"(; ?|, |\b(dan|atau) )[0-9]": msg(
        "several values stand under `sweep`, in square brackets: B: [1,5 m, 2 m]"
    ),
    r"^[A-Za-z_]\w* *[*/+] *\w|^[0-9.,]+ *\* *[A-Za-z]|^=": msg(
        "an input is a number; a formula stands under `steps`"
    ),
}


def explained(text: str, fault: Fault, is_read: Callable[[str], bool]) -> Fault:
    """Gives the fault with its true cause, if undoing some habits gives a text that `is_read`."""
    typed = text.strip()
    if len(typed) < _LONGEST and (meant := retyped(typed, _HABITS, is_read)):
        hint = msg("write `{line}`", line=meant.text)
        if meant.is_certain:
            hint = certain(hint, Edit(text, meant.text))
        return Fault(joined(meant.causes, "; "), hint)
    for pattern, advice in _ADVICE.items():
        if re.search(pattern, typed[:_LONGEST]):
            return Fault(msg("cannot read {typed} as one number", typed=f"'{text[:40]}'"), advice)
    return fault
