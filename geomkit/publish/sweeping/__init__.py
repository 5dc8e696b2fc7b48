"""A target's sweep as files: a table, and a plot."""
