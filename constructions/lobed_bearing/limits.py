"""The sizes that the method refuses or warns of."""

from geomkit import Inputs, Sketch, number


def require_valid(s: Sketch, inputs: Inputs) -> None:
    R2, epsilon = s["shaft_radius"], s["radial_clearance"]
    delta1, delta2 = s["bore_out_of_round"], s["shaft_out_of_round"]
    jammed = (
        "the shaft can't turn: shaft_out_of_round + bore_out_of_round is {} mm, "
        "and must be below the radial_clearance of {} mm"
    )
    s.require(delta2 + delta1 < epsilon, jammed, delta2 + delta1, epsilon)
    s.require(epsilon < R2, "radial_clearance ({} mm) must be well below shaft_radius ({} mm)", epsilon, R2)
    for k, where in ((number(1), ""), (s["exaggeration"], " at this exaggeration")):
        for part, delta, limit in (
            ("shaft", delta2, 2 * R2 / (inputs["shaft_lobes"] ** 2 - 2) / k),
            ("bore", delta1, 2 * (R2 + k * epsilon) / inputs["bore_lobes"] ** 2 / k),
        ):
            hollow = (
                f"the {part} isn't convex{where}: {part}_out_of_round is {{}} mm, and must be below {{}} mm"
            )
            s.require(delta < limit, hollow, delta, limit)
    loose = "The clearance is {} % of the shaft's radius. The contact equations assume under about 5 %."
    s.warn_if(epsilon > R2 / 20, loose, 100 * epsilon / R2)
