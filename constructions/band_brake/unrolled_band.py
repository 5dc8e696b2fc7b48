"""The band unrolled flat (Fig. 1). The steps are taken at constant pitch, and again at graded pitch."""

from constructions.band_brake import styles
from constructions.band_brake.as_printed import VARIANTS
from constructions.band_brake.band import last_pitch, lay_out
from constructions.band_brake.calculation import Calculation
from constructions.common import ACROSS
from geomkit import Inputs, Point, Real, Sketch, degrees, minimum

GRADED = "graded"


def construct(inputs: Inputs, n: int, spacing: str) -> Sketch:
    s = inputs.sketch("The band, unrolled")
    variant = VARIANTS[inputs.as_printed]
    band = lay_out(s, n, spacing, s["entry_pitch"], last_pitch(s, n, spacing), variant)
    work = Calculation(s, band, variant)
    band.require_unlocked(s)
    band.require_wrap(s)
    length = minimum(s["lining_length"], s["drum_radius"] * band.beta[n - 1] * styles.LONGEST_LINING)
    marks = step_1(s, n, work)
    step_2(s, marks, length)
    with s.diagram(GRADED, title="Graded pitch, for equal loads"):
        marks = step_3(s, [work.beta[j] for j in range(1, n)])
        step_4(s, marks, length)
    return s


def step_1(s: Sketch, n: int, work: Calculation) -> list[Point]:
    with s.step(
        f"Lay the equal arcs R·β off along a line, to place the linings P1 to P{n}.",
        why="Unrolled, a pitch β becomes the length R·β. Ruler and compass can't straighten an arc, "
        "so it is calculated. The wrap α is that of the graded band, so that the two can be compared.",
        cites="Fig. 1a; the sizes are ours",
        tool="calculation",
    ):
        work.last_pitch()
        work.start()
        if n > 2:
            work.recurrence()
        work.pitches()
        beta = work.wrap() / (n - 1)
        s.calculate("equal_pitch", degrees(beta), symbol="β", unit="deg", about="equal pitch", cites="ours")
        s.calculate("equal_arc", s["drum_radius"] * beta, symbol="l", unit="mm",
                    about="its arc", cites="ours")  # fmt: skip
        return _lay_off(s, "P", [beta] * (n - 1), ["Rβ"] * (n - 1))


def step_2(s: Sketch, marks: list[Point], length: Real) -> None:
    n = len(marks)
    with s.step(
        "Centre a lining on each point, and halve the band into its two branches.",
        why="At constant pitch, the two halves of the band cover equal shares of the rim. "
        + (
            "With an odd count, the middle lining belongs to both: the paper's bands have even counts."
            if n % 2
            else f"An even count lets each branch have whole linings, here {n // 2}."
        ),
        cites="Fig. 1a, and the text before it",
    ):
        styles.flat_band(s, marks, length, "band with its linings")
        styles.branches(s, marks, length, counted=n % 2 == 0)


def step_3(s: Sketch, pitches: list[Real]) -> list[Point]:
    with s.step(
        f"Lay the graded arcs off in the same way, to place the linings P'1 to P'{len(pitches) + 1}.",
        why="A lining's load grows with the tension, and with the angle through which the band turns there. "
        "The tension rises toward the tight end, so equal loads need the pitches to shrink that way.",
        cites="Fig. 1b; we take the pitches from (11)",
        tool="calculation",
    ):
        s.calculate("first_arc", s["drum_radius"] * pitches[0], symbol="l1", unit="mm",
                    about="the first graded arc", cites="ours")  # fmt: skip
        return _lay_off(s, "P'", pitches, [f"Rβ{i}" for i in range(1, len(pitches) + 1)])


def step_4(s: Sketch, marks: list[Point], length: Real) -> None:
    with s.step(
        "Centre a lining on each point again, and halve this band too.",
        why="The linings crowd toward the tight end, so the two branches need no longer share them evenly.",
        cites="Fig. 1b, and the text before it",
    ):
        styles.flat_band(s, marks, length, "graded band with its linings")
        styles.branches(s, marks, length, counted=False)


def _lay_off(s: Sketch, letter: str, pitches: list[Real], labels: list[str]) -> list[Point]:
    marks = [s.point(f"{letter}1", 0, 0, fixed=True)]
    for i, beta in enumerate(pitches, 2):
        marks.append(s.lay_off(f"{letter}{i}", marks[-1], ACROSS, s["drum_radius"] * beta))
    styles.pitch_marks(s, marks, labels, f"cross lines from {letter}1 on")
    return marks
