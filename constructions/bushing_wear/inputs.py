"""The method's inputs. The paper prints none, so every default is ours: a steel shaft in a bronze bushing."""

from constructions.bushing_wear import styles
from constructions.bushing_wear.model import elastic_angle
from constructions.common import non_negative, positive
from geomkit import Input, degrees

EXAGGERATION = Input(
    "exaggeration", None, symbol="k", standing="option", range=(1, None), slider=(1, 25),
    about="factor on clearance and wear in the drawings; unless set, one that shows the crescent",
    follows=styles.exaggeration,
)  # fmt: skip

INPUTS = (
    positive("shaft_radius", 25, unit="mm", symbol="r0", about="radius of the new shaft"),
    positive("diametral_clearance", 0.1, unit="mm", symbol="Δ", about="new bore's diameter less the shaft's",
             slider=(0.02, 0.4)),
    positive("length", 40, unit="mm", symbol="L", about="length of the contact"),
    positive("load", 5000, unit="N", symbol="Q", about="steady radial load", slider=(500, 20000)),
    positive("stable_pressure", 20, unit="MPa", symbol="p_g", about="highest pressure of stable running"),
    positive("wear_limit", 0.3, unit="mm", symbol="U_lim",
             about="drop of the shaft's axis that ends the life", slider=(0.01, 0.6)),
    positive("bush_modulus", 110000, unit="MPa", symbol="E1", about="Young's modulus of the bushing"),
    Input("bush_poisson", 0.34, symbol="μ1", about="Poisson's ratio of the bushing", range=(0, 0.5)),
    non_negative("bush_wear_at_zero", 2e-11, symbol="I01",
                 about="bushing's wear per sliding distance at p = 0"),
    non_negative("bush_wear_at_stable", 1e-9, symbol="I_g1", about="the same at stable_pressure"),
    positive("bush_exponent", 1.2, symbol="ν1", about="power of the pressure in the bushing's wear law",
             slider=(0.5, 3)),
    positive("shaft_modulus", 210000, unit="MPa", symbol="E2", about="Young's modulus of the shaft"),
    Input("shaft_poisson", 0.3, symbol="μ2", about="Poisson's ratio of the shaft", range=(0, 0.5)),
    non_negative("shaft_wear_at_zero", 5e-12, symbol="I02",
                 about="shaft's wear per sliding distance at p = 0"),
    non_negative("shaft_wear_at_stable", 3e-10, symbol="I_g2", about="the same at stable_pressure"),
    positive("shaft_exponent", 1.1, symbol="ν2", about="power of the pressure in the shaft's wear law",
             slider=(0.5, 3)),
    Input("start_angle", None, unit="deg", symbol="α0", range=(0, 90), exclusive=True,
          about="half-angle of the new contact; unless set, it follows from elasticity", standing="option",
          follows=lambda s: degrees(elastic_angle(s))),
    positive("rpm", None, unit="1/min", about="speed; if set, the life is also given in hours",
             standing="option"),
    EXAGGERATION,
)  # fmt: skip
