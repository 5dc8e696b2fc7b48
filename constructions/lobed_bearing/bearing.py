"""The bearing as plain floats, for the numerical part of the model."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, TypeVar

from constructions.common import combined_modulus
from constructions.lobed_bearing.as_printed import CORRECT, VARIANTS, Variant
from geomkit import Inputs, Real, Sketch


@dataclass(frozen=True)
class Contours:
    """All that decides where the shaft rests: the inputs of the same names, in mm and radians."""

    radial_clearance: float
    shaft_out_of_round: float
    bore_out_of_round: float
    bore_angle: float
    shaft_lobes: int
    bore_lobes: int


@dataclass(frozen=True)
class Material:
    """The constants of the wear law (4)."""

    wear_resistance: float
    exponent: float
    threshold_stress: float


@dataclass(frozen=True)
class Bearing:
    """`stiffness` is E*. The other numbers are the inputs of the same names."""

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
    variant: Variant = CORRECT


Part = TypeVar("Part", Contours, Material, Bearing)


def contour_inputs(s: Sketch) -> dict[str, Real]:
    """The inputs of `Contours` that can vary in one sketch, by name."""
    return {field.name: s[field.name] for field in fields(Contours) if field.type is float}


def bearing_inputs(s: Sketch) -> dict[str, Real]:
    """The same for a `Bearing`."""
    names = [f"{part}_{field.name}" for part in ("bush", "shaft") for field in fields(Material)]
    names += ["shaft_radius", "line_load", "friction", "wear_limit", "max_revolutions"]
    return contour_inputs(s) | {name: s[name] for name in names} | {"stiffness": combined_modulus(s)}


def settings(inputs: Inputs) -> dict[str, Any]:
    """The rest of a `Bearing`, which is fixed for one sketch."""
    counts = {name: inputs[name] for name in ("shaft_lobes", "bore_lobes", "intervals")}
    return counts | {"variant": VARIANTS[inputs.as_printed]}


def filled(kind: type[Part], values: Mapping[str, Any], prefix: str = "") -> Part:
    """Takes each field from the value of its name."""
    given = {field.name: values[prefix + field.name] for field in fields(kind)}
    given |= {field.name: float(given[field.name]) for field in fields(kind) if field.type is float}
    return kind(**given)


def bearing_from(values: Mapping[str, Any]) -> Bearing:
    """From `bearing_inputs` and `settings` together."""
    materials = {part: filled(Material, values, f"{part}_") for part in ("bush", "shaft")}
    return filled(Bearing, {**values, **materials, "contours": filled(Contours, values)})
