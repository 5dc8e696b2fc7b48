"""The pages that set a paper's print beside our work: its numbers, and where we depart from it."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from geomkit.drawing.edits import Edits, reworded
from geomkit.formats.documents.model import Block, Heading, Paragraph, Table
from geomkit.methods.printed import Cell, Erratum, Kind
from geomkit.publish.report.wording import headings
from geomkit.text.language import translated
from geomkit.text.lists import COMMA, SEMICOLON, chained
from geomkit.text.numbers import printed_quantity, separator, true_minus
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import report as say
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import prose

_MOST_CELLS = 30  # with more, only those that differ are listed
_OUTCOMES = {"agrees": say.AGREES, "misprint": say.MISPRINT, "unexplained": say.UNEXPLAINED}
_TALLIES = {
    say.AGREES: say.SOME_AGREE,
    say.CALIBRATED: say.SOME_CALIBRATED,
    say.ECHO: say.SOME_ECHO,
    say.MISPRINT: say.SOME_MISPRINTS,
    say.UNEXPLAINED: say.SOME_UNEXPLAINED,
}
# For each kind of erratum, its heading and that of our column.
_KINDS: dict[Kind, tuple[Phrase, Phrase]] = {
    "misprint": (say.MISPRINTS, say.CORRECT_COLUMN),
    "approximation": (say.APPROXIMATIONS, say.OURS_COLUMN),
    "reading": (say.READINGS, say.WE_READ_COLUMN),
}


def printed_blocks(cells: Sequence[Cell], about: Text) -> Iterator[Block]:
    if not cells:
        yield Paragraph(plain(say.NOTHING_PRINTED()))
        return
    sentences = [say.AT_THE_PAPERS_INPUTS()]
    shown = cells
    if len(cells) > _MOST_CELLS:
        shown = [cell for cell in cells if cell.status != "agrees"]
        counts = Counter(map(_outcome, cells))
        tally = chained(
            (tally(count=counts[kind]) for kind, tally in _TALLIES.items() if counts[kind]), SEMICOLON
        )
        sentences.append(say.CELL_COUNT(number=len(cells), tally=tally))
        sentences.append(say.ONLY_DIFFERENCES() if shown else say.VERIFY_LISTS_THEM())
    has_ours = any(cell.corrected is not None for cell in shown)
    yield Paragraph(plain(" ".join([*sentences, *[say.TWO_FORMULAS()] * has_ours])))
    if about:
        yield Paragraph(about)
    notes = list(dict.fromkeys(cell.note for cell in shown if cell.note))
    columns = [say.PRINTED_COLUMN, say.RECOMPUTED_COLUMN, *[say.OUR_FORMULA_COLUMN] * has_ours]
    rows = []
    for cell in shown:
        values = [cell.recomputed, *[cell.corrected] * has_ours]
        outcome = _outcome(cell)()
        if cell.note:
            outcome = say.WITH_NOTE(outcome=outcome, number=notes.index(cell.note) + 1)
        rows.append([_place(cell), plain(true_minus(cell.printed)), *map(_number, values), plain(outcome)])
    if rows:
        header = headings(say.PLACE_COLUMN, *columns, say.OUTCOME_COLUMN)
        yield Table(header, rows, right=range(1, 1 + len(columns)))
    for number, words in enumerate(notes, 1):
        yield Paragraph(phrased(say.NUMBERED_NOTE, number=number, note=prose(translated(words))), "aside")


def errata_blocks(errata: Sequence[Erratum], followed: Erratum | None, edits: Edits) -> Iterator[Block]:
    """Those that change the construction come first, and have their evidence."""
    yield Paragraph(plain(say.ABOUT_ERRATA() if any(e.runnable for e in errata) else say.NONE_RUNNABLE()))
    for kind, (heading, ours) in _KINDS.items():
        found = sorted((erratum for erratum in errata if erratum.kind == kind), key=lambda e: not e.runnable)
        if found:
            yield Heading(plain(heading()), level=2)
            header = headings(say.PLACE_COLUMN, say.PRINTED_COLUMN, ours)
            yield Table(header, [_erratum(erratum, followed, edits) for erratum in found])


def _erratum(erratum: Erratum, followed: Erratum | None, edits: Edits) -> list[Text]:
    def said(words: str) -> Text:
        return prose(reworded(words, edits))

    place, ours = prose(translated(erratum.place)), said(erratum.correct)
    if erratum.runnable:
        place = phrased(say.FOLLOWED_HERE if erratum is followed else say.WITH_ID, place=place, id=erratum.id)
        if erratum.evidence:
            reading = prose(reworded(erratum.correct, edits).removesuffix("."))
            ours = phrased(say.WITH_EVIDENCE, reading=reading, evidence=said(erratum.evidence))
    return [place, said(erratum.printed), ours]


def _outcome(cell: Cell) -> Phrase:
    if cell.status == "agrees" and (cell.calibrated or cell.echo):
        return say.CALIBRATED if cell.calibrated else say.ECHO
    return _OUTCOMES[cell.status]


def _place(cell: Cell) -> Text:
    table = say.TABLE(number=cell.table) if cell.table[:1].isdigit() else translated(cell.table)
    parts = filter(None, (table, translated(cell.row), translated(cell.column)))
    return prose(chained(parts, COMMA if separator() == "," else SEMICOLON))


def _number(value: float | None) -> Text:
    is_known = value is not None and math.isfinite(value)
    return plain(printed_quantity(value, "", 5) if value is not None and is_known else say.NO_NUMBER())
