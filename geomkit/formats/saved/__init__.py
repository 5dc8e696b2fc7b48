"""The saved sketch: a record as JSON. docs/saved-files.md is its specification."""

FORMAT = "geomkit sketch"
VERSION = 1
