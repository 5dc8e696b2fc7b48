"""What a plot and a flowchart have in common. The engine calls these functions, so users see no methods."""

from abc import ABC, abstractmethod
from typing import Self

from geomkit.drawing.edits import Edits
from geomkit.drawing.look import Look
from geomkit.drawing.page import Group


class Chart(ABC):
    """A panel that draws itself."""

    title: str

    @abstractmethod
    def _draw(self, width: float, look: Look) -> tuple[list[Group], float]: ...
    @abstractmethod
    def _edited(self, edits: Edits) -> Self: ...


def draw_chart(chart: Chart, width: float, look: Look) -> tuple[list[Group], float]:
    """Its groups, with the bottom left corner at the origin, and its height."""
    return chart._draw(width, look)


def edited_chart(chart: Chart, edits: Edits) -> Chart:
    """A copy in the author's words."""
    return chart._edited(edits)
