"""The method's inputs. The paper prints none, so every default is ours: a steel shaft in a bronze bush."""

from functools import partial

from geomkit import Input, Real, Sketch, maximum

_positive = partial(Input, range=(0, None), exclusive=True)


def _exaggeration(s: Sketch) -> Real:
    """A clearance of about a sixth of the radius, unless four lobes would then turn hollow."""
    bend = maximum(8 * s["shaft_out_of_round"], 9 * s["bore_out_of_round"])
    return maximum(1, s["shaft_radius"] / maximum(s["radial_clearance"] / 0.164, bend))


INPUTS = (
    _positive("shaft_radius", 50, unit="mm", symbol="R2", about="smallest radius of the shaft"),
    _positive("radial_clearance", 0.41, unit="mm", symbol="ε",
              about="bore's largest radius less shaft_radius", slider=(0.36, 0.8)),
    _positive("line_load", 100, unit="N/mm", symbol="N", about="load for each unit of the bearing's length",
              slider=(20, 400)),
    _positive("friction", 0.04, symbol="f", about="coefficient of friction", slider=(0.01, 0.15)),
    _positive("rpm", 12, unit="1/min", about="speed, which only turns revolutions into hours"),
    _positive("wear_limit", 0.3, unit="mm", symbol="h_lim", about="wear of the bush that ends the life",
              slider=(0.02, 0.4)),
    Input("shaft_lobes", 2, symbol="z2", about="2 for an oval shaft, 3 or 4 for a lobed one", range=(2, 4),
          whole=True),
    Input("shaft_out_of_round", 0.3, unit="mm", symbol="δ2", about="shaft's largest radius less its smallest",
          range=(0, None), slider=(0, 0.35)),
    Input("shaft_angle", 90, unit="deg", symbol="α2", about="angle from the load line to a crest",
          range=(-36000, 36000), slider=(0, 180)),
    Input("bore_lobes", 2, symbol="z1", about="2 for an oval bore, 3 or 4 for a lobed one", range=(2, 4),
          whole=True),
    Input("bore_out_of_round", 0.05, unit="mm", symbol="δ1", about="bore's largest radius less its smallest",
          range=(0, None), slider=(0, 0.1)),
    Input("bore_angle", 0, unit="deg", symbol="β1", about="from the load line to where the bore is tightest",
          range=(-36000, 36000), slider=(-90, 90)),
    _positive("bush_modulus", 110000, unit="MPa", symbol="E1", about="Young's modulus of the bush"),
    Input("bush_poisson", 0.34, symbol="μ1", about="Poisson's ratio of the bush", range=(0, 0.5)),
    _positive("bush_wear_resistance", 4.75e9, symbol="B1",
              about="bush's sliding distance for each unit of wear, at twice its threshold stress"),
    _positive("bush_exponent", 0.85, symbol="m1", about="power of the excess stress in the bush's wear law",
              slider=(0.5, 1.5)),
    _positive("bush_threshold_stress", 0.1, unit="MPa", symbol="τ10",
              about="friction stress up to which the bush doesn't wear"),
    _positive("shaft_modulus", 210000, unit="MPa", symbol="E2", about="Young's modulus of the shaft"),
    Input("shaft_poisson", 0.3, symbol="μ2", about="Poisson's ratio of the shaft", range=(0, 0.5)),
    _positive("shaft_wear_resistance", 5.46e9, symbol="B2", about="as bush_wear_resistance, for the shaft"),
    _positive("shaft_exponent", 0.66, symbol="m2", about="as bush_exponent, for the shaft",
              slider=(0.5, 1.5)),
    _positive("shaft_threshold_stress", 0.08, unit="MPa", symbol="τ20", about="the shaft's threshold"),
    Input("intervals", 720, symbol="J", about="small turns in a revolution, and nodes on each part",
          standing="option", range=(36, 7200), whole=True),
    _positive("max_revolutions", 1e12, about="where the search for the end of life stops", standing="option"),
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
