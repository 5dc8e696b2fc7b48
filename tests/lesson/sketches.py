"""Small constructions that between them use every kind of node, check and drawing."""

import math

from geomkit import (
    Figure,
    Input,
    Method,
    Plate,
    Sketch,
    Vector,
    atan2,
    cbrt,
    collinear,
    cos,
    degrees,
    distance,
    equal,
    minimum,
    sign,
    sin,
    tangent,
)


def tangent_from_a_point():
    s = Sketch("Tangent from a point")
    R = s.param("R", 5, unit="mm", range=(0, 20), about="radius of the wheel")
    O, P = s.point("O", 0, 0), s.point("P", 13, 0)
    wheel = s.circle(O, radius=R, name="wheel")
    s.warn_if(R < 2, "a wheel of {} mm is too small", R)
    with s.step("Draw the circle on OP as diameter"):
        thales = s.circle(s.midpoint("M", O, P), through=O, name="thales")
    with s.step("It cuts the wheel at the point of contact"):
        T = s.meet("T", wheel, thales, left_of=(O, P))
        s.claim("PT touches the wheel", tangent(s.line(P, T), wheel))
        s.claim("PT = 12", equal(distance(P, T), 12))
    with s.step("Measure PT"):
        s.mark.dimension(T, P, "t", name="t")
    s.result("PT", distance(P, T), unit="mm")
    return s


def every_operation():
    s = Sketch("Every operation")
    a = s.param("a", 40, unit="mm", range=(30, 50))
    turn = s.param("turn", 25, unit="deg", range=(-60, 60))
    b = s.param("b", minimum(a / 2, 22), unit="mm", range=(15, 25))
    O = s.point("O", 0, 0, fixed=True)
    with s.step("Conics"):
        ellipse = s.ellipse(O, a, b, axis=Vector(cos(turn), sin(turn)))
        s.meet("A", s.circle(O, radius=27), ellipse, index=1)
        s.meet("B", s.line(O, s.polar("C", O, cbrt(a) * 15, turn * sign(turn - 0.2))), ellipse, index=0)
        s.parabola(s.point("V", 0, -35, fixed=True), s.point("F", 0, -45, fixed=True))
    with s.step("A locus"):
        s.locus(s.polar("D", O, b / 2 + 5 * sin(turn) ** 2, 3 * turn), "turn", -60, 60, samples=12)
        s.point("E", degrees(atan2(b, a - 40)) / 3, 40)
    return s


def kepler():
    """The drawing needs a solver for `e` and `mean`, and a result alone needs it for `a`."""
    s = Sketch("Kepler's equation")
    a, e = s.param("a", 40, range=(20, 60)), s.param("e", 0.5, range=(0, 0.8))
    mean = s.param("mean", 1, range=(0, 3))
    with s.step("Solve for the eccentric anomaly"):
        anomaly = s.numerical(_anomaly, mean, e)
        s.segment(s.point("O", 0, 0, fixed=True), s.point("P", a * cos(anomaly), a * sin(anomaly)))
        s.claim("E − e sin E = M", equal(anomaly - e * sin(anomaly), mean))
    s.result("log", s.numerical(math.log, a))
    return s


def stay():
    """A method that branches on `height`, reads `foot` as a plain value, and needs a solver for `lean`."""

    def construct(inputs):
        s = inputs.sketch("A mast and its stay")
        O = s.point("O", 0, 0, fixed=True)
        with s.step(f"Mark the foot, {float(inputs['foot']):g} away"):
            F = s.point("F", inputs["foot"], 0, fixed=True)
        with s.step("Raise the mast"):
            s.require(s["height"] < 18, "the mast is too tall")
            T = s.point("T", s.numerical(math.sinh, s["lean"]), s["height"])
            s.segment(O, T)
        is_tall = bool(s["height"] > 12)
        with s.step("Stay it at the middle" if is_tall else "Stay it at the top"):
            held = s.midpoint("M", O, T) if is_tall else T
            s.mark.dimension(held, F, "l")
            s.claim("the stay is held on the mast", collinear(O, held, T))
            s.mark.remark("slope", value=held.y / (F.x - held.x))
            s.result("lower stay" if is_tall else "stay", distance(held, F))
        return s

    inputs = [
        Input("height", 10, range=(1, 20)),
        Input("foot", 8, range=(5, 10)),
        Input("lean", None, range=(0, 1), follows=lambda s: s["foot"] / 30),
    ]
    figure = Figure("fig-01", "A stay", lambda inputs: Plate(construct(inputs)))
    return Method(
        "stay",
        title="A stay",
        source="A test",
        inputs=inputs,
        construct=construct,
        figures=[figure],
        main_figure="fig-01",
        presets={"tall": {"height": 15}},
    )


def _anomaly(mean, e):
    anomaly = mean
    for _ in range(300):
        anomaly = mean + e * math.sin(anomaly)
    return anomaly
