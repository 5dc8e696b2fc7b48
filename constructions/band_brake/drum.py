"""The drum with its linings and band, and how those parts are drawn. The slack end is on the left."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from constructions.band_brake.band import Band
from geomkit import Circle, Point, Real, Sketch, Vector, maximum, minimum, pi


@dataclass(frozen=True)
class Drum:
    """`directions` are unit vectors along chords 0 … n, toward the tight end."""

    rim: Circle
    linings: Sequence[Point]
    directions: Sequence[Vector]

    def outward(self, lining: Point) -> Vector:
        return (lining - self.rim.centre) / self.rim.radius


def is_labelled(index: int, count: int, most: int) -> bool:
    """Where there is room for only `most` labels, they are spread evenly from the first to the last."""
    return index in {round(i * (count - 1) / (most - 1)) for i in range(most)}


def turned(vector: Vector, by: Vector) -> Vector:
    """The vector turned clockwise, by the angle whose cosine and sine are given."""
    return vector * by.x - vector.turned() * by.y


def step_off(s: Sketch, band: Band, rim: Circle, *, named: bool = True) -> Drum:
    """Each radius is the one before, turned twice by half a pitch. The chord is square to the first turn."""
    radii, directions = [Vector(-1, 0)], [Vector(-band.chords[0].y, band.chords[0].x)]
    for half in band.chords[1:]:
        middle = turned(radii[-1], half)
        directions.append(-middle.turned())
        radii.append(turned(middle, half))
    linings = [
        s.point(f"P{i}" if named else None, rim.centre + radius * rim.radius)
        for i, radius in enumerate(radii[:-1], 1)
    ]
    return Drum(rim, linings, directions)


def band_lift(band: Band, radius: Real) -> Real:
    """How thick the linings are drawn, so that the longest run of band clears the drum."""
    return radius * (1 / maximum(minimum(band.chords[0].x, band.chords[1].x), 0.5) - 0.95)


def draw_band(s: Sketch, band: Band, drum: Drum) -> list[Point]:
    """The linings, and the band over their backs. Gives its ends and corners."""
    O, R = drum.rim.centre, drum.rim.radius
    lift = band_lift(band, R)
    room = R * minimum(band.pitches[-2], 2 * pi - band.wrap)
    half = minimum(s["lining_length"], room * 0.8, R / 2) / 2
    corners = [lining + drum.outward(lining) * lift for lining in drum.linings]
    for lining, corner, (before, after) in zip(drum.linings, corners, pairwise(drum.directions), strict=True):
        outward = lining - O
        with s.styled(visible=False):
            face = s.arc(O, O + outward.turned(-half / R), O + outward.turned(half / R))
        back = (corner - before * half, corner, corner + after * half)
        s.style(s.region(face, *back), weight="medium", hatch=True, fill="orange")
    ends = corners[0] - drum.directions[0] * (R * 0.4), corners[-1] + drum.directions[-1] * (R * 0.4)
    path = [ends[0], *corners, ends[1]]
    with s.styled(role="outline", weight="thick"):
        for a, b in pairwise(path):
            s.segment(a, b)
    return path
