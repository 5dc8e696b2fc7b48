"""The method's inputs. The paper prints none, so every default is ours: a steel shaft in a bronze bush."""

from constructions.common import non_negative, positive
from geomkit import Input, Inputs, Real, Sketch, maximum, number


def _exaggeration(s: Sketch) -> Real:
    """A clearance of about a sixth of the radius, unless four lobes would then turn hollow."""
    bend = maximum(8 * s["shaft_out_of_round"], 9 * s["bore_out_of_round"])
    return maximum(1, s["shaft_radius"] / maximum(s["radial_clearance"] / 0.164, bend))


INPUTS = (
    positive("shaft_radius", 50, unit="mm", symbol="R2", about="smallest radius of the shaft"),
    positive("radial_clearance", 0.41, unit="mm", symbol="ε", about="bore's largest radius less shaft_radius",
             slider=(0.36, 0.8)),
    positive("line_load", 100, unit="N/mm", symbol="N", about="load for each unit of the bearing's length",
             slider=(20, 400)),
    positive("friction", 0.04, symbol="f", about="coefficient of friction", slider=(0.01, 0.15)),
    positive("rpm", 12, unit="1/min", about="speed, which only turns revolutions into hours"),
    positive("wear_limit", 0.3, unit="mm", symbol="h_lim", about="wear of the bush that ends the life",
             slider=(0.02, 0.4)),
    Input("shaft_lobes", 2, symbol="z2", about="2 for an oval shaft, 3 or 4 for a lobed one", range=(2, 4),
          whole=True),
    non_negative("shaft_out_of_round", 0.3, unit="mm", symbol="δ2",
                 about="shaft's largest radius less its smallest", slider=(0, 0.35)),
    Input("shaft_angle", 90, unit="deg", symbol="α2", about="angle from the load line to a crest",
          range=(-36000, 36000), slider=(0, 180)),
    Input("bore_lobes", 2, symbol="z1", about="2 for an oval bore, 3 or 4 for a lobed one", range=(2, 4),
          whole=True),
    non_negative("bore_out_of_round", 0.05, unit="mm", symbol="δ1",
                 about="bore's largest radius less its smallest", slider=(0, 0.1)),
    Input("bore_angle", 0, unit="deg", symbol="β1", about="from the load line to where the bore is tightest",
          range=(-36000, 36000), slider=(-90, 90)),
    positive("bush_modulus", 110000, unit="MPa", symbol="E1", about="Young's modulus of the bush"),
    Input("bush_poisson", 0.34, symbol="μ1", about="Poisson's ratio of the bush", range=(0, 0.5)),
    positive("bush_wear_resistance", 4.75e9, symbol="B1",
             about="bush's sliding distance for each unit of wear, at twice its threshold stress"),
    positive("bush_exponent", 0.85, symbol="m1", about="power of the excess stress in the bush's wear law",
             slider=(0.5, 1.5)),
    positive("bush_threshold_stress", 0.1, unit="MPa", symbol="τ10",
             about="friction stress up to which the bush doesn't wear"),
    positive("shaft_modulus", 210000, unit="MPa", symbol="E2", about="Young's modulus of the shaft"),
    Input("shaft_poisson", 0.3, symbol="μ2", about="Poisson's ratio of the shaft", range=(0, 0.5)),
    positive("shaft_wear_resistance", 5.46e9, symbol="B2", about="as bush_wear_resistance, for the shaft"),
    positive("shaft_exponent", 0.66, symbol="m2", about="as bush_exponent, for the shaft", slider=(0.5, 1.5)),
    positive("shaft_threshold_stress", 0.08, unit="MPa", symbol="τ20", about="the shaft's threshold"),
    Input("intervals", 720, symbol="J", about="small turns in a revolution, and nodes on each part",
          standing="option", range=(36, 7200), whole=True),
    positive("max_revolutions", 1e12, about="where the search for the end of life stops", standing="option"),
    Input("exaggeration", None, symbol="k", standing="option", range=(1, None), slider=(1, 30),
          about="factor on ε, δ1 and δ2 in the drawings; unless set, one that shows the lobes",
          follows=_exaggeration),
)  # fmt: skip

PRESETS: dict[str, dict[str, float]] = {
    "round": {"shaft_out_of_round": 0, "bore_out_of_round": 0},
    "oval": {"bore_out_of_round": 0},
    "trilobe": {"shaft_lobes": 3, "shaft_out_of_round": 0.2, "bore_out_of_round": 0, "shaft_angle": 60},
    "tetralobe": {"shaft_lobes": 4, "shaft_out_of_round": 0.2, "bore_out_of_round": 0, "shaft_angle": 45},
}


def require_valid(s: Sketch, inputs: Inputs) -> None:
    """Refuses a shaft that can't turn and a contour that isn't convex, and warns of a loose fit."""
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
