"""The grammar of equations. It admits arithmetic and nothing else, so no text is ever run as code.

sum     = product (("+" | "-") product)*
product = signed (("*" | "/") signed)*
signed  = ("+" | "-")* atom ("^" signed)?
atom    = number ("°" | "%" | unit)? | "½" | unit | "pi" | name | call | "√" atom | "(" sum ")"
call    = name ("^" whole number)? "(" sum ("," sum)* ")"
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from sympy.core import Symbol, pi

from geodoc.algebra import nodes
from geodoc.algebra.functions import FUNCTIONS, INVERSES, OTHER_NAMES
from geodoc.algebra.nodes import BareUnit, Expr, Literal, Word
from geodoc.algebra.retyping import explained
from geodoc.diagnostics import Fault, suggestion
from geodoc.language import Message, msg
from geodoc.quantities.digits import Digits
from geodoc.quantities.numbers import Quantity, to_digits
from geodoc.quantities.units import DASHES, FROM_SUPERSCRIPT, NO_UNIT, Unit, parse_unit

T = TypeVar("T")

LONGEST = 2000
DEEPEST = 50

NAME = r"[A-Za-zΑ-Ωα-ωϕ][A-Za-zΑ-Ωα-ωϕ0-9_]*"
RESERVED = ("pi", "π", "and", "or")
_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
       | (?P<name>{NAME}(?:\.{NAME})?)
       | (?P<word>["“][^"“”]{{0,80}}["”])
       | (?P<unit>\[[^\[\]]*\])
       | (?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
       | (?P<fraction>[½⅓⅔¼¾⅕⅙⅛])
       | (?P<sign>\*\*|[<>=!]=|[-+*/^(),<>=°º˚%≤≥≠√×·⋅∙÷{DASHES}])
       | (?P<space>\s+)
       | (?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)
_SPELLINGS = {
    "**": "^",
    "÷": "/",
    "º": "°",
    "˚": "°",
    **dict.fromkeys("×·⋅∙", "*"),
    **dict.fromkeys(DASHES, "-"),
}
_SPELLINGS |= {"==": "=", "<=": "≤", ">=": "≥", "!=": "≠", "π": "pi"}
_POWER = re.compile(r"[²³⁴]|⁻¹|\^([2-9]|-1)")
_CALLABLE = (*FUNCTIONS, "sqrt")
_CONNECTIVES = ("=", "≠", "<", "≤", ">", "≥", "and", "or")
_AFTER_A_WORD = (*_CONNECTIVES, "in")  # elsewhere `in` is a name


@dataclass(frozen=True)
class _Token:
    kind: str
    text: str
    start: int
    end: int


def parse_statement(text: str) -> tuple[list[Expr], list[str]]:
    """Reads expressions joined by relations, `and` or `or`: `a < b` gives [a, b] and ["<"]."""
    return _explaining(_statement, text)


def _statement(text: str) -> tuple[list[Expr], list[str]]:
    parser = _Parser(text)
    sides, connectives = [parser.side()], []
    while connective := parser.take(*(_AFTER_A_WORD if isinstance(sides[-1], Word) else _CONNECTIVES)):
        connectives.append(connective)
        sides.append(parser.side())
    parser.expect("")
    return sides, connectives


def is_reference(text: str) -> bool:
    """Tells whether this is all one `section.name`."""
    return re.fullmatch(rf"{NAME}\.{NAME}", text) is not None


def parse_expression(text: str) -> Expr:
    return _explaining(_expression, text)


def _explaining(parse: Callable[[str], T], text: str) -> T:
    def is_read(other: str) -> bool:
        with suppress(Fault):
            return parse(other) is not None
        return False

    try:
        return parse(text)
    except Fault as fault:
        raise explained(text, fault, is_read) from None


def _expression(text: str) -> Expr:
    parser = _Parser(text)
    expression = parser.sum()
    parser.expect("")
    return expression


def _function_named(typed: str) -> str | None:
    """Gives the function that a name calls, in any capitals, since a spreadsheet writes TAN and SQRT."""
    name = OTHER_NAMES.get(typed.lower(), typed.lower())
    return name if name in _CALLABLE else None


class _Parser:
    def __init__(self, text: str) -> None:
        if len(text) > LONGEST:
            raise Fault(
                msg("an equation can have at most {longest} characters", longest=LONGEST),
                msg("split it into several steps"),
            )
        self.tokens = [
            _Token(match.lastgroup or "", _SPELLINGS.get(match[0], match[0]), *match.span())
            for match in _TOKEN.finditer(text)
            if match.lastgroup != "space"
        ]
        self.tokens.append(_Token("end", "", len(text), len(text)))
        self.index = 0
        self.depth = 0

    @property
    def next(self) -> _Token:
        return self.tokens[self.index]

    def advance(self) -> _Token:
        self.index += 1
        return self.tokens[self.index - 1]

    def take(self, *texts: str) -> str | None:
        return self.advance().text if self.next.text in texts else None

    def side(self) -> Expr:
        return Word(" ".join(self.advance().text[1:-1].split())) if self.next.kind == "word" else self.sum()

    def sum(self) -> Expr:
        terms = [self.product()]
        while sign := self.take("+", "-"):
            terms.append(self.product() if sign == "+" else nodes.negate(self.product()))
        return nodes.add(*terms)

    def product(self) -> Expr:
        if self.next.text == "-" and self.tokens[self.index + 1].text != "-":
            self.advance()
            return nodes.negate(self.product())
        factors = [self.signed()]
        while operator := self.take("*", "/"):
            factor = self.signed()
            if operator == "*":
                factors.append(factor)
            elif isinstance(factor, BareUnit) and isinstance(factors[-1], Symbol):
                # In 7.7*p/[kPa] the unit belongs to p, not to the whole product.
                factors[-1] = nodes.multiply(factors[-1], nodes.divisor(factor))
            else:
                factors.append(nodes.divisor(factor))
        return nodes.multiply(*factors)

    def signed(self) -> Expr:
        self.depth += 1
        if self.depth > DEEPEST:
            raise Fault(
                msg("this equation is nested more than {deepest} deep", deepest=DEEPEST),
                offset=self.next.start,
            )
        if sign := self.take("+", "-"):
            node = self.signed() if sign == "+" else nodes.negate(self.signed())
        else:
            node = self.atom()
            if self.next.text == "⁰":
                raise Fault(msg("a raised zero is no degree sign"), msg("write 30°"), offset=self.next.start)
            if self.next.kind == "raised":
                exponent = to_digits(self.advance().text.translate(FROM_SUPERSCRIPT), None)
                node = nodes.power(node, nodes.number(exponent.literal))
            elif self.take("^"):
                node = nodes.power(node, self.signed())
        self.depth -= 1
        return node

    def atom(self) -> Expr:
        token = self.next
        if token.kind == "number":
            return self.number()
        if token.kind == "unit":
            return BareUnit(Quantity(Digits("1"), self.unit()))
        if self.take("pi"):
            return pi
        if token.kind == "name" and token.text not in RESERVED:
            return self.named()
        if token.kind == "fraction":
            above, below = unicodedata.normalize("NFKD", self.advance().text).split("\N{FRACTION SLASH}")
            return nodes.multiply(nodes.number(above), nodes.divisor(nodes.number(below)))
        if token.text == "√" and self.tokens[self.index + 1].text != "√":
            self.advance()
            return nodes.root(self.atom())
        if self.take("("):
            inner = self.sum()
            self.expect(")")
            return inner
        found = msg("the equation ends") if token.kind == "end" else msg("found {token!r}", token=token.text)
        hints = (
            [msg('a word stands in double quotes, as in jenis == "pasir"')]
            if token.text in ("'", "‘")
            else []
        )
        raise Fault(msg("expected a number or a name, but {found}", found=found), *hints, offset=token.start)

    def named(self) -> Expr:
        """Reads a name or a call. A function's power may stand before its bracket, as in tan²(x)."""
        token = self.advance()
        name = _function_named(token.text)
        power = self.power_before_a_bracket() if name else None
        if not self.take("("):
            return Symbol(token.text)
        if name is None:
            hints = suggestion(token.text, _CALLABLE), msg("to multiply, write {name}*(…)", name=token.text)
            raise Fault(msg("unknown function '{name}'", name=token.text), *hints, offset=token.start)
        if power == "-1" and name not in INVERSES:
            raise Fault(msg("did not expect {token!r} here", token="⁻¹"), offset=token.end)
        if power == "-1":
            return self.call(INVERSES[name], token)
        called = self.call(name, token)
        return nodes.power(called, nodes.number(power)) if power else called

    def power_before_a_bracket(self) -> str | None:
        for length in (1, 2, 3):
            *power, after = self.tokens[self.index : self.index + length + 1]
            match = _POWER.fullmatch("".join(token.text for token in power))
            if match and after.text == "(":
                self.index += length
                return match[0].translate(FROM_SUPERSCRIPT).removeprefix("^")
        return None

    def number(self) -> Expr:
        token = self.advance()
        mantissa, _, exponent = token.text.lower().partition("e")
        unit = self.unit() if self.next.kind == "unit" else parse_unit(self.take("°", "%") or "")
        if unit is not NO_UNIT and (self.next.kind == "raised" or self.next.text == "^"):
            raise Fault(
                msg("this power could be the unit's or the whole quantity's"),
                msg("write 2 [m^2] or (2 [m])^2"),
                offset=self.next.start,
            )
        try:
            return Literal(Quantity(to_digits(mantissa, exponent or None), unit))
        except Fault as fault:
            raise Fault(fault.message, offset=token.start) from None

    def unit(self) -> Unit:
        token = self.advance()
        try:
            return parse_unit(token.text[1:-1].strip() or "[]")
        except Fault as fault:
            hint = msg("square brackets hold a unit; group terms with ( )")
            raise Fault(fault.message, *fault.hints, hint, offset=token.start + 1) from None

    def call(self, name: str, token: _Token) -> Expr:
        arguments, doubtful = [self.sum()], None
        while self.next.text == ",":
            doubtful = doubtful or self.decimal_comma()
            self.advance()
            arguments.append(self.sum())
        self.expect(")")
        several = name in ("min", "max")
        # max(0,5) can only have two arguments, but max(0,5, x) may have been meant to.
        if doubtful and not (several and len(arguments) == 2):
            raise doubtful
        if several and len(arguments) == 1:
            hint = msg("over a table's rows, use least() or greatest()")
            raise Fault(msg("{name}() takes two or more arguments", name=name), hint, offset=token.start)
        if not several and len(arguments) > 1:
            raise Fault(msg("{name}() takes one argument", name=name), offset=token.start)
        return nodes.root(arguments[0]) if name == "sqrt" else nodes.call(name, *arguments)

    def decimal_comma(self) -> Fault | None:
        """Makes the fault to raise if the next token is a comma that stands directly between digits."""
        if self.next.text != ",":
            return None
        before, comma, after = self.tokens[self.index - 1 : self.index + 2]
        if before.kind == after.kind == "number" and (before.end, comma.end) == (comma.start, after.start):
            number = f"{before.text}.{after.text}"
            hint = msg("write {number}; between arguments, put a space after the comma", number=number)
            return Fault(msg("numbers in an equation use a decimal point"), hint, offset=comma.start)
        return None

    def expect(self, text: str) -> None:
        token = self.next
        if token.text == text:
            self.advance()
            return
        if fault := self.decimal_comma():
            raise fault
        if token.kind == "end":
            raise Fault(msg("a bracket is not closed"), offset=token.start)
        message = msg("did not expect {token!r} here", token=token.text)
        raise Fault(message, *_hints_between(self.tokens[self.index - 1], token), offset=token.start)


def _hints_between(before: _Token, token: _Token) -> list[Message]:
    """Says what may be meant where two tokens cannot follow one another."""
    if before.kind == "number" and token.kind == "fraction":
        return [msg("write a number with a decimal point, as in 1.5")]
    if token.text == ")":
        return [msg("this bracket closes none that is open")]
    if token.kind in ("name", "number", "unit", "fraction") or token.text in ("(", "√"):
        return [msg("write * to multiply, and a unit in square brackets: 2*B, 150 [kPa]")]
    return []
