"""The public Flowchart: a column of boxes, with arrows that loop back or skip ahead."""

from copy import copy
from dataclasses import replace
from typing import Self

from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.charts.flowchart_layout import FlowchartLayout, Jump, Node
from geomkit.drawing.edits import Edits, reworded, step_caption
from geomkit.drawing.look import Look
from geomkit.drawing.page import Group
from geomkit.errors import InputError, UnknownNameError
from geomkit.geometry.shapes import Point
from geomkit.record.record import Recorded, record_of
from geomkit.record.style import checked_text
from geomkit.text.lists import COMMA, chained
from geomkit.text.sentences.drawing import FLOWCHART_GIVENS, FLOWCHART_RESULTS

KINDS = ("process", "decision", "data", "terminal")
_MOST_LISTED = 16


class Flowchart(Chart):
    """A flowchart, to be a panel of a `Plate`. Each box follows the one before it.

    Boxes are added from the top down, and every method returns the flowchart.

    >>> from geomkit import Flowchart, Plate
    >>> chart = Flowchart().box("Read the inputs", kind="data").box("Wear one step", name="step")
    >>> chart = chart.box("Limit reached?", kind="decision", name="limit").arrow("limit", "step", "no")
    >>> Plate(chart.box("Stop", kind="terminal", arrow="yes")).save("program.svg")
    """

    def __init__(self, title: str = "") -> None:
        self.title = checked_text("title", title)
        self._nodes: tuple[Node, ...] = ()
        self._jumps: tuple[Jump, ...] = ()
        self._symbols: tuple[str, ...] = ()

    @classmethod
    def of(cls, sketch: Recorded, *, title: str = "") -> Self:
        """The sketch's givens, a box for each step with the points that it finds, and its results.

        Raises `InputError` if the sketch has no steps. A list of more than 16 names is cut short.

        >>> from geomkit import Flowchart, Sketch
        >>> s = Sketch()
        >>> A, B = s.point("A", 0, 0), s.point("B", 40, 0)
        >>> with s.step("Halve AB."):
        ...     M = s.midpoint("M", A, B)
        >>> chart = Flowchart.of(s, title="The midpoint")
        """
        if not isinstance(sketch, Recorded) or not sketch.steps:
            raise InputError("Flowchart.of takes a sketch that has steps: `with sketch.step(...)`.")
        chart, record = cls(title), record_of(sketch)
        chart._symbols = (*record.named, *record.parameters, *record.results)
        points: dict[int, list[str]] = {}
        for entry in record.visible_entries:
            if entry.name and entry.style.label != "" and isinstance(entry.value, Point):
                points.setdefault(entry.step, []).append(entry.name)
        inputs = [name for name in record.first_uses() if name.rpartition(".")[0] not in record.named]
        if given := _listed(inputs + points.get(0, [])):
            chart._nodes += (Node(FLOWCHART_GIVENS(names=given), "data"),)
        for step in record.steps:
            found = _listed(points.get(step.number, []))
            chart._nodes += (Node(step.caption, "process", step=step.number, remark=found),)
        in_steps = [name for name, result in record.results.items() if result.step]
        if results := in_steps or list(record.results):
            chart._nodes += (Node(FLOWCHART_RESULTS(names=_listed(results)), "data"),)
        return chart

    def box(
        self,
        text: str,
        *,
        kind: str = "process",
        name: str | None = None,
        arrow: str = "",
        beside: str | None = None,
    ) -> Self:
        """Adds a box: a "process", a "decision", "data" or a "terminal". `name` lets arrows find it.

        `arrow` is the word on the arrow into it. With `beside`, it branches off to the right of that box.
        A row holds two boxes at most, and no two boxes share a name.
        """
        if kind not in KINDS:
            raise UnknownNameError.among("kind of box", kind, KINDS)
        if name is not None and checked_text("name", name) in [node.name for node in self._nodes]:
            raise InputError(f"There is already a box named {name!r}.")
        if beside is not None and (self._named(beside).beside or beside in [n.beside for n in self._nodes]):
            raise InputError(f"There is no room beside the box {beside!r}: a row holds two boxes.")
        self._nodes += (Node(checked_text("text", text), kind, name, checked_text("arrow", arrow), beside),)
        return self

    def arrow(self, start: str, stop: str, label: str = "") -> Self:
        """An arrow between two named boxes of the main column: a loop back, or a skip ahead.

        Both boxes must have been added. `label` stands where the arrow starts.
        """
        for name in (start, stop):
            if self._named(name).beside:
                raise InputError(f"The box {name!r} stands beside the column, and takes no more arrows.")
        if start == stop:
            raise InputError(f"An arrow joins two boxes, and this one has {start!r} at both ends.")
        self._jumps += (Jump(start, stop, checked_text("label", label)),)
        return self

    def _named(self, name: str) -> Node:
        named = {node.name: node for node in self._nodes if node.name is not None}
        if name not in named:
            raise UnknownNameError.among("box", name, named)
        return named[name]

    def _edited(self, edits: Edits) -> Self:
        edited = copy(self)
        edited._nodes = tuple(
            replace(
                node,
                text=step_caption(node.step, node.text, edits),
                arrow=reworded(node.arrow, edits),
                remark=reworded(node.remark, edits),
            )
            for node in self._nodes
            if node.step not in edits.hidden_steps
        )
        edited._jumps = tuple(replace(jump, label=reworded(jump.label, edits)) for jump in self._jumps)
        return edited

    def _draw(self, width: float, look: Look, squeeze: float | None) -> tuple[list[Group], float]:
        if not self._nodes:
            raise InputError("A flowchart needs at least one box.")
        return FlowchartLayout(self._nodes, self._jumps, self._symbols, width, look, squeeze).drawn()


def _listed(names: list[str]) -> str:
    return chained([*names[:_MOST_LISTED], "…"] if len(names) > _MOST_LISTED else names, COMMA)
