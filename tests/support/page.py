"""Reads a report's web page as a reviewer with a calculator would. It shares no code with geodoc."""

import math
import re
from dataclasses import dataclass, field
from decimal import Decimal
from html.parser import HTMLParser

G = 9.80665
UNITS = {  # in kN, m, s and rad
    "m": 1, "cm": 0.01, "mm": 0.001, "kN": 1, "N": 0.001, "ton": G, "t": G, "kg": G / 1e3, "g": G / 1e6,
    "kPa": 1, "MPa": 1000, "GPa": 1e6, "°": math.pi / 180, "rad": 1, "%": 0.01, "L": 0.001,
    "s": 1, "dt": 1, "detik": 1, "menit": 60, "jam": 3600, "hari": 86400, "bulan": 2629800, "tahun": 31557600,
}  # fmt: skip
FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "cot": lambda x: 1 / math.tan(x),
    "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "tanh": math.tanh,
    "ln": math.log, "log10": math.log10, "exp": math.exp, "min": min, "maks": max,
    "bulat atas": math.ceil, "bulat bawah": math.floor,
}  # fmt: skip
OPENING = {"(": "(", "[": "(", "{": "("}
OPERATORS = {"+": "+", "−": "-", "·": "*", "×": "*", "/": "/", ";": ",", "^": "**"}


@dataclass
class Element:
    tag: str
    attributes: dict = field(default_factory=dict)
    content: list = field(default_factory=list)

    @property
    def children(self):
        return [item for item in self.content if isinstance(item, Element)]

    @property
    def classes(self):
        return self.attributes.get("class", "").split()

    @property
    def raw_text(self):
        if self.tag in ("style", "svg", "title", "script"):
            return ""
        inner = "".join(item if isinstance(item, str) else item.raw_text for item in self.content)
        return f" {inner} " if self.tag in ("br", "mspace", "p", "div", "td", "th") else inner

    @property
    def text(self):
        return " ".join(self.raw_text.replace("\N{ZERO WIDTH SPACE}", "").split())

    def all(self, name):
        """The elements inside with this tag, or with this class if it starts with a dot."""
        found = []
        for child in self.children:
            if child.tag == name or (name[0] == "." and name[1:] in child.classes):
                found.append(child)
            found += child.all(name)
        return found


class Part(Element):
    def table(self, caption):
        (found,) = [
            t for t in self.all(".table") if t.all(".caption") and caption in t.all(".caption")[0].text
        ]
        return [[cell.text for cell in row.children] for row in found.all("tr")]

    def chains(self):
        """Each `a = b = c` on the page, as a list of its members, each a list of MathML elements."""
        chains = []
        for line in self.all(".line"):
            left, right = (
                [e for math_ in part.children for e in math_.children] for part in line.children[:2]
            )
            if left or not (right[0].text == "=" or "continues" in line.classes):
                chains.append([left])
            for element in right:
                if element.tag == "mo" and element.text in "=<>≤≥≠":
                    chains += [] if element.text == "=" else [[]]
                    chains[-1].append([])
                else:
                    chains[-1][-1].append(element)
        return chains

    def worked_lines(self):
        """(left side, what a calculator gives for a line, its printed result, that result's last digit)."""
        for chain in self.chains():
            numeric = [member for member in chain if is_numeric(member)]
            name = "".join(element.text for element in chain[0])
            for index, line in enumerate(numeric):
                if result := next(filter(is_one_number, numeric[index + 1 :]), None):
                    yield name, calculate(line), calculate(result), last_digit(result)


class Page(Part, HTMLParser):
    def __init__(self, html):
        Element.__init__(self, "page")
        HTMLParser.__init__(self)
        self.source, self._open = html.decode("utf-8"), [self]
        self.workings = Part("workings")  # what the tables' rows open to, which is not printed
        self.feed(re.sub(r"(?s)(<svg[^>]*>).*?(?=</svg>)", r"\1", self.source))  # a drawing has no words
        assert self._open == [self], "an element is not closed"

    def handle_starttag(self, tag, attributes):
        element = Element(tag, dict(attributes))
        (self.workings if "workings" in element.classes else self._open[-1]).content.append(element)
        if tag not in ("br", "meta", "img"):
            self._open.append(element)

    def handle_endtag(self, tag):
        assert self._open.pop().tag == tag

    def handle_data(self, data):
        self._open[-1].content.append(data)


def is_numeric(elements):
    letters = (mi for mi in Element("", {}, elements).all("mi") if not {"unit", "function"} & set(mi.classes))
    return all(mi.text == "π" or (mi.text == "e" and not mi.classes) for mi in letters)


def is_one_number(elements):
    return re.fullmatch(r"−?[0-9,]+(×10−?[0-9]+)?([°%]| [A-Za-z/²³]+)?", "".join(e.text for e in elements))


def calculate(elements):
    keys = keystrokes(list(visible(elements)))
    return eval(keys, {"math": math, "F": FUNCTIONS})


def last_digit(elements):
    tokens = list(visible(elements))
    first = next(index for index, token in enumerate(tokens) if token.tag == "mn")
    place = Decimal(tokens[first].text.replace(",", ".")).as_tuple().exponent
    return 10.0**place * calculate([Element("mn", {}, ["1"]), *tokens[first + 1 :]])


def visible(elements):
    """An <mrow> does not show on the page, so it must not decide what a line means."""
    for element in elements:
        yield from visible(element.children) if element.tag == "mrow" else [element]


def keystrokes(tokens):
    keys = ""
    while tokens:
        token = tokens.pop(0)
        if token.tag == "mspace":
            continue
        if function := function_of(token):
            keys += function
            if tokens[0].tag == "mspace":  # no brackets: the argument is one number, with its unit
                length = 2 + (len(tokens) > 2 and tokens[2].text in ("°", "%"))
                keys += f"({keystrokes(tokens[:length])})"
                del tokens[:length]
                runs_on = tokens and tokens[0].text in ("·", "/") and not function_of(tokens[1])
                assert not runs_on, "it is unclear where this function's argument ends"
        else:
            keys += key(token, keys)
    return keys


def function_of(token):
    if token.tag == "msup" and (base := function_of(token.children[0])):
        return f"(lambda x: {base}(x)**{token.children[1].text})"
    if "function" in (token.children[0] if token.tag == "msub" else token).classes:
        return f"F['{token.text}']"
    return None


def key(token, before):
    def inner(*elements):
        return keystrokes(list(visible(elements)))

    match token.tag, token.text:
        case "mn", digits:
            return repr(float(digits.replace(",", ".")))
        case "mi", unit if "unit" in token.classes:
            return f"*{unit_size(unit)!r}"
        case "mi", letter:
            return {"π": "math.pi", "e": "math.e"}[letter]
        case "mo", "|":
            return "abs(" if not before or before[-1] in "(+-*/," else ")"
        case "mo", mark:
            return ")" if mark in ")]}" else (OPENING | OPERATORS)[mark]
        case "mfrac", _:
            return f"(({inner(token.children[0])})/({inner(token.children[1])}))"
        case "msqrt", _:
            return f"math.sqrt({inner(*token.children)})"
        case "msup", _:
            base, power = token.children
            if "unit" in base.classes:
                return f"*{unit_size(base.text + power.text.replace('−', '-'))!r}"
            return f"{inner(base)}**({inner(power)})"
    raise AssertionError(f"a reviewer cannot key in <{token.tag}>")


def unit_size(label):
    size = 1.0
    for sign, side in zip((1, -1), label.translate(str.maketrans("²³", "23")).split("/"), strict=False):
        for name, power in re.findall(r"([A-Za-z°%]+)(-?[0-9]*)", side):
            size *= UNITS[name] ** (sign * int(power or 1))
    return size


def assert_lines_work_out(page):
    """Returns how many lines it checked."""
    lines = list(page.worked_lines())
    for name, calculated, printed, digit in lines:
        assert abs(calculated - printed) <= digit / 2 * (1 + 1e-6), (
            f"{name}: {calculated} is printed as {printed}"
        )
    return len(lines)
