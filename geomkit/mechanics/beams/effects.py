"""The steps that read the shear and the bending moment off the construction, and draw their diagrams."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from geomkit import Couple, Force, Point, Real, equal, where
from geomkit.mechanics.beams.diagrams import Diagram, draw_verticals, edge
from geomkit.mechanics.beams.polygon import Polygon
from geomkit.mechanics.beams.sections import Bay, Section, bays_of, by_statics
from geomkit.mechanics.beams.span import Span, Station
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.live import ZERO, flag
from geomkit.mechanics.supports import Load, Spread
from geomkit.text.phrase import Phrase

_SHEAR = Phrase("Carry the forces over from the load line, to draw the shear diagram.")
_WHY_SHEAR = Phrase(
    "The shear at a section is the sum of the forces before it, upward positive. It jumps at a force, and "
    "slopes under a spread load."
)
_INTERCEPTS = Phrase("Measure the intercepts y of the funicular polygon, and multiply them by H.")
_WHY_INTERCEPTS = Phrase(
    "The two strings at a section carry all the forces before it. Each has the part H along the beam, and "
    "they are y apart, so their moment is H·y. Under a spread load a parabola, which touches the strings, "
    "takes their place."
)
_MOMENT = Phrase("Draw the bending moment diagram, and find the greatest moment.")
_WHY_MOMENT = Phrase(
    "It is the tinted figure, set on a straight base with sagging upward. The shear is its slope, so its "
    "peaks are where the shear passes through zero, or at a couple or a clamp."
)
_SHEAR_DIAGRAM = Phrase("shear diagram")
_MOMENT_DIAGRAM = Phrase("bending moment diagram")
_BEFORE = Phrase("just before {point}")
_AFTER = Phrase("just after {point}")
_GREATEST = Phrase("bending moment of the greatest size")
_WHERE = Phrase("its distance from {point}")
_SHEAR_AGREES = Phrase("{symbol} balances the forces beyond its section")
_MOMENT_AGREES = Phrase("{symbol} balances the moments beyond its section")

_GAP = 0.15  # between two diagrams, as a share of the beam's length
_BESIDE = 0.1  # a value as near as this share to the greatest, in place and in size, leaves its room to it


class Greatest(NamedTuple):
    moment: Real
    x: Real
    is_after: Real  # 1 or 0: which side of a jump


class Effects:
    """Each public method is one step. `acting` are the loads and the reactions."""

    def __init__(self, board: Board, span: Span, polygon: Polygon, acting: Sequence[Load], unit: str) -> None:
        self._board, self._span, self._polygon, self._acting, self._unit = board, span, polygon, acting, unit
        self.reading = polygon.reading()
        self._bays = bays_of(span, self.reading)
        self._is_curved = any(isinstance(load, Spread) for load in acting)

    def measure_intercepts(self) -> None:
        board, s, span, reading = self._board, self._board.s, self._span, self.reading
        with s.step(_INTERCEPTS(), why=_WHY_INTERCEPTS()):
            outline = edge(board, self._bays, self._on_polygon, self._is_curved, is_drawn=True)
            base = [self._on_base(bay, share) for bay in self._bays for share in (ZERO, ZERO + 1)]
            with s.styled(fill="blue", weight="none"):
                s.region(*outline, *reversed(base))
            for name, at, about in self._sections(Couple):
                intercept = board.measure(f"y_{name}", reading.intercept(at), board.length_unit, about)
                top = self._polygon.base_height(at)
                with s.styled(label=f"y_{name}", role="result", visible="step"):
                    s.segment(span.at(at.x, top - intercept), span.at(at.x, top))
                moment = reading.pole_distance * intercept
                board.calculate(f"M_{name}", moment, board.moment_unit(self._unit))
                s.claim(
                    _MOMENT_AGREES(symbol=f"M_{name}"), equal(moment, by_statics(span, self._acting, at)[1])
                )

    def draw_shear(self, top: Real) -> Real:
        """Under the height `top`. Returns the height at which it ends."""
        board, s, span, bays = self._board, self._board.s, self._span, self._bays
        diagram = Diagram(
            board, span, top - span.length * _GAP, [shear for bay in bays for shear in bay.shears]
        )
        with s.step(_SHEAR(), why=_WHY_SHEAR()):
            draw_verticals(board, span, ZERO, diagram.bottom)
            corners = [
                diagram.at(*corner) for bay in bays for corner in zip(bay[:2], bay.shears, strict=True)
            ]
            diagram.draw(corners, "V", self._unit, "green", _SHEAR_DIAGRAM())
            written = ZERO  # the last value so far, which needn't be said again
            for start, end, (first, last), _ in bays:
                is_new = (end - start) * abs(first - written)
                diagram.write((start + end) / 2, first, is_new * flag(first == last))
                if self._is_curved:
                    diagram.write(start, first, is_new * abs(last - first), lean=1)
                    diagram.write(end, last, (end - start) * abs(last - first), lean=-1)
                written = where(end > start, last, written)
            for name, at, about in self._sections(Force):
                shear = board.measure(f"V_{name}", self.reading.shear(at), self._unit, about)
                s.claim(
                    _SHEAR_AGREES(symbol=f"V_{name}"), equal(shear, by_statics(span, self._acting, at)[0])
                )
        return diagram.bottom

    def draw_moment(self, top: Real) -> Greatest:
        board, s, span, bays = self._board, self._board.s, self._span, self._bays
        peaks, unit = list(self._peaks()), board.moment_unit(self._unit)
        diagram = Diagram(board, span, top - span.length * _GAP, [peak.moment for peak in peaks])
        best = peaks[0]
        for peak in peaks[1:]:
            is_greater = abs(peak.moment) > abs(best.moment)
            best = Greatest(*(where(is_greater, new, old) for new, old in zip(peak, best, strict=True)))

        def on_curve(bay: Bay, share: Real) -> Point:
            return diagram.at(_within(bay, share), bay.moment_at(share))

        with s.step(_MOMENT(), why=_WHY_MOMENT()):
            with s.styled(role="construction"):  # ordinates, which leave the room outside for the values
                for _, x, _ in span.stations[1:-1]:
                    s.segment(diagram.at(x, ZERO), diagram.at(x, self.reading.moment(Section(x))))
            diagram.draw(edge(board, bays, on_curve, self._is_curved), "M", unit, "blue", _MOMENT_DIAGRAM())
            for earlier, peak in zip([None, *peaks], peaks, strict=False):
                is_new = _apart(peak, best) * (_apart(peak, earlier) if earlier else 1)
                is_crowded = flag(abs(peak.x - best.x) < span.length * _BESIDE) * flag(
                    abs(peak.moment - best.moment) < abs(best.moment) * _BESIDE
                )
                diagram.write(peak.x, peak.moment, is_new * (1 - is_crowded))
            board.measure("M_max", best.moment, unit, _GREATEST())
            board.measure("x_max", best.x, board.length_unit, _WHERE(point=span.names["start"]))
            with s.styled(role="result", colour="red"):
                s.segment(diagram.at(best.x, ZERO), diagram.at(best.x, best.moment))
            diagram.write(best.x, best.moment, ZERO + 1, "M_max")
            before, after = (
                by_statics(span, self._acting, Section(best.x, side))[1] for side in (False, True)
            )
            s.claim(
                _MOMENT_AGREES(symbol="M_max"), equal(best.moment, where(best.is_after > 0, after, before))
            )
        return best

    def _peaks(self) -> Iterator[Greatest]:
        """Each place where the moment may be greatest, in order."""
        for bay in self._bays:
            yield Greatest(bay.moments[0], bay.start, ZERO + 1)
            if self._is_curved:
                x, moment = bay.peak
                yield Greatest(moment, x, ZERO + 1)
            yield Greatest(bay.moments[1], bay.end, ZERO)

    def _sections(self, jump: type[Force | Couple]) -> Iterator[tuple[str, Section, str]]:
        """One at each station, and two where a load of this kind makes a jump. The second has a prime."""
        span = self._span
        jumps = {id(span.x_of(load.point)) for load in self._acting if isinstance(load, jump)}
        for _, x, name in filter(_is_named, span.stations):
            before, after = Section(x, False), Section(x)
            if x is ZERO or x is span.length:
                if jump is Force or id(x) in jumps:
                    yield (
                        (name, after, _AFTER(point=name))
                        if x is ZERO
                        else (name, before, _BEFORE(point=name))
                    )
            elif id(x) in jumps:
                yield name, before, _BEFORE(point=name)
                yield f"{name}'", after, _AFTER(point=name)
            else:
                yield name, after, ""

    def _on_base(self, bay: Bay, share: Real) -> Point:
        x = _within(bay, share)
        return self._span.at(x, self._base(bay, share))

    def _on_polygon(self, bay: Bay, share: Real) -> Point:
        depth = bay.moment_at(share) / self.reading.pole_distance
        return self._span.at(_within(bay, share), self._base(bay, share) - depth)

    def _base(self, bay: Bay, share: Real) -> Real:
        first, last = map(self._polygon.base_height, (Section(bay.start), Section(bay.end, is_after=False)))
        return first + (last - first) * share


def _within(bay: Bay, share: Real) -> Real:
    return bay.start + (bay.end - bay.start) * share


def _apart(one: Greatest, other: Greatest) -> Real:
    return flag(abs(one.x - other.x) + abs(one.moment - other.moment) > 0)


def _is_named(station: Station) -> bool:
    return bool(station.name)
