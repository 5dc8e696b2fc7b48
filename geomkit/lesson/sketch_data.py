"""One sketch's record for the page: its objects, claims, results, and what must hold for each step."""

from collections.abc import Collection, Iterator

from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.edits import Edits
from geomkit.exact import Real, atan2, degrees, sqrt
from geomkit.geometry import shapes
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.needs import Need
from geomkit.geometry.shapes import Point, Vector, members, noun_of, squared_distance
from geomkit.lesson.conditions import Conditions, Kind
from geomkit.lesson.definitions import Definitions, Moment
from geomkit.lesson.lines import line_data
from geomkit.lesson.names import Names
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.words import Words, symbol
from geomkit.record.checks import Check
from geomkit.record.evidence import Reading, evidence_of
from geomkit.record.items import Approximation, Calculated, Claim, Entry, Guard, Limit, Result, tests_of
from geomkit.record.marks import Mark, traits_of, unit_of
from geomkit.record.moves import Notation
from geomkit.record.tables import TableMark
from geomkit.record.wording import describe, outcome, without_step
from geomkit.record.working import Line, Quantity
from geomkit.record.working.setting import symbol_of
from geomkit.text.headings import heading
from geomkit.text.language import as_field
from geomkit.text.markup import as_elements
from geomkit.text.numbers import several
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import lesson as says
from geomkit.text.sentences.moves import COORDINATES
from geomkit.text.spans import printable
from geomkit.text.symbols import as_label


class SketchData:
    """`steps` and `objects` give the lesson's numbers for the steps that it has and the entries it draws."""

    def __init__(
        self,
        scene: Scene,
        sketch: int,
        nodes: Nodes,
        steps: dict[int, int],
        objects: dict[Entry, int],
        edits: Edits,
        conditions: Conditions,
        names: Names,
    ) -> None:
        self.conditions = conditions
        self.record, self.nodes, self.objects = scene.record, nodes, objects
        self.words = Words(nodes, self.record.named, edits, names)
        self._definitions = Definitions(self.record, objects, self.words, edits)
        self._sketch, self._steps = sketch, steps
        self._sources: dict[Entry, list[int]] = {}

    def thing(self, thing: Thing) -> Json:
        entry, shape, words = thing.entry, thing.shape, self.words
        legend = entry.style.legend or ""
        name = words.reworded(self._definitions.name(entry) or entry.plain_style.legend or "")
        made, later, finished = (self._made(entry, moment) for moment in ("own", "later", "finished"))
        return self._recorded(entry) | {
            "name": entry.name and printable(entry.name),
            "noun": shape.noun,
            "title": (as_elements(words.text(name)) if " " in name else symbol(name)) or made,
            "definition": made if name else [],
            **({"later": later} if later != made else {}),
            **({"finished": finished} if finished != later else {}),
            "value": words.sentence(self._value(entry)),
            "sources": self._drawn_in(entry.arguments),
            **({"at": self.nodes.place(shape)} if isinstance(shape, Point) else {}),
            **({"key": words.reworded(legend)} if legend else {}),
        }

    def table(self, thing: Thing) -> Json:
        def cell(given: str | Real) -> Json:
            if isinstance(given, Real):
                return [{"ref": self.nodes(given), "unit": ""}]
            return as_elements(as_label(self.words.reworded(given), self.record.letters))

        table = thing.shape
        assert isinstance(table, TableMark)
        titles = [
            as_elements(heading(title, self.words.reworded, self.record.letters)) for title in table.columns
        ]
        rows = [titles, *(list(map(cell, row)) for row in table.rows)]
        return self._recorded(thing.entry) | {"title": self.words.sentence(thing.label), "rows": rows}

    def _made(self, entry: Entry, moment: Moment) -> Json:
        if isinstance(entry.value, Mark):
            return self.words.sentence(traits_of(entry.value).title())
        made = self._definitions.of(entry, "own" if entry.style.visible == "step" else moment)
        return self._about(entry).sentence(made)

    def claims(self, *, judged: bool) -> Iterator[Json]:
        """Unless `judged`, they have no verdicts, which only the starting values show."""
        for item in self.record.log:
            if isinstance(item, Claim | Approximation) and item.step and item.step not in self._steps:
                continue
            standing: Json = {"verdict": None, "outcome": ""}
            # Reaching the verdict may leave the claim out.
            if judged and isinstance(item, Claim) and item.verdict:
                standing = {"verdict": item.verdict, "outcome": outcome(item)}
            if isinstance(item, Claim) and (stated := tests_of(item)):
                tests, miss, unit = stated.comparisons, stated.miss, ""
                given = (*stated.given, *self.conditions.spared_for(item))
            elif isinstance(item, Approximation):
                tests, given, miss, unit = (), (), item.miss, printable(item.unit)
            else:
                continue
            yield {
                **self._recorded(item),
                **standing,
                **(self._evidence(item) if isinstance(item, Claim) else {"restates": False, "values": None}),
                "text": self._about(item).sentence(item.text),
                "tests": [self.nodes.test(test) for test in tests],
                "given": [self.nodes.test(test) for test in given],
                "collapses": isinstance(item, Claim) and bool(stated and stated.collapse),
                "miss": {"ref": self.nodes(miss), "unit": unit},
                "solved": self.nodes.rest_on_solver(miss),
            }

    def _evidence(self, claim: Claim) -> Json:
        """See Claim in web/types.d.ts. One that holds by construction has nothing to show."""
        evidence = None if claim.by_construction else evidence_of(self.record, claim)
        values = evidence and [self._reading(evidence.first), self._reading(evidence.second)]
        return {"restates": claim.by_construction, "values": values}

    def _reading(self, reading: Reading) -> Json:
        lone = len(reading.numbers) == 1
        wording = reading.wording(value="\0") if lone else COORDINATES(coordinates="\0")
        before, _, after = wording.partition("\0")
        refs = self.nodes.place(reading.numbers)
        return {"refs": refs, "unit": printable(reading.unit), "words": [before, after]}

    def results(self, leading: Collection[str]) -> Iterator[Json]:
        for result in self.record.results.values():
            values = result.value if isinstance(result.value, tuple) else (result.value,)
            name = self.words.reworded(result.name)
            is_symbol = name[1:2] in "_'0123456789"  # as F_forward is, while friction_radius is two words
            is_symbol |= name != result.name and " " not in name
            title = symbol(name) if is_symbol else [printable(name.replace("_", " "))]
            about = result.about if isinstance(result, Calculated) else ""
            if isinstance(result, Calculated):
                shown = Quantity(result.symbol or result.name, values[0], result.unit, "line")
                title = as_elements(symbol_of(shown, Notation(self.record, reworded=self.words.reworded)))
            yield {
                "name": printable(result.name),
                "title": title,
                "about": self.words.sentence(about),
                "leads": result.name in leading,
                "refs": self.nodes.place(values),
                "unit": printable(result.unit),
                "solved": self.nodes.rest_on_solver(*values),
            }

    def line(self, line: Line, notation: Notation, step: int, *, judged: bool) -> Json:
        made = line_data(line, notation, self.nodes, self.words.at(line.step), judged=judged)
        return made | self._recorded(line.before) | {"step": step}

    def checks(self) -> Iterator[Json]:
        return (self._check(check, kind) for check, kind in self.conditions)

    def remark(self, thing: Thing, mark: Mark) -> Json:
        value = None if mark.value is None else {"ref": self.nodes(mark.value), "unit": printable(mark.unit)}
        return self._recorded(thing.entry) | {
            "text": self._about(thing.entry).sentence(thing.label),
            "value": value,
        }

    def note(self, thing: Thing, words: str) -> Json:
        """A remark of the engine's own, which goes with this object."""
        return self._recorded(thing.entry) | {"text": [words], "value": None}

    def _check(self, check: Check, kind: Kind) -> Json:
        item, need, gap = check.item, check.need, None
        subjects: object = ()
        if isinstance(item, Limit):
            message = without_step(item.message, item.step)  # a plate may number it otherwise
            for value in item.values:
                message = message.replace("{}", self.words.show(value), 1)
        elif isinstance(item, Guard):
            message = says.NOT_TRIED_AGAIN() if kind == "warning" else says.OTHER_COURSE()
        elif need is None and not check.final:
            message = _said_of(item, says.OTHER_FORMULA, says.OTHER_FORMULA_UNNAMED)
        elif need is None:
            message, subjects = _said_of(item, says.UNDEFINED, says.UNDEFINED_UNNAMED), item.arguments
        else:
            ends = need.gap() if need.gap else None
            message, subjects = self._reason(need, ends, item.diagram), need.subjects
            gap = ends and {"diagram": item.diagram, "ends": [self.nodes.place(end) for end in ends]}
        return self._recorded(item) | {
            "test": [self.nodes(check.value), check.relation],
            "message": self._about(item).sentence(message),
            "kind": kind,
            "solved": self.nodes.rest_on_solver(check.value),
            "subjects": self._drawn_in(subjects),
            "gap": gap,
        }

    def _reason(self, need: Need, gap: tuple[Point, Point] | None, diagram: str) -> str:
        show = self.words.show
        miss = show(sqrt(squared_distance(*gap)), self.record.diagrams[diagram].unit) if gap else ""
        return need.explain(lambda subject: describe(self.record, subject, show=show), miss)

    def _about(self, item: Entry | Claim | Approximation | Limit | Guard) -> Words:
        """Of two namesakes, its words mean the one that it was made from or speaks of."""
        if isinstance(item, Entry):
            used = map(self.record.entry_of, members(item.arguments))
            return self.words.at(item.step, list(filter(None, used)) or [item])
        return self.words.at(item.step, self.record.subjects(item) if isinstance(item, Claim) else ())

    def _recorded(self, item: Entry | Claim | Approximation | Limit | Guard | Result) -> Json:
        step = self._steps.get(item.step, 0)
        return {"sketch": self._sketch, "order": self.record.place(item), "step": step}

    def _drawn_in(self, value: object) -> list[int]:
        """The drawn objects among the value's members. For one that isn't drawn, those it was made from."""
        return list(dict.fromkeys(place for member in members(value) for place in self._drawn_for(member)))

    def _drawn_for(self, value: object) -> list[int]:
        """Kept for each entry, so that a long hidden chain isn't followed again from each of its links."""
        found: dict[int, None] = {}
        seen: set[int] = set()
        waiting = [value]
        for part in waiting:
            if id(part) in seen or isinstance(part, Real):
                continue
            seen.add(id(part))
            entry = self.record.entry_of(part)
            if entry in self.objects:
                found[self.objects[entry]] = None
            elif entry in self._sources:
                found |= dict.fromkeys(self._sources[entry])
            else:
                waiting += members(entry.arguments if entry else part)
        if entry := self.record.entry_of(value):
            self._sources[entry] = list(found)
        return list(found)

    def _value(self, entry: Entry) -> str:
        shape, show, unit = entry.value, self.words.show, self.record.diagrams[entry.diagram].unit
        match shape:
            case Point():
                return several((f"x = {show(shape.x, unit)}", f"y = {show(shape.y, unit)}"))
            case Side() | Force():
                direction = shape.direction if isinstance(shape, Side) else shape.vector
                size = show(abs(shape.size), unit if isinstance(shape, Side) else "")
                return says.SIZE_AND_DIRECTION(size=size, direction=self._bearing(direction))
            case shapes.Segment():
                return says.LENGTH(length=show(shape.length, unit))
            case shapes.Straight():
                return says.DIRECTION(direction=self._bearing(shape.direction))
            case shapes.Round():
                return says.RADIUS(radius=show(shape.radius, unit))
            case shapes.Polygon():
                return says.AREA(area=show(abs(shape.area), unit and f"{unit}²"))
            case shapes.Conic() if shape.kind == "parabola":
                return says.FOCAL_LENGTH(length=show(shape.a, unit))
            case shapes.Conic():
                return says.SEMI_AXES(first=show(shape.a, unit), second=show(shape.b, unit))
            case Couple():
                return says.MOMENT(moment=show(shape.moment))
            case Mark() if shape.value is not None and traits_of(shape).is_quantity:
                return show(shape.value, unit_of(shape, unit))
        return ""

    def _bearing(self, direction: Vector) -> str:
        return self.words.show(degrees(atan2(direction.y, direction.x)), "deg")


def _said_of(entry: Entry, named: Phrase, unnamed: Phrase) -> str:
    return named(name=as_field(entry.name)) if entry.name else unnamed(noun=noun_of(entry.value))
