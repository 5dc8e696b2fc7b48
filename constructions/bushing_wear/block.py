"""The wear of one revolution (Fig. 2), drawn for a block of very many."""

from dataclasses import replace

from constructions.bushing_wear.inputs import EXAGGERATION, elastic_drop
from constructions.bushing_wear.life import final_drop, require_valid, worn
from constructions.bushing_wear.parts import DOWN, Bushing, draw_bushing, draw_shaft, draw_worn, outward
from geomkit import (
    Arc,
    Circle,
    Inputs,
    Real,
    Sketch,
    angle,
    cos,
    degrees,
    distance,
    equal,
    maximum,
    minimum,
    sin,
    sqrt,
)


def _last_drop(s: Sketch) -> Real:
    """The block ends early in life, while the arc still grows fast."""
    return minimum(final_drop(s), elastic_drop(s) + 0.75 * s["diametral_clearance"])


def _exaggeration(s: Sketch) -> Real:
    return maximum(1, 0.35 * s["shaft_radius"] / (s["diametral_clearance"] / 2 + _last_drop(s)))


BLOCK_EXAGGERATION = replace(EXAGGERATION, follows=_exaggeration, slider=(20, 120))


def construct_block(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Wear in one block of revolutions")
    start, stop, k = elastic_drop(s), _last_drop(s), s["exaggeration"]

    with s.step("Before the block, the shaft about O1 has the radius r, and meets the bore at C."):
        require_valid(s, stop)
        s.require(stop > start, "the life is 0, so there is no wear to draw: raise wear_limit")
        before = worn(s, start + (stop - start) / 4, inputs.as_printed)
        bushing = draw_bushing(s, k, 0.85 * stop)
        old = draw_shaft(s, bushing, k, before, "O1", "old shaft")
        s.style(old, dash="dashed", legend="shaft before the block")
        old_arc = _contact(s, bushing, old, "C", "α_{n−1}")

    with s.step("After it, the centre has sunk by u12 to O2 and the radius has lost u2; the arc ends at E."):
        after = worn(s, stop, inputs.as_printed)
        new = draw_shaft(s, bushing, k, after, "O2", "new shaft")
        s.style(new, legend="shaft after it")
        new_arc = _contact(s, bushing, new, "E", "α_n")
        sinking, thinning = after.drop - before.drop, after.shaft_wear - before.shaft_wear
        s.mark.dimension(old.centre, new.centre, "u12", value=False, offset=12)
        for name, state in (("angle_before", before), ("angle_after", after)):
            s.result(name, degrees(state.angle), unit="deg")
        s.result("revolutions", after.revolutions - before.revolutions, unit="rev")
        s.result("sinking", sinking, unit="mm")

    with s.step("Between the two surfaces lies what the block has worn away; the arc has grown by ΔL."):
        s.require(
            new_arc.end.y > old_arc.end.y,
            "the shaft wears so fast that the contact arc shrinks, so the block wears no crescent",
        )
        O = bushing.O
        with s.styled(visible=False):
            right, left = s.arc(O, old_arc.end, new_arc.end), s.arc(O, new_arc.start, old_arc.start)
            earlier = s.arc(O, old_arc.start, old_arc.end)
        s.style(s.region(old_arc, earlier), fill="white", weight="none")
        draw_worn(s, new_arc, right, old_arc, left, name="layer", legend="worn in the block")
        s.style(s.arc(old.centre, old_arc.start, old_arc.end), weight="medium", dash="dashed")
        s.result("growth", 2 * s["shaft_radius"] * (after.angle - before.angle), unit="mm")

    with s.step("A ray from O2 at the angle α cuts the old surface at A and the new one at B: AB is u1(α)."):
        O1, O2 = old.centre, new.centre
        alpha = 0.55 * angle(DOWN, old_arc.end - O2)
        with s.styled(visible=False):
            ray = s.ray(O2, O2 + outward(alpha))
        A, B = s.meet("A", ray, old), s.meet("B", ray, new)
        s.segment(O2, A)
        s.style(s.segment(A, B), role="result", colour="blue")
        s.mark.angle(O2 + DOWN, O2, B, "α", value=False, radius=13)
        depth = _wear_at(alpha, s["shaft_radius"] - before.shaft_wear, sinking, thinning)
        s.mark.dimension(A, B, "u1(α)", value=False, offset=5)

    with s.step("The triangle AO1O2 gives (9); the foot H of O1 on the ray shows its first-order form (10)."):
        s.style(s.polygon(A, O1, O2, name="triangle"), colour="blue", weight="medium", label="")
        H = s.foot("H", O1, (O2, B))
        for centre in (O1, O2):
            s.style(s.segment(centre, H), weight="thin")
        s.mark.right_angle(O1, H, O2)
        side, drop = new.radius - distance(A, B), k * sinking
        s.claim(
            "r² = s² + u12² + 2·s·u12 cos α, with s = r − u2 − u1",
            equal((side**2 + drop**2 + 2 * side * drop * cos(alpha)) / old.radius**2, 1),
        )
        s.claim("HO2 = u12 cos α", equal(distance(H, O2), drop * cos(alpha)))
        s.approximation("HA = r, so that u1 = u12 cos α − u2", sinking * cos(alpha) - thinning - depth)
    return s


def _contact(s: Sketch, bushing: Bushing, shaft: Circle, end: str, label: str) -> Arc:
    """The arc of contact, with its half-angle marked on the left."""
    line, centre = (bushing.O, shaft.centre), shaft.centre
    right = s.meet(end, bushing.bore, shaft, left_of=line)
    left = s.meet(f"{end}'", bushing.bore, shaft, right_of=line)
    s.style(s.segment(centre, left), weight="thin")
    s.mark.angle(left, centre, centre + DOWN, label, value=False, radius=27 if end == "C" else 9)
    with s.styled(visible=False):
        return s.arc(centre, left, right)


def _wear_at(alpha: Real, radius: Real, sinking: Real, thinning: Real) -> Real:
    """Equation (9), solved for u1 at true size."""
    return radius - thinning + sinking * cos(alpha) - sqrt(radius**2 - (sinking * sin(alpha)) ** 2)
