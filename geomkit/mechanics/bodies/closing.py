"""Shares loads between a pivot and a line of action: by three forces through a point, or by a polygon."""

from collections.abc import Sequence
from typing import NamedTuple

from geomkit import Force, Line, Point, Vector
from geomkit.mechanics.bodies.answers import Answers
from geomkit.mechanics.bodies.funicular import LAY_OFF, WHY_RAYS, WHY_STRINGS, Funicular, LoadLine
from geomkit.mechanics.bodies.live import NOTHING, chosen, or_else, reach_of
from geomkit.mechanics.bodies.loading import Action, along, unused
from geomkit.mechanics.present import present_place, present_sign
from geomkit.text.phrase import Phrase

_CONCUR = Phrase("Find {point}, where the line of {load} meets that of the reaction at {support}.")
_WHY_CONCUR = Phrase(
    "Three forces in equilibrium pass through one point, or are parallel. So the force at {pivot} acts "
    "along {pivot}{point}."
)
_TRIANGLE = Phrase("Lay off {load}, and close the triangle of forces.")
_WHY_TRIANGLE = Phrase("The directions of the other two forces are known, and the three add up to zero.")
_PARALLEL = Phrase("The three forces are parallel here, so the load is shared by the lever rule.")
_STRINGS = Phrase("Rule the funicular polygon from {point}, each string parallel to its ray.")
CLOSE = Phrase("Close the funicular polygon, and rule the closing ray parallel to its closing line.")
WHY_CLOSE = Phrase(
    "The moments balance only if the funicular polygon closes. So the closing ray divides the two reactions."
)
CLOSING_LINE = Phrase("closing line")
CLOSING_RAY = Phrase("closing ray")

_FAR = 3  # times the size of the body: a point beyond this is left off the drawing


class Shares(NamedTuple):
    """The force on the line runs from `last` to `corner`, and that at the pivot on to `first`."""

    first: Point
    last: Point
    corner: Point
    aside: Vector = NOTHING


def share(answers: Answers, loads: Sequence[Action], pivot: Point, point: Point, way: Vector) -> Shares:
    """The line runs through `point`, in the direction `way`. Either construction is right for all inputs."""
    match loads:
        case [Force() as load] if present_sign(turn := load.direction.cross(way)):
            crossing = load.point + load.direction * ((point - load.point).cross(way) / turn)
            size = max(abs(present_place(other - pivot)) for other in (point, load.point))
            if abs(present_place(crossing - pivot)) < _FAR * size / 2:
                return _by_three_forces(answers, load, pivot, point, way)
    return _by_polygon(answers, along(pivot, point, loads), pivot, point, way)


def close(line: LoadLine, polygon: Funicular, pivot: Point, point: Point, way: Vector) -> Point:
    """Closes a polygon that began at the pivot, and gives the corner between the two reactions."""
    board, s = line.answers.board, line.answers.board.s
    end = polygon.cut(line_through(line.answers, point, way))
    with s.styled(role="outline", colour="blue", dash="dashed", legend=CLOSING_LINE()):
        closing = s.segment(pivot, end)
    with line.answers.forces():
        with s.styled(role="construction"):
            rail = s.parallel(line.corners[polygon.ray], way)
        with s.styled(role="outline", colour="blue", dash="dashed", legend=CLOSING_RAY()):
            ray = s.parallel(line.pole, closing)
        with board.label(unused(board, "b", "c", "d")):
            return s.meet(None, ray, rail)


def line_through(answers: Answers, point: Point, way: Vector) -> Line:
    """The line of action of a reaction."""
    with answers.board.s.styled(role="construction", dash="dashed"):
        return answers.board.s.parallel(point, way)


def rule_polygon(
    answers: Answers, loads: Sequence[Action], start: Point, rail: Vector | None
) -> tuple[LoadLine, Funicular]:
    """Two steps: the rays, and the strings. The last string won't be parallel to `rail`."""
    board, forces = answers.board, [load for load in loads if isinstance(load, Force)]
    pole = unused(board, "O", "P")
    with board.s.step(LAY_OFF(pole=pole), why=WHY_RAYS()):
        line = LoadLine(answers, forces)
        rails = [] if rail is None else [(len(forces), rail.unit())]
        line.rule_rays(line.place_pole(loads, start, rails), pole)
    with board.s.step(_STRINGS(point=board.name(start)), why=WHY_STRINGS()):
        polygon = Funicular(line, start)
        polygon.through(loads)
    return line, polygon


def _by_polygon(answers: Answers, loads: Sequence[Action], pivot: Point, point: Point, way: Vector) -> Shares:
    line, polygon = rule_polygon(answers, loads, pivot, way)
    with answers.board.s.step(CLOSE(), why=WHY_CLOSE()):
        corner = close(line, polygon, pivot, point, way)
    return Shares(line.first, line.last, corner, line.aside(way))


def _by_three_forces(answers: Answers, load: Force, pivot: Point, point: Point, way: Vector) -> Shares:
    board, s = answers.board, answers.board.s
    turn = load.direction.cross(way)
    toward = _concur(answers, load, pivot, point, way)
    with s.step(_TRIANGLE(load=s.label_of(load)), why=_WHY_TRIANGLE()):
        line = LoadLine(answers, [load])
        # The triangle of three parallel forces is flat. Its corner is then where it tends to.
        by_lever = line.last - way * (load.moment_about(pivot) / (point - pivot).cross(way))
        with answers.forces(), s.styled(role="construction"):
            rail = s.parallel(line.last, way)
            back = s.parallel(
                chosen(turn != 0, line.first, by_lever), chosen(turn != 0, toward, way.turned())
            )
        with answers.forces(), board.label(unused(board, "b", "c", "d")):
            corner = s.meet(None, back, rail)
        s.style(s.mark.remark(_PARALLEL()), when=turn != 0, visible=False)
    return Shares(line.first, line.last, corner, chosen(turn != 0, NOTHING, load.vector.turned() / 5))


def _concur(answers: Answers, load: Force, pivot: Point, point: Point, way: Vector) -> Vector:
    """The step that finds the point of concurrence. It gives the direction from the pivot to it."""
    board, s = answers.board, answers.board.s
    label, turn = unused(board, "D", "E", "G"), load.direction.cross(way)
    # The way to the point, times `turn`: so it stays finite as the point goes to infinity.
    toward = (load.point - pivot) * turn + load.direction * (point - load.point).cross(way)
    caption = _CONCUR(point=label, load=s.label_of(load), support=board.name(point))
    with s.step(caption, why=_WHY_CONCUR(pivot=board.name(pivot), point=label)):
        with s.styled(role="construction", dash="dashed"):
            action = s.line_of_action(load)
        known = line_through(answers, point, chosen(turn != 0, way, way.turned()))
        with board.label(label):
            crossing = s.meet(None, known, action)
        with s.styled(role="outline", colour="blue"):
            third = s.segment(pivot, crossing)
        pointer = s.mark.pointer(pivot, or_else(toward, way), label, divisor=turn)
        limit = _FAR * reach_of(pivot, [point, load.point]) * turn
        room = limit * limit - toward.dot(toward)
        s.style(pointer, when=room > 0, visible=False)
        s.style(crossing, third, when=room <= 0, visible=False)
        s.style(action, known, when=room <= 0, extent="cropped")
        s.style(known, when=turn == 0, visible=False)
    return third.direction
