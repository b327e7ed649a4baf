"""What a method must not see of a section's inputs, since there the name means something else."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy

from geodoc.algebra.parser import is_reference
from geodoc.calc import strength
from geodoc.calc.catalogue.soil import PROPERTIES, WATER
from geodoc.calc.declarations import Choice, Declarations, Declared, Number
from geodoc.calc.input_names import names_in_steps, own_names
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Soil
from geodoc.project.model import CASE_NAME, Project, Section
from geodoc.project.tree import Entry, Scalar

# Where its unit fits, each of these means the same to every author.
_PLAIN = frozenset(
    {"c", "phi", "c_u", "c_f", "K", "h_max", "SF", "strength", "gamma", "gamma_sat", "gamma_w", "water_table"}
)


class Inheritance:
    def __init__(self, project: Project, methods: Mapping[str, Declarations]) -> None:
        self.methods = methods
        self.mentioned = {section: own_names(section) for section in project.walk()}
        self.own_names = {name for names in self.mentioned.values() for name in names}
        self.own_names |= {
            name for own in project.methods.values() for it in own.every_step for name in it.names
        }
        self.heirs: dict[Entry, list[Section]] = {}  # the sections in which each input is in force
        for section in project.walk():
            for entry in entries_of(section):
                self.heirs.setdefault(entry, []).append(section)
        self._citing: dict[str, list[Section]] = {}  # by the id of the section that they take a result from
        for section in project.walk():
            texts = {entry.value.text for entry in entries_of(section) if isinstance(entry.value, Scalar)}
            for text in filter(is_reference, texts | names_in_steps(section)):
                self._citing.setdefault(text.partition(".")[0], []).append(section)

    def partners(self, section: Section) -> list[Section]:
        """Lists the sections that carry this one's work on: they take its results, or share its load V."""
        load = section.settings.given.get("V")
        sharing = self.heirs.get(load, []) if load else []
        return [other for other in (*self._citing.get(section.id, []), *sharing) if other is not section]

    def sections_with(self, name: str) -> list[str]:
        """Gives the ids of the sections that have a result or an input of this name."""

        def has_it(section: Section) -> bool:
            method = self.method_of(section)
            defined = {inner.defines for step in section.steps for inner in step.walk()}
            return name in {
                *defined,
                *section.own_given,
                *section.varied,
                *(method.results if method else ()),
            }

        return [section.id for section in self.mentioned if "id" in section.keys and has_it(section)]

    def method_of(self, section: Section) -> Declarations | None:
        return self.methods.get(section.method.text) if section.method else None

    def meaning_in(self, section: Section, name: str) -> Number | Choice | None:
        """Gives the quantity that a section's method takes this name for, if it is an input."""
        method, settings = self.method_of(section), section.settings
        declared = method.inputs.get(name) if method else None
        if isinstance(declared, Choice) and declared.term:
            return declared
        if not (method and isinstance(declared, Number)):
            return None
        given = {*settings.given, *section.varied}
        if name in method.fill and "wall" in given:  # whose section has the fill
            return None
        if name in method.fill and settings.soil and "gamma" in given and "strata" not in given:
            return declared.like(f"fill's {declared.about}", f"{declared.term} timbunan")
        return declared

    def withheld(self, section: Section, method: Declarations, soil: Soil) -> set[str]:
        """Names the inputs that are another method's, and the names that were the author's first."""
        steps = [inner for step in section.steps for inner in step.walk()]
        defined = {step.defines for step in steps}
        names = {name for name in method.gained if name in defined}
        is_later = _is_written_for_its_gains(section, method)
        for entry in entries_of(section):
            name = entry.key.text
            heirs = self.heirs[entry]
            if method.own:  # it sees its inputs alone, and what this very section sets of its results
                is_set_here = name in method.results and not is_shared(section, entry)
                if name not in (*method.inputs, *WATER, CASE_NAME) and not is_set_here:
                    names.add(name)
            elif self._was_anothers(section, method, entry) and not (is_later and name in method.inputs):
                names.add(name)
            elif is_shared(section, entry) and (own := self._taken_for(section, method, soil, name)):
                others = (self.meaning_in(other, name) for other in heirs if other is not section)
                if any(other and other.meaning != own.meaning for other in others):
                    names.add(name)
        return names

    def _was_anothers(self, section: Section, method: Declarations, entry: Entry) -> bool:
        """Tells whether a name that the method has gained is given for own steps, or for another method."""
        name, heirs = entry.key.text, self.heirs[entry]
        if name not in method.gained or name in method.results or name in _PLAIN:
            return False
        if any(name in names_in_steps(it) for it in heirs):
            return True
        others = (other.inputs.get(name) for other in map(self.method_of, heirs) if other)
        own = method.inputs.get(name)
        return is_shared(section, entry) and any(it and not _is_alike(it, own) for it in others)

    def _taken_for(self, section: Section, method: Declarations, soil: Soil, name: str) -> Number | None:
        """Gives the result that the name would set, or the layers' property that it would replace."""
        if name in method.results and name not in method.inputs:
            return method.results[name]
        on_layers = name in soil.names or (name in strength.NAMES and soil.names & {*strength.NAMES, "N"})
        as_input = self.meaning_in(section, name)
        is_a_layers = name in PROPERTIES and (not as_input or as_input.meaning == PROPERTIES[name].meaning)
        return PROPERTIES[name] if on_layers and is_a_layers else None


def _is_alike(first: Declared, second: Declared | None) -> bool:
    if isinstance(first, Number) and isinstance(second, Number):
        return first.meaning == second.meaning
    return first == second


def _is_written_for_its_gains(section: Section, method: Declarations) -> bool:
    """A section that names a theory which the method has gained was written after it gained that."""
    choice = method.inputs.get("by")
    if "by" not in method.gained or not isinstance(choice, Choice):
        return False
    chosen = (entry.value for entry in entries_of(section) if entry.key.text == "by")
    return any(isinstance(word, Scalar) and word.text in choice.options for word in chosen)


def entries_of(section: Section) -> Iterator[Entry]:
    """Yields the inputs that are in force in any of its cases."""
    for name, entry in section.settings.given.items():
        if not all(name in case for case in section.cases):
            yield entry
    yield from dict.fromkeys(entry for case in section.cases for entry in case.values())


def is_shared(section: Section, entry: Entry) -> bool:
    """Tells whether it was written for more than this section: further out, or for methods side by side."""
    name = entry.key.text
    return section.is_part or (section.settings.given.get(name) is entry and name not in section.own_given)


def without(sheet: Sheet, names: set[str]) -> Sheet:
    """Gives the method a sheet of its own that lacks these names, and writes in the same journal."""
    own = copy(sheet)
    own.given = {name: value for name, value in sheet.given.items() if name not in names}
    own.values = {name: value for name, value in sheet.values.items() if name not in names}
    own.options = {name: word for name, word in sheet.options.items() if name not in names}
    own.rows = {}
    return own


def rejoin(sheet: Sheet, of_method: Sheet, authors: set[str]) -> None:
    """Takes the method's results back. A name that the author's steps or words use keeps their meaning."""
    sheet.values |= {name: value for name, value in of_method.values.items() if name not in authors}
    sheet.options |= {name: word for name, word in of_method.options.items() if name not in authors}
    sheet.given = of_method.given | {name: value for name, value in sheet.given.items() if name in authors}
    sheet.rows, sheet.layer = dict(of_method.rows), of_method.layer
    if "layers" in sheet.rows:  # own steps may run over these, and must see the author's names from there
        sheet.rows["layers"] = [copy(layer) for layer in sheet.rows["layers"]]
        for layer in sheet.rows["layers"]:
            layer.parent, layer.given, layer.values = sheet, sheet.given, dict(layer.values)
