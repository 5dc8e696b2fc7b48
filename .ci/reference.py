"""Writes docs/api.md from the public names' signatures and docstrings. `--check` only compares.

It fails if a public name has no docstring.
"""

import ast
import inspect
import re
import sys
import textwrap
from collections.abc import Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import geomkit
from geomkit import mechanics

PAGE = Path(__file__).parents[1] / "docs" / "api.md"
HEAD = """# API reference

All that `geomkit` and `geomkit.mechanics` export.
`python .ci/reference.py` writes this page from the docstrings.
A `Number` is an `int`, `float`, `Fraction`, `Decimal`, sympy number or `Real`.
"""
undocumented: list[str] = []


@cache
def definition(thing: Any) -> Any:
    return ast.parse(textwrap.dedent(inspect.getsource(thing))).body[0]


def signature(name: str, function: Any, returns: bool = True) -> str:
    """As the source has it, without `self`."""
    node = definition(inspect.unwrap(function))
    arguments = re.sub(r"^(self|cls)(, /)?(, |$)", "", ast.unparse(node.args))
    result = f" -> {ast.unparse(node.returns)}".replace("'", "") if returns and node.returns else ""
    return "\n".join(textwrap.wrap(f"{name}({arguments}){result}", 110, subsequent_indent="    "))


def described(name: str, docstring: str | None) -> str:
    """As Markdown: examples and aligned tables keep their spacing."""
    if not docstring:
        undocumented.append(name)
    blocks = []
    for block in inspect.cleandoc(docstring or "").split("\n\n"):
        if block.lstrip().startswith(">>>"):
            block = f"```pycon\n{textwrap.dedent(block)}\n```"
        elif re.search(r"\S {2,}\S|^ ", block, re.MULTILINE):
            block = f"```text\n{block}\n```"
        blocks.append(block)
    return "\n\n".join(blocks)


def own_bases(kind: type) -> list[type]:
    """The class, and those of geomkit's that it inherits from and that have no entry of their own."""
    hidden = [b for b in kind.__mro__[1:] if b.__module__.startswith("geomkit.")]
    return [kind, *(base for base in hidden if base.__name__ not in geomkit.__all__)]


def fields(kind: type) -> Iterator[str]:
    for base in reversed(own_bases(kind)):
        for node in definition(base).body:
            if isinstance(node, ast.AnnAssign) and not re.match(r"_|\w+: ClassVar", ast.unparse(node)):
                yield re.sub(r" = field\(.*", "", ast.unparse(node))


def class_entry(name: str, kind: type) -> Iterator[str]:
    exported = [base.__name__ for base in kind.__mro__[1:] if base.__name__ in geomkit.__all__]
    lines = [f"class {name}({exported[0]})" if exported else f"class {name}"]
    lines += [f"    {field}" for field in fields(kind)]
    is_returned = (kind.__doc__ or "").startswith("What `")  # only a call makes one
    if not is_returned and any(getattr(node, "name", "") == "__init__" for node in definition(kind).body):
        lines.append(textwrap.indent(signature("__init__", vars(kind)["__init__"], returns=False), "    "))
    yield "```text\n" + "\n".join(lines) + "\n```"
    yield described(name, ast.get_docstring(definition(kind)))
    members = {key: value for base in reversed(own_bases(kind)) for key, value in vars(base).items()}
    for key, member in members.items():
        title = f"{name}.{key}"
        if key.startswith("_"):
            continue
        if isinstance(member, property | cached_property):
            getter = member.fget if isinstance(member, property) else member.func
            call = signature(title, getter).replace("() ->", ":")
        elif inspect.isfunction(getter := getattr(member, "__func__", member)):
            call = signature(title, getter)
        else:
            continue
        yield from (f"### {title}", f"```text\n{call}\n```", described(title, inspect.getdoc(getter)))


def page() -> str:
    things = {name: getattr(geomkit, name) for name in sorted(geomkit.__all__, key=str.lower)}
    things |= {
        f"mechanics.{name}": getattr(mechanics, name) for name in sorted(mechanics.__all__, key=str.lower)
    }
    classes = [name for name, thing in things.items() if inspect.isclass(thing)]
    functions = [name for name in things if name not in classes]
    parts = [HEAD.strip()]
    for heading, names in (("Classes", classes), ("Functions", functions)):
        links = ", ".join(f"[{name}](#{anchor(name, classes)})" for name in names)
        parts.append(textwrap.fill(f"**{heading}:** {links}.", 120, break_on_hyphens=False))
    for name in classes:
        parts += [f"## {name}", *class_entry(name, things[name])]
    for name in functions:
        if callable(things[name]):
            call = f"```text\n{signature(name, things[name])}\n```"
            parts += [f"## {name}", call, described(name, things[name].__doc__)]
        else:
            parts += [f"## {name}", f"The exact number {things[name].digits(10)}…"]
    return "\n\n".join(parts) + "\n"


def anchor(name: str, classes: list[str]) -> str:
    """A function that shares its spelling with a class gets the second heading of that name."""
    is_second = name not in classes and name.lower() in map(str.lower, classes)
    return name.lower().replace(".", "") + ("-1" if is_second else "")


if __name__ == "__main__":
    text = page()
    if "--check" not in sys.argv:
        PAGE.write_text(text, encoding="utf-8")
    if undocumented:
        sys.exit(f"These have no docstring: {', '.join(undocumented)}")
    if PAGE.read_text(encoding="utf-8") != text:
        sys.exit("docs/api.md is out of date: run `python .ci/reference.py`.")
