"""The method's inputs. The paper prints none, so every default is ours: a steel shaft in a bronze bushing."""

from geomkit import Input, Real, Sketch, atan2, cos, degrees, maximum, pi, sqrt

_FROM_ZERO = (0, None)
_POISSON = (0, 0.5)


def elastic_angle(s: Sketch) -> Real:
    """Our substitute for equation (18), in radians. It has Hertz's limit for a narrow contact."""
    bush, shaft = ((1 - s[f"{part}_poisson"] ** 2) / s[f"{part}_modulus"] for part in ("bush", "shaft"))
    clearance, line_load = s["diametral_clearance"] / 2, s["load"] / s["length"]
    return atan2(sqrt(4 * line_load * (bush + shaft) / (pi * clearance)), 1)


def elastic_drop(s: Sketch) -> Real:
    """Equation (19)."""
    drop: Real = s["diametral_clearance"] / 2 * (1 - cos(s["start_angle"])) / cos(s["start_angle"])
    return drop


def _exaggeration(s: Sketch) -> Real:
    eccentricity = s["diametral_clearance"] / 2 + maximum(s["wear_limit"], elastic_drop(s))
    return maximum(1, 0.21 * s["shaft_radius"] / eccentricity)


EXAGGERATION = Input(
    "exaggeration", None, symbol="k", standing="option", range=(1, None), slider=(1, 25),
    about="factor on clearance and wear in the drawings; unless set, one that shows the crescent",
    follows=_exaggeration,
)  # fmt: skip

INPUTS = (
    Input("shaft_radius", 25, unit="mm", symbol="r0", about="radius of the new shaft",
          range=_FROM_ZERO, exclusive=True),
    Input("diametral_clearance", 0.1, unit="mm", symbol="Δ", about="new bore's diameter less the shaft's",
          range=_FROM_ZERO, exclusive=True, slider=(0.02, 0.4)),
    Input("length", 40, unit="mm", symbol="L", about="length of the contact",
          range=_FROM_ZERO, exclusive=True),
    Input("load", 5000, unit="N", symbol="Q", about="steady radial load",
          range=_FROM_ZERO, exclusive=True, slider=(500, 20000)),
    Input("stable_pressure", 20, unit="MPa", symbol="p_g", about="highest pressure of stable running",
          range=_FROM_ZERO, exclusive=True),
    Input("wear_limit", 0.3, unit="mm", symbol="U_lim", about="drop of the shaft's axis that ends the life",
          range=_FROM_ZERO, exclusive=True, slider=(0.01, 0.6)),
    Input("bush_modulus", 110000, unit="MPa", symbol="E1", about="Young's modulus of the bushing",
          range=_FROM_ZERO, exclusive=True),
    Input("bush_poisson", 0.34, symbol="μ1", about="Poisson's ratio of the bushing", range=_POISSON),
    Input("bush_wear_at_zero", 2e-11, symbol="I01", about="bushing's wear per sliding distance at p = 0",
          range=_FROM_ZERO),
    Input("bush_wear_at_stable", 1e-9, symbol="I_g1", about="the same at stable_pressure", range=_FROM_ZERO),
    Input("bush_exponent", 1.2, symbol="ν1", about="power of the pressure in the bushing's wear law",
          range=_FROM_ZERO, exclusive=True, slider=(0.5, 3)),
    Input("shaft_modulus", 210000, unit="MPa", symbol="E2", about="Young's modulus of the shaft",
          range=_FROM_ZERO, exclusive=True),
    Input("shaft_poisson", 0.3, symbol="μ2", about="Poisson's ratio of the shaft", range=_POISSON),
    Input("shaft_wear_at_zero", 5e-12, symbol="I02", about="shaft's wear per sliding distance at p = 0",
          range=_FROM_ZERO),
    Input("shaft_wear_at_stable", 3e-10, symbol="I_g2", about="the same at stable_pressure",
          range=_FROM_ZERO),
    Input("shaft_exponent", 1.1, symbol="ν2", about="power of the pressure in the shaft's wear law",
          range=_FROM_ZERO, exclusive=True, slider=(0.5, 3)),
    Input("start_angle", None, unit="deg", symbol="α0", range=(0, 90), exclusive=True,
          about="half-angle of the new contact; unless set, it follows from elasticity", standing="option",
          follows=lambda s: degrees(elastic_angle(s))),
    Input("rpm", None, unit="1/min", about="speed; if set, the life is also given in hours",
          standing="option", range=_FROM_ZERO, exclusive=True),
    EXAGGERATION,
)  # fmt: skip
