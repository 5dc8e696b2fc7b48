"""The calculation scheme (Fig. 3): the equal-load pitches, the drum and the force diagram.

The steps have the numbers that they get with the default inputs. Uniform spacing needs no steps 1 to 4,
and two linings need no step 4. Whatever begins with `styles.` only draws, and can be skipped in reading.
"""

from typing import NamedTuple

from constructions.band_brake import styles
from constructions.band_brake.as_printed import VARIANTS
from constructions.band_brake.band import Band, Drum, last_pitch, lay_out, step_off
from constructions.band_brake.results import add_results
from constructions.common import ACROSS, UP, guide
from geomkit import Inputs, Line, Point, Ray, Real, Segment, Sketch, Vector, degrees, distance, equal, tangent

PITCHES, FORCES = "spacing", "forces"


class Rays(NamedTuple):
    """The force diagram before its tensions are known: a line for each chord from 1, and the tip of T₀."""

    pole: Point
    lines: dict[int, Line]
    first_tip: Point


def construct(inputs: Inputs) -> Sketch:
    """The whole method, with its checks and every result."""
    s = inputs.sketch("Equal-load spacing and forces of a band-shoe brake")
    n, spacing, variant = inputs["linings"], inputs["spacing"], VARIANTS[inputs.as_printed]
    band = lay_out(s, n, spacing, s["entry_pitch"], last_pitch(s, n, spacing), variant)
    if band.is_graded:
        with s.diagram(PITCHES, title="Equal-load pitches", unit=""):
            axis, top = step_1(s, band)  # the friction angle
            start = step_2(s, band, axis, top)  # the last chord
            reaction = step_3(s, band, start)  # the chord before it
            if n > 2:
                step_4(s, band, reaction)  # the other chords
    drum = step_5(s, band)  # the linings
    step_6(s, band, drum)  # the band
    reactions = step_7(s, band, drum)  # the friction circle
    with s.diagram(FORCES, title="Force diagram", unit="N"):
        rays = step_8(s, band, drum)  # the slack tension
        tips = step_9(s, band, drum, reactions, rays)  # the other tensions
        step_10(s, band, drum, tips)  # the loads
    step_11(s, band, drum)  # the torque
    add_results(s, band, variant)
    return s


def step_1(s: Sketch, band: Band) -> tuple[Segment, Point]:
    """A sliding lining's reaction leans from its radius by ρ, where tan ρ = f, by (3)."""
    with s.step("Draw a right triangle with the legs 1 and f, whose angle at Z is the friction angle ρ."):
        Z = s.point("Z", 0, 0, fixed=True)
        top, corner = Z + UP, Z + Vector(band.f, 1)
        axis = s.segment(Z, Z + ACROSS * (band.u[band.n] * styles.AXIS_OVERRUN))
        styles.friction_triangle(s, axis, Z, corner, top)
    return axis, top


def step_2(s: Sketch, band: Band, axis: Segment, top: Point) -> Ray | Line:
    """Chord j is plotted as Qⱼ = (Tⱼcⱼ, Tⱼsⱼ), whose polar angle is βⱼ/2. The scale is free.

    Returns the line that Qₙ₋₁ lies on: paired spacing repeats βₙ, and smooth spacing repeats Tₙsₙ.
    """
    n, Z = band.n, s["Z"]
    with s.step(f"Put Q{n} anywhere on the ray at half the last pitch, and mirror it in the axis."):
        level = s.parallel(top, axis)
        ray = s.ray(Z, Z + band.chords[n] / band.chords[n].y)
        Q = s.meet(f"Q{n}", ray, level)
        styles.last_chord(s, level, Z, Q, n)
        _mirror(s, n)
    return ray if band.spacing == "paired" else level


def step_3(s: Sketch, band: Band, start: Ray | Line) -> Vector:
    """By (1) and (2), the vector from Q'ₙ to Qₙ₋₁ is (−F, N), and F = fN by (3)."""
    n = band.n
    Q_n, image = s.get(f"Q{n}", Point), s.get(f"Q'{n}", Point)
    target = "the same ray" if band.spacing == "paired" else f"the level of Q{n}"
    with s.step(f"From Q'{n}, rule a line that leans from the vertical by ρ, to meet {target} at Q{n - 1}."):
        leaning = s.parallel(image, Vector(-band.f, 1))
        Q = s.meet(f"Q{n - 1}", leaning, start)
        styles.reaction(s, image, Q)
        s.claim(f"Q{n - 1} fits equation (11)", equal(Q.x, Q.y * band.u[n - 1]))
        styles.parts_of_reaction(s, leaning, image, Q, Q_n)
        if n == 2:
            _check_locking(s, band)
    return Q - image


def step_4(s: Sketch, band: Band, reaction: Vector) -> None:
    """Equal loads (7) mean the same (−F, N) at every lining, which is equation (11) drawn."""
    with s.step(
        "Mirror each new point and add the same vector, the reaction on one lining; "
        "each polar angle is half a pitch, and a point past the hypotenuse would self-lock.",
        formula="uⱼ₋₂ = (uⱼ − f)(uⱼ₋₁ − f)/(uⱼ₋₁ + f) − f, where u = cot(β/2)",
    ):
        for j in range(band.n - 2, 0, -1):
            image = _mirror(s, j + 1)
            Q = s.translate(f"Q{j}", image, reaction)
            guide(s, s.segment(s["Z"], Q))
            styles.reaction(s, image, Q)
            s.claim(f"Q{j} fits equation (11)", equal(Q.x, Q.y * band.u[j]))
        styles.first_chord(s, s["Z"], Q)
        _check_locking(s, band)


def _mirror(s: Sketch, j: int) -> Point:
    """Q'ⱼ, the mirror image of Qⱼ in the axis."""
    Z, Q = s["Z"], s.get(f"Q{j}", Point)
    image = s.reflect(f"Q'{j}", Q, (Z, Z + ACROSS))
    styles.mirror_image(s, Q, image)
    return image


def _check_locking(s: Sketch, band: Band) -> None:
    """A point on or past the triangle's hypotenuse has u ≤ f, and the tension (4) is then infinite."""
    styles.locking_line(s, s["Z"], s["Z"] + Vector(band.f, 1))
    band.require_unlocked(s)


def step_5(s: Sketch, band: Band) -> Drum:
    """Each lining is a point on the rim, and the pitch βᵢ is the angle from Pᵢ to Pᵢ₊₁."""
    graded = f"Double the polar angles and step them off on the rim, to place the linings P1 to P{band.n}."
    uniform = f"Step the pitch off on the rim, to place the linings P1 to P{band.n}."
    with s.step(graded if band.is_graded else uniform):
        band.require_wrap(s)
        O = s.point("O", 0, 0, fixed=True)
        rim = s.circle(O, radius=s["drum_radius"], name="rim")
        drum = step_off(s, band, rim)
        styles.linings(s, band, drum, rim)
        if "total_wrap" in s:
            s.claim("The pitches add up to the wrap α", equal(degrees(band.wrap), degrees(s["total_wrap"])))
    return drum


def step_6(s: Sketch, band: Band, drum: Drum) -> None:
    """The band is flexible, so it runs straight. Its ends leave at β₀/2 and βₙ/2 to the tangent."""
    with s.step("Join the linings with straight runs of band, and add the slack end and the tight end."):
        styles.band_on_linings(s, band, drum)


def step_7(s: Sketch, band: Band, drum: Drum) -> dict[int, Vector]:
    """By (3), every reaction leans from its radius by ρ, so all pass O at the same distance."""
    f, O, R, P = band.f, drum.O, drum.R, drum.P
    with s.step(
        "At each lining, turn the radius by ρ toward the slack end; these lines touch the friction circle.",
        formula="r = R sin ρ",
    ):
        reactions = {i: drum.outward(i) + drum.outward(i).turned() * f for i in P}
        lines = {i: s.parallel(P[i], reactions[i]) for i in P}
        feet = {i: s.foot(None, O, lines[i]) for i in P}
        circle = s.circle(O, through=feet[1], name="friction circle")
        styles.friction_circle(s, circle, lines, feet, P)
        s.claim("r = R sin ρ", equal(circle.radius_squared, (R * f) ** 2 / (1 + f**2)))
        for i in range(2, band.n + 1):
            s.claim(f"Reaction {i} touches the circle", tangent(lines[i], circle))
    return reactions


def step_8(s: Sketch, band: Band, drum: Drum) -> Rays:
    """Each tension acts along its own chord, and only T₀ is known."""
    with s.step("From a pole, draw a ray parallel to each run of the band, and lay off T0 on the first."):
        pole = s.point(None, 0, 0)
        rays = {i: s.parallel(pole, drum.along[i]) for i in drum.P}
        tip = s.lay_off(None, pole, drum.along[0], band.T[0])
        styles.slack_tension(s, pole, rays, tip)
    return Rays(pole, rays, tip)


def step_9(s: Sketch, band: Band, drum: Drum, reactions: dict[int, Vector], rays: Rays) -> list[Point]:
    """Lining i is held by Tᵢ₋₁, Tᵢ and its reaction, so the three close a triangle. That is equation (4)."""
    with s.step(
        "From each tip, rule a parallel to the next reaction, to cut the next ray at that run's tension.",
        formula="Tᵢ = Tᵢ₋₁ cos(βᵢ₋₁/2 − ρ)/cos(βᵢ/2 + ρ)",
    ):
        pole, tips = rays.pole, [rays.first_tip]
        for i in drum.P:
            side = s.parallel(tips[i - 1], reactions[i])
            tips.append(s.meet(None, rays.lines[i], side))
            styles.tension(s, pole, side, tips, band.n)
            drawn = _drawn_tension(drum, tips, i) / _drawn_tension(drum, tips, i - 1)
            s.claim(f"The drawn T{i}/T{i - 1} fits (4)", equal(drawn, band.T[i] / band.T[i - 1]))
        s.result("drawn_tight_tension", distance(pole, tips[band.n]), unit="N")
    return tips


def _drawn_tension(drum: Drum, tips: list[Point], i: int) -> Real:
    """Tᵢ as measured along its ray. The pole is the origin."""
    return Vector(*tips[i]).dot(drum.along[i])


def step_10(s: Sketch, band: Band, drum: Drum, tips: list[Point]) -> None:
    """The side between two tips is the reaction. Its radial part is N of (2), and the rest is F of (1)."""
    with s.step(
        "Split each side along its lining's radius and tangent, into N and F.",
        formula="Nᵢ = Tᵢ sin(βᵢ/2) + Tᵢ₋₁ sin(βᵢ₋₁/2), Fᵢ = fNᵢ",
    ):
        for i in drum.P:
            N = (tips[i - 1] - tips[i]).dot(drum.outward(i))
            corner = tips[i - 1] - drum.outward(i) * N
            styles.load_triangle(s, tips[i - 1], corner, tips[i], i, band.n)
            drawn = N / _drawn_tension(drum, tips, i)
            s.claim(f"The drawn N{i}/T{i} fits (2)", equal(drawn, band.N[i] / band.T[i]))
        s.result("drawn_last_load", distance(corner, tips[band.n - 1]), unit="N")


def step_11(s: Sketch, band: Band, drum: Drum) -> None:
    """Every F acts at the radius R. Summed over the linings, (1) leaves only the two end tensions."""
    with s.step(
        "Carry N and F back to the linings, where the friction forces add up to the braking torque.",
        formula="M = R(Tₙ cos(βₙ/2) − T₀ cos(β₀/2))",
    ):
        styles.loads_on_linings(s, drum)
        if band.is_graded:
            for i in range(2, band.n):
                s.claim(f"N{i} = N{i + 1}", equal(band.N[i], band.N[i + 1]))
        s.claim("M = f·R·ΣN", equal(band.f * sum(band.N.values()), band.drag))
