"""Units as Indonesians type them: kN/m2, kpa, t/m³, cm/dt, tm."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from geodoc.diagnostics import Fault, nearest
from geodoc.language import msg
from geodoc.quantities.dimensions import REGISTRY, Dimension, powers, product

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
DASHES = "−–—‐‑"  # what Word makes of a minus
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS + DASHES, "0123456789-" + "-" * len(DASHES))
TO_SUPERSCRIPT = str.maketrans("0123456789-", SUPERSCRIPTS)

_HUNDRED_KPA = "kPa/100"  # as sondir forms write it: a number of kPa that is divided by 100

# How a report prints each simple unit, and how an unmodified pint spells it.
_PINT_NAMES = {
    **{name: name for name in ["nm", "mm", "cm", "dm", "m", "km", "ft", "mL", "L", "ms", "s"]},
    **{
        name: name
        for name in ["N", "kN", "MN", "GN", "kip", "Pa", "hPa", "kPa", "MPa", "GPa", "bar", "psi", "ksi"]
    },
    **{"µm": "um", "in": "inch", "lb": "lbf", "rad": "radian", "°": "degree", "%": "percent"},
    **{"atm": "atm", "tsf": "(ton_force/foot**2)", _HUNDRED_KPA: "bar", "gal": "(galileo/standard_gravity)"},
    **{"mg": "mgf", "g": "gf", "kg": "kgf", "Mg": "tf", "t": "tf", "ton": "tf"},
    **{"dt": "s", "detik": "s", "menit": "minute", "jam": "hour", "hari": "day"},
    **{"minggu": "week", "bulan": "month", "tahun": "year"},
}
_OTHER_SPELLINGS = {
    "m": "meter metre",
    "µm": "um μm",
    "in": "inch inci",
    "ft": "feet foot",
    "L": "l liter",
    "g": "gr gram gf",
    "kg": "kgf",
    "t": "T tf",
    "ton": "tonf tonne",
    "lb": "lbf lbs",
    "detik": "det dtk sec second seconds",
    "menit": "min mnt minute minutes",
    "jam": "h hour hours",
    "hari": "day days",
    "minggu": "week weeks",
    "bulan": "bln month months",
    "tahun": "th thn yr year years",
    "rad": "radian",
    "°": "º ˚ ⁰ ᵒ deg degree degrees derajat",
    "%": "percent persen",
}
_Parts = tuple[tuple[str, float], ...]
_WORDS: dict[str, _Parts] = {
    **{label: ((label, 1),) for label in _PINT_NAMES},
    **{word: ((label, 1),) for label, words in _OTHER_SPELLINGS.items() for word in words.split()},
    **{f + s: ((f, 1), (s, 1)) for f in ("N", "kN", "MN", "kg", "t", "ton") for s in ("mm", "cm", "m")},
    "cc": (("cm", 3),),
    "psf": (("lb", 1), ("ft", -2)),
    "pcf": (("lb", 1), ("ft", -3)),
    "ksf": (("kip", 1), ("ft", -2)),
}
# Capitals are forgiven, except where m and M would tell milli from mega, or nm from N·m.
_FORGIVEN = {
    word.lower(): parts for word, parts in _WORDS.items() if len(word) > 1 and word[0] not in "mMnN"
} | {word: _WORDS[word] for word in ("meter", "menit", "minggu")}
_WORDS["Mpa"] = _WORDS["mpa"] = _WORDS["MPA"] = _WORDS["MPa"]

_POWER = r"(?:(?:\^|\*\*)\(?([-−–]?[0-9]{1,2}(?:\.[0-9]{1,3})?)\)?|([-−–]?[0-9])|(⁻?[¹²³⁴⁵⁶⁷⁸⁹]))"
_FACTOR = re.compile(rf"([A-Za-zµμ]+|[°º˚⁰ᵒ%]){_POWER}?['′’]?")  # kN/m' is per metre run
_TIMES = re.compile(r"\s*(?:[·⋅∙×]|(?<!\*)\*(?!\*)|\.(?![0-9]))\s*|\s+")


@dataclass(frozen=True, eq=False)
class Unit:
    """A product of simple units. Equal units are one object, which makes them quick to compare."""

    parts: _Parts
    dimension: Dimension
    factor: float  # to kN, m, s and rad, in which geodoc keeps every number
    label: str  # as a report prints it
    pint_name: str

    def __repr__(self) -> str:
        return f"Unit({self.label!r})"

    def same_size(self, other: Unit) -> bool:
        """Tells whether there is nothing to convert, as between kPa and kN/m²."""
        return self is other or (
            self.dimension == other.dimension and abs(self.factor / other.factor - 1) < 1e-12
        )


def unit_of(parts: Iterable[tuple[str, float]]) -> Unit:
    """Multiplies simple units. Nothing cancels across the line: a moment per metre stays kN·m/m."""
    totals: dict[tuple[str, bool], float] = {}
    for label, power in parts:
        totals[label, power > 0] = totals.get((label, power > 0), 0) + power
    return _interned(tuple((label, power) for (label, _), power in totals.items() if power))


@cache
def _interned(parts: _Parts) -> Unit:
    sizes = [(REGISTRY.Quantity(1.0, _PINT_NAMES[label]).to_root_units(), power) for label, power in parts]
    dimension = product(*((size.dimensionality, power) for size, power in sizes))
    factor = 1.0
    for size, power in sizes:
        factor *= (size.magnitude / 1000 ** powers(size.dimensionality).get("[force]", 0)) ** power
    return Unit(parts, dimension, factor, _label(parts), _pint_name(parts))


def _label(parts: _Parts) -> str:
    def raised(label: str, power: float) -> str:
        if power != int(power):
            return f"{label}^{power:g}".replace(".", ",")
        return label if power == 1 else label + f"{power:g}".translate(TO_SUPERSCRIPT)

    above = [raised(label, power) for label, power in parts if power > 0]
    below = [raised(label, -power) for label, power in parts if power < 0]
    if not above or not below:
        return "·".join(raised(label, power) for label, power in parts)
    return f"{'·'.join(above)}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}"


def _pint_name(parts: _Parts) -> str:
    def raised(label: str, power: float) -> str:
        return _PINT_NAMES[label] + ("" if power == 1 else f"**{power:.12g}")

    above = "*".join(raised(label, power) for label, power in parts if power > 0)
    below = "".join("/" + raised(label, -power) for label, power in parts if power < 0)
    return (above or "1") + below if below else above


@cache
def parse_unit(text: str) -> Unit:
    """Reads a unit. The empty text is the unit of a bare number."""
    if len(text) > 60:
        raise Fault(msg("this is too long to be a unit"))
    if text.replace(" ", "").lower() == _HUNDRED_KPA.lower():
        return unit_of([(_HUNDRED_KPA, 1)])
    above, *below = (group.strip() for group in text.split("/"))
    has_nothing_above = not above or (above == "1" and bool(below))  # as in 1/m
    parts = [] if has_nothing_above else _read_product(above, text)
    for group in below:
        bracketed = group.startswith("(") and group.endswith(")")
        if not bracketed and _TIMES.search(group):
            raise Fault(
                msg("the unit '{text}' can be read in two ways", text=text),
                msg("put brackets round all that is below the line, as in kN/(m²·s)"),
            )
        factors = _read_product(group[1:-1].strip() if bracketed else group, text)
        parts += [(label, -power) for label, power in factors]
    try:
        unit = unit_of(parts)
        if 1e-100 < unit.factor < 1e100:
            return unit
    except OverflowError:
        pass
    raise Fault(msg("the powers in the unit '{text}' are too large", text=text))


def _read_product(group: str, text: str) -> list[tuple[str, float]]:
    parts: list[tuple[str, float]] = []
    for factor in _TIMES.split(group):
        match = _FACTOR.fullmatch(factor)
        if not match:
            listed = [msg("in a list, put a space after each comma")] if "," in text else []
            raise Fault(
                msg("cannot read '{text}' as a unit", text=text),
                *listed,
                msg("units look like m, kN/m², t/m3 or cm/dt"),
            )
        word = match[1]
        power = float((match[2] or match[3] or match[4] or "1").translate(FROM_SUPERSCRIPT))
        known = _WORDS.get(word) or _FORGIVEN.get(word.lower())
        if known is None:
            close = nearest(word, _PINT_NAMES)
            hint = (
                msg("did you mean {match}?", match=close)
                if close
                else msg("units look like m, kN/m², t/m3 or cm/dt")
            )
            raise Fault(msg("unknown unit '{word}'", word=word), hint)
        # In kNm² the power is the metre's, as it would be in kN·m².
        unraised = len(known) - 1 if all(inner == 1 for _, inner in known) else 0
        parts += known[:unraised]
        parts += [(label, inner * power) for label, inner in known[unraised:]]
    return parts


NO_UNIT = parse_unit("")
DEGREE = parse_unit("°")
RADIAN = parse_unit("rad")
PERCENT = parse_unit("%")
