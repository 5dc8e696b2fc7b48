"""The points, lines, directions and lengths that are known so far, and what follows from each."""

import heapq
from collections import ChainMap, defaultdict, deque
from collections.abc import Iterable, MutableMapping
from dataclasses import replace

from geomkit.constraints.locus import Locus
from geomkit.constraints.network import Amount, Apart, Element, Length, LineKey, Network, Offset, Size, Turn
from geomkit.constraints.plan import GUIDE, Move, Plan
from geomkit.exact import ZERO, Real, number
from geomkit.geometry.operation import Tool
from geomkit.geometry.shapes import Point, Shape
from geomkit.record.wording import has_article
from geomkit.text.sentences import constraints as sentences

NOTHING = Length(ZERO, "0")


class Frame:
    """What is known so far. A frame with a `parent` is a trial figure, built out of place."""

    def __init__(self, net: Network, plan: Plan, parent: "Frame | None" = None) -> None:
        self.net, self.plan, self.parent = net, plan, parent
        self.points: dict[int, Point] = {}
        self.lines: dict[LineKey, Locus] = {}
        self.headings: dict[LineKey, Turn | None] = {}  # how each known direction follows from another
        self.lengths: MutableMapping[Size, Length] = ChainMap({}, parent.lengths) if parent else {**net.given}
        self.slides = False  # a trial figure that keeps its parent's directions
        self.known_at: dict[int | Size, int] = {}  # the move that settled a point or a size
        self.made: dict[object, Locus | None] = {}  # loci, by the facts that gave them
        self.trial_loci: dict[int, list[Locus]] = defaultdict(list)
        self.trial_offsets: dict[LineKey, list[tuple[int, Length]]] = defaultdict(list)
        self.called: dict[int, str] = {}  # the words for each placed point, by its id
        self.borrowed: dict[Element, str] = {}
        self.on_one_locus: dict[int, None] = {}
        self.postponed: dict[int, None] = {}  # points that no two loci fix cleanly yet
        self._queue: list[tuple[bool, Element]] = []
        self._queued: set[Element] = set()

    def unplaced(self) -> list[int]:
        return [point for point in self.net.members if point not in self.points]

    def is_complete(self) -> bool:
        radii = (self.net.sizes((slot,)) for slot in self.net.circles)
        return len(self.points) == len(self.net.members) and all(size in self.lengths for size in radii)

    def woken(self) -> Element | None:
        """The next point or line to look at, if any."""
        if not self._queue:
            return None
        _, element = heapq.heappop(self._queue)
        self._queued.discard(element)
        return element

    def wake(self, elements: Iterable[Element]) -> None:
        """Lines go first, to give their points the simpler loci. Points go in the order of their placing."""
        for element in elements:
            if element not in self._queued and element not in self.points and element not in self.lines:
                self._queued.add(element)
                heapq.heappush(self._queue, (isinstance(element, int), element))

    def words(self, element: Element) -> str:
        """In a trial figure a point is starred, unless it is one of the real figure."""
        if element in self.borrowed:
            return self.borrowed[element]
        words = self.net.words(element)
        if self.parent is None:
            return words
        if isinstance(element, int):
            return f"{words}*"
        return sentences.TRIAL(name=words.partition(" ")[2] if has_article(words) else words)

    def both(self, first: Element, second: Element) -> dict[str, str]:
        """The fields of a phrase about two points or lines."""
        return {"first": self.words(first), "second": self.words(second)}

    def borrow(self, point: int, shape: Point) -> None:
        """Lets a point of the real figure serve in this trial figure."""
        assert self.parent is not None
        self.borrowed[point] = self.parent.called[id(shape)]
        self.place(point, shape)

    def step(self, caption: str, *shapes: Shape, tool: Tool | None = None, why: str = "") -> Move:
        move = Move(caption, list(shapes), tool, why=why)
        if self.parent:
            self.plan.aside(move)
        else:
            self.plan.moves.append(move)
        return move

    def found(self, point: int, shape: Point, caption: str, why: str) -> None:
        """Takes a step that makes a point."""
        self.step(caption, shape, why=why)
        self.place(point, shape)

    def place(self, point: int, shape: Point) -> None:
        """Notes a point that the latest step has made, or one that was there before."""
        self.points[point] = shape
        self.known_at[point] = len(self.plan.moves) - 1
        self.called[id(shape)] = self.words(point)
        if self.parent and point not in self.borrowed:
            self.plan.present(shape, None, replace(GUIDE, label=self.words(point)))
        self._notice(point)
        for fact in self.net.aparts[point]:
            self.wake([fact.other(point)])
            self._measure(fact)

    def place_line(self, line: LineKey, locus: Locus) -> None:
        self.lines[line] = locus
        self.head(line)
        self._notice(line)

    def _notice(self, element: Element) -> None:
        for fact in self.net.offsets[element]:
            self.wake((fact.point, fact.line))
            self._measure(fact)
        for mirrored in self.net.mirrors[element]:
            self.wake(mirrored)

    def head(self, line: LineKey) -> None:
        """Notes that a line's direction is known, and so are all that follow from it."""
        if line in self.headings:
            return
        self.headings[line] = None
        waiting = deque([line])
        while waiting:
            source = waiting.popleft()
            for turn in self.net.turns[source]:
                if turn.to not in self.headings:
                    before = self.headings[source]
                    if before and before.is_upright and turn.angle is None and not self.parent:
                        turn = Turn(before.source, turn.to, before.quarters + turn.quarters)
                    self.headings[turn.to] = turn
                    waiting.append(turn.to)
                    self.wake([turn.to])

    def length(self, amount: Amount) -> Length | None:
        if not amount:
            return NOTHING
        if any(size not in self.lengths for _, size in amount):
            return None
        if len(amount) == 1:
            factor, known = amount[0][0], self.lengths[amount[0][1]]
            if abs(factor) != 1:
                words = (sentences.HALF if -1 < factor < 1 else sentences.TWICE)(length=known.words)
                known = Length(known.value * abs(factor), words, after=known.after)
            return known if factor > 0 else replace(known, sign=-1)
        parts = [self.length((term,)) or NOTHING for term in amount]
        return Length(
            sum((part.value * part.sign for part in parts), ZERO),
            " ".join(f"{'+' if part.sign > 0 else '−'} {part.words}" for part in parts).removeprefix("+ "),
            after=tuple(shape for part in parts for shape in part.after),
        )

    def settle(self, size: Size, length: Length) -> None:
        """Notes a length that has become known, and those that follow from it."""
        waiting = [(size, length)]
        while waiting:
            size, length = waiting.pop()
            if size not in self.lengths:
                self.lengths[size] = length
                self.known_at[size] = len(self.plan.moves) - 1
                waiting.extend(self.follow(size))

    def follow(self, size: Size) -> list[tuple[Size, Length]]:
        found = []
        for fact in self.net.users[size]:
            if isinstance(fact, Offset):
                self.wake((fact.point, fact.line))
                found.append(self._measured(fact))
            else:
                self.wake((fact.first, fact.second))
                found.extend(map(self._measured, self.net.pairs[fact.pair]))
        return [measure for measure in found if measure]

    def _measure(self, fact: Apart | Offset) -> None:
        if found := self._measured(fact):
            self.settle(*found)

    def _measured(self, fact: Apart | Offset) -> tuple[Size, Length] | None:
        """The one size of a fact that is still unknown, where the rest of it can be measured."""
        unknown = [term for term in fact.amount if term[1] not in self.lengths]
        if len(unknown) != 1 or (whole := self._whole(fact)) is None:
            return None
        [(factor, size)] = unknown
        if fact.amount == ((1, size),):
            return size, whole
        rest = self.length(tuple(term for term in fact.amount if term[1] != size)) or NOTHING
        value = (whole.value - rest.value * rest.sign) / number(factor)
        words = whole.words if abs(factor) == 1 and rest is NOTHING else self.net.size_words(size)
        return size, Length(value, words, after=whole.after + rest.after)

    def _whole(self, fact: Apart | Offset) -> Length | None:
        if isinstance(fact, Offset):
            if fact.point not in self.points or fact.line not in self.lines:
                return None
            point, line = self.points[fact.point], self.lines[fact.line]
            words = sentences.DISTANCE_BETWEEN(point=self.words(fact.point), line=self.words(fact.line))
            return Length(line.leftward(point), words, after=(point, line.shape))
        if fact.first in self.points and fact.second in self.points:
            span = self.points[fact.first], self.points[fact.second]
            words = "".join(map(self.words, fact.pair)) if self.parent else self.words(fact.pair)
            return Length((span[1] - span[0]).length, words, span=span, after=span)
        return next(filter(None, (self.length(other.amount) for other in self.net.pairs[fact.pair])), None)

    def values(self) -> dict[int, Real]:
        """The slots that are known."""
        net, known = self.net, {}
        for point, shape in self.points.items():
            for member in net.members[point]:
                known[member.slot], known[member.slot + 1] = shape
        for slot in net.circles:
            if length := self.lengths.get(net.sizes((slot,))):
                known[slot] = length.value
        return known | net.constants
