import ast
from pathlib import Path

import pytest

import geomkit


def test_what_an_editor_sees_is_what_a_program_gets():
    stub = ast.parse(Path(geomkit.__file__).with_suffix(".pyi").read_text("utf-8"))
    declared = {
        alias.asname for node in stub.body if isinstance(node, ast.ImportFrom) for alias in node.names
    }
    exec("from geomkit import *", imported := {})
    assert declared == set(geomkit.__all__) == set(imported) - {"__builtins__"}
    assert declared <= set(dir(geomkit))
    assert not any(isinstance(value, type(geomkit)) for value in imported.values())


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="Sketches"):
        _ = geomkit.Sketches
