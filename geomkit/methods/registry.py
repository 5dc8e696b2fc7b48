"""Finding methods, through the entry-point group `geomkit.methods`."""

from geomkit.errors import GeomkitError, UnknownNameError
from geomkit.methods.method import Method

_GROUP = "geomkit.methods"


def method_names() -> list[str]:
    from importlib.metadata import entry_points

    return sorted(entry_points(group=_GROUP).names)


def method(name: str) -> Method:
    """The installed method of this name, such as "brake-shoe"."""
    from importlib.metadata import entry_points

    published = entry_points(group=_GROUP)
    if name not in published.names:
        raise UnknownNameError.among("method", name, sorted(published.names))
    try:
        found = published[name].load()
    except Exception as error:
        raise GeomkitError(
            f"The method {name!r} can't be loaded from {published[name].value}: {error}"
        ) from error
    if not isinstance(found, Method):
        raise GeomkitError(f"{published[name].value} is published as a method, but is not a geomkit.Method.")
    return found
