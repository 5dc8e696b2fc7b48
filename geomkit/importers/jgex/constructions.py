"""What each construction of the JGEX format means.

A construction gives points outright, or else a line or circle on which its one point lies.
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from geomkit.exact import Real
from geomkit.importers.jgex.trial import Dot, Ring, Trial


@dataclass(frozen=True)
class Construction:
    """`signature` lists the arguments: capitals are the new points, and `n` is a number.

    `wording` and `needs` speak of the arguments by those letters. `build` takes the trial and the old ones.
    """

    signature: str
    wording: str
    needs: str
    build: Callable[..., Any]

    @property
    def is_locus(self) -> bool:
        return self.wording.startswith("on ")


def _free(count: int) -> Callable[[Trial], tuple[Dot, ...]]:
    def build(t: Trial) -> tuple[Dot, ...]:
        corners = [t.free() for _ in range(count)]
        return t.outline(*corners) if count > 1 else tuple(corners)

    return build


def _figure(count: int, rest: Callable[..., tuple[Dot, ...]]) -> Callable[[Trial], tuple[Dot, ...]]:
    """A polygon of which `count` corners are free. Only its outline is shown."""

    def build(t: Trial) -> tuple[Dot, ...]:
        free = [t.free() for _ in range(count)]
        others = rest(t, *free)
        t.drawn.clear()
        return t.outline(*free, *others)

    return build


def _side(t: Trial) -> int:
    return (1, -1)[t.choose(2)]


def _square(t: Trial, a: Dot, b: Dot) -> tuple[Dot, ...]:
    side = _side(t)
    return t.outline(a, b, t.shifted(b, (a, b), 0, side), t.shifted(a, (a, b), 0, side))[2:]


def _rectangle(t: Trial, a: Dot, b: Dot) -> tuple[Dot, Dot]:
    c = t.on(t.perpendicular(b, a, b))
    return c, t.shifted(a, (b, c))


def _right_trapezoid(t: Trial, a: Dot, b: Dot, c: Dot) -> tuple[Dot]:
    return (t.meet(t.parallel(c, a, b), t.perpendicular(a, a, b)),)


def _equilateral(t: Trial, a: Dot, b: Dot) -> Dot:
    apex = t.meet(t.circle(a, b), t.circle(b, a))
    t.drawn.clear()
    return t.outline(a, b, apex)[2]


def _foot(t: Trial, a: Dot, b: Dot, c: Dot) -> Dot:
    return t.outline(a, t.foot(a, t.line(b, c)))[1]


def _between(t: Trial, a: Dot, b: Dot) -> Dot:
    t.outline(a, b)
    return t.midpoint(a, b)


def _incentre(t: Trial, a: Dot, b: Dot, c: Dot, external: bool = False) -> Dot:
    return t.meet(t.bisector(b, a, c), t.bisector(a, b, c, external=external))


def _touching(t: Trial, a: Dot, b: Dot, c: Dot, external: bool = False) -> tuple[Dot, ...]:
    centre = _incentre(t, a, b, c, external)
    t.drawn.clear()
    feet = [t.foot(centre, t.line(*side)) for side in ((b, c), (c, a), (a, b))]
    t.circle(centre, feet[0])
    return (*feet, centre)


def _centroid(t: Trial, a: Dot, b: Dot, c: Dot) -> tuple[Dot, ...]:
    x, y, z = t.midpoint(b, c), t.midpoint(c, a), t.midpoint(a, b)
    return x, y, z, t.meet(t.line(a, x), t.line(b, y))


def _nine_points(t: Trial, a: Dot, b: Dot, c: Dot) -> tuple[Dot, ...]:
    x, y, z = t.midpoint(b, c), t.midpoint(c, a), t.midpoint(a, b)
    return x, y, z, t.centre(t.circumcircle(x, y, z))


def _seeing(t: Trial, a: Dot, b: Dot, vertex: Dot, first: Dot, second: Dot) -> Ring:
    """The points x for which xa turns to xb as the vertex's first arm does to its second."""
    return t.circumcircle(a, b, t.turned_like(a, (a, b), (first, second), (first, vertex)))


def _equal_angles(t: Trial, a: Dot, b: Dot, c: Dot) -> Dot:
    guide = t.on(t.line(b, c))
    return t.meet(t.line(a, guide), t.line(c, t.turned_like(c, (c, b), (a, guide), (a, b))))


def _bisected_transversal(t: Trial, a: Dot, b: Dot, c: Dot) -> tuple[Dot, Dot, Dot]:
    t.hints[:] = t.hints[2:]
    z = t.on(t.line(b, c))
    x = t.meet(t.line(a, b), t.parallel(t.reflect(a, z), a, c))
    t.drawn.pop()
    t.line(a, c)
    return (*t.outline(x, t.reflect(x, z)), z)  # type: ignore[return-value]


def _trisectors(t: Trial, a: Dot, b: Dot, c: Dot) -> tuple[Dot, ...]:
    first = t.trisecting(a, b, c)
    second = t.turned_like(b, (b, c), (b, first), (b, a))
    return tuple(t.meet(t.line(b, each), t.line(a, c)) for each in (first, second))


def _tangents(t: Trial, a: Dot, o: Dot, b: Dot) -> tuple[Dot, Dot]:
    thales = t.circle(t.midpoint(a, o), a)
    t.drawn.clear()
    x = t.meet(t.circle(o, b), thales)
    y = t.reflect(x, t.line(a, o))
    t.drawn.pop()
    return t.outline(a, x)[1], t.outline(a, y)[1]


def _common_tangents(t: Trial, o: Dot, a: Dot, w: Dot, b: Dot, count: int = 2) -> tuple[Dot, ...]:
    first, second, outer, side = t.circle(o, a), t.circle(w, b), _side(t), _side(t)
    pairs = [t.contacts(first, second, (each, each * outer)) for each in (side, -side)[:count]]
    return tuple(end for pair in pairs for end in pair)


def _at_angle(t: Trial, a: Dot, b: Dot, degrees: Real) -> object:
    return t.ray(b, t.rotated(a, b, degrees))


_TRIANGLE = "ncoll a b c"
_CIRCUMCENTRE = Construction(
    "X a b c", "{X} is the centre of the circle through {a}, {b} and {c}", _TRIANGLE,
    lambda t, a, b, c: t.centre(t.circumcircle(a, b, c)),
)  # fmt: skip
_C = Construction

CONSTRUCTIONS: dict[str, Construction] = {
    "free": _C("A", "{A} is any point", "", _free(1)),
    "segment": _C("A B", "{A}{B} is any segment", "", _free(2)),
    "triangle": _C("A B C", "{A}{B}{C} is any triangle", "", _free(3)),
    "quadrangle": _C("A B C D", "{A}{B}{C}{D} is any quadrilateral", "", _free(4)),
    "pentagon": _C("A B C D E", "{A}{B}{C}{D}{E} is any pentagon", "", _free(5)),
    "iso_triangle": _C("A B C", "{A}{B}{C} is a triangle with {A}{B} = {A}{C}", "",
        _figure(2, lambda t, a, b: (t.on(t.circle(a, b)),))),
    "r_triangle": _C("A B C", "{A}{B}{C} is a triangle with a right angle at {A}", "",
        _figure(2, lambda t, a, b: (t.on(t.perpendicular(a, a, b)),))),
    "risos": _C("A B C", "{A}{B}{C} is an isosceles triangle with a right angle at {A}", "",
        _figure(2, lambda t, a, b: (t.shifted(a, (a, b), 0, _side(t)),))),
    "ieq_triangle": _C("A B C", "{A}{B}{C} is an equilateral triangle", "",
        _figure(2, lambda t, a, b: (_equilateral(t, a, b),))),
    "triangle12": _C("A B C", "{A}{B}{C} is a triangle with {A}{C} = 2·{A}{B}", "",
        _figure(2, lambda t, a, b: (t.on(t.circle(a, t.reflect(a, b))),))),
    "trapezoid": _C("A B C D", "{A}{B}{C}{D} is a trapezium with {A}{B} parallel to {D}{C}", "",
        _figure(3, lambda t, a, b, c: (t.on(t.parallel(c, b, a)),))),
    "r_trapezoid": _C("A B C D", "{A}{B}{C}{D} is a trapezium with right angles at {A} and {D}", "",
        _figure(3, _right_trapezoid)),
    "eq_trapezoid": _C("A B C D", "{A}{B}{C}{D} is an isosceles trapezium on the base {A}{B}", "",
        _figure(3, lambda t, a, b, c: (t.reflect(c, t.mediator(a, b)),))),
    "eq_quadrangle": _C("A B C D", "{A}{B}{C}{D} is a quadrilateral with {A}{D} = {B}{C}", "",
        _figure(3, lambda t, a, b, c: (t.on(t.circle(a, b, c)),))),
    "eqdia_quadrangle": _C("A B C D", "{A}{B}{C}{D} is a quadrilateral with equal diagonals", "",
        _figure(3, lambda t, a, b, c: (t.on(t.circle(b, a, c)),))),
    "rectangle": _C("A B C D", "{A}{B}{C}{D} is a rectangle", "", _figure(2, _rectangle)),
    "isquare": _C("A B C D", "{A}{B}{C}{D} is a square", "", _figure(2, _square)),

    "on_line": _C("X a b", "on the line {a}{b}", "diff a b", Trial.line),
    "on_opline": _C("X a b", "on {b}{a}, extended beyond {a}", "diff a b",
        lambda t, a, b: t.ray(a, t.reflect(b, a))),
    "on_pline": _C("X a b c", "on the parallel through {a} to {b}{c}", _TRIANGLE, Trial.parallel),
    "on_tline": _C("X a b c", "on the perpendicular through {a} to {b}{c}", "diff b c", Trial.perpendicular),
    "on_bline": _C("X a b", "on the perpendicular bisector of {a}{b}", "diff a b", Trial.mediator),
    "lc_tangent": _C("X a o", "on the tangent at {a} to the circle about {o}", "diff a o",
        lambda t, a, o: t.perpendicular(a, a, o)),
    "angle_bisector": _C("X a b c", "on the bisector of ∠{a}{b}{c}", _TRIANGLE, Trial.bisector),
    "angle_mirror": _C("X a b c", "on the mirror image of {b}{a} in {b}{c}", _TRIANGLE,
        lambda t, a, b, c: t.line(b, t.turned_like(b, (b, c), (b, a), (b, c)))),
    "on_aline": _C("X a b c d e", "on the line through {a} for which ∠{X}{a}{b} = ∠{c}{d}{e}", "ncoll c d e",
        lambda t, a, b, c, d, e: t.line(a, t.turned_like(a, (a, b), (d, e), (d, c)))),
    "s_angle": _C("a b X n", "on the ray from {b} at {n}° to {b}{a}", "diff a b", _at_angle),
    "on_circle": _C("X o a", "on the circle about {o} through {a}", "diff o a", Trial.circle),
    "eqdistance": _C("X a b c", "on the circle about {a} of radius {b}{c}", "diff b c", Trial.circle),
    "on_dia": _C("X a b", "on the circle with the diameter {a}{b}", "diff a b",
        lambda t, a, b: t.circle(t.midpoint(a, b), a)),
    "on_circum": _C("X a b c", "on the circle through {a}, {b} and {c}", _TRIANGLE, Trial.circumcircle),
    "on_aline2": _C("X a b c d e", "on the circle on which ∠{a}{X}{b} = ∠{c}{d}{e}", "ncoll c d e, diff a b",
        lambda t, a, b, c, d, e: _seeing(t, a, b, d, c, e)),
    "eqangle3": _C("X a b d e f", "on the circle on which ∠{a}{X}{b} = ∠{e}{d}{f}", "ncoll d e f, diff a b",
        _seeing),

    "midpoint": _C("X a b", "{X} is the midpoint of {a}{b}", "diff a b", _between),
    "mirror": _C("X a b", "{X} is the mirror image of {a} through {b}", "diff a b",
        lambda t, a, b: t.outline(a, t.reflect(a, b))[1]),
    "reflect": _C("X a b c", "{X} is the mirror image of {a} in {b}{c}", _TRIANGLE,
        lambda t, a, b, c: t.reflect(a, t.line(b, c))),
    "foot": _C("X a b c", "{X} is the foot of the perpendicular from {a} to {b}{c}", _TRIANGLE, _foot),
    "shift": _C("X b c d", "{X} is {b}, shifted as from {d} to {c}", "diff d b",
        lambda t, b, c, d: t.shifted(b, (d, c))),
    "parallelogram": _C("a b c X", "{a}{b}{c}{X} is a parallelogram", _TRIANGLE,
        lambda t, a, b, c: t.outline(a, b, c, t.shifted(a, (b, c)))[3]),
    "psquare": _C("X a b", "{X} is {b}, turned anticlockwise about {a} by a right angle", "diff a b",
        lambda t, a, b: t.outline(a, t.shifted(a, (a, b), 0, 1))[1]),
    "nsquare": _C("X a b", "{X} is {b}, turned clockwise about {a} by a right angle", "diff a b",
        lambda t, a, b: t.outline(a, t.shifted(a, (a, b), 0, -1))[1]),
    "square": _C("a b X Y", "{a}{b}{X}{Y} is a square", "diff a b", _square),
    "eq_triangle": _C("X b c", "{X}{b}{c} is an equilateral triangle", "diff b c", _equilateral),
    "trisegment": _C("X Y a b", "{X} and {Y} cut {a}{b} in three equal parts", "diff a b",
        lambda t, a, b: tuple(t.shifted(a, t.outline(a, b), Fraction(k, 3)) for k in (1, 2))),
    "trisect": _C("X Y a b c", "{b}{X} and {b}{Y} trisect ∠{a}{b}{c}", _TRIANGLE, _trisectors),
    "circle": _CIRCUMCENTRE,
    "circumcenter": _CIRCUMCENTRE,
    "orthocenter": _C("X a b c", "{X} is the orthocentre of {a}{b}{c}", _TRIANGLE,
        lambda t, a, b, c: t.meet(t.perpendicular(a, b, c), t.perpendicular(b, c, a))),
    "incenter": _C("X a b c", "{X} is the incentre of {a}{b}{c}", _TRIANGLE, _incentre),
    "excenter": _C("X a b c", "{X} is the excentre of {a}{b}{c} opposite {a}", _TRIANGLE,
        lambda t, a, b, c: _incentre(t, a, b, c, external=True)),
    "incenter2": _C("X Y Z I a b c", "The incircle of {a}{b}{c}, about {I}, touches at {X}, {Y} and {Z}",
        _TRIANGLE, _touching),
    "excenter2": _C("X Y Z I a b c", "The excircle opposite {a}, about {I}, touches at {X}, {Y} and {Z}",
        _TRIANGLE, lambda t, a, b, c: _touching(t, a, b, c, external=True)),
    "centroid": _C("X Y Z I a b c", "The medians {a}{X}, {b}{Y} and {c}{Z} meet at {I}", _TRIANGLE,
        _centroid),
    "ninepoints": _C("X Y Z I a b c", "The circle through the midpoints {X}, {Y} and {Z} is about {I}",
        _TRIANGLE, _nine_points),
    "intersection_ll": _C("X a b c d", "{a}{b} and {c}{d} meet at {X}", "npara a b c d",
        lambda t, a, b, c, d: t.meet(t.line(a, b), t.line(c, d))),
    "intersection_lp": _C("X a b c m p", "{a}{b} meets the parallel through {c} to {m}{p} at {X}",
        "npara m p a b, ncoll a b c, ncoll c m p",
        lambda t, a, b, c, m, p: t.meet(t.line(a, b), t.parallel(c, m, p))),
    "intersection_lt": _C("X a b c d e", "{a}{b} meets the perpendicular through {c} to {d}{e} at {X}",
        "ncoll a b c, nperp a b d e",
        lambda t, a, b, c, d, e: t.meet(t.line(a, b), t.perpendicular(c, d, e))),
    "intersection_pp": _C("X a b c d e f",
        "The parallels through {a} to {b}{c} and {d} to {e}{f} meet at {X}", "diff a d, npara b c e f",
        lambda t, a, b, c, d, e, f: t.meet(t.parallel(a, b, c), t.parallel(d, e, f))),
    "intersection_tt": _C("X a b c d e f",
        "The perpendiculars from {a} to {b}{c} and {d} to {e}{f} meet at {X}", "diff a d, npara b c e f",
        lambda t, a, b, c, d, e, f: t.meet(t.perpendicular(a, b, c), t.perpendicular(d, e, f))),
    "intersection_lc": _C("X a o b", "{a}{b} meets the circle about {o} through {b} again at {X}",
        "nperp b o b a", lambda t, a, o, b: t.meet(t.line(b, a), t.circle(o, b))),
    "intersection_cc": _C("X o w a", "The circles about {o} and {w} through {a} meet again at {X}",
        "ncoll o w a", lambda t, o, w, a: t.meet(t.circle(o, a), t.circle(w, a))),
    "tangent": _C("X Y a o b", "{a}{X} and {a}{Y} touch the circle about {o} through {b}",
        "diff o a, diff o b, diff a b", _tangents),
    "cc_tangent0": _C("X Y o a w b", "{X}{Y} touches the circles about {o} and {w}",
        "diff o a, diff w b, diff o w", lambda t, o, a, w, b: _common_tangents(t, o, a, w, b, 1)),
    "cc_tangent": _C("X Y Z I o a w b", "{X}{Y} and {Z}{I} touch the circles about {o} and {w}",
        "diff o a, diff w b, diff o w", _common_tangents),
    "eqangle2": _C("X a b c", "{X} is a point for which ∠{b}{a}{X} = ∠{X}{c}{b}", _TRIANGLE, _equal_angles),
    "3peq": _C("X Y Z a b c", "{Z}, on {b}{c}, is midway between {X} on {a}{b} and {Y} on {a}{c}", _TRIANGLE,
        _bisected_transversal),
}  # fmt: skip

UNSUPPORTED = frozenset({"2l1c", "e5128"})
