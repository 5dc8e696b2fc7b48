"""Runs the Python blocks of the README and the docs.

A page's blocks run in order, in one namespace and an empty folder. A block fenced as `output` must be
what the Python block before it printed.
"""

import re
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
_BLOCK = re.compile(r"^( *)```(\w*)[^\n]*\n(.*?)^\1```", re.MULTILINE | re.DOTALL)


def blocks(page):
    """Each block's language, its text, and the number of lines above it."""
    text = page.read_text(encoding="utf-8")
    return [(m[2], textwrap.dedent(m[3]), text.count("\n", 0, m.start(3))) for m in _BLOCK.finditer(text)]


def run_page(page, capsys):
    namespace, printed = {"__name__": "__main__"}, ""
    for language, text, above in blocks(page):
        if language in ("python", "py"):
            exec(compile("\n" * above + text, str(page), "exec"), namespace)
            printed = capsys.readouterr().out
        elif language == "output":
            assert printed == text, f"{page.name}, line {above}"


def _name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize(
    "page", [each for each in PAGES if any(block[0] in ("python", "py") for block in blocks(each))], ids=_name
)
def test_python_blocks_run(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    run_page(page, capsys)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("- item\n  ```python\n  1 / 0\n  ```\n", ZeroDivisionError),
        ("```python\nx = 1\n```\n```python\nprint(x)\n```\n```output\n2\n```\n", AssertionError),
    ],
)
def test_a_wrong_page_fails(text, error, tmp_path, capsys):
    (page := tmp_path / "page.md").write_text(text)
    with pytest.raises(error):
        run_page(page, capsys)
