"""What is drawn on the linkage itself: its parts, its instant centres, and the tables of results."""

from collections.abc import Sequence

from geomkit import Point, Real
from geomkit.mechanics.board import Board
from geomkit.mechanics.linkages.chain import Chain, Joint, Link
from geomkit.mechanics.linkages.limits import Limit
from geomkit.mechanics.linkages.loops import Rates, Swing, loop_of, velocity_ratios
from geomkit.mechanics.present import present_place
from geomkit.text.phrase import Phrase

_DRAW = Phrase("Draw the linkage, and number its links.")
_WHY_DRAW = Phrase(
    "The frame is link 0 and the drive is link 1. The others come in twos, or dyads, "
    "each of which hangs on links before it. So they can be solved a dyad at a time."
)
_CENTRES = Phrase("Find the instant centres.")
_WHY_CENTRES = Phrase(
    "For an instant, each link turns about one point. That lies where the lines square to the velocities "
    "of its points meet, and is at infinity if they are parallel."
)
_COLLECT = Phrase("Collect the results.")
_WHY_COLLECT = Phrase("A link's ω and α are positive anticlockwise.")
_POINTS, _LINKS = Phrase("point"), Phrase("link")


def draw_linkage(board: Board, chain: Chain, limits: Sequence[Limit], omega: Real) -> dict[Joint, Point]:
    """Returns each joint's labelled point."""
    s = board.s
    with s.step(_DRAW(), why=_WHY_DRAW()):
        for limit in limits:
            s.require(limit.test, limit.message)
        places = {
            joint: joint.point if s.label_of(joint.point) else board.labelled(joint.point, joint.name)
            for joint in chain.joints
        }
        for link in chain.links:
            if link.kind == "bar":
                _draw_bar(board, [places[joint] for joint in link.joints])
        _draw_joints(board, chain)
        for link in chain.links[1:]:
            s.mark.leader(_middle([places[joint] for joint in link.joints]), str(chain.number(link)))
        pivot, pin = places[chain.pivot], places[chain.crank_pin]
        s.mark.rotation(pivot, omega, "omega_1", at=pivot + (pin - pivot) * 0.7)
    return places


def _draw_bar(board: Board, points: Sequence[Point]) -> None:
    if len(outline := _hull(points)) > 2:
        board.s.style(board.s.polygon(*outline), role="outline", fill="grey")
    else:
        board.s.style(board.s.segment(*outline), role="outline", weight="thick")


def _hull(points: Sequence[Point]) -> list[Point]:
    """The corners of their outline as they now lie, or the two ends if they are in line."""
    places = sorted(((present_place(point), point) for point in points), key=lambda p: (p[0].real, p[0].imag))
    corners: list[Point] = []
    for run in (places, places[::-1]):
        kept: list[tuple[complex, Point]] = []
        for place, point in run:
            while kept[1:] and ((place - kept[-1][0]) / (kept[-1][0] - kept[-2][0])).imag < 1e-9:
                kept.pop()
            kept.append((place, point))
        corners += [point for _, point in kept[:-1]]
    return corners


def _middle(points: Sequence[Point]) -> Point:
    return Point(sum(p.x for p in points) / len(points), sum(p.y for p in points) / len(points))


def _draw_joints(board: Board, chain: Chain) -> None:
    blocks = {joint for pair in chain.slides for joint in pair.joints}
    for pin in chain.pins:
        board.draw_support(pin)
    for pair in chain.slides:
        for support in pair.supports:
            board.draw_support(support)
    for joint in chain.joints:
        if chain.links_at(joint)[1:] and joint not in chain.frame.joints and joint not in blocks:
            board.s.mark.pin(joint.point)


def draw_instant_centres(board: Board, chain: Chain, places: dict[Joint, Point]) -> None:
    """Of the links that neither turn on a fixed pin nor only slide."""
    legs = [(loop_of(dyad), leg) for dyad in chain.dyads for leg in loop_of(dyad).legs]
    floating = [
        (leg.link, (leg.base, loop.joint))
        for loop, leg in legs
        if isinstance(leg, Swing) and leg.base not in chain.frame.joints
    ]
    if not floating:
        return
    s, ratios = board.s, velocity_ratios(chain)
    with s.step(_CENTRES(), why=_WHY_CENTRES()):
        for link, ends in floating:
            for joint, label in zip(ends, (f"I_{chain.number(link)}", ""), strict=True):
                toward = ratios.at(link, joint.point).turned()
                s.mark.pointer(places[joint], toward, label, divisor=ratios.turning[link])


def draw_tables(board: Board, chain: Chain, velocities: Rates, accelerations: Rates) -> None:
    s, length = board.s, board.length_unit
    both = velocities, accelerations
    moving = [joint for joint in chain.joints if joint not in chain.frame.joints]
    with s.step(_COLLECT(), why=_WHY_COLLECT()):
        s.mark.table(
            [_POINTS(), *((f"v, {length}/s", f"a, {length}/s²") if length else ("v", "a"))],
            [(joint.name, *(rates.joints[joint].length for rates in both)) for joint in moving],
        )
        s.mark.table(
            [_LINKS(), "ω, rad/s", "α, rad/s²"],
            [
                (_title(chain, link), *(rates.turning[link] for rates in both))
                for link in chain.links
                if link.kind == "bar"
            ],
        )


def _title(chain: Chain, link: Link) -> str:
    return f"{chain.number(link)} ({link.name})"
