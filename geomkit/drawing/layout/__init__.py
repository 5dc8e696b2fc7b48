"""Views, charts and text arranged on a page."""


def __getattr__(name: str) -> object:  # MOVED
    if name not in ("Layout",):
        raise AttributeError(name)
    import geomkit.drawing.layout.plate as moved

    return getattr(moved, name)
