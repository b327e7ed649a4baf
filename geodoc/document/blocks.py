"""The parts of a report. A writer needs one function for each, and knows nothing of any method."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from geodoc.diagnostics import Position
from geodoc.document.math import Math, Traceable, plain_text, row
from geodoc.immutable import immutable
from geodoc.project.style import Alignment as Alignment
from geodoc.project.style import Style


@dataclass(eq=False)
class Anchor:
    """What a reference points at. It gets its number once the whole document stands."""

    kind: Literal["chapter", "section", "equation", "table", "figure"]
    number: str = ""  # an unnumbered chapter never has one
    id: str = ""
    in_appendix: bool = False
    in_front: bool = False


@immutable
class Text(Traceable):
    text: str


@immutable
class Citation(Text):
    """A writer prints it as any other text. Daftar Pustaka is made from these."""

    key: str


@immutable
class Styled:
    style: Literal["italic", "bold", "code"]
    content: Inlines


@immutable
class InlineMath:
    math: Math


@immutable
class Link:
    url: str
    content: Inlines


@immutable
class LineBreak:
    pass


@immutable
class Verdict:
    text: str
    safe: bool


@dataclass(eq=False, slots=True)
class Reference:
    """A word and a number, such as "Tabel 5.1"."""

    word: str
    label: str
    position: Position
    anchor: Anchor | None = None

    @property
    def text(self) -> str:
        return f"{self.word}\N{NO-BREAK SPACE}{self.anchor.number if self.anchor else '?'}".strip()


Inline: TypeAlias = Text | Styled | InlineMath | Link | LineBreak | Verdict | Reference
Inlines: TypeAlias = tuple[Inline, ...]


@dataclass(eq=False)
class Heading:
    level: int  # 1 for 5.1, 2 for 5.1.1
    content: Inlines
    anchor: Anchor | None = None  # a heading without one has no number


@dataclass(eq=False)
class Paragraph:
    content: Inlines
    hanging: bool = False  # an entry of Daftar Pustaka

    @property
    def is_opening(self) -> bool:
        """Tells whether it takes an indent: "dengan:" only goes on from the formula above it."""
        first = self.content[0] if self.content else None
        return (
            not self.hanging
            and not (isinstance(first, Styled) and first.style != "italic")
            and not text_of(self.content)[:1].islower()
        )


@dataclass(eq=False)
class ItemList:
    items: list[list[Block]]
    start: int | None = None  # None for bullets


@dataclass(eq=False)
class Quotation:
    blocks: list[Block]


PartRole: TypeAlias = Literal["symbolic", "substituted", "result", "chain"]


@dataclass(frozen=True)
class Chain:
    """`left = part = part …`. Each part starts with its relation."""

    left: Math
    parts: tuple[tuple[PartRole, Math], ...]
    brief: bool = False  # on one line, if it fits


@dataclass(frozen=True)
class DisplayLine:
    left: Math | None
    right: Math
    role: PartRole
    continues: bool = False  # the rest of the line above

    @property
    def whole(self) -> Math:
        return row(self.left, self.right) if self.left else self.right


@dataclass(eq=False)
class Display:
    """Equations on lines of their own, aligned on their relations."""

    chains: list[Chain]
    anchor: Anchor | None = None
    verdict: Verdict | None = None
    is_step: bool = False  # worked in numbers, so that a reviewer can check it
    lines: list[DisplayLine] = field(default_factory=list)  # the chains, once broken to fit the page


@dataclass(eq=False)
class Definitions:
    """Rows of `words  symbol = words`: a formula's notation, or a case's data."""

    rows: list[tuple[Inlines, Math, Inlines]]

    @property
    def has_names(self) -> bool:
        return any(name for name, _, _ in self.rows)


@dataclass(frozen=True)
class RowWorking:
    title: Inlines
    blocks: list[Block]


@dataclass(eq=False)
class Table:
    caption: Inlines
    header: list[Inlines]
    rows: list[list[Inlines]]
    alignments: list[Alignment]
    anchor: Anchor | None = None
    key_columns: int = 1  # those that are repeated if the table has to be split
    fills: bool = False  # the width of the text
    workings: Callable[[], list[RowWorking]] | None = None  # of its first rows, for the web page
    # The layout's decisions:
    widths: tuple[float, ...] = ()
    font_size: float = 0
    padding: float = 0  # em, on each side of a cell
    landscape: bool = False
    unbroken: bool = False  # short enough to keep on one page
    continued: bool = False  # further columns of the table before it


Draw: TypeAlias = Callable[[str], bytes]  # takes "svg" or "png"


@dataclass(frozen=True)
class Picture:
    """An image file, with the size in points at which it is printed if there is room."""

    data: bytes
    format: str  # "svg", "png" or "jpeg"
    width: float
    height: float


@dataclass(eq=False)
class Figure:
    caption: Inlines
    image: Draw | Picture
    anchor: Anchor


@dataclass(frozen=True)
class ContentsEntry:
    level: int  # 0 for a chapter
    label: str
    content: Inlines
    anchor: Anchor


@dataclass(eq=False)
class Contents:
    of: Literal["section", "table", "figure"]
    entries: list[ContentsEntry]


Block: TypeAlias = (
    Heading | Paragraph | ItemList | Quotation | Display | Definitions | Table | Figure | Contents
)


@dataclass(eq=False)
class Chapter:
    """It starts a page."""

    title: Inlines
    blocks: list[Block]
    number: int | None = None
    appendix: str | None = None
    is_front: bool = False  # its pages are i, ii, iii
    anchor: Anchor = field(default_factory=lambda: Anchor("chapter"))
    designation: str = ""  # "BAB V", "LAMPIRAN A", or nothing
    prefix: str = ""  # what its numbers start with: "5.", "V." or "A."


@dataclass(frozen=True)
class Cover:
    logo: Picture | None
    kind: Inlines
    title: Inlines
    details: list[tuple[Inlines, Inlines]]
    foot: list[Inlines]


@dataclass(slots=True)
class Trace:
    """What the web page can tell of a number. A symbol in a general formula has only its meaning."""

    symbol: Math
    meaning: Inlines
    amount: str = ""  # with all its digits
    origin: Inlines = ()
    formula: Math | None = None
    line: str = ""  # of the author's file
    place: tuple[str, int, int] | None = None  # that file within the project's folder, its line and column
    parents: tuple[Hashable, ...] = ()  # each is an `about`, as a printed node has
    repeats: bool = False  # it is only its parent again, under another name or in another section
    is_unsure: bool = False  # no equation names its parents, so these are all that it could have


@dataclass(eq=False)
class Document:
    title: str
    author: str
    style: Style
    words: dict[str, str]  # the few that a writer prints itself, such as "Tabel"
    cover: Cover | None
    header: tuple[str, str] | None  # the left and right of a running header
    chapters: list[Chapter]
    project: str  # its file's name, under which a browser keeps the reviewer's ticks
    trace: Callable[[Hashable], Trace]

    def caption_label(self, anchor: Anchor) -> str:
        return f"{self.words[anchor.kind]} {anchor.number}{self.style.caption_mark}"

    def continuation(self, anchor: Anchor) -> str:
        return f"{self.words['continuation']} {self.words[anchor.kind]} {anchor.number}"


def walk(blocks: list[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, ItemList):
            for item in block.items:
                yield from walk(item)
        elif isinstance(block, Quotation):
            yield from walk(block.blocks)


def unstyled(inlines: Inlines) -> Iterator[Inline]:
    for inline in inlines:
        yield from unstyled(inline.content) if isinstance(inline, Styled | Link) else [inline]


def inlines_in(blocks: list[Block]) -> Iterator[Inline]:
    for block in walk(blocks):
        texts: list[Inlines] = []
        match block:
            case Heading() | Paragraph():
                texts = [block.content]
            case Definitions(rows):
                texts = [words for name, _, meaning in rows for words in (name, meaning)]
            case Table():
                texts = [block.caption, *block.header, *(cell for row in block.rows for cell in row)]
            case Figure():
                texts = [block.caption]
        for text in texts:
            yield from unstyled(text)


def maths_in(blocks: list[Block]) -> Iterator[Math]:
    yield from (inline.math for inline in inlines_in(blocks) if isinstance(inline, InlineMath))
    for block in walk(blocks):
        if isinstance(block, Definitions):
            yield from (symbol for _, symbol, _ in block.rows)
        elif isinstance(block, Display):
            yield from (math for chain in block.chains for math in (chain.left, *dict(chain.parts).values()))


def text_of(inlines: Inlines) -> str:
    def text(inline: Inline) -> str:
        match inline:
            case Styled(_, content) | Link(_, content):
                return text_of(content)
            case InlineMath(math):
                return plain_text(math)
            case LineBreak():
                return " "
        return inline.text

    return "".join(map(text, inlines))
