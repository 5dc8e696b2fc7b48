"""The public surface of the geomkit that Python imports, as data.

Pin a release's with `python tests/released/surface.py > tests/released/release-N.json`.
"""

import contextlib
import dataclasses
import inspect
import io
import json
import re

import geomkit
from geomkit.cli import main

BUILT_IN = Exception | dict | str
ONLY_RETURNED = {"Beam", "ForcePolygon", "LinkageForces", "Motion", "Stresses", "Truss"}


def returned_types():
    """The classes that a user meets through a call, whether or not geomkit exports their names."""
    s = geomkit.Sketch()
    A, B, C = s.point("A", 0, 0), s.point("B", 4, 0), s.point("C", 0, 3)
    with s.step("A step") as step:
        condition = geomkit.equal(A.x, 0)
    constraints = s.constraints()
    constraints.point("P", 1, 1)
    samples = {
        "step": step,
        "condition": condition,
        "comparison": A.x < 1,
        "claim": s.claim("A claim", condition),
        "marking": s.mark,
        "mark": s.mark.pin(A),
        "constraints": constraints,
        "solution": constraints.check(),
        "polygon": s.polygon(A, B, C),
        "region": s.region(A, B, C),
        "conic": s.ellipse(A, 2, 1),
        "trace": s.curve(lambda t: geomkit.Point(t, t), 0, 1),
        "couple": s.couple(None, A, 1),
    }
    return {f"<{role}>": type(sample) for role, sample in samples.items()}


def parameters(function):
    """Each as its name, its kind and its default: None if it is required, and "…" if that isn't plain."""

    def default(value):
        if value is inspect.Parameter.empty:
            return None
        return repr(value) if isinstance(value, str | int | float | None) else "…"

    signature = inspect.signature(function)
    return [[p.name, p.kind.name, default(p.default)] for p in signature.parameters.values()]


def members(kind, inherited):
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    for name in sorted({*dir(kind), *fields} - inherited):
        if not name.startswith("_"):
            member = getattr(kind, name, None)
            yield name, parameters(member) if inspect.isroutine(member) and name not in fields else None


def flags(*command):
    with contextlib.redirect_stdout(io.StringIO()) as text, contextlib.suppress(SystemExit):
        main([*command, "--help"])
    return text.getvalue()


def surface():
    """Each public name, with its parameters if it can be called."""
    found = {}
    exported = {name: getattr(geomkit, name) for name in geomkit.__all__}
    if mechanics := getattr(geomkit, "mechanics", None):
        exported |= {f"mechanics.{name}": getattr(mechanics, name) for name in mechanics.__all__}
    for name, thing in {**exported, **returned_types()}.items():
        is_class = inspect.isclass(thing)
        is_made_by_users = is_class and name in exported and not issubclass(thing, BUILT_IN)
        is_made_by_users &= name.removeprefix("mechanics.") not in ONLY_RETURNED
        found[name] = parameters(thing) if inspect.isfunction(thing) or is_made_by_users else None
        if is_class:
            inherited = {*dir(Exception), *dir(dict), *dir(str)} if issubclass(thing, BUILT_IN) else set()
            found.update({f"{name}.{member}": taken for member, taken in members(thing, inherited)})
    for command in re.findall(r"^ {4}([a-z]+)\b", flags(), re.MULTILINE):
        options = re.findall(r"^  (?:-\w, )?(--[\w-]+)", flags(command), re.MULTILINE)
        found.update(dict.fromkeys(f"geomkit {command} {option}" for option in options))
    return found


if __name__ == "__main__":
    lines = (f"{json.dumps(name)}: {json.dumps(taken)}" for name, taken in surface().items())
    print("{\n" + ",\n".join(lines) + "\n}")
