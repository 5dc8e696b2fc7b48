"""The words of a sheet: its heading, the notes under its views, and the points that they name."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.texts import amount, sentence
from geomkit.drawing.edits import reworded
from geomkit.drawing.instruments import tool_note
from geomkit.drawing.layout.blocks import Block, paragraph, stacked
from geomkit.drawing.layout.sheets import Sheet
from geomkit.drawing.look import ACCENT, CHECKING
from geomkit.drawing.page import Page
from geomkit.exact import decide
from geomkit.record.evidence import Evidence, evidence_of
from geomkit.record.items import Approximation, Claim
from geomkit.record.marks import Mark
from geomkit.record.moves import Move
from geomkit.record.wording import outcome, without_step
from geomkit.record.working import Line, remark_on, set_equation, set_line, symbol_of
from geomkit.text.lists import SEMICOLON, chained_texts
from geomkit.text.numbers import exact_quantity, filled, several, true_minus, with_powers
from geomkit.text.phrase import Phrase, Worded
from geomkit.text.sentences import views as say
from geomkit.text.sentences.moves import CHECKED, LIKEWISE, MEASURED, MORE_MOVES
from geomkit.text.spans import Span, Text, bold, phrased, plain, symbol
from geomkit.text.symbols import as_label, as_plain, run_of

_MOST_VALUES = 24  # a step with more sends its reader to `run`
_MOST_MOVES = 36  # on a step's sheet
_MANY_LINES = 8
_WORDS = re.compile(r"\w[\w ]*\w")  # a template's own words, without the marks around them


class Note(NamedTuple):
    text: Text
    colour: str = "black"
    remark: Text = ()  # at the right of its line
    sides: tuple[Text, ...] = ()  # of a calculated line, whose `text` has them between equals signs


class Slide(NamedTuple):
    """A sheet whose words are still to be set. Its notes' colours, and its `accents`, are "#rrggbb"."""

    heading: Text
    picture: Page
    notes: Sequence[Note] = ()
    accents: Mapping[Span, str] | None = None


class SheetWords:
    """A move's sheet has a note of its step only once all the points that it names are drawn."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.scene, self.step = sheet, sheet.scene, sheet.step.step
        self.edits, self.symbols, self.look = sheet.step.edits, sheet.step.symbols, sheet.step.look
        self._points = sheet.step.notation().labelled

    def heading(self, width: float) -> Block:
        return paragraph(self._heading, self.look.lettering, width, accents=self._accents)

    def notes(self, width: float) -> Block:
        return stacked((self._set(note, width) for note in self._notes), 0.6)

    def slide(self, picture: Page) -> Slide:
        notes = [note._replace(colour=self.look.ink(note.colour)) for note in self._notes]
        return Slide(self._heading, picture, notes, self._accents)

    def _set(self, note: Note, width: float) -> Block:
        size, colour = self.look.lettering, self.look.ink(note.colour)
        words = paragraph(note.text, size, width, colour, self._accents)
        remark = paragraph(note.remark, size, width, self.look.ink("grey"))
        if words.width + remark.width + 2 * size > width:
            return stacked([words, replace(remark, parts=remark.moved(width - remark.width))])
        lowered = complex(width - remark.width, min(0, (remark.height - words.height) / 2))
        return Block(width, words.height, (*words.parts, *remark.moved(lowered)))

    @property
    def description(self) -> str:
        return as_plain(self._action)

    @cached_property
    def named(self) -> list[Thing]:
        """The points that the sheet names, and can show."""
        marks = (
            t
            for t in (*self.scene.remarks, *self.sheet.new)
            if isinstance(t.shape, Mark) and self.sheet.shows(t)
        )
        labels = [self._sentence(thing.label) for thing in marks] + [note.remark for note in self._notes]
        used = (q for line in self._lines if line.formula for q in line.formula.quantities)
        notation = self.sheet.step.notation()
        measures = (symbol_of(quantity, notation) for quantity in used if quantity.kind == "line")
        texts = (self._heading, *(note.text for note in self._notes), *labels, *measures)
        return [point for point in self._named_in(*texts) if self._is_drawn(point)]

    @cached_property
    def used(self) -> list[Thing]:
        """Those that its moves name."""
        return self._named_in(*(move.words for move in self._moves))

    @cached_property
    def spans(self) -> list[tuple[Thing, Thing]]:
        """The pairs of points, such as AB, by which its moves give a radius or a direction."""
        runs = (run for move in self._moves for run in self._runs(move.words))
        return list(dict.fromkeys((a[0], b[0]) for run in runs for a, b in pairwise(run)))

    @cached_property
    def checks(self) -> dict[Claim, Evidence | None]:
        """The sheet's claims. One that holds by construction has nothing to show."""
        record, stated = self.scene.record, self.scene.record.statements_of(self.step.number)
        claims = (
            claim for claim in stated if isinstance(claim, Claim) and claim.verdict and self._is_due(claim)
        )
        return {claim: None if claim.by_construction else evidence_of(record, claim) for claim in claims}

    @property
    def _moves(self) -> Sequence[Move]:
        if self.sheet.move_number:
            return [self.sheet.move] if self.sheet.move else []
        return self.sheet.step.moves[:_MOST_MOVES] if self.scene.record.steps else []

    @cached_property
    def _action(self) -> Text:
        return self.sheet.move.words if self.sheet.move else sentence(self.sheet.step.caption, self.scene)

    @cached_property
    def _heading(self) -> Text:
        step, phrase = self.sheet.step, say.STEP if self.scene.failure else say.STEP_OF
        numbers = {"number": step.number, "count": step.count}
        if self.sheet.move:
            phrase, numbers = (
                say.MOVE_OF,
                {"number": step.number, "move": self.sheet.move_number, "moves": len(step.moves)},
            )
        fields = {key: bold(str(number)) for key, number in numbers.items()}
        return self._phrased(phrase, is_bold=True, caption=self._action, **fields)

    @cached_property
    def _notes(self) -> list[Note]:
        return [note for note in self._all_notes() if self._can_say(note.text)]

    def _can_say(self, text: Text) -> bool:
        return self.sheet.ends_step or all(map(self._is_drawn, self._named_in(text)))

    def _all_notes(self) -> Iterator[Note]:
        scene, step, sheet = self.scene, self.step, self.sheet
        if scene.failure and sheet.step.is_last and sheet.ends_step:
            yield self._note(say.FAILS(), self._sentence(scene.failure.message + "."), ACCENT)
        if sheet.move and scene.record.steps and sheet.step.caption:
            yield self._note(say.AIM(), sentence(sheet.step.caption, scene))
        if step.why:
            yield self._note(say.WHY(), self._sentence(step.why))
        if step.cites:  # the a of Fig. 4a is no point
            yield self._note(say.SOURCE(), sentence(self._reworded(step.cites), None))
        if givens := [given for given in self._givens() if self._can_say(self._quantity(given[0]))]:
            yield self._note(say.GIVEN(), self._values(givens))
        if not sheet.move and not sheet.is_slide and self._moves:
            yield self._note(say.MOVES(), self._numbered_moves())
        if sheet.ends_step and (note := tool_note(scene, step)):
            yield Note(plain(self._reworded(note)))
        if step.formula:
            yield self._note(say.FORMULA(), self._sentence(step.formula))
        yield from self._calculation()
        yield from self._claims()
        if sheet.ends_step:
            yield from self._outcomes()

    def _numbered_moves(self) -> Text:
        moves, spans = self._moves, list[Span]()
        for number, move in enumerate(moves, 1):
            spans += [*bold(say.NUMBERED_MOVE(number=number) + "\N{NO-BREAK SPACE}")] if moves[1:] else []
            spans += [*move.words, Span(" ")]
        if more := len(self.sheet.step.moves) - len(moves):
            return (*spans, Span(MORE_MOVES(count=more)))
        return tuple(spans[:-1])

    def _calculation(self) -> Iterator[Note]:
        notation = self.sheet.step.notation()
        for is_brief, group in groupby(self._lines, _brief(self._lines).__contains__):
            lines = list(group)
            if is_brief and all(line.how == "measured" for line in lines):
                measures = (set_line(line, notation).text for line in lines)
                yield Note(chained_texts(measures, SEMICOLON), remark=plain(MEASURED()))
            elif is_brief:
                repeats = (set_line(line, notation).brief for line in lines)
                yield self._note(LIKEWISE(), chained_texts(repeats, SEMICOLON))
            for line in () if is_brief else lines:
                sides = set_line(line, notation)
                yield Note(sides.text, remark=remark_on(line, notation), sides=sides.shown)
                if equation := set_equation(line, notation):
                    yield Note(equation)

    @cached_property
    def _lines(self) -> list[Line]:
        step, move = self.sheet.step, self.sheet.move
        return [line for line, own in step.moves_of_lines.items() if not move or own is move]

    def _claims(self) -> Iterator[Note]:
        """Gathered under their verdicts, each finding with the two values that it compares."""
        groups: dict[tuple[str, str], list[Text]] = {}
        for claim, evidence in sorted(self.checks.items(), key=lambda check: check[0].by_construction):
            key = with_powers(outcome(claim)), ACCENT if claim.verdict == "refuted" else CHECKING
            words = self._sentence(claim.text)
            words = (
                phrased(CHECKED, claim=words, values=evidence.text) if evidence and evidence.text else words
            )
            groups.setdefault((say.BY_CONSTRUCTION(), "black") if claim.by_construction else key, []).append(
                words
            )
        for (verdict, colour), claims in groups.items():
            yield self._note(verdict[:1].upper() + verdict[1:], _run_on(claims), colour)

    def _outcomes(self) -> Iterator[Note]:
        """What is only assumed, the warnings, and the results."""
        scene, step = self.scene, self.step
        for assumed in scene.record.statements_of(step.number):
            if isinstance(assumed, Approximation):
                miss = plain(self._miss(assumed))
                note = self._phrased(say.ASSUMPTION, assumption=self._sentence(assumed.text), miss=miss)
                yield self._note(say.ASSUMED(), note)
        for limit in scene.crossed_limits:
            if limit.step == step.number:
                values = [math.nan if (v := scene.number(value)) is None else v for value in limit.values]
                warning = filled(without_step(limit.message, limit.step), values)
                yield self._note(say.WARNING(), self._sentence(warning), ACCENT)
        stated = (line.quantity for line in self.sheet.step.lines if not line.is_worked)
        if results := [(value.name, amount(value.value, value.unit, scene)) for value in stated]:
            yield self._note(say.RESULT(), self._values(results))

    def _is_due(self, claim: Claim) -> bool:
        """Of a step's moves, a claim goes with the last one that was begun before it, and drew its points."""
        if not self.sheet.move:
            return True
        record, moves = self.scene.record, self.sheet.step.moves
        named = {point.entry for point in self._named_in(self._sentence(claim.text))}
        due = (m for m in moves[::-1] if record.place(m.made[0]) < record.place(claim) or named & set(m.made))
        return next(due, moves[0]) is self.sheet.move

    def _is_drawn(self, point: Thing) -> bool:
        return self.sheet.shows(point) or self.sheet.has_passed(point)

    def _named_in(self, *texts: Text) -> list[Thing]:
        return list(
            dict.fromkeys(p for text in texts for run in self._runs(text) for same in run for p in same)
        )

    def _runs(self, text: Text) -> Iterator[list[list[Thing]]]:
        """Each unbroken run of points' labels, such as O′₁D. A label may stand for several points."""
        for is_name, pairs in groupby(pairwise((*text, Span(""))), lambda pair: pair[0].kind == "name"):
            labels = [label for span, after in pairs if is_name for label in self._labels_in(span, after)]
            if labels:
                yield [self._meant_by(label) for label in labels]

    def _labels_in(self, span: Span, after: Span) -> Sequence[str]:
        """The bracket of K(0.4) is in the span that follows."""
        word, bracket = as_plain((span,)), re.match(r"\([^()]*\)", after.text)
        if bracket and word + bracket[0] in self._points:
            return [word + bracket[0]]
        return [word] if word in self._points else run_of(word, self._points) or ()

    def _meant_by(self, label: str) -> list[Thing]:
        points = [thing for entry in self._points[label] if (thing := self.scene.thing_of(entry))]
        return (
            list(filter(self.sheet.shows, points)) or list(filter(self._is_drawn, points))[-1:] or points[:1]
        )

    @cached_property
    def _accents(self) -> dict[Span, str]:
        """A new point has the same colour in the words as in the picture."""
        texts, colour = (self._heading, *(note.text for note in self._notes)), self.look.ink(ACCENT)
        spans = (pair for text in texts for pair in pairwise((*text, Span(""))) if pair[0].kind == "name")
        new = (
            span for span, after in spans if as_plain((span,)) in self._points and self._is_new(span, after)
        )
        return {} if self.look.mono else dict.fromkeys(new, colour)

    def _is_new(self, span: Span, after: Span) -> bool:
        (label,) = self._labels_in(span, after)
        return any(point in self.sheet.new for point in self._meant_by(label))

    def _miss(self, assumed: Approximation) -> str:
        """One that no float can hold is written from its exact digits."""
        if self.scene.number(assumed.miss) in (0, math.inf, -math.inf) and decide(assumed.miss).sign:
            return true_minus(with_powers(exact_quantity(assumed.miss, assumed.unit)))
        return amount(assumed.miss, assumed.unit, self.scene)

    def _givens(self) -> Iterator[tuple[str, str]]:
        """The inputs that this step is the first to use, with their values. A free point counts as one."""
        scene, parameters = self.scene, self.scene.record.parameters
        for name in (name for name, step in scene.first_uses.items() if step == self.step.number):
            point, _, axis = name.rpartition(".")
            if point not in scene.record.named:
                yield name, amount(parameters[name].given, parameters[name].unit, scene)
            elif axis == "x" and f"{point}.y" in parameters:
                coordinates = (amount(parameters[f"{point}.{axis}"].given, "", scene) for axis in "xy")
                yield point, f"({several(coordinates)})"

    def _values(self, values: list[tuple[str, str]]) -> Text:
        spans: list[Span] = []
        for name, value in values[:_MOST_VALUES]:
            spans += [*self._quantity(name), Span(f" = {value}"), Span("; ")]
        return (*spans[:-1], Span("; …" if values[_MOST_VALUES:] else "."))

    def _quantity(self, name: str) -> Text:
        """Its name, and then the symbol that the captions and formulas call it by."""
        words, letter, names = self._reworded(name), self.symbols.get(name, name), self.scene.record.letters
        if letter == name:
            return as_label(words, names)
        words = words.rstrip("_0123456789") if words == name else words  # the symbol has the index
        return (*as_label(words, names), Span(" "), *symbol(self._reworded(letter)))

    def _note(self, heading: str, note: Text, colour: str = "black") -> Note:
        return Note(
            self._phrased(say.NOTE, is_bold=True, heading=bold(self._reworded(Worded(heading))), note=note),
            colour,
        )

    def _phrased(self, phrase: Phrase, *, is_bold: bool = False, **fields: Text) -> Text:
        """A style file's phrases can replace the template's own words, such as "Step" or "off by"."""
        spans: list[Span] = []
        for part in phrase.parts(**fields):
            if isinstance(part, str):
                words = _WORDS.sub(lambda found: self._reworded(Worded(found[0])), part)
                part = bold(words) if is_bold else plain(words)
            spans += part
        return tuple(spans)

    def _sentence(self, words: str) -> Text:
        return sentence(self._reworded(words), self.scene)

    def _reworded(self, words: str) -> str:
        return reworded(words, self.edits)


def _brief(lines: Sequence[Line]) -> set[Line]:
    """Those with no words of their own that are measured, or in a long step repeat a formula and source."""
    first = {(line.formula.shape, line.cites): line for line in lines[::-1] if line.formula}
    repeats = (line for line in lines if line.formula and first[line.formula.shape, line.cites] is not line)
    measures = (line for line in lines if line.how == "measured" and not line.cites)
    return {line for line in (*measures, *(repeats if lines[_MANY_LINES:] else ())) if not line.about}


def _run_on(claims: Sequence[Text]) -> Text:
    """A claim that opens with a capitalised word is a sentence of its own."""
    spans = list(claims[0])
    for claim in claims[1:]:
        spans += [Span(". " if re.match("[A-Z][a-z]{2,} ", as_plain(claim)) else "; "), *claim]
    return (*spans, Span("."))
