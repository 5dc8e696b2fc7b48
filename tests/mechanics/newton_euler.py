"""The Newton–Euler equations of a whole random linkage, solved at once in floats.

Every slider and slot has a block of its own here, and the motion comes from differentiated positions.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import root

FRAME = "frame"


def cross(a, b):
    return (a.conjugate() * b).imag


def sense(slip):
    return 0 if abs(slip) < 1e-12 else math.copysign(1, slip)


@dataclass
class Solution:
    torque: float
    pins: dict  # by point and body
    guides: dict  # by block


class Equations:
    """A body is a tuple of names, or for a block its point and then "slider" or, say, "slot PQ".

    `rank` orders the bodies at a pin, since the others turn on the first of them.
    """

    def __init__(self, problem, omega, alpha, rank):
        self.place = {name: complex(problem.at(name)) for name in problem.places}
        rates = problem.derivatives(omega, alpha)
        self.links = [tuple(link) for link in problem.links]
        self.motion = {FRAME: (0j, 0j, 0j, 0, 0)}
        for link in self.links:
            self.motion[link] = (
                self.place[link[0]],
                *map(complex, rates[link[0]]),
                *map(float, rates[link[:2]]),
            )
        self.slides = [((name, "slider"), FRAME, complex(*way)) for name, way in problem.sliders]
        for name, start, end in problem.slots:
            guide = next(link for link in self.links if start in link and end in link)
            self.slides.append(
                ((name, "slot " + "".join(sorted(start + end))), guide, self.place[end] - self.place[start])
            )
        for block, guide, _ in self.slides:
            self.motion[block] = self.place[block[0]], *map(complex, rates[block[0]]), *self.motion[guide][3:]
        self.bodies = [body for body in self.motion if body != FRAME]
        self.pins = []
        for name in self.place:
            here = sorted((body for body in self.bodies if name in body), key=rank)
            first, *rest = [FRAME] * (name in problem.pins) + here
            self.pins += [(name, first, body) for body in rest]
        self.loads = []

    def velocity(self, body, place):
        origin, velocity, _, omega, _ = self.motion[body]
        return velocity + 1j * omega * (place - origin)

    def add_load(self, body, place, force=0j, couple=0):
        self.loads.append((body, place, force, couple))

    def add_mass(self, body, centre, mass, inertia, gravity):
        """In kg, mm and N."""
        origin, _, acceleration, omega, alpha = self.motion[body]
        acceleration += complex(-(omega**2), alpha) * (centre - origin)
        self.add_load(body, centre, -mass * (acceleration / 1000 + 1j * gravity), -inertia * alpha / 1000)

    def _actions(self, unknowns, rho, mu):
        pairs = unknowns[1:].reshape(-1, 2)
        for (name, by, on), parts in zip(self.pins, pairs, strict=False):
            force, slip = complex(*parts), self.motion[on][3] - self.motion[by][3]
            yield by, on, self.place[name], force, -sense(slip) * rho * abs(force)
        for (block, guide, way), (normal, couple) in zip(self.slides, pairs[len(self.pins) :], strict=True):
            place, way = self.place[block[0]], way / abs(way)
            slip = ((self.velocity(block, place) - self.velocity(guide, place)) / way).real
            yield guide, block, place, way * complex(-sense(slip) * mu * abs(normal), normal), couple

    def _unbalance(self, unknowns, rho, mu):
        acting = [*self.loads, (self.links[0], 0j, 0j, unknowns[0])]
        for by, on, place, force, couple in self._actions(unknowns, rho, mu):
            acting += [(on, place, force, couple), (by, place, -force, -couple)]
        sums = {body: np.zeros(3) for body in self.motion}
        for body, place, force, couple in acting:
            sums[body] += force.real, force.imag, (cross(place, force) + couple) / 100
        return np.concatenate([sums[body] for body in self.bodies])

    def solve(self, rho=0, mu=0):
        """None if no balance is found."""
        count = 3 * len(self.bodies)
        loads = self._unbalance(np.zeros(count), 0, 0)
        matrix = np.array([self._unbalance(unit, 0, 0) - loads for unit in np.eye(count)]).T
        unknowns = np.linalg.solve(matrix, -loads)
        for share, method in ((0.25, "hybr"), (0.5, "hybr"), (1, "hybr"), (1, "lm"), (1, "hybr")):
            unknowns = root(self._unbalance, unknowns, (share * rho, share * mu), method, tol=1e-14).x
        if abs(self._unbalance(unknowns, rho, mu)).max() > 1e-11 * (1 + abs(unknowns).max()):
            return None
        actions, pins = list(self._actions(unknowns, rho, mu)), {}
        for (name, *_), (by, on, _, force, _) in zip(self.pins, actions, strict=False):
            pins[name, on] = force
            pins[name, by] = pins.get((name, by), 0) - force
        return Solution(unknowns[0], pins, {on: force for _, on, _, force, _ in actions[len(self.pins) :]})
