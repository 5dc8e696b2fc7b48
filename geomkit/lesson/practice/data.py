"""The tasks of a plate's sketches, and what they are picked from, as the page's data."""

from collections.abc import Mapping, Sequence
from itertools import chain

from geomkit.drawing.layout.sheets import ShownStep
from geomkit.geometry.shapes import Point, Round, Straight, Vector
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.practice.picks import Anchor, Drawing, Guide, Pick, Size
from geomkit.lesson.practice.strokes import Aim
from geomkit.lesson.practice.tasks import Practice, Task
from geomkit.lesson.words import Words
from geomkit.record.items import Entry
from geomkit.record.working import Line


class PracticeData:
    """`objects` and `lines` give the places of the entries and the lines that the lesson has."""

    def __init__(self, nodes: Nodes, objects: Mapping[Entry, int], lines: Mapping[Line, int]) -> None:
        self._nodes, self._objects, self._lines = nodes, objects, lines
        self._places: dict[Anchor | Guide, int] = {}
        self.data: Json = {"anchors": [], "guides": [], "tasks": []}

    def add(self, sketch: int, words: Words, steps: Sequence[tuple[int, ShownStep, Sequence[Line]]]) -> None:
        """One sketch's steps, each with its place in the lesson and its lines. A whole sketch is at 0."""
        scene, notation = steps[0][1].scene, steps[0][1].notation()
        practice = Practice(scene.record, notation, self._objects)
        found = [
            (place, practice.tasks(step.step.number if place else 0, step.moves, lines))
            for place, step, lines in steps
        ]
        if not any(task.role == "asked" for _, tasks in found for task in tasks):
            return
        self._offer(practice.drawing, sketch, words)
        for place, tasks in found:
            places = {task.place: at for at, task in enumerate(tasks, len(self.data["tasks"]))}
            self.data["tasks"] += [
                {"step": place, "sketch": sketch, "needs": sorted(map(places.__getitem__, task.needs))}
                | self._task(task, words)
                for task in tasks
            ]

    def _offer(self, drawing: Drawing, sketch: int, words: Words) -> None:
        place = self._nodes.place
        things: list[Anchor | Guide] = [*chain(*drawing.anchors.values()), *drawing.guides.values()]
        for thing in things:
            listed = self.data["anchors" if isinstance(thing, Anchor) else "guides"]
            self._places[thing], shape = len(listed), thing.entry.value
            is_bare = isinstance(thing, Anchor) and thing.is_bare
            made = {"object": -1 if is_bare else self._objects[thing.entry], "name": words.rich(thing.name)}
            made |= {"sketch": sketch, "diagram": thing.entry.diagram}
            if isinstance(thing, Anchor):
                made["at"] = place(thing.point)
            elif thing.direction:
                made |= {"at": place(thing.start), "along": place(thing.direction)}
            elif isinstance(shape, Round):
                made |= {"at": place(shape.centre), "radius": self._nodes(shape.radius)}
            listed.append(made)

    def _task(self, task: Task, words: Words) -> Json:
        objects = [self._objects[entry] for entry in task.entries if entry in self._objects]
        made: Json = {"role": task.role, "objects": objects}
        if task.finds:
            made["finds"] = self._places[task.finds]
        if task.role == "given":
            return made | {"waits": task.waits}
        made |= {"goal": words.rich(task.goal), "diagram": task.diagram}
        if task.line:
            return made | {"line": self._lines[task.line]}
        stroke = task.stroke
        made |= {"move": task.move, "choices": list(map(self._nodes.place, (stroke or task).choices))}
        if not stroke:
            curves = (task.entries[0].arguments[key] for key in "ab")
            return made | {"curves": [self._aim(aim) for aim in map(_whole, curves) if aim]}
        picks = [self._pick(pick, words) for pick in stroke.picks]
        return made | {"stroke": {"mode": stroke.mode, "picks": picks, "aim": self._aim(stroke.aim)}}

    def _pick(self, pick: Pick, words: Words) -> Json:
        match pick:
            case Size():
                return {
                    "size": self._nodes(pick.value),
                    "name": words.rich(pick.name),
                    "angle": pick.is_angle,
                }
            case Guide():
                return {"guide": self._places[pick]}
            case Anchor():
                return {"anchors": [self._places[pick]]}
            case int():
                return {"axis": pick}
        return {"anchors": [self._places[anchor] for anchor in pick]}

    def _aim(self, aim: Aim) -> Json:
        def placed(pair: Point | Vector | None) -> Json:
            return pair and self._nodes.place(pair)

        return {
            "kind": aim.kind,
            "points": list(map(placed, aim.points)),
            "line": aim.line and [placed(aim.line[0]), placed(aim.line[1])],
            "way": placed(aim.way),
            "sizes": self._nodes.place(aim.sizes),
        } | ({"result": [placed(aim.result[0]), placed(aim.result[1])]} if aim.result else {})


def _whole(curve: object) -> Aim | None:
    if isinstance(curve, Straight):
        return Aim("line", line=(curve.start, curve.direction))
    return Aim("circle", (curve.centre,), sizes=(curve.radius,)) if isinstance(curve, Round) else None
