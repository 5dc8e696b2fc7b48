"""Step 11's plot. It is a diagram of the sketch, so that it follows the inputs as the construction does."""

from collections.abc import Sequence
from fractions import Fraction

from constructions.brake_shoe import styles
from constructions.brake_shoe.shoe import Position
from constructions.common import MM_PER_M
from geomkit import Point, Real, Shape, Sketch, distance, maximum, where

DIAGRAM = "moments"
_SAMPLES = 5
_ACROSS, _LOWEST, _HIGHEST = 4, -2, 3  # the last tick of each axis
_WIDE, _HIGH, _TICK = 24, 12, 1  # from one tick to the next, and a tick's own length


def draw(s: Sketch, positions: Sequence[Position]) -> None:
    """Each curve is the locus of state 1's moment. It has a gap where the shoe can't brake."""
    worn = positions[1:]
    wears = [s[name] for name in ("wedge_wear", "wedge_wear_2")[: len(worn)]]
    deepest = s["thickness"] - s["uniform_wear"]
    per_x, per_y = _round_up(s["thickness"] / _ACROSS), _moment_tick(s, worn, deepest - maximum(*wears))

    def place(wear: Real, moment: Real) -> Point:
        return Point(wear / per_x * _WIDE, moment / per_y * _HIGH)

    def on_axes(wear: Real, moment: Real) -> Point:
        is_within = where(abs(moment) <= per_y * (_HIGHEST + 1), 1, 0)
        return place(wear, moment / is_within)

    with s.diagram(DIAGRAM, title="The moments against the wedge wear"), s.styled(visible="steps"):
        _axes(s, per_x, per_y)
        for index, (reaction, loads) in enumerate(zip(worn[0].reactions, worn[0].loads, strict=True)):
            with styles.unseen(s):
                moving = Point(wears[0], reaction.if_possible(loads.M))
                path = s.locus(moving, "wedge_wear", 0, deepest, samples=_SAMPLES)
            curve = _through(s, [on_axes(*sample) for sample in path.samples])
            s.style(curve, label=f"M_{reaction.direction.name}", dash=styles.dash_of(reaction.direction))
            for shoe, wear in zip(worn, wears, strict=True):
                with styles.colour_of(s, shoe), s.styled(label=""):
                    s.mark.text(s.point(None, place(wear, shoe.loads[index].M)), f"state {shoe.i}")


def _through(s: Sketch, points: Sequence[Point]) -> Shape:
    in_turn = iter(points)
    return s.curve(lambda _: next(in_turn), 0, 1, samples=len(points))


def _moment_tick(s: Sketch, worn: Sequence[Position], wear_left: Real) -> Real:
    """The curves may have gaps, so their reach is estimated: wear tips the shoe, and so P's arm grows."""
    moments, shoe = [loads.M for shoe in worn for loads in shoe.loads], worn[0]
    growth = s["push"] * (s["thickness"] + s["holder_depth"]) / distance(shoe.A, shoe.B) / MM_PER_M
    above = (maximum(*moments) + growth * wear_left) / _HIGHEST
    below = maximum(*((moment - growth * s["wedge_wear"]) / _LOWEST for moment in moments))
    return _round_up(maximum(above, below))


def _round_up(size: Real) -> Real:
    """The next of 1, 2, 3 and 5 times a power of ten, from a thousandth up."""
    decade = where(size > 10**5, 10**5, Fraction(1, 1000))
    for factor in (10**4, 10**2, 10):
        decade = where(size > decade * factor, decade * factor, decade)
    return decade * where(size > 5 * decade, 10, where(size > 3 * decade, 5, where(size > 2 * decade, 3, 2)))


def _axes(s: Sketch, per_x: Real, per_y: Real) -> None:
    right, bottom, top = _ACROSS * _WIDE, _LOWEST * _HIGH, _HIGHEST * _HIGH
    with s.styled(weight="thin"):
        s.style(s.segment(Point(0, 0), Point(right, 0), name="axes of the plot"), label="")
        s.segment(Point(0, bottom), Point(right, bottom))
        s.segment(Point(0, bottom), Point(0, top))
        for tick in range(_ACROSS + 1):
            end = Point(tick * _WIDE, bottom - _TICK)
            s.segment(Point(tick * _WIDE, bottom), end)
            s.style(s.mark.text(end, "", value=per_x * tick), side="below")
        for tick in range(_LOWEST, _HIGHEST + 1):
            end = Point(-_TICK, tick * _HIGH)
            s.segment(Point(0, tick * _HIGH), end)
            s.style(s.mark.text(end, "", value=per_y * tick), side="left")
    s.style(s.mark.text(Point(right, bottom), "Δl, mm"), side="above")
    s.style(s.mark.text(Point(0, top), "M, N·m"), side="above")
