"""A sketch's operations for statics."""

import warnings
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from typing import TypeAlias

from geomkit.errors import GeomkitWarning, InputError, UndefinedError
from geomkit.exact import ONE, ZERO, Comparison, Number, rough_float
from geomkit.geometry.conditions import equal
from geomkit.geometry.measures import kind_of
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import ORIGIN, Circle, Line, Point, Round, Straight, Vector
from geomkit.sketch.constructing import Constructing, Direction
from geomkit.sketch.mixed_units import trusting_units
from geomkit.sketch.style import checked_text
from geomkit.sketch.wording import filled, in_step
from geomkit.statics import loads
from geomkit.statics.force_units import polygon_unit
from geomkit.statics.loads import Couple, Force, Side

Action: TypeAlias = Straight | tuple[Point, Point | Straight | Vector]
_MARGIN = 10**9


class Statics(Constructing):
    def force(self, name: str | None, at: Point, size: Number, direction: Direction) -> Force:
        """A force through a point. A negative size acts against the direction."""
        return self._make(loads.force, name, point=at, size=size, direction=self._guide(direction))

    def couple(self, name: str | None, at: Point, moment: Number) -> Couple:
        """A pure moment, positive anticlockwise, in units of force × length."""
        return self._make(loads.couple, name, point=at, moment=moment)

    def line_of_action(self, force: Force, *, name: str | None = None) -> Line:
        return self._make(loads.line_of_action, name, force=force)

    def resultant(self, name: str | None, *parts: Force | Couple, near: Point) -> Force:
        """The one force that replaces these loads, at the point of its line that is nearest to `near`."""
        return self._make(loads.resultant, name, loads=parts, near=near)

    def friction_circle(self, journal: Round, friction: Number, *, name: str | None = None) -> Circle:
        """The circle of radius Rμ/√(1+μ²), which the reaction of a sliding journal or wheel touches."""
        return self._make(loads.friction_circle, name, journal=journal, friction=friction)

    def unique_points(
        self,
        names: tuple[str | None, str | None],
        friction_circle: Circle,
        contact: Point,
        *,
        name: str | None = None,
    ) -> tuple[Circle, Point, Point]:
        """The circle of unique points, and where a reaction at `contact` touches the friction circle.

        That circle has the radius to `contact` as its diameter. The first point is left of this radius.
        """
        if not isinstance(friction_circle, Round) or not isinstance(names, tuple | list) or len(names) != 2:
            raise InputError("unique_points takes two names, a friction circle and a point of contact.")
        centre = friction_circle.centre
        middle = self.midpoint(None, centre, contact)
        circle = self.circle(middle, through=contact, name=name)
        left = self.meet(names[0], friction_circle, circle, left_of=(centre, middle))
        return circle, left, self.meet(names[1], friction_circle, circle, right_of=(centre, middle))

    def force_polygon(
        self,
        *known: Force,
        find: Mapping[str, Action] | None = None,
        scale: float | None = None,
        unit: str | None = None,
        title: str = "Force polygon",
        moments: bool = True,
    ) -> tuple[Force, ...]:
        """Lays forces off tip to tail in a panel of their own, and finds the two that close the polygon.

        `find` gives each unknown's name and its line of action: a line, or the point where it acts and a
        second point or a direction. The forces come back in that order, signed along those lines. With
        nothing to find, the claim is that the known forces balance. `scale` is force to a millimetre.
        Outside a step, the polygon makes its own steps.

        It is in `unit`, unless its loads can't be, or else in their unit, or in N. A closed polygon balances
        the forces alone: if their moments don't balance too, the sketch gets a warning. Give
        `moments=False` where a couple acts too, or a line of action gives only a direction.
        """
        if not isinstance(find, Mapping | None):
            raise InputError('find gives a line of action for each name: {"T": (A, B), "S": line}.')
        find = find or {}
        if not known or not all(isinstance(each, Force) for each in known) or len(find) not in (0, 2):
            raise InputError("A force polygon takes known forces, and two unknown ones or none.")
        actions = {name: self._action(action) for name, action in find.items()}
        labels = [self._force_label(each) for each in known]
        drawn_in = polygon_unit(self._record, known, labels, unit and checked_text("unit", unit))
        with trusting_units(self._record):
            return self._polygon(known, labels, actions, title, drawn_in, scale, moments)

    def _polygon(
        self,
        known: Sequence[Force],
        labels: Sequence[str],
        actions: Mapping[str, tuple[Point, Straight | Vector]],
        title: str,
        drawn_in: str,
        scale: float | None,
        moments: bool,
    ) -> tuple[Force, ...]:
        lengths = self._record.diagrams[self._record.diagram].unit
        moments_in = f"{drawn_in}·{lengths}" if drawn_in and lengths else ""
        space = f"forces {len(self._record.diagrams)}"

        def stage(caption: str) -> AbstractContextManager[object]:
            return nullcontext() if self._record.step else self.step(caption)

        def panel() -> AbstractContextManager[None]:
            return self.diagram(space, title=title, unit=drawn_in, scale=scale)

        with stage(f"Lay off {' and '.join(labels)} tip to tail, to the force scale."), panel():
            start = tip = self.point(None, ORIGIN)
            for force, label in zip(known, labels, strict=True):
                side = self._make(loads.force_side, None, start=tip, force=force)
                self.style(side, label=label)
                tip = side.end
            load = tip - start
            if not actions:
                self.claim(f"The polygon closes: {' + '.join(labels)} = 0", equal(tip, start))
                if moments:
                    self._check_moments(known, labels, moments_in)
                return ()

        (first, (_, first_guide)), (second, (_, second_guide)) = actions.items()
        with (
            stage(f"Rule a parallel to {first} through the last tip, and one to {second} through the start."),
            panel(),
        ):
            rails = self.parallel(tip, first_guide), self.parallel(start, second_guide)
            u, v = (rail.direction.unit() for rail in rails)
            self.require(
                Comparison(u.cross(v), "!="),
                f"the lines of {first} and {second} are parallel, so the force polygon can't close",
            )
            corner = self.meet(None, *rails)

        with stage(f"The parallels meet at the last corner. Measure {first} and {second}."):
            with panel():
                sides: list[Side] = [
                    self._make(loads.closing_side, None, start=a, end=b, direction=rail)
                    for a, b, rail in ((tip, corner, rails[0]), (corner, start, rails[1]))
                ]
            found = []
            for side, (name, (point, guide)) in zip(sides, actions.items(), strict=True):
                self.style(side, label=name, colour="red")
                found.append(self.force(name, point, side.size, guide))
            total = sum((each.vector for each in (*known, *found)), Vector(ZERO, ZERO))
            self.claim(
                f"{' + '.join([*labels, first, second])} = 0",
                equal(total, Vector(ZERO, ZERO)),
            )
            by_algebra = Vector(v.cross(load), load.cross(u)) / u.cross(v)
            self.claim(
                f"{first} and {second} match the algebra",
                equal(Vector(*(each.size for each in found)), by_algebra),
            )
            if moments:
                self._check_moments((*known, *found), [*labels, first, second], moments_in)
        return tuple(found)

    def _check_moments(self, forces: Sequence[Force], labels: Sequence[str], unit: str) -> None:
        """A warning that follows the inputs, since they may balance at some values and not at others."""
        pivot = forces[-1].point
        moment = sum((each.moment_about(pivot) for each in forces[:-1]), ZERO)
        if moment is ZERO:
            return
        # The margin allows for directions given as floats, and spares each replay and row a proof of zero.
        reach = sum(((each.point - pivot).dot(each.point - pivot) for each in forces[:-1]), ONE)
        sizes = sum((each.size * each.size for each in forces[:-1]), ZERO)
        unbalanced = Comparison(moment * moment * _MARGIN**2 - reach * sizes, ">")
        *most, last = (each.replace("{}", "{ }") for each in labels)
        amount = f"{{}} {unit}".strip()
        message = in_step(
            self._record.step,
            f"the moments of {', '.join(most)} and {last} don't balance. About the point where {last} acts "
            f"they sum to {amount} anticlockwise, so these forces alone aren't in equilibrium.",
        )
        self.warn_if(unbalanced, message, moment)
        with suppress(UndefinedError):
            if is_true(unbalanced):
                warnings.warn(filled(message, [rough_float(moment)]), GeomkitWarning, stacklevel=4)

    def _action(self, action: Action) -> tuple[Point, Straight | Vector]:
        if isinstance(action, Straight):
            return action.start, action
        if isinstance(action, tuple) and len(action) == 2 and isinstance(action[0], Point):
            guide = self._guide(action) if isinstance(action[1], Point) else action[1]
            if isinstance(guide, Straight | Vector):
                return action[0], guide
        raise InputError(f"A line of action is a line, or a point and a direction, not {kind_of(action)}.")

    def _force_label(self, force: Force) -> str:
        entry = self._record.entry_of(force)
        return (entry and (entry.style.label or entry.name)) or "a force"
