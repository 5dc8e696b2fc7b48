"""Where the unworn shaft rests in the bore, and on how many areas."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import HalfspaceIntersection

from constructions.lobed_bearing.bearing import Contours, filled

Array = NDArray[np.float64]

# Directions on one side of the load line. They crowd toward it, where a second area is born.
_SIDE = np.pi * np.linspace(0, 1, 257) ** 2
_MOST_TILTS = 80
_ROUNDING = 1e-14


@dataclass(frozen=True)
class Seats:
    """A row for each angle of the shaft, and a column for each area, with the larger θ first.

    With one area, both columns have θ = 0 and the second has no share of the load.
    """

    normals: Array  # θ
    shares: Array  # Ni/N
    conformities: Array  # εδ
    centres: Array  # across the load line and along it

    @property
    def bridged(self) -> NDArray[np.bool_]:
        """Where there are two areas."""
        two: NDArray[np.bool_] = self.normals[:, 0] > self.normals[:, 1]
        return two


def gap(contours: Contours, normals: Array, shaft_angles: Array) -> tuple[Array, Array, Array]:
    """The gap g between the support functions, its slope g′, and εδ = g + g″."""
    size = contours.radial_clearance + 0 * (normals + shaft_angles)
    slope, conformity = 0 * size, size
    for depth, lobes, phase in (
        (contours.bore_out_of_round, contours.bore_lobes, normals - contours.bore_angle),
        (contours.shaft_out_of_round, contours.shaft_lobes, normals - shaft_angles),
    ):
        wave = np.cos(lobes * phase)
        size = size - depth / 2 * (1 + wave)
        slope = slope + depth / 2 * lobes * np.sin(lobes * phase)
        conformity = conformity - depth / 2 * (1 - (lobes**2 - 1) * wave)
    return size, slope, conformity


def seats(contours: Contours, shaft_angles: Array) -> Seats:
    """The lowest position of the shaft that fits, for each of its angles.

    A centre c fits if c·u ≤ g in every direction, so the line c·P = 1 clears the curve P = u/g. The lowest
    centre is the line that crosses the load line soonest: the edge of that curve's convex hull.
    """
    size, slope, _ = gap(contours, np.zeros(1), shaft_angles)
    rise = _Hull(contours, shaft_angles).highest(-slope / size)[1].max(axis=1) * size - 1
    bridged = rise > _ROUNDING

    normals = np.zeros((len(shaft_angles), 2))
    normals[bridged] = _Hull(contours, shaft_angles[bridged]).bridge()
    bridged = (normals[:, 0] > 0) & (normals[:, 1] < 0)
    normals[~bridged] = 0
    shares = np.tile([1.0, 0.0], (len(shaft_angles), 1))
    first, second = normals[bridged].T
    sines = np.stack([np.sin(-second), np.sin(first)], axis=1)
    shares[bridged] = sines / np.sin(first - second)[:, None]  # (13)

    sizes, slopes, conformities = gap(contours, normals, shaft_angles[:, None])
    sine, cosine = np.sin(normals), np.cos(normals)
    centres = np.stack([sizes * sine + slopes * cosine, sizes * cosine - slopes * sine], axis=2)[:, 0]
    return Seats(normals, shares, conformities, centres)


class _Hull:
    """The two halves of the curve u/g, one on each side of the load line, for each angle of the shaft."""

    def __init__(self, contours: Contours, shaft_angles: Array) -> None:
        self.contours, self.shaft_angles = contours, shaft_angles[:, None]
        sides = np.stack([_SIDE, -_SIDE])
        sizes = gap(contours, sides, shaft_angles[:, None, None])[0]
        self.across, self.along = np.sin(sides) / sizes, np.cos(sides) / sizes

    def highest(self, tilts: Array) -> tuple[Array, Array]:
        """Where a line of this tilt touches each half, and where it then crosses the load line."""
        tilts, sides = tilts[:, None], np.array([1, -1])
        heights = self.along - tilts[:, :, None] * self.across
        # Two summits may be too nearly level for the nodes to rank them, so both are climbed.
        rising = np.diff(heights, axis=2) > 0
        heights[:, :, :-1][rising] = heights[:, :, 1:][~rising] = -np.inf
        first = heights.argmax(axis=2)
        np.put_along_axis(heights, first[:, :, None], -np.inf, axis=2)
        nearest = np.stack([first, heights.argmax(axis=2)])
        low, high = (_SIDE[np.clip(nearest + step, 0, len(_SIDE) - 1)] for step in (-1, 1))
        normals = sides * _SIDE[nearest]
        for _ in range(5):  # Newton's method, kept between the neighbouring nodes
            size, slope, conformity = gap(self.contours, normals, self.shaft_angles)
            height = np.cos(normals) - tilts * np.sin(normals)
            climb = -(np.sin(normals) + tilts * np.cos(normals)) * size - height * slope
            bend = height * conformity
            step = np.divide(climb, bend, out=np.zeros_like(bend), where=bend > 0)
            normals = sides * np.clip(sides * (normals + step), low, high)
        size = gap(self.contours, normals, self.shaft_angles)[0]
        crossings = (np.cos(normals) - tilts * np.sin(normals)) / size
        return np.where(crossings[0] >= crossings[1], *normals), crossings.max(axis=0)

    def bridge(self) -> Array:
        """The ends of the line that touches both halves. A tilt raises one crossing and lowers the other."""
        contours = self.contours
        tightest = contours.radial_clearance - contours.shaft_out_of_round - contours.bore_out_of_round
        high = np.full(len(self.shaft_angles), contours.radial_clearance / tightest)
        low, tilts = -high, 0 * high
        for _ in range(_MOST_TILTS):  # Newton's method, kept within a bracket
            normals, crossings = self.highest(tilts)
            excess = crossings[:, 0] - crossings[:, 1]
            level = np.abs(excess) <= _ROUNDING * crossings[:, 0]
            if level.all():
                break
            low, high = np.where(excess > 0, tilts, low), np.where(excess > 0, high, tilts)
            right, left = (np.sin(normals) / gap(contours, normals, self.shaft_angles)[0]).T
            chord = tilts + excess / np.maximum(right - left, 1e-100)
            tilts = np.where(level, tilts, np.where((low < chord) & (chord < high), chord, (low + high) / 2))
        return normals


def room(contours: Contours, shaft_angle: float, corners: int) -> Array:
    """Points on the edge of the region of centres that fit: the farthest in evenly spread directions."""
    normals = np.linspace(0, 2 * np.pi, 1440, endpoint=False)
    directions = np.stack([np.sin(normals), np.cos(normals)], axis=1)
    sizes = gap(contours, normals, np.array(shaft_angle))[0]
    edge: Array = HalfspaceIntersection(np.column_stack([directions, -sizes]), np.zeros(2)).intersections
    farthest = first_greatest(directions[:: len(normals) // corners] @ edge.T)
    return edge[farthest]


def seat_at(*, shaft_angle: float, **values: Any) -> dict[str, float]:
    """`seats` at one angle, for a sketch."""
    found = seats(filled(Contours, values), np.array([shaft_angle]))
    theta1, theta2 = found.normals[0]
    return {"theta1": theta1, "theta2": theta2, "bridges": 1 if found.bridged[0] else -1}


def trespass(*, shaft_angle: float, normal: float, **values: Any) -> float:
    """How far the centre that touches with this normal lies beyond any of 3,600 walls."""
    contours, walls = filled(Contours, values), np.linspace(0, 2 * np.pi, 3600, endpoint=False)
    size, slope, _ = gap(contours, np.array(normal), np.array(shaft_angle))
    reach = size * np.cos(walls - normal) + slope * np.sin(walls - normal)
    return float((reach - gap(contours, walls, np.array(shaft_angle))[0]).max(initial=0))


def room_corners(names: Sequence[str], *, shaft_angle: float, **values: Any) -> dict[str, Array]:
    """`room`, for a sketch: one point to a name."""
    return dict(zip(names, room(filled(Contours, values), shaft_angle, len(names)), strict=True))


def first_greatest(values: Array) -> NDArray[np.intp]:
    """Along the last axis. Of several that differ only by rounding, as processors do, it is the first."""
    greatest = values.max(axis=-1, keepdims=True)
    return np.asarray(np.argmax(values >= greatest - 1e-10 * abs(greatest), axis=-1))
