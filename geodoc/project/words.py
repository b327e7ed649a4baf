"""The words that a project chooses among, such as `square`, and how an Indonesian author would say them."""

from __future__ import annotations

from collections.abc import Collection

from geodoc.diagnostics import folded, nearest
from geodoc.language import Message, both, either, joined, msg, verbatim
from geodoc.mends import Edit, certain

# The first is how geodoc itself says it.
_IN_INDONESIAN = {
    "true": "ya, benar",
    "false": "tidak, salah",
    "comma": "koma",
    "point": "titik",
    "square": "bujur sangkar, persegi, segi empat, kotak",
    "rectangle": "persegi panjang, empat persegi panjang, segi empat, kotak",
    "circle": "lingkaran, bulat, bundar",
    "strip": "memanjang, menerus, lajur",
    "triangle": "segitiga",
    "general": "umum, geser umum",
    "local": "lokal, geser lokal",
    "sand": "pasir",
    "clay": "lempung",
    "drained": "terdrainase",
    "undrained": "tak terdrainase, tidak terdrainase",
    "double": "dua arah, 2 arah, ganda",
    "single": "satu arah, 1 arah, tunggal",
    "vertical": "vertikal, tegak",
    "horizontal": "mendatar, horisontal",
    "free": "bebas",
    "fixed": "terjepit, jepit",
    "driven": "pancang, tiang pancang",
    "bored": "bor, tiang bor",
    "wide": "merata, luas",
    "embankment": "timbunan",
    "footing": "fondasi, pondasi",
    "wall": "dinding",
    "slope": "lereng",
    "temporary": "sementara",
    "static": "statis, tetap",
    "dynamic": "dinamis",
    "ignored": "diabaikan",
    "counted": "diperhitungkan",
    "dry": "kering",
    "full": "penuh",
    "mean": "rata-rata",
    "tip": "ujung",
    "ton": "t, t/m², t/m2",
}


def glossed(option: str) -> Message:
    """Gives an option, which in Indonesian is followed by what it means."""
    if option not in _IN_INDONESIAN or option == "ton":
        return verbatim(option)
    return both(option, f"{option} ({_indonesian(option)[0]})")


def options_called(typed: str, options: Collection[str]) -> list[str]:
    """Lists the options that a word may mean: by their own spelling, or in Indonesian."""
    return [option for option in options if folded(typed) in map(folded, [option, *_indonesian(option)])]


def spellings_of(options: Collection[str]) -> dict[str, str]:
    """Gives the option that each word stands for, in small letters. One that could be two is left out."""
    words = [word for option in options for word in _indonesian(option)]
    meant = {word: options_called(word, options) for word in words}
    clear = {word: found[0] for word, found in meant.items() if len(found) == 1}
    return clear | {option.casefold(): option for option in options}


def _indonesian(option: str) -> list[str]:
    return _IN_INDONESIAN[option].split(", ") if option in _IN_INDONESIAN else []


def hints_for_word(typed: str, options: Collection[str]) -> list[Message]:
    """A misspelling is only suggested: `undrain` is as near to `drained` as to `undrained`."""
    known = msg("known here: {names}", names=joined(map(glossed, options)))
    meant = options_called(typed, options)
    close = meant.copy()
    if not meant and (misspelt := nearest(typed, options)):
        close.append(misspelt)
    if not close:
        return [known]
    hint = msg("did you mean {match}?", match=either(map(glossed, close)))
    return [certain(hint, Edit(typed, meant[0])) if len(meant) == 1 else hint, known]
