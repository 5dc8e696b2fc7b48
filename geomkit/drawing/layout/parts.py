"""A plate's panels and details by name, and which of them an author drops or keeps."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.layout.panels import Panel
from geomkit.drawing.layout.rows import Cell
from geomkit.drawing.views.crowds import Detail
from geomkit.errors import InputError, UnknownNameError
from geomkit.text.lists import panel_letter
from geomkit.text.symbols import FENCE

Part: TypeAlias = Cell | Detail


@dataclass(frozen=True)
class Choice:
    dropped: frozenset[Part]
    kept: frozenset[Part]


class Parts:
    """`names` has each part's names, the shortest first, and `details` those of each panel."""

    def __init__(self, cells: Sequence[Cell], panels: Mapping[Cell, Panel], edits: Edits) -> None:
        self.edits = edits
        self.details: dict[Cell, list[Detail]] = {cell: [] for cell in cells}
        self.names: dict[Part, list[str]] = {}
        for cell in cells:
            if isinstance(cell.item, Chart):
                self._name(cell, cell.letter, cell.item.title)
                continue
            self._name(cell, cell.letter, panels[cell].title, cell.item.diagram)
            for detail in filter(None, (view.detail for view in panels[cell].plate_details)):
                self.details[cell].append(detail)
                self._name(detail, detail.numeral, detail.title)

    def called(self, name: str) -> list[Part]:
        """A letter may have its brackets, and it or a title may be given as the plate prints it."""

        def spellings(part: Part) -> Iterator[str]:
            for own in self.names[part]:
                yield from (own, reworded(own, self.edits).replace(FENCE, ""))
            if isinstance(part, Cell) and part.letter:
                yield from (f"({part.letter})", printed := panel_letter(part.letter), f"({printed})")

        return [part for part in self.names if name.strip() in spellings(part)]

    def chosen(self, optional: Collection[str]) -> Choice:
        """As the edits say. A name must stand for something, unless it is `optional`."""
        is_kept: dict[Part, bool] = {}
        for name, keeps in self.edits.parts.items():
            if not (found := self.called(name)) and name not in optional:
                raise unknown_part(name, self.listed)
            is_kept |= dict.fromkeys(found, keeps)
        kept = frozenset(part for part, keeps in is_kept.items() if keeps)
        dropped = frozenset(is_kept) - kept
        if dropped.issuperset(self.details):
            raise InputError("Every panel is dropped, which leaves nothing to draw.")
        for cell, details in self.details.items():
            if cell in dropped and (detail := next(filter(kept.__contains__, details), None)):
                raise InputError(
                    f"Detail {detail.numeral} is kept, but its panel ({cell.letter}) is dropped."
                )
        return Choice(dropped, kept)

    @property
    def listed(self) -> list[str]:
        """Each part's names, as an error gives them."""
        return [" = ".join(map(repr, names)) for names in self.names.values() if names]

    def _name(self, part: Part, *names: str) -> None:
        self.names[part] = list(dict.fromkeys(filter(None, names)))


def unknown_part(name: str, listed: Sequence[str]) -> UnknownNameError:
    known = f"The names are {', '.join(listed)}." if listed else "There is none to drop or keep."
    return UnknownNameError(f"Unknown panel or detail {name!r}. {known}")
