"""An open belt on two pulleys: their common tangents by ruler and compass, and the belt's length."""

from geomkit import Sketch, angle, degrees, distance, equal, pi, tangent

sketch = s = Sketch("An open belt on two pulleys")
R = s.param("R", 60, unit="mm", range=(0, None), exclusive=True, slider=(35, 90))
r = s.param("r", 25, unit="mm", range=(0, None), exclusive=True, slider=(5, 55))

with s.step("Draw the large pulley about O and the small one about Q."):
    O, Q = s.point("O", 0, 0, fixed=True), s.point("Q", 170, 0)
    s.require(r < R, "r must be less than R, which is {} mm", R)
    s.require(distance(O, Q) > R + r, "the pulleys touch unless OQ is more than {} mm", R + r)
    large, small = s.circle(O, radius=R), s.circle(Q, radius=r)
    s.style(large, small, role="outline", fill="grey")
    s.style(s.segment(O, Q), role="centre")

with s.step("Shrink both by r: the circle of radius R − r meets the circle on OQ at T1 and T2."):
    shrunk = s.circle(O, radius=R - r)
    s.style(shrunk, extent="whole")
    thales = s.compass(s.midpoint("M", O, Q), through=O)
    T1, T2 = s.meet("T1", shrunk, thales, left_of=(O, Q)), s.meet("T2", shrunk, thales, right_of=(O, Q))
    s.style(s.segment(T1, Q), s.segment(T2, Q), role="construction")
    s.mark.right_angle(O, T1, Q)

with s.step("Carry each tangent QT out by r, to AB."):
    for i, T in ((1, T1), (2, T2)):
        A = s.meet(f"A{i}", s.ray(O, T), large)
        B = s.lay_off(f"B{i}", Q, (O, T), r)
        s.style(s.segment(Q, B), role="construction")
        run = s.segment(A, B)
        s.style(run, role="result")
        s.claim(f"A{i}B{i} touches the large pulley", tangent(run, large))
        s.claim(f"A{i}B{i} touches the small pulley", tangent(run, small))

with s.step("The belt is the two tangents and the two arcs that they leave."):
    s.style(s.arc(O, s["A1"], s["A2"]), s.arc(Q, s["B2"], s["B1"]), role="result")
    s.claim("AB² = OQ² − (R − r)²", equal(run.length**2, distance(O, Q) ** 2 - (R - r) ** 2))
    wrap = 2 * angle(Q, O, T1)
    s.calculate("small_wrap", degrees(wrap), unit="deg", symbol="θ", about="the wrap on the small pulley")
    length = 2 * run.length + r * wrap + R * (2 * pi - wrap)
    s.calculate("belt_length", length, unit="mm", symbol="L", about="the belt's length")
