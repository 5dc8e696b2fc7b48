"""The shaft in its bore, its contacts and their forces (Figs. 1 and 2), one method to a step."""

from functools import partial

from constructions.lobed_bearing.bearing import Contours, Counts, contact_modulus
from constructions.lobed_bearing.contours import DOWN, contact_normals, contours, normal, require_valid
from constructions.lobed_bearing.life import add_life
from geomkit import (
    Inputs,
    Point,
    Real,
    Sketch,
    Vector,
    atan2,
    cos,
    degrees,
    equal,
    maximum,
    number,
    pi,
    radians,
    sin,
    sqrt,
    tan,
    tangent,
)

ROOM, PRESSURE = "room", "pressure"
_ROOM_CORNERS = 60
_PRESSURE_PLACES = (-1, -0.95, -0.8, -0.57, -0.3, 0, 0.3, 0.57, 0.8, 0.95, 1)


def construct(inputs: Inputs) -> Sketch:
    """The bearing at `shaft_angle`, with every result."""
    method = Construction(inputs, "Contact and wear of an out-of-round bearing")
    method.wear_out()
    return method.s


class Construction:
    """The unworn bearing is drawn at once, and the later steps on request."""

    def __init__(self, inputs: Inputs, title: str, *, room_on_plate: bool = True) -> None:
        self.s = s = inputs.sketch(title)
        self.inputs, self.k, self.R = inputs, s["exaggeration"], s["shaft_radius"]
        self.bore, self.shaft = contours(s, inputs, self.k, s["shaft_angle"])
        self.true_bore, self.true_shaft = contours(s, inputs, 1, s["shaft_angle"])
        self.O1 = self._draw_bush()
        with s.styled(visible=room_on_plate or "steps"):
            self.normals, offset = self._seat()
        self.indices = _indices(self.normals)
        self.O2 = self._draw_shaft(offset)
        self.contacts = self._find_contacts()
        self.forces = self._resolve_load()
        self._spread_pressure()

    def _draw_bush(self) -> Point:
        s, bore = self.s, self.bore
        with s.step("About O1, draw the circle R1, and the bore that comes δ1 inside it."):
            require_valid(s, self.inputs)
            O1, outer = s.point("O1", 0, 0, fixed=True), 1.16 * bore.radius
            with s.styled(role="outline", extent="whole", label=""):
                outside, inside = s.circle(O1, radius=outer, name="outside"), bore.draw(s, O1, name="bore")
                s.style(s.region(outside, holes=[inside], name="bush"), hatch=True, weight="none")
            for axis in (DOWN, DOWN.turned()):
                s.style(s.segment(O1 - axis * (1.035 * outer), O1 + axis * (1.035 * outer)), role="centre")
            circle = s.circle(O1, radius=bore.radius)
            s.style(circle, role="hidden", extent="whole")
            s.mark.radius(circle, "R1", toward=normal(radians(-128)), value=False)
            tight = normal(bore.phase + 2 * pi / bore.lobes * (bore.lobes // 2))
            ends = O1 + tight * (bore.radius + bore.swell), O1 + tight * bore.radius
            s.mark.dimension(*ends, "δ1", value=False, offset=6)
            s.mark.leader(O1 + normal(radians(-140)) * (0.93 * outer), "1")
            s.mark.remark("Dimensions show true values; ε, δ1 and δ2 are drawn enlarged by k", value=self.k)
        return O1

    def _gap(self, theta: Real) -> Real:
        return self.true_bore.support(theta) - self.true_shaft.support(theta)

    def _seat(self) -> tuple[tuple[Real, ...], Vector]:
        s, solve = self.s, partial(_room, Counts.of(self.inputs))
        with (
            s.step(
                "The shaft's centre c fits where c·u(θ) ≤ g(θ) for every θ; it sinks to the lowest such c.",
                formula="g = ρ1 − ρ2, the gap between the support functions",
            ),
            s.diagram(ROOM, title="Where the shaft's centre fits"),
        ):
            origin = s.point("bore centre", 0, 0, fixed=True)
            s.style(origin, label="O1")
            flat = s.numerical(
                solve, s["shaft_angle"], *Contours.numbers(s), count=2 * _ROOM_CORNERS, tolerance=1e-5
            )
            edge = (Point(across, -along) for across, along in zip(flat[::2], flat[1::2], strict=True))
            s.style(s.region(*edge), fill="blue", weight="medium")
            first, second, bridges = contact_normals(s, self.inputs, s["shaft_angle"])
            normals = (first, second) if bridges > 0 else (number(0),)  # the steps differ, so Python chooses
            walls = []
            for i, theta in zip(_indices(normals), normals, strict=True):
                foot = origin + normal(theta) * self._gap(theta)
                s.style(s.segment(origin, foot), weight="thin", label=f"g(θ{i})")
                s.mark.right_angle(origin, foot, foot + normal(theta).turned())
                walls.append(s.perpendicular(foot, normal(theta)))
            s.style(*walls, role="construction")
            if len(walls) == 2:
                lowest = s.meet("shaft centre", *walls)
            else:
                touch = self.true_bore.reach(normals[0]) - self.true_shaft.reach(normals[0])
                lowest = s.point("shaft centre", origin + touch)
            s.style(lowest, label="O2")
            s.result("contact_angles", [degrees(theta) for theta in normals], unit="deg")
        return normals, lowest - origin

    def _draw_shaft(self, offset: Vector) -> Point:
        s, shaft = self.s, self.shaft
        with s.step(
            "About that point O2, draw the circle R2, and the shaft whose crests stand δ2 outside it."
        ):
            O2 = s.point("O2", self.O1 + offset * self.k)
            s.style(shaft.draw(s, O2, name="shaft"), role="outline", label="")
            circle = s.circle(O2, radius=shaft.radius)
            s.style(circle, role="hidden", extent="whole")
            s.mark.radius(circle, "R2", toward=normal(radians(128)), value=False)
            crest = normal(shaft.phase + 2 * pi / shaft.lobes * (shaft.lobes // 2))
            ends = O2 + crest * shaft.radius, O2 + crest * (shaft.radius + shaft.swell)
            s.mark.dimension(*ends, "δ2", value=False, offset=-6)
            s.mark.leader(O2 + normal(radians(152)) * (0.88 * self.R), "2")
            s.mark.rotation(O2, 1, "ω", at=O2 + normal(radians(-157)) * (0.78 * self.R))
        return O2

    def _find_contacts(self) -> list[Point]:
        s, found = self.s, []
        names = " and ".join(f"P{i}" for i in self.indices)
        with s.step(f"The contours touch at {names}, with a common tangent.", formula="P = ρ1·u + ρ1′·u′"):
            for i, theta in zip(self.indices, self.normals, strict=True):
                P, u = s.point(f"P{i}", self.O1 + self.bore.reach(theta)), normal(theta) * self.R
                s.style(s.segment(P - u.turned() * 0.4, P + u.turned() * 0.4), weight="thin")
                s.style(P, side={"1": 170, "2": 10, "": 50}[i])
                s.style(s.segment(P - u * 0.3, P), role="centre")
                s.claim(
                    f"The shaft passes through P{i}, with the same normal",
                    equal(self.O2 + self.shaft.reach(theta), P),
                )
                found.append(P)
        return found

    def _resolve_load(self) -> list[Real]:
        s, O2, load = self.s, self.O2, self.s["line_load"]
        if len(self.normals) == 1:
            with s.step("The one area carries the whole load N."):
                s.mark.arrow(O2 + DOWN * (0.4 * self.R), O2 + DOWN * (0.75 * self.R), "N", name="N")
                s.result("contact_forces", [load], unit="N/mm")
            return [load]

        first, second = self.normals
        by_formula = [load * sin(theta) / sin(first - second) for theta in (-second, first)]
        scale = 0.68 * self.R / maximum(load, *by_formula)
        with s.step("The parallelogram on N, with its sides parallel to the normals, gives N1 and N2."):
            tip, forces = O2 + DOWN * (load * scale), []
            s.style(s.mark.arrow(O2, tip, "N", name="N"), side="right")
            for i, theta, other, expected in zip(
                self.indices, self.normals, (second, first), by_formula, strict=True
            ):
                with s.styled(visible=False):
                    corner = s.meet(None, s.parallel(O2, normal(theta)), s.parallel(tip, normal(other)))
                forces.append((corner - O2).dot(normal(theta)) / scale)
                s.style(s.segment(corner, tip), role="hidden")
                arrow = s.mark.arrow(O2, corner, f"N{i}", name=f"N{i}")
                s.style(arrow, colour="red")
                sine = "sin(−θ2)" if i == "1" else "sin θ1"
                s.claim(f"N{i} = N {sine}/sin 2λ", equal(forces[-1], expected))
            s.mark.angle(O2 + normal(second), O2, O2 + normal(first), "2λ", value=False, radius=7)
            s.result("contact_forces", forces, unit="N/mm")
        return forces

    def conformity(self, theta: Real) -> Real:
        """ε_δ, the difference between the radii of curvature."""
        if self.inputs.as_printed == "curvature-angle":
            theta = 0 * theta
        return self.true_bore.curvature_radius(theta) - self.true_shaft.curvature_radius(theta)

    def _spread_pressure(self) -> None:
        s, R = self.s, self.R
        with s.step(
            "Each force spreads to a half-angle a, set by the difference ε_δ of the radii of curvature.",
            tool="calculation",
            formula="sin²(a/2) = N_i/(πE*ε_δ), p_max = N_i tan(a/2)/(4πR sin²(a/4))",
        ):
            angles, peaks = [], []
            for theta, force in zip(self.normals, self.forces, strict=True):
                conformity, least = self.conformity(theta), force / (pi * contact_modulus(s))
                if self.inputs.as_printed == "curvature-angle":
                    s.require(
                        conformity > 0, "ε_δ on the load line is {} mm, so (10) gives no contact", conformity
                    )
                angles.append(2 * atan2(sqrt(least), sqrt(maximum(conformity - least, least))))
                peaks.append(force * tan(angles[-1] / 2) / (4 * pi * R * sin(angles[-1] / 4) ** 2))
            for i, theta, a, peak in zip(self.indices, self.normals, angles, peaks, strict=True):
                self._draw_pressure(i, theta, a, 0.16 * R * peak / maximum(*peaks))
            self._unroll_pressures(angles, peaks)
            s.result("contact_half_angles", [degrees(a) for a in angles], unit="deg")
            s.result("peak_pressures", peaks, unit="MPa")

    def _draw_pressure(self, i: str, theta: Real, a: Real, height: Real) -> None:
        s = self.s

        def surface(offset: Real) -> Point:
            return self.O1 + self.bore.reach(theta + offset)

        def top(turn: Real) -> Point:
            x = cos(turn)  # crowds the samples at the steep edges
            return surface(a * x) + normal(theta + a * x) * (height * _part(a, x))

        with s.styled(visible=False):
            arc, diagram = s.curve(surface, -a, a, samples=13), s.curve(top, 0, pi, samples=17)
        s.style(s.region(arc, diagram), fill="blue", colour="blue", legend="pressure")
        s.style(s.curve(surface, -a, a, samples=13), role="result")

    def _unroll_pressures(self, angles: list[Real], peaks: list[Real]) -> None:
        s, widest = self.s, self.R * maximum(*angles)
        with s.diagram(PRESSURE, title="The pressure, with its arc W laid flat"):
            for place, (i, a, peak) in enumerate(zip(self.indices, angles, peaks, strict=True)):
                middle, half = Point(-4.4 * widest * place, 0), Vector(self.R * a, 0)
                tallest = DOWN * (2.2 * widest * peak / maximum(*peaks))
                arrows = [(middle + half * x, tallest * _part(a, x)) for x in _PRESSURE_PLACES]
                s.style(s.mark.load(arrows), colour="blue")
                s.style(s.segment(middle - half, middle + half), role="result")
                s.mark.dimension(middle - half, middle + half, f"W{i}", unit="mm", offset=-6)
                s.style(s.mark.text(middle - tallest, "p_max", value=peak, unit="MPa"), side="above")

    def compare_curvatures(self) -> None:
        s = self.s
        with s.step("The circles that osculate the contours at the contact have their centres ε_δ apart."):
            theta, P = self.normals[0], self.contacts[0]
            circles = []
            for name, contour in (("C1", self.bore), ("C2", self.shaft)):
                with s.styled(colour="green"):
                    centre = s.point(name, P - normal(theta) * contour.curvature_radius(theta))
                    circles.append(s.circle(centre, through=P))
            s.style(*circles, weight="thin", dash="phantom", extent="cropped", legend="osculating circles")
            s.mark.dimension(s["C1"], s["C2"], "ε_δ", value=self.conformity(theta), unit="mm", offset=-12)
            s.claim("The two circles touch", tangent(*circles))

    def wear_out(self) -> None:
        s = self.s
        with s.step(
            "Sum the wear of every small turn, until the bush is worn to the limit at its deepest.",
            formula="Δh = R·Δα·Σ I(p) in each revolution",
        ):
            profile = add_life(s, self.inputs)
            depths = iter(profile)
            worn = s.curve(
                lambda theta: self.O1 + self.bore.reach(theta) + normal(theta) * (self.k * next(depths)),
                0,
                2 * pi,
                samples=len(profile),
                closed=True,
            )
            s.style(worn, role="result", visible="step", legend="worn bore")


def _room(counts: Counts, angle: float, *numbers: float) -> list[float]:
    from constructions.lobed_bearing.seating import room

    return list(room(Contours.of(numbers, counts), angle, _ROOM_CORNERS).ravel())


def _indices(normals: tuple[Real, ...]) -> tuple[str, ...]:
    return ("1", "2") if len(normals) == 2 else ("",)


def _part(a: Real, place: Real | float) -> Real:
    """Equation (6) as a part of the peak, at a place from −1 to 1 across the area."""
    return sqrt(maximum(0, 1 - (tan(a * place / 2) / tan(a / 2)) ** 2))
