"""The methods' inputs and results, from their declarations: for the terminal, and as docs/reference.md.

`python -m geodoc.authoring.reference` writes that page again.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Sequence
from pathlib import Path
from textwrap import dedent, fill, indent

from geodoc.calc.declarations import Choice, DataFile, Declared, Number, about, plain
from geodoc.calc.method import Method
from geodoc.language import Message, joined, looked_up, msg, translated, verbatim
from geodoc.methods import METHODS, TOPICS, names_in
from geodoc.project.words import glossed
from geodoc.quantities.systems import SYSTEMS, system_unit

_WIDTH = 100


def summary(method: Method) -> str:
    """Gives the first line of its module, or the title that its author gave it."""
    if method.own:
        return plain((method.own.title or method.own.name).text)
    return str(sys.modules[METHODS.modules[method.name]].__doc__).partition("\n")[0]


def unit(declared: Declared) -> str:
    """A number may be given in any unit of the same kind."""
    if isinstance(declared, Number) and declared.is_of_any_unit:
        return ""
    if isinstance(declared, Number):
        return (declared.unit or system_unit(SYSTEMS["kN"], declared.dimension, "dt")).label
    if isinstance(declared, Choice):
        return msg("word")
    return msg("file") if isinstance(declared, DataFile) else msg("list")


def default(declared: Declared) -> str:
    return (declared.default or "") if isinstance(declared, Number | Choice) else ""


def meaning(declared: Declared) -> Message:
    if isinstance(declared, Choice):
        return joined([about(declared), joined(map(glossed, declared.options))], ": ")
    return about(declared)


def allowed(declared: Declared) -> str:
    """Gives a range that says more than "positive"."""
    valid = declared.valid if isinstance(declared, Number) and not declared.is_coordinate else None
    return (
        ""
        if valid in (None, "x > 0", "x >= 0")
        else re.sub(r"[\[\]]", "", str(valid)).replace("<=", "≤").replace(">=", "≥")
    )


def usual(declared: Declared) -> str:
    return declared.usual_in_words if isinstance(declared, Number) and not declared.is_coordinate else ""


def term(declared: Declared) -> str:
    """Gives its Indonesian name as plain text."""
    return plain(declared.term) if isinstance(declared, Number) else ""


def example(method: Method) -> str:
    """Gives an item of `sections`, with each input on a line of its own."""
    soil, _, given = f"{dedent(method.example or _to_fill_in(method)).strip()}\n".partition("given: {")
    inputs = re.split(r",\s+", given.rstrip("}\n")) if given else []
    meanings = (translated(meaning(method.declared[item.partition(":")[0]])) for item in inputs)
    lines = [f"  {item:25} # {words}\n" for item, words in zip(inputs, meanings, strict=True)]
    body = f"method: {method.name}\n{soil}"
    if lines:
        body += "".join(["given:\n", *lines])
    return f"  - id: {method.name}\n{indent(body, '    ')}"


def _to_fill_in(method: Method) -> str:
    """An author's method comes with no data of its own."""
    needed = (
        f"{name}: … {unit(it) if isinstance(it, Number) else ''}".strip()
        for name, it in method.inputs.items()
        if not default(it)
    )
    return "given: {" + ", ".join(needed) + "}"


def _results(method: Method) -> dict[str, Declared]:
    return {name: it for name, it in method.results.items() if name not in method.inputs}


# For the terminal


def overview(own: Sequence[Method] = ()) -> str:
    lines = []
    groups = [(title, [METHODS[name] for name in names_in(topic)]) for topic, title in TOPICS.items()]
    for title, methods in [*groups, (msg("Your own"), list(own))]:
        if methods:
            summaries = (_wrapped(f"  {it.name:20}", looked_up(summary(it))) for it in methods)
            lines += [translated(title), *summaries, ""]
    ending = msg("`geodoc methods NAME` shows a method's inputs and results, and a section to paste.")
    return "\n".join([*lines, translated(ending)])


def described(method: Method) -> str:
    lines = [_wrapped(f"{method.name}: ", looked_up(summary(method)))]
    heads = f"{translated(msg('Unit')):9}{translated(msg('Meaning'))}"
    for title, declared in ((msg("Inputs"), method.inputs), (msg("Results"), _results(method))):
        lines += ["", f"{translated(title):22}{heads}"]
        for name, it in declared.items():
            words = _with_notes(it) if declared is method.inputs else meaning(it)
            lines.append(_wrapped(f"  {name:20}{translated(unit(it)):9}", words))
    data = msg("fill in the data") if method.own else msg("change the invented data")
    ending = msg("Any unit of the same kind will do. Paste this under `sections:`, and {data}.", data=data)
    return "\n".join([*lines, "", translated(ending), "", example(method).rstrip()])


def _with_notes(declared: Declared) -> Message:
    notes = []
    if value := default(declared):
        notes.append(msg("default {value}", value=value))
    if limits := allowed(declared):
        notes.append(verbatim(limits))
    if span := usual(declared):
        notes.append(msg("usually {span}", span=span))
    if not notes:
        return meaning(declared)
    return meaning(declared) + joined([" (", joined(notes, "; "), ")"], "")


def _wrapped(start: str, words: Message) -> str:
    return fill(translated(words), _WIDTH, initial_indent=start, subsequent_indent=" " * len(start))


# For the docs


def page() -> str:
    lines = [
        "# Method reference",
        "",
        "Inputs and results, as `geodoc methods NAME` shows them. Any unit of the same kind will do.",
        "[Methods](methods.md) has the formulas, and says which inputs go together.",
        "",
        "<!-- Generated by `python -m geodoc.authoring.reference`. Change the declarations instead. -->",
        "",
    ]
    for topic, title in TOPICS.items():
        lines.append(f"- {title}: {', '.join(f'[{name}](#{name})' for name in names_in(topic))}")
    for method in METHODS.values():
        lines += ["", f"## {method.name}", "", summary(method), ""]
        lines += ["| Input | Unit | Meaning | In the report | Default | Valid | Usual |", "|---" * 7 + "|"]
        lines += [
            _row(name, unit(it), meaning(it), term(it), default(it), allowed(it), usual(it))
            for name, it in method.inputs.items()
        ]
        lines += ["", "| Result | Unit | Meaning | In the report |", "|---" * 4 + "|"]
        lines += [_row(name, unit(it), meaning(it), term(it)) for name, it in _results(method).items()]
        for label, names in (
            ("Checks", method.checks),
            ("Branches", method.branches),
            ("Rows", method.rows),
            ("Figures", method.figures),
            ("Sources", method.sources),
        ):
            if names:
                lines += ["", f"{label}: {' '.join(f'`{name}`' for name in names)}"]
    return "\n".join(lines) + "\n"


def _row(name: str, *cells: str) -> str:
    return f"| `{name}` | {' | '.join(cells)} |"


if __name__ == "__main__":
    (Path(__file__).parents[2] / "docs" / "reference.md").write_text(page(), encoding="utf-8", newline="\n")
