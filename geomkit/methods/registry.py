"""What packages publish through the entry-point group `geomkit.methods`."""

from typing import Any

from geomkit.errors import GeomkitError, UnknownNameError

_GROUP = "geomkit.methods"


def method_names() -> list[str]:
    from importlib.metadata import entry_points

    return sorted(entry_points(group=_GROUP).names)


def published(name: str) -> tuple[object, str]:
    """The object of this name, and where it is defined."""
    from importlib.metadata import entry_points

    points = entry_points(group=_GROUP)
    if name not in points.names:
        raise UnknownNameError.among("method", name, sorted(points.names))
    place = points[name].value
    try:
        return points[name].load(), place
    except Exception as error:
        raise GeomkitError(f"The method {name!r} can't be loaded from {place}: {error}") from error


def method(name: str) -> Any:  # MOVED
    from geomkit.methods.method import method

    return method(name)
