import pytest

from geomkit import Sketch, distance
from geomkit.exact import Substitution, number


@pytest.mark.parametrize(("radius", "width"), [(1, 3), (14, 2)])
def test_a_gap_recorded_while_circles_meet_is_right_where_they_part(radius, width):
    s = Sketch()
    a, A, B = s.param("a", 5), s.point("A", 0, 0), s.point("B", 8, 0)
    s.meet("C", s.circle(A, radius=a), s.circle(B, radius=4), left_of=(A, B))
    (need,) = (each for each in s._record.named["C"].needs if each.gap)
    substitute = Substitution()
    substitute.replace(a, number(radius))
    assert substitute(distance(*need.gap())) == width
