from geomkit.drawing.canvas.ink import Tag, bow, inside, run, unit, xy  # noqa: F401  # MOVED
