"""The method's inputs, and where each default comes from."""

from functools import partial

from geomkit import Input

_positive = partial(Input, range=(0, None), exclusive=True)

INPUTS = (
    _positive("push", 2400, unit="N", symbol="P",
              about="force of one cylinder; our copy reads 124 kN, but its results need 2.4 kN",
              standing="inferred"),
    _positive("arm", 85, unit="mm", symbol="h", about="lever arm of a cylinder", standing="printed"),
    Input("cylinders", 2, symbol="n", about="number of cylinders", standing="printed", range=(1, None),
          whole=True),
    Input("balls", 8, symbol="i", about="number of balls", standing="printed", range=(1, None), whole=True),
    _positive("ball_circle", 145, unit="mm", symbol="R_b", about="radius of the circle of balls",
              standing="printed"),
    _positive("ball_radius", 10, unit="mm", symbol="r_b", about="radius of a ball", standing="printed"),
    Input("ramp_angle", 30, unit="deg", symbol="α", about="slope of the ramps, from the disc's plane",
          standing="printed", range=(0, 90), exclusive=True, slider=(18, 50)),
    _positive("modulus", 100000, unit="MPa", symbol="E", about="Young's modulus of the track",
              standing="inferred"),
    Input("poisson", 0.4, symbol="μ", about="Poisson's ratio of the track", standing="printed",
          range=(0, 0.5)),
    Input("friction", 0.25, symbol="f", about="coefficient of friction of the linings", standing="printed",
          range=(0, None), slider=(0, 0.45)),
    Input("faces", 2, symbol="z", about="number of friction faces", standing="printed", range=(1, None),
          whole=True),
    _positive("outer_radius", 164, unit="mm", symbol="R", about="outer radius of the linings",
              slider=(140, 220)),
    Input("inner_radius", 122, unit="mm", symbol="r", about="inner radius of the linings", range=(0, None),
          slider=(0, 135)),
    Input("mean_radius", "arithmetic", about="which mean radius is the torque's arm", standing="option",
          choices=("arithmetic", "pressure", "equal-work")),
    Input("rolling", True, about="count the balls' rolling resistance", standing="option"),
    Input("sector_angle", 50, unit="deg", symbol="ψ", about="angle of the lining drawn in Fig. 2",
          range=(0, 180), exclusive=True, slider=(30, 90)),
    Input("clearance", 0.5, unit="mm", about="running clearance of all the faces together", range=(0, None)),
    Input("wear", 2, unit="mm", about="wear of all the linings together, to be taken up", range=(0, None)),
    Input("friction_drift", 0.2, about="share by which the friction may fall or rise in service",
          range=(0, 1)),
    _positive("stress_limit", 4000, unit="MPa", about="peak contact stress above which to warn"),
    _positive("pressure_limit", 1, unit="MPa", about="mean lining pressure above which to warn"),
    Input("required_gain", None, about="if set, the ramp angle that gives this gain ε is found",
          standing="option", range=(1, None), exclusive=True),
    _positive("required_torque", None, unit="N·m", about="if set, the cylinder force that gives it is found",
              standing="option"),
)  # fmt: skip
