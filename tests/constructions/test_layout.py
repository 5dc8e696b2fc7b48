"""What keeps the papers readable as examples, and quick to list."""

import ast
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import constructions

PAPERS = ("brake_shoe", "band_brake", "ball_ramp_brake", "bushing_wear", "lobed_bearing")


def _modules(paper):
    folder = Path(constructions.__file__).parent / paper
    paths = [*folder.glob("*.py"), *folder.glob("figures/*.py"), folder.with_name("common.py")]
    return [ast.parse(path.read_text(encoding="utf-8")) for path in paths]


def _imported(paper):
    nodes = [node for module in _modules(paper) for node in ast.walk(module)]
    return {node.module for node in nodes if isinstance(node, ast.ImportFrom)}


@pytest.mark.parametrize("paper", PAPERS)
def test_a_paper_uses_only_what_geomkit_exports(paper):
    sources = _imported(paper)
    assert {source for source in sources if source.startswith("geomkit")} == {"geomkit"}


@pytest.mark.parametrize("paper", PAPERS)
def test_a_paper_imports_no_other_paper(paper):
    packages = {source.split(".")[1] for source in _imported(paper) if source.startswith("constructions.")}
    assert packages <= {paper, "common"}


@pytest.mark.parametrize("paper", PAPERS)
def test_every_step_gives_its_reason(paper):
    functions = [
        node for module in _modules(paper) for node in module.body if isinstance(node, ast.FunctionDef)
    ]
    steps = [function for function in functions if function.name.startswith("step_")]
    assert steps
    for step in steps:
        keywords = {node.arg for node in ast.walk(step) if isinstance(node, ast.keyword)}
        assert "why" in keywords or ast.get_docstring(step), step.name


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
