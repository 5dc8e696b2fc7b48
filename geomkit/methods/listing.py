"""A method described for its user: as plain data, and as a parameter file to start from."""

import json
import re
import textwrap
from typing import Any

from geomkit import exact
from geomkit.exact import Real, nearest_float, number
from geomkit.methods.inputs import Input, declaration_of
from geomkit.methods.method import Method, listed_inputs


def description(method: Method) -> dict[str, Any]:
    """Its entry in what `geomkit list --json` prints."""
    defaults = method.values()
    return {
        "name": method.name,
        "title": method.title,
        "source": method.source,
        "figures": [figure.name for figure in method.figures],
        "main_figure": method.main_figure,
        "missing_figures": dict(method.missing),
        "presets": list(method.presets),
        "figure_presets": {figure.name: figure.preset for figure in method.figures if figure.preset},
        "styles": list(method.styles),
        "as_printed": [erratum.id for erratum in method.errata if erratum.runnable],
        "key_inputs": list(method.key_inputs),
        "key_results": list(method.key_results),
        "inputs": [
            {
                "name": declared.name,
                "unit": declared.unit,
                "default": _plain(defaults[declared.name]),
                "range": [_plain(end) for end in declaration_of(declared).range],
                "exclusive": declared.exclusive,
                "choices": list(declared.choices),
                "standing": declared.standing,
                "about": declared.about,
            }
            for declared in method.inputs
        ],
    }


def template(method: Method) -> str:
    """A TOML file with every input at its default."""
    lines = _comments(
        f"{method.name}: {method.title}",
        f"Change what you need, and run: geomkit run {method.name} --params FILE.toml",
        'A plain number is in the unit shown. Put one with a unit of its own in quotes: "17 kN".',
        "Delete what you don't know: it keeps its default, and captions go on calling it assumed.",
    )
    for declared in listed_inputs(method):
        standing = "" if declared.standing == "option" else f"default {declared.standing}"
        facts = "; ".join(filter(None, [declared.unit, allowed_values(declared), standing]))
        about = ": ".join(filter(None, [declared.symbol, declared.about]))
        name = declared.name if re.fullmatch(r"[A-Za-z0-9_-]+", declared.name) else json.dumps(declared.name)
        setting = f"# {name} =" if declared.default is None else f"{name} = {_toml_value(declared.default)}"
        lines += ["", *_comments(f"{about} ({facts})".strip()), setting]
    return "\n".join(lines)


def allowed_values(declared: Input) -> str:
    if isinstance(declared.default, bool):
        return "true, false"
    return ", ".join(declared.choices) or declaration_of(declared).range_wording(with_unit=False)


def _comments(*paragraphs: str) -> list[str]:
    wrapper = textwrap.TextWrapper(100, initial_indent="# ", subsequent_indent="# ", break_on_hyphens=False)
    return [line for paragraph in paragraphs for line in wrapper.wrap(paragraph)]


def _toml_value(default: object) -> str:
    if isinstance(default, bool | int | float | str):
        return json.dumps(default)
    exactly = number(default)
    return json.dumps(str(exactly) if exact.is_fraction(exactly) else nearest_float(exactly))


def _plain(value: object) -> object:
    return nearest_float(value) if isinstance(value, Real) else value
