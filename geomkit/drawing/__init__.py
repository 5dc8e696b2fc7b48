"""From a sketch to a page of plain paths."""
