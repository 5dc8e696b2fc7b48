"""Trusses as plain data, which geomkit can solve, and so can NumPy from the equations of the joints."""

import random
from dataclasses import dataclass, field, replace

import numpy as np

from geomkit import Sketch, mechanics
from geomkit.mechanics import Pin, Roller

PIN, UP = None, (0, 1)


@dataclass
class Case:
    joints: dict  # name: (x, y)
    bars: list  # of two names
    supports: list  # (name, PIN or a roller's normal)
    loads: list = field(default_factory=list)  # (name, size, direction)

    def build(self, s=None, *, fixed=False):
        s = s or Sketch("A truss", unit="m")
        at = {name: s.point(name, x, y, fixed=fixed) for name, (x, y) in self.joints.items()}
        loads = [
            s.force(f"F_{i}", at[name], s.param(f"load{i}", size, unit="kN"), way)
            for i, (name, size, way) in enumerate(self.loads, 1)
        ]
        supports = [Pin(at[name]) if way is PIN else Roller(at[name], way) for name, way in self.supports]
        return s, mechanics.truss(s, [(at[a], at[b]) for a, b in self.bars], loads, supports)

    def matrix(self):
        row, columns = {name: 2 * i for i, name in enumerate(self.joints)}, []
        for a, b in self.bars:
            way = unit(np.subtract(self.joints[b], self.joints[a]))
            columns.append(self._column({row[a]: way, row[b]: -way}))
        for name, normal in self.supports:
            columns += [self._column({row[name]: way}) for way in ways_of(normal)]
        loads = (self._column({row[name]: size * unit(way)}) for name, size, way in self.loads)
        return np.array(columns).T, sum(loads, self._column({}))

    def _column(self, parts):
        column = np.zeros(2 * len(self.joints))
        for row, part in parts.items():
            column[row : row + 2] = part
        return column

    def solution(self):
        """The tensions, and the reactions' components."""
        matrix, loads = self.matrix()
        forces = np.linalg.solve(matrix, -loads)
        rest = iter(forces[len(self.bars) :])
        return forces[: len(self.bars)], [sum(next(rest) * w for w in ways_of(n)) for _, n in self.supports]

    def moved(self, **joints):
        return replace(self, joints=self.joints | joints)


def unit(way):
    return np.array(way, float) / np.hypot(*way)


def ways_of(normal):
    return np.eye(2) if normal is PIN else [unit(normal)]


def case(joints, bars, supports, loads=""):
    """From "A 0 0, B 4 0", "AB BC", {"A": PIN} and "B 10, C 5 1 0": a load with no direction is downward."""
    places = {name: (float(x), float(y)) for name, x, y in map(str.split, joints.split(","))}
    forces = [
        (name, float(size), tuple(map(float, way)) or (0, -1))
        for name, size, *way in map(str.split, filter(None, loads.split(",")))
    ]
    return Case(places, [tuple(bar) for bar in bars.split()], list(supports.items()), forces)


def warren(bars):
    """An odd number of bars, with a load on each top joint."""
    names = [f"{'LU'[i % 2]}{i // 2}" for i in range((bars + 3) // 2)]
    joints = {name: (2 * i, 3 * (i % 2)) for i, name in enumerate(names)}
    pairs = [(a, b) for i, a in enumerate(names) for b in names[i + 1 : i + 3]]
    loads = [(name, 10 + i % 3, (0, -1)) for i, name in enumerate(names[1::2])]
    return Case(joints, pairs, [(names[0], PIN), (names[::2][-1], UP)], loads)


def at_random(seed):
    """Grown by Henneberg's steps: a joint on two bars, or on three in place of one. It is far from loose."""
    chance = random.Random(seed)
    while True:
        names = list("ABCDEGHIJK"[: chance.randint(3, 10)])
        spots = chance.sample([(x, y) for x in range(12) for y in range(8)], len(names))
        bars = [("A", "B")]
        for count, name in enumerate(names[2:], 2):
            if count > 2 and chance.random() < 0.5:
                split = bars.pop(chance.randrange(len(bars)))
                ends = [*split, chance.choice([other for other in names[:count] if other not in split])]
            else:
                ends = chance.sample(names[:count], 2)
            bars += [(name, end) for end in ends]
        a, b, c = chance.sample(names, 3)
        supports = chance.choice(
            [
                [(a, PIN), (b, UP)],
                [(a, (1, 2)), (b, PIN)],
                [(a, UP), (b, (1, 0)), (c, (3, 4))],
                [(a, PIN), (b, PIN)],
            ]
        )
        if supports == [(a, PIN), (b, PIN)]:
            bars.pop(chance.randrange(len(bars)))
        ways = [(0, -1), (0, -1), (1, 0), (3, -4), (-1, -1)]
        loads = [
            (chance.choice(names), chance.randint(-20, 40), chance.choice(ways))
            for _ in range(chance.randint(1, 4))
        ]
        made = Case(dict(zip(names, spots, strict=True)), bars, supports, loads)
        if {end for bar in bars for end in bar} == set(names) and np.linalg.cond(made.matrix()[0]) < 1e4:
            return made


SIMPLE = {"A": PIN, "B": UP}
CASES = {
    "triangle": case("A 0 0, B 8 0, C 4 3", "AB BC CA", SIMPLE, "C 12"),
    "one bar": case("A 0 0, B 8 0", "AB", SIMPLE, "B 5 1 0"),
    "no loads": case("A 0 0, B 8 0, C 4 3", "AB BC CA", SIMPLE),
    "pratt": case(
        "A 0 0, C 3 0, D 6 0, E 9 0, B 12 0, G 3 3, H 6 3, I 9 3",
        "AC CD DE EB AG GH HI IB CG DH EI GD ID",
        SIMPLE,
        "D 20, E 10",
    ),
    "fink": case(
        "A 0 0, C 2 1, D 4 2, E 6 3, G 8 4, H 10 3, I 12 2, J 14 1, B 16 0, K 2.5 0, L 5 0, M 6.5 2, "
        "P 9.5 2, Q 11 0, T 13.5 0",
        "AC CD DE EG GH HI IJ JB AK KL LQ QT TB CK DK DL DM EM LM MG JT IT IQ IP HP QP PG",
        SIMPLE,
        "A 5 1 -2, C 10 1 -2, D 10 1 -2, E 10 1 -2, G 5 1 -2",
    ),
    "cantilever": case(
        "A 0 0, B 0 3, C 3 0, D 3 3, E 6 3", "AC BD BC CD CE DE", {"A": PIN, "B": PIN}, "E 10, D 6"
    ),
    "two bars": case("A 0 0, B 8 0, C 3 3", "AC BC", {"A": PIN, "B": PIN}, "C 12, A 3 1 0"),
    "three hinges": case(
        "A 0 0, D 0 4, E 3 3, C 6 6, G 9 3, H 12 4, B 12 0",
        "AD AE DE DC EC CG CH GH GB HB",
        {"A": PIN, "B": PIN},
        "D 8 1 0, C 10, H 6",
    ),
    "gerber": case(
        "A 0 0, D 2 2, B 4 0, E 6 2, C 8 0, G 10 2, H 12 0, I 14 2, J 16 0",
        "AD AB DB DE BE BC EC CG CH GH GI HI HJ IJ",
        {"A": PIN, "B": UP, "J": UP},
        "D 10, G 20, I 5 1 -1",
    ),
    "suspended span": case(
        "A 0 0, D 2 2, B 4 0, E 6 2, C 8 0, G 10 2, H 12 0, I 14 2, J 16 0, K 18 2, L 20 0",
        "AD AB DB DE BE BC EC CG CH GH HI HJ IJ IK JK JL KL",
        {"A": PIN, "B": UP, "J": UP, "L": UP},
        "D 10, G 20, K 5 1 -1",
    ),
    "linked": case(
        "A 0 0, D 0 2, B 3 0, E 3 2, G 6 0, H 6 2, I 9 0, J 9 2, K 12 1",
        "AD AB DB DE BE BG EH GH GI HI HJ IJ JK IK",
        {"A": PIN, "B": UP, "K": UP},
        "E 10, H 20, J 5 1 0",
    ),
    "three rollers": case(
        "A 0 0, B 8 0, C 4 3", "AB BC CA", {"A": UP, "B": (-1, 1), "C": (1, 0)}, "C 12, B 4"
    ),
    "k truss": case(
        "A 0 0, C 3 0, D 6 0, E 9 0, B 12 0, G 3 4, H 6 4, I 9 4, K 3 2, L 9 2",
        "AC CD DE EB AG GH HI IB CK KG EL LI KH KD LH LD DH",
        SIMPLE,
        "C 10, D 10, E 20",
    ),
    "nested": case(
        "A 0 0, B 12 0, C 6 10, D 4 2, E 9 2.5, G 5.5 6", "AB BC CA DE EG GD AD BE CG", SIMPLE, "C 10, E 6"
    ),
    "hexagon": case(
        "A 0 0, B 6 0, C 9 4, D 7 8, E 1 7, G -2 3", "AB BC CD DE EG GA AD BE CG", SIMPLE, "D 10, E 5 1 0"
    ),
    "two trials": case(
        "A 4 7, B 9 4, C 6 3, D 11 4, E 0 9, G 7 0, H 6 4, I 9 0, J 9 1",
        "BD AC EH GI EJ CG AH DI BJ DE HJ BI AG CE CD",
        {"I": UP, "H": PIN},
        "D 10, C 5 1 2",
    ),
    "crossed": case("A 0 0, B 6 0, C 6 4, D 0 4", "AD BC CD AC BD", SIMPLE, "C 10, D 5 1 0"),
    "three through a point": case(
        "A -3 -3, B 3 -3, C 3 3, D -3 3, E 0 -5, G 0 4", "AC BD EG AD DC CB AE EB DG", SIMPLE, "G 10 1 -1"
    ),
    "inner load": case("A 0 0, B 8 0, C 4 6, D 4 2", "AC BC AD BD CD", SIMPLE, "C 4 1 0, D 5"),
    "hung inside": case("A 0 0, B 8 0, C 4 6, D 3 2", "AB AC BC AD CD", SIMPLE, "D 10, D 3 1 0"),
    "inner support": case("A 0 0, D 8 0, C 4 6, B 5 2", "AD AC DC AB CB", SIMPLE, "D 10"),
    "joint on a bar": case("A 0 0, B 8 0, C 4 3, D 4 0", "AB BC CA AD CD", SIMPLE, "D 10"),
    "loads on one joint": case("A 0 0, B 8 0, C 4 3", "AB BC CA", SIMPLE, "C 12, C 5 1 0, C 2, B 3, A 4"),
    "two trusses": case(
        "A 0 0, B 8 0, C 4 3, D 10 0, E 16 0, G 12 3",
        "AB BC CA DE EG GD",
        {"A": PIN, "D": UP, "B": UP, "E": PIN},
        "C 12, G 7 1 -1",
    ),
    "many spaces": warren(115),
}
