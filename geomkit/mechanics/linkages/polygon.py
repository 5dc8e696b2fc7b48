"""What the polygons of velocities and of accelerations share: a pole, and an image for each point."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from geomkit import Line, Point, Real, distance, equal
from geomkit.mechanics.board import Board
from geomkit.mechanics.linkages.chain import Chain, Dyad, Joint, Link
from geomkit.mechanics.linkages.loops import Glide, Leg, Loop, Rates, Swing, loop_of, solved
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase

_DYAD = Phrase("Find {image}, for the dyad of links {first} and {second}.")
_IMAGES = Phrase("Find {images}, on the image of link {link}.")
_WHY_SIMILAR = Phrase(
    "A rigid link has an image that is similar to it, and lettered the same way round. "
    "Points in line keep their proportions."
)
_WHY_CARRIED = Phrase("Link {link} turns with the link that it slides on, so its turning is known.")
_PASSING = Phrase("{passing} is the point of link {link} that now lies at {point}.")
_NO_TURNING = Phrase("Link {link} doesn't turn, so all its points have the image {image}.")
_BY_LOOP = Phrase("The differentiated loop equation gives the same {symbol}")
_BY_RIGIDITY = Phrase("The formula for a rigid body gives the same {symbol}")


@dataclass(frozen=True)
class Kind:
    """The letters, units and words in which the two polygons differ."""

    name: str
    title: Phrase
    letter: str  # of a point's vector
    turning: str  # the symbol of a link's rate
    prime: str
    per: str


class Polygon:
    """Draws one polygon, and notes in `rates` what is read off it.

    `places` are the joints' labelled points on the linkage.
    """

    kind: Kind

    def __init__(self, board: Board, chain: Chain, places: dict[Joint, Point], rates: Rates) -> None:
        self.board, self.s, self.chain, self.places, self.rates = board, board.s, chain, places, rates
        self.unit = board.length_unit and board.length_unit + self.kind.per
        self.pole = Point(0, 0)
        self._images: dict[Joint | tuple[Link, Joint], Point] = {}
        self._bases: dict[
            Link, list[Joint]
        ] = {}  # the one or two points from which a link's others are found
        self._upright = {chain.frame}  # the links that never turn
        self.pole_label = self._free_pole_label()

    def drive_words(self, with_tangent: bool) -> tuple[str, str]:
        """The caption and the reason of the first step."""
        raise NotImplementedError

    def carry(self, link: Link, base: Joint, joint: Joint, with_tangent: bool = True) -> Point:
        """Sets off the image of a point from that of another, on a link whose turning is known."""
        raise NotImplementedError

    def why(self, loop: Loop, leg: Leg) -> str:
        raise NotImplementedError

    def rail(self, loop: Loop, leg: Leg) -> Line:
        """The line on which the leg puts the image. Its start is the end of all that is known."""
        raise NotImplementedError

    def part(self, loop: Loop, leg: Leg) -> str:
        """The symbol of the vector that runs along that line."""
        raise NotImplementedError

    def draw(self, rate: Real, with_tangent: bool = True) -> None:
        """`rate` is the drive's ω or α."""
        self._draw_drive(rate, with_tangent)
        self._draw_rest_of(self.chain.drive)
        for dyad in self.chain.dyads:
            self._draw_dyad(dyad)
            for link in dyad.links:
                self._draw_rest_of(link)

    def _draw_drive(self, rate: Real, with_tangent: bool) -> None:
        chain = self.chain
        with self._step(*self.drive_words(with_tangent)):
            self.pole = self.board.labelled(self.pole, self.pole_label)
            self._images |= dict.fromkeys(chain.frame.joints, self.pole)
            self.rates.start(chain, self._state_turning(chain.drive, rate))
            self._note(
                chain.drive,
                chain.crank_pin,
                self.carry(chain.drive, chain.pivot, chain.crank_pin, with_tangent),
            )
            self._bases[chain.drive] = [chain.pivot, chain.crank_pin]

    def _draw_dyad(self, dyad: Dyad) -> None:
        loop, number = loop_of(dyad), self.chain.number
        label = self.label(loop.link, loop.joint)
        self._prepare(dyad, loop)
        reasons = [*self._passing_points(loop), *(self.why(loop, leg) for leg in loop.legs)]
        reasons += [_NO_TURNING(link=number(link), image=label) for link in dyad.links if self._is_yoke(link)]
        caption = _DYAD(image=label, first=number(dyad.links[0]), second=number(dyad.links[1]))
        with self._step(caption, " ".join(reasons)):
            rails = [self.rail(loop, leg) for leg in loop.legs]
            with self.board.label(label):
                image = self.s.meet(None, *rails)
            self._note(loop.link, loop.joint, image)
            read = [
                self._read(loop, leg, rail.start, image) for leg, rail in zip(loop.legs, rails, strict=True)
            ]
            for (symbol, drawn), calculated in zip(read, solved(loop, self.rates)[0], strict=True):
                self.s.claim(_BY_LOOP(symbol=symbol), equal(drawn, calculated))
            self.rates.close(dyad, image - self.pole, tuple(value for _, value in read))

    def _prepare(self, dyad: Dyad, loop: Loop) -> None:
        self.rates.hang(dyad)
        for link in dyad.links:
            swings = (leg for leg in loop.legs if isinstance(leg, Swing) and leg.link is link)
            self._bases[link] = [*(leg.base for leg in swings), loop.joint]
        for pair in (*dyad.outer, dyad.inner):
            if pair in self.chain.slides and self._upright & set(pair.links):
                self._upright |= set(pair.links)

    def _passing_points(self, loop: Loop) -> Iterator[str]:
        for link in (loop.link, *(leg.over for leg in loop.legs if isinstance(leg, Glide))):
            if loop.joint not in link.joints and link is not self.chain.frame:
                passing = self.letters(link, loop.joint)
                yield _PASSING(passing=passing, link=self.chain.number(link), point=loop.joint.name)

    def is_upright(self, link: Link) -> bool:
        return link in self._upright

    def _is_yoke(self, link: Link) -> bool:
        return link in self._upright and link.kind == "bar"

    def _read(self, loop: Loop, leg: Leg, start: Point, image: Point) -> tuple[str, Real]:
        """Measures the leg's vector, with its sign. Returns the symbol and the value of the leg's unknown."""
        symbol, way = self.part(loop, leg), loop.way(leg)
        if isinstance(leg, Swing):
            self.draw_part(start, image, symbol)
            length = distance(self.places[leg.base], self.places[loop.joint])
            part = self.calculate(symbol, (image - start).dot(way) / length)
            return self.turning_symbol(leg.link), self._state_turning(leg.link, part / length)
        tail, head = (start, image)[:: leg.sense]
        self.draw_part(tail, head, symbol)
        name = f"{self.kind.letter}_{'slot' if leg.pair.line else 'slider'}_{leg.pair.joints[0].name}"
        return symbol, self.calculate(symbol, (head - tail).dot(way) / way.length, name)

    def _draw_rest_of(self, link: Link) -> None:
        rest = [joint for joint in link.joints if joint not in self._images]
        if link in self._upright:
            for joint in rest:
                self._images[joint] = self.image(link, self._bases[link][0])
                self.rates.joints[joint] = self._images[joint] - self.pole
        elif rest:
            number, labels = self.chain.number(link), listed(self.label(link, joint) for joint in rest)
            why = _WHY_SIMILAR() if self._bases[link][1:] else _WHY_CARRIED(link=number)
            with self._step(_IMAGES(images=labels, link=number), why):
                for joint in rest:
                    self.image(link, joint)

    def image(self, link: Link, joint: Joint) -> Point:
        """That of the link's point which lies at the joint. It is constructed, if it isn't there yet."""
        if link is self.chain.frame:
            return self.pole
        if known := self._images.get(joint if joint in link.joints else (link, joint)):
            return known
        base, *other = self._bases[link]
        if link in self._upright:
            return self.image(link, base)
        made = self._similar(link, base, other[0], joint) if other else self.carry(link, base, joint)
        self._note(link, joint, made)
        by_formula = self.rates.at(link, joint.point)
        self.s.claim(_BY_RIGIDITY(symbol=self.symbol(link, joint)), equal(made - self.pole, by_formula))
        return made

    def _similar(self, link: Link, first: Joint, second: Joint, joint: Joint) -> Point:
        ends = self.image(link, first), self.image(link, second)
        with self.board.label(self.label(link, joint)):
            made = self.s.similar(None, self.places[joint], (self.places[first], self.places[second]), ends)
        for end in ends:
            if end is not self.pole:
                self.s.style(self.s.segment(end, made), weight="thin", colour="black")
        return made

    def _note(self, link: Link, joint: Joint, image: Point) -> None:
        """Keeps a new image, draws its vector from the pole, and measures that."""
        self._images[joint if joint in link.joints else (link, joint)] = image
        if joint in link.joints:
            self.rates.joints[joint] = image - self.pole
        self.s.style(self.s.mark.arrow(self.pole, image), colour="black", weight="thick")
        name = f"{self.kind.letter}_{self.letters(link, joint)}"
        self.calculate(self.symbol(link, joint), distance(self.pole, image), name)

    def draw_part(self, tail: Point, head: Point, symbol: str, colour: str = "blue") -> None:
        if tail is not self.pole or self.rates.velocities:
            self.s.style(self.s.mark.arrow(tail, head, symbol), colour=colour, weight="medium")

    def ruled(self, loop: Loop, leg: Leg, through: Point) -> Line:
        """The line through a point of the polygon, along which the leg lets the image lie."""
        with self.s.styled(role="construction", visible="steps"):
            if isinstance(leg, Swing):
                return self.s.perpendicular(through, (self.places[leg.base], self.places[loop.joint]))
            return self.s.parallel(through, leg.pair.direction)

    def calculate(self, symbol: str, value: Real, name: str = "") -> Real:
        plain = name or symbol.translate(str.maketrans("", "", "{}^"))
        return self.board.calculate(symbol, value, self.unit, name=plain)

    def _state_turning(self, link: Link, value: Real) -> Real:
        name = f"{self.kind.turning}_{link.name}"
        return self.board.calculate(self.turning_symbol(link), value, f"rad{self.kind.per}", name=name)

    def turning_symbol(self, link: Link) -> str:
        return f"{self.kind.turning}_{self.chain.number(link)}"

    def letters(self, link: Link, joint: Joint) -> str:
        """B for a link's own point, and B3 for the point of link 3 that is passing B."""
        return joint.name if joint in link.joints else f"{joint.name}{self.chain.number(link)}"

    def symbol(self, link: Link, joint: Joint) -> str:
        return f"{self.kind.letter}_{{{self.letters(link, joint)}}}"

    def label(self, link: Link, joint: Joint) -> str:
        """Of its image."""
        letters = self.letters(link, joint)
        return letters[0].lower() + self.kind.prime + letters[1:]

    def relative(self, link: Link, joint: Joint, base: Joint, part: str = "") -> str:
        """The symbol of a point's vector about another point of the same link."""
        return self._scripted(part, self.letters(link, joint) + self.letters(link, base))

    def sliding(self, loop: Loop, leg: Glide, part: str = "") -> str:
        """The symbol of the sliding link's vector on its guide."""
        return self._scripted(part, "".join(self.letters(link, loop.joint) for link in leg.pair.links))

    def _scripted(self, above: str, below: str) -> str:
        return f"{self.kind.letter}{above and '^'}{above}_{{{below}}}"

    def sum_of(self, joint: Joint, link: Link, other: Link, base: Joint, *parts: str) -> str:
        """Such as v_B = v_A + v_BA, for the link's point at the joint. What is fixed has no term."""
        is_fixed = other is self.chain.frame or (base in other.joints and base in self.chain.frame.joints)
        terms = parts if is_fixed else (self.symbol(other, base), *parts)
        return f"{self.symbol(link, joint)} = {' + '.join(terms)}"

    def _free_pole_label(self) -> str:
        taken = {joint.name.lower() for joint in self.chain.joints if joint not in self.chain.frame.joints}
        return f"p_{self.kind.letter}" if "p" in taken else f"p{self.kind.prime}"

    @contextmanager
    def _step(self, caption: str, why: str) -> Iterator[None]:
        with self.s.step(caption, why=why), self.board.diagram(self.kind.name, self.kind.title(), self.unit):
            yield
