"""The wear of one revolution (Fig. 2). That is too little to see, so a block of very many is drawn."""

from typing import NamedTuple

from constructions.bushing_wear import styles
from constructions.bushing_wear.as_printed import VARIANTS, Variant
from constructions.bushing_wear.construction import Bushing, new_bushing, worn_shaft
from constructions.bushing_wear.life import Worn, require_valid, worn
from constructions.bushing_wear.model import elastic_drop, wear_depth
from constructions.common import DOWN
from geomkit import Arc, Circle, Inputs, Point, Real, Sketch, angle, cos, degrees, distance, equal


class Stage(NamedTuple):
    """The shaft before the block or after it."""

    state: Worn
    shaft: Circle
    contact: Arc


def construct(inputs: Inputs) -> Sketch:
    s, variant = inputs.sketch("Wear in one block of revolutions"), VARIANTS[inputs.as_printed]
    bushing, old = step_1(s, variant)  # before the block
    new = step_2(s, bushing, old, variant)  # after it
    step_3(s, bushing.O, old, new)  # the layer worn away
    alpha, A, B = step_4(s, old, new)  # its depth at one angle
    step_5(s, old, new, alpha, A, B)  # equations (9) and (10)
    return s


def step_1(s: Sketch, variant: Variant) -> tuple[Bushing, Stage]:
    """OO1 = R0 − r0 + U12, and the arc of contact has the half-angle of (16)."""
    start, stop = elastic_drop(s), styles.block_end(s)
    with s.step("Before the block, the shaft about O1 has the radius r, and meets the bore at C."):
        require_valid(s, stop)
        s.require(stop > start, "the life is 0, so there is no wear to draw: raise wear_limit")
        state = worn(s, start + (stop - start) / 4, variant)
        bushing = new_bushing(s, styles.BLOCK_WALL * stop)
        shaft = worn_shaft(s, bushing, state, "O1", "old shaft")
        C, C_ = _ends_of_contact(s, bushing, shaft, "C")
        styles.shaft_before(s, shaft, C_)
        return bushing, Stage(state, shaft, s.arc(shaft.centre, C_, C))


def step_2(s: Sketch, bushing: Bushing, old: Stage, variant: Variant) -> Stage:
    """The system (21) gives u12 and u2."""
    with s.step("After it, the centre has sunk by u12 to O2 and the radius has lost u2; the arc ends at E."):
        state = worn(s, styles.block_end(s), variant)
        shaft = worn_shaft(s, bushing, state, "O2", "new shaft")
        E, E_ = _ends_of_contact(s, bushing, shaft, "E")
        styles.shaft_after(s, shaft, E_)
        contact = s.arc(shaft.centre, E_, E)
        styles.sinking(s, old.contact, contact)
        s.result("angle_before", degrees(old.state.alpha), unit="deg")
        s.result("angle_after", degrees(state.alpha), unit="deg")
        s.result("revolutions", state.n - old.state.n, unit="rev")
        s.result("sinking", state.U12 - old.state.U12, unit="mm")
    return Stage(state, shaft, contact)


def _ends_of_contact(s: Sketch, bushing: Bushing, shaft: Circle, name: str) -> tuple[Point, Point]:
    """Where the shaft cuts the bore: the named point on the right, and its mirror image."""
    line = bushing.O, shaft.centre
    right = s.meet(name, bushing.bore, shaft, left_of=line)
    return right, s.meet(f"{name}'", bushing.bore, shaft, right_of=line)


def step_3(s: Sketch, O: Point, old: Stage, new: Stage) -> None:
    """The arc grows at both ends, by ΔL = 2r(α_n − α_{n−1}) in all."""
    with s.step("Between the two surfaces lies what the block has worn away; the arc has grown by ΔL."):
        shrinks = "the shaft wears so fast that the contact arc shrinks, so the block wears no crescent"
        s.require(new.contact.end.y > old.contact.end.y, shrinks)
        styles.layer(s, O, old.contact, new.contact)
        s.result("growth", 2 * s["shaft_radius"] * (new.state.alpha - old.state.alpha), unit="mm")


def step_4(s: Sketch, old: Stage, new: Stage) -> tuple[Real, Point, Point]:
    """The bushing's wear is measured along the shaft's radius. Any α within the old arc will do."""
    O2 = new.shaft.centre
    with s.step("A ray from O2 at the angle α cuts the old surface at A and the new one at B: AB is u1(α)."):
        alpha = styles.RAY_SHARE * angle(DOWN, old.contact.end - O2)
        ray = s.ray(O2, O2 + DOWN.turned(alpha))
        A, B = s.meet("A", ray, old.shaft), s.meet("B", ray, new.shaft)
        styles.wear_on_ray(s, ray, O2, A, B)
    return alpha, A, B


def step_5(s: Sketch, old: Stage, new: Stage, alpha: Real, A: Point, B: Point) -> None:
    """The cosine rule at O2, where the angle is 180° − α, is (9). Taking HA for O1A gives (10)."""
    O1, O2, r = old.shaft.centre, new.shaft.centre, old.shaft.radius
    u12, u2 = new.state.U12 - old.state.U12, new.state.U2 - old.state.U2
    with s.step("The triangle AO1O2 gives (9); the foot H of O1 on the ray shows its first-order form (10)."):
        triangle = s.polygon(A, O1, O2, name="triangle")
        H = s.foot("H", O1, (O2, B))
        styles.cosine_triangle(s, triangle, O1, O2, H)
        AO2, O1O2 = new.shaft.radius - distance(A, B), s["exaggeration"] * u12
        by_rule = AO2**2 + O1O2**2 + 2 * AO2 * O1O2 * cos(alpha)
        s.claim("r² = s² + u12² + 2·s·u12 cos α, with s = r − u2 − u1", equal(by_rule / r**2, 1))
        s.claim("HO2 = u12 cos α", equal(distance(H, O2), O1O2 * cos(alpha)))
        u1 = wear_depth(alpha, s["shaft_radius"] - old.state.U2, u12, u2)  # at true size
        s.approximation("HA = r, so that u1 = u12 cos α − u2", u12 * cos(alpha) - u2 - u1)
