"""Claims and captions that the other sketches don't reach, and that all of them can be translated."""

import subprocess
import sys
from gettext import NullTranslations

from geomkit import Sketch, Vector, radians, sqrt
from geomkit.api.languages import catalogue_for
from geomkit.text.language import translated
from geomkit.text.phrase import translating


def assorted():
    s = Sketch()
    w = s.param("w", 16)
    O = s.point("O", 0, 0, fixed=True)
    c = s.constraints()
    A, B, C = c.point("A", -9, 4), c.point("B", 9, -4), c.point("C", 0, 12)
    D, E = c.point("D", 11, 19), c.point("E", 32, 2)
    c.distance(O, A, 10, axis="x")
    c.distance(O, A, sqrt(w), axis="y")
    c.symmetric(A, B, O)
    c.coincident(C, O + Vector(0, w - 4))
    edge = c.segment(C, D, name="k")
    c.length(edge, 13)
    c.angle((A, B), edge, radians(w) * sqrt(w - 7))
    c.midpoint(B, O, c.point("F", 19, -9))
    first, second = c.circle(D, 3, name="m"), c.circle(E, 3)
    c.radius(first, w / 4)
    c.equal(first, second)
    c.solve()
    return s


def test_claims_say_what_was_stated():
    assert sorted(claim.text for claim in assorted().claims) == [
        "A and B are symmetric about O",
        "A is 10 mm left of O",
        "A is the given length above O",
        "B is the midpoint of OF",
        "C coincides with the given point",
        "CD = 13 mm",
        "the angle from AB to the segment k = the given angle",
        "the circle about E has the radius of the circle m",
        "the circle m has the radius w/4",
    ]


class Bracketing(NullTranslations):
    def gettext(self, message):
        return f"‹{message}›"

    def ngettext(self, singular, plural, count):
        return f"‹{singular}›"


def test_each_caption_and_claim_is_one_whole_template():
    with translating(Bracketing()):
        s = assorted()
    texts = [step.caption for step in s.steps] + [claim.text for claim in s.claims]
    glued = [text for text in texts if not (text[0] == "‹" and text[-1] == "›")]
    assert len(glued) == 1 and glued[0].startswith("CD = 13")  # a formula


def test_a_sketch_loads_the_solver_only_for_constraints():
    code = "import sys, geomkit; geomkit.Sketch(); print('geomkit.constraints' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False\n"


def test_a_shortened_locus_is_still_translated():
    s = Sketch()
    c = s.constraints()
    A, B, C = c.point("A", 0, 0, fixed=True), c.point("B", 9, 3, fixed=True), c.point("C", -2, 7)
    c.perpendicular(c.segment(A, B), c.segment(A, C))
    c.distance(A, C, 7.5)
    c.solve()
    caption = s.steps[-1].caption
    assert caption == "From A, lay off 7.5 mm along the perpendicular to AB, to C."
    with translating(catalogue_for("uk")):
        assert translated(caption) == "Від A відкладіть 7,5 мм уздовж перпендикуляра до AB і позначте C."
