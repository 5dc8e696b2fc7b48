"""`truss`, and the answers that it gives."""

from collections.abc import Iterable

from geomkit import Force, InputError, Point, Real, Segment, Sketch
from geomkit.mechanics.board import Places
from geomkit.mechanics.bodies.loading import label_loads
from geomkit.mechanics.supports import Pin, Roller
from geomkit.mechanics.trusses.construction import Construction
from geomkit.mechanics.trusses.frame import stated
from geomkit.mechanics.trusses.panels import PartBoard


class Truss:
    """What `truss` gives. `reactions` has a force for each support, in their order."""

    def __init__(
        self,
        places: Places,
        names: list[str],
        tensions: dict[frozenset[int], Real],
        reactions: Iterable[Force],
    ) -> None:
        self._places, self._names, self._tensions = places, names, tensions
        self.reactions = tuple(reactions)

    def tension(self, a: Point, b: Point) -> Real:
        """The force in the bar between two joints, in either order. A compression is negative."""
        ends = [self._places.find(a), self._places.find(b)]
        if (found := self._tensions.get(frozenset(end for end in ends if end is not None))) is None:
            first, second = ("a point off it" if end is None else self._names[end] for end in ends)
            raise InputError(f"The truss has no bar between {first} and {second}.")
        return found


def truss(
    s: Sketch,
    bars: Iterable[tuple[Point, Point] | Segment],
    loads: Iterable[Force],
    supports: Iterable[Pin | Roller],
) -> Truss:
    """Solves a statically determinate plane truss, by Bow's notation and the Maxwell–Cremona diagram.

    The loads and the supports must be at joints. A mechanism or an indeterminate truss is refused.

    >>> from geomkit import Sketch, mechanics
    >>> from geomkit.mechanics import Pin, Roller
    >>> s = Sketch("Roof truss", unit="m")
    >>> A, B, C = s.point("A", 0, 0), s.point("B", 8, 0), s.point("C", 4, 3)
    >>> load = s.force("F", C, s.param("load", 12, unit="kN"), (0, -1))
    >>> roof = mechanics.truss(s, [(A, B), (B, C), (C, A)], [load], [Pin(A), Roller(B)])
    >>> float(roof.tension(A, B)), float(roof.tension(A, C))
    (8.0, -10.0)
    """
    board = PartBoard(s, "truss")
    whole = stated(board, places := Places(board), bars, loads, supports)
    unit = board.force_unit(forces := list(whole.loads.values()))
    parts = [
        Construction(board.part(n + 1) if n else board, frame, unit) for n, frame in enumerate(whole.apart())
    ]

    places.require_together()
    label_loads(board, forces)
    board.taken.update(whole.names)
    for part in parts:
        part.draw()
    tensions = {bar: tension for part in parts for bar, tension in part.tensions.found.items()}
    reactions = {support: force for part in parts for support, force in part.reactions.items()}
    by_ends = {frozenset(bar.joints): tension for bar, tension in tensions.items()}
    return Truss(places, whole.names, by_ends, (reactions[support] for support in whole.supports))
