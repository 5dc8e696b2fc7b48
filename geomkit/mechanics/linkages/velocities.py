"""The velocity polygon."""

from geomkit import Point, Real
from geomkit.mechanics.board import Board
from geomkit.mechanics.linkages.chain import Chain, Joint, Link
from geomkit.mechanics.linkages.loops import Leg, Loop, Rates, Swing
from geomkit.mechanics.linkages.notation import Notation
from geomkit.mechanics.linkages.polygon import Polygon
from geomkit.text.phrase import Phrase

_TITLE = Phrase("Velocity polygon")
_DRIVE = Phrase("Begin the velocity polygon: from the pole {pole}, set off the velocity of {point}.")
_WHY_DRIVE = Phrase(
    "A point's velocity runs from the pole to its image, so fixed points have their images at the pole. "
    "The drive turns about {base}, so {point} moves square to {span}, the way that the drive turns. "
    "A vector that is square to a link counts as positive if it points anticlockwise."
)
_SWING = Phrase("Link {link} is rigid, so as vectors {equation}, with {part} square to {span}.")
_GLIDE = Phrase("Link {link} slides on link {guide}, so as vectors {equation}, with {part} along the guide.")


def draw_velocities(board: Board, chain: Chain, places: dict[Joint, Point], omega: Real) -> Rates:
    _Velocities(board, places, Notation(chain, "v", "omega", ""), rates := Rates()).draw(omega)
    return rates


class _Velocities(Polygon):
    name, title, per = "velocities", _TITLE, "/s"

    def drive_words(self) -> tuple[str, str]:
        base, point = self.chain.pivot.name, self.chain.crank_pin.name
        why = _WHY_DRIVE(point=point, base=base, span=base + point)
        return _DRIVE(pole=self.letters.pole, point=point), why

    def carry(self, link: Link, base: Joint, joint: Joint) -> Point:
        length, start = self.length(base, joint), self.image(link, base)
        size = self.calculate(self.letters.about(link, joint, base), self.rates.turning[link] * length)
        line = self.square_to(self.arm(link, base, joint), start)
        with self.board.label(self.letters.image(link, joint)):
            return self.s.lay_off(None, start, line, size)

    def why(self, loop: Loop, leg: Leg) -> str:
        part, joint = self.unknown(loop, leg), loop.joint
        if isinstance(leg, Swing):
            equation = self.letters.equation(leg.link, joint, leg.link, leg.base, part)
            return _SWING(
                link=self.called(leg.link), equation=equation, part=part, span=leg.base.name + joint.name
            )
        link, guide = leg.pair.links
        equation = self.letters.equation(link, joint, guide, joint, part)
        return _GLIDE(link=self.called(link), guide=self.called(guide), equation=equation, part=part)

    def known_end(self, loop: Loop, leg: Leg) -> Point:
        return self.image(leg.link, leg.base) if isinstance(leg, Swing) else self.image(leg.over, loop.joint)

    def unknown(self, loop: Loop, leg: Leg) -> str:
        if isinstance(leg, Swing):
            return self.letters.about(leg.link, loop.joint, leg.base)
        return self.letters.sliding(leg.pair, loop.joint)
