"""A figure as the paper printed it, beside ours, with the results of both."""

from dataclasses import replace
from typing import TypeAlias

from geomkit.api.artwork import Artwork
from geomkit.api.options import SaveOptions
from geomkit.drawing.edits import Edits, result_name, reworded
from geomkit.drawing.layout.column import Column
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
    inner = options | SaveOptions(width=half_width if beside else max(50, column.width), bare=True)
    drawings = [artwork.layout(inner).plate() for artwork in (printed, corrected.artwork)]
    halves = []
    for heading, drawing in zip((says.AS_PRINTED, wording.heading), drawings, strict=True):
        part = Column(drawing.width, look.lettering)
        part.heading(heading())
        part.beside([drawing], 0)
        halves.append(part.page())
    heading_height = halves[0].height - drawings[0].height
    for row in [halves] if beside else [[half] for half in halves]:
        column.beside(row, _GAP)
    column.space()
    _explain(column, target, printed, corrected, composition.edits)
    title = wording.compared(title=composition.title.rstrip("."))
    if not look.bare:
        column.space()
        column.paragraph(f"{title} {composition.caption}")
    page = column.page(_MARGIN, title, composition.caption)
    (x, y), scale = drawings[0].model.origin, drawings[0].model.scale
    lift = page.height - _MARGIN - heading_height - drawings[0].height
    return replace(page, model=Placement((x + _MARGIN, y + lift), scale))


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
