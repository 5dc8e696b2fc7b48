"""How the figures look: line styles, labels, drafting marks, and parts that are drawn only as a picture."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from constructions.band_brake.band import Band, Drum
from constructions.common import ACROSS, UP, guide, hidden, own_step_only
from geomkit import Circle, Line, Point, Real, Segment, Shape, Sketch, Vector, maximum, minimum

AXIS_OVERRUN = 1.15  # the axis of the pitch diagram, over the abscissa of its last point
LONGEST_LINING = 0.9  # of the shortest pitch, so that no two overlap in Fig. 1
TALLEST_STRIP = 0.6  # of the drum's radius, in Fig. 5
_OVERHANG = 1.6  # of the flat band past its end linings' centres, in linings' lengths

_on_sheets = partial(Sketch.style, visible="steps")


def _is_labelled(index: int, count: int, most: int) -> bool:
    """Where there is room for only `most` labels, they are spread evenly from the first to the last."""
    return index in {round(i * (count - 1) / (most - 1)) for i in range(most)}


def _label(symbol: str, i: int, count: int) -> str:
    """The label of item i out of `count`. Of more than ten, only five get one."""
    return f"{symbol}{i}" if count <= 10 or _is_labelled(i - 1, count, 5) else ""


# Fig. 3: the pitches


def friction_triangle(s: Sketch, axis: Segment, sides: Sequence[Segment]) -> None:
    Z, U, L = sides[0].start, sides[1].start, sides[1].end
    s.style(Z, side="below")
    s.style(U, side="above right")
    s.style(L, side="above left")
    s.style(axis, role="centre")
    _on_sheets(s, axis.end)
    s.style(*sides, weight="medium")
    s.mark.dimension(Z, L, "1", value=False, axis="y", offset=8)
    s.mark.dimension(L, U, "f", value=False, offset=7)
    s.mark.angle(U, Z, L, "ρ", value=False)


def unseen_line(s: Sketch, a: Point, b: Point) -> Line:
    """The whole line along a segment that is drawn already."""
    with s.styled(visible=False):
        return s.line(a, b)


def last_chord(s: Sketch, level: Line, ray: Line, Z: Point, Q: Point, n: int) -> None:
    _on_sheets(s, level, label="")
    s.style(ray, label="")
    s.style(Q, side="above")
    s.mark.angle(Z + ACROSS * (Q.x * 0.7), Z, Q, f"β{n}/2", value=False)


def first_pitch(s: Sketch, Z: Point, Q1: Point) -> None:
    s.mark.angle(Q1, Z, Z + ACROSS * (Q1.x * 0.75), "β1/2", value=False)


def mirror_image(s: Sketch, Q: Point, image: Point) -> None:
    s.style(image, side="below")
    s.style(s.mark.arrow(Q, image), role="construction", dash="dashed")


def reaction(s: Sketch, image: Point, Q: Point) -> None:
    s.style(Q, side="above")
    s.style(s.mark.arrow(image, Q), colour="red", weight="medium")


def parts_of_reaction(s: Sketch, leaning: Line, image: Point, Q: Point, Q_n: Point) -> None:
    s.mark.dimension(image, Q, "N", value=False, axis="y", offset=-9)
    own_step_only(s, leaning, s.mark.dimension(Q, Q_n, "F", value=False, axis="x", offset=10))


# Fig. 3: the drum


def _lining_thickness(band: Band, R: Real) -> Real:
    """How thick the linings are drawn, so that the longest run of band clears the drum."""
    return R * (1 / maximum(minimum(band.chords[0].x, band.chords[1].x), 0.5) - 0.95)


def linings(s: Sketch, band: Band, drum: Drum, rim: Circle) -> None:
    O, P = drum.O, drum.P
    s.style(rim, role="outline", weight="medium", extent="whole", label="")
    guide(s, *(s.segment(O, point) for point in P.values()))
    for i in range(1, band.n):
        if label := _label("β", i, band.n - 1):
            s.mark.angle(P[i + 1], O, O + (P[i] - O) * 0.6, label, value=False, radius=18)
    s.mark.radius(rim, "R", toward=Vector(-2, -3), value=False)


def runs(s: Sketch, slack: Segment, chords: Sequence[Segment], tight: Segment) -> None:
    """The model's band. The plate has the real one instead, over the linings' backs."""
    _on_sheets(s, slack, *chords, tight, weight="medium")
    _on_sheets(s, slack.start, tight.end)


def band_on_linings(s: Sketch, band: Band, drum: Drum) -> None:
    """The linings as blocks, and the band over their backs with its tensions."""
    O, R, P, along, n = drum.O, drum.R, drum.P, drum.along, band.n
    half = minimum(s["lining_length"], R * band.closest * 0.8, R / 2) / 2
    back = {i: P[i] + drum.outward(i) * _lining_thickness(band, R) for i in P}
    for i in P:
        face = s.arc(O, O + (P[i] - O).turned(-half / R), O + (P[i] - O).turned(half / R))
        block = s.region(
            face,
            back[i] - along[i - 1] * half,
            back[i],
            back[i] + along[i] * half,
            name=None if i > 1 else "linings",
        )
        s.style(face, visible=False)
        s.style(block, weight="medium", hatch=True, fill="orange", label="")
    slack, tight = back[1] - along[0] * (R * 0.4), back[n] + along[n] * (R * 0.4)
    for i, run in enumerate(pairwise([slack, *back.values(), tight])):
        s.style(s.segment(*run, name=None if i else "band"), role="outline", weight="thick", label="")
    with s.styled(colour="blue"):
        s.mark.arrow(slack, slack - along[0] * (R / 4), "T0")
        s.mark.arrow(tight, tight + along[n] * (R / 4), f"T{n}")
        for i in range(1, n):
            s.mark.text(
                back[i] + (back[i + 1] - back[i]) / 2 + along[i].turned() * (R / 30), _label("T", i, n)
            )
    s.mark.rotation(O, 1, "ω", at=O + Vector(0, -R * 0.8))


def friction_circle(s: Sketch, circle: Circle, reaction: Segment, K: Point) -> None:
    O, G, P1 = circle.centre, reaction.start, reaction.end
    s.style(circle, colour="red", weight="thin", extent="whole", label="", legend="friction circle")
    s.style(reaction, colour="red", weight="thin", dash="dashed")
    own_step_only(s, K, s.mark.angle(O, P1, G, "ρ", value=False, radius=14))
    _on_sheets(s, G)


def reaction_line(s: Sketch, reaction: Segment) -> None:
    """Only the first reaction stays on the finished plate."""
    own_step_only(s, reaction.start)
    _on_sheets(s, reaction, weight="thin", label="")


def loads_on_linings(s: Sketch, band: Band, drum: Drum) -> None:
    R = drum.R
    with s.styled(colour="red"):
        for i, P in drum.P.items():
            outward = drum.outward(i)
            tail, inside = P - outward * (R * 0.3), P - outward * (R * 0.045)
            s.mark.arrow(tail, P)
            if _is_labelled(i - 1, len(drum.P), 3):
                head = inside + outward.turned() * (R * 0.18)
                s.mark.arrow(inside, head)
                beside = outward.turned() * (R / 25)  # at P1, the reaction takes the other side
                s.mark.text(tail + beside if i == 1 else tail - beside, f"N{i}")
                s.mark.text(head - outward * (R / 20), f"F{i}")


# Fig. 3: the force diagram


def slack_tension(s: Sketch, pole: Point, tip: Point) -> None:
    s.style(pole, side="left")
    _on_sheets(s, tip)
    s.style(s.mark.arrow(pole, tip, "T0"), colour="blue")


def rays(s: Sketch, lines: Sequence[Line]) -> None:
    _on_sheets(s, *lines, label="")


def tension(s: Sketch, pole: Point, before: Point, tip: Point, i: int, n: int) -> None:
    """The tension of run i, and the reaction that leads there."""
    _on_sheets(s, tip)
    s.style(s.mark.arrow(pole, tip, _label("T", i, n)), colour="blue")
    s.style(s.mark.arrow(tip, before), colour="red", weight="medium")


def load_triangle(s: Sketch, radial: Line, before: Point, corner: Point, tip: Point, i: int, n: int) -> None:
    own_step_only(s, radial, label="")
    hidden(s, corner)
    with s.styled(colour="red", weight="thin"):
        triangle = s.region(tip, corner, before, name=f"right triangle of N{i} and F{i}")
        s.style(triangle, fill="red", label="")
        s.mark.text(corner + (before - corner) / 2, _label("N", i, n))
        if i == n:
            s.mark.text(corner + (tip - corner) / 2, f"F{i}")


# Fig. 1


def pitch_marks(s: Sketch, marks: Sequence[Point], labels: Sequence[str], name: str) -> None:
    """`labels` are for the arcs between the marks, and `name` for the lines across them."""
    edge = UP * (s["lining_width"] * 0.6)
    _on_sheets(s, *marks)
    own_step_only(s, s.segment(marks[0], marks[-1]), role="centre")
    for i, mark in enumerate(marks):
        s.style(s.segment(mark - edge, mark + edge, name=None if i else name), role="centre", label="")
    for (a, b), label in zip(pairwise(marks), labels, strict=True):
        s.mark.dimension(a - edge, b - edge, label, value=False, offset=-5)
    s.mark.dimension(marks[0] - edge, marks[-1] - edge, "Rα", offset=-12)


def flat_band(s: Sketch, marks: Sequence[Point], length: Real, name: str) -> None:
    """`length` is a lining's."""
    width, middle = s["lining_width"], marks[-1].x / 2
    reach = middle + length * _OVERHANG
    band = _rectangle(s, Point(middle, 0), reach, width * 0.42, name)
    s.style(band, role="outline", fill="grey", label="")
    s.style(s.segment(Point(middle - reach * 1.02, 0), Point(middle + reach * 1.02, 0)), role="centre")
    for mark in marks:
        s.style(_rectangle(s, mark, length / 2, width / 2), role="outline", fill="orange")
        for side in (1, -1):
            rivet = s.circle(mark + Vector(0, width * side / 4), radius=minimum(length, width) / 9)
            s.style(rivet, weight="thin", colour="black", fill="white", extent="whole")
    s.style(s.mark.leader(Point(-length * 1.3, -width * 0.33), "1"), side="below")
    s.style(s.mark.leader(marks[-1] + Vector(length / 3, -width * 0.43), "2"), side="below right")


def branches(s: Sketch, marks: Sequence[Point], length: Real, *, counted: bool) -> None:
    """The two halves of the band, with the linings on each if they are `counted`."""
    overhang, half = ACROSS * (length * _OVERHANG), len(marks) // 2
    middle, edge = Point(marks[-1].x / 2, 0), UP * (s["lining_width"] * 0.42)
    count = f", {half} lining{'s' if half > 1 else ''}" if counted else ""
    for name, a, b in (("slack", marks[0] - overhang, middle), ("tight", middle, marks[-1] + overhang)):
        s.mark.dimension(a + edge, b + edge, f"{name} branch{count}", value=False, offset=7)


def _rectangle(s: Sketch, centre: Point, across: Real, up: Real, name: str | None = None) -> Shape:
    corners = (centre + Vector(across * x, up * y) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return s.polygon(*corners, name=name)


# Fig. 5. The two rims share one legend, which the uniform band gives.


def bare_rim(s: Sketch, drum: Drum, rim: Circle) -> None:
    s.style(rim, role="centre", extent="whole")
    own_step_only(s, drum.O, *drum.P.values())
    s.mark.rotation(drum.O, 1, "ω")


def tension_strips(s: Sketch, band: Band, drum: Drum, tensions: Sequence[Real], scale: Real) -> None:
    R, P, n = drum.R, drum.P, band.n
    slack, tight = P[1] - drum.along[0] * (R / 3), P[n] + drum.along[n] * (R / 3)
    for i, (a, b) in enumerate(pairwise([slack, *P.values(), tight])):
        outward = drum.along[i].turned()
        height = outward * (tensions[i] * scale)
        legend = None if i or band.is_graded else "band tension T/T0"
        strip = s.polygon(a, b, b + height, a + height, name=None if i else f"strips at {_kind(band)} pitch")
        s.style(strip, colour="blue", hatch=True, weight="thin", legend=legend, label="")
        s.style(s.segment(a, b), role="result")
        if _is_labelled(i, n + 1, 12):
            beyond, symbol = a + (b - a) / 2 + height + outward * (R / 50), f"T{i}/T0" if i == n else ""
            s.style(s.mark.text(beyond, symbol, value=tensions[i]), colour="blue")


def _kind(band: Band) -> str:
    return "graded" if band.is_graded else "constant"


def load_bar(s: Sketch, band: Band, drum: Drum, i: int, N: Real, scale: Real) -> None:
    P, outward = drum.P[i], drum.outward(i)
    inner, side = P - outward * (N * scale), outward.turned() * (drum.R / 30)
    bar = s.polygon(
        P + side, inner + side, inner - side, P - side, name=None if i > 1 else f"bars at {_kind(band)} pitch"
    )
    legend = None if i > 1 or band.is_graded else "lining load N/T0"
    s.style(bar, colour="red", fill="red", weight="medium", legend=legend, label="")
    if _is_labelled(i - 1, band.n, 12):
        value = s.mark.text(inner - outward * (drum.R / 50), "", value=N)
        s.style(value, colour="red", visible=_is_labelled(i - 1, band.n, 4) or "step")
