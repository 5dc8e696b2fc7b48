"""The forces in a moving linkage: `kinetostatics`."""
