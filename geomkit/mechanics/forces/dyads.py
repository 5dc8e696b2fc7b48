"""The steps for one dyad: free it, find what moments give, and close its polygon of forces."""

from geomkit import Force, Line, Point, Real, Vector, distance, equal, sign
from geomkit.mechanics.forces.balance import Plan, frictions_on, strut_line
from geomkit.mechanics.forces.parts import ZERO, Acting, Contact, Group, Loads, Reactions
from geomkit.mechanics.forces.passes import Passes
from geomkit.mechanics.forces.placing import placed, pressing
from geomkit.mechanics.forces.sheet import SIGNS, TAKE_MOMENTS, Desk, Polygon, unbraced
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase

_FORCES = Phrase("Forces on links {first} and {second}")
_FREE = Phrase("Take links {first} and {second} by themselves, with all that acts on them.")
_WHY_FREE = Phrase(
    "A dyad has as many unknown reactions as equations of balance, once the dyads that hang on it are solved."
)
_PASSES = Phrase("Find the friction by successive approximations.")
_WHY_PASSES = Phrase(
    "Friction depends on the reactions, and they depend on it. So solve the dyad without friction, add the "
    "friction that those reactions would cause, and solve it again, until nothing changes. "
    "The steps that follow draw the last pass."
)
_PASS = Phrase("pass")
_LAST = Phrase("last")
_FRICTION = Phrase("friction on link {link}, against its slip")
_STRUT = Phrase("Rule the line of the force that link {link} passes on.")
_LINE = Phrase("line of the force in link {link}")
_WHY_TANGENT = Phrase(
    "Link {link} has no load, so its two forces share one line. That line touches each friction circle on "
    "the side where its moment resists the turning in that pin."
)
_WHY_LEANING = Phrase(
    "Link {link} has no load, so its two forces share one line. That line leans from the guide's normal by "
    "the angle of friction, against the sliding, and touches the pin's friction circle against the turning."
)
_WHY_ACROSS = Phrase(
    "A pin's reaction has one part along its link and one across it, "
    "and only the part across has a moment about the link's other pin."
)
_WHY_PIVOT = Phrase(
    "The force between the two links has a known line, so the moments on link {link} give its size."
)
_QUADRATIC = Phrase("root of the quadratic that the moments give, with this pin's friction")
_POLYGON = Phrase("Close the polygon of forces on links {first} and {second}, and measure the reactions.")
_WHY_POLYGON = Phrase("The forces on the two links together add up to zero, and so do those on each.")
_WHY_NORMAL = Phrase("A smooth guide pushes square to itself.")
_WHY_ROUGH = Phrase(
    "A rough guide's force leans from its normal by the angle of friction, against the sliding."
)
_PLACE = Phrase("Draw the reactions on links {first} and {second}.")
_WHY_PLACE = Phrase("Each is parallel to its side of the polygon.")
_WHY_TOUCH = Phrase("A pin's force touches its friction circle, on the side where it resists the turning.")
_WHY_GUIDE = Phrase("A guide also balances the moments on what slides along it.")
_AS_ALGEBRA = Phrase("{force} is what the equations of balance give")
_COUPLE = Phrase("couple of the guide")


class DyadSteps:
    def __init__(self, desk: Desk, group: Group, plan: Plan, loads: Loads) -> None:
        self.desk, self.s, self.group, self.plan, self.given = desk, desk.s, group, plan, loads
        first, second = sorted(map(desk.chain.number, group.links))
        self.numbers = {"first": first, "second": second}
        self.polygon = Polygon(desk, f"forces {first}", _FORCES(**self.numbers))
        self.loads: Loads = {}  # as drawn, with the frictions that are known beforehand
        self.line: Line | None = None  # a strut's

    def draw(self) -> Reactions:
        self._free()
        if self.plan.passes:
            self._approximate(self.plan.passes)
        if self.plan.strut:
            self._rule_strut(self.plan.strut)
        forces = self._close_after_moments(self.plan.lead) if self.plan.lead else self._close_by_parallels()
        return self._place(forces)

    def _free(self) -> None:
        with self.s.step(_FREE(**self.numbers), why=_WHY_FREE()):
            self.loads = self.desk.free(self.group.links, self.given)

    def _approximate(self, passes: Passes) -> None:
        desk, s, sizes = self.desk, self.s, self.plan.sizes
        with s.step(_PASSES(), why=_WHY_PASSES(), tool="numerical"):
            letters = {contact: "N" if contact.guide else "R" for contact in sizes}
            columns = [contact.symbol(letter) for contact, letter in letters.items()]
            named = {str(n): found for n, found in enumerate(passes.early, 1)} | {_LAST(): sizes}
            with s.styled(visible="step"):
                s.mark.table([_PASS(), *columns], [[name, *found.values()] for name, found in named.items()])
            reactions = placed(self.group, self.plan, self.given, self.plan.forces)
            for contact, size in sizes.items():
                taken, found = contact.symbol(letters[contact], "*"), contact.symbol(letters[contact])
                name, miss = f"{desk.board.prefix}.{unbraced(taken)}", pressing(contact, reactions) - size
                s.calculate(
                    name, size, unit=desk.unit, symbol=taken, solves=f"{taken} = {found}", residual=miss
                )
            self._add_friction()

    def _add_friction(self) -> None:
        for contact, size in self.plan.sizes.items():
            self.desk.calculate_load(contact.rubbing(size, contact.on), _FRICTION(link=contact.numbers[1]))
        with self.s.styled(visible="steps"):
            for link, loads in self.loads.items():
                added = frictions_on(link, self.plan.sizes)
                loads += [self.desk.draw(a) if isinstance(a.load, Force) else a for a in added]

    def _rule_strut(self, outer: Contact) -> None:
        s, group, circles = self.s, self.group, self.desk.circles
        inner, sense, link = group.inner, self.plan.senses[outer], outer.numbers[1]
        slides = outer.guide or inner.guide
        why = _WHY_LEANING if slides else _WHY_TANGENT
        with s.step(_STRUT(link=link), why=why(link=link)):
            through, along = strut_line(group, outer, sense)
            sides = -sign(outer.grip * sense), -sign(inner.grip * (sense if outer is group.first else -sense))
            with s.styled(colour="red", dash="dashed", label=f"t_{{{link}}}", legend=_LINE(link=link)):
                if slides or outer not in circles or inner not in circles:
                    self.line = s.parallel(through, along)
                else:
                    self.line = s.common_tangent(circles[outer], circles[inner], sides=sides)

    def _close_after_moments(self, lead: Contact) -> dict[Contact, Vector]:
        """Moments about the other outer pin give the inner force, and the polygon then closes by itself."""
        desk, group, inner, pivot = self.desk, self.group, self.group.inner, self.group.other(lead)
        label, sense = inner.symbol(on=pivot.on), self.plan.senses[lead]
        caption = TAKE_MOMENTS(point=desk.name(pivot.point), forces=label)
        why = [*self._of_guides(inner), _WHY_PIVOT(link=pivot.numbers[1]), SIGNS()]
        with self.s.step(caption, why=" ".join(why)):
            if self.plan.strut and pivot in self.plan.sizes:
                desk.calculate(pivot.symbol("R", "*"), self.plan.sizes[pivot], desk.unit, _QUADRATIC())
                self._add_friction()
            turning = desk.moments(self.loads[pivot.on], pivot.point)
            turning += desk.moments(self.loads[lead.on], group.centre)
            with self.s.styled(visible="step"):
                line = self.line or self._rule_reaction(inner, sense)
                sought = Force(line.start, line.direction.unit() * sense, ZERO)
                size = desk.reaction(inner, -turning / desk.arm(label, sought, pivot.point, line))
                with desk.board.label(label):
                    passed = self.s.force(None, line.start, size * sense, line)
        with self.s.step(_POLYGON(**self.numbers), why=_WHY_POLYGON()):
            middle, after, end = self.polygon.lay_off([Acting(label, passed)], self.loads[pivot.on])
            forces = {pivot: self.polygon.measure(pivot, end, middle)}
            forces[inner] = passed.vector if lead is group.first else -passed.vector
            return forces | {lead: self._close_lead(lead, middle, after, passed.vector)}

    def _rule_reaction(self, guide: Contact, sense: Real) -> Line:
        if guide.slot and guide.friction is None:
            return self.s.perpendicular(guide.point, guide.slot)
        return self.s.parallel(guide.point, guide.leaning(sense))

    def _close_lead(self, lead: Contact, tail: Point, head: Point, passed: Vector) -> Vector:
        """The outer force on a link that passes on the force from `tail` to `head`."""
        if any(isinstance(load, Force) for _, load in self.loads[lead.on]):
            return self.polygon.measure(lead, self.polygon.lay_off(self.loads[lead.on], start=tail)[-1], head)
        self.desk.reaction(lead, distance(tail, head), measured=True)
        return passed

    def _close_by_parallels(self) -> dict[Contact, Vector]:
        first, inner, second = self.group.pairs
        across, measure = self._parts_across(), self.polygon.measure
        why = " ".join([_WHY_POLYGON(), *self._of_guides(*self.group.pairs)])
        with self.s.step(_POLYGON(**self.numbers), why=why):
            before = [] if inner.guide else self.loads[first.on]
            runs = across.get(first, []), before, self.loads[second.on], across.get(second, [])
            start, opened, between, loaded, tip = self.polygon.lay_off(*runs)
            with self.polygon.panel():
                ruled = self.s.parallel(tip, self._way(second)), self.s.parallel(start, self._way(first))
                corner = self.s.meet(None, *ruled)
            forces = {second: measure(second, loaded, corner)}
            if inner.guide:
                forces[inner] = measure(inner, corner, start)
                return forces | {first: self._close_lead(first, corner, start, forces[inner])}
            forces[first] = measure(first, corner, opened)
            for outer, sense in ((first, 1), (second, -1)):  # with no other force, a link passes its own on
                if not any(isinstance(load, Force) for _, load in self.loads[outer.on]):
                    self.desk.reaction(inner, forces[outer].length, measured=True)
                    return forces | {inner: forces[outer] * sense}
            return forces | {inner: measure(inner, corner, between)}

    def _parts_across(self) -> dict[Contact, list[Acting]]:
        desk, group, found = self.desk, self.group, dict[Contact, list[Acting]]()
        pins = [pin for pin in (group.first, group.second) if not (pin.guide or group.inner.guide)]
        if not (pins := [pin for pin in pins if self.loads[pin.on]]):
            return found
        caption = TAKE_MOMENTS(
            point=desk.name(group.centre), forces=listed(pin.symbol("R", "t") for pin in pins)
        )
        with self.s.step(caption, why=f"{_WHY_ACROSS()} {SIGNS()}"):
            for pin in pins:
                centre, end, label = group.centre, pin.point, pin.symbol("R", "t")
                turning = desk.moments(self.loads[pin.on], centre)
                with self.s.styled(visible="step", extent="marks"):
                    square = self.s.perpendicular(end, (centre, end))
                # A force along `square` has this very root in its direction, which keeps proofs short.
                span = f"l_{{{desk.name(end)}{desk.name(centre)}}}"
                length = desk.measure(span, square.direction.length, desk.board.length_unit)
                size = desk.calculate(label, -turning / length, desk.unit)
                with self.s.styled(visible="stage", label=label):
                    found[pin] = [Acting(label, self.s.force(None, end, size, square))]
        return found

    def _way(self, outer: Contact) -> Line | Vector | tuple[Point, Point]:
        """The line of the one part that is still unknown."""
        if self.line and outer is self.plan.strut:
            return self.line
        guide = outer if outer.guide else self.group.inner
        if guide.guide:
            return guide.leaning(self.plan.senses.get(outer, ZERO))
        return outer.point, self.group.centre

    def _of_guides(self, *pairs: Contact) -> list[str]:
        guides = (
            pair for pair in pairs if pair.guide and not any(p.friction is not None for p in pair.parts)
        )
        return list(dict.fromkeys(_WHY_NORMAL() if c.friction is None else _WHY_ROUGH() for c in guides))

    def _place(self, forces: dict[Contact, Vector]) -> Reactions:
        desk, group = self.desk, self.group
        is_rough = any(contact.friction is not None for contact in group.contacts)
        reactions = placed(group, self.plan, self.given, forces)
        why = [_WHY_PLACE(), *([_WHY_TOUCH()] if any(pair.is_rough_pin for pair in group.pairs) else [])]
        if any(pair.parts or reactions[pair].couple is not None for pair in group.pairs):
            why.append(_WHY_GUIDE())
        with self.s.step(_PLACE(**self.numbers), why=" ".join(why)):
            for contact in group.contacts:
                force, couple = reactions[contact]
                if contact not in group.pairs:
                    desk.reaction(contact, force.size)
                if couple is not None:
                    desk.calculate(contact.symbol("M"), couple, desk.moment_unit, _COUPLE())
                desk.show(contact, force)
            for pair in group.pairs if self.plan.strut else ():
                self.s.claim(_AS_ALGEBRA(force=pair.symbol()), equal(forces[pair], self.plan.forces[pair]))
            for link in group.links if is_rough else ():
                desk.claim_balance(link, self.given[link], reactions)
        return reactions
