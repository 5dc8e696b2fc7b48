"""Fails if a package uses another's private name, or if modules import each other in a circle."""

import ast
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).parents[1]


def modules() -> dict[str, ast.Module]:
    paths = sorted(path for top in ("geomkit", "constructions") for path in (ROOT / top).rglob("*.py"))
    return {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): ast.parse(
            path.read_text(encoding="utf-8")
        )
        for path in paths
    }


def package(module: str) -> str:
    return ".".join(module.split(".")[:2])


def is_private(name: str) -> bool:
    return name.startswith("_") and not name.endswith("__")


def is_own(node: ast.Attribute) -> bool:
    return isinstance(node.value, ast.Name) and node.value.id in ("self", "cls")


def defined(tree: ast.Module) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            yield node.id
        elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and is_own(node):
            yield node.attr


def trespasses(trees: dict[str, ast.Module]) -> Iterator[str]:
    owners = defaultdict(set)
    for module, tree in trees.items():
        for name in defined(tree):
            owners[name].add(package(module))
    for module, tree in trees.items():
        for node in ast.walk(tree):
            match node:
                case ast.Attribute(attr=name) if not is_own(node):
                    used = {name: owners[name]}
                case ast.Call(func=ast.Name("getattr" | "hasattr"), args=[_, ast.Constant(str(name)), *_]):
                    used = {name: owners[name]}
                case ast.ImportFrom(module=str(source)) if source in trees:
                    used = {alias.name: {package(source)} for alias in node.names}
                case _:
                    continue
            for name, packages in used.items():
                if is_private(name) and packages and package(module) not in packages:
                    yield f"{module}, line {node.lineno}: {name} is another package's private name"


def imported(tree: ast.AST, trees: dict[str, ast.Module]) -> Iterator[str]:
    """Imports inside functions count, and so do those made only for types."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.module in trees:
            for alias in node.names:
                yield inner if (inner := f"{node.module}.{alias.name}") in trees else node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names if alias.name in trees)


def circles(trees: dict[str, ast.Module]) -> Iterator[str]:
    graph = {module: sorted(set(imported(tree, trees)) - {module}) for module, tree in trees.items()}
    while True:
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            circle = error.args[1][::-1]
            graph[circle[0]].remove(circle[1])
            yield "a circle of imports: " + " → ".join(circle)
        else:
            return


if __name__ == "__main__":
    trees = modules()
    sys.exit("\n".join([*trespasses(trees), *circles(trees)]) or None)
