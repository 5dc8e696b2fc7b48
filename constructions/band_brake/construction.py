"""The calculation scheme (Fig. 3): the pitches, the drum and the force diagram, one function to a step."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.band_brake.band import Band, add_results, last_pitch, lay_out
from constructions.band_brake.drum import Drum, band_lift, draw_band, is_labelled, step_off
from constructions.band_brake.grading import grade_pitches
from geomkit import Inputs, Point, Real, Sketch, Vector, degrees, distance, equal, tangent

FORCES = "forces"


def _label(symbol: str, i: int, count: int) -> str:
    """The label of the i-th of so many, or none where all of them would crowd."""
    return f"{symbol}{i}" if is_labelled(i - 1, count, count + 1 if count <= 10 else 5) else ""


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
        band.require_wrap(s)
        O = s.point("O", 0, 0, fixed=True)
        rim = s.circle(O, radius=R, name="rim")
        s.style(rim, role="outline", weight="medium", extent="whole", label="")
        drum = step_off(s, band, rim)
        beyond = band_lift(band, R) + R / 25
        for i, lining in enumerate(drum.linings, 1):
            s.style(lining, label="")
            s.mark.text(lining + drum.outward(lining) * beyond, _label("P", i, n))
            s.style(s.segment(O, lining), role="construction")
        for i, (a, b) in enumerate(pairwise(drum.linings), 1):
            if label := _label("β", i, n - 1):
                s.mark.angle(b, O, O + (a - O) * 0.6, label, value=False, radius=18)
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
                s.mark.text(a + (b - a) / 2 + drum.directions[i].turned() * (R / 30), _label("T", i, n))
        s.mark.rotation(O, 1, "ω", at=O + Vector(0, -R * 0.8))


def _find_reactions(s: Sketch, drum: Drum) -> list[Vector]:
    friction, O, R = s["friction"], drum.rim.centre, drum.rim.radius
    with s.step(
        "At each lining, turn the radius by ρ toward the slack end; these lines touch the friction circle.",
        formula="r = R sin ρ",
    ):
        reactions = [each + each.turned() * friction for each in map(drum.outward, drum.linings)]
        with s.styled(visible=False):
            lines = [s.parallel(*each) for each in zip(drum.linings, reactions, strict=True)]
        feet = [s.foot(None, O, line) for line in lines]
        with s.styled(colour="red", weight="thin"):
            circle = s.circle(O, through=feet[0], name="friction circle")
            s.style(circle, extent="whole", label="", legend="friction circle")
            for i, ends in enumerate(zip(feet, drum.linings, strict=True)):
                s.style(s.segment(*ends), dash="dashed", visible="steps" if i else True)
        s.claim("r = R sin ρ", equal(circle.radius_squared, (R * friction) ** 2 / (1 + friction**2)))
        for i, line in enumerate(lines[1:], 2):
            s.claim(f"Reaction {i} touches the circle", tangent(line, circle))
    return reactions


def _find_tensions(s: Sketch, band: Band, drum: Drum, reactions: Sequence[Vector]) -> list[Point]:
    with s.step("From a pole, draw a ray parallel to each run of the band, and lay off T0 on the first."):
        pole = s.point(None, 0, 0)
        s.style(pole, label="")
        with s.styled(visible="steps"):
            rays = [s.parallel(pole, each) for each in drum.directions[1:]]
        tips = [s.lay_off(None, pole, drum.directions[0], s["slack_tension"])]
        s.style(s.mark.arrow(pole, tips[0], "T0"), colour="blue")
    with s.step(
        "From each tip, rule a parallel to the next reaction, to cut the next ray at that run's tension.",
        formula="Tᵢ = Tᵢ₋₁ cos(βᵢ₋₁/2 − ρ)/cos(βᵢ/2 + ρ)",
    ):
        for i, (ray, reaction) in enumerate(zip(rays, reactions, strict=True), 1):
            with s.styled(visible="step"):
                tips.append(s.meet(None, ray, s.parallel(tips[-1], reaction)))
            s.style(s.mark.arrow(pole, tips[-1], _label("T", i, len(reactions))), colour="blue")
            s.style(s.segment(tips[-2], tips[-1]), colour="red", weight="medium")
            ratio = _tension(drum, tips, i) / _tension(drum, tips, i - 1)
            expected = band.tensions[i] / band.tensions[i - 1]
            s.claim(f"The drawn T{i}/T{i - 1} fits (4)", equal(ratio, expected))
        s.result("drawn_tight_tension", distance(pole, tips[-1]), unit="N")
    return tips


def _tension(drum: Drum, tips: Sequence[Point], i: int) -> Real:
    """As drawn, from the pole at the origin."""
    return Vector(*tips[i]).dot(drum.directions[i])


def _resolve_reactions(s: Sketch, band: Band, drum: Drum, tips: Sequence[Point]) -> None:
    n = len(drum.linings)
    with s.step(
        "Split each side along its lining's radius and tangent, into N and F.",
        formula="Nᵢ = Tᵢ sin(βᵢ/2) + Tᵢ₋₁ sin(βᵢ₋₁/2), Fᵢ = fNᵢ",
    ):
        for i, (lining, (before, after)) in enumerate(zip(drum.linings, pairwise(tips), strict=True), 1):
            outward = drum.outward(lining)
            load = (before - after).dot(outward)
            corner = before - outward * load
            s.style(s.polygon(after, corner, before), colour="red", fill="red", weight="thin")
            s.style(s.mark.text(corner + (before - corner) / 2, _label("N", i, n)), colour="red")
            if i == n:
                s.style(s.mark.text(corner + (after - corner) / 2, f"F{n}"), colour="red")
            drawn, expected = load / _tension(drum, tips, i), band.loads[i - 1] / band.tensions[i]
            s.claim(f"The drawn N{i}/T{i} fits (2)", equal(drawn, expected))
        s.result("drawn_last_load", distance(corner, before), unit="N")


def _show_loads(s: Sketch, band: Band, drum: Drum, *, graded: bool) -> None:
    n, R = len(band.loads), drum.rim.radius
    with s.step("Carry N and F back to the linings, where the friction forces add up to the braking torque.",
                formula="M = R(Tₙ cos(βₙ/2) − T₀ cos(β₀/2))"):  # fmt: skip
        for i, lining in enumerate(drum.linings, 1):
            outward = drum.outward(lining)
            with s.styled(colour="red"):
                tail, inside = lining - outward * (R * 0.3), lining - outward * (R * 0.045)
                s.mark.arrow(tail, lining)
                if is_labelled(i - 1, n, 3):
                    head = inside + outward.turned() * (R * 0.18)
                    s.mark.arrow(inside, head)
                    beside = outward.turned() * (R / 25)  # at P1, the reaction takes the other side
                    s.mark.text(tail + beside if i == 1 else tail - beside, f"N{i}")
                    s.mark.text(head - outward * (R / 20), f"F{i}")
        for i in range(2, n if graded else 0):
            s.claim(f"N{i} = N{i + 1}", equal(band.loads[i - 1], band.loads[i]))
        s.claim("M = f·R·ΣN", equal(s["friction"] * sum(band.loads), band.drag))
