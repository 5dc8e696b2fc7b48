"""What each construction of the JGEX format means.

A construction gives points outright, or else a line or circle on which its one point lies.
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any

from geomkit.exact import Real
from geomkit.importers.jgex.trial import Dot, Ring, Trial

_Dots = tuple[Dot, ...]


@dataclass(frozen=True)
class Construction:
    """`signature` lists the arguments: capitals are the new points, and `n` is a number.

    `needs` are its preconditions, in those letters, as is its caption in `text.sentences.jgex`. `build` takes
    the trial and the old arguments.
    """

    signature: str
    needs: str
    build: Callable[..., Any]


def _figure(count: int, rest: Callable[..., _Dots] | None = None) -> Callable[[Trial], _Dots]:
    """A polygon of which `count` corners are free. Only its outline is shown."""

    def build(t: Trial) -> _Dots:
        free = [t.free() for _ in range(count)]
        others = rest(t, *free) if rest else ()
        t.drawn.clear()
        return t.outline(*free, *others)

    return build


def _side(t: Trial) -> int:
    return (1, -1)[t.choose(2)]


def _square(t: Trial, a: Dot, b: Dot) -> _Dots:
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
    return t.midpoint(*t.outline(a, b))


def _circumcentre(t: Trial, a: Dot, b: Dot, c: Dot) -> Dot:
    return t.centre(t.circumcircle(a, b, c))


def _incentre(t: Trial, a: Dot, b: Dot, c: Dot, external: bool = False) -> Dot:
    return t.meet(t.bisector(b, a, c), t.bisector(a, b, c, external=external))


def _touching(t: Trial, a: Dot, b: Dot, c: Dot, external: bool = False) -> _Dots:
    centre = _incentre(t, a, b, c, external)
    t.drawn.clear()
    feet = [t.foot(centre, t.line(*side)) for side in ((b, c), (c, a), (a, b))]
    t.circle(centre, feet[0])
    return (*feet, centre)


def _centroid(t: Trial, a: Dot, b: Dot, c: Dot) -> _Dots:
    x, y, z = t.midpoint(b, c), t.midpoint(c, a), t.midpoint(a, b)
    return x, y, z, t.meet(t.line(a, x), t.line(b, y))


def _nine_points(t: Trial, a: Dot, b: Dot, c: Dot) -> _Dots:
    x, y, z = t.midpoint(b, c), t.midpoint(c, a), t.midpoint(a, b)
    return x, y, z, _circumcentre(t, x, y, z)


def _seeing(t: Trial, a: Dot, b: Dot, vertex: Dot, first: Dot, second: Dot) -> Ring:
    """The points x for which xa turns to xb as the vertex's first arm does to its second."""
    return t.circumcircle(a, b, t.turned_like(a, (a, b), (first, second), (first, vertex)))


def _equal_angles(t: Trial, a: Dot, b: Dot, c: Dot) -> Dot:
    guide = t.on(t.line(b, c))
    return t.meet(t.line(a, guide), t.line(c, t.turned_like(c, (c, b), (a, guide), (a, b))))


def _bisected_transversal(t: Trial, a: Dot, b: Dot, c: Dot) -> _Dots:
    t.hints[:] = t.hints[2:]
    z = t.on(t.line(b, c))
    x = t.meet(t.line(a, b), t.parallel(t.reflect(a, z), a, c))
    t.drawn.pop()
    t.line(a, c)
    return (*t.outline(x, t.reflect(x, z)), z)


def _trisectors(t: Trial, a: Dot, b: Dot, c: Dot) -> _Dots:
    first = t.trisecting(a, b, c)
    second = t.turned_like(b, (b, c), (b, first), (b, a))
    return tuple(t.meet(t.line(b, arm), t.line(a, c)) for arm in (first, second))


def _tangents(t: Trial, a: Dot, o: Dot, b: Dot) -> tuple[Dot, Dot]:
    thales = t.circle(t.midpoint(a, o), a)
    t.drawn.clear()
    x = t.meet(t.circle(o, b), thales)
    y = t.reflect(x, t.line(a, o))
    t.drawn.pop()
    return t.outline(a, x)[1], t.outline(a, y)[1]


def _common_tangents(t: Trial, o: Dot, a: Dot, w: Dot, b: Dot, count: int = 2) -> _Dots:
    first, second, outer, side = t.circle(o, a), t.circle(w, b), _side(t), _side(t)
    pairs = [t.contacts(first, second, (way, way * outer)) for way in (side, -side)[:count]]
    return tuple(end for pair in pairs for end in pair)


def _at_angle(t: Trial, a: Dot, b: Dot, degrees: Real) -> object:
    return t.ray(b, t.rotated(a, b, degrees))


_TRIANGLE = "ncoll a b c"
_C = Construction

CONSTRUCTIONS: dict[str, Construction] = {
    "free": _C("A", "", Trial.free),
    "segment": _C("A B", "", _figure(2)),
    "triangle": _C("A B C", "", _figure(3)),
    "quadrangle": _C("A B C D", "", _figure(4)),
    "pentagon": _C("A B C D E", "", _figure(5)),
    "iso_triangle": _C("A B C", "", _figure(2, lambda t, a, b: (t.on(t.circle(a, b)),))),
    "r_triangle": _C("A B C", "", _figure(2, lambda t, a, b: (t.on(t.perpendicular(a, a, b)),))),
    "risos": _C("A B C", "", _figure(2, lambda t, a, b: (t.shifted(a, (a, b), 0, _side(t)),))),
    "ieq_triangle": _C("A B C", "", _figure(2, lambda t, a, b: (_equilateral(t, a, b),))),
    "triangle12": _C("A B C", "", _figure(2, lambda t, a, b: (t.on(t.circle(a, t.reflect(a, b))),))),
    "trapezoid": _C("A B C D", "", _figure(3, lambda t, a, b, c: (t.on(t.parallel(c, b, a)),))),
    "r_trapezoid": _C("A B C D", "", _figure(3, _right_trapezoid)),
    "eq_trapezoid": _C("A B C D", "", _figure(3, lambda t, a, b, c: (t.reflect(c, t.mediator(a, b)),))),
    "eq_quadrangle": _C("A B C D", "", _figure(3, lambda t, a, b, c: (t.on(t.circle(a, b, c)),))),
    "eqdia_quadrangle": _C("A B C D", "", _figure(3, lambda t, a, b, c: (t.on(t.circle(b, a, c)),))),
    "rectangle": _C("A B C D", "", _figure(2, _rectangle)),
    "isquare": _C("A B C D", "", _figure(2, _square)),

    "on_line": _C("X a b", "diff a b", Trial.line),
    "on_opline": _C("X a b", "diff a b", lambda t, a, b: t.ray(a, t.reflect(b, a))),
    "on_pline": _C("X a b c", _TRIANGLE, Trial.parallel),
    "on_tline": _C("X a b c", "diff b c", Trial.perpendicular),
    "on_bline": _C("X a b", "diff a b", Trial.mediator),
    "lc_tangent": _C("X a o", "diff a o", lambda t, a, o: t.perpendicular(a, a, o)),
    "angle_bisector": _C("X a b c", _TRIANGLE, Trial.bisector),
    "angle_mirror": _C("X a b c", _TRIANGLE,
        lambda t, a, b, c: t.line(b, t.turned_like(b, (b, c), (b, a), (b, c)))),
    "on_aline": _C("X a b c d e", "ncoll c d e",
        lambda t, a, b, c, d, e: t.line(a, t.turned_like(a, (a, b), (d, e), (d, c)))),
    "s_angle": _C("a b X n", "diff a b", _at_angle),
    "on_circle": _C("X o a", "diff o a", Trial.circle),
    "eqdistance": _C("X a b c", "diff b c", Trial.circle),
    "on_dia": _C("X a b", "diff a b", lambda t, a, b: t.circle(t.midpoint(a, b), a)),
    "on_circum": _C("X a b c", _TRIANGLE, Trial.circumcircle),
    "on_aline2": _C("X a b c d e", "ncoll c d e, diff a b",
        lambda t, a, b, c, d, e: _seeing(t, a, b, d, c, e)),
    "eqangle3": _C("X a b d e f", "ncoll d e f, diff a b", _seeing),

    "midpoint": _C("X a b", "diff a b", _between),
    "mirror": _C("X a b", "diff a b", lambda t, a, b: t.outline(a, t.reflect(a, b))[1]),
    "reflect": _C("X a b c", _TRIANGLE, lambda t, a, b, c: t.reflect(a, t.line(b, c))),
    "foot": _C("X a b c", _TRIANGLE, _foot),
    "shift": _C("X b c d", "diff d b", lambda t, b, c, d: t.shifted(b, (d, c))),
    "parallelogram": _C("a b c X", _TRIANGLE, lambda t, a, b, c: t.outline(a, b, c, t.shifted(a, (b, c)))[3]),
    "psquare": _C("X a b", "diff a b", lambda t, a, b: t.outline(a, t.shifted(a, (a, b), 0, 1))[1]),
    "nsquare": _C("X a b", "diff a b", lambda t, a, b: t.outline(a, t.shifted(a, (a, b), 0, -1))[1]),
    "square": _C("a b X Y", "diff a b", _square),
    "eq_triangle": _C("X b c", "diff b c", _equilateral),
    "trisegment": _C("X Y a b", "diff a b",
        lambda t, a, b: tuple(t.shifted(a, t.outline(a, b), Fraction(k, 3)) for k in (1, 2))),
    "trisect": _C("X Y a b c", _TRIANGLE, _trisectors),
    "circle": _C("X a b c", _TRIANGLE, _circumcentre),
    "circumcenter": _C("X a b c", _TRIANGLE, _circumcentre),
    "orthocenter": _C("X a b c", _TRIANGLE,
        lambda t, a, b, c: t.meet(t.perpendicular(a, b, c), t.perpendicular(b, c, a))),
    "incenter": _C("X a b c", _TRIANGLE, _incentre),
    "excenter": _C("X a b c", _TRIANGLE, partial(_incentre, external=True)),
    "incenter2": _C("X Y Z I a b c", _TRIANGLE, _touching),
    "excenter2": _C("X Y Z I a b c", _TRIANGLE, partial(_touching, external=True)),
    "centroid": _C("X Y Z I a b c", _TRIANGLE, _centroid),
    "ninepoints": _C("X Y Z I a b c", _TRIANGLE, _nine_points),
    "intersection_ll": _C("X a b c d", "npara a b c d",
        lambda t, a, b, c, d: t.meet(t.line(a, b), t.line(c, d))),
    "intersection_lp": _C("X a b c m p", "npara m p a b, ncoll a b c, ncoll c m p",
        lambda t, a, b, c, m, p: t.meet(t.line(a, b), t.parallel(c, m, p))),
    "intersection_lt": _C("X a b c d e", "ncoll a b c, nperp a b d e",
        lambda t, a, b, c, d, e: t.meet(t.line(a, b), t.perpendicular(c, d, e))),
    "intersection_pp": _C("X a b c d e f", "diff a d, npara b c e f",
        lambda t, a, b, c, d, e, f: t.meet(t.parallel(a, b, c), t.parallel(d, e, f))),
    "intersection_tt": _C("X a b c d e f", "diff a d, npara b c e f",
        lambda t, a, b, c, d, e, f: t.meet(t.perpendicular(a, b, c), t.perpendicular(d, e, f))),
    "intersection_lc": _C("X a o b", "nperp b o b a",
        lambda t, a, o, b: t.meet(t.line(b, a), t.circle(o, b))),
    "intersection_cc": _C("X o w a", "ncoll o w a",
        lambda t, o, w, a: t.meet(t.circle(o, a), t.circle(w, a))),
    "tangent": _C("X Y a o b", "diff o a, diff o b, diff a b", _tangents),
    "cc_tangent0": _C("X Y o a w b", "diff o a, diff w b, diff o w", partial(_common_tangents, count=1)),
    "cc_tangent": _C("X Y Z I o a w b", "diff o a, diff w b, diff o w", _common_tangents),
    "eqangle2": _C("X a b c", _TRIANGLE, _equal_angles),
    "3peq": _C("X Y Z a b c", _TRIANGLE, _bisected_transversal),
}  # fmt: skip

UNSUPPORTED = frozenset({"2l1c", "e5128"})
