"""The public Sketch."""

from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Self, Unpack, cast

from geomkit.api.plate import Plate, SaveOptions, StrPath
from geomkit.constraints.solution import Solution
from geomkit.constraints.system import Constraints
from geomkit.sketch.items import Entry
from geomkit.sketch.marking import Marking
from geomkit.sketch.replay import ChoiceChangedError
from geomkit.statics.statics import Statics

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from geomkit.api.lesson import Embedded


class Sketch(Statics):
    """A construction, recorded once. Its numbers, proofs, steps and figures are all read from that record."""

    # A method's sketch is built anew for an input that changes its shape, such as a count.
    _rebuild: Callable[["Sketch", Mapping[str, object]], "Sketch"] | None = None
    # A method's inputs, with their units. Those that aren't continuous have None.
    _further_inputs: Mapping[str, str | None] = MappingProxyType({})

    @property
    def mark(self) -> Marking:
        """Dimensions, leaders, supports and the other drafting marks."""
        return Marking(self._record)

    def constraints(self) -> Constraints:
        """Rough objects and constraints, whose `solve()` adds their construction to this sketch."""
        return Constraints(self._record)

    @property
    def solutions(self) -> tuple[Solution, ...]:
        """What each `solve()` reported."""
        return tuple(each.value for each in self._record.all(Entry) if isinstance(each.value, Solution))

    def at(self, /, **inputs: object) -> Self:
        """The same construction for other inputs, on the same branches. A free point takes `P=(x, y)`."""
        known = self._record.parameters
        if self._rebuild and not all(name in known or f"{name}.x" in known for name in inputs):
            return cast(Self, self._rebuild(self, inputs))
        try:
            replayed = self._replayed(inputs, rebuilds=self._rebuild is not None)
        except ChoiceChangedError:
            if not self._rebuild:
                raise
            return cast(Self, self._rebuild(self, inputs))
        if self._rebuild:
            replayed._rebuild, replayed._further_inputs = self._rebuild, self._further_inputs
        return replayed

    def sweep(self, /, **inputs: object) -> "dict[str, NDArray[Any]]":
        """The results for many values of the inputs, given as arrays that broadcast together.

        Returns an array of that shape for each input given, each result, and "status": "ok", or the reason
        why the row is impossible, and then its results are NaN. A result that is a list has one more axis.
        A sketch with no results gives its points' coordinates.
        """
        from geomkit.api.sweep import sweep

        return sweep(self, inputs)

    def save(self, path: StrPath, **options: Unpack[SaveOptions]) -> None:
        """Writes one file, in the format that its suffix names. The options are those of `Plate.save`."""
        Plate(self).save(path, **options)

    def save_steps(self, folder: StrPath, **options: Unpack[SaveOptions]) -> list[Path]:
        """Writes step-01.svg, step-02.svg, … into the folder, and returns their paths."""
        return Plate(self).save_steps(folder, **options)

    def lesson(self, *, height: int = 640, **options: Unpack[SaveOptions]) -> "Embedded":
        """The live lesson, for a notebook, `height` pixels high. To write it to a file, `save` as .html."""
        return Plate(self).lesson(height=height, **options)

    def _repr_svg_(self) -> str:
        return Plate(self)._repr_svg_()
