"""The band unrolled flat (Fig. 1). The two steps are taken at constant pitch, and again at graded pitch."""

from itertools import accumulate

from constructions.band_brake import styles
from constructions.band_brake.as_printed import VARIANTS
from constructions.band_brake.band import last_pitch, lay_out
from geomkit import Inputs, Point, Real, Sketch, minimum, number

GRADED = "graded"


def construct(inputs: Inputs, spacing: str) -> Sketch:
    s, n = inputs.sketch("The band, unrolled"), inputs["linings"]
    band = lay_out(s, n, spacing, s["entry_pitch"], last_pitch(s, n, spacing), VARIANTS[inputs.as_printed])
    band.require_unlocked(s)
    band.require_wrap(s)
    length = minimum(s["lining_length"], s["drum_radius"] * band.beta[n - 1] * styles.LONGEST_LINING)
    marks = step_1(s, "equal", [band.wrap / (n - 1)] * (n - 1), ["Rβ"] * (n - 1), length)
    step_2(s, marks, length)
    with s.diagram(GRADED, title="Graded pitch, for equal loads"):
        marks = step_1(s, "graded", band.inner_pitches, [f"Rβ{i}" for i in range(1, n)], length)
        step_2(s, marks, length)
    return s


def step_1(s: Sketch, kind: str, pitches: list[Real], labels: list[str], length: Real) -> list[Point]:
    """A pitch β is the arc R·β of the rim. Ruler and compass can't straighten an arc, so it is calculated."""
    with s.step(f"Lay the {kind} arcs R·β off along the band's centre line.", tool="calculation"):
        marks = [Point(s["drum_radius"] * angle, 0) for angle in accumulate(pitches, initial=number(0))]
        styles.flat_band(s, marks, length, labels)
    return marks


def step_2(s: Sketch, marks: list[Point], length: Real) -> None:
    """The model takes each lining as the point at its centre."""
    with s.step("Centre a lining on each mark."):
        styles.flat_linings(s, marks, length)
