"""Where equations break, and how wide columns and pictures are, for formats that another program sets.

Widths are in ems. They are estimates that err on the wide side, since that program chooses the fonts.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from geomkit.drawing.page import Page, Xy
from geomkit.drawing.type.glyphs import CAPITAL_HEIGHT, formula, glyph
from geomkit.formats.documents.model import Document, Picture, Table
from geomkit.formats.tex import as_tex
from geomkit.text.maths import NOTHING, boxed, bracketed, maths, row, sign
from geomkit.text.spans import Box, Span, Text, plain, printable
from geomkit.text.symbols import as_plain, emboldened, with_units_tied

POINTS_PER_MM = 72 / 25.4
NEWLINE = re.compile(r"\r\n|[\n\r\u2028\u2029]")
TOP, BOTTOM = 16.0, 18.0  # mm of margin
RUN_ON = 2.0  # the indent of a row that can't stand under an equals sign
GAP = 1.0  # between columns
_MOST_MARGIN, _LEAST_MARGIN = 20.0, 10.0  # mm, at each side
_ROOM_FOR_WORDS = 25.0  # mm, for the heading and the note of a picture that must shrink
_WIDER = 1.16  # than the plates' font
_LEAST_WIDTHS = {"_": 0.78, "t": 0.4, "(": 0.4, ")": 0.4, "/": 0.52, " ": 0.34, "\N{NO-BREAK SPACE}": 0.34}
_SLACK = 0.25  # in each column
_LEAST_ROOM = 4.0  # for what stands inside many brackets
_SCRIPT = 0.82
_EQUALS = sign("=")
_BREAKS = ("+", "−", "×", "·", "=", "/")
_LONG_WORD = 24  # letters. A longer one may be broken
_BITS = re.compile(r"[^_/-]{1,14}(?:[_/-]|$)|.")  # of a long word: its parts, or else its letters


def text_area(document: Document) -> Xy:
    """Its width and height in millimetres. The margins give way to a wide picture."""
    width, height = document.paper
    widths = [block.page.width for block in document.blocks if isinstance(block, Picture)]
    fitting = [wide for wide in widths if wide <= width - 2 * _LEAST_MARGIN]
    return max([width - 2 * _MOST_MARGIN, *fitting]), height - TOP - BOTTOM


def reduction(page: Page, area: Xy) -> float:
    """1 if the picture fits at its true size."""
    if page.width <= area[0] and page.height <= area[1]:
        return 1.0
    return min(area[0] / page.width, (area[1] - _ROOM_FOR_WORDS) / page.height)


def width_of(text: Text) -> float:
    return sum(map(_span_width, text))


def _span_width(span: Span) -> float:
    if span.kind == "tex":
        return formula(span.text).advance * CAPITAL_HEIGHT * _WIDER
    if span.box or span.kind == "name":
        return _box_width(span.box or boxed((span,)))
    return _letters_width(span.text) * (1.15 if span.kind == "bold" else 1)


def _letters_width(letters: str) -> float:
    return sum(map(_letter_width, printable(letters)))


@cache
def _letter_width(letter: str) -> float:
    """The plates' font is the measure, except where Latin Modern or Cambria runs much wider."""
    if letter.isascii() and letter.isdigit():
        return 0.54
    if as_tex(plain(letter)) is None:
        return 3.8  # LaTeX shows its code point
    usual = glyph(letter).advance * CAPITAL_HEIGHT * (1.06 if letter.isascii() else _WIDER)
    return max(usual, _LEAST_WIDTHS.get(letter, 0.3))


def _box_width(box: Box) -> float:
    parts = list(map(_box_width, box.parts))
    match box.kind:
        case "row":
            return sum(parts)
        case "space":
            return 0.17
        case "fraction":
            return max(parts) + 0.3
        case "root" | "brackets":
            return parts[0] + 1.3
        case "scripts":
            return parts[0] + _SCRIPT * max(parts[1:]) + 0.05
    return _letters_width(box.text) + {"sign": 0.5, "letter": 0.14}.get(box.kind, 0)


class Rows(NamedTuple):
    """An equation in spans of mathematics. If there is a `head`, the rows stand beside it, in a column."""

    head: Text
    rows: list[Text]


def broken(sides: Sequence[Text], room: float) -> Rows:
    """It breaks before an equals sign, and inside a side only if that is wider than a row."""
    first, *rest = [_as_maths(side) for side in sides if side] or [()]
    head = first if rest and width_of(first) < room / 4 else ()
    room -= width_of(head) if head else RUN_ON
    equals = maths(_EQUALS)
    rows = [] if head else _wrapped(first, room)
    for side in rest:
        if rows and width_of(rows[-1] + equals + side) <= room:
            rows[-1] += equals + side
        else:
            first_row, *others = _wrapped(side, room - width_of(equals))
            rows += [equals + first_row, *others]
    return Rows(head, rows)


def _as_maths(text: Text) -> Text:
    return tuple(span if span.box or span.kind == "tex" else maths(boxed((span,)))[0] for span in text)


def _wrapped(text: Text, room: float) -> list[Text]:
    rows: list[Text] = [()]
    for span in text:
        for piece in map(maths, _pieces(span.box, room)) if span.box else [(span,)]:
            if rows[-1] and width_of(rows[-1] + piece) > room:
                rows.append(())
            rows[-1] += piece
    return rows


def _pieces(box: Box, room: float) -> Iterator[Box]:
    """The box in pieces that fit. A sum is cut before a product is."""
    if _box_width(box) <= (room := max(room, _LEAST_ROOM)):
        yield box
        return
    parts = box.parts if box.kind == "row" else (box,)
    for signs in (_BREAKS[:2], _BREAKS):
        starts = [at for at, part in enumerate(parts) if at and part.kind == "sign" and part.text in signs]
        if starts:
            for start, end in zip([0, *starts], [*starts, len(parts)], strict=True):
                yield from _pieces(row(*parts[start:end]), room)
            return
    widest = max(range(len(parts)), key=lambda at: _box_width(parts[at]))
    before, after = row(*parts[:widest]), row(*parts[widest + 1 :])
    beside = _box_width(before) + _box_width(after)
    if beside > room / 2:
        for part in parts:
            yield from _pieces(part, room)
        return
    *inner, last = _opened(parts[widest], room - beside)
    inner.append(row(last, after))
    yield from (row(before, inner[0]), *inner[1:])


def _opened(box: Box, room: float) -> list[Box]:
    """The pieces of what can't break as it stands: a fraction as (a)/(b), and a root as a power."""
    match box.kind:
        case "brackets":
            inner = list(_pieces(box.parts[0], room - 2))
            inner[0] = row(sign(box.text[0]), inner[0])
            return [*inner[:-1], row(inner[-1], sign(box.text[1]))]
        case "fraction":
            over, under = (
                part if part.kind in ("letter", "number") else bracketed(part) for part in box.parts
            )
            return _opened(bracketed(row(over, sign("/"), under), "[]"), room)
        case "root":
            power = row(Box("number", "1"), sign("/"), Box("number", "2" if box.text == "√" else "3"))
            return _opened(Box("scripts", parts=(bracketed(box.parts[0]), NOTHING, power)), room)
        case "scripts":
            *inner, last = _pieces(box.parts[0], room - _SCRIPT * max(map(_box_width, box.parts[1:])) - 0.05)
            *before, base = last.parts if last.kind == "row" and last.parts else (last,)
            return [*inner, row(*before, Box("scripts", parts=(base, *box.parts[1:])))]
    return [Box(box.kind, word) for word in re.findall(rf"\S{{1,{_LONG_WORD}}} ?", box.text)] or [box]


def tied(text: Text) -> Text:
    """So that no line breaks between a number and its unit."""
    return tuple(
        Span(with_units_tied(span.text), span.kind) if span.kind in ("plain", "bold") else span
        for span in text
    )


def breakable(text: Text, room: float) -> list[Text]:
    """The text in parts that a line may break between, so that no long word or formula overruns the room."""
    parts: list[Text] = [()]
    for span in text:
        pieces: list[Text] = [(span,)]
        if span.box:
            pieces = _wrapped((span,), room)
        elif span.kind != "tex" and max(map(len, span.text.split()), default=0) > _LONG_WORD:
            cuts = re.split(rf"(\S{{{_LONG_WORD + 1},}})", printable(span.text))
            bits = [_BITS.findall(cut) if at % 2 else [cut] for at, cut in enumerate(cuts)]
            kind = "plain" if span.kind == "name" else span.kind
            pieces = [(Span(bit, kind),) for several in bits for bit in several]
        parts[-1] += pieces[0]
        parts += pieces[1:]
    return parts


@dataclass(frozen=True)
class Columns:
    """A table with whole rows and a bold header, if it has one."""

    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    widths: Sequence[float]
    is_right: Sequence[bool]


def columns_of(table: Table, room: float) -> list[Columns]:
    """A table too wide for the room goes on in further ones, each of which repeats its first column."""
    count = max(map(len, (table.header, *table.rows)))
    header, *rows = ([*cells, *[()] * (count - len(cells))] for cells in (table.header, *table.rows))
    header = list(map(emboldened, header))
    columns = list(zip(header, *rows, strict=True))
    wide = [[_SLACK + width_of(cell) for cell in column] for column in columns]
    for short in (room / 6, 0):  # short cells stay on one line, if that leaves the table whole
        least = [min(room / 2 - GAP, _SLACK + _least(column, room, short)) for column in columns]
        if sum(least) + GAP * (count - 1) <= room:
            break
    groups = [[0]] if count else []
    for column in range(1, count):
        if len(groups[-1]) > 1 and sum(least[at] + GAP for at in groups[-1]) + least[column] > room:
            groups.append([0])
        groups[-1].append(column)
    return [
        Columns(
            [header[at] for at in group] if any(header) else [],
            [[cells[at] for at in group] for cells in rows],
            _shared(room - GAP * (len(group) - 1), [least[at] for at in group], [wide[at] for at in group]),
            [at in table.right for at in group],
        )
        for group in groups
    ]


def _least(column: Sequence[Text], room: float, short: float) -> float:
    whole = (wide for wide in map(width_of, column[1:]) if wide < short)
    return max(1.0, *whole, *(_widest_word(cell, room / 3) for cell in column))


def _widest_word(text: Text, room: float) -> float:
    words = [0.0]
    for part in breakable(tied(text), room):
        for span in part:
            is_words = span.kind in ("plain", "bold")
            first, *rest = (
                [Span(word, span.kind) for word in as_plain((span,)).split(" ")] if is_words else [span]
            )
            words[-1] += _span_width(first)
            words += map(_span_width, rest)
        words.append(0.0)
    return max(words)


def _shared(room: float, least: Sequence[float], cells: Sequence[Sequence[float]]) -> list[float]:
    """Each column gets its least. The rest goes bit by bit to the one that has the most text to wrap."""

    def need(column: int) -> float:
        width = widths[column]
        return sum(cell for cell in cells[column] if cell > width) / width**2

    widths = list(least)
    for _ in range(int((room - sum(least)) / _SLACK)):
        if not need(neediest := max(range(len(widths)), key=need)):
            break
        widths[neediest] += _SLACK
    return widths
