"""The calculation scheme (Fig. 3): the pitches, the drum and the force diagram, one function to a step."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.band_brake.band import Band, add_results, last_pitch, lay_out
from constructions.band_brake.drum import Drum, draw_band, step_off
from constructions.band_brake.grading import grade_pitches
from geomkit import Inputs, Point, Real, Sketch, Vector, degrees, equal, tangent

FORCES = "forces"


def construct(inputs: Inputs) -> Sketch:
    """The whole method, with its checks and every result."""
    s = inputs.sketch("Equal-load spacing and forces of a band-shoe brake")
    graded = inputs["spacing"] != "uniform"
    band = lay_out(s, last_pitch(s, inputs), inputs["linings"], inputs["spacing"], erratum=inputs.as_printed)
    if graded:
        grade_pitches(s, band, inputs["spacing"])
    drum = _place_linings(s, band, graded=graded)
    _stretch_band(s, band, drum)
    reactions = _find_reactions(s, drum)
    with s.diagram(FORCES, title="Force diagram", unit="N"):
        tips = _find_tensions(s, band, drum, reactions)
        _resolve_reactions(s, band, drum, tips)
    _show_loads(s, band, drum, graded=graded)
    add_results(s, inputs, band)
    return s


def _place_linings(s: Sketch, band: Band, *, graded: bool) -> Drum:
    n, R = len(band.pitches), s["drum_radius"]
    how = "Double the polar angles and step them off" if graded else "Step the pitch off"
    with s.step(f"{how} on the rim, to place the linings P1 to P{n}."):
        O = s.point("O", 0, 0, fixed=True)
        rim = s.circle(O, radius=R, name="rim")
        s.style(rim, role="outline", weight="medium", extent="whole", label="")
        drum = step_off(s, band, rim)
        for lining in drum.linings:
            s.style(s.segment(O, lining), role="construction")
        for i, (a, b) in enumerate(pairwise(drum.linings), 1):
            s.mark.angle(b, O, a, f"β{i}", value=False)
            s.style(s.segment(a, b), role="construction", visible="step")
        s.mark.radius(rim, "R", toward=Vector(-2, -3), value=False)
        if "total_wrap" in s:
            s.claim("The pitches add up to the wrap α", equal(degrees(band.wrap), degrees(s["total_wrap"])))
    return drum


def _stretch_band(s: Sketch, band: Band, drum: Drum) -> None:
    n, O, R = len(band.pitches), drum.rim.centre, drum.rim.radius
    with s.step("Join the linings with straight runs of band, and add the slack end and the tight end."):
        path = draw_band(s, band, drum)
        with s.styled(colour="blue"):
            s.mark.arrow(path[0], path[0] - drum.directions[0] * (R / 4), "T0")
            s.mark.arrow(path[-1], path[-1] + drum.directions[-1] * (R / 4), f"T{n}")
            for i, (a, b) in enumerate(pairwise(path[1:-1]), 1):
                s.mark.text(a + (b - a) / 2 + drum.directions[i].turned() * (R / 30), f"T{i}")
        s.mark.rotation(O, 1, "ω", at=O + Vector(0, -R * 0.8))


def _find_reactions(s: Sketch, drum: Drum) -> list[Vector]:
    friction, reactions = s["friction"], []
    with s.step(
        "Draw the friction circle. Each reaction leans from the radius by ρ, toward the slack end.",
        formula="r = R sin ρ",
    ):
        circle = s.friction_circle(drum.rim, friction, name="friction circle")
        s.style(circle, weight="thin", extent="whole", label="", colour="red", legend="friction circle")
        for i, lining in enumerate(drum.linings, 1):
            outward = drum.outward(lining)
            reactions.append(outward + outward.turned() * friction)
            contact = lining - reactions[-1] * (drum.rim.radius / (1 + friction * friction))
            line = s.segment(contact, lining)
            s.style(line, colour="red", weight="thin", dash="dashed", visible=True if i == 1 else "steps")
            s.claim(f"The reaction at P{i} touches the friction circle", tangent((contact, lining), circle))
    return reactions


def _find_tensions(s: Sketch, band: Band, drum: Drum, reactions: Sequence[Vector]) -> list[Point]:
    with s.step("From a pole, draw a ray parallel to each run of the band, and lay off T0 on the first."):
        pole = s.point(None, 0, 0)
        s.style(pole, label="")
        with s.styled(visible="steps"):
            rays = [s.ray(pole, pole + each * s["slack_tension"]) for each in drum.directions]
        tips = [s.lay_off(None, pole, drum.directions[0], s["slack_tension"])]
        s.style(s.mark.arrow(pole, tips[0], "T0"), colour="blue")
    with s.step(
        "From each tip, rule a parallel to the next reaction. It cuts the next ray at that run's tension.",
        formula="Tᵢ = Tᵢ₋₁ cos(βᵢ₋₁/2 − ρ)/cos(βᵢ/2 + ρ)",
    ):
        for i, (ray, reaction) in enumerate(zip(rays[1:], reactions, strict=True), 1):
            with s.styled(visible="step"):
                tips.append(s.meet(None, ray, s.parallel(tips[-1], reaction)))
            s.style(s.mark.arrow(pole, tips[-1], f"T{i}"), colour="blue")
            s.style(s.segment(tips[-2], tips[-1]), colour="red", weight="medium")
            ratio = _tension(drum, tips, i) / _tension(drum, tips, i - 1)
            expected = band.tensions[i] / band.tensions[i - 1]
            s.claim(f"The drawn T{i}/T{i - 1} is that of equation (4)", equal(ratio, expected))
    return tips


def _tension(drum: Drum, tips: Sequence[Point], i: int) -> Real:
    """As drawn, from the pole at the origin."""
    return Vector(*tips[i]).dot(drum.directions[i])


def _resolve_reactions(s: Sketch, band: Band, drum: Drum, tips: Sequence[Point]) -> None:
    with s.step(
        "Split each side along its lining's radius and tangent, into N and F.",
        formula="Nᵢ = Tᵢ sin(βᵢ/2) + Tᵢ₋₁ sin(βᵢ₋₁/2), Fᵢ = fNᵢ",
    ):
        for i, (lining, (before, after)) in enumerate(zip(drum.linings, pairwise(tips), strict=True), 1):
            outward = drum.outward(lining)
            load = (before - after).dot(outward)
            corner = before - outward * load
            s.style(s.polygon(after, corner, before), colour="red", fill="red", weight="thin")
            s.style(s.mark.text(corner + (before - corner) / 2, f"N{i}"), colour="red")
            drawn, expected = load / _tension(drum, tips, i), band.loads[i - 1] / band.tensions[i]
            s.claim(f"The drawn N{i}/T{i} is that of equation (2)", equal(drawn, expected))


def _show_loads(s: Sketch, band: Band, drum: Drum, *, graded: bool) -> None:
    n, R = len(band.loads), drum.rim.radius
    with s.step("Carry N and F back to the linings. The friction forces add up to the braking torque.",
                formula="M = R(Tₙ cos(βₙ/2) − T₀ cos(β₀/2))"):  # fmt: skip
        for i, lining in enumerate(drum.linings, 1):
            outward = drum.outward(lining)
            with s.styled(colour="red"):
                s.mark.arrow(lining - outward * (R * 0.3), lining, f"N{i}")
                inside = lining - outward * (R * 0.045)
                s.mark.arrow(inside, inside + outward.turned() * (R * 0.16), f"F{i}")
        for i in range(2, n if graded else 0):
            s.claim(f"N{i} = N{i + 1}", equal(band.loads[i - 1], band.loads[i]))
        s.claim("M = f·R·ΣN", equal(s["friction"] * sum(band.loads), band.drag))
