"""A report as plain data, which `geomkit report --json` prints."""

import math
import re
from collections.abc import Iterator
from dataclasses import asdict
from keyword import iskeyword
from typing import Any
from unicodedata import normalize

from geomkit.errors import UndefinedError
from geomkit.exact import Real, nearest_float
from geomkit.methods.report import claim_report
from geomkit.methods.verification import cell_report
from geomkit.publish.report.command import command_for, version
from geomkit.publish.report.contents import Contents
from geomkit.publish.report.inputs import Given
from geomkit.publish.report.sensitivity import Effect
from geomkit.publish.report.solution import Part, Stage
from geomkit.record.evidence import evidence_of
from geomkit.record.items import Claim
from geomkit.record.working import Line, Quantity, in_notation, set_equation, set_line
from geomkit.record.working.rounding import decimal
from geomkit.text.language import translated
from geomkit.text.numbers import figures_shown
from geomkit.text.phrase import ENGLISH, translating
from geomkit.text.symbols import FENCE, as_plain

_RESERVED = ("pi", "sqrt", "cbrt", "pow", "sin", "cos", "atan2", "sign", "if_positive", "root")


def data_of(contents: Contents) -> dict[str, Any]:
    solution, target = contents.solution, contents.solution.target
    method, keys = target.method, _Keys(contents)
    steps = [_step(stage, part, keys) for part in solution.parts for stage in part.stages]
    return {
        "title": _unfenced(solution.title),
        "source": _said(method.source) if method else "",
        "about": _said(method.about) if method else "",
        "as_printed": target.as_printed,
        "inputs": [_input(given, keys.of_givens[given]) for given in contents.givens],
        "steps": steps,
        "approximations": [
            {
                "text": _said(item.text),
                "miss": _finite(item.miss),
                "unit": item.unit,
                "step": part.number_of(item.step),
            }
            for part in solution.parts
            for item in part.record.approximations
        ],
        "results": list(_results(contents)),
        "sensitivity": [
            _effect(effect, place)
            for place, part in enumerate(solution.parts)
            for effect in contents.sensitivities[part].effects
        ],
        "printed": [_with_prose(cell_report(method.name, cell), "note") for cell in contents.cells]
        if method
        else [],
        "errata": [
            _with_prose(asdict(erratum), "place", "printed", "correct", "evidence")
            for erratum in contents.errata
        ],
        "warnings": list(map(_said, contents.warnings)),
        "version": version(),
        "command": command_for(target, contents.options, None),
    }


class _Keys:
    """A name for each input and line that Python and the saved notation take: its symbol, if that will do."""

    def __init__(self, contents: Contents) -> None:
        parts, givens = contents.solution.parts, contents.givens
        lines = [line.quantity for part in parts for stage in part.stages for line in stage.lines]
        typed = [*(given.symbol or given.name for given in givens), *(_unfenced(line.name) for line in lines)]
        self._taken, self._typed = set(_RESERVED), set(typed)
        unique = list(map(self._unique, typed))
        self.of_givens = dict(zip(givens, unique, strict=False))
        self._of_lines = dict(zip(lines, unique[len(givens) :], strict=True))
        self._of_inputs = {(part, g.name): key for g, key in self.of_givens.items() for part in g.parts}

    def __call__(self, part: Part, quantity: Quantity) -> str:
        return self._of_lines[quantity] if quantity.kind == "line" else self._of_inputs[part, quantity.name]

    def _unique(self, typed: str) -> str:
        spelled = normalize("NFKC", typed.replace("∠", "angle_"))  # as Python reads a name
        spelled = re.sub("['’′]", "_prime", spelled)
        stem = re.sub(r"_?\W+_?", "_", spelled).strip("_") if re.search(r"\W", spelled) else spelled
        stem = "".join(letter for letter in stem if f"_{letter}".isidentifier())
        key = stem = stem if stem.isidentifier() and not iskeyword(stem) else f"_{stem}"
        count = 1
        while key in self._taken or (key != typed and key in self._typed):
            count += 1
            key = f"{stem}_{count}"
        self._taken.add(key)
        return key


def _input(given: Given, key: str) -> dict[str, Any]:
    return {
        "name": given.name,
        "symbol": key,
        "value": _finite(given.value) if isinstance(given.value, Real) else given.value,
        "unit": given.unit,
        "about": _said(given.about),
        "standing": given.standing,
        "assumed": given.is_assumed,
        "used": given.is_used,
    }


def _step(stage: Stage, part: Part, keys: _Keys) -> dict[str, Any]:
    shown = stage.shown
    return {
        "number": shown.number,
        "caption": _unfenced(shown.caption),
        "why": _said(shown.step.why),
        "cites": _said(shown.step.cites),
        "moves": [{"tool": move.tool, "text": move.text} for move in stage.moves],
        "lines": [_line(line, part, keys) | {"in_step": stage.owns(line)} for line in stage.lines],
        "claims": [_claim(claim, part) | {"in_step": stage.owns(claim)} for claim in stage.claims],
    }


def _line(line: Line, part: Part, keys: _Keys) -> dict[str, Any]:
    quantity, formula = line.quantity, line.formula
    value, rounding = _finite(quantity.value), set_line(line, part.notation).rounding

    found = {
        "name": keys(part, quantity),
        "formula": in_notation(formula, lambda leaf: keys(part, leaf.quantities[0])) if formula else None,
        "values": {keys(part, used): _finite(used.value) for used in formula.quantities} if formula else {},
        "value": value,
        "unit": quantity.unit,
        "cites": _said(line.cites),
        "symbol": _unfenced(quantity.name),
        "result": line.result.name if line.result else None,
        "about": _said(line.about),
        "how": line.how,
        "numbers": in_notation(formula, rounding.numeral) if formula and rounding else None,
        "printed": None if value is None else decimal(quantity.value, figures_shown()),
    }
    if line.how == "solved":
        found["equation"] = as_plain(set_equation(line, part.notation))
        found["residual"] = None if line.residual is None else _finite(line.residual)
    return found


def _claim(claim: Claim, part: Part) -> dict[str, Any]:
    evidence = None if claim.by_construction else evidence_of(part.record, claim)
    with translating(ENGLISH):
        found = claim_report(claim)
    found = _with_prose(found, "text") | {"compared": evidence.text or None if evidence else None}
    return found | {"step": part.number_of(claim.step)}


def _results(contents: Contents) -> Iterator[dict[str, Any]]:
    solution = contents.solution
    for place, part in enumerate(solution.parts):
        ours = None if place else contents.our_results
        for result in solution.results_of(part):
            yield {
                "name": result.name,
                "value": _finite(result.value),
                "unit": result.unit,
                "key": not place and result.name in solution.key_results,
                "step": part.number_of(result.step),
                "sketch": place,
                **({"ours": _finite(ours[result.name].value)} if ours and result.name in ours else {}),
            }


def _effect(effect: Effect, place: int) -> dict[str, Any]:
    return {
        "input": effect.given.name,
        "assumed": effect.given.is_assumed,
        "difference": effect.difference,
        "reasons": list(map(_said, effect.reasons)),
        "sketch": place,
        "results": {
            str(component): {
                "change": change.amount,
                "percent": change.percent,
                "forward": change.more,
                "backward": change.less,
            }
            for component, change in effect.changes.items()
        },
    }


def _with_prose(found: dict[str, Any], *keys: str) -> dict[str, Any]:
    return found | {key: _said(found[key]) for key in keys}


def _said(words: str) -> str:
    """Only prose takes the language. Names, units, formulas and verdicts are for programs."""
    return _unfenced(translated(words))


def _unfenced(words: str) -> str:
    return words.replace(FENCE, "")


def _finite(value: Real | tuple[Real, ...]) -> Any:
    if isinstance(value, tuple):
        return list(map(_finite, value))
    try:
        return nearest if math.isfinite(nearest := nearest_float(value)) else None
    except UndefinedError:
        return None
