"""From a record to one view of it on the page: its strokes, marks and labels."""
