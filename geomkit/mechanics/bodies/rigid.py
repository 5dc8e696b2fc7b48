"""The reactions of one rigid body: on a pin and a roller, on three rollers, or in a clamp."""

from collections.abc import Sequence
from itertools import permutations

from geomkit import Point
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.answers import MEASURE, WHY_MEASURE, Answers
from geomkit.mechanics.bodies.closing import line_through, rule_polygon, share
from geomkit.mechanics.bodies.holding import check_held, require_held
from geomkit.mechanics.bodies.live import or_else
from geomkit.mechanics.bodies.loading import Action, along, concentrate, unused
from geomkit.mechanics.present import present_place, present_sign
from geomkit.mechanics.supports import Clamp, Load, Pin, Roller, Support
from geomkit.text.phrase import Phrase

_PAIR = Phrase("Find {point}, where the lines of the reactions at {first} and {second} meet.")
_WHY_PAIR = Phrase("These two reactions add up to one force through {point}, as if the body had a pin there.")
_PAIR_PARALLEL = Phrase("the reactions at {first} and {second} have become parallel: state the problem anew")
_RESOLVE = Phrase("Resolve the force at {point} along the reactions at {first} and {second}.")
_WHY_RESOLVE = Phrase(
    "Its line is Culmann's line: along it these two reactions balance all the other forces."
)
_CULMANN = Phrase("Culmann line")
_ARM = Phrase("Measure how far the last string passes from {point}.")
_WHY_ARM = Phrase(
    "The polygon began at {point}. So the loads' moment about it is that of the force in the last string, "
    "which is the last ray."
)
_ARM_IS = Phrase("arm of the last string")
_PULL_IS = Phrase("force in the last string")


def find_reactions(board: Board, loads: Sequence[Load], supports: Sequence[Support]) -> tuple[Action, ...]:
    """Adds the steps that find the reactions, and returns them in the order of the supports.

    Call it outside a step. Inside `s.styled(visible="steps")`, only the reactions are on the plate.
    """
    check_held(board, supports)
    answers = Answers(board, supports, board.force_unit(loads))
    require_held(board, supports)
    (actions,) = concentrate(board, [loads], answers.unit)
    rollers = [support for support in supports if isinstance(support, Roller)]
    match [support for support in supports if not isinstance(support, Roller)]:
        case [Clamp() as clamp]:
            _in_clamp(answers, actions, clamp)
        case [Pin() as pin]:
            _on_pin_and_roller(answers, actions, pin, rollers[0])
        case _:
            _on_rollers(answers, actions, rollers)
    return answers.reactions


def _on_pin_and_roller(answers: Answers, loads: Sequence[Action], pin: Pin, roller: Roller) -> None:
    first, last, corner, aside = share(answers, loads, pin.point, roller.point, roller.normal)
    with answers.board.s.step(MEASURE(), why=WHY_MEASURE()):
        answers.measure(roller, last, corner, aside)
        answers.measure(pin, corner, first, aside)
        answers.claim_balance(loads)


def _on_rollers(answers: Answers, loads: Sequence[Action], rollers: Sequence[Roller]) -> None:
    board, s = answers.board, answers.board.s
    one, other, third = min(permutations(rollers), key=_remoteness)
    label = unused(board, "K", "L", "N")
    names = {"first": board.name(one.point), "second": board.name(other.point)}
    with s.step(_PAIR(point=label, **names), why=_WHY_PAIR(point=label)):
        s.require(one.normal.cross(other.normal) != 0, _PAIR_PARALLEL(**names))
        lines = [line_through(answers, roller.point, roller.normal) for roller in (one, other)]
        with board.label(label):
            pivot = s.meet(None, *lines)
    first, last, corner, _ = share(answers, loads, pivot, third.point, third.normal)
    with s.step(_RESOLVE(point=label, **names), why=_WHY_RESOLVE()):
        with s.styled(role="outline", colour="green", dash="chain", legend=_CULMANN()):
            with answers.forces():
                s.segment(corner, first)
            s.parallel(pivot, or_else(first - corner, third.point - pivot))
        with answers.forces():
            with s.styled(role="construction"):
                rails = s.parallel(corner, one.normal), s.parallel(first, other.normal)
            with board.label(unused(board, "b", "c", "d")):
                between = s.meet(None, *rails)
    with s.step(MEASURE(), why=WHY_MEASURE()):
        answers.measure(third, last, corner)
        answers.measure(one, corner, between)
        answers.measure(other, between, first)
        answers.claim_balance(loads)


def _remoteness(rollers: tuple[Roller, ...]) -> float:
    """How far from the three rollers the lines of the first two meet."""
    one, other, _ = rollers
    if not present_sign(turn := one.normal.cross(other.normal)):
        return float("inf")
    crossing = one.point + one.normal * ((other.point - one.point).cross(other.normal) / turn)
    return sum(abs(present_place(crossing - roller.point)) for roller in rollers)


def _in_clamp(answers: Answers, loads: Sequence[Action], clamp: Clamp) -> None:
    board, s, at = answers.board, answers.board.s, clamp.point
    farthest: Point = max(
        (load.point for load in loads), key=lambda p: abs(present_place(p - at)), default=at
    )
    line, polygon = rule_polygon(answers, along(at, farthest, loads), at, None)
    with s.step(_ARM(point=board.name(at)), why=_WHY_ARM(point=board.name(at))):
        with board.label(answers.corner_label()):
            foot = s.foot(None, at, polygon.string)
        with s.styled(role="outline", colour="red", dash="dashed"):
            s.segment(at, foot)
        pulled = line.pole - line.last
        arm = board.measure("h", (foot - at).cross(pulled) / pulled.length, board.length_unit, _ARM_IS())
        pull = board.measure("S", pulled.length, answers.unit, _PULL_IS())
    with s.step(MEASURE(), why=WHY_MEASURE()):
        answers.measure(
            clamp, line.last, line.first, line.aside(line.corners[1 % len(line.corners)] - line.first)
        )
        answers.couple(clamp, pull * arm)
        answers.claim_balance(loads)
