"""Sketches of any size, for the tests and the benchmark of growth."""

import math
import random

from geomkit import Sketch, Vector, distance, equal


def _random(count, chance):
    return [(chance.uniform(0, 100), chance.uniform(0, 100)) for _ in range(count)]


def _grid(count, chance):
    side = math.ceil(math.sqrt(count))
    return [(100 * (i % side) / side, 100 * (i // side) / side) for i in range(count)]


def _circle(count, chance):
    return [(50 * math.cos(math.tau * i / count), 50 * math.sin(math.tau * i / count)) for i in range(count)]


def _line(count, chance):
    return [(100 * i / count, 30 * i / count) for i in range(count)]


def _clusters(count, chance):
    centres = [(10, 10), (85, 20), (50, 50), (15, 80), (90, 90)]
    return [tuple(chance.gauss(each, 3) for each in centres[i % 5]) for i in range(count)]


ARRANGEMENTS = {"random": _random, "grid": _grid, "circle": _circle, "line": _line, "clusters": _clusters}


def scattered(arrangement, count):
    """Named points that take the same room, however many there are."""
    s = Sketch("Points")
    for i, (x, y) in enumerate(ARRANGEMENTS[arrangement](count, random.Random(count))):
        s.point(f"P{i}", round(x, 3), round(y, 3))
    return s


def chain(count, *, claims=False):
    """Each step finds a point on a ring, with arcs about the last one and a new centre."""
    s = Sketch("Chain")
    reach, last = s.param("reach", 10, unit="mm"), s.point("P0", 17, 1)
    for i in range(1, count + 1):
        with s.step(f"Strike arcs about P{i - 1} and C{i}, which meet at P{i}."):
            centre = s.point(f"C{i}", i % 7 / 5, i % 5 / 5, fixed=True)
            arcs = s.circle(last, radius=reach), s.circle(centre, radius=17 + i % 3 / 4)
            point = s.meet(f"P{i}", *arcs, left_of=(last, centre))
            s.segment(last, point)
            if claims:
                s.claim(f"P{i - 1}P{i} is the reach", equal(distance(last, point), reach))
        last = point
    return s


def truss(count):
    """Each step adds a joint with its ruled lines, a dimension, a claim and a result."""
    s = Sketch("Truss")
    bay, last = s.param("bay", 10, unit="mm"), s.point("P0", 0, 0, fixed=True)
    for i in range(1, count + 1):
        with s.step(f"Rule the bar P{i - 1}P{i}, and the vertical through its middle."):
            point = s.point(f"P{i}", last + Vector(bay, (-1) ** (i // 5) * bay))
            s.line(last, point)
            s.parallel(s.midpoint(f"M{i}", last, point), Vector(0, 1))
            s.mark.dimension(last, point)
            s.claim(f"The bay {i} is as wide as the rest", equal(point.x - last.x, bay))
            s.result(f"x_{i}", point.x, unit="mm")
        last = point
    return s


def strip(count):
    """Equilateral triangles in a row, stated as constraints. Every second point lies on the axis exactly."""
    s = Sketch("Strip")
    side, c = s.param("side", 10, unit="mm"), s.constraints()
    points = [c.point("P0", 0, 0, fixed=True)]
    for i in range(1, count):
        points.append(c.point(f"P{i}", 5 * i, 9 * (i % 2)))
        for before in points[-3:-1]:
            c.distance(before, points[i], side)
    c.horizontal(points[0], points[2])
    c.solve()
    return s
