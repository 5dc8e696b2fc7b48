"""What ruler and compass reach: the right point, on the rough placement's branch, with its proof."""

import subprocess
import sys
from fractions import Fraction

import pytest

from geomkit import ConstructionError, InputError, Sketch, distance, radians, sqrt
from tests.constraints import sketches


def start(**points):
    """A sketch with rough points. Those with a third value are fixed."""
    s = Sketch()
    c = s.constraints()
    return s, c, *(c.point(name, *at[:2], fixed=len(at) > 2) for name, at in points.items())


def solve(s, c):
    solution = c.solve()
    assert (solution.freedom, solution.numerical, solution.redundant) == (0, (), {})
    assert {claim.verdict for claim in s.claims} == {"proved"}


@pytest.mark.parametrize("rough", [(4, 1), (3, -2), (4, 0), (9, 0)])
def test_a_point_4_from_both_ends_of_8_is_exactly_the_middle(rough):
    s, c, A, B, P = start(A=(0, 0, 1), B=(8, 0, 1), P=rough)
    c.distance(A, P, 4)
    c.distance(B, P, 4)
    solve(s, c)
    assert tuple(s["P"]) == (4, 0)


@pytest.mark.parametrize("up", [1, -1])
@pytest.mark.parametrize("scale", [10, Fraction(1, 1000)])
def test_a_triangle_never_flips(up, scale):
    s, c, A, B, C = start(A=(0, 0, 1), B=(-28, 3), C=(-5, 33 * up))
    c.horizontal(A, B)
    for name, ends, value in (("a", (A, B), 30), ("b", (A, C), 40), ("c", (B, C), 50)):
        c.distance(*ends, s.param(name, value))
    solve(s, c)
    changed = s.at(a=30 * scale, b=40 * scale, c=50 * scale)
    assert (*changed["B"], *changed["C"]) == (-30 * scale, 0, 0, 40 * scale * up)
    with pytest.raises(ConstructionError, match="can't be -30"):
        s.at(a=-30)


def test_the_branch_is_the_rough_side_and_not_the_nearer_place():
    s, c, A, B, C = start(A=(0, 0, 1), B=(3, 0), C=(3, 1))
    c.angle(c.point("X", 9, -9, fixed=True), A, B, radians(135))
    c.distance(A, B, 300)
    c.distance(A, C, 500)
    c.distance(B, C, 400)
    solve(s, c)
    assert tuple(s["C"]) == (-400, 300)


def test_a_rectangle_by_parallels_with_coincident_corners():
    s, c, A, B, C, D, E = start(A=(1, 2, 1), B=(9, 3), C=(8, 7), D=(0, 6), E=(1.5, 2.5))
    c.coincident(E, A)
    c.parallel((A, B), (C, D))
    c.parallel((B, C), (D, E))
    c.perpendicular((A, B), (B, C))
    c.vertical(B, C)
    c.distance(A, C, 12, axis="x")
    c.distance(A, C, 13)
    solve(s, c)
    assert [tuple(s[name]) for name in "CDE"] == [(13, 7), (1, 7), (1, 2)]


def test_a_symmetric_trapezium():
    s, c, O, Y, A, B, C, D = start(O=(0, 0, 1), Y=(0, 9, 1), A=(-4, 1), B=(5, 0), C=(2, 5), D=(-3, 4))
    c.midpoint(O, A, B)
    c.horizontal(A, B)
    c.symmetric(C, D, c.line(O, Y))
    for ends, length in (((A, B), 10), ((C, D), 4), ((B, C), 5)):
        c.length(ends, length)
    solve(s, c)
    assert tuple(s["D"]) == (-2, 4)


def test_a_circle_through_three_points():
    s, c, *corners, O = start(A=(0, 0, 1), B=(8, 0, 1), C=(0, 6, 1), O=(3, 2))
    circle = c.circle(O, 4)
    for corner in corners:
        c.on(corner, circle)
    solve(s, c)
    assert (*s["O"], c[circle].radius) == (4, 3, 5)


@pytest.mark.parametrize(
    ("rough", "expected"), [((1, 1.5), (2, 2, 2)), ((9, 10), (12, 12, 12)), ((5, -5), (6, -6, 6))]
)
def test_the_placement_picks_the_incircle_or_an_excircle(rough, expected):
    s, c, A, B, C, O = start(A=(0, 0, 1), B=(8, 0, 1), C=(0, 6, 1), O=rough)
    circle = c.circle(O, 3)
    for side in ((A, B), (B, C), (C, A)):
        c.tangent(side, circle)
    solve(s, c)
    assert (*s["O"], c[circle].radius) == expected


@pytest.mark.parametrize(("rough", "radius"), [(0.3, Fraction(6, 23)), (7, 6)])
def test_apollonius_circles_have_the_radii_of_descartes(rough, radius):
    s, c, A, B, C, O = start(A=(0, 0, 1), B=(3, 0, 1), C=(0, 4, 1), O=(1, 1) if rough < 1 else (2.5, 3.5))
    wanted = c.circle(O, rough)
    for centre, given in ((A, 1), (B, 2), (C, 3)):
        c.radius(circle := c.circle(centre, given), given)
        c.tangent(wanted, circle)
    solve(s, c)
    assert c[wanted].radius == radius


def test_a_circle_through_two_points_touches_a_line():
    s, c, A, B, X, Y, O = start(A=(0, 1, 1), B=(0, 9, 1), X=(-9, 0, 1), Y=(9, 0, 1), O=(-2, 4))
    circle = c.circle(O, 4)
    c.on(A, circle)
    c.on(B, circle)
    c.tangent((X, Y), circle)
    solve(s, c)
    assert tuple(s["O"]) == (-3, 5)


def test_arcs_that_join_smoothly():
    s, c, O, A, T, P, B = start(O=(0, 0, 1), A=(5, 0, 1), T=(3.5, 3.5), P=(5, 6), B=(5, 9))
    first, second = c.arc(O, A, T), c.arc(P, B, T)
    c.tangent(first, second)
    c.radius(second, 5)
    c.distance(O, T, 3, axis="x")
    c.vertical(P, B)
    solve(s, c)
    assert tuple(s["B"]) == (6, 13)


@pytest.mark.parametrize("degrees", [90, 30])
def test_an_angle_at_an_unknown_corner(degrees):
    s, c, A, B, P = start(A=(0, 0, 1), B=(10, 0, 1), P=(5, 8))
    c.angle(A, P, B, radians(degrees))
    c.distance(P, (A, B), 4 if degrees == 90 else 10 * sqrt(3))
    solve(s, c)
    assert tuple(s["P"]) == ((8, 4) if degrees == 90 else (10, 10 * sqrt(3)))


def test_a_rigid_triangle_is_turned_until_its_far_side_is_level():
    s, c, A, B, C = start(A=(0, 0, 1), B=(-8, -11), C=(15, -13))
    for ends, length in (((A, B), 15), ((A, C), 20), ((B, C), 25)):
        c.length(ends, length)
    c.horizontal(B, C)
    solve(s, c)
    assert (*s["B"], *s["C"]) == (-9, -12, 16, -12)


def test_a_level_rod_is_slid_between_two_lines():
    s, c, O, X, Y, P, Q = start(O=(0, 0, 1), X=(-1, 1, 1), Y=(2, 1, 1), P=(-3, 3), Q=(5, 3))
    c.on(P, (O, X))
    c.on(Q, (O, Y))
    c.horizontal(P, Q)
    c.length((P, Q), 12)
    solve(s, c)
    assert tuple(s["Q"]) == (8, 4)


def test_a_square_is_scaled_to_its_diagonal():
    s, c, A, B, C, D = start(A=(0, 0, 1), B=(7, 1), C=(7, 8), D=(0, 7))
    c.horizontal((A, B), (C, D))
    c.vertical((B, C), (A, D))
    c.equal((A, B), (B, C))
    c.distance(A, C, s.param("d", 10))
    solve(s, c)
    assert tuple(s.at(d=4)["C"]) == (sqrt(8), sqrt(8))


def test_a_fillet_between_constructed_lines():
    s = Sketch()
    O, X, Y = s.point("O", 0, 0), s.point("X", 9, 0), s.point("Y", 3, 4)
    c = s.constraints()
    fillet = c.circle(c.point("C", 3, 2), 1)
    c.tangent(s.line(O, X), fillet)
    c.tangent(fillet, s.segment(O, Y))
    c.radius(fillet, 2)
    solve(s, c)
    assert (*s["C"], *s.at(Y=(0, 1))["C"]) == (4, 2, 2, 2)


def test_constructed_objects_take_part_and_stay_live():
    s = Sketch()
    O, P = s.point("O", 0, 0), s.point("P", 13, 0)
    wheel = s.circle(O, radius=s.param("R", 5), name="wheel")
    c = s.constraints()
    T = c.point("T", 2, -4)
    c.on(T, wheel)
    c.tangent(c.segment(P, T), wheel)
    solve(s, c)
    assert tuple(s["T"]) == (Fraction(25, 13), Fraction(-60, 13))
    assert tuple(s.at(R=3, P=(5, 0))["T"]) == (Fraction(9, 5), Fraction(-12, 5))
    assert distance(s.midpoint("M", c[T], P), P) == 6


def test_texts_and_dimensions_name_parameters_so_that_they_stay_true():
    s, c, (A, B, C) = sketches.corner()
    a = s.param("a", 30, unit="mm")
    c.distance(A, B, a)
    c.distance(A, C, (a + 2) / 2)
    assert c.solve().constraints[2:] == ("∠BAC = 60°", "AB = a", "AC = (a + 2 mm)/2")
    svg = s.at(a=44)._repr_svg_()
    assert all(f'{text}"' in svg for text in ("a = 44 mm", "= 23 mm", "60°"))


def test_inside_a_step_it_stays_in_that_step():
    s, c, _ = sketches.corner()
    with s.step("Draw the corner"):
        c.solve()
    assert [step.caption for step in s.steps] == ["Draw the corner"]


@pytest.mark.parametrize(
    ("state", "message"),
    [
        (lambda c, A, B: c.distance(A, B, -3), "can't be -3"),
        (lambda c, A, B: c.distance(A, B, "3"), "Expected a number"),
        (lambda c, A, B: c.distance(A, B, 3, axis="z"), "axis must be"),
        (lambda c, A, B: c.angle((A, B), (B, c.point("E", 1, 9)), 60), r"write radians\(60\)"),
        (lambda c, A, B: c.radius((A, B), 3), "Expected a circle"),
        (lambda c, A, B: c.tangent((A, B), (B, A)), "Expected a circle"),
        (lambda c, A, B: c.equal(c.line(A, B), (A, B)), "Expected a segment"),
        (lambda c, A, B: c.on(A, 5), "not of 5"),
        (lambda c, A, B: c.horizontal(A, A), "same spot"),
        (lambda c, A, B: c.point("A", 1, 1), "already in use"),
        (lambda c, A, B: c.circle(A, 0), "must be positive"),
        (lambda c, A, B: c.fixed(Sketch().constraints().point("Z", 0, 0)), "another set"),
        (lambda c, A, B: c.coincident(A, Sketch().point("Z", 0, 0)), "another sketch"),
        (lambda c, A, B: c[A], "aren't solved"),
        (lambda c, A, B: (c.solve(), c.fixed(B)), "are solved"),
    ],
)
def test_bad_input_is_named(state, message):
    _, c, (A, B, _) = sketches.corner()
    with pytest.raises(InputError, match=message):
        state(c, A, B)


def test_ruler_and_compass_need_neither_scipy_nor_numpy():
    script = (
        "import sys; from tests.constraints import sketches; sketches.slotted_plate(True);"
        "assert not {'scipy', 'numpy', 'sympy'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", script], check=True, cwd=sketches.__file__.rpartition("tests")[0])
