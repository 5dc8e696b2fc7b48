"""The graph on many rows at once."""
