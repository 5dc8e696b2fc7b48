"""The words of a plate's layout, of plots and flowcharts, and the names of units."""

from geomkit.text.phrase import Phrase

MOVE_TITLE = Phrase("{title}: step {number}, move {move}")
SHEET_TITLE = Phrase("{title}, step {number}")
UNTITLED_DRAWING = Phrase("Drawing")
UNDESCRIBED_DRAWING = Phrase("Drawn by geomkit")

AXIS_TITLE = Phrase("{quantity} ({unit})")
FLOWCHART_GIVENS = Phrase("Given: {names}")
FLOWCHART_RESULTS = Phrase("Results: {names}")

# A compound unit such as kN·m is translated word by word. Any other word stays as its author wrote it.
UNIT_NAMES = (
    Phrase("μm"), Phrase("mm"), Phrase("cm"), Phrase("m"), Phrase("km"), Phrase("kg"),
    Phrase("N"), Phrase("kN"), Phrase("MN"), Phrase("Pa"), Phrase("kPa"), Phrase("MPa"), Phrase("GPa"),
    Phrase("s"), Phrase("min"), Phrase("h"), Phrase("rad"), Phrase("rev"), Phrase("rpm"),
)  # fmt: skip
