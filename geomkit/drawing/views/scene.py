from geomkit.drawing.canvas.scene import Scene, Thing  # noqa: F401  # MOVED
