"""The calculation scheme (Fig. 3): the equal-load pitches, the drum and the force diagram.

The steps have the numbers that they get with the default inputs. Uniform spacing needs no steps 1 to 5,
and two linings need no step 4. Whatever begins with `styles.` only draws, and can be skipped in reading.
Whatever begins with `work.` adds the paper's equations as lines, and is in calculation.py.
"""

from constructions.band_brake import styles
from constructions.band_brake.as_printed import VARIANTS
from constructions.band_brake.band import Band, Drum, last_pitch, lay_out, step_off
from constructions.band_brake.calculation import Calculation
from constructions.band_brake.results import add_results
from constructions.common import ACROSS, LEFT, UP, guide, own_step_only
from geomkit import (
    Circle,
    Inputs,
    Line,
    Point,
    Real,
    Segment,
    Sketch,
    Vector,
    atan2,
    degrees,
    distance,
    equal,
    pi,
    sin,
    tangent,
)

PITCHES, FORCES = "spacing", "forces"


def construct(inputs: Inputs) -> Sketch:
    """The whole method, with its checks and every result."""
    s = inputs.sketch("Equal-load spacing and forces of a band-shoe brake")
    n, spacing, variant = inputs["linings"], inputs["spacing"], VARIANTS[inputs.as_printed]
    band = lay_out(s, n, spacing, s["entry_pitch"], last_pitch(s, n, spacing), variant)
    work = Calculation(s, band, variant)
    if band.is_graded:
        with s.diagram(PITCHES, title="Equal-load pitches", unit=""):
            axis = step_1(s, band, work)  # the friction angle
            start = step_2(s, band, work, axis)  # the last chord
            reaction = step_3(s, band, work, axis, start)  # the chord before it
            if n > 2:
                step_4(s, band, work, axis, reaction)  # the other chords
            step_5(s, band, work)  # their pitches
    drum = step_6(s, band, work)  # the linings
    step_7(s, band, drum)  # the band
    circle, first = step_8(s, band, work, drum)  # the friction circle
    reactions = {1: first} | step_9(s, band, drum, circle)
    with s.diagram(FORCES, title="Force diagram", unit="N"):
        rays = step_10(s, band, drum)  # the slack tension
        step_11(s, band, work, drum, rays, reactions)  # the first lining
        step_12(s, band, work, drum, rays, reactions)  # the other tensions
        step_13(s, band, work, drum)  # the other loads
    step_14(s, band, work, drum)  # the torque
    step_15(s, work)  # the stop
    step_16(s, work)  # the margins
    add_results(s, band)
    return s


def step_1(s: Sketch, band: Band, work: Calculation) -> Segment:
    with s.step(
        "Construct the friction angle ρ, in a right triangle with the legs 1 and f.",
        why="On a lining that slides, the friction F is f times the normal load N. "
        "So the two add up to a reaction that leans from N by ρ, where tan ρ = f. "
        "The axis ZX may have any length.",
        cites="ours; the friction law is (3)",
    ):
        Z = s.point("Z", 0, 0, fixed=True)
        axis = s.segment(Z, s.lay_off("X", Z, ACROSS, band.u[band.n] * styles.AXIS_OVERRUN))
        radius = s.segment(Z, s.lay_off("U", Z, UP, 1))
        leg = s.segment(radius.end, s.lay_off("L", radius.end, LEFT, band.f))
        styles.friction_triangle(s, axis, (radius, leg, s.segment(Z, leg.end)))
        work.friction_angle()
    return axis


def step_2(s: Sketch, band: Band, work: Calculation, axis: Segment) -> Line:
    """Returns the line that Qₙ₋₁ lies on: paired spacing repeats βₙ, and smooth spacing repeats Tₙsₙ."""
    n, Z = band.n, s["Z"]
    with s.step(
        f"Plot the tight end's tension T{n} as the point Q{n}, at half the last pitch to the axis ZX.",
        why="A run of band of pitch β meets the rim at β/2 to the tangent. So a point Q at that angle shows "
        "its tension in two parts: along the rim (across the page), and onto the drum (up). "
        "The scale is free, so any height will do.",
        cites="ours; the two parts are the terms of (1) and (2)",
    ):
        level = s.parallel(s["U"], axis, name="level line")
        ray = s.rotate("last run's ray", styles.unseen_line(s, Z, s["X"]), band.beta[n] / 2, about=Z)
        Q = s.meet(f"Q{n}", ray, level)
        styles.last_chord(s, level, ray, Z, Q, n)
        work.last_pitch()
    return ray if band.spacing == "paired" else level


def step_3(s: Sketch, band: Band, work: Calculation, axis: Segment, start: Line) -> Vector:
    n = band.n
    target, choice, source = {
        "paired": (f"ZQ{n}", "The last two pitches are chosen equal", "the paper starts so, before (8)"),
        "smooth": (
            "the level line",
            "The last two runs are chosen to press equally",
            "the start is our reading of Tables 5 and 6",
        ),
    }[band.spacing]
    with s.step(
        f"Mirror Q{n} in the axis, and go from its image parallel to ZL, to meet {target} at Q{n - 1}.",
        why=f"Lining {n} lies between the runs {n - 1} and {n}. Their parts onto the drum add up to N, and "
        f"those along the rim differ by F, so Q'{n}Q{n - 1} is its reaction and leans by ρ. {choice}, "
        f"which fixes Q{n - 1}.",
        cites=f"ours; (1)–(3); {source}",
    ):
        image = _mirror(s, n, axis)
        leaning = s.parallel(image, (s["Z"], s["L"]))
        Q = s.meet(f"Q{n - 1}", leaning, start)
        styles.reaction(s, image, Q)
        styles.parts_of_reaction(s, leaning, image, Q, s[f"Q{n}"])
        work.start()
        s.calculate("drawn_reaction", distance(image, Q), symbol="ℓ", cites="ours",
                    about="the reaction's length, to this diagram's free scale")  # fmt: skip
    return Q - image


def step_4(s: Sketch, band: Band, work: Calculation, axis: Segment, reaction: Vector) -> None:
    n = band.n
    with s.step(
        f"Mirror each new point, and shift its image by Q'{n}Q{n - 1}, until you reach Q1.",
        why="The way from one run's image to the run before it is always the reaction on the lining between "
        "them. Repeating the same arrow therefore gives those linings the same load.",
        cites="ours; the aim is (7)",
    ):
        for j in range(n - 2, 0, -1):
            image = _mirror(s, j + 1, axis)
            styles.reaction(s, image, s.translate(f"Q{j}", image, reaction))
        work.recurrence()


def _mirror(s: Sketch, j: int, axis: Segment) -> Point:
    Q = s.get(f"Q{j}", Point)
    image = s.reflect(f"Q'{j}", Q, axis)
    styles.mirror_image(s, Q, image)
    return image


def step_5(s: Sketch, band: Band, work: Calculation) -> None:
    with s.step(
        "Join Z to each point Q: twice its angle to the axis is that run's pitch β.",
        why="Each point stands at half its pitch, as the first did. A ray as steep as ZW, within ρ of the "
        "vertical, would mean self-locking: no finite tension could make that lining slide.",
        cites="ours; the result is (9), which (11) repeats",
    ):
        Z, Q = s["Z"], {j: s.get(f"Q{j}", Point) for j in range(band.n - 1, 0, -1)}
        guide(s, *(s.segment(Z, point) for point in Q.values()))
        styles.first_pitch(s, Z, Q[1])
        W = s.reflect("W", s["L"], (Z, s["U"]))
        own_step_only(s, W, s.segment(Z, W))
        band.require_unlocked(s)
        work.pitches()
        for j in Q:
            s.claim(f"The slope of ZQ{j} is z{j} of (11)", equal(Q[j].y / Q[j].x, work.z[j]))


def step_6(s: Sketch, band: Band, work: Calculation) -> Drum:
    with s.step(
        f"Step the pitches off on the rim, to place the linings P1 to P{band.n}.",
        why="The model shrinks each lining to a point of the rim. "
        "A pitch is the angle at the drum's centre from one lining to the next.",
        cites="Fig. 3; the wrap α is their sum, as for Table 1",
    ):
        if not band.is_graded:
            work.last_pitch()
        alpha = work.wrap()
        band.require_wrap(s)
        rim = s.circle(s.point("O", 0, 0, fixed=True), radius=s["drum_radius"], name="rim")
        drum = step_off(s, band, rim)
        styles.linings(s, band, drum, rim)
        if "total_wrap" in s:
            s.claim("The pitches add up to the wrap α", equal(degrees(alpha), degrees(s["total_wrap"])))
    return drum


def step_7(s: Sketch, band: Band, drum: Drum) -> None:
    n, O, P = band.n, drum.O, drum.P
    with s.step(
        f"Join the linings by runs of band, and add the slack end P1A and the tight end P{n}B.",
        why="The band is flexible, so it pulls straight along each chord, at 90° less half the pitch to the "
        f"radius. The free ends count as chords too, with the pitches β0 and β{n}.",
        cites="Fig. 3; the text before (1) and after (4)",
    ):
        chords = [s.segment(P[i], P[i + 1]) for i in range(1, n)]
        slack = s.segment(s.rotate("A", O, (s["entry_pitch"] - pi) / 2, about=P[1]), P[1])
        tight = s.segment(P[n], s.rotate("B", P[n], -band.beta[n], about=O))
        styles.runs(s, slack, chords, tight)


def step_8(s: Sketch, band: Band, work: Calculation, drum: Drum) -> tuple[Circle, Segment]:
    f, O, R, P1 = band.f, drum.O, drum.R, drum.P[1]
    with s.step(
        "Construct the line of the reaction at P1, and the friction circle that touches it.",
        why="The legs R and f·R make the angle at P1 the friction angle ρ. The rim drags the lining toward "
        "the slack end, so the drum's outward push leans that way.",
        cites="ours; the friction law is (3)",
    ):
        if not band.is_graded:
            work.friction_angle()
        leg = s.calculate("friction_leg", f * R, symbol="OG1", unit="mm", about="the short leg", cites="ours")
        G = s.lay_off("G1", O, UP, leg)
        reaction = s.segment(G, P1)
        K = s.foot("K", O, reaction)
        circle = s.circle(O, through=K, name="friction circle")
        styles.friction_circle(s, circle, reaction, K)
        r = s.calculate("friction_radius", R * sin(atan2(f, 1)), symbol="r", unit="mm",
                        about="radius of the friction circle", cites="ours")  # fmt: skip
        s.claim("OK = R sin ρ", equal(distance(O, K), r))
    return circle, reaction


def step_9(s: Sketch, band: Band, drum: Drum, circle: Circle) -> dict[int, Segment]:
    with s.step(
        "Repeat that triangle on each other radius, to get the line of each reaction.",
        why="Every reaction leans from its radius by the same ρ, so all pass O at the same distance. "
        "A tangent from the lining to the friction circle therefore gives the same line.",
        cites="ours; every lining slides, as (4) assumes",
    ):
        O, reactions = drum.O, {}
        for i in range(2, band.n + 1):
            G = s.translate(f"G{i}", O, -(drum.P[i] - O).turned() * band.f)
            reactions[i] = s.segment(G, drum.P[i], name=f"reaction at P{i}")
            styles.reaction_line(s, reactions[i])
            s.claim(f"The reaction at P{i} touches the circle", tangent(reactions[i], circle))
    return reactions


def step_10(s: Sketch, band: Band, drum: Drum) -> list[Line]:
    with s.step(
        "From a pole o, lay off T0 along the slack end, and draw a parallel to every other run.",
        why="Each tension acts along its own run, so its direction is known. Only T0 has a known size.",
        cites="ours; T0 is given, as in (4)",
    ):
        o = s.point("o", 0, 0, fixed=True)
        styles.slack_tension(s, o, s.lay_off("a0", o, drum.along[0], band.T[0]))
        rays = [s.parallel(o, drum.along[i], name=f"ray of T{i}") for i in drum.P]
        styles.rays(s, rays)
    return rays


def step_11(
    s: Sketch, band: Band, work: Calculation, drum: Drum, rays: list[Line], reactions: dict[int, Segment]
) -> None:
    with s.step(
        "Close the force triangle of lining 1, and split its reaction into N1 and F1.",
        why="Three forces hold the lining: the pulls T0 and T1, and the drum's reaction. So they form a "
        "triangle. The reaction's part along the radius is the load, and the rest is friction.",
        cites="ours; it solves (1)–(3) for i = 1",
    ):
        _close_triangle(s, band, drum, 1, rays, reactions)
        corner = _split_reaction(s, band, drum, 1)
        work.next_tension(1)
        F = s.calculate("friction_force_1", band.f * work.load(1), symbol="F1", unit="N",
                        about="friction on lining 1", cites="(3)")  # fmt: skip
        s.claim("The drawn F1 is the calculated one", equal((s["a1"] - corner).dot(drum.along_rim(1)), F))


def step_12(
    s: Sketch, band: Band, work: Calculation, drum: Drum, rays: list[Line], reactions: dict[int, Segment]
) -> None:
    with s.step(
        f"Close the other linings' triangles in turn, up to the tight end's tension T{band.n}.",
        why="A run pulls equally on the linings at its two ends, so each triangle starts from the side that "
        "the one before has found.",
        cites="ours; the result is (4)",
    ):
        for i in range(2, band.n + 1):
            _close_triangle(s, band, drum, i, rays, reactions)
        n, T = band.n, work.tight_tension()
        s.calculate("drawn_tight_tension", distance(s["o"], s[f"a{n}"]), symbol=f"T'{n}", unit="N",
                    about=f"T{n} as drawn", cites="ours")  # fmt: skip
        s.claim(f"The calculated T{n} is what (4) gives, lining by lining", equal(T, band.T[n]))


def _close_triangle(
    s: Sketch, band: Band, drum: Drum, i: int, rays: list[Line], reactions: dict[int, Segment]
) -> None:
    before = s.get(f"a{i - 1}", Point)
    side = s.parallel(before, reactions[i])
    tip = s.meet(f"a{i}", rays[i - 1], side)
    own_step_only(s, side)
    styles.tension(s, s["o"], before, tip, i, band.n)
    T = _drawn_tension(s, drum, i - 1) * (band.T[i] / band.T[i - 1])
    s.claim(f"The drawn T{i} fits (4)", equal(_drawn_tension(s, drum, i), T))


def _drawn_tension(s: Sketch, drum: Drum, i: int) -> Real:
    """Tᵢ as measured along its ray. The pole is the origin."""
    return Vector(*s[f"a{i}"]).dot(drum.along[i])


def step_13(s: Sketch, band: Band, work: Calculation, drum: Drum) -> None:
    equal_sides = " The sides are equal, and so are the loads." if band.is_graded and band.n > 2 else ""
    with s.step(
        "Split the other reactions in the same way: N along the lining's radius, and F square to it.",
        why="Each side between two tips is a reaction, which leans from its radius by ρ." + equal_sides,
        cites="ours; the result is (2), with the plus sign that (12) has",
    ):
        corners = [_split_reaction(s, band, drum, i) for i in range(2, band.n + 1)]
        n, i = band.n, work.other_loads()
        s.calculate("drawn_last_load", distance(corners[-1], s[f"a{n - 1}"]), symbol=f"N'{n}", unit="N",
                    about=f"N{n} as drawn", cites="ours")  # fmt: skip
        s.claim(f"The calculated load is what (2) gives for lining {i}", equal(work.N[i], band.N[i]))


def _split_reaction(s: Sketch, band: Band, drum: Drum, i: int) -> Point:
    """Returns the corner between Nᵢ and Fᵢ."""
    before, tip = s.get(f"a{i - 1}", Point), s.get(f"a{i}", Point)
    radial = s.parallel(before, (drum.O, drum.P[i]), name=f"line of N{i}")
    corner = s.foot(None, tip, radial)
    styles.load_triangle(s, radial, before, corner, tip, i, band.n)
    [N] = band.loads_under(band.chords[i - 1 : i + 1], [_drawn_tension(s, drum, j) for j in (i - 1, i)])
    s.claim(f"The drawn N{i} fits (2)", equal((before - tip).dot(drum.outward(i)), N))
    return corner


def step_14(s: Sketch, band: Band, work: Calculation, drum: Drum) -> None:
    n = band.n
    with s.step(
        "Draw in the linings and the band with their forces, and add up the braking torque M.",
        why="Every friction force acts at the radius R. Each inner run pulls one lining forward and the next "
        "one back, so only the two ends are left in the sum.",
        cites="Fig. 3; (1) summed, as in (15)",
        tool="calculation",
    ):
        styles.band_on_linings(s, band, drum)
        styles.loads_on_linings(s, band, drum)
        work.torque()
        if band.is_graded:
            for i in range(2, n):
                s.claim(f"N{i} = N{i + 1}", equal(band.N[i], band.N[i + 1]))
        s.claim("f·ΣN = M/R", equal(band.f * sum(band.N.values()), band.drag))


def step_15(s: Sketch, work: Calculation) -> None:
    with s.step(
        "Follow a stop, to find its peak tension and its time τ = ω0·t.",
        why="The drum stretches the tight end like a spring, which slows it. If the tension reaches "
        "that of full slip before the drum stops, a constant torque does the rest.",
        cites="(15)–(18), with no lining mass; λ = C·R/T0 and w0 = √(C·R²/J)/ω0 are our reading",
        tool="calculation",
    ):
        work.stretch()
        work.stop_time()


def step_16(s: Sketch, work: Calculation) -> None:
    with s.step(
        "Check the linings' pressure, and how far the band is from self-locking.",
        why="No run has a wider pitch than the first. It locks when half its pitch and ρ together reach 90°.",
        cites="ours",
        tool="calculation",
    ):
        work.margins()
        if work.band.is_graded:
            work.equal_load_entry_pitch()
        if "required_torque" in s:
            s.require(work.f > 0, "with no friction, no tension gives the required torque")
            T0 = s["slack_tension"] * s["required_torque"] / s["torque"]
            s.calculate("required_slack_tension", T0, symbol="T_req", unit="N",
                        about="slack tension that gives the required torque", cites="ours")  # fmt: skip
