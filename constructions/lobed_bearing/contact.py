"""Elastic contact areas and the wear that they cause, for arrays: equations (1) to (12) and (19)."""

import math

import numpy as np

from constructions.lobed_bearing.bearing import Bearing, Material
from constructions.lobed_bearing.seating import Array


def half_angle(bearing: Bearing, force: Array, conformity: Array) -> Array:
    """Equations (10) to (12). Contours that conform too well are held at 90°."""
    least = force / (np.pi * bearing.stiffness)
    angle: Array = 2 * np.arcsin(np.sqrt(least / np.maximum(conformity, 2 * least)))
    return angle


def peak_pressure(bearing: Bearing, force: Array, angle: Array) -> Array:
    """Equations (8) and (9)."""
    peak: Array = force * np.tan(angle / 2) / (4 * np.pi * bearing.shaft_radius * np.sin(angle / 4) ** 2)
    return peak


def pressure_shape(offset: Array, edge: Array) -> Array:
    """Equations (6) and (7) as a part of the peak, at an offset from the normal. `edge` is tan(γ/2)."""
    return np.sqrt(np.maximum(0, 1 - (np.tan(offset / 2) / edge) ** 2))


def intensity(bearing: Bearing, material: Material, pressure: Array) -> Array:
    """Equation (4): the wear depth for each unit of sliding distance."""
    excess = np.maximum(0, bearing.friction * pressure / material.threshold_stress - 1)
    return excess**material.exponent / material.wear_resistance


def linearised_revolutions(bearing: Bearing, wear: Array) -> Array:
    """Equation (19): the revolutions that round parts take to wear the bush this deep, while that is little.

    It is NaN where the linearised pressure has fallen to the threshold.
    """
    force, clearance = np.array(bearing.line_load), bearing.contours.radial_clearance
    bush, power = bearing.bush, 1 - bearing.bush.exponent

    def peak(conformity: float) -> Array:
        return peak_pressure(bearing, force, half_angle(bearing, force, np.array(conformity)))

    with np.errstate(divide="ignore", invalid="ignore"):
        rate, shaft_rate = (intensity(bearing, part, peak(clearance)) for part in (bush, bearing.shaft))
        opening = half_angle(bearing, force, np.array(clearance)) / np.pi * shaft_rate / rate - 1  # Σ1
        slope = bearing.friction * (peak(1.0001 * clearance) - peak(0.9999 * clearance)) / (2e-4 * clearance)
        change = slope * opening / (bearing.friction * peak(clearance) - bush.threshold_stress)  # S·Σ1/H
        growth = np.log1p(change * wear)
        stretched: Array = np.expm1(power * growth) / power if power else growth
        return stretched / (change * math.tau * bearing.shaft_radius * rate)
