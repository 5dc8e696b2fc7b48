"""The words of a step's sheet: its heading, and the notes under its views."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.canvas.texts import amount, sentence
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.instruments import tool_note, work_notes
from geomkit.exact import decide
from geomkit.record.items import Approximation, Claim, Step
from geomkit.record.wording import in_step, outcome
from geomkit.text.numbers import exact_quantity, filled, several, true_minus, with_powers
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import views as say
from geomkit.text.spans import Span, Text, bold, plain, symbol
from geomkit.text.symbols import as_label

_MOST_VALUES = 12  # a step with more sends its reader to `run`
_WORDS = re.compile(r"\w[\w ]*\w")  # a template's own words, without the marks around them


@dataclass(frozen=True)
class StepNotes:
    """`symbols` are the letters of a method's inputs, by name."""

    scene: Scene
    step: Step
    edits: Edits
    symbols: Mapping[str, str]

    def heading(self, number: int, count: int, caption: str) -> Text:
        numbers = {"number": bold(str(number)), "count": bold(str(count))}
        phrase = say.STEP if self.scene.failure else say.STEP_OF
        return self._phrased(phrase, is_bold=True, caption=sentence(caption, self.scene), **numbers)

    def lines(self, is_last: bool) -> Iterator[tuple[Text, bool]]:
        """Each note, and whether it tells of something that is wrong."""
        scene, step = self.scene, self.step
        if scene.failure and is_last:
            yield self._note(say.FAILS(), sentence(scene.failure.message + ".", scene)), True
        for heading, words in ((say.WHY, step.why), (say.SOURCE, step.cites)):
            if words:
                yield self._note(heading(), self._sentence(words)), False
        if givens := list(self._givens()):
            yield self._note(say.GIVEN(), self._values(givens)), False
        for instrument, settings in work_notes(scene, scene.new_in(step.number)):
            renamed = (Span(self._reworded(s.text), s.kind) if s.kind == "name" else s for s in settings)
            yield self._note(instrument, tuple(renamed)), False
        if note := tool_note(scene, step):
            yield plain(self._reworded(note)), False
        if step.formula:
            yield self._note(say.FORMULA(), self._sentence(step.formula)), False
        yield from self._statements()
        for limit in scene.crossed_limits:
            if limit.step == step.number:
                values = [math.nan if (v := scene.number(value)) is None else v for value in limit.values]
                warning = filled(limit.message, values).removeprefix(in_step(limit.step, ""))
                yield self._note(say.WARNING(), self._sentence(warning)), True
        results = [
            (name, amount(result.value, result.unit, scene))
            for name, result in scene.record.results.items()
            if result.step == step.number and not isinstance(result.value, tuple)
        ]
        if results:
            yield self._note(say.RESULT(), self._values(results)), False

    def _statements(self) -> Iterator[tuple[Text, bool]]:
        """The claims, gathered under their verdicts, and then what is only assumed."""
        scene, stated = self.scene, self.scene.record.statements_of(self.step.number)
        by_verdict: dict[tuple[str, bool], list[str]] = {}
        for claim in stated:
            if isinstance(claim, Claim) and claim.verdict:
                key = with_powers(outcome(claim)), claim.verdict == "refuted"
                by_verdict.setdefault(key, []).append(self._reworded(claim.text))
        for (verdict, is_refuted), claims in by_verdict.items():
            heading = verdict[:1].upper() + verdict[1:]
            yield self._note(heading, sentence(_run_on(claims), scene)), is_refuted
        for assumed in stated:
            if isinstance(assumed, Approximation):
                miss = plain(self._miss(assumed))
                note = self._phrased(say.ASSUMPTION, assumption=self._sentence(assumed.text), miss=miss)
                yield self._note(say.ASSUMED(), note), False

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
        words, letter, names = self._reworded(name), self.symbols.get(name, name), self.scene.record.named
        if letter == name:
            return as_label(words, names)
        words = words.rstrip("_0123456789") if words == name else words  # the symbol has the index
        return (*as_label(words, names), Span(" "), *symbol(self._reworded(letter)))

    def _note(self, heading: str, note: Text) -> Text:
        return self._phrased(say.NOTE, is_bold=True, heading=bold(self._reworded(heading)), note=note)

    def _phrased(self, phrase: Phrase, *, is_bold: bool = False, **fields: Text) -> Text:
        """A style file's phrases can replace the template's own words, such as "Step" or "off by"."""
        spans: list[Span] = []
        for part in phrase.parts(**fields):
            if isinstance(part, str):
                words = _WORDS.sub(lambda found: self._reworded(found[0]), part)
                part = bold(words) if is_bold else plain(words)
            spans += part
        return tuple(spans)

    def _sentence(self, words: str) -> Text:
        return sentence(self._reworded(words), self.scene)

    def _reworded(self, words: str) -> str:
        return reworded(words, self.edits)


def _run_on(claims: list[str]) -> str:
    """A claim that opens with a capitalised word is a sentence of its own."""
    rest = ((". " if re.match("[A-Z][a-z]{2,} ", claim) else "; ") + claim for claim in claims[1:])
    return claims[0] + "".join(rest) + "."
