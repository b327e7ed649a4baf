"""Matches each of an author's numbers to the value that it claims to be."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from geodoc.audit.author_table import Names, read_author_table
from geodoc.audit.rounding import window
from geodoc.audit.statements import Statement, Written, read_statement
from geodoc.calc.results import Case, SectionResult
from geodoc.calc.run import Calculation
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Value
from geodoc.diagnostics import Errors, Position, refusal, suggestion
from geodoc.language import AND, joined, msg
from geodoc.project.tree import Mapping, Node, Scalar, one_or_many
from geodoc.quantities.dimensions import NUMBER
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.systems import describe
from geodoc.quantities.units import NO_UNIT, PERCENT


@dataclass(frozen=True, eq=False)
class Claim:
    name: str
    quantity: Quantity
    position: Position
    row: tuple[str, int] | None = None  # the name of the rows, and the number of one

    def value_in(self, case: Case) -> Value | None:
        sheet = _numbered(case.sheet, self.row[0]).get(self.row[1]) if self.row else case.sheet
        return sheet.values.get(self.name) if sheet else None


@dataclass
class Claimed:
    """All that is claimed of one case, or of one trial of its iteration."""

    case: Case
    claims: list[Claim] = field(default_factory=list)
    trial: Position | None = None  # where a trial is written


def gather(calculation: Calculation) -> tuple[list[Claimed], dict[str, list[Scalar]]]:
    """Gives the claims of each case, and for each section the headers of the columns that are not read."""
    errors, found = Errors(), dict[tuple[Case, Position | None], Claimed]()
    matchers = [_Matcher(calculation, result) for result in calculation.sections.values()]
    for matcher in matchers:
        for node in one_or_many(matcher.section.claims) if matcher.section.claims else ():
            with errors.collecting():
                for statement in matcher.statements(node):
                    trial = statement.position if statement.is_trial else None
                    for case, claim in matcher.claims(statement, errors):
                        found.setdefault((case, trial), Claimed(case, trial=trial)).claims.append(claim)
    errors.raise_any()
    if not found:
        hint = msg("add `claims` to a section: the author's numbers, or the name of their table")
        raise refusal(msg("there is nothing to verify"), Position(str(calculation.project.path)), hint)
    return list(found.values()), {matcher.section.id: matcher.unread for matcher in matchers}


class _Matcher:
    def __init__(self, calculation: Calculation, result: SectionResult) -> None:
        self.project, self.result, self.section = calculation.project, result, result.section
        # Where methods are compared, hansen.N_q is a value of Hansen's.
        self.parts = {p.method.text: calculation.sections[p.id] for p in self.section.parts if p.method}
        self.unread: list[Scalar] = []

    def statements(self, node: Node) -> list[Statement]:
        if isinstance(node, Mapping) and "file" not in node:
            return [read_statement(node, self.project.numbers)]
        statements, unread = read_author_table(node, self._names(by_row=_has_rows(node)))
        self.unread += unread
        return statements

    def claims(self, statement: Statement, errors: Errors) -> Iterator[tuple[Case, Claim]]:
        with errors.collecting():
            number = self._case(statement).number
            for name, written in statement.numbers.items():
                method, _, inner = name.partition(".")
                owner, name = (self.parts[method], inner) if method in self.parts else (self.result, name)
                case = owner.cases[number - 1]
                with errors.collecting():
                    row = _row(case.sheet, statement.row, name) if statement.row else None
                    claim = Claim(name, written.quantity, written.position, row)
                    self._admit(claim, case)
                    yield case, claim

    def _names(self, by_row: bool) -> Names:
        sheets = [case.sheet for case in self.result.cases]
        rows = [row for sheet in sheets for rows in sheet.rows.values() for row in rows]
        numbers = [name for sheet in (rows if by_row else sheets) for name in sheet.values]
        numbers += [
            f"{method}.{n}" for method, part in self.parts.items() for n in part.cases[0].sheet.values
        ]
        words = [name for name in self.section.varied if not any(name in sheet.given for sheet in sheets)]
        return Names(dict.fromkeys(numbers or sheets[0].values), self.section.varied, words, len(sheets))

    def _case(self, statement: Statement) -> Case:
        cases = self.result.cases
        if statement.case_number:
            return cases[statement.case_number - 1]
        for name, wanted in statement.where.items():
            if name not in self._inputs:
                message = msg("this section has no input '{name}' to tell a case by", name=name[:40])
                raise refusal(message, wanted.position, suggestion(name, self.section.varied or self._inputs))
            among = self._having(name, wanted)
            # The first input saves a pass over every case of a long sweep.
            cases = list(among) if cases is self.result.cases else [case for case in cases if case in among]
            if not cases:
                told = joined(
                    joined([n, w.quantity if isinstance(w, Written) else w.text], " = ")
                    for n, w in statement.where.items()
                )
                message = msg("this section has no case with {inputs}", inputs=told)
                raise refusal(message, wanted.position, msg("add it to `cases` or `sweep`"))
        if len(cases) > 1:
            untold = [name for name in self.section.varied if name not in statement.where]
            names = joined(untold, AND) or msg("a `name`")
            hint = msg("tell them apart by {names}, under `where` or in a column", names=names)
            message = msg("this could be about any of {count} cases", count=len(cases))
            raise refusal(message, statement.position, hint)
        return cases[0]

    @cached_property
    def _inputs(self) -> dict[str, dict[Value | str, list[Case]]]:
        """Gives, for each input, the cases that have each of its values."""
        found: dict[str, dict[Value | str, list[Case]]] = {}
        for case in self.result.cases:
            own: dict[str, Value | str] = {**case.sheet.options, **case.sheet.given}
            for name, value in own.items():
                found.setdefault(name, {}).setdefault(value, []).append(case)
        return found

    def _having(self, name: str, wanted: Written | Scalar) -> dict[Case, None]:
        """An input that is equal wins over one that only rounds to it."""
        values = self._inputs[name]
        if isinstance(wanted, Scalar):
            same: list[Value | str] = [
                v for v in values if isinstance(v, str) and v.lower() == wanted.text.lower()
            ]
        else:
            numbers = [value for value in values if isinstance(value, Value)]
            if numbers:
                _require_like(name, wanted.quantity, numbers[0], wanted.position)
            low, high = window(wanted.quantity)
            near = [value for value in numbers if low <= value.number <= high]
            equal = [v for v in near if abs(v.number - wanted.quantity.number) <= 1e-9 * abs(v.number)]
            same = list(equal or near)
        return dict.fromkeys(case for value in same for case in values[value])

    def _admit(self, claim: Claim, case: Case) -> None:
        if value := claim.value_in(case):
            return _require_like(claim.name, claim.quantity, value, claim.position)
        hint = suggestion(claim.name, case.sheet.values)
        if any(claim.name in row.values for rows in case.sheet.rows.values() for row in rows):
            hint = msg("it is a value of each layer or row: choose one, as in where: {{row: 2}}")
        elif self.parts and case in self.result.cases:
            hint = msg(
                "put the method before it, as in {method}.{name}",
                method=next(iter(self.parts)),
                name=claim.name,
            )
        raise refusal(msg("this case has no value '{name}'", name=claim.name[:40]), claim.position, hint)


def _has_rows(node: Node) -> bool:
    return isinstance(node, Mapping) and "row" in node.under("columns")


def _require_like(name: str, quantity: Quantity, value: Value, position: Position) -> None:
    """A column's fault is the same in every row, so it is placed at the column."""
    place = position if position.source else Position(position.file, 1, position.column)
    hint = msg("give its unit with the number, in the column's header, or under `units` beside `file`")
    if quantity.unit.dimension != value.unit.dimension and (quantity.number or quantity.unit is not NO_UNIT):
        found = (
            msg("a bare number") if quantity.unit.dimension == NUMBER else describe(quantity.unit.dimension)
        )
        message = msg(
            "{name} must be {dimension}, not {found}",
            name=name,
            dimension=describe(value.unit.dimension),
            found=found,
        )
        raise refusal(message, place, hint)
    if value.unit is PERCENT and quantity.unit is NO_UNIT and quantity.number > max(1, 10 * value.number):
        raise refusal(msg("{name} is a percentage, and needs its sign", name=name), place, hint)


def _numbered(sheet: Sheet, name: str) -> dict[int, Sheet]:
    """Numbers the rows as the report's table does."""
    rows = sheet.rows.get(name, [])
    by_index = {row.index: row for row in rows if row.index}
    return by_index if len(by_index) == len(rows) else dict(enumerate(rows, 1))


def _row(sheet: Sheet, written: Scalar, name: str) -> tuple[str, int]:
    match = re.fullmatch(r"(?:(.+) )?([0-9]{1,6})", written.text)
    if not match:
        message = msg("expected a row's number, found '{text}'", text=written.text[:40])
        raise refusal(message, written.position)
    tabled = {key: rows for key, rows in sheet.rows.items() if not key.startswith("further")}  # those repeat
    having = [key for key, rows in tabled.items() if any(name in row.values for row in rows)]
    if not having:
        known = (known for rows in sheet.rows.values() for row in rows for known in row.values)
        message = msg("no layer or row of this case has a value '{name}'", name=name[:40])
        raise refusal(message, written.position, suggestion(name, known))
    keys = [Scalar(written.position, match[1]).choice(msg("kind of row"), having)] if match[1] else having
    number = int(match[2])
    found = {
        row.values[name]: key
        for key in keys
        if (row := _numbered(sheet, key).get(number)) and name in row.values
    }
    if not found:
        message = msg("there is no row {row} with a value {name}", row=number, name=name)
        raise refusal(message, written.position)
    if len({value.number for value in found}) > 1:
        hint = msg("say which, as in row: {kind} {row}", kind=keys[0], row=number)
        message = msg(
            "both {names} have a row {row} with {name}",
            names=joined(found.values(), AND),
            row=number,
            name=name,
        )
        raise refusal(message, written.position, hint)
    return next(iter(found.values())), number
