"""One laid-out plate as the page's data, which web/types.d.ts describes."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial

from geomkit import exact
from geomkit.drawing.canvas.scene import Scene, Thing, marks_among
from geomkit.drawing.charts.chart import Chart, draw_chart
from geomkit.drawing.instruments import tool_note
from geomkit.drawing.layout.panels import Panel
from geomkit.drawing.layout.plate import Layout
from geomkit.drawing.layout.sheets import ShownStep
from geomkit.drawing.layout.unit_note import unit_sentence
from geomkit.drawing.page import Page
from geomkit.drawing.views.viewport import Viewport
from geomkit.exact import Real
from geomkit.geometry.shapes import Point, find_all
from geomkit.lesson import views
from geomkit.lesson.conditions import Conditions
from geomkit.lesson.courses import Trials, pinned, trials
from geomkit.lesson.details import opens
from geomkit.lesson.inputs import described, in_order, sort_parameters
from geomkit.lesson.items import items
from geomkit.lesson.labels import Glyphs
from geomkit.lesson.lines import outside_steps
from geomkit.lesson.looks import dormant_things, looks_of
from geomkit.lesson.moves import moves_data
from geomkit.lesson.names import Names
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.origin import Origin
from geomkit.lesson.practice import PracticeData
from geomkit.lesson.sketch_data import SketchData
from geomkit.lesson.solvers import choose_stops, never_solved, solver_tables
from geomkit.lesson.words import Words
from geomkit.record.items import Calculated, Guard
from geomkit.record.marking import REMARK
from geomkit.record.marks import Mark
from geomkit.record.working import Line
from geomkit.text.lists import panel_letter
from geomkit.text.markup import as_elements
from geomkit.text.sentences.lesson import BUILT_ANEW, CODE_ONLY, NO_ROOM, NO_STATES
from geomkit.text.sentences.views import SOURCE, UNTITLED, WHY

_CHART_WIDTH = 140.0  # mm


class SceneData:
    """`glyphs` and `chart`, which keeps a page and gives its place, are shared by a lesson's scenes.

    `rebuilds` is as for `Conditions`. Another course of a `base` has only the inputs that it uses.
    """

    def __init__(
        self,
        layout: Layout,
        origin: Origin | None,
        rebuilds: bool,
        glyphs: Glyphs,
        chart: Callable[[Page], int],
        base: "SceneData | None" = None,
    ) -> None:
        self.layout, self.origin, self.glyphs, self.chart = layout, origin, glyphs, chart
        self.rebuilds = rebuilds
        self.scenes, self.edits = list(layout.scenes.values()), layout.composition.edits
        self.parameters, self.fixed = sort_parameters([scene.record for scene in self.scenes], origin)
        if base:
            only = base.nodes.used_inputs()
            self.parameters = {name: group for name, group in self.parameters.items() if name in only}
        settable = {exact.serial(p.node): name for name, group in self.parameters.items() for p in group}
        self.nodes: Nodes = Nodes(settable, base.nodes if base else None)
        names = {name for scene in self.scenes for name in scene.record.letters}
        self.words, hidden_steps = Words(self.nodes, names, self.edits), self.edits.hidden_steps
        self.sheets = [s for s in layout.steps if s.scene.record.steps and s.number not in hidden_steps]
        self.steps: dict[Scene, dict[int, int]] = {scene: {} for scene in self.scenes}
        for place, sheet in enumerate(self.sheets, 1):
            self.steps[sheet.scene][sheet.step.number] = place
        self._numbers = {scene: list(steps) for scene, steps in self.steps.items()}
        self._on_plate = {(s, t.entry.diagram) for s in self.scenes for t in s.things if t.on_plate}

        # The page has its own place for tables.
        pictures = [p for p in layout.panels() if not (isinstance(p, Panel) and p.is_only_words)]
        self.panels = pictures or layout.panels()
        self.drawn = {
            view: {t: drawn for t, drawn in views.drawn_in(view, panel).items() if t not in layout.hidden}
            for panel in self.panels
            if isinstance(panel, Panel)
            for view in (panel.main, *panel.details)
        }
        seen = {thing for drawn in self.drawn.values() for thing in drawn}
        self.things = [(scene, thing) for scene in self.scenes for thing in scene.things if thing in seen]
        present = {thing.entry for _, thing in self.things}
        self._add_dormant_things()
        self.objects = {thing.entry: place for place, (_, thing) in enumerate(self.things)}
        self.sketches: dict[Scene, SketchData] = {}
        for place, (scene, steps) in enumerate(self.steps.items()):
            conditions = Conditions(scene.record, rebuilds=rebuilds)
            drawn = Names(layout.notation(scene, present), self.objects)
            self.sketches[scene] = SketchData(
                scene, place, self.nodes, steps, self.objects, self.edits, conditions, drawn
            )
        self.choices = [choice for sketch in self.sketches.values() for choice in sketch.conditions.choices]
        self.guards = [choice for choice in self.choices if isinstance(choice.item, Guard)]

    def _add_dormant_things(self) -> None:
        """Each goes to the main views of its diagram, to wait for the values that show it."""
        for scene in self.scenes:
            for thing in dormant_things(scene):
                self.things.append((scene, thing))
                if marks_among([thing], REMARK):
                    continue  # it stands under the view
                for view, drawn in self.drawn.items():
                    window = view.window
                    if (
                        not view.detail
                        and window.scene is scene
                        and window.diagram.name == thing.entry.diagram
                    ):
                        drawn[thing] = views.unplaced(thing, view, self.edits)

    def data(self, states: int) -> Json:
        """`states` is how many the solvers may precompute."""
        made, origin = self._told(judged=True), self.origin
        inputs = self._inputs()
        for control in pinned(self.choices, inputs, self.nodes, self.parameters):
            control["fixed"] = {"why": BUILT_ANEW(), "settable": True}
        for control in pinned([] if self.rebuilds else self.guards, inputs, self.nodes, self.parameters):
            control["fixed"] = {"why": CODE_ONLY(), "settable": False}
        movable = [control for control in inputs if not control["fixed"]]
        choose_stops(self.nodes, movable, [*self._inked, *(choice.value for choice in self.choices)], states)
        for control in movable:
            if control["slider"][0] == control["slider"][1]:
                control["fixed"] = {"why": NO_ROOM(), "settable": False}
            elif control["stops"] == [control["start"]]:
                control["fixed"] = {"why": NO_STATES(), "settable": True}
        stops = trials(control for control in inputs if control["stops"] and not control["fixed"])
        made = self._finished(made, inputs, stops, {})
        for control in [] if self.rebuilds else never_solved(made["solvers"], inputs):
            control["fixed"] = {"why": NO_STATES(), "settable": False}
        return made | {
            "name": origin.name if origin else "default",
            "command": origin and {"words": origin.words(), "settings": origin.typed_settings()},
            "rebuilds": self.rebuilds,
            "fixed": self.fixed,
            "inputs": inputs,
        }

    def course_data(self, inputs: Sequence[Json], stops: Trials, starts: Mapping[str, float]) -> Json:
        """As another course of the scene that has these `inputs`, and that starts from `starts`.

        Here an input may follow the others by another formula, or have a value that can't be set.
        """
        made, own = self._told(judged=False), []
        found = {name: p for scene in self.scenes[::-1] for name, p in scene.record.parameters.items()}
        for control in inputs:
            changed: Json = {}
            if parameter := found.get(control["name"]):
                changed["ref"] = self.nodes(parameter.node)
                if parameter.name not in self.parameters:
                    changed["fixed"] = {"why": BUILT_ANEW(), "settable": True}
            own.append(control | changed)
        return self._finished(made, inputs, stops, starts) | {"inputs": own}

    def _told(self, *, judged: bool) -> Json:
        """All that the page shows. Listing it tells `nodes` which numbers, and so which inputs, are used."""
        composition, sketches = self.layout.composition, self.sketches.values()
        return {
            "title": self.words.as_worded(composition.title or self.words.reworded(UNTITLED())),
            "caption": [] if self.layout.look.bare else self.words.as_worded(composition.caption),
            "frozen": any(scene.record.frozen() for scene in self.scenes),
            "steps": [self._step(sheet) for sheet in self.sheets],
            "views": self._views(),
            "objects": [
                self.sketches[scene].thing(thing) | {"shown": self._shown(scene, thing)}
                for scene, thing in self.things
            ],
            "claims": [claim for sketch in sketches for claim in sketch.claims(judged=judged)],
            "results": self._results(),
            "tables": [
                self.sketches[scene].table(thing)
                for scene in self.scenes
                for thing in scene.tables
                if thing not in self.layout.hidden
            ],
            "lines": [self._line(*listed, judged=judged) for listed in self._lines],
            "practice": self._practice(),
            "checks": [check for sketch in sketches for check in sketch.checks()],
            "inspections": [self.nodes.test(t) for sketch in sketches for t in sketch.conditions.inspections],
        }

    def _results(self) -> list[Json]:
        """A method's key results lead. Failing those, the ones that aren't mere lines of the calculation."""
        results = [result for scene in self.scenes for result in scene.record.results.values()]
        names = [result.name for result in results]
        key = [name for name in (self.origin.key_results if self.origin else ()) if name in names]
        leading = key or [result.name for result in results if not isinstance(result, Calculated)] or names
        listed = (result for sketch in self.sketches.values() for result in sketch.results(set(leading)))
        ranks = {name: rank for rank, name in enumerate(key)}
        return sorted(listed, key=lambda result: (not result["leads"], ranks.get(result["name"], 0)))

    @cached_property
    def _lines(self) -> list[tuple[Line, ShownStep, int]]:
        """Each step's with its place, and with 0 for the finished figure those that no step has."""
        steps = enumerate(self.sheets, 1)
        lasts = {sheet.scene: sheet for sheet in self.layout.steps}.values()
        return [
            *((line, sheet, place) for place, sheet in steps for line in sheet.moves_of_lines),
            *((line, sheet, 0) for sheet in lasts for line in outside_steps(sheet.scene.record)),
        ]

    def _line(self, line: Line, sheet: ShownStep, place: int, *, judged: bool) -> Json:
        move = sheet.moves_of_lines[line] if place else None
        made = self.sketches[sheet.scene].line(line, sheet.notation(), place, judged=judged)
        return made | {"move": sheet.moves.index(move) + 1 if move else 0}

    def _practice(self) -> Json:
        """If no sketch has steps, each is practised whole."""
        made = PracticeData(self.nodes, self.objects, {line: at for at, (line, *_) in enumerate(self._lines)})
        lines = defaultdict[tuple[Scene, int], list[Line]](list)
        for line, sheet, place in self._lines:
            lines[sheet.scene, place].append(line)
        whole = [(0, sheet) for sheet in self.layout.steps if not sheet.scene.record.steps]
        sheets = list(enumerate(self.sheets, 1)) or whole
        for at, (scene, sketch) in enumerate(self.sketches.items()):
            if steps := [(place, s, lines[scene, place]) for place, s in sheets if s.scene is scene]:
                made.add(at, sketch.words, steps)
        return made.data

    def _finished(
        self, made: Json, inputs: Sequence[Json], stops: Trials, starts: Mapping[str, float]
    ) -> Json:
        order, nodes = [control["name"] for control in inputs], self.nodes
        free = {c["name"]: at for at, c in enumerate(inputs) if not (c["stops"] or c["fixed"])}
        for (scene, thing), written in zip(self.things, made["objects"], strict=True):
            pair = [free.get(name) for name in self._coordinates(scene, thing)]
            if pair and None not in pair:
                written["free"] = pair
        return made | {
            "solvers": solver_tables(nodes, order, self.parameters, stops, starts),
            "solvedInk": sorted({nodes(value) for value in self._inked if nodes.is_listed_as_solved(value)}),
            "nodes": nodes.finished(order),
        }

    @cached_property
    def _inked(self) -> list[Real]:
        shapes = (thing.shape for _, thing in self.things)
        return find_all(Real, tuple(shape.points if isinstance(shape, Mark) else shape for shape in shapes))

    def _step(self, sheet: ShownStep) -> Json:
        words, formula = self.sketches[sheet.scene].words.at(sheet.step.number), sheet.step.formula.rstrip()
        stop = "" if not formula else " " if formula.endswith(tuple(".!?…")) else ". "
        note = [*words.sentence(formula), stop, words.reworded(tool_note(sheet.scene, sheet.step))]
        caption = words.rich(words.text(sheet.caption))
        headed = ((WHY, sheet.step.why), (SOURCE, sheet.step.cites))
        reasons = [words.headed(heading(), text) for heading, text in headed if text]
        return {
            "number": sheet.number,
            "caption": caption,
            "reasons": reasons,
            "moves": moves_data(sheet, words, self.nodes, self.objects),
            "note": list(filter(None, note)),
        }

    def _shown(self, scene: Scene, thing: Thing) -> tuple[int, int, bool]:
        """The first and the last sheet that show it, and whether the finished figure does.

        A diagram that only the steps have, such as a force polygon, stays beside the finished figure.
        """
        steps, since, end = self.steps[scene], thing.entry.since, len(self.sheets)
        if thing.style.visible in ("step", "stage"):
            sheets = [steps[number] for number in range(since, int(thing.until) + 1) if number in steps]
            return min(sheets, default=end + 1), max(sheets, default=0), False
        numbers = self._numbers[scene]
        first = steps[numbers[at]] if (at := bisect_left(numbers, since)) < len(numbers) else end + 1
        if not numbers:
            first = 1 if thing.on_plate else end + 1
        elif since > len(scene.record.steps) == numbers[-1]:
            first = steps[numbers[-1]]
        return first, end, thing.on_plate or (scene, thing.entry.diagram) not in self._on_plate

    def _views(self) -> list[Json]:
        made: list[Json] = []
        for place, panel in enumerate(self.panels):
            letter = f"({panel_letter(chr(ord('a') + place % 26))})"
            if isinstance(panel, Panel):
                family = [panel.main, *panel.details]
                parents = {inner: at for at, view in enumerate(family, len(made)) for inner in view.details}
                for view in family:
                    parent = view.detail and parents[view.detail]
                    made.append(self._view(view, panel, letter) | {"parent": parent})
            else:
                made.append(self._chart(panel, letter))
        return made

    def _view(self, view: Viewport, panel: Panel, letter: str) -> Json:
        detail, window, scene = view.detail, view.window, panel.scene
        things = [] if detail else [thing for thing in panel.things if thing not in self.layout.hidden]
        dormant = [t for t in dormant_things(scene) if not detail and t.entry.diagram == window.diagram.name]
        title = as_elements(panel.words(panel.title)) or ([] if panel is self.panels[0] else [letter])
        if detail:
            asked = as_elements(panel.words(detail.title)) if detail.asked else []
            title = views.detail_title(detail.numeral, asked)
        steps = {thing.entry.step for thing in self.drawn[view]}
        sheets = [(at, self.sheets[at - 1]) for step, at in self.steps[scene].items() if step in steps]
        framed = dict.fromkeys(tuple(self.nodes.place(point)) for point in views.framed_points(view))
        return {
            "title": title,
            "letter": detail.numeral if detail else "",
            "sketch": self.scenes.index(scene),
            "diagram": window.diagram.name,
            "unit": window.diagram.unit if panel.subject.has_scale_bar else None,
            "window": views.window_of(view),
            "scale": window.scale,
            "frame": list(framed),
            "busy": [at for at, sheet in sheets if not detail or opens(sheet, detail, panel.things)],
            "items": [
                {"object": self.objects[thing.entry], **item}
                for thing, drawn in self.drawn[view].items()
                for item in items(drawn, view, self.edits, self.nodes, self.glyphs)
            ],
            "legend": views.legend(panel, [look for thing in things for look in looks_of(thing, scene)]),
            "remarks": [
                *(
                    self._remark(scene, thing, mark)
                    for thing, mark in marks_among([*things, *dormant], REMARK)
                ),
                *(
                    self.sketches[scene].note(thing, words) | {"shown": self._shown(scene, thing)}
                    for thing, drawn in self.drawn[view].items()
                    if (words := unit_sentence(drawn.ink.groups))
                ),
            ],
            "chart": None,
        }

    def _remark(self, scene: Scene, thing: Thing, mark: Mark) -> Json:
        """With the tests that show it, if its style follows a sign."""
        when = [
            list(map(self.nodes.test, tests)) for sets in looks_of(thing, scene).values() for tests in sets
        ]
        told = self.sketches[scene].remark(thing, mark) | {"shown": self._shown(scene, thing)}
        return told | ({"when": when} if any(when) else {})

    def _chart(self, chart: Chart, letter: str) -> Json:
        groups, height = draw_chart(chart, _CHART_WIDTH, self.layout.look)
        title = self.words.reworded(chart.title)
        return {
            **{key: [] for key in ("frame", "busy", "items", "remarks")},
            "legend": views.chart_legend(chart, _CHART_WIDTH, self.layout.look),
            "letter": "",
            "sketch": -1,
            "diagram": "",
            "unit": None,
            "scale": 1,
            "parent": None,
            "title": self.words.as_worded(title) or ([letter] if self.panels[1:] else []),
            "window": [0, 0, _CHART_WIDTH, height],
            "chart": self.chart(Page(_CHART_WIDTH, height, tuple(groups), title)),
        }

    def _coordinates(self, scene: Scene, thing: Thing) -> list[str]:
        """The names of a free point's two parameters."""
        names = [f"{thing.entry.name}.{axis}" for axis in "xy"]
        is_free = isinstance(thing.shape, Point) and all(name in scene.record.parameters for name in names)
        return names if is_free else []

    def _inputs(self) -> list[Json]:
        """Only those that something in the lesson depends on."""
        used, reaches = self.nodes.used_inputs(), {}
        for view in (view for view in self.drawn if not view.detail):
            box = views.window_of(view)
            for thing in self.drawn[view]:
                for axis, name in enumerate(self._coordinates(view.window.scene, thing)):
                    spare = (box[2] - box[0] + box[3] - box[1]) / 8
                    reaches[name] = (box[axis] - spare, box[axis + 2] + spare)
        describe = partial(described, origin=self.origin, words=self.words)
        names = in_order([name for name in self.parameters if name in used], reaches, self.origin)
        return [describe(self.parameters[name], reaches.get(name)) | {"ref": used[name]} for name in names]
