"""A board for one part of a problem."""

from contextlib import AbstractContextManager
from copy import copy

from geomkit.mechanics.board import Board


class PartBoard(Board):
    """Each `part` has diagrams of its own, and shares the names and the results with the rest."""

    _suffix = ""

    @property
    def taken(self) -> set[str]:
        """The labels that `free_letter` passes over."""
        return self._used

    def part(self, name: object) -> "PartBoard":
        twin = copy(self)
        twin._suffix += f" {name}"
        return twin

    def mark_letters(self) -> None:
        if not self._suffix:
            super().mark_letters()

    def _result(self, stem: str) -> str:
        """A long subscript has braces in its symbol, but not in its result's name."""
        return super()._result(stem.replace("{", "").replace("}", ""))

    def diagram(
        self, name: str, title: str = "", unit: str | None = None, *, scale_bar: bool = True
    ) -> AbstractContextManager[None]:
        return super().diagram(name + self._suffix, title, unit, scale_bar=scale_bar)
