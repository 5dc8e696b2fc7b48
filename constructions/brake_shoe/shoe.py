"""The things that the method speaks of, in the paper's letters. A trailing _ stands for a prime."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from constructions.common import MM_PER_M
from geomkit import Circle, Point, Ray, Real, Sketch, Vector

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

    def at(self, s: Sketch, radius: Real, turn: Real) -> Point:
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


class Worn:
    """Worn state i, whose wedge is the input named `wear`. Its `D` is the paper's Dᵢ, and so on."""

    B_: Point  # step 4: the worn top
    O_: Point  # the wheel's centre, as the worn shoe sees it
    D: Point  # step 5
    motion: Motion  # step 6: what seats the shoe on the wheel, and where it takes A, B′ and S
    A: Point
    B: Point
    S: Point
    C: Point  # step 7
    unique: UniquePoints
    loads: list["Loads"]  # step 9: forward, and in reverse

    def __init__(self, i: int, wear: str, face: Face) -> None:
        self.i, self.wear, self.face = i, wear, face
        self.reactions: list[Reaction] = []  # step 8: forward, and in reverse


@dataclass(frozen=True)
class Reaction:
    """The wheel's reaction F on a worn shoe. Its line runs from K, through H, to φ."""

    worn: Worn
    direction: Direction
    t: Real  # Eφ/l
    K: Point
    phi: Point
    line: Ray
    H: Point
    foot: Point  # of the arm δ

    @property
    def tag(self) -> str:
        """What follows a symbol's letter: 1, or '2."""
        return f"{self.direction.prime}{self.worn.i}"

    @property
    def suffix(self) -> str:
        """What follows a result's name: forward, or reverse_2."""
        return self.direction.name if self.worn.i == 1 else f"{self.direction.name}_{self.worn.i}"


class Loads(NamedTuple):
    """The reaction, the hanger's pull, and the reaction's arm δ about the middle of the face."""

    F: Real
    T: Real
    arm: Real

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
