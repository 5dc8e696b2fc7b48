"""The funicular polygon under a beam, from the load line to the closing ray."""

from cmath import phase
from collections.abc import Sequence
from itertools import accumulate
from math import degrees

from geomkit import Couple, Force, Line, Mark, Point, Real, Segment, Vector, maximum, number, where
from geomkit.mechanics.beams.crosswise import Weight, least_gap
from geomkit.mechanics.beams.sections import Reading, Section, Turn
from geomkit.mechanics.beams.span import Span
from geomkit.mechanics.bodies.answers import Answers
from geomkit.mechanics.bodies.closing import CLOSE, CLOSING_LINE, CLOSING_RAY, WHY_CLOSE
from geomkit.mechanics.bodies.funicular import LAY_OFF, SHIFT, WHY_RAYS, WHY_STRINGS, Funicular, LoadLine
from geomkit.mechanics.bodies.live import ZERO, greatest, least, or_one, total
from geomkit.mechanics.bodies.loading import numbered, unused
from geomkit.mechanics.present import present_place, present_sign, present_value
from geomkit.text.phrase import Phrase

_PREPARE = Phrase("Find the loads across the beam.")
_WHY_PREPARE = Phrase(
    "Only the part of a force that is square to the beam bends it. A spread load is cut into strips at the "
    "other loads and the supports, and each strip acts as its weight would at its middle."
)
_ACROSS = Phrase("part of {load} across the beam")
_WIDTH = Phrase("level width of a strip")
_STRIP = Phrase("weight of a strip of the spread load")
_POLE_DISTANCE = Phrase("pole distance")
_STRINGS = Phrase("Rule the funicular polygon under the beam, each string parallel to its ray.")
_OUT_OF_ORDER = Phrase(
    "The loads are no longer in the order of the load line, so some strings run backward. The tinted figure "
    "is their sum."
)
_PULL = Phrase("Carry the first and the last string to the line through the clamp.")
_WHY_PULL = Phrase("The polygon of a cantilever doesn't close. The gap, times H, is the clamp's couple.")


class Polygon:
    """Its steps come in order below. `holds` are the places of the two supports, or of the clamp."""

    def __init__(
        self, answers: Answers, span: Span, weights: Sequence[Weight], holds: Sequence[Point]
    ) -> None:
        self._answers, self._board, self._span, self._weights = answers, answers.board, span, weights
        self._holds, self._turns = holds, list[Turn]()
        self._forces: dict[int, Force] = {}
        self._verticals: dict[int, Line] = {}

    def find_loads(self) -> None:
        """It takes a step only if there is something to work out."""
        s, weights = self._board.s, self._weights
        if all(weight.source and not self._slant(weight) for weight in weights):
            self._make_forces()
        else:
            with s.step(_PREPARE(), why=_WHY_PREPARE()):
                self._make_forces()

    def rule_rays(self) -> None:
        board, s, span = self._board, self._board.s, self._span
        pole = unused(board, "O", "P")
        with s.step(LAY_OFF(pole=pole), why=WHY_RAYS()):
            self.line = line = LoadLine(self._answers, list(self._forces.values()))
            self._label(line.sides)
            for side in line.sides:
                s.style(side, visible="step")
            self._drops = list(accumulate((force.size for force in self._forces.values()), initial=ZERO))
            self._level = self._pole_level()
            self.distance = board.measure("H", self._pole_distance(), self._answers.unit, _POLE_DISTANCE())
            level = line.first - span.up * self._level
            line.rule_rays(level + span.along * self.distance, pole)
            with self._answers.forces():
                foot = line.first - span.up * maximum(*self._drops)
                s.mark.dimension(
                    foot, foot + span.along * self.distance, "H", offset=-7 * present_sign(span.hand)
                )
        # Beside the beam the diagram is small, so from here on its loads go without their sizes.
        with self._answers.forces(), s.styled(weight="medium"):
            sides = zip(line.sides, self._forces.values(), strict=True)
            self._label([s.mark.arrow(side.start, side.end, s.label_of(force)) for side, force in sides])

    def rule_strings(self, top: Real) -> Real:
        """The polygon stays under the height `top`. Returns the height of its lowest point."""
        board, s, span = self._board, self._board.s, self._span
        heights = self._heights(self.distance)
        begin = top - greatest(heights)
        with s.step(_STRINGS(), why=WHY_STRINGS()):
            with board.label(self._answers.corner_label()), s.styled(visible="steps"):
                self._start = s.lay_off(None, self._holds[0], -span.up, -begin)
            self._funicular = polygon = Funicular(self.line, self._start, corners_on_plate=False)
            polygon.go_on_from(self._start)
            for index, weight in enumerate(self._weights):
                before, tail = polygon.string, self.line.corners[polygon.ray]
                self._pass(index, weight)
                self._turn(weight.x, before, polygon.string, -1, tail, self.line.corners[polygon.ray])
            s.style(s.mark.remark(_OUT_OF_ORDER()), when=least_gap(self._weights) >= 0, visible=False)
        return begin + least(heights)

    def close(self) -> Point:
        """Gives the point of the load line between the two reactions."""
        board, s, line, polygon = self._board, self._board.s, self.line, self._funicular
        with s.step(CLOSE(), why=WHY_CLOSE()):
            self._vertical(self._holds[0])
            end = polygon.cut(self._vertical(self._holds[1]))
            with s.styled(role="outline", colour="red", legend=CLOSING_LINE()):
                closing = s.segment(self._start, end)
                with self._answers.forces(), s.styled(legend=CLOSING_RAY()):
                    ray = s.parallel(line.pole, closing)
            with self._answers.forces():
                with s.styled(role="construction"):
                    rail = s.parallel(line.first, self._span.up)
                with board.label(unused(board, "b", "c", "d")):
                    corner = s.meet(None, ray, rail)
        first, second = map(self._span.x_of, self._holds)
        self._turn(first, polygon.strings[0], closing, 1, corner, line.first)
        self._turn(second, closing, polygon.string, 1, line.last, corner)
        return corner

    def open_gap(self) -> Real:
        """In place of `close`, for a clamp. Gives the height of the first string above the last, there."""
        s, line, polygon = self._board.s, self.line, self._funicular
        with s.step(_PULL(), why=_WHY_PULL()):
            end = polygon.cut(self._vertical(self._holds[0]))
            with s.styled(role="outline", colour="red"):
                s.segment(self._start, end)
            gap = self._board.measure("y", (self._start - end).dot(self._span.up), self._board.length_unit)
        self._turn(
            self._span.x_of(self._holds[0]), polygon.strings[0], polygon.string, 1, line.last, line.first
        )
        return gap

    def aside(self, row: int) -> Vector:
        """How far off to draw a reaction, to clear the loads' labels. Two that overlap stand in two rows."""
        first, second = self._turns[-2 if len(self._holds) == 2 else -1].side, self._turns[-1].side
        return -self._span.along * (self.distance * where(first * second < 0, 2 + row, 2) / 5)

    def reading(self) -> Reading:
        return Reading(self.distance, self._turns, [weight for weight in self._weights if not weight.source])

    def base_height(self, at: Section) -> Real:
        """Of the line that intercepts are measured to: the closing line, and the outer strings beyond it."""
        held = self._turns[len(self._weights) :]
        first = self._height(self._funicular.strings[0], at.x)
        return first + total(turn.gain(at) for turn in held)

    def _label(self, sides: Sequence[Segment | Mark]) -> None:
        """Away from the rays, and with a prime while only a part of the load is across the beam."""
        s, along = self._board.s, self._span.along
        away = round(degrees(phase(present_place(-along))))
        for index, side in zip(self._forces, sides, strict=True):
            s.style(side, side=away)
            if isinstance(load := self._weights[index].source, Force):
                s.style(side, when=load.direction.dot(along) != 0, label=f"{s.label_of(load)}'")

    def _slant(self, weight: Weight) -> bool:
        load = weight.source
        return isinstance(load, Force) and bool(present_sign(load.direction.dot(self._span.along)))

    def _make_forces(self) -> None:
        board, s, span, unit = self._board, self._board.s, self._span, self._answers.unit
        strips = iter(numbered(board, "Q", sum(not weight.source for weight in self._weights)))
        for index, weight in enumerate(self._weights):
            if isinstance(weight.source, Couple):
                continue
            label = s.label_of(weight.source) if weight.source else next(strips)
            if not weight.source:
                for width in {id(width): width for width in weight.widths}.values():
                    board.measure(f"l{label[1:]}", width, board.length_unit, _WIDTH())
                board.calculate(label, weight.size, unit, _STRIP())
            elif self._slant(weight):
                board.measure(label := f"{label}'", weight.size, unit, _ACROSS(load=label[:-1]))
            with s.styled(label=label, push=True, dash="dashed", visible=False if weight.source else "steps"):
                self._forces[index] = s.force(None, span.at(weight.x), weight.size, -span.up)

    def _pass(self, index: int, weight: Weight) -> None:
        board, s, polygon = self._board, self._board.s, self._funicular
        if weight.source is None:
            with s.styled(role="construction", dash="dashed", visible="steps"):
                middle = s.line_of_action(self._forces[index])
            polygon.turn_on(middle)
        elif isinstance(weight.source, Force):
            polygon.turn_on(self._vertical(weight.source.point))
        else:
            corner = polygon.cut(self._vertical(weight.source.point))
            about = SHIFT(couple=s.label_of(weight.source))
            shift = board.calculate(
                f"e_{polygon.ray + 1}", weight.couple / self.distance, board.length_unit, about
            )
            with polygon.new_corner():
                moved = s.lay_off(None, corner, self._span.up, shift)
            polygon.go_on_from(moved)

    def _vertical(self, point: Point) -> Line:
        if (key := id(self._span.x_of(point))) not in self._verticals:
            with self._board.s.styled(role="construction"):
                self._verticals[key] = self._board.s.perpendicular(point, (self._span.start, self._span.end))
        return self._verticals[key]

    def _turn(
        self, x: Real, before: Line | Segment, after: Line | Segment, sense: int, tail: Point, head: Point
    ) -> None:
        jump = self._height(after, x) - self._height(before, x)
        slope = self._slope(after) - self._slope(before)
        self._turns.append(Turn(x, sense * jump, sense * slope, (head - tail).dot(self._span.up)))

    def _slope(self, line: Line | Segment) -> Real:
        return line.direction.dot(self._span.up) / line.direction.dot(self._span.along)

    def _height(self, line: Line | Segment, x: Real) -> Real:
        span = self._span
        run = x - (line.start - span.start).dot(span.along)
        return span.height_of(line.start) + self._slope(line) * run

    def _pole_level(self) -> Real:
        """How far down the load line the pole stands: where the base of the figure comes out nearly level."""
        if len(self._holds) == 2:
            return (greatest(self._drops) + least(self._drops)) / 2
        is_far_end = 2 * present_value(self._span.x_of(self._holds[0])) > present_value(self._span.length)
        return self._drops[0 if is_far_end else -1]

    def _pole_distance(self) -> Real:
        """A round share of the loads, which makes the polygon about a third as deep as it is long."""
        length = self._span.length
        size = or_one(total(abs(weight.size) + abs(weight.couple) / length for weight in self._weights))
        heights = [present_value(height) for height in self._heights(size)]
        wanted = 3 * (max(heights) - min(heights)) / present_value(length)
        return size * number(min((0.4, 0.5, 0.6, 0.8, 1, 1.5, 2, 3), key=lambda share: abs(share - wanted)))

    def _heights(self, distance: Real) -> list[Real]:
        """Those that the corners will have above the start. They only place the polygon on the sheet."""
        x, y, drop = self._span.x_of(self._holds[0]), ZERO, ZERO
        heights = [y, self._level * x / distance]
        for weight in [*self._weights, Weight(self._span.x_of(self._holds[-1])), Weight(self._span.length)]:
            y += (drop - self._level) * (weight.x - x) / distance
            heights += [y, y := y + weight.couple / distance]
            x, drop = weight.x, drop + weight.size
        return heights
