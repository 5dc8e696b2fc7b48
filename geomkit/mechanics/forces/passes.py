"""Successive approximations, for a dyad whose friction has no closed construction.

The first pass has no friction. Each later one takes the reactions' directions from the pass before, moves
their lines out to the friction circles, and solves the equilibrium again. That is Newton's method.
"""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from geomkit import Real, Sketch
from geomkit.mechanics.forces.parts import NOTHING, Contact, Group, Loads, moment, sense_of, total

_SHOWN, _MOST_PASSES = 3, 40
_SETTLED = 1e-10  # a change this small, as a share of the reactions, leaves an error of about its square
_TOLERANCE = 1e-10
_SHARES = ((1, 0), (-1, 1), (0, 1))  # of each pair's reaction, on the first link and on the second

Kind = Literal["pin", "block", "two points"]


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


@dataclass(frozen=True)
class Approximations:
    """A pair's two unknowns are a pin's components, a normal force and a couple, or two normal forces."""

    kinds: tuple[Kind, ...]

    def __call__(self, *inputs: Any) -> list[Any]:
        import numpy as np

        given = np.stack(np.broadcast_arrays(*inputs), axis=-1).astype(float)
        shape, rows = given.shape[:-1], given.reshape(-1, len(inputs))
        loads, pairs = rows[:, :6, None], rows[:, 6:].reshape(-1, 3, 2, 5)
        found, sizes = np.zeros((len(rows), 3, 2)), []
        is_pin = np.array([[kind == "pin"] for kind in self.kinds])
        with np.errstate(all="ignore"):
            smooth = np.linalg.det(self._equations(pairs, found))
            for _ in range(_MOST_PASSES):
                equations = self._equations(pairs, found)
                ratio = np.linalg.det(equations) / smooth
                equations[~np.isfinite(ratio) | (ratio == 0)] = np.eye(6)
                before, found = found, np.linalg.solve(equations, -loads).reshape(-1, 3, 2)
                is_settled = abs(found - before).max(axis=(1, 2)) <= _SETTLED * abs(found).max(axis=(1, 2))
                sizes.append(np.where(is_pin, np.linalg.norm(found, axis=2, keepdims=True), abs(found)))
                if is_settled.all() and len(sizes) >= _SHOWN:
                    break
        # Friction that reverses the determinant has carried the dyad past a dead point of its own making.
        is_free = is_settled & np.isfinite(ratio) & (ratio > 0)
        shown = np.nan_to_num(np.stack([*sizes[:_SHOWN], sizes[-1]], axis=1).reshape(len(rows), -1))
        signs = np.where([*(found[..., 0].T >= 0), is_free], 1.0, -1.0)
        return [column.reshape(shape)[()] for column in (*shown.T, *signs)]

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
