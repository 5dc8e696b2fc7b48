"""Two bodies on two pins, which share a hinge: the funicular polygon through three points."""

from collections.abc import Sequence
from typing import NamedTuple

from geomkit import Force, Point, Real, Vector, equal
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.answers import MEASURE, WHY_MEASURE, Answers
from geomkit.mechanics.bodies.closing import close, share
from geomkit.mechanics.bodies.funicular import LAY_OFF, WHY_RAYS, Funicular, LoadLine
from geomkit.mechanics.bodies.holding import check_hinged, require_hinged
from geomkit.mechanics.bodies.live import NOTHING, RIGHT, UP, ZERO, chosen
from geomkit.mechanics.bodies.loading import Action, along, concentrate, sum_of_forces, unused
from geomkit.mechanics.supports import Load, Pin
from geomkit.text.phrase import Phrase

_UNLOADED = Phrase("Join {pin} to the hinge {hinge}.")
_WHY_UNLOADED = Phrase("A part with no load is held by two forces alone, so both act along {pin}{hinge}.")
_TRIAL = Phrase("Rule a trial polygon for the part {start}{end}, and close it.")
_WHY_TRIAL = Phrase(
    "The closing ray gives the reactions that this part would have on a pin at {start} and a roller at {end}."
)
_TRUE_POLE = Phrase("Find the true pole {pole}, by parallels to {first}{hinge} and {hinge}{second}.")
_WHY_TRUE_POLE = Phrase(
    "A part's true reactions differ from its trial ones only by a pair of forces along its chord. Only "
    "{pole} gives both parts the same force in the hinge."
)
_HINGE_FORCE = Phrase("force in the hinge {hinge}, on the part {pin}{hinge}")
_STRAYED = Phrase(
    "A load has passed the hinge. It keeps its place in the trial polygons, and the two parallels are moved "
    "to allow for its moment about the hinge."
)
_PART_MOMENT = Phrase("moment of the loads on the part {pin}{hinge} about {hinge}")
_NO_MOMENT = Phrase("The forces on the part {pin}{hinge} have no moment about the hinge")


class Strayed(NamedTuple):
    """What the first part carries beyond the loads that it was given, once some have passed the hinge."""

    force: Vector = NOTHING
    moment: Real = ZERO  # about the hinge


def find_hinged_reactions(
    board: Board,
    first_loads: Sequence[Load],
    second_loads: Sequence[Load],
    pins: Sequence[Pin],
    hinge: Point,
    *,
    strayed: Strayed | None = None,
    true_rays: bool = False,
) -> tuple[Force, Force]:
    """As `find_reactions`. The first loads act on the body of the first pin.

    One at the hinge may be in either list. `true_rays` rules those that a line of thrust is parallel to.
    """
    check_hinged(board, pins, hinge)
    answers = Answers(board, pins, board.force_unit([*first_loads, *second_loads]))
    s, (one, other) = board.s, pins
    require_hinged(board, one.point, hinge, other.point)
    near, far = concentrate(board, [first_loads, second_loads], answers.unit)
    if strayed is not None or (near and far):
        near, far = along(one.point, hinge, near), along(hinge, other.point, far)
        line, pole = _through_three_points(
            answers, (near, far), (one.point, hinge, other.point), strayed, true_rays
        )
        sides = {one: (pole, line.first), other: (line.last, pole)}
    else:
        loaded, unloaded = (other, one) if far else (one, other)
        sides = _with_one_unloaded(answers, near or far, loaded, unloaded, hinge)
    strayed, names = strayed or Strayed(), {"pin": board.name(one.point), "hinge": board.name(hinge)}
    with s.step(MEASURE(), why=WHY_MEASURE()):
        for pin in pins:
            answers.measure(pin, *sides[pin])
        reaction = answers.vectors[one]
        in_hinge = -(reaction + sum_of_forces(near) + strayed.force)
        answers.components(f"R_{names['hinge']}", in_hinge, _HINGE_FORCE(**names))
        if near and far:
            pole = sides[one][0]
            answers.side(f"R_{names['hinge']}", pole - in_hinge, pole)
        answers.claim_balance([*near, *far])
        moment = answers.moment_of(near, hinge, names["hinge"], _PART_MOMENT(**names), more=strayed.moment)
        s.claim(_NO_MOMENT(**names), equal(moment, reaction.cross(one.point - hinge)))
    return answers.force_at(one), answers.force_at(other)


def _with_one_unloaded(
    answers: Answers, loads: Sequence[Action], loaded: Pin, unloaded: Pin, hinge: Point
) -> dict[Pin, tuple[Point, Point]]:
    board, s = answers.board, answers.board.s
    names = {"pin": board.name(unloaded.point), "hinge": board.name(hinge)}
    with s.step(_UNLOADED(**names), why=_WHY_UNLOADED(**names)), s.styled(role="centre"):
        chord = s.segment(unloaded.point, hinge)
    first, last, corner, _ = share(answers, loads, loaded.point, unloaded.point, chord.direction)
    return {unloaded: (last, corner), loaded: (corner, first)}


def _through_three_points(
    answers: Answers,
    parts: tuple[Sequence[Action], Sequence[Action]],
    points: tuple[Point, Point, Point],
    strayed: Strayed | None,
    true_rays: bool,
) -> tuple[LoadLine, Point]:
    board, s, loads = answers.board, answers.board.s, [*parts[0], *parts[1]]
    chords = [(points[0], points[1]), (points[1], points[2])]
    # The trial rollers may have any direction but that of the chord.
    ways = [chosen((end - start).x != 0, UP, RIGHT) for start, end in chords]
    split, trial = sum(isinstance(load, Force) for load in parts[0]), unused(board, "O", "P")
    with s.step(LAY_OFF(pole=trial), why=WHY_RAYS()):
        line = LoadLine(answers, forces := [load for load in loads if isinstance(load, Force)])
        line.rule_rays(line.place_pole(loads, points[0], [(split, ways[0]), (len(forces), ways[1])]), trial)
    corners = []
    for part, (start, end), way, ray, sense in zip(parts, chords, ways, (0, split), (1, -1), strict=True):
        corner = line.corners[ray]
        if part:
            names = {"start": board.name(start), "end": board.name(end)}
            with s.step(_TRIAL(**names), why=_WHY_TRIAL(**names)):
                polygon = Funicular(line, start, ray)
                polygon.through(part)
                corner = close(line, polygon, start, end, way)
        if strayed is not None:
            corner = corner - way * (sense * strayed.moment / (end - start).cross(way))
        corners.append(corner)
    pole = unused(board, f"{trial}'")
    names = dict(zip(("first", "hinge", "second"), map(board.name, points), strict=True))
    with s.step(_TRUE_POLE(pole=pole, **names), why=_WHY_TRUE_POLE(pole=pole)):
        with s.styled(role="centre", colour="green"):
            drawn = [s.segment(*chord) for chord in chords]
            with answers.forces():
                rails = [s.parallel(corner, chord) for corner, chord in zip(corners, drawn, strict=True)]
        with answers.forces(), board.label(pole):
            found = s.meet(None, *rails)
        with answers.forces(), s.styled(weight="thin", colour="red"):
            for corner in line.corners[1:-1] if true_rays else ():
                s.segment(found, corner)
        if strayed is not None:
            s.style(s.mark.remark(_STRAYED()), when=strayed.moment == 0, visible=False)
    return line, found
