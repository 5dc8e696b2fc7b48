from geomkit.drawing.layout.sheets import ACCENT, Sheet  # noqa: F401  # MOVED
