"""The theory of a built-in method: its words and formulas, each of which the report prints once."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from geodoc.calc.values import Step
from geodoc.compose.math import formulas
from geodoc.compose.printer import Printer
from geodoc.compose.text.markdown import cited_keys


class Theory:
    def __init__(self, printer: Printer) -> None:
        self._printer, self._result = printer, printer.result
        self._introduced: list[Step] = []
        self.cited: list[Step] = []  # whose formulas an earlier section has introduced

    def introduce(self, names: Sequence[str], explanation: Callable[[], str]) -> str:
        """Gives the explanation and then the formulas for `names`, if any of them is used and new."""
        printer, used = self._printer, self._used(names)
        new = [step for step in used if not formulas.anchor_of(printer, step)]
        self.cited += [step for step in used if step not in new and step not in self._introduced]
        self._introduced += new
        words = self._unless_replaced(explanation().strip() if new else "", new)
        is_further = words in printer.shared.said and len(new) < len(used)  # of what was explained already
        blocks = formulas.introduce(printer, new, as_further_forms=is_further)
        for step in used:
            if anchor := formulas.anchor_of(printer, step):
                printer.anchor(anchor, step.equation.formula.name)
        if not new:
            return ""
        printer.shared.said.add(words)
        if is_further:
            earlier = formulas.citation(printer, [step for step in used if step not in new])
            words = printer.words["supplement"].replace("…", printer.token(*earlier))
        return f"\n{words}\n{printer.token(*blocks)}\n\n"

    def _used(self, names: Sequence[str]) -> list[Step]:
        return [
            step
            for name in names
            for formula, step in self._result.formulas.items()
            if name in (formula.name, f"{formula.name}:{formula.form}")
            and formulas.is_worth_a_number(formula)
        ]

    def _unless_replaced(self, words: str, steps: list[Step]) -> str:
        """Words that credit a source, or that explain nothing but what the author has replaced, give way."""
        printer, replaced = self._printer, [self._result.is_replaced(it.equation.formula) for it in steps]
        if not (any(replaced) and (all(replaced) or cited_keys(words))):
            return words
        names = dict.fromkeys(step.equation.formula.name for step in steps)
        mentioned = printer.token(*printer.listed(map(printer.mention, names)))
        return printer.words["calculated_by"].replace("…", mentioned)
