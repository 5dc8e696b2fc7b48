from geomkit.drawing.edits import reworded  # noqa: F401  # MOVED
from geomkit.text.symbols import as_text  # noqa: F401  # MOVED
