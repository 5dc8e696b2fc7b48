"""What keeps the papers readable as examples, and quick to list."""

import ast
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import constructions

PAPERS = ("band_brake", "ball_ramp_brake", "bushing_wear", "lobed_bearing")


def _modules(paper):
    folder = Path(constructions.__file__).parent / paper
    return [ast.parse(path.read_text(encoding="utf-8")) for path in folder.glob("*.py")]


@pytest.mark.parametrize("paper", PAPERS)
def test_a_paper_uses_only_what_geomkit_exports(paper):
    nodes = [node for module in _modules(paper) for node in ast.walk(module)]
    sources = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    assert {source for source in sources if source.startswith("geomkit")} == {"geomkit"}


@pytest.mark.parametrize("paper", PAPERS)
def test_every_step_gives_its_reason(paper):
    functions = [
        node for module in _modules(paper) for node in module.body if isinstance(node, ast.FunctionDef)
    ]
    steps = [function for function in functions if function.name.startswith("step_")]
    assert steps
    assert all(ast.get_docstring(step) for step in steps)


@pytest.mark.parametrize("paper", PAPERS)
def test_each_runnable_erratum_has_a_variant_of_its_own(paper):
    module = import_module(f"constructions.{paper}.as_printed")
    assert set(module.VARIANTS) == {None, *(erratum.id for erratum in module.ERRATA if erratum.runnable)}
    assert len(set(module.VARIANTS.values())) == len(module.VARIANTS)


def test_importing_the_papers_loads_no_solver():
    imports = ", ".join(f"constructions.{paper}" for paper in PAPERS)
    code = f"import sys, {imports}; print(sorted({{'numpy', 'scipy'}} & set(sys.modules)))"
    root = Path(constructions.__file__).parents[1]
    run = subprocess.run([sys.executable, "-c", code], cwd=root, capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "[]"
