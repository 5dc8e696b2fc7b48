"""Constraints in the two forms that solving needs: facts for ruler and compass, and equations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Generic, Protocol, TypeAlias, TypeVar

from geomkit.constraints import rough
from geomkit.constraints.equations import Equation, arms, length
from geomkit.constraints.rough import RoughCircle, RoughFigure, RoughLine, RoughPoint
from geomkit.exact import ONE, ZERO, Real, pi, rough_float
from geomkit.geometry.shapes import Point, Shape
from geomkit.text.sentences import constraints as sentences

K = TypeVar("K", bound=Hashable)

# A point is the slot of the first of those that coincide with it. A line runs from the lesser of two points
# to the greater, or is the horizontal or the vertical through one.
LineKey: TypeAlias = tuple[int, int]
Element: TypeAlias = int | LineKey
Size: TypeAlias = tuple[int, ...]  # a radius's slot, the two ends of a span, or a dimension's slot
Amount: TypeAlias = tuple[tuple[Fraction | int, Size], ...]  # a sum of multiples of sizes

HORIZONTAL, VERTICAL = -1, -2
AXIS: LineKey = (HORIZONTAL, HORIZONTAL)


@dataclass(frozen=True)
class Length:
    """A known length, taken `sign` times. A compass takes it from `span`. It is measured `after` shapes."""

    value: Real
    words: str
    sign: int = 1
    span: tuple[Point, Point] | None = None
    after: tuple[Shape, ...] = ()


@dataclass(eq=False)
class Apart:
    first: int
    second: int
    amount: Amount

    @property
    def pair(self) -> tuple[int, int]:
        return min(self.first, self.second), max(self.first, self.second)

    def other(self, point: int) -> int:
        return self.first + self.second - point


@dataclass(eq=False)
class Offset:
    """The point lies `amount` to the left of the line."""

    point: int
    line: LineKey
    amount: Amount


@dataclass(frozen=True)
class Turn:
    """The line `to` has the direction of `source`, turned anticlockwise by right angles and an `angle`."""

    source: LineKey
    to: LineKey
    quarters: int
    angle: Real | None = None
    words: str = ""

    @property
    def is_upright(self) -> bool:
        """Whether it makes a line horizontal or vertical."""
        return self.source == AXIS and self.angle is None

    def backward(self) -> Turn:
        angle = None if self.angle is None else -self.angle
        return Turn(self.to, self.source, -self.quarters, angle, self.words)


class Classes(Generic[K]):
    """Things that are known to be the same."""

    def __init__(self) -> None:
        self._parent: dict[K, K] = {}

    def __call__(self, member: K) -> K:
        root = member
        while root in self._parent:
            root = self._parent[root]
        while member != root:
            self._parent[member], member = root, self._parent[member]
        return root

    def join(self, first: K, second: K) -> None:
        if (first := self(first)) != (second := self(second)):
            self._parent[second] = first


class Statement(Protocol):
    """A constraint, as a network knows it."""

    def merge(self, net: Network) -> None: ...
    def attach(self, net: Network) -> None: ...
    def lower(self, net: Network) -> list[Equation]: ...


class Network:
    """`hints` are the slots' rough values, which choose the branches."""

    def __init__(self, figure: RoughFigure, constraints: Sequence[Statement], hints: Sequence[float]) -> None:
        self.figure = figure
        self.hints = list(hints[: len(figure.values)])
        self.constants: dict[int, Real] = {}
        self.points, self.sizes = Classes[int](), Classes[Size]()
        self.aparts: dict[int, list[Apart]] = defaultdict(list)
        self.pairs: dict[tuple[int, int], list[Apart]] = defaultdict(list)
        self.offsets: dict[Element, list[Offset]] = defaultdict(list)
        self.turns: dict[LineKey, list[Turn]] = defaultdict(list)
        self.mirrors: dict[Element, list[tuple[int, int, Element]]] = defaultdict(list)  # P, Q and the mirror
        self.on_line: dict[LineKey, dict[int, None]] = defaultdict(dict)
        self.on_circle: dict[int, dict[int, None]] = defaultdict(dict)
        self.lines: dict[LineKey, RoughLine] = {}  # those that constraints name
        self.circles = {circle.slot: circle for circle in figure.curves if isinstance(circle, RoughCircle)}
        self.given_circles = [circle for circle in self.circles.values() if circle.given]
        self.fixed: list[RoughPoint] = []
        self.users: dict[Size, list[Apart | Offset]] = defaultdict(list)
        self._spans: set[Size] = set()
        self._facts: list[Apart | Offset] = []
        self._given: list[tuple[Size, Length]] = []
        self.origin = self.constant(ZERO, ZERO, ONE, ZERO)  # and the point after it, along the x axis
        self.right_angles = self.constant(ZERO, pi / 2, pi, -pi / 2)

        for constraint in constraints:
            constraint.merge(self)
        self.members: dict[int, list[RoughPoint]] = defaultdict(list)
        self._take_in_figure()
        for constraint in constraints:
            constraint.attach(self)
        lowered = [constraint.lower(self) for constraint in constraints]
        self.equations = [(number, equation) for number, own in enumerate(lowered) for equation in own]
        self._join_collinear_lines()
        self._index_sizes()
        self._join_equal_offsets()

    def _take_in_figure(self) -> None:
        for point in sorted(self.figure.points, key=lambda point: point.given):
            self.members[self.point(point)].append(point)
            if point.given:
                self.constants.update({point.slot: point.placed.x, point.slot + 1: point.placed.y})
        for circle in self.circles.values():
            self.on_circle[circle.slot].update(dict.fromkeys(map(self.point, circle.ends)))
            if circle.given:
                self.constants[circle.slot] = circle.given.radius
                self.give((circle.slot,), Length(circle.given.radius, self.size_words((circle.slot,))))

    def _join_collinear_lines(self) -> None:
        for line in [key for key in self.on_line if key[0] >= 0]:
            fewer, more = sorted(line, key=lambda point: len(self.offsets[point]))
            for fact in self.offsets[fewer]:
                if not fact.amount and fact.line != line and more in self.on_line[fact.line]:
                    self.align(fact.line, line)

    def _join_equal_offsets(self) -> None:
        """A line is parallel to the one through two points that are equally far to its left."""
        for line in list(self.on_line):
            first: dict[Amount, int] = {}
            for fact in list(self.offsets[line]):
                other = first.setdefault(fact.amount, fact.point)
                if fact.amount and other != fact.point and self.hint(other) != self.hint(fact.point):
                    self.align(self.through(other, fact.point)[0], line)

    def _index_sizes(self) -> None:
        self.given = {self.sizes(size): known for size, known in reversed(self._given)}
        for fact in self._facts:
            factors: dict[Size, Fraction | int] = defaultdict(int)
            for factor, size in fact.amount:
                factors[self.sizes(size)] += factor
            fact.amount = tuple((factor, size) for size, factor in factors.items() if factor)
            for _, size in fact.amount:
                self.users[size].append(fact)

    def constant(self, *values: Real) -> int:
        first = len(self.hints)
        self.constants.update(enumerate(values, first))
        self.hints.extend(map(rough_float, values))
        return first

    @property
    def unknown(self) -> list[int]:
        return [slot for slot in range(len(self.figure.values)) if slot not in self.constants]

    @cached_property
    def extent(self) -> float:
        """The size of the figure."""
        places = [self.hint(point.slot) for point in self.figure.points]
        lengths = [rough_float(known.value) for known in self.given.values()]
        radii = [self.hints[slot] for slot in self.circles]
        return max([abs(place - places[0]) for place in places] + lengths + radii, default=0) or 1.0

    def is_met(self, equations: Sequence[Equation], values: Sequence[float], misses: Iterable[float]) -> bool:
        """Whether floats meet the equations, with no line or circle shrunk and nothing flown apart."""
        count, least = len(self.figure.values), 1e-8 * self.extent
        reach = self.extent + max(map(abs, self.hints[:count]), default=0)
        return (
            all(abs(miss) < 1e-11 * reach for miss in misses)
            and all(abs(value) < 1e5 * reach for value in values[:count])
            and not self.shrunk(equations, values, least)
            and all(values[slot] > least for slot, circle in self.circles.items() if not circle.given)
        )

    def shrunk(
        self, equations: Sequence[Equation], values: Sequence[float], least: float
    ) -> list[tuple[int, ...]]:
        found = {arm for equation in equations for arm in arms(equation) if arm[0] != self.origin}
        return sorted(arm for arm in found if length(arm, values) <= least)

    def point(self, point: RoughPoint) -> int:
        return self.points(point.slot)

    def hint(self, point: int) -> complex:
        return complex(self.hints[point], self.hints[point + 1])

    def run(self, line: LineKey) -> complex:
        """The line's rough direction."""
        if line[0] < 0:
            return 1 if line[0] == HORIZONTAL else 1j
        return self.hint(line[1]) - self.hint(line[0])

    def words(self, element: Element) -> str:
        if isinstance(element, int):
            return self.members[element][0].words
        if element in self.lines:
            return self.lines[element].words
        if element[0] < 0:
            wording = sentences.HORIZONTAL_THROUGH if element[0] == HORIZONTAL else sentences.VERTICAL_THROUGH
            return wording(point=self.words(element[1]))
        return rough.joined(*(self.members[point][0] for point in element))

    def size_words(self, size: Size) -> str:
        if len(size) == 2:
            return self.words((size[0], size[1]))
        return sentences.RADIUS_OF(circle=self.circles[size[0]].words)

    def through(self, first: int, second: int) -> tuple[LineKey, int]:
        """The line through two points, and −1 if it runs from the second to the first."""
        line = (min(first, second), max(first, second))
        for point in line:
            if point >= 0:
                self.put_on(point, line)
        return line, rough.side(second - first)

    def line(self, line: RoughLine) -> tuple[LineKey, int]:
        key, sense = self.through(self.point(line.start), self.point(line.end))
        if key not in self.lines or line.given:
            self.lines[key] = line
        return key, sense

    def put_on(self, point: int, line: LineKey) -> None:
        if point not in self.on_line[line]:
            self.on_line[line][point] = None
            self.offset(point, line, ())

    def put_on_circle(self, point: RoughPoint, circle: RoughCircle) -> None:
        self.on_circle[circle.slot][self.point(point)] = None
        self.sizes.join((circle.slot,), self.span(point, circle.centre))

    def offset(self, point: int, line: LineKey, amount: Amount) -> None:
        self._facts.append(fact := Offset(point, line, amount))
        self.offsets[point].append(fact)
        self.offsets[line].append(fact)

    def apart(self, first: RoughPoint, second: RoughPoint, amount: Amount) -> None:
        fact = Apart(self.point(first), self.point(second), amount)
        if fact.first != fact.second:
            self._facts.append(fact)
            self.pairs[fact.pair].append(fact)
            self.aparts[fact.first].append(fact)
            self.aparts[fact.second].append(fact)

    def span(self, first: RoughPoint, second: RoughPoint) -> Size:
        """The distance between two points, as a size."""
        size = tuple(sorted((self.point(first), self.point(second))))
        if size not in self._spans:
            self._spans.add(size)
            self.apart(first, second, ((1, size),))
        return size

    def give(self, size: Size, known: Length) -> None:
        self._given.append((size, known))

    def turn(self, turn: Turn) -> None:
        self.turns[turn.source].append(turn)
        self.turns[turn.to].append(turn.backward())

    def align(self, source: LineKey, to: LineKey, *, square: bool = False) -> None:
        """Makes two lines parallel or `square`, each running the way that it roughly does."""
        u, v = self.run(source), self.run(to)
        self.turn(
            Turn(source, to, rough.side(rough.cross(u, v)) if square else 1 - rough.side(rough.dot(u, v)))
        )

    def mirror(self, first: RoughPoint, second: RoughPoint, mirror: Element) -> None:
        fact = (self.point(first), self.point(second), mirror)
        for element in fact:
            self.mirrors[element].append(fact)
