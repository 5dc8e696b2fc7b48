"""What every method needs of the sketch that it draws on: names, units, results and supports."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from itertools import count
from string import ascii_uppercase
from typing import TypeVar

from geomkit import Couple, Force, InputError, Point, Real, Sketch, Vector
from geomkit.mechanics.present import present_place, present_sign
from geomkit.mechanics.supports import Clamp, Load, Pin, Roller, Slider, Slot
from geomkit.text.phrase import Phrase
from geomkit.text.unit_algebra import decades, powers_of

Kind = TypeVar("Kind")

_FORCE_UNITS = ("N", "kN", "MN", "daN", "kgf", "tf", "lbf", "kip")
_PARTED = Phrase("{point} and the point that was given in its place have parted")


def members_of(what: str, given: object, *kinds: type[Kind]) -> list[Kind]:
    """A list that a user gave, checked."""
    allowed = ", ".join(kind.__name__ for kind in kinds)
    if isinstance(given, str) or not isinstance(given, Iterable) or isinstance(given, Point | Vector):
        raise InputError(f"The {what} must be a list, not {given!r}. Each is one of: {allowed}.")
    for member in (members := list(given)):
        if not isinstance(member, kinds):
            raise InputError(f"The {what} can't include {member!r}. Each is one of: {allowed}.")
    return members


class Board:
    """One use of a method. Its objects have labels but no names, and its results share a prefix.

    So it takes no name that the user may want later, and a sketch can hold several problems.
    """

    def __init__(self, sketch: Sketch, method: str) -> None:
        if not isinstance(sketch, Sketch):
            raise InputError(f"{method} takes a Sketch first, not {sketch!r}.")
        self.s = sketch
        taken = {name.partition(".")[0] for name in sketch.results if "." in name}
        self.prefix = next(name for n in count(1) if (name := f"{method}{n if n > 1 else ''}") not in taken)
        self.length_unit = sketch.unit_of(Point(0, 0))
        self._letters: dict[int, tuple[Point, str]] = {}  # the point is kept, so that its id lasts
        self._used = set(sketch.points)
        self._lines: set[str] = set()

    def name(self, point: Point) -> str:
        """Its label. One that has none is given a free letter, which `mark_letters` draws."""
        if label := self.s.label_of(point):
            return label
        if id(point) not in self._letters:
            self._letters[id(point)] = point, self.free_letter()
        return self._letters[id(point)][1]

    def free_letter(self, *preferred: str) -> str:
        """A label that no named point has, and that this method hasn't given yet."""
        numbered = (f"{letter}{n or ''}" for n in count() for letter in preferred or ascii_uppercase)
        self._used.add(letter := next(label for label in numbered if label not in self._used))
        return letter

    def mark_letters(self) -> None:
        """Draws the letters that `name` has given. Call it once, in the first step."""
        for point, letter in self._letters.values():
            self.labelled(point, letter)

    def label(self, label: str) -> AbstractContextManager[None]:
        """For what is built inside the block."""
        return self.s.styled(label=label)

    def labelled(self, point: Point, label: str) -> Point:
        with self.label(label):
            return self.s.point(None, point)

    def diagram(
        self, name: str, title: str = "", unit: str | None = None, *, scale_bar: bool = True
    ) -> AbstractContextManager[None]:
        return self.s.diagram(f"{self.prefix}.{name}", title=title, unit=unit, scale_bar=scale_bar)

    def calculate(self, symbol: str, value: Real, unit: str = "", about: str = "", *, name: str = "") -> Real:
        """A line of the calculation. It is the result "prefix.symbol", or "prefix.name"."""
        return self.s.calculate(self._result(name or symbol), value, unit=unit, about=about, symbol=symbol)

    def measure(self, symbol: str, value: Real, unit: str = "", about: str = "", *, name: str = "") -> Real:
        """As `calculate`, for a value that is read off the drawing, and so has no formula to show."""
        return self.s.calculate(
            self._result(name or symbol), value, unit=unit, about=about, symbol=symbol, measured=True
        )

    def _result(self, stem: str) -> str:
        self._lines.add(own := next(n for i in count() if (n := stem + "'" * i) not in self._lines))
        return f"{self.prefix}.{own}"

    def force_unit(self, loads: Sequence[Load]) -> str:
        """That of the loads, or N if none has one. Loads in two units are refused."""
        units = list(dict.fromkeys(filter(None, map(self._unit_of_load, loads))))
        if units[1:]:
            raise InputError(
                f"The loads are in {units[0]} and in {units[1]}. Give forces in one unit, and couples and "
                f"spread loads in that unit with {self.length_unit}. Nothing is converted."
            )
        return units[0] if units else "N"

    def moment_unit(self, force_unit: str) -> str:
        return "·".join(filter(None, (force_unit, self.length_unit))) if self.length_unit else ""

    def _unit_of_load(self, load: Load) -> str:
        if isinstance(load, Force):
            return self.s.unit_of(load)
        quantity, link = (load, "·") if isinstance(load, Couple) else (load.intensity, "/")
        if not (unit := self.s.unit_of(quantity)) or not self.length_unit:
            return ""
        for force in _FORCE_UNITS:
            if decades(powers_of(unit), powers_of(f"{force}{link}{self.length_unit}")) == 0:
                return force
        raise InputError(
            f"A {type(load).__name__} is in {unit}, but the sketch's lengths are in {self.length_unit}. "
            f"Give it in N{link}{self.length_unit} or kN{link}{self.length_unit}. Nothing is converted."
        )

    def draw_support(
        self, support: Pin | Roller | Clamp | Slider | Slot, body: complex | None = None
    ) -> None:
        """`body` is the present middle of the body, which a pin's ground or a clamp's wall avoids."""
        mark, at = self.s.mark, support.point
        away = -1j if body is None else present_place(at) - body
        match support:
            case Roller():
                mark.roller(at, toward=-support.normal)
            case Slider():
                way = present_place(support.direction)
                mark.slider(at, along=support.direction * (-1 if (way.real, way.imag) < (0, 0) else 1))
            case Slot():
                mark.slot(at, along=support.line[1] - support.line[0])
            case Pin():
                mark.support(at, toward=(0, 1 if away.imag > abs(away.real) else -1))
            case Clamp():
                way = max((-1 + 0j, 1 + 0j, -1j, 1j), key=lambda axis: (away / axis).real)
                mark.clamp(at, toward=(round(way.real), round(way.imag)))


class Places:
    """Numbers the distinct points of a problem. Points that are now in one place count as one."""

    def __init__(self, board: Board) -> None:
        self._board = board
        self.points: list[Point] = []
        self._by_id: dict[int, tuple[Point, int]] = {}
        self._by_place: dict[complex, list[int]] = {}
        self._twins: list[tuple[Point, Point]] = []

    def add(self, point: Point) -> int:
        if (index := self.find(point)) is None:
            self._by_place.setdefault(present_place(point), []).append(index := len(self.points))
            self.points.append(point)
        elif id(point) not in self._by_id:
            self._twins.append((self.points[index], point))
        self._by_id[id(point)] = point, index
        return index

    def find(self, point: Point) -> int | None:
        if not isinstance(point, Point):
            raise InputError(f"Expected a point, not {point!r}.")
        if id(point) in self._by_id:
            return self._by_id[id(point)][1]
        near = self._by_place.get(present_place(point), ())
        return next((i for i in near if not present_sign(_gap(self.points[i], point))), None)

    def require_together(self) -> None:
        """Records that the points which were taken for one stay so. Call it once, after the last `add`."""
        for point, twin in self._twins:
            self._board.s.require(_gap(point, twin) == 0, _PARTED(point=self._board.name(point)))


def _gap(a: Point, b: Point) -> Real:
    return (b - a).dot(b - a)
