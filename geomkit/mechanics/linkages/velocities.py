"""The velocity polygon."""

from geomkit import Line, Point, distance
from geomkit.mechanics.linkages.chain import Joint, Link
from geomkit.mechanics.linkages.loops import Leg, Loop, Swing
from geomkit.mechanics.linkages.polygon import Kind, Polygon
from geomkit.text.phrase import Phrase

_TITLE = Phrase("Velocity polygon")
_DRIVE = Phrase("Begin the velocity polygon: from the pole {pole}, set off the velocity of {point}.")
_WHY_DRIVE = Phrase(
    "A point's velocity runs from the pole to its image, so every fixed point has its image at the pole. "
    "{point} turns about {base}, and so moves square to {span}."
)
_SWING = Phrase("Link {link} is rigid, so {equation}, with {part} square to {span}.")
_GLIDE = Phrase("Link {link} slides on link {guide}, so {equation}, with {part} along the guide.")


class Velocities(Polygon):
    kind = Kind("velocities", _TITLE, "v", "omega", "", "/s")

    def drive_words(self, with_tangent: bool) -> tuple[str, str]:
        base, point = self.chain.pivot.name, self.chain.crank_pin.name
        return _DRIVE(pole=self.pole_label, point=point), _WHY_DRIVE(
            point=point, base=base, span=base + point
        )

    def carry(self, link: Link, base: Joint, joint: Joint, with_tangent: bool = True) -> Point:
        centre, point = self.places[base], self.places[joint]
        size = self.calculate(
            self.relative(link, joint, base), self.rates.turning[link] * distance(centre, point)
        )
        with self.board.label(self.label(link, joint)):
            return self.s.lay_off(None, self.image(link, base), (point - centre).turned(), size)

    def why(self, loop: Loop, leg: Leg) -> str:
        part, number, joint = self.part(loop, leg), self.chain.number, loop.joint
        if isinstance(leg, Swing):
            equation = self.sum_of(joint, leg.link, leg.link, leg.base, part)
            return _SWING(
                link=number(leg.link), equation=equation, part=part, span=leg.base.name + joint.name
            )
        link, guide = leg.pair.links
        equation = self.sum_of(joint, link, guide, joint, part)
        return _GLIDE(link=number(link), guide=number(guide), equation=equation, part=part)

    def rail(self, loop: Loop, leg: Leg) -> Line:
        known = self.image(leg.link, leg.base) if isinstance(leg, Swing) else self.image(leg.over, loop.joint)
        return self.ruled(loop, leg, known)

    def part(self, loop: Loop, leg: Leg) -> str:
        return (
            self.relative(leg.link, loop.joint, leg.base)
            if isinstance(leg, Swing)
            else self.sliding(loop, leg)
        )
