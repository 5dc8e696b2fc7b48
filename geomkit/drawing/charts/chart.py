"""What a plot and a flowchart have in common. The engine calls these functions, so users see no methods."""

from abc import ABC, abstractmethod
from typing import Self

from geomkit.drawing.charts.series import PlotData
from geomkit.drawing.edits import Edits
from geomkit.drawing.look import Look
from geomkit.drawing.page import Group


class Chart(ABC):
    """A panel that draws itself."""

    title: str

    @abstractmethod
    def _draw(self, width: float, look: Look, squeeze: float | None) -> tuple[list[Group], float]: ...
    @abstractmethod
    def _edited(self, edits: Edits) -> Self: ...

    def _plotted(self) -> PlotData | None:
        return None


def draw_chart(
    chart: Chart, width: float, look: Look, squeeze: float | None = None
) -> tuple[list[Group], float]:
    """Its groups, with the bottom left corner at the origin, and its height.

    With a `squeeze` it is set tightly, at about that share of its usual height if it can be.
    """
    return chart._draw(width, look, squeeze)


def plotted_in(chart: Chart) -> PlotData | None:
    """None unless it is a plot."""
    return chart._plotted()


def edited_chart(chart: Chart, edits: Edits) -> Chart:
    """A copy in the author's words."""
    return chart._edited(edits)
