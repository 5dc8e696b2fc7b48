"""The acceleration polygon."""

from dataclasses import replace

from geomkit import Point, Real, Vector
from geomkit.mechanics.board import Board
from geomkit.mechanics.linkages.chain import Chain, Joint, Link
from geomkit.mechanics.linkages.loops import Glide, Leg, Loop, Rates, Swing
from geomkit.mechanics.linkages.notation import Notation
from geomkit.mechanics.linkages.polygon import Polygon, Span
from geomkit.text.phrase import Phrase

_TITLE = Phrase("Acceleration polygon")
_DRIVE = Phrase("Begin the acceleration polygon: from the pole {pole}, set off the acceleration of {point}.")
_WHY_STEADY = Phrase("The drive turns steadily, so {point} has only a normal acceleration, toward {base}.")
_WHY_DRIVE = Phrase(
    "The drive turns about {base}, so {point} has a normal acceleration toward {base}, "
    "and a tangential one square to {span}."
)
_SWING = Phrase("Link {link} is rigid, so as vectors {equation}.")
_PARTS = Phrase("The normal part points from {point} to {base}, and the tangential part is square to {span}.")
_GLIDE = Phrase("Link {link} slides on link {guide}, so as vectors {equation}, with {part} along the guide.")
_CORIOLIS = Phrase(
    "Coriolis's term {part} points as {velocity} would after a quarter turn in the sense of {rate}."
)
_ENDS_THERE = Phrase("It is drawn so that it ends at {image}.")


def draw_accelerations(
    board: Board, chain: Chain, places: dict[Joint, Point], velocities: Rates, alpha: Real, is_steady: bool
) -> Rates:
    """The drive `is_steady` if no input can give it an α."""
    polygon = _Accelerations(board, places, Notation(chain, "a", "alpha", "'"), rates := Rates(velocities))
    polygon.velocities, polygon.is_steady = velocities, is_steady
    polygon.draw(alpha)
    return rates


class _Accelerations(Polygon):
    name, title, per = "accelerations", _TITLE, "/s²"
    velocities: Rates
    is_steady: bool

    def drive_words(self) -> tuple[str, str]:
        base, point = self.chain.pivot.name, self.chain.crank_pin.name
        why = _WHY_STEADY if self.is_steady else _WHY_DRIVE
        return _DRIVE(pole=self.letters.pole, point=point), why(point=point, base=base, span=base + point)

    def carry(self, link: Link, base: Joint, joint: Joint) -> Point:
        label, arm = self.letters.image(link, joint), self.arm(link, base, joint)
        if self.is_steady and link is self.chain.drive:
            return self._normal(link, base, joint, arm, label)
        corner = self._normal(link, base, joint, arm)
        symbol = self.letters.about(link, joint, base, "t")
        size = self.calculate(symbol, self.rates.turning[link] * self.length(base, joint))
        line = self.square_to(arm, corner)
        with self.board.label(label):
            image = self.s.lay_off(None, corner, line, size)
        self.draw_part(corner, image, symbol, "blue")
        return image

    def why(self, loop: Loop, leg: Leg) -> str:
        if isinstance(leg, Glide):
            return self._why_glide(loop, leg)
        joint, base = loop.joint, leg.base
        parts = (self.letters.about(leg.link, joint, base, part) for part in "nt")
        rigid = _SWING(
            link=self.called(leg.link),
            equation=self.letters.equation(leg.link, joint, leg.link, base, *parts),
        )
        return f"{rigid} {_PARTS(point=joint.name, base=base.name, span=base.name + joint.name)}"

    def _why_glide(self, loop: Loop, leg: Glide) -> str:
        letters, joint, (link, guide) = self.letters, loop.joint, leg.pair.links
        along, coriolis = self.unknown(loop, leg), letters.sliding(leg.pair, joint, "c")
        parts = [along] if guide in self.chain.upright else [coriolis, along][:: leg.sense]
        equation = letters.equation(link, joint, guide, joint, *parts)
        reasons = [_GLIDE(link=self.called(link), guide=self.called(guide), equation=equation, part=along)]
        if coriolis in parts:
            moving = replace(letters, letter="v", turning="omega")
            reasons.append(
                _CORIOLIS(part=coriolis, velocity=moving.sliding(leg.pair, joint), rate=moving.rate(guide))
            )
            reasons += [_ENDS_THERE(image=letters.image(link, joint))] if leg.sense < 0 else []
        return " ".join(reasons)

    def known_end(self, loop: Loop, leg: Leg) -> Point:
        if isinstance(leg, Swing):
            return self._normal(leg.link, leg.base, loop.joint, self.span(leg.base, loop.joint))
        known = self.image(leg.over, loop.joint)
        return known if leg.over in self.chain.upright else self._coriolis(loop, leg, known)

    def unknown(self, loop: Loop, leg: Leg) -> str:
        if isinstance(leg, Swing):
            return self.letters.about(leg.link, loop.joint, leg.base, "t")
        return self.letters.sliding(leg.pair, loop.joint, "r")

    def _normal(self, link: Link, base: Joint, joint: Joint, arm: Span | Vector, label: str = "") -> Point:
        """Sets off the normal part from the base's image. With a `label`, it is the whole acceleration."""
        length, start = self.length(base, joint), self.image(link, base)
        symbol = self.letters.about(link, joint, base, "n")
        size = self.calculate(symbol, self.velocities.turning[link] ** 2 * length)
        with self.board.label(label or self._corner("n", link)):
            corner = self.s.lay_off(None, start, arm, -size)
        if not label:
            self.draw_part(start, corner, symbol, "green")
        return corner

    def _coriolis(self, loop: Loop, leg: Glide, known: Point) -> Point:
        """Sets off Coriolis's term from the known image, or back from it if that is the sliding link's."""
        symbol, moving = self.letters.sliding(leg.pair, loop.joint, "c"), self.velocities
        size = self.calculate(symbol, 2 * moving.turning[leg.over] * moving.sliding[leg.pair])
        line = self.square_to(self.guide(leg), known)
        with self.board.label(self._corner("k", leg.pair.link)):
            corner = self.s.lay_off(None, known, line, size if leg.sense > 0 else -size)
        tail, head = (known, corner)[:: leg.sense]
        self.draw_part(tail, head, symbol, "red")
        return corner

    def _corner(self, letter: str, link: Link) -> str:
        return self.board.free_letter(f"{letter}{self.chain.number(link)}")
