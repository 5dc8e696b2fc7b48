"""The bearing as plain floats, for the numerical part of the model."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

from geomkit import Inputs, Real, Sketch


@dataclass(frozen=True)
class Counts:
    """The inputs that are no parameters of a sketch, for its solvers to keep."""

    shaft_lobes: int
    bore_lobes: int
    intervals: int
    as_printed: str | None

    @staticmethod
    def of(inputs: Inputs) -> "Counts":
        return Counts(inputs["shaft_lobes"], inputs["bore_lobes"], inputs["intervals"], inputs.as_printed)


@dataclass(frozen=True)
class Contours:
    """All that decides where the shaft rests: the inputs of the same names, in mm and radians."""

    radial_clearance: float
    shaft_out_of_round: float
    bore_out_of_round: float
    bore_angle: float
    shaft_lobes: int
    bore_lobes: int

    @staticmethod
    def numbers(sketch: Sketch) -> list[Real]:
        """The sketch's live numbers for the continuous fields, in order."""
        return [sketch[each.name] for each in fields(Contours)[:4]]

    @staticmethod
    def of(numbers: Sequence[Real | float], counts: Counts) -> "Contours":
        clearance, shaft, bore, angle = map(float, numbers)
        return Contours(clearance, shaft, bore, angle, counts.shaft_lobes, counts.bore_lobes)


@dataclass(frozen=True)
class Material:
    """The constants of the wear law (4)."""

    wear_resistance: float
    exponent: float
    threshold_stress: float


@dataclass(frozen=True)
class Bearing:
    """`stiffness` is E*. The other fields are the inputs of the same names."""

    contours: Contours
    bush: Material
    shaft: Material
    shaft_radius: float
    line_load: float
    friction: float
    wear_limit: float
    max_revolutions: float
    stiffness: float
    intervals: int
    as_printed: str | None = None

    @staticmethod
    def numbers(sketch: Sketch) -> list[Real]:
        """The sketch's live numbers for the continuous fields, in order."""
        laws = [f"{part}_{each.name}" for part in ("bush", "shaft") for each in fields(Material)]
        others = [each.name for each in fields(Bearing)[3:8]]
        return [*Contours.numbers(sketch), *(sketch[name] for name in laws + others), contact_modulus(sketch)]

    @staticmethod
    def of(numbers: Sequence[Real | float], counts: Counts | Inputs) -> "Bearing":
        counts = Counts.of(counts) if isinstance(counts, Inputs) else counts
        values = [float(each) for each in numbers]
        parts = Contours.of(values[:4], counts), Material(*values[4:7]), Material(*values[7:10])
        radius, load, friction, limit, most, stiffness = values[10:]
        return Bearing(
            *parts, radius, load, friction, limit, most, stiffness, counts.intervals, counts.as_printed
        )


def contact_modulus(s: Sketch) -> Real:
    """E*"""
    bush, shaft = ((1 - s[f"{part}_poisson"] ** 2) / s[f"{part}_modulus"] for part in ("bush", "shaft"))
    compliance: Real = bush + shaft
    return 1 / compliance
