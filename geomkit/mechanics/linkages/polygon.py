"""What the polygons of velocities and of accelerations share: a pole, and an image for each point."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from typing import ClassVar, Literal, TypeAlias

from geomkit import Line, Point, Real, Vector, distance, equal, where
from geomkit.mechanics.board import Board
from geomkit.mechanics.linkages.chain import Dyad, Joint, Link
from geomkit.mechanics.linkages.loops import Glide, Leg, Loop, Rates, Swing, loop_of, solved
from geomkit.mechanics.linkages.notation import Notation, plain, title_of
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase

Span: TypeAlias = tuple[Point, Point]

_DYAD = Phrase("Find {image}, from the dyad of links {first} and {second}.")
_IMAGES = Phrase("Find {images}, on the image of link {link}.")
_SIMILAR = Phrase(
    "The image of a rigid link is similar to the link, and lettered the same way round. "
    "Points in line keep their proportions."
)
_CARRIED = Phrase("Link {link} turns as the link that it slides on does.")
_PASSING = Phrase("{passing} is the point of link {link} that now lies at {point}.")
_ON_THE_IMAGE = Phrase("So {image} is found on that link's image.")
_NO_TURNING = Phrase("Link {link} doesn't turn, so all its points have one image.")
_ON_FRAME = Phrase("Link {link} slides on the frame, so {vector} is along the guide.")
_ALONG_GUIDE = Phrase("along the guide, with its sign")
_BY_LOOP = Phrase("The loop equation, differentiated, gives the same {symbol}")
_BY_RIGIDITY = Phrase("The formula for a rigid body gives the same {symbol}")


class Polygon(ABC):
    """Draws one polygon, and notes in `rates` what is read off it. `places` are the labelled joints."""

    name: ClassVar[str]
    title: ClassVar[Phrase]
    per: ClassVar[str]  # the end of its units

    def __init__(self, board: Board, places: dict[Joint, Point], letters: Notation, rates: Rates) -> None:
        self.board, self.places, self.letters, self.rates = board, places, letters, rates
        self.s, self.chain = board.s, letters.chain
        self.unit = board.length_unit and board.length_unit + self.per
        self.pole = Point(0, 0)
        self._images: dict[Joint | tuple[Link, Joint], Point] = {}
        self._outlined: set[Link] = set()
        self._bases: dict[Link, list[Joint]] = {}  # the one or two points from which its others are found

    @abstractmethod
    def drive_words(self) -> tuple[str, str]:
        """The caption and the reason of the first step."""

    @abstractmethod
    def carry(self, link: Link, base: Joint, joint: Joint) -> Point:
        """Sets off the image of a point from that of another, on a link whose turning is known."""

    @abstractmethod
    def why(self, loop: Loop, leg: Leg) -> str:
        """For a leg that doesn't slide on the frame."""

    @abstractmethod
    def known_end(self, loop: Loop, leg: Leg) -> Point:
        """Draws all that is known of one side of the loop's equation, and returns where that ends."""

    @abstractmethod
    def unknown(self, loop: Loop, leg: Leg) -> str:
        """The symbol of the vector that is left, of which only the direction is known."""

    def draw(self, rate: Real) -> None:
        """`rate` is the drive's ω or α."""
        self._draw_drive(rate)
        self._draw_rest_of(self.chain.drive)
        for dyad in self.chain.dyads:
            self._draw_dyad(dyad)
            for link in dyad.links:
                self._draw_rest_of(link)

    def _draw_drive(self, rate: Real) -> None:
        drive, pivot, pin = self.chain.drive, self.chain.pivot, self.chain.crank_pin
        with self._step(*self.drive_words()):
            self.pole = self.board.labelled(self.pole, self.letters.pole)
            self._images |= dict.fromkeys(self.chain.frame.joints, self.pole)
            self.rates.start(self.chain, self._state_turning(drive, rate))
            self._keep(drive, pin, self.carry(drive, pivot, pin))
            self._bases[drive] = [pivot, pin]

    def _draw_dyad(self, dyad: Dyad) -> None:
        loop = loop_of(dyad)
        self.rates.hang(dyad)
        for link in dyad.links:
            swings = (leg for leg in loop.legs if isinstance(leg, Swing) and leg.link is link)
            self._bases[link] = [*(leg.base for leg in swings), loop.joint]
        label, (first, second) = self.letters.image(loop.link, loop.joint), map(self.called, dyad.links)
        with self._step(_DYAD(image=label, first=first, second=second), " ".join(self._reasons(dyad, loop))):
            rails = [self._rail(loop, leg) for leg in loop.legs]
            with self.board.label(label):
                image = self.s.meet(None, *rails)
            self._keep(loop.link, loop.joint, image)
            read = [
                self._read(loop, leg, rail.start, image) for leg, rail in zip(loop.legs, rails, strict=True)
            ]
            for (symbol, drawn), calculated in zip(read, solved(loop, self.rates)[0], strict=True):
                self.s.claim(_BY_LOOP(symbol=symbol), equal(drawn, calculated))
            self.rates.close(dyad, image - self.pole, tuple(value for _, value in read))

    def _reasons(self, dyad: Dyad, loop: Loop) -> Iterator[str]:
        joint, letters, upright = loop.joint, self.letters, self.chain.upright
        for link in (loop.link, *(leg.over for leg in loop.legs if isinstance(leg, Glide))):
            if joint not in link.joints and link is not self.chain.frame:
                yield _PASSING(passing=letters.point(link, joint), link=self.called(link), point=joint.name)
                if link is not loop.link and link not in upright:
                    yield _ON_THE_IMAGE(image=letters.image(link, joint))
        for leg in loop.legs:
            if isinstance(leg, Glide) and leg.over is self.chain.frame:
                link = next(link for link in leg.pair.links if link is not leg.over)
                yield _ON_FRAME(link=self.called(link), vector=letters.vector(link, joint))
            else:
                yield self.why(loop, leg)
        yield from (
            _NO_TURNING(link=self.called(link)) for link in dyad.links if link in upright and link.joints[1:]
        )

    def _rail(self, loop: Loop, leg: Leg) -> Line:
        """The line on which one side of the equation puts the image."""
        through = self.known_end(loop, leg)
        if isinstance(leg, Swing):
            return self.square_to(self.span(leg.base, loop.joint), through)
        with self.s.styled(role="construction", visible="steps"):
            return self.s.parallel(through, self.guide(leg))

    def _read(self, loop: Loop, leg: Leg, start: Point, image: Point) -> tuple[str, Real]:
        """Measures what was unknown of the leg. Returns the symbol and the value of its rate."""
        symbol, way = self.unknown(loop, leg), loop.way(leg)
        tail, head = (start, image)[:: 1 if isinstance(leg, Swing) else leg.sense]
        if tail is not self.pole:  # or else it is the point's own vector, which is drawn already
            self.draw_part(tail, head, symbol, "blue")
        if isinstance(leg, Swing):
            length = self.length(leg.base, loop.joint)
            part = self._measure(symbol, (head - tail).dot(way) / length)
            return self.letters.rate(leg.link), self._state_turning(leg.link, part / length)
        name = f"{self.letters.letter}_{'slot' if leg.pair.line else 'slider'}_{leg.pair.joints[0].name}"
        about = _ALONG_GUIDE() if leg.over is self.chain.frame else ""
        return symbol, self.board.measure(symbol, (head - tail).dot(way.unit()), self.unit, about, name=name)

    def _draw_rest_of(self, link: Link) -> None:
        rest = [joint for joint in link.joints if joint not in self._images]
        if link in self.chain.upright:
            for joint in rest:
                self._images[joint] = self.image(link, self._bases[link][0])
                self.rates.joints[joint] = self._images[joint] - self.pole
        elif rest:
            labels = listed(self.letters.image(link, joint) for joint in rest)
            why = _SIMILAR() if self._bases[link][1:] else _CARRIED(link=self.called(link))
            with self._step(_IMAGES(images=labels, link=self.called(link)), why):
                for joint in rest:
                    self.image(link, joint)

    def image(self, link: Link, joint: Joint) -> Point:
        """That of the link's point which lies at the joint. It is constructed, if it isn't there yet."""
        if link is self.chain.frame:
            return self.pole
        if (known := self._images.get(joint if joint in link.joints else (link, joint))) is not None:
            return known
        base, *other = self._bases[link]
        if link in self.chain.upright:
            return self.image(link, base)
        made = self._similar(link, (base, other[0]), joint) if other else self.carry(link, base, joint)
        self._keep(link, joint, made)
        same = equal(made - self.pole, self.rates.at(link, joint.point))
        self.s.claim(_BY_RIGIDITY(symbol=self.letters.vector(link, joint)), same)
        return made

    def _similar(self, link: Link, bases: tuple[Joint, Joint], joint: Joint) -> Point:
        source, label = self.span(*bases), self.letters.image(link, joint)
        ends = self.image(link, bases[0]), self.image(link, bases[1])
        side = distance(*ends)
        if ends[0] is not self.pole and link not in self._outlined:  # or else it is measured already
            self._measure("".join(self.letters.image(link, base) for base in bases), side)
        for base in bases:
            length = side * self.length(base, joint) / self.length(*bases)
            self.calculate(self.letters.image(link, base) + label, length)
        with self.board.label(label):
            made = self.s.similar(None, self.places[joint], source, ends)
        sides = [(end, made) for end in ends]
        if self.rates.velocities and link not in self._outlined:  # among velocities, that side is an arrow
            sides.append(ends)
        self._outlined.add(link)
        for span in (span for span in sides if span[0] is not self.pole):
            self.s.style(self.s.segment(*span), role="outline", weight="thin")
        return made

    def _keep(self, link: Link, joint: Joint, image: Point) -> None:
        """Notes a new image, draws its vector from the pole, and measures that."""
        self._images[joint if joint in link.joints else (link, joint)] = image
        if joint in link.joints:
            self.rates.joints[joint] = image - self.pole
        self.s.style(self.s.mark.arrow(self.pole, image), colour="black", weight="medium")
        self._measure(self.letters.vector(link, joint), distance(self.pole, image))

    def draw_part(
        self, tail: Point, head: Point, symbol: str, colour: Literal["blue", "green", "red"]
    ) -> None:
        self.s.style(arrow := self.s.mark.arrow(tail, head, symbol), colour=colour, weight="medium")
        self.s.style(arrow, when=(head - tail).dot(head - tail) == 0, label="")

    def square_to(self, guide: Span | Vector, through: Point) -> Line:
        """It is directed a quarter turn anticlockwise from the guide."""
        with self.s.styled(role="construction", visible="steps"):
            return self.s.perpendicular(through, guide)

    def span(self, first: Joint, second: Joint) -> Span:
        return self.places[first], self.places[second]

    def arm(self, link: Link, base: Joint, joint: Joint) -> Span | Vector:
        """The way from one to the other. A passing point may be over the base, and then any way will do."""
        start, end = self.span(base, joint)
        if base in link.joints and joint in link.joints:
            return start, end
        return end - start + Vector(where((end - start).dot(end - start) > 0, 0, 1), 0)

    def guide(self, leg: Glide) -> Span | Vector:
        return self.span(*leg.pair.line) if leg.pair.line else leg.pair.direction

    def called(self, link: Link) -> str:
        return title_of(self.chain, link)

    def length(self, first: Joint, second: Joint) -> Real:
        """On the linkage. It is measured once, so that formulas call it by its ends."""
        length, names = distance(*self.span(first, second)), (first.name, second.name)
        if not any(f"{self.board.prefix}.l_{''.join(ends)}" in self.s for ends in (names, names[::-1])):
            self.board.measure("".join(names), length, self.board.length_unit, name=f"l_{''.join(names)}")
        return length

    def calculate(self, symbol: str, value: Real) -> Real:
        return self.board.calculate(symbol, value, self.unit, name=plain(symbol))

    def _measure(self, symbol: str, value: Real) -> Real:
        return self.board.measure(symbol, value, self.unit, name=plain(symbol))

    def _state_turning(self, link: Link, value: Real) -> Real:
        name = f"{self.letters.turning}_{link.name}"
        return self.board.calculate(self.letters.rate(link), value, f"rad{self.per}", name=name)

    @contextmanager
    def _step(self, caption: str, why: str) -> Iterator[None]:
        with self.s.step(caption, why=why), self.board.diagram(self.name, self.title(), self.unit):
            yield
