"""What packages publish through the entry-point group `geomkit.methods`. It loads no geometry."""

from typing import TYPE_CHECKING

from geomkit.errors import GeomkitError, UnknownNameError

if TYPE_CHECKING:
    from importlib.metadata import EntryPoints


_GROUP = "geomkit.methods"


def method_names() -> list[str]:
    return sorted(_entry_points().names)


def method_modules() -> dict[str, str]:
    """The module that defines each method, in the order of their names. None is loaded."""
    points = _entry_points()
    return {name: points[name].module for name in sorted(points.names)}


def published(name: str) -> tuple[object, str]:
    """The object of this name, and where it is defined."""
    points = _entry_points()
    if name not in points.names:
        raise UnknownNameError.among("method", name, sorted(points.names))
    place = points[name].value
    try:
        return points[name].load(), place
    except Exception as error:
        raise GeomkitError(f"The method {name!r} can't be loaded from {place}: {error}") from error


def _entry_points() -> "EntryPoints":
    from importlib.metadata import entry_points

    return entry_points(group=_GROUP)
