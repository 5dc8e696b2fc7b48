"""The saved sketch: a record as JSON. docs/saved-files.md is its specification."""

FORMAT = "geomkit sketch"
VERSION = 5  # the newest. A file has the oldest version that can hold its sketch
# The version that brought each later item or field, and function of a formula.
ADDED_IN = {"why": 2, "cites": 2, "calculate": 3, "symbol": 3, "restyle": 5, "scale_bar": 5, "measured": 5}
FUNCTIONS_ADDED_IN = {"pow": 3}
