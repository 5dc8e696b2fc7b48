"""What a plate is made of, and an author's edits to it, as plain data."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Protocol

from geomkit.drawing.look import Look
from geomkit.drawing.page import Group
from geomkit.geometry.shapes import Shape
from geomkit.sketch.base import SketchBase
from geomkit.sketch.items import Failure
from geomkit.sketch.record import Record


@dataclass(frozen=True, eq=False)
class View:
    """One panel's view of a sketch, or of one of its diagrams. Objects are given as such or by name.

    `frame` crops it to these objects, and `only` and `hide` choose what it draws. `scale` is the drawing's
    units to a millimetre of paper, used if it fits. `details=False` leaves crowded points unmagnified,
    and `scale_bar=False` suits a diagram that is not to scale.
    """

    sketch: SketchBase
    _: KW_ONLY
    diagram: str = ""
    title: str | None = None
    frame: Sequence[Shape | str] = ()
    only: Sequence[Shape | str] = ()
    hide: Sequence[Shape | str] = ()
    scale: float | None = None
    max_height: float | None = None
    details: bool = True
    scale_bar: bool = True

    @property
    def _record(self) -> Record:
        return self.sketch._record


class Chart(Protocol):
    """A panel that draws itself: a plot or a flowchart."""

    @property
    def title(self) -> str: ...
    def _draw(self, width: float, look: Look) -> tuple[list[Group], float]: ...


@dataclass
class Edits:
    """Changes made after the layout, so that nothing else moves. Objects are known by name."""

    labels: dict[str, str] = field(default_factory=dict)
    sides: dict[str, float] = field(default_factory=dict)
    hidden: set[str] = field(default_factory=set)
    hidden_steps: set[int] = field(default_factory=set)
    step_captions: dict[int, str] = field(default_factory=dict)
    phrases: dict[str, str] = field(default_factory=dict)  # any other text, by its wording


@dataclass
class Composition:
    """`steps` are the sketch's steps that get a sheet, or None for all."""

    panels: list[View | Chart]
    title: str
    caption: str
    columns: int | None
    steps: tuple[int, ...] | None
    edits: Edits = field(default_factory=Edits)
    failure: Failure | None = None  # why its sketch ends early
