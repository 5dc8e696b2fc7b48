from geomkit.drawing.canvas.window import Window  # noqa: F401  # MOVED
