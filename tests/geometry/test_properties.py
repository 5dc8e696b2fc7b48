"""Seeded figures, against 60-digit arithmetic and against themselves after a rigid motion."""

import random
from fractions import Fraction

import mpmath
import pytest

from geomkit import Point, Sketch, Vector, angle, distance, equal, on, perpendicular, pi

SEEDS = range(12)


def scatter(seed, count):
    pick = random.Random(seed).randint
    return [Point(Fraction(pick(-900, 900), 37), Fraction(pick(-900, 900), 41)) for _ in range(count)]


def figure(s, A, B, C):
    """Points from every kind of operation."""
    inner, outer = s.incircle(A, B, C), s.circumcircle(A, B, C)
    M = s.meet(None, s.angle_bisector(B, A, C), outer, other_than=A)
    return [
        inner.centre,
        outer.centre,
        M,
        s.foot(None, A, (B, C)),
        s.tangent(M, inner, side=1).end,
        s.meet(None, s.circle(A, through=B), s.circle(B, through=A), left_of=(A, B)),
        s.meet(None, s.perpendicular_bisector(A, B), s.parallel(C, (A, B))),
        s.reflect(None, C, (A, B)),
        *s.intersections(s.line(A, inner.centre), inner),
    ]


@pytest.mark.parametrize("seed", SEEDS)
def test_against_high_precision(seed):
    corners = scatter(seed, 3)
    incentre, centre, middle, *_ = figure(Sketch(), *corners)
    with mpmath.workdps(60):

        def wide(point):
            return mpmath.mpc(*(mpmath.mpf(each.digits(55)) for each in point))

        a, b, c = map(wide, corners)
        weights = abs(b - c), abs(c - a), abs(a - b)
        assert abs(wide(incentre) - mpmath.fdot(weights, (a, b, c)) / sum(weights)) < 1e-50
        radii = [abs(each - wide(centre)) for each in (a, b, c, wide(middle))]
        assert max(radii) - min(radii) < 1e-48
        assert abs(abs(wide(middle) - b) - abs(wide(middle) - wide(incentre))) < 1e-48
        measured = mpmath.mpf(angle(*corners).digits(55))
        assert abs(measured - abs(mpmath.arg((a - b) / (c - b)))) < 1e-50


@pytest.mark.parametrize("seed", SEEDS)
def test_a_construction_commutes_with_rigid_motions(seed):
    s, (*corners, pivot, shift) = Sketch(), scatter(seed, 5)

    def moved(point):
        return s.translate(None, s.rotate(None, point, pi * seed / 6, about=pivot), Vector(*shift))

    for before, after in zip(figure(s, *corners), figure(s, *map(moved, corners)), strict=True):
        assert s.claim("the same point", equal(moved(before), after)).verdict == "proved"


@pytest.mark.parametrize("seed", SEEDS)
def test_constructed_tangencies_give_one_point(seed):
    s, (A, B, C) = Sketch(), scatter(seed, 3)
    inner = s.incircle(A, B, C)
    assert len(s.intersections(inner, s.polygon(A, B, C))) == 3
    nine_point = s.circumcircle(*(s.midpoint(None, *side) for side in ((A, B), (B, C), (C, A))))
    assert len(s.intersections(inner, nine_point)) == 1  # Feuerbach's theorem
    for line in s.tangents(A, inner):
        (contact,) = s.intersections(line, inner)
        assert perpendicular((contact, inner.centre), line)


@pytest.mark.parametrize("seed", SEEDS)
def test_pieces_meet_where_their_whole_curves_do_within_their_extent(seed):
    s, (A, B, C, D, E) = Sketch(), scatter(seed, 5)
    common = s.intersections(s.line(A, B), s.circle(C, through=D))
    for piece in (s.segment(A, B), s.ray(A, B)):
        arc = s.arc(C, D, E)
        kept = tuple(each for each in common if distance(each, piece) == 0 and on(each, arc))
        assert s.intersections(piece, arc) == kept


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mirrored_arc_keeps_its_points(seed):
    s, (A, B, C, D, E) = Sketch(), scatter(seed, 5)
    arc = s.arc(A, B, C)
    middle = s.meet(None, arc, s.perpendicular_bisector(arc.start, arc.end))
    assert on(s.reflect(None, middle, (D, E)), s.reflect(None, arc, (D, E)))
