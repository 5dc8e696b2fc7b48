"""The paper's equations, as lines of the calculation. Each formula is shown as it is written here.

`s.calculate(name, value, symbol=...)` makes a line, and a result of that name. A value that is made from
points alone is shown as measured on the drawing. State 1 is explained in full, and the others briefly.
"""

from constructions.brake_shoe.shoe import Arms, Direction, Loads, Position, Reaction
from constructions.common import MM_PER_M
from geomkit import Point, Real, Sketch, angle, atan2, cos, degrees, equal, number, sin, sqrt, where


def friction_radius(s: Sketch, name: str = "friction_radius") -> Real:
    R, mu = s["wheel_radius"], s["friction"]
    r = mu * R / sqrt(1 + mu**2)
    return s.calculate(name, r, symbol="r", unit="mm", about="radius of the friction circle", cites="(4)")


def friction_offset(s: Sketch) -> None:
    """It comes after (4), which would otherwise be written with it."""
    OU, about = s["friction"] * s["wheel_radius"], "gives BU the slope μ"
    s.calculate("friction_offset", OU, symbol="OU", unit="mm", about=about, cites="ours")


def radius_for(s: Sketch, mu: float) -> Real:
    """(4) for a printed μ."""
    r = number(mu) * s["wheel_radius"] / sqrt(1 + number(mu) ** 2)
    return s.calculate(f"r({mu})", r, unit="mm", cites="(4)")


def radial_push(s: Sketch) -> Real:
    K, about = s["push"] * cos(s["drop_angle"]), "the push along the radius"
    return s.calculate("radial_push", K, symbol="K", unit="N", about=about, cites="(1)")


def friction_angle(s: Sketch) -> Real:
    psi = atan2(s["friction"], 1)
    about, cites = "friction angle", "(6), corrected"
    s.calculate("friction_angle", degrees(psi), symbol="ψ", unit="deg", about=about, cites=cites)
    return psi


def contact_radius(s: Sketch, symbol: str) -> Real:
    """The distance from O to a force's line, in a right triangle with the hypotenuse R."""
    leg, about = s["wheel_radius"] * sin(atan2(s["friction"], 1)), "from O to the line of a force on the face"
    return s.calculate("contact_radius", leg, symbol=symbol, unit="mm", about=about, cites="(5)")


def symmetric_shift(s: Sketch, name_of_h: str = "resultant_offset") -> tuple[Real, Real]:
    """Under symmetric pressure F crosses the radius h beyond C, and the face about Δ from C."""
    R, g, cites = s["wheel_radius"], s["wrap_angle"], "the formula before (15)"
    h, about = R * (4 * sin(g / 2) / (g + sin(g)) - 1), "from C out to F's line, under symmetric pressure"
    restored = ", which is damaged in our copy, so its form is ours"
    s.calculate(name_of_h, h, symbol="h", unit="mm", about=about, cites=cites + restored)
    about, cites = (
        "from C to the centre of wear, under symmetric pressure",
        cites + ", which gives about 2.4 mm for a wagon",
    )
    return h, s.calculate(
        "symmetric_shift", h * s["friction"], symbol="Δ", unit="mm", about=about, cites=cites
    )


def load_arms(s: Sketch, E: Point, shoe: Position) -> Arms:
    """They are signed, and positive where the shoe hangs as drawn."""
    meanings = (
        "arm of P about E: the height of E above the hinge",
        "arm of G about E: how far E is to the right of the weight",
        "arm of G about the hinge: how far that is to the right of the weight",
    )
    arms = Arms.of(E, shoe)
    for name, arm, about in zip(Arms._fields, arms, meanings, strict=True):
        meaning = shoe.explained(about) or f"{about.partition(':')[0]}, for {shoe.title}"
        s.calculate(name + shoe.ending, arm, unit="mm", about=meaning)
    return arms


def about_pin(s: Sketch, arms: Arms) -> Real:
    """F·a, by (9)."""
    return s.get("push", Real) * arms.h_x - s.get("weight", Real) * arms.h_e


def about_hinge(s: Sketch, arms: Arms, running: Direction) -> Real:
    """F·b, by (10). The hinge's friction opposes the wheel's drag."""
    weight, friction = s.get("weight", Real) * arms.h_s, MM_PER_M * s.get("hinge_moment", Real)
    return weight - friction if running.sense < 0 else weight + friction


def second_point(s: Sketch, shoe: Position, running: Direction, F_a: Real, F_b: Real, name: str = "") -> Real:
    """l₁ = Eφ. Where F·b = 0, q is infinite, and φ is the hinge itself."""
    l, prime, name = s["hanger_length"], running.prime, name or f"l1_{shoe.suffix(running)}"
    s.require(F_a + F_b != 0, f"{shoe.case(running)}, F's line is parallel to the hanger, so the shoe locks")
    about = shoe.explained(f"the ratio a{prime}/b{prime}, {running.name}")
    symbol, length = (
        (f"q{prime}", f"l{prime}1") if shoe.i == 1 else (f"q{prime}{shoe.i}", f"Eφ{prime}{shoe.i}")
    )
    q = s.calculate(f"q_{shoe.suffix(running)}", F_a / F_b, symbol=symbol, about=about, cites="(11), (12)")
    l1, about = where(F_b != 0, q * l / (1 + q), l), shoe.explained(f"from E along the hanger to φ{prime}")
    return s.calculate(name, l1, symbol=length, unit="mm", about=about, cites="(14)")


def rest_of_hanger(s: Sketch, running: Direction, l1: Real, name: str = "") -> Real:
    """l₂, which is negative where φ lies beyond the hinge."""
    prime, l2 = running.prime, s["hanger_length"] - l1
    about = f"from φ{prime} on to the hinge"
    return s.calculate(
        name or f"l2_{running.name}", l2, symbol=f"l{prime}2", unit="mm", about=about, cites="(13)"
    )


def reaction_arms(s: Sketch, E: Point, reaction: Reaction, *, bare: bool = False) -> tuple[Real, Real]:
    """a and b, which are positive where F's line passes between the pin and the hinge."""
    K, way, prime = reaction.K, reaction.line.direction.unit(), reaction.direction.prime
    ending = "" if bare else f"_{reaction.suffix}"
    a, b = way.cross(E - K), (reaction.shoe.D - K).cross(way)
    about_b = f"arm of F{prime} about the hinge, negative if φ{prime} is beyond it"
    return (
        s.calculate(f"a{ending}", a, symbol=f"a{prime}", unit="mm", about=f"arm of F{prime} about E"),
        s.calculate(f"b{ending}", b, symbol=f"b{prime}", unit="mm", about=about_b),
    )


def claim_ratio(s: Sketch, running: Direction, a: Real, b: Real, F_a: Real, F_b: Real) -> None:
    """(11), without its fractions, so that it holds where a or b is zero."""
    p, sign = running.prime, "−" if running.sense < 0 else "+"
    s.claim(f"a{p}·(G·h_s {sign} M_fr) = b{p}·(P·h_x − G·h_e)", equal(a * F_b, b * F_a))


def resolved(s: Sketch, E: Point, reaction: Reaction) -> tuple[Real, Real]:
    """F and T with no polygon drawn: (8) across the hanger, and along it."""
    P, G, l = s["push"], s["weight"], s["hanger_length"]
    h_x, h_e, h_s = Arms.of(E, reaction.shoe)
    gamma = angle(reaction.K - reaction.phi, reaction.shoe.D - E, signed=True)
    about = f"from the line of F{reaction.tag} to the hanger ED{reaction.shoe.i or ''}"
    s.calculate(
        f"gamma_{reaction.suffix}", degrees(gamma), symbol=f"γ{reaction.tag}", unit="deg", about=about
    )
    F = reaction.reported((P * h_x - G * (h_e - h_s)) / (l * sin(gamma)))
    return F, (P * (h_e - h_s) + G * h_x) / l - F * cos(gamma)


def sides(s: Sketch, reaction: Reaction, loads: Loads) -> None:
    """F and T."""
    suffix, tag, explained = reaction.suffix, reaction.tag, reaction.shoe.explained
    about = explained(f"the wheel's reaction, {reaction.direction.name}")
    s.calculate(f"F_{suffix}", loads.F, symbol=f"F{tag}", unit="N", about=about, cites=loads.source_of_F)
    about = explained(f"the hanger's pull, {reaction.direction.name}")
    s.calculate(f"T_{suffix}", loads.T, symbol=f"T{tag}", unit="N", about=about, cites="(8)")


def moment(s: Sketch, reaction: Reaction, loads: Loads) -> None:
    """The arm δ, and M."""
    suffix, tag, explained = reaction.suffix, reaction.tag, reaction.shoe.explained
    about = f"arm of F{tag} about C{reaction.shoe.i or ''}"
    signed = "δ" + tag.replace("'", "′")  # typed unlike the drawing's length, so that a style can negate it
    s.calculate(f"arm_{suffix}", loads.arm, symbol=signed, unit="mm", about=about)
    about = explained(f"moment about C1, {reaction.direction.name}")
    s.calculate(f"M_{suffix}", loads.M, unit="N·m", about=about, cites="(15)")


def moment_by_arms(s: Sketch, E: Point, reaction: Reaction, delta: Real) -> None:
    """M with no polygon drawn. Its F is (8) across the hanger, since l sin γ = a + b."""
    h_x, h_e, h_s = Arms.of(E, reaction.shoe)
    F = (s["push"] * h_x - s["weight"] * (h_e - h_s)) / (s["a_forward"] + s["b_forward"])
    about = "the reaction, from the arms of Fig. 5"
    s.calculate("F_forward", F, symbol="F", unit="N", about=about, cites="(8)")
    s.calculate("arm_forward", delta, symbol="δ", unit="mm", about="its arm about C")
    s.calculate("M_forward", F * delta / MM_PER_M, symbol="M", unit="N·m", about="its moment", cites="(15)")


def balances(s: Sketch, reaction: Reaction, F_a: Real, F_b: Real) -> None:
    """F once more, by each balance of moments. No later line uses these."""
    suffix, prime = reaction.suffix, reaction.direction.prime
    a, b = s[f"a_{suffix}"], s[f"b_{suffix}"]
    about = "F by moments about {}"
    s.calculate(
        f"F_pin_{suffix}", F_a / a, symbol=f"F{prime}_E", unit="N", about=about.format("E"), cites="(9)"
    )
    s.calculate(
        f"F_hinge_{suffix}",
        F_b / b,
        symbol=f"F{prime}_D",
        unit="N",
        about=about.format("D1"),
        cites="(10), with b signed as in (12)",
    )


def cross_force(s: Sketch) -> Real:
    force = MM_PER_M * s["hinge_moment"] / s["hanger_length"]
    about = "force across the hanger, which the polygon ignores"
    return s.calculate("hanger_cross_force", force, symbol="T_c", unit="N", about=about, cites="ours")


def across_hanger(s: Sketch, E: Point, shoe: Position) -> Real:
    """The part of the polygon's F that is square to the hanger. It is the same for every μ."""
    h_x, h_e, h_s = Arms.of(E, shoe)
    part = (s["push"] * h_x - s["weight"] * (h_e - h_s)) / s["hanger_length"]
    about = "F1 across the hanger"
    return s.calculate("F_across", part, symbol="F_n", unit="N", about=about, cites="ours, from (8)")


def moment_for(s: Sketch, mu: float, running: Direction, F_n: Real, k: Real) -> Real:
    about = f"from C1 to the line from K{running.prime}({mu})"
    s.calculate(f"k_{running.name}({mu})", k, symbol=f"k{running.prime}({mu})", unit="mm", about=about)
    return s.calculate(f"M_{running.name}({mu})", F_n * k / MM_PER_M, unit="N·m", cites="(15)")


def excess(s: Sketch, shoe: Position) -> None:
    total = s[f"M_forward{shoe.ending}"] + s[f"M_reverse{shoe.ending}"]
    about = f"excess moment of {shoe.title}"
    s.calculate(f"delta_M{shoe.ending}", total, unit="N·m", about=about, cites="under Fig. 11")
