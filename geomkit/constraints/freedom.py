"""What the facts leave open: points that can still move, and points that only equations fix."""

from flint import arb

from geomkit.constraints import find_points
from geomkit.constraints.blocks import smallest_block
from geomkit.constraints.echelon import Echelon
from geomkit.constraints.equations import Equation, as_balls, gradient, slots_of, value
from geomkit.constraints.frame import Frame
from geomkit.constraints.locus import Locus, roughly
from geomkit.constraints.network import Length
from geomkit.constraints.numerics import Equations
from geomkit.constraints.plan import GUIDE, HIDDEN
from geomkit.constraints.rough import dot, listed, radius_name, rounded
from geomkit.constraints.simultaneous import drivers_of, simultaneous, solved_point
from geomkit.constraints.trials import Trials
from geomkit.errors import ConstructionError
from geomkit.exact import POLISHED_BITS, Real, rough_float, working_precision
from geomkit.geometry import lines, points
from geomkit.geometry.shapes import Point, Round, Vector
from geomkit.text.sentences import constraints as sentences

_DEAD_POINT = "the constraints meet at a dead point, where they don't fix the figure"
_ALIKE = 0.95  # the cosine of about 18°


class Freedom:
    """Reads the Jacobian at one solution, the witness. Each freedom that it finds becomes an input."""

    def __init__(self, frame: Frame, digits: int) -> None:
        self.frame, self.net, self.digits = frame, frame.net, digits
        self.count = 0
        known = frame.values()
        self.unknown = [slot for slot in self.net.unknown if slot not in known]
        every = (equation for _, equation in self.net.equations)
        self.equations = [equation for equation in every if not known.keys() >= set(slots_of(equation))]
        system = Equations(self.equations, self.unknown, self.net.hints)
        self.witness = self._relaxed(system, self.net.hints, known)
        with working_precision(POLISHED_BITS):
            balls = as_balls(self.witness, known, POLISHED_BITS)
            left = float(abs(system.polish(balls, self.net.extent * 1e-60)).max(initial=0)) / self.net.extent
            self.noise = max(left, 1e-60) ** 0.7
            self.rows = [gradient(equation, balls, self.net.hints) for equation in self.equations]
            self.echelon = Echelon(self.unknown, self.noise)
            for row in self.rows:
                self.echelon.add(row)
        self._held: set[int] = set()

    def complete(self, trials: Trials) -> int:
        """Places all that is left, and returns the number of freedoms that this took."""
        while not self.frame.is_complete():
            if not (
                self._slide()
                or (self._has_rigid_part() and (trials.advance() or self._solve_block()))
                or self._pin()
                or self._solve_block()
            ):
                raise ConstructionError(_DEAD_POINT)
            find_points.propagate(self.frame)
        return self.count

    def _relaxed(self, system: Equations, start: list[float], known: dict[int, Real]) -> list[float]:
        goal = [rough_float(known[slot]) if slot in known else rough for slot, rough in enumerate(start)]
        found, misses = system.relax(start, goal)
        if not self.net.is_met(system.equations, found, misses):
            raise ConstructionError("no placement near the rough one meets the constraints")
        return found

    def moving(self, seed: int = 0) -> dict[int, arb]:
        """The slots that can still change, with their speeds in one possible motion."""
        with working_precision(POLISHED_BITS):
            return self.echelon.motion(seed)

    def _hold(self, *slots: int) -> int:
        with working_precision(POLISHED_BITS):
            taken = sum(self.echelon.hold(slot) for slot in slots)
        self.count += taken
        return taken

    def _inputs(self, point: int, at: complex) -> Point:
        name = next(member.name for member in self.net.members[point] if member.name)
        x, y = rounded(at, self.net.extent, self.digits)
        return Point(self.frame.plan.parameter(f"{name}.x", x), self.frame.plan.parameter(f"{name}.y", y))

    def _slide(self) -> bool:
        """Settles a point that can run along a known line or circle."""
        frame = self.frame
        while frame.on_one_locus:
            point = next(iter(frame.on_one_locus))
            del frame.on_one_locus[point]
            if point not in frame.points and point not in self._held and self._hold(point, point + 1):
                locus = find_points.loci_of(frame, point)[0]
                caption = sentences.CHOOSE_ON(point=frame.words(point), locus=locus.words)
                why = sentences.WHY_FREE_ON(point=frame.words(point))
                frame.found(point, self._on(locus, point), caption, why)
                if locus.then:
                    locus.then(point)
                return True
        return False

    def _on(self, locus: Locus, point: int) -> Point:
        """Its inputs are read against where the locus is now, so it rides along when that moves."""
        rough, make, size = self.net.hint(point) - locus.origin, self.frame.plan.make, self.net.extent
        if isinstance(circle := locus.shape, Round):
            centre = roughly(circle.centre)
            outward = self._inputs(point, centre + (rough or size)) - Point(*rounded(centre, size, 15))
            along_radius = {"start": circle.centre, "direction": outward, "distance": circle.radius}
            return make(points.lay_off, HIDDEN, [circle], **along_radius)
        start, along = roughly(locus.line.start), roughly(locus.line.direction)
        along /= abs(along)
        run = locus.run / abs(locus.run or 1)
        # Where the line has kept its rough direction, the point goes straight across to it.
        handle = self._inputs(point, start + along * dot(rough, along if dot(along, run) > _ALIKE else run))
        distance = (handle - Point(*rounded(start, size, 15))).dot(Vector(*rounded(along, 1, 15)))
        return make(points.lay_off, start=locus.line.start, direction=locus.shape, distance=distance)

    def _has_rigid_part(self) -> bool:
        moving = self.moving()
        return any(point not in moving and point + 1 not in moving for point in self.frame.unplaced())

    def _pin(self) -> bool:
        """Settles a point that can go anywhere; failing that a radius, or one coordinate."""
        frame, net = self.frame, self.net
        first, second, zero = self.moving(), self.moving(1), arb(0)
        for point in sorted(frame.unplaced(), key=lambda slot: bool(net.aparts[slot] or net.offsets[slot])):
            a, b, c, d = (speeds.get(slot, zero) for speeds in (first, second) for slot in (point, point + 1))
            with working_precision(POLISHED_BITS):
                spread = abs(float(a * d - b * c))
            if spread > self.noise:
                self._hold(point, point + 1)
                inputs = self._inputs(point, net.hint(point))
                shape = frame.plan.make(points.point, x=inputs.x, y=inputs.y)
                name = frame.words(point)
                frame.found(point, shape, sentences.CHOOSE_POINT(point=name), sentences.WHY_FREE(point=name))
                return True
        for slot, circle in net.circles.items():
            if net.sizes((slot,)) not in frame.lengths and self._hold(slot):
                radius = frame.plan.parameter(radius_name(circle, net.circles), self._rough(slot))
                frame.step(sentences.CHOOSE_RADIUS(circle=circle.words), why=sentences.WHY_FREE_RADIUS())
                frame.settle(net.sizes((slot,)), Length(radius, net.size_words((slot,))))
                return True
        for point in frame.unplaced():
            slot = max((point, point + 1), key=lambda slot: abs(float(first.get(slot, zero))))
            if self._hold(slot):
                self._hold_coordinate(point, slot)
                return True
        return False

    def _rough(self, slot: int) -> Real:
        return rounded(self.net.hints[slot], self.net.extent, self.digits)[0]

    def _hold_coordinate(self, point: int, slot: int) -> None:
        frame, name, upright = self.frame, self.net.members[point][0].name, slot == point
        chosen = frame.plan.parameter(f"{name}.{'x' if upright else 'y'}", self._rough(slot))
        self._held.add(point)
        self.equations.append((value(1, slot), value(-1, self.net.constant(chosen))))
        self.rows.append({slot: 1})
        self.witness.append(self.witness[slot])
        through = Point(chosen, self._rough(point + 1)) if upright else Point(self._rough(point), chosen)
        direction = Vector(0, 1) if upright else Vector(1, 0)
        shape = frame.plan.make(lines.parallel, GUIDE, through=through, line=direction)
        words = sentences.ANY_VERTICAL() if upright else sentences.ANY_HORIZONTAL()
        frame.trial_loci[point].append(Locus(shape, words, self.net.hint(point), 1j if upright else 1))
        frame.wake([point])

    def _solve_block(self) -> bool:
        """Solves numerically for the fewest points that must be found together."""
        frame, net, known = self.frame, self.net, self.frame.values()
        unknown = [slot for slot in self.unknown if slot not in known]
        with working_precision(POLISHED_BITS):
            echelon = Echelon(unknown, self.noise)
            independent = [e for e, row in zip(self.equations, self.rows, strict=True) if echelon.add(row)]
        slots, equations = smallest_block(independent, unknown, [point.slot for point in net.figure.points])
        if not slots:
            return False
        inputs = sorted({slot for equation in equations for slot in slots_of(equation)} - set(slots))
        found = self._relaxed(Equations(equations, slots, self.witness), self.witness, known)
        parameters = [*frame.plan.record.parameters.values(), *frame.plan.parameters]
        place = {slot: index for index, slot in enumerate(slots + inputs)}
        given = [known[slot] for slot in inputs]
        solution = frame.plan.make(
            simultaneous,
            equations=[_renumbered(equation, place) for equation in equations],
            inputs=given,
            drivers=drivers_of(given, {id(parameter.node) for parameter in parameters}),
            start=[found[slot] for slot in place],
        )
        solved = {net.point(point): point.slot for point in net.figure.points if point.slot in slots}
        radii = [slot for slot in slots if slot in net.circles]
        names = [*map(net.words, solved)] or [net.size_words((slot,)) for slot in radii]
        caption = sentences.SOLVE_NUMERICALLY(unknowns=listed(names))
        move = frame.step(caption, solution, tool="numerical")
        for slot in radii:
            frame.settle(net.sizes((slot,)), Length(solution.values[place[slot]], net.size_words((slot,))))
        for point, slot in solved.items():
            move.shapes.append(shape := frame.plan.make(solved_point, solution=solution, index=place[slot]))
            frame.place(point, shape)
        return True


def _renumbered(equation: Equation, place: dict[int, int]) -> Equation:
    return tuple((factor, kind, tuple(place[slot] for slot in slots)) for factor, kind, slots in equation)
