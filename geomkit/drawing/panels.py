from geomkit.drawing.layout.panels import Panel  # noqa: F401  # MOVED
