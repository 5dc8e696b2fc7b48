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
    Phrase("μm", context="unit"),
    Phrase("mm", context="unit"),
    Phrase("cm", context="unit"),
    Phrase("m", context="unit"),
    Phrase("km", context="unit"),
    Phrase("kg", context="unit"),
    Phrase("N", context="unit"),
    Phrase("kN", context="unit"),
    Phrase("MN", context="unit"),
    Phrase("Pa", context="unit"),
    Phrase("kPa", context="unit"),
    Phrase("MPa", context="unit"),
    Phrase("GPa", context="unit"),
    Phrase("s", context="unit"),
    Phrase("min", context="unit"),
    Phrase("h", context="unit"),
    Phrase("rad", context="unit"),
    Phrase("rev", context="unit"),
    Phrase("rpm", context="unit"),
    Phrase("J", context="unit"),
    Phrase("kJ", context="unit"),
    Phrase("W", context="unit"),
    Phrase("kW", context="unit"),
    Phrase("Hz", context="unit"),
    Phrase("deg", context="unit"),
)
FUNCTION_NAMES = (
    Phrase("sin", context="function"),
    Phrase("cos", context="function"),
    Phrase("tan", context="function"),
    Phrase("cot", context="function"),
    Phrase("arcsin", context="function"),
    Phrase("arccos", context="function"),
    Phrase("arctan", context="function"),
    Phrase("min", context="function"),
    Phrase("max", context="function"),
    Phrase("exp", context="function"),
    Phrase("sgn", context="function"),
)
