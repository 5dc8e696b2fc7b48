"""One attempt at a construction, from one set of rough values. It is checked before anything is recorded."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from geomkit import exact
from geomkit.constraints.echelon import Echelon
from geomkit.constraints.equations import evaluate, weight
from geomkit.constraints.extents import extents_of
from geomkit.constraints.frame import Frame
from geomkit.constraints.kinds import Constraint
from geomkit.constraints.locus import Locus
from geomkit.constraints.network import AXIS, Network
from geomkit.constraints.plan import HIDDEN, Plan
from geomkit.constraints.rough import Outline, Rough, RoughCircle, RoughLine, listed, radius_name
from geomkit.constraints.solution import Implied
from geomkit.constraints.trials import Trials
from geomkit.errors import ConstructionError
from geomkit.exact import Comparison, may_vanish_generically, nearest_float, rough_float
from geomkit.exact.evaluate.balls import NUMERICAL, enclose, magnitude, refinements, working_precision
from geomkit.exact.evaluate.solved import POLISHED_BITS
from geomkit.geometry import circles, lines, points
from geomkit.geometry.needs import is_true, is_zero
from geomkit.geometry.shapes import Line, Shape, squared_distance
from geomkit.record.record import Record

if TYPE_CHECKING:
    from geomkit.constraints.freedom import Freedom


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
        outline: Outline,
        constraints: Sequence[Constraint],
        hints: Sequence[float],
        digits: int,
    ) -> None:
        """`digits` is how closely a point that can move keeps to its hint."""
        self.net, self.plan = Network(outline, constraints, hints), Plan(record)
        self.frame = Frame(self.net, self.plan)
        self.freedom: Freedom | None = None
        self.shapes: dict[Rough, Shape] = {}
        self._whole: dict[Rough, Shape] = {}  # for an arc, its circle
        self._tests: dict[Constraint, tuple[Comparison, ...]] = {}
        self._start()
        self._place_all(digits)
        self._make_shapes()
        self.count = self.freedom.count if self.freedom else 0
        self.excess = len(self.net.equations) - len(self.net.unknown) + self.count
        with record.attempt():
            self._check()
            self.extents = {each: extents_of(each, self) for each in constraints}

    def exact(self, rough: Rough) -> Any:
        return self._whole.get(rough) or self.shapes[rough]

    def _start(self) -> None:
        net, frame = self.net, self.frame
        for each in net.outline.points:
            if each.given and net.point(each) not in frame.points:
                frame.place(net.point(each), each.placed)
        for key, line in net.lines.items():
            if isinstance(line.given, Line):
                sense = net.line(line)[1]
                frame.place_line(
                    key, Locus(line.given, line.words, line.start.at, line.run, sense, net.on_line[key])
                )
        if fixed := {
            net.point(each): each for each in net.fixed[::-1] if net.point(each) not in frame.points
        }:
            names = [each.words for each in fixed.values()][::-1]
            move = frame.step(f"Mark the fixed point{'s' * (len(names) > 1)} {listed(names)}.")
            for point, each in reversed(fixed.items()):
                move.shapes.append(shape := self.plan.make(points.point, x=each.placed.x, y=each.placed.y))
                frame.place(point, shape)
        frame.head(AXIS)
        for size in list(frame.lengths):
            for found in frame.follow(size):
                frame.settle(*found)

    def _place_all(self, digits: int) -> None:
        frame, net, trials = self.frame, self.net, Trials(self.frame)
        frame.run()
        while len(frame.points) < len(net.members) or any(
            net.sizes((s,)) not in frame.lengths for s in net.circles
        ):
            if (free := self.freedom) is None:
                if not trials.advance():
                    from geomkit.constraints.freedom import Freedom

                    self.freedom = Freedom(frame, digits)
            elif not (
                free.slide()
                or (free.has_rigid_part() and (trials.advance() or free.solve_block()))
                or free.pin()
                or free.solve_block()
            ):
                raise ConstructionError(
                    "the constraints meet at a dead point, where they don't fix the figure"
                )
            frame.run()

    def _make_shapes(self) -> None:
        net, frame, plan = self.net, self.frame, self.plan
        for point, members in net.members.items():
            spare = not members[-1].given  # the constructed point itself can take one member's name
            for each in members:
                if each.given:
                    self.shapes[each] = each.placed
                else:
                    self.shapes[each] = frame.points[point] if spare else frame.copy(frame.points[point])
                    plan.present(self.shapes[each], each.name, each.style)
                    spare = False
        for curve in net.outline.curves:
            if isinstance(curve, RoughLine):
                ends = {"a": self.shapes[curve.start], "b": self.shapes[curve.end]}
                shape: Shape = curve.given or plan.make(
                    lines.line if curve.kind == "line" else lines.segment, **ends
                )
            else:
                shape = self._circle(curve)
            self.shapes[curve] = shape
            if not curve.given:
                role = "outline" if isinstance(curve, RoughCircle) or curve.kind == "segment" else None
                plan.present(shape, curve.name, replace(curve.style, role=curve.style.role or role))

    def _circle(self, curve: RoughCircle) -> Shape:
        make, centre = self.plan.make, self.shapes[curve.centre]
        if not curve.ends:
            radius = self.frame.lengths[self.net.sizes((curve.slot,))]
            if rough_float(radius.value) <= 0 and not is_true(Comparison(radius.value, ">")):
                raise MissedError(f"{curve.words} has no radius left")
            return curve.given or make(
                circles.circle, HIDDEN, radius.after, centre=centre, radius=radius.value
            )
        start, end = (self.shapes[each] for each in curve.ends)
        self._whole[curve] = make(circles.circle_through, centre=centre, through=start)
        return curve.given or make(circles.arc, centre=centre, start=start, end=end)

    def _check(self) -> None:
        """Looks for a constraint that is refuted. Proofs wait until a claim is asked for its verdict."""
        for line in self.net.lines.values():
            if is_zero(squared_distance(self.exact(line.start), self.exact(line.end))):
                raise MissedError(f"{line.words} shrinks to a point")
        for each in self.net.constraints:
            tests = each.condition(self.exact).tests()
            self._tests[each] = tests.comparisons
            for test in tests.comparisons:
                if _is_refuted(test, _CLOSE_BITS if self.excess else _CHECK_BITS):
                    miss = abs(nearest_float(tests.miss))
                    raise MissedError(f"“{each.text}” misses by {miss:.2g}", miss)
            if (guard := each.guard(self.exact, self.net)) and not is_true(guard[0]):
                raise MissedError(guard[1])

    def coincidences(self, constraint: Constraint) -> list[Comparison]:
        """What the constraint needs, and the construction gives only at the present values."""
        return [
            test
            for test in self._tests[constraint]
            if test.relation == "=="
            and not exact.is_constant(test.value)
            and not may_vanish_generically(test.value)
        ]

    def movable(self) -> list[str]:
        moving = self.freedom.movable if self.freedom and self.count else {}
        names = [
            each.words for each in self.net.outline.points if each.slot in moving or each.slot + 1 in moving
        ]
        circles = self.net.circles
        return names + [
            radius_name(each, circles) for slot, each in circles.items() if slot in moving and not each.ends
        ]

    def numerical(self) -> list[str]:
        values, circles = self.frame.values(), self.net.circles

        def rests_on_solver(*slots: int) -> bool:
            return any(
                rough_float(values[slot]) is not None and values[slot]._taint & NUMERICAL for slot in slots
            )

        names = [
            each.words
            for each in self.net.outline.points
            if not each.given and rests_on_solver(each.slot, each.slot + 1)
        ]
        return names + [
            radius_name(each, circles)
            for slot, each in circles.items()
            if not each.ends and not each.given and rests_on_solver(slot)
        ]

    def implied(self) -> list[Implied]:
        """The constraints whose every equation follows from others. Of two alike, it is the later."""
        if self.excess <= 0:
            return []
        net, known = self.net, self.frame.values()
        floats = [rough_float(known[slot]) for slot in range(len(net.hints))]
        counts = Counter(number for number, _ in net.equations)
        reasons: dict[int, list[list[int]]] = {}
        with working_precision(POLISHED_BITS):
            balls = [enclose(known[slot], POLISHED_BITS) for slot in range(len(net.hints))]
            echelon = Echelon(net.unknown, 1e-60)
            # Those of two equations go first, so that what is left over is a constraint that can be deleted.
            for number, equation in sorted(net.equations, key=lambda each: -counts[each[0]]):
                factor = weight(equation, floats)
                if not echelon.add(
                    {s: each * factor for s, each in evaluate(equation, balls)[1].items()}, number
                ):
                    reasons.setdefault(number, []).append(echelon.combination())
        whole = [
            (number, tuple(sorted({each for tags in found for each in tags} - {number})))
            for number, found in sorted(reasons.items())
            if len(found) == counts[number] and net.constraints[number].kind != "arc"
        ]
        return whole[-self.excess :]


def _is_refuted(test: Comparison, bits: int) -> bool:
    for ball in refinements(test.value) if test.relation == "==" else ():
        if not ball.contains(0):
            return True
        if ball.is_zero() or magnitude(ball) < -bits:
            break
    return test.relation != "==" and not is_true(test)
