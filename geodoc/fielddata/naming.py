"""Which name a header stands for, in a table whose columns are not a field test's."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from geodoc.algebra.parser import NAME, RESERVED
from geodoc.fielddata.headings import BRACKETED, COUNTS, Heading, unit_in, without_unit
from geodoc.language import Message
from geodoc.quantities.dimensions import NUMBER, Dimension
from geodoc.quantities.units import Unit

_LOOK_ALIKES = str.maketrans(
    {"Ø": "φ", "ø": "φ", "∅": "φ", "Φ": "φ", "ɸ": "φ", "ɣ": "γ", "Ɣ": "γ", "Γ": "γ", "ϒ": "γ"}
)


@dataclass(frozen=True)
class Meaning:
    """What one heading was understood as."""

    name: str | None
    unit: Unit | None
    is_known: bool = False  # and not only spelt from the header
    unclear: str = ""  # what stands where a unit would, and is none
    is_guessed: bool = False  # from a letter in the other case, with no unit to bear that out
    letter: str = ""  # in the other case, by which alone the header gives the name


@dataclass(frozen=True, eq=False)
class Naming:
    about: Message
    names: Mapping[str, Dimension | None]  # that are wanted, each with its dimension if that is known
    aliases: Mapping[str, str] = field(default_factory=dict)  # each name's other names, parted by commas
    default_units: Mapping[str, str] = field(default_factory=dict)
    words: frozenset[str] = frozenset()  # the names whose cells are words, even if they look like numbers
    takes_any: bool = False  # so that any other header is a name too
    options: frozenset[str] = frozenset()  # the words that would mean something, in whichever column

    def meaning_of(self, heading: Heading) -> Meaning:
        bare = [text for it in heading.texts if (text := " ".join(BRACKETED.sub(" ", it).split()))]
        inside = [it.strip() for text in heading.texts for it in BRACKETED.findall(text)]
        # Cc and H_L would pass for a volume, and for H in litres.
        whole = [text for text in bare if self._named(text, None)]
        stated = [
            text for text in heading.units if text in inside or not any(it.endswith(text) for it in whole)
        ]
        unit = next(filter(None, map(unit_in, reversed(stated))), None)
        labels = [text if text in whole else without_unit(text)[0] for text in bare]
        labels = [label for label in labels if label]
        symbols = [text for text in inside if not unit_in(text)]
        *words, last = " ".join(labels).replace(",", " ").split() or [""]
        name = next(
            filter(None, (self._named(it, unit) for it in (" ".join(labels), *labels[-1:], *symbols))), None
        )
        if name is None and words and self._named(last, unit) == self._named(" ".join(words), unit):
            name = self._named(last, unit)  # "Kohesi c"
        letter = self._letter_in_other_case(name, [*labels, *symbols, last]) if name else ""
        wanted = self.names.get(name or "")
        if (name in COUNTS and heading.is_a_share) or (
            letter and unit and wanted not in (None, unit.dimension)
        ):
            name, letter = None, ""  # n (%) is no N, nor W (gr) a w
        is_guessed = bool(letter and not unit and name not in self.default_units)
        unclear = [it for it in stated if not (unit or self._named(it, None) or _NO_UNIT.fullmatch(it))]
        spelt = _as_a_name(" ".join(labels)) if self.takes_any else None
        return Meaning(name or spelt, unit, name is not None, "".join(unclear[:1]), is_guessed, letter)

    def _letter_in_other_case(self, name: str, labels: list[str]) -> str:
        """Gives the letter, if a header names it by nothing else, in the case that may mean another thing."""
        own = {name, *map(_spelt, self.aliases.get(name, "").split(","))}
        naming = [_spelt(it) for it in labels if name in self._by_key.get(_spelt(it).lower(), [])]
        return naming[0] if naming and all(len(it) == 1 and it not in own for it in naming) else ""

    def _named(self, label: str, unit: Unit | None) -> str | None:
        """Of two names that differ only in their case, the unit chooses, and then the case."""
        spelt = _spelt(label)
        found = self._by_key.get(spelt.lower(), [])
        fitting = [
            it for it in found if self.names.get(it) in (None, unit.dimension if unit else NUMBER)
        ] or found
        own = [it for it in fitting if _spelt(it).lower() == spelt.lower()] or fitting
        chosen = [it for it in own if _spelt(it) == spelt] or own
        return chosen[0] if len(chosen) == 1 else None

    @cached_property
    def _by_key(self) -> dict[str, list[str]]:
        found: dict[str, dict[str, None]] = {}
        for name in self.names:
            for label in filter(None, map(_spelt, [name, *self.aliases.get(name, "").split(",")])):
                found.setdefault(label.lower(), {})[name] = None
        return {key: list(names) for key, names in found.items()}


_NO_UNIT = re.compile(r"[\d\s=+*x×:–-]*|(blows?|pukulan|buah|bh)\b.*", re.IGNORECASE)


def _spelt(label: str) -> str:
    """Spells Greek out, and keeps letters and digits. A prime matters only on γ, which is then buoyant."""
    plain = re.sub(
        "(γ|(?i:gamma))['’′]", "gammabuoyant", unicodedata.normalize("NFKC", label).translate(_LOOK_ALIKES)
    )
    return re.sub("[^A-Za-z0-9]", "", re.sub("[Α-Ωα-ω]", _greek, plain))


def _greek(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0], "").rpartition(" ")[2].lower()
    return name.capitalize() if letter[0].isupper() else name


def _as_a_name(label: str) -> str | None:
    name = re.sub(r"\W+", "_", label).strip("_")
    return name if re.fullmatch(NAME, name) and len(name) <= 40 and name not in RESERVED else None
