"""Equal-load pitches by ruler and compass.

Each chord is a point Q = (T·c, T·s), so its polar angle is half its pitch. From one point to the next, the
abscissas differ by the friction force and the ordinates add up to the normal load.
"""

from constructions.band_brake.band import Band
from geomkit import Point, Sketch, Vector, equal

DIAGRAM = "spacing"
_ACROSS, _UP = Vector(1, 0), Vector(0, 1)


def grade_pitches(s: Sketch, band: Band, spacing: str) -> None:
    n, friction = len(band.cotangents), s["friction"]
    with s.diagram(DIAGRAM, title="Equal-load pitches", unit=""):
        with s.step("Draw a right triangle with the legs 1 and f, whose angle at Z is the friction angle ρ."):
            Z = s.point("Z", 0, 0, fixed=True)
            s.style(Z, side="left")
            unit, corner = Z + _UP, Z + Vector(friction, 1)
            axis = s.segment(Z, Z + _ACROSS * (band.cotangents[-1] * 1.08))
            s.style(axis, role="centre")
            s.style(s.polygon(Z, corner, unit), weight="medium", fill="grey")
            s.mark.dimension(Z, unit, "1", value=False, offset=5)
            s.mark.dimension(unit, corner, "f", value=False, offset=4)
            s.mark.angle(corner, Z, unit, "ρ", value=False)
        with s.step(f"Put Q{n} anywhere on the ray at half the last pitch, and mirror it in the axis."):
            with s.styled(visible="steps"):
                level = s.parallel(unit, axis)
            ray = s.ray(Z, Z + band.chords[-1] / band.chords[-1].y)
            last = s.meet(f"Q{n}", ray, level)
            s.style(last, side="above")
            s.mark.angle(Z + _ACROSS * (last.x * 0.7), Z, last, f"β{n}/2", value=False)
            image = _mirror(s, last, n, axis.start)
        target = "the same ray" if spacing == "paired" else f"the level of Q{n}"
        with s.step(
            f"From Q'{n}, rule a line that leans from the vertical by ρ, to meet {target} at Q{n - 1}."
        ):
            with s.styled(visible="step"):
                leaning = s.parallel(image, Vector(-friction, 1))
            points = [last, s.meet(f"Q{n - 1}", leaning, ray if spacing == "paired" else level)]
            reaction = points[-1] - image
            _finish(s, band, points[-1], image, n - 1)
            s.mark.dimension(image, points[-1], "N", value=False, axis="y", offset=-9)
            with s.styled(visible="step"):
                s.mark.dimension(points[-1], last, "F", value=False, axis="x", offset=10)
            if n == 2:
                _check_locking(s, band, Z, corner)
        if n > 2:
            with s.step(
                "Mirror each new point and add the same vector, the reaction on one lining; "
                "each polar angle is half a pitch, and a point past the hypotenuse would self-lock.",
                formula="uⱼ₋₂ = (uⱼ − f)(uⱼ₋₁ − f)/(uⱼ₋₁ + f) − f, where u = cot(β/2)",
            ):
                for j in range(n - 2, 0, -1):
                    image = _mirror(s, points[-1], j + 1, Z)
                    points.append(s.translate(f"Q{j}", image, reaction))
                    s.style(s.segment(Z, points[-1]), role="construction")
                    _finish(s, band, points[-1], image, j)
                s.mark.angle(points[-1], Z, Z + _ACROSS * (points[-1].x * 0.75), "β1/2", value=False)
                _check_locking(s, band, Z, corner)


def _check_locking(s: Sketch, band: Band, origin: Point, corner: Point) -> None:
    """A point on or past the triangle's hypotenuse, x = f·y, is a chord that locks."""
    s.style(s.segment(origin, origin + (corner - origin) * 1.4), visible="step", label="self-locking")
    band.require_unlocked(s)


def _mirror(s: Sketch, point: Point, j: int, origin: Point) -> Point:
    image = s.reflect(f"Q'{j}", point, (origin, origin + _ACROSS))
    s.style(image, side="below")
    s.style(s.segment(point, image), role="construction", dash="dashed")
    return image


def _finish(s: Sketch, band: Band, point: Point, image: Point, j: int) -> None:
    s.style(point, side="above")
    s.style(s.mark.arrow(image, point), colour="red", weight="medium")
    s.claim(f"Q{j} fits equation (11)", equal(point.x, point.y * band.cotangents[j - 1]))
