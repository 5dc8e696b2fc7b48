"""The one file: the shell, with its style, its script and the lesson's data inside it."""

import base64
import hashlib
import json
import re
from functools import cache
from html import escape
from importlib.resources import files
from string import Template

from geomkit.lesson.nodes import Json
from geomkit.text.spans import printable

_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w.]+)";\n', re.MULTILINE)
_COMMENT = re.compile(r"^ *(/\*\*.*?\*/\s*|//[^\n]*\n)", re.MULTILINE | re.DOTALL)


def document(title: str, data: Json) -> bytes:
    """The policy in the shell lets this script run and nothing else, and allows no request."""
    script = _script()
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    # With no "<" left, no text of the user's can end the element that holds it.
    written = json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
    page = Template(_source("shell.html")).substitute(
        title=escape(printable(title)),
        version=data["version"],
        style="".join(_source(f"{name}.css") for name in ("frame", "figure", "steps", "inputs", "media")),
        script=script,
        script_hash=f"sha256-{digest}",
        data=written,
    )
    return page.encode()


@cache
def _script() -> str:
    """The modules as one, each after those that it imports. Their top-level names must all differ."""
    modules: dict[str, str] = {}

    def include(name: str) -> None:
        if name not in modules:
            source = _source(name)
            for imported in _IMPORT.findall(source):
                include(imported)
            modules[name] = re.sub(
                "^export ", "", _COMMENT.sub("", _IMPORT.sub("", source)), flags=re.MULTILINE
            )

    include("main.js")
    return "".join(modules.values())


def _source(name: str) -> str:
    return (files("geomkit.lesson") / "web" / name).read_text(encoding="utf-8")
