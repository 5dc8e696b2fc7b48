"""`linkage`, and the motion that it returns."""

from collections.abc import Iterable, Sequence

from geomkit import InputError, Point, Real, Sketch, Vector
from geomkit.mechanics.board import Board
from geomkit.mechanics.linkages.accelerations import draw_accelerations
from geomkit.mechanics.linkages.chain import Chain, Joint, Link
from geomkit.mechanics.linkages.findings import draw_instant_centres, draw_tables
from geomkit.mechanics.linkages.limits import limits_of
from geomkit.mechanics.linkages.loops import Rates
from geomkit.mechanics.linkages.picture import draw_linkage
from geomkit.mechanics.linkages.stating import Joints, chain_of
from geomkit.mechanics.linkages.units import in_radians
from geomkit.mechanics.linkages.velocities import draw_velocities
from geomkit.mechanics.supports import Pin, Slider, Slot
from geomkit.text.lists import listed


class Motion:
    """What `linkage` returns: the velocities and accelerations that were read off its polygons.

    They follow the sketch's inputs. Lengths are in the sketch's unit, times in seconds and angles in radians.

    >>> from geomkit import Sketch, mechanics
    >>> s = Sketch()
    >>> O, A = s.point("O", 0, 0), s.point("A", 30, 0)
    >>> mechanics.linkage(s, [(O, A)], [mechanics.Pin(O)], drive=(O, A), omega=10).velocity(A).y.digits(3)
    '300'
    """

    def __init__(
        self, board: Board, chain: Chain, joints: Joints, velocities: Rates, accelerations: Rates
    ) -> None:
        self.board, self.chain, self.joints = board, chain, joints
        self.velocities, self.accelerations = velocities, accelerations

    def velocity(self, point: Point) -> Vector:
        """That of a point of any link. A slot's point has its own, and not that of the link under it."""
        return self.velocities.joints[self._joint(point)]

    def acceleration(self, point: Point) -> Vector:
        """That of a point of any link."""
        return self.accelerations.joints[self._joint(point)]

    def omega(self, first: Point, second: Point) -> Real:
        """The angular velocity of the link that has both points, positive anticlockwise."""
        return self.velocities.turning[self._link(first, second)]

    def alpha(self, first: Point, second: Point) -> Real:
        """The angular acceleration of the link that has both points, positive anticlockwise."""
        return self.accelerations.turning[self._link(first, second)]

    def _joint(self, point: Point) -> Joint:
        if joint := self.joints.find(point):
            return joint
        raise InputError(
            f"{self.board.s.label_of(point) or point} isn't a point of this linkage, which has "
            f"{listed(joint.name for joint in self.chain.joints)}. To follow another, add it to its link."
        )

    def _link(self, first: Point, second: Point) -> Link:
        ends = self._joint(first), self._joint(second)
        links = [link for link in self.chain.links_at(ends[0]) if ends[1] in link.joints]
        if links and ends[0] is not ends[1]:
            return links[0]
        bars = listed(link.name for link in self.chain.links if link.kind == "bar")
        raise InputError(
            f"{ends[0].name} and {ends[1].name} aren't two points of one link. The links are {bars}."
        )


def linkage(
    s: Sketch,
    links: Iterable[Sequence[Point]],
    supports: Iterable[Pin | Slider | Slot],
    drive: Sequence[Point],
    omega: float | Real,
    alpha: float | Real = 0,
    *,
    centres: bool = True,
) -> Motion:
    """Draws a linkage with its velocity and acceleration polygons, a dyad at a time.

    Each link is two points or more that are rigid together, already placed. Links that share a point are
    pinned there. `drive` is two points of a link that has a `Pin`. It turns at `omega` and gains speed at
    `alpha`, both positive anticlockwise, and in radians and seconds unless a parameter has another unit.
    `centres=False` leaves the instant centres out.

    >>> from geomkit import Sketch, mechanics
    >>> s = Sketch()
    >>> O, A, B = s.point("O", 0, 0), s.point("A", 30, 0), s.point("B", 110, 0)
    >>> supports = [mechanics.Pin(O), mechanics.Slider(B, (1, 0))]
    >>> motion = mechanics.linkage(s, [(O, A), (A, B)], supports, drive=(O, A), omega=10)
    >>> float(motion.acceleration(B).x)
    -4125.0
    """
    board = Board(s, "linkage")
    joints = Joints(board)
    chain = chain_of(joints, links, supports, drive)
    speed, gain = in_radians(s, "omega", omega), in_radians(s, "alpha", alpha)
    limits = list(limits_of(chain, joints))
    for limit in limits:
        limit.check()

    places = draw_linkage(board, chain, limits, speed)
    velocities = draw_velocities(board, chain, places, speed)
    is_steady = not isinstance(alpha, Real) and alpha == 0
    accelerations = draw_accelerations(board, chain, places, velocities, gain, is_steady)
    if centres:
        draw_instant_centres(board, chain, places)
    draw_tables(board, chain, velocities, accelerations)
    return Motion(board, chain, joints, velocities, accelerations)
