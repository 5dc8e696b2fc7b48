"""The one file: the shell, with its style, its words, its script and the lesson's data inside it."""

import base64
import hashlib
import json
import re
import zlib
from collections.abc import Sequence
from functools import cache
from html import escape
from importlib.resources import files
from string import Formatter, Template

from geomkit.lesson.nodes import Json
from geomkit.text.language import language_tag
from geomkit.text.markup import Link, link
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import lesson as says
from geomkit.text.sentences import practice, viewing
from geomkit.text.spans import printable

_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w.-]+)";\n', re.MULTILINE)
_EXPORT = re.compile("^export ", re.MULTILINE)
_COMMENT = re.compile(r"^ *(/\*\*.*?\*/\s*|//[^\n]*\n)", re.MULTILINE | re.DOTALL)
_INDENT = re.compile(r"^\s+", re.MULTILINE)  # no string in a script or a style spans lines
_PHRASE_IN_SCRIPT = re.compile(r"\bsays\.([A-Z_]+)")
_PACKED_FROM = 200_000  # characters of data. A small lesson's stays readable
_STYLES = ("frame", "figure", "steps", "inputs", "lines", "media", "moves", "practice", "names")
_PHRASES: dict[str, Phrase] = vars(says) | vars(practice) | vars(viewing)
_NO_REQUESTS = "default-src 'none';"
_COUNTS = range(200)  # plural forms repeat by hundreds from 100 up


def document(title: str, data: Json, links: Sequence[Link] = (), *, server: str = "") -> bytes:
    """The policy in the shell lets this script run and nothing else, and allows no request.

    With the address of a `server`, it is the page of `geomkit view`, which may connect to that alone.
    """
    script, styles = _script("live.js" if server else "main.js"), (*_STYLES, "live") if server else _STYLES
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    data = data | {"phrases": {name: _for_script(name) for name in _PHRASE_IN_SCRIPT.findall(script)}}
    # With no "<" left, no text of the user's can end the element that holds it.
    written = json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
    if len(written) > _PACKED_FROM:
        written = json.dumps(base64.b64encode(zlib.compress(written.encode(), 9)).decode())
    policy = f"{_NO_REQUESTS} connect-src {server};" if server else _NO_REQUESTS
    shell = Template(_source("shell.html").replace(_NO_REQUESTS, policy))
    page = shell.substitute(
        {name: _for_shell(name) for name in shell.get_identifiers() if name.isupper()},
        title=escape(printable(title)),
        language=escape(language_tag()),
        links=f'<div id="links">{" ".join(map(link, links))}</div>' if links else "",
        version=data["version"],
        style=_INDENT.sub("", "".join(_source(f"{name}.css") for name in styles)),
        script=script,
        script_hash=f"sha256-{digest}",
        data=written,
    )
    return page.encode()


def _for_shell(name: str) -> str:
    return escape(_PHRASES[name].template()).replace("{shift}", f"<kbd>{escape(says.SHIFT_KEY())}</kbd>")


def _for_script(name: str) -> Json:
    """See Phrase in web/types.d.ts. The page needn't know a language's plural rule, only what it picks."""
    phrase = _PHRASES[name]
    if not phrase.plural:
        return {"forms": [_pieces(phrase.template())]}
    picked = list(map(phrase.template, _COUNTS))
    forms = list(dict.fromkeys(picked))
    return {"forms": list(map(_pieces, forms)), "choices": "".join(str(forms.index(form)) for form in picked)}


def _pieces(template: str) -> list[Json]:
    parsed = Formatter().parse(template)
    return [piece for words, field, _, _ in parsed for piece in (words, field and {"field": field}) if piece]


@cache
def _script(entry: str) -> str:
    """The modules as one, each after those that it imports. Their top-level names must all differ."""
    modules: dict[str, str] = {}

    def include(name: str) -> None:
        if name not in modules:
            source = _source(name)
            for imported in _IMPORT.findall(source):
                include(imported)
            modules[name] = _EXPORT.sub("", _COMMENT.sub("", _IMPORT.sub("", source)))

    include(entry)
    return _INDENT.sub("", "".join(modules.values()))


def _source(name: str) -> str:
    return (files("geomkit.lesson") / "web" / name).read_text(encoding="utf-8")
