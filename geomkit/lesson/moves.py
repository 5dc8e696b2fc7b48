"""A step's moves for the page. See StepMove in web/moves.d.ts."""

from collections.abc import Iterator, Mapping

from geomkit.drawing.layout.sheets import ShownStep
from geomkit.geometry.shapes import Point, Segment
from geomkit.lesson.move_words import move_words
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.words import Words
from geomkit.record.items import Entry
from geomkit.record.moves import Move


def moves_data(step: ShownStep, words: Words, nodes: Nodes, objects: Mapping[Entry, int]) -> list[Json]:
    return [
        move_words(move, words)
        | {
            "objects": [objects[entry] for entry in move.made if entry in objects],
            "diagram": (move.stroke or move.made[0]).diagram,
            "action": [nodes.place(point) for point in _action(move, step)],
            "routed": len(move.route),
        }
        for move in step.moves
    ]


def _action(move: Move, step: ShownStep) -> Iterator[Point]:
    """The points that the hand goes to. A picture has none."""
    if not (stroke := move.stroke):
        return
    yield from move.route
    for point in () if move.route else stroke.arguments.values():
        if (
            isinstance(point, Point)
            and (step.scene.record.entry_of(point) or stroke).diagram == stroke.diagram
        ):
            yield point
    if isinstance(stroke.value, Segment):
        yield from (stroke.value.start, stroke.value.end)
    yield from (entry.value for entry in move.made if isinstance(entry.value, Point))
