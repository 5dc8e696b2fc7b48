"""Figures, steps, worksheets and sweeps as files: plain functions that a command or a notebook calls."""
