"""A figure as the paper printed it, beside ours, with the results of both."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

from geomkit.api.artwork import Artwork
from geomkit.api.options import SaveOptions
from geomkit.drawing.edits import Edits, result_name, reworded
from geomkit.drawing.layout.column import Column
from geomkit.drawing.layout.fitting import TooTallError
from geomkit.drawing.layout.plate import Layout
from geomkit.drawing.page import Page, Placement
from geomkit.methods.errata import wording_of
from geomkit.methods.report import report
from geomkit.methods.targets import Target
from geomkit.text.language import translated
from geomkit.text.numbers import figures_shown, quantity, several, true_minus, unit_sign
from geomkit.text.phrase import ENGLISH, translating
from geomkit.text.sentences import errata as says
from geomkit.text.sentences import publish as words
from geomkit.text.spans import Span, Text, bold, plain
from geomkit.text.symbols import prose

_MARGIN, _GAP, _NARROWEST = 2.0, 2.0, 30  # mm, mm, and a half's least width in heights of a capital
_FIGURES = 6
_Value: TypeAlias = float | list[float] | None


def comparison(target: Target, printed: Artwork, options: SaveOptions) -> Page:
    """`printed` is the target's artwork, or what could be drawn of it.

    Each half has a plate's usual width, unless the options give the whole one. A narrow page stacks them.
    """
    assert target.erratum is not None
    corrected, wording = target.corrected(), wording_of(target.erratum)
    whole = corrected.artwork.layout(options)
    look, composition = whole.look, whole.composition
    width = look.width - 2 * _MARGIN if "width" in options else 2 * look.width + _GAP
    column = Column(width, look.lettering, corrected.artwork.object_names)
    half_width = (column.width - _GAP) / 2
    beside = half_width >= max(50, _NARROWEST * look.lettering)
    title = wording.compared(title=composition.title.rstrip("."))
    notes = Column(width, look.lettering, column.names)
    notes.space()
    _explain(notes, target, printed, corrected, composition.edits)
    inner = options | SaveOptions(width=half_width if beside else max(50, width), bare=True, height=None)
    ours, theirs = corrected.artwork.copy(), printed.copy()
    ours.composition.optional_parts = printed.composition.optional_parts
    theirs.composition.optional_parts = frozenset(composition.edits.parts)  # its details may be others
    layouts = [theirs.layout(inner), ours.layout(inner)]
    headings = [Column(layout.look.width, look.lettering) for layout in layouts]
    for part, heading in zip(headings, (says.AS_PRINTED, wording.heading), strict=True):
        part.heading(heading())
    tops = [part.height for part in headings]
    taken = 2 * _MARGIN + notes.height + (max(tops) if beside else sum(tops))

    def under_caption(caption: str) -> tuple[list[Page], Column]:
        last = Column(width, look.lettering, column.names)
        if not look.bare:
            last.space()
            last.paragraph(f"{title} {caption}")
        return _drawings(layouts, look.height, taken + last.height, 1 if beside else 2), last

    try:
        drawings, caption = under_caption(composition.caption)
    except TooTallError:
        drawings, caption = under_caption(
            min(composition.caption, composition.short_caption or composition.caption, key=len)
        )
    for part, drawing in zip(headings, drawings, strict=True):
        part.beside([drawing], 0)
    halves = [part.page() for part in headings]
    for row in [halves] if beside else [[half] for half in halves]:
        column.beside(row, _GAP)
    column.strips += [*notes.strips, *caption.strips]
    page = column.page(_MARGIN, title, composition.caption)
    (x, y), scale = drawings[0].model.origin, drawings[0].model.scale
    lift = page.height - _MARGIN - tops[0] - drawings[0].height
    return replace(page, model=Placement((x + _MARGIN, y + lift), scale), finish=look.finish)


def _drawings(layouts: Sequence[Layout], height: float | None, taken: float, rows: int) -> list[Page]:
    """Each in its share of what is not `taken` of the page's height."""
    if height is None:
        return [layout.plate() for layout in layouts]
    drawings = [layout.plate_within((height - taken) / rows) for layout in layouts]
    if not all(drawings):
        short = (layout for layout, page in zip(layouts, drawings, strict=True) if not page)
        raise TooTallError(height, taken + rows * max(layout.least_height() for layout in short))
    return list(filter(None, drawings))


def _explain(column: Column, target: Target, printed: Artwork, corrected: Target, edits: Edits) -> None:
    """The erratum, and a row for each result of the method that it changes."""
    assert target.method is not None
    assert target.erratum is not None
    erratum, wording = target.erratum, wording_of(target.erratum)
    lead = says.PRINTED_AT(place=translated(erratum.place))
    notes = [(lead, reworded(erratum.printed, edits)), (wording.lead(), reworded(erratum.correct, edits))]
    if failure := printed.composition.failure:
        notes.append((says.FAILS_AS_PRINTED(), reworded(failure.message, edits)))
    for lead, text in notes:
        column.paragraph((*bold(lead), Span(" "), *prose(text, column.names)))
    column.space()
    main = target.method.main_figure
    with translating(ENGLISH):
        ours = report(corrected.with_figure(main).sketch)
        theirs = {} if failure else report(target.with_figure(main).sketch)["results"]
    rows: list[tuple[Text, ...]] = [
        (
            result_name(name, edits),
            *map(plain, (*pair, unit_sign(ours["units"][name]))),
        )
        for name, value in ours["results"].items()
        if (pair := _told_apart(theirs.get(name), value))
    ]
    if rows:
        header = (words.RESULT_COLUMN, says.AS_PRINTED_COLUMN, wording.column, words.UNIT_COLUMN)
        column.table([head() for head in header], rows, right=(1, 2))
    else:
        column.paragraph(says.SAME_RESULTS())


def _told_apart(first: _Value, second: _Value) -> tuple[str, str] | None:
    """With more digits than were asked for, if only those show the difference."""
    least = figures_shown(_FIGURES)
    pairs = ((_shown(first, n), _shown(second, n)) for n in range(least, max(least, _FIGURES) + 1))
    is_same = _shown(first, max(least, _FIGURES)) == _shown(second, max(least, _FIGURES))
    return None if is_same else next(pair for pair in pairs if pair[0] != pair[1])


def _shown(value: _Value, figures: int) -> str:
    if isinstance(value, list):
        return several(_shown(part, figures) for part in value)
    return words.NO_VALUE() if value is None else true_minus(quantity(value, figures=figures))
