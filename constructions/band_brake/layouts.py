"""Constant pitch beside graded pitch: the band unrolled (Fig. 1), and its loads around the rim (Fig. 5)."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from constructions.band_brake import model
from constructions.band_brake.band import Band, last_pitch, lay_out, pitch_for_total
from constructions.band_brake.drum import is_labelled, step_off
from geomkit import Inputs, Point, Real, Shape, Sketch, Vector, equal, maximum, minimum, number, radians

GRADED = "graded"
_TABLES_TURN = radians(270)  # β₁ + … + βₙ in Tables 5 and 6, where β₀ = βₙ


def _grading(inputs: Inputs) -> str:
    return "smooth" if inputs["spacing"] == "smooth" else "paired"


def _checked(s: Sketch, band: Band) -> Band:
    band.require_unlocked(s)
    band.require_wrap(s)
    return band


def unrolled_band(inputs: Inputs) -> Sketch:
    s = inputs.sketch("The band, unrolled")
    count, grading = inputs["linings"], _grading(inputs)
    last = last_pitch(s, inputs.replace(spacing=grading))
    band = _checked(s, lay_out(s, last, count, grading, erratum=inputs.as_printed))
    R = s["drum_radius"]
    length = minimum(s["lining_length"], R * band.pitches[-2] * 0.9)
    _unroll(s, [band.wrap / (count - 1)] * (count - 1), length, ["Rβ"] * (count - 1), "equal")
    with s.diagram(GRADED, title="Graded pitch, for equal loads"):
        _unroll(s, band.pitches[:-1], length, [f"Rβ{i}" for i in range(1, count)], "graded")
    return s


def _unroll(s: Sketch, pitches: Sequence[Real], length: Real, labels: Sequence[str], kind: str) -> None:
    R, width = s["drum_radius"], s["lining_width"]
    with s.step(f"Lay the {kind} arcs R·β off along the band's centre line.", tool="calculation"):
        marks = [Point(R * each, 0) for each in accumulate(pitches, initial=number(0))]
        middle, reach = marks[-1].x / 2, marks[-1].x / 2 + length * 1.6
        s.style(_rectangle(s, Point(middle, 0), reach, width * 0.42), role="outline", fill="grey")
        s.style(s.segment(Point(middle - reach * 1.02, 0), Point(middle + reach * 1.02, 0)), role="centre")
        edge = Vector(0, width * 0.6)
        for mark in marks:
            s.style(s.segment(mark - edge, mark + edge), role="centre")
        for (a, b), label in zip(pairwise(marks), labels, strict=True):
            s.mark.dimension(a - edge, b - edge, label, value=False, offset=-5)
        s.mark.dimension(marks[0] - edge, marks[-1] - edge, "Rα", offset=-12)
        s.style(s.mark.leader(Point(-length * 1.3, width * 0.33), "1"), side="above")
    with s.step("Centre a lining on each mark."):
        for mark in marks:
            s.style(_rectangle(s, mark, length / 2, width / 2), role="outline", fill="orange")
            for side in (1, -1):
                rivet = s.circle(mark + Vector(0, width * side / 4), radius=minimum(length, width) / 9)
                s.style(rivet, weight="thin", colour="black", fill="white", extent="whole")
        s.mark.leader(marks[1] + Vector(length / 3, width * 0.43), "2")


def _rectangle(s: Sketch, centre: Point, across: Real, up: Real) -> Shape:
    return s.polygon(*(centre + Vector(across * x, up * y) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))))


def load_diagrams(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Tension and lining load around the rim")
    bands = [_checked(s, _band_for_loads(s, inputs, grading)) for grading in ("uniform", _grading(inputs))]
    peaks = [_peak_tensions(s, band) for band in bands]
    scale = s["drum_radius"] * 0.6 / maximum(*(each[-1] for each in peaks))
    _draw_loads(s, bands[0], peaks[0], scale, "equal")
    with s.diagram(GRADED, title="Graded pitch"):
        _draw_loads(s, bands[1], peaks[1], scale, "graded")
        for i, (a, b) in enumerate(pairwise(bands[1].loads[1:]), 2):
            s.claim(f"N{i} = N{i + 1} in full slip", equal(a, b))
    for name, band, tensions in zip(("uniform", "graded"), bands, peaks, strict=True):
        s.result(f"tensions_{name}", tensions)
        s.result(f"normal_loads_{name}", model.normal_loads(band.chords, tensions))
    return s


def _band_for_loads(s: Sketch, inputs: Inputs, grading: str) -> Band:
    count = inputs["linings"]
    if "total_wrap" in s:
        last = last_pitch(s, inputs.replace(spacing=grading))
    else:
        last = pitch_for_total(s, _TABLES_TURN, [1] * count, grading)
    return lay_out(s, last, count, grading, entry=last)


def _peak_tensions(s: Sketch, band: Band) -> list[Real]:
    """In multiples of T₀. Beyond the last lining that slides, the band is at the peak tension."""
    stop = model.Stop(band.chords[0].x, band.chords[-1].x, s["stiffness_ratio"], s["frequency_ratio"])
    return [number(1), *(minimum(each / band.tensions[0], stop.free_peak) for each in band.tensions[1:])]


def _draw_loads(s: Sketch, band: Band, tensions: Sequence[Real], scale: Real, kind: str) -> None:
    R, loads = s["drum_radius"], model.normal_loads(band.chords, tensions)
    with s.step(f"Step the {kind} pitches off on the rim, and join the linings.", tool="protractor"):
        O = s.point(None, 0, 0)
        rim = s.circle(O, radius=R)
        s.style(rim, role="centre", extent="whole")
        drum = step_off(s, band, rim, named=False)
        first, last = (
            drum.linings[0] - drum.directions[0] * (R / 3),
            drum.linings[-1] + drum.directions[-1] * (R / 3),
        )
        runs = list(pairwise([first, *drum.linings, last]))
        for run in runs:
            s.style(s.segment(*run), visible="step")
        s.mark.rotation(O, 1, "ω")
    with s.step("Outside each run of the band, raise a strip as high as its tension.", tool="calculation"):
        for i, ((a, b), along, tension) in enumerate(zip(runs, drum.directions, tensions, strict=True)):
            height = along.turned() * (tension * scale)
            legend = None if i or kind == "graded" else "band tension T/T0"
            s.style(
                s.polygon(a, b, b + height, a + height),
                colour="blue",
                hatch=True,
                weight="thin",
                legend=legend,
            )
            s.style(s.segment(a, b), role="result")
            if is_labelled(i, len(runs), 12):
                _write(s, a + (b - a) / 2 + height, tension, along.turned(), "blue")
    with s.step("At each lining, draw a radial bar as long as its normal load.", tool="calculation"):
        for i, (lining, load) in enumerate(zip(drum.linings, loads, strict=True)):
            outward = drum.outward(lining)
            inner, side = lining - outward * (load * scale), outward.turned() * (R / 30)
            bar = s.polygon(lining + side, inner + side, inner - side, lining - side)
            s.style(
                bar,
                colour="red",
                fill="red",
                weight="medium",
                legend=None if i or kind == "graded" else "lining load N/T0",
            )
            if is_labelled(i, len(loads), 4):
                _write(s, inner, load, -outward, "red")


def _write(s: Sketch, at: Point, value: Real, way: Vector, colour: str) -> None:
    s.style(s.mark.text(at + way * (s["drum_radius"] / 50), "", value=value), colour=colour)
