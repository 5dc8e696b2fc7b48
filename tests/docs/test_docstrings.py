"""Runs the examples in the docstrings, each docstring in an empty folder."""

import doctest
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in ("geomkit", "constructions")
    for path in sorted((ROOT / package).rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_examples_run(module, tmp_path, monkeypatch):
    # With no globals, an example must import what it uses, as a reader who copies it would.
    found = [test for test in doctest.DocTestFinder().find(import_module(module), globs={}) if test.examples]
    assert found
    for test in found:
        (folder := tmp_path / test.name).mkdir()
        monkeypatch.chdir(folder)
        assert not doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test).failed
