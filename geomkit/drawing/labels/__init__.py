"""Finding a clear place for each label."""


def __getattr__(name: str) -> object:  # MOVED
    if name not in ("Obstacle", "Placed", "Request", "place", "place_again"):
        raise AttributeError(name)
    import geomkit.drawing.labels.placing as moved

    return getattr(moved, name)
