"""The bars' forces as they are shown: by arrows at a joint, by the look of each bar, and in a table."""

from collections.abc import Mapping

from geomkit import Real, StyleOptions, where
from geomkit.mechanics.bodies.live import total
from geomkit.mechanics.trusses.diagram import Diagram
from geomkit.mechanics.trusses.frame import Frame, Member
from geomkit.text.phrase import Phrase

_TENSION = Phrase("tension")
_COMPRESSION = Phrase("compression")
_NO_FORCE = Phrase("no force")
_TABLE = Phrase("Forces in the bars (tension is positive)")
_BAR = Phrase("member")
_SIDES = Phrase("side", context="of a force diagram")
_NEARLY_LOOSE = Phrase(
    "The truss is nearly a mechanism: its bars carry over a million times its loads. Look for a joint whose "
    "bars are almost in one line, and for supports whose reactions almost meet in one point."
)

_PULLED: StyleOptions = {"colour": "red", "weight": "medium", "dash": "solid"}
_PUSHED: StyleOptions = {"colour": "blue", "weight": "thick", "dash": "solid"}
_MILLION = 10**6
_NEAR, _FAR = 0.08, 0.3  # the ends of an arrow on a bar, as shares of the way from its joint
_MOST_ROWS = 5000  # of one table


class Tensions:
    """`found` has the exact forces. One under a millionth of the loads is shown as none, being noise."""

    def __init__(self, frame: Frame, diagram: Diagram) -> None:
        self._s, self._frame, self._diagram = diagram.s, frame, diagram
        self.found: dict[Member, Real] = {}
        self._shown: dict[Member, Real] = {}
        self._loads = total(abs(load.size) for load in frame.loads.values())
        self._least = self._loads / _MILLION

    def add(self, bar: Member, tension: Real) -> None:
        """Goes over the bar in the look of its sign, which so shows only from this step on."""
        self.found[bar] = tension
        self._shown[bar] = shown = where(abs(tension) > self._least, tension, 0)
        with self._s.styled(weight="thin", dash="dashed", legend=_NO_FORCE()):
            line = self._s.segment(*(self._frame.points[joint] for joint in bar.joints))
        self._s.style(line, when=shown > 0, **_PULLED | {"legend": _TENSION()})
        self._s.style(line, when=shown < 0, **_PUSHED | {"legend": _COMPRESSION()})

    def point_at(self, joint: int) -> None:
        """For this step alone, an arrow on each of the joint's bars, the way that it acts on the joint."""
        at = self._frame.points[joint]
        with self._s.styled(visible="step", weight="medium"):
            for bar in (member for member in self._frame.at[joint] if member in self._shown):
                way, shown = bar.on(joint, bar.ways[0]), self._shown[bar]
                tail, tip = (at + way * where(test, _FAR, _NEAR) for test in (shown < 0, shown > 0))
                self._s.mark.arrow(tail, tip)

    def tabulate(self, sides: Mapping[Member, str]) -> None:
        s, diagram = self._s, self._diagram
        for bar, shown in self._shown.items():
            s.style(*diagram.sides_of(bar), when=shown > 0, **_PULLED)
            s.style(*diagram.sides_of(bar), when=shown < 0, **_PUSHED)
        rows = [(bar.name, sides[bar], self._shown[bar]) for bar in self._frame.bars]
        columns = [_BAR(), _SIDES(), f"N ({diagram.unit})"]
        for start in range(0, len(rows), _MOST_ROWS):
            s.mark.table(columns, rows[start : start + _MOST_ROWS], _TABLE())
        s.warn_if(total(map(abs, self.found.values())) > self._loads * _MILLION * len(rows), _NEARLY_LOOSE())
