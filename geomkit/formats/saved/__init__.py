"""The saved sketch: a record as JSON. docs/saved-files.md is its specification."""

FORMAT = "geomkit sketch"
VERSION = 4  # the newest. A file has the oldest version that can hold its sketch
# The version that brought each later item or field, function of a formula, and kind of mark.
ADDED_IN = {"why": 2, "cites": 2, "calculate": 3, "symbol": 3}
FUNCTIONS_ADDED_IN = {"pow": 3}
MARKS_ADDED_IN = {"diameter": 4, "centre": 4}
