"""All the engine's phrases, read from its source as gettext's own tools would."""

import ast
from functools import cache
from pathlib import Path

from geomkit.text.phrase import Phrase

_PACKAGE = Path(__file__).parents[1]


@cache
def engine_phrases() -> dict[Phrase, str]:
    """Each with the first file that has it, which tells a translator what it is about."""
    found: dict[Phrase, str] = {}
    for path in sorted(_PACKAGE.rglob("*.py")):
        if f"{Phrase.__name__}(" not in (source := path.read_text("utf-8")):
            continue
        calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            is_phrase = isinstance(call.func, ast.Name) and call.func.id == Phrase.__name__
            if is_phrase and call.args:  # those that are made from data name their arguments
                given = dict(zip(("singular", "plural"), call.args, strict=False))
                given |= {str(keyword.arg): keyword.value for keyword in call.keywords}
                phrase = Phrase(**{name: ast.literal_eval(text) for name, text in given.items()})
                found.setdefault(phrase, path.relative_to(_PACKAGE.parent).as_posix())
    return found
