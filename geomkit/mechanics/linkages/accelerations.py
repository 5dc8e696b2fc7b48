"""The acceleration polygon."""

from geomkit import Line, Point, distance
from geomkit.mechanics.linkages.chain import Joint, Link
from geomkit.mechanics.linkages.loops import Glide, Leg, Loop, Rates, Swing
from geomkit.mechanics.linkages.polygon import Kind, Polygon
from geomkit.text.phrase import Phrase

_TITLE = Phrase("Acceleration polygon")
_DRIVE = Phrase("Begin the acceleration polygon: from the pole {pole}, set off the acceleration of {point}.")
_WHY_STEADY = Phrase("The drive turns steadily, so {point} has only a normal acceleration, toward {base}.")
_WHY_DRIVE = Phrase(
    "{point} turns about {base}. So it has a normal acceleration toward {base}, "
    "and a tangential one square to {span}."
)
_SWING = Phrase(
    "Link {link} is rigid, so {equation}. The normal part points from {point} to {base}, "
    "and the tangential part is square to {span}."
)
_GLIDE = Phrase("Link {link} slides on link {guide}, so {equation}, with {part} along the guide.")
_CORIOLIS = Phrase(
    "The guide turns, which adds Coriolis's term {part}: it points as {velocity} does after a quarter turn "
    "with the guide."
)
_ENDS_THERE = Phrase("It is drawn so that it ends at the known image.")


class Accelerations(Polygon):
    kind = Kind("accelerations", _TITLE, "a", "alpha", "'", "/s²")

    @property
    def _velocities(self) -> Rates:
        assert self.rates.velocities
        return self.rates.velocities

    def drive_words(self, with_tangent: bool) -> tuple[str, str]:
        base, point = self.chain.pivot.name, self.chain.crank_pin.name
        why = _WHY_DRIVE if with_tangent else _WHY_STEADY
        return _DRIVE(pole=self.pole_label, point=point), why(point=point, base=base, span=base + point)

    def carry(self, link: Link, base: Joint, joint: Joint, with_tangent: bool = True) -> Point:
        label = self.label(link, joint)
        if not with_tangent:
            return self._normal(link, base, joint, label)
        corner = self._normal(link, base, joint)
        centre, point = self.places[base], self.places[joint]
        symbol = self.relative(link, joint, base, "t")
        size = self.calculate(symbol, self.rates.turning[link] * distance(centre, point))
        with self.board.label(label):
            image = self.s.lay_off(None, corner, (point - centre).turned(), size)
        self.draw_part(corner, image, symbol)
        return image

    def why(self, loop: Loop, leg: Leg) -> str:
        part, number, joint = self.part(loop, leg), self.chain.number, loop.joint
        if isinstance(leg, Swing):
            normal, base = self.relative(leg.link, joint, leg.base, "n"), leg.base.name
            equation = self.sum_of(joint, leg.link, leg.link, leg.base, normal, part)
            return _SWING(
                link=number(leg.link), equation=equation, point=joint.name, base=base, span=base + joint.name
            )
        link, guide = leg.pair.links
        coriolis = [] if self.is_upright(guide) else [self.sliding(loop, leg, "c")]
        equation = self.sum_of(joint, link, guide, joint, *[*coriolis, part][:: leg.sense])
        reasons = [_GLIDE(link=number(link), guide=number(guide), equation=equation, part=part)]
        if coriolis:
            reasons.append(_CORIOLIS(part=coriolis[0], velocity="v" + self.sliding(loop, leg)[1:]))
            reasons += [_ENDS_THERE()] if leg.sense < 0 else []
        return " ".join(reasons)

    def rail(self, loop: Loop, leg: Leg) -> Line:
        if isinstance(leg, Swing):
            return self.ruled(loop, leg, self._normal(leg.link, leg.base, loop.joint))
        known = self.image(leg.over, loop.joint)
        return self.ruled(loop, leg, known if self.is_upright(leg.over) else self._coriolis(loop, leg, known))

    def part(self, loop: Loop, leg: Leg) -> str:
        if isinstance(leg, Swing):
            return self.relative(leg.link, loop.joint, leg.base, "t")
        return self.sliding(loop, leg, "r")

    def _normal(self, link: Link, base: Joint, joint: Joint, label: str = "") -> Point:
        """Sets off the normal part from the base's image. With a `label`, it is the whole acceleration."""
        centre, point, start = self.places[base], self.places[joint], self.image(link, base)
        symbol = self.relative(link, joint, base, "n")
        size = self.calculate(symbol, self._velocities.turning[link] ** 2 * distance(centre, point))
        with self.board.label(label or self.board.free_letter(f"n{self.chain.number(link)}")):
            corner = self.s.lay_off(None, start, (point, centre), size)
        if not label:
            self.draw_part(start, corner, symbol, "green")
        return corner

    def _coriolis(self, loop: Loop, leg: Glide, known: Point) -> Point:
        """Sets off Coriolis's term from the known image, or back from it if that is the sliding link's."""
        symbol, moving = self.sliding(loop, leg, "c"), self._velocities
        size = self.calculate(symbol, 2 * moving.turning[leg.over] * moving.sliding[leg.pair])
        with self.board.label(self.board.free_letter(f"k{self.chain.number(leg.pair.link)}")):
            corner = self.s.lay_off(None, known, leg.pair.direction.turned() * leg.sense, size)
        self.draw_part(*(known, corner)[:: leg.sense], symbol, "red")
        return corner
