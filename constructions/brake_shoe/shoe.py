"""The things that the method speaks of, in the paper's letters. A trailing _ stands for a prime."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from constructions.common import MM_PER_M
from geomkit import Circle, Point, Ray, Real, Sketch, Vector, where

Motion: TypeAlias = tuple[tuple[Point, Point], tuple[Point, Point]]  # two points, and where they go


class Direction(NamedTuple):
    """A direction of running. `sense` is 1 where the wheel turns anticlockwise."""

    name: str
    sense: int
    prime: str


FORWARD, REVERSE = Direction("forward", -1, ""), Direction("reverse", 1, "'")
DIRECTIONS = FORWARD, REVERSE


@dataclass(frozen=True)
class Brake:
    """The new shoe on its hanger."""

    A: Point  # the lower end of the face
    B: Point  # the upper end
    C: Point  # the middle
    D: Point  # the hinge
    S: Point  # the centre of weight
    E: Point  # the hanger's pin
    O: Point  # the wheel's centre
    wheel: Circle

    def at(self, s: Sketch, radius: Real, turn: Real | float) -> Point:
        """The point at a radius from O, turned anticlockwise from OC."""
        return self.O + Vector.polar(radius, turn - s["drop_angle"])


class Face(NamedTuple):
    """The ends of the face after even wear, and their names in the captions: A and B, or A_w and B_w."""

    A: Point
    B: Point
    A_name: str
    B_name: str


class UniquePoints(NamedTuple):
    """The circle on the radius to the middle of a face, and its unique points: K forward, K′ in reverse."""

    circle: Circle
    K: Point
    K_: Point


class Position:
    """A shoe seated on the wheel: the new one, whose `i` is 0, or a worn one. Its `D` is the paper's Dᵢ."""

    D: Point  # step 5
    A: Point  # step 6
    B: Point
    S: Point
    C: Point  # step 7
    unique: UniquePoints  # those that its forces are taken to pass through

    def __init__(self, i: int) -> None:
        self.i = i
        self.reactions: list[Reaction] = []  # step 8: forward, and in reverse
        self.loads: list[Loads] = []  # step 9, likewise

    @staticmethod
    def of_new_shoe(brake: Brake, unique: UniquePoints) -> "Position":
        new = Position(0)
        new.A, new.B, new.C, new.D, new.S, new.unique = brake.A, brake.B, brake.C, brake.D, brake.S, unique
        return new

    @property
    def ending(self) -> str:
        """What ends the names of its results. Those of state 1 have nothing."""
        return "" if self.i == 1 else f"_{self.i}"

    def suffix(self, running: Direction) -> str:
        """What follows a result's name: forward, or reverse_2."""
        return running.name + self.ending

    def case(self, running: Direction) -> str:
        """How a message names it."""
        return f"in {running.name} running" + (" of state 2" if self.i == 2 else "")

    def explained(self, meaning: str) -> str:
        """Only state 1's formulas say what they mean."""
        return meaning if self.i == 1 else ""

    @property
    def title(self) -> str:
        return f"state {self.i}" if self.i else "the new shoe"


class Worn(Position):
    """Worn state i, whose wedge is the input named `wear`."""

    B_: Point  # step 4: the worn top
    O_: Point  # the wheel's centre, as the worn shoe sees it
    motion: Motion  # step 6: what seats the shoe on the wheel, and where it takes A, B′ and S

    def __init__(self, i: int, wear: str, face: Face) -> None:
        super().__init__(i)
        self.wear, self.face = wear, face


class Arms(NamedTuple):
    """Those of P and G about the pin, and that of G about the hinge."""

    h_x: Real
    h_e: Real
    h_s: Real

    @staticmethod
    def of(E: Point, shoe: Brake | Position) -> "Arms":
        return Arms(E.y - shoe.D.y, E.x - shoe.S.x, shoe.D.x - shoe.S.x)


class Construction(NamedTuple):
    """What steps 1 to 7 find. `printed` has the friction circle and unique points of each printed μ."""

    brake: Brake
    unique: UniquePoints
    printed: dict[float, tuple[Circle, UniquePoints]]
    states: list[Worn]


@dataclass(frozen=True)
class Reaction:
    """The wheel's reaction F on a shoe. Its line runs from K, through H, to φ."""

    shoe: Position
    direction: Direction
    K: Point
    phi: Point
    line: Ray
    H: Point
    F: Real
    on_face: Real  # negative where H is beyond an end of the face

    @property
    def foot(self) -> Point:
        """That of the arm δ."""
        along = self.line.direction
        return self.K + along * ((self.shoe.C - self.K).dot(along) / along.dot(along))

    @property
    def tag(self) -> str:
        """What follows a symbol's letter: 1, or '2."""
        return f"{self.direction.prime}{self.shoe.i}"

    @property
    def suffix(self) -> str:
        return self.shoe.suffix(self.direction)

    def if_possible(self, value: Real) -> Real:
        """The value, or an undefined one where the shoe locks or H is off the face."""
        undefined = 1 / where(self.F > 0, where(self.on_face >= 0, 1, 0), 0)
        return where(self.F > 0, where(self.on_face >= 0, value, undefined), undefined)

    def reported(self, value: Real) -> Real:
        """An impossible reaction stops a worn state, but only leaves the new shoe with no results."""
        return value if self.shoe.i else self.if_possible(value)


class Loads(NamedTuple):
    """The reaction, the hanger's pull, and the reaction's arm δ about the middle of the face."""

    F: Real
    T: Real
    arm: Real
    source_of_F: str = "(8)"

    @property
    def M(self) -> Real:
        """(15), in N·m."""
        return self.F * self.arm / MM_PER_M


@dataclass(frozen=True)
class DualWear:
    """`rubbing` is the wheel as the released shoe sees it. It cuts the face from `top` down to N."""

    top: Point
    rubbing: Circle
    N: Point
    effective_wrap: Real
