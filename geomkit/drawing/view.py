# fmt: off
from geomkit.drawing.charts.chart import Chart  # noqa: F401  # MOVED
from geomkit.drawing.composition import Composition, View  # noqa: F401  # MOVED
from geomkit.drawing.edits import Edits  # noqa: F401  # MOVED
