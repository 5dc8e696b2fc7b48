"""The load line with its pole and rays, and the funicular polygon whose strings are parallel to them."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from functools import reduce
from operator import mul

from geomkit import Couple, Force, Line, Point, Segment, Vector, maximum, where
from geomkit.mechanics.bodies.answers import Answers
from geomkit.mechanics.bodies.live import NOTHING, chosen, or_one, reach_of, total
from geomkit.mechanics.bodies.loading import Action, unused
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase

LAY_OFF = Phrase("Lay the loads off tip to tail, choose a pole {pole}, and rule the rays.")
WHY_RAYS = Phrase(
    "Each load is the sum of two forces along the rays to its ends. Any pole off the loads' lines will do."
)
WHY_STRINGS = Phrase(
    "Each load is replaced by two forces along the strings that meet on its line. Those in the inner strings "
    "cancel in pairs, so only the first and the last are left."
)
_RAY = Phrase("ray")
_STRING = Phrase("string")
_PULL = Phrase("length of ray {number}")
SHIFT = Phrase("shift of the string by {couple}")

# Where a pole may stand, from the middle of the load line. No two are placed alike, so that none tie.
_POLES = [
    Vector(x, y) / 100 for x, y in ((100, 3), (-97, 8), (71, 68), (-66, 72), (69, -70), (-73, -64), (6, 95))
]


class LoadLine:
    """The forces among some loads, tip to tail in the force diagram."""

    def __init__(self, answers: Answers, forces: Sequence[Force]) -> None:
        self.answers, s = answers, answers.board.s
        with answers.forces():
            start = Point(0, 0)
            self.first = answers.board.labelled(start, unused(answers.board, "a"))
            self.corners, self.sides = [self.first], list[Segment]()
            if forces:
                polygon = s.force_polygon(*forces, closed=False, start=self.first)
                self.corners, self.sides = list(polygon.corners), list(polygon.sides)
        self.last = self.corners[-1]
        self.pole, self.rays = self.first, list[Segment]()

    def rule_rays(self, place: Point, label: str) -> None:
        board = self.answers.board
        with self.answers.forces():
            self.pole = board.labelled(place, label)
            for number, corner in enumerate(self.corners, 1):
                with board.s.styled(label=str(number), weight="thin", legend=_RAY()):
                    self.rays.append(board.s.segment(self.pole, corner))

    def place_pole(
        self, loads: Sequence[Action], centre: Point, rails: Sequence[tuple[int, Vector]]
    ) -> Point:
        """A place that is well off the line of every load, and off `rails`: directions through corners.

        A string could not cut a line that its ray lay along. So the place is chosen anew on each replay.
        """
        forces = [load for load in loads if isinstance(load, Force)]
        size = total(abs(force.size) for force in forces)
        if couples := [load for load in loads if isinstance(load, Couple)]:
            arm = reach_of(centre, [load.point for load in loads])
            size = maximum(size, 3 * total(abs(couple.moment) for couple in couples) / arm)
        reach, middle = or_one(size) * 3 / 4, self.first + (self.last - self.first) / 2
        sides = sorted([*enumerate(force.direction for force in forces), *rails], key=lambda side: side[0])
        lines = [side for i, side in enumerate(sides) if not i or not _is_same(sides[i - 1][1], side[1])]
        if len(lines) < 2:
            return middle + (_rightward(lines[0][1].turned()) if lines else _POLES[0]) * reach
        offsets = [((self.corners[i] - middle).cross(way) / reach, way) for i, way in lines]
        best, clearest = _POLES[0], None
        for place in _POLES:
            clear = abs(reduce(mul, (offset - place.cross(way) for offset, way in offsets)))
            if clearest is not None:
                best, clear = chosen(clear > clearest, place, best), maximum(clear, clearest)
            clearest = clear
        return middle + best * reach

    def aside(self, way: Vector) -> Vector:
        """How far to set off a reaction in this direction, so that it doesn't lie on the load line."""
        away = self.first + (self.last - self.first) / 2 - self.pole
        return chosen((self.last - self.first).cross(way) == 0, away / 4, NOTHING)


class Funicular:
    """A polygon that is being ruled, from the ray numbered `ray` from 0."""

    def __init__(self, line: LoadLine, start: Point, ray: int = 0, *, corners_on_plate: bool = True) -> None:
        self._line, self._board, self._corners_on_plate = line, line.answers.board, corners_on_plate
        self.corner, self.ray = start, ray
        self.strings: list[Line] = []

    @property
    def string(self) -> Line:
        """The last so far."""
        return self.strings[-1]

    def through(self, loads: Sequence[Action]) -> None:
        """The couples come first, since it doesn't matter where they act."""
        s = self._board.s
        self._shift([load for load in loads if isinstance(load, Couple)])
        self.go_on_from(self.corner)
        for force in (load for load in loads if isinstance(load, Force)):
            with s.styled(role="construction", dash="dashed"):
                action = s.line_of_action(force)
            self.turn_on(action)

    def turn_on(self, action: Line) -> None:
        """Goes on from where the string cuts a load's line, parallel to the next ray."""
        self.corner = self.cut(action)
        self.ray += 1
        self._rule()

    def cut(self, line: Line) -> Point:
        with self.new_corner():
            return self._board.s.meet(None, self.string, line)

    def go_on_from(self, point: Point) -> None:
        self.corner = point
        self._rule()

    def new_corner(self) -> AbstractContextManager[None]:
        label = self._line.answers.corner_label()
        return (
            self._board.label(label)
            if self._corners_on_plate
            else self._board.s.styled(label=label, visible="steps")
        )

    def _shift(self, couples: Sequence[Couple]) -> None:
        """A couple leaves the force in a string as it is, and moves it sideways."""
        if not couples:
            return
        board, s, ray, number = self._board, self._board.s, self._line.rays[self.ray], self.ray + 1
        pull = board.measure(f"S_{number}", ray.length, self._line.answers.unit, _PULL(number=number))
        about = SHIFT(couple=listed(map(s.label_of, couples)))
        moment = total(couple.moment for couple in couples)
        offset = board.calculate(f"e_{number}", moment / pull, board.length_unit, about)
        with self.new_corner():
            moved = s.lay_off(None, self.corner, -ray.direction.turned(), offset)
        with s.styled(label=f"e_{number}", weight="thin"):
            s.segment(self.corner, moved)
        self.corner = moved

    def _rule(self) -> None:
        with self._board.s.styled(label=str(self.ray + 1), role="outline", colour="blue", legend=_STRING()):
            self.strings.append(self._board.s.parallel(self.corner, self._line.rays[self.ray]))


def _is_same(a: Vector, b: Vector) -> bool:
    """Whether they are parallel by their very formulas, and so for all inputs."""
    return (a.x is b.x and a.y is b.y) or (a.x is (-b).x and a.y is (-b).y)


def _rightward(way: Vector) -> Vector:
    return way * where(way.x < 0, -1, 1)
