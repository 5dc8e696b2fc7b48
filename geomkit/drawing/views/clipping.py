from geomkit.drawing.canvas.clipping import clipped  # noqa: F401  # MOVED
