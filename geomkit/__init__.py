"""Exact geometric constructions, checked and drawn step by step."""

import os
from importlib import import_module

from geomkit import errors  # noqa: F401 (`geomkit.errors` needs no import of its own)


def _homes() -> dict[str, str]:
    """Each public name's module, from the lines `from MODULE import NAME as NAME` of __init__.pyi."""
    stub = __spec__.loader.get_data(os.path.join(__path__[0], "__init__.pyi"))  # noqa: PTH118 (loads less)
    lines = (line.split() for line in stub.decode().splitlines() if line.startswith("from "))
    return {words[3]: words[1] for words in lines}


_HOMES = _homes()
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> object:
    """Loads a public name when it is first used, so that a program pays only for what it needs."""
    if name == "mechanics":
        return import_module("geomkit.mechanics")
    if name not in _HOMES:
        raise AttributeError(f"module 'geomkit' has no attribute {name!r}")
    globals()[name] = found = getattr(import_module(_HOMES[name]), name)
    return found


def __dir__() -> list[str]:
    return [*__all__, *(name for name in globals() if name.startswith("__"))]
