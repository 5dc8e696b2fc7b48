"""The two contours in exact numbers, each defined by its support function ρ."""

from dataclasses import dataclass
from functools import partial

from constructions.lobed_bearing.bearing import Contours, Counts
from geomkit import Inputs, Point, Real, Shape, Sketch, Vector, cos, number, pi, sin

DOWN = Vector(0, -1)


def normal(theta: Real) -> Vector:
    """u(θ) on the page: the load acts down, and the shaft turns anticlockwise."""
    return Vector(sin(theta), -cos(theta))


@dataclass(frozen=True)
class Contour:
    """ρ(θ) = `radius` + (`swell`/2)(1 + cos z(θ − `phase`)): the distance to the tangent with normal u(θ)."""

    radius: Real
    swell: Real
    lobes: int
    phase: Real

    def support(self, theta: Real) -> Real:
        return self.radius + self.swell / 2 * (1 + cos(self.lobes * (theta - self.phase)))

    def curvature_radius(self, theta: Real) -> Real:
        """ρ + ρ″"""
        return self.support(theta) - self.swell / 2 * self.lobes**2 * cos(self.lobes * (theta - self.phase))

    def reach(self, theta: Real) -> Vector:
        """From the centre to the point whose normal is u(θ): ρu + ρ′u′."""
        slope = -self.swell / 2 * self.lobes * sin(self.lobes * (theta - self.phase))
        return normal(theta) * self.support(theta) + normal(theta).turned() * slope

    def draw(self, s: Sketch, centre: Point, *, samples: int = 72, name: str | None = None) -> Shape:
        return s.curve(
            lambda theta: centre + self.reach(theta), 0, 2 * pi, samples=samples, closed=True, name=name
        )


def contours(s: Sketch, inputs: Inputs, k: Real | int, shaft_angle: Real) -> tuple[Contour, Contour]:
    """The bore and the shaft, with ε, δ1 and δ2 at k times their size."""
    radius = s["shaft_radius"]
    bore = (
        radius + k * s["radial_clearance"],
        -k * s["bore_out_of_round"],
        inputs["bore_lobes"],
        s["bore_angle"],
    )
    return Contour(*bore), Contour(radius, k * s["shaft_out_of_round"], inputs["shaft_lobes"], shaft_angle)


def require_valid(s: Sketch, inputs: Inputs) -> None:
    radius, clearance = s["shaft_radius"], s["radial_clearance"]
    shaft, bore = s["shaft_out_of_round"], s["bore_out_of_round"]
    s.require(
        shaft + bore < clearance,
        "the shaft can't turn: shaft_out_of_round + bore_out_of_round is {} mm, "
        "and must be below the radial_clearance of {} mm",
        shaft + bore,
        clearance,
    )
    s.require(
        clearance < radius,
        "radial_clearance ({} mm) must be well below shaft_radius ({} mm)",
        clearance,
        radius,
    )
    for k, where in ((number(1), ""), (s["exaggeration"], " at this exaggeration")):
        for name, size, limit in (
            ("shaft", shaft, 2 * radius / (inputs["shaft_lobes"] ** 2 - 2) / k),
            ("bore", bore, 2 * (radius + k * clearance) / inputs["bore_lobes"] ** 2 / k),
        ):
            hollow = (
                f"the {name} isn't convex{where}: {name}_out_of_round is {{}} mm, and must be below {{}} mm"
            )
            s.require(size < limit, hollow, size, limit)
    s.warn_if(
        clearance > radius / 20,
        "The clearance is {} % of the shaft's radius. The contact equations assume under about 5 %.",
        100 * clearance / radius,
    )


def contact_normals(s: Sketch, inputs: Inputs, shaft_angle: Real) -> tuple[Real, ...]:
    """θ for two areas, the larger first, and then 1. For one area, 0 twice and then −1."""
    solve = partial(_seat, Counts.of(inputs))
    return s.numerical(solve, shaft_angle, *Contours.numbers(s), count=3, tolerance=1e-10)


def _seat(counts: Counts, angle: float, *numbers: float) -> list[float]:
    import numpy as np

    from constructions.lobed_bearing.seating import seats

    found = seats(Contours.of(numbers, counts), np.array([angle]))
    return [*found.normals[0], 1 if found.bridged[0] else -1]
