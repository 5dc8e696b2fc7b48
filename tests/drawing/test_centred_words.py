"""Words that stand on their point, and not beside it."""

import pytest

from geomkit import Point, Sketch
from tests.drawing.measure import labels


def test_centred_words_of_any_width_share_their_middle(draw):
    s = Sketch()
    s.segment(Point(0, 0), Point(80, 60))
    s.mark.text(Point(20, 50), "H", centred=True)
    s.mark.text(Point(20, 40), "HHHHH", centred=True)
    s.mark.text(Point(20, 60), "L")
    (high, low, beside) = (dict(labels(draw(s)))[words] for words in ("H", "HHHHH", "L"))
    assert high[0] + high[2] == pytest.approx(low[0] + low[2], abs=0.6)
    assert abs(high[0] + high[2] - beside[0] - beside[2]) > 1.5
