"""What an author may have meant by a name that is not known. A hint must be safe to follow."""

from __future__ import annotations

import re
from collections.abc import Collection, Container, Iterable, Mapping

from geodoc.calc.declarations import Choice, Declarations, Declared, Number, about, plain, with_meaning
from geodoc.diagnostics import folded, known_here, nearest, refusal
from geodoc.language import Message, either, joined, msg
from geodoc.mends import Edit, certain
from geodoc.project.keys import SECTION_KEYS, SOIL_KEYS, called, home_of, is_a_key
from geodoc.project.tree import Entry, Node, Scalar, one_or_many
from geodoc.project.words import options_called
from geodoc.quantities.numbers import unit_in
from geodoc.quantities.units import NO_UNIT

_MOST_OFFERED = 6
_SPELT_OUT = str.maketrans({"γ": "gamma", "φ": "phi", "ϕ": "phi", "σ": "sigma", "β": "beta", "δ": "delta"})
# Where words stand in a name, their spelling varies.
_VARIANTS = {
    "pondasi": "fondasi",
    "ijin": "izin",
    "gama": "gamma",
    "horisontal": "horizontal",
    "'": "",
    "′": "",
}
_FOR_THE_TOPIC = {
    "tiang pancang": "pile pile_aoki pile_meyerhof pile_decourt pile_reese_wright pile_group",
    "dukung telapak dangkal": "terzaghi meyerhof hansen vesic bearing_cpt bearing_spt",
    "penurunan konsolidasi": "settlement consolidation_time",
    "lereng longsor bishop fellenius spencer": "slope",
    "timbunan": "embankment",
    "dinding penahan dpt": "retaining_wall",
    "turap": "sheet_pile",
    "tekanan rankine coulomb": "earth_pressure",
    "likuifaksi likuefaksi": "liquefaction",
    "situs gempa": "site_class",
    "profil data": "soil_profile",
}


def hint_for_input(
    entry: Entry,
    inputs: Mapping[str, Declared],
    results: Mapping[str, Declared],
    taken: Container[str] = (),
    others: Iterable[Declarations] = (),
) -> Message:
    """Goes by what people call a quantity, then by its spelling, then by what was given for it.

    Only what could hold the value is offered, and a result only if it is all but named: to set one by
    mistake would replace its calculation in silence. `taken` are the names that are given beside it.
    """
    typed, fitting = entry.key.text, _fitting(inputs, entry.value)
    if meant := _called(typed, fitting) or _choices_with(entry.value, inputs):
        hint = _did_you_mean(meant, inputs)
        return certain(hint, Edit(typed, meant[0])) if len(meant) == 1 and meant[0] not in taken else hint
    if is_a_key(typed) and (home := home_of(typed)):
        return home
    if result := _called(typed, _fitting(results, entry.value)):
        caution = msg("geodoc calculates that: give it only to replace the calculation")
        return joined([_did_you_mean(result[:1], results), caution], " ")
    for key in called(typed, (*SECTION_KEYS, *SOIL_KEYS)):
        if home := home_of(key):
            return joined([msg("did you mean {match}?", match=key), home], " ")
    free = {name: it for name, it in fitting.items() if name not in taken}
    if close := nearest(typed, free):
        return _did_you_mean([close], inputs)
    return _of_another_method(entry, others) or _of_its_kind(entry, free) or known_here(inputs)


def _of_another_method(entry: Entry, methods: Iterable[Declarations]) -> Message | None:
    if len(entry.key.text) == 1:  # one letter means something in every method
        return None
    for method in methods:
        if meant := _called(entry.key.text, _fitting(method.inputs, entry.value)):
            name = with_meaning(meant[0], method.inputs[meant[0]])
            return msg("this method does not use it; {method} takes {name}", method=method.name, name=name)
    return None


def _of_its_kind(entry: Entry, inputs: Mapping[str, Declared]) -> Message | None:
    """Offers those that share a word with the name, or else those that take its kind of unit."""
    alike = [name for name, it in inputs.items() if _shares_a_word(entry.key.text, it, name)]
    alike = alike or list(inputs if _has_a_unit(entry.value) else [])
    listed = joined((_explained(name, inputs[name]) for name in alike[:_MOST_OFFERED]), "; ")
    return msg("of its kind here: {names}", names=listed) if alike else None


def _fitting(declared: Mapping[str, Declared], value: Node) -> dict[str, Declared]:
    return {name: it for name, it in declared.items() if _could_hold(it, value)}


def hint_for_value(typed: str, known: Collection[str], declared: Mapping[str, Declared]) -> Message:
    meant = [name for name in dict.fromkeys(known) if _key(name) == _key(typed)]
    meant = meant or _called(typed, {name: it for name, it in declared.items() if name in known})
    meant = meant or [*filter(None, [nearest(typed, known)])]
    return _did_you_mean(meant, declared) if meant else known_here(dict.fromkeys(known))


def _called(typed: str, declared: Mapping[str, Declared]) -> list[str]:
    """Gives the names that are written so but for small things; or else those that people call so."""
    if spelt := [name for name in declared if _key(name) == _key(typed)]:
        return spelt
    return [name for name, it in declared.items() if _key(typed) in map(_key, _other_names(name, it))]


def _other_names(name: str, declared: Declared) -> list[str]:
    own = [declared.about, getattr(declared, "term", ""), *getattr(declared, "called", "").split()]
    return [name, *map(plain, filter(None, own))]


def _key(name: str) -> str:
    key = folded(name.translate(_SPELT_OUT)).replace("-", "").replace(".", "")
    for variant, usual in _VARIANTS.items():
        key = key.replace(variant, usual)
    return key


def _shares_a_word(typed: str, declared: Declared, name: str) -> bool:
    def words(text: str) -> set[str]:
        return {_key(word) for word in re.split(r"[_\s,]+", text)}

    return bool(words(typed) & words(" ".join(_other_names(name, declared))))


def _could_hold(declared: Declared, value: Node) -> bool:
    first = next(iter(one_or_many(value)), value)
    if not isinstance(first, Scalar):
        return True
    unit = unit_in(first.text)
    if isinstance(declared, Number):
        return (
            unit is None or unit is NO_UNIT or unit.dimension in (declared.dimension, declared.or_dimension)
        )
    return unit in (None, NO_UNIT)


def _has_a_unit(value: Node) -> bool:
    first = next(iter(one_or_many(value)), value)
    return isinstance(first, Scalar) and unit_in(first.text) not in (None, NO_UNIT)


def _choices_with(value: Node, inputs: Mapping[str, Declared]) -> list[str]:
    """Gives the inputs of which the value is an option, as `persegi` is of `shape`."""
    word = value.text if isinstance(value, Scalar) else ""
    return [
        name for name, it in inputs.items() if isinstance(it, Choice) and options_called(word, it.options)
    ]


def _did_you_mean(names: list[str], declared: Mapping[str, Declared]) -> Message:
    return msg("did you mean {match}?", match=either(with_meaning(it, declared.get(it)) for it in names))


def _explained(name: str, declared: Declared) -> Message:
    return msg("{name} ({meaning})", name=name, meaning=about(declared))


def known_method(node: Scalar, methods: Collection[str]) -> str:
    """Gives the name of a method; for one that is not known, offers those for the topic that was typed."""
    if node.text in methods:
        return node.text
    several = [it for it in re.split(r" +(?:dan|and|vs\.?) +| *[,&+/] *", node.text.lower()) if it]
    if len(several) > 1 and all(it in methods for it in several):
        listed = f"[{', '.join(several)}]"
        hint = certain(msg("write `{line}`", line=listed), Edit(node.text, listed))
        raise refusal(msg("methods to compare stand in a list"), node.position, hint)
    words = set(re.findall(r"[a-z]+", node.text.lower().replace("pondasi", "fondasi")))
    named = [name for name in methods if words & {*name.split("_")} - {"pile"}]
    topical = [
        name for topic, names in _FOR_THE_TOPIC.items() if words & {*topic.split()} for name in names.split()
    ]
    if nearest(node.text, methods) or not (named or topical):
        return node.choice(msg("method"), methods)
    hint = msg("did you mean {match}?", match=either(named or topical))
    message = msg("unknown {what} '{text}'", what=msg("method"), text=node.text[:40])
    raise refusal(message, node.position, hint, msg("`geodoc methods` lists them"))
