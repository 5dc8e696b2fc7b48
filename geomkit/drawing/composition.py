"""What a plate is made of, as plain data."""

import math
from collections.abc import Collection, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Generic

from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.edits import Edits
from geomkit.errors import InputError
from geomkit.geometry.measures import kind_of
from geomkit.geometry.shapes import Shape
from geomkit.record.items import Failure, Step
from geomkit.record.record import Record, Recorded, SketchT, record_of
from geomkit.record.style import checked_text


@dataclass(frozen=True, eq=False)
class View(Generic[SketchT]):
    """One panel's view of a sketch, or of one of its diagrams. Objects are given as such or by name.

    `frame` crops it to these objects, and `only` and `hide` choose what it draws. `scale` is the drawing's
    units to a millimetre of paper, used if it fits. `details=False` leaves crowded points unmagnified,
    and `scale_bar=False` suits a diagram that is not to scale. `share` is its part of the plate's
    width, and `steps` are the numbers of the steps that get a sheet, if not all do.
    `max_height` is in millimetres, and `title` replaces the diagram's own. A name that the sketch lacks is
    refused when the plate is drawn.

    >>> from geomkit import Plate, Sketch, View
    >>> s = Sketch()
    >>> A, B = s.point("A", 0, 0), s.point("B", 40, 30)
    >>> AB = s.segment(A, B)
    >>> Plate(View(s, title="Whole"), View(s, title="The ends", hide=[AB], scale_bar=False)).save("two.svg")
    """

    sketch: SketchT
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
    share: float | None = None
    steps: Sequence[int] | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.sketch, Recorded):
            raise InputError(f"A view takes a sketch, not {self.sketch!r}.")
        checked_text("diagram", self.diagram)
        if self.title is not None:
            checked_text("title", self.title)
        for name in ("frame", "only", "hide", "steps"):
            chosen = () if name == "steps" and self.steps is None else getattr(self, name)
            if isinstance(chosen, str) or not isinstance(chosen, Collection):
                raise InputError(f"{name} takes a list, not {kind_of(chosen)}.")
        for name, most in (("scale", math.inf), ("max_height", math.inf), ("share", 1)):
            value = getattr(self, name)
            if value is not None and not (isinstance(value, int | float) and 0 < value <= most):
                wanted = "a positive number up to 1" if most == 1 else "a positive number"
                raise InputError(f"{name} must be {wanted}, not {value!r}.")


@dataclass
class Composition:
    panels: list[View | Chart]
    title: str
    caption: str
    columns: int | None
    edits: Edits = field(default_factory=Edits)
    failure: Failure | None = None  # why its sketch ends early
    method_symbols: dict[str, str] = field(default_factory=dict)  # a caption may use any of its method's
    short_caption: str = ""  # without its lists of inputs, for a plate that is short of height
    optional_parts: frozenset[str] = frozenset()  # names to drop or keep that may be meant for other plates

    def set_caption(self, caption: str, short: str = "") -> None:
        self.caption, self.short_caption = caption, short

    @property
    def symbols(self) -> set[str]:
        """Of all the inputs."""
        records = (record_of(view.sketch) for view in self.panels if isinstance(view, View))
        return set(self.method_symbols.values()).union(*(record.symbols().values() for record in records))

    def symbols_in(self, record: Record) -> dict[str, str]:
        """Of one sketch's inputs, by name."""
        return self.method_symbols | record.symbols()

    @property
    def steps(self) -> list[tuple[Record, Step]]:
        """Those that get a sheet, in order. Where no sketch has steps, each counts as one."""
        views = [(view, record_of(view.sketch)) for view in self.panels if isinstance(view, View)]
        chosen = {
            (id(record), step.number): (record, step)
            for view, record in views
            for step in record.steps
            if view.steps is None or step.number in view.steps
        }
        stepless = {
            id(record): (record, Step(1, view.sketch.title)) for view, record in views if view.steps is None
        }
        return list((chosen or stepless).values())
