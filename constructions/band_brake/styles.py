"""How the figures look: line styles, labels, drafting marks, and parts that are drawn only as a picture."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.band_brake.band import Band, Drum
from constructions.common import ACROSS, guide, own_step_only
from geomkit import Circle, Line, Point, Real, Segment, Shape, Sketch, Vector, maximum, minimum

AXIS_OVERRUN = 1.08  # the axis of the pitch diagram, over the abscissa of its last point
LONGEST_LINING = 0.9  # of the shortest pitch, so that no two overlap in Fig. 1
TALLEST_STRIP = 0.6  # of the drum's radius, in Fig. 5


def _is_labelled(index: int, count: int, most: int) -> bool:
    """Where there is room for only `most` labels, they are spread evenly from the first to the last."""
    return index in {round(i * (count - 1) / (most - 1)) for i in range(most)}


def _label(symbol: str, i: int, count: int) -> str:
    """The label of item i out of `count`. Of more than ten, only five get one."""
    return f"{symbol}{i}" if count <= 10 or _is_labelled(i - 1, count, 5) else ""


# Fig. 3: the pitches


def friction_triangle(s: Sketch, axis: Segment, Z: Point, corner: Point, top: Point) -> None:
    s.style(Z, side="left")
    s.style(axis, role="centre")
    s.style(s.polygon(Z, corner, top), weight="medium", fill="grey")
    s.mark.dimension(Z, top, "1", value=False, offset=5)
    s.mark.dimension(top, corner, "f", value=False, offset=4)
    s.mark.angle(corner, Z, top, "ρ", value=False)


def last_chord(s: Sketch, level: Line, Z: Point, Q: Point, n: int) -> None:
    s.style(level, visible="steps")
    s.style(Q, side="above")
    s.mark.angle(Z + ACROSS * (Q.x * 0.7), Z, Q, f"β{n}/2", value=False)


def first_chord(s: Sketch, Z: Point, Q: Point) -> None:
    s.mark.angle(Q, Z, Z + ACROSS * (Q.x * 0.75), "β1/2", value=False)


def mirror_image(s: Sketch, Q: Point, image: Point) -> None:
    s.style(image, side="below")
    s.style(s.segment(Q, image), role="construction", dash="dashed")


def reaction(s: Sketch, image: Point, Q: Point) -> None:
    s.style(Q, side="above")
    s.style(s.mark.arrow(image, Q), colour="red", weight="medium")


def parts_of_reaction(s: Sketch, leaning: Line, image: Point, Q: Point, Q_n: Point) -> None:
    s.mark.dimension(image, Q, "N", value=False, axis="y", offset=-9)
    own_step_only(s, leaning, s.mark.dimension(Q, Q_n, "F", value=False, axis="x", offset=10))


def locking_line(s: Sketch, Z: Point, corner: Point) -> None:
    s.style(s.segment(Z, Z + (corner - Z) * 1.4), visible="step", label="self-locking")


# Fig. 3: the drum


def _lining_thickness(band: Band, R: Real) -> Real:
    """How thick the linings are drawn, so that the longest run of band clears the drum."""
    return R * (1 / maximum(minimum(band.chords[0].x, band.chords[1].x), 0.5) - 0.95)


def linings(s: Sketch, band: Band, drum: Drum, rim: Circle) -> None:
    O, P, beyond = drum.O, drum.P, _lining_thickness(band, drum.R) + drum.R / 25
    s.style(rim, role="outline", weight="medium", extent="whole", label="")
    s.style(*P.values(), label="")
    for i in P:
        s.mark.text(P[i] + drum.outward(i) * beyond, _label("P", i, band.n))
        guide(s, s.segment(O, P[i]))
    for i in range(1, band.n):
        if label := _label("β", i, band.n - 1):
            s.mark.angle(P[i + 1], O, O + (P[i] - O) * 0.6, label, value=False, radius=18)
        s.style(s.segment(P[i], P[i + 1]), role="construction", visible="step")
    s.mark.radius(rim, "R", toward=Vector(-2, -3), value=False)


def band_on_linings(s: Sketch, band: Band, drum: Drum) -> None:
    """The linings as blocks, and the band over their backs with its tensions."""
    O, R, P, along, n = drum.O, drum.R, drum.P, drum.along, band.n
    half = minimum(s["lining_length"], R * band.closest * 0.8, R / 2) / 2
    back = {i: P[i] + drum.outward(i) * _lining_thickness(band, R) for i in P}
    for i in P:
        face = s.arc(O, O + (P[i] - O).turned(-half / R), O + (P[i] - O).turned(half / R))
        block = s.region(face, back[i] - along[i - 1] * half, back[i], back[i] + along[i] * half)
        s.style(face, visible=False)
        s.style(block, weight="medium", hatch=True, fill="orange")
    slack, tight = back[1] - along[0] * (R * 0.4), back[n] + along[n] * (R * 0.4)
    for run in pairwise([slack, *back.values(), tight]):
        s.style(s.segment(*run), role="outline", weight="thick")
    with s.styled(colour="blue"):
        s.mark.arrow(slack, slack - along[0] * (R / 4), "T0")
        s.mark.arrow(tight, tight + along[n] * (R / 4), f"T{n}")
        for i in range(1, n):
            s.mark.text(
                back[i] + (back[i + 1] - back[i]) / 2 + along[i].turned() * (R / 30), _label("T", i, n)
            )
    s.mark.rotation(O, 1, "ω", at=O + Vector(0, -R * 0.8))


def friction_circle(
    s: Sketch, circle: Circle, lines: dict[int, Line], feet: dict[int, Point], P: dict[int, Point]
) -> None:
    """Only the first reaction stays on the finished plate."""
    s.style(*lines.values(), visible=False)
    s.style(circle, colour="red", weight="thin", extent="whole", label="", legend="friction circle")
    with s.styled(colour="red", weight="thin", dash="dashed"):
        for i in P:
            s.style(s.segment(feet[i], P[i]), visible=True if i == 1 else "steps")


def loads_on_linings(s: Sketch, drum: Drum) -> None:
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


def slack_tension(s: Sketch, pole: Point, rays: dict[int, Line], tip: Point) -> None:
    s.style(pole, label="")
    s.style(*rays.values(), visible="steps")
    s.style(s.mark.arrow(pole, tip, "T0"), colour="blue")


def tension(s: Sketch, pole: Point, side: Line, tips: Sequence[Point], n: int) -> None:
    """The tension to the latest of the tips, and the reaction that leads there."""
    own_step_only(s, side, tips[-1])
    s.style(s.mark.arrow(pole, tips[-1], _label("T", len(tips) - 1, n)), colour="blue")
    s.style(s.segment(tips[-2], tips[-1]), colour="red", weight="medium")


def load_triangle(s: Sketch, before: Point, corner: Point, after: Point, i: int, n: int) -> None:
    with s.styled(colour="red"):
        s.style(s.polygon(after, corner, before), fill="red", weight="thin")
        s.mark.text(corner + (before - corner) / 2, _label("N", i, n))
        if i == n:
            s.mark.text(corner + (after - corner) / 2, f"F{n}")


# Fig. 1


def flat_band(s: Sketch, marks: Sequence[Point], length: Real, labels: Sequence[str]) -> None:
    """`length` is a lining's, and `labels` are for the arcs between the marks."""
    width, middle = s["lining_width"], marks[-1].x / 2
    reach, edge = middle + length * 1.6, Vector(0, width * 0.6)
    s.style(_rectangle(s, Point(middle, 0), reach, width * 0.42), role="outline", fill="grey")
    s.style(s.segment(Point(middle - reach * 1.02, 0), Point(middle + reach * 1.02, 0)), role="centre")
    for mark in marks:
        s.style(s.segment(mark - edge, mark + edge), role="centre")
    for (a, b), label in zip(pairwise(marks), labels, strict=True):
        s.mark.dimension(a - edge, b - edge, label, value=False, offset=-5)
    s.mark.dimension(marks[0] - edge, marks[-1] - edge, "Rα", offset=-12)
    s.style(s.mark.leader(Point(-length * 1.3, width * 0.33), "1"), side="above")


def flat_linings(s: Sketch, marks: Sequence[Point], length: Real) -> None:
    width = s["lining_width"]
    for mark in marks:
        s.style(_rectangle(s, mark, length / 2, width / 2), role="outline", fill="orange")
        for side in (1, -1):
            rivet = s.circle(mark + Vector(0, width * side / 4), radius=minimum(length, width) / 9)
            s.style(rivet, weight="thin", colour="black", fill="white", extent="whole")
    s.mark.leader(marks[1] + Vector(length / 3, width * 0.43), "2")


def _rectangle(s: Sketch, centre: Point, across: Real, up: Real) -> Shape:
    return s.polygon(*(centre + Vector(across * x, up * y) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))))


# Fig. 5. The two rims share one legend, which the uniform band gives.


def bare_rim(s: Sketch, rim: Circle, runs: Sequence[Segment]) -> None:
    s.style(rim, role="centre", extent="whole")
    own_step_only(s, *runs)
    s.mark.rotation(rim.centre, 1, "ω")


def tension_strip(s: Sketch, band: Band, drum: Drum, i: int, run: Segment, T: Real, scale: Real) -> None:
    a, b, outward = run.start, run.end, drum.along[i].turned()
    height = outward * (T * scale)
    legend = None if i or band.is_graded else "band tension T/T0"
    s.style(s.polygon(a, b, b + height, a + height), colour="blue", hatch=True, weight="thin", legend=legend)
    s.style(s.segment(a, b), role="result")
    if _is_labelled(i, band.n + 1, 12):
        s.style(s.mark.text(a + (b - a) / 2 + height + outward * (drum.R / 50), "", value=T), colour="blue")


def load_bar(s: Sketch, band: Band, drum: Drum, i: int, N: Real, scale: Real) -> None:
    P, outward = drum.P[i], drum.outward(i)
    inner, side = P - outward * (N * scale), outward.turned() * (drum.R / 30)
    bar = s.polygon(P + side, inner + side, inner - side, P - side)
    legend = None if i > 1 or band.is_graded else "lining load N/T0"
    s.style(bar, colour="red", fill="red", weight="medium", legend=legend)
    if _is_labelled(i - 1, band.n, 4):
        s.style(s.mark.text(inner + -outward * (drum.R / 50), "", value=N), colour="red")
