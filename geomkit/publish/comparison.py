"""A figure as the paper printed it, beside the corrected one, with the results of both."""

from dataclasses import replace

from geomkit.api.plate import Plate, SaveOptions
from geomkit.drawing.column import Column, bold, name_text
from geomkit.drawing.lettering import plain, prose
from geomkit.drawing.page import Page, Placement, Span, Text
from geomkit.methods.report import report
from geomkit.methods.targets import Target
from geomkit.text.numbers import quantity

_MARGIN, _GAP, _NARROWEST = 2.0, 2.0, 30  # mm, mm, and a half's least width in heights of a capital


def comparison(target: Target, printed: Plate, options: SaveOptions) -> Page:
    """`printed` is the target's plate, or what could be drawn of it.

    Each half has a plate's usual width, unless the options give the whole one. A narrow page stacks them.
    """
    corrected = replace(target, as_printed=None)
    whole = corrected.plate._layout(options)
    look, composition = whole.look, whole.composition
    width = look.width - 2 * _MARGIN if "width" in options else 2 * look.width + _GAP
    column = Column(width, look.lettering, corrected.plate._names())
    half = (column.width - _GAP) / 2
    beside = half >= max(50, _NARROWEST * look.lettering)
    inner = options | SaveOptions(width=half if beside else max(50, column.width), bare=True)
    drawings = [plate._layout(inner).plate() for plate in (printed, corrected.plate)]
    halves = []
    for heading, drawing in zip(("As printed", "Corrected"), drawings, strict=True):
        part = Column(drawing.width, look.lettering)
        part.heading(heading)
        part.beside([drawing], 0)
        halves.append(part.page())
    heading_height = halves[0].height - drawings[0].height
    for row in [halves] if beside else [[each] for each in halves]:
        column.beside(row, _GAP)
    column.space()
    assert target.method is not None
    erratum = next(each for each in target.method.errata if each.id == target.as_printed)
    for lead, text in ((f"Printed ({erratum.place}):", erratum.printed), ("Correct:", erratum.correct)):
        column.paragraph((*bold(lead), Span(" "), *prose(text, column.names)))
    failure = printed._composition.failure
    if failure:
        column.paragraph((*bold("As printed, it fails."), Span(" "), *prose(failure.message, column.names)))
    column.space()
    if rows := _results(None if failure else target, corrected):
        column.table(("result", "as printed", "corrected", "unit"), rows, right=(1, 2))
    else:
        column.paragraph("The results are the same.")
    title = f"{composition.title.rstrip('.')}: as printed, and corrected."
    if not look.bare:
        column.space()
        column.paragraph(f"{title} {composition.caption}")
    page = column.page(_MARGIN, title, composition.caption)
    (x, y), scale = drawings[0].model.origin, drawings[0].model.scale
    lift = page.height - _MARGIN - heading_height - drawings[0].height
    return replace(page, model=Placement((x + _MARGIN, y + lift), scale))


def _results(printed: Target | None, corrected: Target) -> list[tuple[Text, ...]]:
    """A row for each result of the method that the erratum changes."""

    def of_method(target: Target) -> Target:
        assert target.method is not None
        return (
            target
            if target.figure in (None, target.method.main_figure)
            else replace(target, text=target.method.name)
        )

    right = report(of_method(corrected).sketch)
    wrong = report(of_method(printed).sketch)["results"] if printed else {}
    return [
        (name_text(name), plain(_shown(wrong.get(name))), plain(_shown(value)), plain(right["units"][name]))
        for name, value in right["results"].items()
        if _shown(wrong.get(name)) != _shown(value)
    ]


def _shown(value: float | list[float] | None) -> str:
    if isinstance(value, list):
        return ", ".join(map(_shown, value))
    return "none" if value is None else quantity(value, figures=6).replace("-", "−")
