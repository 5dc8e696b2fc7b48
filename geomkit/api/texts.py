"""All the text that an author has given a plate, whether or not a drawing comes to show it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from geomkit.drawing.charts.chart import Chart, edited_chart
from geomkit.drawing.composition import Composition
from geomkit.drawing.edits import Edits
from geomkit.exact import is_constant
from geomkit.geometry.shapes import find_all
from geomkit.record.items import Calculated, Limit
from geomkit.record.record import Record, record_of
from geomkit.record.tables import TableMark
from geomkit.text.symbols import name_in_prose
from geomkit.text.wordless import has_words, is_key


def texts_of(composition: Composition) -> list[str]:
    """In the order of reading, each once. A message has a {} for each of its values."""
    texts = [
        composition.title,
        composition.caption,
        composition.short_caption,
        *composition.edits.labels.values(),
    ]
    for panel in composition.panels:
        texts += [panel.title or ""]
        texts += _in_chart(panel) if isinstance(panel, Chart) else texts_in_record(record_of(panel.sketch))
    return list(dict.fromkeys(filter(None, [*texts, *composition.method_symbols.values()])))


def texts_in_record(record: Record) -> Iterator[str]:
    yield record.title
    yield from (diagram.title or diagram.name for diagram in record.diagrams.values())
    for parameter in record.parameters.values():
        yield from (name_in_prose(parameter.name), parameter.symbol, parameter.about)
    for step in record.steps:
        yield from (step.caption, step.why, step.cites, step.formula)
    for entry in record.entries:
        yield from (entry.name or "", entry.label, entry.style.legend or "")
        for style in (entry.plain_style, *(entry.style_with([case]) for case in entry.cases)):
            yield from (style.label or "", style.legend or "")
        if isinstance(entry.value, TableMark):
            yield from filter(has_words, find_all(str, (entry.value.columns, entry.value.rows)))
    for result in record.results.values():
        yield "" if is_key(result.name) else result.name
        if isinstance(result, Calculated):
            yield from (result.symbol, result.about, result.cites)
            yield result.solves if isinstance(result.solves, str) else ""
    yield from (claim.text for claim in record.claims)
    yield from (assumption.text for assumption in record.approximations)
    yield from (limit.message for limit in record.limits if not _never_speaks(limit))
    yield from filter(has_words, (parameter.unit for parameter in record.parameters.values()))
    yield from filter(has_words, (result.unit for result in record.results.values()))


def _never_speaks(limit: Limit) -> bool:
    """It would have stopped the construction, and no input can change it."""
    return limit.fatal and is_constant(limit.test.value)


@dataclass
class _Noting(Edits):
    seen: list[str] = field(default_factory=list)

    def phrase_for(self, text: str) -> None:
        self.seen.append(text)


def _in_chart(chart: Chart) -> list[str]:
    edited_chart(chart, noting := _Noting())
    return noting.seen
