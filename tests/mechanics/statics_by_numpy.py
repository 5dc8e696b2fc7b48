"""Seeded problems in statics, and their answers from the equations of equilibrium."""

from dataclasses import dataclass
from fractions import Fraction
from random import Random

import numpy as np

from geomkit import Couple, Point, Sketch
from geomkit.mechanics import Clamp, Pin, Roller, Spread, beam

WAYS = [-1j, -1j, -1j, 1j, 1 - 1j, -3 - 4j, 1 + 0j, -2 + 1j]


def cross(a, b):
    return (np.conj(a) * b).imag


def pair(z):
    return z.real, z.imag


def unknowns(supports):
    """Each as (point, force, couple), for supports given as (kind, point, normal)."""
    for kind, at, normal in supports:
        yield from [(at, normal / abs(normal), 0)] if kind is Roller else [(at, 1, 0), (at, 1j, 0)]
        if kind is Clamp:
            yield at, 0, 1


def sums(actions, centre=0):
    force = sum(force for _, force, _ in actions) + 0j
    return np.array([*pair(force), sum(cross(at - centre, force) + couple for at, force, couple in actions)])


def scaled(columns, sizes):
    return [
        (at, force * size, couple * size) for (at, force, couple), size in zip(columns, sizes, strict=True)
    ]


def solved(actions, supports):
    columns = list(unknowns(supports))
    return scaled(
        columns, np.linalg.solve(np.transpose([sums([column]) for column in columns]), -sums(actions))
    )


def is_held(supports):
    return abs(np.linalg.det([sums([column]) for column in unknowns(supports)])) > 1e-6


def expected(found, supports):
    parts, rest = [], iter(found)
    for kind, _, _ in supports:
        parts += pair(next(rest)[1] + (0j if kind is Roller else next(rest)[1]))
        parts += [next(rest)[2]] if kind is Clamp else []
    return parts


def made(supports, point):
    return [
        Roller(point(at), pair(normal)) if kind is Roller else kind(point(at))
        for kind, at, normal in supports
    ]


@dataclass
class RandomBeam:
    """Places are distances from the start. Each load has the parameters "p<i>" and "x<i>"."""

    along: complex
    length: int
    supports: list
    loads: list  # (kind, place, direction or other end)
    inputs: dict

    @classmethod
    def seeded(cls, seed):
        rng = Random(seed)
        along, length = rng.choice([1, 1, 1, -1, 0.8 + 0.6j, -0.6 + 0.8j, 1j]) + 0j, rng.randint(4, 12)
        places = [i / 2 for i in range(2 * length + 1)] + [0, length] * length
        up = along * 1j
        while True:
            kinds = rng.choice([[Pin, Roller], [Pin, Roller], [Roller, Pin], [Clamp], [Clamp], [Roller] * 3])
            normals = [up, up, 1j, 1 + 2j, along]
            supports = [(kind, rng.choice(places), rng.choice(normals)) for kind in kinds]
            if is_held([(kind, x * along, normal) for kind, x, normal in supports]):
                break
        loads, inputs = [], {}
        for i in range(rng.randint(0, 5)):
            kind = rng.choice(["force", "force", "spread", "couple"])
            inputs |= {f"p{i}": rng.randint(-10, 30), f"x{i}": rng.choice(places)}
            loads.append((kind, rng.choice(places if kind == "spread" else WAYS)))
        return cls(along, length, supports, loads, inputs)

    def sketch(self):
        s, (dx, dy) = Sketch(unit="m"), (Fraction(str(part)) for part in pair(self.along))

        def point(x):
            x = Fraction(x) if isinstance(x, int | float) else x
            return Point(x * dx, x * dy)

        loads = []
        for i, (kind, more) in enumerate(self.loads):
            size, at = s.param(f"p{i}", self.inputs[f"p{i}"]), point(s.param(f"x{i}", self.inputs[f"x{i}"]))
            if kind == "spread":
                loads.append(Spread(at, point(more), size))
            else:
                loads.append(
                    s.force(None, at, size, pair(more)) if kind == "force" else s.couple(None, at, size)
                )
        ends = s.point("A", 0, 0), s.point("B", point(self.length))
        found = beam(s, *ends, loads, made(self.supports, point))
        s.result(
            "reactions",
            [part for r in found.reactions for part in ([r.moment] if isinstance(r, Couple) else r.vector)],
        )
        s.result("shears", [found.shear(x) for x in self.sections])
        s.result("moments", [found.moment(x) for x in self.sections])
        return s

    @property
    def sections(self):
        return [0, 0.3, 1, 2.5, 3.7, self.length]

    def actions(self, inputs, x=np.inf):
        """Those before the section x."""
        for i, (kind, more) in enumerate(self.loads):
            size, at = inputs[f"p{i}"], inputs[f"x{i}"]
            if kind == "spread":
                low, high = (min(end, x) for end in sorted((at, more)))
                yield (low + high) / 2 * self.along, -1j * size * (high - low), 0
            elif at < x:
                yield (at * self.along, *((size * more / abs(more), 0) if kind == "force" else (0, size)))

    def reactions(self, inputs):
        return solved(list(self.actions(inputs)), [(kind, x * self.along, n) for kind, x, n in self.supports])

    def effects(self, inputs, reactions, x):
        """The shear and the moment at a section that is not at a jump."""
        held = [reaction for reaction in reactions if (reaction[0] / self.along).real < x]
        fx, fy, moment = sums([*self.actions(inputs, x), *held], x * self.along)
        hand = -1 if self.along.real < 0 else 1
        return hand * cross(self.along, complex(fx, fy)), -hand * moment
