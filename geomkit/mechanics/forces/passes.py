"""Successive approximations, for a dyad whose friction has no closed construction.

The first pass has no friction. Each later one takes the reactions' directions from the pass before, moves
their lines out to the friction circles, and solves the equilibrium again. That is Newton's method.
"""

from dataclasses import dataclass
from itertools import product
from typing import Any, Literal, NamedTuple

from geomkit import Real, Sketch
from geomkit.mechanics.forces.parts import NOTHING, Contact, Group, Loads, moment, sense_of, total

_SHOWN, _MOST_PASSES = 3, 40
_SETTLED = 1e-10  # a change this small, as a share of the reactions, leaves an error of about its square
_TOLERANCE = 1e-10
_DISTINCT = 1e-6  # as a share of the reactions
_SHARES = ((1, 0), (-1, 1), (0, 1))  # of each pair's reaction, on the first link and on the second

Kind = Literal["pin", "block", "two points"]
_FACES: dict[Kind, list[tuple[int, int]]] = {  # the signs that a pair's normal forces may have
    "pin": [(0, 0)],
    "block": [(1, 0), (-1, 0)],
    "two points": [(1, 1), (1, -1), (-1, 1), (-1, -1)],
}


class Passes(NamedTuple):
    """What each friction is proportional to, after each `early` pass and after the `last`."""

    early: list[dict[Contact, Real]]
    last: dict[Contact, Real]
    senses: dict[Contact, Real]  # of each rough block's normal force
    freedom: Real  # positive if they settle


def passes_for(s: Sketch, group: Group, loads: Loads) -> Passes:
    inputs: list[Real] = []
    for link in group.links:
        inputs += (*total(loads[link]), moment(loads[link], group.centre))
    for pair in group.pairs:
        for part in pair.parts or (pair, pair):
            inputs += (*(part.point - group.centre), *(part.guide or NOTHING), part.grip)
    solver, count = Approximations(tuple(map(_kind, group.pairs))), 6 * (_SHOWN + 1)
    *found, freedom = s.numerical(solver, *inputs, count=count + 4, tolerance=_TOLERANCE, vectorized=True)
    places = {
        part: 2 * i + j
        for i, pair in enumerate(group.pairs)
        for j, part in enumerate(pair.parts or (pair,))
        if part.friction is not None and _kind(pair) != "block"
    }
    *early, last = ({part: found[n + place] for part, place in places.items()} for n in range(0, count, 6))
    signs = zip(group.pairs, found[count:], strict=True)
    senses = {pair: sense_of(sign) for pair, sign in signs if pair.guide and pair.friction is not None}
    return Passes(early, last, senses, freedom)


def _kind(pair: Contact) -> Kind:
    return "pin" if pair.guide is None else "two points" if pair.parts else "block"


def _largest(states: Any) -> Any:
    return abs(states).max(axis=(1, 2))


@dataclass(frozen=True)
class Approximations:
    """A pair's two unknowns are a pin's components, a normal force and a couple, or two normal forces."""

    kinds: tuple[Kind, ...]

    def __call__(self, *inputs: Any) -> list[Any]:
        import numpy as np

        given = np.stack(np.broadcast_arrays(*inputs), axis=-1).astype(float)
        shape, rows = given.shape[:-1], given.reshape(-1, len(inputs))
        loads, pairs = rows[:, :6, None], rows[:, 6:].reshape(-1, 3, 2, 5)
        with np.errstate(all="ignore"):
            passes, is_settled, is_free = self._settle(pairs, loads, np.zeros((len(rows), 3, 2)))
            found, lost = passes[-1].copy(), ~is_settled
            if lost.any():
                found[lost], is_free[lost] = self._try_each_face(pairs[lost], loads[lost])
            states = np.stack([*passes[:_SHOWN], found], axis=1)
            is_pin = np.array([[kind == "pin"] for kind in self.kinds])
            sizes = np.where(is_pin, np.linalg.norm(states, axis=3, keepdims=True), abs(states))
        shown = np.nan_to_num(sizes.reshape(len(rows), -1))
        signs = np.where([*(found[..., 0].T >= 0), is_free], 1.0, -1.0)
        return [column.reshape(shape)[()] for column in (*shown.T, *signs)]

    def _settle(self, pairs: Any, loads: Any, found: Any) -> tuple[list[Any], Any, Any]:
        """The passes from one start, whether they settle, and whether the dyad is then free to move."""
        import numpy as np

        smooth, passes = np.linalg.det(self._equations(pairs, found * 0)), []
        for _ in range(_MOST_PASSES):
            equations = self._equations(pairs, found)
            ratio = np.linalg.det(equations) / smooth
            equations[is_singular := ~np.isfinite(ratio) | (ratio == 0)] = np.eye(6)
            before, found = found, np.linalg.solve(equations, -loads).reshape(-1, 3, 2)
            passes.append(found)
            is_settled = _largest(found - before) <= _SETTLED * _largest(found)
            if is_settled.all() and len(passes) >= _SHOWN:
                break
        # Friction that reverses the determinant has carried the dyad past a dead point of its own making.
        return passes, is_settled & ~is_singular, is_settled & ~is_singular & (ratio > 0)

    def _try_each_face(self, pairs: Any, loads: Any) -> tuple[Any, Any]:
        """Passes may go round in a ring, as a guide's force hops from one face to the other.

        So start from each choice of faces, and accept a state if no start leads to another.
        """
        import numpy as np

        found = np.zeros((len(pairs), 3, 2))
        is_found, is_sound = np.zeros(len(pairs), bool), np.ones(len(pairs), bool)
        for start in product(*(_FACES[kind] for kind in self.kinds)):
            passes, is_settled, is_free = self._settle(pairs, loads, found * 0 + start)
            is_other = is_found & (_largest(passes[-1] - found) > _DISTINCT * _largest(found))
            is_sound &= ~is_settled | (is_free & ~is_other)
            found[is_free] = passes[-1][is_free]
            is_found |= is_free
        return found, is_found & is_sound

    def _equations(self, pairs: Any, before: Any) -> Any:
        """The sums of forces and of moments on the first link, and then on the second."""
        import numpy as np

        equations = np.zeros((len(pairs), 2, 3, 3, 2))
        for i, kind in enumerate(self.kinds):
            size = np.hypot(*before[:, i].T)
            for j in (0, 1):
                x, y, dx, dy, grip = pairs[:, i, j].T
                none, one = np.zeros_like(x), np.ones_like(x)
                if kind == "pin":
                    fx, fy = (none, one) if j else (one, none)
                    couple = grip * before[:, i, j] / np.where(size > 0, size, 1)
                elif kind == "block" and j:
                    fx, fy, couple = none, none, one
                else:
                    lean = grip * np.sign(before[:, i, j])
                    fx, fy, couple = lean * dx - dy, lean * dy + dx, none
                for link, share in enumerate(_SHARES[i]):
                    equations[:, link, :, i, j] = share * np.stack([fx, fy, x * fy - y * fx + couple], axis=1)
        return equations.reshape(-1, 6, 6)
