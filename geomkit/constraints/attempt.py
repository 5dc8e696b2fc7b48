"""One attempt at a construction, from one set of rough values. It is checked before anything is recorded."""

from collections import Counter
from collections.abc import Callable, Container, Sequence
from dataclasses import replace
from typing import Any

from geomkit import exact
from geomkit.constraints.echelon import Echelon
from geomkit.constraints.equations import as_balls, gradient
from geomkit.constraints.extents import extents_of
from geomkit.constraints.find_points import propagate
from geomkit.constraints.frame import Frame
from geomkit.constraints.kinds import Constraint
from geomkit.constraints.locus import Locus
from geomkit.constraints.network import AXIS, Network
from geomkit.constraints.plan import GUIDE, HIDDEN, Plan
from geomkit.constraints.rough import Rough, RoughCircle, RoughFigure, RoughLine, listed, radius_name
from geomkit.constraints.solution import Implied
from geomkit.constraints.trials import Trials
from geomkit.errors import ConstructionError
from geomkit.exact import POLISHED_BITS, Comparison, rough_float
from geomkit.geometry import circles, lines, points
from geomkit.geometry.needs import is_true, is_zero
from geomkit.geometry.shapes import Line, Shape, squared_distance
from geomkit.record.record import Record
from geomkit.text.numbers import significant
from geomkit.text.sentences import constraints as sentences

_CHECK_BITS = 80  # where every constraint has served to build the figure
_CLOSE_BITS = 3400  # where some are left over: the 1,000 digits at which a claim gives up too


class MissedError(ConstructionError):
    """A constraint that the construction didn't use, and that doesn't hold."""

    def __init__(self, message: str, miss: float | None = None) -> None:
        super().__init__(message)
        self.miss = miss


class Attempt:
    def __init__(
        self,
        record: Record,
        figure: RoughFigure,
        constraints: Sequence[Constraint],
        hints: Sequence[float],
        digits: int,
    ) -> None:
        """`digits` is how closely a point that can move keeps to its hint."""
        self.constraints = constraints
        self.net, self.plan = Network(figure, constraints, hints), Plan(record)
        self.frame = Frame(self.net, self.plan)
        self.count = 0  # of the degrees of freedom
        self._moving: Container[int] = ()  # the slots that they move
        self.shapes: dict[Rough, Shape] = {}
        self._whole: dict[Rough, Shape] = {}  # for an arc, its circle
        self._tests: dict[Constraint, tuple[Comparison, ...]] = {}
        self._start()
        self._place_all(digits)
        self._make_shapes()
        self.excess = len(self.net.equations) - len(self.net.unknown) + self.count
        with record.attempt():
            self._check()
            self.extents = {stated: extents_of(stated, self.frame, self.exact) for stated in constraints}

    def exact(self, rough: Rough) -> Any:
        return self._whole.get(rough) or self.shapes[rough]

    def _start(self) -> None:
        net, frame = self.net, self.frame
        for rough in net.figure.points:
            if rough.given and net.point(rough) not in frame.points:
                frame.place(net.point(rough), rough.placed)
        for key, line in net.lines.items():
            if isinstance(line.given, Line):
                sense, through = net.line(line)[1], net.on_line[key]
                frame.place_line(key, Locus(line.given, line.words, line.start.at, line.run, sense, through))
        loose = [rough for rough in net.fixed if net.point(rough) not in frame.points]
        if fixed := {net.point(rough): rough for rough in reversed(loose)}:
            names = listed(rough.words for rough in reversed(fixed.values()))
            move = frame.step(sentences.MARK_FIXED(count=len(fixed), points=names))
            for point, rough in reversed(fixed.items()):
                move.shapes.append(shape := self.plan.make(points.point, x=rough.placed.x, y=rough.placed.y))
                frame.place(point, shape)
        frame.head(AXIS)
        for size in list(frame.lengths):
            for found in frame.follow(size):
                frame.settle(*found)

    def _place_all(self, digits: int) -> None:
        frame, trials = self.frame, Trials(self.frame)
        propagate(frame)
        while not frame.is_complete():
            if not trials.advance():
                from geomkit.constraints.freedom import Freedom

                freedom = Freedom(frame, digits)
                self._moving = freedom.moving()
                self.count = freedom.complete(trials)

    def _make_shapes(self) -> None:
        net, frame, plan = self.net, self.frame, self.plan
        for point, members in net.members.items():
            spare = not members[-1].given  # the constructed point itself can take one member's name
            for member in members:
                if member.given:
                    self.shapes[member] = member.placed
                else:
                    found = frame.points[point]
                    own = found if spare else plan.make(points.point, GUIDE, [found], x=found.x, y=found.y)
                    self.shapes[member] = own
                    plan.present(own, member.name, member.style)
                    spare = False
        for curve in net.figure.curves:
            if isinstance(curve, RoughLine):
                ends = {"a": self.shapes[curve.start], "b": self.shapes[curve.end]}
                operation = lines.line if curve.kind == "line" else lines.segment
                shape: Shape = curve.given or plan.make(operation, **ends)
            else:
                shape = self._circle(curve)
            self.shapes[curve] = shape
            if not curve.given:
                role = "outline" if isinstance(curve, RoughCircle) or curve.kind == "segment" else None
                plan.present(shape, curve.name, replace(curve.style, role=curve.style.role or role))

    def _circle(self, curve: RoughCircle) -> Shape:
        make, centre = self.plan.make, self.shapes[curve.centre]
        if not curve.ends:
            length = self.frame.lengths[self.net.sizes((curve.slot,))]
            if rough_float(radius := length.value) <= 0 and not is_true(Comparison(radius, ">")):
                raise MissedError(f"{curve.words} has no radius left")
            return curve.given or make(circles.circle, HIDDEN, length.after, centre=centre, radius=radius)
        start, end = (self.shapes[point] for point in curve.ends)
        self._whole[curve] = make(circles.circle_through, centre=centre, through=start)
        return curve.given or make(circles.arc, centre=centre, start=start, end=end)

    def _check(self) -> None:
        """Looks for a constraint that is refuted. Proofs wait until a claim is asked for its verdict."""
        for line in self.net.lines.values():
            if is_zero(squared_distance(self.exact(line.start), self.exact(line.end))):
                raise MissedError(f"{line.words} shrinks to a point")
        for constraint in self.constraints:
            tests = constraint.condition(self.exact).tests()
            self._tests[constraint] = tests.comparisons
            for test in tests.comparisons:
                if _is_refuted(test, _CLOSE_BITS if self.excess else _CHECK_BITS):
                    miss = abs(exact.nearest_float(tests.miss))
                    raise MissedError(f"“{constraint.text}” misses by {significant(miss, 2)}", miss)
            if (guard := constraint.guard(self.exact, self.net)) and not is_true(guard[0]):
                raise MissedError(guard[1])

    def coincidences(self, constraint: Constraint) -> list[Comparison]:
        """What the constraint needs, and the construction gives only at the present values."""
        varying = (test for test in self._tests[constraint] if not exact.is_constant(test.value))
        equalities = (test for test in varying if test.relation == "==")
        return [test for test in equalities if not exact.may_vanish_generically(test.value)]

    def movable(self) -> list[str]:
        return self._names(lambda slot: slot in self._moving) if self.count else []

    def numerical(self) -> list[str]:
        values = self.frame.values()
        return self._names(lambda slot: exact.rests_on_solver(values[slot]))

    def _names(self, is_chosen: Callable[[int], bool]) -> list[str]:
        """Of the points and whole circles that were to be found, those with a chosen slot."""
        circles = self.net.circles
        sought = [point for point in self.net.figure.points if not point.given]
        whole = [circle for circle in circles.values() if not circle.ends and not circle.given]
        names = [point.words for point in sought if is_chosen(point.slot) or is_chosen(point.slot + 1)]
        return names + [radius_name(circle, circles) for circle in whole if is_chosen(circle.slot)]

    def implied(self) -> list[Implied]:
        """The constraints whose every equation follows from others. Of two alike, it is the later."""
        if self.excess <= 0:
            return []
        net, known = self.net, self.frame.values()
        floats = [rough_float(known[slot]) for slot in range(len(net.hints))]
        counts = Counter(number for number, _ in net.equations)
        reasons: dict[int, list[list[int]]] = {}
        with exact.working_precision(POLISHED_BITS):
            balls = as_balls(floats, known, POLISHED_BITS)
            echelon = Echelon(net.unknown, 1e-60)
            # Those of two equations go first, so that what is left over is a constraint that can be deleted.
            for number, equation in sorted(net.equations, key=lambda pair: -counts[pair[0]]):
                if not echelon.add(gradient(equation, balls, floats), number):
                    reasons.setdefault(number, []).append(echelon.combination())
        whole = [
            (number, tuple(sorted({tag for tags in found for tag in tags} - {number})))
            for number, found in sorted(reasons.items())
            if len(found) == counts[number] and self.constraints[number].kind != "arc"
        ]
        return whole[-self.excess :]


def _is_refuted(test: Comparison, bits: int) -> bool:
    for ball in exact.refinements(test.value) if test.relation == "==" else ():
        if not ball.contains(0):
            return True
        if ball.is_zero() or exact.magnitude(ball) < -bits:
            break
    return test.relation != "==" and not is_true(test)
