"""What follows from the two polygons: the instant centres, and the tables of results."""

from geomkit import Point, Real, Vector, where
from geomkit.mechanics.board import Board
from geomkit.mechanics.linkages.chain import Chain, Joint, Link
from geomkit.mechanics.linkages.loops import Rates, Swing, loop_of, velocity_ratios
from geomkit.mechanics.linkages.notation import plain, scripted, title_of
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase

_CENTRES = Phrase("Find the instant centre {centres}.", "Find the instant centres {centres}.")
_WHY_CENTRES = Phrase(
    "For an instant, a link turns about one centre, so its points move square to the lines from there. "
    "Where two such lines are parallel, the centre is at infinity and the link doesn't turn."
)
_LINES = Phrase(
    "{centre} lies on the lines through {first} and {second} that are square to their velocities."
)
_COLLECT = Phrase("Collect the results.")
_WHY_COLLECT = Phrase(
    "The size of a point's vector is the distance of its image from the pole. "
    "A link's ω and α are positive anticlockwise."
)
_POINT, _LINK = Phrase("point"), Phrase("link")


def draw_instant_centres(board: Board, chain: Chain, places: dict[Joint, Point]) -> None:
    """Of the links that swing on a moving pin. That of a link on a fixed pin is the pin."""
    floating: dict[str, tuple[Link, Joint, Joint]] = {
        f"I_{chain.number(leg.link)}": (leg.link, leg.base, loop.joint)
        for loop in map(loop_of, chain.dyads)
        for leg in loop.legs
        if isinstance(leg, Swing) and leg.base not in chain.frame.joints
    }
    if not floating:
        return
    s, ratios = board.s, velocity_ratios(chain)
    lines = (_LINES(centre=name, first=a.name, second=b.name) for name, (_, a, b) in floating.items())
    caption = _CENTRES(count=len(floating), centres=listed(floating))
    with s.step(caption, why=" ".join((_WHY_CENTRES(), *lines))):
        for name, (link, *ends) in floating.items():
            turning = ratios.turning[link]
            for joint, label in zip(ends, (name, ""), strict=True):
                toward = ratios.at(link, joint.point).turned()
                start = (
                    _clear_of_lever(chain, joint, toward, turning) if joint in link.joints else joint.point
                )
                s.mark.pointer(start, toward + (joint.point - start) * turning, label, divisor=turning)


def _clear_of_lever(chain: Chain, joint: Joint, toward: Vector, turning: Real) -> Point:
    """Where a line to the centre starts. If it would run down a lever and past its pivot, it starts there."""
    levers = (link for link in chain.links_at(joint) if link.kind == "bar")
    pivot = next((own.point for link in levers for own in link.joints if own in chain.frame.joints), None)
    if pivot is None:
        return joint.point
    lever = pivot - joint.point
    beyond = (toward - lever * turning).dot(lever) * where(turning < 0, -1, 1)
    return joint.point + lever * where(beyond > 0, 1, 0)


def draw_tables(board: Board, chain: Chain, velocities: Rates, accelerations: Rates) -> None:
    both, length = (velocities, accelerations), board.length_unit
    points: list[list[str | Real]] = [
        [joint.name, *(rates.joints[joint].length for rates in both)] for joint in _moving(chain)
    ]
    links: list[list[str | Real]] = [
        [title_of(chain, link), *(rates.turning[link] for rates in both)]
        for link in chain.links
        if link.kind == "bar"
    ]
    sizes = (f"v, {length}/s", f"a, {length}/s²") if length else ("v", "a")
    with board.s.step(_COLLECT(), why=_WHY_COLLECT()):
        board.s.mark.table([_POINT(), *sizes], points)
        board.s.mark.table([_LINK(), "ω, rad/s", "α, rad/s²"], links)
        for rates in both:
            _state_the_rest(board, chain, rates)


def _state_the_rest(board: Board, chain: Chain, rates: Rates) -> None:
    """The results that no earlier line has, so that every point and link can be swept."""
    letter, turning, per = ("a", "alpha", "/s²") if rates.velocities else ("v", "omega", "/s")
    unit = board.length_unit and board.length_unit + per
    lines = [
        (f"{turning}_{link.name}", f"{turning}_{number}", rates.turning[link], f"rad{per}", board.calculate)
        for number, link in enumerate(chain.links)
        if link.kind == "bar"
    ]
    for joint in _moving(chain):
        vector = rates.joints[joint]
        for axis, value in (("", vector.length), ("x", vector.x), ("y", vector.y)):
            symbol = scripted(letter, axis, joint.name)
            lines.append((plain(symbol), symbol, value, unit, board.measure))
    for name, symbol, value, own, state in lines:
        if f"{board.prefix}.{name}" not in board.s:
            state(symbol, value, own, name=name)


def _moving(chain: Chain) -> list[Joint]:
    """In solving order."""
    joints = dict.fromkeys(joint for link in chain.links for joint in link.joints)
    return [joint for joint in joints if joint not in chain.frame.joints]
