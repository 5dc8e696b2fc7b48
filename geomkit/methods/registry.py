"""What packages publish through the entry-point group `geomkit.methods`. It loads no geometry."""

from geomkit.errors import GeomkitError, UnknownNameError

_GROUP = "geomkit.methods"


def method_names() -> list[str]:
    return list(method_modules())


def method_modules() -> dict[str, str]:
    """The module that defines each method, in the order of their names. None is loaded."""
    from importlib.metadata import entry_points

    points = entry_points(group=_GROUP)
    return {name: points[name].module for name in sorted(points.names)}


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
