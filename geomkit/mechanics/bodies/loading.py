"""Loads as a construction needs them: labelled, and with each spread load replaced by its resultant."""

from collections.abc import Sequence

from geomkit import Couple, Force, Point, Real, Vector, distance, sign, where
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.live import DOWN, NOTHING, RIGHT, greatest, or_one, total
from geomkit.mechanics.present import present_place
from geomkit.mechanics.supports import Load, Spread
from geomkit.text.phrase import Phrase

_REPLACE = Phrase("Replace each spread load by its resultant.")
_WHY_REPLACE = Phrase("On a rigid body, a uniform load acts as its whole weight would at its middle.")
_RESULTANT = Phrase("resultant of the spread load")

Action = Force | Couple
_ARROWS = 24  # of a spread load that is as long as the body


def weight_of(spread: Spread) -> Force:
    """Its resultant, which isn't recorded."""
    middle = spread.start + (spread.end - spread.start) / 2
    return Force(middle, DOWN, spread.intensity * distance(spread.start, spread.end))


def as_actions(loads: Sequence[Load]) -> list[Action]:
    return [weight_of(load) if isinstance(load, Spread) else load for load in loads]


def sum_of_forces(actions: Sequence[Action]) -> Vector:
    return sum((action.vector for action in actions if isinstance(action, Force)), NOTHING)


def moment_about(centre: Point, actions: Sequence[Action]) -> Real:
    return total(action.moment_about(centre) for action in actions)


def unused(board: Board, *preferred: str) -> str:
    """A label that isn't the name of anything in the sketch, such as a load or an input."""
    while (label := board.free_letter(*preferred)) in board.s:
        pass
    return label


def numbered(board: Board, letter: str, count: int) -> list[str]:
    """Free labels for so many things: the bare letter for one, or else the letter with numbers."""
    return [unused(board, letter if count == 1 else f"{letter}_{i + 1}") for i in range(count)]


def label_loads(board: Board, loads: Sequence[Load]) -> None:
    """Gives a label to each force or couple that has none, so that the steps can name it."""
    s = board.s
    placed = [load for load in loads if not isinstance(load, Spread)]
    taken = set(map(s.label_of, placed))
    for kind, letter in ((Force, "F"), (Couple, "M")):
        bare = [load for load in placed if isinstance(load, kind) and not s.label_of(load)]
        free = (label for i in range(len(loads)) if (label := f"{letter}_{i + 1}") not in taken)
        for load in bare:
            s.style(load, label=next(free))


def draw_spreads(board: Board, spreads: Sequence[Spread], size: Real, force_unit: str) -> None:
    """Rows of arrows, higher for a greater intensity. `size` is the body's."""
    if not spreads:
        return
    heaviest = or_one(greatest(abs(spread.intensity) for spread in spreads))
    unit = f"{force_unit}/{board.length_unit}" if board.length_unit else ""
    labels = [f"q_{i + 1}" for i in range(len(spreads))] if spreads[1:] else ["q"]
    drawn: list[tuple[Spread, Real]] = []
    for spread, label in zip(spreads, labels, strict=True):
        q, along = spread.intensity, spread.end - spread.start
        floor = greatest([0 * size, *(top for below, top in drawn if _overlap(below, spread))])
        height = size * (abs(q) / heaviest + 1) / 36
        gaps = max(2, round(_ARROWS * abs(present_place(along)) / float(size.digits(6))))
        heads = (
            spread.start + along * i / gaps - DOWN * (floor + where(q < 0, height, 0))
            for i in range(gaps + 1)
        )
        board.s.mark.load([(head, DOWN * (height * sign(q))) for head in heads])
        # The label keeps clear of the resultant at the middle, if the load is long enough for that.
        is_long = gaps > _ARROWS / 3
        top = spread.start + along / 2 - DOWN * (floor + height) + RIGHT * (size / 100 if is_long else 0)
        with board.s.styled(side="above right" if is_long else "above"):
            board.s.mark.text(top, label, value=abs(q), unit=unit)
        drawn.append((spread, floor + height))


def concentrate(board: Board, groups: Sequence[Sequence[Load]], unit: str) -> list[list[Action]]:
    """The same groups of loads with no spread ones. It takes a step if there are any."""
    s, spreads = board.s, [load for group in groups for load in group if isinstance(load, Spread)]
    weights: dict[Load, Force] = {}
    if spreads:
        with s.step(_REPLACE(), why=_WHY_REPLACE()):
            for spread, label in zip(spreads, numbered(board, "Q", len(spreads)), strict=True):
                weight = weight_of(spread)
                board.measure(f"l{label[1:]}", distance(spread.start, spread.end), board.length_unit)
                size = board.calculate(label, weight.size, unit, _RESULTANT())
                with s.styled(label=label, push=True, dash="dashed"):
                    weights[spread] = s.force(None, weight.point, size, DOWN)
    return [[weights[load] if isinstance(load, Spread) else load for load in group] for group in groups]


def along(start: Point, end: Point, actions: Sequence[Action]) -> list[Action]:
    """In the order in which they now stand from start to end. Any order gives the same reactions."""
    way = present_place(end - start)
    way = way.real if abs(way.real) > abs(way.imag) / 2 else way or 1
    return sorted(actions, key=lambda action: (present_place(action.point) / way).real)


def _overlap(first: Spread, second: Spread) -> bool:
    a, b, c, d = map(present_place, (first.start, first.end, second.start, second.end))
    return max(min(a.real, b.real), min(c.real, d.real)) < min(max(a.real, b.real), max(c.real, d.real))
