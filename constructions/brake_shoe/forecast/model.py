"""How a shoe's face wears, stepped against distance.

Braking wears in proportion to pressure, so it moves O′, the wheel's centre as the shoe sees it, along the
pressure's (a, b). Running released rubs the top down at a steady rate, and cuts the facet of Fig. 2, which
no longer brakes. Points are complex numbers in the shoe's frame: O is 0, and OC is the real axis.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from constructions.brake_shoe.pressure import Balance, coefficients, lift_off
from constructions.common import MM_PER_M
from geomkit import ConstructionError, Inputs

STEPS = 96
_SAMPLES = 41  # along the face
_REACH = 1.7  # of the thickness: how far the progress is followed
_SENSES = np.array([[-1.0], [1.0]])  # forward, then reverse


@dataclass(frozen=True)
class History:
    """Depths of wear in mm, with a row for each ratio of the rub to braking, and a column for each step.

    `progress` is distance × √(braking² + rub²), also in mm, and the model holds up to `valid`. `depths` has
    the places that are measured, the "deepest" and the "mean". `deepest_at` runs from −1 to 1 at the top.
    """

    progress: Any
    depths: dict[str, Any]
    deepest_at: Any
    valid: Any


class Shoe:
    def __init__(self, inputs: Inputs) -> None:
        def value(name: str) -> float:
            return float(inputs[name])

        self.radius, self.thickness = value("wheel_radius"), value("thickness")
        self.half = np.radians(value("wrap_angle")) / 2
        self._hinge = self.radius + self.thickness + value("holder_depth")
        self._hanger, self._clearance = value("hanger_length"), value("clearance")
        self._pin = self._hinge - self._hanger * np.exp(-1j * np.radians(value("hanger_angle")))
        level = np.exp(1j * np.radians(value("drop_angle")))
        self._push, self._weight = -level * value("push"), -1j * level * value("weight")
        self._weight_offset, self._hinge_moment = value("weight_offset"), value("hinge_moment") * MM_PER_M
        self._friction, self._forward = value("friction"), value("forward_share")

    def wear(self, ratios: Any) -> History:
        """Adams–Bashforth steps of the second order, for all the ratios at once."""
        progress = np.linspace(0, _REACH * self.thickness, STEPS + 1)
        braking, rub = 1 / np.hypot(1, ratios), ratios / np.hypot(1, ratios)
        centre, valid = np.zeros(len(ratios), complex), np.full(len(ratios), progress[-1])
        states = []
        with np.errstate(all="ignore"):
            earlier = self.pressure(centre, centre + self._end(0, self.half))
            if not (new := earlier[0].real) > 0:
                raise ConstructionError(
                    "No pressure on a new shoe balances these loads, so nothing wears it."
                )
            for done in progress:
                top = np.maximum(self.depth(centre, self.half), rub * done)
                rubbing, divide = self.facet(centre, top)
                states.append((centre, rubbing, divide))
                now = self.pressure(centre, divide)
                valid = np.where(np.isnan(now), np.minimum(valid, done), valid)
                now = np.where(valid > done, now, earlier)
                centre, earlier = centre + (1.5 * now - 0.5 * earlier) * (braking * progress[1] / new), now
            return self._history(progress, valid, *(np.array(part).T for part in zip(*states, strict=True)))

    def depth(self, centre: Any, angle: Any) -> Any:
        """How far the wheel about this centre reaches into the shoe, along the radius at this angle."""
        seen = centre * np.exp(-1j * angle)
        return seen.real + np.sqrt(self.radius**2 - seen.imag**2) - self.radius

    def facet(self, centre: Any, top_depth: Any) -> tuple[Any, Any]:
        """O_r, the wheel's centre as the released shoe sees it, and the dividing line N."""
        top = self._end(top_depth, self.half)
        released = np.minimum(
            abs(self._hinge - centre) + self._clearance, self.radius + abs(top - self._hinge)
        )
        rubbing = _left_crossing(self._hinge, released, top, self.radius)
        divide = _left_crossing(rubbing, self.radius, centre, self.radius)
        rubbed = (top_depth > self.depth(centre, self.half)) & (abs(np.angle(divide)) < self.half)
        return np.where(rubbed, rubbing, centre), np.where(rubbed, divide, top)

    def pressure(self, centre: Any, divide: Any) -> Any:
        """a + ib on the face from its lower end up to `divide`, averaged over both directions of running."""
        pin = _left_crossing(centre, abs(self._pin), self._hinge, self._hanger)
        turn = (pin - centre) / self._pin
        push, weight = self._push * turn, self._weight * turn
        about_hinge = -self._weight_offset * weight.imag
        about_pin = ((self._hinge - pin).conjugate() * (push + weight)).imag + about_hinge
        E, D = pin - centre, self._hinge - centre
        bottom = self._end(self.depth(centre, -self.half), -self.half)
        low, high, *numbers = np.broadcast_arrays(
            np.angle(bottom - centre), np.angle(divide - centre), self.radius, _SENSES * self._friction,
            E.real, E.imag, about_pin, D.real, D.imag, about_hinge + _SENSES * self._hinge_moment,
        )  # fmt: skip
        held = Balance(*numbers)
        a, b = coefficients(held, low, high, np)
        bottom_lifts, top_lifts = (a * np.cos(end) + b * np.sin(end) < 0 for end in (low, high))
        if (bottom_lifts | top_lifts).any():
            bearing, lifted = np.where(bottom_lifts, high, low), np.where(bottom_lifts, low, high)
            edge = lift_off(bearing, lifted, **held._asdict())
            a, b = coefficients(held, np.where(bottom_lifts, edge, low), np.where(top_lifts, edge, high), np)
        shares = zip((self._forward, 1 - self._forward), a + 1j * b, strict=True)
        return sum(share * sense for share, sense in shares if share)

    def even_mean(self, depth: Any) -> Any:
        """The mean depth of a face with no wedge, whose deepest point has this depth."""
        return self.depth(depth + 0j, np.linspace(-self.half, self.half, _SAMPLES)).mean()

    def _end(self, depth: Any, angle: float) -> Any:
        return (self.radius + depth) * np.exp(1j * angle)

    def _history(self, progress: Any, valid: Any, centre: Any, rubbing: Any, divide: Any) -> History:
        angles = np.linspace(-self.half, self.half, _SAMPLES)
        cut = np.fmax(*(self.depth(wheel[..., None], angles) for wheel in (centre, rubbing)))
        face = np.fmax.accumulate(np.fmax(cut, 0), axis=1)  # what has worn away doesn't come back
        depths = {
            "top": face[..., -1],
            "dividing line": np.fmax(abs(divide) - self.radius, 0),
            "middle": face[..., _SAMPLES // 2],
            "bottom": face[..., 0],
            "deepest": face.max(axis=2),
            "mean": face.mean(axis=2),
        }
        return History(progress, depths, face.argmax(axis=2) / (_SAMPLES // 2) - 1, valid)


def _left_crossing(first: Any, first_radius: Any, second: Any, second_radius: Any) -> Any:
    """Where two circles meet, to the left of the line from the first centre to the second."""
    apart = abs(second - first)
    along = (apart**2 + first_radius**2 - second_radius**2) / (2 * apart)
    across = first_radius**2 - along**2
    touching = across > -1e-12 * first_radius**2  # a tangency, but for rounding
    return first + (second - first) / apart * (along + 1j * np.sqrt(np.where(touching, abs(across), across)))
