"""A beam's reactions, from its funicular polygon."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations
from typing import NamedTuple

from geomkit import Couple, Force, Real, Vector, number
from geomkit.mechanics.beams.crosswise import weights_of
from geomkit.mechanics.beams.polygon import Polygon
from geomkit.mechanics.beams.span import Span
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.answers import MEASURE, Answers
from geomkit.mechanics.bodies.holding import require_held
from geomkit.mechanics.bodies.loading import Action, as_actions, sum_of_forces
from geomkit.mechanics.bodies.rigid import find_reactions
from geomkit.mechanics.present import present_value
from geomkit.mechanics.supports import Clamp, Load, Roller, Spread, Support
from geomkit.text.phrase import Phrase

_WHY_MEASURE = Phrase(
    "The load line gives each reaction's part across the beam. A roller's reaction keeps to its normal, and "
    "the pin or the clamp takes all that is left along the beam."
)
_SPREAD = Phrase("the spread load")


class Held(NamedTuple):
    reactions: tuple[Action, ...]
    measured: Sequence[Action]  # the same, with the components that were measured
    polygon: Polygon
    bottom: Real  # the height at which the polygon ends


def hold(board: Board, span: Span, loads: Sequence[Load], supports: Sequence[Support], top: Real) -> Held:
    """Rules the polygon under the height `top`, and finds the reactions."""
    if len(supports) == 3:
        return _on_rollers(board, span, loads, supports, top)
    require_held(board, supports)
    answers = Answers(board, supports, board.force_unit(loads), "pole")
    ordered = sorted(supports, key=lambda support: present_value(span.x_of(support.point)))
    polygon, bottom = _ruled(answers, span, loads, ordered, top)
    line = polygon.line
    if isinstance(ordered[0], Clamp):
        gap, sides = polygon.open_gap(), [(line.last, line.first)]
    else:
        corner = polygon.close()
        sides = [(corner, line.first), (line.last, corner)]
    actions = as_actions([_on_axis(span, load) for load in loads])
    with board.s.step(MEASURE(), why=_WHY_MEASURE()):
        lifts = {
            support: (head - tail).dot(span.up) for support, (tail, head) in zip(ordered, sides, strict=True)
        }
        vectors = _whole(span, lifts, sum_of_forces(actions))
        for row, (support, (tail, head)) in enumerate(zip(ordered, sides, strict=True)):
            label = answers.label(support)
            side = answers.side(label, tail, head, polygon.aside(row), sized=False)
            board.s.style(side, when=vectors[support].dot(span.along) != 0, label=f"{label}'")
        for support in supports:
            answers.force(support, vectors[support])
            board.s.mark.remark(
                answers.label(support), value=answers.force_at(support).size, unit=answers.unit
            )
        if isinstance(ordered[0], Clamp):
            couple = span.turning(polygon.distance * gap)
            answers.couple(ordered[0], couple, "M_R")  # M_A is a bending moment
            board.s.mark.remark("M_R", value=couple, unit=board.moment_unit(answers.unit))
        labels = [_SPREAD() if isinstance(load, Spread) else board.s.label_of(load) for load in loads]
        answers.claim_balance(actions, lambda point: span.at(span.x_of(point)), labels)
    couples = [reaction for reaction in answers.reactions if isinstance(reaction, Couple)]
    measured = [Force(support.point, vector, number(1)) for support, vector in vectors.items()]
    return Held(answers.reactions, [*measured, *couples], polygon, bottom)


def _ruled(
    answers: Answers, span: Span, loads: Sequence[Load], supports: Sequence[Support], top: Real
) -> tuple[Polygon, Real]:
    polygon = Polygon(answers, span, weights_of(span, loads), [support.point for support in supports])
    polygon.find_loads()
    polygon.rule_rays()
    return polygon, polygon.rule_strings(top)


def _whole(span: Span, lifts: dict[Support, Real], load: Vector) -> dict[Support, Vector]:
    """Each reaction, from its part across the beam."""
    vectors = {
        s: s.normal * (lift / s.normal.dot(span.up)) for s, lift in lifts.items() if isinstance(s, Roller)
    }
    thrust = sum(vectors.values(), load).dot(span.along)
    return {
        s: vectors[s] if s in vectors else span.up * lift - span.along * thrust for s, lift in lifts.items()
    }


def _on_axis(span: Span, load: Load) -> Load:
    """At the foot of its point, which floats may have put a hair off the beam."""
    if isinstance(load, Spread):
        return Spread(span.at(span.x_of(load.start)), span.at(span.x_of(load.end)), load.intensity)
    return replace(load, point=span.at(span.x_of(load.point)))


def _on_rollers(
    board: Board, span: Span, loads: Sequence[Load], supports: Sequence[Support], top: Real
) -> Held:
    """A polygon finds two unknowns. So Culmann's line comes first, and one reaction then counts as a load."""
    with board.s.styled(visible="steps"):
        reactions = find_reactions(board, loads, supports)
    one, other, known = max(
        permutations(range(3)),
        key=lambda order: present_value(
            span.x_of(supports[order[1]].point) - span.x_of(supports[order[0]].point)
        ),
    )
    answers = Answers(board, supports, board.force_unit(loads), "pole")
    polygon, bottom = _ruled(answers, span, [*loads, reactions[known]], [supports[one], supports[other]], top)
    polygon.close()
    return Held(reactions, reactions, polygon, bottom)
