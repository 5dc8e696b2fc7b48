"""A sketch's inputs, points, results and claims, as plain data."""

import math
from collections.abc import Mapping
from typing import Any

from geomkit.api.options import StrPath
from geomkit.api.sketch import Sketch
from geomkit.errors import UndefinedError
from geomkit.exact import Real, decide, nearest_float
from geomkit.methods.targets import Target, TargetLike
from geomkit.record.items import Approximation, Claim
from geomkit.record.record import record_of


def run(
    target: TargetLike,
    *,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
) -> dict[str, Any]:
    """Carries out a construction and gives its numbers as floats, as `geomkit run` does.

    It returns what the command prints with --json: "inputs", "points", "results" and their "units",
    "steps", "claims", "approximations" and "warnings". The target and the keywords are as in `export`.
    For exact numbers, read a `Sketch` itself.

    >>> from geomkit import Sketch, run
    >>> s = Sketch("A wheel")
    >>> s.result("diameter", 2 * s.param("R", 30, unit="mm"), unit="mm")
    >>> run(s, inputs={"R": "4 cm"})["results"]
    {'diameter': 80.0}
    """
    return target_report(Target.of(target, inputs, preset, params, problem, as_printed))


def target_report(target: Target) -> dict[str, Any]:
    """The document that `geomkit run --json` prints."""
    document = report(target.sketch, target.values)
    if erratum := target.erratum:
        document |= {"as_printed": erratum.id, "as_printed_kind": erratum.kind}
        document["corrected_results"] = report(target.corrected().sketch)["results"]
    if solutions := target.sketch.solutions:
        keys = ("freedom", "movable", "numerical", "redundant")
        document["constraints"] = [{key: getattr(solution, key) for key in keys} for solution in solutions]
    return document


def report(sketch: Sketch, inputs: Mapping[str, object] | None = None) -> dict[str, Any]:
    """A number that isn't finite is None, with a warning. `inputs` adds a method's choices and counts."""
    warnings: list[str] = []

    def finite(name: str, value: Real | tuple[Real, ...]) -> Any:
        if isinstance(value, tuple):
            return [finite(name, part) for part in value]
        try:
            if math.isfinite(nearest := nearest_float(value)):
                return nearest
            cause = "it is too large for a float"
        except UndefinedError as error:
            cause = str(error)
        if (warning := f"{name} is not finite: {cause}.") not in warnings:
            warnings.append(warning)
        return None

    def miss(item: Approximation) -> Any:
        nearest = finite(item.text, item.miss)
        return item.miss.digits(3) if nearest == 0 and decide(item.miss).sign else nearest

    return {
        "inputs": {
            name: finite(name, value) if isinstance(value, Real) else value
            for name, value in {**(inputs or {}), **sketch.inputs}.items()
        },
        "points": {name: finite(name, (point.x, point.y)) for name, point in sketch.points.items()},
        "results": {name: finite(name, value) for name, value in sketch.results.items()},
        "units": {name: result.unit for name, result in record_of(sketch).results.items()},
        "steps": [
            {"number": step.number, "caption": step.caption, "why": step.why, "cites": step.cites}
            for step in sketch.steps
        ],
        "claims": list(map(claim_report, sketch.claims)),
        "approximations": [
            {"text": item.text, "miss": miss(item), "unit": item.unit, "step": item.step}
            for item in record_of(sketch).approximations
        ],
        "warnings": [*sketch.warnings, *warnings],  # last: solvers and verdicts may add to them
    }


def claim_report(claim: Claim) -> dict[str, Any]:
    miss: float | str | None = None
    if claim.miss is not None:
        miss = nearest_float(claim.miss)
        if not math.isfinite(miss) or (not miss and decide(claim.miss).sign):
            miss = claim.miss.digits(3)  # beyond the range of floats
    qualifiers = {"digits": claim.digits, "tolerance": claim.tolerance, "miss": miss}
    stated = {key: value for key, value in qualifiers.items() if value is not None}
    standing = {"verdict": claim.verdict, "scope": claim.scope, "by_construction": claim.by_construction}
    return {"text": claim.text, **standing, "step": claim.step, **stated}
